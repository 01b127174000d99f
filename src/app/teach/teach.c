#include "app/teach/teach.h"

#include "app/tabs/page.h"
#include "study/base/language.h"

static gboolean add_view(SverloWindow *window, Project *project)
{
    Slide slide;
    record_init(&slide_type, &slide);
    slide.operation = *project_selected(project);
    if (!tab_describe(window_page(window), &slide)) {
        window_toast(window, _("A slide shows plots of the first four tabs. Go to one of them first."));
        return FALSE;
    }
    g_autofree char *title = operation_title(&slide.operation);
    slide.title = text_keep(title);

    g_autoptr(GError) error = NULL;
    if (project_insert(project, PART_SLIDES, G_MAXUINT, &slide, &error))
        return TRUE;
    window_toast(window, error->message);
    return FALSE;
}

/* A project without slides presents what is in view. */
static void present(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_autoptr(Project) lesson = project_copy(document_project(window_document(window)));
    if (project_count(lesson, PART_SLIDES) > 0 || add_view(window, lesson))
        presentation_show(window, lesson, 0);
}

static void add_slide(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_autoptr(Project) changed = project_copy(document_project(window_document(window)));
    if (!add_view(window, changed))
        return;
    g_autofree char *text =
        g_strdup_printf(_("This view is now slide %u."), project_count(changed, PART_SLIDES));
    document_commit(window_document(window), g_steal_pointer(&changed), 0);
    window_toast_with_undo(window, text);
}

static void slides(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    slides_dialog_show(window);
}

static void lessons(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    lessons_show(window);
}

void teach_attach(SverloWindow *window)
{
    static const GActionEntry actions[] = {
        {"present", present}, {"add-slide", add_slide}, {"slides", slides}, {"lessons", lessons}};
    window_add_actions(window, actions, G_N_ELEMENTS(actions));
}
