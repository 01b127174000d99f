/* The four tabs that show one operation. */
#pragma once

#include "app/workspace.h"

/* Adds win.recommend, win.choose-type and win.drift-example. */
void tabs_attach(SverloWorkspace *workspace);

GtkWidget *regime_tab_new(SverloWorkspace *workspace);
GtkWidget *geometry_tab_new(SverloWorkspace *workspace);
GtkWidget *chips_tab_new(SverloWorkspace *workspace);
GtkWidget *accuracy_tab_new(SverloWorkspace *workspace);
