/* The factors of an experiment, as text: "regime.feed=0.2:0.6; drill.diameter=6:12". */
#pragma once

#include "study/quantities/quantity.h"

enum {
    PLAN_FACTORS_MOST = 5
};

typedef struct {
    QuantityId input;
    Range range; /* its low and high levels */
} PlanFactor;

typedef struct {
    guint count;
    PlanFactor items[PLAN_FACTORS_MOST];
} Levels;

/* NULL gives none. */
gboolean levels_parse(const char *text, CommaRule comma, Levels *levels, GError **error);
char *levels_format(const Levels *levels);
