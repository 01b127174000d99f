/* Structural steel: the usual handbook power laws in diameter, feed and tensile strength. */
#include "model/law.h"

#include "model/handbook.h"
#include "model/runout.h"

static RegimeLimits limits(const Cut *cut)
{
    const double feed = steel_feed(cut->diameter);
    return (RegimeLimits){steel_speed(cut->diameter, feed, cut->life, cut->strength), feed, {NAN, NAN}};
}

static void prepare(Cut *cut)
{
    cut->factors = (LoadFactors){.grain = {1, 1}};
}

static Loads peaks(const Cut *cut, double feed, Loads base)
{
    return base;
}

static Loads at_depth(const Cut *cut, double depth)
{
    return (Loads){1, 1};
}

static double lip_force(const Cut *cut, double chip)
{
    return steel_lip_force(&(SteelLip){.diameter = cut->diameter, .strength = cut->strength},
                           cut->shear_angle, chip);
}

const Law steel_law = {limits, prepare, torque_by_power_law, thrust_by_power_law, peaks, at_depth, lip_force};
