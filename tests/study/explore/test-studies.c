/* Comparison, sensitivity, uncertainty and solving. */
#include "studies.h"

#include "../../draw/plot-support.h"
#include "draw/explore/view.h"
#include "engine.h"
#include "study/explore/apply.h"
#include "study/explore/compare.h"
#include "study/explore/sensitivity.h"
#include "study/explore/solve.h"
#include "study/explore/uncertainty.h"

static const Difference *difference_in(const GArray *differences, QuantityId id)
{
    for (guint i = 0; i < differences->len; i++)
        if (g_array_index(differences, Difference, i).id == id)
            return &g_array_index(differences, Difference, i);
    return NULL;
}

static void test_compare(void)
{
    const Operation first = operation_by_handbook("material.id=steel regime.feed=0.1 regime.speed=500");
    const Operation second = operation_by_handbook("material.id=steel regime.feed=0.15 regime.speed=500");
    Evaluation a, b;
    evaluate(&first, SCOPE_ALL, &a);
    evaluate(&second, SCOPE_ALL, &b);
    g_autoptr(GArray) none = compare(&a, &a);
    g_autoptr(GArray) some = compare(&a, &b);
    g_assert_cmpuint(none->len, ==, 0);
    assert_near(difference_in(some, Q_REGIME_FEED)->change, 50, 1e-9);
    assert_near(difference_in(some, Q_FORCE_TORQUE)->change, 100 * (pow(1.5, 0.8) - 1), 1e-9);
    g_assert_null(difference_in(some, Q_CUT_SPEED));
}

static void test_pinned_state_is_drawn(void)
{
    g_autoptr(Project) project = project_of("material.id=oak");
    const Operation pinned = operation_by_handbook("");
    project_pin(project, &pinned);
    g_autoptr(Plot) plot =
        plot_build(plot_kind_find("specific-work", NULL), project_selected(project), project);
    assert_near(series_at(series_named(plot, "Pinned"), 0.93077 / 2), 76.655, 1e-3);
}

static void test_sensitivity(void)
{
    const Operation operation = operation_by_handbook("material.id=steel regime.feed=0.1 regime.speed=500");
    g_autoptr(GArray) effects = sensitivity(&operation, Q_FORCE_TORQUE, 10, NULL, NULL);
    static const struct {
        QuantityId input;
        double exponent;
    } ranked[] = {{Q_DRILL_DIAMETER, 2}, {Q_REGIME_FEED, 0.8}, {Q_MATERIAL_STRENGTH, 0.75}};
    g_assert_cmpuint(effects->len, ==, G_N_ELEMENTS(ranked));
    for (guint i = 0; i < effects->len; i++) {
        const Effect *effect = &g_array_index(effects, Effect, i);
        g_assert_cmpint(effect->input, ==, ranked[i].input);
        assert_near(effect->result_down, steel_torque(10, 0.1) * pow(0.9, ranked[i].exponent), 1e-9);
        assert_near(effect->result_up, steel_torque(10, 0.1) * pow(1.1, ranked[i].exponent), 1e-9);
    }
}

static Uncertainty uncertainty_of(const char *inputs, const char *settings)
{
    const Operation operation = operation_by_handbook(inputs);
    const Study study = study_with(STUDY_UNCERTAINTY, settings);
    Uncertainty out;
    g_assert_true(uncertainty_run(&study, &operation, &out, NULL, NULL));
    return out;
}

/* With only the law's scatter, the critical depth is log-normal about 45.607 / 0.73, with 0.19. */
static void test_scatter_of_the_chip_law(void)
{
    const double median = 45.607 / 0.73;
    g_auto(Uncertainty) u =
        uncertainty_of("hole.depth=50 hole.depth_to=tip peck.allowed=no", "spreads= samples=40000");
    assert_near(u.median, median, 0.005);
    assert_near(u.low, median * exp(-1.645 * 0.19), 0.008);
    assert_near(u.high, median * exp(1.645 * 0.19), 0.008);
    assert_near(u.packing, erfc(log(median / 50) / 0.19 / G_SQRT2) / 2, 0.05);
}

static void test_spread_of_an_input(void)
{
    const char *inputs = "regime.feed=0.5 regime.speed=1000";
    g_auto(Uncertainty) u = uncertainty_of(inputs, "result=cut.feed_rate spreads=regime.feed=4%");
    g_auto(Uncertainty) again = uncertainty_of(inputs, "result=cut.feed_rate spreads=regime.feed=0.02");
    g_auto(Uncertainty) other = uncertainty_of(inputs, "result=cut.feed_rate spreads=regime.feed=4% seed=2");
    assert_near(u.mean, 500, 0.002);
    assert_near(u.deviation, 20, 0.03);
    g_assert_cmpfloat(u.mean, ==, again.mean);
    g_assert_cmpfloat(u.mean, !=, other.mean);
}

static void test_bad_spreads(void)
{
    g_autoptr(GError) error = NULL;
    Spreads spreads;
    assert_refused(spreads_parse("regime.feed", &spreads, &error), error, "KEY=SIZE");
    assert_refused(spreads_parse("regime.fed=5%", &spreads, &error), error, "regime.fed");
    assert_refused(spreads_parse("regime.feed=-1", &spreads, &error), error, "Feed");
    assert_refused(spreads_parse("regime.feed=5%; cut.feed_rate=9", &spreads, &error), error, "Feed rate");

    /* Moisture is itself in per cent, and "%" is a share of it all the same. */
    g_assert_true(spreads_parse("material.moisture=2%", &spreads, NULL));
    g_assert_true(spreads.items[0].relative);
    g_assert_true(spreads_parse("material.moisture=2 points", &spreads, NULL));
    g_assert_false(spreads.items[0].relative);
}

static void test_solve(void)
{
    g_autoptr(Project) project = project_of("material.id=steel");
    const Study study = study_with(STUDY_SOLVE, "target=5");
    const double feed = pow(5 / 34.5, 1 / 0.8);
    Solution solution;
    g_assert_true(solve(&study, project_selected(project), &solution, NULL, NULL));
    g_assert_cmpuint(solution.count, ==, 1);
    assert_near(solution.roots[0], feed, 1e-7);

    g_autofree char *words = study_apply(&study, project, NULL, NULL);
    assert_contains(words, "5 N·m");
    assert_near(project_selected(project)->regime.feed, feed, 1e-4);
}

static void test_no_solution(void)
{
    static const char *const cases[][2] = {
        {"target=-1", "never"},
        {"input=machine.power", "does not depend"},
        {"result=peck.count input=hole.depth target=1.5", "jumps over"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Project) project = project_new();
        g_autoptr(Project) before = project_copy(project);
        g_autoptr(GError) error = NULL;
        const Study study = study_with(STUDY_SOLVE, cases[i][0]);
        assert_refused(study_apply(&study, project, NULL, &error) != NULL, error, cases[i][1]);
        g_assert_true(project_equal(before, project));
    }
}

static QuantityId random_quantity(GRand *random, gboolean input)
{
    for (;;) {
        const QuantityId id = (QuantityId)g_rand_int_range(random, 0, N_QUANTITIES);
        if (input ? can_vary(id, FALSE) : can_study(id) && quantity_scope(id) == SCOPE_QUICK)
            return id;
    }
}

static void test_any_study_draws_or_says_why(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    g_autoptr(GRegex) not_a_number = g_regex_new("\\b(nan|inf)\\b", G_REGEX_CASELESS, 0, NULL);
    guint drawn = 0;
    for (int i = 0; i < 240; i++) {
        g_autoptr(Project) project = project_new();
        const Operation operation = random_operation(random, i % 4 == 0);
        project_replace(project, LIST_OPERATIONS, 0, &operation);
        project_pin(project, operation_default());
        Study study = study_with((StudyKind)(i % STUDY_MEASUREMENTS), "points=12 samples=100");
        study.result = random_quantity(random, FALSE);
        study.input = random_quantity(random, TRUE);
        study.second =
            study.kind == STUDY_MAP || g_rand_boolean(random) ? random_quantity(random, TRUE) : Q_NONE;
        study.log_x = g_rand_boolean(random);
        study.log_y = g_rand_boolean(random);

        g_autoptr(GError) error = NULL;
        g_autoptr(StudyView) view = study_view(&study, project, ASPECT_MAIN, NULL, &error);
        g_autofree char *said = view != NULL ? plot_describe(view->plot) : g_strdup(error->message);
        g_autofree char *words = g_strconcat(said, " ", view != NULL ? view->verdict : NULL, NULL);
        if (g_regex_match(not_a_number, words, 0, NULL))
            fail_with(&operation, "study %d says “%s”", i, words);
        if (view != NULL)
            cairo_surface_destroy(picture_of(view->plot, 500, 360, (Look){PALETTE_LIGHT, 12}, &(Frame){0}));
        drawn += view != NULL && view->plot->notice == NULL;
    }
    g_assert_cmpuint(drawn, >, 100);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/studies/compare", test_compare);
    g_test_add_func("/studies/pinned-state-is-drawn", test_pinned_state_is_drawn);
    g_test_add_func("/studies/sensitivity", test_sensitivity);
    g_test_add_func("/studies/scatter-of-the-chip-law", test_scatter_of_the_chip_law);
    g_test_add_func("/studies/spread-of-an-input", test_spread_of_an_input);
    g_test_add_func("/studies/bad-spreads", test_bad_spreads);
    g_test_add_func("/studies/solve", test_solve);
    g_test_add_func("/studies/no-solution", test_no_solution);
    g_test_add_func("/studies/any-study-draws-or-says-why", test_any_study_draws_or_says_why);
    return g_test_run();
}
