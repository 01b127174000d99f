#include "cli/shop/commands.h"

#include "io/gcode/gcode.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

static char *dialect_wanted;
static gboolean force, split;

static const GOptionEntry options[] = {
    {"dialect", 0, 0, G_OPTION_ARG_STRING, &dialect_wanted, N_("The control: linuxcnc, grbl or fanuc"),
     N_("NAME")},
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

static gboolean run(Request *request, GError **error)
{
    Dialect dialect;
    if (!choose_dialect(&dialect, error))
        return FALSE;
    if (split && request->output == NULL)
        return misuse(error, _("Name the file to write, with -o FILE."));
    const int operation = request->picked ? (int)request->project->selected : ALL_OPERATIONS;
    g_autoptr(Program) program = program_plan(request->project, operation, NULL, error);
    if (program == NULL)
        return FALSE;

    warn_each(program->errors);
    if (program->errors->len > 0 && !force)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("No program was written. Mend the errors, or give --force."));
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
    .usage = "--dialect linuxcnc|grbl|fanuc [-o FILE] [--split] [--force]",
    .summary = N_("Write G-code for the whole part, or for one operation"),
    .takes = TAKES_PROJECT | TAKES_OUTPUT,
    .run = run,
    .options = options,
};
