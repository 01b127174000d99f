/* What the tool or the machine cannot do. */
#include "study/operation/finding-texts.h"

#include "study/operation/steps.h"

void describe_wrong_drill(const Evaluation *e, Finding *f)
{
    const char *type = field_choice_label(quantity_field(Q_DRILL_TYPE), e->in.drill.type);
    if (can_cut(e->type, e->material))
        finding_say(
            f, Q_DRILL_TYPE,
            _("“%s” is guided by its centre point, which has no support in a pilot hole of %s. Use a twist drill."),
            type, SHOW(Q_HOLE_PILOT));
    else
        finding_say(f, Q_DRILL_TYPE,
                    has_strength(e)
                        ? _("“%s” is a tool for wood, and cannot cut steel. Use a twist drill.")
                        : _("“%s” is a tool for wood, and is not made for this material. Use a twist drill."),
                    type);
    finding_offer(f, Q_DRILL_TYPE, DRILL_TWIST);
}

void describe_overspeed(const Evaluation *e, Finding *f)
{
    const double speed = settable_speed(&e->in, number_round_down(e->regime.speed_usual, 4));
    finding_say(f, Q_REGIME_SPEED, _("At %s this drill of %s may burst or be thrown. Never run it over %s."),
                SHOW(Q_REGIME_SPEED), SHOW(Q_DRILL_DIAMETER),
                quantity_amount(Q_REGIME_SPEED, number_round_down(overspeed_from(e), 3)).text);
    if (exceeds(speed, overspeed_from(e))) {
        finding_say(f, Q_MACHINE_SPEED_MIN,
                    _("This machine turns no slower than %s. Use a slower machine, or mill the hole."),
                    quantity_amount(Q_REGIME_SPEED, speed).text);
        return;
    }
    finding_say(f, Q_REGIME_SPEED, _("Lower the speed to %s."), quantity_amount(Q_REGIME_SPEED, speed).text);
    finding_offer(f, Q_REGIME_SPEED, speed);
}

void describe_breaks_through(const Evaluation *e, Finding *f)
{
    const double point = e->hole.travel - e->in.hole.depth;
    const double depth = number_round_down(fmin(0.95 * e->in.hole.stock, e->in.hole.stock - 0.5) - point, 3);
    finding_say(f, Q_HOLE_DEPTH, _("The tip goes %s deep, and breaks through stock of %s."),
                SHOW(Q_HOLE_TRAVEL), SHOW(Q_HOLE_STOCK));
    if (is_wood(e) && has_centre(e->type) &&
        e->in.drill.diameter >= drill_types[DRILL_FORSTNER].diameter_min &&
        e->in.hole.depth + drill_types[DRILL_FORSTNER].centre * e->in.drill.diameter < e->in.hole.stock &&
        isnan(e->typed->drill.tip_length)) {
        finding_say(f, Q_DRILL_TYPE, _("Use a Forstner bit, whose centre is short."));
        finding_offer(f, Q_DRILL_TYPE, DRILL_FORSTNER);
    } else if (depth >= quantity_field(Q_HOLE_DEPTH)->min) {
        finding_say(f, Q_HOLE_DEPTH, _("Drill no deeper than %s, or use a tool with a shorter point."),
                    MM(depth));
        finding_offer(f, Q_HOLE_DEPTH, depth);
    } else {
        finding_say(f, Q_DRILL_TYPE, _("Use a tool with a shorter point, or thicker stock."));
    }
}

void describe_flute_length(const Evaluation *e, Finding *f)
{
    const double needed = number_round_up(e->hole.travel + e->in.drill.diameter / 2, 3);
    if (exceeds(e->hole.travel, e->in.drill.flute_length - e->in.drill.diameter / 2)) {
        finding_say(f, Q_DRILL_FLUTE_LENGTH,
                    _("Flutes of %s cannot clear a hole %s deep. Use a drill with at least %s of flute."),
                    SHOW(Q_DRILL_FLUTE_LENGTH), SHOW(Q_HOLE_TRAVEL), MM(needed));
        finding_offer(f, Q_DRILL_FLUTE_LENGTH, NAN);
    }
    if (exceeds(e->hole.travel, e->in.drill.overhang)) {
        finding_say(
            f, f->text != NULL ? f->input : Q_DRILL_OVERHANG,
            _("With an overhang of %s the chuck hits the stock. Increase the overhang to at least %s."),
            SHOW(Q_DRILL_OVERHANG), MM(needed));
        finding_offer(f, Q_DRILL_OVERHANG, NAN);
    }
}

void describe_clearance(const Evaluation *e, Finding *f)
{
    finding_say(f, Q_REGIME_FEED,
                _("At the web the feed uses up %s of the lip’s %s of clearance, so the flank rubs."),
                quantity_amount(Q_ANGLE_RAKE, e->in.drill.clearance - e->angle.clearance_inner).text,
                SHOW(Q_DRILL_CLEARANCE));
    finding_advise_feed(e, f, Q_DRILL_CLEARANCE, _("Grind more clearance."));
}

void describe_drill_strength(const Evaluation *e, Finding *f)
{
    finding_say(f, Q_REGIME_FEED, _("The peak torque of %s is over the %s that the drill can carry."),
                SHOW(Q_FORCE_TORQUE_PEAK), SHOW(Q_STRENGTH_TORQUE));
    finding_advise_feed(e, f, Q_DRILL_WEB, _("Use a stronger or sharper drill."));
}

void describe_drill_buckling(const Evaluation *e, Finding *f)
{
    finding_say(f, Q_REGIME_FEED, _("The drill buckles at %s, and the thrust reaches %s."),
                quantity_amount(Q_STRENGTH_BUCKLING, fmin(e->strength.buckling, e->drift.buckling)).text,
                SHOW(Q_FORCE_THRUST_PEAK));
    finding_advise_feed(e, f, Q_DRILL_OVERHANG, _("Shorten its free length, or drill a pilot hole first."));
}

void describe_machine_speed(const Evaluation *e, Finding *f)
{
    const double speed = settable_speed(&e->in, e->in.regime.speed);
    if (speed < e->in.machine.speed_min || speed > e->in.machine.speed_max) {
        finding_say(
            f, Q_MACHINE_SPEEDS,
            _("The speed step of %s lies outside the machine’s range, from %s to %s. Correct the range or the steps."),
            quantity_amount(Q_REGIME_SPEED, speed).text, SHOW(Q_MACHINE_SPEED_MIN),
            SHOW(Q_MACHINE_SPEED_MAX));
        return;
    }
    finding_say(f, Q_REGIME_SPEED, _("The machine cannot turn at %s. Use %s."), SHOW(Q_REGIME_SPEED),
                quantity_amount(Q_REGIME_SPEED, speed).text);
    finding_offer(f, Q_REGIME_SPEED, speed);
}

void describe_machine_feed(const Evaluation *e, Finding *f)
{
    const NumberList *steps = e->in.machine.feeds;
    const double most = fmin(e->in.regime.feed, e->in.machine.feed_rate_max / e->in.regime.speed);
    const double feed = steps != NULL ? step_at_most(steps, most) : number_round_down(most, 3);
    if (exceeds(e->in.cut.feed_rate, e->in.machine.feed_rate_max))
        finding_say(f, Q_REGIME_FEED, _("The feed rate of %s is over the machine’s %s."),
                    SHOW(Q_CUT_FEED_RATE), SHOW(Q_MACHINE_FEED_RATE_MAX));
    else
        finding_say(f, Q_REGIME_FEED, _("The machine has no feed step of %s."), SHOW(Q_REGIME_FEED));

    if (exceeds(feed * e->in.regime.speed, e->in.machine.feed_rate_max)) {
        finding_say(f, Q_REGIME_SPEED, _("Lower the speed."));
    } else {
        finding_say(f, Q_REGIME_FEED, _("Use a feed of %s."), quantity_amount(Q_REGIME_FEED, feed).text);
        finding_offer(f, Q_REGIME_FEED, feed);
    }
}

void describe_machine_power(const Evaluation *e, Finding *f)
{
    const double speed = speed_that_clears(e, f->id);
    finding_say(f, Q_REGIME_SPEED, _("The cut needs %s, and the motor has %s."), SHOW(Q_FORCE_MOTOR_POWER),
                SHOW(Q_MACHINE_POWER));
    if (isnan(speed)) {
        finding_advise_feed(e, f, Q_MACHINE_POWER, _("Use a stronger machine, or a smaller drill first."));
        return;
    }
    finding_say(f, Q_REGIME_SPEED, _("Lower the speed to %s."), quantity_amount(Q_REGIME_SPEED, speed).text);
    finding_offer(f, Q_REGIME_SPEED, speed);
    finding_offer(f, Q_REGIME_FEED, number_round_down(e->in.regime.feed, 4));
}

void describe_machine_thrust(const Evaluation *e, Finding *f)
{
    finding_say(f, Q_REGIME_FEED, _("The peak thrust of %s is over the machine’s %s."),
                SHOW(Q_FORCE_THRUST_PEAK), SHOW(Q_MACHINE_THRUST_MAX));
    finding_advise_feed(e, f, Q_MACHINE_THRUST_MAX, _("Use a stronger machine, or a smaller drill first."));
}
