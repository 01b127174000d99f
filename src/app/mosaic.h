/* An image as tiles for GTK. Those that are as in the last image are used again, so GTK does not repaint
 * them.
 */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    cairo_surface_t *pixels;
    gboolean tiled;
    GPtrArray *tiles; /* of GskRenderNode, row by row */
    GskRenderNode *node;
} Mosaic;

/* Whether tiles suit this widget's window. A GPU does not need them, and a fractional scale shows their
 * seams. */
gboolean mosaic_suits(GtkWidget *widget);
/* It takes the image, which is ARGB32 with a whole device scale. If it is not tiled, it is one tile. Any one
 * thread at a time may call it. */
void mosaic_show(Mosaic *mosaic, cairo_surface_t *pixels, gboolean tiled);
void mosaic_clear(Mosaic *mosaic);
