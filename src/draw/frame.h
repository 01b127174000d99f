/* Where a plot's values fell on the surface. */
#pragma once

#include "draw/typeset.h"
#include "model/maths.h"

typedef struct {
    Box area;
    Range x, y; /* from the left, and from the bottom: the greater end is first on an inverted axis */
    gboolean log_x, log_y;
    guint dropped_labels; /* those that found no room */
    Box room;             /* that a drawing is centred in */
} Frame;

Point frame_to_surface(const Frame *frame, Point value);
Point frame_to_value(const Frame *frame, Point surface);
gboolean box_contains(Box box, Point point);
