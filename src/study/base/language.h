/* The language of messages, and names that are understood in both languages at once. */
#pragma once

#include <glib.h>
#include <glib/gi18n.h>

/* gettext has no portable way to be switched off on one thread, so its calls pass through these. */
const char *language_text(const char *english) G_GNUC_FORMAT(1);
const char *language_text_in(const char *context, const char *english) G_GNUC_FORMAT(2);
const char *language_plural(const char *one, const char *many, size_t count) G_GNUC_FORMAT(1)
    G_GNUC_FORMAT(2);

#undef _
#undef C_
#undef ngettext
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): gettext's own name for it. */
#define _(english) language_text(english)
#define C_(context, english) language_text_in(context, english)
#define ngettext(one, many, count) language_plural(one, many, count)

typedef struct {
    const char *label; /* in English */
    const char *other;
} OtherName;

/* Generated from the catalogue, and from the table of former labels. Each ends with NULLs. */
extern const OtherName russian_names[], former_names[];

/* Call first in main. The language is "en", "ru", or NULL for the system's. */
void language_start(const char *language);
/* Takes note of the locale's decimal sign. language_start does so, and so must whoever changes the locale. */
void language_read_locale(void);
/* While it is on, texts are English and numbers have a point on this thread, as output for programs must be
 * in every locale. */
void language_set_plain(gboolean on);
gboolean language_is_russian(void);
gboolean language_uses_decimal_comma(void);

/* A label in Russian, whatever the locale; the label itself if it has no translation. */
const char *language_russian(const char *english);
/* Whether an earlier release had this folded name for the label, in either language. */
gboolean language_was_called(const char *label, const char *folded);
/* The form in which typed names are compared: one letter case, single spaces, no ё. */
char *language_fold(const char *name);
/* A folder of this installation, such as "locale" or "help", wherever it was built or moved to. */
char *language_data_dir(const char *name);
