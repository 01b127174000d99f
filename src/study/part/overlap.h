/* Holes that run into each other within one face. Concentric holes of different sizes are a counterbore or a
 * pilot, and do not. Holes that meet from different faces are often meant to. */
#pragma once

#include "study/project/project.h"

typedef struct {
    guint operation, other; /* their indexes, which may be the same */
    Point at, other_at;     /* the centres of their holes */
} Overlap;

/* Of Overlap, at most one for an operation. Operations without positions are left out. */
GArray *overlaps_find(const Project *project);
/* A sentence about the overlap's first operation. */
char *overlap_describe(const Overlap *overlap);
