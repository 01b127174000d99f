/* Gathers holes that differ only in position into one operation. */
#pragma once

#include "study/project/project.h"

typedef struct Joiner Joiner;

Joiner *joiner_new(void);
/* TRUE if it begins an operation of its own. Tags such as A1 and A2 count as one name, A. */
gboolean joiner_add(Joiner *joiner, const Operation *operation);
/* One more hole like the last that was added. */
gboolean joiner_add_position(Joiner *joiner, Point at);
/* Appends the operations, in the order of their first holes. A full list of positions goes on in another. */
gboolean joiner_finish(const Joiner *joiner, Project *project, GError **error);
void joiner_free(Joiner *joiner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Joiner, joiner_free)
