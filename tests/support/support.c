#include "support.h"

#include "study/base/language.h"

#include <ftw.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/wait.h>

static char *scratch;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    return g_remove(path);
}

static void remove_scratch(void)
{
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

void support_init(int *argc, char ***argv)
{
    scratch = g_dir_make_tmp("sverlo-test-XXXXXX", NULL);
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

static Run run_line(Locale locale, const char *program, const char *format, va_list arguments)
    G_GNUC_PRINTF(3, 0);

static Run run_line(Locale locale, const char *program, const char *format, va_list arguments)
{
    g_autofree char *rest = g_strdup_vprintf(format, arguments);
    g_autofree char *line = g_strconcat(program, rest, NULL);
    g_auto(GStrv) environment =
        g_environ_setenv(g_get_environ(), "LC_ALL", locale == IN_RUSSIAN ? "ru_RU.UTF-8" : "C", TRUE);
    g_auto(GStrv) words = NULL;
    g_autoptr(GError) error = NULL;
    Run run = {0};

    if (g_shell_parse_argv(line, NULL, &words, &error))
        g_spawn_sync(scratch, words, environment, G_SPAWN_SEARCH_PATH, NULL, NULL, &run.out, &run.err,
                     &run.status, &error);
    g_assert_no_error(error);
    if (!WIFEXITED(run.status))
        g_error("%s crashed: %s", line, run.err);
    run.status = WEXITSTATUS(run.status);
    return run;
}

Run run_cli(Locale locale, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Run run = run_line(locale, "'" CLI_PATH "' ", format, arguments);
    va_end(arguments);
    return run;
}

Run run_cli_capped(int megabytes, int seconds, const char *format, ...)
{
#ifdef __SANITIZE_ADDRESS__
    /* ASan reserves terabytes of addresses, so its own limit stands in, with room for its bookkeeping. */
    g_autofree char *cap = g_strdup_printf(
        "env ASAN_OPTIONS=abort_on_error=1:quarantine_size_mb=16:hard_rss_limit_mb=%d prlimit --cpu=%d",
        4 * megabytes, 8 * seconds);
#else
    g_autofree char *cap = g_strdup_printf("prlimit --data=%d000000 --cpu=%d", megabytes, seconds);
#endif
    g_autofree char *program = g_strconcat(cap, " '" CLI_PATH "' ", NULL);
    va_list arguments;
    va_start(arguments, format);
    const Run run = run_line(IN_C, program, format, arguments);
    va_end(arguments);
    return run;
}

Run run_program(Locale locale, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const Run run = run_line(locale, "", format, arguments);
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
