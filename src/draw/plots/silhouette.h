/* A tool seen from the side. Its own coordinates run along the axis from the tip, and across it. */
#pragma once

#include "draw/plots/figure.h"

#define SILHOUETTE_TIP_ROW 0.9 /* ems from the tool up to the tip's dimension */

typedef struct {
    const DrillType *type;
    int lips;
    double diameter; /* over everything: for a fly cutter or a plug cutter, the hole's */
    double blade;    /* the width of the ring that those two cut */
    double tip, pitch;
    double web;     /* over the diameter */
    double working; /* the length of the working part, as drawn */
    double length;  /* with the shank, as drawn */
    double shank;   /* its diameter */
    double cut_at;  /* where a length is left out of the drawing; 0 if none is */
    double turn;    /* about the axis, degrees; at 0 the first lip is at the top */
    double packed;  /* the length of flute that is packed with chips */
    Ink packed_ink;
    Point origin;     /* of the tip on the drawing */
    gboolean upright; /* with the point down; else it is to the left */
    gboolean loose;   /* it may run off the drawing */
} Silhouette;

/* Lying at the origin. A working part of more than this many diameters is shortened. */
Silhouette silhouette_of(const Evaluation *evaluation, double longest);
void silhouette_draw(Plot *plot, const Silhouette *tool);
/* The diameter, the working length and the point, for a tool that is lying. */
void silhouette_dimension(Plot *plot, const Silhouette *tool, const Evaluation *evaluation);

/* In ems, from the tool down to the working length's dimension. */
double silhouette_length_row(const Silhouette *tool);

/* Whether helical flutes run along its working part. */
gboolean silhouette_is_twisted(const Silhouette *tool);
/* A boring machine's drill, whose shank is 10 mm thick and has a flat and a screw to set its length. */
gboolean silhouette_has_flat(const Silhouette *tool);
Point silhouette_point(const Silhouette *tool, double along, double across);
/* Where the flute ahead of a lip is at this place along the axis, in degrees from the top towards the viewer.
 */
Range silhouette_flute(const Silhouette *tool, int lip, double along);

/* The parts, for silhouette_draw. */
Style silhouette_style(const Silhouette *tool, Ink fill, gboolean round);
void silhouette_draw_flutes(Plot *plot, const Silhouette *tool);
void silhouette_draw_head(Plot *plot, const Silhouette *tool);
/* From the tip to where a head without flutes meets its stem. */
double silhouette_head_length(const Silhouette *tool);
