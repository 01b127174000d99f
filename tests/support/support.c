#include "system.h"

#include "study/base/language.h"
#include "study/base/platform.h"

#include <glib/gstdio.h>
#include <stdlib.h>

static char *scratch;

/* NOLINTNEXTLINE(misc-no-recursion) */
static void remove_tree(const char *path)
{
    GDir *entries = g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        remove_tree(inner);
    }
    g_clear_pointer(&entries, g_dir_close);
    g_remove(path);
}

static void remove_scratch(void)
{
    remove_tree(scratch);
}

void support_init(int *argc, char ***argv)
{
    g_strfreev(platform_start(*argv));
    scratch = system_make_scratch();
    g_assert_nonnull(scratch);
    g_assert_cmpint(atexit(remove_scratch), ==, 0);

    g_setenv("XDG_CONFIG_HOME", scratch_path("config"), TRUE);
    g_setenv("XDG_DATA_HOME", scratch_path("data"), TRUE);
    g_setenv("XDG_STATE_HOME", scratch_path("state"), TRUE);
    g_setenv("LOCPATH", BUILD_DIR "/tests/locales", TRUE);
    g_setenv("LC_ALL", "C", TRUE);
    g_setenv("G_DEBUG", "fatal-warnings", TRUE); /* for the programs that a test runs */
    g_unsetenv("LANGUAGE");
    g_test_init(argc, argv, NULL);
    language_start(NULL);
}

const char *scratch_path(const char *name)
{
    g_autofree char *path = g_build_filename(scratch, name, NULL);
    return text_intern(path);
}

const char *scratch_file(const char *name, const char *content)
{
    g_assert_true(g_file_set_contents(scratch_path(name), content, -1, NULL));
    return scratch_path(name);
}

const char *scratch_large_file(const char *name, const char *content, goffset size)
{
    g_autoptr(GFile) file = g_file_new_for_path(scratch_file(name, content));
    g_autoptr(GFileIOStream) stream = g_file_open_readwrite(file, NULL, NULL);
    g_assert_true(g_seekable_truncate(G_SEEKABLE(stream), size, NULL, NULL));
    return scratch_path(name);
}

const char *source_path(const char *relative)
{
    g_autofree char *path = g_build_filename(SOURCE_DIR, relative, NULL);
    return text_intern(path);
}

char *read_text(const char *path)
{
    char *text = NULL;
    g_autoptr(GError) error = NULL;
    g_file_get_contents(path, &text, NULL, &error);
    g_assert_no_error(error);
    return text;
}

typedef struct {
    Locale locale;
    gboolean own; /* it is sverlo-cli, and the line has only its arguments */
    int megabytes, seconds;
} Launch;

G_GNUC_PRINTF(2, 0) static Run run_line(Launch launch, const char *format, va_list arguments)
{
    g_autofree char *rest = g_strdup_vprintf(format, arguments), *line = g_strconcat("program ", rest, NULL);
    g_auto(GStrv) environment =
        g_environ_setenv(g_get_environ(), "LC_ALL", launch.locale == IN_RUSSIAN ? "ru_RU.UTF-8" : "C", TRUE);
    g_auto(GStrv) words = NULL;
    g_assert_true(g_shell_parse_argv(line, NULL, &words, NULL));
    return launch.own ? system_run_cli(scratch, words + 1, environment, launch.megabytes, launch.seconds)
                      : system_run_program(scratch, words + 1, environment);
}

Run run_cli(Locale locale, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Run run = run_line((Launch){locale, TRUE}, format, arguments);
    va_end(arguments);
    return run;
}

Run run_cli_capped(int megabytes, int seconds, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Run run = run_line((Launch){IN_C, TRUE, megabytes, seconds}, format, arguments);
    va_end(arguments);
    return run;
}

Run run_program(Locale locale, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Run run = run_line((Launch){locale}, format, arguments);
    va_end(arguments);
    return run;
}

void run_clear(Run *run)
{
    g_clear_pointer(&run->out, g_free);
    g_clear_pointer(&run->err, g_free);
}

char *pdf_text(const char *path)
{
    g_auto(Run) run = run_program(IN_C, "pdftotext -layout -enc UTF-8 '%s' -", path);
    g_assert_cmpint(run.status, ==, 0);
    return g_steal_pointer(&run.out);
}

double tsv_value(const char *tsv, const char *key)
{
    g_autofree char *lines = g_strconcat("\n", tsv, NULL);
    g_autofree char *start = g_strconcat("\n", key, "\t", NULL);
    assert_contains(lines, start);
    const char *value = strstr(lines, start) + strlen(start);
    return *value == '\t' || *value == '\n' ? (double)NAN : g_ascii_strtod(value, NULL);
}
