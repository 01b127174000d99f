/* What a cell is, by its look: a number, a unit, or a heading that names a quantity. */
#pragma once

#include "io/table/table.h"

/* With or without a unit, in either decimal sign. */
gboolean cell_is_number(const char *cell);
/* Whether it could be the part before or after a decimal comma. */
gboolean cell_is_whole(const char *cell);
/* A time of day, with or without a date, in seconds; NAN for anything else. */
double cell_clock(const char *cell);
/* The cell without the brackets that a unit may stand in. */
char *cell_unbracketed(const char *cell);
gboolean cell_is_unit(const char *cell);
/* As people mark that there is nothing. */
gboolean cell_is_dash(const char *cell);

/* As instruments and spreadsheets mark a reading that is missing: "NaN", "-Inf", "#N/A", or a dash. */
gboolean cell_is_gap(const char *cell);
/* But for letter case and spacing. */
gboolean names_match(const char *a, const char *b);

/* Takes "Diameter D, mm", "Depth (in)" or "torque_Nm" apart. */
TableColumn column_from_heading(const char *heading);
/* A unit picks among the forms of an input: a feed in mm/min is the feed rate. */
void column_follow_unit(TableColumn *column);
void column_clear(TableColumn *column);
