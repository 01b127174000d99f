/* Changing a part's tools. */
#pragma once

#include "study/operation/edit.h"
#include "study/project/project.h"

/* Whether an input describes the tool, and so goes with it from one operation to another. */
gboolean is_tool_input(QuantityId input);
/* Gives whatever differs between the two states of a tool to every operation that has this tool number in a
 * settled project. After an error, which names the operation, the project is partly changed. */
gboolean tool_share_edit(Project *project, int number, const Operation *before, const Operation *after,
                         GError **error);
/* Types in the drill's type and point, which on auto would follow the next hole that it is used for. */
void tool_pin_down(Operation *operation);
/* Whether that tool can drill this operation's hole: its size, its material and its depth. */
gboolean tool_fits_hole(const Operation *tool, const Operation *operation);

extern const Choices length_series_choices;

/* Makes the drill a standard twist drill of its diameter, and names it so. */
gboolean tool_from_series(Operation *operation, LengthSeries series, GError **error);
