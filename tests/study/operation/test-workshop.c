/* The workshop method, makers' regimes, metals and pilot holes. The worked examples are in verify. */
#include "engine.h"

#include "study/operation/optimize.h"

static gboolean has_finding(const char *inputs, FindingId id)
{
    const Operation operation = operation_with(inputs);
    Evaluation e;
    evaluate(&operation, SCOPE_PLAN, &e);
    return (findings_present(&e) & FINDING_BIT(id)) != 0;
}

static void test_density(void)
{
    assert_near(value_with("material.density=1010", Q_FORCE_TORQUE), 2 * 1.0313, 1e-4);
    assert_near(value_with("material.density=0.2525g/cm3", Q_FORCE_THRUST), 173.50 / 2, 1e-4);
    assert_near(value_with("material.factor=3", Q_FORCE_THRUST), 3 * 173.50, 1e-4);
    /* A board's figure is not its own density, so a typed one has no say. */
    assert_near(value_with("material.id=mdf material.density=750 regime.feed=0.93077", Q_FORCE_TORQUE),
                1.0313, 1e-4);

    Operation operation = operation_with("material.density=600");
    g_assert_false(operation_has_own_material(&operation));
    g_assert_true(operation_set(&operation, Q_MATERIAL_ID, MATERIAL_OAK, NULL));
    g_assert_true(isnan(operation.material.density));
}

static void test_own_figures_win(void)
{
    /* K = 50 + 5/0.25 = 70 J/cm³ */
    assert_near(value_with("material.k=50 material.p=5 regime.feed=0.5", Q_FORCE_TORQUE),
                70 * 100 * 0.5 / 8000, 1e-9);
    assert_near(value_with("material.id=brass material.torque_coefficient=0.1 regime.feed=1", Q_FORCE_TORQUE),
                10, 1e-9);
}

static void test_board_speed(void)
{
    g_assert_cmpfloat(value_with("material.id=particleboard drill.diameter=12", Q_REGIME_SPEED), ==, 2880);
    g_assert_cmpfloat(value_with("material.id=particleboard drill.diameter=13", Q_REGIME_SPEED), <, 2880);
    g_assert_cmpfloat(handbook_value("material.id=particleboard drill.diameter=68", Q_REGIME_SPEED), ==,
                      2880);
}

static void test_makers_choice(void)
{
    static const struct {
        const char *inputs;
        DrillTypeId type;
    } cases[] = {
        {"drill.diameter=15 hole.depth=15", DRILL_HINGE},
        {"drill.diameter=15 hole.depth=16", DRILL_DOWEL},
        {"drill.diameter=12 hole.through=yes", DRILL_THROUGH},
        {"drill.diameter=14 hole.through=yes", DRILL_BRAD_POINT},
        {"drill.diameter=8 hole.depth=51", DRILL_BRAD_POINT},
        {"drill.diameter=45 hole.depth=10", DRILL_FORSTNER},
        {"hole.pilot=3", DRILL_TWIST},
        {"material.id=aluminium", DRILL_TWIST},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *inputs = g_strconcat("machine.speed_rule=maker ", cases[i].inputs, NULL);
        g_assert_cmpint((int)value_with(inputs, Q_DRILL_TYPE), ==, cases[i].type);
    }
    g_assert_cmpfloat(value_with("drill.type=through", Q_DRILL_POINT_ANGLE), ==, 60);
}

static void test_makers_range(void)
{
    const char *thin = "material.id=particleboard drill.type=through drill.diameter=4";
    assert_near(value_with(thin, Q_REGIME_FEED), 0.29 * 1.3 * 4 / 5, 1e-9);
    assert_near(value_with(thin, Q_REGIME_FEED_LIMIT), 0.35 * 1.3 * 4 / 5, 1e-9);
    assert_near(value_with("drill.type=hinge drill.diameter=50", Q_REGIME_SPEED), 4000 * 40.0 / 50, 1e-9);
    g_assert_false(has_finding("drill.type=dowel regime.speed=9000", FINDING_BURN));
    g_assert_true(has_finding("drill.type=dowel regime.speed=9001", FINDING_BURN));

    const Operation dowel = operation_with("material.id=laminated drill.type=dowel");
    const Optimum best = optimize(&dowel);
    g_assert_cmpfloat(best.speed, ==, 4500);
    assert_near(best.feed, 0.54, 1e-9);
}

static void test_ratings_take_no_factor(void)
{
    const char *deep =
        "material.id=stainless drill.type=carbide hole.depth=90 drill.rated_speed=2100 drill.rated_feed=0.11";
    g_assert_cmpfloat(value_with(deep, Q_REGIME_SPEED), ==, 2100);
    g_assert_cmpfloat(value_with(deep, Q_REGIME_SPEED_LIMIT), ==, 2100);
    g_assert_cmpfloat(value_with(deep, Q_REGIME_FEED), ==, 0.11);
    g_assert_cmpfloat(value_with(deep, Q_REGIME_FEED_LIMIT), ==, 0.11);
}

static void test_metal_speeds(void)
{
    const double shallow = 75000 / (10 * PI);
    assert_near(value_with("material.id=aluminium hole.depth=45", Q_REGIME_SPEED), 0.8 * shallow, 1e-9);
    assert_near(handbook_value("material.id=aluminium hole.depth=45", Q_REGIME_SPEED), shallow, 1e-9);
    assert_near(value_with("material.id=aluminium drill.type=carbide", Q_REGIME_SPEED), 2.5 * shallow, 1e-9);
    assert_near(value_with("material.id=steel material.strength=400", Q_REGIME_SPEED),
                951.57 * pow(750 / 650.0, 0.9), 1e-4);
}

static void test_lead_screw(void)
{
    const char *auger = "drill.type=auger drill.diameter=20 machine.thrust_max=50 drill.overhang=3000";
    g_assert_false(has_finding(auger, FINDING_MACHINE_THRUST));
    g_assert_false(has_finding(auger, FINDING_DRILL_BUCKLING));
    g_assert_true(has_finding("drill.diameter=20 machine.thrust_max=50", FINDING_MACHINE_THRUST));
}

static void test_pilot(void)
{
    /* A pilot of 0.4 D is wider than the web: the thrust keeps 0.6 · 0.75 of itself. */
    assert_near(value_with("drill.type=twist hole.pilot=4", Q_FORCE_THRUST), 0.45 * 173.50, 1e-4);
    assert_near(value_with("drill.type=twist hole.pilot=4", Q_FORCE_TORQUE), 0.84 * 1.0313, 1e-4);
    Operation operation = *operation_default();
    g_autoptr(GError) error = NULL;
    g_assert_false(operation_set(&operation, Q_HOLE_PILOT, 10, &error));
    assert_contains(error->message, "hole.pilot");
}

static void test_grades(void)
{
    static const struct {
        const char *inputs;
        MaterialId id;
    } cases[] = {{"material.id=6061", MATERIAL_ALUMINIUM},
                 {"material.id=12х18н10т", MATERIAL_STAINLESS},
                 {"material.id=ЛДСП", MATERIAL_LAMINATED},
                 {"material.id=ДСП", MATERIAL_PARTICLEBOARD}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpint(operation_with(cases[i].inputs).material.id, ==, cases[i].id);
}

/* On a machine that can do anything, what is recommended raises no alarm and is a regime that fits. */
static void test_every_material_can_be_drilled(void)
{
    for (MaterialId id = 0; id < N_MATERIALS; id++) {
        for (int size = 1; size <= 16; size *= 2) {
            Operation operation =
                operation_with("machine.speed_max=50000 machine.power=20 machine.thrust_max=30000");
            operation.material.id = id;
            operation.drill.diameter = size;
            operation.hole.depth = 3 * size;
            Evaluation e;
            evaluate(&operation, SCOPE_PLAN, &e);
            if ((size > 2 && worst_severity(findings_present(&e)) > SEVERITY_NOTE) ||
                !optimize(&operation).fits)
                fail_with(&operation, "%s", findings_join(findings_present(&e), TRUE));
        }
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/workshop/density", test_density);
    g_test_add_func("/workshop/own-figures-win", test_own_figures_win);
    g_test_add_func("/workshop/board-speed", test_board_speed);
    g_test_add_func("/workshop/makers-choice", test_makers_choice);
    g_test_add_func("/workshop/makers-range", test_makers_range);
    g_test_add_func("/workshop/ratings-take-no-factor", test_ratings_take_no_factor);
    g_test_add_func("/workshop/metal-speeds", test_metal_speeds);
    g_test_add_func("/workshop/lead-screw", test_lead_screw);
    g_test_add_func("/workshop/pilot", test_pilot);
    g_test_add_func("/workshop/grades", test_grades);
    g_test_add_func("/workshop/every-material-can-be-drilled", test_every_material_can_be_drilled);
    return g_test_run();
}
