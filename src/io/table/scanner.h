/* Splits text into rows and cells, by RFC 4180 with any line ends and any separator. Where that is a space,
 * several are one, and a unit in brackets stays with its heading. */
#pragma once

#include <glib.h>

typedef struct {
    const char *at, *end;
    char separator;
    gboolean plain; /* a quotation mark is a letter like any other */

    /* The row that was read last. */
    guint number; /* from 1, empty rows included */
    guint width;  /* its cells, empty ones included */
    guint extent; /* up to the last that is filled */
    guint filled;
    gboolean quoted; /* its first cell */
    gboolean spaced; /* a space follows its first separator */
    GString *text;   /* the cells, each ended by a NUL */
    GArray *starts;  /* of guint: where each begins in the text */
    GError *error;   /* why the scan stopped early */
} Scanner;

Scanner scanner_start(GBytes *text, char separator);
void scanner_clear(Scanner *scanner);
/* Reads the next row that is not empty. FALSE at the end, or with scanner->error set. */
gboolean scanner_next(Scanner *scanner);
const char *scanner_cell(const Scanner *scanner, guint index); /* "" past the row's end */

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Scanner, scanner_clear)
