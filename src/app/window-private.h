/* What window.c and window-files.c share. */
#pragma once

#include "app/drafts.h"
#include "app/window.h"

struct _SverloWindow {
    AdwApplicationWindow parent;
    GtkStack *tabs;
    GtkLabel *title;
    GtkRevealer *sidebar;
    GtkInfoBar *changed_bar;
    AdwToastOverlay *toasts;
    GtkMenuButton *menu_button;
    GMenuModel *main_menu;
    GMenu *recent;

    SverloDocument *document;
    AdwToast *toast; /* weak: the one on show */
    gboolean toast_undoes;
    guint operations; /* at the last change */

    char *path;  /* NULL while the project is in no file */
    char *name;  /* what it is called meanwhile; or NULL */
    char *stamp; /* of the file, as it was read or written */
    GFileMonitor *monitor;
    Draft *draft;
    gboolean closing; /* once it is saved */
    gboolean guarded; /* the desktop was asked not to log out */
    guint inhibitor;  /* its answer; 0 if it cannot */
};

/* The project's name without a suffix. */
char *window_stem(SverloWindow *self);
void window_show_title(SverloWindow *self);
void window_files_attach(SverloWindow *self);
void window_files_detach(SverloWindow *self);
/* Has the desktop ask before logging out, for as long as the project is modified. */
void window_files_guard_logout(SverloWindow *self);
/* FALSE if the window may close now; else the user is being asked. */
gboolean window_files_ask_before_closing(SverloWindow *self);
