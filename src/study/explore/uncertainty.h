/* How a result scatters when the inputs do: many holes drilled to one plan, each with inputs drawn at random.
 * The drill, the regime and the pecks stay as they were planned, as they would on a machine. */
#pragma once

#include "study/base/progress.h"
#include "study/operation/checks.h"
#include "study/operation/vary.h"
#include "study/project/spreads.h"
#include "study/project/study.h"

typedef struct {
    double planned; /* the result with no scatter */
    double advance; /* mm: of the longest planned peck */
    GArray *values; /* of double, in rising order */
    size_t impossible,
        absent; /* samples that could not be drilled, and others where the result has no value */
    double mean, deviation, low, median, high; /* low and high hold the middle 90 % */
    double packing;                            /* the chance that a peck passes the critical depth; or NAN */
    double chances[N_FINDINGS];
} Uncertainty;

gboolean uncertainty_run(const Study *study, const Operation *operation, Uncertainty *out, Progress *progress,
                         GError **error);
void uncertainty_clear(Uncertainty *uncertainty);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Uncertainty, uncertainty_clear)
