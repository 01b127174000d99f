/* A slide of a lesson. It has its own copy of an operation, so later edits elsewhere leave it as it was. */
#pragma once

#include "study/operation/operation.h"

enum {
    SLIDE_PLOTS_MOST = 2,
    SLIDE_SLIDERS_MOST = 3,
    SLIDE_RESULTS_MOST = 3
};

typedef struct {
    const char *unknown;
    const char *title, *caption;
    const char *plots[SLIDE_PLOTS_MOST]; /* their names */
    int sliders[SLIDE_SLIDERS_MOST];     /* QuantityIds, or Q_NONE */
    int results[SLIDE_RESULTS_MOST];     /* likewise; the first one's working can be shown */
    Operation operation;
} Slide;

extern const RecordType slide_type;

/* Whether its sliders are inputs that a slider or a row of buttons can set. */
gboolean slide_check(const Slide *slide, GError **error);
