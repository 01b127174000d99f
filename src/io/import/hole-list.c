#include "io/import/hole-list.h"

#include "io/import/hole-row.h"
#include "io/import/join.h"
#include "io/import/list-units.h"
#include "io/library/library.h"
#include "io/table/results.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/part/overlap.h"
#include "study/part/program.h"
#include "study/part/tool-edit.h"

#include <string.h>

enum {
    OVERLAPS_TOLD_MOST = 10,
    PROBLEMS_TOLD_MOST = 200
};

HoleDefaults hole_defaults(const Project *project, const Assignment *assignments, size_t count)
{
    HoleDefaults defaults = {*project_selected(project)};
    for (size_t i = 0; i < count; i++)
        defaults.asked_for[assignments[i].input] = TRUE;
    const gboolean own_tool =
        (defaults.operation.drill.number != BLANK_INDEX && !defaults.asked_for[Q_DRILL_NUMBER]) ||
        (defaults.operation.drill.name != NULL && !defaults.asked_for[Q_DRILL_NAME]);
    for (QuantityId input = 0; input < N_INPUTS; input++)
        if (!defaults.asked_for[input] &&
            (input == Q_OPERATION_FACE || input == Q_HOLE_PILOT || (own_tool && is_tool_input(input))))
            field_reset(quantity_field(input), &defaults.operation);
    return defaults;
}

static gboolean is_findings(const TableColumn *column)
{
    return g_ascii_strcasecmp(column->heading, RESULTS_FINDINGS_HEADING) == 0;
}

static gboolean is_export(const Table *table)
{
    for (size_t column = 0; column < table->n_columns; column++)
        if (is_findings(&table->columns[column]))
            return TRUE;
    return FALSE;
}

static gboolean gives(const RowReader *reader, QuantityId input)
{
    return hole_columns_find(reader->table, reader->columns, input) >= 0 ||
           reader->defaults->asked_for[input];
}

static gboolean is_total(const char *cell)
{
    g_autofree char *word = language_fold(cell);
    word[strcspn(word, ":")] = '\0';
    return g_strv_contains(
        (const char *[]){"total", "totals", "total holes", "sum", "итого", "всего", "всего отверстий", NULL},
        word);
}

/* Most rows show at a glance that they are holes, which saves a long list much time. */
static gboolean is_plainly_hole(const RowReader *reader, size_t row)
{
    gboolean figures = FALSE, words = FALSE;
    for (size_t column = 0; column < reader->table->n_columns && !figures; column++) {
        const char *cell = table_cell(reader->table, row, column);
        if (*cell != '\0' && !words && !g_ascii_isdigit(*cell) && is_total(cell))
            return FALSE;
        words = words || *cell != '\0';
        figures = reader->columns[column].input != Q_NONE && strpbrk(cell, "0123456789") != NULL;
    }
    return figures;
}

/* The row's filled cells as one text, if it is a total or a remark beside the list; else NULL. */
static char *aside_of(const RowReader *reader, size_t row)
{
    if (is_plainly_hole(reader, row))
        return NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    gboolean read = FALSE, total = FALSE, figures = FALSE;
    for (size_t column = 0; column < reader->table->n_columns && !reader->exported; column++) {
        const char *cell = table_cell(reader->table, row, column);
        total = total || (text->len == 0 && is_total(cell));
        read = read || (reader->columns[column].input != Q_NONE && *cell != '\0');
        figures = figures || strpbrk(cell, "0123456789") != NULL;
        g_string_append_printf(text, "%s%s", text->len > 0 && *cell != '\0' ? ", " : "", cell);
    }
    const gboolean states_unit = !figures && stated_length_factor(text->str) != 0;
    return !reader->exported && (states_unit || (row > 0 && (!read || total))) ? g_strdup(text->str) : NULL;
}

/* Above the headings, beside them, or among the rows. */
static gboolean find_stated_unit(RowReader *reader, GError **error)
{
    const Table *table = reader->table;
    for (guint i = 0; i < table->asides->len; i++)
        if (!length_factor_merge(&reader->length_factor, table->asides->pdata[i], error))
            return FALSE;
    for (size_t i = 0; i < table->n_columns; i++)
        if (reader->columns[i].input == Q_NONE && column_states_units(&table->columns[i]) &&
            !length_factor_merge(&reader->length_factor, table->columns[i].heading, error))
            return FALSE;
    for (size_t row = 0; row < table->n_rows; row++) {
        g_autofree char *aside = aside_of(reader, row);
        if (aside != NULL && !length_factor_merge(&reader->length_factor, aside, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean find_units(RowReader *reader, double *scales, GError **error)
{
    const Table *table = reader->table;
    gboolean any_in_mm = FALSE;
    reader->all_have_units = TRUE;
    for (size_t i = 0; i < table->n_columns; i++) {
        const QuantityId input = reader->columns[i].input;
        const Unit unit = input != Q_NONE ? quantity_field(input)->unit : UNIT_NONE;
        if (!table_column_scale(table, i, unit, &scales[i], error))
            return FALSE;
        if (input == Q_NONE && column_is_of_units(&table->columns[i]))
            reader->units_column = (int)i;
        if (unit == UNIT_MM && *table->columns[i].unit == '\0')
            reader->all_have_units = FALSE;
        if (unit == UNIT_MM && scales[i] > 1)
            reader->foreign_column = (int)i;
        any_in_mm = any_in_mm || (unit == UNIT_MM && *table->columns[i].unit != '\0' && scales[i] == 1);
    }
    reader->foreign_column = any_in_mm ? -1 : reader->foreign_column;

    if (!reader->all_have_units && !find_stated_unit(reader, error))
        return FALSE;
    if (reader->length_factor > 1)
        g_ptr_array_add(reader->notes,
                        g_strdup_printf(_("The list states its unit of length, so 1 in it is read as %s."),
                                        number_show_with_unit(reader->length_factor, 4, UNIT_MM).text));
    reader->length_factor =
        reader->length_factor != 0 ? reader->length_factor : reader->defaults->length_unit;
    return TRUE;
}

/* Their headings in quotation marks. */
static guint list_unread(const RowReader *reader, GString *unread)
{
    guint count = 0;
    for (size_t i = 0; i < reader->table->n_columns; i++) {
        const TableColumn *column = &reader->table->columns[i];
        const gboolean ours = reader->exported && (column->quantity != Q_NONE || is_findings(column));
        if (reader->columns[i].input == Q_NONE && !ours && (int)i != reader->units_column)
            g_string_append_printf(unread, "%s“%s”", count++ > 0 ? ", " : "",
                                   text_excerpt(column->heading).text);
    }
    return count;
}

/* A size that no column gives may well stand in one that was not understood. */
static gboolean note_columns(const RowReader *reader, GPtrArray *notes, GError **error)
{
    static const QuantityId essentials[] = {Q_MATERIAL_ID, Q_DRILL_DIAMETER, Q_HOLE_DEPTH};
    g_autoptr(GString) unread = g_string_new(NULL);
    const guint n_unread = list_unread(reader, unread);
    if (n_unread > 0)
        g_ptr_array_add(
            notes, g_strdup_printf(ngettext("%u column is not an input, and was skipped: %s.",
                                            "%u columns are not inputs, and were skipped: %s.", n_unread),
                                   n_unread, unread->str));

    gboolean any_unknown = FALSE;
    for (size_t i = 0; i < reader->table->n_columns; i++)
        any_unknown = any_unknown || (reader->columns[i].unknown && !is_findings(&reader->table->columns[i]));
    Evaluation base;
    evaluate_inputs(&reader->defaults->operation, &base);
    for (size_t i = 0; i < G_N_ELEMENTS(essentials); i++) {
        const QuantityId input = essentials[i];
        g_autofree char *value = quantity_describe(input, &base);
        if (hole_columns_find(reader->table, reader->columns, input) >= 0 ||
            (input == Q_HOLE_DEPTH && reader->callouts) ||
            (input == Q_HOLE_DEPTH && gives(reader, Q_HOLE_STOCK) && gives(reader, Q_HOLE_THROUGH)))
            continue;
        if (any_unknown && input != Q_MATERIAL_ID && !gives(reader, input))
            return refuse(
                error, SVERLO_ERROR_VALUE,
                _("No column gives “%s” (%s), and these were not understood: %s. Say which of them gives it, or add a column."),
                quantity_label(input), quantity_key(input), unread->str);
        g_ptr_array_add(notes, g_strdup_printf(_("No column gives “%s”, so every operation has: %s."),
                                               quantity_label(input), value));
    }
    if (gives(reader, Q_OPERATION_X) != gives(reader, Q_OPERATION_Y))
        g_ptr_array_add(notes, g_strdup_printf(_("No column gives “%s”, so every operation has: %s."),
                                               gives(reader, Q_OPERATION_X) ? "Y" : "X",
                                               quantity_amount(Q_OPERATION_X, 0).text));
    return TRUE;
}

void hole_list_note_positions(HoleList *list)
{
    const guint count = project_count(list->project, LIST_OPERATIONS);
    guint unplaced = 0;
    for (guint i = 0; i < count; i++) {
        Evaluation e;
        evaluate_inputs(project_operation(list->project, i), &e);
        unplaced += e.operation.placed ? 0 : 1;
    }
    if (unplaced > 0)
        g_ptr_array_insert(
            list->notes, 0,
            g_strdup_printf(
                _("Warning: no positions are given for %u of the %u operations. G-code would drill each of them once, at X0 Y0."),
                unplaced, count));

    g_autoptr(GArray) overlaps = overlaps_find(list->project);
    for (guint i = 0; i < MIN(overlaps->len, OVERLAPS_TOLD_MOST); i++) {
        const Overlap *overlap = &g_array_index(overlaps, Overlap, i);
        g_autofree char *sentence = overlap_describe(overlap);
        g_ptr_array_add(list->notes, about_operation(list->project, overlap->operation, sentence));
    }
}

static void note_depth(const RowReader *reader, size_t row, const Operation *operation, GPtrArray *notes)
{
    const int column = hole_columns_find(reader->table, reader->columns, Q_HOLE_DEPTH);
    if (depth_is_stock(operation) && operation->hole.depth != operation_stock(operation) && column >= 0 &&
        g_ascii_isdigit(*table_cell(reader->table, row, (size_t)column)))
        g_ptr_array_add(
            notes, g_strdup_printf(_("Row %u is a through hole, so its depth is the stock’s %s, and not %s."),
                                   (guint)table_row_number(reader->table, row),
                                   quantity_amount(Q_HOLE_STOCK, operation_stock(operation)).text,
                                   quantity_amount(Q_HOLE_DEPTH, operation->hole.depth).text));
}

static gboolean refuse_problems(GPtrArray *problems, guint untold, GError **error)
{
    if (untold > 0)
        g_ptr_array_add(problems, g_strdup_printf(ngettext("There is %u more bad cell.",
                                                           "There are %u more bad cells.", untold),
                                                  untold));
    g_ptr_array_add(problems, NULL);
    g_autofree char *lines = g_strjoinv("\n", (GStrv)problems->pdata);
    return refuse(error, SVERLO_ERROR_VALUE, "%s", lines);
}

static gboolean read_rows(const RowReader *reader, HoleList *list, Progress *progress, GError **error)
{
    const Table *table = reader->table;
    g_autoptr(Joiner) joiner = joiner_new();
    guint untold = 0;
    for (size_t row = 0; row < table->n_rows && list->rows->len <= OPERATIONS_MOST; row++) {
        g_autofree char *aside = aside_of(reader, row);
        Operation operation;
        if (!progress_report(progress, (double)row, (double)table->n_rows, error))
            return FALSE;
        if (aside != NULL) {
            g_ptr_array_add(list->notes, g_strdup_printf(_("Row %u is a total or a remark, and was skipped."),
                                                         (guint)table_row_number(table, row)));
        } else if (hole_row_read(reader, row, &operation)) {
            note_depth(reader, row, &operation, list->notes);
            if (!reader->defaults->join &&
                !project_insert(list->project, LIST_OPERATIONS, G_MAXUINT, &operation, error))
                return FALSE;
            if (!reader->defaults->join || joiner_add(joiner, &operation))
                g_array_append_val(list->rows, row);
        } else if (reader->problems->len > PROBLEMS_TOLD_MOST) {
            untold += reader->problems->len - PROBLEMS_TOLD_MOST;
            g_ptr_array_set_size(reader->problems, PROBLEMS_TOLD_MOST);
        }
    }
    if (reader->problems->len > 0)
        return refuse_problems(reader->problems, untold, error);
    return list->rows->len > 0 ? joiner_finish(joiner, list->project, error)
                               : refuse(error, SVERLO_ERROR_FORMAT, _("The table has no rows of data."));
}

static gboolean check_length(const RowReader *reader, GError **error)
{
    g_autofree char *last = aside_of(reader, reader->table->n_rows - 1);
    return reader->defaults->join || reader->table->n_rows <= OPERATIONS_MOST + (last != NULL ? 1U : 0U) ||
           refuse(
               error, SVERLO_ERROR_LIMIT,
               _("The list has %u rows, and a project holds at most 10,000 operations. Join the rows that differ only in position (--join)."),
               (guint)reader->table->n_rows);
}

HoleList *hole_list_new(void)
{
    HoleList *list = g_new(HoleList, 1);
    *list = (HoleList){project_new_empty(), g_array_new(FALSE, FALSE, sizeof(size_t)),
                       g_ptr_array_new_with_free_func(g_free)};
    return list;
}

HoleList *hole_list_read(const Table *table, const HoleColumn *columns, const HoleDefaults *defaults,
                         Progress *progress, GError **error)
{
    g_autofree double *scales = g_new0(double, table->n_columns);
    g_autoptr(GArray) own_materials = library_list(LIBRARY_MATERIALS, NULL);
    g_autoptr(GPtrArray) problems = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(HoleList) list = hole_list_new();
    const int sizes = hole_columns_find(table, columns, Q_DRILL_DIAMETER);
    RowReader reader = {table,
                        columns,
                        scales,
                        .units_column = -1,
                        .foreign_column = -1,
                        .defaults = defaults,
                        .materials = own_materials,
                        .callouts = sizes >= 0 && column_has_callouts(table, (size_t)sizes),
                        .notes = list->notes,
                        .problems = problems,
                        .exported = is_export(table)};
    if (table->title != NULL)
        field_parse(title_field("project.part"), &list->project->title, table->title, table->comma, NULL);
    if (table->remarks != NULL)
        g_ptr_array_add(list->notes, g_strdup(table->remarks));
    if (!hole_columns_check(table, columns, error) || !check_length(&reader, error) ||
        !find_units(&reader, scales, error) || !note_columns(&reader, list->notes, error) ||
        !read_rows(&reader, list, progress, error))
        return NULL;
    hole_list_note_positions(list);
    return g_steal_pointer(&list);
}

gboolean hole_list_add_to(const HoleList *list, Project *project, gboolean replace, GError **error)
{
    static const char *const keys[] = {"project.part", "stock.length", "stock.width", "stock.thickness"};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        const Field *field = title_field(keys[i]);
        if (!field_is_blank(field, &list->project->title) &&
            (replace || field_is_blank(field, &project->title)))
            field_copy(field, &project->title, &list->project->title);
    }
    if (replace)
        g_ptr_array_set_size(project->lists[LIST_OPERATIONS], 0);
    project->selected = project_count(project, LIST_OPERATIONS);
    for (guint i = 0; i < project_count(list->project, LIST_OPERATIONS); i++)
        if (!project_insert(project, LIST_OPERATIONS, G_MAXUINT, project_operation(list->project, i), error))
            return FALSE;
    return TRUE;
}

void hole_list_free(HoleList *list)
{
    project_free(list->project);
    g_array_unref(list->rows);
    g_ptr_array_unref(list->notes);
    g_free(list);
}
