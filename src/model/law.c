#include "model/law.h"
#include <stddef.h>

double torque_by_power_law(const Cut *cut, double feed)
{
    return power_law(cut->torque_law, cut->diameter, feed);
}

double thrust_by_power_law(const Cut *cut, double feed, double torque)
{
    return power_law(cut->thrust_law, cut->diameter, feed);
}

Loads same_at_any_depth(const Cut *cut, double depth)
{
    return (Loads){1, 1};
}

static const Law *named_law(const Cut *cut)
{
    switch (cut->material->law) {
    case LAW_STEEL:
        return &steel_law;
    case LAW_KIENZLE:
        return &kienzle_law;
    case LAW_WOOD:
        break;
    }
    /* A k or a p of the user's own is a pair for the handbook's formulas. */
    const bool own_pair = !isnan(cut->own.pair.k) || !isnan(cut->own.pair.p);
    return cut->method == METHOD_WORKSHOP && !own_pair ? &workshop_law : &handbook_law;
}

Law law_for(const Cut *cut)
{
    Law law = *named_law(cut);
    if (cut->own_torque)
        law.torque = torque_by_power_law;
    if (cut->own_thrust)
        law.thrust = thrust_by_power_law;
    return law;
}

void cut_prepare(Cut *cut)
{
    cut->factors =
        (LoadFactors){.grain = {1, 1}, .pilot = pilot_factors(cut->pilot, cut->diameter, cut->web)};
    if (cut->law.prepare != NULL)
        cut->law.prepare(cut);
}

Loads cut_base_loads(const Cut *cut, double feed)
{
    const double torque = cut->law.torque(cut, feed);
    return (Loads){torque, cut->law.thrust(cut, feed, torque)};
}

Loads cut_loads(const Cut *cut, double feed)
{
    return loads_times(loads_times(cut_base_loads(cut, feed), cut->factors.grain), cut->factors.pilot);
}

double cut_work(const Cut *cut, double feed)
{
    return work_from_torque(cut->law.torque(cut, feed) * cut->factors.grain.torque, cut->diameter, feed);
}
