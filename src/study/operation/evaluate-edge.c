/* The cutting edge, the finish in milling, and the wear that a size allows. */
#include "study/operation/stages.h"

#include "model/milling.h"

static void evaluate_edge_forces(Evaluation *e)
{
    Operation *in = &e->in;
    resolve(&in->edge.k, e->force.k);
    resolve(&in->edge.p, e->force.p);
    resolve(&in->edge.chip, in->cut.feed_per_tooth);
    if (isnan(in->edge.k) || isnan(in->edge.p)) {
        leave_absent(e, ABSENT_NO_PAIR);
        return;
    }

    const Edge edge = evaluation_edge(e);
    e->edge.blunting_factor = edge_blunting_factor(&edge);
    e->edge.blunting_factor_old = edge_blunting_factor_bershadsky(&edge);
    e->edge.force = edge_force(&edge, EDGE_THIN_CHIP, in->edge.chip);
    e->edge.flank_force = edge_flank_force(&edge);
    e->edge.rake_force = e->edge.force - e->edge.flank_force;
    e->edge.chip_for_force = edge_chip_for_force(&edge, in->edge.given_force);
    explain(e, Q_EDGE_CHIP_FOR_FORCE, e->edge.chip_for_force,
            isnan(in->edge.given_force) ? ABSENT_NO_FORCE : ABSENT_SMALL_FORCE);
}

static void evaluate_milling(Evaluation *e)
{
    const Operation *in = &e->in;
    const double diameter = in->mill.diameter, feed = in->mill.feed_per_tooth, limit = in->mill.cusp_limit;
    const double half = cusp_half_width(diameter, limit);

    e->mill.cusp = cusp_height(diameter, feed, in->mill.radius_error);
    e->mill.cusp_old = cusp_height_old_rule(diameter, feed);
    e->mill.feed_max = greatest_feed_for_cusp(diameter, limit, in->mill.radius_error);
    e->mill.error_max = greatest_error_for_cusp(diameter, limit, feed);
    e->mill.jointing = jointing_allowance(in->mill.land, in->mill.wedge, in->mill.rake);

    explain(e, Q_MILL_CUSP, e->mill.cusp, ABSENT_CUTTER_TOO_SMALL);
    explain(e, Q_MILL_FEED_MAX, e->mill.feed_max,
            isnan(half) ? ABSENT_CUTTER_TOO_SMALL : ABSENT_ERROR_OVER_LIMIT);
    explain(e, Q_MILL_ERROR_MAX, e->mill.error_max,
            isnan(half)   ? ABSENT_CUTTER_TOO_SMALL
            : feed < half ? ABSENT_ONE_TOOTH_HOLDS
                          : ABSENT_NOTHING_HOLDS);
    explain(e, Q_MILL_JOINTING, e->mill.jointing, ABSENT_WEDGE_AND_RAKE);
}

static void evaluate_life(Evaluation *e)
{
    const Operation *in = &e->in;
    e->life.tolerance = standard_tolerance(in->life.grade, in->life.size);
    e->life.recession = edge_recession(in->life.clearance, in->life.wedge);

    const double spare = e->life.tolerance - in->life.scatter;
    e->life.edge_radius_max =
        greatest_edge_radius(spare, e->life.recession, in->life.residual, in->drill.edge_radius);
    explain(e, Q_LIFE_EDGE_RADIUS_MAX, e->life.edge_radius_max,
            spare < 0 ? ABSENT_SCATTER : ABSENT_NO_RECESSION);
}

void evaluate_edge(Evaluation *e)
{
    evaluate_edge_forces(e);
    evaluate_milling(e);
    evaluate_life(e);
}
