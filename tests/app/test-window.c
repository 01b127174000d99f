/* The main job in the real window. Figures are the model's worked values. */
#include "driver.h"

#include "app/plot-view.h"
#include "app/slider-scale.h"
#include "app/steady-label.h"
#include "study/base/language.h"

#include <locale.h>

static double result(SverloWindow *window, QuantityId id)
{
    return quantity_value(id, document_evaluation(window_document(window), SCOPE_ALL));
}

static void set_inputs(SverloWindow *window, const char *assignments)
{
    const Operation operation = operation_with(assignments);
    document_replace_operation(window_document(window), &operation);
    settle();
}

static void unfold(GtkWidget *widget)
{
    if (GTK_IS_EXPANDER(widget))
        gtk_expander_set_expanded(GTK_EXPANDER(widget), TRUE);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        unfold(child);
}

static void test_edit_and_undo(void)
{
    SverloWindow *window = open_window();
    assert_contains(shown_text(find_named(window, "force.torque")), "1.03");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "Untitled — Sverlo");

    pick_material(window, "oak");
    type_into(window, "drill.diameter", "8");
    type_into(window, "hole.depth", "60 mm");
    assert_contains(shown_text(find_named(window, "regime.speed")), "1000");
    assert_contains(shown_text(find_named(window, "force.torque")), "peak 0.637");
    assert_contains(shown_text(find_named(window, "cycle.time")), "2 passes");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "• Untitled — Sverlo");

    for (int i = 0; i < 3; i++)
        act(window, "win.undo");
    assert_contains(shown_text(find_named(window, "force.torque")), "1.03");
    g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(window), "undo"));
    g_assert_false(document_is_modified(window_document(window)));
    act(window, "win.redo");
    assert_contains(shown_text(find_named(window, "material.id")), "Oak");
    close_windows();
}

static void test_decimal_signs(void)
{
    static const char *const locales[] = {"C", "ru_RU.UTF-8"}, *const feeds[] = {"0.12", "0,12"};
    for (size_t i = 0; i < G_N_ELEMENTS(locales); i++) {
        g_assert_nonnull(setlocale(LC_NUMERIC, locales[i]));
        language_read_locale();
        SverloWindow *window = open_window();
        for (size_t k = 0; k < G_N_ELEMENTS(feeds); k++) {
            type_into(window, "regime.feed", "0.5");
            type_into(window, "regime.feed", feeds[k]);
            g_assert_cmpfloat(result(window, Q_REGIME_FEED), ==, 0.12);
            assert_contains(shown_text(find_named(window, "regime.feed")), feeds[i]);
        }
        close_windows();
    }
    g_assert_nonnull(setlocale(LC_NUMERIC, "C"));
    language_read_locale();
}

static void test_refusals(void)
{
    static const char *const texts[] = {"abc", "", "0", "-4", "nan", "<b>%s"};
    SverloWindow *window = open_window();
    type_into(window, "drill.diameter", "8");
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        type_into(window, "drill.diameter", texts[i]);
        assert_contains(shown_text(find_named(window, "drill.diameter")), "\n8\n");
        assert_contains(shown_text(find_named(window, "drill.diameter")), "Diameter: ");
        g_assert_cmpfloat(result(window, Q_DRILL_DIAMETER), ==, 8);
    }
    type_into(window, "drill.diameter", "1/4\"");
    g_assert_null(strstr(shown_text(find_named(window, "drill.diameter")), "Diameter: "));
    g_assert_cmpfloat(result(window, Q_DRILL_DIAMETER), ==, 6.35);
    close_windows();
}

static void test_auto(void)
{
    SverloWindow *window = open_window();
    GtkWidget *row = find_named(window, "regime.speed");
    GtkToggleButton *automatic = GTK_TOGGLE_BUTTON(find_typed(row, GTK_TYPE_TOGGLE_BUTTON));
    g_assert_true(gtk_toggle_button_get_active(automatic));
    type_into(window, "regime.speed", "900");
    g_assert_false(gtk_toggle_button_get_active(automatic));
    click(row, "auto");
    g_assert_cmpfloat(result(window, Q_REGIME_SPEED), ==, 1800);
    click(row, "auto");
    g_assert_cmpfloat(document_operation(window_document(window))->regime.speed, ==, 1800);
    close_windows();
}

static void test_dragging_the_point(void)
{
    SverloWindow *window = open_window();
    const guint gesture = document_new_gesture();
    g_signal_emit_by_name(find_named(window, "specific-work"), "dragged", 0.4, 80.0, gesture);
    g_signal_emit_by_name(find_named(window, "specific-work"), "dragged", 0.25, 80.0, gesture);
    g_assert_cmpfloat(result(window, Q_REGIME_FEED), ==, 0.5);
    act(window, "win.undo");
    g_assert_false(document_can_undo(window_document(window)));

    g_signal_emit_by_name(find_named(window, "regime-map"), "dragged", 1200.0, 0.3, document_new_gesture());
    g_assert_cmpfloat(result(window, Q_CUT_FEED_RATE), ==, 360);
    close_windows();
}

static void test_working(void)
{
    SverloWindow *window = open_window();
    GtkWidget *tile = find_named(window, "force.thrust");
    click(tile, "Thrust");
    const char *working = shown_text(find_typed(tile, GTK_TYPE_POPOVER));
    assert_contains(working, "15.8 · D");
    assert_contains(working, "15.8 · 10");
    assert_contains(working, "Glebov & Martinon 2016");
    assert_contains(working, "Fitted");
    close_windows();
}

static void test_finding_and_fix(void)
{
    SverloWindow *window = open_window();
    assert_contains(shown_text(find_named(window, "findings")), "within all limits");
    type_into(window, "regime.speed", "5000");
    assert_contains(shown_text(find_named(window, "findings")), "1800");
    click(find_named(window, "findings"), "Apply");
    g_assert_cmpfloat(result(window, Q_REGIME_SPEED), ==, 1800);
    close_windows();
}

static void test_recommend(void)
{
    SverloWindow *window = open_window();
    set_inputs(window, "drill.type=twist drill.diameter=5");
    click(window, "Recommend");
    g_assert_cmpfloat(result(window, Q_CYCLE_TIME), <=, 2.765);
    act(window, "win.undo");
    assert_near(result(window, Q_CYCLE_TIME), 3.13, 0.002);

    set_inputs(
        window,
        "drill.type=twist drill.diameter=3.175 machine.speed_max=30000 machine.speed_min=16000 machine.feed_rate_max=300");
    act(window, "win.recommend");
    assert_contains(shown_text(top_dialog()), "No Regime Fits");
    close_windows();
}

static void test_type_chooser(void)
{
    SverloWindow *window = open_window();
    act(window, "win.choose-type");
    assert_contains(shown_text(top_dialog()), "GOST 22053-76");
    gtk_widget_activate(GTK_WIDGET(
        gtk_flow_box_get_child_at_index(GTK_FLOW_BOX(find_named(top_dialog(), "gallery")), DRILL_END_MILL)));
    settle();
    g_assert_null(top_dialog());
    assert_contains(shown_text(find_named(window, "drill.type")), "End mill");
    g_assert_null(plot_view_plot(SVERLO_PLOT_VIEW(find_named(window, "ring-path")))->notice);
    close_windows();
}

static void test_highlight(void)
{
    SverloWindow *window = open_window();
    act(window, "win.tab::geometry");
    gtk_widget_grab_focus(find_named(window, "drill.web"));
    g_assert_cmpint(plot_view_look(SVERLO_PLOT_VIEW(find_named(window, "section"))).highlight, ==,
                    Q_DRILL_WEB);
    close_windows();
}

static void test_player(void)
{
    SverloWindow *window = open_window();
    set_inputs(window, "material.id=oak drill.diameter=8 hole.depth=60");
    act(window, "win.tab::chips");
    assert_contains(shown_text(find_named(window, "peck-table")), "41.07\n61.6\n");
    assert_contains(shown_text(find_named(window, "peck-table")), "26.97\n");

    /* With animations off, each press is a step. */
    click(window, "Play the cycle");
    click(window, "Play the cycle");
    g_assert_cmpfloat(result(window, Q_VIEW_PROGRESS), ==, 20);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
    click(window, "Play the cycle");
    while (result(window, Q_VIEW_PROGRESS) == 20)
        settle();
    click(window, "Pause");
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    close_windows();
}

static void test_drift_example(void)
{
    SverloWindow *window = open_window();
    act(window, "win.tab::accuracy");
    assert_contains(shown_text(find_named(window, "no-answer")), "no bush");
    g_assert_null(strstr(shown_text(window), "Elastic drift"));
    click(window, "Drill Through a Jig Bush");
    g_assert_null(plot_view_plot(SVERLO_PLOT_VIEW(find_named(window, "drift")))->notice);
    assert_contains(shown_text(window), "has not been checked against measurements");
    click(window, "Load the Published Example");
    assert_near(result(window, Q_DRIFT_GEOMETRIC), 0.41549, 1e-4);
    assert_near(result(window, Q_DRIFT_STEP), 0.049365, 1e-4);
    click(window, "Bush length");
    assert_contains(shown_text(find_named(window, "view.family_values")), "33 35 37 39 41");
    close_windows();
}

static void test_pages_without_an_answer(void)
{
    static const char *const pages[][3] = {
        {"geometry", "angles", "drill.type=end-mill"},  {"chips", "packing", "drill.type=fly-cutter"},
        {"accuracy", "drift", "drill.type=spoon"},      {"accuracy", "runout", "drill.lips=3"},
        {"accuracy", "exit", "drill.type=plug-cutter"},
    };
    SverloWindow *window = open_window();
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++) {
        const Operation operation = operation_with(pages[i][2]);
        document_replace_operation(window_document(window), &operation);
        gtk_widget_activate_action(GTK_WIDGET(window), "win.tab", "s", pages[i][0]);
        gtk_widget_activate_action(window_page(window), "tab.page", "s", pages[i][1]);
        settle();
        assert_contains(shown_text(find_named(window, "no-answer")),
                        i == 2 || i == 3 ? "two lips" : "No source");
        click(window, "Use a Twist Drill");
        g_assert_null(strstr(shown_text(window), "Use a Twist Drill"));
        g_assert_null(plot_view_plot(SVERLO_PLOT_VIEW(find_typed(window, SVERLO_TYPE_PLOT_VIEW)))->notice);
    }
    close_windows();
}

static void test_plot_actions(void)
{
    SverloWindow *window = open_window();
    GtkWidget *plot = find_named(window, "specific-work");
    act(plot, "plot.copy");
    g_assert_true(gdk_content_formats_contain_mime_type(
        gdk_clipboard_get_formats(gtk_widget_get_clipboard(plot)), "image/png"));

    act(plot, "plot.export-points");
    choose_file(scratch_path("work"));
    g_autofree char *csv = read_text(scratch_path("work.csv"));
    g_assert_true(g_str_has_prefix(csv, "series,x,y\nPine,"));

    act(plot, "plot.enlarge");
    GtkWidget *enlarged = gtk_window_get_focus(GTK_WINDOW(window));
    g_assert_cmpint(gtk_widget_get_width(enlarged), >, gtk_widget_get_width(plot) * 3 / 2);
    type_into(window, "hole.depth", "40");
    g_assert_true(plot_view_plot(SVERLO_PLOT_VIEW(enlarged)) == plot_view_plot(SVERLO_PLOT_VIEW(plot)));
    click(enlarged, "Shrink");
    g_assert_true(gtk_window_get_focus(GTK_WINDOW(window)) == plot);
    close_windows();
}

static void check_plots(GtkWidget *widget)
{
    if (SVERLO_IS_PLOT_VIEW(widget) && gtk_widget_get_mapped(widget))
        g_assert_nonnull(plot_view_plot(SVERLO_PLOT_VIEW(widget))->title);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        check_plots(child);
}

static void test_every_page(void)
{
    static const char *const pages[][2] = {
        {"regime", "regime"},   {"geometry", "shape"}, {"geometry", "angles"},
        {"chips", "plan"},      {"chips", "packing"},  {"accuracy", "drift"},
        {"accuracy", "runout"}, {"accuracy", "exit"},  {"accuracy", "edge"}};
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    SverloWindow *window = open_window();
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.tab", "s", pages[i][0]);
        g_assert_true(gtk_widget_activate_action(window_page(window), "tab.page", "s", pages[i][1]));
        unfold(window_page(window));
        for (int k = 0; k < 4; k++) {
            const Operation operation = random_operation(random, k % 2);
            document_replace_operation(window_document(window), &operation);
            settle();
            check_plots(window_page(window));
            g_assert_false(
                g_regex_match_simple("\\b(nan|inf)\\b|[-−]0\\s", shown_text(window), G_REGEX_CASELESS, 0));
            int least;
            gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
            g_assert_cmpint(least, <=, 1024);
            g_assert_cmpuint(tab_round(GTK_WINDOW(window)), >, 20);
        }
    }
    close_windows();
}

static void test_small_dialogs(void)
{
    static const char *const actions[][2] = {{"app.about", "Sverlo"},
                                             {"app.preferences", "Language"},
                                             {"win.shortcuts", "Save as"},
                                             {"win.shortcuts", "\nQ\n"}};
    SverloWindow *window = open_window();
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        act(window, actions[i][0]);
        assert_contains(shown_text(top_dialog()), actions[i][1]);
        gtk_window_close(top_dialog());
    }
    close_windows();
}

static void check_menu(SverloWindow *window, GMenuModel *menu)
{
    for (int i = 0; i < g_menu_model_get_n_items(menu); i++) {
        g_autofree char *action = NULL;
        if (g_menu_model_get_item_attribute(menu, i, G_MENU_ATTRIBUTE_ACTION, "s", &action)) {
            GActionGroup *group = g_str_has_prefix(action, "app.") ? G_ACTION_GROUP(driver_application())
                                                                   : G_ACTION_GROUP(window);
            if (!g_action_group_has_action(group, action + strlen("app.")))
                g_error("The menu's %s does not exist", action);
        }
        g_autoptr(GMenuLinkIter) links = g_menu_model_iterate_item_links(menu, i);
        for (GMenuModel *inner; g_menu_link_iter_get_next(links, NULL, &inner); g_object_unref(inner))
            check_menu(window, inner);
    }
}

static gboolean has_cut_value(GtkWidget *widget)
{
    int needed = 0;
    if (gtk_widget_has_css_class(widget, "value") && gtk_widget_get_mapped(widget))
        pango_layout_get_pixel_size(steady_label_layout(SVERLO_STEADY_LABEL(widget)), &needed, NULL);
    gboolean cut = needed > gtk_widget_get_width(widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        cut = cut || has_cut_value(child);
    return cut;
}

static void test_long_numbers(void)
{
    SverloWindow *window = open_window();
    set_inputs(window, "regime.feed=0.001234");
    GtkWidget *entry = find_typed(find_named(window, "regime.feed"), GTK_TYPE_TEXT);
    g_autoptr(PangoLayout) typed = gtk_widget_create_pango_layout(entry, "0.001234");
    int needed;
    pango_layout_get_pixel_size(typed, &needed, NULL);
    g_assert_cmpint(gtk_widget_get_width(entry), >=, needed);

    GtkWidget *tiles = gtk_widget_get_parent(find_named(window, "force.torque"));
    assert_contains(shown_text(tiles), "0.001234");
    for (int width = 300, last = G_MAXINT; width <= 1200; width += 10) {
        int height;
        gtk_widget_measure(tiles, GTK_ORIENTATION_VERTICAL, width, &height, NULL, NULL, NULL);
        gtk_widget_allocate(tiles, width, height, -1, NULL);
        g_assert_false(has_cut_value(tiles));
        g_assert_cmpint(height, <=, last);
        last = height;
    }
    close_windows();
}

static void test_menu(void)
{
    SverloWindow *window = open_window();
    GtkWidget *button = find_named(window, "main-menu");
    gtk_menu_button_popup(GTK_MENU_BUTTON(button));
    settle();
    gtk_menu_button_popdown(GTK_MENU_BUTTON(button));
    check_menu(window, gtk_menu_button_get_menu_model(GTK_MENU_BUTTON(button)));
    close_windows();
}

static void test_slider_scale(void)
{
    for (QuantityId id = 0; id < N_INPUTS; id++) {
        const Field *field = quantity_field(id);
        double last = -INFINITY;
        for (int i = 0; field_is_numeric(field) && i <= 50; i++) {
            const double value = slider_value(field, i / 50.0);
            g_assert_true(value >= last && value >= field->min && value <= field->max);
            g_assert_true(value == field->max || slider_step(field, value, 1) > value);
            g_assert_true(value == field->min || slider_step(field, value, -1) < value);
            last = value;
        }
    }
    const Field *diameter = quantity_field(Q_DRILL_DIAMETER);
    g_assert_cmpfloat(slider_value(diameter, slider_position(diameter, 8)), ==, 8);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/window/edit-and-undo", test_edit_and_undo);
    g_test_add_func("/window/decimal-signs", test_decimal_signs);
    g_test_add_func("/window/refusals", test_refusals);
    g_test_add_func("/window/long-numbers", test_long_numbers);
    g_test_add_func("/window/auto", test_auto);
    g_test_add_func("/window/dragging-the-point", test_dragging_the_point);
    g_test_add_func("/window/working", test_working);
    g_test_add_func("/window/finding-and-fix", test_finding_and_fix);
    g_test_add_func("/window/recommend", test_recommend);
    g_test_add_func("/window/type-chooser", test_type_chooser);
    g_test_add_func("/window/highlight", test_highlight);
    g_test_add_func("/window/player", test_player);
    g_test_add_func("/window/drift-example", test_drift_example);
    g_test_add_func("/window/pages-without-an-answer", test_pages_without_an_answer);
    g_test_add_func("/window/plot-actions", test_plot_actions);
    g_test_add_func("/window/every-page", test_every_page);
    g_test_add_func("/window/small-dialogs", test_small_dialogs);
    g_test_add_func("/window/slider-scale", test_slider_scale);
    g_test_add_func("/window/menu", test_menu);
    return g_test_run();
}
