/* Help, exit statuses, and completion in bash. */
#include "support.h"

static void test_version(void)
{
    g_auto(Run) run = run_cli(IN_C, "--version");
    g_assert_cmpstr(run.out, ==, "sverlo-cli " VERSION "\n");
    g_assert_cmpint(run.status, ==, 0);
}

static void test_help(void)
{
    static const char *const commands[] = {"calc",  "keys",  "save",  "plot", "optimize",  "slide", "gcode",
                                           "batch", "sheet", "sweep", "fit",  "exercises", "verify"};
    g_auto(Run) general = run_cli(IN_C, "--help");
    g_assert_cmpint(general.status, ==, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *entry = g_strdup_printf("\n  %s  ", commands[i]);
        g_autofree char *usage = g_strdup_printf("Usage: sverlo-cli %s", commands[i]);
        g_auto(Run) own = run_cli(IN_C, "%s --help", commands[i]),
                    same = run_cli(IN_C, "help %s", commands[i]);
        assert_contains(general.out, entry);
        g_assert_true(g_str_has_prefix(own.out, usage));
        assert_contains(own.out, "-h, --help");
        g_assert_cmpstr(own.out, ==, same.out);
        g_assert_cmpint(own.status, ==, 0);
    }
}

static void test_statuses(void)
{
    static const struct {
        const char *arguments;
        int status;
        const char *cause;
    } cases[] = {
        {"", 2, "A command is needed"},
        {"drill", 2, "no command “drill”"},
        {"help drill", 2, "no command “drill”"},
        {"calc --fast", 2, "--fast"},
        {"calc --format", 2, "--format"},
        {"calc --format xml", 2, "“xml”"},
        {"calc --operation first", 2, "“first”"},
        {"calc -o out.txt", 2, "-o"},
        {"calc a.sverlo b.sverlo", 2, "“b.sverlo” is one argument too many"},
        {"calc drill.diameter 8", 2, "drill.diameter=VALUE"},
        {"calc drill.diameter = 8", 2, "drill.diameter=VALUE"},
        {"keys drill.diameter=8", 2, "too many"},
        {"save", 2, "-o FILE"},
        {"save --add -o a.sverlo", 2, "--add needs"},
        {"plot -o a.svg", 2, "Name a plot"},
        {"plot specific-work", 2, "-o FILE"},
        {"slide -o a.sverlo", 2, "slide.plot"},
        {"calc missing.sverlo", 1, "“missing.sverlo”: No such file"},
        {"calc .", 1, "Is a directory"},
        {"calc --operation 2", 1, "no operation 2"},
        {"calc --operation 0", 1, "no operation 0"},
        {"calc --working torque", 1, "Did you mean force.torque?"},
        {"calc --machine lathe", 1, "“lathe”"},
        {"calc diameter=8", 1, "Did you mean drill.diameter?"},
        {"calc hole.colour=red", 1, "no key “hole.colour”"},
        {"calc slide.title=Why", 1, "no key “slide.title”"},
        {"calc =8", 1, "no key"},
        {"plot pie -o a.svg", 1, "specific-work"},
        {"plot specific-work -o a.bmp", 1, ".svg, .pdf, .png or .csv"},
        {"slide slide.plot=pie -o a.sverlo", 1, "“pie”"},
        {"slide slide.plot=specific-work slide.slider=force.torque -o a.sverlo", 1, "slider"},
        {"save -o nowhere/a.sverlo", 1, "Cannot write “nowhere/a.sverlo”"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Run) run = run_cli(IN_C, "%s", cases[i].arguments);
        assert_contains(run.err, cases[i].cause);
        g_assert_cmpint(run.status, ==, cases[i].status);
        g_assert_cmpstr(run.out, ==, "");
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/cli/version", test_version);
    g_test_add_func("/cli/help", test_help);
    g_test_add_func("/cli/statuses", test_statuses);
    return g_test_run();
}
