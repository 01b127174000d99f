/* Polynomials against NIST's certified regressions, printed tables, and the rate at which each test errs. */
#include "support.h"

#include "study/explore/polynomial.h"

static const char *const names[] = {"a", "b", "c", "y"};

static Run fit_fixture(const char *fixture, const char *options)
{
    Run run = run_cli(IN_C, "fit '%s' --format tsv --response y %s", source_path(fixture), options);
    g_assert_cmpint(run.status, ==, 0);
    return run;
}

static void test_pontius(void)
{
    g_auto(Run) run = fit_fixture("tests/fixtures/nist-pontius.csv", "--factor x --law quadratic");
    assert_near(tsv_value(run.out, "intercept"), 0.673565789473684e-3, 1e-8);
    assert_near(tsv_value(run.out, "slope.x"), 0.732059160401003e-6, 1e-8);
    assert_near(tsv_value(run.out, "square.x"), -0.316081871345029e-14, 1e-8);
    assert_near(tsv_value(run.out, "r_squared"), 0.999999900178537, 1e-8);
    /* Its certified deviation, times Student's 2.026192 for 37 degrees of freedom. */
    assert_near(tsv_value(run.out, "high.intercept") - tsv_value(run.out, "intercept"),
                2.026192 * 0.107938612033077e-3, 1e-6);
}

static void test_longley(void)
{
    static const double certified[] = {15.0618722713733,  -0.358191792925910e-1, -2.02022980381683,
                                       -1.03322686717359, -0.511041056535807e-1, 1829.15146461355};
    g_auto(Run) run =
        fit_fixture("tests/fixtures/nist-longley.csv",
                    "--law linear --factor x1 --factor x2 --factor x3 --factor x4 --factor x5 --factor x6");
    assert_near(tsv_value(run.out, "intercept"), -3482258.63459582, 1e-8);
    for (size_t i = 0; i < G_N_ELEMENTS(certified); i++) {
        g_autofree char *key = g_strdup_printf("slope.x%zu", i + 1);
        assert_near(tsv_value(run.out, key), certified[i], 1e-8);
    }
    g_assert_true(isnan(tsv_value(run.out, "cochran")));
    assert_contains(run.err, "needs repeats");
}

static double normal(GRand *random)
{
    return sqrt(-2 * log(1 - g_rand_double(random))) * cos(2 * G_PI * g_rand_double(random));
}

/* Three levels of a and b, each point so many times. */
static Observations grid(double *x, const double *y, size_t repeats)
{
    for (size_t row = 0; row < 9 * repeats; row++) {
        x[2 * row] = 2 + (double)(row % 3);
        x[2 * row + 1] = 10 * (double)(row % 9 - row % 3);
    }
    return (Observations){9 * repeats, 2, x, y, names};
}

static void test_exact_quadratic(void)
{
    static const double expected[] = {5, -2, 0.25, 0.125, 3, 0};
    double x[18], y[9] = {0};
    const Observations data = grid(x, y, 1);
    for (size_t row = 0; row < 9; row++) {
        const double a = x[2 * row], b = x[2 * row + 1];
        y[row] = 5 - 2 * a + 0.25 * b + 0.125 * a * b + 3 * a * a;
    }
    g_auto(Polynomial) whole = {0}, pruned = {0};
    g_assert_true(polynomial_fit(&whole, &data, FIT_QUADRATIC, FALSE, NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++)
        g_assert_cmpfloat_with_epsilon(whole.terms[i].natural.value, expected[i], 1e-10);
    g_assert_true(whole.exact);
    g_assert_true(polynomial_fit(&pruned, &data, FIT_QUADRATIC, TRUE, NULL));
    g_assert_cmpuint(pruned.n_terms, ==, 5);
}

/* The limits are those of the printed tables, for 9 variances with 2 degrees of freedom each. */
static void test_rejection_rates(void)
{
    enum {
        TRIALS = 2000
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    double x[54], y[27] = {0}, rejected[3] = {0};
    const Observations data = grid(x, y, 3);
    for (int trial = 0; trial < TRIALS; trial++) {
        for (size_t row = 0; row < 27; row++)
            y[row] = 4 * x[2 * row] + normal(random);
        g_auto(Polynomial) fit = {0};
        g_assert_true(polynomial_fit(&fit, &data, FIT_LINEAR, FALSE, NULL));
        assert_near(fit.cochran.limit, 0.4775, 2e-4);
        assert_near(fit.adequacy.limit, 2.661, 2e-4);
        assert_near(fit.student, 2.064, 2e-4);
        rejected[0] += fit.cochran.value > fit.cochran.limit;
        rejected[1] += fit.terms[2].p < 0.05;
        rejected[2] += fit.adequacy.p < 0.05;
    }
    /* Three standard deviations of such a count. */
    for (size_t i = 0; i < G_N_ELEMENTS(rejected); i++)
        g_assert_cmpfloat_with_epsilon(rejected[i] / TRIALS, 0.05, 0.015);
}

/* Only the square of a acts, and it keeps a itself. The repeats are ±0.1 about it, so the others are exactly
 * zero. */
static void test_pruning_keeps_contained(void)
{
    double x[36], y[18] = {0};
    const Observations data = grid(x, y, 2);
    for (size_t row = 0; row < 18; row++)
        y[row] = square(x[2 * row] - 3) + (row < 9 ? 0.1 : -0.1);
    g_auto(Polynomial) fit = {0};
    g_assert_true(polynomial_fit(&fit, &data, FIT_QUADRATIC, TRUE, NULL));
    g_assert_cmpuint(fit.n_terms, ==, 3);
    assert_near(fit.terms[1].natural.value, -6, 1e-9);
    assert_near(fit.pure_error.squares, 0.18, 1e-9);
    /* Each level of a has six rows and a term of its own, so each row's leverage is a sixth. */
    assert_near(fit.errors.left_out[0], 0.1 / (1 - 1.0 / 6), 1e-9);
}

static void assert_told(const char *table, const char *law, int status, const char *advice)
{
    scratch_file("runs.csv", table);
    g_auto(Run) run =
        run_cli(IN_C, "fit runs.csv --response y --factor a --factor b --format tsv --law %s", law);
    assert_contains(run.err, advice);
    g_assert_cmpint(run.status, ==, status);
    g_assert_null(strstr(run.out, "nan"));
}

static void test_poor_designs(void)
{
    static const char corners[] = "a,b,y\n1,1,3\n2,1,5\n1,2,4\n2,2,9\n1,1,3.2\n2,1,5.1\n1,2,4.4\n";
    assert_told("a,b,y\n1,1,3\n2,1,5\n1,2,4\n", "linear", 1, "Add runs");
    assert_told("a,b,y\n1,1,3\n2,1,5\n3,1,4\n4,1,9\n", "linear", 1, "“b” is constant");
    assert_told("a,b,y\n1,2,3\n2,4,5\n3,6,4\n4,8,9\n", "linear", 1, "cannot tell “b” from “a”");
    assert_told(corners, "quadratic", 1, "cannot tell “a²” from “Intercept”");
    assert_told(corners, "linear", 0, "the same number of repeats");
    assert_told(corners, "interaction", 0, "more points than terms");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/polynomial/pontius", test_pontius);
    g_test_add_func("/polynomial/longley", test_longley);
    g_test_add_func("/polynomial/exact-quadratic", test_exact_quadratic);
    g_test_add_func("/polynomial/rejection-rates", test_rejection_rates);
    g_test_add_func("/polynomial/pruning-keeps-contained", test_pruning_keeps_contained);
    g_test_add_func("/polynomial/poor-designs", test_poor_designs);
    return g_test_run();
}
