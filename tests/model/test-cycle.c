#include "support.h"

static void test_plans(void)
{
    const PeckPlan typed = plan_pecks(25, 8, 10, 1, false), shrunk = plan_pecks(25, 20, 10, 1, true);
    g_assert_cmpint(typed.count, ==, 3);
    g_assert_cmpfloat(peck_depth(&typed, 1), ==, 18);
    g_assert_cmpfloat(peck_depth(&typed, 2), ==, 25);
    g_assert_cmpfloat(longest_advance(&typed), ==, 10);

    g_assert_cmpint(shrunk.count, ==, 2);
    assert_near(peck_depth(&shrunk, 0), 50.0 / 3, 1e-12);

    /* A last peck that is cut short advances only that far. */
    const PeckPlan cut = plan_pecks(12, 8, 100, 1, false);
    g_assert_cmpfloat(longest_advance(&cut), ==, 8);
}

/* Advances of 20, 16, 8, and then 5, which is a quarter of the first. */
static void test_shrinking(void)
{
    static const double depths[] = {20, 36, 44, 49, 54, 57};
    const PeckPlan plan = plan_pecks(57, 20, 16, 0.5, false);
    g_assert_cmpint(plan.count, ==, G_N_ELEMENTS(depths));
    for (int i = 0; i < plan.count; i++)
        assert_near(peck_depth(&plan, i), depths[i], 1e-12);
}

/* Lifts of 1 mm at 8, 16 and 24 mm: each costs a rapid up and the feed back down. */
static void test_breaks(void)
{
    Cycle cycle = {plan_one_pass(30), 2, 1, 0, 120, 6000, HUGE_VAL, 0, 0};
    const double plain = cycle_time(&cycle);
    cycle.break_every = 8;
    g_assert_cmpfloat(cycle_breaks(&cycle), ==, 3);
    assert_near(cycle_time(&cycle) - plain, 3 * (60.0 / 6000 + 60.0 / 120), 1e-12);
}

static void test_rounding_adds_no_peck(void)
{
    g_assert_cmpint(plan_pecks(0.1 + 0.2, 0.3, 0.3, 1, false).count, ==, 1);
    g_assert_cmpint(plan_pecks(2.1, 0.3, 0.3, 1, false).count, ==, 7);
    g_assert_cmpint(plan_pecks(100, 0.1, 0.1, 1, false).count, ==, PECKS_MOST);
    g_assert_cmpint(plan_pecks(100.05, 0.1, 0.1, 1, false).count, ==, 0);
}

static Cycle random_cycle(GRand *random)
{
    const double travel = g_rand_double_range(random, 1, 200);
    return (Cycle){
        .plan = plan_pecks(travel, g_rand_double_range(random, 1, 60), g_rand_double_range(random, 0.3, 20),
                           g_rand_boolean(random) ? 1 : g_rand_double_range(random, 0.3, 1),
                           g_rand_boolean(random)),
        .retract = g_rand_int_range(random, 0, 5),
        .reentry = g_rand_int_range(random, 0, 8),
        .dwell = g_rand_int_range(random, 0, 3),
        .feed_rate = g_rand_double_range(random, 50, 3000),
        .rapid = g_rand_double_range(random, 500, 9000),
        .slow_from = g_rand_boolean(random) ? g_rand_double_range(random, -1, travel) : HUGE_VAL,
        .slow_rate = 20,
        .break_every = g_rand_boolean(random) ? 0 : g_rand_double_range(random, 1, 30),
    };
}

static void test_moves_are_safe_and_add_up(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    g_autofree Move *moves = g_new(Move, CYCLE_MOVES_MOST);
    for (int i = 0; i < 3000; i++) {
        const Cycle cycle = random_cycle(random);
        const size_t count = cycle_moves(&cycle, moves);
        double at = -cycle.retract, bottom = 0, time = 0;
        for (const Move *move = moves; move < moves + count; move++) {
            g_assert_cmpfloat(move->from, ==, at);
            if (move->kind == MOVE_RAPID)
                g_assert_cmpfloat(move->to, <=, bottom);
            if (move->kind == MOVE_FEED)
                g_assert_cmpfloat(move->rate, ==,
                                  move->to > cycle.slow_from ? cycle.slow_rate : cycle.feed_rate);
            if (move->kind == MOVE_RAPID && move->to < move->from)
                assert_near(move->from, peck_depth(&cycle.plan, move->peck), 1e-10);
            at = move->to;
            bottom = fmax(bottom, at);
            time += move->duration;
        }
        g_assert_cmpfloat(at, ==, -cycle.retract);
        g_assert_cmpfloat(bottom, ==, cycle.plan.travel);
        assert_near(cycle_time(&cycle), time, 1e-10);
    }
}

/* Layers to 12, 24, 36 and 41 mm. Only the last is below the tabs' tops, at 37 mm, and lifts 4 mm for each.
 */
static void test_ring(void)
{
    const RingPath path = ring_path(&(RingCut){800, 12, 40, 41, 12, 2});
    g_assert_cmpint(path.layers.count, ==, 4);
    assert_near(radians(path.tab_angle) * path.radius, 6.0 + 12, 1e-12);
    assert_near(ring_path_length(&path), 2 + 41 + 4 * PI * 788 + 4 * 2 * 4, 1e-12);

    g_assert_true(isinf(ring_path(&(RingCut){800, 12, INFINITY, 20, 12, 2}).tab_top));
    g_assert_true(isinf(ring_path(&(RingCut){20, 12, 40, 41, 12, 2}).tab_top));
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/cycle/plans", test_plans);
    g_test_add_func("/cycle/rounding-adds-no-peck", test_rounding_adds_no_peck);
    g_test_add_func("/cycle/moves-are-safe-and-add-up", test_moves_are_safe_and_add_up);
    g_test_add_func("/cycle/shrinking", test_shrinking);
    g_test_add_func("/cycle/breaks", test_breaks);
    g_test_add_func("/cycle/ring", test_ring);
    return g_test_run();
}
