/* What goes wrong in the cut: packed chips, heat, a rough wall, drift and surge. */
#include "study/operation/finding-texts.h"

#include "model/handbook.h"
#include "study/operation/stages.h"
#include "study/operation/steps.h"

static void offer_auto_pecks(const Evaluation *e, Finding *f)
{
    finding_offer(f, Q_PECK_ALLOWED, YES);
    finding_offer(f, Q_PECK_FIRST, NAN);
    finding_offer(f, Q_PECK_NEXT, NAN);
    if (e->in.peck.ratio > 1)
        finding_offer(f, Q_PECK_RATIO, 1);
}

void describe_too_many_pecks(const Evaluation *e, Finding *f)
{
    if (!is_ring_tool(e) && e->hole.travel / e->in.peck.break_every > PECKS_MOST / 2.0) {
        finding_say(
            f, Q_PECK_BREAK,
            _("With a break every %s the plan would have over 1000 stops. Break the chip less often."),
            SHOW(Q_PECK_BREAK));
        finding_offer(f, Q_PECK_BREAK, NAN);
        return;
    }
    if (is_milled(e)) {
        finding_say(f, Q_HOLE_STEP_DOWN,
                    _("With layers of %s there would be over 1000 of them. Use deeper layers."),
                    SHOW(Q_HOLE_STEP_DOWN));
        finding_offer(f, Q_HOLE_STEP_DOWN, NAN);
        return;
    }
    finding_say(
        f, Q_PECK_NEXT,
        _("With pecks of %s the plan would need over 1000 of them. Use deeper pecks, or a larger drill."),
        SHOW(Q_PECK_NEXT));
    offer_auto_pecks(e, f);
}

static void advise_pecks(const Evaluation *e, Finding *f)
{
    const double feed = feed_that_clears(e, FINDING_CHIP_PACKING),
                 safe = number_round_down(e->chip.safe_depth, 3);
    const QuantityId input = e->in.peck.allowed ? Q_PECK_FIRST : Q_PECK_ALLOWED;
    if (isnan(feed))
        finding_say(f, input, _("Withdraw at %s."), MM(safe));
    else
        finding_say(f, input, _("Withdraw at %s, or lower the feed to %s."), MM(safe),
                    quantity_amount(Q_REGIME_FEED, feed).text);
    offer_auto_pecks(e, f);
}

void describe_chip_jam(const Evaluation *e, Finding *f)
{
    finding_say(f, Q_PECK_FIRST, _("The drill may jam from %s, and this pass is %s deep."),
                MM(JAM_RATIO * e->chip.critical_depth), MM(longest_advance(&e->motion.plan)));
    advise_pecks(e, f);
}

void describe_chip_packing(const Evaluation *e, Finding *f)
{
    const double advance = longest_advance(&e->motion.plan);
    finding_say(f, Q_PECK_FIRST,
                advance > e->chip.critical_depth
                    ? _("Chips pack at %s, and this pass is %s deep.")
                    : _("Chips pack at about %s, and a pass of %s leaves too little margin."),
                SHOW(Q_CHIP_CRITICAL_DEPTH), MM(advance));
    advise_pecks(e, f);
}

void describe_burn(const Evaluation *e, Finding *f)
{
    const double speed = settable_speed(&e->in, number_round_down(e->regime.speed_usual, 4));
    finding_say(f, Q_REGIME_SPEED,
                e->material->kind == KIND_PLASTIC
                    ? _("%s is over the recommended %s, and may melt the plastic.")
                : !is_wood(e) ? _("%s is over the recommended %s, and the lips will overheat.")
                              : _("%s is over the recommended %s, and may burn the wood."),
                SHOW(Q_REGIME_SPEED), SHOW(Q_REGIME_SPEED_LIMIT));
    if (exceeds(speed, e->regime.speed_limit)) {
        finding_say(f, Q_MACHINE_SPEED_MIN,
                    _("This machine turns no slower than %s: keep the feed up, and do not dwell."),
                    quantity_amount(Q_REGIME_SPEED, speed).text);
        return;
    }
    finding_say(f, Q_REGIME_SPEED, _("Lower the speed to %s."), quantity_amount(Q_REGIME_SPEED, speed).text);
    finding_offer(f, Q_REGIME_SPEED, speed);
}

void describe_roughness(const Evaluation *e, Finding *f)
{
    if (isnan(e->regime.feed_band_low) || !isnan(e->in.drill.rated_feed))
        finding_say(f, Q_REGIME_FEED, _("%s is over the recommended %s."), SHOW(Q_REGIME_FEED),
                    SHOW(Q_REGIME_FEED_LIMIT));
    else
        finding_say(f, Q_REGIME_FEED, _("At %s the wall will be rougher than Rz %s."), SHOW(Q_REGIME_FEED),
                    SHOW(Q_HOLE_ROUGHNESS));
    finding_advise_feed(e, f, Q_MACHINE_FEEDS, _("This machine has no feed step as low as that."));
}

void describe_thin_chip(const Evaluation *e, Finding *f)
{
    const double floor = e->limits.chip_least;
    const double least = number_round_up(floor * e->in.drill.lips, 3);
    const double feed = step_at_least(e->in.machine.feeds, least);
    finding_say(f, Q_REGIME_FEED,
                _("A feed per tooth of %s is under %s, so the lips rub more than they cut."),
                SHOW(Q_CUT_FEED_PER_TOOTH), MM(floor));
    if (exceeds(feed * e->in.regime.speed, e->in.machine.feed_rate_max)) {
        finding_say(f, Q_REGIME_SPEED,
                    _("The feed must be at least %s: lower the speed if the machine cannot feed so fast."),
                    quantity_amount(Q_REGIME_FEED, least).text);
        return;
    }
    finding_say(f, Q_REGIME_FEED, _("Raise the feed to at least %s."),
                quantity_amount(Q_REGIME_FEED, feed).text);
    finding_offer(f, Q_REGIME_FEED, feed);
}

void describe_drift_tolerance(const Evaluation *e, Finding *f)
{
    const gboolean play = e->drift.geometric > e->drift.elastic;
    finding_say(f, Q_DRIFT_TOLERANCE,
                _("The axis drifts by %s, and exceeds its tolerance of %s at a depth of %s."),
                SHOW(Q_DRIFT_TOTAL), SHOW(Q_DRIFT_TOLERANCE), SHOW(Q_DRIFT_TOLERANCE_DEPTH));
    finding_say(f, play ? Q_DRIFT_CLEARANCE : Q_DRIFT_ASYMMETRY, "%s",
                play ? _("Use a longer bush, or one with less clearance.")
                     : _("Grind the lips more symmetrically, or shorten the drill’s free length."));
}

/* Judged by the static balance, with a margin for the swing, so that a finding never waits for the solver. */
static gboolean slowing_surely_helps(const Evaluation *e)
{
    const double feed = step_at_least(e->in.machine.feeds, EXIT_FEED_LEAST);
    const Exit slowest = evaluation_exit_at_feed(e, feed);
    return 2 * feed < (1 - 2 * exit_softness(&slowest)) * e->in.regime.feed;
}

void describe_exit_surge(const Evaluation *e, Finding *f)
{
    finding_say(
        f, Q_EXIT_SLOW,
        _("The thrust deflects the machine by %s, so the feed will surge as the point of %s leaves the stock."),
        SHOW(Q_EXIT_DEFLECTION), SHOW(Q_EXIT_CONE));
    finding_say(f, Q_EXIT_SLOW, "%s",
                e->in.exit.slow ? _("No available feed is slow enough. Use a backing board.")
                                : _("Slow the exit, or use a backing board."));
    if (slowing_surely_helps(e))
        finding_offer(f, Q_EXIT_SLOW, YES);
}

void describe_exit_chipping(const Evaluation *e, Finding *f)
{
    const gboolean made = e->in.drill.diameter <= drill_types[DRILL_THROUGH].diameter_max && !is_ring_tool(e);
    finding_say(f, Q_DRILL_TYPE, _("The facing will chip where this tool leaves the board."));
    finding_say(f, Q_DRILL_TYPE, "%s",
                made ? _("Use a through-hole drill, or a backing board.")
                     : _("Use a backing board, or cut from both sides."));
    if (made)
        finding_offer(f, Q_DRILL_TYPE, DRILL_THROUGH);
}
