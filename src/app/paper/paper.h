/* Printing, and papers as PDF. */
#pragma once

#include "app/workspace.h"

/* Adds win.print, win.export-sheet, win.title-block, win.process-sheet, win.wall-chart, win.report,
 * win.handout and win.exercises. */
void paper_attach(SverloWorkspace *workspace);
