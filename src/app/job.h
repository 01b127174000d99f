/* Long work, off the main thread. If it lasts, its progress and a Cancel button appear on the owner's stage.
 */
#pragma once

#include "study/base/progress.h"

#include <gtk/gtk.h>

typedef struct {
    const char *title;   /* untranslated: "Opening…" */
    const char *failure; /* untranslated: the heading over its error */
    /* On another thread: it may touch only the data, which should hold a copy of the project, and its result.
     */
    gboolean (*work)(gpointer data, Progress *progress, GError **error);
    /* On the main thread, unless it was cancelled or the owner has left its window. */
    void (*done)(GtkWidget *owner, gpointer data);
    void (*failed)(GtkWidget *owner, const GError *error); /* NULL shows the error in a dialog */
    GDestroyNotify free_data;
    gboolean parallel; /* a new one leaves the earlier ones running */
} JobKind;

/* Takes the data. A job of the same kind that still runs for this owner is cancelled. The user may go on
 * editing meanwhile, so see that the project is still the same before you replace it. */
void job_run(GtkWidget *owner, const JobKind *kind, gpointer data);
void job_cancel(GtkWidget *owner, const JobKind *kind);
gboolean jobs_are_running(void);
