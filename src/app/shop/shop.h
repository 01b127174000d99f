/* The shop floor in the window: the list of operations, G-code, machines and materials. */
#pragma once

#include "app/workspace.h"

/* Adds win.export-results, win.export-drawing, win.gcode, win.recommend-all, win.machines, win.materials,
 * win.positions, and the sidebar's actions. */
void shop_attach(SverloWorkspace *workspace);
GtkWidget *shop_sidebar_new(SverloWorkspace *workspace);
