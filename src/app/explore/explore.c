#include "app/explore/explore.h"

#include "app/explore/page.h"
#include "app/paged.h"
#include "study/base/language.h"

void explore_pin(SverloDocument *document, const Operation *operation)
{
    Project *changed = project_copy(document_project(document));
    project_pin(changed, operation);
    document_commit(document, changed, 0);
}

static void pin(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    explore_pin(window_document(window), document_operation(window_document(window)));
    window_toast(window,
                 _("This state is pinned. It stays faintly on the plots while you change the operation."));
}

static void unpin(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    explore_pin(window_document(window), NULL);
}

static void enable_unpin(SverloWindow *window, SverloDocument *document)
{
    window_enable_action(window, "unpin", project_pinned(document_project(document)) != NULL);
}

void explore_attach(SverloWindow *window)
{
    static const GActionEntry actions[] = {{"pin", pin}, {"unpin", unpin}};
    window_add_actions(window, actions, G_N_ELEMENTS(actions));
    g_signal_connect_object(window_document(window), "changed", G_CALLBACK(enable_unpin), window,
                            G_CONNECT_SWAPPED);
    enable_unpin(window, window_document(window));
}

static GtkWidget *page_new(SverloDocument *document, guint kind, gconstpointer unused)
{
    return study_page_new(document, kind);
}

GtkWidget *explore_tab_new(SverloWindow *window)
{
    SverloPaged *tab = paged_new(window_document(window), page_new, NULL);
    for (StudyKind kind = 0; kind < N_STUDY_KINDS; kind++)
        paged_add(tab, study_kind_id(kind), study_kind_label(kind));

    /* A project that has studies opens on its first. */
    const Project *project = document_project(window_document(window));
    paged_show(tab, project_count(project, PART_STUDIES) > 0 ? project_study(project, 0)->kind : STUDY_SWEEP);
    return GTK_WIDGET(tab);
}
