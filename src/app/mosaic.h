/* An image as tiles for GTK. Those that are as in the last image are used again, so GTK does not repaint
 * them.
 */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    cairo_surface_t *pixels;
    GPtrArray *tiles; /* of GskRenderNode, row by row */
    GskRenderNode *node;
} Mosaic;

/* It takes the image, which is ARGB32 and whose device scale is a whole number. Any one thread at a time may
 * call it. */
void mosaic_show(Mosaic *mosaic, cairo_surface_t *pixels);
void mosaic_clear(Mosaic *mosaic);
