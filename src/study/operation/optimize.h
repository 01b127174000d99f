/* The regime with the shortest cycle that holds every limit. */
#pragma once

#include "study/operation/checks.h"

typedef struct {
    gboolean fits;
    double speed, feed; /* rounded to the safe side, so that they hold as printed */
    double time;        /* s */
    FindingSet limits;  /* those that bind; where nothing fits, those that clash */
} Optimum;

Optimum optimize(const Operation *operation);
/* Types the best regime into the operation, or refuses with the limits that clash. */
gboolean optimum_apply(const Optimum *optimum, Operation *operation, GError **error);
/* "1800 1/min at 0.58 mm/rev saves 0.37 s a hole. Limited by …", against this time; or the clash. */
char *optimum_describe(const Optimum *optimum, double present_time);
