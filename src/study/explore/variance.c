#include "study/explore/variance.h"

#include "study/base/language.h"
#include "study/base/roots.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>

typedef struct {
    double a, b, share;
} Tail;

static bool leaves_more(double x, gconstpointer context)
{
    const Tail *tail = context;
    return gsl_cdf_beta_Q(x, tail->a, tail->b) > tail->share;
}

/* One variance's share of its sum with another follows the beta distribution. This is the share that is
 * exceeded so often. GSL's own inverse fails to converge for many degrees of freedom. */
static double share_limit(double freedom, double other_freedom, double how_often)
{
    return last_that_holds(leaves_more, &(Tail){freedom / 2, other_freedom / 2, how_often}, 0, 1);
}

static Test untested(const char *why)
{
    return (Test){NAN, NAN, NAN, why};
}

static Test fisher(Variation of, Variation against)
{
    const double ratio = of.squares / of.freedom / (against.squares / against.freedom);
    const double share = share_limit(of.freedom, against.freedom, SIGNIFICANCE);
    return (Test){ratio, share / (1 - share) * against.freedom / of.freedom,
                  gsl_cdf_fdist_Q(ratio, of.freedom, against.freedom)};
}

static int by_point(gconstpointer a, gconstpointer b, gpointer observations)
{
    const Observations *data = observations;
    const double *first = data->x + *(const guint *)a * data->n_factors,
                 *second = data->x + *(const guint *)b * data->n_factors;
    for (size_t k = 0; k < data->n_factors; k++)
        if (first[k] != second[k])
            return first[k] < second[k] ? -1 : 1;
    return 0;
}

/* Finds the points and the scatter of their repeats. Gives the greatest sum of squares at one point. */
static double pool_repeats(Polynomial *polynomial, Observations data)
{
    g_autoptr(GArray) order = g_array_sized_new(FALSE, FALSE, sizeof(guint), (guint)data.n_rows);
    g_autofree double *results = g_new(double, data.n_rows);
    for (guint row = 0; row < data.n_rows; row++)
        g_array_append_val(order, row);
    g_array_sort_with_data(order, by_point, &data);

    const guint *rows = (gconstpointer)order->data;
    double greatest = 0;
    for (guint start = 0, count; start < order->len; start += count) {
        for (count = 0;
             start + count < order->len && by_point(&rows[start], &rows[start + count], &data) == 0; count++)
            results[count] = data.y[rows[start + count]];
        const double squares = gsl_stats_tss(results, 1, count);
        greatest = fmax(greatest, squares);
        polynomial->pure_error.squares += squares;
        polynomial->pure_error.freedom += count - 1;
        polynomial->repeats = polynomial->n_points++ == 0 || polynomial->repeats == count ? count : 0;
    }
    return greatest;
}

/* Cochran 1941. */
static Test cochran(const Polynomial *polynomial, double greatest, gboolean scattered)
{
    const double points = polynomial->n_points, freedom = polynomial->repeats - 1.0;
    if (polynomial->pure_error.freedom == 0)
        return untested(_("Cochran’s test needs repeats. Drill each point at least twice."));
    if (polynomial->repeats == 0)
        return untested(_(
            "Cochran’s test needs the same number of repeats at each point. Add or remove runs to make them equal."));
    if (!scattered)
        return untested(_(
            "Cochran’s test cannot be made, as the repeats agree exactly. Record the results with more digits."));
    return (Test){greatest / polynomial->pure_error.squares,
                  share_limit(freedom, (points - 1) * freedom, SIGNIFICANCE / points), NAN};
}

static Test adequacy(const Polynomial *polynomial, gboolean scattered)
{
    if (polynomial->pure_error.freedom == 0)
        return untested(_("Fisher’s test of adequacy needs repeats. Drill at least one point again."));
    if (polynomial->lack_of_fit.freedom == 0)
        return untested(_(
            "Fisher’s test of adequacy needs more points than terms. Drop a term, or add points such as the centre."));
    if (!scattered)
        return untested(_("Fisher’s test of adequacy cannot be made, as the repeats agree exactly."));
    return fisher(polynomial->lack_of_fit, polynomial->pure_error);
}

void polynomial_test(Polynomial *polynomial, const Observations *data)
{
    const double greatest = pool_repeats(polynomial, *data);
    const Variation residual = polynomial->residual, pure = polynomial->pure_error;
    const gboolean scattered = pure.squares > 1e-22 * polynomial->total.squares;
    polynomial->model =
        (Variation){fmax(polynomial->total.squares - residual.squares, 0), polynomial->n_terms - 1};
    polynomial->lack_of_fit =
        (Variation){fmax(residual.squares - pure.squares, 0), residual.freedom - pure.freedom};
    polynomial->cochran = cochran(polynomial, greatest, scattered);
    polynomial->adequacy = adequacy(polynomial, scattered);
    polynomial->overall =
        polynomial->exact || polynomial->n_terms == 1 ? untested(NULL) : fisher(polynomial->model, residual);
}
