#include "app/drafts.h"

#include "io/project/file.h"
#include "study/base/files.h"
#include "study/base/language.h"

#include <glib/gstdio.h>

enum {
    DELAY_MS = 3000
};

struct Draft {
    SverloDocument *document;
    char *path, *origin;
    FileLock *lock;
    guint timer;
    gboolean warned;

    /* The writer owns these until it is joined. */
    GThread *writer;
    Project *copy;
    GError *error;
    GSource *finished; /* which the writer wakes as it ends, so that a failure is told at once */
};

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "sverlo", "drafts", NULL);
}

static char *lock_path(const char *path)
{
    return g_strconcat(path, ".lock", NULL);
}

static FileLock *take_lock(const char *path)
{
    g_autofree char *name = lock_path(path);
    return file_lock_take(name);
}

static void remove_files(const char *path)
{
    g_autofree char *lock = lock_path(path);
    g_unlink(path);
    g_unlink(lock);
}

static gboolean join_writer(Draft *draft)
{
    if (draft->writer == NULL)
        return TRUE;
    g_thread_join(g_steal_pointer(&draft->writer));
    g_clear_pointer(&draft->copy, project_free);
    g_source_destroy(draft->finished);
    g_clear_pointer(&draft->finished, g_source_unref);
    g_autoptr(GError) error = g_steal_pointer(&draft->error);
    if (error != NULL && !draft->warned) {
        g_autofree char *text = g_strdup_printf(_("No draft is being kept. %s"), error->message);
        document_notify(draft->document, text);
    }
    draft->warned = error != NULL;
    return error == NULL;
}

static void discard(Draft *draft)
{
    g_clear_handle_id(&draft->timer, g_source_remove);
    join_writer(draft);
    if (draft->lock != NULL) {
        remove_files(draft->path);
        g_clear_pointer(&draft->lock, file_lock_release);
    }
}

static gpointer write_copy(gpointer data)
{
    Draft *draft = data;
    project_save(draft->copy, draft->path, &draft->error);
    g_source_attach(draft->finished, NULL);
    return NULL;
}

static gboolean on_finished(gpointer draft)
{
    join_writer(draft);
    return G_SOURCE_REMOVE;
}

static void start_writing(Draft *draft)
{
    join_writer(draft);
    if (draft->lock == NULL) {
        g_autofree char *folder = drafts_folder();
        g_mkdir_with_parents(folder, 0700);
        draft->lock = take_lock(draft->path);
    }
    /* Without its origin a draft is still offered, as untitled work. */
    const char *origin = draft->origin != NULL ? draft->origin : "";
    if (draft->lock != NULL && !file_lock_note(draft->lock, origin))
        g_debug("The origin of %s was not noted", draft->path);
    draft->copy = project_copy(document_project(draft->document));
    draft->finished = g_idle_source_new();
    g_source_set_callback(draft->finished, on_finished, draft, NULL);
    draft->writer = g_thread_new("draft", write_copy, draft);
}

static void on_timer(gpointer data)
{
    Draft *draft = data;
    draft->timer = 0;
    start_writing(draft);
}

/* Further edits do not put the timer back, or steady work would never be written. */
static void on_changed(Draft *draft)
{
    if (!document_is_modified(draft->document))
        discard(draft);
    else if (draft->timer == 0)
        draft->timer = g_timeout_add_once(DELAY_MS, on_timer, draft);
}

Draft *draft_new(SverloDocument *document)
{
    g_autofree char *folder = drafts_folder();
    g_autofree char *id = g_uuid_string_random();
    Draft *draft = g_new(Draft, 1);
    *draft = (Draft){g_object_ref(document), g_strdup_printf("%s/%s.sverlo", folder, id)};
    g_signal_connect_swapped(document, "changed", G_CALLBACK(on_changed), draft);
    return draft;
}

void draft_set_origin(Draft *draft, const char *path)
{
    g_free(draft->origin);
    draft->origin = g_strdup(path);
}

gboolean draft_flush(Draft *draft)
{
    start_writing(draft);
    return join_writer(draft);
}

void draft_free(Draft *draft)
{
    draft->warned = TRUE;
    discard(draft);
    g_signal_handlers_disconnect_by_data(draft->document, draft);
    g_object_unref(draft->document);
    g_free(draft->path);
    g_free(draft->origin);
    g_free(draft);
}

static void orphan_free(Orphan *orphan)
{
    file_lock_release(orphan->lock);
    g_free(orphan->path);
    g_free(orphan->origin);
    g_free(orphan);
}

GPtrArray *drafts_claim_orphans(void)
{
    GPtrArray *orphans = g_ptr_array_new_with_free_func((GDestroyNotify)orphan_free);
    g_autofree char *folder = drafts_folder();
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        FileLock *lock = file_has_suffix(name, ".sverlo") ? take_lock(path) : NULL;
        if (lock == NULL)
            continue;
        g_autofree char *note = lock_path(path);
        g_autofree char *origin = NULL;
        const gboolean named = g_file_get_contents(note, &origin, NULL, NULL) && g_path_is_absolute(origin);
        const Orphan orphan = {g_steal_pointer(&path), named ? g_steal_pointer(&origin) : NULL, lock};
        g_ptr_array_add(orphans, g_memdup2(&orphan, sizeof orphan));
    }
    return orphans;
}

void orphan_remove(const Orphan *orphan)
{
    remove_files(orphan->path);
}
