/* How a plot is to be drawn. */
#pragma once

#include "draw/plot.h"

typedef struct {
    Palette palette;
    double type_size;     /* in the surface's units; lines and symbols grow with it */
    QuantityId highlight; /* the input whose dimension stands out; 0 for none */
    gboolean hide_main;   /* so that a class can predict the curve */
    double corner;        /* the width to leave free at the top right, for buttons */
    gboolean untitled;    /* the title is left to a caption */
} Look;
