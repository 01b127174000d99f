#include "cli/commands.h"

#include "config.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include "study/base/platform.h"

static void print_help(void)
{
    print("%s\n\n", _("Usage: sverlo-cli COMMAND [PROJECT.sverlo] [KEY=VALUE…] [--operation N] [options]"));
    print("%s\n\n%s\n", _("Designs drilling regimes for wood, boards, metals and plastics."), _("Commands:"));
    for (size_t i = 0; command_at(i) != NULL; i++)
        print("  %-11s%s\n", command_at(i)->name, _(command_at(i)->summary));
    print("\n%s\n", _("Examples:"));
    print("  sverlo-cli calc material.id=oak drill.diameter=8 hole.depth=60\n"
          "  sverlo-cli save material.id=oak drill.diameter=8 -o shelf.sverlo\n"
          "  sverlo-cli plot specific-work shelf.sverlo -o work.svg\n\n");
    print_wrapped(
        _("“sverlo-cli COMMAND --help” lists a command’s options, and “sverlo-cli keys” lists the keys."), 0);
    print_wrapped(
        _("Exit status: 0, whatever the findings; 1 for bad input or a failed write; 2 for wrong usage; 3 when no regime fits."),
        0);
}

static const Command *find_command(const char *name, GError **error)
{
    for (size_t i = 0; command_at(i) != NULL; i++)
        if (g_str_equal(command_at(i)->name, name))
            return command_at(i);
    (void)misuse(error, _("There is no command “%s”."), text_excerpt(name).text);
    return NULL;
}

static gboolean run_command(const Command *command, char **arguments, GError **error)
{
    g_auto(Request) request = {0};
    if (!request_parse(&request, command, arguments, error))
        return FALSE;
    if (request.help == NULL)
        return command->run(&request, error);
    print("%s", request.help);
    return TRUE;
}

/* The arguments start with the command's name. */
static gboolean run(char **arguments, const Command **command, GError **error)
{
    if (arguments[0] == NULL)
        return misuse(error, _("A command is needed."));
    if (g_str_equal(arguments[0], "--version")) {
        print("sverlo-cli %s\n", VERSION);
        return TRUE;
    }

    const gboolean help = g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, arguments[0]);
    if (help && arguments[1] == NULL) {
        print_help();
        return TRUE;
    }
    *command = find_command(arguments[help ? 1 : 0], error);
    return *command != NULL &&
           run_command(*command, help ? (char *[]){(char[]){"--help"}, NULL} : arguments + 1, error);
}

static Status report_failure(const GError *error, const Command *command)
{
    warn("%s", error->message);
    if (error->domain != G_OPTION_ERROR)
        return g_error_matches(error, SVERLO_ERROR, SVERLO_ERROR_NO_REGIME) ? STATUS_NO_REGIME
                                                                            : STATUS_BAD_INPUT;
    g_autofree char *help = g_strconcat("sverlo-cli ", command != NULL ? command->name : "",
                                        command != NULL ? " " : "", "--help", NULL);
    warn(_("Try “%s”."), help);
    return STATUS_USAGE;
}

int main(int argc, char **argv)
{
    g_auto(GStrv) arguments = platform_start(argv);
    language_start(NULL);
    platform_start_terminal();

    g_autoptr(GError) error = NULL;
    const Command *command = NULL;
    const gboolean done = run(arguments + MIN(argc, 1), &command, &error);
    if (print_finish(done ? &error : NULL) && done)
        return STATUS_DONE;
    g_assert(error != NULL);
    return (int)report_failure(error, command);
}
