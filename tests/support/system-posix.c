#include "system.h"

#include <sys/wait.h>
#include <unistd.h>

char *system_make_scratch(void)
{
    return g_dir_make_tmp("sverlo-test-XXXXXX", NULL);
}

Run system_run_program(const char *folder, GStrv words, GStrv environment)
{
    g_autoptr(GError) error = NULL;
    Run run = {0};
    g_spawn_sync(folder, words, environment, G_SPAWN_SEARCH_PATH, NULL, NULL, &run.out, &run.err, &run.status,
                 &error);
    g_assert_no_error(error);
    if (!WIFEXITED(run.status))
        g_error("%s crashed: %s", g_strjoinv(" ", words), run.err);
    run.status = WEXITSTATUS(run.status);
    return run;
}

static char *cap_of(int megabytes, int seconds)
{
#ifdef __SANITIZE_ADDRESS__
    /* ASan reserves terabytes of addresses, so its own limit stands in, with room for its bookkeeping. */
    return g_strdup_printf(
        "env ASAN_OPTIONS=abort_on_error=1:quarantine_size_mb=16:hard_rss_limit_mb=%d prlimit --cpu=%d",
        4 * megabytes, 8 * seconds);
#else
    return g_strdup_printf("prlimit --data=%d000000 --cpu=%d", megabytes, seconds);
#endif
}

Run system_run_cli(const char *folder, GStrv arguments, GStrv environment, int megabytes, int seconds)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autofree char *cap = megabytes > 0 ? cap_of(megabytes, seconds) : g_strdup("");
    g_auto(GStrv) capping = g_strsplit(cap, " ", -1);
    g_strv_builder_addv(builder, (gpointer)capping);
    g_strv_builder_add(builder, CLI_PATH);
    g_strv_builder_addv(builder, (gpointer)arguments);
    g_auto(GStrv) words = g_strv_builder_end(builder);
    return system_run_program(folder, words, environment);
}

void scratch_link(const char *name, const char *target, gboolean hard)
{
    g_assert_no_errno(hard ? link(scratch_path(target), scratch_path(name))
                           : symlink(target, scratch_path(name)));
}
