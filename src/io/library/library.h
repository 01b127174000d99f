/* Machines, materials and tools to pick from: a few that are shipped, and the user's own, which are kept in
 * ~/.config/sverlo. Applying one copies its inputs, so a project never needs the library to open. */
#pragma once

#include "study/operation/edit.h"
#include "study/project/project.h"

typedef enum {
    LIBRARY_MACHINES,  /* the inputs machine.* */
    LIBRARY_MATERIALS, /* the inputs material.* */
    LIBRARY_TOOLS,     /* the inputs drill.*, and the helix */
    N_LIBRARY_SECTIONS
} LibrarySection;

typedef struct {
    const char *id;   /* of a shipped one; NULL for the user's own */
    const char *name; /* in the user's language */
    Operation values; /* only the section's inputs count */
} LibraryEntry;

/* Of LibraryEntry, the shipped ones first. What cannot be read is left out, and told in *problem. */
GArray *library_list(LibrarySection section, char **problem);
/* By id or by name, in any letter case. The error lists those that there are. */
gboolean library_find(LibrarySection section, const char *name, Operation *values, GError **error);

/* Keeps the operation's machine, material or tool under its name, in place of any of that name. */
gboolean library_store(LibrarySection section, const Operation *values, GError **error);
/* Keeps these tools (of Operation) beside those that are there. A name that is taken gets the diameter or a
 * number after it. A tool that was there already is not added again. */
gboolean library_add_tools(const GArray *tools, guint *added, GError **error);
gboolean library_remove(LibrarySection section, const char *name, GError **error);

/* Leaves the operation alone if the result is impossible. */
gboolean library_apply(LibrarySection section, const Operation *values, Operation *operation, GError **error);
/* To every operation. After an error, which names the operation, the project is partly changed. */
gboolean library_apply_all(LibrarySection section, const Operation *values, Project *project, GError **error);

const char *library_section_id(LibrarySection section);    /* "machine" */
const char *library_section_title(LibrarySection section); /* "Machines", translated */
gboolean library_section_holds(LibrarySection section, QuantityId input);
QuantityId library_section_name_input(LibrarySection section);
gboolean library_section_equal(LibrarySection section, const Operation *a, const Operation *b);
/* Its main figures on one line, for a list. */
char *library_section_summary(LibrarySection section, const Operation *values);
