/* Each law against its table, its inverse, or a second derivation. */
#include "support.h"

#include "model/handbook.h"
#include "model/milling.h"

static void test_force_table(void)
{
    for (const ForceRow *row = force_rows; row < force_rows + N_FORCE_ROWS; row++) {
        const ForcePair pair = handbook_pair(row->material, row->diameter);
        assert_near(pair.k, row->k, 1e-12);
        assert_near(pair.p, row->p, 1e-12);
        assert_near(row->k / row->p, 2.5, 0.05);
    }
    assert_near(handbook_pair(MATERIAL_OAK, sqrt(10 * 15)).k, sqrt(98 * 47), 1e-12);
    assert_near(handbook_pair(MATERIAL_PINE, 60).p, 3.9, 1e-12);
    assert_near(handbook_pair(MATERIAL_PINE, 2).k, 153 * 0.4, 1e-12);
    assert_near(handbook_pair(MATERIAL_BEECH, 10).k, 41.2 * 1.65, 1e-12);
}

static void test_goodchilds_line(void)
{
    const Edge edge = {measured_pair(1), 5, 0, 0.1};
    for (int tenths = 1; tenths <= 8; tenths++) {
        const double chip = tenths / 10.0, work = edge_force(&edge, EDGE_STRAIGHT, chip) / chip;
        assert_near(100 * torque_from_work(work, 25.4, 2 * chip), 60 + 675 * chip, 1e-3);
    }
}

static void test_element_shares(void)
{
    assert_near(element_share(0, ELEMENT_CENTRE).torque, 6.5 / 35.8, 1e-12);
    assert_near(element_share(1, ELEMENT_SPURS).thrust, 40 / 367.5, 1e-12);
    assert_near(element_share(1, ELEMENT_LIPS).torque, 14.1 / 30.3, 1e-12);
}

static void test_speed_chart(void)
{
    const DrillType *twist = &drill_types[DRILL_TWIST];
    g_assert_cmpfloat(chart_speed(&materials[MATERIAL_OAK], twist, 10), ==, 1500);
    g_assert_cmpfloat(chart_speed(&materials[MATERIAL_OAK], twist, 10.1), ==, 750);
    g_assert_cmpfloat(chart_speed(&materials[MATERIAL_MDF], twist, 10), ==, 3000);
    g_assert_cmpfloat(chart_speed(&materials[MATERIAL_PINE], twist, 50), ==, 375);
}

/* Glebov writes the parabola out as (p + 0.1 k)(1 − a²/λ + 0.2 a/λ − 0.01/λ), λ = ρ² + 0.2 ρ + 0.01. */
static void test_thin_chip_law(void)
{
    const Edge edge = {{38, 4}, 12, 0, 0.1};
    const double lambda = square(0.012) + 0.2 * 0.012 + 0.01;
    for (int i = 1; i < 60; i++) {
        const double a = i * 0.005, force = edge_force(&edge, EDGE_THIN_CHIP, a);
        assert_near(force, a < 0.1 ? 7.8 * (1 - (a * a - 0.2 * a + 0.01) / lambda) : 4 + 38 * a, 1e-12);
        assert_near(edge_chip_for_force(&edge, force), a, 1e-6);
    }
    g_assert_true(isnan(edge_chip_for_force(&edge, 0.1)));
    assert_near(edge_force_bershadsky(&edge, 0.05), (0.8 + 7.8) / 2, 1e-12);
}

/* The long tooth's circle and the short one's, a feed apart, cross at the cusp. */
static void test_cusps(void)
{
    const double radius = 45, feed = 3.1, error = 0.013, height = cusp_height(2 * radius, feed, error);
    const double from_long = sqrt(square(radius) - square(radius - height));
    const double from_short = sqrt(square(radius - error) - square(radius - height));
    assert_near(from_long + from_short, feed, 1e-8);
    assert_near(greatest_feed_for_cusp(2 * radius, height, error), feed, 1e-8);
    assert_near(greatest_error_for_cusp(2 * radius, height, feed), error, 1e-6);

    assert_near(cusp_height(120, 2, 1), cusp_height_old_rule(120, 2), 1e-3);
}

static void test_flute_balance(void)
{
    const double limit = chip_feed_limit(7, 0.2, 33);
    assert_near(chip_inflow(7, limit, 2500), flute_capacity(7, 0.2, 33, 2500), 1e-12);
    assert_near(flute_room(0.3), 1.0, 1e-12);

    /* 3000 1/min on a radius of 5 mm is 493.5 m/s². */
    const ChipForces forces = chip_forces(10, 30, 3000);
    assert_near(forces.centrifugal, 493.5 / 9.81, 1e-4);
    assert_near(forces.push, 0.5 * 493.5 / 9.81 * 0.98481, 1e-4);
}

static void test_lip_angles(void)
{
    const Lip lip = {.pitch = 10 * PI * sqrt(3), .point_angle = 60, .clearance = 20, .feed = 1};
    const LipAngles rim = lip_angles(&lip, 10), inner = lip_angles(&lip, 1 / PI);
    assert_near(rim.helix, 30.0, 1e-12);
    assert_near(rim.rake, 49.1066, 1e-5);
    assert_near(rim.clearance + rim.wedge + rim.rake, 90.0, 1e-12);
    assert_near(inner.speed, 45.0, 1e-12);
    assert_near(inner.working_clearance, -25.0, 1e-12);
    assert_near(inner.working_rake - inner.rake, 45.0, 1e-12);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/laws/force-table", test_force_table);
    g_test_add_func("/laws/goodchilds-line", test_goodchilds_line);
    g_test_add_func("/laws/element-shares", test_element_shares);
    g_test_add_func("/laws/speed-chart", test_speed_chart);
    g_test_add_func("/laws/thin-chip-law", test_thin_chip_law);
    g_test_add_func("/laws/cusps", test_cusps);
    g_test_add_func("/laws/flute-balance", test_flute_balance);
    g_test_add_func("/laws/lip-angles", test_lip_angles);
    return g_test_run();
}
