#include "model/forces.h"

#include "model/maths.h"

#include <stddef.h>

/* Glebov & Martinon 2016, table 1, interpolated in logarithms. Held below its first row the table
 * would break every thin drill, so there the pair falls with the diameter. */
ForcePair handbook_pair(MaterialId material, double diameter)
{
    const ForceRow *below = NULL, *above = NULL;
    for (size_t i = 0; i < N_FORCE_ROWS && above == NULL; i++) {
        if (force_rows[i].material != material)
            continue;
        if (force_rows[i].diameter <= diameter)
            below = &force_rows[i];
        else
            above = &force_rows[i];
    }

    if (below != NULL && above != NULL) {
        const double share = log(diameter / below->diameter) / log(above->diameter / below->diameter);
        return (ForcePair){below->k * pow(above->k / below->k, share),
                           below->p * pow(above->p / below->p, share)};
    }
    if (below != NULL)
        return (ForcePair){below->k, below->p};
    if (above != NULL)
        return (ForcePair){above->k * diameter / above->diameter, above->p * diameter / above->diameter};

    const ForcePair pine = handbook_pair(MATERIAL_PINE, diameter);
    return (ForcePair){pine.k * materials[material].factor, pine.p * materials[material].factor};
}

/* M = 60 + 675 Sz N·cm for a 25.4 mm drill in spruce: Glebov & Martinon 2016, 1.3, equation 14. */
ForcePair measured_pair(double factor)
{
    return (ForcePair){41.85 * factor, 3.72 * factor};
}

/* Going from 22° to 30° saves 20 to 30 % of the torque: Glebov & Martinon 2016, 2.6. */
double helix_factor(double helix, double usual_helix)
{
    return pow(0.75, (clamp(helix, 15, 35) - usual_helix) / 8);
}

/* McMillin & Woodson 1972, in southern pine. */
Loads grain_factors(Grain grain)
{
    return grain == GRAIN_ALONG ? (Loads){1.27, 0.71} : (Loads){1, 1};
}

/* An estimate. A quarter of the thrust is the chisel edge's, which a pilot as wide as the web takes away. */
Loads pilot_factors(double pilot, double diameter, double web)
{
    const double share = pilot / diameter;
    return (Loads){1 - square(share), (1 - share) * (1 - 0.25 * fmin(1, share / web))};
}

double torque_from_work(double work, double diameter, double feed)
{
    return work * square(diameter) * feed / 8000;
}

double work_from_torque(double torque, double diameter, double feed)
{
    return torque / torque_from_work(1, diameter, feed);
}

double hole_energy(double work, double diameter, double depth)
{
    return work * PI * square(diameter) * depth / 4000;
}

double tangential_force(double torque, double diameter)
{
    return 4000 * torque / diameter;
}

/* Glebov & Martinon 2016, 1.2, equation 13. */
double wood_thrust(double torque, double diameter)
{
    return (0.25 + 0.07 * diameter) * tangential_force(torque, diameter);
}

double spindle_power(double torque, double speed)
{
    return torque * PI * speed / 30000;
}

double power_law(PowerLaw law, double diameter, double feed)
{
    return law.coefficient * pow(diameter, law.diameter_exponent) * pow(feed, law.feed_exponent);
}

PowerLaw steel_torque_law(double strength)
{
    return (PowerLaw){0.345 * pow(strength / 750, 0.75), 2, 0.8};
}

PowerLaw steel_thrust_law(double strength)
{
    return (PowerLaw){680 * pow(strength / 750, 0.75), 1, 0.7};
}

double depth_factor(DepthLaw law, double depth, double knee)
{
    return pow(depth / knee, depth <= knee ? law.shallow : law.deep);
}

double cone_engagement(double depth, double cone, double thickness)
{
    if (cone <= 0)
        return depth <= thickness ? 1 : 0;
    return square(clamp(depth / cone, 0, 1)) - square(clamp((depth - thickness) / cone, 0, 1));
}

double packing_factor(double depth, double critical_depth)
{
    return exp(fmax(0, depth - critical_depth) / (0.5 * critical_depth));
}

/* Goodchild, in Glebov & Martinon 2016, table 2, which adds the elements one by one. */
Loads element_share(int wood, Element element)
{
    const ElementTrial *rows = &element_trials[(ptrdiff_t)wood * N_ELEMENTS];
    const ElementTrial none = {0}, *whole = &rows[ELEMENT_LIPS];
    const ElementTrial *without = element == ELEMENT_CENTRE ? &none : &rows[element - 1];
    return (Loads){(rows[element].torque - without->torque) / whole->torque,
                   (rows[element].thrust - without->thrust) / whole->thrust};
}
