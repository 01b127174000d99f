#include "engine.h"

#include "study/base/error.h"
#include "study/operation/optimize.h"

#define ROUTER "drill.type=twist drill.diameter=3.175 machine.speed_min=16000 machine.speed_max=30000 "

static void test_a_slower_feed_is_faster(void)
{
    const Operation operation = operation_with("drill.type=twist drill.diameter=5");
    const Optimum best = optimize(&operation);
    assert_near(value_with("drill.type=twist drill.diameter=5", Q_CYCLE_TIME), 3.13, 0.002);
    g_assert_true(best.fits);
    g_assert_cmpfloat(best.time, <=, 2.76);
    assert_near(best.feed, 0.58, 0.02);
    g_assert_cmphex(best.limits, ==, FINDING_BIT(FINDING_BURN) | FINDING_BIT(FINDING_CHIP_PACKING));

    g_autofree char *words = optimum_describe(&best, 3.13);
    assert_contains(words, "3000 1/min");
    assert_contains(words, "saves 0.3");
}

static void test_router(void)
{
    Operation weak = operation_with(ROUTER "machine.feed_rate_max=300");
    const Optimum none = optimize(&weak);
    g_autofree char *clash = findings_join(none.limits, TRUE);
    g_autoptr(GError) error = NULL;
    g_assert_cmpstr(clash, ==, "machine-speed, machine-feed, thin-chip");
    g_assert_false(optimum_apply(&none, &weak, &error));
    g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_NO_REGIME);

    Operation strong = operation_with(ROUTER "machine.feed_rate_max=3000");
    const Optimum best = optimize(&strong);
    g_assert_true(optimum_apply(&best, &strong, NULL));
    Evaluation e;
    evaluate(&strong, SCOPE_PLAN, &e);
    g_assert_cmpfloat(e.in.regime.speed, ==, 16000);
    g_assert_true(findings_present(&e) & FINDING_BIT(FINDING_BURN));
    g_assert_cmphex(worst_severity(findings_present(&e)), ==, SEVERITY_WARNING);
}

static bool at_most(double value, double limit)
{
    return value <= limit * (1 + 1e-8);
}

static double lowest_speed(const Operation *operation)
{
    const NumberList *steps = operation->machine.speeds;
    double lowest = steps != NULL ? HUGE_VAL : operation->machine.speed_min;
    for (size_t i = 0; steps != NULL && i < steps->count; i++)
        if (steps->values[i] >= operation->machine.speed_min)
            lowest = fmin(lowest, steps->values[i]);
    return lowest;
}

/* The limits written out again, apart from the optimiser's own check. INFINITY where one is broken. */
static double time_within_limits(Operation operation, double speed, double feed)
{
    Evaluation e;
    operation_put(&operation, Q_REGIME_SPEED, speed);
    operation_put(&operation, Q_REGIME_FEED, feed);
    evaluate(&operation, SCOPE_PLAN, &e);
    const bool workshop_wood = operation.regime.force_law == METHOD_WORKSHOP && is_wood(&e);
    const double pushed = workshop_wood && e.type->chart == CHART_AUGER ? 0 : e.force.thrust_peak;
    const double bursts = workshop_wood && operation.drill.diameter >= 15
                              ? (e.in.drill.type == DRILL_HINGE ? 1 : 3) * e.regime.speed_limit
                              : HUGE_VAL;
    const bool holds =
        at_most(operation.machine.speed_min, speed) && at_most(speed, operation.machine.speed_max) &&
        at_most(speed * feed, operation.machine.feed_rate_max) &&
        at_most(speed, fmax(e.regime.speed_usual, lowest_speed(&operation))) && at_most(speed, bursts) &&
        at_most(feed, e.regime.feed_limit) && at_most(e.limits.chip_least, feed / e.in.drill.lips) &&
        at_most(e.force.motor_power, operation.machine.power) &&
        at_most(pushed, fmin(operation.machine.thrust_max, e.strength.buckling / 2)) &&
        at_most(e.force.torque_peak, e.strength.torque) && at_most(2, e.angle.clearance_inner) &&
        (operation.peck.allowed || at_most(e.hole.travel, e.chip.safe_depth));
    return holds && !isnan(e.cycle.time) ? e.cycle.time : HUGE_VAL;
}

static double time_at_best_speed(const Operation *operation, double feed)
{
    const NumberList *steps = operation->machine.speeds;
    double least = HUGE_VAL;
    for (size_t i = 0; steps != NULL && i < steps->count; i++)
        least = fmin(least, time_within_limits(*operation, steps->values[i], feed));
    if (steps != NULL)
        return least;

    double slow = operation->machine.speed_min, fast = operation->machine.speed_max;
    least = time_within_limits(*operation, slow, feed);
    while (isfinite(least) && fast / slow > 1.002) {
        const double speed = sqrt(slow * fast), time = time_within_limits(*operation, speed, feed);
        *(isfinite(time) ? &slow : &fast) = speed;
        least = fmin(least, time);
    }
    return least;
}

/* Every feed step, or every feed at intervals of 0.5 %. */
static double brute_force(const Operation *operation)
{
    const NumberList *steps = operation->machine.feeds;
    double least = HUGE_VAL;
    for (size_t i = 0; i < (steps != NULL ? steps->count : 1400); i++)
        least = fmin(least, time_at_best_speed(operation, steps != NULL ? steps->values[i]
                                                                        : 0.0025 * pow(1.005, (double)i)));
    return least;
}

static bool is_step(const NumberList *steps, double value)
{
    for (size_t i = 0; steps != NULL && i < steps->count; i++)
        if (steps->values[i] == value)
            return true;
    return steps == NULL;
}

static double as_printed(QuantityId id, double value)
{
    return g_ascii_strtod(quantity_amount(id, value).text, NULL);
}

static void test_against_brute_force(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    int fitting = 0, clashing = 0;
    for (int i = 0; i < (g_test_slow() ? 4000 : 100); i++) {
        Operation operation = random_operation_or_geared(random, i % 4 == 0);
        operation.exit.slow = NO;
        operation.drift.tolerance = NAN;
        operation.machine.speed_min = floor(operation.machine.speed_min);
        if (operation.drill.type != DRILL_AUTO && drill_types[operation.drill.type].load == LOAD_RING)
            continue;

        const Optimum best = optimize(&operation);
        const double brute = brute_force(&operation);
        if (!best.fits) {
            clashing++;
            if (isfinite(brute) || best.limits == 0)
                fail_with(&operation, "nothing fits, but brute force finds %g s", brute);
            continue;
        }
        fitting++;
        const double time = time_within_limits(operation, best.speed, best.feed);
        if (!(fabs(time - best.time) <= 1e-9 * best.time) || time > 1.01 * brute)
            fail_with(&operation, "%g at %g takes %g s, and brute force %g s", best.speed, best.feed, time,
                      brute);
        if (isinf(time_within_limits(operation, as_printed(Q_REGIME_SPEED, best.speed),
                                     as_printed(Q_REGIME_FEED, best.feed))))
            fail_with(&operation, "%.9g at %.9g does not hold as printed", best.speed, best.feed);
        g_assert_true(is_step(operation.machine.speeds, best.speed) &&
                      is_step(operation.machine.feeds, best.feed));
    }
    g_assert_cmpint(fitting, >, 30);
    g_assert_cmpint(clashing, >, 3);
}

static void test_slowed_exit_is_timed(void)
{
    const Operation operation =
        operation_with("material.id=steel hole.through=yes exit.stiffness=1500 exit.slow=yes");
    const Optimum best = optimize(&operation);
    assert_near(best.time, time_within_limits(operation, best.speed, best.feed), 1e-9);
    for (int hundredths = 4; hundredths <= 18; hundredths++)
        g_assert_cmpfloat(best.time, <=,
                          1.01 * time_within_limits(operation, best.speed, hundredths / 100.0));
}

static void test_ring_tools_take_the_handbooks_regime(void)
{
    const Operation operation = operation_with("drill.type=end-mill regime.speed=9000 regime.feed=0.01");
    const Optimum best = optimize(&operation);
    g_assert_true(best.fits);
    g_assert_cmpfloat(best.speed, ==, 6000);
    assert_near(best.speed * best.feed, 500.0, 1e-3);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/optimize/a-slower-feed-is-faster", test_a_slower_feed_is_faster);
    g_test_add_func("/optimize/router", test_router);
    g_test_add_func("/optimize/against-brute-force", test_against_brute_force);
    g_test_add_func("/optimize/slowed-exit-is-timed", test_slowed_exit_is_timed);
    g_test_add_func("/optimize/ring-tools-take-the-handbooks-regime",
                    test_ring_tools_take_the_handbooks_regime);
    return g_test_run();
}
