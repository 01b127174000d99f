/* A program in a control's own language: millimetres, absolute, with Z0 at the stock's top.
 * The text is ASCII, and the same in every locale. */
#pragma once

#include "study/part/program.h"

typedef enum {
    DIALECT_LINUXCNC,
    DIALECT_GRBL,
    DIALECT_FANUC,
    N_DIALECTS
} Dialect;

const char *dialect_name(Dialect dialect);   /* "LinuxCNC"; in any letter case it is also the id */
const char *dialect_suffix(Dialect dialect); /* ".ngc" */

/* The caller sees to the program's errors: they are written into it as comments. */
GBytes *gcode_write(const Program *program, Dialect dialect);
/* Of GBytes: a whole program for each run of one tool, so that each tool can be set to Z0 before it starts.
 */
GPtrArray *gcode_write_split(const Program *program, Dialect dialect);
guint gcode_count_runs(const Program *program);
/* The name of such a program: "part.nc" and 2 give "part-2.nc". */
char *gcode_split_path(const char *path, guint number);
/* Writes them all. If a file from an earlier export follows the last, *warning names it. */
gboolean gcode_save_split(const GPtrArray *programs, const char *path, char **warning, GError **error);

gboolean dialect_changes_tools(Dialect dialect);
/* What the operator must know to run this program as one file on this control; NULL if nothing. */
const char *gcode_caveat(const Program *program, Dialect dialect);
