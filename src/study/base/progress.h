/* How long work tells how far it is, and learns that it should stop. It may be NULL. */
#pragma once

#include <gio/gio.h>

typedef struct {
    GCancellable *cancellable;
    int per_mille; /* read and written atomically, from any thread */
} Progress;

/* FALSE, with G_IO_ERROR_CANCELLED, if the work should stop. */
static inline gboolean progress_report(Progress *progress, double done, double total, GError **error)
{
    if (progress == NULL)
        return TRUE;
    g_atomic_int_set(&progress->per_mille, total > 0 ? (int)(1000 * done / total) : 0);
    return !g_cancellable_set_error_if_cancelled(progress->cancellable, error);
}
