#include "io/import/hole-row.h"

#include "io/import/callout.h"
#include "io/import/list-units.h"
#include "io/library/library.h"
#include "io/table/heading.h"
#include "study/base/drill-size.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

enum {
    NOTES_MOST = 40
};

/* Results are exported with nine digits, and a spreadsheet may save them again with fewer. */
#define SAME_WITHIN 1e-6

static gboolean same(double a, double b)
{
    return fabs(a - b) <= SAME_WITHIN * fabs(a);
}

/* Without the apostrophe that keeps a text from being a formula. */
static const char *bare_cell(const char *cell)
{
    return cell[0] == '\'' && text_looks_like_formula(cell + 1) ? cell + 1 : cell;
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
    Callout callout;  /* as far as the row has one */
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

static void add_problem(const RowReader *reader, GError **error)
{
    g_ptr_array_add(reader->problems, g_strdup((*error)->message));
    g_clear_error(error);
}

static void add_note(const RowReader *reader, char *note)
{
    if (note != NULL && reader->notes->len < NOTES_MOST &&
        !g_ptr_array_find_with_equal_func(reader->notes, note, g_str_equal, NULL))
        g_ptr_array_add(reader->notes, note);
    else
        g_free(note);
}

static gboolean read_column(const RowReader *reader, size_t row, size_t column, double factor,
                            Operation *operation, Cells *cells, GError **error)
{
    const QuantityId input = reader->columns[column].input;
    Assignment assignment = {input, bare_cell(table_cell(reader->table, row, column))};
    if (*assignment.text == '\0' || cell_is_dash(assignment.text))
        return !is_essential(reader, row, input) || refuse_empty(error);
    if ((input == Q_MATERIAL_ID && take_own_material(reader, assignment.text, operation)) ||
        (input == Q_HOLE_DEPTH && cell_says_through(assignment.text)))
        return TRUE;
    if (input == Q_HOLE_THROUGH && cell_says_through(assignment.text))
        assignment.text = "yes";
    if (input == Q_DRILL_DIAMETER && *cells->callout.size.text != '\0')
        assignment.text = cells->callout.size.text;
    if (quantity_field(input)->drill_size)
        add_note(reader, drill_size_remark(assignment.text));
    return find_scale(reader, column, assignment.text, factor, &assignment.scale, error) &&
           read_cell(reader, &assignment, operation, cells, error);
}

static gboolean is_assigned(const Cells *cells, QuantityId input)
{
    for (size_t i = 0; i < cells->count; i++)
        if (cells->assignments[i].input == input)
            return TRUE;
    return FALSE;
}

/* What a callout says must agree with the column that says it too. */
static gboolean add_from_callout(const RowReader *reader, Assignment assignment, Operation *operation,
                                 Cells *cells, GError **error)
{
    const Field *field = quantity_field(assignment.input);
    const double before = field_number(field, &cells->parsed);
    const gboolean again = is_assigned(cells, assignment.input);
    if (!read_cell(reader, &assignment, operation, cells, error))
        return FALSE;
    cells->count -= again ? 1 : 0;
    return !again || same(before, field_number(field, &cells->parsed)) ||
           refuse(error, SVERLO_ERROR_VALUE, _("another cell of the row gives another value for “%s”."),
                  quantity_label(assignment.input));
}

static gboolean read_callout(const RowReader *reader, size_t row, size_t column, double factor,
                             Operation *operation, Cells *cells, GError **error)
{
    const Callout *callout = &cells->callout;
    Assignment depth = {Q_HOLE_DEPTH, callout->depth.text};
    if (*callout->rest.text != '\0')
        add_note(reader, g_strdup_printf(_("Row %u: only the first hole is read. “%s” is left out."),
                                         (guint)table_row_number(reader->table, row), callout->rest.text));
    if (*depth.text != '\0' && !(find_scale(reader, column, depth.text, factor, &depth.scale, error) &&
                                 add_from_callout(reader, depth, operation, cells, error)))
        return FALSE;
    /* Beside a position, the count is that of such holes in the whole table. */
    const gboolean counted = *callout->count.text != '\0' && !is_filled(reader, row, Q_OPERATION_X);
    const gboolean blind = *depth.text != '\0' && !callout->through && !is_assigned(cells, Q_HOLE_THROUGH);
    return (!counted || add_from_callout(reader, (Assignment){Q_OPERATION_COUNT, callout->count.text},
                                         operation, cells, error)) &&
           (!callout->far_side ||
            add_from_callout(reader, (Assignment){Q_OPERATION_FACE, "bottom"}, operation, cells, error)) &&
           (!(callout->through || blind) ||
            add_from_callout(reader, (Assignment){Q_HOLE_THROUGH, blind ? "no" : "yes"}, operation, cells,
                             error));
}

static gboolean read_cells(const RowReader *reader, size_t row, Operation *operation, Cells *cells)
{
    const Table *table = reader->table;
    const guint problems = reader->problems->len;
    const int sizes = hole_columns_find(table, reader->columns, Q_DRILL_DIAMETER),
              depths = hole_columns_find(table, reader->columns, Q_HOLE_DEPTH);
    g_autoptr(GError) error = NULL;
    double factor;
    if (!find_length_factor(reader, row, &factor, &error)) {
        add_problem(reader, &error);
        return FALSE;
    }
    if (sizes >= 0)
        callout_parse(table_cell(table, row, (size_t)sizes), &cells->callout);
    cells->callout.through =
        cells->callout.through || (depths >= 0 && cell_says_through(table_cell(table, row, (size_t)depths)));

    for (size_t column = 0; column < table->n_columns; column++) {
        if (reader->columns[column].input != Q_NONE &&
            !read_column(reader, row, column, factor, operation, cells, &error)) {
            table_prefix_error(table, row, column, &error);
            add_problem(reader, &error);
        }
    }
    const size_t noted = (size_t)(sizes >= 0 ? sizes : MAX(depths, 0));
    if (reader->problems->len == problems &&
        !read_callout(reader, row, noted, factor, operation, cells, &error)) {
        table_prefix_error(table, row, noted, &error);
        add_problem(reader, &error);
    }
    return reader->problems->len == problems;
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

static gboolean check_sizes(const RowReader *reader, size_t row, const Cells *cells,
                            const Operation *operation, GError **error)
{
    const int depth = hole_columns_find(reader->table, reader->columns, Q_HOLE_DEPTH);
    const guint number = (guint)table_row_number(reader->table, row);
    const gboolean has_depth = is_assigned(cells, Q_HOLE_DEPTH),
                   asked = reader->defaults->asked_for[Q_HOLE_DEPTH];
    const gboolean by_stock =
        depth_is_stock(operation) && (is_given(reader, row, Q_HOLE_STOCK) || isnan(operation->hole.stock));
    const gboolean stock_alone =
        depth < 0 && !has_depth && !asked &&
        (is_filled(reader, row, Q_HOLE_STOCK) || (reader->callouts && !cells->callout.through));
    if (cells->callout.through && !has_depth && !by_stock && !asked)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("Row %u is a through hole, and nothing gives the thickness (stock.thickness)."),
                      number);
    if (depth >= 0 && !has_depth && !by_stock && !cells->callout.through) {
        refuse_empty(error);
        table_prefix_error(reader->table, row, (size_t)depth, error);
        return FALSE;
    }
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

gboolean hole_row_read(const RowReader *reader, size_t row, Operation *operation)
{
    const CommaRule comma = reader->table->comma;
    Cells cells = {.parsed = reader->defaults->operation};
    *operation = reader->defaults->operation;
    forget_placing(reader, row, operation);
    if (!read_cells(reader, row, operation, &cells))
        return FALSE;
    drop_idle_twins(&cells);

    g_autoptr(GError) error = NULL;
    const gboolean done =
        reader->exported ? assign_exported(&cells, comma, operation, &error)
                         : assignments_check_twins(cells.assignments, cells.count, &error) &&
                               operation_edit(operation, cells.assignments, cells.count, comma, NULL, &error);
    if (!done)
        g_prefix_error(&error, _("Row %u: "), (guint)table_row_number(reader->table, row));
    else if (reader->exported)
        keep_origin(reader, row, &cells, operation);
    if (done && check_sizes(reader, row, &cells, operation, &error))
        return TRUE;
    add_problem(reader, &error);
    return FALSE;
}
