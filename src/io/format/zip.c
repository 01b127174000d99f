#include "io/format/zip.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

enum {
    FILES_MOST = 20000
};

typedef struct archive Archive;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_free)

struct ZipFile {
    Archive *archive;
    Progress *progress;
    gint64 size, done;
};

gboolean zip_is(GBytes *content)
{
    size_t size;
    const char *data = g_bytes_get_data(content, &size);
    return size >= 4 && (memcmp(data, "PK\3\4", 4) == 0 || memcmp(data, "PK\5\6", 4) == 0);
}

static gboolean refuse_damaged(GError **error)
{
    return refuse(error, SVERLO_ERROR_FORMAT,
                  _("The archive is incomplete or damaged. Save or copy it again."));
}

/* It is read by the directory at its end, which has the sizes, and which a cut-off file lacks. */
static Archive *open_archive(GBytes *content, GError **error)
{
    g_autoptr(Archive) archive = archive_read_new();
    archive_read_support_format_zip_seekable(archive);
    if (archive_read_open_memory(archive, g_bytes_get_data(content, NULL), g_bytes_get_size(content)) ==
        ARCHIVE_OK)
        return g_steal_pointer(&archive);
    refuse_damaged(error);
    return NULL;
}

/* A name that the locale cannot spell is only a warning. */
static gboolean next_entry(Archive *archive, struct archive_entry **entry, gboolean *damaged)
{
    const int status = archive_read_next_header(archive, entry);
    *damaged = status < ARCHIVE_WARN;
    return status == ARCHIVE_OK || status == ARCHIVE_WARN;
}

static const char *entry_name(struct archive_entry *entry)
{
    const char *name = archive_entry_pathname(entry);
    return name != NULL ? name : "";
}

static gboolean list_names(Archive *archive, GStrvBuilder *names, GError **error)
{
    struct archive_entry *entry;
    gboolean damaged;
    double total = 0;
    for (int count = 1; next_entry(archive, &entry, &damaged); count++) {
        total += (double)MAX(archive_entry_size(entry), 0);
        if (total > (double)(ZIP_MEGABYTES_MOST << 20) || count > FILES_MOST)
            return refuse(error, SVERLO_ERROR_LIMIT,
                          _("Unpacked, the file would be over the limit of %d MB."), ZIP_MEGABYTES_MOST);
        if (archive_entry_is_encrypted(entry))
            return refuse(error, SVERLO_ERROR_FORMAT, _("The file has a password. Save a copy without one."));
        g_strv_builder_add(names, entry_name(entry));
    }
    return !damaged || refuse_damaged(error);
}

GStrv zip_list(GBytes *content, GError **error)
{
    g_autoptr(Archive) archive = open_archive(content, error);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    return archive != NULL && list_names(archive, names, error) ? g_strv_builder_end(names) : NULL;
}

ZipFile *zip_open(GBytes *content, const char *name, Progress *progress, GError **error)
{
    g_autoptr(Archive) archive = open_archive(content, error);
    if (archive == NULL)
        return NULL;
    struct archive_entry *entry;
    gboolean damaged;
    while (next_entry(archive, &entry, &damaged))
        if (g_ascii_strcasecmp(entry_name(entry), name) == 0)
            return g_memdup2(&(ZipFile){g_steal_pointer(&archive), progress, archive_entry_size(entry)},
                             sizeof(ZipFile));
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT, _("The file is damaged: it lacks its part “%s”."),
                text_excerpt(name).text);
    return NULL;
}

gssize zip_read(ZipFile *file, void *buffer, size_t size, GError **error)
{
    const gssize count = archive_read_data(file->archive, buffer, size);
    file->done += count;
    /* One that outgrows its stated size would get past the limit. */
    if (count < 0 || file->done > file->size) {
        refuse_damaged(error);
        return -1;
    }
    return progress_report(file->progress, (double)file->done, (double)file->size, error) ? count : -1;
}

void zip_close(ZipFile *file)
{
    archive_free(file->archive);
    g_free(file);
}

GBytes *zip_extract(GBytes *content, const char *name, GError **error)
{
    g_autoptr(ZipFile) file = zip_open(content, name, NULL, error);
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    guint8 block[1 << 14];
    gssize count = -1;
    while (file != NULL && (count = zip_read(file, block, sizeof block, error)) > 0)
        g_byte_array_append(bytes, block, (guint)count);
    return count == 0 ? g_byte_array_free_to_bytes(g_steal_pointer(&bytes)) : NULL;
}

static la_ssize_t collect(Archive *archive, void *bytes, const void *data, size_t size)
{
    g_byte_array_append(bytes, data, (guint)size);
    return (la_ssize_t)size;
}

static gboolean pack_member(Archive *archive, const ZipMember *member)
{
    const size_t size = strlen(member->text);
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, member->name);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)size);
    const gboolean packed = archive_write_header(archive, entry) == ARCHIVE_OK &&
                            archive_write_data(archive, member->text, size) == (la_ssize_t)size;
    archive_entry_free(entry);
    return packed;
}

GBytes *zip_pack(const ZipMember *members, size_t count, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_autoptr(Archive) archive = archive_write_new();
    archive_write_set_format_zip(archive);
    archive_write_set_bytes_in_last_block(archive, 1);
    gboolean packed = archive_write_open(archive, bytes, NULL, collect, NULL) == ARCHIVE_OK;
    for (size_t i = 0; i < count && packed; i++)
        packed = pack_member(archive, &members[i]);
    if (packed && archive_write_close(archive) == ARCHIVE_OK)
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_WRITE, _("The archive could not be packed: %s."),
                archive_error_string(archive));
    return NULL;
}
