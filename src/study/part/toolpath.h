/* The moves that make one hole. X and Y are from its centre, and Z is up from the stock's top, in mm. */
#pragma once

#include "study/operation/evaluation.h"

typedef enum {
    STEP_RAPID,
    STEP_FEED,
    STEP_ARC, /* counter-clockwise about the centre, by at most half a turn */
    STEP_DWELL,
} StepKind;

typedef struct {
    StepKind kind;
    Point at; /* where it ends */
    double z;
    double rate;     /* mm/min */
    double duration; /* s */
} Step;

/* No fewer than toolpath_of_hole gives, without making them. */
double toolpath_steps_most(const Evaluation *evaluation);
/* Of Step. The first is a rapid down to the retract plane, and the last a rapid back up to it.
 * The operation must have a plan. */
GArray *toolpath_of_hole(const Evaluation *evaluation);
