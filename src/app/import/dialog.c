#include "app/import/import.h"

#include "app/dialogs.h"
#include "app/field-row.h"
#include "app/import/importer.h"
#include "app/job.h"
#include "app/plot-view.h"
#include "draw/shop/part.h"
#include "io/import/import.h"
#include "study/base/language.h"
#include "study/teach/example.h"

#define IMPORT_SUFFIXES TABLE_SUFFIXES " lvm dxf " TOOL_SUFFIXES

static void forget_reading(Importer *self)
{
    g_clear_pointer(&self->reading, reading_free);
    gtk_widget_set_sensitive(self->accept, FALSE);
}

static void importer_free(gpointer data)
{
    Importer *self = data;
    g_clear_pointer(&self->file, incoming_unref);
    g_clear_pointer(&self->reading, reading_free);
    g_free(self->columns);
    g_free(self->ticks);
    g_free(self);
}

/* ---- Showing a reading */

static void set_preview(Importer *self, GtkWidget *preview, gboolean scrolls)
{
    GtkWidget *shown =
        scrolls ? g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", preview, "has-frame", TRUE, NULL) : preview;
    widget_set_style(shown, "view", scrolls);
    self->preview = preview;
    adw_bin_set_child(self->view, shown);
}

static void show_picture(const Importer *self, const Project *picture)
{
    Plot *plot = plot_new(_("Part"));
    if (picture != NULL)
        draw_part(plot, picture, &(PartView){.hole = -1});
    else
        plot_set_notice(plot, "%s", _("There are no holes to show."));
    plot_view_set_plot(SVERLO_PLOT_VIEW(self->preview), plot, "part");
}

static void show_tools(Importer *self, const GArray *tools)
{
    set_preview(self, adw_bin_new(), TRUE);
    if (tools == NULL)
        return;
    g_free(self->ticks);
    self->ticks = g_new(gboolean, tools->len);
    for (guint i = 0; i < tools->len; i++)
        self->ticks[i] = g_array_index(tools, ForeignTool, i).is_drill;
    set_preview(self, tools_preview_new(self, tools), TRUE);
}

static void show_reading(GtkWidget *content, gpointer data)
{
    Importer *self = importer_of(content);
    const ImportReading *reading = self->reading = g_steal_pointer((ImportReading **)data);
    const Table *table = reading->file->table;
    if (table != NULL)
        table_preview_show(self->preview, reading);
    else if (reading->file->drawing != NULL)
        show_picture(self, reading->picture);
    else
        show_tools(self, reading->tools);

    label_show_error(self->error, reading->refusal);
    label_show_sentences(self->notes, reading->holes != NULL ? reading->holes->notes : NULL,
                         reading->refusal != NULL && table != NULL ? table->remarks : reading->remarks);
    gtk_widget_set_sensitive(self->accept, reading->refusal == NULL);
    /* Enter now imports, unless the user is in the middle of setting the preview. */
    if (!(gtk_widget_get_state_flags(GTK_WIDGET(self->view)) & GTK_STATE_FLAG_FOCUS_WITHIN) &&
        !(gtk_widget_get_state_flags(GTK_WIDGET(self->panel)) & GTK_STATE_FLAG_FOCUS_WITHIN))
        gtk_widget_grab_focus(self->accept);
}

/* The job holds its reading in a slot, so that the dialog can take it. */
static gboolean work_in_slot(gpointer slot, Progress *progress, GError **error)
{
    return reading_work(*(ImportReading **)slot, progress, error);
}

static void slot_free(gpointer slot)
{
    g_clear_pointer((ImportReading **)slot, reading_free);
    g_free(slot);
}

static void read_again(Importer *self)
{
    static const JobKind kind = {N_("Reading the file…"), NULL, work_in_slot, show_reading,
                                 .free_data = slot_free};
    ImportReading **slot = g_new(ImportReading *, 1);
    *slot = reading_new(self);
    forget_reading(self);
    job_run(self->content, &kind, slot);
}

static HoleColumn *guess_columns(const Table *table, ImportAs as)
{
    if (as == AS_HOLES)
        return hole_columns_guess(table);
    HoleColumn *columns = g_new0(HoleColumn, table->n_columns);
    for (size_t i = 0; i < table->n_columns; i++)
        columns[i].input = import_column_meaning(&table->columns[i]);
    return columns;
}

static void read_otherwise(Importer *self)
{
    const Incoming *file = self->file;
    import_options_fill(self);
    if (file->table != NULL) {
        g_free(self->columns);
        self->columns = guess_columns(file->table, self->options.as);
    }
    set_preview(self,
                file->table != NULL     ? table_preview_new(self)
                : file->drawing != NULL ? plot_view_new(POINTER_NONE)
                                        : adw_bin_new(),
                file->drawing == NULL);
    read_again(self);
}

/* ---- Opening a file */

typedef struct {
    char *path, *sheet;
    GBytes *content;
    Incoming *file;
} Opening;

static void opening_free(gpointer data)
{
    Opening *opening = data;
    g_free(opening->path);
    g_free(opening->sheet);
    g_bytes_unref(opening->content);
    g_clear_pointer(&opening->file, incoming_unref);
    g_free(opening);
}

static gboolean open_file(gpointer data, Progress *progress, GError **error)
{
    Opening *opening = data;
    opening->file = incoming_open(opening->path, opening->content, opening->sheet, progress, error);
    return opening->file != NULL;
}

static char *describe(const Incoming *file)
{
    const Table *table = file->table;
    g_autofree char *name =
        file->path != NULL ? g_filename_display_basename(file->path) : g_strdup(_("Pasted cells"));
    if (table == NULL)
        return g_steal_pointer(&name);
    g_autofree char *rows =
        g_strdup_printf(ngettext("%u row", "%u rows", (gulong)table->n_rows), (guint)table->n_rows);
    const char *separator = table->separator == '\t'  ? _("tabs")
                            : table->separator == ';' ? _("semicolons")
                            : table->separator == ',' ? _("commas")
                                                      : NULL;
    return g_strjoin(" · ", name, rows, table->format == FILE_TEXT_TABLE ? table->encoding : NULL, separator,
                     NULL);
}

static ImportAs likely_use(const Incoming *file, ImportAs expected)
{
    if (file->table == NULL)
        return file->drawing != NULL ? AS_HOLES : AS_TOOLS;
    if (expected == AS_MEASUREMENTS || expected == AS_LOG)
        return expected;
    return import_seems_log(file->table) ? AS_LOG : AS_HOLES;
}

static void show_file(GtkWidget *content, gpointer data)
{
    Importer *self = importer_of(content);
    widget_clear(GTK_WIDGET(self->panel));
    g_clear_pointer(&self->file, incoming_unref);
    g_clear_pointer(&self->ticks, g_free);
    self->file = incoming_ref(((Opening *)data)->file);
    self->options.as = likely_use(self->file, self->options.as);
    if (self->file->drawing != NULL)
        self->ticks = drawing_usual_layers(self->file->drawing);
    if (self->file->path != NULL)
        dialog_protect_file(self->file->path);

    g_autofree char *summary = describe(self->file);
    gtk_label_set_text(self->summary, summary);
    gtk_stack_set_visible_child_name(GTK_STACK(content), "preview");
    read_otherwise(self);
}

/* The list of sheets goes back to the one on show. */
static void tell_unread(GtkWidget *content, const GError *error)
{
    if (importer_of(content)->file != NULL)
        import_options_fill(importer_of(content));
    dialog_show_error(content, _("Could Not Read the File"), error);
}

static void start_opening(GtkWidget *content, Opening opening)
{
    static const JobKind kind = {
        N_("Reading the file…"), NULL, open_file, show_file, tell_unread, opening_free};
    job_run(content, &kind, g_memdup2(&opening, sizeof opening));
}

static void turn_to_sheet(Importer *self, guint sheet)
{
    start_opening(self->content,
                  (Opening){g_strdup(self->file->path), g_strdup(self->file->table->sheets->pdata[sheet]),
                            g_bytes_ref(self->file->content)});
}

static void open_path(GtkWidget *content, const char *path)
{
    start_opening(content, (Opening){g_strdup(path)});
}

static void choose_file(GtkWidget *content)
{
    dialog_choose_file(content, &(FileRequest){_("Import"), _("Tables, drawings and tools"), IMPORT_SUFFIXES},
                       open_path);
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
        start_opening(content, (Opening){.content = g_bytes_new(text, strlen(text))});
}

static void paste(GtkWidget *content)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(content), NULL, on_pasted, g_object_ref(content));
}

static gboolean on_drop(GtkWidget *content, const GValue *value)
{
    const char *path = g_file_peek_path(g_value_get_object(value));
    if (path != NULL)
        open_path(content, path);
    return path != NULL;
}

/* ---- The dialog */

static void accept_reading(Importer *self)
{
    GtkWindow *dialog = GTK_WINDOW(gtk_widget_get_root(self->content));
    g_autoptr(GError) error = NULL;
    /* What was still being typed starts another reading, which the user should see first. */
    if (!field_row_commit_focused(dialog) || self->reading == NULL)
        return;
    if (reading_accept(self, &error))
        gtk_window_close(dialog);
    else
        label_show_error(self->error, error);
}

static void add_action(GSimpleActionGroup *group, const char *name, void (*run)(GtkWidget *content),
                       GtkWidget *content)
{
    g_autoptr(GSimpleAction) action = g_simple_action_new(name, NULL);
    g_signal_connect_object(action, "activate", G_CALLBACK(run), content, G_CONNECT_SWAPPED);
    g_action_map_add_action(G_ACTION_MAP(group), G_ACTION(action));
}

static GtkWidget *show_dialog(SverloWorkspace *workspace, ImportAs expected)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shop/import-dialog.ui");
    GtkWidget *content = builder_object(builder, "content");
    GtkWindow *dialog = dialog_new(GTK_WIDGET(workspace), _("Import"), content, 1100, 640);
    Importer *self = g_new(Importer, 1);
    *self = (Importer){content,
                       dialog_add_button(dialog, _("_Import")),
                       .panel = builder_object(builder, "options"),
                       .view = builder_object(builder, "view"),
                       .summary = builder_object(builder, "summary"),
                       .error = builder_object(builder, "error"),
                       .notes = builder_object(builder, "notes"),
                       .options = import_options_new(expected),
                       .read_again = read_again,
                       .read_otherwise = read_otherwise,
                       .turn_to_sheet = turn_to_sheet};
    g_object_set_data_full(G_OBJECT(content), "importer", self, importer_free);
    forget_reading(self);

    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    add_action(actions, "open", choose_file, content);
    add_action(actions, "paste", paste, content);
    gtk_widget_insert_action_group(content, "import", G_ACTION_GROUP(actions));
    g_signal_connect_swapped(self->accept, "clicked", G_CALLBACK(accept_reading), self);
    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), content);
    gtk_widget_add_controller(content, GTK_EVENT_CONTROLLER(drop));

    /* A lone operation that nobody has touched is only the example that the window opened on. */
    SverloDocument *document = workspace_document(workspace);
    const Operation example = example_operation(), *operation = document_operation(document);
    self->options.replace =
        project_count(document_project(document), LIST_OPERATIONS) == 1 && !document_can_undo(document) &&
        (operation->operation.name == NULL || record_equal(&operation_type, operation, &example));
    gtk_window_present(dialog);
    return content;
}

static ImportAs expected_use(GVariant *target)
{
    const char *name = g_variant_get_string(target, NULL);
    return g_str_equal(name, "log") ? AS_LOG : g_str_equal(name, "measurements") ? AS_MEASUREMENTS : AS_HOLES;
}

static void import_holes(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    show_dialog(workspace, AS_HOLES);
}

static void import_chosen(GSimpleAction *action, GVariant *target, gpointer workspace)
{
    choose_file(show_dialog(workspace, expected_use(target)));
}

static void import_pasted(GSimpleAction *action, GVariant *target, gpointer workspace)
{
    paste(show_dialog(workspace, expected_use(target)));
}

static void import_path(GSimpleAction *action, GVariant *path, gpointer workspace)
{
    open_path(show_dialog(workspace, AS_HOLES), g_variant_get_bytestring(path));
}

void import_attach(SverloWorkspace *workspace)
{
    static const GActionEntry actions[] = {{"import-holes", import_holes},
                                           {"import", import_chosen, "s"},
                                           {"paste", import_pasted, "s"},
                                           {"import-path", import_path, "ay"}};
    workspace_add_actions(workspace, actions, G_N_ELEMENTS(actions));
}
