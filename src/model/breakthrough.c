#include "model/breakthrough.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>

/* Time is counted in radians of the spindle's own swing. A slow exit lasts millions of them, but the spindle
 * only creeps along its static balance until the last few hundred, so only those are integrated. */
#define SWINGS_SOLVED 300.0

typedef struct {
    double softness, pace, damping;
    double start; /* the feed's own travel when the integration begins, in cones */
} Motion;

/* The state is the lead over the feed, in cones, and its rate, in feed rates. */
enum {
    LEAD,
    GAIN
};

static double emerged(const Motion *motion, double time, const double state[])
{
    return motion->start + motion->pace * time + state[LEAD];
}

static int derivatives(double time, const double state[], double rates[], void *data)
{
    const Motion *motion = data;
    const double freed = motion->softness * square(fmin(emerged(motion, time, state), 2));
    rates[LEAD] = motion->pace * state[GAIN];
    rates[GAIN] = (freed - state[LEAD]) / motion->pace - 2 * motion->damping * state[GAIN];
    return GSL_SUCCESS;
}

/* The static balance is fed = x − softness · x², and its slope gives the speed. Damping lags behind it. */
static void creep(const Motion *motion, double fed, double state[])
{
    const double slack = sqrt(1 - 4 * motion->softness * fed), x = 2 * fed / (1 + slack);
    state[GAIN] = 1 / slack - 1;
    state[LEAD] = motion->softness * square(x) - 2 * motion->damping * motion->pace * state[GAIN] / slack;
}

static void record(ExitTrace *trace, const Exit *exit, double share, double gain)
{
    const Point point = {share * exit->cone, (1 + gain) * exit->feed_rate};
    if (trace != NULL)
        trace->points[trace->count++] = point;
}

/* Near a fold of the balance a damped spindle takes about pace^(−1/3) radians to break away. */
static double creeping_travel(const Motion *motion)
{
    const double end = motion->softness < 0.5 ? 1 - motion->softness : 1 / (4 * motion->softness);
    const double swings =
        fmin(SWINGS_SOLVED + 4 * motion->damping / cbrt(motion->pace * motion->softness), 10 * SWINGS_SOLVED);
    return fmax(0, end - swings * motion->pace);
}

/* The speed can peak between two steps, where its rate changes sign. */
static double peak_within(double gain, double rate_before, double rate_after, double step)
{
    return rate_before > 0 && rate_after < 0
               ? gain + step * square(rate_before) / (2 * (rate_before - rate_after))
               : gain;
}

double breakthrough_surge(const Exit *exit, ExitTrace *trace)
{
    if (trace != NULL)
        trace->count = 0;
    Motion motion = {exit_softness(exit), exit_pace(exit), exit->damping, 0};
    motion.start = creeping_travel(&motion);

    double state[2], time = 0, step = fmin(1e-3, 1e-3 / motion.pace), most = 0;
    for (int i = 0; trace != NULL && motion.start > 0 && i < BREAKTHROUGH_CREEP_STEPS; i++) {
        const double fed = motion.start * (1 - square(1 - (double)i / BREAKTHROUGH_CREEP_STEPS));
        creep(&motion, fed, state);
        record(trace, exit, fed + state[LEAD], state[GAIN]);
    }
    creep(&motion, motion.start, state);
    record(trace, exit, emerged(&motion, 0, state), state[GAIN]);

    const gsl_odeiv2_system system = {derivatives, NULL, 2, &motion};
    gsl_odeiv2_step *stepper = gsl_odeiv2_step_alloc(gsl_odeiv2_step_rkck, 2);
    gsl_odeiv2_control *control =
        gsl_odeiv2_control_scaled_new(1e-7, 1e-7, 1, 0, (double[]){fmin(1, motion.pace), 1}, 2);
    gsl_odeiv2_evolve *evolve = gsl_odeiv2_evolve_alloc(2);

    bool out = false;
    for (int i = 0; i < BREAKTHROUGH_STEPS_MOST && !out; i++) {
        const double before = time, gain = state[GAIN], left = 1 - emerged(&motion, time, state);
        double rates_before[2], rates_after[2];
        derivatives(time, state, rates_before, &motion);

        /* Each step goes at most part of the way that is left, so the last ones close in on the cone's end.
         */
        const double speed = motion.pace * (1 + fabs(gain)), push = motion.pace * fabs(rates_before[GAIN]);
        const double reach = fmin(0.7 * left + 1e-9, 1.0 / BREAKTHROUGH_CREEP_STEPS);
        const double until = time + 2 * reach / (speed + sqrt(square(speed) + 2 * push * reach));
        if (gsl_odeiv2_evolve_apply(evolve, control, stepper, &system, &time, until, &step, state) !=
            GSL_SUCCESS)
            break;

        derivatives(time, state, rates_after, &motion);
        most = fmax(fmax(most, state[GAIN]),
                    peak_within(gain, rates_before[GAIN], rates_after[GAIN], time - before));
        out = emerged(&motion, time, state) >= 1 - 1e-8;
        record(trace, exit, fmin(1, emerged(&motion, time, state)), state[GAIN]);
    }

    gsl_odeiv2_evolve_free(evolve);
    gsl_odeiv2_control_free(control);
    gsl_odeiv2_step_free(stepper);
    return out ? 1 + most : NAN;
}
