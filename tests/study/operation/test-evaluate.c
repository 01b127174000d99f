#include "engine.h"

#define SLOW_MACHINE "drill.type=twist drill.diameter=5 machine.speed_max=2000"
#define PAPER "material.id=steel drill.point_angle=135 drift.guide=bush hole.depth=100 regime.feed=0.3 "

static void test_auto_rules(void)
{
    const struct {
        const char *inputs;
        QuantityId id;
        double value;
    } cases[] = {
        {SLOW_MACHINE, Q_REGIME_FEED, 0.93077},
        {SLOW_MACHINE, Q_CUT_FEED_RATE, 1861.5},
        {"machine.feed_rate_max=900", Q_REGIME_FEED, 0.5},
        {"machine.speed_min=5000", Q_REGIME_SPEED, 5000},
        {"machine.speeds='2800 700 1400'", Q_REGIME_SPEED, 1400},
        {"machine.speeds='2800 2000'", Q_REGIME_SPEED, 2000},
        {"machine.speeds='500 2800' machine.speed_min=1000", Q_REGIME_SPEED, 2800},
        {"machine.feeds='0.2 0.8 1.2'", Q_REGIME_FEED, 0.8},
        {"machine.speed_rule=production", Q_REGIME_SPEED, 6000},
        {"hole.roughness=320", Q_REGIME_FEED, 2.2},
        {"hole.roughness=60 drill.diameter=4.5", Q_REGIME_FEED, 0.4},
        {"hole.roughness=60 material.id=oak drill.type=auger", Q_REGIME_FEED, 0.7},
        {"drill.diameter=33", Q_DRILL_TYPE, DRILL_FORSTNER},
        {"drill.diameter=15 hole.depth=15", Q_DRILL_TYPE, DRILL_FORSTNER},
        {"drill.diameter=15 hole.depth=16", Q_DRILL_TYPE, DRILL_BRAD_POINT},
        {"hole.grain=along", Q_DRILL_POINT_ANGLE, 60},
        {"hole.grain=along material.id=steel", Q_DRILL_POINT_ANGLE, 118},
        {"drill.diameter=20", Q_ANGLE_HELIX, 31},
        {"material.id=steel hole.depth=20", Q_HOLE_TRAVEL, 23.004},
        {"hole.through=yes hole.depth_to=tip", Q_HOLE_TRAVEL, 33},
        {"drill.type=spade drill.diameter=20", Q_CHIP_SAFE_DEPTH, 50},
        {"material.id=steel", Q_CHIP_SAFE_DEPTH, 35},
        {"hole.depth=200 peck.allowed=no", Q_PECK_COUNT, 1},
        {"drill.type=plug-cutter", Q_REGIME_SPEED, 381.97},
        {"drill.type=fly-cutter hole.diameter=50", Q_REGIME_SPEED, 500},
        {"drill.type=end-mill", Q_CUT_FEED_RATE, 500},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const double value = handbook_value(cases[i].inputs, cases[i].id);
        if (!(fabs(value - cases[i].value) <= 5e-5 * cases[i].value))
            g_error("with %s, %s is %g", cases[i].inputs, quantity_key(cases[i].id), value);
    }
}

static void test_loads_along_the_hole(void)
{
    const Operation wood = operation_by_handbook("hole.depth=120");
    Evaluation e;
    evaluate(&wood, SCOPE_QUICK, &e);
    assert_near(evaluation_loads_at_depth(&e, 15).torque, 0.89185 * pow(0.5, 0.29), 1e-4);
    assert_near(evaluation_loads_at_depth(&e, 120).torque, 0.89185 * 2, 1e-4);

    const Operation steel = operation_by_handbook("material.id=steel drill.point_angle=90 hole.through=yes");
    evaluate(&steel, SCOPE_QUICK, &e);
    assert_near(evaluation_loads_at_depth(&e, 2.5).torque, 9.026 / 4, 1e-4);
    assert_near(evaluation_loads_at_depth(&e, 20).torque, 9.026, 1e-4);
    assert_near(evaluation_loads_at_depth(&e, 32.5).thrust, 2103.7 * 0.75, 1e-4);
    g_assert_cmpfloat(evaluation_loads_at_depth(&e, 35.5).thrust, ==, 0);
}

static void test_own_material(void)
{
    assert_near(handbook_value("material.k=50 material.p=10 regime.feed=0.5", Q_FORCE_WORK), 90.0, 1e-12);
    assert_near(handbook_value("material.factor=2", Q_FORCE_WORK), 2 * 76.655, 1e-5);
    assert_near(handbook_value("material.k=82.4 material.fit_diameter=10 drill.diameter=20", Q_FORCE_K), 27.4,
                1e-12);
    assert_near(
        handbook_value("material.torque_coefficient=0.03 material.torque_feed_exponent=0.5 regime.feed=0.25",
                       Q_FORCE_TORQUE),
        1.5, 1e-12);
}

/* The four families of Kliaus, Zholobov & Fedorenko 2021, and the hole's length. */
static void test_drift_trends(void)
{
    const struct {
        QuantityId input;
        double from, step, sign;
    } families[] = {
        {Q_DRIFT_ASYMMETRY, 0.2, 0.4, 1},
        {Q_REGIME_FEED, 0.24, 0.03, 1},
        {Q_DRIFT_CLEARANCE, 0.036, 0.004, 1},
        {Q_DRIFT_BUSH_LENGTH, 33, 2, -1},
        {Q_HOLE_DEPTH, 20, 20, 1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(families); i++) {
        Operation operation = operation_by_handbook(PAPER);
        double last = NAN;
        for (int k = 0; k < 5; k++) {
            Evaluation e;
            g_assert_true(
                operation_set(&operation, families[i].input, families[i].from + k * families[i].step, NULL));
            evaluate(&operation, SCOPE_QUICK, &e);
            if (k > 0)
                g_assert_cmpfloat(families[i].sign * (e.drift.total - last), >, 0);
            last = e.drift.total;
        }
    }
    g_assert_cmpfloat(handbook_value(PAPER "drift.asymmetry=0", Q_DRIFT_ELASTIC), ==, 0);
    g_assert_cmpfloat(handbook_value("", Q_DRIFT_TOTAL), ==, 0);

    g_autofree char *to_tolerance = g_strconcat(
        PAPER "hole.depth=",
        number_exact(handbook_value(PAPER "drift.tolerance=0.3", Q_DRIFT_TOLERANCE_DEPTH)).text, NULL);
    assert_near(handbook_value(to_tolerance, Q_DRIFT_TOTAL), 0.3, 1e-5);
}

static void test_no_answer_has_its_reason(void)
{
    const struct {
        const char *inputs;
        QuantityId id;
        const char *reason;
    } cases[] = {
        {"", Q_EXIT_SPEED_ENERGY, "feed drive"},
        {"exit.cone=0", Q_EXIT_SURGE, "no length"},
        {PAPER "hole.depth=900", Q_DRIFT_TOTAL, "buckles"},
        {"life.scatter=300", Q_LIFE_EDGE_RADIUS_MAX, "wider than the tolerance"},
        {"mill.radius_error=0.06", Q_MILL_FEED_MAX, "over the cusp limit"},
        {"", Q_MILL_ERROR_MAX, "one tooth alone"},
        {"mill.feed_per_tooth=6", Q_MILL_ERROR_MAX, "even equal teeth"},
        {"mill.wedge=55", Q_MILL_JOINTING, "under 90°"},
        {"drill.lips=3", Q_RUNOUT_FORCE_MAX, "two lips"},
        {"drill.lips=1", Q_DRIFT_STEP, "two lips"},
        {"material.id=steel runout.shear_angle=12", Q_RUNOUT_FORCE_SYM, "under 5°"},
        {"material.id=steel", Q_EDGE_FORCE, "Type both"},
        {"drill.type=end-mill", Q_FORCE_TORQUE, "No source"},
        {"hole.depth=3000 peck.next=0.05", Q_CYCLE_TIME, "1000 pecks"},
        {"hole.depth=3000 peck.next=0.05", Q_PECK_DEPTHS, "1000 pecks"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Operation operation = operation_by_handbook(cases[i].inputs);
        Evaluation e;
        evaluate(&operation, SCOPE_ALL, &e);
        g_autofree char *plain = quantity_format(cases[i].id, &e, STYLE_PLAIN);
        g_assert_cmpstr(plain, ==, "");
        assert_contains(quantity_absence(cases[i].id, &e), cases[i].reason);
    }
}

static void test_each_result_is_finite_or_has_a_reason(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    for (int i = 0; i < 6000; i++) {
        const Operation operation = random_operation_or_geared(random, i % 4 != 0);
        /* Whatever a stage forgets to write is then a NaN without a reason. */
        Evaluation e;
        memset(&e, 0xFF, sizeof e);
        evaluate(&operation, i % 10 == 1 ? SCOPE_ALL : SCOPE_QUICK, &e);

        for (QuantityId id = 0; id < N_QUANTITIES; id++) {
            const Field *field = quantity_field(id);
            if (field->kind == FIELD_TEXT || field->kind == FIELD_LIST)
                continue;
            const double value = quantity_value(id, &e);
            const char *reason = quantity_absence(id, &e);
            if (reason != NULL ? !isnan(value) : !isfinite(value))
                fail_with(&operation, "%s is %g (%s)", field->key, value, reason);
        }
        if (e.absent[Q_EXIT_SURGE] == ABSENT_UNSOLVED)
            fail_with(&operation, "%s", "the breakthrough is not solved");
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/evaluate/auto-rules", test_auto_rules);
    g_test_add_func("/evaluate/loads-along-the-hole", test_loads_along_the_hole);
    g_test_add_func("/evaluate/own-material", test_own_material);
    g_test_add_func("/evaluate/drift-trends", test_drift_trends);
    g_test_add_func("/evaluate/no-answer-has-its-reason", test_no_answer_has_its_reason);
    g_test_add_func("/evaluate/each-result-is-finite-or-has-a-reason",
                    test_each_result_is_finite_or_has_a_reason);
    return g_test_run();
}
