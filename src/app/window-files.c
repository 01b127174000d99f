#include "app/window-files.h"

#include "app/dialogs.h"
#include "app/field-row.h"
#include "app/job.h"
#include "app/settings.h"
#include "app/window-private.h"
#include "io/format/format.h"
#include "io/project/file.h"
#include "study/base/files.h"
#include "study/base/language.h"

#include <glib/gstdio.h>

/* Differs once the file was written again; NULL if there is no file. */
static char *stamp_of(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                          G_FILE_QUERY_INFO_NONE, NULL, NULL);
    if (info == NULL)
        return NULL;
    return g_strdup_printf("%s %" G_GOFFSET_FORMAT, g_file_info_get_etag(info), g_file_info_get_size(info));
}

static gboolean changed_elsewhere(SverloWindow *self)
{
    g_autofree char *stamp = stamp_of(self->path);
    return stamp != NULL && g_strcmp0(stamp, self->stamp) != 0;
}

static void on_file_changed(SverloWindow *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->changed_bar), changed_elsewhere(self));
}

static void list_recent(SverloWindow *self)
{
    g_menu_remove_all(self->recent);
    for (char **path = settings()->recent; *path != NULL; path++) {
        g_autofree char *name = g_filename_display_basename(*path);
        g_autoptr(GString) label = g_string_new(name);
        g_string_replace(label, "_", "__", 0);
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target_value(item, "win.open-path", g_variant_new_bytestring(*path));
        g_menu_append_item(self->recent, item);
    }
}

static void note_recent(SverloWindow *self, const char *path, gboolean keep)
{
    settings_note_recent(path, keep);
    for (GList *link = gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(self)));
         link != NULL; link = link->next)
        list_recent(link->data);
}

static void stop_watching(SverloWindow *self)
{
    if (self->monitor != NULL)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
}

/* Takes the stamp. */
static void belong_to(SverloWindow *self, const char *path, char *stamp)
{
    settings_set(&self->path, path);
    g_free(self->stamp);
    self->stamp = stamp;
    draft_set_origin(self->draft, self->path);
    note_recent(self, self->path, TRUE);

    g_autoptr(GFile) file = file_follow_links(self->path);
    stop_watching(self);
    self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor != NULL)
        g_signal_connect_object(self->monitor, "changed", G_CALLBACK(on_file_changed), self,
                                G_CONNECT_SWAPPED);
    gtk_widget_hide(GTK_WIDGET(self->changed_bar));
    window_show_title(self);
}

static SverloWindow *window_for_another(SverloWindow *self)
{
    if (self->path == NULL && !document_is_modified(self->document) && !document_can_redo(self->document))
        return self;
    SverloWindow *other = window_new(gtk_window_get_application(GTK_WINDOW(self)));
    gtk_window_present(GTK_WINDOW(other));
    return other;
}

SverloWindow *window_adopt(SverloWindow *self, Project *project, const char *name)
{
    SverloWindow *window = window_for_another(self);
    settings_set(&window->name, name);
    document_load(window->document, project);
    return window;
}

typedef struct {
    char *path, *stamp, *unknown;
    Project *project;
    gboolean again; /* it replaces the window's own project, as a step that can be undone */
} Opening;

static void opening_free(gpointer data)
{
    Opening *opening = data;
    g_clear_pointer(&opening->project, project_free);
    g_free(opening->path);
    g_free(opening->stamp);
    g_free(opening->unknown);
    g_free(opening);
}

static gboolean read_project(gpointer data, Progress *progress, GError **error)
{
    Opening *opening = data;
    opening->stamp = stamp_of(opening->path);
    opening->project = project_load(opening->path, &opening->unknown, progress, error);
    return opening->project != NULL;
}

static gboolean raise_if_open(SverloWindow *self, const char *path)
{
    for (GList *link = gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(self)));
         link != NULL; link = link->next) {
        const char *open = SVERLO_WINDOW(link->data)->path;
        if (open != NULL && file_is_same(open, path)) {
            gtk_window_present(link->data);
            return TRUE;
        }
    }
    return FALSE;
}

static void show_project(GtkWidget *owner, gpointer data)
{
    Opening *opening = data;
    SverloWindow *self = SVERLO_WINDOW(owner);
    if (opening->again) {
        document_commit(self->document, project_copy(opening->project), 0);
        document_mark_saved(self->document, opening->project);
    } else if (raise_if_open(self, opening->path)) {
        return;
    } else {
        self = window_adopt(self, g_steal_pointer(&opening->project), NULL);
    }
    belong_to(self, opening->path, g_steal_pointer(&opening->stamp));
    if (opening->unknown != NULL) {
        g_autofree char *body =
            g_strdup_printf(_("This version of Sverlo does not recognise: %s. They are kept when you save."),
                            opening->unknown);
        dialog_tell(GTK_WIDGET(self), _("The File Has Unknown Parts"), body);
    }
}

static void start_opening(SverloWindow *self, const char *path, gboolean again)
{
    static const JobKind kind = {N_("Opening…"), N_("Could Not Open the Project"), read_project,
                                 show_project,   .free_data = opening_free,        .parallel = TRUE};
    const Opening opening = {g_canonicalize_filename(path, NULL), .again = again};
    if (!g_file_test(opening.path, G_FILE_TEST_EXISTS))
        note_recent(self, opening.path, FALSE);
    job_run(GTK_WIDGET(self), &kind, g_memdup2(&opening, sizeof opening));
}

void window_open(SverloWindow *self, const char *path)
{
    if (file_seems_project(path))
        start_opening(self, path, FALSE);
    else
        g_action_group_activate_action(G_ACTION_GROUP(self), "import-path", g_variant_new_bytestring(path));
}

void window_open_file(SverloWindow *self, GFile *file)
{
    if (g_file_peek_path(file) != NULL)
        window_open(self, g_file_peek_path(file));
    else
        dialog_tell(GTK_WIDGET(self), _("Could Not Open the Project"),
                    _("Sverlo works only with files on this computer."));
}

static void save_to(GtkWidget *owner, const char *path)
{
    SverloWindow *self = SVERLO_WINDOW(owner);
    g_autoptr(GError) error = NULL;
    if (!project_save(document_project(self->document), path, &error)) {
        dialog_show_error(owner, _("Could Not Save the Project"), error);
        return;
    }
    document_mark_saved(self->document, document_project(self->document));
    belong_to(self, path, stamp_of(path));
    if (self->closing)
        gtk_window_close(GTK_WINDOW(self));
}

static void save_as(SverloWindow *self)
{
    g_autofree char *stem = window_stem(self);
    dialog_choose_file(GTK_WIDGET(self),
                       &(FileRequest){_("Save Project"), _("Sverlo projects"), "sverlo", stem}, save_to);
}

static void on_conflict_answer(SverloWindow *self, const char *answer)
{
    if (g_str_equal(answer, "replace"))
        save_to(GTK_WIDGET(self), self->path);
    else if (g_str_equal(answer, "save-as"))
        save_as(self);
}

static void save(SverloWindow *self)
{
    static const Answer answers[] = {{"cancel", N_("_Cancel")},
                                     {"replace", N_("_Replace"), ADW_RESPONSE_DESTRUCTIVE},
                                     {"save-as", N_("Save _As…"), ADW_RESPONSE_SUGGESTED},
                                     {NULL}};
    if (self->path == NULL)
        save_as(self);
    else if (!changed_elsewhere(self))
        save_to(GTK_WIDGET(self), self->path);
    else
        g_signal_connect_object(
            dialog_ask(GTK_WIDGET(self), _("Replace the Changed File?"),
                       _("Another program has changed the file. Replacing it loses those changes."), answers),
            "response", G_CALLBACK(on_conflict_answer), self, G_CONNECT_SWAPPED);
}

static void on_closing_answer(SverloWindow *self, const char *answer)
{
    self->closing = g_str_equal(answer, "save");
    if (self->closing) {
        save(self);
    } else if (g_str_equal(answer, "discard")) {
        document_mark_saved(self->document, document_project(self->document));
        gtk_window_close(GTK_WINDOW(self));
    }
}

gboolean window_files_ask_before_closing(SverloWindow *self)
{
    static const Answer answers[] = {{"cancel", N_("_Cancel")},
                                     {"discard", N_("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
                                     {"save", N_("_Save"), ADW_RESPONSE_SUGGESTED},
                                     {NULL}};
    field_row_commit_focused(GTK_WINDOW(self));
    if (!document_is_modified(self->document))
        return FALSE;
    g_autofree char *stem = window_stem(self);
    g_autofree char *body = g_strdup_printf(_("“%s” has changes that are not saved."), stem);
    g_signal_connect_object(dialog_ask(GTK_WIDGET(self), _("Save Changes?"), body, answers), "response",
                            G_CALLBACK(on_closing_answer), self, G_CONNECT_SWAPPED);
    return TRUE;
}

static void hold_logout(SverloWindow *self, gboolean held)
{
    GtkApplication *application = GTK_APPLICATION(g_application_get_default());
    if (held && self->inhibitor == 0) {
        self->inhibitor =
            gtk_application_inhibit(application, GTK_WINDOW(self), GTK_APPLICATION_INHIBIT_LOGOUT,
                                    _("A project has changes that are not saved."));
    } else if (!held && self->inhibitor != 0) {
        gtk_application_uninhibit(application, self->inhibitor);
        self->inhibitor = 0;
    }
}

void window_files_guard_logout(SverloWindow *self)
{
    const gboolean modified = document_is_modified(self->document);
    if (modified != self->guarded)
        hold_logout(self, modified);
    self->guarded = modified;
}

void window_prepare_for_logout(SverloWindow *self)
{
    field_row_commit_focused(GTK_WINDOW(self));
    if (self->draft != NULL && document_is_modified(self->document))
        draft_flush(self->draft);
}

static gboolean is_newer(const char *path, const char *other)
{
    GStatBuf first, second;
    return g_stat(path, &first) == 0 && g_stat(other, &second) == 0 && first.st_mtime > second.st_mtime;
}

/* The orphan goes only once its work is in a draft of this run. A file that has changed since gets no stamp,
 * so that saving over it asks first. */
static void recover(SverloWindow *self, const Orphan *orphan)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *unknown = NULL;
    Project *project = project_load(orphan->path, &unknown, NULL, &error);
    if (project == NULL) {
        dialog_show_error(GTK_WIDGET(self), _("Could Not Open the Draft"), error);
        return;
    }
    SverloWindow *window = window_adopt(self, project, NULL);
    document_mark_saved(window->document, NULL);
    if (orphan->origin != NULL)
        belong_to(window, orphan->origin,
                  is_newer(orphan->origin, orphan->path) ? NULL : stamp_of(orphan->origin));
    if (draft_flush(window->draft))
        orphan_remove(orphan);
}

static void on_drafts_answer(AdwMessageDialog *dialog, const char *answer, SverloWindow *self)
{
    g_autoptr(GPtrArray) orphans = g_object_steal_data(G_OBJECT(dialog), "orphans");
    for (guint i = 0; orphans != NULL && i < orphans->len; i++) {
        if (g_str_equal(answer, "recover"))
            recover(self, orphans->pdata[i]);
        else if (g_str_equal(answer, "discard"))
            orphan_remove(orphans->pdata[i]);
    }
}

void window_offer_drafts(SverloWindow *self)
{
    static const Answer answers[] = {{"later", N_("_Later")},
                                     {"discard", N_("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
                                     {"recover", N_("_Recover"), ADW_RESPONSE_SUGGESTED},
                                     {NULL}};
    g_autoptr(GPtrArray) orphans = drafts_claim_orphans();
    if (orphans->len == 0)
        return;
    g_autoptr(GString) body = g_string_new(_("Sverlo stopped before this work was saved:"));
    for (guint i = 0; i < orphans->len; i++) {
        const Orphan *orphan = orphans->pdata[i];
        g_autofree char *name =
            orphan->origin != NULL ? g_filename_display_basename(orphan->origin) : g_strdup(_("Untitled"));
        g_string_append_printf(body, "\n%s", name);
    }
    AdwMessageDialog *dialog = dialog_ask(GTK_WIDGET(self), _("Recover Unsaved Work?"), body->str, answers);
    g_object_set_data_full(G_OBJECT(dialog), "orphans", g_steal_pointer(&orphans),
                           (GDestroyNotify)g_ptr_array_unref);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_drafts_answer), self, 0);
}

static void open_chosen(GtkWidget *owner, const char *path)
{
    window_open(SVERLO_WINDOW(owner), path);
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    dialog_choose_file(
        window,
        &(FileRequest){_("Open"), _("Projects, tables and drawings"), "sverlo dxf lvm " TABLE_SUFFIXES},
        open_chosen);
}

static void on_open_path(GSimpleAction *action, GVariant *path, gpointer window)
{
    window_open(window, g_variant_get_bytestring(path));
}

static void on_reload(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    if (SVERLO_WINDOW(window)->path != NULL)
        start_opening(window, SVERLO_WINDOW(window)->path, TRUE);
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    SVERLO_WINDOW(window)->closing = FALSE;
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "save"))
        save(window);
    else
        save_as(window);
}

static gboolean on_drop(SverloWindow *self, const GValue *value)
{
    for (const GSList *link = g_value_get_boxed(value); link != NULL; link = link->next)
        window_open_file(self, link->data);
    return TRUE;
}

void window_files_attach(SverloWindow *self)
{
    static const GActionEntry actions[] = {
        {"open", on_open},    {"open-path", on_open_path, "ay"}, {"reload", on_reload}, {"save", on_save},
        {"save-as", on_save},
    };
    workspace_add_actions(SVERLO_WORKSPACE(self), actions, G_N_ELEMENTS(actions));
    self->draft = draft_new(self->document);
    list_recent(self);

    GtkDropTarget *drop = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));
}

void window_files_detach(SverloWindow *self)
{
    stop_watching(self);
    hold_logout(self, FALSE);
    g_clear_pointer(&self->draft, draft_free);
    g_clear_pointer(&self->path, g_free);
    g_clear_pointer(&self->name, g_free);
    g_clear_pointer(&self->stamp, g_free);
}
