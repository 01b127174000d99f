#include "app/widgets.h"

GtkWidget *label_new(const char *text, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, NULL);
    if (style != NULL)
        gtk_widget_add_css_class(label, style);
    return label;
}

GtkWidget *icon_button_new(const char *icon, const char *name, const char *detailed_action)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", name, "has-frame",
                                     FALSE, "valign", GTK_ALIGN_CENTER, NULL);
    widget_set_name(button, name);
    if (detailed_action != NULL)
        gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), detailed_action);
    return button;
}

static void build_menu(GtkMenuButton *button, gpointer menu)
{
    if (gtk_menu_button_get_popover(button) == NULL)
        gtk_menu_button_set_menu_model(button, menu);
}

void menu_button_defer(GtkMenuButton *button, GMenuModel *menu)
{
    gtk_menu_button_set_create_popup_func(button, build_menu, g_object_ref(menu), g_object_unref);
}

GtkWidget *slider_new(void)
{
    GtkWidget *slider = gtk_scale_new(GTK_ORIENTATION_HORIZONTAL, gtk_adjustment_new(0, 0, 1, 0.01, 0.1, 0));
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(slider);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
            gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(controller), GTK_PHASE_NONE);
    }
    return slider;
}

GtkSizeRequestMode height_for_width(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

void widget_set_name(GtkWidget *widget, const char *accessible_name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, accessible_name,
                                   -1);
}

void widget_set_style(GtkWidget *widget, const char *style, gboolean on)
{
    if (on)
        gtk_widget_add_css_class(widget, style);
    else
        gtk_widget_remove_css_class(widget, style);
}

void label_show_text(GtkLabel *label, const char *text)
{
    if (gtk_label_get_use_markup(label) || !g_str_equal(gtk_label_get_label(label), text))
        gtk_label_set_text(label, text);
}

char *markup_for_ellipsis(const char *markup)
{
    GString *safe = g_string_new(markup);
    g_string_replace(safe, "<sub>", "<span size='75%' rise='-2pt'>", 0);
    g_string_replace(safe, "</sub>", "</span>", 0);
    return g_string_free(safe, FALSE);
}

void label_show_markup(GtkLabel *label, const char *markup)
{
    g_autofree char *safe = gtk_label_get_ellipsize(label) != PANGO_ELLIPSIZE_NONE
                                ? markup_for_ellipsis(markup)
                                : g_strdup(markup);
    if (!gtk_label_get_use_markup(label) || !g_str_equal(gtk_label_get_label(label), safe))
        gtk_label_set_markup(label, safe);
}

char *message_for_window(const char *message)
{
    /* What stands in quotation marks is the user's, and is skipped. */
    g_autoptr(GRegex) asides = g_regex_new(
        "(?:“[^”]*”|«[^»]*»)(*SKIP)(*FAIL)| \\((?:[a-z]+\\.[a-z0-9_]+|--[a-z]+)\\)| \\[[a-z-]+\\]$",
        G_REGEX_MULTILINE, G_REGEX_MATCH_DEFAULT, NULL);
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    return g_regex_replace_literal(asides, valid, -1, 0, "", G_REGEX_MATCH_DEFAULT, NULL);
}

void label_show_error(GtkLabel *label, const GError *error)
{
    g_autofree char *text = error != NULL ? message_for_window(error->message) : NULL;
    label_show_text(label, text != NULL ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), error != NULL);
}

void widget_clear(GtkWidget *widget)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(widget)) != NULL;)
        gtk_widget_unparent(child);
}

GtkWidget *stage_new(GtkWidget *child)
{
    GtkWidget *stage = g_object_new(GTK_TYPE_OVERLAY, "child", child, "vexpand", TRUE, NULL);
    gtk_widget_add_css_class(stage, "stage");
    return stage;
}

static gboolean is_stage(GtkWidget *widget)
{
    return GTK_IS_OVERLAY(widget) && gtk_widget_has_css_class(widget, "stage");
}

static GtkOverlay *stage_within(GtkWidget *widget)
{
    GtkOverlay *stage = is_stage(widget) ? GTK_OVERLAY(widget) : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && stage == NULL;
         child = gtk_widget_get_next_sibling(child))
        stage = stage_within(child);
    return stage;
}

GtkOverlay *stage_of(GtkWidget *widget)
{
    while (!is_stage(widget) && gtk_widget_get_parent(widget) != NULL)
        widget = gtk_widget_get_parent(widget);
    return stage_within(widget);
}

void label_show_sentences(GtkLabel *label, const GPtrArray *sentences, const char *last)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; sentences != NULL && i < sentences->len; i++)
        g_string_append_printf(text, "%s\n", (const char *)sentences->pdata[i]);
    g_autofree char *valid = message_for_window(g_string_append(text, last != NULL ? last : "")->str);
    gtk_label_set_text(label, g_strchomp(valid));
    gtk_widget_set_visible(GTK_WIDGET(label), *valid != '\0');
}
