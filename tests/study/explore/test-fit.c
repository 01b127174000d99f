#include "studies.h"

#include "engine.h"
#include "study/explore/apply.h"
#include "study/explore/fit.h"

static gboolean run(Fit *fit, const Study *study, GError **error)
{
    g_autoptr(Measurements) table = measurements_of_study(study, error);
    FitPlan plan;
    return table != NULL && fit_plan(&plan, study, table, operation_default(), error) &&
           fit_run(fit, &plan, table, error);
}

static double gaussian(GRand *random)
{
    return sqrt(-2 * log(1 - g_rand_double(random))) * cos(2 * G_PI * g_rand_double(random));
}

static gboolean covers(Estimate estimate, double value)
{
    return estimate.low <= value && value <= estimate.high;
}

/* The first set of Anscombe (1973): y = 3 + 0.5 x, R² 0.667, and a slope's standard error of 0.118. */
static const double anscombe_x[] = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
static const double anscombe_y[] = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
static const char *const names[] = {"x", "y"};

static void test_published_regression(void)
{
    g_auto(Regression) line = {0};
    g_assert_true(regress(&(Observations){11, 1, anscombe_x, anscombe_y, names}, &line, NULL));
    assert_near(line.terms[0].value, 3, 1e-3);
    assert_near(line.terms[1].value, 0.5, 1e-3);
    assert_near(line.r_squared, 0.667, 1e-3);
    /* Student's t for 9 degrees of freedom is 2.262. */
    assert_near(line.terms[1].high - line.terms[1].value, 2.262 * 0.118, 2e-3);
}

static void test_leaving_one_out_is_fitting_again(void)
{
    g_auto(Regression) all = {0}, rest = {0};
    g_assert_true(regress(&(Observations){11, 1, anscombe_x, anscombe_y, names}, &all, NULL));
    g_assert_true(regress(&(Observations){10, 1, anscombe_x + 1, anscombe_y + 1, names}, &rest, NULL));
    assert_near(all.left_out[0], anscombe_y[0] - rest.terms[0].value - rest.terms[1].value * anscombe_x[0],
                1e-9);
}

/* M = 0.02 D^1.8 So^0.7, with this scatter in its logarithm. */
static Study torque_trials(GRand *random, int rows, double scatter)
{
    g_autoptr(GString) text = g_string_new("Diameter,Feed,Torque\n");
    for (int i = 0; i < rows; i++) {
        const double diameter = g_rand_double_range(random, 5, 25),
                     feed = g_rand_double_range(random, 0.1, 1.5);
        g_string_append_printf(text, "%.9g,%.9g,%.9g\n", diameter, feed,
                               0.02 * pow(diameter, 1.8) * pow(feed, 0.7) * exp(scatter * gaussian(random)));
    }
    Study study = study_of_table(STUDY_MEASUREMENTS, text->str, operation_default());
    study.law = FIT_POWER;
    return study;
}

/* K = 40 + 9 / Sz, with this scatter in MPa. */
static Study work_trials(GRand *random, int rows, double scatter)
{
    g_autoptr(GString) text = g_string_new("cut.feed_per_tooth,force.work\n");
    for (int i = 0; i < rows; i++) {
        const double feed = g_rand_double_range(random, 0.05, 0.8);
        g_string_append_printf(text, "%.9g,%.9g\n", feed, 40 + 9 / feed + scatter * gaussian(random));
    }
    Study study = study_of_table(STUDY_MEASUREMENTS, text->str, operation_default());
    study.law = FIT_HYPERBOLA;
    return study;
}

static void test_coefficients_are_recovered(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    const Study torques = torque_trials(random, 400, 0.05), works = work_trials(random, 400, 2);
    g_auto(Fit) power = {0}, pair = {0};
    g_assert_true(run(&power, &torques, NULL));
    assert_near(power.terms[0].estimate.value, 0.02, 0.05);
    assert_near(power.terms[1].estimate.value, 1.8, 0.01);
    assert_near(power.terms[2].estimate.value, 0.7, 0.02);
    assert_near(power.scatter, 0.05, 0.1);
    g_assert_true(run(&pair, &works, NULL));
    assert_near(pair.terms[0].estimate.value, 40, 0.02);
    assert_near(pair.terms[1].estimate.value, 9, 0.02);
}

/* Seven rows are few enough that the normal quantile, in place of Student's, would cover under 90 %. */
static void test_intervals_cover_at_their_rate(void)
{
    enum {
        ROUNDS = 1000
    };
    static const double truths[] = {0.02, 1.8, 0.7, 40, 9};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    int covered[G_N_ELEMENTS(truths)] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        const Study torques = torque_trials(random, 7, 0.1), works = work_trials(random, 7, 3);
        g_auto(Fit) power = {0}, pair = {0};
        g_assert_true(run(&power, &torques, NULL));
        g_assert_true(run(&pair, &works, NULL));
        for (size_t i = 0; i < G_N_ELEMENTS(truths); i++)
            covered[i] += covers(i < 3 ? power.terms[i].estimate : pair.terms[i - 3].estimate, truths[i]);
    }
    /* Three standard deviations of the count are 21. */
    for (size_t i = 0; i < G_N_ELEMENTS(truths); i++)
        assert_near(covered[i], 0.95 * ROUNDS, 0.022);
}

static void test_published_depths_give_the_law(void)
{
    static const double built_in[] = {8.36, -0.286, -0.021};
    const Study study = study_of_published_depths();
    g_auto(Fit) fit = {0};
    g_assert_true(run(&fit, &study, NULL));
    g_assert_cmpuint(fit.n_rows, ==, 16);
    for (size_t i = 0; i < G_N_ELEMENTS(built_in); i++)
        g_assert_true(covers(fit.terms[i].estimate, built_in[i]));
    assert_near(fit.error, 15, 0.06);
    assert_near(fit.left_out_error, 19, 0.06);
    assert_near(fit.scatter, 0.19, 0.06);
}

static void test_bad_tables(void)
{
    static const char *const cases[][3] = {
        {"Feed,Torque\n0.1,1\n0.2,2\n", "Feed", "Too few rows"},
        {"Feed,Torque\n0.1,1\n0.1,2\n0.1,3\n", "Feed", "“Feed” is constant"},
        {"Feed,Torque\n0.1,2\n0.2,2\n0.3,2\n", "Feed", "“Torque” is constant"},
        {"a,b,Torque\n1,3,1\n2,6,2\n3,9,4\n4,12,5\n5,15,7\n", "a;b", "“b” is collinear with “a”"},
        {"Feed,Torque\n0.1,1\n0.2,0\n0.3,3\n0.4,4\n", "Feed", "Row 2, column “Torque”: a value of zero"},
        {"a,Torque\n1,1\n2,2\n-3,3\n4,4\n", "a", "Row 3, column “a”: a value of zero"},
        {"Feed,Torque\n0.1,1\n0.2,2\n0.3,n/a\n0.4,4\n", "Feed", "Row 3, column “Torque”"},
        {"Feed,Torque\n0.1,1\n,2\n0.3,3\n0.4,4\n", "Feed", "Row 2, column “Feed”: the cell is empty"},
        {"Feed,Torque\n0.1,1\n0.2,2\n0.3,3\n", "Torque", "both the response and a factor"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        Study study = study_of_table(STUDY_MEASUREMENTS, cases[i][0], operation_default());
        study.law = FIT_POWER;
        study.response = text_intern("Torque");
        study.factors = text_intern(cases[i][1]);
        g_auto(Fit) fit = {0};
        g_autoptr(GError) error = NULL;
        assert_refused(run(&fit, &study, &error), error, cases[i][2]);
    }
}

static Evaluation evaluate_calibrated(const Study *study, Operation *operation, const char *inputs)
{
    g_autoptr(Project) project = project_of(inputs);
    g_autoptr(GError) error = NULL;
    g_free(study_apply(study, project, NULL, &error));
    g_assert_no_error(error);
    *operation = *project_selected(project);
    g_assert_cmpstr(operation->material.name, ==, "Pine, calibrated");
    Evaluation e;
    evaluate(operation, SCOPE_QUICK, &e);
    return e;
}

static void test_the_model_follows_a_fit(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    const Study torques = torque_trials(random, 12, 0), works = work_trials(random, 12, 0);
    Operation operation;
    assert_near(evaluate_calibrated(&torques, &operation, "drill.diameter=14 regime.feed=0.6").force.torque,
                0.02 * pow(14, 1.8) * pow(0.6, 0.7), 1e-4);
    assert_near(evaluate_calibrated(&works, &operation, "cut.feed_per_tooth=0.25").force.work, 40 + 9 / 0.25,
                1e-4);

    /* Trials at half of the built-in depths: 4.18 D λ^−0.286. */
    g_autoptr(GString) text = g_string_new("chip.load,chip.critical_depth\n");
    for (int load = 1; load <= 5; load++)
        g_string_append_printf(text, "%d,%.9g\n", load, 41.8 * pow(load, -0.286));
    Study depths = study_of_table(STUDY_MEASUREMENTS, text->str, operation_default());
    depths.law = FIT_DEPTH;
    assert_near(evaluate_calibrated(&depths, &operation, "").chip.critical_depth, 45.607 / 0.73 / 2, 1e-3);
}

static void test_a_fit_that_no_material_can_hold(void)
{
    Study study = study_of_table(STUDY_MEASUREMENTS, "Depth,Torque\n10,1\n20,1.3\n30,1.4\n40,1.7\n",
                                 operation_default());
    study.law = FIT_POWER;
    g_autoptr(Project) project = project_new();
    g_autoptr(GError) error = NULL;
    assert_refused(study_apply(&study, project, NULL, &error) != NULL, error, "cannot include “Depth”");
    g_assert_null(project_selected(project)->material.name);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/fit/published-regression", test_published_regression);
    g_test_add_func("/fit/leaving-one-out-is-fitting-again", test_leaving_one_out_is_fitting_again);
    g_test_add_func("/fit/coefficients-are-recovered", test_coefficients_are_recovered);
    g_test_add_func("/fit/intervals-cover-at-their-rate", test_intervals_cover_at_their_rate);
    g_test_add_func("/fit/published-depths-give-the-law", test_published_depths_give_the_law);
    g_test_add_func("/fit/bad-tables", test_bad_tables);
    g_test_add_func("/fit/the-model-follows-a-fit", test_the_model_follows_a_fit);
    g_test_add_func("/fit/a-fit-that-no-material-can-hold", test_a_fit_that_no_material_can_hold);
    return g_test_run();
}
