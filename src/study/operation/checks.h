/* Which findings an operation has, without their words: cheap enough for every point of a sweep. */
#pragma once

#include "study/operation/evaluation.h"
#include "study/operation/finding-set.h"

/* The ways in which an operation can lie outside the published data. */
typedef enum {
    BEYOND_FORCE_TABLE,
    BEYOND_SIZES,
    BEYOND_DEPTH,
    BEYOND_GRAIN,
    BEYOND_MOISTURE,
    BEYOND_TRIALS,
    BEYOND_RING,
    BEYOND_MEASURED_DIAMETERS,
    BEYOND_MEASURED_FEEDS,
    BEYOND_MEASURED_MOISTURES,
    N_EXTRAPOLATIONS,
} Extrapolation;

FindingSet findings_present(const Evaluation *evaluation);
/* Those of them that are errors. */
FindingSet errors_present(const Evaluation *evaluation);
gboolean is_extrapolated(const Evaluation *evaluation, Extrapolation way);
/* The limits of the best regime that this one breaks, by their findings' ids. Some are stricter than those
 * findings. */
FindingSet limits_broken(const Evaluation *evaluation);
/* The speed over which the tool is a danger; INFINITY where none is known. */
double overspeed_from(const Evaluation *evaluation);
/* The highest speed that is allowed: the recommended one, or the lowest of a machine that cannot turn so
 * slowly.
 */
double highest_allowed_speed(const Evaluation *evaluation);
