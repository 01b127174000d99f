/* Machines and materials to pick from: a few that are shipped, and the user's own, which are kept in
 * ~/.config/sverlo. Applying one copies its inputs, so a project never needs the library to open. */
#pragma once

#include "study/operation/edit.h"
#include "study/project/project.h"

typedef enum {
    SHELF_MACHINES,  /* the inputs machine.* */
    SHELF_MATERIALS, /* the inputs material.* */
    N_SHELVES
} Shelf;

typedef struct {
    const char *id;   /* of a shipped one; NULL for the user's own */
    const char *name; /* in the user's language */
    Operation values; /* only the shelf's inputs count */
} LibraryEntry;

/* Of LibraryEntry, the shipped ones first. What cannot be read is left out, and told in *problem. */
GArray *library_list(Shelf shelf, char **problem);
/* By id or by name, in any letter case. The error lists those that there are. */
gboolean library_find(Shelf shelf, const char *name, Operation *values, GError **error);

/* Keeps the operation's machine or material under its machine.name or material.name, in place of any
 * of that name. */
gboolean library_store(Shelf shelf, const Operation *operation, GError **error);
gboolean library_remove(Shelf shelf, const char *name, GError **error);

/* Leaves the operation alone if the result is impossible. */
gboolean library_apply(Shelf shelf, const Operation *values, Operation *operation, GError **error);
/* To every operation. After an error, which names the operation, the project is partly changed. */
gboolean library_apply_all(Shelf shelf, const Operation *values, Project *project, GError **error);

gboolean shelf_holds(Shelf shelf, QuantityId input);
QuantityId shelf_name_input(Shelf shelf);
gboolean shelf_equal(Shelf shelf, const Operation *a, const Operation *b);
/* Its main figures on one line, for a list. */
char *shelf_summary(Shelf shelf, const Operation *values);
