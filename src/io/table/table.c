#include "io/table/table.h"

#include "io/table/builder.h"
#include "io/table/decode.h"
#include "io/table/heading.h"
#include "io/table/workbook.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

#include <float.h>
#include <string.h>

static Table *table_new(void)
{
    Table *table = g_new0(Table, 1);
    table->asides = g_ptr_array_new_with_free_func(g_free);
    table->pauses = g_array_new(FALSE, FALSE, sizeof(double));
    table->sheets = g_ptr_array_new_with_free_func(g_free);
    table->cells = g_new(struct TableCells, 1);
    *table->cells = (struct TableCells){g_string_new(NULL), g_array_new(FALSE, FALSE, sizeof(guint)),
                                        g_array_new(FALSE, FALSE, sizeof(TableRow))};
    return table;
}

void table_free(Table *table)
{
    if (table == NULL)
        return;
    for (size_t i = 0; i < table->n_columns; i++)
        column_clear(&table->columns[i]);
    g_string_free(table->cells->text, TRUE);
    g_array_unref(table->cells->starts);
    g_array_unref(table->cells->rows);
    g_free(table->cells);
    g_free(table->columns);
    g_free(table->title);
    g_free(table->remarks);
    g_ptr_array_unref(table->asides);
    g_array_unref(table->pauses);
    g_ptr_array_unref(table->sheets);
    g_free(table);
}

/* A file does not say which code page it is in, so the user is told what was taken. */
static void note_code_page(Table *table)
{
    if (g_str_has_prefix(table->encoding, "UTF"))
        return;
    g_autofree char *earlier = table->remarks;
    g_autofree char *note = g_strdup_printf(
        _("The text was read as %s. If its letters look wrong, save it as UTF-8."), table->encoding);
    table->remarks = g_strjoin(" ", note, earlier, NULL);
}

static gboolean read_text(Table *table, GBytes *content, Progress *progress, GError **error)
{
    static const struct {
        gboolean (*is)(GBytes *text);
        gboolean (*read)(Table *table, GBytes *text, Progress *progress, GError **error);
    } logs[] = {{lvm_is, lvm_read}, {scope_is, scope_read}, {serial_is, serial_read}};
    g_autoptr(GBytes) text = text_decode(content, &table->encoding, error);
    if (text == NULL)
        return FALSE;
    size_t kind = 0;
    while (kind < G_N_ELEMENTS(logs) && !logs[kind].is(text))
        kind++;
    table->logged = kind < G_N_ELEMENTS(logs);
    if (table->logged ? !logs[kind].read(table, text, progress, error)
                      : !csv_read(table, text, '\0', progress, error))
        return FALSE;
    note_code_page(table);
    return TRUE;
}

static gboolean fill(Table *table, GBytes *content, const char *sheet, Progress *progress, GError **error)
{
    if (g_bytes_get_size(content) > (gsize)TABLE_MEGABYTES_MOST << 20)
        return refuse(error, SVERLO_ERROR_LIMIT, _("The table is over the limit of %d MB."),
                      TABLE_MEGABYTES_MOST);
    if (!format_detect(content, &table->format, error) || !format_expect(table->format, HOLDS_TABLE, error))
        return FALSE;
    if (table->format == FILE_TEXT_TABLE && sheet != NULL)
        return refuse(error, SVERLO_ERROR_VALUE, _("Only a workbook has sheets to choose from."));
    if (table->format == FILE_TEXT_TABLE ? !read_text(table, content, progress, error)
                                         : !workbook_read(table, content, sheet, progress, error))
        return FALSE;
    return table->n_rows > 0 || refuse(error, SVERLO_ERROR_FORMAT, _("The table has no rows of data."));
}

Table *table_parse_sheet(GBytes *content, const char *sheet, Progress *progress, GError **error)
{
    g_autoptr(Table) table = table_new();
    return fill(table, content, sheet, progress, error) ? g_steal_pointer(&table) : NULL;
}

Table *table_parse(GBytes *content, Progress *progress, GError **error)
{
    return table_parse_sheet(content, NULL, progress, error);
}

Table *table_load(const char *path, const char *sheet, Progress *progress, GError **error)
{
    g_autoptr(GBytes) content = file_read(path, TABLE_MEGABYTES_MOST, error);
    if (content == NULL)
        return NULL;
    g_autofree char *name = g_filename_display_name(path);
    Table *table = table_parse_sheet(content, sheet, progress, error);
    if (table == NULL)
        g_prefix_error(error, "%s: ", name);
    return table;
}

const char *table_cell(const Table *table, size_t row, size_t column)
{
    const struct TableCells *cells = table->cells;
    const TableRow *entry = &g_array_index(cells->rows, TableRow, row);
    const size_t end = row + 1 < table->n_rows ? entry[1].first_cell : cells->starts->len;
    const size_t index = entry->first_cell + column;
    return index < end ? cells->text->str + g_array_index(cells->starts, guint, index) : "";
}

size_t table_row_number(const Table *table, size_t row)
{
    return g_array_index(table->cells->rows, TableRow, row).number;
}

void table_prefix_error(const Table *table, size_t row, size_t column, GError **error)
{
    g_prefix_error(error, _("Row %u, column “%s”: "), (guint)table_row_number(table, row),
                   text_excerpt(table->columns[column].heading).text);
}

typedef enum {
    MATCH_NONE,
    MATCH_NUMBER,
    MATCH_QUANTITY,
    MATCH_FOLDED,
    MATCH_EXACT,
} Match;

static Match match(const Table *table, size_t index, const char *name)
{
    const TableColumn *column = &table->columns[index];
    if (g_str_equal(name, column->heading) || g_str_equal(name, column->name))
        return MATCH_EXACT;
    if (names_match(name, column->heading) || names_match(name, column->name))
        return MATCH_FOLDED;
    if (column->quantity != Q_NONE && column->quantity == quantity_find_by_name(name))
        return MATCH_QUANTITY;
    return g_ascii_string_to_unsigned(name, 10, index + 1, index + 1, NULL, NULL) ? MATCH_NUMBER : MATCH_NONE;
}

gboolean table_find_column(const Table *table, const char *name, size_t *column, GError **error)
{
    g_autofree char *wanted = g_utf8_make_valid(name, -1);
    g_autoptr(GString) headings = g_string_new(NULL);
    Match best = MATCH_NONE;
    gboolean tied = FALSE;
    for (size_t i = 0; i < table->n_columns; i++) {
        const Match found = match(table, i, wanted);
        tied = found == best || (tied && found < best);
        if (found > best) {
            best = found;
            *column = i;
        }
        g_string_append_printf(headings, "%s“%s”", i > 0 ? ", " : "",
                               text_excerpt(table->columns[i].heading).text);
    }
    if (best == MATCH_NONE)
        return refuse(error, SVERLO_ERROR_VALUE, _("There is no column “%s”. The columns are %s."),
                      text_excerpt(name).text, headings->str);
    return !tied || refuse(error, SVERLO_ERROR_VALUE,
                           _("More than one column is named “%s”. Give its number, counting from 1."),
                           text_excerpt(name).text);
}

gboolean table_column_scale(const Table *table, size_t column, Unit unit, double *scale, GError **error)
{
    const TableColumn *entry = &table->columns[column];
    *scale = 1;
    return unit == UNIT_NONE || *entry->unit == '\0' || unit_factor(entry->unit, unit, scale) ||
           refuse(error, SVERLO_ERROR_VALUE, _("The column “%s” is in %s, which cannot be converted to %s."),
                  text_excerpt(entry->heading).text, text_excerpt(entry->unit).text, unit_label(unit));
}

/* What a log is made of: up to fifteen digits with a decimal sign. They and the power of ten are both exact
 * in a double, so their quotient is the very number that the parser gives (Clinger 1990), many times sooner.
 */
static gboolean read_short_decimal(const char *cell, CommaRule comma, double *value)
{
    double digits = 0, power = 1;
    int count = 0;
    gboolean past_sign = FALSE;
    for (const char *at = cell + (*cell == '-'); *at != '\0'; at++) {
        if (g_ascii_isdigit(*at) && ++count <= DBL_DIG) {
            digits = 10 * digits + (*at - '0');
            power *= past_sign ? 10 : 1;
        } else if (!past_sign &&
                   (*at == '.' ? comma != COMMA_DECIMAL_ONLY : *at == ',' && comma != COMMA_BY_RANGE)) {
            past_sign = TRUE;
        } else {
            return FALSE;
        }
    }
    *value = (*cell == '-' && digits > 0 ? -digits : digits) / power;
    return count > 0;
}

/* The parser rounds what it converts, which is slow and of no use to a log, so a bare number is scaled here.
 */
static gboolean read_number(const char *cell, NumberRule rule, double *value, GError **error)
{
    const double scale = rule.scale;
    if (!read_short_decimal(cell, rule.comma, value)) {
        if (cell[strspn(cell, "0123456789.,+-eE")] != '\0')
            return number_parse(cell, &rule, value, error);
        rule.scale = 1;
        if (!number_parse(cell, &rule, value, error))
            return FALSE;
    }
    *value = clamp(*value * scale, -DBL_MAX, DBL_MAX);
    return TRUE;
}

/* A clock that falls back by more than half a day has passed midnight. */
static gboolean read_clocks(const Table *table, size_t column, double *seconds, GError **error)
{
    static const double day = 86400;
    double start = cell_clock(table_cell(table, 0, column));
    for (size_t row = 0; row < table->n_rows; row++) {
        const char *cell = table_cell(table, row, column);
        const double clock = cell_clock(cell);
        if (isnan(clock) && *cell != '\0') {
            g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("“%s” is not a time of day."),
                        text_excerpt(cell).text);
            table_prefix_error(table, row, column, error);
            return FALSE;
        }
        start -= row > 0 && clock - start < seconds[row - 1] - day / 2 ? day : 0;
        seconds[row] = round(1e6 * (clock - start)) / 1e6;
    }
    return TRUE;
}

gboolean table_column_is_clock(const Table *table, size_t column)
{
    return !isnan(cell_clock(table_cell(table, 0, column)));
}

double *table_numbers(const Table *table, size_t column, Unit unit, Progress *progress, GError **error)
{
    NumberRule rule = {.unit = unit, .min = -DBL_MAX, .max = DBL_MAX, .comma = table->comma};
    if (!table_column_scale(table, column, unit, &rule.scale, error))
        return NULL;

    g_autofree double *numbers = g_new(double, table->n_rows);
    if (table_column_is_clock(table, column) && (unit == UNIT_NONE || unit == UNIT_S))
        return read_clocks(table, column, numbers, error) ? g_steal_pointer(&numbers) : NULL;
    for (size_t row = 0; row < table->n_rows; row++) {
        const char *cell = table_cell(table, row, column);
        numbers[row] = NAN;
        if (row % 65536 == 0 && !progress_report(progress, (double)row, (double)table->n_rows, error))
            return NULL;
        if (*cell != '\0' && !cell_is_gap(cell) && !read_number(cell, rule, &numbers[row], error)) {
            table_prefix_error(table, row, column, error);
            return NULL;
        }
    }
    return g_steal_pointer(&numbers);
}
