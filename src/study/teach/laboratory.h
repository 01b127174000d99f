/* Laboratory work without a dynamometer: for each student, a small factorial experiment with simulated
 * results. */
#pragma once

#include "study/explore/experiment.h"

enum {
    LABORATORY_POINTS = 4,
    LABORATORY_REPEATS = 3
};

typedef struct {
    Experiment experiment;
    Measurements *table; /* the run, the two factors and the result, in the design's standard order */
} Laboratory;

/* The same seed and variant give the same work. */
gboolean laboratory_draw(Laboratory *work, guint32 seed, guint variant, GError **error);
void laboratory_clear(Laboratory *work);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Laboratory, laboratory_clear)
