#include "app/shop/parts.h"

#include "app/dialogs.h"
#include "app/job.h"
#include "app/plot-view.h"
#include "app/rows.h"
#include "draw/shop/pictures.h"
#include "io/gcode/gcode.h"
#include "study/base/files.h"
#include "study/base/language.h"

enum {
    PREVIEW_LINES_MOST = 2000
};

typedef struct {
    GtkWidget *content, *save, *copy, *messages;
    GtkDropDown *dialect, *scope;
    GtkCheckButton *force, *split;
    GtkLabel *errors, *notes, *summary;
    GtkTextBuffer *text;
    SverloPlotView *plan, *timeline;
    guint n_setups;   /* the first choices of the scope; the selected operation follows them */
    char *path;       /* as last chosen */
    GPtrArray *files; /* of GBytes; NULL while they are being written, or if they cannot be */
} Dialog;

typedef struct {
    Project *project;
    ProgramScope scope;
    Dialect dialect;
    gboolean split;
    Program *program;
    GPtrArray *files;
} Writing;

/* A shop has one control, so the choice lasts while the program runs. */
static Dialect last_dialect;

static Dialog *dialog_of(GtkWidget *content)
{
    return g_object_get_data(G_OBJECT(content), "dialog");
}

static void dialog_free(gpointer data)
{
    g_clear_pointer(&((Dialog *)data)->files, g_ptr_array_unref);
    g_free(((Dialog *)data)->path);
    g_free(data);
}

static void writing_free(gpointer data)
{
    Writing *job = data;
    project_free(job->project);
    g_clear_pointer(&job->program, program_free);
    g_clear_pointer(&job->files, g_ptr_array_unref);
    g_free(job);
}

static gboolean write_program(gpointer data, Progress *progress, GError **error)
{
    Writing *job = data;
    job->program = program_plan(job->project, job->scope, progress, error);
    if (job->program == NULL)
        return FALSE;
    if (job->split && gcode_count_runs(job->program) > 1) {
        job->files = gcode_write_split(job->program, job->dialect);
    } else {
        job->files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
        g_ptr_array_add(job->files, gcode_write(job->program, job->dialect));
    }
    return TRUE;
}

static void allow_export(Dialog *self)
{
    const gboolean stopped =
        gtk_widget_get_visible(GTK_WIDGET(self->force)) && !gtk_check_button_get_active(self->force);
    gtk_widget_set_sensitive(self->save, self->files != NULL && !stopped);
    gtk_widget_set_sensitive(self->copy, self->files != NULL && self->files->len == 1 && !stopped);
}

static void show_text(Dialog *self, const Program *program)
{
    g_autoptr(GString) shown = g_string_new(NULL);
    guint lines = 0;
    for (guint file = 0; file < self->files->len; file++) {
        gsize size;
        const char *text = g_bytes_get_data(self->files->pdata[file], &size);
        g_string_append(shown, file > 0 && lines < PREVIEW_LINES_MOST ? "\n────────\n\n" : "");
        for (gsize i = 0; i < size; lines += text[i++] == '\n')
            if (lines < PREVIEW_LINES_MOST)
                g_string_append_c(shown, text[i]);
    }
    gtk_text_buffer_set_text(self->text, shown->str, (int)shown->len);

    g_autofree char *summary = g_strdup_printf(_("Holes: %u. Tools: %u. Lines: %u."), program->holes,
                                               program_count_tools(program), lines);
    g_autofree char *files = g_strdup_printf(_("Files: %u."), self->files->len);
    text_add_sentence(&summary, self->files->len > 1 ? files : NULL);
    text_add_sentence(&summary, lines > PREVIEW_LINES_MOST ? _("The first 2000 lines are shown.") : NULL);
    gtk_label_set_text(self->summary, summary);
}

static void show_program(GtkWidget *content, gpointer data)
{
    Dialog *self = dialog_of(content);
    const Writing *job = data;
    const char *caveat = job->split ? NULL : gcode_caveat(job->program, job->dialect);
    self->files = g_ptr_array_ref(job->files);
    gtk_widget_set_visible(GTK_WIDGET(self->split), gcode_count_runs(job->program) > 1);
    show_text(self, job->program);
    plot_view_set_plot(self->plan, plot_program_plan(job->program), "path");
    plot_view_set_plot(self->timeline, plot_program_timeline(job->program), "depths");
    label_show_sentences(self->errors, job->program->errors, NULL);
    label_show_sentences(self->notes, job->program->notes, caveat);
    gtk_widget_set_visible(self->messages,
                           job->program->errors->len + job->program->notes->len > 0 || caveat != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->force), job->program->errors->len > 0);
    allow_export(self);
}

static void show_failure(GtkWidget *content, const GError *error)
{
    Dialog *self = dialog_of(content);
    gtk_text_buffer_set_text(self->text, "", 0);
    gtk_label_set_text(self->summary, "");
    plot_view_set_plot(self->plan, NULL, "path");
    plot_view_set_plot(self->timeline, NULL, "depths");
    label_show_sentences(self->errors, NULL, error->message);
    label_show_sentences(self->notes, NULL, NULL);
    gtk_widget_show(self->messages);
    gtk_widget_hide(GTK_WIDGET(self->force));
}

static void rewrite(GtkWidget *content)
{
    static const JobKind kind = {
        N_("Writing the program…"), NULL, write_program, show_program, show_failure, writing_free};
    Dialog *self = dialog_of(content);
    const Project *project = document_project(workspace_document(workspace_of(content)));
    last_dialect = gtk_drop_down_get_selected(self->dialect);
    g_clear_pointer(&self->files, g_ptr_array_unref);
    allow_export(self);

    Writing *job = g_new(Writing, 1);
    const guint chosen = gtk_drop_down_get_selected(self->scope);
    *job = (Writing){project_copy(project),
                     chosen < self->n_setups ? (ProgramScope){(int)chosen, ALL_OPERATIONS}
                                             : (ProgramScope){THE_ONLY_SETUP, (int)project->selected},
                     last_dialect, gtk_check_button_get_active(self->split)};
    job_run(content, &kind, job);
}

static void follow_options(GtkWidget *content)
{
    if (gtk_widget_get_mapped(content))
        rewrite(content);
}

/* A control that changes no tools is offered a file for each first. */
static void change_dialect(GtkWidget *content)
{
    Dialog *self = dialog_of(content);
    gtk_check_button_set_active(self->split,
                                !dialect_changes_tools(gtk_drop_down_get_selected(self->dialect)));
    rewrite(content);
}

static void tell_split(GtkWidget *content, const char *warning)
{
    const Dialog *self = dialog_of(content);
    g_autofree char *first = gcode_split_path(self->path, 1),
                    *last = gcode_split_path(self->path, self->files->len);
    g_autofree char *from = g_filename_display_basename(first), *to = g_filename_display_basename(last);
    g_autofree char *text = g_strdup_printf(_("Saved as “%s” to “%s”."), from, to);
    text_add_sentence(&text, warning);
    workspace_toast(workspace_of(content), text);
}

static void write_files(GtkWidget *content)
{
    const Dialog *self = dialog_of(content);
    g_autoptr(GError) error = NULL;
    g_autofree char *warning = NULL;
    if (self->files->len > 1 ? !gcode_save_split(self->files, self->path, &warning, &error)
                             : !file_write_bytes(self->path, self->files->pdata[0], &error)) {
        dialog_show_error(content, _("The Program Was Not Saved"), error);
        return;
    }
    if (self->files->len > 1)
        tell_split(content, warning);
    else
        workspace_toast_written(workspace_of(content), self->path);
    gtk_window_close(GTK_WINDOW(gtk_widget_get_root(content)));
}

/* The chooser knows nothing of the numbered names. */
static void save_to(GtkWidget *content, const char *path)
{
    static const Answer answers[] = {
        {"cancel", N_("_Cancel")}, {"accept", N_("_Replace"), ADW_RESPONSE_DESTRUCTIVE}, {NULL}};
    Dialog *self = dialog_of(content);
    if (self->files == NULL)
        return;
    g_free(self->path);
    self->path = g_strdup(path);
    for (guint i = 1; self->files->len > 1 && i <= self->files->len; i++) {
        g_autofree char *numbered = gcode_split_path(path, i), *name = g_filename_display_basename(numbered);
        g_autofree char *body = g_strdup_printf(_("“%s” already exists."), name);
        if (g_file_test(numbered, G_FILE_TEST_EXISTS)) {
            g_signal_connect_object(dialog_ask(content, _("Replace the File?"), body, answers),
                                    "response::accept", G_CALLBACK(write_files), content, G_CONNECT_SWAPPED);
            return;
        }
    }
    write_files(content);
}

static void save(Dialog *self)
{
    g_autofree char *stem = workspace_stem(workspace_of(self->content));
    g_autofree char *suffixes = g_strconcat(dialect_suffix(gtk_drop_down_get_selected(self->dialect)) + 1,
                                            " nc ngc gcode tap txt", NULL);
    dialog_choose_file(self->content, &(FileRequest){_("Export G-code"), _("G-code"), suffixes, stem},
                       save_to);
}

static void copy(Dialog *self)
{
    g_autofree char *text =
        g_strndup(g_bytes_get_data(self->files->pdata[0], NULL), g_bytes_get_size(self->files->pdata[0]));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(self->content), text);
    gtk_label_set_text(self->summary, _("The whole program is copied."));
}

static SverloPlotView *add_view(GtkBox *box)
{
    GtkWidget *view = plot_view_new(POINTER_DRAG);
    gtk_box_append(box, view);
    return SVERLO_PLOT_VIEW(view);
}

/* It opens on the set-up of the selected operation. */
static void list_scopes(Dialog *self, const Project *project)
{
    g_autoptr(GArray) setups = setups_of(project);
    GtkStringList *items = GTK_STRING_LIST(gtk_drop_down_get_model(self->scope));
    self->n_setups = setups->len;
    for (guint i = 0; i < setups->len; i++) {
        g_autofree char *title = setup_title(&g_array_index(setups, Setup, i), project),
                        *line = text_one_line(title);
        g_autofree char *item = g_strdup_printf("%u. %s", i + 1, line);
        gtk_string_list_append(items, setups->len > 1 ? item : _("All operations"));
    }
    gtk_string_list_append(items, _("The selected operation"));
    gtk_drop_down_set_selected(self->scope, setups_find(setups, project->selected));
    gtk_widget_set_visible(GTK_WIDGET(self->scope), project_count(project, LIST_OPERATIONS) > 1);
}

void gcode_dialog_show(SverloWorkspace *workspace)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shop/gcode-dialog.ui");
    GtkWidget *content = builder_object(builder, "content");
    GtkWindow *dialog = dialog_new(GTK_WIDGET(workspace), _("G-code"), content, 1080, 760);
    Dialog *self = g_new(Dialog, 1);
    *self = (Dialog){.content = content,
                     .messages = builder_object(builder, "messages"),
                     .dialect = builder_object(builder, "dialect"),
                     .scope = builder_object(builder, "scope"),
                     .force = builder_object(builder, "force"),
                     .split = builder_object(builder, "split"),
                     .errors = builder_object(builder, "errors"),
                     .notes = builder_object(builder, "notes"),
                     .summary = builder_object(builder, "summary"),
                     .text = builder_object(builder, "text")};
    g_object_set_data_full(G_OBJECT(content), "dialog", self, dialog_free);
    self->plan = add_view(builder_object(builder, "pictures"));
    self->timeline = add_view(builder_object(builder, "pictures"));
    self->save = dialog_add_button(dialog, _("_Save…"));
    self->copy = dialog_add_button(dialog, _("_Copy"));

    for (Dialect dialect = 0; dialect < N_DIALECTS; dialect++)
        gtk_string_list_append(builder_object(builder, "dialects"), dialect_name(dialect));
    gtk_drop_down_set_selected(self->dialect, last_dialect);
    SverloDocument *document = workspace_document(workspace);
    list_scopes(self, document_project(document));
    static const char *const options[] = {"project.order", "project.group_tools", "project.program"};
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++)
        gtk_box_append(builder_object(builder, "options"), title_row_new(document, title_field(options[i])));
    g_signal_connect_object(document, "changed", G_CALLBACK(follow_options), content, G_CONNECT_SWAPPED);

    g_signal_connect_object(self->split, "toggled", G_CALLBACK(rewrite), content, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->dialect, "notify::selected", G_CALLBACK(change_dialect), content,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->scope, "notify::selected", G_CALLBACK(rewrite), content, G_CONNECT_SWAPPED);
    g_signal_connect_swapped(self->force, "toggled", G_CALLBACK(allow_export), self);
    g_signal_connect_swapped(self->save, "clicked", G_CALLBACK(save), self);
    g_signal_connect_swapped(self->copy, "clicked", G_CALLBACK(copy), self);
    gtk_window_present(dialog);
    change_dialect(content);
}
