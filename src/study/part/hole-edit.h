/* Placing holes on the part. Each call changes the project's selected operation, or selects the one that it
 * adds, and may leave the project partly changed if it is refused. A hole is an index into hole_positions. */
#pragma once

#include "study/operation/edit.h"
#include "study/project/project.h"

/* An edit as the window makes it. A tool whose number is typed changes in every operation that has it, and a
 * hole that moves into an edge starts at mid-thickness. The project must be settled. */
gboolean part_edit(Project *project, const Assignment *assignments, size_t count, CommaRule comma,
                   char **notice, GError **error);

/* A row, a grid or a circle moves as a whole. */
gboolean hole_move(Project *project, guint hole, Point to, GError **error);
/* A pattern becomes a list. A hole in another face begins an operation of its own. */
gboolean hole_add(Project *project, Face face, Point at, guint *hole, GError **error);
gboolean hole_remove(Project *project, guint hole, GError **error);

typedef enum {
    MIRROR_X, /* left to right */
    MIRROR_Y
} Mirror;

/* Adds the images of its holes about the stock's middle. Those in the opposite edge are a new operation. */
gboolean holes_mirror(Project *project, Mirror mirror, GError **error);
/* Sets the sizes of the stock that are not set, so that it holds the holes with the margin that the nearest
 * ones have from the origin. Holes on the wrong side of the origin are all moved onto it. */
gboolean stock_fit(Project *project, GError **error);
