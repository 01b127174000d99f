/* Text on its way out: symbols as markup, and a user's words made harmless. */
#pragma once

#include "study/base/number.h"

typedef enum {
    AS_PLAIN,
    AS_MARKUP
} TextForm;

/* Our own notation, in which S_z has a subscript and x^[0.5] a power, as Pango markup or plain text. */
void text_append_notation(GString *out, const char *notation, TextForm form);
char *text_notation(const char *notation, TextForm form);

/* The start of any bytes, as one line of valid UTF-8 to quote in a message. */
Text text_excerpt(const char *text);
/* A user's text on one line, for TSV and terminals. */
char *text_one_line(const char *text);
/* Appends it to the text, which may be NULL, after a space. A NULL sentence adds nothing. */
void text_add_sentence(char **text, const char *sentence);
/* Zero-width spaces too, which come with text that is pasted from documents. */
gboolean text_is_space(gunichar letter);
/* Whether a spreadsheet would run this cell. An apostrophe before it keeps it text. */
gboolean text_looks_like_formula(const char *text);
/* A CSV cell of text: quoted as needed, and never a formula to a spreadsheet. */
void text_append_csv_cell(GString *out, const char *text);
