/* What the shop floor's widgets and dialogs offer one another. */
#pragma once

#include "app/workspace.h"
#include "io/library/library.h"

/* Add, duplicate, rename, move and delete. */
void operation_actions_attach(SverloWorkspace *workspace);
/* Recommend All, and the export of results. */
void part_actions_attach(SverloWorkspace *workspace);

void positions_dialog_show(SverloWorkspace *workspace);
void gcode_dialog_show(SverloWorkspace *workspace);
void library_dialog_show(SverloWorkspace *workspace, LibrarySection section);

/* The part's holes, time and energy, worked out off the main thread. */
GtkWidget *totals_new(SverloDocument *document);
