/* Saving, opening, and the ways in which work could be lost. */
#include "driver.h"

#include "app/settings.h"
#include "app/window-files.h"
#include "io/project/file.h"

#include <signal.h>
#include <sys/resource.h>

static guint count_windows(void)
{
    return g_list_length(gtk_application_get_windows(driver_application()));
}

static double diameter_in(SverloWindow *window)
{
    return document_operation(window_document(window))->drill.diameter;
}

static double diameter_saved(const char *path)
{
    g_autofree char *unknown = NULL;
    g_autoptr(Project) project = project_load(path, &unknown, NULL, NULL);
    g_assert_nonnull(project);
    return project_operation(project, 0)->drill.diameter;
}

static const char *write_project(const char *name, const char *assignments)
{
    g_autoptr(Project) project = project_new();
    const Operation operation = operation_with(assignments);
    project_replace(project, LIST_OPERATIONS, 0, &operation);
    g_assert_true(project_save(project, scratch_path(name), NULL));
    return scratch_path(name);
}

static SverloWindow *open_window_on(const char *path)
{
    SverloWindow *window = open_window();
    window_open(window, path);
    settle();
    return window;
}

static void test_save_reopen_print(void)
{
    SverloWindow *window = open_window();
    type_into(window, "hole.depth", "25");
    /* Typed, but not entered. */
    GtkWidget *entry = find_typed(find_named(window, "drill.diameter"), GTK_TYPE_ENTRY);
    gtk_widget_grab_focus(entry);
    gtk_editable_set_text(GTK_EDITABLE(entry), "6.35");
    act(window, "win.save");
    choose_file(scratch_path("<b>Shelf & co"));
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "<b>Shelf & co — Sverlo");
    g_assert_cmpstr(settings()->recent[0], ==, scratch_path("<b>Shelf & co.sverlo"));
    close_windows();

    window = open_window();
    act(window, "win.open");
    choose_file(scratch_path("<b>Shelf & co.sverlo"));
    g_assert_cmpuint(count_windows(), ==, 1);
    assert_contains(shown_text(find_named(window, "drill.diameter")), "6.35");
    act(window, "win.export-sheet");
    choose_file(scratch_path("sheet.pdf"));
    g_autofree char *sheet = pdf_text(scratch_path("sheet.pdf"));
    assert_contains(sheet, "6.35");
    assert_contains(sheet, "Pine");
    close_windows();
}

static void test_closing_asks(void)
{
    const char *path = write_project("closing.sverlo", "drill.diameter=7");
    SverloWindow *window = open_window_on(path);
    type_into(window, "drill.diameter", "9");
    gtk_window_close(GTK_WINDOW(window));
    answer("cancel");
    g_assert_cmpuint(count_windows(), ==, 1);
    act(window, "app.quit");
    answer("discard");
    g_assert_cmpuint(count_windows(), ==, 0);
    g_assert_cmpfloat(diameter_saved(path), ==, 7);

    window = open_window_on(path);
    type_into(window, "drill.diameter", "9");
    gtk_window_close(GTK_WINDOW(window));
    answer("save");
    g_assert_cmpuint(count_windows(), ==, 0);
    g_assert_cmpfloat(diameter_saved(path), ==, 9);
}

static void test_bad_files(void)
{
    static const char *const files[][2] = {
        {"<sverlo version='1'>\n<operation>", "Line 2"}, {"<svg/>", "svg"}, {"<sverlo version='99'/>", "99"}};
    SverloWindow *window = open_window();
    type_into(window, "drill.diameter", "9");
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        window_open(window, scratch_file("bad.sverlo", files[i][0]));
        settle();
        assert_contains(shown_text(top_dialog()), files[i][1]);
        answer("close");
        g_assert_cmpuint(count_windows(), ==, 1);
        g_assert_cmpfloat(diameter_in(window), ==, 9);
    }
    close_windows();
}

static void test_full_disk(void)
{
    const char *path = write_project("full.sverlo", "drill.diameter=7");
    SverloWindow *window = open_window_on(path);
    type_into(window, "drill.diameter", "9");

    struct rlimit usual;
    g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &usual), ==, 0);
    g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    gtk_window_close(GTK_WINDOW(window));
    settle();
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max}), ==, 0);
    answer("save");
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &usual), ==, 0);

    assert_contains(shown_text(top_dialog()), "Could Not Save");
    g_assert_cmpuint(count_windows(), ==, 1);
    g_assert_true(document_is_modified(window_document(window)));
    g_assert_cmpfloat(diameter_saved(path), ==, 7);
    close_windows();
}

static void test_changed_elsewhere(void)
{
    const char *path = write_project("common.sverlo", "drill.diameter=7");
    SverloWindow *window = open_window_on(path);
    type_into(window, "drill.diameter", "9");
    write_project("common.sverlo", "drill.diameter=12.5");
    while (strstr(shown_text(window), "Another program has changed") == NULL)
        settle();
    act(window, "win.save");
    answer("cancel");
    g_assert_cmpfloat(diameter_saved(path), ==, 12.5);

    click(window, "Reload");
    g_assert_cmpfloat(diameter_in(window), ==, 12.5);
    g_assert_null(strstr(shown_text(window), "Another program has changed"));
    act(window, "win.undo");
    g_assert_cmpfloat(diameter_in(window), ==, 9);
    act(window, "win.save");
    g_assert_null(top_dialog());
    g_assert_cmpfloat(diameter_saved(path), ==, 9);
    close_windows();
}

static void drop_on(SverloWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_auto(GValue) value = G_VALUE_INIT;
    g_value_set_static_boxed(g_value_init(&value, GDK_TYPE_FILE_LIST), &(GSList){file, NULL});
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(window));
    gboolean taken = FALSE;
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_DROP_TARGET(controller))
            g_signal_emit_by_name(controller, "drop", &value, 0.0, 0.0, &taken);
    }
    g_assert_true(taken);
    settle();
}

static void test_several_windows(void)
{
    SverloWindow *window = open_window();
    type_into(window, "drill.diameter", "9");
    drop_on(window, write_project("dropped.sverlo", "drill.diameter=7"));
    g_assert_cmpuint(count_windows(), ==, 2);
    g_assert_cmpfloat(diameter_in(window), ==, 9);
    drop_on(window, scratch_path("dropped.sverlo"));

    g_autoptr(GFile) link = g_file_new_for_path(scratch_path("link.sverlo"));
    g_assert_true(g_file_make_symbolic_link(link, "dropped.sverlo", NULL, NULL));
    drop_on(window, scratch_path("link.sverlo"));
    g_assert_cmpuint(count_windows(), ==, 2);
    act(window, "app.new");
    g_assert_cmpuint(count_windows(), ==, 3);
    close_windows();
}

static void test_remembered(void)
{
    SverloWindow *window = open_window();
    act(window, "win.tab::chips");
    gtk_window_set_default_size(GTK_WINDOW(window), 1100, 700);
    close_windows();
    g_autofree char *kept = read_text(scratch_path("config/sverlo/settings.ini"));
    assert_contains(kept, "width=1100\nheight=700\n");
    assert_contains(kept, "tab=chips\n");

    window = window_new(driver_application());
    gtk_window_present(GTK_WINDOW(window));
    settle();
    g_assert_cmpint(gdk_surface_get_width(gtk_native_get_surface(GTK_NATIVE(window))), ==, 1100);
    assert_contains(shown_text(window), "Peck plan");
    close_windows();
}

/* Weston disconnects a window that is maximised before it is shown. */
static void test_starts_unmaximized(void)
{
    settings()->maximized = TRUE;
    GtkWindow *window = GTK_WINDOW(window_new(driver_application()));
    g_assert_false(gtk_window_is_maximized(window));
    gtk_window_present(window);
    settle();
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/window-files/closing-asks", test_closing_asks);
    g_test_add_func("/window-files/bad-files", test_bad_files);
    g_test_add_func("/window-files/full-disk", test_full_disk);
    g_test_add_func("/window-files/changed-elsewhere", test_changed_elsewhere);
    g_test_add_func("/window-files/several-windows", test_several_windows);
    g_test_add_func("/window-files/save-reopen-print", test_save_reopen_print);
    g_test_add_func("/window-files/remembered", test_remembered);
    g_test_add_func("/window-files/starts-unmaximized", test_starts_unmaximized);
    return g_test_run();
}
