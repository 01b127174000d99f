/* What the process sheet has for each set-up besides its operations. Private to the papers. */
#pragma once

#include "draw/paper/parts.h"
#include "study/part/route.h"

#define TYPE_TABLE 7.5

/* Its heading, how the part lies, and its drawing. */
void add_setup_head(Paper *paper, const Project *project, const GArray *setups, guint index);
void add_tool_table(Paper *paper, const Route *route, const ToolList *tools);
/* In the order of drilling. Nothing if it has no positions. */
void add_position_table(Paper *paper, const Route *route);
