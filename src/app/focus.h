/* Keeps a window's keyboard alive. */
#pragma once

#include <gtk/gtk.h>

/* GTK can leave the focus in a menu that has closed, and then no shortcut works. This gives it back to
 * where it was before the menu opened. */
void focus_keep_on_screen(GtkWindow *window);
