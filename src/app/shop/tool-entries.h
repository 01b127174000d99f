/* The project's own tools, as entries that stand among the library's. */
#pragma once

#include "io/library/library.h"

/* Puts the project's tools before the library's entries, and of those the ones that fit the selected
 * operation's hole first. */
void tool_entries_arrange(GArray *entries, const Project *project);
gboolean is_project_tool(const LibraryEntry *entry);
/* Why a tool of the project cannot be removed. */
char *tool_entry_in_use(const LibraryEntry *entry, const Project *project);
/* Gives the edits of a project's tool to every operation that has it. Other entries change nothing. */
gboolean tool_entry_share(const LibraryEntry *entry, const Operation *edited, Project *project,
                          GError **error);
