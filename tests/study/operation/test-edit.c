#include "engine.h"

#include "study/operation/findings.h"
#include "study/teach/example.h"

#include "study/base/error.h"

static gboolean type(Operation *operation, const char *key, const char *text, char **notice, GError **error)
{
    return operation_edit(operation, &(Assignment){quantity_find(key), text}, 1, COMMA_BY_RANGE, notice,
                          error);
}

static void test_refusals_name_the_input(void)
{
    const struct {
        const char *before, *key, *text, *blamed, *reason;
    } cases[] = {
        {"", "drill.diameter", "abc", "Diameter (drill.diameter)", "“abc” is not a number"},
        {"", "drill.diameter", "", "drill.diameter", "a number is needed"},
        {"", "drill.diameter", "0", "drill.diameter", "outside the range"},
        {"", "drill.diameter", "-4", "drill.diameter", "outside the range"},
        {"", "drill.diameter", "nan", "drill.diameter", "not a number"},
        {"", "drill.diameter", "auto", "drill.diameter", "not a number"},
        {"", "drill.diameter", "800", "drill.diameter", "hole.diameter"},
        {"", "regime.speed", "", "regime.speed", "a number is needed"},
        {"", "peck.first", "0", "peck.first", "outside the range"},
        {"", "peck.next", "-1", "peck.next", "outside the range"},
        {"", "drill.lips", "2.5", "drill.lips", "not a whole number"},
        {"", "material.id", "teak", "material.id", "pine, spruce"},
        {"", "force.torque", "1", "force.torque", "a result"},
        {"", "drill.pitch", "1000", "drill.pitch", "Helix angle"},
        {"", "cut.feed_per_tooth", "9", "cut.feed_per_tooth", "Feed"},
        {"", "cut.speed", "900", "cut.speed", "Speed"},
        {"", "machine.speed_min", "20000", "machine.speed_min", "machine.speed_max"},
        {"", "machine.speed_max", "30", "machine.speed_min", "machine.speed_max"},
        {"", "machine.speeds", "500 fast", "machine.speeds", "“fast”"},
        {"", "machine.speeds", "12 000", "machine.speeds", "outside the range"},
        {"", "operation.positions", "0 0; 32", "operation.positions", "an X and a Y"},
        {"", "operation.name", "bell\a", "operation.name", "U+0007"},
        {"", "operation.name", "\xff", "operation.name", "UTF-8"},
        {"", "view.family", "force.torque", "view.family", "not an input"},
        {"operation.positions='0 0 32 0'", "operation.count", "3", "operation.count", "gives 2"},
        {"drill.type=twist", "drill.point_angle", "175", "drill.point_angle", "at most 170°"},
        {"angle.helix=50", "drill.clearance", "45", "drill.clearance", "no wedge"},
        {"drill.type=plug-cutter", "hole.diameter", "15", "hole.diameter", "wider than 20"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Operation before = operation_with(cases[i].before);
        Operation operation = before;
        g_autoptr(GError) error = NULL;
        g_autofree char *notice = NULL;
        if (type(&operation, cases[i].key, cases[i].text, &notice, &error))
            g_error("%s=%s is taken", cases[i].key, cases[i].text);
        g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE);
        assert_contains(error->message, cases[i].blamed);
        assert_contains(error->message, cases[i].reason);
        g_assert_true(record_equal(&operation_type, &operation, &before));
    }
}

static void test_numbers_are_checked_too(void)
{
    const struct {
        QuantityId input;
        double value;
    } cases[] = {{Q_DRILL_DIAMETER, 0.4},      {Q_DRILL_DIAMETER, INFINITY}, {Q_HOLE_DEPTH, -HUGE_VAL},
                 {Q_MATERIAL_ID, N_MATERIALS}, {Q_MATERIAL_ID, -1},          {Q_DRILL_TYPE, 1e12},
                 {Q_VIEW_FAMILY, N_QUANTITIES}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        Operation operation = *operation_default();
        g_autoptr(GError) error = NULL;
        g_assert_false(operation_set(&operation, cases[i].input, cases[i].value, &error));
        assert_contains(error->message, quantity_key(cases[i].input));
    }
}

static void test_all_or_none(void)
{
    Operation operation = *operation_default();
    const Assignment edits[] = {{Q_HOLE_DEPTH, "50"}, {Q_DRILL_DIAMETER, "wide"}};
    g_assert_false(operation_edit(&operation, edits, 2, COMMA_DECIMAL, NULL, NULL));
    g_assert_cmpfloat(operation.hole.depth, ==, 30);

    /* Neither of these could be made before the other. */
    const Operation router = operation_with("machine.speed_min=16000 machine.speed_max=30000");
    g_assert_cmpfloat(router.machine.speed_min, ==, 16000);
}

static void test_the_form_last_typed_is_kept(void)
{
    assert_near(value_with("regime.feed=0.3 cut.feed_rate=900 regime.speed=900", Q_REGIME_FEED), 1.0, 1e-12);
    assert_near(value_with("cut.feed_rate=900 regime.feed=0.3 regime.speed=900", Q_CUT_FEED_RATE), 270.0,
                1e-12);
    assert_near(value_with("cut.feed_per_tooth=0.2 drill.lips=3", Q_REGIME_FEED), 0.6, 1e-12);
    assert_near(value_with("cut.feed_rate='1.8 m/min'", Q_REGIME_FEED), 1.0, 1e-12);
    assert_near(value_with("cut.speed=1 drill.diameter=20", Q_REGIME_SPEED), 954.93, 1e-5);
    assert_near(value_with("cut.feed_rate=900 regime.feed=auto", Q_REGIME_FEED), 0.93077, 1e-5);

    const Operation typed = operation_with("cut.feed_rate=900");
    g_assert_false(quantity_is_auto(Q_REGIME_FEED, &typed));
    g_assert_true(quantity_is_auto(Q_REGIME_SPEED, &typed));

    g_autoptr(GError) error = NULL;
    const Assignment row[] = {{Q_CUT_FEED_RATE}, {Q_HOLE_DEPTH}, {Q_REGIME_FEED}};
    g_assert_true(assignments_check_twins(row, 2, NULL));
    g_assert_false(assignments_check_twins(row, 3, &error));
    assert_contains(error->message, "cut.feed_rate");
}

static void test_what_becomes_impossible_gives_way(void)
{
    const struct {
        const char *before, *key, *text;
        QuantityId yielding;
    } cases[] = {
        {"drill.pitch=60", "drill.diameter", "1", Q_DRILL_PITCH},
        {"drill.pitch=60", "drill.diameter", "50", Q_DRILL_PITCH},
        {"drill.point_angle=180", "drill.type", "twist", Q_DRILL_POINT_ANGLE},
        {"drill.point_angle=175", "material.id", "steel", Q_DRILL_POINT_ANGLE},
        {"angle.helix=58", "hole.grain", "along", Q_ANGLE_HELIX},
        {"operation.count=5", "operation.positions", "0 0; 32 0", Q_OPERATION_COUNT},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        Operation operation = operation_with(cases[i].before);
        g_autofree char *notice = NULL;
        g_autoptr(GError) error = NULL;
        g_assert_false(type(&operation, cases[i].key, cases[i].text, NULL, NULL));
        type(&operation, cases[i].key, cases[i].text, &notice, &error);
        g_assert_no_error(error);
        assert_contains(notice, quantity_label(cases[i].yielding));
        g_assert_true(quantity_is_auto(cases[i].yielding, &operation));
    }
}

static void test_choices_in_both_languages(void)
{
    const char *const oak[] = {"oak", "OAK", " Oak ", "дуб", "ДУБ"};
    for (size_t i = 0; i < G_N_ELEMENTS(oak); i++) {
        Operation operation = *operation_default();
        g_assert_true(type(&operation, "material.id", oak[i], NULL, NULL));
        g_assert_cmpint(operation.material.id, ==, MATERIAL_OAK);
    }
    g_assert_cmpint(operation_with("material.id=береза").material.id, ==, MATERIAL_BIRCH);
    g_assert_cmpint(operation_with("drill.type='forstner BIT'").drill.type, ==, DRILL_FORSTNER);
    g_assert_cmpint(operation_with("drill.type=spade drill.type=Авто").drill.type, ==, DRILL_AUTO);
    g_assert_cmpint(operation_with("drill.type=Спиральное").drill.type, ==, DRILL_TWIST);
    g_assert_cmpint(operation_with("hole.through=ДА").hole.through, ==, YES);
    g_assert_cmpint(operation_with("hole.grain=вдоль").hole.grain, ==, GRAIN_ALONG);
    g_assert_cmpint(quantity_find_by_name("ПОДАЧА  на зуб"), ==, Q_CUT_FEED_PER_TOOTH);
    g_assert_cmpint(quantity_find_by_name("colour"), ==, Q_NONE);
}

static void test_released_labels(void)
{
    g_autofree char *text = g_strchomp(read_text(source_path("tests/fixtures/labels-1.tsv")));
    g_auto(GStrv) cells = g_strsplit_set(text, "\t\n", -1);
    g_assert_cmpuint(g_strv_length(cells), >, 600);
    for (char **row = cells; *row != NULL; row += 3)
        for (int language = 1; language <= 2; language++)
            if (quantity_find_by_name(row[language]) != quantity_find(row[0]))
                g_error("“%s” is no longer read as %s", row[language], row[0]);
    g_assert_cmpint(operation_with("hole.depth_to=tip hole.depth_to=Уступа").hole.depth_to, ==,
                    operation_default()->hole.depth_to);
}

static void test_opening_example(void)
{
    const Operation example = example_operation();
    Evaluation e;
    evaluate(&example, SCOPE_PLAN, &e);
    g_autoptr(GArray) findings = findings_for(&e);
    for (guint i = 0; i < findings->len; i++)
        g_assert_cmpint(finding_severity(g_array_index(findings, Finding, i).id), ==, SEVERITY_NOTE);
    g_assert_cmpfloat(quantity_value(Q_CHIP_CRITICAL_DEPTH, &e), <, example.hole.depth);
    g_assert_cmpfloat(quantity_value(Q_PECK_COUNT, &e), >, 1);
    g_assert_cmpfloat(e.drift.geometric, >, 0);
    g_assert_cmpfloat(e.drift.elastic, >, 0);
}

static void test_lists(void)
{
    const char *const texts[] = {"500 1000 1500,5", "500; 1000;1500.5", "500, 1000, 1500.5 об/мин",
                                 "500\u00a01000\n1500.5"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        Operation operation = *operation_default();
        g_assert_true(type(&operation, "machine.speeds", texts[i], NULL, NULL));
        g_autofree char *written = field_format(quantity_field(Q_MACHINE_SPEEDS), &operation, STYLE_EXACT);
        g_assert_cmpstr(written, ==, "500 1000 1500.5");
        g_assert_true(type(&operation, "machine.speeds", "", NULL, NULL));
        g_assert_null(operation.machine.speeds);
    }
}

static void test_endless_values(void)
{
    g_autofree char *endless = g_strnfill(1000001, ' ');
    for (QuantityId id = 0; id < N_INPUTS; id++) {
        Operation operation = *operation_default();
        g_autoptr(GError) error = NULL;
        g_assert_false(type(&operation, quantity_key(id), endless, NULL, &error));
        g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT);
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/edit/released-labels-are-still-read", test_released_labels);
    g_test_add_func("/edit/opening-example", test_opening_example);
    g_test_add_func("/edit/refusals-name-the-input", test_refusals_name_the_input);
    g_test_add_func("/edit/numbers-are-checked-too", test_numbers_are_checked_too);
    g_test_add_func("/edit/all-or-none", test_all_or_none);
    g_test_add_func("/edit/the-form-last-typed-is-kept", test_the_form_last_typed_is_kept);
    g_test_add_func("/edit/what-becomes-impossible-gives-way", test_what_becomes_impossible_gives_way);
    g_test_add_func("/edit/choices-in-both-languages", test_choices_in_both_languages);
    g_test_add_func("/edit/lists", test_lists);
    g_test_add_func("/edit/endless-values", test_endless_values);
    return g_test_run();
}
