/* What the columns of a hole list mean. */
#pragma once

#include "io/table/table.h"

typedef struct {
    QuantityId input; /* or Q_NONE */
    /* Where the heading can mean two things, they. The list is refused until the user has chosen. */
    gboolean undecided;
    QuantityId meanings[2];
    gboolean
        unknown; /* its heading means nothing here, and the user has not said that it is to be left out */
} HoleColumn;

/* One for each column, by its heading. For g_free. */
HoleColumn *hole_columns_guess(const Table *table);
/* Whether any of its cells is a drawing's note that gives a depth too. */
gboolean column_has_callouts(const Table *table, size_t column);
/* The first column that gives this input; −1 if none does. */
int hole_columns_find(const Table *table, const HoleColumn *columns, QuantityId input);
/* Refuses columns that cannot be read rightly: undecided ones, two of one meaning, or a unit that is unknown.
 */
gboolean hole_columns_check(const Table *table, const HoleColumn *columns, GError **error);
