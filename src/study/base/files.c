#include "study/base/files.h"

#include "study/base/error.h"
#include "study/base/language.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

enum {
    LINKS_MOST = 40,
    RESTORED_MEGABYTES_MOST = 64
};

/* Reads to the end or to just past the limit: a pipe or a device does not tell its size. */
static gboolean read_up_to(FILE *file, GByteArray *content, gsize limit)
{
    guint8 block[1 << 16];
    while (content->len <= limit && !feof(file) && !ferror(file))
        g_byte_array_append(content, block, (guint)fread(block, 1, sizeof block, file));
    return !ferror(file);
}

GBytes *file_read(const char *path, gsize megabytes_most, GError **error)
{
    const gsize limit = megabytes_most << 20;
    g_autofree char *name = g_filename_display_name(path);
    GStatBuf status;

    const gboolean is_folder = g_file_test(path, G_FILE_TEST_IS_DIR);
    FILE *file = is_folder ? NULL : g_fopen(path, "rb");
    const gboolean opened = file != NULL && g_stat(path, &status) == 0;
    const gboolean too_large = opened && (gsize)status.st_size > limit;
    g_autoptr(GByteArray) content = g_byte_array_sized_new(opened && !too_large ? (guint)status.st_size : 0);
    const gboolean done = opened && (too_large || read_up_to(file, content, limit));
    const int cause = is_folder ? EISDIR : errno;
    if (file != NULL)
        (void)fclose(file);

    if (!done)
        g_set_error(error, G_IO_ERROR, (int)g_io_error_from_errno(cause), _("Cannot read “%s”: %s."), name,
                    g_strerror(cause));
    else if (too_large || content->len > limit)
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT, _("“%s” is over the limit of %u MB."), name,
                    (guint)megabytes_most);
    else
        return g_byte_array_free_to_bytes(g_steal_pointer(&content));
    return NULL;
}

/* Through the local file system alone, so that no desktop service is started. */
static GFile *local_file(const char *path)
{
    return g_vfs_get_file_for_path(g_vfs_get_local(), path);
}

GFile *file_follow_links(const char *path)
{
    GFile *file = local_file(path);
    for (int links = 0; links < LINKS_MOST; links++) {
        g_autoptr(GFileInfo) info = g_file_query_info(file, G_FILE_ATTRIBUTE_STANDARD_SYMLINK_TARGET,
                                                      G_FILE_QUERY_INFO_NOFOLLOW_SYMLINKS, NULL, NULL);
        const char *target =
            info != NULL
                ? g_file_info_get_attribute_byte_string(info, G_FILE_ATTRIBUTE_STANDARD_SYMLINK_TARGET)
                : NULL;
        g_autoptr(GFile) folder = g_file_get_parent(file);
        g_autoptr(GFile) next = target != NULL ? g_file_resolve_relative_path(folder, target) : NULL;
        if (next == NULL)
            break;
        g_set_object(&file, next);
    }
    return file;
}

/* Takes the stream. Closing it puts the new file in the old one's place even after a failed write, as
 * g_file_replace_contents does on a full disk. Only a cancelled close does not. */
static gboolean fill(GFileOutputStream *opened, gconstpointer data, gsize size, GError **error)
{
    g_autoptr(GOutputStream) stream = G_OUTPUT_STREAM(opened);
    if (stream == NULL)
        return FALSE;
    if (size == 0 || g_output_stream_write_all(stream, data, size, NULL, NULL, error))
        return g_output_stream_close(stream, NULL, error);
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    g_cancellable_cancel(cancelled);
    g_output_stream_close(stream, cancelled, NULL);
    return FALSE;
}

static gboolean replace(GFile *file, gconstpointer data, gsize size, GError **error)
{
    return fill(g_file_replace(file, NULL, FALSE, G_FILE_CREATE_NONE, NULL, error), data, size, error);
}

/* Where GIO had to write over the file, a failure has spoilt it, and its old content is put back. */
static gboolean replace_or_restore(GFile *file, gconstpointer data, gsize size, GError **error)
{
    const gboolean existed = g_file_query_exists(file, NULL);
    g_autoptr(GBytes) old = existed ? file_read(g_file_peek_path(file), RESTORED_MEGABYTES_MOST, NULL) : NULL;
    if (replace(file, data, size, error))
        return TRUE;
    g_autoptr(GBytes) left =
        old != NULL ? file_read(g_file_peek_path(file), RESTORED_MEGABYTES_MOST, NULL) : NULL;
    if (!existed)
        g_file_delete(file, NULL, NULL);
    else if (left != NULL && !g_bytes_equal(old, left))
        replace(file, g_bytes_get_data(old, NULL), g_bytes_get_size(old), NULL);
    return FALSE;
}

gboolean file_write(const char *path, gconstpointer data, gsize size, GError **error)
{
    /* A device or a pipe is only written to. */
    const gboolean special =
        g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR);
    /* GIO writes through a symbolic link in place, so the file that it leads to is replaced instead. */
    g_autoptr(GFile) file = special ? local_file(path) : file_follow_links(path);
    g_autoptr(GError) failure = NULL;
    if (special ? fill(g_file_append_to(file, G_FILE_CREATE_NONE, NULL, &failure), data, size, &failure)
                : replace_or_restore(file, data, size, &failure))
        return TRUE;

    /* GIO's message ends with the system's own words. */
    const char *colon = g_strrstr(failure->message, ": "),
               *cause = colon != NULL ? colon + 2 : failure->message;
    g_autofree char *name = g_filename_display_name(path);
    return refuse(error, SVERLO_ERROR_WRITE, _("Cannot write “%s”: %s."), name,
                  g_file_test(path, G_FILE_TEST_IS_DIR) ? g_strerror(EISDIR) : cause);
}

static char *identity_of(const char *path)
{
    g_autoptr(GFile) file = local_file(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, G_FILE_ATTRIBUTE_ID_FILE, G_FILE_QUERY_INFO_NONE, NULL, NULL);
    return info != NULL ? g_strdup(g_file_info_get_attribute_string(info, G_FILE_ATTRIBUTE_ID_FILE)) : NULL;
}

gboolean file_is_same(const char *path, const char *other)
{
    g_autofree char *first = identity_of(path), *second = identity_of(other);
    return first != NULL && g_strcmp0(first, second) == 0;
}

gboolean file_write_bytes(const char *path, GBytes *bytes, GError **error)
{
    return file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}

gboolean file_has_suffix(const char *path, const char *suffix)
{
    const size_t length = strlen(path), tail = strlen(suffix);
    return length >= tail && g_ascii_strcasecmp(path + length - tail, suffix) == 0;
}
