/* Finding the pulses in a signal whose idle level drifts, and whose sign is not known. */
#pragma once

#include <glib.h>

typedef struct {
    guint first, end;
} Pulse;

/* Of Pulse, in order. A pulse rises or falls steeply, and stands well clear of the noise. */
GArray *pulses_find(const double *signal, guint count);
/* The longest pause that is a withdrawal within one hole, judged by the lengths of the pulses and of the
 * pauses. */
double pulses_usual_pause(const GArray *pulses, const double *times, guint count);
