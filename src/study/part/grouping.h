/* Running the operations that share a tool together. */
#pragma once

#include "study/part/tools.h"

/* Reorders these indexes of operations. Two that drill at one place, and a hole and its pilot, keep their
 * order, even if a tool must then be loaded twice. */
void group_by_tool(GArray *operations, const Project *project, const ToolList *tools);
