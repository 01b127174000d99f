#include "app/application.h"

#include "app/plot-picture.h"
#include "app/preferences.h"
#include "app/settings.h"
#include "app/window-files.h"
#include "config.h"
#include "study/base/language.h"
#include "study/base/platform.h"
#include "study/teach/example.h"

static const struct {
    const char *action;
    const char *keys[3];
} shortcuts[] = {
    {"app.new", {"<Control>n"}},
    {"app.preferences", {"<Control>comma"}},
    {"app.quit", {"<Control>q"}},
    {"window.close", {"<Control>w"}},
    {"win.open", {"<Control>o"}},
    {"win.lessons", {"<Control>l"}},
    {"win.save", {"<Control>s"}},
    {"win.save-as", {"<Control><Shift>s"}},
    {"win.print", {"<Control>p"}},
    {"win.undo", {"<Control>z"}},
    {"win.redo", {"<Control><Shift>z", "<Control>y"}},
    {"win.recommend", {"<Control>r"}},
    {"win.recommend-all", {"<Control><Shift>r"}},
    {"win.pin", {"<Control>k"}},
    {"win.unpin", {"<Control><Shift>k"}},
    {"win.import-holes", {"<Control>i"}},
    {"win.gcode", {"<Control>g"}},
    {"win.positions", {"<Control>h"}},
    {"win.add-operation", {"<Control>t"}},
    {"win.duplicate-operation", {"<Control>d"}},
    {"win.rename-operation", {"F2"}},
    {"win.move-operation-up", {"<Alt>Up"}},
    {"win.move-operation-down", {"<Alt>Down"}},
    {"win.previous-operation", {"<Alt>Page_Up"}},
    {"win.next-operation", {"<Alt>Page_Down"}},
    {"win.add-slide", {"<Control>m"}},
    {"win.present", {"F5"}},
    {"win.sidebar", {"F9"}},
    {"win.help", {"F1"}},
    {"win.shortcuts", {"<Control>question"}},
    {"win.tab::regime", {"<Control>1"}},
    {"win.tab::geometry", {"<Control>2"}},
    {"win.tab::chips", {"<Control>3"}},
    {"win.tab::accuracy", {"<Control>4"}},
    {"win.tab::explore", {"<Control>5"}},
    {"win.tab::part", {"<Control>6"}},
};

/* The first window has the example, and further ones the default hole. */
static SverloWindow *add_window(GtkApplication *application)
{
    const gboolean first = gtk_application_get_windows(application) == NULL;
    const Operation operation = first ? example_operation() : *operation_default();
    SverloWindow *window = window_present_new(application, &operation);
    if (first)
        window_offer_drafts(window);
    return window;
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    add_window(application);
}

static void on_quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
    for (const GList *link = windows; link != NULL; link = link->next)
        gtk_window_close(link->data);
}

static void on_preferences(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    preferences_show(gtk_application_get_active_window(application));
}

static void on_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (Source source = SOURCE_NONE + 1; source < N_SOURCES; source++)
        g_strv_builder_add(builder, source_label(source));
    g_auto(GStrv) sources = g_strv_builder_end(builder);
    AdwAboutWindow *about =
        g_object_new(ADW_TYPE_ABOUT_WINDOW, "transient-for", gtk_application_get_active_window(application),
                     "application-name", "Sverlo", "application-icon", APP_ID, "version", VERSION,
                     "license-type", GTK_LICENSE_GPL_3_0, "comments",
                     _("Design and teach drilling regimes in wood, metals and plastics."), NULL);
    adw_about_window_add_acknowledgement_section(about, _("The model’s sources"),
                                                 (const char **)(gpointer)sources);
    gtk_window_present(GTK_WINDOW(about));
}

static void prepare_for_logout(GtkApplication *application)
{
    for (const GList *link = gtk_application_get_windows(application); link != NULL; link = link->next)
        window_prepare_for_logout(link->data);
}

static void on_startup(GtkApplication *application)
{
    static const GActionEntry actions[] = {
        {"new", on_new}, {"quit", on_quit}, {"preferences", on_preferences}, {"about", on_about}};
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions), application);
    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(application, shortcuts[i].action, shortcuts[i].keys);
    plot_pictures_prepare();
    gtk_window_set_default_icon_name(APP_ID);
    if (platform_window_font() != NULL)
        g_object_set(gtk_settings_get_default(), "gtk-font-name", platform_window_font(), NULL);
    preferences_apply_style();
}

static void on_open(GtkApplication *application, GFile **files, int count)
{
    GtkWindow *active = gtk_application_get_active_window(application);
    SverloWindow *window = active != NULL ? SVERLO_WINDOW(active) : add_window(application);
    for (int i = 0; i < count; i++)
        window_open_file(window, files[i]);
}

static int on_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("sverlo %s\n", VERSION);
    return EXIT_SUCCESS;
}

/* With no GPU, GTK's GL renderer runs in software and is some ten times slower than its Cairo one. */
static void choose_renderer(void)
{
    const char *chosen = g_getenv("GSK_RENDERER");
    if (chosen != NULL ? !g_str_equal(chosen, "cairo") : platform_has_gpu())
        return;
    g_setenv("GSK_RENDERER", "cairo", FALSE);
    /* Even then GDK would start OpenGL, which takes half a second. The switch for it has moved. */
    if (gtk_get_minor_version() >= 16)
        g_setenv("GDK_DISABLE", "gl,vulkan", FALSE);
    else
        g_setenv("GDK_DEBUG", "gl-disable", FALSE);
}

GtkApplication *application_new(void)
{
    language_start(settings()->language);
    choose_renderer();
    g_set_application_name("Sverlo");

    GApplication *application = G_APPLICATION(adw_application_new(APP_ID, G_APPLICATION_HANDLES_OPEN));
    g_application_add_main_option(application, "version", 0, 0, G_OPTION_ARG_NONE, _("Show the version"),
                                  NULL);
    g_application_set_option_context_parameter_string(application, _("[PROJECT.sverlo…]"));
    g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), NULL);
    g_object_set(application, "register-session", TRUE, NULL);
    g_signal_connect(application, "query-end", G_CALLBACK(prepare_for_logout), NULL);
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(add_window), NULL);
    g_signal_connect(application, "open", G_CALLBACK(on_open), NULL);
    return GTK_APPLICATION(application);
}
