/* Units: how each is written, and how others of its kind convert to it. */
#pragma once

#include <glib.h>

typedef enum {
    UNIT_NONE,
    UNIT_MM,
    UNIT_UM,
    UNIT_MM2,
    UNIT_MM3,
    UNIT_MM4,
    UNIT_DEGREE,
    UNIT_PERCENT,
    UNIT_POINTS, /* a difference of two percentages */
    UNIT_PER_MIN,
    UNIT_PER_HOUR,
    UNIT_MM_PER_REV,
    UNIT_MM_PER_MIN,
    UNIT_M_PER_MIN,
    UNIT_M_PER_S,
    UNIT_CM3_PER_S,
    UNIT_MM3_PER_MIN,
    UNIT_N,
    UNIT_N_M,
    UNIT_N_PER_MM,
    UNIT_MPA,
    UNIT_J_PER_CM3,
    UNIT_KW,
    UNIT_J,
    UNIT_S,
    UNIT_MIN,
    UNIT_KG,
    UNIT_KG_PER_M3,
    N_UNITS,
} Unit;

const char *unit_name(Unit unit);  /* for programs: never translated */
const char *unit_label(Unit unit); /* for people */

/* The factor that turns a value in the written unit, English or Russian, into this one.
 * FALSE if the text is no unit, or one of another kind. */
gboolean unit_factor(const char *written, Unit unit, double *factor);
/* The same between two written units. */
gboolean unit_ratio(const char *from, const char *to, double *factor);
/* Whether the text is a unit of any kind. */
gboolean unit_is_known(const char *written);
