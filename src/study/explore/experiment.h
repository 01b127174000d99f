/* A planned experiment: its points, the order of its runs, and results simulated from the model. */
#pragma once

#include "study/explore/measurements.h"
#include "study/operation/finding-set.h"
#include "study/project/levels.h"

typedef struct {
    guint point;                      /* counted from 0, in the design's standard order */
    int coded[PLAN_FACTORS_MOST];     /* −1, 0 or 1 */
    double values[PLAN_FACTORS_MOST]; /* in the inputs' units */
    double modelled;                  /* the study's result; NAN if it has no value */
    const char *absence;              /* why it has none */
    FindingSet errors;
} PlanRun;

typedef struct {
    Study study;
    Levels levels;
    Operation start; /* with its speed, feed and drill type held */
    guint n_points;
    GArray *runs; /* of PlanRun, in the order of drilling */
} Experiment;

/* The study's own, or on auto the feed and the diameter about their present values. */
Levels experiment_levels(const Study *study, const Operation *operation);
/* Levels on either side of an input's present value. */
Range experiment_usual_range(QuantityId input, const Operation *operation);

gboolean experiment_plan(Experiment *experiment, const Study *study, const Operation *operation,
                         GError **error);
void experiment_clear(Experiment *experiment);
/* Names the runs that have an error finding; NULL if none has. */
char *experiment_warning(const Experiment *experiment);

/* A study of measurements with a row for each run, set to fit the fullest law that the design allows. Its
 * last column is the result: empty, or the model's value with the study's noise. */
gboolean experiment_results(const Experiment *experiment, gboolean simulate, Study *results, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Experiment, experiment_clear)
