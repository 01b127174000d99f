#include "study/explore/regression.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/roots.h"
#include "study/base/text.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_multifit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* The least singular value over the greatest. A column worked out from others and written to three or four
 * digits, as a feed rate from the feed and the speed, comes under this. */
#define COLLINEAR_BELOW 1e-3

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_matrix, gsl_matrix_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_vector, gsl_vector_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_multifit_linear_workspace, gsl_multifit_linear_free)

/* The factors are centred and scaled, so that how well they are told apart does not depend on their units. */
typedef struct {
    double mean[FACTORS_MOST], deviation[FACTORS_MOST];
} Scaling;

static gboolean check_varies(const double *values, size_t stride, size_t count, const char *name,
                             GError **error)
{
    double least, most;
    gsl_stats_minmax(&least, &most, values, stride, count);
    return most - least > 1e-10 * fmax(fabs(least), fabs(most)) ||
           refuse(
               error, SVERLO_ERROR_VALUE,
               _("“%s” is constant: it is the same in every row, so no law can be fitted to it. Vary it, or leave it out."),
               text_excerpt(name).text);
}

gboolean observations_vary(const Observations *data, GError **error)
{
    for (size_t k = 0; k < data->n_factors; k++)
        if (!check_varies(data->x + k, data->n_factors, data->n_rows, data->names[k], error))
            return FALSE;
    return check_varies(data->y, 1, data->n_rows, data->names[data->n_factors], error);
}

static gsl_matrix *design_matrix(const Observations *data, Scaling *scaling)
{
    gsl_matrix *design = gsl_matrix_alloc(data->n_rows, data->n_factors + 1);
    gsl_matrix_set_all(design, 1);
    for (size_t k = 0; k < data->n_factors; k++) {
        scaling->mean[k] = gsl_stats_mean(data->x + k, data->n_factors, data->n_rows);
        scaling->deviation[k] = gsl_stats_sd(data->x + k, data->n_factors, data->n_rows);
        for (size_t row = 0; row < data->n_rows; row++)
            gsl_matrix_set(design, row, k + 1,
                           (data->x[row * data->n_factors + k] - scaling->mean[k]) / scaling->deviation[k]);
    }
    return design;
}

/* Adds the factors one by one, so as to name the first that brings nothing new. */
static gboolean check_independent(const Observations *data, const gsl_matrix *design,
                                  gsl_multifit_linear_workspace *work, GError **error)
{
    g_autoptr(GString) earlier = g_string_new(NULL);
    for (size_t k = 1; k < data->n_factors; k++) {
        const gsl_matrix_const_view part = gsl_matrix_const_submatrix(design, 0, 0, data->n_rows, k + 2);
        g_string_append_printf(earlier, "%s“%s”", k > 1 ? ", " : "", text_excerpt(data->names[k - 1]).text);
        if (gsl_multifit_linear_svd(&part.matrix, work) != 0 ||
            !(gsl_multifit_linear_rcond(work) > COLLINEAR_BELOW))
            return refuse(
                error, SVERLO_ERROR_VALUE,
                _("“%s” is collinear with %s: their effects cannot be told apart. Leave one out, or vary them separately."),
                text_excerpt(data->names[k]).text, earlier->str);
    }
    return TRUE;
}

/* The fit at a point, and its variance in units of the residuals'. */
static double predict(const gsl_vector *point, const gsl_vector *terms, const gsl_matrix *inverse,
                      double *variance)
{
    double value, deviation;
    gsl_multifit_linear_est(point, terms, inverse, &value, &deviation);
    *variance = deviation * deviation;
    return value;
}

/* Each term in the factors' own units is a weighted sum of those for the scaled factors. */
static void estimate_terms(const Observations *data, const Scaling *scaling, const gsl_vector *terms,
                           const gsl_matrix *inverse, Regression *out)
{
    const double student = gsl_cdf_tdist_Pinv((1 + CONFIDENCE) / 2, (double)(data->n_rows - terms->size));
    g_autoptr(gsl_vector) weights = gsl_vector_alloc(terms->size);
    for (size_t term = 0; term < terms->size; term++) {
        gsl_vector_set_basis(weights, term);
        if (term > 0)
            gsl_vector_scale(weights, 1 / scaling->deviation[term - 1]);
        for (size_t k = 0; term == 0 && k < data->n_factors; k++)
            gsl_vector_set(weights, k + 1, -scaling->mean[k] / scaling->deviation[k]);
        double variance;
        const double value = predict(weights, terms, inverse, &variance);
        const double margin = student * out->scatter * sqrt(variance);
        out->terms[term] = (Estimate){value, value - margin, value + margin};
    }
}

/* Leaving a row out divides its residual by one less its leverage (Allen 1974), so nothing is fitted again.
 */
double residual_left_out(double residual, double leverage)
{
    return leverage < 1 - 1e-9 ? residual / (1 - leverage) : (double)NAN;
}

static void find_residuals(const Observations *data, const gsl_matrix *design, const gsl_vector *terms,
                           const gsl_matrix *inverse, Regression *out)
{
    out->residuals = g_new(double, data->n_rows);
    out->left_out = g_new(double, data->n_rows);
    for (size_t row = 0; row < data->n_rows; row++) {
        const gsl_vector_const_view point = gsl_matrix_const_row(design, row);
        double leverage;
        out->residuals[row] = data->y[row] - predict(&point.vector, terms, inverse, &leverage);
        out->left_out[row] = residual_left_out(out->residuals[row], leverage);
    }
}

gboolean regress(const Observations *data, Regression *out, GError **error)
{
    *out = (Regression){0};
    const size_t rows = data->n_rows, n_terms = data->n_factors + 1;
    if (rows <= n_terms)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("Too few rows: this fit needs at least %u, and the table has %u."),
                      (guint)n_terms + 1, (guint)rows);
    if (!observations_vary(data, error))
        return FALSE;

    gsl_return_errors();
    Scaling scaling = {0};
    g_autoptr(gsl_matrix) design = design_matrix(data, &scaling);
    g_autoptr(gsl_multifit_linear_workspace) work = gsl_multifit_linear_alloc(rows, n_terms);
    if (!check_independent(data, design, work, error))
        return FALSE;

    /* With weights GSL gives (XᵀX)⁻¹ itself, unscaled by the residuals, which may be zero. */
    g_autoptr(gsl_vector) weights = gsl_vector_alloc(rows);
    g_autoptr(gsl_vector) terms = gsl_vector_alloc(n_terms);
    g_autoptr(gsl_matrix) inverse = gsl_matrix_alloc(n_terms, n_terms);
    const gsl_vector_const_view y = gsl_vector_const_view_array(data->y, rows);
    double squares = NAN;
    gsl_vector_set_all(weights, 1);
    if (gsl_multifit_wlinear(design, weights, &y.vector, terms, inverse, &squares, work) != 0 ||
        !isfinite(squares))
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("The numbers are too large or too small to fit. Give them in other units."));

    out->scatter = sqrt(squares / (double)(rows - n_terms));
    out->r_squared = 1 - squares / gsl_stats_tss(data->y, 1, rows);
    estimate_terms(data, &scaling, terms, inverse, out);
    find_residuals(data, design, terms, inverse, out);
    return TRUE;
}

void regression_clear(Regression *regression)
{
    g_clear_pointer(&regression->residuals, g_free);
    g_clear_pointer(&regression->left_out, g_free);
}
