/* A plot's pixels. They are drawn on other threads, so that a page's plots and GTK's layout share the cores.
 */
#pragma once

#include "draw/render.h"

#include <gtk/gtk.h>

typedef struct PlotPicture PlotPicture;

typedef struct {
    int width, height, scale;
    Look look;
} PictureForm;

/* Starts the threads and has them load their fonts, while the window is being built. */
void plot_pictures_prepare(void);
/* The plot must stay as it is until the picture has been waited for, or freed. */
PlotPicture *plot_picture_start(const Plot *plot, PictureForm form);
gboolean plot_picture_has_form(const PlotPicture *picture, PictureForm form);
/* Also gives where the axes lie. */
GskRenderNode *plot_picture_wait(PlotPicture *picture, Frame *frame);
void plot_picture_free(PlotPicture *picture);
