/* The stages of evaluate(), each of which reads what those before it wrote. Private to this layer. */
#pragma once

#include "study/operation/absence.h"
#include "study/operation/evaluation.h"

void resolve_packing_law(Evaluation *e);
void evaluate_forces(Evaluation *e);
void evaluate_geometry(Evaluation *e);
void evaluate_chips(Evaluation *e);
void evaluate_accuracy(Evaluation *e);
void evaluate_edge(Evaluation *e);
void evaluate_breakthrough(Evaluation *e, Scope scope);
void evaluate_cycle(Evaluation *e);

#define EXIT_FEED_LEAST 0.001 /* mm/rev */

/* The breakthrough at another feed, with the thrust that follows from it. */
Exit evaluation_exit_at_feed(const Evaluation *e, double feed);

static inline void resolve(double *input, double automatic)
{
    if (isnan(*input))
        *input = automatic;
}
