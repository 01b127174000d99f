#include "study/base/roots.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_roots.h>
#include <math.h>

void gsl_return_errors(void)
{
    static gsize done;
    if (g_once_init_enter(&done)) {
        gsl_set_error_handler_off();
        g_once_init_leave(&done, 1);
    }
}

double last_that_holds(Condition condition, gconstpointer context, double holds, double fails)
{
    for (int i = 0; i < 40; i++) {
        const double middle = (holds + fails) / 2;
        if (condition(middle, context))
            holds = middle;
        else
            fails = middle;
    }
    return holds;
}

typedef struct {
    Curve curve;
    gconstpointer context;
} Call;

static double call_curve(double x, void *data)
{
    const Call *call = data;
    return call->curve(x, call->context);
}

double find_root(Curve curve, gconstpointer context, double from, double to, double tolerance)
{
    gsl_return_errors();
    gsl_function function = {call_curve, &(Call){curve, context}};
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);

    int status = gsl_root_fsolver_set(solver, &function, fmin(from, to), fmax(from, to));
    bool found = false;
    for (int i = 0; i < 100 && status == GSL_SUCCESS && !found; i++) {
        status = gsl_root_fsolver_iterate(solver);
        found = gsl_root_fsolver_x_upper(solver) - gsl_root_fsolver_x_lower(solver) <= tolerance;
    }
    const double root = status == GSL_SUCCESS && found ? gsl_root_fsolver_root(solver) : NAN;
    gsl_root_fsolver_free(solver);
    return root;
}
