/* The one table reader: CSV and TSV as spreadsheets save them, workbooks, and the logs of instruments.
 * It finds the encoding, the separator, the headings and their units. Cells stay text until they are asked
 * for. */
#pragma once

#include "io/format/format.h"
#include "study/base/progress.h"
#include "study/quantities/quantity.h"

enum {
    TABLE_MEGABYTES_MOST = FILE_MEGABYTES_MOST,
    TABLE_COLUMNS_MOST = 2000
};

typedef struct {
    char *heading;       /* as written; "Column 3" where there is none */
    char *name;          /* the heading without its unit */
    char *unit;          /* as written in the heading or the row of units; "" if there is none */
    QuantityId quantity; /* the one that the heading names, or Q_NONE */
} TableColumn;

typedef struct {
    size_t n_rows, n_columns; /* of data; each is at least 1 */
    TableColumn *columns;
    gboolean headed; /* FALSE if the first row is data already */
    CommaRule comma;
    FileFormat format;
    GPtrArray *sheets; /* of char *: a workbook's names for them; else empty */
    guint sheet;       /* the one that was read */
    gboolean logged;   /* it is in a form that only an instrument writes */
    const char *encoding;
    char separator;
    char *title; /* the first of the rows above the headings, or NULL */
    /* Sentences on a guessed code page, and on title and comment rows passed over; or NULL. Show them. */
    char *remarks;
    GPtrArray *asides; /* of char *: the first of those rows, each as one text */
    GArray *pauses;    /* of double: two times within each pause between a log's segments, one at each end */
    /* It was put together from channels that have their own times, so its empty cells and the order of its
     * rows are no fault of the file's. */
    gboolean merged;
    struct TableCells *cells;
} Table;

Table *table_parse(GBytes *content, Progress *progress, GError **error);
/* The sheet of a workbook is a name or a number from 1; NULL is the first that is shown and has a table. */
Table *table_parse_sheet(GBytes *content, const char *sheet, Progress *progress, GError **error);
/* An error names the file. */
Table *table_load(const char *path, const char *sheet, Progress *progress, GError **error);
void table_free(Table *table);

/* Valid UTF-8, unquoted and trimmed; "" for an empty cell. Rows and columns count from 0. */
const char *table_cell(const Table *table, size_t row, size_t column);
/* The row's number as a spreadsheet shows it. */
size_t table_row_number(const Table *table, size_t row);
/* Puts "Row 7, column “Depth”: " before the message. */
void table_prefix_error(const Table *table, size_t row, size_t column, GError **error);

/* By heading or name in any letter case, by any name of its quantity, or by number from 1.
 * The error lists the columns that there are. */
gboolean table_find_column(const Table *table, const char *name, size_t *column, GError **error);
/* The factor that turns the column's numbers into this unit: 1 if it names none. */
gboolean table_column_scale(const Table *table, size_t column, Unit unit, double *scale, GError **error);

gboolean table_column_is_clock(const Table *table, size_t column);
/* A whole column, for g_free. An empty cell or a gap such as "NaN" gives NAN; any other that is no number is
 * an error that names it. The numbers are converted to the unit; with UNIT_NONE they stay in the column's
 * own. Times of day become seconds since the first. */
double *table_numbers(const Table *table, size_t column, Unit unit, Progress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)
