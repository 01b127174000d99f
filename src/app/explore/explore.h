/* The Explore tab. */
#pragma once

#include "app/workspace.h"

/* Adds win.pin, win.unpin, and win.show-study, whose target is a study's index in the project. */
void explore_attach(SverloWorkspace *workspace);
GtkWidget *explore_tab_new(SverloWorkspace *workspace);
