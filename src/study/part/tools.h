/* The tools that a part needs. A tool is what some operations have in common: there is no list of them to
 * fall out of step. Each has one number, as it was typed or else by its first use in the whole project. */
#pragma once

#include "study/operation/evaluation.h"
#include "study/project/project.h"

typedef struct {
    guint number;
    const char *name; /* or NULL */
    guint first;      /* the index of an operation that defines it */
    DrillTypeId type;
    int lips;
    double diameter, point_angle, tip_length;
    double ring;                   /* the size that a fly cutter is set to, or a plug cutter's; else 0 */
    double flute_length, overhang; /* NAN unless an operation gives them */
} NumberedTool;

typedef struct {
    guint number;
    int clash; /* an operation, counted from 1, that has this number for another drill; or 0 */
} ToolUse;

typedef struct {
    GArray *tools; /* of NumberedTool, by rising number */
    GArray *uses;  /* of ToolUse, by operation */
} ToolList;

ToolList tool_list_of(const Project *project);
void tool_list_clear(ToolList *list);
/* The number must be in use. */
const NumberedTool *tool_list_get(const ToolList *list, guint number);
guint tool_list_number_of(const ToolList *list, guint operation);
/* "1, 4, 5": the operations that use it, the first few of them. */
char *tool_list_users(const ToolList *list, guint number);

/* The operation's tool. Its number is 0 unless it is typed. */
NumberedTool tool_of(const Evaluation *evaluation);
/* Whether nothing tells them apart: a length or a name that only one of them gives does not. */
gboolean tools_may_be_one(const NumberedTool *a, const NumberedTool *b);
/* "Dowel drill Ø8", or its name if it has one, as plain text. */
char *tool_title(const NumberedTool *tool);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ToolList, tool_list_clear)
