/* The Explore tab in the real window. */
#include "driver.h"

#include "app/plot-view.h"

static SverloWindow *open_page(const char *kind)
{
    SverloWindow *window = open_window();
    g_autofree char *action = g_strconcat("tab.page::", kind, NULL);
    act(window, "win.tab::explore");
    act(window_page(window), action);
    return window;
}

static const Plot *plot_in(SverloWindow *window, const char *name)
{
    return plot_view_plot(SVERLO_PLOT_VIEW(find_named(window, name)));
}

static const Project *project_in(SverloWindow *window)
{
    return document_project(window_document(window));
}

static void test_every_page_shows_something(void)
{
    static const char *const kinds[] = {"sweep", "map",          "sensitivity", "uncertainty",
                                        "solve", "measurements", "plan"};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        SverloWindow *window = open_page(kinds[i]);
        g_assert_null(plot_in(window, "study-plot")->notice);
        g_assert_cmpuint(tab_round(GTK_WINDOW(window)), >, 20);
        g_assert_false(document_is_modified(window_document(window)));
        close_windows();
    }
}

static void test_search_in_a_list(void)
{
    SverloWindow *window = open_page("sweep");
    GtkWidget *list = find_typed(find_named(window, "study.second"), GTK_TYPE_DROP_DOWN);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(find_typed(list, GTK_TYPE_TOGGLE_BUTTON)), TRUE);
    settle();
    GtkWidget *entry = find_typed(list, GTK_TYPE_SEARCH_ENTRY);
    g_assert_true(gtk_widget_is_ancestor(gtk_window_get_focus(GTK_WINDOW(window)), entry));
    gtk_editable_set_text(GTK_EDITABLE(entry), "PER tooth");
    g_signal_emit_by_name(entry, "activate");
    settle();
    g_assert_cmpint(project_study(project_in(window), 0)->second, ==, Q_CUT_FEED_PER_TOOTH);
    close_windows();
}

static void test_edit_undo_export(void)
{
    SverloWindow *window = open_page("sweep");
    type_into(window, "study.from", "0,25");
    type_into(window, "study.to", "0.5");
    type_into(window, "study.points", "2");
    g_assert_cmpfloat(project_study(project_in(window), 0)->from, ==, 0.25);

    act(find_named(window, "study-plot"), "study.export");
    choose_file(scratch_path("sweep.csv"));
    g_autofree char *csv = read_text(scratch_path("sweep.csv"));
    assert_contains(csv, "regime.feed,force.torque,limits\n0.25,");
    assert_contains(csv, "\n0.5,");

    for (int i = 0; i < 3; i++)
        act(window, "win.undo");
    g_assert_cmpuint(project_count(project_in(window), LIST_STUDIES), ==, 0);
    close_windows();
}

static void test_pin_and_go_back(void)
{
    SverloWindow *window = open_page("compare");
    click(window, "Pin This State");
    type_into(window, "hole.depth", "45");
    assert_contains(shown_text(window), "Change, %");
    click(window, "Go Back to the Pinned State");
    g_assert_cmpfloat(project_selected(project_in(window))->hole.depth, ==, 30);
    close_windows();
}

static void test_solve_and_apply(void)
{
    SverloWindow *window = open_page("solve");
    click(window, "Apply");
    assert_near(document_evaluation(window_document(window), SCOPE_QUICK)->force.torque, 1, 1e-4);
    type_into(window, "study.target", "-3");
    assert_contains(shown_text(window), "There is no solution");
    close_windows();
}

/* M = 2 So^0.5, once the third row is mended. */
static void test_paste_fit_use(void)
{
    SverloWindow *window = open_page("measurements");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)),
                           "Feed\tTorque\n0,25\t1\n0,36\t1,2\n0,64\t?\n1\t2\n");
    click(window, "Paste");
    while (strstr(shown_text(top_dialog()), "Row 5") == NULL)
        settle();
    click(top_dialog(), "Import");
    assert_contains(plot_in(window, "study-plot")->notice, "Row 3");
    gtk_editable_set_text(GTK_EDITABLE(find_named(window, "cell-3-2")), "1.6");
    settle();

    Study study = *project_study(project_in(window), 0);
    Project *changed = project_copy(project_in(window));
    study.law = FIT_POWER;
    project_replace(changed, LIST_STUDIES, 0, &study);
    document_commit(window_document(window), changed, 0);
    act(find_named(window, "study-plot"), "study.aspect::fit");
    g_assert_nonnull(plot_in(window, "residuals"));
    click(window, "Use This Fit");
    assert_near(document_evaluation(window_document(window), SCOPE_QUICK)->force.torque, 2 * sqrt(0.93077),
                1e-4);
    act(window, "win.undo");
    assert_near(document_evaluation(window_document(window), SCOPE_QUICK)->force.torque, 1.0313, 1e-4);
    close_windows();
}

static void test_experiment(void)
{
    SverloWindow *window = open_page("plan");
    type_into(window, "level.high", "0.8");
    click(window, "Add a Factor");
    click(window, "Simulate the Results");
    assert_contains(project_study(project_in(window), 0)->levels,
                    "regime.feed=0.37:0.8; drill.diameter=6:12; regime.speed=");
    g_assert_true(plot_in(window, "study-plot")->simulated);
    click(window, "Tests");
    assert_contains(shown_text(window), "Cochran’s test: G =");
    click(window, "Regression Report…");
    assert_contains(shown_text(top_dialog()), "Page 1 of");
    gtk_window_close(top_dialog());

    click(window, "Contours");
    act(find_named(window, "study-plot"), "plot.export-figure");
    click(top_dialog(), "One Column");
    type_into(top_dialog(), "width", "20");
    assert_contains(shown_text(top_dialog()), "The smallest size that fits");
    type_into(top_dialog(), "width", "90");
    click(top_dialog(), "Export…");
    choose_file(scratch_path("contours"));
    g_assert_true(g_file_test(scratch_path("contours.png"), G_FILE_TEST_EXISTS));
    act(find_named(window, "study-plot"), "plot.export-figure");
    assert_contains(shown_text(find_named(top_dialog(), "width")), "90");
    gtk_window_close(top_dialog());

    act(window, "win.undo");
    g_assert_cmpuint(project_count(project_in(window), LIST_STUDIES), ==, 1);
    close_windows();
}

static void test_holes_of_a_log(void)
{
    SverloWindow *window = open_page("log");
    click(window, "Import…");
    choose_file(scratch_file(
        "holes.csv",
        "Time,Fz\n0,5\n1,5\n2,105\n3,105\n4,105\n5,5\n6,5\n7,5\n8,205\n9,205\n10,205\n11,5\n12,5\n"));
    click(top_dialog(), "Import");
    click(window, "Every hole");
    assert_contains(shown_text(window), "The log has 2 holes.");
    type_into(window, "hole.to", "3");
    g_assert_cmpfloat(project_study(project_in(window), 0)->holes->values[1], ==, 3);
    click(window, "Add to Measurements");
    assert_contains(project_study(project_in(window), 1)->table, ";200");
    close_windows();
}

static void test_log(void)
{
    SverloWindow *window = open_page("log");
    click(window, "Import…");
    choose_file(scratch_file("log.csv", "Time,Thrust (kN)\n0,0\n1,0.2\n2,0.31\n3,0.35\n4,0.1\n"));
    click(top_dialog(), "Import");
    g_signal_emit_by_name(find_named(window, "study-plot"), "span-chosen", 3.5, 1.5);
    settle();
    click(window, "Take the Mean");
    assert_contains(project_study(project_in(window), 1)->table, ";330");
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/explore/every-page-shows-something", test_every_page_shows_something);
    g_test_add_func("/explore/edit-undo-export", test_edit_undo_export);
    g_test_add_func("/explore/pin-and-go-back", test_pin_and_go_back);
    g_test_add_func("/explore/solve-and-apply", test_solve_and_apply);
    g_test_add_func("/explore/paste-fit-use", test_paste_fit_use);
    g_test_add_func("/explore/experiment", test_experiment);
    g_test_add_func("/explore/holes-of-a-log", test_holes_of_a_log);
    g_test_add_func("/explore/log", test_log);
    g_test_add_func("/explore/search-in-a-list", test_search_in_a_list);
    return g_test_run();
}
