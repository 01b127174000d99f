/* How far the inputs of an uncertainty study scatter, and the text that a project keeps it in. */
#pragma once

#include "study/quantities/quantity.h"

enum {
    SPREADS_MOST = 16
};

/* The standard deviation of a normal distribution, cut off at the input's range. */
typedef struct {
    QuantityId input;
    double size;
    gboolean relative; /* in per cent of the value */
} Spread;

typedef struct {
    size_t count;
    Spread items[SPREADS_MOST];
} Spreads;

/* Reads "regime.feed=5%; material.moisture=2". NULL is no spreads. */
gboolean spreads_parse(const char *text, Spreads *spreads, GError **error);
char *spreads_format(const Spreads *spreads);
/* One size. "%" always makes it a share of the value: a spread of moisture in its own points is a bare
 * number. */
gboolean spread_parse_size(Spread *spread, const char *text, CommaRule comma, GError **error);
