/* The rows are reduced once, by QR, to a triangle with as many rows as terms. Any choice of its columns is
 * then a small problem, so dropping terms costs nothing. */
#include "study/explore/polynomial.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/roots.h"
#include "study/base/text.h"
#include "study/explore/variance.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_linalg.h>
#include <gsl/gsl_statistics_double.h>

/* The share of a column that those before it leave unexplained. */
#define CONFOUNDED_BELOW 1e-4
/* Of the residuals' sum of squares to the total. */
#define EXACT_BELOW 1e-22

typedef struct {
    guint count;
    Term terms[TERMS_MOST];
    /* R, and in the column after it Qᵀy. Below that stands the root of the residuals' sum of squares. */
    double r[TERMS_MOST + 1][TERMS_MOST + 1];
} Triangle;

static Triangle terms_of(FitLaw law, int factors)
{
    Triangle all = {1, {{NO_FACTOR, NO_FACTOR}}};
    for (int a = 0; a < factors; a++)
        all.terms[all.count++] = (Term){a, NO_FACTOR};
    for (int a = 0; a < factors && law != FIT_LINEAR; a++)
        for (int b = a + 1; b < factors; b++)
            all.terms[all.count++] = (Term){a, b};
    for (int a = 0; a < factors && law == FIT_QUADRATIC; a++)
        all.terms[all.count++] = (Term){a, a};
    return all;
}

static double term_value(Term term, const double *coded)
{
    return (term.first != NO_FACTOR ? coded[term.first] : 1) *
           (term.second != NO_FACTOR ? coded[term.second] : 1);
}

static double centre(Range range)
{
    return (range.least + range.most) / 2;
}

static double half(Range range)
{
    return (range.most - range.least) / 2;
}

static void code_row(const Polynomial *polynomial, const Observations *data, size_t row, double *coded)
{
    for (guint k = 0; k < polynomial->n_factors; k++)
        coded[k] = (data->x[row * data->n_factors + k] - centre(polynomial->ranges[k])) /
                   half(polynomial->ranges[k]);
}

static void reduce(gsl_matrix *matrix, Triangle *triangle)
{
    double scratch[TERMS_MOST + 1];
    gsl_vector_view reflections = gsl_vector_view_array(scratch, matrix->size2);
    gsl_linalg_QR_decomp(matrix, &reflections.vector);
    for (size_t i = 0; i < matrix->size2; i++)
        for (size_t k = 0; k < matrix->size2; k++)
            triangle->r[i][k] = k >= i ? gsl_matrix_get(matrix, i, k) : 0;
}

static void reduce_rows(const Polynomial *polynomial, const Observations *data, Triangle *triangle)
{
    const size_t width = triangle->count + 1;
    g_autofree double *cells = g_new(double, data->n_rows *width);
    for (size_t row = 0; row < data->n_rows; row++) {
        double coded[POLYNOMIAL_FACTORS_MOST] = {0};
        code_row(polynomial, data, row, coded);
        for (guint i = 0; i < triangle->count; i++)
            cells[row * width + i] = term_value(triangle->terms[i], coded);
        cells[row * width + triangle->count] = data->y[row];
    }
    gsl_matrix_view matrix = gsl_matrix_view_array(cells, data->n_rows, width);
    reduce(&matrix.matrix, triangle);
}

static void drop_term(Triangle *triangle, guint index)
{
    Triangle rest = *triangle;
    for (guint k = index; k < rest.count; k++)
        for (guint i = 0; i <= rest.count; i++)
            rest.r[i][k] = rest.r[i][k + 1];
    for (guint k = index; k + 1 < rest.count; k++)
        triangle->terms[k] = rest.terms[k + 1];
    gsl_matrix_view matrix =
        gsl_matrix_view_array_with_tda(rest.r[0], rest.count + 1, rest.count, TERMS_MOST + 1);
    triangle->count--;
    reduce(&matrix.matrix, triangle);
}

/* In place, with the first count rows of R or of its transpose. */
static void solve(const Triangle *triangle, guint count, CBLAS_TRANSPOSE_t way, double *values)
{
    const gsl_matrix_const_view r =
        gsl_matrix_const_view_array_with_tda(triangle->r[0], count, count, TERMS_MOST + 1);
    gsl_vector_view vector = gsl_vector_view_array(values, count);
    gsl_blas_dtrsv(CblasUpper, way, CblasNonUnit, &r.matrix, &vector.vector);
}

/* The coefficients with which the first count terms best give this column. */
static void express(const Triangle *triangle, guint column, double *coefficients)
{
    for (guint i = 0; i < column; i++)
        coefficients[i] = triangle->r[i][column];
    solve(triangle, column, CblasNoTrans, coefficients);
}

/* The variance of this weighted sum of the coefficients, in units of the residuals'. The weights are used up.
 */
static double variance_of(const Triangle *triangle, double *weights)
{
    solve(triangle, triangle->count, CblasTrans, weights);
    return gsl_stats_tss_m(weights, 1, triangle->count, 0);
}

static gboolean refuse_confounded(const Triangle *triangle, guint column, const char *const *names,
                                  GError **error)
{
    double shares[TERMS_MOST] = {0};
    g_autoptr(GString) others = g_string_new(NULL);
    express(triangle, column, shares);
    for (guint i = 0; i < column; i++) {
        g_autofree char *other = term_label(triangle->terms[i], names);
        if (fabs(shares[i]) > 0.01 || (i + 1 == column && others->len == 0))
            g_string_append_printf(others, "%s“%s”", others->len > 0 ? ", " : "", other);
    }
    const Term term = triangle->terms[column];
    g_autofree char *label = term_label(term, names);
    return refuse(
        error, SVERLO_ERROR_VALUE, _("These runs cannot tell “%s” from %s. %s"), label, others->str,
        term.first == term.second
            ? _("A square needs three levels of its factor, varied apart from the others. Use a composite design, or choose a simpler law.")
            : _("Vary the factors separately, leave one out, or choose a simpler law."));
}

static gboolean check_told_apart(const Triangle *triangle, size_t n_rows, const char *const *names,
                                 GError **error)
{
    for (guint i = 1; i < triangle->count; i++)
        if (!(fabs(triangle->r[i][i]) > CONFOUNDED_BELOW * sqrt((double)n_rows)))
            return refuse_confounded(triangle, i, names, error);
    return TRUE;
}

/* What the coded term adds to a natural one, once each x is written as (X − centre) / half. */
static double natural_weight(const Polynomial *polynomial, Term coded, Term natural)
{
    const int factors[] = {coded.first, coded.second};
    double sum = 0;
    /* Each bit of the choice takes a factor's X, in place of its constant. */
    for (int choice = 0; choice < 4; choice++) {
        int taken[] = {NO_FACTOR, NO_FACTOR}, count = 0;
        double product = 1;
        for (int i = 0; i < 2; i++) {
            const gboolean variable = choice >> i & 1;
            if (factors[i] == NO_FACTOR) {
                product *= variable ? 0 : 1;
                continue;
            }
            product *= (variable ? 1 : -centre(polynomial->ranges[factors[i]])) /
                       half(polynomial->ranges[factors[i]]);
            if (variable)
                taken[count++] = factors[i];
        }
        sum += taken[0] == natural.first && taken[1] == natural.second ? product : 0;
    }
    return sum;
}

static void estimate(Polynomial *out, const Triangle *triangle, size_t n_rows)
{
    const guint count = out->n_terms = triangle->count;
    double values[TERMS_MOST] = {0};
    express(triangle, count, values);
    out->residual = (Variation){square(triangle->r[count][count]), (guint)n_rows - count};
    out->exact = out->residual.squares <= EXACT_BELOW * out->total.squares;
    out->errors.scatter = sqrt(out->residual.squares / out->residual.freedom);
    out->student = gsl_cdf_tdist_Qinv(SIGNIFICANCE / 2, out->residual.freedom);

    for (guint i = 0; i < count; i++) {
        double alone[TERMS_MOST] = {0}, weights[TERMS_MOST] = {0}, natural = 0;
        alone[i] = 1;
        for (guint k = 0; k < count; k++) {
            weights[k] = natural_weight(out, triangle->terms[k], triangle->terms[i]);
            natural += weights[k] * values[k];
        }
        const double deviation = out->errors.scatter * sqrt(variance_of(triangle, alone)),
                     coded_margin = out->student * deviation;
        const double margin = out->student * out->errors.scatter * sqrt(variance_of(triangle, weights));
        const double t = out->exact ? (double)NAN : values[i] / deviation;
        out->terms[i] =
            (Coefficient){triangle->terms[i],
                          {natural, natural - margin, natural + margin},
                          {values[i], values[i] - coded_margin, values[i] + coded_margin},
                          t,
                          out->exact ? (double)NAN : 2 * gsl_cdf_tdist_Q(fabs(t), out->residual.freedom)};
    }
}

static gboolean is_contained(const Polynomial *polynomial, Term term)
{
    for (guint i = 0; term.second == NO_FACTOR && i < polynomial->n_terms; i++) {
        const Term other = polynomial->terms[i].term;
        if (other.second != NO_FACTOR && (other.first == term.first || other.second == term.first))
            return TRUE;
    }
    return FALSE;
}

/* The least significant term that may go; 0 if none may. An exact fit loses those that are only rounding. */
static guint weakest_term(const Polynomial *polynomial, size_t n_rows)
{
    const double rounding = 1e-9 * sqrt(polynomial->total.squares / (double)n_rows);
    guint weakest = 0;
    double greatest = SIGNIFICANCE;
    for (guint i = 1; i < polynomial->n_terms; i++) {
        const Coefficient *term = &polynomial->terms[i];
        const double p = polynomial->exact ? fabs(term->coded.value) < rounding : term->p;
        if (p > greatest && !is_contained(polynomial, term->term)) {
            greatest = p;
            weakest = i;
        }
    }
    return weakest;
}

static void find_residuals(Polynomial *out, const Triangle *triangle, const Observations *data)
{
    out->errors.r_squared = fmax(1 - out->residual.squares / out->total.squares, 0);
    out->errors.residuals = g_new(double, data->n_rows);
    out->errors.left_out = g_new(double, data->n_rows);
    for (size_t row = 0; row < data->n_rows; row++) {
        double coded[POLYNOMIAL_FACTORS_MOST] = {0}, point[TERMS_MOST] = {0};
        code_row(out, data, row, coded);
        for (guint i = 0; i < triangle->count; i++)
            point[i] = term_value(triangle->terms[i], coded);
        out->errors.residuals[row] = data->y[row] - polynomial_value(out, coded);
        out->errors.left_out[row] =
            residual_left_out(out->errors.residuals[row], variance_of(triangle, point));
    }
}

gboolean polynomial_fit(Polynomial *out, const Observations *data, FitLaw law, gboolean prune, GError **error)
{
    *out = (Polynomial){(guint)data->n_factors};
    if (data->n_factors == 0 || data->n_factors > POLYNOMIAL_FACTORS_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT, _("A polynomial takes from 1 to %d factors."),
                      POLYNOMIAL_FACTORS_MOST);
    Triangle triangle = terms_of(law, (int)data->n_factors);
    if (data->n_rows <= triangle.count)
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("Too few runs: this law has %u terms and needs at least %u rows, and the table has %u. Add runs, or choose a simpler law."),
            triangle.count, triangle.count + 1, (guint)data->n_rows);
    if (!observations_vary(data, error))
        return FALSE;

    gsl_return_errors();
    for (size_t k = 0; k < data->n_factors; k++)
        gsl_stats_minmax(&out->ranges[k].least, &out->ranges[k].most, data->x + k, data->n_factors,
                         data->n_rows);
    out->total = (Variation){gsl_stats_tss(data->y, 1, data->n_rows), (guint)data->n_rows - 1};
    reduce_rows(out, data, &triangle);
    if (!check_told_apart(&triangle, data->n_rows, data->names, error))
        return FALSE;
    estimate(out, &triangle, data->n_rows);
    for (guint weakest; prune && (weakest = weakest_term(out, data->n_rows)) > 0;) {
        out->dropped[out->n_dropped++] = out->terms[weakest];
        drop_term(&triangle, weakest);
        estimate(out, &triangle, data->n_rows);
    }
    for (guint i = 0; i < out->n_terms; i++)
        if (!isfinite(out->terms[i].natural.low + out->terms[i].natural.high) || !(out->total.squares > 0))
            return refuse(error, SVERLO_ERROR_VALUE,
                          _("The numbers are too large or too small to fit. Give them in other units."));
    find_residuals(out, &triangle, data);
    polynomial_test(out, data);
    return TRUE;
}

void polynomial_clear(Polynomial *polynomial)
{
    regression_clear(&polynomial->errors);
}

double polynomial_value(const Polynomial *polynomial, const double *coded)
{
    double sum = 0;
    for (guint i = 0; i < polynomial->n_terms; i++)
        sum += polynomial->terms[i].coded.value * term_value(polynomial->terms[i].term, coded);
    return sum;
}

char *term_key(Term term, const char *const *names)
{
    if (term.first == NO_FACTOR)
        return g_strdup("intercept");
    if (term.second == NO_FACTOR || term.second == term.first)
        return g_strconcat(term.second == NO_FACTOR ? "slope." : "square.", names[term.first], NULL);
    return g_strconcat("cross.", names[term.first], ".", names[term.second], NULL);
}

char *term_label(Term term, const char *const *names)
{
    if (term.first == NO_FACTOR)
        return g_strdup(_("Intercept"));
    if (term.second == NO_FACTOR || term.second == term.first)
        return g_strconcat(text_excerpt(names[term.first]).text, term.second == NO_FACTOR ? "" : "²", NULL);
    return g_strconcat(text_excerpt(names[term.first]).text, " × ", text_excerpt(names[term.second]).text,
                       NULL);
}
