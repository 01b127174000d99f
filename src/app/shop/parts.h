/* What the shop floor's widgets and dialogs offer one another. */
#pragma once

#include "app/workspace.h"
#include "io/import/hole-list.h"
#include "io/library/library.h"

/* Add, duplicate, rename, move and delete. */
void operation_actions_attach(SverloWorkspace *workspace);
/* Recommend All, and the export of results. */
void part_actions_attach(SverloWorkspace *workspace);

void positions_dialog_show(SverloWorkspace *workspace);
void gcode_dialog_show(SverloWorkspace *workspace);
void library_dialog_show(SverloWorkspace *workspace, LibrarySection section);
void import_dialog_show(SverloWorkspace *workspace, gboolean paste);

/* The part's holes, time and energy, worked out off the main thread. */
GtkWidget *totals_new(SverloDocument *document);

typedef void (*ColumnMapped)(GtkWidget *owner, size_t column, QuantityId input);

/* A grid with the table's headings, and under each a list of the inputs that it may be read as. */
GtkWidget *import_preview_new(const Table *table, const HoleColumn *columns, ColumnMapped mapped,
                              GtkWidget *owner);
/* Fills in the first rows: as they were read, or without a list as they are written. */
void import_preview_show(GtkWidget *preview, const Table *table, const HoleColumn *columns,
                         const HoleList *list);

#define builder_object(builder, name) ((gpointer)gtk_builder_get_object(builder, name))
