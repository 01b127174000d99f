/* A short way through many holes. */
#pragma once

#include "model/maths.h"

#include <glib.h>

/* Both take an array of Point, and the place that the tool comes from. */
double tour_length(const GArray *points, Point start);
/* The order is left as it is unless a shorter one is found. */
void tour_shorten(GArray *points, Point start);
