#include "study/explore/pulses.h"

#include "study/base/roots.h"

#include <gsl/gsl_movstat.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* A pulse reaches this share of the highest one, and this many deviations of the smoothed noise. */
#define LEAST_SHARE 0.12
#define LEAST_DEVIATIONS 7
/* Its steeper side, from a tenth to seven tenths of its height, takes at most this share of its length. */
#define EDGE_SHARE 0.17
/* One that fills most of the signal has little idle level to stand against, and might be a slow drift. */
#define LONG_EDGE_SHARE 0.1

typedef int (*Filter)(const gsl_movstat_end_t, const gsl_vector *, gsl_vector *, gsl_movstat_workspace *);

static void filter(Filter how, double *values, guint count, guint window)
{
    gsl_vector_view vector = gsl_vector_view_array(values, count);
    gsl_movstat_workspace *work = gsl_movstat_alloc(window | 1);
    how(GSL_MOVSTAT_END_TRUNCATE, &vector.vector, &vector.vector, work);
    gsl_movstat_free(work);
}

static double quantile(const double *values, guint count, double share)
{
    g_autofree double *copy = g_memdup2(values, count * sizeof(double));
    return gsl_stats_select(copy, 1, count, (size_t)(share * (count - 1) + 0.5));
}

/* From the steps between values this far apart, most of which cross no edge. */
static double noise_of(const double *values, guint count, guint lag)
{
    if (count < 20 + lag)
        return 0;
    g_autofree double *steps = g_new(double, count);
    for (guint i = 0; i + lag < count; i++)
        steps[i] = fabs(values[i + lag] - values[i]);
    return quantile(steps, count - lag, 0.5) / (0.6745 * G_SQRT2);
}

/* Takes off the line between the two ends, which are idle unless the log is cut off within a hole. Then the
 * ends differ by about a pulse's height, and the one nearer to zero is taken for both. Leaves the pulses
 * positive. */
static void level(double *values, guint count, guint window)
{
    const guint edge = MAX(1, MIN(window, count / 100));
    double start = quantile(values, edge, 0.5), end = quantile(values + count - edge, edge, 0.5);
    const guint lag = MAX(1, count / 40);
    g_autofree double *slopes = g_new(double, count);
    for (guint i = 0; i + lag < count; i++)
        slopes[i] = (values[i + lag] - values[i]) / lag;
    const double drift = count * quantile(slopes, count - lag, 0.5);
    const double spread = quantile(values, count, 0.99) - quantile(values, count, 0.01);
    if (fabs(end - start) > 0.5 * spread && fabs(drift) < 0.3 * fabs(end - start)) {
        if (fabs(start) < fabs(end))
            end = start + drift;
        else
            start = end - drift;
    }
    for (guint i = 0; i < count; i++)
        values[i] -= start + (end - start) * i / (count - 1);
    const double sign = gsl_stats_max(values, 1, count) >= -gsl_stats_min(values, 1, count) ? 1 : -1;
    for (guint i = 0; i < count; i++)
        values[i] *= sign;
}

static guint longest_run(const double *values, guint count, double above)
{
    guint longest = 0;
    for (guint i = 0, run = 0; i < count; i++) {
        run = values[i] > above ? run + 1 : 0;
        longest = MAX(longest, run);
    }
    return longest;
}

/* What drift is left is the signal's floor, as a window much longer than a pulse finds it. */
static void take_off_floor(double *values, guint count, guint window)
{
    g_autofree double *floor = g_memdup2(values, count * sizeof(double));
    filter(gsl_movstat_min, floor, count, window);
    filter(gsl_movstat_max, floor, count, window);
    for (guint i = 0; i < count; i++)
        values[i] -= floor[i];
}

static gboolean is_steep(const double *values, Pulse pulse, guint count, guint window)
{
    const guint length = pulse.end - pulse.first;
    const double height = quantile(values + pulse.first, length, 0.75);
    guint rise = 0, fall = 0;
    for (guint i = pulse.first; values[i] < 0.7 * height; i++)
        rise += values[i] > 0.1 * height;
    for (guint i = pulse.end - 1; values[i] < 0.7 * height; i--)
        fall += values[i] > 0.1 * height;
    return length >= window &&
           MIN(rise, fall) <= (length > 0.7 * count ? LONG_EDGE_SHARE : EDGE_SHARE) * length + 1;
}

GArray *pulses_find(const double *signal, guint count)
{
    GArray *pulses = g_array_new(FALSE, FALSE, sizeof(Pulse));
    if (count < 3)
        return pulses;
    gsl_return_errors();
    g_autofree double *values = g_memdup2(signal, count * sizeof(double));
    /* A median keeps the edges. Its window brings the noise down to about a fortieth of the signal. */
    const double raw_noise = noise_of(values, count, 1);
    const double spread = quantile(values, count, 0.995) - quantile(values, count, 0.005);
    const guint window =
        count < 60 ? 1
                   : (guint)fmin(3 + pow(50 * raw_noise / fmax(spread, 1e-300), 2), fmax(3, count / 100.0));
    if (window > 1)
        filter(gsl_movstat_median, values, count, window);
    const double noise = fmax(1.25 * raw_noise / sqrt(window),
                              window > 1 ? fmin(noise_of(values, count, window), raw_noise) : 0);

    level(values, count, window);
    take_off_floor(values, count,
                   3 * longest_run(values, count, 0.4 * gsl_stats_max(values, 1, count)) + 4 * window);
    const double highest = gsl_stats_max(values, 1, count);
    /* The floor lies at the bottom of the noise, some three deviations under the idle level. */
    const double foot = 5 * noise + 0.03 * highest;
    const double least = fmax(fmax(LEAST_SHARE * highest, (3 + LEAST_DEVIATIONS) * noise), 1e-9 * spread);
    for (guint i = 0; i < count; i++) {
        Pulse pulse = {i, i};
        while (i < count && values[i] > foot)
            pulse.end = ++i;
        if (pulse.end > pulse.first &&
            gsl_stats_max(values + pulse.first, 1, pulse.end - pulse.first) > least &&
            is_steep(values, pulse, count, window))
            g_array_append_val(pulses, pulse);
    }
    return pulses;
}

/* Whether joining the pulses across the pauses up to this long gives holes of as many pulses each. */
static gboolean groups_are_alike(const double *pauses, guint n_pauses, double longest)
{
    guint size = 0;
    for (guint i = 0, run = 1; i <= n_pauses; i++, run++) {
        if (i < n_pauses && pauses[i] <= longest)
            continue;
        if (size != 0 && run != size)
            return FALSE;
        size = run;
        run = 0;
    }
    return TRUE;
}

double pulses_usual_pause(const GArray *pulses, const double *times, guint count)
{
    if (pulses->len < 2)
        return 0;
    const Pulse *all = (gconstpointer)pulses->data;
    const guint n_pauses = pulses->len - 1;
    g_autofree double *lengths = g_new(double, pulses->len), *pauses = g_new(double, n_pauses);
    for (guint i = 0; i < pulses->len; i++)
        lengths[i] = times[all[i].end - 1] - times[all[i].first];
    for (guint i = 0; i < n_pauses; i++)
        pauses[i] = times[all[i + 1].first] - times[all[i].end - 1];
    g_autofree double *sorted = g_memdup2(pauses, n_pauses * sizeof(double));
    gsl_sort(sorted, 1, n_pauses);
    const double usual = quantile(lengths, pulses->len, 0.5);

    /* Withdrawals are a class of pauses that are clearly shorter than the rest. */
    for (guint i = 0; i + 1 < n_pauses; i++)
        if (sorted[i + 1] > 1.8 * sorted[i] &&
            (sorted[i] < 0.4 * usual ||
             (sorted[i] < 2 * usual && groups_are_alike(pauses, n_pauses, sorted[i]))))
            return sorted[i];
    /* If all are alike, they are withdrawals only beside much longer idle times at the ends. */
    const double idle = fmin(times[all[0].first] - times[0], times[count - 1] - times[all[n_pauses].end - 1]);
    return sorted[n_pauses - 1] < fmin(0.6 * usual, 0.45 * idle) ? sorted[n_pauses - 1] : 0;
}
