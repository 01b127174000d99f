/* Printing, and papers as PDF. */
#pragma once

#include "app/workspace.h"

/* Adds win.print, win.export-sheet, win.title-block, win.process-sheet, win.wall-chart, win.report,
 * win.handout and win.exercises; and win.study-paper, for the form or the report of the study with its
 * target's index. */
void paper_attach(SverloWorkspace *workspace);
