/* The one renderer: any plot, on any Cairo surface. */
#pragma once

#include "draw/plot.h"
#include "draw/typeset.h"

typedef struct {
    Palette palette;
    double type_size;     /* in the surface's units; lines and symbols grow with it */
    QuantityId highlight; /* the input whose dimension stands out; 0 for none */
    gboolean hide_main;   /* so that a class can predict the curve */
    double corner;        /* the width to leave free at the top right, for buttons */
} Look;

/* Where a plot's values fell on the surface. */
typedef struct {
    Box area;
    Range x, y; /* from the left, and from the bottom: the greater end is first on an inverted axis */
    gboolean log_x, log_y;
    guint dropped_labels; /* those that found no room */
} Frame;

/* Draws no background. The frame's area is empty if there was a notice, or no room. */
Frame render_plot(cairo_t *cr, const Plot *plot, Box box, const Look *look);

Point frame_to_surface(const Frame *frame, Point value);
Point frame_to_value(const Frame *frame, Point surface);
gboolean box_contains(Box box, Point point);

/* The read-out as markup, and the value that it tells of: a series' point within reach of the pointer, or
 * else the curve's value at the pointer's x. */
char *readout_at(const Plot *plot, const Frame *frame, Point pointer, double reach, Point *value);
/* Marks that value, and writes the read-out beside it. */
void render_readout(cairo_t *cr, const Plot *plot, const Frame *frame, Point pointer, const Look *look);
