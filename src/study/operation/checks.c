#include "study/operation/checks.h"

#include "model/handbook.h"
#include "model/regime.h"
#include "study/operation/positions.h"
#include "study/operation/steps.h"

static FindingSet when(bool holds, FindingId id)
{
    return holds ? FINDING_BIT(id) : 0;
}

static bool off_steps(const NumberList *steps, double value)
{
    for (size_t i = 0; steps != NULL && i < steps->count; i++)
        if (fabs(value - steps->values[i]) <= 1e-6 * value)
            return false;
    return steps != NULL;
}

double overspeed_from(const Evaluation *evaluation)
{
    const Evaluation *e = evaluation;
    const bool large = !is_ring_tool(e) && e->in.drill.diameter >= OVERSPEED_DIAMETER_LEAST;
    return large && is_wood(e) && by_workshop_method(e) ? dangerous_speed(e->type, e->regime.speed_limit)
                                                        : HUGE_VAL;
}

/* What is both a finding and a limit of the best regime. A comparison with a missing value is false. */
static FindingSet shared_limits(const Evaluation *e)
{
    const Operation *in = &e->in;
    const double speed = in->regime.speed;
    const bool drilled = !is_ring_tool(e);
    return when(exceeds(e->force.torque_peak, e->strength.torque), FINDING_DRILL_STRENGTH) |
           when(exceeds(in->machine.speed_min, speed) || exceeds(speed, in->machine.speed_max) ||
                    off_steps(in->machine.speeds, speed),
                FINDING_MACHINE_SPEED) |
           when(exceeds(in->cut.feed_rate, in->machine.feed_rate_max) ||
                    off_steps(in->machine.feeds, in->regime.feed),
                FINDING_MACHINE_FEED) |
           when(exceeds(e->force.motor_power, in->machine.power), FINDING_MACHINE_POWER) |
           when(exceeds(pushed_thrust(e, e->force.thrust_peak), in->machine.thrust_max),
                FINDING_MACHINE_THRUST) |
           when(exceeds(speed, overspeed_from(e)), FINDING_OVERSPEED) |
           when(e->motion.plan.count == 0, FINDING_TOO_MANY_PECKS) |
           when(drilled && exceeds(in->regime.feed, e->regime.feed_limit), FINDING_ROUGHNESS) |
           when(drilled && exceeds(e->limits.chip_least, in->cut.feed_per_tooth), FINDING_THIN_CHIP);
}

double highest_allowed_speed(const Evaluation *evaluation)
{
    const double lowest = step_at_least(evaluation->in.machine.speeds, evaluation->in.machine.speed_min);
    return isfinite(lowest) ? fmax(evaluation->regime.speed_usual, lowest) : evaluation->regime.speed_usual;
}

FindingSet limits_broken(const Evaluation *evaluation)
{
    const Evaluation *e = evaluation;
    return shared_limits(e) | when(exceeds(e->in.regime.speed, highest_allowed_speed(e)), FINDING_BURN) |
           when(exceeds(pushed_thrust(e, e->force.thrust_peak), e->strength.buckling / 2),
                FINDING_DRILL_BUCKLING) |
           when(exceeds(CLEARANCE_LEAST, e->angle.clearance_inner), FINDING_CLEARANCE) |
           when(!e->in.peck.allowed && exceeds(e->hole.travel, e->chip.safe_depth), FINDING_CHIP_PACKING);
}

/* The margin is for a feed that a table rounded. */
static gboolean is_beyond(double value, const NumberList *measured)
{
    const Range range = measured != NULL ? number_list_range(measured) : (Range){value, value};
    return value < 0.995 * range.least || value > 1.005 * range.most;
}

gboolean is_extrapolated(const Evaluation *evaluation, Extrapolation way)
{
    const Operation *in = &evaluation->in;
    const DrillType *type = evaluation->type;
    const double diameter = in->drill.diameter;
    if (is_ring_tool(evaluation))
        return way == BEYOND_RING;
    if (!is_wood(evaluation) && way != BEYOND_MEASURED_DIAMETERS && way != BEYOND_MEASURED_FEEDS)
        return FALSE;

    switch (way) {
    case BEYOND_FORCE_TABLE:
        return diameter < 5 || diameter > (by_workshop_law(evaluation) ? 26 : 25);
    case BEYOND_SIZES:
        return diameter < type->diameter_min || diameter > type->diameter_max;
    case BEYOND_DEPTH:
        return exceeds(in->hole.depth, 5 * diameter);
    case BEYOND_GRAIN:
        return evaluation->material->kind == KIND_SOLID_WOOD && type->grain != GRAIN_ANY &&
               type->grain != in->hole.grain;
    case BEYOND_MOISTURE:
        return in->material.moisture < MOISTURE_DRY || in->material.moisture > MOISTURE_WET;
    case BEYOND_TRIALS:
        return evaluation->motion.plan.count > 1 && (diameter < 3 || diameter > 9);
    case BEYOND_MEASURED_DIAMETERS:
        return is_beyond(diameter, in->material.measured_diameters);
    case BEYOND_MEASURED_FEEDS:
        return is_beyond(in->cut.feed_per_tooth, in->material.measured_feeds);
    case BEYOND_MEASURED_MOISTURES:
        return is_beyond(in->material.moisture, in->material.measured_moistures);
    case BEYOND_RING:
    case N_EXTRAPOLATIONS:
        break;
    }
    return FALSE;
}

static FindingSet material_findings(const Evaluation *e)
{
    const Operation *in = &e->in;
    const MaterialTrait traits = e->material->traits;
    const bool drilled = !is_ring_tool(e);
    const bool centre_lost =
        has_centre(e->type) && exceeds(in->hole.pilot, PILOT_FOR_CENTRE_MOST * in->drill.diameter);
    return when(!can_cut(e->type, e->material) || centre_lost, FINDING_WRONG_DRILL) |
           when((traits & TRAIT_FACED) && in->hole.through && e->type->head != HEAD_THROUGH,
                FINDING_EXIT_CHIPPING) |
           when((traits & TRAIT_GRABS) && drilled && (in->hole.through || in->hole.pilot > 0),
                FINDING_GRABBING) |
           when((traits & TRAIT_FLUID) && by_workshop_method(e) && !in->machine.coolant, FINDING_FLUID);
}

static FindingSet part_findings(const Evaluation *e)
{
    return when(face_lacks_stock(&e->in) || holes_leave_face(e), FINDING_OUTSIDE_PART) |
           when(e->in.part.clash != 0, FINDING_TOOL_CLASH) | when(e->in.part.overlap != 0, FINDING_OVERLAP);
}

FindingSet findings_present(const Evaluation *evaluation)
{
    const Evaluation *e = evaluation;
    const Operation *in = &e->in;
    const double travel = e->hole.travel, advance = longest_advance(&e->motion.plan);
    const bool drilled = !is_ring_tool(e), jams = exceeds(advance, JAM_RATIO * e->chip.critical_depth);
    /* Where no feed is slow enough, asking for a slow exit does not give one. */
    const bool slowed = in->exit.slow && e->absent[Q_EXIT_FEED] != ABSENT_NO_EXIT_FEED;

    bool outside = false;
    for (Extrapolation way = 0; way < N_EXTRAPOLATIONS; way++)
        outside = outside || is_extrapolated(e, way);

    return shared_limits(e) | material_findings(e) | part_findings(e) |
           when(!in->hole.through && !isnan(in->hole.stock) && !exceeds(in->hole.stock, travel),
                FINDING_BREAKS_THROUGH) |
           when(exceeds(travel, in->drill.flute_length - in->drill.diameter / 2) ||
                    exceeds(travel, in->drill.overhang),
                FINDING_FLUTE_LENGTH) |
           when(e->angle.clearance_inner <= 0, FINDING_CLEARANCE) |
           when(pushed_thrust(e, e->force.thrust_peak) >= e->strength.buckling ||
                    pushed_thrust(e, e->force.thrust) >= e->drift.buckling,
                FINDING_DRILL_BUCKLING) |
           when(jams, FINDING_CHIP_JAM) | when(exceeds(advance, e->chip.safe_depth), FINDING_CHIP_PACKING) |
           when(!is_milled(e) && exceeds(in->regime.speed, e->regime.speed_limit), FINDING_BURN) |
           when(e->drift.total > in->drift.tolerance, FINDING_DRIFT_TOLERANCE) |
           when(in->hole.through && !slowed && e->exit.softness > EXIT_SOFTNESS_MOST, FINDING_EXIT_SURGE) |
           when(e->runout.mode == CUT_ONE_SIDED && (!is_wood(e) || !isnan(e->typed->runout.value)),
                FINDING_ONE_LIP) |
           when(drilled && is_wood(e) && in->drill.diameter > LARGEST_DRILL, FINDING_LARGE_HOLE) |
           when(drilled && exceeds(in->hole.depth, 10 * in->drill.diameter), FINDING_DEEP_HOLE) |
           when(outside, FINDING_OUTSIDE_DATA);
}

FindingSet errors_present(const Evaluation *evaluation)
{
    return findings_of_severity(findings_present(evaluation), SEVERITY_ERROR);
}
