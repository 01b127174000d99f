/* ZIP archives in memory, as workbooks and some tool libraries are packed. */
#pragma once

#include "study/base/progress.h"

enum {
    ZIP_MEGABYTES_MOST = 200 /* unpacked */
};

gboolean zip_is(GBytes *content);
/* The names of its files. It refuses an archive that is cut off, or that would unpack past the limit. */
GStrv zip_list(GBytes *content, GError **error);

/* One file, unpacked as it is read. */
typedef struct ZipFile ZipFile;

/* The archive must have passed zip_list. The name may be in any letter case. */
ZipFile *zip_open(GBytes *content, const char *name, Progress *progress, GError **error);
/* The count of bytes that were read: 0 at the end, and −1 with an error. */
gssize zip_read(ZipFile *file, void *buffer, size_t size, GError **error);
void zip_close(ZipFile *file);
GBytes *zip_extract(GBytes *content, const char *name, GError **error);

typedef struct {
    const char *name, *text;
} ZipMember;

GBytes *zip_pack(const ZipMember *members, size_t count, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ZipFile, zip_close)
