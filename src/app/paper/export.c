#include "app/paper/output.h"

#include "app/dialogs.h"
#include "app/job.h"
#include "study/base/language.h"

#define WAITING "paper-export"

typedef struct {
    PaperRequest request;
    char *path;
} Export;

PaperRequest paper_request_of(GtkWidget *owner, PaperKind kind, const PaperOptions *options)
{
    return (PaperRequest){kind, project_copy(document_project(workspace_document(workspace_of(owner)))),
                          *options};
}

void paper_request_clear(PaperRequest *request)
{
    g_clear_pointer(&request->project, project_free);
}

static void export_free(gpointer data)
{
    Export *export = data;
    paper_request_clear(&export->request);
    g_free(export->path);
    g_free(export);
}

static gboolean write_file(gpointer data, Progress *progress, GError **error)
{
    const Export *export = data;
    const PaperRequest *what = &export->request;
    return paper_export(what->kind, what->project, &what->options, export->path, progress, error);
}

static void written(GtkWidget *owner, gpointer export)
{
    workspace_toast_written(SVERLO_WORKSPACE(owner), ((Export *)export)->path);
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
    const gboolean finished = !SVERLO_IS_WORKSPACE(owner) && export->request.kind != PAPER_EXERCISES;
    export->path = g_strdup(path);
    job_run(GTK_WIDGET(workspace_of(owner)), &writing, export);
    if (finished)
        gtk_window_close(GTK_WINDOW(owner));
}

void output_export(GtkWidget *owner, PaperKind kind, const PaperOptions *options)
{
    g_autofree char *stem = workspace_stem(workspace_of(owner));
    g_autofree char *name = kind == PAPER_EXERCISES || kind == PAPER_KEY
                                ? g_strdup_printf("%s %d", paper_kind_title(kind), options->seed)
                                : g_strdup_printf("%s – %s", stem, paper_kind_title(kind));
    Export *export = g_new0(Export, 1);
    export->request = paper_request_of(owner, kind, options);
    g_object_set_data_full(G_OBJECT(owner), WAITING, export, export_free);
    dialog_choose_file(owner, &(FileRequest){_("Export as PDF"), _("PDF documents"), "pdf", name}, chosen);
}
