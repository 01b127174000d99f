/* The main window: one document, its tabs, and the "win" actions. Its pages know it only as a workspace. */
#pragma once

#include "app/workspace.h"

#define SVERLO_TYPE_WINDOW (sverlo_window_get_type())
G_DECLARE_FINAL_TYPE(SverloWindow, sverlo_window, SVERLO, WINDOW, AdwApplicationWindow)

SverloWindow *window_new(GtkApplication *application);
/* Shows a window with this operation at once, and builds its page after the first frame. */
SverloWindow *window_present_new(GtkApplication *application, const Operation *operation);
SverloDocument *window_document(SverloWindow *self);
/* The page of the tab in view. */
GtkWidget *window_page(SverloWindow *self);
