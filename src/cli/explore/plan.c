#include "cli/explore/commands.h"

#include "io/project/file.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/explore/apply.h"
#include "study/explore/experiment.h"
#include "study/quantities/kept.h"

static char **varied, *design, *repeats, *seed, *simulated, *noise, *measured;

static gboolean read_levels(Study *study, GError **error)
{
    for (char **text = varied; *text != NULL; text++) {
        g_autofree char *key = g_strndup(*text, strcspn(*text, "="));
        if (quantity_find(key) == Q_NONE)
            return refuse_key(key, error);
    }
    g_autofree char *typed = g_strjoinv(";", varied);
    Levels levels;
    if (!levels_parse(typed, comma_rule_of_locale(), &levels, error))
        return FALSE;
    g_autofree char *text = levels_format(&levels);
    study->levels = text_keep(text);
    return TRUE;
}

static gboolean read_study(Study *study, GError **error)
{
    const char *const typed[][2] = {{"study.repeats", repeats}, {"study.seed", seed}, {"study.noise", noise}};
    const char *result = simulated != NULL ? simulated : measured;
    if (varied == NULL)
        return misuse(error, _("Say what to vary, with --vary KEY=LOW:HIGH."));
    if (noise != NULL && simulated == NULL)
        return misuse(error, _("--noise goes with --simulate."));
    if (design != NULL && !field_parse(study_field("study.design"), study, design, COMMA_DECIMAL, NULL))
        return misuse(error, _("--design takes full, composite or box-behnken, not “%s”."),
                      text_excerpt(design).text);
    if (result != NULL && quantity_find(result) == Q_NONE)
        return refuse_key(result, error);
    study->result = result != NULL ? quantity_find(result) : study->result;
    for (size_t i = 0; i < G_N_ELEMENTS(typed); i++)
        if (typed[i][1] != NULL &&
            !field_parse(study_field(typed[i][0]), study, typed[i][1], comma_rule_of_locale(), error))
            return FALSE;
    return read_levels(study, error);
}

static GBytes *as_csv(const Study *results, GError **error)
{
    g_autoptr(Measurements) table = measurements_of_study(results, error);
    if (table == NULL)
        return NULL;
    const guint n_columns = table->n_columns - (simulated == NULL && measured == NULL ? 1 : 0);
    GString *csv = g_string_new("run");
    for (guint i = 1; i < n_columns; i++)
        g_string_append_printf(csv, ",%s", quantity_key(table->columns[i].quantity));
    for (guint row = 0; row < table->n_rows; row++)
        for (guint i = 0; i < n_columns; i++)
            g_string_append_printf(csv, "%c%s", i == 0 ? '\n' : ',', measurements_cell(table, row, i));
    return g_string_free_to_bytes(g_string_append_c(csv, '\n'));
}

static gboolean run_plan(Request *request, GError **error)
{
    const gboolean form = request->output != NULL && file_has_suffix(request->output, ".pdf");
    if (request->output != NULL && !form && !request_saves_project(request) &&
        !file_has_suffix(request->output, ".csv"))
        return misuse(error, _("The output’s name must end in .csv, .pdf or .sverlo."));
    if (form && simulated != NULL)
        return misuse(error,
                      _("The PDF is an empty form. Write simulated results to a .csv or a .sverlo file."));
    Study plan = study_new(STUDY_PLAN), results;
    g_auto(Experiment) experiment = {0};
    if (!read_study(&plan, error) ||
        !experiment_plan(&experiment, &plan, project_selected(request->project), error) ||
        !experiment_results(&experiment, simulated != NULL, &results, error))
        return FALSE;
    g_autofree char *warning = experiment_warning(&experiment);
    if (warning != NULL)
        warn("%s", warning);

    if (form)
        return write_study_paper(request, &plan, error);
    if (request_saves_project(request))
        return study_keep(request->project, G_MAXUINT, &results, error) &&
               study_keep(request->project, G_MAXUINT, &plan, error) &&
               project_save(request->project, request->output, error);
    if (simulated != NULL)
        warn("%s", _("These results are simulated, and a CSV file cannot say so. A .sverlo file does."));
    g_autoptr(GBytes) csv = as_csv(&results, error);
    if (csv != NULL && request->output == NULL)
        print_bytes(csv);
    return csv != NULL && (request->output == NULL || file_write_bytes(request->output, csv, error));
}

static const GOptionEntry options[] = {
    {"vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &varied,
     N_("A factor and its levels; repeat it for each, from 2 to 5"), "KEY=LOW:HIGH"},
    {"design", 0, 0, G_OPTION_ARG_STRING, &design, N_("The points of the experiment"),
     "full|composite|box-behnken"},
    {"repeats", 0, 0, G_OPTION_ARG_STRING, &repeats, N_("The runs at each point; 3 unless given"), "N"},
    {"seed", 0, 0, G_OPTION_ARG_STRING, &seed, N_("The same seed gives the same order and the same noise"),
     "S"},
    {"measure", 0, 0, G_OPTION_ARG_STRING, &measured, N_("The result that heads the empty column"), "KEY"},
    {"simulate", 0, 0, G_OPTION_ARG_STRING, &simulated,
     N_("Add a column of this result, simulated from the model"), "KEY"},
    {"noise", 0, 0, G_OPTION_ARG_STRING, &noise, N_("Its standard deviation, in per cent; 5 unless given"),
     "PERCENT"},
    {NULL},
};

const Command plan_command = {
    .name = "plan",
    .usage =
        "[PROJECT.sverlo] [KEY=VALUE…] --vary KEY=LOW:HIGH --vary … [--simulate KEY] [-o FILE.csv|.pdf|.sverlo]",
    .summary = N_("Plan an experiment, print its form, or simulate its results"),
    .takes = TAKES_PROJECT | TAKES_OUTPUT | MAY_SAVE_PROJECT,
    .run = run_plan,
    .options = options,
};
