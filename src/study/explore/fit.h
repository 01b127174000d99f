/* Fitting a law to measurements, and making a material of the fit.
 *
 *   power      y = C · x₁^a₁ · x₂^a₂ …                 least squares on logarithms
 *   hyperbola  K = k + p / Sz                          least squares on K
 *   depth      t_k / D = C · λ^a · e^(b (W − 8))       least squares on logarithms
 *
 * The laws linear, interaction and quadratic are polynomial.h's. */
#pragma once

#include "study/explore/polynomial.h"
#include "study/explore/trial.h"

typedef struct {
    FitLaw law;
    guint response;
    guint n_factors, factors[FACTORS_MOST]; /* columns; the depth law reads every condition of a row */
    Operation conditions;
    gboolean prune, simulated;
} FitPlan;

typedef struct {
    char *key;   /* "coefficient", "exponent.COLUMN", "k" or "p" */
    char *label; /* translated */
    Unit unit;
    Estimate estimate;
} FitTerm;

typedef struct {
    double x; /* the first factor: for the depth law, the flute load */
    double measured, fitted;
} FitRow;

typedef struct {
    FitPlan plan;
    QuantityId x, y; /* what the rows' numbers are; Q_NONE for a column that means nothing */
    guint n_terms, n_rows;
    FitTerm terms[TERMS_MOST];
    Polynomial polynomial; /* where the law is one */
    FitRow *rows;
    double r_squared, scatter;    /* of what the squares were taken of */
    double error, left_out_error; /* mean size, in per cent of the measured; NAN where there is none */
} Fit;

/* The study's law, response and factors; those on auto are chosen from what the columns mean. */
gboolean fit_plan(FitPlan *plan, const Study *study, const Measurements *table, const Operation *operation,
                  GError **error);
/* Makes the plan the study's own. */
void fit_plan_store(const FitPlan *plan, const Measurements *table, Study *study);
/* Uses every row, or refuses by its number. */
gboolean fit_run(Fit *fit, const FitPlan *plan, const Measurements *table, GError **error);
void fit_clear(Fit *fit);
/* For people: each factor's heading, or its quantity's label where the heading is only a key. */
void fit_name_factors(const Fit *fit, const Measurements *table, const char *names[FACTORS_MOST]);
/* The law with its numbers in. */
char *fit_formula(const Fit *fit, const Measurements *table, TextForm form);
/* A polynomial in the coded factors x₁, x₂ …, and how each of those is found. */
char *fit_coded_formula(const Fit *fit, const Measurements *table, TextForm form);
char *fit_coding(const Fit *fit, const Measurements *table, TextForm form);
/* "x₁ x₂"; empty for the intercept. */
Text term_coded(Term term, TextForm form);

/* Gives the operation a material of its own that follows the fit, and names the source as its basis.
 * Refuses a fit that the model has no place for, and says why. */
gboolean fit_calibrate(const Fit *fit, const Measurements *table, const char *source, Operation *operation,
                       GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Fit, fit_clear)
