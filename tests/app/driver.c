#include "driver.h"

#include "app/application.h"
#include "app/dialogs.h"
#include "app/job.h"
#include "app/settings.h"
#include "app/steady-label.h"

static GtkApplication *application;

void driver_init(int *argc, char ***argv)
{
    support_init(argc, argv);
    application = application_new();
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE, NULL);
}

GtkApplication *driver_application(void)
{
    return application;
}

static void set_flag(gpointer flag)
{
    *(gboolean *)flag = TRUE;
}

static void run_for(guint milliseconds)
{
    gboolean over = FALSE;
    g_timeout_add_once(milliseconds, set_flag, &over);
    while (!over)
        g_main_context_iteration(NULL, TRUE);
}

static void wait_for_frame(GtkWidget *window)
{
    gboolean painted = FALSE;
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(window));
    const gulong handler = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(set_flag), &painted);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (!painted && gtk_widget_get_mapped(window))
        run_for(2);
    g_signal_handler_disconnect(clock, handler);
}

void settle(void)
{
    do {
        run_for(2);
        GListModel *windows = gtk_window_get_toplevels();
        for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
            g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
            if (gtk_widget_get_mapped(window))
                wait_for_frame(window);
        }
    } while (jobs_are_running());
}

SverloWindow *open_window(void)
{
    settings_set(&settings()->tab, NULL);
    SverloWindow *window = window_new(application);
    gtk_window_present(GTK_WINDOW(window));
    settle();
    return window;
}

static void count_down(gpointer count, GObject *gone)
{
    --*(int *)count;
}

void close_windows(void)
{
    int living = 0;
    while (top_dialog() != NULL)
        gtk_window_destroy(top_dialog());
    for (GList *windows; (windows = gtk_application_get_windows(application)) != NULL;) {
        SverloDocument *document = window_document(windows->data);
        document_mark_saved(document, document_project(document));
        g_object_weak_ref(G_OBJECT(document), count_down, &living);
        living++;
        gtk_window_close(windows->data);
    }
    /* Every widget that shows the project holds its document, so a leak of any of them shows here. */
    for (int tries = 0; living > 0; tries++) {
        g_assert_cmpint(tries, <, 3000);
        settle();
    }
}

void act(gpointer widget, const char *detailed_action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_assert_true(g_action_parse_detailed_name(detailed_action, &name, &target, NULL));
    if (!gtk_widget_activate_action_variant(widget, name, target))
        g_error("There is no action %s", detailed_action);
    settle();
}

typedef gboolean (*Match)(GtkWidget *widget, gconstpointer wanted);

static GtkWidget *find(GtkWidget *widget, Match match, gconstpointer wanted)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    GtkWidget *found = match(widget, wanted) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
         child = gtk_widget_get_next_sibling(child))
        found = find(child, match, wanted);
    return found;
}

static gboolean has_name(GtkWidget *widget, gconstpointer name)
{
    return g_str_equal(gtk_widget_get_name(widget), name);
}

static gboolean has_type(GtkWidget *widget, gconstpointer type)
{
    return G_TYPE_CHECK_INSTANCE_TYPE(widget, *(const GType *)type);
}

static gboolean is_button(GtkWidget *widget, gconstpointer label)
{
    if (!GTK_IS_BUTTON(widget))
        return FALSE;
    GtkWidget *text = find_typed(widget, GTK_TYPE_LABEL);
    return g_strcmp0(gtk_widget_get_tooltip_text(widget), label) == 0 ||
           (text != NULL && g_str_equal(gtk_label_get_text(GTK_LABEL(text)), label));
}

GtkWidget *find_named(gpointer within, const char *name)
{
    GtkWidget *found = find(within, has_name, name);
    if (found == NULL)
        g_error("Nothing named %s is on screen", name);
    return found;
}

GtkWidget *find_typed(gpointer within, GType type)
{
    return find(within, has_type, &type);
}

void click(gpointer within, const char *label)
{
    GtkWidget *button = find(within, is_button, label);
    if (button == NULL || !gtk_widget_is_sensitive(button))
        g_error("No button “%s” can be clicked", label);
    g_signal_emit_by_name(button, "clicked");
    settle();
}

static gboolean is_row(GtkWidget *widget, gconstpointer key)
{
    return has_name(widget, key) && find_typed(widget, GTK_TYPE_ENTRY) != NULL;
}

void type_into(gpointer within, const char *key, const char *text)
{
    GtkWidget *row = find(within, is_row, key);
    if (row == NULL)
        g_error("No entry for %s is on screen", key);
    GtkWidget *entry = find_typed(row, GTK_TYPE_ENTRY);
    gtk_widget_grab_focus(entry);
    gtk_editable_set_text(GTK_EDITABLE(entry), text);
    g_signal_emit_by_name(entry, "activate");
    settle();
}

static gboolean collect_text(GtkWidget *widget, gconstpointer lines)
{
    GString *const *text = lines;
    if (GTK_IS_LABEL(widget))
        g_string_append_printf(*text, "%s\n", gtk_label_get_text(GTK_LABEL(widget)));
    else if (SVERLO_IS_STEADY_LABEL(widget))
        g_string_append_printf(*text, "%s\n",
                               pango_layout_get_text(steady_label_layout(SVERLO_STEADY_LABEL(widget))));
    else if (GTK_IS_TEXT(widget))
        g_string_append_printf(*text, "%s\n", gtk_editable_get_text(GTK_EDITABLE(widget)));
    return FALSE;
}

const char *shown_text(gpointer within)
{
    g_autoptr(GString) text = g_string_new(NULL);
    find(within, collect_text, &text);
    return text_intern(text->str);
}

guint tab_round(GtkWindow *window)
{
    g_autoptr(GHashTable) stops = g_hash_table_new(NULL, NULL);
    gtk_window_set_focus(window, NULL);
    while (gtk_widget_child_focus(GTK_WIDGET(window), GTK_DIR_TAB_FORWARD) &&
           g_hash_table_add(stops, gtk_window_get_focus(window)))
        if (!gtk_widget_get_mapped(gtk_window_get_focus(window)))
            g_error("Tab stops at a hidden %s", G_OBJECT_TYPE_NAME(gtk_window_get_focus(window)));
    return g_hash_table_size(stops);
}

GtkWindow *top_dialog(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i > 0; i--) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i - 1);
        if (gtk_widget_get_visible(window) && !SVERLO_IS_WINDOW(window))
            return GTK_WINDOW(window);
    }
    return NULL;
}

void answer(const char *id)
{
    GtkWindow *dialog = top_dialog();
    g_assert_true(ADW_IS_MESSAGE_DIALOG(dialog));
    g_assert_true(adw_message_dialog_has_response(ADW_MESSAGE_DIALOG(dialog), id));
    g_autoptr(GObject) kept = g_object_ref(G_OBJECT(dialog));
    gtk_widget_hide(GTK_WIDGET(dialog));
    adw_message_dialog_response(ADW_MESSAGE_DIALOG(dialog), id);
    gtk_window_destroy(dialog);
    settle();
}

/* The chooser reads its folder in the background, and has the file only once that is done. */
void choose_file(const char *path)
{
    GtkFileChooser *chooser = dialog_file_chooser();
    g_assert_nonnull(chooser);
    g_autoptr(GFile) wanted = g_file_new_for_path(path);
    g_autoptr(GFile) folder = g_file_get_parent(wanted);
    g_autofree char *name = g_file_get_basename(wanted);
    for (int tries = 0;; tries++) {
        g_assert_cmpint(tries, <, 3000);
        if (tries % 100 == 0 && gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE) {
            gtk_file_chooser_set_current_folder(chooser, folder, NULL);
            gtk_file_chooser_set_current_name(chooser, name);
        } else if (tries % 100 == 0) {
            gtk_file_chooser_set_file(chooser, wanted, NULL);
        }
        run_for(20);
        g_autoptr(GFile) chosen = gtk_file_chooser_get_file(chooser);
        if (chosen != NULL && g_file_equal(chosen, wanted))
            break;
    }
    g_signal_emit_by_name(chooser, "response", GTK_RESPONSE_ACCEPT);
    settle();
}

void pick_material(gpointer within, const char *typed)
{
    GtkWidget *row = find_named(within, "material.id");
    gtk_menu_button_popup(GTK_MENU_BUTTON(find_typed(row, GTK_TYPE_MENU_BUTTON)));
    settle();
    GtkWidget *search = find_typed(row, GTK_TYPE_SEARCH_ENTRY);
    gtk_editable_set_text(GTK_EDITABLE(search), typed);
    g_signal_emit_by_name(search, "activate");
    settle();
}
