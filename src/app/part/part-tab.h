/* The Part tab: the stock and its holes, with the set-ups and the tools that they take. */
#pragma once

#include "app/workspace.h"

GtkWidget *part_tab_new(SverloWorkspace *workspace);
