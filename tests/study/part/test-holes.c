/* Holes on a stock: their faces, their tools, what is found wrong with them, and their edits. */
#include "parts.h"

#include "study/operation/findings.h"
#include "study/operation/positions.h"
#include "study/part/hole-edit.h"
#include "study/part/tools.h"

/* The finding's text, interned, or NULL. */
static const char *found(Project *project, guint index, FindingId id)
{
    Evaluation e;
    part_settle(project, NULL);
    evaluate(project_operation(project, index), SCOPE_PLAN, &e);
    g_autoptr(GArray) findings = findings_for(&e);
    for (guint i = 0; i < findings->len; i++)
        if (g_array_index(findings, Finding, i).id == id)
            return text_intern(g_array_index(findings, Finding, i).text);
    return NULL;
}

static void assert_holes(const Project *project, guint index, const char *expected)
{
    Evaluation e;
    evaluate_inputs(project_operation(project, index), &e);
    g_autoptr(GArray) holes = hole_positions(&e);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < holes->len; i++)
        g_string_append_printf(text, "%s%g %g", i > 0 ? "; " : "", g_array_index(holes, Point, i).x,
                               g_array_index(holes, Point, i).y);
    g_assert_cmpstr(text->str, ==, expected);
}

static void test_stock_behind_each_face(void)
{
    static const double behind[] = {18, 18, 300, 600, 25};
    g_autoptr(Project) project = SHELF("hole.through=yes", "operation.face=bottom", "operation.face=back",
                                       "operation.face=left", "hole.stock=25");
    for (guint i = 0; i < G_N_ELEMENTS(behind); i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, i), &e);
        g_assert_cmpfloat(e.in.hole.stock, ==, behind[i]);
    }
}

static void test_hole_across_the_edge(void)
{
    g_autoptr(Project) project = SHELF("operation.x=5 operation.y=295", "operation.x=596 operation.y=50",
                                       "operation.face=left operation.x=100 operation.y=14");
    g_assert_null(found(project, 0, FINDING_OUTSIDE_PART));
    assert_contains(found(project, 1, FINDING_OUTSIDE_PART), "at 596, 50 does not lie within its face");
    assert_contains(found(project, 2, FINDING_OUTSIDE_PART), "which is 300");
    g_assert_cmpint(finding_severity(FINDING_OUTSIDE_PART), ==, SEVERITY_ERROR);
}

static void test_stock_made_smaller(void)
{
    g_autoptr(Project) project = SHELF("'operation.positions=50 50; 500 50; 550 50'");
    project->title.stock.length = 400;
    assert_contains(found(project, 0, FINDING_OUTSIDE_PART), "Such holes in this operation: 2.");
    assert_holes(project, 0, "50 50; 500 50; 550 50");
    project->title.stock.length = 555;
    g_assert_null(found(project, 0, FINDING_OUTSIDE_PART));
}

static void test_face_without_stock(void)
{
    g_autoptr(Project) project =
        WITHOUT_STOCK("operation.x=-50", "operation.face=front operation.x=50 operation.y=9");
    g_assert_null(found(project, 0, FINDING_OUTSIDE_PART));
    assert_contains(found(project, 1, FINDING_OUTSIDE_PART),
                    "Front edge: these holes cannot be placed until");
}

static void test_tool_numbers(void)
{
    static const guint numbers[] = {2, 1, 2, 1, 3};
    g_autoptr(Project) project =
        WITHOUT_STOCK("drill.diameter=8", "drill.diameter=5 drill.number=1", "drill.diameter=8 hole.depth=9",
                      "drill.diameter=6 drill.number=1", "drill.diameter=7");
    g_auto(ToolList) tools = tool_list_of(project);
    for (guint i = 0; i < G_N_ELEMENTS(numbers); i++)
        g_assert_cmpuint(tool_list_number_of(&tools, i), ==, numbers[i]);
    g_assert_null(found(project, 0, FINDING_TOOL_CLASH));
    assert_contains(found(project, 3, FINDING_TOOL_CLASH), "Operation 2 has the number T1 too");
}

static void test_overlap_within_a_face(void)
{
    g_autoptr(Project) project = SHELF("operation.x=50 operation.y=9", "operation.x=58 operation.y=9",
                                       "operation.face=front operation.x=50 operation.y=9",
                                       "operation.face=bottom operation.x=52 operation.y=9");
    assert_contains(found(project, 1, FINDING_OVERLAP), "runs into one of operation 1");
    g_assert_null(found(project, 2, FINDING_OVERLAP));
    g_assert_null(found(project, 3, FINDING_OVERLAP));
}

static void test_numbered_tool_is_edited_everywhere(void)
{
    g_autoptr(Project) project =
        WITHOUT_STOCK("drill.number=7", "drill.number=7 hole.depth=9", "drill.number=8");
    const Assignment edits[] = {{Q_DRILL_DIAMETER, "9.5"}, {Q_HOLE_DEPTH, "20"}};
    g_assert_true(part_edit(project, edits, 2, COMMA_DECIMAL, NULL, NULL));
    g_assert_cmpfloat(project_operation(project, 1)->drill.diameter, ==, 9.5);
    g_assert_cmpfloat(project_operation(project, 1)->hole.depth, ==, 9);
    g_assert_cmpfloat(project_operation(project, 2)->drill.diameter, ==, 10);
}

static void test_edits(void)
{
    g_autoptr(Project) project =
        SHELF("operation.layout=row operation.count=2 operation.x=37 operation.y=50");
    guint hole = 0;
    g_assert_true(hole_move(project, 1, (Point){70, 60}, NULL));
    assert_holes(project, 0, "38 60; 70 60");
    g_assert_true(hole_add(project, FACE_TOP, (Point){300, 20}, &hole, NULL));
    g_assert_cmpuint(hole, ==, 2);
    g_assert_true(hole_remove(project, 0, NULL));
    g_assert_true(holes_mirror(project, MIRROR_X, NULL));
    assert_holes(project, 0, "70 60; 300 20; 530 60");
    g_assert_false(holes_mirror(project, MIRROR_X, NULL));

    g_assert_true(hole_add(project, FACE_LEFT, (Point){40, 9}, &hole, NULL));
    part_settle(project, NULL);
    g_assert_true(holes_mirror(project, MIRROR_X, NULL));
    g_assert_cmpint(project_operation(project, 2)->operation.face, ==, FACE_RIGHT);
    assert_holes(project, 2, "40 9");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/holes/stock-behind-each-face", test_stock_behind_each_face);
    g_test_add_func("/holes/across-the-edge", test_hole_across_the_edge);
    g_test_add_func("/holes/stock-made-smaller", test_stock_made_smaller);
    g_test_add_func("/holes/face-without-stock", test_face_without_stock);
    g_test_add_func("/holes/tool-numbers", test_tool_numbers);
    g_test_add_func("/holes/overlap-within-a-face", test_overlap_within_a_face);
    g_test_add_func("/holes/numbered-tool-is-edited-everywhere", test_numbered_tool_is_edited_everywhere);
    g_test_add_func("/holes/edits", test_edits);
    return g_test_run();
}
