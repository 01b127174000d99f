/* Round numbers along an axis. */
#pragma once

#include "model/maths.h"
#include "study/base/number.h"

enum {
    TICKS_MOST = 40
};

typedef struct {
    int count;
    double values[TICKS_MOST];
    double step; /* 0 between logarithmic ticks */
} Ticks;

/* The range out to round ends. One that is empty or not set gets a width. */
Range ticks_round_range(Range range, gboolean log);
/* At most about this many ticks within the range. */
Ticks ticks_within(Range range, gboolean log, double wanted);
Text ticks_label(const Ticks *ticks, int index);
