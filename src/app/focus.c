#include "app/focus.h"

typedef struct {
    GtkWindow *window;
    GtkWidget *last; /* weak: where the focus was last, outside any menu */
    guint check;
} Keeper;

static void keeper_free(gpointer data)
{
    Keeper *keeper = data;
    g_clear_handle_id(&keeper->check, g_source_remove);
    g_clear_weak_pointer(&keeper->last);
    g_free(keeper);
}

static Keeper *keeper_of(GtkWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "focus-keeper");
}

static gboolean bring_back(gpointer data)
{
    Keeper *keeper = data;
    GtkWidget *focus = gtk_window_get_focus(keeper->window);
    GtkWidget *menu = focus != NULL ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
    if (menu != NULL && !gtk_widget_get_visible(menu))
        gtk_window_set_focus(keeper->window, keeper->last != NULL && gtk_widget_get_mapped(keeper->last)
                                                 ? keeper->last
                                                 : NULL);
    keeper->check = 0;
    return G_SOURCE_REMOVE;
}

static void check_soon(GtkWindow *window)
{
    Keeper *keeper = keeper_of(window);
    if (keeper->check == 0)
        keeper->check = g_idle_add(bring_back, keeper);
}

static void on_focus_moved(GtkWindow *window)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    if (focus == NULL)
        return;
    GtkWidget *menu = gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER);
    if (menu == NULL) {
        g_set_weak_pointer(&keeper_of(window)->last, focus);
        return;
    }
    g_signal_handlers_disconnect_by_func(menu, check_soon, window);
    g_signal_connect_object(menu, "closed", G_CALLBACK(check_soon), window, G_CONNECT_SWAPPED);
    check_soon(window);
}

void focus_keep_on_screen(GtkWindow *window)
{
    Keeper *keeper = g_new0(Keeper, 1);
    keeper->window = window;
    g_object_set_data_full(G_OBJECT(window), "focus-keeper", keeper, keeper_free);
    g_signal_connect(window, "notify::focus-widget", G_CALLBACK(on_focus_moved), NULL);
}
