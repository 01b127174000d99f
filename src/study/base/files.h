/* Whole files in and out, with errors that name the file and the cause. */
#pragma once

#include <gio/gio.h>

/* Refuses a file over the limit without reading it. */
GBytes *file_read(const char *path, gsize megabytes_most, GError **error);
/* A failure leaves the old file whole. A link is followed, and the file keeps its mode, owner and group. The
 * write is atomic, unless the file has hard links, or its folder or its owner forbids a new one in its place:
 * then it is written over. */
gboolean file_write(const char *path, gconstpointer data, gsize size, GError **error);
gboolean file_write_bytes(const char *path, GBytes *bytes, GError **error);
/* The file that the path leads to, which need not exist. */
GFile *file_follow_links(const char *path);
/* Whether both exist and are one file, by any links. */
gboolean file_is_same(const char *path, const char *other);
gboolean file_has_suffix(const char *path, const char *suffix); /* in any letter case */
