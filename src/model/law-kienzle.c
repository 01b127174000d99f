/* Metals and plastics by Kienzle's law: the specific force is kc · a^−mc for a chip a mm thick. The factors
 * from it to torque and thrust are estimates, chosen to agree with tool makers' formulas. */
#include "model/law.h"

#include "model/handbook.h"
#include "model/kinematics.h"
#include "model/regime.h"

static RegimeLimits limits(const Cut *cut)
{
    const double rim = cut->material->cutting_speed / 60 * pow(25 / cut->life, 0.2);
    return metal_limits(cut, speed_for_rim(cut->diameter, rim),
                        steel_feed(cut->diameter) * cut->material->feed_factor);
}

static void prepare(Cut *cut)
{
    cut->factors.chip_share = sin_deg(cut->point_angle / 2);
}

double kienzle_force(const Cut *cut, double feed_per_tooth)
{
    return cut->material->kc * pow(feed_per_tooth * cut->factors.chip_share, -cut->material->mc);
}

static double torque(const Cut *cut, double feed)
{
    return torque_from_work(1.25 * kienzle_force(cut, feed / cut->lips), cut->diameter, feed);
}

static double thrust(const Cut *cut, double feed, double base_torque)
{
    return kienzle_force(cut, feed / cut->lips) * cut->diameter * feed / 2;
}

static Loads peaks(const Cut *cut, double feed, Loads base)
{
    return base;
}

static double lip_force(const Cut *cut, double chip)
{
    return chip > 0 ? kienzle_force(cut, chip) * chip * cut->diameter / 2 : 0;
}

const Law kienzle_law = {limits, prepare, torque, thrust, peaks, same_at_any_depth, lip_force};
