/* Chip flow, the peck plan that follows from it, and the time that the plan takes. */
#include "study/operation/stages.h"

void resolve_packing_law(Evaluation *e)
{
    Operation *in = &e->in;
    const PackingLaw built_in = packing_law(e->material->kind);
    resolve(&in->material.depth_coefficient, built_in.coefficient);
    resolve(&in->material.depth_exponent, built_in.load_exponent);
    resolve(&in->material.moisture_exponent, built_in.moisture_exponent);
    resolve(&in->material.depth_scatter, built_in.scatter);
    e->packing =
        (PackingLaw){in->material.depth_coefficient, in->material.depth_exponent,
                     in->material.moisture_exponent, in->material.depth_scatter, built_in.safe_share};
}

void evaluate_chips(Evaluation *e)
{
    const Operation *in = &e->in;
    const double diameter = in->drill.diameter;

    e->chip.room = flute_room(in->drill.web);
    e->chip.feed_limit = chip_feed_limit(diameter, in->drill.web, in->angle.helix);
    e->chip.load = in->cut.feed_per_tooth / e->chip.feed_limit;
    e->chip.inflow = chip_inflow(diameter, in->cut.feed_per_tooth, in->regime.speed);
    e->chip.capacity = e->chip.inflow / e->chip.load;

    if (has_pass_depth(e)) {
        e->chip.safe_depth = e->type->pass_depth * diameter + in->drill.tip_length;
        e->chip.critical_depth = e->chip.safe_depth / PASS_SAFE_SHARE;
    } else {
        e->chip.critical_depth =
            diameter * critical_depth_ratio(&e->packing, e->chip.load, in->material.moisture);
        e->chip.safe_depth = fmin(e->packing.safe_share * e->chip.critical_depth, e->limits.pass_most);
    }
    e->chip.briquette = briquette_length(e->hole.travel, e->chip.critical_depth);
}

static PeckPlan resolve_plan(Evaluation *e)
{
    Operation *in = &e->in;
    const double travel = e->hole.travel;
    const gboolean both_auto = isnan(in->peck.first) && isnan(in->peck.next);

    resolve(&in->peck.first, fmax(PECK_LEAST, is_ring_tool(e) ? travel : e->chip.safe_depth));
    resolve(&in->peck.next, fmax(PECK_LEAST, in->peck.ratio * in->peck.first));
    if (is_milled(e))
        return e->ring.layers;
    if (!in->peck.allowed || is_ring_tool(e))
        return plan_one_pass(travel);
    return plan_pecks(travel, in->peck.first, in->peck.next, in->peck.shrink, both_auto);
}

static void evaluate_ring(Evaluation *e)
{
    const Operation *in = &e->in;
    if (!is_ring_tool(e)) {
        leave_absent(e, ABSENT_NOT_RING_TOOL);
        return;
    }
    e->ring = ring_path(&(RingCut){in->hole.diameter, in->drill.diameter,
                                   in->hole.through ? in->hole.depth : HUGE_VAL, e->hole.travel,
                                   in->hole.step_down, in->peck.retract});
    e->hole.path_radius = e->ring.radius;
    e->hole.path_length = ring_path_length(&e->ring);
    if (!is_milled(e))
        leave_one_absent(e, Q_HOLE_PATH_LENGTH, ABSENT_NOT_RING_TOOL);
    else if (e->ring.layers.count == 0)
        leave_one_absent(e, Q_HOLE_PATH_LENGTH, ABSENT_TOO_MANY_PECKS);
}

void evaluate_cycle(Evaluation *e)
{
    const Operation *in = &e->in;
    const gboolean slowed = in->exit.slow && in->hole.through && e->exit.feed < in->regime.feed;

    evaluate_ring(e);
    e->motion = (Cycle){
        .plan = resolve_plan(e),
        .retract = in->peck.retract,
        .reentry = in->peck.reentry,
        .dwell = in->peck.dwell,
        .feed_rate = in->cut.feed_rate,
        .rapid = in->machine.rapid,
        .break_every = isnan(in->peck.break_every) || is_ring_tool(e) ? 0 : in->peck.break_every,
        .slow_from = slowed ? in->hole.depth - EXIT_LEAD : HUGE_VAL,
        .slow_rate = slowed ? e->exit.feed * in->regime.speed : in->cut.feed_rate,
    };

    const double breaks = cycle_breaks(&e->motion);
    if (e->motion.plan.count + breaks > PECKS_MOST)
        e->motion.plan.count = 0;
    e->peck.count = e->motion.plan.count;
    e->peck.breaks = (int)fmin(breaks, PECKS_MOST);
    if (e->peck.count == 0) {
        leave_absent(e, ABSENT_TOO_MANY_PECKS);
    } else {
        const gboolean milled = is_milled(e);
        e->cycle.time = milled ? 60 * e->hole.path_length / in->cut.feed_rate : cycle_time(&e->motion);
        e->cycle.rate = 3600 / e->cycle.time;
        const double return_time =
            in->peck.dwell + 60 * (e->hole.travel + in->peck.retract) / in->machine.rapid;
        resolve(&e->in.view.progress, milled ? 100 : 100 * (1 - return_time / e->cycle.time));
    }
    e->cycle.energy = hole_energy(e->force.work * e->force.torque_pilot, in->drill.diameter, in->hole.depth) /
                      in->machine.efficiency;
}
