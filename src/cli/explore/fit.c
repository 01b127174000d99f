#include "cli/explore/commands.h"

#include "draw/export.h"
#include "io/import/import.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

static char *sheet, *response, *law, **factors;
static gboolean use, residuals;

static gboolean check_usage(const Request *request, Study *study, GError **error)
{
    if (request->operand == NULL)
        return misuse(error, _("Name the table to fit."));
    if (!field_parse(study_field("study.law"), study, law != NULL ? law : "power", COMMA_DECIMAL, NULL) ||
        study->law == FIT_AUTO)
        return misuse(error, _("--law takes power, hyperbola or depth, not “%s”."), text_excerpt(law).text);
    if (response == NULL && study->law != FIT_DEPTH)
        return misuse(error, _("Name the measured column, with --response COLUMN."));
    if (factors == NULL && study->law != FIT_DEPTH)
        return misuse(error, _("Name what it depends on, with --factor COLUMN."));
    return !use || request_saves_project(request) ||
           misuse(error, _("--use needs a project to write, with -o FILE.sverlo."));
}

static gboolean find_column(const Table *table, const char *name, guint *index, GError **error)
{
    size_t column;
    if (!table_find_column(table, name, &column, error))
        return FALSE;
    *index = (guint)column;
    return TRUE;
}

static gboolean find_columns(FitPlan *plan, const Table *table, GError **error)
{
    if (!find_column(table, response != NULL ? response : quantity_key(Q_CHIP_CRITICAL_DEPTH),
                     &plan->response, error))
        return FALSE;
    for (char **name = factors; name != NULL && *name != NULL; name++) {
        if (plan->n_factors == FACTORS_MOST)
            return refuse(error, SVERLO_ERROR_LIMIT, _("A fit takes at most %d factors."), FACTORS_MOST);
        if (!find_column(table, *name, &plan->factors[plan->n_factors++], error))
            return FALSE;
    }
    return TRUE;
}

/* A term is keyed by its factor as that was asked for, however the table heads it. */
static char *term_key(const Fit *fit, guint term)
{
    g_autofree char *key = fit->plan.law == FIT_POWER && term > 0
                               ? g_strconcat("exponent.", factors[term - 1], NULL)
                               : g_strdup(fit->terms[term].key);
    return text_one_line(key);
}

static void print_tsv(const Fit *fit, const Summary *summary)
{
    for (guint row = 1; row < summary_rows(summary); row++) {
        g_autofree char *key =
            row <= fit->n_terms ? term_key(fit, row - 1) : g_strdup(summary_cell(summary, row, 0)->plain);
        print("%s\t%s\t%s\n", key, summary_cell(summary, row, 1)->plain,
              summary_cell(summary, row, 2)->plain);
    }
    for (guint i = 0; i < fit->n_terms; i++) {
        g_autofree char *key = term_key(fit, i);
        const FitTerm *term = &fit->terms[i];
        print("low.%s\t%s\t%s\n", key, number_plain(term->estimate.low).text, unit_name(term->unit));
        print("high.%s\t%s\t%s\n", key, number_plain(term->estimate.high).text, unit_name(term->unit));
    }
}

static gboolean save_fit(Request *request, Study *study, const FitPlan *plan, const Measurements *table,
                         GError **error)
{
    fit_plan_store(plan, table, study);
    measurements_note_conditions(table, &plan->conditions, study);
    return measurements_store(table, study, error) &&
           save_study(request, study, project_count(request->project, LIST_STUDIES), use, error);
}

static gboolean run_fit(Request *request, GError **error)
{
    Study study = study_new(STUDY_MEASUREMENTS);
    if (!check_usage(request, &study, error))
        return FALSE;
    FitPlan plan = {study.law, .conditions = *project_selected(request->project)};
    g_autoptr(Table) read = table_load(request->operand, sheet, NULL, error);
    if (read == NULL || !find_columns(&plan, read, error))
        return FALSE;
    if (read->remarks != NULL)
        warn("%s", read->remarks);

    g_autoptr(Measurements) table = import_measurements(read);
    g_auto(Fit) fit = {0};
    if (!fit_run(&fit, &plan, table, error))
        return FALSE;
    study_name_after_file(&study, request->operand);
    g_autofree char *title = study_title(&study);
    g_autoptr(StudyView) view = study_view_of_fit(&fit, table, title);

    if (request->format == FORMAT_TSV) {
        print_tsv(&fit, view->summary);
    } else {
        g_autofree char *formula = fit_formula(&fit, table, AS_PLAIN);
        print("%s\n\n", formula);
        print_view(view, FORMAT_TEXT);
    }
    if (request->output == NULL)
        return TRUE;
    return request_saves_project(request)
               ? save_fit(request, &study, &plan, table, error)
               : export_plot_to_file(residuals ? view->residuals : view->plot, request->output, error);
}

static const GOptionEntry options[] = {
    {"response", 0, 0, G_OPTION_ARG_FILENAME, &response,
     N_("The measured column: its heading, or its number from 1"), N_("COLUMN")},
    {"factor", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &factors,
     N_("A column that it depends on; repeat it for each"), N_("COLUMN")},
    {"law", 0, 0, G_OPTION_ARG_FILENAME, &law, N_("A power law, K = k + p/Sz, or the critical-depth law"),
     "power|hyperbola|depth"},
    {"sheet", 0, 0, G_OPTION_ARG_FILENAME, &sheet, N_("The workbook’s sheet to read: its name or its number"),
     N_("NAME")},
    {"residuals", 0, 0, G_OPTION_ARG_NONE, &residuals, N_("Draw the residuals instead of the fit")},
    {"use", 0, 0, G_OPTION_ARG_NONE, &use, N_("Calibrate the material of the project that is written")},
    {NULL},
};

const Command fit_command = {
    .name = "fit",
    .usage =
        "FILE --response COLUMN --factor COLUMN… [--law power|hyperbola|depth] [--format text|tsv] [-o FIGURE|FILE.sverlo [--use]]",
    .summary = N_("Fit a law to a table of measurements"),
    .takes = TAKES_PROJECT | TAKES_OPERAND | TAKES_FORMAT | TAKES_OUTPUT | MAY_SAVE_PROJECT,
    .run = run_fit,
    .options = options,
};
