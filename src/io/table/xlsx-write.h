/* A workbook of one sheet, whose first row is its headings. */
#pragma once

#include <glib.h>

typedef struct {
    GString *xml;
    guint row, column; /* of the next cell, from 0 */
    gboolean too_long; /* a text was more than a cell can hold */
} SheetWriter;

/* A text is never a formula. A number is written with a decimal point; "" leaves the cell empty. */
void sheet_add_text(SheetWriter *sheet, const char *text);
void sheet_add_number(SheetWriter *sheet, const char *number);
void sheet_end_row(SheetWriter *sheet);
GBytes *sheet_pack(const SheetWriter *sheet, GError **error);
