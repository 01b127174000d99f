/* The plots against published figures and values worked by hand. */
#include "plot-support.h"

#include "draw/plots/moment.h"
#include "study/operation/checks.h"

#define OAK "material.id=oak drill.diameter=8 hole.depth=60"
#define JIG "material.id=steel drill.point_angle=135 drift.guide=bush hole.depth=100"

/* Glebov & Martinon's pair for a 10 mm drill in pine is k = 41.2, p = 16.5. */
static void test_specific_work(void)
{
    g_autoptr(Plot) plot = handbook_plot("specific-work", "");
    assert_near(series_at(series_named(plot, "Pine"), 0.2), 41.2 + 16.5 / 0.2, 0.002);
    assert_near(series_at(series_named(plot, "Pine"), 1.1), 41.2 + 16.5 / 1.1, 0.002);
    assert_near(mark_saying(plot, "76.7")->at.x, 0.46538, 1e-4);
    assert_near(mark_saying(plot, "recommended")->at.x, 0.35, 1e-9);
    assert_near(mark_saying(plot, "recommended")->to.x, 1.1, 1e-9);
}

static void test_loads_against_depth(void)
{
    const double torque = 892.78 * 64 * 0.16154 / 8000;
    g_autoptr(Plot) plot = handbook_plot("torque-depth", OAK);
    const Series *curve = series_named(plot, "With withdrawals");
    assert_near(series_at(curve, 12), torque * pow(0.5, 0.29), 0.002);
    assert_near(series_at(curve, 54), torque * 1.5, 0.002);
    assert_near(mark_saying(plot, "peak")->at.y, 1.8242, 1e-4);
    assert_near(mark_saying(plot, "handbook")->at.y, torque, 1e-4);

    int drops = 0;
    for (guint i = 1; i < curve->points->len; i++) {
        if (point_of(curve, i).y == 0 && point_of(curve, i).x > 0) {
            assert_near(point_of(curve, i).x, 41.067, 1e-4);
            drops++;
        }
    }
    g_assert_cmpint(drops, ==, 1);

    g_autoptr(Plot) thrust = handbook_plot("thrust-depth", OAK);
    assert_near(series_at(series_named(thrust, "With withdrawals"), 60), 809.71, 0.002);
    g_autoptr(Plot) power = handbook_plot("power-depth", "");
    assert_near(series_at(series_named(power, "With the flutes clear"), 30), 0.16811, 0.002);

    /* In steel chips pack at 5 D, and half as far again makes the load e times as great. */
    g_autoptr(Plot) steel = handbook_plot("torque-depth", "material.id=steel hole.depth=80");
    assert_near(series_at(series_named(steel, "One pass, schematic"), 75), 9.026 * G_E, 0.002);
}

static gboolean polygon_contains(const Series *polygon, Point point)
{
    gboolean inside = FALSE;
    for (guint i = 0; i < polygon->points->len; i++) {
        const Point a = point_of(polygon, i), b = point_of(polygon, (i + 1) % polygon->points->len);
        if ((a.y > point.y) != (b.y > point.y) && point.x < lerp(a.x, b.x, (point.y - a.y) / (b.y - a.y)))
            inside = !inside;
    }
    return inside;
}

static gboolean is_allowed(Operation operation, Point regime, double *time)
{
    operation_put(&operation, Q_REGIME_SPEED, regime.x);
    operation_put(&operation, Q_REGIME_FEED, regime.y);
    Evaluation e;
    evaluate(&operation, SCOPE_QUICK, &e);
    *time = e.cycle.time;
    return limits_broken(&e) == 0;
}

/* The shaded region is where a regime tried by itself breaks no limit, and its colour is that regime's time.
 */
static void test_regime_map(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    int inside = 0;
    for (int i = 0; i < 40; i++) {
        Operation operation = random_operation(random, FALSE);
        operation.exit.slow = NO;
        g_autoptr(Plot) plot = plot_build(plot_kind_find("regime-map", NULL), &operation, NULL);
        const Heat *heat = &plot->heat;
        for (int k = 0; heat->values != NULL && k < 60; k++) {
            const int column = g_rand_int_range(random, 0, heat->columns),
                      row = g_rand_int_range(random, 0, heat->rows);
            const Point at = {range_step(plot->x.range, 2 * column + 1, 2 * heat->columns, TRUE),
                              range_step(plot->y.range, 2 * row + 1, 2 * heat->rows, TRUE)};
            double time;
            const gboolean faster = is_allowed(operation, (Point){1.03 * at.x, at.y}, &time);
            const gboolean slower = is_allowed(operation, (Point){0.97 * at.x, at.y}, &time);
            const gboolean allowed = is_allowed(operation, at, &time);
            if (faster == slower)
                g_assert_cmpint(polygon_contains(heat->within, at), ==, allowed);
            if (allowed) {
                assert_near(heat->values[row * heat->columns + column], time, 1e-6);
                inside++;
            }
        }
    }
    g_assert_cmpint(inside, >, 100);

    g_autoptr(Plot) thin = handbook_plot("regime-map", "drill.type=twist drill.diameter=5");
    assert_near(mark_saying(thin, "best")->at.y, 0.58, 0.02);
    assert_near(mark_saying(thin, "3.13")->at.y, 0.93077, 1e-4);
    g_assert_cmpint(thin->drag, ==, DRAG_XY);
    g_assert_cmpint(thin->x.quantity, ==, Q_REGIME_SPEED);
    g_assert_cmpint(thin->y.quantity, ==, Q_REGIME_FEED);

    g_autoptr(Plot) router = handbook_plot(
        "regime-map",
        "drill.type=twist drill.diameter=3.175 machine.speed_min=16000 machine.speed_max=30000 machine.feed_rate_max=300");
    assert_contains(router->note, "No regime fits");
    g_assert_null(router->heat.values);
}

static Range radii_of(const Series *series)
{
    Range radii = {HUGE_VAL, 0};
    for (guint i = 0; i < series->points->len; i++) {
        const double radius = hypot(point_of(series, i).x, point_of(series, i).y);
        radii = (Range){fmin(radii.least, radius), fmax(radii.most, radius)};
    }
    return radii;
}

/* A quarter of a pitch up, the section has turned a right angle, and the web has grown by 1.6 mm in 100. */
static void test_section(void)
{
    g_autoptr(Plot) tip =
        handbook_plot("section", "drill.diameter=20 drill.pitch=100 drill.flute_length=200");
    g_autoptr(Plot) higher =
        handbook_plot("section", "drill.diameter=20 drill.pitch=100 drill.flute_length=200 view.cut=12.5");
    assert_near(radii_of(series_named(tip, "Section")).least, 3, 1e-6);
    assert_near(radii_of(series_named(tip, "Section")).most, 10, 1e-6);
    assert_near(radii_of(series_named(higher, "Section")).least, 3.2, 1e-6);
    assert_near(point_of(series_named(tip, "Section"), 0).x, 10, 1e-9);
    assert_near(point_of(series_named(higher, "Section"), 0).y, -10, 1e-9);
}

static void test_side_is_to_scale(void)
{
    g_autoptr(Plot) plot =
        handbook_plot("side", "drill.type=twist drill.pitch=40 drill.flute_length=70 drill.point_angle=90");
    const Mark *pitch = mark_saying(plot, "S 40"), *flutes = mark_saying(plot, " 70"),
               *diameter = mark_saying(plot, "Ø10");
    assert_near(pitch->to.x - pitch->at.x, 40, 1e-9);
    assert_near(pitch->at.x, 5, 1e-9);
    assert_near(flutes->to.x - flutes->at.x, 70, 1e-9);
    assert_near(diameter->to.y - diameter->at.y, 10, 1e-9);
    g_assert_cmpint(pitch->shows, ==, Q_DRILL_PITCH);
    g_assert_cmpint(mark_saying(plot, "ω 38.1")->shows, ==, Q_ANGLE_HELIX);
}

static void test_angles(void)
{
    const char *inputs = "drill.type=twist drill.pitch=60 drill.clearance=10 regime.feed=3";
    g_autoptr(Plot) plot = handbook_plot("angles", inputs);
    assert_near(series_at(series_named(plot, "Helix ω"), 10), 27.636, 1e-3);
    assert_near(series_at(series_named(plot, "Rake as ground"), 10), 31.419, 1e-3);
    assert_near(series_at(series_named(plot, "Clearance α"), 5), 10 - 10.812, 0.01);
    assert_near(mark_saying(plot, "no clearance")->to.x, 5.4157, 1e-4);

    g_autoptr(Plot) wedge = handbook_plot("wedge", inputs);
    assert_near(mark_saying(wedge, "γ")->to.x, 90 - 31.419, 1e-4);
    mark_saying(wedge, "5.45°");
}

/* Goodchild's torques in ramin are 6.5, 20 and 35.8 N·cm as the parts are added. */
static void test_elements(void)
{
    g_autoptr(Plot) plot = handbook_plot("elements", "");
    assert_near(point_of(series_named(plot, "Spurs"), 0).x, 100 * 6.5 / 35.8, 1e-9);
    assert_near(point_of(series_named(plot, "Spurs"), 1).x, 100 * 20 / 35.8, 1e-9);
}

/* Pecks to 8, 18 and 25 mm at 5 mm/s, with rapids of 50 mm/s from 2 mm above: 7.5 s. */
static void test_moments(void)
{
    const char *inputs = "hole.depth=25 hole.depth_to=tip peck.first=8 peck.next=10 cut.feed_rate=300";
    const Operation operation = operation_by_handbook(inputs);
    Evaluation e;
    evaluate(&operation, SCOPE_PLAN, &e);

    const Moment feeding = moment_of(&e.motion, 100 * 1 / 7.5),
                 rising = moment_of(&e.motion, 100 * 2.1 / 7.5);
    assert_near(feeding.tip, 3, 1e-6);
    g_assert_cmpint(feeding.move, ==, MOVE_FEED);
    assert_near(rising.tip, 3, 1e-6);
    assert_near(rising.bottom, 8, 1e-9);
    g_assert_cmpint(rising.move, ==, MOVE_RAPID);

    const Moment bottom = moment_of(&e.motion, NAN), end = moment_of(&e.motion, 100);
    assert_near(bottom.time, 7.5 - 27.0 / 50, 1e-9);
    assert_near(bottom.previous, 18, 1e-9);
    assert_near(end.tip, -2, 1e-6);

    g_autoptr(Plot) plot = handbook_plot("depth-time", inputs);
    assert_near(series_at(series_named(plot, "Feed"), 1.5), 5.5, 1e-9);
    assert_contains(plot->note, "7.5");
}

/* In steel a 10 mm drill packs at 50 mm, and the briquette is 0.8 of the rest. */
static void test_briquette(void)
{
    g_autoptr(Plot) plan = handbook_plot("pecks", "material.id=steel hole.depth=70 hole.depth_to=tip");
    g_autoptr(Plot) one_pass =
        handbook_plot("pecks", "material.id=steel hole.depth=70 hole.depth_to=tip view.one_pass=yes");
    assert_contains(plan->note, "freely");
    assert_contains(one_pass->note, "Chips clog the flutes");
    assert_near(mark_saying(one_pass, "critical")->at.y, -50, 1e-9);
}

/* The monograph gives a limit of 0.164 mm for a 10 mm drill with a pitch of 60. */
static void test_chip_balance(void)
{
    g_autoptr(Plot) plot = handbook_plot("chip-balance", "drill.pitch=60");
    assert_near(series_at(series_named(plot, "Inflow"), 0.164),
                series_at(series_named(plot, "Capacity"), 0.164), 0.005);
}

/* For the drill that was tried, the trials are where they were measured. */
static void test_critical_depth(void)
{
    g_autoptr(Plot) wood = handbook_plot("critical-depth", "drill.type=twist drill.diameter=6");
    const Series *dry = series_named(wood, "Trials, W = 8 %");
    g_assert_cmpuint(dry->points->len + series_named(wood, "W = 30 %")->points->len, ==, 16);
    assert_near(point_of(dry, 1).x, 500.0 / 385 / 2, 1e-9);
    assert_near(point_of(dry, 1).y, 36.5, 1e-9);

    g_autoptr(Plot) board =
        handbook_plot("critical-depth", "material.id=plywood drill.diameter=6 drill.pitch=37");
    g_assert_cmpuint(series_named(board, "Jam")->points->len, ==, 6);
    assert_near(series_at(series_named(board, "Law"), 0.097), 6 * 5.43, 0.005);
}

static void test_drift(void)
{
    g_autoptr(Plot) plot = handbook_plot("drift", JIG);
    assert_near(series_at(series_named(plot, "Geometric"), 100), 0.41549, 1e-4);

    g_autoptr(Plot) family = handbook_plot(
        "drift", JIG " drift.asymmetry=0 view.family=drift.clearance 'view.family_values=0.052 0.036 7'");
    assert_near(series_at(series_named(family, "0.036"), 100), 0.36178, 1e-4);
    assert_contains(family->note, "no curve for 7");

    /* With equal lips only the play counts, and a longer bush scales the part of it that tilts the drill. */
    g_autoptr(Plot) ranking = handbook_plot("drift-ranking", JIG " drift.asymmetry=0");
    g_assert_cmpstr(ranking->y.categories->pdata[0], ==, "Depth");
    assert_near(point_of(series_named(ranking, "Bush length"), 1).x,
                100 * ((0.41549 - 0.013465) * (0.5 + 100 / 38.5) / (0.5 + 100 / 35.0) + 0.013465) / 0.41549 -
                    100,
                1e-3);
}

/* Kovalenko & Kolesov's case A. */
static void test_lip_forces(void)
{
    g_autoptr(Plot) plot = handbook_plot(
        "lip-forces", "material.id=steel material.strength=610 drill.diameter=45 regime.feed=0.372");
    assert_near(series_at(series_named(plot, "High lip"), 0.4), 17138, 2e-4);
    assert_near(series_at(series_named(plot, "Low lip"), 1), 1397, 1e-3);
    assert_near(series_at(series_named(plot, "Equal lips"), 0.5), 8512, 2e-4);

    g_autoptr(Plot) cases = handbook_plot("lip-cases", "");
    assert_near(series_at(series_named(cases, "D"), 0.7), 7161, 3e-4);
    assert_near(point_of(series_named(cases, "Handbook"), 0).y, 7482, 1e-9);
}

static void test_exit(void)
{
    g_autoptr(Plot) stiff = handbook_plot("exit", "exit.thrust=2500 exit.cone=3 cut.feed_rate=240");
    assert_near(mark_saying(stiff, "surge")->at.y, 1.5 * 240, 0.002);
    assert_contains(stiff->note, "no solution");

    g_autoptr(Plot) soft =
        handbook_plot("exit", "exit.thrust=2500 exit.cone=3 cut.feed_rate=240 exit.stiffness=500");
    assert_near(series_at(series_named(soft, "Energy balance"), 3), 44855, 1e-4);

    g_autoptr(Plot) thrust = handbook_plot("exit-thrust", "exit.thrust=2500 exit.cone=3 exit.stiffness=500");
    assert_near(series_at(series_named(thrust, "Thrust"), 1.5), 1875, 1e-9);
    assert_near(mark_saying(thrust, "snaps")->at.x, 0.9, 1e-9);
}

/* Glebov's examples. */
static void test_edge_and_milling(void)
{
    g_autoptr(Plot) force = handbook_plot("edge-force", "edge.k=38 edge.p=4");
    assert_near(series_at(series_named(force, "Thin-chip law"), 0.05), 6.0313, 1e-4);
    assert_near(series_at(series_named(force, "Bershadsky"), 0.05), (0.8 + 7.8) / 2, 1e-9);

    g_autoptr(Plot) blunting = handbook_plot("blunting", "edge.k=38 edge.p=4");
    assert_near(series_at(series_named(blunting, "Glebov"), 20), 1.71, 0.002);
    assert_near(series_at(series_named(blunting, "Bershadsky"), 20), 1.8, 1e-9);

    g_autoptr(Plot) wear = handbook_plot("wear", "");
    assert_near(series_at(series_named(wear, "With wear"), 18.54), 220, 1e-3);

    g_autoptr(Plot) cusps = handbook_plot("cusps", "");
    const Series *surface = series_named(cusps, "Surface");
    double highest = 0;
    for (guint i = 0; i < surface->points->len; i++)
        highest = fmax(highest, point_of(surface, i).y);
    assert_near(highest, 0.021334, 1e-4);
    assert_near(series_at(surface, 2), 0.02, 1e-6);

    g_autoptr(Plot) limits = handbook_plot("cusp-limits", "");
    assert_near(series_at(series_named(limits, "Maximum feed"), 0.02), 4.3458, 1e-3);
    assert_near(series_at(series_named(limits, "Maximum feed"), 0.029939), 4, 1e-3);
}

static void test_ring_path(void)
{
    g_autoptr(Plot) plot = handbook_plot(
        "ring-path",
        "drill.type=end-mill drill.diameter=12 hole.diameter=800 hole.depth=40 hole.through=yes");
    assert_near(radii_of(series_named(plot, "Path")).most, 394.0 / 400, 1e-9);
    mark_saying(plot, "R394");
    assert_contains(plot->note, "4 layers");
    series_named(plot, "Tabs");
}

static void test_reasons(void)
{
    static const char *const cases[][3] = {
        {"drift", "", "centre"},
        {"drift-ranking", "drill.type=twist drift.asymmetry=0", "equal"},
        {"lip-forces", "drill.lips=3", "two lips"},
        {"critical-depth", "material.id=steel", "any feed"},
        {"critical-depth", "drill.type=spade", "any feed"},
        {"wear", "life.scatter=300", "scatter"},
        {"pecks", "hole.depth=3000 peck.first=1 peck.next=1", "1000"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Plot) plot = handbook_plot(cases[i][0], cases[i][1]);
        assert_contains(plot->notice, cases[i][2]);
    }
}

static void test_both_methods(void)
{
    g_autoptr(Plot) work = plot_with("specific-work", "");
    assert_near(series_at(series_named(work, "Handbook"), 0.2), 41.2 + 16.5 / 0.2, 2e-3);
    assert_near(series_at(series_named(work, "Pine"), 0.93077 / 2), 8000 * 1.0313 / 100 / 0.93077, 2e-3);

    const char *trial = "material.density=585 regime.feed=1.016";
    g_autoptr(Plot) torque = plot_with("torque-diameter", trial),
                    thrust = plot_with("thrust-diameter", trial);
    assert_near(series_at(series_named(torque, "Workshop"), 25.4), 4.13, 5e-3);
    assert_near(series_at(series_named(torque, "Handbook"), 25.4), 1.43, 2e-2);
    assert_near(series_at(series_named(thrust, "Workshop"), 25.4), 549, 5e-3);
    g_assert_cmpuint(series_named(torque, "Measured")->points->len, ==, 4);
    g_assert_cmpuint(series_named(thrust, "Measured")->points->len, ==, 3);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/curves/specific-work", test_specific_work);
    g_test_add_func("/curves/loads-against-depth", test_loads_against_depth);
    g_test_add_func("/curves/regime-map", test_regime_map);
    g_test_add_func("/curves/section", test_section);
    g_test_add_func("/curves/side-is-to-scale", test_side_is_to_scale);
    g_test_add_func("/curves/angles", test_angles);
    g_test_add_func("/curves/elements", test_elements);
    g_test_add_func("/curves/moments", test_moments);
    g_test_add_func("/curves/briquette", test_briquette);
    g_test_add_func("/curves/chip-balance", test_chip_balance);
    g_test_add_func("/curves/critical-depth", test_critical_depth);
    g_test_add_func("/curves/drift", test_drift);
    g_test_add_func("/curves/lip-forces", test_lip_forces);
    g_test_add_func("/curves/exit", test_exit);
    g_test_add_func("/curves/edge-and-milling", test_edge_and_milling);
    g_test_add_func("/curves/ring-path", test_ring_path);
    g_test_add_func("/curves/reasons", test_reasons);
    g_test_add_func("/curves/both-methods", test_both_methods);
    return g_test_run();
}
