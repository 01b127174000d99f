#include "studies.h"

#include "draw/explore/view.h"
#include "study/explore/sweep.h"

static Sweep sweep_of(const char *assignments, const char *axes)
{
    Sweep sweep = {.start = operation_with(assignments)};
    g_auto(GStrv) texts = g_strsplit(axes, " ", -1);
    for (char **text = texts; *text != NULL; text++) {
        SweepAxis axis;
        g_assert_true(sweep_axis_parse(&axis, *text, COMMA_DECIMAL, NULL));
        g_assert_true(sweep_add_axis(&sweep, &axis, NULL));
    }
    return sweep;
}

static gboolean check_steel(const SweepPoint *point, gpointer count, GError **error)
{
    static const double diameters[] = {4, 8, 12}, feeds[] = {0.02, 0.04, 0.08, 0.16};
    assert_near(point->at[0], diameters[point->index / 4], 1e-12);
    assert_near(point->at[1], feeds[point->index % 4], 1e-12);
    assert_near(point->evaluation->force.torque, steel_torque(point->at[0], point->at[1]), 1e-9);
    ++*(guint *)count;
    return TRUE;
}

static void test_grid(void)
{
    const Sweep sweep = sweep_of("material.id=steel", "drill.diameter=4:12:3 regime.feed=0,02:0,16:4:log");
    g_auto(SweepGaps) gaps = {0};
    guint count = 0;
    g_assert_true(sweep_run(&sweep, SCOPE_QUICK, check_steel, &count, &gaps, NULL, NULL));
    g_assert_cmpuint(count, ==, 12);
    g_assert_cmpuint(gaps.count, ==, 0);
}

static gboolean note_longest(const GString *piece, gpointer longest, GError **error)
{
    *(size_t *)longest = MAX(*(size_t *)longest, piece->len);
    return TRUE;
}

static void test_rows_are_streamed(void)
{
    const Sweep sweep = sweep_of("", "drill.diameter=4:12:200 regime.feed=0.1:1:200");
    g_auto(SweepGaps) gaps = {0};
    size_t longest = 0;
    g_assert_true(sweep_write(&sweep, &(QuantityId){Q_FORCE_TORQUE}, 1, FALSE, note_longest, &longest, &gaps,
                              NULL, NULL));
    /* The whole is over a megabyte. */
    g_assert_cmpuint(longest, >, 0);
    g_assert_cmpuint(longest, <, 100000);
}

static gboolean gather(const GString *piece, gpointer whole, GError **error)
{
    g_string_append(whole, piece->str);
    return TRUE;
}

static void test_blocks_keep_their_order(void)
{
    const Sweep sweep = sweep_of("hole.pilot=5", "drill.diameter=4:12:201 hole.depth=1:200:200");
    g_auto(SweepGaps) gaps = {0};
    g_autoptr(GString) text = g_string_new(NULL);
    g_assert_true(
        sweep_write(&sweep, &(QuantityId){Q_HOLE_SHOULDER}, 1, FALSE, gather, text, &gaps, NULL, NULL));
    g_auto(GStrv) rows = g_strsplit_set(text->str, "\n", -1);
    g_assert_cmpuint(g_strv_length(rows), ==, 1 + 201 * 200 + 1);
    for (int i = 0; i < 201 * 200; i++) {
        char *rest;
        assert_near(g_ascii_strtod(rows[1 + i], &rest), 4 + 0.04 * floor(i / 200.0), 1e-8);
        assert_near(g_ascii_strtod(rest + 1, NULL), 1 + i % 200, 1e-8);
    }
    /* The 26 diameters from 4 to 5 mm are no wider than the pilot. */
    g_assert_cmpuint(gaps.count, ==, (size_t)26 * 200);
    assert_contains(gaps.cause->message, "a drill of 4 mm");
}

static void test_every_result_as_when_evaluated_alone(void)
{
    const Sweep sweep = sweep_of("drill.type=twist hole.through=yes drift.guide=bush", "hole.depth=60:60:1");
    Operation alone = sweep.start;
    alone.hole.depth = 60;
    Evaluation e;
    evaluate(&alone, SCOPE_ALL, &e);
    for (QuantityId id = 0; id < N_QUANTITIES; id++) {
        if (!can_study(id))
            continue;
        g_auto(SweepGaps) gaps = {0};
        g_autoptr(GString) text = g_string_new(NULL);
        g_assert_true(sweep_write(&sweep, &id, 1, FALSE, gather, text, &gaps, NULL, NULL));
        g_autofree char *expected = g_strdup_printf("hole.depth,%s\n60,%s\n", quantity_key(id),
                                                    number_plain(quantity_value(id, &e)).text);
        g_assert_cmpstr(text->str, ==, expected);
    }
}

static void test_bad_axes(void)
{
    static const char *const cases[][2] = {
        {"drill.diameter=0:10:5", "Diameter"},
        {"drill.diameter=4:abc:5", "abc"},
        {"drill.diameter=4:10:0", "count of points"},
        {"drill.diameter=4:10:2.5", "count of points"},
        {"drill.diameter=4:10", "KEY=FROM:TO:COUNT"},
        {"drill.lips=1:4:3", "whole numbers"},
        {"drill.blunting=0:10:3:log", "above zero"},
        {"material.id=pine,balsa", "balsa"},
        {"force.torque=1:2:3", "orque"},
    };
    g_autoptr(GError) error = NULL;
    SweepAxis axis;
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(sweep_axis_parse(&axis, cases[i][0], COMMA_DECIMAL, &error), error, cases[i][1]);

    Sweep sweep = sweep_of("", "regime.feed=0.1:1:5");
    g_assert_true(sweep_axis_parse(&axis, "cut.feed_rate=100:200:3", COMMA_DECIMAL, NULL));
    assert_refused(sweep_add_axis(&sweep, &axis, &error), error, "Feed rate");
}

static void test_map(void)
{
    g_autoptr(Project) project = project_of("material.id=steel");
    const Study study = study_with(STUDY_MAP, "result=force.torque from=0.05 to=0.25 second=drill.diameter "
                                              "second_from=4 second_to=20 points=5");
    g_autoptr(StudyView) view = study_view(&study, project, ASPECT_MAIN, NULL, NULL);
    const Heat *heat = &view->plot->heat;
    g_assert_cmpint(heat->rows, ==, 5);
    for (int row = 0; row < 5; row++)
        for (int column = 0; column < 5; column++)
            assert_near(heat->values[5 * row + column], steel_torque(4 + 4 * row, 0.05 + 0.05 * column),
                        1e-9);
}

/* In steel the highest feed of a 10 mm drill is 0.18711. */
static void test_broken_limits_are_named(void)
{
    g_autoptr(Project) project = project_of("material.id=steel regime.speed=500");
    const Study study = study_with(STUDY_SWEEP, "from=0.1 to=0.2 points=2");
    g_autoptr(GBytes) csv = study_csv(&study, project, ASPECT_MAIN, NULL, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(csv, NULL), g_bytes_get_size(csv));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_assert_cmpstr(lines[0], ==, "regime.feed,force.torque,limits");
    g_assert_true(g_str_has_suffix(lines[1], ","));
    assert_contains(lines[2], "roughness");
}

static void test_cancel(void)
{
    g_autoptr(Project) project = project_new();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    static const StudyKind kinds[] = {STUDY_SWEEP, STUDY_MAP, STUDY_SENSITIVITY, STUDY_UNCERTAINTY,
                                      STUDY_SOLVE};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        const Study study = study_new(kinds[i]);
        g_autoptr(GError) error = NULL;
        g_assert_null(study_view(&study, project, ASPECT_MAIN, &(Progress){cancellable}, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/sweep/grid", test_grid);
    g_test_add_func("/sweep/rows-are-streamed", test_rows_are_streamed);
    g_test_add_func("/sweep/blocks-keep-their-order", test_blocks_keep_their_order);
    g_test_add_func("/sweep/every-result-as-when-evaluated-alone", test_every_result_as_when_evaluated_alone);
    g_test_add_func("/sweep/bad-axes", test_bad_axes);
    g_test_add_func("/sweep/map", test_map);
    g_test_add_func("/sweep/broken-limits-are-named", test_broken_limits_are_named);
    g_test_add_func("/sweep/cancel", test_cancel);
    return g_test_run();
}
