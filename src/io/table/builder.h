/* What the readers of each format fill a table with. */
#pragma once

#include "io/table/scanner.h"
#include "io/table/table.h"

typedef struct {
    guint number;     /* in the file */
    guint first_cell; /* its cells run to the next row's first */
} TableRow;

/* Compact, as a log may have millions of rows. */
struct TableCells {
    GString *text;  /* each cell ended by a NUL */
    GArray *starts; /* of guint */
    GArray *rows;   /* of TableRow */
};

void table_add_row(Table *table, const Scanner *row);
/* An empty row with this number, and the next cell of the last row. */
void table_begin_row(Table *table, guint number);
void table_add_cell(Table *table, const char *text);
void table_add_column(Table *table, const char *heading);
/* Adds columns, named by the row's cells or by number, until there are this many. */
void table_widen(Table *table, size_t n_columns, const Scanner *headings);
/* Reads the next row, and tells the progress now and then. FALSE at the end, or with row->error set. */
gboolean table_next_row(Scanner *row, GBytes *text, Progress *progress);
gboolean table_refuse_long_row(const Table *table, const Scanner *row, GError **error);

/* With no separator, it is found. */
gboolean csv_read(Table *table, GBytes *text, char separator, Progress *progress, GError **error);
/* An oscilloscope's file that counts its samples, and gives their start and increment in its heading. */
gboolean scope_is(GBytes *text);
gboolean scope_read(Table *table, GBytes *text, Progress *progress, GError **error);
/* What a serial monitor shows: each line has the time of day, an arrow and the readings. */
gboolean serial_is(GBytes *text);
gboolean serial_read(Table *table, GBytes *text, Progress *progress, GError **error);
gboolean lvm_is(GBytes *text);
gboolean lvm_read(Table *table, GBytes *text, Progress *progress, GError **error);
