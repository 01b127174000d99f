/* Structural steel: the usual handbook power laws in diameter, feed and tensile strength. */
#include "model/law.h"

#include "model/handbook.h"
#include "model/regime.h"
#include "model/runout.h"
#include <stddef.h>

static RegimeLimits limits(const Cut *cut)
{
    /* Soft steels drill no faster, whatever the power law says. */
    const double strength = cut->method == METHOD_WORKSHOP ? fmax(cut->strength, 650) : cut->strength;
    const double feed = steel_feed(cut->diameter);
    return metal_limits(cut, steel_speed(cut->diameter, feed, cut->life, strength), feed);
}

/* The law of thrust is under most tool makers' formulas. */
static Loads peaks(const Cut *cut, double feed, Loads base)
{
    const bool raised = cut->method == METHOD_WORKSHOP && !cut->own_thrust;
    return (Loads){base.torque, base.thrust * (raised ? 1.33 : 1)};
}

static double lip_force(const Cut *cut, double chip)
{
    return steel_lip_force(&(SteelLip){.diameter = cut->diameter, .strength = cut->strength},
                           cut->shear_angle, chip);
}

const Law steel_law = {limits,   NULL, torque_by_power_law, thrust_by_power_law, peaks, same_at_any_depth,
                       lip_force};
