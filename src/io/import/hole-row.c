#include "io/import/hole-row.h"

#include "io/import/list-units.h"
#include "io/library/library.h"
#include "io/table/heading.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

/* Results are exported with nine digits, and a spreadsheet may save them again with fewer. */
#define SAME_WITHIN 1e-6

static gboolean same(double a, double b)
{
    return fabs(a - b) <= SAME_WITHIN * fabs(a);
}

/* Without the apostrophe that keeps a text from being a formula, or the sign before a diameter. */
static const char *bare_cell(const char *cell, QuantityId input)
{
    if (cell[0] == '\'' && text_looks_like_formula(cell + 1))
        return cell + 1;
    const gboolean diameter = input == Q_DRILL_DIAMETER || input == Q_HOLE_DIAMETER;
    return diameter && *cell != '\0' && g_utf8_strchr("Øø⌀∅фФ", -1, g_utf8_get_char(cell)) != NULL
               ? g_utf8_next_char(cell)
               : cell;
}

static gboolean is_filled(const RowReader *reader, size_t row, QuantityId input)
{
    const int column = hole_columns_find(reader->table, reader->columns, input);
    const char *cell = column >= 0 ? table_cell(reader->table, row, (size_t)column) : "";
    return *cell != '\0' && !cell_is_dash(cell);
}

/* A default in place of an empty cell of these would be a guess. A depth may follow from the thickness, and
 * is looked for later. */
static gboolean is_essential(const RowReader *reader, size_t row, QuantityId input)
{
    if (input == Q_OPERATION_X || input == Q_OPERATION_Y)
        return is_filled(reader, row, input == Q_OPERATION_X ? Q_OPERATION_Y : Q_OPERATION_X);
    return input == Q_DRILL_DIAMETER || input == Q_MATERIAL_ID;
}

static const LibraryEntry *own_material(const RowReader *reader, const char *name)
{
    Operation trial = reader->defaults->operation;
    if (reader->materials->len == 0 ||
        field_parse(quantity_field(Q_MATERIAL_ID), &trial, name, COMMA_DECIMAL, NULL))
        return NULL;
    for (guint i = 0; i < reader->materials->len; i++)
        if (names_match(name, g_array_index(reader->materials, LibraryEntry, i).name))
            return &g_array_index(reader->materials, LibraryEntry, i);
    return NULL;
}

static gboolean take_own_material(const RowReader *reader, const char *name, Operation *operation)
{
    const LibraryEntry *own = own_material(reader, name);
    if (own != NULL)
        operation->material = own->values.material;
    return own != NULL;
}

typedef struct {
    Assignment assignments[N_INPUTS];
    size_t count;
    Operation parsed; /* every cell's value, twins and all */
} Cells;

/* The row's own statement of its unit, in a column of units or among its remarks, or else the list's. */
static gboolean find_length_factor(const RowReader *reader, size_t row, double *factor, GError **error)
{
    const Table *table = reader->table;
    *factor = 0;
    for (size_t column = 0; column < table->n_columns && !reader->exported; column++) {
        const char *cell = table_cell(table, row, column);
        const gboolean of_units = (int)column == reader->units_column;
        if (reader->columns[column].input != Q_NONE ||
            (!of_units && (*factor != 0 || reader->all_have_units)))
            continue;
        if (!(of_units ? cell_length_factor(cell, factor, error)
                       : length_factor_merge(factor, cell, error))) {
            table_prefix_error(table, row, column, error);
            return FALSE;
        }
    }
    *factor = *factor != 0 ? *factor : reader->length_factor;
    return TRUE;
}

/* A heading's unit comes first. A bare feed in a list of inches, or a bare length beside columns of inches,
 * could be in either unit. */
static gboolean find_scale(const RowReader *reader, size_t column, const char *cell, double factor,
                           double *scale, GError **error)
{
    const Table *table = reader->table;
    const Unit unit = quantity_field(reader->columns[column].input)->unit;
    *scale = reader->scales[column];
    if (*table->columns[column].unit != '\0' || factor == 1)
        return TRUE;
    const gboolean bare =
        cell[strspn(cell, "0123456789+-−.,; ")] == '\0' && strpbrk(cell, "123456789") != NULL;
    if (unit == UNIT_MM && factor != 0)
        *scale = factor;
    else if (bare && factor != 0 && (unit == UNIT_MM_PER_REV || unit == UNIT_MM_PER_MIN))
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("the list’s lengths are not in mm, so put this column’s unit in its heading."));
    else if (bare && unit == UNIT_MM && reader->foreign_column >= 0)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("“%s” has another unit than mm, so put this column’s unit in its heading too."),
                      text_excerpt(table->columns[reader->foreign_column].heading).text);
    return TRUE;
}

static gboolean read_cell(const RowReader *reader, const Assignment *assignment, Operation *operation,
                          Cells *cells, GError **error)
{
    if (field_parse_scaled(quantity_field(assignment->input), &cells->parsed, assignment->text,
                           reader->table->comma, assignment->scale, NULL)) {
        cells->assignments[cells->count++] = *assignment;
        return TRUE;
    }
    /* An edit words the refusal, with its advice. */
    operation_edit(operation, assignment, 1, reader->table->comma, NULL, error);
    return FALSE;
}

static gboolean refuse_empty(GError **error)
{
    return refuse(error, SVERLO_ERROR_VALUE, _("the cell is empty."));
}

static gboolean read_cells(const RowReader *reader, size_t row, Operation *operation, Cells *cells,
                           GError **error)
{
    const Table *table = reader->table;
    double factor;
    if (!find_length_factor(reader, row, &factor, error))
        return FALSE;
    for (size_t column = 0; column < table->n_columns; column++) {
        const QuantityId input = reader->columns[column].input;
        Assignment assignment = {input, bare_cell(table_cell(table, row, column), input)};
        const gboolean empty = *assignment.text == '\0' || cell_is_dash(assignment.text);
        if (input == Q_NONE || (empty && !is_essential(reader, row, input)) ||
            (input == Q_MATERIAL_ID && take_own_material(reader, assignment.text, operation)))
            continue;
        if (empty ? !refuse_empty(error)
                  : !find_scale(reader, column, assignment.text, factor, &assignment.scale, error) ||
                        !read_cell(reader, &assignment, operation, cells, error)) {
            table_prefix_error(table, row, column, error);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean has_twin_among(QuantityId input, const Assignment *assignments, size_t count)
{
    for (QuantityId twin = quantity_twin(input); twin != input; twin = quantity_twin(twin))
        for (size_t i = 0; i < count; i++)
            if (assignments[i].input == twin)
                return TRUE;
    return FALSE;
}

/* Gives back to auto each input that comes out the same there. */
static void restore_auto(Operation *operation)
{
    Evaluation typed, trial;
    const Operation as_read = *operation;
    evaluate(&as_read, SCOPE_QUICK, &typed);
    for (QuantityId input = 0; input < N_INPUTS; input++) {
        const Field *field = quantity_field(input);
        if (field->blank != BLANK_AUTO || field_is_blank(field, operation))
            continue;
        Operation freed = *operation;
        operation_put(&freed, input, NAN);
        if (!operation_check(&freed, NULL))
            continue;
        evaluate(&freed, SCOPE_QUICK, &trial);
        if (same(quantity_value(input, &typed), quantity_value(input, &trial)))
            *operation = freed;
    }
}

/* An export has the feed in all three forms, so there they need only agree. */
static gboolean assign_exported(const Cells *cells, CommaRule comma, Operation *operation, GError **error)
{
    Assignment kept[N_INPUTS];
    size_t n_kept = 0;
    for (size_t i = 0; i < cells->count; i++)
        if (!has_twin_among(cells->assignments[i].input, kept, n_kept))
            kept[n_kept++] = cells->assignments[i];
    if (!operation_edit(operation, kept, n_kept, comma, NULL, error))
        return FALSE;

    Evaluation resolved;
    evaluate_inputs(operation, &resolved);
    for (size_t i = 0; i < cells->count; i++) {
        const QuantityId input = cells->assignments[i].input;
        const double written = field_number(quantity_field(input), &cells->parsed);
        if (has_twin_among(input, kept, n_kept) && !isnan(written) &&
            !same(written, quantity_value(input, &resolved))) {
            kept[n_kept++] = cells->assignments[i];
            return assignments_check_twins(kept, n_kept, error);
        }
    }
    restore_auto(operation);
    return TRUE;
}

/* "auto" in one form of an input says nothing against a value in another. */
static void drop_idle_twins(Cells *cells)
{
    for (size_t i = cells->count; i-- > 0;) {
        const QuantityId input = cells->assignments[i].input;
        if (field_is_blank(quantity_field(input), &cells->parsed) &&
            has_twin_among(input, cells->assignments, cells->count))
            memmove(&cells->assignments[i], &cells->assignments[i + 1],
                    (--cells->count - i) * sizeof(Assignment));
    }
}

/* A row that says where its holes are does not take a pattern or a list from the defaults as well. */
static void forget_placing(const RowReader *reader, size_t row, Operation *operation)
{
    static const QuantityId placing[] = {Q_OPERATION_LAYOUT, Q_OPERATION_POSITIONS, Q_OPERATION_COUNT,
                                         Q_OPERATION_X, Q_OPERATION_Y};
    if (!is_filled(reader, row, Q_OPERATION_X) && !is_filled(reader, row, Q_OPERATION_Y) &&
        !is_filled(reader, row, Q_OPERATION_POSITIONS))
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(placing); i++)
        if (!reader->defaults->asked_for[placing[i]])
            field_reset(quantity_field(placing[i]), operation);
}

/* An export has a zero for a position that was not given, and tells the two apart in a column of its own. */
static void keep_origin(const RowReader *reader, size_t row, const Cells *cells, Operation *operation)
{
    size_t column;
    if (table_find_column(reader->table, quantity_key(Q_OPERATION_PLACED), &column, NULL) &&
        names_match(table_cell(reader->table, row, column), "yes") &&
        operation->operation.positions == NULL && operation->operation.layout <= LAYOUT_NONE &&
        isnan(operation->operation.x) && isnan(operation->operation.y)) {
        operation->operation.x = cells->parsed.operation.x;
        operation->operation.y = cells->parsed.operation.y;
    }
}

static gboolean is_given(const RowReader *reader, size_t row, QuantityId input)
{
    return is_filled(reader, row, input) || reader->defaults->asked_for[input];
}

static gboolean check_sizes(const RowReader *reader, size_t row, const Operation *operation, GError **error)
{
    const int depth = hole_columns_find(reader->table, reader->columns, Q_HOLE_DEPTH);
    const gboolean by_stock = depth_is_stock(operation) && is_given(reader, row, Q_HOLE_STOCK);
    const gboolean stock_alone =
        depth < 0 && is_filled(reader, row, Q_HOLE_STOCK) && !reader->defaults->asked_for[Q_HOLE_DEPTH];
    if (depth >= 0 && !is_filled(reader, row, Q_HOLE_DEPTH) && !by_stock) {
        refuse_empty(error);
        table_prefix_error(reader->table, row, (size_t)depth, error);
        return FALSE;
    }
    const guint number = (guint)table_row_number(reader->table, row);
    if (stock_alone && !by_stock)
        return refuse(error, SVERLO_ERROR_VALUE, _("Row %u is a blind hole, and nothing gives its depth."),
                      number);

    Evaluation e;
    evaluate_inputs(operation, &e);
    if (is_ring_tool(&e) && is_filled(reader, row, Q_DRILL_TYPE) && !is_given(reader, row, Q_HOLE_DIAMETER))
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("Row %u gives the cutter’s diameter, and not the hole’s. Add a column “%s” (%s)."),
                      number, quantity_label(Q_HOLE_DIAMETER), quantity_key(Q_HOLE_DIAMETER));
    return TRUE;
}

gboolean hole_row_read(const RowReader *reader, size_t row, Operation *operation, GError **error)
{
    const CommaRule comma = reader->table->comma;
    Cells cells = {.parsed = reader->defaults->operation};
    *operation = reader->defaults->operation;
    forget_placing(reader, row, operation);
    if (!read_cells(reader, row, operation, &cells, error))
        return FALSE;
    drop_idle_twins(&cells);

    const gboolean done =
        reader->exported ? assign_exported(&cells, comma, operation, error)
                         : assignments_check_twins(cells.assignments, cells.count, error) &&
                               operation_edit(operation, cells.assignments, cells.count, comma, NULL, error);
    if (!done) {
        g_prefix_error(error, _("Row %u: "), (guint)table_row_number(reader->table, row));
        return FALSE;
    }
    if (reader->exported)
        keep_origin(reader, row, &cells, operation);
    return check_sizes(reader, row, operation, error);
}
