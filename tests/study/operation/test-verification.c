#include "support.h"

#include "study/operation/verification.h"

static void test_worked_examples(void)
{
    for (const Example *example = worked_examples; example->inputs != NULL; example++) {
        g_autofree char *computed = NULL;
        if (!example_agrees(example, &computed))
            g_test_fail_printf("with “%s”, %s is “%s”, not “%s”", example->inputs,
                               quantity_key(example->result), computed, example->expected);
    }
}

static void test_a_mismatch_is_seen(void)
{
    const Example wrong[] = {
        {"", Q_FORCE_TORQUE, "0.89186"},
        {"", Q_FORCE_TORQUE, ""},
        {"", Q_EXIT_SPEED_ENERGY, "0"},
        {"", Q_PECK_DEPTHS, "32 40"},
        {"drill.diameter=0", Q_REGIME_SPEED, "1800"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++) {
        g_autofree char *computed = NULL;
        g_assert_false(example_agrees(&wrong[i], &computed));
    }
}

static void test_trials(void)
{
    TrialErrors errors = trial_errors();
    g_assert_cmpint(errors.lip_forces, ==, 117);
    g_assert_cmpint(errors.lip_forces_agreeing, ==, 117);
    g_assert_cmpfloat_with_epsilon(errors.depth_error_mean, 0.15, 0.005);
    g_assert_cmpint(errors.safe_depths_under, ==, 16);
    g_assert_cmpint(errors.usual_rule_over, ==, 16);
    g_assert_cmpint(errors.plywood_right, ==, 35);
    g_assert_true(trial_errors_as_claimed(&errors));

    errors.plywood_right--;
    g_assert_false(trial_errors_as_claimed(&errors));
}

/* McMillin & Woodson 1972 measured 3.73 N·m and 614 N across the grain, and 4.75 N·m and 436 N along it. */
static void test_large_drill_measurements(void)
{
#define TRIAL "drill.type=brad-point drill.diameter=25.4 hole.depth=88.9 regime.speed=2400 regime.feed=1.016"
    const Operation across = operation_by_handbook(TRIAL),
                    along = operation_by_handbook(TRIAL " hole.grain=along");
    Evaluation a, b;
    evaluate(&across, SCOPE_QUICK, &a);
    evaluate(&along, SCOPE_QUICK, &b);
    assert_near(a.force.torque_peak, 3.73, 0.2);
    assert_near(a.force.thrust_peak, 614.0, 0.2);
    assert_near(b.force.torque_peak / a.force.torque_peak, 4.75 / 3.73, 0.005);
    assert_near(b.force.thrust_peak / a.force.thrust_peak, 436.0 / 614, 0.005);
}

static void test_command(void)
{
    g_auto(Run) text = run_cli(IN_C, "verify");
    g_assert_cmpint(text.status, ==, 0);
    assert_contains(text.out, "117 of 117");
    assert_contains(text.out, "35 of 39");

    g_auto(Run) rows = run_cli(IN_RUSSIAN, "verify --format tsv");
    g_assert_cmpint(rows.status, ==, 0);
    assert_contains(rows.out, "example\tregime.force_law=handbook\tforce.torque\t0.89185\t0.8918");
    assert_contains(rows.out, "lip-force\tA 0.5\trunout.force_sym\t8512\t8512.");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/verification/worked-examples", test_worked_examples);
    g_test_add_func("/verification/a-mismatch-is-seen", test_a_mismatch_is_seen);
    g_test_add_func("/verification/trials", test_trials);
    g_test_add_func("/verification/large-drill-measurements", test_large_drill_measurements);
    g_test_add_func("/verification/command", test_command);
    return g_test_run();
}
