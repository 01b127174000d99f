#include "app/explore/explore.h"
#include "app/field-row.h"
#include "app/focus.h"
#include "app/import/import.h"
#include "app/job.h"
#include "app/paper/help.h"
#include "app/paper/paper.h"
#include "app/part/part-tab.h"
#include "app/settings.h"
#include "app/shop/shop.h"
#include "app/tabs/tabs.h"
#include "app/teach/teach.h"
#include "app/window-files.h"
#include "app/window-private.h"
#include "study/base/files.h"
#include "study/base/language.h"

enum {
    USUAL_WIDTH = 1366,
    USUAL_HEIGHT = 820,
    ROOM_FOR_SIDEBAR = 1200,
    COLLECT_EVERY_MS = 200
};

static void workspace_init(SverloWorkspaceInterface *methods);

G_DEFINE_FINAL_TYPE_WITH_CODE(SverloWindow, sverlo_window, ADW_TYPE_APPLICATION_WINDOW,
                              G_IMPLEMENT_INTERFACE(SVERLO_TYPE_WORKSPACE, workspace_init))

/* A tab's name is also its page of the help. Each is built when it is first shown. */
static const struct {
    const char *name;
    GtkWidget *(*build)(SverloWorkspace *workspace);
} tabs[] = {
    {"regime", regime_tab_new},     {"geometry", geometry_tab_new}, {"chips", chips_tab_new},
    {"accuracy", accuracy_tab_new}, {"explore", explore_tab_new},   {"part", part_tab_new},
};

SverloDocument *window_document(SverloWindow *self)
{
    return self->document;
}

static void fill(SverloWindow *self)
{
    const char *const names[] = {settings()->tab, tabs[0].name};
    for (size_t i = 0; i < G_N_ELEMENTS(names) && gtk_stack_get_visible_child(self->tabs) == NULL; i++)
        if (names[i] != NULL)
            g_action_group_change_action_state(G_ACTION_GROUP(self), "tab", g_variant_new_string(names[i]));
    /* After the page, so that an edit starts its plots on their threads before the list follows it. */
    if (gtk_revealer_get_child(self->sidebar) == NULL)
        gtk_revealer_set_child(self->sidebar, shop_sidebar_new(SVERLO_WORKSPACE(self)));
}

GtkWidget *window_page(SverloWindow *self)
{
    fill(self);
    return gtk_stack_get_visible_child(self->tabs);
}

static const char *tab_name(SverloWindow *self)
{
    fill(self);
    return gtk_stack_get_visible_child_name(self->tabs);
}

char *window_stem(SverloWindow *self)
{
    if (self->path == NULL)
        return text_one_line(self->name != NULL ? self->name : _("Untitled"));
    char *name = g_filename_display_basename(self->path);
    if (file_has_suffix(name, ".sverlo"))
        *strrchr(name, '.') = '\0';
    return name;
}

void window_show_title(SverloWindow *self)
{
    g_autofree char *stem = window_stem(self);
    g_autofree char *marked = g_strconcat(document_is_modified(self->document) ? "• " : "", stem, NULL);
    g_autofree char *title = g_strconcat(marked, " — Sverlo", NULL);
    if (g_strcmp0(gtk_window_get_title(GTK_WINDOW(self)), title) == 0)
        return;
    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_label_set_text(self->title, marked);
    g_autofree char *place = self->path != NULL ? g_filename_display_name(self->path) : g_strdup(stem);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->title), place);
}

static void forget_toast(SverloWindow *self)
{
    g_clear_weak_pointer(&self->toast);
}

/* A toast's own title is one line, too short for a sentence with figures. */
static void show_toast(SverloWindow *self, const char *text, gboolean undoes)
{
    if (self->toast != NULL)
        adw_toast_dismiss(self->toast);
    g_autofree char *words = message_for_window(text);
    GtkWidget *label = label_new(words, NULL);
    gtk_label_set_max_width_chars(GTK_LABEL(label), 70);
    gtk_widget_add_css_class(label, "toast-text");
    AdwToast *toast = g_object_new(ADW_TYPE_TOAST, "custom-title", label, "timeout",
                                   4 + (guint)g_utf8_strlen(text, -1) / 20, NULL);
    if (undoes)
        g_object_set(toast, "button-label", _("_Undo"), "action-name", "win.undo", NULL);
    self->toast_undoes = undoes;
    g_set_weak_pointer(&self->toast, toast);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(forget_toast), self, G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static gboolean dialog_is_open(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GObject) window = g_list_model_get_item(windows, i);
        if (!SVERLO_IS_WINDOW(window) && gtk_widget_get_visible(GTK_WIDGET(window)))
            return TRUE;
    }
    return FALSE;
}

static guint collector;

/* Jobs and dialogs hold plain copies of records, so texts that no project has any more wait for those to end.
 */
static gboolean collect_texts(gpointer unused)
{
    if (jobs_are_running() || dialog_is_open())
        return G_SOURCE_CONTINUE;
    kept_collect();
    collector = 0;
    return G_SOURCE_REMOVE;
}

static void on_changed(SverloWindow *self)
{
    if (collector == 0)
        collector = g_timeout_add(COLLECT_EVERY_MS, collect_texts, NULL);
    window_files_guard_logout(self);
    workspace_enable_action(SVERLO_WORKSPACE(self), "undo", document_can_undo(self->document));
    workspace_enable_action(SVERLO_WORKSPACE(self), "redo", document_can_redo(self->document));
    window_show_title(self);
    /* Its button would now undo something else. */
    if (self->toast != NULL && self->toast_undoes)
        adw_toast_dismiss(self->toast);

    const guint operations = project_count(document_project(self->document), LIST_OPERATIONS);
    if (operations > 1 && self->operations <= 1)
        gtk_revealer_set_reveal_child(self->sidebar, TRUE);
    self->operations = operations;
}

static void change_tab(GSimpleAction *action, GVariant *state, gpointer window)
{
    SverloWindow *self = window;
    for (size_t i = 0; i < G_N_ELEMENTS(tabs); i++) {
        if (!g_str_equal(tabs[i].name, g_variant_get_string(state, NULL)))
            continue;
        field_row_commit_focused(GTK_WINDOW(self));
        if (gtk_stack_get_child_by_name(self->tabs, tabs[i].name) == NULL)
            gtk_stack_add_named(self->tabs, tabs[i].build(SVERLO_WORKSPACE(self)), tabs[i].name);
        gtk_stack_set_visible_child_name(self->tabs, tabs[i].name);
        g_simple_action_set_state(action, state);
    }
}

static void undo(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    document_undo(window_document(window));
}

static void redo(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    document_redo(window_document(window));
}

static void help(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const gboolean contents = g_str_equal(g_action_get_name(G_ACTION(action)), "manual");
    help_show(window, contents ? "index" : tab_name(window));
}

/* GTK would build it with every window, if the resource had the name that GTK looks for. */
static void shortcuts(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    if (gtk_application_window_get_help_overlay(window) == NULL) {
        g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shortcuts.ui");
        gtk_application_window_set_help_overlay(
            window, GTK_SHORTCUTS_WINDOW(gtk_builder_get_object(builder, "shortcuts")));
    }
    gtk_window_present(GTK_WINDOW(gtk_application_window_get_help_overlay(window)));
}

static gboolean close_request(GtkWindow *window)
{
    SverloWindow *self = SVERLO_WINDOW(window);
    if (window_files_ask_before_closing(self))
        return GDK_EVENT_STOP;
    gtk_window_get_default_size(window, &settings()->width, &settings()->height);
    settings()->maximized = gtk_window_is_maximized(window);
    settings_set(&settings()->tab, tab_name(self));
    settings_save();
    /* A dialog may keep the window alive for a while, and the program may end meanwhile. */
    g_clear_pointer(&self->draft, draft_free);
    return GTK_WINDOW_CLASS(sverlo_window_parent_class)->close_request(window);
}

/* Weston, which is also WSL's compositor, disconnects a program whose window starts out maximised. */
static gboolean maximize_once_shown(GtkWidget *window, GdkFrameClock *clock, gpointer unused)
{
    if (gdk_frame_clock_get_frame_counter(clock) < 3)
        return G_SOURCE_CONTINUE;
    gtk_window_maximize(GTK_WINDOW(window));
    return G_SOURCE_REMOVE;
}

static void restore_size(SverloWindow *self)
{
    const gboolean known = settings()->width > 0 && settings()->height > 0;
    int width = known ? settings()->width : USUAL_WIDTH, height = known ? settings()->height : USUAL_HEIGHT;
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
    gboolean maximized = settings()->maximized;
    if (monitor != NULL) {
        GdkRectangle screen;
        gdk_monitor_get_geometry(monitor, &screen);
        /* Only the desktop knows how much of a small screen its panels leave. */
        maximized = maximized || width > screen.width || height > screen.height;
        width = MIN(width, screen.width);
        height = MIN(height, screen.height);
    }
    gtk_window_set_default_size(GTK_WINDOW(self), width, height);
    if (maximized)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), maximize_once_shown, NULL, NULL);
    gtk_revealer_set_reveal_child(self->sidebar, width >= ROOM_FOR_SIDEBAR);
}

static SverloWindow *bare_window_new(GtkApplication *application, const Operation *operation)
{
    static const GActionEntry actions[] = {
        {"tab", NULL, "s", "''", change_tab},
        {"undo", undo},
        {"redo", redo},
        {"help", help},
        {"manual", help},
        {"shortcuts", shortcuts},
    };
    SverloWindow *self = g_object_new(SVERLO_TYPE_WINDOW, "application", application, NULL);
    Project *project = project_new_empty();
    project_insert(project, LIST_OPERATIONS, 0, operation, NULL);
    self->document = document_new(project);
    workspace_add_actions(SVERLO_WORKSPACE(self), actions, G_N_ELEMENTS(actions));
    g_autoptr(GPropertyAction) sidebar = g_property_action_new("sidebar", self->sidebar, "reveal-child");
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(sidebar));
    focus_keep_on_screen(GTK_WINDOW(self));

    window_files_attach(self);
    tabs_attach(SVERLO_WORKSPACE(self));
    teach_attach(SVERLO_WORKSPACE(self));
    shop_attach(SVERLO_WORKSPACE(self));
    import_attach(SVERLO_WORKSPACE(self));
    explore_attach(SVERLO_WORKSPACE(self));
    paper_attach(SVERLO_WORKSPACE(self));

    g_signal_connect_object(self->document, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->document, "notice", G_CALLBACK(show_toast), self, G_CONNECT_SWAPPED);
    on_changed(self);
    restore_size(self);
    return self;
}

SverloWindow *window_new(GtkApplication *application)
{
    SverloWindow *self = bare_window_new(application, operation_default());
    fill(self);
    return self;
}

/* The keyboard starts at the first input, not in the header bar. */
static void focus_page(SverloWindow *self)
{
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    gtk_widget_child_focus(window_page(self), GTK_DIR_TAB_FORWARD);
}

static void after_first_frame(GdkFrameClock *clock, SverloWindow *self)
{
    g_signal_handlers_disconnect_by_func(clock, after_first_frame, self);
    focus_page(self);
}

SverloWindow *window_present_new(GtkApplication *application, const Operation *operation)
{
    SverloWindow *self = bare_window_new(application, operation);
    gtk_window_present(GTK_WINDOW(self));
    g_signal_connect_object(gtk_widget_get_frame_clock(GTK_WIDGET(self)), "after-paint",
                            G_CALLBACK(after_first_frame), self, G_CONNECT_AFTER);
    return self;
}

static void map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sverlo_window_parent_class)->map(widget);
    if (gtk_stack_get_visible_child(SVERLO_WINDOW(widget)->tabs) != NULL)
        focus_page(SVERLO_WINDOW(widget));
}

static void dispose(GObject *object)
{
    SverloWindow *self = SVERLO_WINDOW(object);
    g_signal_handlers_disconnect_by_data(self->document, self);
    window_files_detach(self);
    forget_toast(self);
    /* This action holds the sidebar, whose buttons hold the window's actions in turn. */
    g_action_map_remove_action(G_ACTION_MAP(self), "sidebar");
    G_OBJECT_CLASS(sverlo_window_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    g_object_unref(SVERLO_WINDOW(object)->document);
    G_OBJECT_CLASS(sverlo_window_parent_class)->finalize(object);
}

static SverloDocument *document_of(SverloWorkspace *workspace)
{
    return SVERLO_WINDOW(workspace)->document;
}

static char *stem_of(SverloWorkspace *workspace)
{
    return window_stem(SVERLO_WINDOW(workspace));
}

static GtkWidget *page_of(SverloWorkspace *workspace)
{
    return window_page(SVERLO_WINDOW(workspace));
}

static void toast_in(SverloWorkspace *workspace, const char *text, gboolean undoes)
{
    show_toast(SVERLO_WINDOW(workspace), text, undoes);
}

static SverloWorkspace *adopt(SverloWorkspace *workspace, Project *project, const char *name)
{
    return SVERLO_WORKSPACE(window_adopt(SVERLO_WINDOW(workspace), project, name));
}

static void workspace_init(SverloWorkspaceInterface *methods)
{
    methods->document = document_of;
    methods->stem = stem_of;
    methods->page = page_of;
    methods->toast = toast_in;
    methods->adopt = adopt;
}

static void sverlo_window_class_init(SverloWindowClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    widget->map = map;
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "window.ui");
    gtk_widget_class_bind_template_child(widget, SverloWindow, tabs);
    gtk_widget_class_bind_template_child(widget, SverloWindow, title);
    gtk_widget_class_bind_template_child(widget, SverloWindow, sidebar);
    gtk_widget_class_bind_template_child(widget, SverloWindow, changed_bar);
    gtk_widget_class_bind_template_child(widget, SverloWindow, toasts);
    gtk_widget_class_bind_template_child(widget, SverloWindow, recent);
    gtk_widget_class_bind_template_child(widget, SverloWindow, menu_button);
    gtk_widget_class_bind_template_child(widget, SverloWindow, main_menu);
}

static void sverlo_window_init(SverloWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    menu_button_defer(self->menu_button, self->main_menu);
}
