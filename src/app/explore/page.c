#include "app/explore/page.h"

#include "app/wrapping-row.h"
#include "study/base/language.h"
#include "study/explore/apply.h"

G_DEFINE_FINAL_TYPE(SverloStudyPage, sverlo_study_page, GTK_TYPE_BOX)

GArray *page_indices(SverloStudyPage *self)
{
    const Project *project = document_project(self->document);
    GArray *indices = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < project_count(project, LIST_STUDIES); i++)
        if (project_study(project, i)->kind == self->draft.kind)
            g_array_append_val(indices, i);
    return indices;
}

guint page_index(SverloStudyPage *self)
{
    g_autoptr(GArray) indices = page_indices(self);
    return indices->len > 0 ? g_array_index(indices, guint, MIN(self->place, indices->len - 1))
                            : project_count(document_project(self->document), LIST_STUDIES);
}

const Study *page_study(SverloStudyPage *self)
{
    const Project *project = document_project(self->document);
    const guint index = page_index(self);
    return index < project_count(project, LIST_STUDIES) ? project_study(project, index) : &self->draft;
}

static gboolean commit(SverloStudyPage *self, guint index, const Study *study, guint gesture, GError **error)
{
    g_autoptr(Project) changed = project_copy(document_project(self->document));
    if (!study_keep(changed, index, study, error))
        return FALSE;
    if (index == project_count(document_project(self->document), LIST_STUDIES))
        self->place = G_MAXUINT;
    document_commit(self->document, g_steal_pointer(&changed), gesture);
    return TRUE;
}

gboolean page_write(SverloStudyPage *self, const Study *study, guint gesture, GError **error)
{
    return commit(self, page_index(self), study, gesture, error);
}

gboolean page_write_table(SverloStudyPage *self, Study study, const Measurements *table, guint gesture,
                          GError **error)
{
    return measurements_store(table, &study, error) && page_write(self, &study, gesture, error);
}

gboolean page_add(SverloStudyPage *self, const Study *study, GError **error)
{
    return commit(self, project_count(document_project(self->document), LIST_STUDIES), study, 0, error);
}

void page_turn_to(SverloStudyPage *self, guint index)
{
    g_autoptr(GArray) indices = page_indices(self);
    for (guint i = 0; i < indices->len; i++)
        if (g_array_index(indices, guint, i) == index)
            self->place = i;
    self->column = 0;
    g_action_group_change_action_state(G_ACTION_GROUP(self->actions), "aspect",
                                       g_variant_new_string("table"));
}

void page_enable(SverloStudyPage *self, const char *action, gboolean enabled)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), action)), enabled);
}

GtkWidget *page_follow(SverloStudyPage *self, GtkWidget *widget, PageFollower refresh)
{
    g_signal_connect_object(self, "refreshed", G_CALLBACK(refresh), widget, G_CONNECT_SWAPPED);
    return widget;
}

/* Texts are interned, so equal pointers mean that the table need not be read again. */
static void read_table(SverloStudyPage *self, const Study *study)
{
    if (study->table != self->table_source.table || study->columns != self->table_source.columns) {
        g_clear_pointer(&self->table, measurements_free);
        self->table = measurements_of_study(study, NULL);
        self->table_source.table = study->table;
        self->table_source.columns = study->columns;
    }
    if (self->table != NULL)
        self->column = MIN(self->column, self->table->n_columns - 1);
}

void page_refresh(SverloStudyPage *self)
{
    const Study *study = page_study(self);
    read_table(self, study);
    page_enable(self, "remove", study != &self->draft);
    gtk_widget_set_visible(GTK_WIDGET(self->chooser), study->kind != STUDY_COMPARE || study != &self->draft);
    gtk_widget_set_visible(self->cells, study->kind == STUDY_MEASUREMENTS && self->aspect == ASPECT_MAIN);
    g_signal_emit_by_name(self, "refreshed");
}

static void finalize(GObject *object)
{
    SverloStudyPage *self = SVERLO_STUDY_PAGE(object);
    g_clear_pointer(&self->table, measurements_free);
    g_clear_object(&self->actions);
    record_unwatch(&SVERLO_STUDY_PAGE(object)->draft);
    record_unwatch(&SVERLO_STUDY_PAGE(object)->table_source);
    G_OBJECT_CLASS(sverlo_study_page_parent_class)->finalize(object);
}

static void sverlo_study_page_class_init(SverloStudyPageClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "explore/page.ui");
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, panel);
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, chooser);
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, aspects);
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, plots);
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, verdict);
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, use);
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, figures);
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, summary);
    gtk_widget_class_bind_template_child(widget, SverloStudyPage, cells);
    g_signal_new("refreshed", SVERLO_TYPE_STUDY_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sverlo_study_page_init(SverloStudyPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    wrapping_row_apply(gtk_widget_get_parent(GTK_WIDGET(self->verdict)));
}
