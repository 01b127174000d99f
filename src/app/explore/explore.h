/* The Explore tab. */
#pragma once

#include "app/workspace.h"

/* Adds win.pin and win.unpin. */
void explore_attach(SverloWorkspace *workspace);
GtkWidget *explore_tab_new(SverloWorkspace *workspace);
