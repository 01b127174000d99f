/* As Rigol's oscilloscopes write it:
 *   X,CH1,Start,Increment,
 *   Sequence,Volt,-6.0e-03,1.0e-05,
 *   0,1.2e+00, */
#include "io/table/builder.h"
#include "io/table/heading.h"
#include "io/table/lvm-header.h"
#include "study/base/error.h"
#include "study/base/language.h"

/* The column of the start, which the increment follows; 0 if there is none. */
static guint find_start(const Scanner *row)
{
    const guint start = row->extent - MIN(row->extent, 2);
    return g_ascii_strcasecmp(scanner_cell(row, start), "start") == 0 &&
                   g_ascii_strcasecmp(scanner_cell(row, start + 1), "increment") == 0
               ? start
               : 0;
}

gboolean scope_is(GBytes *text)
{
    g_auto(Scanner) row = scanner_start(text, ',');
    return scanner_next(&row) && find_start(&row) > 1;
}

static gboolean read_samples(Table *table, Scanner *row, GBytes *text, Progress *progress, GError **error)
{
    const guint width = (guint)table->n_columns;
    const double start = lvm_number(scanner_cell(row, width)),
                 step = lvm_number(scanner_cell(row, width + 1));
    if (!isfinite(start + step) || step <= 0)
        return refuse(error, SVERLO_ERROR_FORMAT,
                      _("Row %u does not give the start and the increment of the time."), row->number);
    while (table_next_row(row, text, progress)) {
        const double time = start + step * lvm_number(scanner_cell(row, 0));
        if (row->extent > width)
            return table_refuse_long_row(table, row, error);
        table_begin_row(table, row->number);
        Text cell;
        table_add_cell(table, isfinite(time) ? g_ascii_formatd(cell.text, sizeof cell.text, "%.12e", time)
                                             : scanner_cell(row, 0));
        for (guint i = 1; i < row->extent; i++)
            table_add_cell(table, scanner_cell(row, i));
    }
    if (row->error == NULL)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&row->error));
    return FALSE;
}

gboolean scope_read(Table *table, GBytes *text, Progress *progress, GError **error)
{
    g_auto(Scanner) row = scanner_start(text, ',');
    table->separator = ',';
    table->headed = TRUE;
    table->comma = COMMA_DECIMAL;
    scanner_next(&row);
    table_add_column(table, _("Time, s"));
    table_widen(table, find_start(&row), &row);
    scanner_next(&row);
    for (guint i = 1; i < table->n_columns; i++) {
        g_free(table->columns[i].unit);
        table->columns[i].unit = cell_unbracketed(scanner_cell(&row, i));
    }
    return read_samples(table, &row, text, progress, error);
}
