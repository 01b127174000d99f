/* The auto rules for the tool, the travel, the speed and the feed. */
#include "study/operation/stages.h"

#include "model/handbook.h"
#include "model/kinematics.h"
#include "model/regime.h"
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

static void resolve_point(Evaluation *e)
{
    Operation *in = &e->in;
    const double diameter = in->drill.diameter;

    resolve(&in->drill.point_angle, usual_point_angle(e->type, e->material, in->hole.grain));
    resolve(&in->drill.tip_length, usual_tip_length(e->type, diameter, in->drill.point_angle));
    if (is_ring_tool(e))
        in->drill.tip_length = 0;

    e->hole.travel = in->hole.through ? through_travel(in->hole.depth, in->drill.tip_length, in->hole.overrun)
                                      : blind_travel(in->hole.depth, in->drill.tip_length,
                                                     in->hole.depth_to == DEPTH_TO_TIP);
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
    resolve(&in->drill.clearance, usual_clearance(e->material));
    resolve(&in->drill.web, usual_web(e->material));
    resolve(&in->drill.flute_length, usual_flute_length(diameter, e->hole.travel));
    resolve(&in->drill.overhang, in->drill.flute_length + diameter);
    resolve(&in->hole.step_down, diameter);
    resolve(&in->runout.value, class_runout(in->runout.class));
}

static void resolve_power_law(double *coefficient, double *of_diameter, double *of_feed, PowerLaw usual)
{
    resolve(coefficient, usual.coefficient);
    resolve(of_diameter, usual.diameter_exponent);
    resolve(of_feed, usual.feed_exponent);
}

/* Steel has power laws of its own, and lends its exponents to a user's law that gives none. */
static void resolve_material(Evaluation *e)
{
    Operation *in = &e->in;
    resolve(&in->material.factor, e->material->factor);
    if (isnan(in->material.density) || e->material->kind != KIND_SOLID_WOOD)
        in->material.density = e->material->density;
    if (has_strength(e) || !isnan(in->material.torque_coefficient))
        resolve_power_law(&in->material.torque_coefficient, &in->material.torque_diameter_exponent,
                          &in->material.torque_feed_exponent, steel_torque_law(in->material.strength));
    if (has_strength(e) || !isnan(in->material.thrust_coefficient))
        resolve_power_law(&in->material.thrust_coefficient, &in->material.thrust_diameter_exponent,
                          &in->material.thrust_feed_exponent, steel_thrust_law(in->material.strength));
}

static void choose_law(Evaluation *e)
{
    const Operation *in = &e->in;
    const double thin_chip = is_wood(e) ? e->material->thin_chip : USUAL_THIN_CHIP;
    e->cutting = (Cut){
        .material_id = in->material.id,
        .material = e->material,
        .type = e->type,
        .method = in->regime.force_law,
        .speed_rule = in->machine.speed_rule,
        .grain = in->hole.grain,
        .lips = in->drill.lips,
        .diameter = in->drill.diameter,
        .depth = in->hole.depth,
        .pilot = in->hole.pilot,
        .web = in->drill.web,
        .density = in->material.density,
        .point_angle = in->drill.point_angle,
        .helix = in->angle.helix,
        .usual_helix = e->angle.usual_helix,
        .roughness = in->hole.roughness,
        .life = in->drill.life,
        .strength = in->material.strength,
        .edge = {{NAN, NAN}, in->drill.edge_radius, in->drill.blunting, thin_chip},
        .own = {in->material.factor, {in->material.k, in->material.p}, in->material.fit_diameter},
        .own_torque = !isnan(e->typed->material.torque_coefficient),
        .own_thrust = !isnan(e->typed->material.thrust_coefficient),
        .torque_law = {in->material.torque_coefficient, in->material.torque_diameter_exponent,
                       in->material.torque_feed_exponent},
        .thrust_law = {in->material.thrust_coefficient, in->material.thrust_diameter_exponent,
                       in->material.thrust_feed_exponent},
    };
    e->cutting.law = law_for(&e->cutting);
}

static void find_limits(Evaluation *e)
{
    const Operation *in = &e->in;
    g_assert(e->cutting.law.limits != NULL);
    e->limits = is_ring_tool(e) ? ring_limits(e->type, in->hole.diameter, in->drill.diameter)
                                : e->cutting.law.limits(&e->cutting);
    limits_take_rating(&e->limits, in->drill.rated_speed, in->drill.rated_feed, in->drill.lips);
    e->regime.speed_usual = e->limits.speed;
    e->regime.feed_usual = e->limits.feed;
    e->regime.speed_limit = e->limits.speed_most;
    e->regime.feed_limit = e->limits.feed_most;
    e->regime.feed_band_low = e->limits.band.least;
    e->regime.feed_band_high = e->limits.band.most;
    e->regime.speed_factor = e->limits.speed_factor;
    e->regime.feed_factor = e->limits.feed_factor;
    e->regime.table_speed = e->material->cutting_speed;
    e->regime.table_feed = e->material->feed_factor;
}

static DrillTypeId usual_drill(const Evaluation *e)
{
    const Operation *in = &e->in;
    if (in->hole.pilot > 0)
        return DRILL_TWIST;
    const DrillTypeId makers = is_wood(e) && in->machine.speed_rule == SPEED_RULE_MAKER
                                   ? maker_drill(in->drill.diameter, in->hole.depth, in->hole.through)
                                   : DRILL_AUTO;
    return makers != DRILL_AUTO
               ? makers
               : handbook_drill(e->material, in->hole.grain, in->drill.diameter, in->hole.depth);
}

static void resolve_regime(Evaluation *e)
{
    Operation *in = &e->in;
    const double turning = cuts_ring_about_axis(e->type) ? in->hole.diameter : in->drill.diameter;

    resolve(&in->regime.speed, speed_for_rim(turning, in->cut.speed));
    resolve(&in->regime.speed, settable_speed(in, e->regime.speed_usual));
    resolve(&in->cut.speed, rim_speed(turning, in->regime.speed));

    const double rate_most =
        fmin(in->machine.feed_rate_max,
             is_milled(e) && isnan(in->drill.rated_feed) ? END_MILL_FEED_RATE : HUGE_VAL);
    resolve(&in->regime.feed, in->cut.feed_per_tooth * in->drill.lips);
    resolve(&in->regime.feed, in->cut.feed_rate / in->regime.speed);
    resolve(&in->regime.feed,
            step_at_most(in->machine.feeds, fmin(e->regime.feed_usual, rate_most / in->regime.speed)));
    resolve(&in->cut.feed_per_tooth, in->regime.feed / in->drill.lips);
    resolve(&in->cut.feed_rate, in->regime.feed * in->regime.speed);
}

void evaluate_inputs(const Operation *operation, Evaluation *out)
{
    Operation *in = &out->in;
    *in = *operation;
    out->typed = operation;
    memset(out->absent, ABSENT_NOT, sizeof out->absent);

    in->hole.stock = operation_stock(in);
    if (in->drill.number == BLANK_INDEX)
        in->drill.number = MAX(in->part.tool, 1);
    if (depth_is_stock(in))
        in->hole.depth = in->hole.stock;
    out->material = &materials[in->material.id];
    if (in->drill.type == DRILL_AUTO)
        in->drill.type = usual_drill(out);
    out->type = &drill_types[in->drill.type];

    resolve(&in->machine.change_height, CHANGE_HEIGHT);
    resolve(&in->machine.spin_up, SPIN_UP);
    resolve_holes(out);
    resolve_point(out);
    resolve_body(out);
    if (!is_ring_tool(out))
        resolve_material(out);
    choose_law(out);
    find_limits(out);
    resolve_regime(out);
}
