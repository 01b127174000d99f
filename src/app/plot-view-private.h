/* What plot-view.c, plot-pointer.c and plot-actions.c share. */
#pragma once

#include "app/plot-picture.h"
#include "app/plot-view.h"

struct _SverloPlotView {
    GtkWidget parent;
    GtkWidget *buttons;
    GtkMenuButton *menu_button;
    GMenuModel *menu;
    PointerUse use;

    /* An enlarged view is a second widget that shows its origin's plot. A plain one is its own origin. */
    SverloPlotView *origin, *enlarged;
    Plot *plot;
    char *name;
    Look look;
    gboolean zoomed;
    Range whole_x, whole_y; /* the axes' ranges before zooming */

    PlotPicture *picture; /* while it is mapped; the read-out moves over it */
    gboolean shown;       /* the picture has been in a frame */
    gboolean moving;      /* it changes from frame to frame, and is drawn as a draft */
    guint rest;           /* the timer that ends that */
    Frame frame;
    Point pointer; /* NAN when it is elsewhere */
    Frame grabbed; /* the frame as a drag began */
    Point grabbed_at;
    gboolean dragging;
    guint gesture;
};

void plot_view_redraw(SverloPlotView *self);
/* Puts these in place of the axes' ranges; NULL shows it all. */
void plot_view_zoom_to(SverloPlotView *self, const Frame *frame);
void plot_view_shrink(SverloPlotView *self);

void plot_pointer_attach(SverloPlotView *self);
void plot_actions_install(GtkWidgetClass *class);
