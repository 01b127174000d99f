/* A plot on screen, with its read-out, and the actions plot.enlarge, plot.copy, plot.export-figure and
 * plot.export-points. */
#pragma once

#include "app/widgets.h"
#include "draw/catalogue.h"
#include "draw/render.h"

#define SVERLO_TYPE_PLOT_VIEW (sverlo_plot_view_get_type())
G_DECLARE_FINAL_TYPE(SverloPlotView, sverlo_plot_view, SVERLO, PLOT_VIEW, GtkWidget)

/* What the pointer does, besides reading values out. */
typedef enum {
    POINTER_DRAG, /* where the plot allows it: "dragged" (double x, double y, guint gesture) */
    POINTER_SHOW, /* the same before a class: no buttons or focus */
    POINTER_ZOOM, /* a drag pans; Ctrl and the wheel, or + and −, zoom; a double click or 0 shows it all */
    POINTER_SPAN, /* as zoom, but a drag chooses a stretch of x: "span-chosen" (double from, double to) */
    POINTER_NONE, /* a mere picture: no card, buttons or focus */
} PointerUse;

GtkWidget *plot_view_new(PointerUse use);
/* Takes the plot, which may be NULL. The name is an exported file's. Zoom is kept while the axes' titles
 * stay. */
void plot_view_set_plot(SverloPlotView *self, Plot *plot, const char *name);
/* Builds the catalogue's plot of that name, or a notice that there is none. The project may be NULL. */
Plot *plot_named(const char *name, const Operation *operation, const Project *project);
const Plot *plot_view_plot(SverloPlotView *self);
/* Where it was last drawn. */
Frame plot_view_frame(SverloPlotView *self);

/* The palette and the corner follow the window, and a type size of 0 follows the plot's size. */
Look plot_view_look(SverloPlotView *self);
void plot_view_set_look(SverloPlotView *self, Look look);
