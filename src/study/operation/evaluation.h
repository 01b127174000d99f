/* Evaluating an operation: a pure function from its inputs to every result. */
#pragma once

#include "study/operation/operation.h"
#include "study/quantities/results.h"

void evaluate(const Operation *operation, Scope scope, Evaluation *out);
/* Only the auto values that size, tool and regime settle: enough to tell whether an operation is possible. */
void evaluate_inputs(const Operation *operation, Evaluation *out);
/* The rest, after those. */
void evaluate_results(Evaluation *out, Scope scope);
/* Faster: runout, drift, the edge and milling are left undefined, and so are the findings on them. */
void evaluate_main_results(Evaluation *out, Scope scope);
gboolean is_main_result(QuantityId id);

/* The model's own structs for this operation, for those who plot or vary them. */
Edge evaluation_edge(const Evaluation *evaluation); /* of edge.k and edge.p; NAN where neither is known */
Lip evaluation_lip(const Evaluation *evaluation);
SteelLip evaluation_steel_lip(const Evaluation *evaluation);
DriftSetup evaluation_drift(const Evaluation *evaluation);
Exit evaluation_exit(const Evaluation *evaluation);
/* The nominal loads at another feed, mm/rev, with all else as it is. */
Loads evaluation_loads_at_feed(const Evaluation *evaluation, double feed);
/* The loads with the tip this deep, in a hole that is clear of packed chips. */
Loads evaluation_loads_at_depth(const Evaluation *evaluation, double depth);
