/* A changing image as tiles for GTK. Those that are as in the last image are used again, so GTK does not
 * repaint them. The tiles are strips, each cut in three: the span in which changes have been seen, and the
 * rest on either side. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    int left, right;
} Span;

typedef struct {
    cairo_surface_t *pixels;
    Span span;
    GPtrArray *tiles; /* of GskRenderNode, strip by strip */
    GskRenderNode *node;
} Mosaic;

/* Whether tiles suit this widget's window. A GPU does not need them, and a fractional scale shows their
 * seams. */
gboolean mosaic_suits(GtkWidget *widget);
/* It takes the image, which is ARGB32 with a whole device scale. An image that is not tiled is one node, and
 * the span begins again after it. Any one thread at a time may call it. */
void mosaic_show(Mosaic *mosaic, cairo_surface_t *pixels, gboolean tiled);
void mosaic_clear(Mosaic *mosaic);
