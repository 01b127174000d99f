#include "app/paper/output.h"

#include "app/dialogs.h"
#include "app/job.h"
#include "study/base/language.h"

#define WAITING "paper-export"

typedef struct {
    Commission commission;
    char *path;
} Export;

Commission commission_of(GtkWidget *owner, PaperKind kind, const PaperOptions *options)
{
    return (Commission){kind, project_copy(document_project(window_document(window_of(owner)))), *options};
}

void commission_clear(Commission *commission)
{
    g_clear_pointer(&commission->project, project_free);
}

static void export_free(gpointer data)
{
    Export *export = data;
    commission_clear(&export->commission);
    g_free(export->path);
    g_free(export);
}

static gboolean write_file(gpointer data, Progress *progress, GError **error)
{
    const Export *export = data;
    const Commission *what = &export->commission;
    return paper_export(what->kind, what->project, &what->options, export->path, progress, error);
}

static void written(GtkWidget *owner, gpointer export)
{
    window_toast_written(SVERLO_WINDOW(owner), ((Export *)export)->path);
}

/* The job is the main window's, so that it outlives a dialog. The exercises' dialog stays, for their key. */
static void chosen(GtkWidget *owner, const char *path)
{
    static const JobKind writing = {
        N_("Writing the PDF…"), N_("The PDF Was Not Written"), write_file, written, .free_data = export_free,
        .parallel = TRUE};
    Export *export = g_object_steal_data(G_OBJECT(owner), WAITING);
    if (export == NULL)
        return;
    const gboolean finished = !SVERLO_IS_WINDOW(owner) && export->commission.kind != PAPER_EXERCISES;
    export->path = g_strdup(path);
    job_run(GTK_WIDGET(window_of(owner)), &writing, export);
    if (finished)
        gtk_window_close(GTK_WINDOW(owner));
}

void output_export(GtkWidget *owner, PaperKind kind, const PaperOptions *options)
{
    g_autofree char *stem = window_stem(window_of(owner));
    g_autofree char *name = kind == PAPER_EXERCISES || kind == PAPER_KEY
                                ? g_strdup_printf("%s %d", paper_kind_title(kind), options->seed)
                                : g_strdup_printf("%s – %s", stem, paper_kind_title(kind));
    Export *export = g_new0(Export, 1);
    export->commission = commission_of(owner, kind, options);
    g_object_set_data_full(G_OBJECT(owner), WAITING, export, export_free);
    dialog_choose_file(owner, &(FileRequest){_("Export as PDF"), _("PDF documents"), "pdf", name}, chosen);
}
