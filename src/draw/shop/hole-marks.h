/* How holes and stock are drawn, on the part's drawing and on a set-up's. */
#pragma once

#include "draw/plot.h"

typedef enum {
    HOLE_THROUGH,
    HOLE_BLIND,
    HOLE_HIDDEN, /* blind, from the far side */
    N_HOLE_LOOKS
} HoleLook;

/* One series for each look, in this ink. Named ones stand in the legend. */
void add_hole_looks(Plot *plot, Ink ink, gboolean named, gboolean loose, Series *looks[N_HOLE_LOOKS]);
/* "4 × Ø8 ↧12", as markup. */
Text hole_callout(const Evaluation *evaluation, guint count);
void add_centre_cross(Series *lines, Point centre, double radius);
/* A face of the stock, in its material's colour. */
void add_face(Plot *plot, Extent face, const Evaluation *evaluation, gboolean loose);
/* Two named arrows, from the origin to these points. */
void add_origin(Plot *plot, Point across, Point up, const char *across_name, const char *up_name,
                gboolean loose);
