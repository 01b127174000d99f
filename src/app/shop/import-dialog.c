#include "app/shop/parts.h"

#include "app/dialogs.h"
#include "app/job.h"
#include "study/base/language.h"

/* A table that a job may still be reading when the dialog has moved on to another. */
typedef struct {
    char *path; /* of a file, or else */
    GBytes *pasted;
    Table *table;
} Origin;

typedef struct {
    GtkWidget *content, *import, *preview;
    GtkStack *pages;
    GtkScrolledWindow *scroller;
    GtkLabel *summary, *error, *notes;
    GtkCheckButton *replace;
    Origin *origin;
    HoleColumn *columns;
    HoleList *list; /* NULL unless the table, as it is mapped now, was read */
} Dialog;

typedef struct {
    Origin *origin;
    HoleColumn *columns;
    HoleDefaults defaults;
    HoleList *list;
} Reading;

static Dialog *dialog_of(GtkWidget *content)
{
    return g_object_get_data(G_OBJECT(content), "dialog");
}

static void origin_clear(gpointer data)
{
    Origin *origin = data;
    g_free(origin->path);
    g_clear_pointer(&origin->pasted, g_bytes_unref);
    table_free(origin->table);
}

static void origin_release(gpointer origin)
{
    g_rc_box_release_full(origin, origin_clear);
}

static void forget_list(Dialog *self)
{
    g_clear_pointer(&self->list, hole_list_free);
    gtk_widget_set_sensitive(self->import, FALSE);
}

static void dialog_free(gpointer data)
{
    Dialog *self = data;
    g_clear_pointer(&self->origin, origin_release);
    g_clear_pointer(&self->list, hole_list_free);
    g_free(self->columns);
    g_free(self);
}

static void reading_free(gpointer data)
{
    Reading *job = data;
    origin_release(job->origin);
    g_clear_pointer(&job->list, hole_list_free);
    g_free(job->columns);
    g_free(job);
}

static gboolean read_holes(gpointer data, Progress *progress, GError **error)
{
    Reading *job = data;
    job->list = hole_list_read(job->origin->table, job->columns, &job->defaults, progress, error);
    return job->list != NULL;
}

static void show_holes(GtkWidget *content, gpointer data)
{
    Dialog *self = dialog_of(content);
    self->list = g_steal_pointer(&((Reading *)data)->list);
    import_preview_show(self->preview, self->origin->table, self->columns, self->list);
    label_show_sentences(self->error, NULL, NULL);
    label_show_sentences(self->notes, self->list->notes, NULL);
    gtk_widget_set_sensitive(self->import, TRUE);
    /* Enter now imports, unless the user is in the middle of mapping the columns. */
    if (!(gtk_widget_get_state_flags(self->preview) & GTK_STATE_FLAG_FOCUS_WITHIN))
        gtk_widget_grab_focus(self->import);
}

static void show_refusal(GtkWidget *content, const GError *error)
{
    Dialog *self = dialog_of(content);
    import_preview_show(self->preview, self->origin->table, self->columns, NULL);
    label_show_sentences(self->error, NULL, error->message);
    label_show_sentences(self->notes, NULL, self->origin->table->remarks);
}

static void read_as_mapped(Dialog *self)
{
    static const JobKind kind = {
        N_("Reading the holes…"), NULL, read_holes, show_holes, show_refusal, reading_free};
    Reading *job = g_new(Reading, 1);
    *job =
        (Reading){g_rc_box_acquire(self->origin),
                  g_memdup2(self->columns, self->origin->table->n_columns * sizeof(HoleColumn)),
                  hole_defaults(document_project(workspace_document(workspace_of(self->content))), NULL, 0)};
    forget_list(self);
    job_run(self->content, &kind, job);
}

static void map_column(GtkWidget *content, size_t column, QuantityId input)
{
    dialog_of(content)->columns[column] = (HoleColumn){input};
    read_as_mapped(dialog_of(content));
}

static char *describe(const Origin *origin)
{
    const Table *table = origin->table;
    g_autofree char *name =
        origin->path != NULL ? g_filename_display_basename(origin->path) : g_strdup(_("Pasted cells"));
    g_autofree char *rows =
        g_strdup_printf(ngettext("%u row", "%u rows", table->n_rows), (guint)table->n_rows);
    const char *separator = table->separator == '\t'  ? _("tabs")
                            : table->separator == ';' ? _("semicolons")
                            : table->separator == ',' ? _("commas")
                                                      : NULL;
    return g_strjoin(" · ", name, rows, table->encoding, separator, NULL);
}

static gboolean read_table(gpointer data, Progress *progress, GError **error)
{
    Origin *origin = data;
    origin->table = origin->path != NULL ? table_load(origin->path, progress, error)
                                         : table_parse(origin->pasted, progress, error);
    return origin->table != NULL;
}

static void show_table(GtkWidget *content, gpointer origin)
{
    Dialog *self = dialog_of(content);
    g_clear_pointer(&self->origin, origin_release);
    g_free(self->columns);
    self->origin = g_rc_box_acquire(origin);
    self->columns = hole_columns_guess(self->origin->table);
    self->preview = import_preview_new(self->origin->table, self->columns, map_column, content);

    g_autofree char *summary = describe(self->origin);
    gtk_label_set_text(self->summary, summary);
    gtk_scrolled_window_set_child(self->scroller, self->preview);
    gtk_stack_set_visible_child_name(self->pages, "table");
    read_as_mapped(self);
}

static void start_reading(GtkWidget *content, Origin origin)
{
    static const JobKind kind = {N_("Reading the table…"), N_("The Table Cannot Be Read"), read_table,
                                 show_table, .free_data = origin_release};
    job_run(content, &kind, g_rc_box_dup(sizeof origin, &origin));
}

static void open_file(GtkWidget *content, const char *path)
{
    start_reading(content, (Origin){.path = g_strdup(path)});
}

static void choose_file(GtkWidget *content)
{
    dialog_choose_file(content, &(FileRequest){_("Open a Hole List"), _("Tables"), "csv tsv txt"}, open_file);
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(GtkWidget) content = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (gtk_widget_get_root(content) == NULL ||
        !gtk_widget_get_visible(GTK_WIDGET(gtk_widget_get_root(content))))
        return;
    if (text == NULL)
        dialog_tell(content, _("Nothing to Paste"),
                    _("Copy the cells in your spreadsheet first, with their headings."));
    else
        start_reading(content, (Origin){.pasted = g_bytes_new(text, strlen(text))});
}

static void paste(GtkWidget *content)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(content), NULL, on_pasted, g_object_ref(content));
}

static gboolean add_operations(Project *project, const Project *read, gboolean replace, GError **error)
{
    if (replace)
        g_ptr_array_set_size(project->lists[LIST_OPERATIONS], 0);
    if (read->title.part != NULL && (replace || project->title.part == NULL))
        project->title.part = read->title.part;
    project->selected = project_count(project, LIST_OPERATIONS);
    for (guint i = 0; i < project_count(read, LIST_OPERATIONS); i++)
        if (!project_insert(project, LIST_OPERATIONS, G_MAXUINT, project_operation(read, i), error))
            return FALSE;
    return TRUE;
}

static void import(Dialog *self)
{
    SverloWorkspace *workspace = workspace_of(self->content);
    g_autoptr(Project) changed = project_copy(document_project(workspace_document(workspace)));
    g_autoptr(GError) error = NULL;
    if (!add_operations(changed, self->list->project, gtk_check_button_get_active(self->replace), &error)) {
        label_show_sentences(self->error, NULL, error->message);
        return;
    }
    const guint count = self->list->rows->len;
    g_autofree char *text =
        g_strdup_printf(ngettext("%u operation is imported.", "%u operations are imported.", count), count);
    const gboolean changes = !project_equal(changed, document_project(workspace_document(workspace)));
    document_commit(workspace_document(workspace), g_steal_pointer(&changed), 0);
    (changes ? workspace_toast_with_undo : workspace_toast)(workspace, text);
    gtk_window_close(GTK_WINDOW(gtk_widget_get_root(self->content)));
}

static void add_action(GSimpleActionGroup *group, const char *name, void (*run)(GtkWidget *content),
                       GtkWidget *content)
{
    g_autoptr(GSimpleAction) action = g_simple_action_new(name, NULL);
    g_signal_connect_object(action, "activate", G_CALLBACK(run), content, G_CONNECT_SWAPPED);
    g_action_map_add_action(G_ACTION_MAP(group), G_ACTION(action));
}

void import_dialog_show(SverloWorkspace *workspace, gboolean from_clipboard)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shop/import-dialog.ui");
    GtkWidget *content = builder_object(builder, "content");
    GtkWindow *dialog = dialog_new(GTK_WIDGET(workspace), _("Import a Hole List"), content, 920, 580);
    Dialog *self = g_new(Dialog, 1);
    *self = (Dialog){.content = content,
                     .import = dialog_add_button(dialog, _("_Import")),
                     .pages = builder_object(builder, "content"),
                     .scroller = builder_object(builder, "scroller"),
                     .summary = builder_object(builder, "summary"),
                     .error = builder_object(builder, "error"),
                     .notes = builder_object(builder, "notes"),
                     .replace = builder_object(builder, "replace")};
    g_object_set_data_full(G_OBJECT(content), "dialog", self, dialog_free);
    forget_list(self);

    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    add_action(actions, "open", choose_file, content);
    add_action(actions, "paste", paste, content);
    gtk_widget_insert_action_group(content, "import", G_ACTION_GROUP(actions));
    g_signal_connect_swapped(self->import, "clicked", G_CALLBACK(import), self);

    /* A lone operation that nobody has touched is only the example that the window opened on. */
    SverloDocument *document = workspace_document(workspace);
    gtk_check_button_set_active(self->replace,
                                project_count(document_project(document), LIST_OPERATIONS) == 1 &&
                                    !document_can_undo(document) &&
                                    document_operation(document)->operation.name == NULL);
    gtk_window_present(dialog);
    if (from_clipboard)
        paste(content);
}
