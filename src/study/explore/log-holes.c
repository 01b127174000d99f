#include "study/explore/log-holes.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/explore/pulses.h"
#include "study/quantities/kept.h"

#include <gsl/gsl_statistics_double.h>

/* Under this share of a hole's usual thrust, the drill is not cutting. */
#define CUTTING_FROM 0.2
#define STEADY_FROM 0.85

static const Reading *reading_at(const ForceLog *log, guint block, guint channel)
{
    return &log->readings[(size_t)block * log->n_channels + channel];
}

static double time_of(const ForceLog *log, guint block)
{
    return (log->times[block].least + log->times[block].most) / 2;
}

/* A gap in the log holds the value before it. */
static double *signal_of(const ForceLog *log, guint channel)
{
    double *signal = g_new(double, log->n_blocks), last = NAN;
    for (guint block = 0; block < log->n_blocks && isnan(last); block++)
        last = reading_at(log, block, channel)->mean;
    for (guint block = 0; block < log->n_blocks; block++) {
        last = isnan(reading_at(log, block, channel)->mean) ? last : reading_at(log, block, channel)->mean;
        signal[block] = isnan(last) ? 0 : last;
    }
    return signal;
}

static void find_holes(LogHoles *out, double pause)
{
    const ForceLog *log = out->log;
    g_autofree double *signal = signal_of(log, out->guide), *times = g_new(double, log->n_blocks);
    for (guint block = 0; block < log->n_blocks; block++)
        times[block] = time_of(log, block);
    g_autoptr(GArray) pulses = pulses_find(signal, log->n_blocks);
    const double longest = isnan(pause) ? pulses_usual_pause(pulses, times, log->n_blocks) : pause;

    const Pulse *all = (gconstpointer)pulses->data;
    for (guint i = 0; i < pulses->len && out->holes->len < LOG_HOLES_MOST; i++) {
        const guint first = all[i].first;
        while (i + 1 < pulses->len && times[all[i + 1].first] - times[all[i].end - 1] <= longest)
            i++;
        const LogHole hole = {{log->times[first].least, log->times[all[i].end - 1].most}, first, all[i].end};
        if (first == 0 || hole.end == log->n_blocks)
            out->incomplete++;
        else
            g_array_append_val(out->holes, hole);
    }
}

static gboolean take_holes(LogHoles *out, const NumberList *list, GError **error)
{
    const ForceLog *log = out->log;
    if (list->count % 2 != 0)
        return refuse(error, SVERLO_ERROR_VALUE, _("Each hole needs a start and an end (study.holes)."));
    for (guint i = 0, block = 0; i + 1 < list->count; i += 2) {
        LogHole hole = {{list->values[i], list->values[i + 1]}};
        while (block < log->n_blocks && log->times[block].most < hole.time.least)
            block++;
        for (hole.first = block; block < log->n_blocks && log->times[block].least <= hole.time.most;)
            block++;
        hole.end = block;
        if (hole.end == hole.first)
            return refuse(
                error, SVERLO_ERROR_VALUE,
                _("Hole %u holds no rows of the log. Its start must be before its end, and after the hole before it."),
                i / 2 + 1);
        g_array_append_val(out->holes, hole);
    }
    return TRUE;
}

/* The median of these blocks, at their middle time; NAN if they have no value. */
static Point idle_within(const ForceLog *log, guint channel, guint first, guint end)
{
    g_autofree double *values = g_new(double, end - first + 1);
    guint count = 0;
    for (guint block = first; block < end; block++)
        if (!isnan(reading_at(log, block, channel)->mean))
            values[count++] = reading_at(log, block, channel)->mean;
    return count > 0 ? (Point){(time_of(log, first) + time_of(log, end - 1)) / 2,
                               gsl_stats_median(values, 1, count)}
                     : (Point){NAN, NAN};
}

/* A straight line through the idle levels just before and just after a hole. */
typedef struct {
    Point before;
    double slope;
} Idle;

static Idle idle_about(const LogHoles *holes, guint index, guint channel)
{
    const LogHole *hole = log_hole(holes, index);
    const guint reach = MAX((hole->end - hole->first) / 2, 5);
    const guint earlier = MIN(reach, hole->first - (index > 0 ? hole[-1].end : 0));
    const guint later =
        MIN(reach, (index + 1 < holes->holes->len ? hole[1].first : holes->log->n_blocks) - hole->end);
    const Point before = idle_within(holes->log, channel, hole->first - earlier, hole->first - earlier / 8);
    const Point after = idle_within(holes->log, channel, hole->end + later / 8, hole->end + later);
    if (after.x > before.x)
        return (Idle){before, (after.y - before.y) / (after.x - before.x)};
    return (Idle){{0, !isnan(before.y) ? before.y : !isnan(after.y) ? after.y : 0}};
}

/* For each of the hole's blocks: the load above the idle level, by the block's mean or by its peak. */
static double *loads_of(const LogHoles *holes, guint index, guint channel, gboolean peaks)
{
    const LogHole *hole = log_hole(holes, index);
    const Idle idle = idle_about(holes, index, channel);
    const int sign = holes->signs[channel];
    double *loads = g_new0(double, hole->end - hole->first);
    for (guint block = hole->first; block < hole->end; block++) {
        const Reading *reading = reading_at(holes->log, block, channel);
        const double value = !peaks ? reading->mean : sign > 0 ? reading->most : reading->least;
        loads[block - hole->first] =
            sign * (value - idle.before.y - idle.slope * (time_of(holes->log, block) - idle.before.x));
    }
    return loads;
}

static gboolean *cutting_blocks(const LogHoles *holes, guint index)
{
    const guint count = log_hole(holes, index)->end - log_hole(holes, index)->first;
    g_autofree double *loads = loads_of(holes, index, holes->guide, FALSE), *sorted = g_new(double, count);
    for (guint i = 0; i < count; i++)
        sorted[i] = isnan(loads[i]) ? 0 : loads[i];
    const double usual = gsl_stats_select(sorted, 1, count, 3 * (count - 1) / 4);
    gboolean *cutting = g_new(gboolean, count);
    for (guint i = 0; i < count; i++)
        cutting[i] = !(usual > 0 && loads[i] < CUTTING_FROM * usual);
    /* The fall before a withdrawal and the rise after it belong to it, for no longer than it lasts itself. */
    for (guint first = 1, end; first < count; first = end + 1) {
        for (end = first; end < count && !cutting[end];)
            end++;
        const guint length = end < count && cutting[first - 1] ? end - first : 0;
        for (guint i = first; i > 1 && first - i < length && loads[i - 1] < STEADY_FROM * usual; i--)
            cutting[i - 1] = FALSE;
        for (const guint back = end;
             end + 1 < count && end - back < length && loads[end] < STEADY_FROM * usual; end++)
            cutting[end] = FALSE;
    }
    return cutting;
}

HoleLoad log_hole_load(const LogHoles *holes, guint index, guint channel)
{
    const LogHole *hole = log_hole(holes, index);
    g_autofree double *means = loads_of(holes, index, channel, FALSE),
                      *peaks = loads_of(holes, index, channel, TRUE);
    g_autofree gboolean *cutting = cutting_blocks(holes, index);
    const Range middle = {lerp(hole->time.least, hole->time.most, 0.25),
                          lerp(hole->time.least, hole->time.most, 0.75)};
    double sums[2] = {0, 0}, counts[2] = {0, 0}, greatest = NAN;
    for (guint i = 0; i < hole->end - hole->first; i++) {
        const double time = time_of(holes->log, hole->first + i);
        const gboolean inside = time >= middle.least && time <= middle.most;
        greatest = fmax(greatest, peaks[i]);
        sums[inside] += cutting[i] && !isnan(means[i]) ? means[i] : 0;
        counts[inside] += cutting[i] && !isnan(means[i]);
    }
    /* A hole of two rows has no middle. */
    const gboolean used = counts[TRUE] > 0;
    return (HoleLoad){counts[used] > 0 ? sums[used] / counts[used] : (double)NAN, greatest};
}

GArray *log_hole_trace(const LogHoles *holes, guint index, guint channel)
{
    const LogHole *hole = log_hole(holes, index);
    g_autofree double *loads = loads_of(holes, index, channel, FALSE);
    g_autofree gboolean *cutting = cutting_blocks(holes, index);
    GArray *trace = g_array_new(FALSE, FALSE, sizeof(Point));
    double time = 0;
    for (guint i = 0; i < hole->end - hole->first; i++) {
        /* The slow rise at the entry is cutting too. */
        if (i > 0 && (cutting[i] || trace->len == i))
            time += time_of(holes->log, hole->first + i) - time_of(holes->log, hole->first + i - 1);
        if (cutting[i] || (trace->len == i && (i == 0 || !cutting[i - 1])))
            g_array_append_vals(trace, &(Point){time, loads[i]}, 1);
    }
    return trace;
}

static void find_sign(LogHoles *out, guint channel)
{
    double sum = 0;
    for (guint i = 0; i < out->holes->len; i++) {
        g_autofree double *loads = loads_of(out, i, channel, FALSE);
        for (guint k = 0; k < log_hole(out, i)->end - log_hole(out, i)->first; k++)
            sum += isnan(loads[k]) ? 0 : loads[k];
    }
    out->signs[channel] = sum < 0 ? -1 : 1;
}

gboolean log_holes(LogHoles *out, const ForceLog *log, const Study *study, GError **error)
{
    *out = (LogHoles){log, .holes = g_array_new(FALSE, FALSE, sizeof(LogHole))};
    const Measurements channels = force_log_channels(log->table);
    const int thrust = measurements_column_of(&channels, Q_FORCE_THRUST);
    if (!force_log_channel(log->table, study, &out->guide, error))
        return FALSE;
    out->guide = thrust >= 0 ? (guint)thrust : out->guide;
    if (study->holes == NULL)
        find_holes(out, study->pause);
    else if (!take_holes(out, study->holes, error))
        return FALSE;
    for (guint channel = 0; channel < log->n_channels; channel++) {
        out->signs[channel] = 1;
        find_sign(out, channel);
    }
    return TRUE;
}

void log_holes_clear(LogHoles *holes)
{
    g_clear_pointer(&holes->holes, g_array_unref);
}

gboolean log_holes_check(const LogHoles *holes, GError **error)
{
    return holes->holes->len > 0 ||
           refuse(
               error, SVERLO_ERROR_VALUE,
               _("No hole is found in the channel “%s”: it never rises clearly from its idle level and returns to it."),
               text_excerpt(holes->log->table->columns[LOG_FIRST_CHANNEL + holes->guide].heading).text);
}

void log_holes_edit(const LogHoles *holes, guint index, Range stretch, Study *study)
{
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(Range));
    guint place = 0;
    for (guint i = 0; i < holes->holes->len; i++) {
        const Range time = log_hole(holes, i)->time;
        if (i != index && !(time.most >= stretch.least && time.least <= stretch.most))
            g_array_append_val(kept, time);
        place = time.least < stretch.least || (isnan(stretch.least) && i < index) ? kept->len : place;
    }
    if (!isnan(stretch.least) && kept->len < LOG_HOLES_MOST)
        g_array_insert_val(kept, place, stretch);
    study->holes = kept->len > 0 ? list_keep((gconstpointer)kept->data, 2 * (size_t)kept->len) : NULL;
    study->hole = (int)CLAMP(place + 1, 1, MAX(kept->len, 1));
}
