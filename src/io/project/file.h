/* Project files: indented UTF-8 XML, as data/sverlo.rng describes it. */
#pragma once

#include "study/base/progress.h"
#include "study/project/project.h"

enum {
    PROJECT_FORMAT_VERSION = 2,
    PROJECT_MEGABYTES_MOST = 32
};

/* What this release does not know is kept, and listed in *unknown as "drill.colour (line 5), <jig> (line 9)",
 * which stays NULL if there is none. */
Project *project_parse(GBytes *xml, char **unknown, Progress *progress, GError **error);
Project *project_load(const char *path, char **unknown, Progress *progress, GError **error);

GBytes *project_serialize(const Project *project, GError **error);
/* Atomic, as file_write is. */
gboolean project_save(const Project *project, const char *path, GError **error);

/* The RELAX NG schema of what project_serialize writes. */
char *project_schema(void);
