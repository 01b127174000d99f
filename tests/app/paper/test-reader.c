/* The manual on a machine with no help viewer that works. */
#include "app/paper/reader.h"
#include "driver.h"
#include "io/manual/manual.h"

static void f1_opens_the_tabs_page(void)
{
    static const char *const tabs[][2] = {{"win.tab::regime", "Regime\n"},
                                          {"win.tab::geometry", "Drill geometry\n"},
                                          {"win.tab::chips", "Chip flow\n"},
                                          {"win.tab::accuracy", "Accuracy\n"},
                                          {"win.tab::explore", "Explore\n"}};
    SverloWindow *window = open_window();
    for (size_t i = 0; i < G_N_ELEMENTS(tabs); i++) {
        act(window, tabs[i][0]);
        act(window, "win.help");
        g_assert_true(g_str_has_prefix(shown_text(find_typed(top_dialog(), ADW_TYPE_CLAMP)), tabs[i][1]));
        g_assert_nonnull(gtk_picture_get_paintable(GTK_PICTURE(find_typed(top_dialog(), GTK_TYPE_PICTURE))));
    }
    act(top_dialog(), "window.close");
    g_assert_null(top_dialog());
    close_windows();
}

static void links_lead_on_and_back(void)
{
    SverloWindow *window = open_window();
    act(window, "win.manual");
    GtkWindow *reader = top_dialog();
    gboolean handled = FALSE;
    assert_contains(shown_text(reader), "The formulas, from kinematics");

    g_signal_emit_by_name(find_typed(find_typed(reader, ADW_TYPE_CLAMP), GTK_TYPE_LABEL), "activate-link",
                          "theory#chips", &handled);
    settle();
    g_assert_true(handled);
    assert_contains(shown_text(reader), "K = k + αρ p / Sz");
    act(reader, "reader.back");
    assert_contains(shown_text(reader), "The formulas, from kinematics");

    reader_show(GTK_WINDOW(window), "no-such-page");
    settle();
    assert_contains(shown_text(reader), "no-such-page");
    close_windows();
}

/* Every paragraph is shown, as markup that a label takes without a warning. */
static void assert_read_whole(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *source = read_text(path);
    g_autofree char *page = g_strndup(name, strlen(name) - strlen(".page"));
    g_autoptr(GArray) passages = manual_read(folder, page, NULL);
    g_auto(GStrv) pieces =
        g_regex_split_simple("<(?:p|title|screen|link type=\"topic\" [^>]*)>", source, 0, 0);
    g_assert_nonnull(passages);
    g_assert_cmpuint(passages->len, ==, g_strv_length(pieces) - 1);

    g_autoptr(GtkWidget) label = g_object_ref_sink(gtk_label_new(NULL));
    for (guint i = 0; i < passages->len; i++)
        gtk_label_set_markup(GTK_LABEL(label), g_array_index(passages, Passage, i).markup);
}

static void every_page_is_read_whole(void)
{
    static const char *const folders[] = {"help/C", "help/ru"};
    guint pages = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autoptr(GDir) folder = g_dir_open(source_path(folders[i]), 0, NULL);
        for (const char *name; (name = g_dir_read_name(folder)) != NULL;) {
            if (g_str_has_suffix(name, ".page")) {
                assert_read_whole(source_path(folders[i]), name);
                pages++;
            }
        }
    }
    g_assert_cmpuint(pages, >, 12);
}

/* This machine may have a viewer that works. */
static void prefer_a_broken_viewer(void)
{
    g_assert_cmpint(g_mkdir_with_parents(scratch_path("data/applications"), 0700), ==, 0);
    g_assert_cmpint(g_mkdir_with_parents(scratch_path("config"), 0700), ==, 0);
    scratch_file("data/applications/broken.desktop",
                 "[Desktop Entry]\nType=Application\nName=Broken\nExec=true %u\nPath=/nonexistent\n");
    scratch_file("config/mimeapps.list", "[Default Applications]\nx-scheme-handler/ghelp=broken.desktop\n");
    g_autoptr(GAppInfo) viewer = g_app_info_get_default_for_uri_scheme("ghelp");
    g_assert_cmpstr(g_app_info_get_name(viewer), ==, "Broken");
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    prefer_a_broken_viewer();
    g_test_add_func("/reader/f1", f1_opens_the_tabs_page);
    g_test_add_func("/reader/links", links_lead_on_and_back);
    g_test_add_func("/reader/pages", every_page_is_read_whole);
    return g_test_run();
}
