/* The instant of the cycle that view.progress chooses. Depths are the tip's, in mm. */
#pragma once

#include "study/operation/evaluation.h"

typedef struct {
    MoveKind move;
    int peck;        /* from 0 */
    double time;     /* s */
    double share;    /* of the cycle's time */
    double tip;      /* negative above the surface */
    double bottom;   /* of the hole so far */
    double previous; /* the bottom that this peck began from */
} Moment;

/* The operation's own cycle, or the same without withdrawals. */
Cycle cycle_of(const Evaluation *evaluation, gboolean one_pass);
/* Of Move. */
GArray *moves_of(const Cycle *cycle);
/* At this percentage of the cycle's time; NAN for when the drill reaches the bottom. */
Moment moment_of(const Cycle *cycle, double progress);
