#include "cli/shop/commands.h"

#include "io/import/incoming.h"
#include "io/project/file.h"
#include "io/table/heading.h"
#include "io/table/results.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/operation/checks.h"
#include "study/part/recommend.h"
#include "study/part/settle.h"
#include "study/part/totals.h"

static gboolean recommend, join;
static char *sheet, *units, **layer_names;

static const GOptionEntry options[] = {
    {"recommend", 0, 0, G_OPTION_ARG_NONE, &recommend, N_("Give every operation its best regime"), NULL},
    {"join", 0, 0, G_OPTION_ARG_NONE, &join, N_("Join rows that differ only in position into one operation"),
     NULL},
    {"sheet", 0, 0, G_OPTION_ARG_FILENAME, &sheet, N_("The workbook’s sheet to read: its name or its number"),
     N_("NAME")},
    {"layer", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &layer_names,
     N_("A layer of the drawing to read; repeat it for each"), N_("NAME")},
    {"units", 0, 0, G_OPTION_ARG_FILENAME, &units, N_("The unit of lengths in a file that does not say"),
     "mm|inch"},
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

static gboolean choose_layers(const Drawing *drawing, gboolean *layers, GError **error)
{
    for (char **name = layer_names; *name != NULL; name++) {
        gboolean found = FALSE;
        for (guint i = 0; i < drawing->layers->len; i++)
            if (names_match(*name, drawing_layer(drawing, i)->name))
                found = layers[i] = TRUE;
        if (!found)
            return refuse(error, SVERLO_ERROR_VALUE, _("The drawing has no layer “%s”."),
                          text_excerpt(*name).text);
    }
    return TRUE;
}

static HoleList *read_holes(const Request *request, GError **error)
{
    HoleDefaults defaults =
        hole_defaults(request->project, (gconstpointer)request->assignments->data, request->assignments->len);
    defaults.join = join;
    if (!parse_units(units, &defaults.length_unit, error))
        return NULL;
    g_autoptr(Incoming) source = incoming_open(request->operand, NULL, sheet, NULL, error);
    if (source == NULL || (layer_names != NULL && !format_expect(source->format, HOLDS_DRAWING, error)))
        return NULL;
    g_autofree gboolean *layers = layer_names != NULL ? g_new0(gboolean, source->drawing->layers->len) : NULL;
    HoleList *list = layers == NULL || choose_layers(source->drawing, layers, error)
                         ? incoming_holes(source, NULL, layers, &defaults, NULL, error)
                         : NULL;
    if (list == NULL)
        prefix_file(request->operand, error);
    return list;
}

static Project *read_list(const Request *request, GError **error)
{
    g_autoptr(HoleList) list = read_holes(request, error);
    g_autoptr(Project) project = project_new_empty();
    project->title = request->project->title;
    if (list == NULL || !hole_list_add_to(list, project, FALSE, error))
        return NULL;
    warn_each(list->notes);
    part_settle(project, NULL);
    return g_steal_pointer(&project);
}

static gboolean write_out(const Request *request, const Project *project, GError **error)
{
    if (request_saves_project(request))
        return project_save(project, request->output, error);
    if (request->output == NULL && request->format == FORMAT_TEXT) {
        print_summary(project);
        return TRUE;
    }
    const ResultsForm form = request->output == NULL                     ? RESULTS_TSV
                             : file_has_suffix(request->output, ".xlsx") ? RESULTS_XLSX
                                                                         : RESULTS_CSV;
    g_autofree char *remark = NULL;
    g_autoptr(GBytes) bytes = request->output != NULL && file_has_suffix(request->output, ".dxf")
                                  ? drawing_write(project, &remark, error)
                                  : results_table(project, form, NULL, error);
    if (remark != NULL)
        warn("%s", remark);
    if (bytes == NULL || request->output != NULL)
        return bytes != NULL && file_write_bytes(request->output, bytes, error);
    print_bytes(bytes);
    return TRUE;
}

static gboolean run(Request *request, GError **error)
{
    if (request->operand == NULL && !request->from_file)
        return misuse(error, _("Name a hole list or a project."));
    if (request->output != NULL && !request_saves_project(request) &&
        !file_has_suffix(request->output, ".csv") && !file_has_suffix(request->output, ".xlsx") &&
        !file_has_suffix(request->output, ".dxf"))
        return misuse(error, _("The output’s name must end in .sverlo, .csv, .xlsx or .dxf."));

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
    .usage =
        "TABLE|DRAWING|PROJECT [--recommend] [--join] [--format text|tsv] [-o FILE.sverlo|.csv|.xlsx|.dxf]",
    .summary = N_("Calculate a hole list, a drawing, or every operation of a project"),
    .takes = TAKES_PROJECT | TAKES_OPERAND | TAKES_FORMAT | TAKES_OUTPUT | MAY_SAVE_PROJECT,
    .run = run,
    .options = options,
};
