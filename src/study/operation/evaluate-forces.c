#include "study/operation/stages.h"

Edge evaluation_edge(const Evaluation *evaluation)
{
    Edge edge = evaluation->cutting.edge;
    edge.pair = (ForcePair){evaluation->in.edge.k, evaluation->in.edge.p};
    return edge;
}

Loads evaluation_loads_at_feed(const Evaluation *evaluation, double feed)
{
    return cut_loads(&evaluation->cutting, feed);
}

Loads evaluation_loads_at_depth(const Evaluation *evaluation, double depth)
{
    const Operation *in = &evaluation->in;
    const Cut *cut = &evaluation->cutting;
    const double thickness = in->hole.through ? in->hole.depth : HUGE_VAL;
    const double tip = in->drill.tip_length;
    const double share = has_cone(evaluation->type) ? cone_engagement(depth, tip, thickness)
                                                    : cone_engagement(depth, 0, thickness + tip);

    const double reached = fmin(depth, in->hole.depth); /* the peaks are worked at the hole's depth */
    const Loads nominal = depth > evaluation->motion.slow_from
                              ? cut_loads(cut, evaluation->exit.feed)
                              : (Loads){evaluation->force.torque, evaluation->force.thrust};
    return loads_times(nominal, loads_times((Loads){share, share}, cut->law.at_depth(cut, reached)));
}

static void note_wood_factors(Evaluation *e)
{
    const Cut *cut = &e->cutting;
    e->force.k = cut->edge.pair.k;
    e->force.p = cut->edge.pair.p;
    e->force.blunting_factor = edge_blunting_factor(&cut->edge);
    e->force.lip_force = edge_force(&cut->edge, cut_edge_law(cut), e->in.cut.feed_per_tooth);
    e->force.helix_factor = cut->factors.helix;
    e->force.type_factor = cut->factors.type;
    e->force.torque_measured = cut_measured_torque(cut, e->in.regime.feed);
    e->force.depth_ratio = cut->factors.depth_ratio;
    leave_absent(e, ABSENT_NOT_METAL);
    if (isnan(e->limits.band.least))
        leave_absent(e, ABSENT_MAKER);
}

/* The steps of the working that only one law has. */
static void note_law_factors(Evaluation *e)
{
    const Cut *cut = &e->cutting;
    if (by_workshop_law(e)) {
        e->force.density_ratio = cut->factors.density_ratio;
        e->force.wear_factor = workshop_wear_factor(cut, e->in.regime.feed);
    } else {
        leave_absent(e, ABSENT_NOT_WORKSHOP_LAW);
    }
    if (e->material->law == LAW_KIENZLE) {
        e->force.kc1 = e->material->kc;
        e->force.mc = e->material->mc;
        e->force.kc = kienzle_force(cut, e->in.cut.feed_per_tooth);
    } else {
        leave_absent(e, ABSENT_NOT_KIENZLE);
    }
}

void evaluate_forces(Evaluation *e)
{
    const Operation *in = &e->in;
    Cut *cut = &e->cutting;
    cut_prepare(cut);
    note_law_factors(e);
    if (is_wood(e))
        note_wood_factors(e);
    else
        leave_absent(e, ABSENT_NOT_WOOD);

    const Loads base = cut_base_loads(cut, in->regime.feed);
    const Loads solid = loads_times(base, cut->factors.grain),
                nominal = loads_times(solid, cut->factors.pilot);
    const Loads peak = loads_times(cut->law.peaks(cut, in->regime.feed, base), cut->factors.pilot);
    e->force.torque_pilot = cut->factors.pilot.torque;
    e->force.thrust_pilot = cut->factors.pilot.thrust;
    e->force.thrust_base = base.thrust;
    e->force.torque_grain = cut->factors.grain.torque;
    e->force.thrust_grain = cut->factors.grain.thrust;
    e->force.torque_base = base.torque;
    e->force.torque = nominal.torque;
    e->force.thrust = nominal.thrust;
    e->force.torque_peak = peak.torque;
    e->force.thrust_peak = peak.thrust;
    e->force.work = work_from_torque(solid.torque, in->drill.diameter, in->regime.feed);
    e->force.tangential = tangential_force(nominal.torque, in->drill.diameter);
    e->force.power = spindle_power(nominal.torque, in->regime.speed);
    e->force.motor_power = spindle_power(peak.torque, in->regime.speed) / in->machine.efficiency;
}
