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

/* "42.5 s", "12 min 30 s" or "3 h 5 min". */
Text duration_show(double seconds);
/* In J, kJ or MJ. */
Text energy_show(double joules);
