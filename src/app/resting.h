/* Slow work that follows the document. A drag changes the project at every frame, so the work waits until
 * the changes rest, and runs only while its widget is on screen. */
#pragma once

#include "app/document.h"
#include "app/job.h"

/* The job's data is this many bytes of zeros, whose first member is "Project *project": a copy of it. */
void job_follow(SverloDocument *document, GtkWidget *widget, const JobKind *kind, size_t size);
