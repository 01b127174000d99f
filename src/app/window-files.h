/* Bringing projects into windows. A window is reused only if nothing was done in it, so nothing is lost. */
#pragma once

#include "app/window.h"

/* A file that is open already is brought to the front. */
void window_open(SverloWindow *self, const char *path);
void window_open_file(SverloWindow *self, GFile *file);
/* Takes a project that is in no file, such as a lesson, and gives the window that shows it. */
SverloWindow *window_adopt(SverloWindow *self, Project *project, const char *name);
/* The session is about to end: what is being typed is taken, and the draft is written at once. */
void window_prepare_for_logout(SverloWindow *self);
/* Asks whether to take up the drafts that a crash left, if there are any. */
void window_offer_drafts(SverloWindow *self);
