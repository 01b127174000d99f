#include "study/operation/stages.h"

#include "model/breakthrough.h"
#include "study/base/roots.h"
#include "study/operation/steps.h"

Exit evaluation_exit(const Evaluation *evaluation)
{
    const Operation *in = &evaluation->in;
    return (Exit){in->exit.thrust, in->exit.stiffness, in->exit.mass,
                  in->exit.cone,   in->exit.damping,   in->cut.feed_rate};
}

Exit evaluation_exit_at_feed(const Evaluation *e, double feed)
{
    Exit exit = evaluation_exit(e);
    exit.thrust *= evaluation_loads_at_feed(e, feed).thrust / e->force.thrust;
    exit.feed_rate = feed * e->in.regime.speed;
    return exit;
}

/* The logarithm of the thickest chip at this feed, over the operation's own. */
static double chip_excess(double log_feed, gconstpointer evaluation)
{
    const Evaluation *e = evaluation;
    const double feed = exp(log_feed);
    const Exit exit = evaluation_exit_at_feed(e, feed);
    return log(breakthrough_surge(&exit, NULL) * feed / e->in.regime.feed);
}

/* Rounded down, so that the figure as printed holds. A geared machine needs a step that low. */
static double find_exit_feed(const Evaluation *e)
{
    const double own = e->in.regime.feed, tolerance = 2e-4;
    if (e->exit.surge < 1 + tolerance)
        return own;
    if (own <= EXIT_FEED_LEAST)
        return NAN;

    const double root = find_root(chip_excess, e, log(EXIT_FEED_LEAST), log(own), tolerance);
    if (isnan(root))
        return NAN;
    const double feed = fmax(EXIT_FEED_LEAST, number_round_down(exp(root - tolerance), 3));
    const double step = step_at_most(e->in.machine.feeds, feed);
    return step <= feed ? step : NAN;
}

void evaluate_breakthrough(Evaluation *e, Scope scope)
{
    Operation *in = &e->in;
    resolve(&in->exit.thrust, e->force.thrust);
    resolve(&in->exit.cone, in->drill.tip_length);
    if (is_ring_tool(e))
        return;

    const Exit exit = evaluation_exit(e);
    e->exit.deflection = exit.thrust / exit.stiffness;
    if (exit.cone < 1e-6) {
        leave_absent(e, ABSENT_NO_CONE);
        return;
    }
    e->exit.softness = exit_softness(&exit);
    e->exit.speed_energy = exit_speed_by_energy(&exit, exit.cone);
    explain(e, Q_EXIT_SPEED_ENERGY, e->exit.speed_energy, ABSENT_STIFF_MACHINE);

    if (scope == SCOPE_QUICK || (scope == SCOPE_PLAN && !(in->exit.slow && in->hole.through))) {
        leave_absent(e, ABSENT_NOT_ASKED);
        return;
    }
    gsl_return_errors();
    e->exit.surge = breakthrough_surge(&exit, NULL);
    e->exit.feed = find_exit_feed(e);
    explain(e, Q_EXIT_SURGE, e->exit.surge, ABSENT_UNSOLVED);
    explain(e, Q_EXIT_FEED, e->exit.feed, ABSENT_NO_EXIT_FEED);
}
