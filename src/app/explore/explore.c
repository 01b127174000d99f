#include "app/explore/explore.h"

#include "app/explore/page-parts.h"
#include "app/paged.h"
#include "study/base/language.h"

static const StudyKind pages[N_STUDY_KINDS] = {STUDY_SWEEP,       STUDY_MAP,          STUDY_COMPARE,
                                               STUDY_SENSITIVITY, STUDY_UNCERTAINTY,  STUDY_SOLVE,
                                               STUDY_PLAN,        STUDY_MEASUREMENTS, STUDY_LOG};

static void show_kind(SverloPaged *tab, StudyKind kind)
{
    for (guint i = 0; i < N_STUDY_KINDS; i++)
        if (pages[i] == kind)
            paged_show(tab, i);
}

static void pin(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    document_pin(workspace_document(workspace), document_operation(workspace_document(workspace)));
    workspace_toast(
        workspace,
        _("This state is pinned. It is shown in faint lines on the plots while you change the operation."));
}

static void unpin(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    document_pin(workspace_document(workspace), NULL);
}

static void show_study(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    const Project *project = document_project(workspace_document(workspace));
    const guint index = g_variant_get_uint32(parameter);
    if (index >= project_count(project, LIST_STUDIES))
        return;
    g_action_group_activate_action(workspace, "tab", g_variant_new_string("explore"));
    SverloPaged *tab = SVERLO_PAGED(workspace_page(workspace));
    show_kind(tab, project_study(project, index)->kind);
    page_turn_to(SVERLO_STUDY_PAGE(paged_page(tab)), index);
}

static void enable_unpin(SverloWorkspace *workspace, SverloDocument *document)
{
    workspace_enable_action(workspace, "unpin", project_pinned(document_project(document)) != NULL);
}

void explore_attach(SverloWorkspace *workspace)
{
    static const GActionEntry actions[] = {{"pin", pin}, {"unpin", unpin}, {"show-study", show_study, "u"}};
    workspace_add_actions(workspace, actions, G_N_ELEMENTS(actions));
    g_signal_connect_object(workspace_document(workspace), "changed", G_CALLBACK(enable_unpin), workspace,
                            G_CONNECT_SWAPPED);
    enable_unpin(workspace, workspace_document(workspace));
}

static GtkWidget *page_new(SverloDocument *document, guint index, gconstpointer unused)
{
    return study_page_new(document, pages[index]);
}

GtkWidget *explore_tab_new(SverloWorkspace *workspace)
{
    SverloPaged *tab = paged_new(workspace_document(workspace), page_new, NULL);
    for (guint i = 0; i < N_STUDY_KINDS; i++) {
        if (i == 0 || pages[i] == STUDY_PLAN)
            paged_begin_group(tab, i == 0 ? _("Model") : _("Experiment"));
        paged_add(tab, study_kind_id(pages[i]), study_kind_label(pages[i]));
    }

    /* A project that has studies opens on its first. */
    const Project *project = document_project(workspace_document(workspace));
    show_kind(tab, project_count(project, LIST_STUDIES) > 0 ? project_study(project, 0)->kind : STUDY_SWEEP);
    return GTK_WIDGET(tab);
}
