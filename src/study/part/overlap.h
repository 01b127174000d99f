/* Holes that run into each other. Concentric holes of different sizes are a counterbore, and do not. */
#pragma once

#include "study/project/project.h"

typedef struct {
    guint operation, other; /* their indexes, which may be the same */
    Point at;               /* the centre of the first one's hole */
} Overlap;

/* Of Overlap, at most one for an operation. Operations without positions are left out. */
GArray *overlaps_find(const Project *project);
/* A sentence about the overlap's first operation. */
char *overlap_describe(const Overlap *overlap);
