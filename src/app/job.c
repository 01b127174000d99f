#include "app/job.h"

#include "app/dialogs.h"
#include "study/base/language.h"

enum {
    PATIENCE_MS = 250
};

typedef struct {
    const JobKind *kind;
    gpointer data;
    GtkWidget *owner, *bar; /* weak */
    Progress progress;
    guint timer;
} Job;

static GSList *running;

static void show_bar(Job *job, GtkOverlay *stage)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "job.ui");
    g_set_weak_pointer(&job->bar, GTK_WIDGET(gtk_builder_get_object(builder, "bar")));
    gtk_progress_bar_set_text(GTK_PROGRESS_BAR(job->bar), _(job->kind->title));
    g_signal_connect_object(gtk_builder_get_object(builder, "cancel"), "clicked",
                            G_CALLBACK(g_cancellable_cancel), job->progress.cancellable, G_CONNECT_SWAPPED);
    gtk_overlay_add_overlay(stage, gtk_widget_get_parent(job->bar));
}

static void hide_bar(Job *job)
{
    GtkWidget *box = job->bar != NULL ? gtk_widget_get_parent(job->bar) : NULL;
    g_clear_weak_pointer(&job->bar);
    if (box != NULL && gtk_widget_get_parent(box) != NULL)
        gtk_overlay_remove_overlay(GTK_OVERLAY(gtk_widget_get_parent(box)), box);
}

static gboolean is_wanted(const Job *job)
{
    GtkRoot *root = job->owner != NULL ? gtk_widget_get_root(job->owner) : NULL;
    return root != NULL && gtk_widget_get_visible(GTK_WIDGET(root)) &&
           !g_cancellable_is_cancelled(job->progress.cancellable);
}

static gboolean tick(gpointer data)
{
    Job *job = data;
    if (!is_wanted(job)) {
        g_cancellable_cancel(job->progress.cancellable);
        hide_bar(job);
        return G_SOURCE_CONTINUE;
    }
    if (job->bar == NULL && stage_of(job->owner) != NULL)
        show_bar(job, stage_of(job->owner));
    if (job->bar != NULL)
        gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(job->bar),
                                      g_atomic_int_get(&job->progress.per_mille) / 1000.0);
    return G_SOURCE_CONTINUE;
}

static void work(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    GError *error = NULL;
    if (job->kind->work(job->data, &job->progress, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void finish(GObject *source, GAsyncResult *result, gpointer data)
{
    Job *job = data;
    g_autoptr(GError) error = NULL;
    running = g_slist_remove(running, job);
    g_source_remove(job->timer);
    hide_bar(job);

    const gboolean succeeded = g_task_propagate_boolean(G_TASK(result), &error);
    if (is_wanted(job)) {
        if (succeeded)
            job->kind->done(job->owner, job->data);
        else if (job->kind->failed != NULL)
            job->kind->failed(job->owner, error);
        else
            dialog_show_error(job->owner, _(job->kind->failure), error);
    }
    if (job->kind->free_data != NULL)
        job->kind->free_data(job->data);
    g_clear_weak_pointer(&job->owner);
    g_object_unref(job->progress.cancellable);
    g_free(job);
}

void job_cancel(GtkWidget *owner, const JobKind *kind)
{
    for (const GSList *link = running; link != NULL; link = link->next) {
        const Job *job = link->data;
        if (job->owner == owner && job->kind == kind)
            g_cancellable_cancel(job->progress.cancellable);
    }
}

void job_run(GtkWidget *owner, const JobKind *kind, gpointer data)
{
    if (!kind->parallel)
        job_cancel(owner, kind);
    Job *job = g_new(Job, 1);
    *job =
        (Job){kind, data, .progress = {g_cancellable_new()}, .timer = g_timeout_add(PATIENCE_MS, tick, job)};
    g_set_weak_pointer(&job->owner, owner);
    running = g_slist_prepend(running, job);

    g_autoptr(GTask) task = g_task_new(NULL, NULL, finish, job);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, work);
}

gboolean jobs_are_running(void)
{
    return running != NULL;
}
