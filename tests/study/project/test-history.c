#include "support.h"

#include "study/base/error.h"
#include "study/part/totals.h"
#include "study/project/history.h"

static gboolean record_depth(History *history, double depth, guint gesture)
{
    Project *project = project_copy(history_present(history));
    Operation operation = *project_selected(project);
    g_assert_true(operation_set(&operation, Q_HOLE_DEPTH, depth, NULL));
    project_replace(project, LIST_OPERATIONS, project->selected, &operation);
    return history_record(history, project, gesture);
}

static double present_depth(const History *history)
{
    return project_selected(history_present(history))->hole.depth;
}

static void test_a_drag_is_one_step(void)
{
    g_autoptr(History) history = history_new(project_new());
    g_assert_false(record_depth(history, 30, 0));
    g_assert_false(history_can_undo(history));

    for (int depth = 31; depth <= 50; depth++)
        record_depth(history, depth, 1);
    record_depth(history, 60, 2);
    history_undo(history);
    g_assert_cmpfloat(present_depth(history), ==, 50);
    history_undo(history);
    g_assert_cmpfloat(present_depth(history), ==, 30);
    g_assert_false(history_can_undo(history));

    history_redo(history);
    record_depth(history, 70, 1);
    g_assert_false(history_can_redo(history));
    history_undo(history);
    g_assert_cmpfloat(present_depth(history), ==, 50);
}

static void test_a_drag_back_to_its_start_is_no_step(void)
{
    g_autoptr(History) history = history_new(project_new());
    record_depth(history, 40, 1);
    g_assert_true(record_depth(history, 30, 1));
    g_assert_false(history_can_undo(history));

    record_depth(history, 20, 1);
    history_undo(history);
    g_assert_cmpfloat(present_depth(history), ==, 30);
}

static Project *edited_at_random(const Project *present, GRand *random)
{
    Project *project = project_copy(present);
    const Operation operation = random_operation(random, TRUE);
    const int count = (int)project_count(project, LIST_OPERATIONS);
    const guint one = (guint)g_rand_int_range(random, 0, count),
                other = (guint)g_rand_int_range(random, 0, count);
    const int kind = g_rand_int_range(random, 0, 6);
    project->selected = other;

    if (kind == 0)
        project_insert(project, LIST_OPERATIONS, one, &operation, NULL);
    else if (kind == 1 && count > 1)
        project_remove(project, LIST_OPERATIONS, one);
    else if (kind == 2)
        project_move(project, LIST_OPERATIONS, one, other);
    else if (kind == 3)
        project_pin(project, g_rand_boolean(random) ? &operation : NULL);
    else
        project_replace(project, LIST_OPERATIONS, one, &operation);
    g_assert_cmpuint(project->selected, <, project_count(project, LIST_OPERATIONS));
    return project;
}

static void test_any_run_of_edits_undoes_to_the_start(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    g_autoptr(Project) start = project_new();
    for (int run = 0; run < 20; run++) {
        g_autoptr(History) history = history_new(project_new());
        /* The first run is longer than the history. */
        for (int i = 0; i < (run == 0 ? 2500 : 60); i++) {
            if (g_rand_double(random) < 0.1)
                history_undo(history);
            else
                history_record(history, edited_at_random(history_present(history), random),
                               (guint)MAX(0, g_rand_int_range(random, -3, 3)));
        }
        while (history_can_redo(history))
            history_redo(history);
        g_autoptr(Project) end = project_copy(history_present(history));
        g_assert_false(project_equal(end, start));

        while (history_can_undo(history))
            history_undo(history);
        g_assert_true(project_equal(history_present(history), start));
        while (history_can_redo(history))
            history_redo(history);
        g_assert_true(project_equal(history_present(history), end));
    }
}

static void test_totals(void)
{
    g_autoptr(Project) project = project_new();
    const Operation dozen = operation_by_handbook("operation.count=12");
    const Operation endless =
        operation_by_handbook("hole.depth=3000 peck.next=0.05 drill.type=end-mill hole.step_down=1");
    project_insert(project, LIST_OPERATIONS, 1, &dozen, NULL);
    project_insert(project, LIST_OPERATIONS, 2, &endless, NULL);

    const Totals totals = project_totals(project);
    g_assert_cmpfloat(totals.holes, ==, 14);
    assert_near(totals.time, 13 * 1.8976, 1e-4);
    assert_near(totals.energy, (12 * 76.655 + 8000 * 1.0313 / 93.077) * PI * 0.25 * 3 / 0.8, 1e-4);
    g_assert_true(totals.untimed == 1 && totals.unweighed == 1);
}

static void test_limit_of_operations(void)
{
    g_autoptr(Project) project = project_new();
    g_autoptr(GError) error = NULL;
    while (project_insert(project, LIST_OPERATIONS, G_MAXUINT, operation_default(), &error))
        g_assert_cmpuint(project_count(project, LIST_OPERATIONS), <=, 10000);
    g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT);
    g_assert_cmpuint(project_count(project, LIST_OPERATIONS), ==, 10000);
}

static void edit_positions(History *history, int edit)
{
    double values[4000] = {edit + 1};
    Operation operation = *project_selected(history_present(history));
    operation.operation.positions = list_keep(values, G_N_ELEMENTS(values));
    Project *changed = project_copy(history_present(history));
    project_replace(changed, LIST_OPERATIONS, 0, &operation);
    history_record(history, changed, 0);
    kept_collect();
}

static void test_memory_stays_level(void)
{
    Project *project = project_new();
    project->title.part = text_keep("Shelf");
    History *history = history_new(project);
    const size_t at_start = kept_total();
    size_t after_a_hundred = 0;
    for (int edit = 0; edit < 1000; edit++) {
        edit_positions(history, edit);
        after_a_hundred = edit == 99 ? kept_total() : after_a_hundred;
    }
    g_assert_cmpfloat((double)kept_total(), <, 1.05 * (double)after_a_hundred);
    for (int step = 0; step < 50; step++)
        history_undo(history);
    g_assert_cmpfloat(project_selected(history_present(history))->operation.positions->values[0], ==, 950);
    g_assert_cmpstr(history_present(history)->title.part, ==, "Shelf");

    history_free(history);
    g_autofree char *large = g_strnfill(100000, 'x');
    text_keep(large);
    kept_collect();
    g_assert_cmpuint(kept_total(), <, at_start);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/history/a-drag-is-one-step", test_a_drag_is_one_step);
    g_test_add_func("/history/a-drag-back-to-its-start-is-no-step", test_a_drag_back_to_its_start_is_no_step);
    g_test_add_func("/history/any-run-of-edits-undoes-to-the-start",
                    test_any_run_of_edits_undoes_to_the_start);
    g_test_add_func("/project/totals", test_totals);
    g_test_add_func("/project/limit-of-operations", test_limit_of_operations);
    g_test_add_func("/history/memory-stays-level", test_memory_stays_level);
    return g_test_run();
}
