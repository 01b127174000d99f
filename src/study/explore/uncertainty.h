/* How a result scatters when the inputs do: many holes drilled to one plan, each with inputs drawn at random.
 * The drill, the regime and the pecks stay as they were planned, as they would on a machine. */
#pragma once

#include "study/base/progress.h"
#include "study/operation/checks.h"
#include "study/operation/vary.h"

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

typedef struct {
    double planned; /* the result with no scatter */
    double advance; /* mm: of the longest planned peck */
    GArray *values; /* of double, in rising order */
    size_t impossible,
        absent; /* samples that could not be drilled, and others where the result has no value */
    double mean, deviation, low, median, high; /* low and high hold the middle 90 % */
    double packing;                            /* the chance that a peck passes the critical depth; or NAN */
    double chances[N_FINDINGS];
} Uncertainty;

/* Reads "regime.feed=5%; material.moisture=2". NULL is no spreads. */
gboolean spreads_parse(const char *text, Spreads *spreads, GError **error);
char *spreads_format(const Spreads *spreads);
/* One size. "%" always makes it a share of the value: a spread of moisture in its own points is a bare
 * number. */
gboolean spread_parse_size(Spread *spread, const char *text, CommaRule comma, GError **error);

gboolean uncertainty_run(const Study *study, const Operation *operation, Uncertainty *out, Progress *progress,
                         GError **error);
void uncertainty_clear(Uncertainty *uncertainty);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Uncertainty, uncertainty_clear)
