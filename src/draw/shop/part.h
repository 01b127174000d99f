/* The part: its stock to scale with the edges folded out, and every hole with its operation's number. */
#pragma once

#include "draw/plot.h"
#include "study/part/setups.h"

typedef struct {
    gboolean live;   /* the selected operation stands out */
    int hole;        /* and this one of its holes; or −1 */
    gboolean held;   /* the window is given, and does not follow the holes */
    gboolean zoomed; /* it shows a piece of the part, with no dimensions */
    Extent window;
    const GArray *path; /* as part_path gives it; or NULL */
} PartView;

void draw_part(Plot *plot, const Project *project, const PartView *view);
/* Of Point, on the drawing: the tool's way through the selected operation's set-up. */
GArray *part_path(const Project *project);
/* One set-up as it lies on the machine, dimensioned from its origin. */
Plot *plot_setup(const Project *project, guint index);
/* The height of that drawing over its width. */
double setup_proportion(const Project *project, const Setup *setup);
