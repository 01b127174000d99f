#include "app/document.h"

#include "study/part/hole-edit.h"
#include "study/part/settle.h"
#include "study/project/history.h"

struct _SverloDocument {
    GObject parent;
    History *history;
    Project *saved; /* or NULL */
    Evaluation evaluation;
    Scope scope;
    gboolean evaluated;
    QuantityId pointed;
    guint serial, selected, operations; /* the last two are as at the last change */
};

enum {
    CHANGED,
    NOTICE,
    POINTED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(SverloDocument, sverlo_document, G_TYPE_OBJECT)

static void finalize(GObject *object)
{
    SverloDocument *self = SVERLO_DOCUMENT(object);
    g_clear_pointer(&self->history, history_free);
    g_clear_pointer(&self->saved, project_free);
    G_OBJECT_CLASS(sverlo_document_parent_class)->finalize(object);
}

static void sverlo_document_class_init(SverloDocumentClass *class)
{
    const GType type = G_TYPE_FROM_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    signals[CHANGED] = g_signal_new("changed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    signals[POINTED] = g_signal_new("pointed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    signals[NOTICE] = g_signal_new("notice", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                                   G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void sverlo_document_init(SverloDocument *self)
{
}

static void announce(SverloDocument *self)
{
    const Project *project = document_project(self);
    const guint operations = project_count(project, LIST_OPERATIONS);
    self->serial += project->selected != self->selected || operations != self->operations;
    self->selected = project->selected;
    self->operations = operations;
    self->evaluated = FALSE;
    g_signal_emit(self, signals[CHANGED], 0);
}

SverloDocument *document_new(Project *project)
{
    SverloDocument *self = g_object_new(SVERLO_TYPE_DOCUMENT, NULL);
    document_load(self, project);
    return self;
}

void document_load(SverloDocument *self, Project *project)
{
    g_clear_pointer(&self->history, history_free);
    part_settle(project, NULL);
    self->history = history_new(project);
    self->serial++;
    document_mark_saved(self, project);
}

const Project *document_project(SverloDocument *self)
{
    return history_present(self->history);
}

const Operation *document_operation(SverloDocument *self)
{
    return project_selected(document_project(self));
}

const Evaluation *document_evaluation(SverloDocument *self, Scope scope)
{
    if (!self->evaluated || self->scope < scope) {
        evaluate(document_operation(self), scope, &self->evaluation);
        self->scope = scope;
        self->evaluated = TRUE;
    }
    return &self->evaluation;
}

void document_commit(SverloDocument *self, Project *changed, guint gesture)
{
    part_settle(changed, document_project(self));
    if (history_record(self->history, changed, gesture))
        announce(self);
}

gboolean document_edit(SverloDocument *self, const Assignment *assignments, size_t count, guint gesture,
                       GError **error)
{
    g_autoptr(Project) changed = project_copy(document_project(self));
    g_autofree char *notice = NULL;
    if (!part_edit(changed, assignments, count, comma_rule_of_locale(), &notice, error))
        return FALSE;
    document_commit(self, g_steal_pointer(&changed), gesture);
    if (notice != NULL)
        g_signal_emit(self, signals[NOTICE], 0, notice, TRUE);
    return TRUE;
}

void document_pin(SverloDocument *document, const Operation *operation)
{
    Project *changed = project_copy(document_project(document));
    project_pin(changed, operation);
    document_commit(document, changed, 0);
}

void document_replace_operation(SverloDocument *self, const Operation *operation)
{
    Project *changed = project_copy(document_project(self));
    project_replace(changed, LIST_OPERATIONS, changed->selected, operation);
    document_commit(self, changed, 0);
}

guint document_new_gesture(void)
{
    static guint last;
    return ++last;
}

void document_select(SverloDocument *self, guint operation)
{
    if (operation == document_project(self)->selected)
        return;
    history_select(self->history, operation);
    announce(self);
}

guint document_view_serial(SverloDocument *self)
{
    return self->serial;
}

gboolean document_can_undo(SverloDocument *self)
{
    return history_can_undo(self->history);
}

gboolean document_can_redo(SverloDocument *self)
{
    return history_can_redo(self->history);
}

void document_undo(SverloDocument *self)
{
    history_undo(self->history);
    self->serial++;
    announce(self);
}

void document_redo(SverloDocument *self)
{
    history_redo(self->history);
    self->serial++;
    announce(self);
}

gboolean document_is_modified(SverloDocument *self)
{
    return self->saved == NULL || !project_equal(self->saved, document_project(self));
}

void document_mark_saved(SverloDocument *self, const Project *saved)
{
    g_clear_pointer(&self->saved, project_free);
    self->saved = saved != NULL ? project_copy(saved) : NULL;
    announce(self);
}

void document_notify(SverloDocument *self, const char *text)
{
    g_signal_emit(self, signals[NOTICE], 0, text, FALSE);
}

QuantityId document_pointed(SverloDocument *self)
{
    return self->pointed;
}

void document_point_at(SverloDocument *self, QuantityId input)
{
    if (self->pointed == input)
        return;
    self->pointed = input;
    g_signal_emit(self, signals[POINTED], 0);
}

typedef struct {
    SverloDocument *document;
    GtkWidget *widget;
    Refresh refresh;
    gboolean stale;
} Follower;

static void catch_up(Follower *follower)
{
    if (!follower->stale || !gtk_widget_get_mapped(follower->widget))
        return;
    follower->stale = FALSE;
    follower->refresh(follower->widget, follower->document);
}

static void fall_behind(Follower *follower)
{
    follower->stale = TRUE;
    catch_up(follower);
}

static void stop_following(gpointer data, GClosure *closure)
{
    Follower *follower = data;
    g_signal_handlers_disconnect_by_data(follower->document, follower);
    g_object_unref(follower->document);
    g_free(follower);
}

void document_follow(SverloDocument *self, GtkWidget *widget, Refresh refresh)
{
    Follower *follower = g_new(Follower, 1);
    *follower = (Follower){g_object_ref(self), widget, refresh, FALSE};
    g_signal_connect_swapped(self, "changed", G_CALLBACK(fall_behind), follower);
    g_signal_connect_data(widget, "map", G_CALLBACK(catch_up), follower, stop_following, G_CONNECT_SWAPPED);
    refresh(widget, self);
}
