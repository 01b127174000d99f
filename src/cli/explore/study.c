/* study and compare: the Explore tab's studies, saved or made on the spot. */
#include "cli/explore/commands.h"

#include "io/project/file.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

static char *sheet, *number, *imported, *other;
static gboolean list, fit, residuals, tests, contours, holes, by_depth, writes_report, use, removes;

static void list_studies(const Project *project)
{

    for (guint i = 0; i < project_count(project, LIST_STUDIES); i++) {
        g_autofree char *title = study_title(project_study(project, i));
        g_autofree char *line = text_one_line(title);
        print("%u\t%s\t%s\n", i + 1, study_kind_id(project_study(project, i)->kind), line);
    }
}

/* The keys are read twice: first to learn the kind, whose defaults and table they then override. */
static gboolean settle_study(const Request *request, Study *study, guint *index, GError **error)
{
    *index = project_count(request->project, LIST_STUDIES);
    if (number != NULL && !parse_ordinal("--study", number, request->project, LIST_STUDIES, index, error))
        return FALSE;
    *study = number != NULL ? *project_study(request->project, *index) : study_new(STUDY_SWEEP);
    if (!request_apply_settings(request, &study_type, study, error))
        return FALSE;
    if (number == NULL)
        *study = study_new(study->kind);
    return (imported == NULL ||
            import_file(study, imported, sheet, project_selected(request->project), error)) &&
           request_apply_settings(request, &study_type, study, error);
}

static gboolean report(const Request *request, const Study *study, Aspect aspect, GError **error)
{
    if (request->output != NULL)
        return write_study(request, study, aspect, residuals, error);
    if (study->kind == STUDY_SWEEP || study->kind == STUDY_MAP) {
        g_autoptr(GBytes) csv = study_csv(study, request->project, aspect, NULL, error);
        if (csv != NULL)
            print_bytes(csv);
        return csv != NULL;
    }
    g_autoptr(StudyView) view = study_view(study, request->project, aspect, NULL, error);
    if (view == NULL)
        return FALSE;
    if (view->summary == NULL)
        return misuse(error, _("Name the file to write, with -o FILE."));
    if (aspect == ASPECT_HOLES && summary_rows(view->summary) == 1)
        return refuse(error, SVERLO_ERROR_VALUE, "%s", view->verdict);
    print_view(view, request->format);
    const gboolean matters = summary_rows(view->summary) == 1 || study->kind == STUDY_LOG;
    if (request->format == FORMAT_TSV && matters && view->verdict != NULL)
        warn("%s", view->verdict);
    return TRUE;
}

static gboolean choose_aspect(const Study *study, Aspect *aspect, GError **error)
{
    *aspect = residuals  ? ASPECT_FIT
              : contours ? ASPECT_CONTOURS
              : tests    ? ASPECT_TESTS
              : fit      ? ASPECT_FIT
              : by_depth ? ASPECT_DEPTH
              : holes    ? ASPECT_HOLES
                         : ASPECT_MAIN;
    if ((aspect_is_of_fit(*aspect) || (writes_report && study->kind != STUDY_PLAN)) &&
        study->kind != STUDY_MEASUREMENTS)
        return misuse(error, _("Only a study of measurements has a fit."));
    return !(holes || by_depth) || study->kind == STUDY_LOG ||
           misuse(error, _("Only a force log has holes. Add study.kind=log."));
}

static gboolean run_study(Request *request, GError **error)
{
    if (list) {
        list_studies(request->project);
        return TRUE;
    }
    if (number == NULL && imported == NULL && request->settings->len == 0)
        return misuse(
            error,
            _("Choose a saved study with --study N, or describe one with keys such as study.kind=sensitivity."));
    if ((use || removes) && !request_saves_project(request))
        return misuse(error, _("--use and --remove need a project to write, with -o FILE.sverlo."));
    if (!check_not_input(request->output, imported, error))
        return FALSE;
    if (removes && number == NULL)
        return misuse(error, _("Say which study to remove, with --study N."));

    Study study;
    guint index;
    if (!settle_study(request, &study, &index, error))
        return FALSE;
    if (removes) {
        project_remove(request->project, LIST_STUDIES, index);
        return project_save(request->project, request->output, error);
    }
    Aspect aspect;
    if (!choose_aspect(&study, &aspect, error))
        return FALSE;
    if (writes_report)
        return write_study_paper(request, &study, error);
    if (!request_saves_project(request))
        return report(request, &study, aspect, error);

    /* A study that cannot be worked out is refused now, and not when the file is opened. */
    g_autoptr(StudyView) view = study_view(&study, request->project, aspect, NULL, error);
    return view != NULL && save_study(request, &study, index, aspect, use, error);
}

static gboolean run_compare(Request *request, GError **error)
{
    const Project *original = request->original;
    guint index = original->selected;
    if (other != NULL && !parse_ordinal("--with", other, original, LIST_OPERATIONS, &index, error))
        return FALSE;
    if (other != NULL || project_pinned(original) == NULL)
        project_pin(request->project, project_operation(original, index));
    if (removes && !request_saves_project(request))
        return misuse(error, _("--unpin needs a project to write, with -o FILE.sverlo."));
    if (removes)
        project_pin(request->project, NULL);

    const Study study = study_new(STUDY_COMPARE);
    return request_saves_project(request) ? project_save(request->project, request->output, error)
                                          : report(request, &study, ASPECT_MAIN, error);
}

static const GOptionEntry study_options[] = {
    {"study", 0, 0, G_OPTION_ARG_STRING, &number, N_("The saved study to run or change, counted from 1"),
     "N"},
    {"list", 0, 0, G_OPTION_ARG_NONE, &list, N_("List the saved studies")},
    {"import", 0, 0, G_OPTION_ARG_FILENAME, &imported,
     N_("Read measurements, or with study.kind=log a force log"), N_("FILE")},
    {"sheet", 0, 0, G_OPTION_ARG_FILENAME, &sheet, N_("The workbook’s sheet to read: its name or its number"),
     N_("NAME")},
    {"fit", 0, 0, G_OPTION_ARG_NONE, &fit,
     N_("Show the measurements with their own fit instead of the model")},
    {"residuals", 0, 0, G_OPTION_ARG_NONE, &residuals, N_("Draw the residuals instead of the fit")},
    {"tests", 0, 0, G_OPTION_ARG_NONE, &tests,
     N_("Show a polynomial’s effects, table of variance and tests")},
    {"contours", 0, 0, G_OPTION_ARG_NONE, &contours, N_("Draw a polynomial’s contours")},
    {"report", 0, 0, G_OPTION_ARG_NONE, &writes_report, N_("Write a fit’s report, or a plan’s form, as PDF")},
    {"holes", 0, 0, G_OPTION_ARG_NONE, &holes, N_("Find each hole in a log")},
    {"against-depth", 0, 0, G_OPTION_ARG_NONE, &by_depth,
     N_("Draw the hole study.hole over the model’s curve against depth")},
    {"use", 0, 0, G_OPTION_ARG_NONE, &use,
     N_("Apply the solution or the fit, or add the log’s means to the measurements")},
    {"remove", 0, 0, G_OPTION_ARG_NONE, &removes, N_("Take the study out of the project")},
    {NULL},
};

const Command study_command = {
    .name = "study",
    .usage =
        "[PROJECT.sverlo] [KEY=VALUE…] [--study N] [--import FILE] [--format text|tsv] [-o FILE.svg|.pdf|.png|.csv|.sverlo]",
    .summary = N_("Run a study, draw it, or save it in the project"),
    .takes = TAKES_PROJECT | TAKES_FORMAT | TAKES_OUTPUT | TAKES_FIGURE | MAY_SAVE_PROJECT,
    .run = run_study,
    .options = study_options,
    .settings = &study_type,
};

static const GOptionEntry compare_options[] = {
    {"with", 0, 0, G_OPTION_ARG_STRING, &other,
     N_("The operation to compare with; else the pinned one, or this one before the changes"), "N"},
    {"unpin", 0, 0, G_OPTION_ARG_NONE, &removes, N_("Write the project with nothing pinned")},
    {NULL},
};

const Command compare_command = {
    .name = "compare",
    .usage =
        "[PROJECT.sverlo] [KEY=VALUE…] [--with N] [--format text|tsv] [-o FILE.svg|.pdf|.png|.csv|.sverlo]",
    .summary = N_("List the inputs and results that differ between two operations"),
    .takes = TAKES_PROJECT | TAKES_FORMAT | TAKES_OUTPUT | TAKES_FIGURE | MAY_SAVE_PROJECT,
    .run = run_compare,
    .options = compare_options,
};
