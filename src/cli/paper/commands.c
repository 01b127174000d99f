/* The commands that write a paper as PDF. */
#include "cli/command.h"

#include "draw/paper/papers.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

/* The options as they were typed. */
static char *typed[N_PAPER_OPTIONS], *key_path;
static gboolean own_pages, whole_part;

#define PAGE_FORMAT                                                                                          \
    {                                                                                                        \
        "paper", 0, 0, G_OPTION_ARG_STRING, &typed[OPTION_FORMAT], N_("Paper size"), "a4|letter"             \
    }

static gboolean read_options(PaperOptions *options, GError **error)
{
    *options = paper_options_default();
    options->own_pages = own_pages ? YES : NO;
    for (PaperOption i = 0; i < N_PAPER_OPTIONS; i++)
        if (typed[i] != NULL &&
            !field_parse(paper_option(i), options, typed[i], comma_rule_of_locale(), error))
            return FALSE;
    return TRUE;
}

/* A slip such as "-o shelf.sverlo" must not replace a project with a PDF. */
static gboolean check_name(const char *path, GError **error)
{
    if (file_has_suffix(path, ".pdf") ||
        (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR)))
        return TRUE;
    return refuse(error, SVERLO_ERROR_VALUE, _("“%s” must end in .pdf."), text_excerpt(path).text);
}

static gboolean write_paper(PaperKind kind, const Project *project, const char *path, GError **error)
{
    PaperOptions options;
    return read_options(&options, error) && check_name(path, error) &&
           paper_export(kind, project, &options, path, NULL, error);
}

static gboolean run_sheet(Request *request, GError **error)
{
    const gboolean several = project_count(request->project, LIST_OPERATIONS) > 1 && !request->picked;
    const PaperKind kind = several || whole_part || own_pages ? PAPER_PROCESS_SHEET : PAPER_REGIME_SHEET;
    return write_paper(kind, request->project, request->output, error);
}

static gboolean run_chart(Request *request, GError **error)
{
    return write_paper(PAPER_WALL_CHART, request->project, request->output, error);
}

static gboolean run_report(Request *request, GError **error)
{
    return write_paper(PAPER_REPORT, request->project, request->output, error);
}

static gboolean run_handout(Request *request, GError **error)
{
    return write_paper(PAPER_HANDOUT, request->project, request->output, error);
}

static gboolean run_exercises(Request *request, GError **error)
{
    if (key_path == NULL)
        return write_paper(PAPER_EXERCISES, request->project, request->output, error);

    g_autofree char *paper = g_canonicalize_filename(request->output, NULL);
    g_autofree char *key = g_canonicalize_filename(key_path, NULL);
    if (g_str_equal(paper, key) || file_is_same(paper, key))
        return misuse(error, _("The key needs a file of its own."));
    return check_name(key_path, error) &&
           write_paper(PAPER_EXERCISES, request->project, request->output, error) &&
           write_paper(PAPER_KEY, request->project, key_path, error);
}

static const GOptionEntry plain_options[] = {PAGE_FORMAT, {NULL}};

static const GOptionEntry sheet_options[] = {
    {"process", 0, 0, G_OPTION_ARG_NONE, &whole_part, N_("A process sheet, even for one operation")},
    {"pages", 0, 0, G_OPTION_ARG_NONE, &own_pages, N_("A process sheet, and then a page for each operation")},
    PAGE_FORMAT,
    {NULL},
};

static const GOptionEntry chart_options[] = {
    {"diameters", 0, 0, G_OPTION_ARG_STRING, &typed[OPTION_DIAMETERS], N_("The rows, such as “4 6 8 10”"),
     N_("LIST")},
    PAGE_FORMAT,
    {NULL},
};

static const GOptionEntry exercise_options[] = {
    {"count", 0, 0, G_OPTION_ARG_STRING, &typed[OPTION_COUNT], N_("The number of variants"), "N"},
    {"seed", 0, 0, G_OPTION_ARG_STRING, &typed[OPTION_SEED], N_("The same seed gives the same problems"),
     "S"},
    {"topic", 0, 0, G_OPTION_ARG_STRING, &typed[OPTION_TOPIC],
     N_("kinematics, forces, geometry, chips, runout, drift, milling, mixed or experiment"), N_("TOPIC")},
    {"key", 0, 0, G_OPTION_ARG_FILENAME, &key_path, N_("Also write the key, with worked solutions"),
     N_("FILE")},
    PAGE_FORMAT,
    {NULL},
};

static const Command commands[] = {
    {"sheet", "[PROJECT.sverlo] [KEY=VALUE…] [--operation N] [--pages] -o FILE.pdf",
     N_("Write a regime sheet, or for several operations a process sheet"), TAKES_PROJECT | NEEDS_OUTPUT,
     run_sheet, sheet_options},
    {"chart", "[PROJECT.sverlo] [KEY=VALUE…] [--diameters LIST] -o FILE.pdf",
     N_("Write a wall chart for one machine and drill type"), TAKES_PROJECT | NEEDS_OUTPUT, run_chart,
     chart_options},
    {"report", "[PROJECT.sverlo] [KEY=VALUE…] [--operation N] -o FILE.pdf",
     N_("Write an operation’s whole calculation, with figures and sources"), TAKES_PROJECT | NEEDS_OUTPUT,
     run_report, plain_options},
    {"handout", "LESSON.sverlo -o FILE.pdf", N_("Write a lesson’s slides as a handout"),
     TAKES_PROJECT | NEEDS_OUTPUT, run_handout, plain_options},
    {"exercises", "--count N --seed S [--topic TOPIC] -o FILE.pdf [--key FILE.pdf]",
     N_("Write a different problem for each student, and the key"), NEEDS_OUTPUT, run_exercises,
     exercise_options},
};

const Command *const paper_commands[] = {&commands[0], &commands[1], &commands[2],
                                         &commands[3], &commands[4], NULL};
