/* The stages of evaluate(), each of which reads what those before it wrote. Private to this layer. */
#pragma once

#include "study/operation/evaluation.h"

void evaluate_forces(Evaluation *e);
void evaluate_geometry(Evaluation *e);
void evaluate_chips(Evaluation *e);
void evaluate_accuracy(Evaluation *e);
void evaluate_edge(Evaluation *e);
void evaluate_breakthrough(Evaluation *e, Scope scope);
void evaluate_cycle(Evaluation *e);

#define EXIT_FEED_LEAST 0.001 /* mm/rev */

/* The drill's edge, cutting with this pair. */
Edge edge_with(const Evaluation *e, ForcePair pair);
/* The breakthrough at another feed, with the thrust that follows from it. */
Exit evaluation_exit_at_feed(const Evaluation *e, double feed);

/* Leaves these results, in the table's order and both included, without a value. */
void leave_absent(Evaluation *e, QuantityId first, QuantityId last, Absence reason);

/* Gives the reason if the value just computed is NAN. */
static inline void explain(Evaluation *e, QuantityId id, double value, Absence reason)
{
    if (isnan(value))
        e->absent[id] = (guint8)reason;
}

static inline void resolve(double *input, double automatic)
{
    if (isnan(*input))
        *input = automatic;
}
