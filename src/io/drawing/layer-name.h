/* What a layer's name says of its holes, as CAM programs name them: V_Bohr1_12_5 (woodWOP), drill z12p5
 * (Thermwood), D5_0_DEPTH12_5. Sverlo's own are like the last: OP2_D8_0_DEPTH30_0_LEFT. */
#pragma once

#include "study/operation/evaluation.h"

typedef struct {
    double depth; /* in the drawing's unit; NAN if it gives none */
    gboolean through;
    Face face;
    gboolean outline;   /* it is named as a part's border */
    gboolean elsewhere; /* its holes are sideways or from the back, in a way that a plan does not fix */
} LayerMeaning;

LayerMeaning layer_meaning(const char *name);
char *layer_name_for(guint number, const Evaluation *evaluation);
char *layer_name_for_outline(double thickness);

/* A position in a face, on a drawing whose edges are folded out against the stock; and back. */
Point fold_out(Face face, const Stock *stock, Point position);
Point fold_in(Face face, const Stock *stock, Point drawn);
