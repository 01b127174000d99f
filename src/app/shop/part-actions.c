#include "app/shop/parts.h"

#include "app/dialogs.h"
#include "app/job.h"
#include "io/drawing/drawing.h"
#include "io/table/results.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/part/recommend.h"

typedef struct {
    Project *before, *after;
    Recommendation outcome;
} Recommending;

static void recommending_free(gpointer data)
{
    Recommending *job = data;
    project_free(job->before);
    project_free(job->after);
    g_free(job);
}

static gboolean recommend(gpointer data, Progress *progress, GError **error)
{
    Recommending *job = data;
    return recommend_all(job->after, &job->outcome, progress, error);
}

static void take_regimes(GtkWidget *owner, gpointer data)
{
    Recommending *job = data;
    SverloWorkspace *workspace = workspace_of(owner);
    SverloDocument *document = workspace_document(workspace);
    if (!project_equal(job->before, document_project(document))) {
        workspace_toast(
            workspace,
            _("The project changed during the search, so the regimes were not applied. Run Recommend All again."));
        return;
    }

    g_autofree char *words = recommendation_describe(&job->outcome);
    const gboolean changes = !project_equal(job->before, job->after);
    job->after->selected = document_project(document)->selected;
    document_commit(document, project_copy(job->after), 0);
    if (job->outcome.unfitted > 0)
        document_select(document, job->outcome.first_unfitted);
    (changes ? workspace_toast_with_undo : workspace_toast)(workspace, words);
}

static void start_recommending(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    static const JobKind kind = {N_("Finding the best regimes…"), N_("No Regimes Were Found"), recommend,
                                 take_regimes, .free_data = recommending_free};
    const Project *project = document_project(workspace_document(workspace));
    Recommending *job = g_new(Recommending, 1);
    *job = (Recommending){project_copy(project), project_copy(project)};
    job_run(workspace, &kind, job);
}

typedef struct {
    Project *project;
    char *path, *remark;
} Exporting;

static void exporting_free(gpointer data)
{
    Exporting *job = data;
    project_free(job->project);
    g_free(job->path);
    g_free(job->remark);
    g_free(job);
}

static gboolean write_results(gpointer data, Progress *progress, GError **error)
{
    Exporting *job = data;
    const ResultsForm form = file_has_suffix(job->path, ".xlsx") ? RESULTS_XLSX : RESULTS_CSV;
    g_autoptr(GBytes) bytes = file_has_suffix(job->path, ".dxf")
                                  ? drawing_write(job->project, &job->remark, error)
                                  : results_table(job->project, form, progress, error);
    return bytes != NULL && file_write_bytes(job->path, bytes, error);
}

static void tell_written(GtkWidget *owner, gpointer data)
{
    const Exporting *job = data;
    workspace_toast_written(workspace_of(owner), job->path);
    if (job->remark != NULL)
        workspace_toast(workspace_of(owner), job->remark);
}

static void export_to(GtkWidget *owner, const char *path)
{
    static const JobKind kind = {N_("Exporting the results…"),
                                 N_("The Results Were Not Exported"),
                                 write_results,
                                 tell_written,
                                 .free_data = exporting_free,
                                 .parallel = TRUE};
    Exporting *job = g_new(Exporting, 1);
    *job =
        (Exporting){project_copy(document_project(workspace_document(workspace_of(owner)))), g_strdup(path)};
    job_run(owner, &kind, job);
}

static void export_results(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    g_autofree char *stem = workspace_stem(workspace);
    g_autofree char *name = g_strdup_printf(_("%s results"), stem);
    const gboolean workbook = g_str_equal(g_action_get_name(G_ACTION(action)), "export-workbook");
    dialog_choose_file(
        workspace,
        &(FileRequest){_("Export All Results"), _("Tables"), workbook ? "xlsx csv" : "csv xlsx", name},
        export_to);
}

static void export_drawing(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    g_autofree char *stem = workspace_stem(workspace);
    dialog_choose_file(workspace, &(FileRequest){_("Export the Holes"), _("DXF drawing"), "dxf", stem},
                       export_to);
}

void part_actions_attach(SverloWorkspace *workspace)
{
    static const GActionEntry actions[] = {{"recommend-all", start_recommending},
                                           {"export-results", export_results},
                                           {"export-workbook", export_results},
                                           {"export-drawing", export_drawing}};
    workspace_add_actions(workspace, actions, G_N_ELEMENTS(actions));
}
