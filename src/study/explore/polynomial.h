/* A polynomial of up to the second degree, fitted by least squares in coded units, with the tests of Cochran,
 * Student and Fisher. A factor's coded value runs from −1 at its least to 1 at its greatest. */
#pragma once

#include "study/explore/regression.h"
#include "study/project/study.h"

enum {
    POLYNOMIAL_FACTORS_MOST = 6,
    TERMS_MOST = (POLYNOMIAL_FACTORS_MOST + 1) * (POLYNOMIAL_FACTORS_MOST + 2) / 2,
    NO_FACTOR = -1
};

#define SIGNIFICANCE (1 - CONFIDENCE)

/* The product of two factors. The intercept has neither, a slope only the first, and a square the same twice.
 */
typedef struct {
    int first, second;
} Term;

typedef struct {
    Term term;
    Estimate natural, coded;
    double t, p; /* of the coded coefficient, against the residual variance; NAN for an exact fit */
} Coefficient;

typedef struct {
    double squares;
    guint freedom;
} Variation;

/* The hypothesis stands if the value is within the limit. */
typedef struct {
    double value, limit, p; /* NAN if the test cannot be made */
    const char *absence;    /* translated: why not, and what to do; or NULL */
} Test;

typedef struct {
    guint n_factors, n_terms, n_dropped;
    Range ranges[POLYNOMIAL_FACTORS_MOST];
    Coefficient terms[TERMS_MOST];   /* the intercept, the slopes, the products and the squares */
    Coefficient dropped[TERMS_MOST]; /* each as it stood when it was dropped */

    guint n_points, repeats; /* the repeats are 0 unless each point has the same number */
    Variation model, residual, lack_of_fit, pure_error, total;
    Test cochran, adequacy, overall;
    double student;    /* the limit of t */
    gboolean exact;    /* the residuals are only rounding */
    Regression errors; /* its R², scatter and residuals; its terms are not used */
} Polynomial;

/* Refuses too few rows, a constant column, and terms that the points cannot tell apart. */
gboolean polynomial_fit(Polynomial *out, const Observations *data, FitLaw law, gboolean prune,
                        GError **error);
void polynomial_clear(Polynomial *polynomial);
/* At these coded values of the factors. */
double polynomial_value(const Polynomial *polynomial, const double *coded);

/* "cross.A.B" */
char *term_key(Term term, const char *const *names);
/* "A × B", translated. */
char *term_label(Term term, const char *const *names);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Polynomial, polynomial_clear)
