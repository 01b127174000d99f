/* One sheet of a workbook, gathered cell by cell and then read as any other table is. */
#pragma once

#include "io/table/table.h"

typedef struct {
    guint row, column; /* from 0 */
    guint rows, columns;
} CellRange;

typedef struct {
    const char *wanted; /* a sheet's name; NULL for the first that is shown and has a table */
    guint from;         /* the sheets before this one are passed over */
    GPtrArray *names;   /* of char *: every sheet so far */
    GArray *hidden;     /* of gboolean, likewise */
    guint chosen;
    GArray *cells;
    GString *texts;
    double bytes;      /* what the cells will take as a table */
    guint hidden_rows; /* that have cells */
} Workbook;

/* Notes the next sheet, and tells whether its cells are to be added now. */
gboolean workbook_begin_sheet(Workbook *book, const char *name, gboolean hidden);
/* The same text in every cell of the range. */
gboolean workbook_fill(Workbook *book, CellRange range, const char *text, GError **error);
/* A merged cell stands for each of its rows. */
gboolean workbook_merge(Workbook *book, const GArray *ranges, GError **error);

typedef enum {
    SHOWN_AS_NUMBER,
    SHOWN_AS_PERCENT,
    SHOWN_AS_DATE,
    SHOWN_AS_TIME /* of day; the number is in days */
} NumberLook;

/* A stored number, in a form that no rule of decimal signs can misread. */
Text workbook_number(double value, NumberLook look);

gboolean xlsx_read(Workbook *book, GBytes *content, Progress *progress, GError **error);
gboolean ods_read(Workbook *book, GBytes *content, Progress *progress, GError **error);
gboolean workbook_read(Table *table, GBytes *content, const char *sheet, Progress *progress, GError **error);
