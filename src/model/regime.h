/* The speeds and feeds that a cut starts from, and the highest that it may have. */
#pragma once

#include "model/law.h"

#define OVERSPEED_DIAMETER_LEAST 15.0 /* mm */

/* Of one speed and one feed, with no range above them. */
RegimeLimits limits_at(double speed, double feed, double diameter);
/* By the chart, the production rule or a maker's table. */
RegimeLimits wood_limits(const Cut *cut);
/* From a metal's speed and feed in a shallow hole, with a drill of high-speed steel. */
RegimeLimits metal_limits(const Cut *cut, double speed, double feed);
/* Puts a drill's own catalogue figures in place. Either may be NAN. */
void limits_take_rating(RegimeLimits *limits, double speed, double feed, int lips);

/* The row of the maker's table that holds for this cut; NULL if none does. */
const MakerRow *maker_row(const Cut *cut);
/* The drill that a factory would bore this hole with; DRILL_AUTO if the maker's table has none for it. */
DrillTypeId maker_drill(double diameter, double depth, bool through);
bool takes_board_speed(const Cut *cut);
/* The speed over which a large drill for wood may burst or tear loose. */
double dangerous_speed(const DrillType *type, double speed_most);
