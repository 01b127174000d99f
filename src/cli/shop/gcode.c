#include "cli/shop/commands.h"

#include "io/gcode/gcode.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

static char *dialect_wanted, *setup, *order;
static gboolean force, split, group_tools;

static const GOptionEntry options[] = {
    {"dialect", 0, 0, G_OPTION_ARG_STRING, &dialect_wanted, N_("The control: linuxcnc, grbl or fanuc"),
     N_("NAME")},
    {"setup", 0, 0, G_OPTION_ARG_STRING, &setup, N_("The set-up to write, counted from 1"), "N"},
    {"order", 0, 0, G_OPTION_ARG_STRING, &order, N_("The order of each operation’s holes"),
     "listed|shortest"},
    {"group-tools", 0, 0, G_OPTION_ARG_NONE, &group_tools,
     N_("Load each tool once, where that keeps a pilot before its hole"), NULL},
    {"force", 0, 0, G_OPTION_ARG_NONE, &force, N_("Write the program in spite of error findings"), NULL},
    {"split", 0, 0, G_OPTION_ARG_NONE, &split,
     N_("Write a file for each run of a tool: NAME-1.nc, NAME-2.nc…"), NULL},
    {NULL},
};

static gboolean choose_dialect(Dialect *dialect, GError **error)
{
    for (*dialect = 0; dialect_wanted != NULL && *dialect < N_DIALECTS; ++*dialect)
        if (g_ascii_strcasecmp(dialect_wanted, dialect_name(*dialect)) == 0)
            return TRUE;
    if (dialect_wanted == NULL)
        return misuse(error, _("Name the control with --dialect: linuxcnc, grbl or fanuc."));
    return misuse(error, _("There is no dialect “%s”. Give linuxcnc, grbl or fanuc."),
                  text_excerpt(dialect_wanted).text);
}

static gboolean write_split(const Request *request, const Program *program, Dialect dialect, GError **error)
{
    g_autoptr(GPtrArray) runs = gcode_write_split(program, dialect);
    for (guint i = 0; i < runs->len; i++) {
        g_autofree char *path = gcode_split_path(request->output, i + 1);
        if (!check_not_input(path, request->project_path, error))
            return FALSE;
    }
    g_autofree char *warning = NULL;
    if (!gcode_save_split(runs, request->output, &warning, error))
        return FALSE;
    if (warning != NULL)
        warn("%s", warning);
    return TRUE;
}

static gboolean take_route_options(Request *request, ProgramScope *scope, GError **error)
{
    gint64 number = 0;
    if (setup != NULL && !g_ascii_string_to_signed(setup, 10, G_MININT + 1, G_MAXINT, &number, NULL))
        return misuse(error, _("%s takes a whole number, not “%s”."), "--setup", text_excerpt(setup).text);
    if (setup != NULL && number < 1)
        return refuse(error, SVERLO_ERROR_VALUE, _("Set-ups are counted from 1."));
    if (order != NULL &&
        !field_parse(title_field("project.order"), &request->project->title, order, COMMA_DECIMAL, NULL))
        return misuse(error, _("--order takes listed or shortest, not “%s”."), text_excerpt(order).text);
    if (group_tools)
        request->project->title.group_tools = YES;
    *scope = (ProgramScope){setup != NULL ? (int)number - 1 : THE_ONLY_SETUP,
                            request->picked ? (int)request->project->selected : ALL_OPERATIONS};
    return TRUE;
}

static gboolean run(Request *request, GError **error)
{
    Dialect dialect;
    ProgramScope scope;
    if (!choose_dialect(&dialect, error) || !take_route_options(request, &scope, error))
        return FALSE;
    if (split && request->output == NULL)
        return misuse(error, _("Name the file to write, with -o FILE."));
    g_autoptr(Program) program = program_plan(request->project, scope, NULL, error);
    if (program == NULL)
        return FALSE;

    warn_each(program->errors);
    if (program->errors->len > 0 && !force)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("No program was written. Correct the errors, or give --force."));
    warn_each(program->notes);
    if (split)
        return write_split(request, program, dialect, error);
    if (gcode_caveat(program, dialect) != NULL)
        warn("%s", gcode_caveat(program, dialect));

    g_autoptr(GBytes) text = gcode_write(program, dialect);
    if (request->output != NULL)
        return file_write_bytes(request->output, text, error);
    print_bytes(text);
    return TRUE;
}

const Command gcode_command = {
    .name = "gcode",
    .usage =
        "--dialect linuxcnc|grbl|fanuc [--setup N] [--order shortest] [--group-tools] [-o FILE] [--split] [--force]",
    .summary = N_("Write G-code for a set-up, or for one operation"),
    .takes = TAKES_PROJECT | TAKES_OUTPUT,
    .run = run,
    .options = options,
};
