/* The commands for a whole part. */
#pragma once

#include "cli/command.h"

extern const Command batch_command, gcode_command, library_command;

void warn_each(const GPtrArray *sentences);

/* The value of --units, which may be NULL, as mm in one unit; 0 for none. */
gboolean parse_units(const char *text, double *unit, GError **error);
/* Puts the file's name before the message. */
void prefix_file(const char *path, GError **error);
