/* Drives the real window from a test, as a user would. */
#pragma once

#include "app/window.h"
#include "support.h"

/* Call first in main, in place of support_init. */
void driver_init(int *argc, char ***argv);
GtkApplication *driver_application(void);

/* Shown and drawn. */
SverloWindow *open_window(void);
/* Closes every window and dialog, without saving, and checks that their documents are freed. */
void close_windows(void);
/* Runs the main loop until no job runs and every window is drawn. */
void settle(void);

/* "win.tab::chips", from any widget. The action must exist. */
void act(gpointer widget, const char *detailed_action);
/* The widget on screen with this name: a row's or a result's is its key, and a plot's its name. It must be
 * there. */
GtkWidget *find_named(gpointer within, const char *name);
/* The first one on screen, or NULL. */
GtkWidget *find_typed(gpointer within, GType type);
/* Clicks the button on screen that has this label or tooltip. */
void click(gpointer within, const char *label);
/* Types into a field's row, and presses Enter. */
void type_into(gpointer within, const char *key, const char *text);
/* Searches the list of materials for this, and takes the first that is found. */
void pick_material(gpointer within, const char *typed);
/* Every label and entry on screen in it, a line each. The text is interned. */
const char *shown_text(gpointer within);

/* Presses Tab until the focus comes round again. It must stop only on screen. Gives the number of stops. */
guint tab_round(GtkWindow *window);

/* The dialog that was opened last, or NULL. */
GtkWindow *top_dialog(void);
/* Gives this answer to the message dialog that is open. */
void answer(const char *id);
/* Chooses this file in the file chooser that is open. */
void choose_file(const char *path);
