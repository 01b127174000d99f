#include "engine.h"

#include "model/breakthrough.h"

#define SOFT "material.id=steel hole.through=yes exit.stiffness=1500 "

static void test_stiff_machine_limit(void)
{
    for (int percent = 2; percent <= 42; percent += 10) {
        const double thrust = 2500, cone = 3, softness = percent / 100.0;
        const Exit exit = {thrust, thrust / (softness * cone), 0.5, cone, 0.05, 6};
        assert_near(breakthrough_surge(&exit, NULL), 1 / (1 - 2 * softness), 1e-3);
    }
}

/* The equation as it is written, in SI, by small steps of Verlet's kind from the very start. */
static double surge_by_small_steps(const Exit *exit)
{
    const double c = 1000 * exit->stiffness, m = exit->mass, l = exit->cone / 1000,
                 v0 = exit->feed_rate / 60000;
    const double b = 2 * exit->damping * sqrt(c * m);
    double t = 0, x = 0, v = v0, most = v0;
    while (x < l) {
        const double dt = fmin(0.02 * sqrt(m / c), 1e-4 * l / fabs(v));
        x += v * dt / 2;
        t += dt / 2;
        v += dt * (c * (v0 * t - x) + exit->thrust * square(x / l) - b * (v - v0)) / (m + b * dt / 2);
        x += v * dt / 2;
        t += dt / 2;
        most = fmax(most, v);
    }
    return most / v0;
}

static void test_against_small_steps(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int i = 0; i < 150; i++) {
        const Exit exit = {
            .thrust = g_rand_double_range(random, 100, 6000),
            .stiffness = 200 * pow(100, g_rand_double(random)),
            .mass = 1 * pow(100, g_rand_double(random)),
            .cone = g_rand_double_range(random, 1, 8),
            .damping = i % 5 == 0 ? 0 : square(g_rand_double_range(random, 0, 1.4)),
            .feed_rate = 60 * pow(100, g_rand_double(random)),
        };
        assert_near(breakthrough_surge(&exit, NULL), surge_by_small_steps(&exit), 0.005);
    }
}

static void test_trace(void)
{
    const Exit exit = {2500, 2000, 5, 3, 0.05, 240};
    g_autofree ExitTrace *trace = g_new(ExitTrace, 1);
    const double surge = breakthrough_surge(&exit, trace);
    const Point *points = trace->points;
    double fastest = 0;
    for (guint i = 1; i < trace->count; i++) {
        g_assert_cmpfloat(points[i].x, >=, points[i - 1].x);
        fastest = fmax(fastest, points[i].y);
    }
    g_assert_cmpfloat(points[0].x, ==, 0);
    assert_near(points[0].y, 240.0, 1e-9);
    assert_near(points[trace->count - 1].x, 3.0, 1e-6);
    assert_near(fastest, 240 * surge, 1e-3);
}

static void test_exit_feed_keeps_the_chip(void)
{
    const double own = value_with(SOFT, Q_REGIME_FEED), feed = value_with(SOFT, Q_EXIT_FEED);
    g_autofree char *slowed = g_strconcat(SOFT "regime.feed=", number_exact(feed).text, NULL);
    const double thickest = feed * value_with(slowed, Q_EXIT_SURGE);
    g_assert_cmpfloat(thickest, <=, own);
    g_assert_cmpfloat(thickest, >, 0.97 * own);
    g_assert_cmpfloat(value_with(SOFT "machine.feeds='0.02 0.05 0.18'", Q_EXIT_FEED), ==, 0.05);
    g_assert_true(isnan(value_with(SOFT "machine.feeds=0.18", Q_EXIT_FEED)));
}

/* The last 1 + 3.0043 + 1 mm of the hole are fed slowly. */
static void test_slowed_exit_enters_the_time(void)
{
    const double speed = 951.57, feed = value_with(SOFT, Q_EXIT_FEED);
    assert_near(value_with(SOFT "exit.slow=yes", Q_CYCLE_TIME) - value_with(SOFT, Q_CYCLE_TIME),
                60 * 5.0043 / speed * (1 / feed - 1 / 0.18711), 1e-3);
    g_assert_cmpfloat(value_with(SOFT "exit.slow=yes hole.through=no", Q_CYCLE_TIME), ==,
                      value_with(SOFT "hole.through=no", Q_CYCLE_TIME));
}

static void test_it_is_solved_only_when_needed(void)
{
    const Operation operation = operation_with(SOFT);
    Evaluation e;
    evaluate(&operation, SCOPE_PLAN, &e);
    g_assert_cmpint(e.absent[Q_EXIT_SURGE], ==, ABSENT_NOT_ASKED);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/breakthrough/stiff-machine-limit", test_stiff_machine_limit);
    g_test_add_func("/breakthrough/against-small-steps", test_against_small_steps);
    g_test_add_func("/breakthrough/trace", test_trace);
    g_test_add_func("/breakthrough/exit-feed-keeps-the-chip", test_exit_feed_keeps_the_chip);
    g_test_add_func("/breakthrough/slowed-exit-enters-the-time", test_slowed_exit_enters_the_time);
    g_test_add_func("/breakthrough/it-is-solved-only-when-needed", test_it_is_solved_only_when_needed);
    return g_test_run();
}
