/* The one renderer: any plot, on any Cairo surface. */
#pragma once

#include "draw/frame.h"
#include "draw/look.h"

/* Draws no background. The frame's area is empty if there was a notice, or no room. */
Frame render_plot(cairo_t *cr, const Plot *plot, Box box, const Look *look);

/* The read-out as markup, and the value that it tells of: a series' point within reach of the pointer, or
 * else the curve's value at the pointer's x. */
char *readout_at(const Plot *plot, const Frame *frame, Point pointer, double reach, Point *value);
/* Marks that value, and writes the read-out beside it. */
void render_readout(cairo_t *cr, const Plot *plot, const Frame *frame, Point pointer, const Look *look);
