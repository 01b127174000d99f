/* Positions, and the best regimes of a whole part. */
#include "support.h"

#include "study/operation/positions.h"
#include "study/part/recommend.h"
#include "study/part/totals.h"

static void test_positions(void)
{
    static const struct {
        const char *inputs;
        guint count;
        Point at[5];
    } cases[] = {
        {"operation.count=4 operation.x=3", 1, {{3, 0}}},
        {"'operation.positions=1 2; -3 4'", 2, {{1, 2}, {-3, 4}}},
        {"operation.layout=row operation.count=3 operation.x=37 operation.y=9",
         3,
         {{37, 9}, {69, 9}, {101, 9}}},
        {"operation.layout=grid operation.count=5 operation.columns=3 operation.step_x=10 operation.step_y=-4",
         5,
         {{0, 0}, {10, 0}, {20, 0}, {10, -4}, {0, -4}}},
        {"operation.layout=circle operation.count=3 operation.x=5 operation.start_angle=90",
         3,
         {{5, 50}, {-38.30127, -25}, {48.30127, -25}}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Operation operation = operation_with(cases[i].inputs);
        Evaluation e;
        evaluate_inputs(&operation, &e);
        g_autoptr(GArray) points = hole_positions(&e);
        g_assert_cmpuint(points->len, ==, cases[i].count);
        for (guint k = 0; k < points->len; k++) {
            g_assert_cmpfloat_with_epsilon(g_array_index(points, Point, k).x, cases[i].at[k].x, 1e-5);
            g_assert_cmpfloat_with_epsilon(g_array_index(points, Point, k).y, cases[i].at[k].y, 1e-5);
        }
    }
}

/* A 5 mm twist drill 30 mm into pine takes 3.13 s at the handbook's feed, and 2.76 s at the best. */
static void test_recommend_all(void)
{
    const Operation fit = operation_with("drill.type=twist drill.diameter=5 operation.count=10");
    const Operation unfit = operation_with("machine.thrust_max=1");
    g_autoptr(Project) project = project_new_empty();
    project_insert(project, LIST_OPERATIONS, 0, &fit, NULL);
    project_insert(project, LIST_OPERATIONS, 1, &unfit, NULL);

    Recommendation outcome;
    g_assert_true(recommend_all(project, &outcome, NULL, NULL));
    assert_near(outcome.time_before, 31.3, 0.01);
    assert_near(outcome.time_after, 27.6, 0.01);
    assert_near(project_operation(project, 0)->regime.feed, 0.58, 0.02);
    g_assert_true(record_equal(&operation_type, project_operation(project, 1), &unfit));
    g_autofree char *words = recommendation_describe(&outcome);
    assert_contains(words, "No regime fits operation 2.");
}

static void test_totals_in_words(void)
{
    g_assert_cmpstr(duration_show(42.51).text, ==, "42.5 s");
    g_assert_cmpstr(duration_show(179.7).text, ==, "3 min 0 s");
    g_assert_cmpstr(duration_show(7190).text, ==, "2 h 0 min");
    g_assert_cmpstr(energy_show(19520).text, ==, "19.5 kJ");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/part/positions", test_positions);
    g_test_add_func("/part/recommend-all", test_recommend_all);
    g_test_add_func("/part/totals", test_totals_in_words);
    return g_test_run();
}
