#include "study/base/language.h"

#include "config.h"
#include "study/base/platform.h"

#include <locale.h>
#include <string.h>

/* localeconv may not be called from two threads at once, so it is asked only at the start. */
static gboolean locale_has_comma;
static _Thread_local gboolean is_plain;
char *language_data_dir(const char *name)
{
    g_autofree char *program = platform_program_path();
    if (program != NULL) {
        g_autofree char *folder = g_path_get_dirname(program),
                        *build = g_canonicalize_filename(BUILD_DIR, NULL);
        g_autofree char *beside = g_build_filename(folder, "..", "share", name, NULL);
        if (g_file_test(beside, G_FILE_TEST_IS_DIR))
            return g_canonicalize_filename(beside, NULL);
        const char *within = g_path_skip_root(folder), *build_path = g_path_skip_root(build);
        if (within != NULL && g_str_has_prefix(within, build_path) &&
            G_IS_DIR_SEPARATOR(within[strlen(build_path)]))
            return g_build_filename(g_str_equal(name, "locale") ? BUILD_DIR "/po" : SOURCE_DIR "/help", NULL);
    }
    return g_build_filename(DATA_DIR, name, NULL);
}

const char *language_text(const char *english)
{
    return is_plain ? english : dgettext(GETTEXT_PACKAGE, english);
}

const char *language_text_in(const char *context, const char *english)
{
    return is_plain ? english : g_dpgettext2(NULL, context, english);
}

const char *language_plural(const char *one, const char *many, size_t count)
{
    return !is_plain ? dngettext(GETTEXT_PACKAGE, one, many, (unsigned long)count) : count == 1 ? one : many;
}

void language_read_locale(void)
{
    locale_has_comma = localeconv()->decimal_point[0] == ',';
}

void language_start(const char *language)
{
    (void)setlocale(LC_ALL, "");
    if (language != NULL) {
        g_setenv("LANGUAGE", language, TRUE);
        platform_allow_language();
    }
    language_read_locale();
    g_autofree char *catalogues = language_data_dir("locale");
    platform_bind_catalogue(GETTEXT_PACKAGE, catalogues);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

void language_set_plain(gboolean on)
{
    is_plain = on;
}

gboolean language_is_russian(void)
{
    /* Translators: the code of your language. */
    return g_str_equal(C_("language code", "en"), "ru");
}

gboolean language_uses_decimal_comma(void)
{
    return !is_plain && (locale_has_comma || language_is_russian());
}

const char *language_russian(const char *english)
{
    for (const OtherName *name = russian_names; name->label != NULL; name++)
        if (g_str_equal(name->label, english))
            return name->other;
    return english;
}

gboolean language_was_called(const char *label, const char *folded)
{
    for (const OtherName *name = former_names; name->label != NULL; name++) {
        g_autofree char *former = g_str_equal(name->label, label) ? language_fold(name->other) : NULL;
        if (g_strcmp0(former, folded) == 0)
            return TRUE;
    }
    return FALSE;
}

char *language_fold(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *composed = g_utf8_normalize(valid, -1, G_NORMALIZE_ALL_COMPOSE);
    GString *folded = g_string_new(NULL);
    gboolean gap = FALSE;
    for (const char *at = composed; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar letter = g_unichar_tolower(g_utf8_get_char(at));
        if (g_unichar_isspace(letter) || g_unichar_iszerowidth(letter)) {
            gap = folded->len > 0;
            continue;
        }
        if (gap)
            g_string_append_c(folded, ' ');
        gap = FALSE;
        g_string_append_unichar(folded, letter == U'ё' ? U'е' : letter);
    }
    return g_string_free(folded, FALSE);
}
