#include "app/preferences.h"

#include "app/dialogs.h"
#include "app/settings.h"
#include "study/base/language.h"

enum {
    N_OPTIONS = 3
};

/* In the order of the rows' lists. */
static const char *const languages[N_OPTIONS] = {NULL, "en", "ru"};
static const char *const styles[N_OPTIONS] = {NULL, "light", "dark"};

static guint position_of(const char *value, const char *const *options)
{
    guint position = N_OPTIONS - 1;
    while (position > 0 && g_strcmp0(options[position], value) != 0)
        position--;
    return position;
}

void preferences_apply_style(void)
{
    static const AdwColorScheme schemes[N_OPTIONS] = {ADW_COLOR_SCHEME_DEFAULT, ADW_COLOR_SCHEME_FORCE_LIGHT,
                                                      ADW_COLOR_SCHEME_FORCE_DARK};
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       schemes[position_of(settings()->style, styles)]);
}

static void on_language(AdwComboRow *row)
{
    settings_set(&settings()->language, languages[adw_combo_row_get_selected(row)]);
    settings_save();
}

static void on_style(AdwComboRow *row)
{
    settings_set(&settings()->style, styles[adw_combo_row_get_selected(row)]);
    settings_save();
    preferences_apply_style();
}

void preferences_show(GtkWindow *parent)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "preferences.ui");
    AdwComboRow *language = ADW_COMBO_ROW(gtk_builder_get_object(builder, "language"));
    AdwComboRow *style = ADW_COMBO_ROW(gtk_builder_get_object(builder, "style"));
    adw_combo_row_set_selected(language, position_of(settings()->language, languages));
    adw_combo_row_set_selected(style, position_of(settings()->style, styles));
    g_signal_connect(language, "notify::selected", G_CALLBACK(on_language), NULL);
    g_signal_connect(style, "notify::selected", G_CALLBACK(on_style), NULL);
    gtk_window_present(dialog_new(GTK_WIDGET(parent), _("Preferences"),
                                  GTK_WIDGET(gtk_builder_get_object(builder, "rows")), 480, -1));
}
