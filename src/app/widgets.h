/* Small pieces that every part of the window uses. */
#pragma once

#include <adwaita.h>

#define UI_PATH "/org/sverlo/Sverlo/"
#define builder_object(builder, name) ((gpointer)gtk_builder_get_object(builder, name))

/* Left-aligned and wrapping. The style class may be NULL. */
GtkWidget *label_new(const char *text, const char *style);
/* The menu's widgets are built when it is first opened. */
void menu_button_defer(GtkMenuButton *button, GMenuModel *menu);
/* A flat button with an icon, whose name is its tooltip and its accessible name. */
GtkWidget *icon_button_new(const char *icon, const char *name, const char *detailed_action);
/* Takes the list. A long item is cut short on the button, so that it cannot widen the window. */
GtkWidget *drop_down_new(GtkStringList *items);
/* From 0 to 1. The mouse wheel passes over it to the page. */
GtkWidget *slider_new(void);
/* The request mode of a GtkCustomLayout. */
GtkSizeRequestMode height_for_width(GtkWidget *widget);
void widget_set_name(GtkWidget *widget, const char *accessible_name);
void widget_set_style(GtkWidget *widget, const char *style, gboolean on);
/* These leave the widget alone if nothing changes, and so cost no layout. */
void label_show_text(GtkLabel *label, const char *text);
void label_show_markup(GtkLabel *label, const char *markup);
/* Writes subscripts in another way, as Pango 1.50 warns when an ellipsis falls on a <sub>. */
char *markup_for_ellipsis(const char *markup);
/* The message without the keys, ids and options that stand in it for the command line, as valid UTF-8. */
char *message_for_window(const char *message);
/* Shows an error so; NULL shows none, and the label takes no room. */
void label_show_error(GtkLabel *label, const GError *error);
/* Removes every child of a box or a grid, or those of a widget that is being disposed of. */
void widget_clear(GtkWidget *widget);

/* A stage is an overlay on which progress and an enlarged plot are shown. Every window has one. */
GtkWidget *stage_new(GtkWidget *child);
/* The nearest one around the widget, or a window's outermost; NULL if there is none. */
GtkOverlay *stage_of(GtkWidget *widget);

/* A sentence to each line. With none, the label takes no room. */
void label_show_sentences(GtkLabel *label, const GPtrArray *sentences, const char *last);
