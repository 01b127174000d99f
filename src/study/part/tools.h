/* The tools that a part needs. Each has one number, by its first use in the whole project. */
#pragma once

#include "study/project/project.h"

typedef struct {
    DrillTypeId type;
    int lips;
    double diameter, point_angle, tip_length;
    double ring;                   /* the size that a fly cutter is set to, or a plug cutter's; else 0 */
    double flute_length, overhang; /* NAN unless an operation gives them */
} NumberedTool;

typedef struct {
    GArray *tools;   /* of NumberedTool: number 1 first */
    GArray *numbers; /* of guint, by operation */
} ToolList;

ToolList tool_list_of(const Project *project);
void tool_list_clear(ToolList *list);
const NumberedTool *tool_list_get(const ToolList *list, guint number);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ToolList, tool_list_clear)
