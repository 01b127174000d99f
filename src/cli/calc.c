/* calc and optimize: one operation's figures, as it is or at its best. */
#include "cli/commands.h"

#include "cli/report.h"
#include "io/project/file.h"
#include "study/base/language.h"
#include "study/operation/optimize.h"

static gboolean all;
static char **workings;

static gboolean print_workings(char **keys, const Evaluation *evaluation, Format format, GError **error)
{
    for (char **key = keys; *key != NULL; key++)
        if (quantity_find(*key) == Q_NONE)
            return refuse_key(*key, error);
    for (char **key = keys; *key != NULL; key++) {
        print("%s", key != keys && format == FORMAT_TEXT ? "\n" : "");
        report_working(quantity_find(*key), evaluation, format);
    }
    return TRUE;
}

static void print_which(const Request *request)
{
    const guint count = project_count(request->project, LIST_OPERATIONS);
    if (count == 1 || request->format != FORMAT_TEXT)
        return;
    print(_("Operation %u of %u. Choose another with --operation N."), request->project->selected + 1, count);
    print("\n\n");
}

static gboolean run_calc(Request *request, GError **error)
{
    Evaluation evaluation;
    evaluate(project_selected(request->project), SCOPE_ALL, &evaluation);
    print_which(request);
    if (workings != NULL)
        return print_workings(workings, &evaluation, request->format, error);
    report_evaluation(&evaluation, request->format, all);
    return TRUE;
}

static void print_limits(const Optimum *optimum)
{
    FindingId limits[N_FINDINGS];
    const size_t count = findings_sort(optimum->limits, limits);
    for (size_t i = 0; i < count; i++)
        print("limit\t%s\n", finding_id(limits[i]));
}

static gboolean run_optimize(Request *request, GError **error)
{
    Operation operation = *project_selected(request->project);
    Evaluation evaluation;
    evaluate(&operation, SCOPE_PLAN, &evaluation);
    const double present_time = evaluation.cycle.time;

    const Optimum optimum = optimize(&operation);
    if (!optimum_apply(&optimum, &operation, error)) {
        if (request->format == FORMAT_TSV)
            print_limits(&optimum);
        return FALSE;
    }
    project_replace(request->project, LIST_OPERATIONS, request->project->selected, &operation);
    if (request->output != NULL && !project_save(request->project, request->output, error))
        return FALSE;

    evaluate(&operation, SCOPE_ALL, &evaluation);
    print_which(request);
    report_evaluation(&evaluation, request->format, FALSE);
    if (request->format == FORMAT_TSV) {
        print_limits(&optimum);
    } else {
        g_autofree char *summary = optimum_describe(&optimum, present_time);
        print("\n%s\n", _("Best regime"));
        print_wrapped(summary, 2);
    }
    return TRUE;
}

static const GOptionEntry calc_options[] = {
    {"all", 0, 0, G_OPTION_ARG_NONE, &all, N_("Also show intermediate values and the accuracy results")},
    {"working", 0, 0, G_OPTION_ARG_STRING_ARRAY, &workings,
     N_("Show how this quantity is calculated, and from which source"), N_("KEY")},
    {NULL},
};

const Command calc_command = {
    .name = "calc",
    .usage = "[PROJECT.sverlo] [KEY=VALUE…] [--all] [--working KEY] [--format text|tsv]",
    .summary = N_("Show an operation’s inputs, results and findings"),
    .takes = TAKES_PROJECT | TAKES_FORMAT,
    .run = run_calc,
    .options = calc_options,
};

const Command optimize_command = {
    .name = "optimize",
    .usage = "[PROJECT.sverlo] [KEY=VALUE…] [--format text|tsv] [-o FILE.sverlo]",
    .summary = N_("Find the fastest regime that is within all limits"),
    .takes = TAKES_PROJECT | TAKES_FORMAT | TAKES_OUTPUT | SAVES_PROJECT,
    .run = run_optimize,
};
