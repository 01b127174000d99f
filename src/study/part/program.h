/* A part's operations as work for a CNC machine: tools, positions and moves, in no control's language. */
#pragma once

#include "study/base/progress.h"
#include "study/operation/checks.h"
#include "study/part/route.h"
#include "study/part/toolpath.h"
#include "study/part/tools.h"
#include "study/project/project.h"

enum {
    PROGRAM_STEPS_MOST = 2000000,
    THE_ONLY_SETUP = -1
};

/* One operation. */
typedef struct {
    guint number;      /* in the project, from 1 */
    const char *name;  /* or NULL */
    guint tool;        /* from 1 */
    double speed;      /* 1/min */
    double size;       /* of the hole */
    int count;         /* of holes in the part, which is more than of positions if it has no layout */
    GArray *positions; /* of Point */
    GArray *steps;     /* of Step, the same at each position */
    gboolean placed, coolant;
    FindingSet errors;
} Task;

typedef struct {
    const char *part;    /* or NULL */
    int number;          /* for a control that numbers its programs */
    guint setup, setups; /* which one it is, from 1, and of how many */
    Face face;
    ToolList tools;       /* the whole project's */
    GArray *tasks;        /* of Task */
    double safe_height;   /* above the stock's top: the tool travels from hole to hole at it */
    double change_height; /* likewise, to and from a tool change */
    double spin_up;       /* s; NAN for the control's usual */
    guint holes;
    GPtrArray *errors, *notes; /* sentences that name their operation */
} Program;

/* What a program is to hold: one set-up or one operation, by its index. */
typedef struct {
    int setup, operation;
} ProgramScope;

#define WHOLE_PART ((ProgramScope){THE_ONLY_SETUP, ALL_OPERATIONS})

/* It refuses a part with several set-ups where none is chosen, listing them, and any set-up in an edge. */
Program *program_plan(const Project *project, ProgramScope scope, Progress *progress, GError **error);
void program_free(Program *program);
const Task *program_task(const Program *program, guint index);
/* Whether any of these tasks uses the tool. */
gboolean tasks_use_tool(const Task *tasks, guint count, guint tool);
guint program_count_tools(const Program *program);
/* "Operation 2, “Dowel”: " and the sentence. */
char *about_operation(const Project *project, guint index, const char *sentence);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Program, program_free)
