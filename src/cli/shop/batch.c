#include "cli/shop/commands.h"

#include "io/import/hole-list.h"
#include "io/project/file.h"
#include "io/table/results.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/operation/checks.h"
#include "study/part/recommend.h"
#include "study/part/settle.h"
#include "study/part/totals.h"

static gboolean recommend;

static const GOptionEntry options[] = {
    {"recommend", 0, 0, G_OPTION_ARG_NONE, &recommend, N_("Give every operation its best regime"), NULL},
    {NULL},
};

/* After the name, and before the findings. */
static const QuantityId shown[] = {Q_OPERATION_COUNT, Q_MATERIAL_ID, Q_DRILL_DIAMETER,
                                   Q_HOLE_DEPTH,      Q_DRILL_TYPE,  Q_REGIME_SPEED,
                                   Q_REGIME_FEED,     Q_PECK_COUNT,  Q_CYCLE_TIME};

enum {
    N_COLUMNS = G_N_ELEMENTS(shown) + 2
};

static void add_row(GPtrArray *cells, const Operation *operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    g_autofree char *title = operation_title(operation);
    g_ptr_array_add(cells, g_strdup(text_excerpt(title).text));
    for (size_t i = 0; i < G_N_ELEMENTS(shown); i++) {
        g_autofree char *value = quantity_describe(shown[i], &e);
        g_ptr_array_add(cells, text_one_line(value));
    }
    g_ptr_array_add(cells, findings_join(findings_present(&e), TRUE));
}

static void print_totals(const Project *project)
{
    const Totals totals = project_totals(project);
    print("\n");
    print(_("Holes: %s. Time: %s. Energy: %s."), number_show(totals.holes, 10).text,
          duration_show(totals.time).text, energy_show(totals.energy).text);
    print("\n");
    if (totals.untimed > 0 || totals.unweighed > 0) {
        print(_("Operations left out of the time: %u. Left out of the energy: %u."), totals.untimed,
              totals.unweighed);
        print("\n");
    }
}

static void print_summary(const Project *project)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(cells, g_strdup(quantity_label(Q_OPERATION_NAME)));
    for (size_t i = 0; i < G_N_ELEMENTS(shown); i++)
        g_ptr_array_add(cells, g_strdup(quantity_label(shown[i])));
    g_ptr_array_add(cells, g_strdup(_("Findings")));
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++)
        add_row(cells, project_operation(project, i));

    print_table(cells, N_COLUMNS);
    print_totals(project);
}

static Project *read_list(const Request *request, GError **error)
{
    g_autoptr(Table) table = table_load(request->operand, NULL, error);
    if (table == NULL)
        return NULL;
    g_autofree HoleColumn *columns = hole_columns_guess(table);
    const HoleDefaults defaults =
        hole_defaults(request->project, (gconstpointer)request->assignments->data, request->assignments->len);
    g_autoptr(HoleList) list = hole_list_read(table, columns, &defaults, NULL, error);
    if (list == NULL) {
        g_autofree char *name = g_filename_display_name(request->operand);
        g_prefix_error(error, "%s: ", name);
        return NULL;
    }
    warn_each(list->notes);

    const char *part = list->project->title.part;
    Project *project = project_copy(list->project);
    project->title = request->project->title;
    project->title.part = project->title.part != NULL ? project->title.part : part;
    part_settle(project, NULL);
    return project;
}

static gboolean write_out(const Request *request, const Project *project, GError **error)
{
    if (request_saves_project(request))
        return project_save(project, request->output, error);
    if (request->output == NULL && request->format == FORMAT_TEXT) {
        print_summary(project);
        return TRUE;
    }
    g_autoptr(GBytes) table =
        results_table(project, request->output != NULL ? RESULTS_CSV : RESULTS_TSV, NULL, error);
    if (request->output != NULL)
        return file_write_bytes(request->output, table, error);
    print_bytes(table);
    return TRUE;
}

static gboolean run(Request *request, GError **error)
{
    if (request->operand == NULL && !request->from_file)
        return misuse(error, _("Name a hole list or a project."));
    if (request->output != NULL && !request_saves_project(request) &&
        !file_has_suffix(request->output, ".csv"))
        return misuse(error, _("The output’s name must end in .sverlo or .csv."));

    g_autoptr(Project) project =
        request->operand != NULL ? read_list(request, error) : project_copy(request->project);
    Recommendation outcome = {0};
    if (project == NULL || (recommend && !recommend_all(project, &outcome, NULL, error)) ||
        !write_out(request, project, error))
        return FALSE;
    if (!recommend)
        return TRUE;
    g_autofree char *words = recommendation_describe(&outcome);
    if (outcome.unfitted > 0)
        return refuse(error, SVERLO_ERROR_NO_REGIME, "%s", words);
    warn("%s", words);
    return TRUE;
}

const Command batch_command = {
    .name = "batch",
    .usage = "FILE.csv [--recommend] [--format text|tsv] [-o FILE.sverlo|FILE.csv]",
    .summary = N_("Work out a hole list, or every operation of a project"),
    .takes = TAKES_PROJECT | TAKES_OPERAND | TAKES_FORMAT | TAKES_OUTPUT | MAY_SAVE_PROJECT,
    .run = run,
    .options = options,
};
