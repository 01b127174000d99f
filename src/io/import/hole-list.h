/* Hole lists: tables in which a row is an operation and a column is an input. */
#pragma once

#include "io/import/hole-columns.h"
#include "study/operation/edit.h"
#include "study/project/project.h"

typedef struct {
    Project *project; /* the operations, with the table's title as the part's name */
    GArray *rows;     /* of size_t: the table's row that gave each operation */
    GPtrArray *notes; /* sentences for the user: what was passed over, and what was assumed */
} HoleList;

/* What stands in for whatever a row leaves out. */
typedef struct {
    Operation operation;
    gboolean asked_for[N_INPUTS]; /* the user gave this input for the import, so it is no guess */
} HoleDefaults;

/* The project's selected operation, to which these assignments have been made. */
HoleDefaults hole_defaults(const Project *project, const Assignment *assignments, size_t count);
/* The columns are as hole_columns_guess gives them, or as the user corrected them. One bad cell refuses the
 * whole list, by its row and column. */
HoleList *hole_list_read(const Table *table, const HoleColumn *columns, const HoleDefaults *defaults,
                         Progress *progress, GError **error);
void hole_list_free(HoleList *list);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HoleList, hole_list_free)
