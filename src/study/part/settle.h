/* Telling each operation what the rest of the part means for it: its stock, its tool's number, and the
 * operations that it clashes with. Whoever changes a project settles it before it is shown or written out. */
#pragma once

#include "study/project/project.h"

/* The earlier state, which is settled, saves the work where no hole and no tool has changed. It may be NULL.
 */
void part_settle(Project *project, const Project *earlier);
/* The project's stock as its operations know it: 0 for a size that is not set. */
Stock part_stock(const Project *project);
gboolean part_has_stock(const Project *project);
