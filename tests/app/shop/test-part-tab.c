/* The Part tab and the list of tools. */
#include "part.h"

#include "app/part/board.h"

static SverloWindow *open_tab(const char *const *operations)
{
    SverloWindow *window = open_part(operations);
    act(window, "win.tab::part");
    return window;
}

static void test_each_edit_is_one_step(void)
{
    SverloWindow *window =
        open_tab((const char *[]){"'operation.positions=40 50; 260 50' hole.depth=9", NULL});
    SverloBoard *board = SVERLO_BOARD(find_typed(window, SVERLO_TYPE_BOARD));
    click(window, "Fit the Stock to the Holes");
    g_assert_cmpfloat(project_in(window)->title.stock.length, ==, 300);
    g_autoptr(Project) fitted = project_copy(project_in(window));

    type_into(window, "hole.y", "30");
    for (int step = 1; step <= 5; step++)
        g_assert_true(board_move_hole(board, (Point){40 + step, 30}, 77, NULL));
    act(board, "board.add-hole");
    act(board, "board.mirror::y");
    Point at;
    g_assert_true(board_hole(board, &at));
    g_assert_cmpfloat(at.x, ==, 77);
    g_assert_cmpuint(project_selected(project_in(window))->operation.positions->count, ==, 10);

    for (int steps = 0; steps < 4; steps++) {
        g_assert_false(project_equal(project_in(window), fitted));
        act(window, "win.undo");
    }
    g_assert_true(project_equal(project_in(window), fitted));
    close_windows();
}

static void test_empty_part_says_how_to_begin(void)
{
    SverloWindow *window = open_tab((const char *[]){"", NULL});
    assert_contains(shown_text(find_named(window, "no-answer")), "Import Holes…");
    act(find_typed(window, SVERLO_TYPE_BOARD), "board.add-hole");
    g_assert_null(strstr(shown_text(window), "Import Holes…"));
    act(window, "win.undo");
    click(window, "Import Holes…");
    g_assert_cmpstr(gtk_window_get_title(top_dialog()), ==, "Import");
    close_windows();
}

static void test_smaller_stock_keeps_the_holes(void)
{
    SverloWindow *window =
        open_tab((const char *[]){"'operation.positions=40 50; 260 50' hole.depth=9", NULL});
    click(window, "Fit the Stock to the Holes");
    type_into(window, "stock.length", "200");
    assert_contains(shown_text(window), "no longer fit on the stock");
    assert_contains(shown_text(window), "at 260, 50 does not lie within its face");
    g_assert_cmpuint(project_selected(project_in(window))->operation.positions->count, ==, 4);
    close_windows();
}

static void test_tool_in_use_stays(void)
{
    SverloWindow *window = open_tab((const char *[]){"drill.number=7", "drill.number=7 hole.depth=9", NULL});
    g_autoptr(Project) before = project_copy(project_in(window));
    act(window, "win.tools");
    GtkListBox *list = GTK_LIST_BOX(find_typed(top_dialog(), GTK_TYPE_LIST_BOX));
    gtk_list_box_select_row(list, gtk_list_box_get_row_at_index(list, 1));
    click(top_dialog(), "Remove");
    assert_contains(shown_text(top_dialog()), "T7 is used in these operations: 1, 2.");
    g_assert_true(project_equal(project_in(window), before));
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/part-tab/each-edit-is-one-step", test_each_edit_is_one_step);
    g_test_add_func("/part-tab/smaller-stock-keeps-the-holes", test_smaller_stock_keeps_the_holes);
    g_test_add_func("/part-tab/tool-in-use-stays", test_tool_in_use_stays);
    g_test_add_func("/part-tab/empty", test_empty_part_says_how_to_begin);
    return g_test_run();
}
