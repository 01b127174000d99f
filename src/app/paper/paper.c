#include "app/paper/paper.h"

#include "app/paper/paper-dialog.h"

static PaperOptions *options_of(gpointer workspace)
{
    return g_object_get_data(workspace, "paper-options");
}

static void print_sheet(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    output_print(workspace, PAPER_REGIME_SHEET, options_of(workspace));
}

static void export_sheet(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    output_export(workspace, PAPER_REGIME_SHEET, options_of(workspace));
}

static const char *const dialog_actions[] = {
    [PAPER_REGIME_SHEET] = "title-block", [PAPER_PROCESS_SHEET] = "process-sheet",
    [PAPER_WALL_CHART] = "wall-chart",    [PAPER_REPORT] = "report",
    [PAPER_HANDOUT] = "handout",          [PAPER_EXERCISES] = "exercises",
};

static void open_dialog(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    for (PaperKind kind = 0; kind < G_N_ELEMENTS(dialog_actions); kind++)
        if (g_str_equal(dialog_actions[kind], g_action_get_name(G_ACTION(action))))
            paper_dialog_show(workspace, kind, options_of(workspace));
}

static void open_study_paper(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    const Project *project = document_project(workspace_document(workspace));
    const guint index = options_of(workspace)->study = g_variant_get_uint32(parameter);
    if (index < project_count(project, LIST_STUDIES))
        paper_dialog_show(workspace,
                          project_study(project, index)->kind == STUDY_PLAN ? PAPER_FORM : PAPER_FIT_REPORT,
                          options_of(workspace));
}

void paper_attach(SverloWorkspace *workspace)
{
    static const GActionEntry entries[] = {
        {"print", print_sheet},
        {"export-sheet", export_sheet},
        {"title-block", open_dialog},
        {"process-sheet", open_dialog},
        {"wall-chart", open_dialog},
        {"report", open_dialog},
        {"handout", open_dialog},
        {"exercises", open_dialog},
        {"study-paper", open_study_paper, "u"},
    };
    const PaperOptions options = paper_options_default();
    g_object_set_data_full(G_OBJECT(workspace), "paper-options", g_memdup2(&options, sizeof options), g_free);
    workspace_add_actions(workspace, entries, G_N_ELEMENTS(entries));
}
