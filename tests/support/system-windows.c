/* The tests run under Wine, on its drive of the whole Linux file system. So a path without a drive means the
 * same to both, and the Linux tools that read our files back can be used. */
#include "system.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <windows.h>

char *system_make_scratch(void)
{
    return g_mkdtemp(g_strdup("/tmp/sverlo-test-XXXXXX"));
}

/* Wine starts a Linux program, but cannot wait for it or give it pipes. So it reports through files. */
Run system_run_program(const char *folder, GStrv words, GStrv environment)
{
    g_autoptr(GString) script = g_string_new(NULL);
    g_string_printf(script, "cd '%s'; LC_ALL=C.UTF-8", folder);
    for (char **word = words; *word != NULL; word++) {
        g_autofree char *quoted = g_shell_quote(*word);
        g_string_append_printf(script, " %s", quoted);
    }
    g_string_append(script, " >.out 2>.err </dev/null; echo $? >.status~; mv .status~ .status\n");
    g_autofree char *line = g_strconcat("/bin/sh ", scratch_file(".script", script->str), NULL);
    g_remove(scratch_path(".status"));
    g_assert_true(CreateProcessA("\\bin\\sh", line, NULL, NULL, FALSE, 0, NULL, NULL,
                                 &(STARTUPINFOA){.cb = sizeof(STARTUPINFOA)}, &(PROCESS_INFORMATION){0}));
    while (!g_file_test(scratch_path(".status"), G_FILE_TEST_EXISTS))
        g_usleep(2000);
    g_autofree char *status = read_text(scratch_path(".status"));
    return (Run){(int)g_ascii_strtoll(status, NULL, 10), read_text(scratch_path(".out")),
                 read_text(scratch_path(".err"))};
}

/* Wine holds a process to no limit, so the caps are left to the tests on Linux. */
Run system_run_cli(const char *folder, GStrv arguments, GStrv environment, int megabytes, int seconds)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, CLI_PATH ".exe");
    g_strv_builder_addv(builder, (gpointer)arguments);
    g_auto(GStrv) words = g_strv_builder_end(builder);
    g_autoptr(GError) error = NULL;
    Run run = {0};
    g_spawn_sync(folder, words, environment, G_SPAWN_DEFAULT, NULL, NULL, &run.out, &run.err, &run.status,
                 &error);
    g_assert_no_error(error);
    if (run.status < 0 || run.status > 3 || strstr(run.err, "-CRITICAL") != NULL ||
        strstr(run.err, "-WARNING") != NULL)
        g_error("%s crashed: %s", g_strjoinv(" ", words), run.err);
    return run;
}

/* A symbolic link needs an administrator, so both kinds are hard. */
void scratch_link(const char *name, const char *target, gboolean hard)
{
    g_assert_true(CreateHardLinkA(scratch_path(name), scratch_path(target), NULL));
}
