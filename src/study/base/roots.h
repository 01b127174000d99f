/* Finding where something changes along one input. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef bool (*Condition)(double x, gconstpointer context);
typedef double (*Curve)(double x, gconstpointer context);

/* The last x on the way from holds to fails where the condition is true. It may step, as a count of pecks
 * does. */
double last_that_holds(Condition condition, gconstpointer context, double holds, double fails);

/* Where a curve that has opposite signs at the two ends crosses zero, by Brent's method; NAN if it does not,
 * or has no value on the way. */
double find_root(Curve curve, gconstpointer context, double from, double to, double tolerance);

/* GSL aborts on an error unless told to return it. Whoever calls GSL calls this first. */
void gsl_return_errors(void);
