/* One row of a hole list as an operation. */
#pragma once

#include "io/import/hole-list.h"

typedef struct {
    const Table *table;
    const HoleColumn *columns;
    const double *scales; /* by column, as in NumberRule */
    int units_column;     /* or −1 */
    double length_factor; /* as the list states it, outside its headings; or 0 */
    int foreign_column;   /* one that is headed with a unit other than mm, where none is headed mm; or −1 */
    gboolean all_have_units; /* every column of lengths has its unit in its heading */
    const HoleDefaults *defaults;
    GArray *materials;           /* of LibraryEntry: the user's own, which a cell may name */
    gboolean callouts;           /* the column of diameters gives depths too */
    GPtrArray *notes, *problems; /* of sentences, to add to */
    gboolean exported;           /* it is Sverlo's own table of results, where auto values are filled in */
} RowReader;

/* FALSE if it has added to the problems. */
gboolean hole_row_read(const RowReader *reader, size_t row, Operation *operation);
