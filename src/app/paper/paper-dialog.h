/* A paper's options beside its pages, with the actions paper.print and paper.export. */
#pragma once

#include "app/paper/output.h"

/* It edits the options in place, so they must live as long as the window. */
void paper_dialog_show(SverloWorkspace *workspace, PaperKind kind, PaperOptions *options);
