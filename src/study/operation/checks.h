/* Which findings an operation has, without their words: cheap enough for every point of a sweep. */
#pragma once

#include "study/operation/evaluation.h"

typedef enum {
    SEVERITY_NONE,
    SEVERITY_NOTE,
    SEVERITY_WARNING,
    SEVERITY_ERROR
} Severity;

/* The gravest first. */
typedef enum {
    FINDING_WRONG_DRILL,
    FINDING_BREAKS_THROUGH,
    FINDING_FLUTE_LENGTH,
    FINDING_CLEARANCE,
    FINDING_DRILL_STRENGTH,
    FINDING_DRILL_BUCKLING,
    FINDING_MACHINE_SPEED,
    FINDING_MACHINE_FEED,
    FINDING_MACHINE_POWER,
    FINDING_MACHINE_THRUST,
    FINDING_TOO_MANY_PECKS,
    FINDING_CHIP_JAM,
    FINDING_CHIP_PACKING,
    FINDING_BURN,
    FINDING_ROUGHNESS,
    FINDING_THIN_CHIP,
    FINDING_DRIFT_TOLERANCE,
    FINDING_EXIT_SURGE,
    FINDING_ONE_LIP,
    FINDING_LARGE_HOLE,
    FINDING_DEEP_HOLE,
    FINDING_OUTSIDE_DATA,
    N_FINDINGS,
} FindingId;

typedef guint32 FindingSet;

#define FINDING_BIT(id) ((FindingSet)1 << (id))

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
/* The highest speed that is allowed: the handbook's, or the lowest of a machine that cannot turn so slowly.
 */
double highest_allowed_speed(const Evaluation *evaluation);

const char *finding_id(FindingId id);
const char *finding_label(FindingId id); /* of the limit, in a word or two; translated */
Severity finding_severity(FindingId id);
Severity worst_severity(FindingSet findings);
const char *severity_id(Severity severity);
const char *severity_label(Severity severity);
/* "flute length, motor power", or with ids "flute-length, machine-power". */
char *findings_join(FindingSet findings, gboolean ids);
