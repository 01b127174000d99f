/* Lip runout and axis drift. */
#include "study/operation/stages.h"

#include "study/base/roots.h"

SteelLip evaluation_steel_lip(const Evaluation *evaluation)
{
    const Operation *in = &evaluation->in;
    return (SteelLip){in->drill.diameter, in->drill.point_angle, in->drill.web, in->material.strength,
                      in->runout.shear_angle};
}

DriftSetup evaluation_drift(const Evaluation *evaluation)
{
    const Operation *in = &evaluation->in;
    return (DriftSetup){in->drift.guide == GUIDE_BUSH, in->drift.jig,
                        evaluation->drift.side_force,  pushed_thrust(evaluation, evaluation->force.thrust),
                        evaluation->strength.inertia,  in->drill.overhang,
                        in->drift.setup_factor};
}

static double lip_force(const Evaluation *e, LipForce which)
{
    return e->cutting.law.lip_force(&e->cutting,
                                    lip_feed(which, e->in.cut.feed_per_tooth, e->in.runout.value));
}

static void evaluate_runout(Evaluation *e)
{
    const Operation *in = &e->in;

    e->runout.mode = runout_mode(in->cut.feed_per_tooth, in->runout.value);
    e->runout.kind = runout_case(in->cut.feed_per_tooth, in->runout.class);
    if (has_strength(e)) {
        const SteelLip lip = evaluation_steel_lip(e);
        e->cutting.shear_angle = e->runout.angle = lip_shear_angle(&lip, in->runout.radius);
    } else {
        leave_absent(e, ABSENT_NO_STRENGTH);
    }
    e->runout.force_sym = lip_force(e, LIP_SYM);
    e->runout.force_max = lip_force(e, LIP_MAX);
    e->runout.force_min = lip_force(e, LIP_MIN);
    if (isnan(e->runout.force_sym))
        leave_absent(e, ABSENT_SHEAR_ANGLE);
}

/* From −1 with no drift to 1 where the drill buckles, and 0 at the tolerance. */
static double drift_excess(double depth, gconstpointer evaluation)
{
    const Evaluation *e = evaluation;
    const DriftSetup setup = evaluation_drift(e);
    const double drift = drift_at(&setup, depth).total;
    return isnan(drift) ? 1 : (drift - e->in.drift.tolerance) / (drift + e->in.drift.tolerance);
}

static void find_tolerance_depth(Evaluation *e)
{
    if (isnan(e->in.drift.tolerance))
        leave_one_absent(e, Q_DRIFT_TOLERANCE_DEPTH, ABSENT_NO_TOLERANCE);
    else if (e->drift.total <= e->in.drift.tolerance)
        leave_one_absent(e, Q_DRIFT_TOLERANCE_DEPTH, ABSENT_WITHIN_TOLERANCE);
    else
        e->drift.tolerance_depth =
            drift_excess(0, e) < 0 ? find_root(drift_excess, e, 0, e->in.hole.depth, 1e-6 * e->in.hole.depth)
                                   : 0;
}

static void evaluate_drift(Evaluation *e)
{
    const Operation *in = &e->in;
    e->drift.step = has_centre(e->type) ? 0
                                        : lip_step(in->drill.diameter, in->drill.point_angle,
                                                   in->drift.asymmetry, in->drift.lip_shift);
    e->drift.side_force = side_force(in->drill.lips, e->drift.step, e->force.work, in->cut.feed_per_tooth);

    const DriftSetup setup = evaluation_drift(e);
    const Drift drift = drift_at(&setup, in->hole.depth);
    e->drift.free_length = drift.free_length;
    e->drift.buckling = drift.buckling;
    e->drift.geometric = drift.geometric;
    e->drift.plate = drift.plate;
    e->drift.elastic = drift.elastic;
    e->drift.total = drift.total;

    explain(e, Q_DRIFT_ELASTIC, drift.elastic, ABSENT_BUCKLED);
    explain(e, Q_DRIFT_TOTAL, drift.total, ABSENT_BUCKLED);
}

void evaluate_accuracy(Evaluation *e)
{
    evaluate_runout(e);
    evaluate_drift(e);
    if (e->in.drill.lips == 2)
        find_tolerance_depth(e);
    else
        leave_absent(e, ABSENT_NOT_TWO_LIPS);
}
