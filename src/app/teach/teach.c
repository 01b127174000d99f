#include "app/teach/teach.h"

#include "app/tabs/tab.h"
#include "study/base/language.h"

static gboolean add_view(SverloWorkspace *workspace, Project *project)
{
    Slide slide;
    record_init(&slide_type, &slide);
    slide.operation = *project_selected(project);
    if (!tab_describe(workspace_page(workspace), &slide)) {
        workspace_toast(workspace, _("A slide shows plots of the first four tabs. Go to one of them first."));
        return FALSE;
    }
    g_autofree char *title = operation_title(&slide.operation);
    slide.title = text_keep(title);

    g_autoptr(GError) error = NULL;
    if (project_insert(project, LIST_SLIDES, G_MAXUINT, &slide, &error))
        return TRUE;
    workspace_toast(workspace, error->message);
    return FALSE;
}

/* A project without slides presents what is in view. */
static void present(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    g_autoptr(Project) lesson = project_copy(document_project(workspace_document(workspace)));
    if (project_count(lesson, LIST_SLIDES) > 0 || add_view(workspace, lesson))
        presentation_show(workspace, lesson, 0);
}

static void add_slide(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    g_autoptr(Project) changed = project_copy(document_project(workspace_document(workspace)));
    if (!add_view(workspace, changed))
        return;
    g_autofree char *text =
        g_strdup_printf(_("This view is now slide %u."), project_count(changed, LIST_SLIDES));
    document_commit(workspace_document(workspace), g_steal_pointer(&changed), 0);
    workspace_toast_with_undo(workspace, text);
}

static void slides(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    slides_dialog_show(workspace);
}

static void lessons(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    lessons_show(workspace);
}

void teach_attach(SverloWorkspace *workspace)
{
    static const GActionEntry actions[] = {
        {"present", present}, {"add-slide", add_slide}, {"slides", slides}, {"lessons", lessons}};
    workspace_add_actions(workspace, actions, G_N_ELEMENTS(actions));
}
