/* The unit of a list's lengths, where a heading does not give it: people state it in a title, in a note above
 * or below the rows, or in a column of its own. Each factor turns such a length into mm, and 0 is none
 * stated. */
#pragma once

#include "io/table/table.h"

/* What a text says, such as "All dimensions in inches" or "Units: cm". "3 inch shelf" says nothing.
 * NAN if it names two units, or speaks of inches without saying that the list is in them. */
double stated_length_factor(const char *text);
gboolean column_is_of_units(const TableColumn *column);
/* Whether its heading speaks of the whole list, as "Units: inches" does, and "Length (in)" does not. */
gboolean column_states_units(const TableColumn *column);
/* A cell of a column of units: a unit of length, a unit of counting, or nothing. Anything else is refused. */
gboolean cell_length_factor(const char *cell, double *factor, GError **error);
/* Takes a further statement, and refuses one that contradicts the earlier ones. */
gboolean length_factor_merge(double *factor, const char *text, GError **error);
