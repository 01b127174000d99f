/* Hole lists: tables in which a row is an operation and a column is an input. */
#pragma once

#include "io/import/hole-columns.h"
#include "study/operation/edit.h"
#include "study/project/project.h"

typedef struct {
    Project *project; /* the operations, with the table's title as the part's name */
    GArray *rows;     /* of size_t: the table's row that first gave each operation; empty for a drawing */
    GPtrArray *notes; /* sentences for the user: what was passed over, and what was assumed */
} HoleList;

/* What stands in for whatever a row leaves out. */
typedef struct {
    Operation operation;
    gboolean asked_for[N_INPUTS]; /* the user gave this input for the import, so it is no guess */
    double length_unit;           /* in mm, for a file that does not say; 0 for none */
    gboolean join;                /* rows that differ only in position become one operation */
} HoleDefaults;

/* The project's selected operation, to which these assignments have been made. What singles it out is
 * dropped: its face, its pilot, and a tool that has a number or a name. */
HoleDefaults hole_defaults(const Project *project, const Assignment *assignments, size_t count);
/* The columns are as hole_columns_guess gives them, or as the user corrected them. A bad cell refuses the
 * whole list. The error names every such cell, a line each. */
HoleList *hole_list_read(const Table *table, const HoleColumn *columns, const HoleDefaults *defaults,
                         Progress *progress, GError **error);
HoleList *hole_list_new(void);
/* Adds the notes on operations without positions, and on holes that overlap. */
void hole_list_note_positions(HoleList *list);
/* Puts its operations after the project's, or in their place. Its part's name and stock fill those that the
 * project lacks, or with the operations replace them. After an error the project is partly changed. */
gboolean hole_list_add_to(const HoleList *list, Project *project, gboolean replace, GError **error);
void hole_list_free(HoleList *list);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HoleList, hole_list_free)
