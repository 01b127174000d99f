/* The force on one millimetre of a cutting edge, after Glebov's paper on cutting theory.
 * Chip thicknesses are in mm, forces in N/mm. */
#pragma once

#include "model/reference.h"
#define USUAL_THIN_CHIP 0.1 /* where the thin-chip law begins, unless the material says otherwise */

typedef enum {
    EDGE_STRAIGHT, /* p + k · chip */
    EDGE_THIN_CHIP /* which bends down towards a vanishing chip */
} EdgeLaw;

typedef struct {
    double k; /* the chip's pressure on the rake face, MPa */
    double p; /* the force that a chip of no thickness would need, N/mm */
} ForcePair;

typedef struct {
    ForcePair pair;
    double radius;    /* when sharp, µm */
    double blunting;  /* its growth, µm */
    double thin_chip; /* where the thin-chip law begins, mm */
} Edge;

double edge_blunting_factor(const Edge *edge);
double edge_blunting_factor_bershadsky(const Edge *edge);

double edge_force(const Edge *edge, EdgeLaw law, double chip);
double edge_force_bershadsky(const Edge *edge, double chip);
double edge_flank_force(const Edge *edge);
/* The chip that takes this force under the thin-chip law; NAN below the force of a vanishing chip. */
double edge_chip_for_force(const Edge *edge, double force);
