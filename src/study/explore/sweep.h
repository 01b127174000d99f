/* Evaluating an operation at every point of a grid of inputs. */
#pragma once

#include "study/base/progress.h"
#include "study/operation/finding-set.h"
#include "study/operation/vary.h"
#include "study/project/study.h"

enum {
    SWEEP_AXES_MOST = 8,
    SWEEP_LIST_MOST = 32,
    SWEEP_POINTS_MOST = 10000000
};

typedef struct {
    QuantityId input;
    int count;
    gboolean listed, log;
    Range range;                    /* from its first value to its last, unless they are listed */
    double values[SWEEP_LIST_MOST]; /* numbers, or the indices of choices */
} SweepAxis;

typedef struct {
    Operation start;
    size_t n_axes;
    SweepAxis axes[SWEEP_AXES_MOST]; /* the last changes fastest */
} Sweep;

typedef struct {
    size_t index;
    double at[SWEEP_AXES_MOST];
    const Evaluation *evaluation; /* NULL where the inputs cannot hold together */
} SweepPoint;

/* The points that were impossible, and why the first was. */
typedef struct {
    size_t count;
    GError *cause;
} SweepGaps;

/* Where a point's evaluation is kept, until the next point's takes its place. */
typedef struct {
    gboolean main_only; /* only the main results are wanted */
    Operation operation;
    Evaluation evaluation;
} SweepRoom;

typedef gboolean (*SweepVisit)(const SweepPoint *point, gpointer data, GError **error);
/* Takes the next piece of a text. The pieces come one at a time, but not all from one thread. */
typedef gboolean (*TextSink)(const GString *text, gpointer data, GError **error);

double sweep_axis_value(const SweepAxis *axis, int index);
/* Reads "KEY=FROM:TO:COUNT", with ":log" after it for equal ratios, or "KEY=CHOICE,CHOICE…". */
gboolean sweep_axis_parse(SweepAxis *axis, const char *text, CommaRule comma, GError **error);
/* Refuses an input that is varied already, and too many points. */
gboolean sweep_add_axis(Sweep *sweep, const SweepAxis *axis, GError **error);
/* The grid of a sweep or a map. Its second input, if it has one, is the first axis. */
gboolean sweep_of_study(Sweep *sweep, const Study *study, const Operation *operation, GError **error);
size_t sweep_size(const Sweep *sweep);

SweepPoint sweep_point(const Sweep *sweep, size_t index, Scope scope, SweepRoom *room, SweepGaps *gaps);
gboolean sweep_run(const Sweep *sweep, Scope scope, SweepVisit visit, gpointer data, SweepGaps *gaps,
                   Progress *progress, GError **error);
/* CSV under a header of keys, in constant memory. With limits, a last column names those that a row breaks.
 */
gboolean sweep_write(const Sweep *sweep, const QuantityId *shown, size_t n_shown, gboolean limits,
                     TextSink sink, gpointer data, SweepGaps *gaps, Progress *progress, GError **error);

/* The limits of the best regime that an operation breaks, and its findings that are errors. */
FindingSet sweep_limits(const Evaluation *evaluation);
/* A sentence on them, or NULL if there are none. */
char *sweep_gaps_describe(const SweepGaps *gaps, size_t total);
void sweep_gaps_clear(SweepGaps *gaps);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SweepGaps, sweep_gaps_clear)
