#include "app/resting.h"

enum {
    REST_MS = 80
};

typedef struct {
    SverloDocument *document;
    GtkWidget *widget;
    const JobKind *kind;
    size_t size;
    guint timer;
} Waiting;

static gboolean start(gpointer data)
{
    Waiting *waiting = data;
    Project **job = g_malloc0(waiting->size);
    *job = project_copy(document_project(waiting->document));
    job_run(waiting->widget, waiting->kind, job);
    waiting->timer = 0;
    return G_SOURCE_REMOVE;
}

static void stop_waiting(Waiting *waiting)
{
    g_clear_handle_id(&waiting->timer, g_source_remove);
}

static void wait_again(GtkWidget *widget, SverloDocument *document)
{
    Waiting *waiting = g_object_get_data(G_OBJECT(widget), "waiting");
    stop_waiting(waiting);
    if (gtk_widget_get_mapped(widget))
        waiting->timer = g_timeout_add(REST_MS, start, waiting);
}

void job_follow(SverloDocument *document, GtkWidget *widget, const JobKind *kind, size_t size)
{
    Waiting *waiting = g_new(Waiting, 1);
    *waiting = (Waiting){document, widget, kind, size};
    g_object_set_data_full(G_OBJECT(widget), "waiting", waiting, g_free);
    g_signal_connect_swapped(widget, "unmap", G_CALLBACK(stop_waiting), waiting);
    g_signal_connect_after(widget, "map", G_CALLBACK(wait_again), document);
    document_follow(document, widget, wait_again);
}
