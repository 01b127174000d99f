/* The results of a sweep or a map, held in memory to be drawn. */
#pragma once

#include "draw/explore/builders.h"
#include "study/explore/sweep.h"
#include "study/operation/checks.h"

typedef struct {
    Sweep sweep;
    const SweepAxis *across, *second; /* the second may be NULL */
    QuantityId result;
    int columns, rows;
    double *values;     /* row by row; NAN where there is none */
    FindingSet *limits; /* those that each point breaks */
    FindingSet any_limits;
    Range range;         /* of the values */
    const char *absence; /* why the first point without a value has none */
    SweepGaps gaps;
} Grid;

/* The sweep must be set. */
gboolean grid_fill(Grid *grid, QuantityId result, Progress *progress, GError **error);
/* Fills it for the inquiry's study, titles the x axis, and says what has no value and which limits are
 * broken. The plot has a notice if there is nothing to draw. */
gboolean grid_begin_view(Grid *grid, StudyView *view, const Inquiry *inquiry, GError **error);
void grid_clear(Grid *grid);

/* Adds the lines along which the values, which are as many as the grid's, cross this level. */
void grid_contour(const Grid *grid, const double *values, double level, Series *series);

/* Labelled ones at round levels. The plot's axes must have their ranges. */
void grid_add_contours(Plot *plot, const Grid *grid);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Grid, grid_clear)
