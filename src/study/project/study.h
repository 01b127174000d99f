/* A study of the Explore tab, as it is saved in the project. It is worked out for the operation in view.
 * Each kind reads only some of the members; NAN, BLANK_INDEX or NULL means auto or not set. */
#pragma once

#include "study/operation/operation.h"
#include "study/quantities/field.h"
#include "study/quantities/quantity-id.h"

enum {
    FAMILY_MOST = 16,
    LOG_HOLES_MOST = 5000,
    STUDY_TABLE_MEGABYTES_MOST = 8
};

typedef enum {
    STUDY_SWEEP,
    STUDY_MAP,
    STUDY_COMPARE,
    STUDY_SENSITIVITY,
    STUDY_UNCERTAINTY,
    STUDY_SOLVE,
    STUDY_MEASUREMENTS,
    STUDY_LOG,
    STUDY_PLAN,
    N_STUDY_KINDS,
} StudyKind;

typedef enum {
    FIT_AUTO = BLANK_INDEX,
    FIT_POWER,
    FIT_HYPERBOLA,
    FIT_DEPTH,
    FIT_LINEAR,
    FIT_INTERACTION,
    FIT_QUADRATIC
} FitLaw;

static inline gboolean law_is_polynomial(FitLaw law)
{
    return law == FIT_LINEAR || law == FIT_INTERACTION || law == FIT_QUADRATIC;
}

typedef enum {
    DESIGN_FULL,
    DESIGN_COMPOSITE,
    DESIGN_BOX_BEHNKEN
} Design;

typedef struct {
    const char *unknown;
    StudyKind kind;
    const char *name;

    QuantityId result, input;
    double from, to;   /* of the input, or of a log's steady stretch */
    QuantityId second; /* a sweep's family, or a map's upright axis */
    double second_from, second_to;
    const NumberList *values; /* of a family */
    int points;               /* along each axis */
    YesNo log_x, log_y;
    YesNo hold;    /* keep an auto speed, feed and drill type as they are now */
    double change; /* %, of each input in a sensitivity study */
    double target;

    const char *spreads; /* as uncertainty.h reads them */
    YesNo scatter;
    int samples, seed;

    const char *table, *columns; /* as measurements.h writes them */
    int material;                /* a MaterialId: this and the diameter hold where no column gives them */
    double diameter;
    FitLaw law;
    const char *response, *factors; /* headings; the factors are separated by semicolons */
    YesNo prune;
    int contour_x, contour_y; /* factors, counted from 1 */
    YesNo simulated;          /* the table came from the model, and not from a drill */

    Design design;
    const char *levels; /* as levels.h reads them */
    int repeats;
    double noise; /* % */

    const NumberList *holes; /* of a log: the start and the end of each */
    double pause;            /* the longest within a hole, in the log's unit of time */
    int hole;                /* the one in view, counted from 1 */
} Study;

extern const RecordType study_type;

/* One that shows something at once. */
Study study_new(StudyKind kind);
/* The field with this key, which must exist. */
const Field *study_field(const char *key);
const char *study_kind_id(StudyKind kind);
const char *study_kind_label(StudyKind kind);
/* Its name, or else what it shows, as plain text. */
char *study_title(const Study *study);
/* The operation that a study starts from: with study.hold, its drill type and regime are as if typed. */
Operation study_start(const Study *study, const Operation *operation);
