/* A file or pasted text that is to be imported, whatever it holds. The window and the command line both read
 * through this. */
#pragma once

#include "io/import/drawing-holes.h"
#include "io/library/tool-files.h"

typedef struct {
    char *path; /* NULL for pasted text */
    GBytes *content;
    FileFormat format;
    Table *table;     /* if it holds one */
    Drawing *drawing; /* likewise */
} Incoming;

/* With no content, the file is read. The result is reference-counted, as a job may outlast the one who asked
 * for it. */
Incoming *incoming_open(const char *path, GBytes *content, const char *sheet, Progress *progress,
                        GError **error);
Incoming *incoming_ref(Incoming *source);
void incoming_unref(Incoming *source);

/* Of a table by its columns, or of a drawing by its layers. With NULL for those, the usual ones are taken. */
HoleList *incoming_holes(const Incoming *source, const HoleColumn *columns, const gboolean *layers,
                         const HoleDefaults *defaults, Progress *progress, GError **error);
/* Of ForeignTool. The unit is as in HoleDefaults. */
GArray *incoming_tools(const Incoming *source, double length_unit, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Incoming, incoming_unref)
