#include "app/tabs/tabs.h"

#include "app/job.h"
#include "app/tabs/pieces.h"
#include "study/base/language.h"
#include "study/operation/optimize.h"

typedef struct {
    Operation before, after;
    char *words;
} Advice;

static void advice_free(gpointer data)
{
    Advice *advice = data;
    g_free(advice->words);
    g_free(advice);
}

static gboolean find_best(gpointer data, Progress *progress, GError **error)
{
    Advice *advice = data;
    Evaluation present;
    evaluate(&advice->before, SCOPE_PLAN, &present);
    const Optimum best = optimize(&advice->before);
    advice->words = optimum_describe(&best, present.cycle.time);
    advice->after = advice->before;
    return optimum_apply(&best, &advice->after, error);
}

static void apply_best(GtkWidget *owner, gpointer data)
{
    const Advice *advice = data;
    SverloWorkspace *workspace = SVERLO_WORKSPACE(owner);
    SverloDocument *document = workspace_document(workspace);
    if (!record_equal(&operation_type, document_operation(document), &advice->before)) {
        workspace_toast(workspace,
                        _("The operation changed during the search, so the recommendation was not applied."));
    } else if (record_equal(&operation_type, &advice->before, &advice->after)) {
        workspace_toast(workspace, advice->words);
    } else {
        document_replace_operation(document, &advice->after);
        workspace_toast_with_undo(workspace, advice->words);
    }
}

static void recommend(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    static const JobKind kind = {N_("Finding the best regime…"), N_("No Regime Fits"), find_best, apply_best,
                                 .free_data = advice_free};
    Advice *advice = g_new0(Advice, 1);
    advice->before = *document_operation(workspace_document(workspace));
    job_run(workspace, &kind, advice);
}

static void choose_type(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    type_chooser_show(workspace);
}

static void drift_example(GSimpleAction *action, GVariant *family, gpointer workspace)
{
    drift_load_example(workspace, g_variant_get_string(family, NULL));
}

static void use_twist_drill(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    remedy_use_twist_drill(workspace);
}

static void use_bush(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    remedy_use_bush(workspace);
}

void tabs_attach(SverloWorkspace *workspace)
{
    static const GActionEntry actions[] = {{"recommend", recommend},
                                           {"choose-type", choose_type},
                                           {"drift-example", drift_example, "s"},
                                           {"use-twist-drill", use_twist_drill},
                                           {"use-bush", use_bush}};
    workspace_add_actions(workspace, actions, G_N_ELEMENTS(actions));
}
