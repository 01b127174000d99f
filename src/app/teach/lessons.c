/* The gallery of the lessons and examples that are compiled in. */
#include "app/dialogs.h"
#include "app/gallery.h"
#include "app/plot-view.h"
#include "app/teach/teach.h"
#include "app/workspace.h"
#include "io/project/file.h"
#include "study/base/language.h"

static int by_name(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Of Project, in the window's language. */
static GPtrArray *load_lessons(GError **error)
{
    const char *folder = language_is_russian() ? UI_PATH "lessons/ru/" : UI_PATH "lessons/en/";
    g_auto(GStrv) names = g_resources_enumerate_children(folder, G_RESOURCE_LOOKUP_FLAGS_NONE, error);
    if (names == NULL)
        return NULL;
    qsort(names, g_strv_length(names), sizeof *names, by_name);

    g_autoptr(GPtrArray) lessons = g_ptr_array_new_with_free_func((GDestroyNotify)project_free);
    for (char **name = names; *name != NULL; name++) {
        g_autofree char *path = g_strconcat(folder, *name, NULL);
        g_autofree char *unknown = NULL;
        g_autoptr(GBytes) xml = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, error);
        Project *lesson = xml != NULL ? project_parse(xml, &unknown, NULL, error) : NULL;
        if (lesson == NULL)
            return NULL;
        g_ptr_array_add(lessons, lesson);
    }
    return g_steal_pointer(&lessons);
}

/* The first slide's first plot, without its words. */
static Plot *thumbnail_of(const Project *lesson)
{
    const Slide *slide = project_count(lesson, LIST_SLIDES) > 0 ? project_slide(lesson, 0) : NULL;
    Plot *plot = slide != NULL ? plot_named(slide->plots[0], &slide->operation, NULL)
                               : plot_named("part", project_operation(lesson, 0), lesson);
    g_clear_pointer(&plot->title, g_free);
    g_clear_pointer(&plot->x.title, g_free);
    g_clear_pointer(&plot->y.title, g_free);
    for (guint i = 0; i < plot->marks->len; i++)
        g_clear_pointer(&g_array_index(plot->marks, Mark, i).text, g_free);
    return plot;
}

static void on_chosen(GtkFlowBox *gallery, GtkFlowBoxChild *card, SverloWorkspace *workspace)
{
    const GPtrArray *lessons = g_object_get_data(G_OBJECT(gallery), "lessons");
    Project *lesson = project_copy(lessons->pdata[gtk_flow_box_child_get_index(card)]);
    gtk_window_close(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(gallery))));
    SverloWorkspace *shown = workspace_adopt(workspace, lesson, lesson->title.part);
    if (project_count(lesson, LIST_SLIDES) > 0)
        presentation_show(shown, lesson, 0);
}

void lessons_show(SverloWorkspace *workspace)
{
    g_autoptr(GError) error = NULL;
    GPtrArray *lessons = load_lessons(&error);
    if (lessons == NULL) {
        dialog_show_error(GTK_WIDGET(workspace), _("Could Not Open the Project"), error);
        return;
    }
    GtkFlowBox *gallery = gallery_new();
    for (guint i = 0; i < lessons->len; i++) {
        const Project *lesson = lessons->pdata[i];
        const guint slides = project_count(lesson, LIST_SLIDES),
                    operations = project_count(lesson, LIST_OPERATIONS);
        g_autofree char *size =
            slides > 0
                ? g_strdup_printf(ngettext("A lesson of %u slide", "A lesson of %u slides", slides), slides)
                : g_strdup_printf(
                      ngettext("An example with %u operation", "An example with %u operations", operations),
                      operations);
        const gboolean handbook = project_operation(lesson, 0)->regime.force_law != METHOD_WORKSHOP;
        g_autofree char *facts =
            g_strconcat(size, " · ", handbook ? _("handbook method") : _("workshop method"), NULL);
        gallery_add(gallery, &(GalleryCard){thumbnail_of(lesson), 140, lesson->title.part, NULL, facts});
    }
    g_object_set_data_full(G_OBJECT(gallery), "lessons", lessons, (GDestroyNotify)g_ptr_array_unref);
    g_signal_connect_object(gallery, "child-activated", G_CALLBACK(on_chosen), workspace, 0);
    gallery_present(gallery, GTK_WIDGET(workspace), _("Lessons and Examples"), -1);
}
