/* The command line against what only POSIX has: modes, links, devices, limits and the shell. */
#include "support.h"

#include "io/project/file.h"

#include <glib/gstdio.h>
#include <unistd.h>

static void assert_holds(const char *name, const char *expected)
{
    g_autofree char *content = read_text(scratch_path(name));
    g_assert_cmpstr(content, ==, expected);
}

/* A limit on the size of files fails the write part of the way through, as a full disk does. */
static void test_failed_write(void)
{
    g_assert_cmpint(g_mkdir(scratch_path("full"), 0700), ==, 0);
    scratch_file("full/part.sverlo", "old");
    g_auto(Run) run = run_program(IN_C, "prlimit --fsize=500 '" CLI_PATH "' save -o full/part.sverlo");
    g_assert_cmpint(run.status, ==, 1);
    assert_contains(run.err, "Cannot write “full/part.sverlo”");
    assert_holds("full/part.sverlo", "old");
    g_auto(Run) left = run_program(IN_C, "ls -A full");
    g_assert_cmpstr(left.out, ==, "part.sverlo\n");
}

static void test_read_only(void)
{
    g_assert_cmpint(g_mkdir(scratch_path("locked"), 0700), ==, 0);
    g_assert_cmpint(g_chmod(scratch_file("locked/marked.sverlo", "old"), 0400), ==, 0);
    g_assert_cmpint(g_chmod(scratch_file("marked.sverlo", "old"), 0400), ==, 0);
    g_assert_cmpint(g_chmod(scratch_path("locked"), 0500), ==, 0);

    static const char *const names[] = {"locked/marked.sverlo", "marked.sverlo"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        /* Root may write anywhere, until it gives that right up. */
        g_auto(Run) run = run_program(IN_C, "%s '" CLI_PATH "' save -o %s",
                                      geteuid() == 0 ? "setpriv --bounding-set -dac_override" : "", names[i]);
        assert_contains(run.err, "Permission denied");
        g_assert_cmpint(run.status, ==, 1);
        assert_holds(names[i], "old");
    }
    g_assert_cmpint(g_chmod(scratch_path("locked"), 0700), ==, 0);
}

static void test_link_and_mode(void)
{
    GStatBuf status;
    g_assert_cmpint(g_chmod(scratch_file("real.sverlo", "old"), 0640), ==, 0);
    g_assert_cmpint(symlink("real.sverlo", scratch_path("link.sverlo")), ==, 0);
    g_auto(Run) run = run_cli(IN_C, "save -o link.sverlo");
    g_autoptr(Project) saved = project_load(scratch_path("real.sverlo"), NULL, NULL, NULL);
    g_assert_nonnull(saved);
    g_assert_cmpint(g_stat(scratch_path("real.sverlo"), &status), ==, 0);
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
}

static void test_full_output(void)
{
    static const char *const commands[] = {"--version", "calc", "keys"};
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_auto(Run) run = run_program(IN_C, "sh -c '\"$0\" %s >/dev/full' '" CLI_PATH "'", commands[i]);
        g_assert_cmpint(run.status, ==, 1);
        assert_contains(run.err, "No space left");
    }
}

static void test_completion(void)
{
    /* The script's two helpers from bash-completion are stood in for, as a machine need not have it. */
    const char *driver = scratch_file(
        "complete.sh",
        "shopt -s extglob; source \"$1\"; shift; line=(\"$@\")\n"
        "_init_completion() { words=(\"${line[@]}\") cword=$((${#line[@]} - 1)) cur=${line[-1]} prev=${line[-2]}; }\n"
        "_filedir() { :; }\n"
        "_sverlo_cli \"$1\"; echo \"${COMPREPLY[*]}\"\n");
    static const char *const cases[][2] = {
        {"opt", "optimize\n"},
        {"calc drill.dia", "drill.diameter=\n"},
        {"calc hole.grain=", "across along\n"},
        {"calc --form", "--format\n"},
        {"calc --format ts", "tsv\n"},
        {"calc --working force.thrust_pe", "force.thrust_peak\n"},
        {"gcode --dialect g", "grbl\n"},
        {"plot spec", "specific-work\n"},
        {"slide slide.ti", "slide.title=\n"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Run) run = run_program(IN_C, "bash '%s' '%s' '" CLI_PATH "' %s", driver,
                                      source_path("data/desktop/sverlo-cli.bash"), cases[i][0]);
        g_assert_cmpstr(run.out, ==, cases[i][1]);
    }
}

static void test_endless_input(void)
{
    g_auto(Run) run = run_cli_capped(150, 5, "calc /dev/zero");
    assert_contains(run.err, "limit of 32 MB");
    g_assert_cmpint(run.status, ==, 1);
}

static void test_arguments_that_are_not_text(void)
{
    g_auto(Run) value = run_cli(IN_C, "calc drill.diameter=\xFF");
    g_assert_cmpint(value.status, ==, 1);
    assert_contains(value.err, "drill.diameter");
    g_auto(Run) option = run_cli(IN_C, "calc --format \xFF");
    g_assert_cmpint(option.status, ==, 2);
    assert_contains(option.err, "calc --help");
}

static void test_paper_of_the_c_locale(void)
{
    g_auto(Run) sheet = run_cli(IN_C, "sheet -o out.pdf");
    g_auto(Run) info = run_program(IN_C, "pdfinfo out.pdf");
    assert_contains(info.out, "(A4)");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/cli/save/failed-write", test_failed_write);
    g_test_add_func("/cli/save/read-only", test_read_only);
    g_test_add_func("/cli/save/link-and-mode", test_link_and_mode);
    g_test_add_func("/cli/full-output", test_full_output);
    g_test_add_func("/cli/completion", test_completion);
    g_test_add_func("/cli/endless-input", test_endless_input);
    g_test_add_func("/cli/arguments-that-are-not-text", test_arguments_that_are_not_text);
    g_test_add_func("/cli/paper-of-the-c-locale", test_paper_of_the_c_locale);
    return g_test_run();
}
