#include "app/shop/parts.h"

#include "app/dialogs.h"
#include "app/job.h"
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
    SverloWindow *window = window_of(owner);
    SverloDocument *document = window_document(window);
    if (!project_equal(job->before, document_project(document))) {
        window_toast(
            window,
            _("The project was edited meanwhile, so the regimes were not applied. Run Recommend All again."));
        return;
    }

    g_autofree char *words = recommendation_describe(&job->outcome);
    const gboolean changes = !project_equal(job->before, job->after);
    job->after->selected = document_project(document)->selected;
    document_commit(document, project_copy(job->after), 0);
    if (job->outcome.unfitted > 0)
        document_select(document, job->outcome.first_unfitted);
    (changes ? window_toast_with_undo : window_toast)(window, words);
}

static void start_recommending(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    static const JobKind kind = {N_("Finding the best regimes…"), N_("No Regimes Were Found"), recommend,
                                 take_regimes, .free_data = recommending_free};
    const Project *project = document_project(window_document(window));
    Recommending *job = g_new(Recommending, 1);
    *job = (Recommending){project_copy(project), project_copy(project)};
    job_run(window, &kind, job);
}

typedef struct {
    Project *project;
    char *path;
} Exporting;

static void exporting_free(gpointer data)
{
    Exporting *job = data;
    project_free(job->project);
    g_free(job->path);
    g_free(job);
}

static gboolean write_results(gpointer data, Progress *progress, GError **error)
{
    const Exporting *job = data;
    g_autoptr(GBytes) table = results_table(job->project, RESULTS_CSV, progress, error);
    return table != NULL && file_write_bytes(job->path, table, error);
}

static void tell_written(GtkWidget *owner, gpointer data)
{
    window_toast_written(window_of(owner), ((Exporting *)data)->path);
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
    *job = (Exporting){project_copy(document_project(window_document(window_of(owner)))), g_strdup(path)};
    job_run(owner, &kind, job);
}

static void export_results(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_autofree char *stem = window_stem(window);
    g_autofree char *name = g_strdup_printf(_("%s results"), stem);
    dialog_choose_file(window, &(FileRequest){_("Export All Results"), _("CSV table"), "csv", name},
                       export_to);
}

void part_actions_attach(SverloWindow *window)
{
    static const GActionEntry actions[] = {{"recommend-all", start_recommending},
                                           {"export-results", export_results}};
    window_add_actions(window, actions, G_N_ELEMENTS(actions));
}
