/* Wood and boards by a law that is fitted to the published measurements, all of them at 25.4 mm. The
 * exponents of diameter and feed are Amalitsky's (Glebov & Martinon 2016, 1.2), and force is proportional
 * to density (Curti 2021). The terms in the lips, in small diameters and in wear are estimates. */
#include "model/law.h"

#include "model/regime.h"

#define PINE_DENSITY 505.0

static void prepare(Cut *cut)
{
    LoadFactors *factors = &cut->factors;
    wood_prepare(cut);
    const double ratio = cut->density / PINE_DENSITY * (cut->own.factor / cut->material->factor);
    factors->density_ratio = ratio;
    /* Goodchild's line in spruce, brought to the density of pine. */
    factors->measured = cut->edge.pair = (ForcePair){47.5 * ratio, 4.22 * ratio};

    const double common = ratio * factors->helix * factors->type;
    const double size = log(cut->diameter), lips = log(cut->lips / 2.0), small = fmin(0, size - log(5));
    factors->scale = (Loads){0.0563 * common * exp(1.28 * size + 0.45 * lips + 0.72 * small),
                             15.8 * common * exp(1.05 * size + 0.7 * lips)};
}

double workshop_wear_factor(const Cut *cut, double feed)
{
    if (cut->edge.blunting == 0)
        return 1;
    Edge edge = cut->edge;
    edge.pair = measured_pair(1);
    const double chip = feed / cut->lips;
    return edge_force(&edge, EDGE_STRAIGHT, chip) / (edge.pair.p + edge.pair.k * chip);
}

static double torque(const Cut *cut, double feed)
{
    return cut->factors.scale.torque * pow(feed, 0.55) * workshop_wear_factor(cut, feed);
}

static double thrust(const Cut *cut, double feed, double base_torque)
{
    return cut->factors.scale.thrust * pow(feed, 0.3) * workshop_wear_factor(cut, feed);
}

const Law workshop_law = {wood_limits, prepare, torque, thrust, wood_peaks, wood_at_depth, wood_lip_force};
