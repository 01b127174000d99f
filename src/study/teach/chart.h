/* The figures of a wall chart: one machine and drill type, over diameters and materials. */
#pragma once

#include "study/operation/operation.h"

enum {
    CHART_DEPTH_RATIO = 3, /* the holes' depth in diameters: the loads are taken there */
    CHART_MATERIALS_MOST = N_MATERIALS + 1
};

typedef struct {
    gboolean fits;
    gboolean changed;   /* the handbook's regime breaks a limit, so this is the best one that does not */
    gboolean burns;     /* the machine cannot turn as slowly as the handbook asks */
    double speed, feed; /* as they are to be printed */
    double safe_depth;
} ChartCell;

/* Refuses the tools for large holes, whose regime depends on neither. */
gboolean chart_check(const Operation *operation, GError **error);
/* Of Operation: the operation's machine, drill type and conditions, in each material that the type can drill.
 * Its own material comes last, if it is the user's. */
GArray *chart_materials(const Operation *operation);
/* Of double: those that are asked for, or else the usual sizes of its drill type. */
GArray *chart_diameters(const Operation *operation, const NumberList *asked);
/* For one of chart_materials. */
ChartCell chart_cell(const Operation *column, double diameter);
