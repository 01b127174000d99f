#include "model/edge.h"

#include "model/maths.h"

/* Glebov, equation 4. */
double edge_blunting_factor(const Edge *edge)
{
    return 1 + (1 + 0.1 * edge->pair.k / edge->pair.p) * edge->blunting / (edge->radius + 50);
}

double edge_blunting_factor_bershadsky(const Edge *edge)
{
    return 1 + 0.2 * edge->blunting / edge->radius;
}

static double thick_chip_force(const Edge *edge, double chip)
{
    return edge_blunting_factor(edge) * edge->pair.p + edge->pair.k * chip;
}

/* The thin-chip parabola has its top at thin_chip, and reaches zero this far to either side. */
static double parabola_half_width(const Edge *edge)
{
    return (edge->radius + edge->blunting) / 1000 + edge->thin_chip;
}

/* Glebov, equation 2, for any thickness at which thin chips begin. */
double edge_force(const Edge *edge, EdgeLaw law, double chip)
{
    if (law == EDGE_STRAIGHT || chip >= edge->thin_chip)
        return thick_chip_force(edge, chip);
    return thick_chip_force(edge, edge->thin_chip) *
           (1 - square((chip - edge->thin_chip) / parabola_half_width(edge)));
}

/* Glebov, equation 1. */
double edge_force_bershadsky(const Edge *edge, double chip)
{
    if (chip >= edge->thin_chip)
        return thick_chip_force(edge, chip);
    return lerp(0.2 * edge->pair.p, thick_chip_force(edge, edge->thin_chip), chip / edge->thin_chip);
}

/* Glebov, equation 3 with 4: wear loads the flank. */
double edge_flank_force(const Edge *edge)
{
    return (edge->pair.p + 0.1 * edge->pair.k) * (edge->radius + edge->blunting) / (edge->radius + 50);
}

double edge_chip_for_force(const Edge *edge, double force)
{
    const double top = thick_chip_force(edge, edge->thin_chip);
    if (force >= top)
        return edge->thin_chip + (force - top) / edge->pair.k;
    const double chip = edge->thin_chip - parabola_half_width(edge) * sqrt(1 - force / top);
    return chip >= 0 ? chip : NAN;
}
