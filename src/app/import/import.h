/* Importing: one dialog previews whatever is opened, dropped or pasted, and is no project. */
#pragma once

#include "app/workspace.h"

/* Adds win.import-holes, win.import-path, and win.import and win.paste, whose target says what is expected:
 * "holes", "tools", "measurements" or "log". */
void import_attach(SverloWorkspace *workspace);
