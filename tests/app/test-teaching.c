/* Slides, presentation mode and the gallery of lessons. */
#include "driver.h"

#include "app/plot-view.h"

static const Slide *slide_at(SverloWindow *window, guint index)
{
    return project_slide(document_project(window_document(window)), index);
}

static SverloWindow *open_lesson_of_two(void)
{
    SverloWindow *window = open_window();
    act(window, "win.add-slide");
    type_into(window, "drill.diameter", "6");
    act(window, "win.tab::geometry");
    act(window, "win.add-slide");
    return window;
}

static void test_slides(void)
{
    SverloWindow *window = open_lesson_of_two();
    g_assert_cmpstr(slide_at(window, 0)->plots[0], ==, "specific-work");
    g_assert_cmpfloat(slide_at(window, 0)->operation.drill.diameter, ==, 10);
    g_assert_cmpstr(slide_at(window, 1)->plots[1], ==, "section");

    act(window, "win.slides");
    GtkWidget *editor = find_named(top_dialog(), "slides");
    type_into(editor, "slide.title", "<b>K</b> & %s");
    click(editor, "Move down");
    g_assert_cmpstr(slide_at(window, 1)->title, ==, "<b>K</b> & %s");
    assert_contains(shown_text(editor), "2. <b>K</b> & %s");
    click(editor, "Use the Window’s Inputs");
    g_assert_cmpfloat(slide_at(window, 1)->operation.drill.diameter, ==, 6);
    click(editor, "Delete");
    click(editor, "Delete");
    assert_contains(shown_text(editor), "No Slides Yet");
    click(editor, "Undo");
    g_assert_cmpstr(slide_at(window, 0)->plots[0], ==, "side");
    close_windows();
}

static void test_presentation(void)
{
    SverloWindow *window = open_lesson_of_two();
    g_autoptr(Project) before = project_copy(document_project(window_document(window)));
    act(window, "win.present");
    GtkWindow *show = top_dialog();
    SverloPlotView *view = SVERLO_PLOT_VIEW(find_typed(show, SVERLO_TYPE_PLOT_VIEW));
    assert_contains(shown_text(show), "1 / 2");
    assert_contains(shown_text(show), "1.03 N·m");

    const guint curves = plot_view_plot(view)->series->len;
    act(show, "slide.freeze");
    gboolean handled;
    g_signal_emit_by_name(find_typed(find_named(show, "regime.feed"), GTK_TYPE_SCALE), "change-value",
                          GTK_SCROLL_JUMP, 0.2, &handled);
    settle();
    g_assert_cmpuint(plot_view_plot(view)->series->len, >, curves);
    g_assert_null(strstr(shown_text(show), "1.03 N·m"));

    act(show, "slide.hide");
    g_assert_true(plot_view_look(view).hide_main);
    g_assert_null(strstr(shown_text(show), "N·m"));
    act(show, "slide.hide");
    act(show, "slide.working");
    assert_contains(shown_text(show), "0.0563");
    act(show, "slide.reset");
    assert_contains(shown_text(show), "1.03 N·m");

    act(show, "slide.next");
    act(show, "slide.next");
    assert_contains(shown_text(show), "2 / 2");
    act(show, "window.close");
    g_assert_null(top_dialog());
    g_assert_true(project_equal(before, document_project(window_document(window))));
    close_windows();
}

static void test_gallery(void)
{
    SverloWindow *window = open_window();
    act(window, "win.lessons");
    GtkFlowBox *gallery = GTK_FLOW_BOX(find_named(top_dialog(), "gallery"));
    g_assert_nonnull(gtk_flow_box_get_child_at_index(gallery, 10));
    gtk_widget_activate(GTK_WIDGET(gtk_flow_box_get_child_at_index(gallery, 0)));
    settle();
    assert_contains(shown_text(top_dialog()), slide_at(window, 0)->caption);
    g_assert_false(document_is_modified(window_document(window)));
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/teaching/slides", test_slides);
    g_test_add_func("/teaching/presentation", test_presentation);
    g_test_add_func("/teaching/gallery", test_gallery);
    return g_test_run();
}
