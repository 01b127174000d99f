/* The auto rules for the tool, the travel, the speed and the feed. */
#include "study/operation/stages.h"

#include "model/handbook.h"
#include "study/operation/steps.h"

#include <string.h>

static void resolve_holes(Evaluation *e)
{
    Operation *in = &e->in;
    const NumberList *positions = in->operation.positions;
    if (in->operation.layout == LAYOUT_AUTO)
        in->operation.layout = positions != NULL ? LAYOUT_LIST : LAYOUT_NONE;
    if (in->operation.count == BLANK_INDEX)
        in->operation.count =
            in->operation.layout == LAYOUT_LIST && positions != NULL ? (int)(positions->count / 2) : 1;
    const Layout layout = in->operation.layout;
    const gboolean patterned = layout == LAYOUT_LIST ? positions != NULL : layout != LAYOUT_NONE;
    e->operation.placed = patterned || !isnan(in->operation.x) || !isnan(in->operation.y) ? YES : NO;
    resolve(&in->operation.x, 0);
    resolve(&in->operation.y, 0);
    resolve(&in->operation.step_y, in->operation.layout == LAYOUT_GRID ? in->operation.step_x : 0);
}

static double usual_point_angle(const Evaluation *e)
{
    if (!has_cone(e->type))
        return 180;
    return !is_steel(e) && e->in.hole.grain == GRAIN_ALONG ? 60 : 118;
}

static void resolve_point(Evaluation *e)
{
    Operation *in = &e->in;
    const double diameter = in->drill.diameter;

    resolve(&in->drill.point_angle, usual_point_angle(e));
    if (is_ring_tool(e))
        in->drill.tip_length = 0;
    else if (has_centre(e->type))
        resolve(&in->drill.tip_length, e->type->centre * diameter);
    else
        resolve(&in->drill.tip_length, diameter / (2 * tan_deg(in->drill.point_angle / 2)));

    e->hole.travel = in->hole.depth;
    if (in->hole.through)
        e->hole.travel += in->drill.tip_length + in->hole.overrun;
    else if (in->hole.depth_to == DEPTH_TO_SHOULDER)
        e->hole.travel += in->drill.tip_length;
    e->hole.shoulder = fmax(0, e->hole.travel - in->drill.tip_length);
}

static void resolve_body(Evaluation *e)
{
    Operation *in = &e->in;
    const double diameter = in->drill.diameter;

    if (in->drill.lips == BLANK_INDEX)
        in->drill.lips = e->type->lips;
    e->angle.usual_helix = usual_helix(diameter);
    if (isnan(in->drill.pitch)) {
        resolve(&in->angle.helix, e->angle.usual_helix);
        in->drill.pitch = pitch_from_helix(diameter, in->angle.helix);
    } else {
        in->angle.helix = helix_from_pitch(diameter, in->drill.pitch);
    }
    resolve(&in->drill.clearance, is_steel(e) ? 12 : 20);
    resolve(&in->drill.web, is_steel(e) ? 0.15 : 0.3);
    resolve(&in->drill.flute_length, usual_flute_length(diameter, e->hole.travel));
    resolve(&in->drill.overhang, in->drill.flute_length + diameter);
    resolve(&in->hole.step_down, diameter);
}

static void find_handbook_limits(Evaluation *e)
{
    const Operation *in = &e->in;
    const double diameter = in->drill.diameter;

    if (is_ring_tool(e)) {
        const gboolean mill = in->drill.type == DRILL_END_MILL;
        e->regime.speed_limit =
            mill ? END_MILL_SPEED : ring_cutter_speed(in->hole.diameter, in->drill.type == DRILL_FLY_CUTTER);
        e->regime.feed_limit = mill ? END_MILL_FEED_RATE / END_MILL_SPEED : RING_CUTTER_FEED;
        leave_absent(e, Q_REGIME_FEED_BAND_LOW, Q_REGIME_FEED_BAND_HIGH, ABSENT_RING_TOOL);
    } else if (is_steel(e)) {
        e->regime.feed_limit = steel_feed(diameter);
        e->regime.speed_limit =
            steel_speed(diameter, e->regime.feed_limit, in->drill.life, in->material.strength);
        leave_absent(e, Q_REGIME_FEED_BAND_LOW, Q_REGIME_FEED_BAND_HIGH, ABSENT_STEEL);
    } else {
        const Range band = wood_feed_band(e->material, e->type, diameter);
        e->regime.feed_band_low = band.least;
        e->regime.feed_band_high = band.most;
        e->regime.feed_limit = wood_feed(band, in->hole.roughness);
        e->regime.speed_limit = in->machine.speed_rule == SPEED_RULE_CHART
                                    ? chart_speed(e->material, e->type, diameter)
                                    : production_speed(diameter);
    }
}

static void resolve_regime(Evaluation *e)
{
    Operation *in = &e->in;
    const gboolean turns_round_hole = is_ring_tool(e) && in->drill.type != DRILL_END_MILL;
    const double rim = PI * (turns_round_hole ? in->hole.diameter : in->drill.diameter);

    resolve(&in->regime.speed, 60000 * in->cut.speed / rim);
    resolve(&in->regime.speed, settable_speed(in, e->regime.speed_limit));
    resolve(&in->cut.speed, rim * in->regime.speed / 60000);

    const double rate_most =
        fmin(in->machine.feed_rate_max, in->drill.type == DRILL_END_MILL ? END_MILL_FEED_RATE : HUGE_VAL);
    resolve(&in->regime.feed, in->cut.feed_per_tooth * in->drill.lips);
    resolve(&in->regime.feed, in->cut.feed_rate / in->regime.speed);
    resolve(&in->regime.feed,
            step_at_most(in->machine.feeds, fmin(e->regime.feed_limit, rate_most / in->regime.speed)));
    resolve(&in->cut.feed_per_tooth, in->regime.feed / in->drill.lips);
    resolve(&in->cut.feed_rate, in->regime.feed * in->regime.speed);
}

void evaluate_inputs(const Operation *operation, Evaluation *out)
{
    Operation *in = &out->in;
    *in = *operation;
    out->typed = operation;
    memset(out->absent, ABSENT_NOT, sizeof out->absent);

    if (depth_is_stock(in))
        in->hole.depth = in->hole.stock;
    out->material = &materials[in->material.id];
    if (in->drill.type == DRILL_AUTO)
        in->drill.type = handbook_drill(out->material, in->hole.grain, in->drill.diameter, in->hole.depth);
    out->type = &drill_types[in->drill.type];

    resolve(&in->machine.change_height, CHANGE_HEIGHT);
    resolve(&in->machine.spin_up, SPIN_UP);
    resolve_holes(out);
    resolve_point(out);
    resolve_body(out);
    find_handbook_limits(out);
    resolve_regime(out);
}
