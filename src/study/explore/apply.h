/* Studies in a project: keeping one, and acting on what it found. */
#pragma once

#include "study/base/progress.h"
#include "study/project/project.h"

/* In place of the study at this index; one past the end appends. Refuses what would make the project too
 * large to open again. */
gboolean study_keep(Project *project, guint index, const Study *study, GError **error);

/* Types a solution into the selected operation, calibrates its material by a fit, or adds a log's means to
 * the measurements. Gives a sentence on what was done, or NULL with the project as it was. */
char *study_apply(const Study *study, Project *project, Progress *progress, GError **error);
/* The same for the means of each hole in a log. They complete a plan's table that has as many runs, if there
 * is one. */
char *study_apply_holes(const Study *study, Project *project, GError **error);
