/* Teaching: presentation mode, the slides of a lesson, and the lessons that are shipped. */
#pragma once

#include "app/workspace.h"

/* Adds win.present, win.add-slide, win.slides and win.lessons. */
void teach_attach(SverloWorkspace *workspace);

/* Shows a copy of the lesson's slides from this one on, so that nothing done in class changes them. */
void presentation_show(SverloWorkspace *workspace, const Project *lesson, guint first);
void slides_dialog_show(SverloWorkspace *workspace);
void lessons_show(SverloWorkspace *workspace);
