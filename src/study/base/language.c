#include "study/base/language.h"

#include "config.h"

#include <locale.h>

/* localeconv may not be called from two threads at once, so it is asked only at the start. */
static gboolean locale_has_comma;
static _Thread_local gboolean is_plain;
char *language_data_dir(const char *name)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    if (program != NULL) {
        g_autofree char *folder = g_path_get_dirname(program);
        if (g_str_has_prefix(program, BUILD_DIR "/"))
            return g_build_filename(g_str_equal(name, "locale") ? BUILD_DIR "/po" : SOURCE_DIR "/help", NULL);
        g_autofree char *beside = g_build_filename(folder, "..", "share", name, NULL);
        if (g_file_test(beside, G_FILE_TEST_IS_DIR))
            return g_canonicalize_filename(beside, NULL);
    }
    return g_build_filename(DATA_DIR, name, NULL);
}

/* gettext ignores LANGUAGE in the C locale, so a chosen language needs some other locale under it. Newer
 * glibc counts every name that begins with "C." as that locale. The last name here is the same data by its
 * path among the locales, and is there even on a system that has no others. */
static void leave_c_locale(void)
{
    const char *present = setlocale(LC_MESSAGES, NULL);
    if (!g_str_equal(present, "C") && !g_str_equal(present, "POSIX") && !g_str_has_prefix(present, "C."))
        return;
    static const char *const others[] = {"ru_RU.UTF-8", "en_US.UTF-8", "/C.utf8"};
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++) {
        if (setlocale(LC_MESSAGES, others[i]) != NULL) {
            /* GTK sets the locale again from the environment, where LC_ALL would undo this. */
            const char *all = g_getenv("LC_ALL");
            if (all != NULL && *all != '\0')
                g_setenv("LC_ALL", others[i], TRUE);
            g_setenv("LC_MESSAGES", others[i], TRUE);
            return;
        }
    }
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
        leave_c_locale();
    }
    language_read_locale();
    g_autofree char *catalogues = language_data_dir("locale");
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

void language_set_plain(gboolean on)
{
    static locale_t plain;
    if (plain == NULL)
        plain = newlocale(LC_ALL_MASK, "C", NULL);
    uselocale(on ? plain : LC_GLOBAL_LOCALE);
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
    for (const RussianName *name = russian_names; name->english != NULL; name++)
        if (g_str_equal(name->english, english))
            return name->russian;
    return english;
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
