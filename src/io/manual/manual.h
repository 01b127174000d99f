/* The manual's Mallard pages as plain lists of passages, for a reader on a machine that has no help viewer.
 */
#pragma once

#include <glib.h>

typedef enum {
    PASSAGE_TITLE,
    PASSAGE_HEADING,
    PASSAGE_TEXT,
    PASSAGE_NOTE,
    PASSAGE_CODE,
    PASSAGE_FIGURE,
    PASSAGE_CELL,
} PassageKind;

typedef struct {
    PassageKind kind;
    char *markup; /* as GtkLabel takes it, with a page's id for a link's address; a figure's description */
    char *marker; /* the bullet or number before it; or NULL */
    char *path;   /* of a figure */
    int depth;    /* within lists */
    int column;   /* of a cell; cells in a run make one table, whose first row is its head */
} Passage;

/* The folder that has the pages in the present language, whether the program is installed or not. */
char *manual_folder(void);
/* Of Passage. */
GArray *manual_read(const char *folder, const char *page, GError **error);
