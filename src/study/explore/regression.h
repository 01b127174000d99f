/* Ordinary least squares with an intercept: y = b₀ + b₁ x₁ + … */
#pragma once

#include <glib.h>

enum {
    FACTORS_MOST = 8
};

#define CONFIDENCE 0.95

typedef struct {
    double value, low, high;
} Estimate;

typedef struct {
    size_t n_rows, n_factors;
    const double *x; /* row by row */
    const double *y;
    const char *const *names; /* of the factors and then of the response, for messages */
} Observations;

typedef struct {
    Estimate terms[FACTORS_MOST + 1]; /* the intercept first */
    double r_squared;
    double scatter;    /* the residuals' standard deviation */
    double *residuals; /* y less the fit */
    double *left_out;  /* y less the fit to all other rows; NAN where those do not settle it */
} Regression;

/* Refuses too few rows, a constant column, and a factor that follows from the others. */
gboolean regress(const Observations *data, Regression *out, GError **error);
void regression_clear(Regression *regression);
/* Refuses a factor or a response that is the same in every row. */
gboolean observations_vary(const Observations *data, GError **error);
/* The residual that a row would have if it were left out of the fit. */
double residual_left_out(double residual, double leverage);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Regression, regression_clear)
