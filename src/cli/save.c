/* save, slide and schema: project files. */
#include "cli/commands.h"

#include "draw/catalogue.h"
#include "io/project/file.h"
#include "study/base/language.h"

static gboolean run_save(Request *request, GError **error)
{
    return project_save(request->project, request->output, error);
}

static gboolean run_slide(Request *request, GError **error)
{
    Slide slide;
    record_init(&slide_type, &slide);
    slide.operation = *project_selected(request->project);
    if (!request_apply_settings(request, &slide_type, &slide, error) || !slide_check(&slide, error))
        return FALSE;
    if (slide.plots[0] == NULL)
        return misuse(error, _("Name the slide’s plot, with slide.plot=NAME."));
    for (size_t i = 0; i < SLIDE_PLOTS_MOST; i++)
        if (slide.plots[i] != NULL && plot_kind_find(slide.plots[i], error) == NULL)
            return FALSE;

    /* The assignments are the slide's, and leave the operations of a project that was opened as they were. */
    Project *lesson = request->from_file ? request->original : request->project;
    lesson->title = request->project->title;
    return project_insert(lesson, LIST_SLIDES, G_MAXUINT, &slide, error) &&
           project_save(lesson, request->output, error);
}

static gboolean run_schema(Request *request, GError **error)
{
    g_autofree char *schema = project_schema();
    print("%s", schema);
    return TRUE;
}

const Command save_command = {
    .name = "save",
    .usage = "[PROJECT.sverlo] [KEY=VALUE…] [--add] -o FILE.sverlo",
    .summary = N_("Write the project with the changes applied"),
    .takes = TAKES_PROJECT | TAKES_ADD | NEEDS_OUTPUT | SAVES_PROJECT,
    .run = run_save,
};

const Command slide_command = {
    .name = "slide",
    .usage = "[PROJECT.sverlo] slide.plot=NAME [KEY=VALUE…] -o FILE.sverlo",
    .summary = N_("Add a slide to a lesson"),
    .takes = TAKES_PROJECT | NEEDS_OUTPUT | SAVES_PROJECT,
    .run = run_slide,
    .settings = &slide_type,
};

const Command schema_command = {
    .name = "schema",
    .usage = "",
    .summary = N_("Print the RELAX NG schema of project files"),
    .run = run_schema,
};
