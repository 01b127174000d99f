#include "io/table/builder.h"

#include "io/table/heading.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

void table_begin_row(Table *table, guint number)
{
    const TableRow entry = {number, table->cells->starts->len};
    g_array_append_val(table->cells->rows, entry);
    table->n_rows++;
}

void table_add_cell(Table *table, const char *text)
{
    const guint start = (guint)table->cells->text->len;
    g_array_append_val(table->cells->starts, start);
    g_string_append_len(table->cells->text, text, (gssize)strlen(text) + 1);
}

void table_add_row(Table *table, const Scanner *row)
{
    table_begin_row(table, row->number);
    for (guint i = 0; i < row->extent; i++)
        table_add_cell(table, scanner_cell(row, i));
}

void table_add_column(Table *table, const char *heading)
{
    g_autofree char *numbered = g_strdup_printf(_("Column %u"), (guint)table->n_columns + 1);
    table->columns = g_renew(TableColumn, table->columns, table->n_columns + 1);
    table->columns[table->n_columns++] = column_from_heading(*heading != '\0' ? heading : numbered);
}

void table_widen(Table *table, size_t n_columns, const Scanner *headings)
{
    for (guint i = (guint)table->n_columns; i < n_columns; i++) {
        const char *heading = headings != NULL ? scanner_cell(headings, i) : "";
        if (i == 0 && heading[0] == '#' && heading[1] != '\0')
            heading += strspn(heading, "# ");
        table_add_column(table, heading);
    }
}

gboolean table_next_row(Scanner *row, GBytes *text, Progress *progress)
{
    const double size = (double)g_bytes_get_size(text), left = (double)(row->end - row->at);
    const gboolean now = row->number % 4096 < 2;
    return (!now || progress_report(progress, size - left, size, &row->error)) && scanner_next(row);
}

gboolean table_refuse_long_row(const Table *table, const Scanner *row, GError **error)
{
    if (table->separator == ',')
        return refuse(
            error, SVERLO_ERROR_FORMAT,
            _("Row %u has more cells than there are headings. A cell with a comma in it needs quotation marks."),
            row->number);
    return refuse(error, SVERLO_ERROR_FORMAT, _("Row %u has more cells than there are headings."),
                  row->number);
}
