#include "cli/explore/commands.h"

#include "draw/export.h"
#include "io/import/import.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

static char *sheet, *response, *law, *contours, **factors;
static gboolean use, residuals, effects, prune, report, simulated;

static gboolean check_usage(const Request *request, Study *study, GError **error)
{
    if (request->operand == NULL)
        return misuse(error, _("Name the table to fit."));
    if (!field_parse(study_field("study.law"), study, law != NULL ? law : "power", COMMA_DECIMAL, NULL) ||
        study->law == FIT_AUTO)
        return misuse(error,
                      _("--law takes power, hyperbola, depth, linear, interaction or quadratic, not “%s”."),
                      text_excerpt(law).text);
    if (prune && !law_is_polynomial(study->law))
        return misuse(error, _("--prune needs the law linear, interaction or quadratic."));
    if ((report || effects || contours != NULL) &&
        (request->output == NULL || request_saves_project(request)))
        return misuse(error, _("Name the file to write, with -o FILE."));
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
static char *key_of(const Fit *fit, guint term)
{
    g_autofree char *key = law_is_polynomial(fit->plan.law)
                               ? term_key(fit->polynomial.terms[term].term, (const char *const *)factors)
                           : fit->plan.law == FIT_POWER && term > 0
                               ? g_strconcat("exponent.", factors[term - 1], NULL)
                               : g_strdup(fit->terms[term].key);
    return text_one_line(key);
}

static void print_tsv(const Fit *fit, const Summary *summary)
{
    for (guint row = 1; row < summary_rows(summary); row++) {
        g_autofree char *key =
            row <= fit->n_terms ? key_of(fit, row - 1) : g_strdup(summary_cell(summary, row, 0)->plain);
        print("%s\t%s\t%s\n", key, summary_cell(summary, row, 1)->plain,
              summary_cell(summary, row, 2)->plain);
    }
    for (guint i = 0; i < fit->n_terms; i++) {
        g_autofree char *key = key_of(fit, i);
        const FitTerm *term = &fit->terms[i];
        print("low.%s\t%s\t%s\n", key, number_plain(term->estimate.low).text, unit_name(term->unit));
        print("high.%s\t%s\t%s\n", key, number_plain(term->estimate.high).text, unit_name(term->unit));
    }
}

static void print_tests_tsv(const Fit *fit)
{
    const Polynomial *polynomial = &fit->polynomial;
    const Test *tests[] = {&polynomial->cochran, &polynomial->adequacy};
    for (guint i = 0; i < fit->n_terms; i++) {
        g_autofree char *key = key_of(fit, i);
        print("coded.%s\t%s\t\n", key, number_plain(polynomial->terms[i].coded.value).text);
        print("p.%s\t%s\t\n", key, number_plain(polynomial->terms[i].p).text);
    }
    print("cochran\t%s\t\ncochran_limit\t%s\t\n", number_plain(tests[0]->value).text,
          number_plain(tests[0]->limit).text);
    print("lack_of_fit\t%s\t\nlack_of_fit_p\t%s\t\n", number_plain(tests[1]->value).text,
          number_plain(tests[1]->p).text);
    for (size_t i = 0; i < G_N_ELEMENTS(tests); i++)
        if (tests[i]->absence != NULL)
            warn("%s", tests[i]->absence);
}

static void print_fit(const Fit *fit, const Measurements *table, const Study *study, Format format)
{
    g_autoptr(StudyView) view = study_view_of_fit(fit, table, study, ASPECT_FIT, NULL),
                         tests = study_view_of_fit(fit, table, study, ASPECT_TESTS, NULL);
    if (format == FORMAT_TSV) {
        print_tsv(fit, view->summary);
        if (tests != NULL)
            print_tests_tsv(fit);
        return;
    }
    g_autofree char *formula = fit_formula(fit, table, AS_PLAIN);
    print("%s\n\n", formula);
    print_view(view, FORMAT_TEXT);
    if (tests != NULL) {
        print("\n");
        print_view(tests, FORMAT_TEXT);
    }
}

/* Each of the two is one of the factors as it was asked for, or its number among them. */
static gboolean choose_contours(Study *study, GError **error)
{
    g_auto(GStrv) names = g_strsplit(contours, ",", -1);
    int places[2] = {0, 0};
    for (int i = 0; i < 2 && g_strv_length(names) == 2; i++)
        for (int k = 0; factors != NULL && factors[k] != NULL; k++)
            if (g_str_equal(names[i], factors[k]) ||
                (places[i] == 0 && g_str_equal(names[i], number_plain(k + 1).text)))
                places[i] = k + 1;
    study->contour_x = places[0];
    study->contour_y = places[1];
    return (places[0] > 0 && places[1] > 0) ||
           misuse(error, _("--contours takes two of the factors, by name or number, such as 1,2."));
}

static gboolean write_fit(Request *request, Study *study, const Fit *fit, const Measurements *table,
                          GError **error)
{
    if (contours != NULL && !choose_contours(study, error))
        return FALSE;
    if (!report && !request_saves_project(request)) {
        g_autoptr(StudyView) view = study_view_of_fit(fit, table, study,
                                                      contours != NULL ? ASPECT_CONTOURS
                                                      : effects        ? ASPECT_TESTS
                                                                       : ASPECT_FIT,
                                                      error);
        return view != NULL &&
               export_plot_to_file(residuals && view->residuals != NULL ? view->residuals : view->plot,
                                   request->output, &request->figure, error);
    }
    fit_plan_store(&fit->plan, table, study);
    measurements_note_conditions(table, &fit->plan.conditions, study);
    if (!measurements_store(table, study, error))
        return FALSE;
    return report ? write_study_paper(request, study, error)
                  : save_study(request, study, project_count(request->project, LIST_STUDIES), ASPECT_FIT, use,
                               error);
}

static gboolean run_fit(Request *request, GError **error)
{
    Study study = study_new(STUDY_MEASUREMENTS);
    if (!check_usage(request, &study, error))
        return FALSE;
    FitPlan plan = {study.law, .conditions = *project_selected(request->project), .prune = prune,
                    .simulated = simulated};
    study.simulated = simulated ? YES : NO;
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
    print_fit(&fit, table, &study, request->format);
    return request->output == NULL || write_fit(request, &study, &fit, table, error);
}

static const GOptionEntry options[] = {
    {"response", 0, 0, G_OPTION_ARG_FILENAME, &response,
     N_("The measured column: its heading, or its number from 1"), N_("COLUMN")},
    {"factor", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &factors,
     N_("A column that it depends on; repeat it for each"), N_("COLUMN")},
    {"law", 0, 0, G_OPTION_ARG_FILENAME, &law, N_("The formula that is fitted"),
     "power|hyperbola|depth|linear|interaction|quadratic"},
    {"prune", 0, 0, G_OPTION_ARG_NONE, &prune, N_("Drop a polynomial’s insignificant terms")},
    {"simulated", 0, 0, G_OPTION_ARG_NONE, &simulated, N_("Mark the table as simulated")},
    {"report", 0, 0, G_OPTION_ARG_NONE, &report,
     N_("Write the whole calculation as PDF, instead of a figure")},
    {"effects", 0, 0, G_OPTION_ARG_NONE, &effects, N_("Draw a polynomial’s effects instead of the fit")},
    {"contours", 0, 0, G_OPTION_ARG_FILENAME, &contours,
     N_("Draw a polynomial’s contours over these two factors"), "A,B"},
    {"sheet", 0, 0, G_OPTION_ARG_FILENAME, &sheet, N_("The workbook’s sheet to read: its name or its number"),
     N_("NAME")},
    {"residuals", 0, 0, G_OPTION_ARG_NONE, &residuals, N_("Draw the residuals instead of the fit")},
    {"use", 0, 0, G_OPTION_ARG_NONE, &use, N_("Calibrate the material of the project that is written")},
    {NULL},
};

const Command fit_command = {
    .name = "fit",
    .usage =
        "FILE --response COLUMN --factor COLUMN… [--law LAW] [--format text|tsv] [-o FIGURE|FILE.pdf --report|FILE.sverlo [--use]]",
    .summary = N_("Fit a law to a table of measurements"),
    .takes = TAKES_PROJECT | TAKES_OPERAND | TAKES_FORMAT | TAKES_OUTPUT | TAKES_FIGURE | MAY_SAVE_PROJECT,
    .run = run_fit,
    .options = options,
};
