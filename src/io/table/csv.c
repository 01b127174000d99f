#include "io/table/builder.h"
#include "io/table/heading.h"
#include "io/table/layout.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

enum {
    SKIPPED_NAMED_MOST = 8,
    ASIDES_MOST = 200
};

typedef struct {
    Table *table;
    TableLayout layout;
    guint heading_width, first_width; /* in cells, the second of the first row of data */
    GString *headings;                /* as scanned, to know them again where two files were joined */
    GString *skipped;
    guint n_skipped;
    gboolean commas, points;                 /* seen within numbers */
    gboolean decimal_commas, decimal_points; /* seen where they cannot part thousands */
} Reader;

static void skip(Reader *reader, const Scanner *row)
{
    if (++reader->n_skipped <= SKIPPED_NAMED_MOST)
        g_string_append_printf(reader->skipped, "%s%u", reader->n_skipped > 1 ? ", " : "", row->number);
    else if (reader->n_skipped == SKIPPED_NAMED_MOST + 1)
        g_string_append(reader->skipped, "…");

    if (reader->table->asides->len < ASIDES_MOST) {
        GString *aside = g_string_new(NULL);
        for (guint i = 0; i < row->extent; i++)
            g_string_append_printf(aside, "%s%s", aside->len > 0 ? ", " : "", scanner_cell(row, i));
        g_ptr_array_add(reader->table->asides, g_string_free(aside, FALSE));
    }
    const char *first = scanner_cell(row, 0);
    if (reader->table->title == NULL && row->number < reader->layout.first_row && *first != '\0' &&
        !row_is_comment(row) && !g_str_has_prefix(first, "sep="))
        reader->table->title = text_one_line(first);
}

static gboolean read_units(Table *table, const Scanner *row, GError **error)
{
    for (guint i = 0; i < table->n_columns; i++) {
        TableColumn *column = &table->columns[i];
        g_autofree char *unit = cell_unbracketed(scanner_cell(row, i));
        if (*unit == '\0' || cell_is_dash(unit) || g_str_equal(unit, "1"))
            continue;
        if (*column->unit != '\0' && g_ascii_strcasecmp(column->unit, unit) != 0)
            return refuse(error, SVERLO_ERROR_FORMAT, _("Row %u gives the column “%s” a second unit, “%s”."),
                          row->number, text_excerpt(column->heading).text, text_excerpt(unit).text);
        g_free(column->unit);
        column->unit = g_steal_pointer(&unit);
        column_follow_unit(column);
    }
    return TRUE;
}

/* "12,000" shows nothing, but "22,5" and "0,125" show that the file's commas are decimal. */
static void note_decimal_sign(Reader *reader, const char *cell)
{
    const char *start = cell + (*cell == '-'), *sign = start;
    while (g_ascii_isdigit(*sign))
        sign++;
    if (*sign != ',' && *sign != '.')
        return;
    const size_t decimals = strspn(sign + 1, "0123456789");
    const char after = sign[1 + decimals];
    /* "1.200,5" has a decimal comma after its thousands. */
    if (*sign == '.' && decimals == 3 && after == ',' && cell_is_number(cell))
        reader->decimal_commas = TRUE;
    /* A list such as "10,20 30,40" shows nothing either. */
    if (decimals == 0 || after == '.' || strchr(sign + 1, ',') != NULL)
        return;
    const gboolean sure = decimals != 3 || *start == '0' || sign - start > 3;
    if (*sign == '.') {
        reader->points = TRUE;
        reader->decimal_points = reader->decimal_points || sure;
    } else if (!reader->decimal_commas && cell_is_number(cell)) {
        reader->commas = TRUE;
        reader->decimal_commas = sure;
    }
}

static CommaRule comma_rule(const Reader *reader)
{
    if (reader->decimal_commas ||
        (reader->commas && !reader->decimal_points && reader->layout.separator == ';'))
        return COMMA_DECIMAL_ONLY;
    if (reader->points || reader->layout.separator == ',')
        return COMMA_BY_RANGE;
    return reader->layout.separator == ';' ? COMMA_DECIMAL : comma_rule_of_locale();
}

/* "B,22,5," has no filled cell past its headings, but a decimal comma has pushed its cells along. */
static gboolean is_too_long(const Reader *reader, const Scanner *row)
{
    if (row->extent > reader->heading_width)
        return TRUE;
    if (reader->layout.separator != ',' || row->width <= MAX(reader->heading_width, reader->first_width) ||
        reader->first_width == 0)
        return FALSE;
    for (guint i = 1; i < row->extent; i++)
        if (cell_is_whole(scanner_cell(row, i - 1)) && cell_is_whole(scanner_cell(row, i)))
            return TRUE;
    return FALSE;
}

static gboolean read_row(Reader *reader, const Scanner *row, GError **error)
{
    Table *table = reader->table;
    if (row->number == reader->layout.heading_row) {
        table_widen(table, row->extent, row);
        reader->heading_width = row->width;
        g_string_append_len(reader->headings, row->text->str, (gssize)row->text->len);
    } else if (row->number == reader->layout.unit_row) {
        return read_units(table, row, error);
    } else if (row->number < reader->layout.first_row || row_is_comment(row) ||
               g_string_equal(row->text, reader->headings)) {
        skip(reader, row);
    } else if (table->headed && table->format == FILE_TEXT_TABLE && is_too_long(reader, row)) {
        return table_refuse_long_row(table, row, error);
    } else {
        if (table->n_rows == 0)
            reader->first_width = row->width;
        table_widen(table, row->extent, NULL);
        table_add_row(table, row);
        for (guint i = 0; i < row->extent; i++)
            note_decimal_sign(reader, scanner_cell(row, i));
    }
    return TRUE;
}

gboolean csv_read(Table *table, GBytes *text, char separator, Progress *progress, GError **error)
{
    g_autoptr(GString) headings = g_string_new(NULL);
    g_autoptr(GString) skipped = g_string_new(NULL);
    Reader reader = {
        .table = table, .layout = layout_detect(text, separator), .headings = headings, .skipped = skipped};
    g_auto(Scanner) row = scanner_start(text, reader.layout.separator);
    table->separator = reader.layout.separator;
    table->headed = reader.layout.heading_row != 0;

    while (table_next_row(&row, text, progress))
        if (!read_row(&reader, &row, error))
            return FALSE;
    if (row.error != NULL) {
        g_propagate_error(error, g_steal_pointer(&row.error));
        return FALSE;
    }

    table->comma = comma_rule(&reader);
    if (reader.n_skipped > 0)
        table->remarks = g_strdup_printf(
            ngettext("%u row is a title or a comment, and was skipped: row %s.",
                     "%u rows are titles or comments, and were skipped: rows %s.", reader.n_skipped),
            reader.n_skipped, skipped->str);
    return TRUE;
}
