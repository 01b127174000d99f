/* Drafts: a copy of unsaved work, written three seconds after an edit, to be offered after a crash.
 * Each is a project file and a lock file that names its origin. A lock that nobody holds marks an orphan. */
#pragma once

#include "app/document.h"
#include "study/base/platform.h"

typedef struct Draft Draft;

/* It follows the document, and is on disk only while that is modified. */
Draft *draft_new(SverloDocument *document);
/* The file that the document came from, or NULL. */
void draft_set_origin(Draft *draft, const char *path);
/* Writes it now, and waits. FALSE if that failed. */
gboolean draft_flush(Draft *draft);
/* Removes it from the disk too. */
void draft_free(Draft *draft);

typedef struct {
    char *path;   /* of its project file */
    char *origin; /* or NULL */
    FileLock *lock;
} Orphan;

/* Of Orphan. Their locks are held until the array is freed, so that no other run offers them too. */
GPtrArray *drafts_claim_orphans(void);
void orphan_remove(const Orphan *orphan);
