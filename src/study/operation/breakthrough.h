/* The spindle's motion as the point leaves the stock: m x″ = c (v₀ t − x) + P (x/l)² − b (x′ − v₀). */
#pragma once

#include "model/exit.h"

#include <glib.h>

/* The greatest speed over the feed rate until the cone is out; NAN if the solver fails.
 * A trace, if given, receives Points of the cone's emerged length, mm, and the speed, mm/min. */
double breakthrough_surge(const Exit *exit, GArray *trace);
