#include "study/explore/apply.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/explore/fit.h"
#include "study/explore/log-holes.h"
#include "study/explore/solve.h"

#include <string.h>

/* Of the 32 MB that a project file may have. */
enum {
    TABLES_MEGABYTES_MOST = 24
};

static size_t table_size(const Study *study)
{
    return study->table != NULL ? strlen(study->table) : 0;
}

gboolean study_keep(Project *project, guint index, const Study *study, GError **error)
{
    const guint count = project_count(project, LIST_STUDIES);
    size_t size = table_size(study);
    for (guint i = 0; i < count; i++)
        size += i != index ? table_size(project_study(project, i)) : 0;
    const gboolean grows =
        table_size(study) > (index < count ? table_size(project_study(project, index)) : 0);
    if (grows && size > (size_t)TABLES_MEGABYTES_MOST << 20)
        return refuse(
            error, SVERLO_ERROR_LIMIT,
            _("A project holds at most %d MB of measurements. Remove a log whose mean is taken, or start another project."),
            TABLES_MEGABYTES_MOST);
    if (index >= count)
        return project_insert(project, LIST_STUDIES, count, study, error);
    project_replace(project, LIST_STUDIES, index, study);
    return TRUE;
}

/* The fewest digits, from four, that leave the result as it is: a root may lie just past a step. */
static double tidy_root(const Study *study, const Operation *start, double root)
{
    for (int digits = 4; digits < 12; digits++) {
        const double value = number_round(root, digits);
        const double result = vary_result(start, study->input, value, study->result);
        if (fabs(result - study->target) <= 2e-5 * fabs(study->target) + 1e-9 &&
            vary_check_value(study->input, value, NULL))
            return value;
    }
    return root;
}

static char *apply_solution(const Study *study, Project *project, Progress *progress, GError **error)
{
    Operation operation = study_start(study, project_selected(project));
    Solution solution;
    if (!solve(study, project_selected(project), &solution, progress, error))
        return NULL;
    g_autofree char *words = solution_describe(&solution, study);
    if (solution.count == 0) {
        g_set_error_literal(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, words);
        return NULL;
    }
    if (!operation_set(&operation, study->input, tidy_root(study, &operation, solution.roots[0]), error))
        return NULL;
    project_replace(project, LIST_OPERATIONS, project->selected, &operation);
    return g_steal_pointer(&words);
}

static char *apply_fit(const Study *study, Project *project, GError **error)
{
    Operation operation = *project_selected(project);
    g_autoptr(Measurements) table = measurements_of_study(study, error);
    g_autofree char *source = study_title(study);
    g_auto(Fit) fit = {0};
    FitPlan plan;
    if (table == NULL || !fit_plan(&plan, study, table, &operation, error) ||
        !fit_run(&fit, &plan, table, error) || !fit_calibrate(&fit, table, source, &operation, error))
        return NULL;
    project_replace(project, LIST_OPERATIONS, project->selected, &operation);
    return g_strdup_printf(_("The material is now “%s”."), operation.material.name);
}

static char *add_means(const ForceLog *log, const double *values, guint n_rows, Project *project,
                       GError **error)
{
    Study means = study_new(STUDY_MEASUREMENTS);
    means.name = text_intern(_("Means of the logs"));
    guint index = 0;
    for (; index < project_count(project, LIST_STUDIES); index++) {
        const Study *saved = project_study(project, index);
        if (saved->kind == means.kind && saved->name == means.name) {
            means = *saved;
            break;
        }
    }
    if (!force_log_record(log, values, n_rows, project_selected(project), &means, error) ||
        !study_keep(project, index, &means, error))
        return NULL;
    return g_strdup_printf(_("The means are added to “%s”, with this operation’s regime."), means.name);
}

static char *apply_log(const Study *study, Project *project, GError **error)
{
    g_autoptr(ForceLog) log = force_log_of_study(study, error);
    Range stretch;
    if (log == NULL || !force_log_stretch(log, study, &stretch, error))
        return NULL;
    g_autofree double *means = g_new(double, log->n_channels);
    for (guint channel = 0; channel < log->n_channels; channel++)
        means[channel] = force_log_reading(log, channel, stretch).mean;
    return add_means(log, means, 1, project, error);
}

char *study_apply_holes(const Study *study, Project *project, GError **error)
{
    g_autoptr(ForceLog) log = force_log_of_study(study, error);
    g_auto(LogHoles) holes = {0};
    if (log == NULL || !log_holes(&holes, log, study, error) || !log_holes_check(&holes, error))
        return NULL;
    const guint count = holes.holes->len;
    g_autofree double *means = g_new(double, (size_t)count * log->n_channels);
    for (guint i = 0; i < count * log->n_channels; i++)
        means[i] = log_hole_load(&holes, i / log->n_channels, i % log->n_channels).mean;

    for (guint i = 0; i < project_count(project, LIST_STUDIES); i++) {
        Study results = *project_study(project, i);
        g_autofree char *title = study_title(&results);
        if (force_log_complete(log, means, count, &results))
            return study_keep(project, i, &results, error)
                       ? g_strdup_printf(_("The holes are entered as the runs of “%s”, in their order."),
                                         title)
                       : NULL;
    }
    return add_means(log, means, count, project, error);
}

char *study_apply(const Study *study, Project *project, Progress *progress, GError **error)
{
    if (study->kind == STUDY_SOLVE)
        return apply_solution(study, project, progress, error);
    if (study->kind == STUDY_MEASUREMENTS)
        return apply_fit(study, project, error);
    if (study->kind == STUDY_LOG)
        return apply_log(study, project, error);
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE,
                _("Only a solution, a fit or a log’s mean can be used."));
    return NULL;
}
