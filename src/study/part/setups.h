/* A set-up is the operations that share a machine and a face. Set-ups go by their first use. */
#pragma once

#include "study/project/project.h"

typedef struct {
    Face face;
    GArray *operations; /* of guint, their indexes in the project's order */
} Setup;

/* Of Setup; never empty. */
GArray *setups_of(const Project *project);
/* The index of the one that has this operation. */
guint setups_find(const GArray *setups, guint operation);
/* Its first operation, which stands for its machine. */
const Operation *setup_lead(const Setup *setup, const Project *project);
/* "Top face, Boring machine", as plain text. */
char *setup_title(const Setup *setup, const Project *project);
/* Where a position of this face is on the machine: the part is turned over about Y for its bottom. */
Point setup_place(Face face, const Stock *stock, Point position);
