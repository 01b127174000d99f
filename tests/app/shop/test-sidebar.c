#include "part.h"

static const char *const three[] = {
    "operation.name=A material.id=oak drill.diameter=8 hole.depth=60 operation.count=10",
    "operation.name=<B>&", "operation.name=C hole.stock=18", NULL};

static GtkWidget *sidebar_of(SverloWindow *window)
{
    return find_typed(window, g_type_from_name("SverloSidebar"));
}

/* The totals follow a moment after the last edit. */
static void await_text(SverloWindow *window, const char *text)
{
    for (int tries = 0; tries < 200 && strstr(shown_text(sidebar_of(window)), text) == NULL; tries++) {
        g_usleep(50000);
        settle();
    }
    assert_contains(shown_text(sidebar_of(window)), text);
}

static void assert_order(SverloWindow *window, const char *names, guint selected)
{
    g_auto(GStrv) expected = g_strsplit(names, "|", -1);
    const char *shown = shown_text(sidebar_of(window));
    GtkSelectionModel *selection =
        gtk_list_view_get_model(GTK_LIST_VIEW(find_typed(sidebar_of(window), GTK_TYPE_LIST_VIEW)));
    g_assert_cmpuint(project_count(project_in(window), LIST_OPERATIONS), ==, g_strv_length(expected));
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(selection)), ==, g_strv_length(expected));
    for (guint i = 0; expected[i] != NULL; i++) {
        g_autofree char *row = g_strdup_printf("%u\n%s\n", i + 1, expected[i]);
        assert_contains(shown, row);
    }
    g_assert_cmpuint(project_in(window)->selected, ==, selected);
    g_assert_true(gtk_selection_model_is_selected(selection, selected));
}

static void test_edits_and_undo(void)
{
    SverloWindow *window = open_part(three);
    g_autoptr(Project) before = project_copy(project_in(window));
    click(window, "Duplicate the Operation");
    assert_order(window, "A|A (copy)|<B>&|C", 1);
    act(window, "win.move-operation-down");
    assert_order(window, "A|<B>&|A (copy)|C", 2);
    click(window, "Add an Operation");
    assert_order(window, "A|<B>&|A (copy)|Ø10 × 30|C", 3);
    g_assert_cmpint(project_selected(project_in(window))->material.id, ==, operation_default()->material.id);

    act(window, "win.rename-operation");
    gtk_editable_set_text(GTK_EDITABLE(find_typed(top_dialog(), GTK_TYPE_ENTRY)), " Петля ");
    answer("rename");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.move-operation", "(uu)", 3, 0);
    settle();
    assert_order(window, "Петля|A|<B>&|A (copy)|C", 0);
    act(window, "win.next-operation");
    click(window, "Delete the Operation");
    assert_order(window, "Петля|<B>&|A (copy)|C", 1);

    for (int i = 0; i < 6; i++)
        act(window, "win.undo");
    g_assert_true(project_equal(before, project_in(window)));
    assert_order(window, "A|<B>&|C", 0);
    close_windows();
}

static void test_last_operation_stays(void)
{
    SverloWindow *window = open_part((const char *[]){"operation.name=A", "operation.name=B", NULL});
    act(window, "win.next-operation");
    act(window, "win.delete-operation");
    assert_order(window, "A", 0);
    g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(window), "delete-operation"));
    close_windows();
}

static void test_selection_badges_and_totals(void)
{
    SverloWindow *window = open_part(three);
    GtkWidget *list = find_typed(sidebar_of(window), GTK_TYPE_LIST_VIEW);
    /* Ten holes of 26.969 s and two of 1.8976 s. */
    await_text(window, "Holes\n12\nTime\n4 min 33 s");

    gtk_widget_activate_action(list, "list.select-item", "(ubb)", 2, FALSE, FALSE);
    settle();
    g_assert_cmpuint(project_in(window)->selected, ==, 2);
    GtkImage *badge = GTK_IMAGE(find_typed(gtk_widget_get_last_child(list), GTK_TYPE_IMAGE));
    g_assert_cmpstr(gtk_image_get_icon_name(badge), ==, "dialog-error-symbolic");

    const Assignment mend[] = {{Q_HOLE_STOCK, "50"}, {Q_OPERATION_COUNT, "5"}};
    g_assert_true(document_edit(window_document(window), mend, 2, 0, NULL));
    await_text(window, "Holes\n16\n");
    g_assert_null(gtk_image_get_icon_name(badge));
    close_windows();
}

static SverloWindow *open_long_part(void)
{
    SverloWindow *window = open_part(three);
    Project *project = project_copy(project_in(window));
    while (project_count(project, LIST_OPERATIONS) < OPERATIONS_MOST)
        project_insert(project, LIST_OPERATIONS, G_MAXUINT, operation_default(), NULL);
    document_load(window_document(window), project);
    return window;
}

static void test_longest_list(void)
{
    SverloWindow *window = open_long_part();
    document_select(window_document(window), OPERATIONS_MOST - 1);
    await_text(window, "10000\nØ10 × 30\n");
    act(window, "win.add-operation");
    assert_contains(shown_text(window), "at most 10,000 operations");
    close_windows();
}

static void test_recommend_all(void)
{
    SverloWindow *window =
        open_part((const char *[]){"drill.type=twist drill.diameter=5", "machine.thrust_max=1", NULL});
    click(window, "Recommend All");
    assert_near(project_operation(project_in(window), 0)->regime.feed, 0.58, 0.02);
    assert_contains(shown_text(window), "No regime fits operation 2.");
    assert_order(window, "Ø5 × 30|Ø10 × 30", 1);
    act(window, "win.undo");
    g_assert_true(isnan(project_operation(project_in(window), 0)->regime.feed));
    close_windows();
}

static void test_edit_during_recommend_all_is_kept(void)
{
    SverloWindow *window = open_part(three);
    g_action_group_activate_action(G_ACTION_GROUP(window), "recommend-all", NULL);
    g_assert_true(document_edit(window_document(window), &(Assignment){Q_HOLE_DEPTH, "44"}, 1, 0, NULL));
    settle();
    g_assert_cmpfloat(project_operation(project_in(window), 0)->hole.depth, ==, 44);
    assert_contains(shown_text(window), "changed during the search");
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/sidebar/edits", test_edits_and_undo);
    g_test_add_func("/sidebar/last-operation", test_last_operation_stays);
    g_test_add_func("/sidebar/selection-badges-totals", test_selection_badges_and_totals);
    g_test_add_func("/sidebar/longest-list", test_longest_list);
    g_test_add_func("/sidebar/recommend-all", test_recommend_all);
    g_test_add_func("/sidebar/edit-during-recommend-all", test_edit_during_recommend_all_is_kept);
    return g_test_run();
}
