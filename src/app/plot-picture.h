/* A plot's pixels. They are drawn on other threads, so that a page's plots and GTK's layout share the cores.
 */
#pragma once

#include "draw/render.h"

#include <gtk/gtk.h>

typedef struct PlotPicture PlotPicture;

typedef struct {
    int width, height, scale;
    Look look;
    GdkRGBA paper;  /* what the plot is drawn on; it may be clear */
    gboolean draft; /* edges get fewer samples, which is faster and cannot be seen while they move */
    gboolean tiled; /* see mosaic.h */
} PictureForm;

/* Starts the threads and has them load their fonts, while the window is being built. */
void plot_pictures_prepare(void);
PlotPicture *plot_picture_new(void);
/* Has the plot drawn, unless it already is in this form. The plot must stay as it is until it is forgotten.
 */
void plot_picture_start(PlotPicture *picture, const Plot *plot, PictureForm form);
void plot_picture_forget(PlotPicture *picture);
/* For what was last started. Also gives where the axes lie. */
GskRenderNode *plot_picture_wait(PlotPicture *picture, Frame *frame);
void plot_picture_free(PlotPicture *picture);
