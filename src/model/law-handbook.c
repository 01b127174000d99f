/* Wood and boards by the handbook: K = k + p/Sz, from Glebov & Martinon 2016, table 1. */
#include "model/law.h"

#include "model/regime.h"

/* A typed k or p holds at the diameter where it was measured, and follows the table's trend from there. */
static ForcePair material_pair(const Cut *cut)
{
    const OwnFigures *own = &cut->own;
    const ForcePair table = handbook_pair(cut->material_id, cut->diameter);
    const double scale = own->factor / cut->material->factor;
    const ForcePair there =
        isnan(own->pair_diameter) ? table : handbook_pair(cut->material_id, own->pair_diameter);
    return (ForcePair){isnan(own->pair.k) ? table.k * scale : own->pair.k * table.k / there.k,
                       isnan(own->pair.p) ? table.p * scale : own->pair.p * table.p / there.p};
}

void wood_prepare(Cut *cut)
{
    cut->factors.helix = isnan(cut->type->pass_depth) ? helix_factor(cut->helix, cut->usual_helix) : 1;
    cut->factors.type = cut->type->force_factor;
    cut->factors.grain = grain_factors(cut->grain);
    cut->factors.depth_ratio = fmax(1, cut->depth / (cut->material->knee * cut->diameter));
}

static void prepare(Cut *cut)
{
    wood_prepare(cut);
    cut->edge.pair = material_pair(cut);
    cut->factors.measured = measured_pair(cut->own.factor);
}

EdgeLaw cut_edge_law(const Cut *cut)
{
    return cut->method == METHOD_THIN_CHIP ? EDGE_THIN_CHIP : EDGE_STRAIGHT;
}

static double torque_with(const Cut *cut, const Edge *edge, double feed)
{
    const double chip = feed / cut->lips;
    const double work =
        cut->factors.helix * cut->factors.type * edge_force(edge, cut_edge_law(cut), chip) / chip;
    return torque_from_work(work, cut->diameter, feed);
}

static double torque(const Cut *cut, double feed)
{
    return torque_with(cut, &cut->edge, feed);
}

double cut_measured_torque(const Cut *cut, double feed)
{
    Edge edge = cut->edge;
    edge.pair = cut->factors.measured;
    return torque_with(cut, &edge, feed);
}

static double thrust(const Cut *cut, double feed, double base_torque)
{
    return wood_thrust(base_torque, cut->diameter);
}

/* The table is far under what was measured on large drills, so Goodchild's line is the least peak. */
Loads wood_peaks(const Cut *cut, double feed, Loads base)
{
    const double ratio = cut->factors.depth_ratio;
    base.torque = fmax(base.torque, cut_measured_torque(cut, feed));
    return loads_times(
        loads_times(base, cut->factors.grain),
        (Loads){depth_factor(TORQUE_DEPTH_LAW, ratio, 1), depth_factor(THRUST_DEPTH_LAW, ratio, 1)});
}

Loads wood_at_depth(const Cut *cut, double depth)
{
    const double knee = cut->material->knee * cut->diameter;
    return (Loads){depth_factor(TORQUE_DEPTH_LAW, depth, knee), depth_factor(THRUST_DEPTH_LAW, depth, knee)};
}

double wood_lip_force(const Cut *cut, double chip)
{
    return chip > 0 ? edge_force(&cut->edge, cut_edge_law(cut), chip) * cut->diameter / 2 : 0;
}

const Law handbook_law = {wood_limits, prepare, torque, thrust, wood_peaks, wood_at_depth, wood_lip_force};
