/* The best regime for every operation of a part. */
#pragma once

#include "study/base/progress.h"
#include "study/project/project.h"

typedef struct {
    guint fitted, unfitted;         /* operations; those that no regime fits are left as they were */
    guint first_unfitted;           /* its index */
    double time_before, time_after; /* s, of all the holes of the fitted ones that had a time */
} Recommendation;

/* Types the regimes into the project. FALSE only if it is cancelled, with the project partly changed. */
gboolean recommend_all(Project *project, Recommendation *outcome, Progress *progress, GError **error);
char *recommendation_describe(const Recommendation *outcome);
