/* Undo, as a stack of snapshots of the project. */
#pragma once

#include "study/project/project.h"

typedef struct History History;

/* Takes the project. */
History *history_new(Project *project);
void history_free(History *history);
const Project *history_present(const History *history);

/* Takes the project as the new present; FALSE if it changes nothing. Edits with the same gesture other than
 * 0, such as the many of one slider drag, make one step. */
gboolean history_record(History *history, Project *project, guint gesture);
/* Puts another operation in view, which is no step. */
void history_select(History *history, guint operation);

gboolean history_can_undo(const History *history);
gboolean history_can_redo(const History *history);
void history_undo(History *history);
void history_redo(History *history);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(History, history_free)
