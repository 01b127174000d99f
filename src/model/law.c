#include "model/law.h"

double torque_by_power_law(const Cut *cut, double feed)
{
    return power_law(cut->torque_law, cut->diameter, feed);
}

double thrust_by_power_law(const Cut *cut, double feed, double torque)
{
    return power_law(cut->thrust_law, cut->diameter, feed);
}

static const Law *named_law(const Cut *cut)
{
    switch (cut->material->law) {
    case LAW_STEEL:
        return &steel_law;
    case LAW_WOOD:
        break;
    }
    return &handbook_law;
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

Loads cut_base_loads(const Cut *cut, double feed)
{
    const double torque = cut->law.torque(cut, feed);
    return (Loads){torque, cut->law.thrust(cut, feed, torque)};
}

Loads cut_loads(const Cut *cut, double feed)
{
    return loads_times(cut_base_loads(cut, feed), cut->factors.grain);
}
