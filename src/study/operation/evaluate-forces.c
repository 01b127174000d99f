#include "study/operation/stages.h"

Edge edge_with(const Evaluation *e, ForcePair pair)
{
    const double thin_chip = is_steel(e) ? materials[MATERIAL_PINE].thin_chip : e->material->thin_chip;
    return (Edge){pair, e->in.drill.edge_radius, e->in.drill.blunting, thin_chip};
}

Edge evaluation_edge(const Evaluation *evaluation)
{
    return edge_with(evaluation, (ForcePair){evaluation->in.edge.k, evaluation->in.edge.p});
}

/* A typed k or p holds at the diameter where it was measured, and follows the table's trend from there. */
static ForcePair material_pair(const Evaluation *e)
{
    const Operation *in = &e->in;
    const ForcePair table = handbook_pair(in->material.id, in->drill.diameter);
    const double scale = in->material.factor / e->material->factor;
    const ForcePair fitted =
        isnan(in->material.fit_diameter) ? table : handbook_pair(in->material.id, in->material.fit_diameter);
    return (ForcePair){isnan(in->material.k) ? table.k * scale : in->material.k * table.k / fitted.k,
                       isnan(in->material.p) ? table.p * scale : in->material.p * table.p / fitted.p};
}

static double wood_torque(const Evaluation *e, ForcePair pair, double feed)
{
    const Edge edge = edge_with(e, pair);
    const double chip = feed / e->in.drill.lips;
    const double work =
        e->force.helix_factor * e->force.type_factor * edge_force(&edge, e->in.regime.force_law, chip) / chip;
    return torque_from_work(work, e->in.drill.diameter, feed);
}

/* Across the grain. A power law, steel's or the user's, takes the place of the handbook's method. */
static Loads base_loads(const Evaluation *e, double feed)
{
    const Operation *in = &e->in;
    const PowerLaw torque = {in->material.torque_coefficient, in->material.torque_diameter_exponent,
                             in->material.torque_feed_exponent};
    const PowerLaw thrust = {in->material.thrust_coefficient, in->material.thrust_diameter_exponent,
                             in->material.thrust_feed_exponent};
    Loads loads;
    loads.torque = isnan(torque.coefficient) ? wood_torque(e, (ForcePair){e->force.k, e->force.p}, feed)
                                             : power_law(torque, in->drill.diameter, feed);
    loads.thrust = isnan(thrust.coefficient) ? wood_thrust(loads.torque, in->drill.diameter)
                                             : power_law(thrust, in->drill.diameter, feed);
    return loads;
}

Loads evaluation_loads_at_feed(const Evaluation *evaluation, double feed)
{
    const Loads base = base_loads(evaluation, feed);
    return (Loads){base.torque * evaluation->force.torque_grain,
                   base.thrust * evaluation->force.thrust_grain};
}

Loads evaluation_loads_at_depth(const Evaluation *evaluation, double depth)
{
    const Operation *in = &evaluation->in;
    const double knee = evaluation->material->knee * in->drill.diameter;
    const double thickness = in->hole.through ? in->hole.depth : HUGE_VAL;
    const double tip = in->drill.tip_length;
    const double share = has_cone(evaluation->type) ? cone_engagement(depth, tip, thickness)
                                                    : cone_engagement(depth, 0, thickness + tip);

    const double reached = fmin(depth, in->hole.depth); /* the peaks are worked at the hole's depth */
    Loads loads = depth > evaluation->motion.slow_from
                      ? evaluation_loads_at_feed(evaluation, evaluation->exit.feed)
                      : (Loads){evaluation->force.torque, evaluation->force.thrust};
    loads.torque *= share * (is_steel(evaluation) ? 1 : depth_factor(TORQUE_DEPTH_LAW, reached, knee));
    loads.thrust *= share * (is_steel(evaluation) ? 1 : depth_factor(THRUST_DEPTH_LAW, reached, knee));
    return loads;
}

static void resolve_power_laws(Evaluation *e)
{
    Operation *in = &e->in;
    if (is_steel(e) || !isnan(in->material.torque_coefficient)) {
        const PowerLaw law = steel_torque_law(in->material.strength);
        resolve(&in->material.torque_coefficient, law.coefficient);
        resolve(&in->material.torque_diameter_exponent, law.diameter_exponent);
        resolve(&in->material.torque_feed_exponent, law.feed_exponent);
    }
    if (is_steel(e) || !isnan(in->material.thrust_coefficient)) {
        const PowerLaw law = steel_thrust_law(in->material.strength);
        resolve(&in->material.thrust_coefficient, law.coefficient);
        resolve(&in->material.thrust_diameter_exponent, law.diameter_exponent);
        resolve(&in->material.thrust_feed_exponent, law.feed_exponent);
    }
}

static void evaluate_wood_factors(Evaluation *e)
{
    Operation *in = &e->in;
    resolve(&in->material.factor, e->material->factor);

    const Edge edge = edge_with(e, material_pair(e));
    const Loads grain = grain_factors(in->hole.grain);
    e->force.k = edge.pair.k;
    e->force.p = edge.pair.p;
    e->force.blunting_factor = edge_blunting_factor(&edge);
    e->force.lip_force = edge_force(&edge, in->regime.force_law, in->cut.feed_per_tooth);
    e->force.helix_factor =
        isnan(e->type->pass_depth) ? helix_factor(in->angle.helix, e->angle.usual_helix) : 1;
    e->force.type_factor = e->type->force_factor;
    e->force.torque_measured = wood_torque(e, measured_pair(in->material.factor), in->regime.feed);
    e->force.depth_ratio = fmax(1, in->hole.depth / (e->material->knee * in->drill.diameter));
    e->force.torque_grain = grain.torque;
    e->force.thrust_grain = grain.thrust;
}

void evaluate_forces(Evaluation *e)
{
    const Operation *in = &e->in;
    if (is_ring_tool(e)) {
        leave_absent(e, Q_FORCE_K, Q_FORCE_MOTOR_POWER, ABSENT_RING_TOOL);
        return;
    }

    resolve_power_laws(e);
    if (is_steel(e)) {
        leave_absent(e, Q_FORCE_K, Q_FORCE_DEPTH_RATIO, ABSENT_STEEL);
        e->force.torque_grain = e->force.thrust_grain = 1;
    } else {
        evaluate_wood_factors(e);
    }

    const Loads base = base_loads(e, in->regime.feed);
    e->force.torque_base = base.torque;
    e->force.torque_peak = e->force.torque = base.torque * e->force.torque_grain;
    e->force.thrust_peak = e->force.thrust = base.thrust * e->force.thrust_grain;
    if (!is_steel(e)) {
        e->force.torque_peak = fmax(base.torque, e->force.torque_measured) * e->force.torque_grain *
                               depth_factor(TORQUE_DEPTH_LAW, e->force.depth_ratio, 1);
        e->force.thrust_peak *= depth_factor(THRUST_DEPTH_LAW, e->force.depth_ratio, 1);
    }
    e->force.work = e->force.torque / torque_from_work(1, in->drill.diameter, in->regime.feed);
    e->force.tangential = tangential_force(e->force.torque, in->drill.diameter);
    e->force.power = spindle_power(e->force.torque, in->regime.speed);
    e->force.motor_power = spindle_power(e->force.torque_peak, in->regime.speed) / in->machine.efficiency;
}
