/* Works out from a table's first rows how it is laid out. */
#pragma once

#include "io/table/scanner.h"

typedef struct {
    char separator;
    guint heading_row, unit_row; /* their numbers; 0 for none */
    guint first_row;             /* any other before this one is a title */
} TableLayout;

/* With no separator, it is found. */
TableLayout layout_detect(GBytes *text, char separator);
/* "# a remark" is one; a row that starts with "#8 screw" is not. */
gboolean row_is_comment(const Scanner *row);
