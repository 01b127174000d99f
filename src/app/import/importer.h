/* The state of the import dialog, and the widgets that show it. */
#pragma once

#include "app/workspace.h"
#include "io/import/incoming.h"

typedef enum {
    AS_HOLES,
    AS_MEASUREMENTS,
    AS_LOG,
    AS_TOOLS
} ImportAs;

/* What the user gives beside the file. */
typedef struct {
    const char *unknown;
    ImportAs as;
    int units;               /* 0 for mm and 1 for inches; or BLANK_INDEX */
    int material;            /* a MaterialId, or BLANK_INDEX */
    double depth, thickness; /* mm; or NAN */
    YesNo join, replace;
} ImportOptions;

/* One reading of the file. A job fills it in on another thread. */
typedef struct {
    Incoming *file;
    ImportOptions options;
    Project *project;    /* as it was when the reading began */
    HoleColumn *columns; /* a table's meanings */
    gboolean *ticks;     /* for each layer of a drawing */

    HoleList *holes;
    Project *picture; /* of a drawing; there may be one although its holes were refused */
    GArray *tools;    /* of ForeignTool */
    Study study;
    char *remarks;
    GError *refusal;
} ImportReading;

typedef struct Importer {
    GtkWidget *content, *accept;
    GtkWidget *preview; /* of the file */
    GtkBox *panel;      /* of its options */
    AdwBin *view;
    GtkLabel *summary, *error, *notes;

    Incoming *file;
    ImportOptions options;
    HoleColumn *columns;
    gboolean *ticks;        /* for each layer, or each tool */
    ImportReading *reading; /* NULL until the file has been read as it is set now */

    /* For the widgets to call. */
    void (*read_again)(struct Importer *self);
    void (*read_otherwise)(struct Importer *self); /* as another kind of table */
    void (*turn_to_sheet)(struct Importer *self, guint sheet);
} Importer;

static inline Importer *importer_of(GtkWidget *content)
{
    return g_object_get_data(G_OBJECT(content), "importer");
}

ImportReading *reading_new(const Importer *importer);
/* A file that is refused is no failure: the reading then has a refusal. */
gboolean reading_work(gpointer reading, Progress *progress, GError **error);
/* Changes the project or the library, and tells the user. */
gboolean reading_accept(const Importer *importer, GError **error);
void reading_free(gpointer reading);

ImportOptions import_options_new(ImportAs as);
void import_options_fill(Importer *importer);

/* The table's headings, each with a list of what it may be read as, and then its first rows. */
GtkWidget *table_preview_new(Importer *importer);
void table_preview_show(GtkWidget *preview, const ImportReading *reading);
/* A line for each entry of a tool library, with a tick. */
GtkWidget *tools_preview_new(Importer *importer, const GArray *tools);
/* A check button that keeps *tick, and then calls this, if it is given. */
GtkWidget *tick_new(Importer *importer, const char *label, gboolean *tick, void (*changed)(Importer *self));
