/* The tool libraries of LinuxCNC, FreeCAD and Fusion. */
#pragma once

#include "io/format/format.h"
#include "study/operation/operation.h"

enum {
    FOREIGN_TOOLS_MOST = 5000
};

/* An entry as its file has it. Sizes are in mm, and NAN where it gives none. */
typedef struct {
    Text name, kind;
    gboolean is_drill;
    gboolean unsure; /* only its comment says what it is, so the user may overrule that */
    gboolean carbide;
    double number, diameter, flute_length, overhang, point_angle, lips;
    char *fault; /* why it cannot be read; or NULL */
} ForeignTool;

/* Of ForeignTool. The path, which may be NULL, leads to a FreeCAD library's bits. The unit, in mm, is for a
 * file that does not say; 0 for none. */
GArray *foreign_tools_read(GBytes *content, FileFormat format, const char *path, double unit, GError **error);
/* As a drill of ours, with a name. */
gboolean foreign_tool_convert(const ForeignTool *tool, Operation *values, GError **error);

/* Keeps the chosen ones (by default, the drills) in the user's library. Gives sentences on what was kept, and
 * on what was left out and why. */
GPtrArray *foreign_tools_keep(const GArray *tools, const gboolean *chosen, GError **error);

/* For the readers. */
ForeignTool *foreign_tool_add(GArray *tools);
gboolean linuxcnc_tools_read(GArray *tools, GBytes *content, double unit, GError **error);
gboolean json_tools_read(GArray *tools, GBytes *content, const char *path, double unit, GError **error);
