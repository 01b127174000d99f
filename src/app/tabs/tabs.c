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
    SverloWindow *window = SVERLO_WINDOW(owner);
    SverloDocument *document = window_document(window);
    if (!record_equal(&operation_type, document_operation(document), &advice->before)) {
        window_toast(window, _("The operation changed meanwhile, so the recommendation was not applied."));
    } else if (record_equal(&operation_type, &advice->before, &advice->after)) {
        window_toast(window, advice->words);
    } else {
        document_replace_operation(document, &advice->after);
        window_toast_with_undo(window, advice->words);
    }
}

static void recommend(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    static const JobKind kind = {N_("Finding the best regime…"), N_("No Regime Fits"), find_best, apply_best,
                                 .free_data = advice_free};
    Advice *advice = g_new0(Advice, 1);
    advice->before = *document_operation(window_document(window));
    job_run(window, &kind, advice);
}

static void choose_type(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    type_chooser_show(window);
}

static void drift_example(GSimpleAction *action, GVariant *family, gpointer window)
{
    drift_load_example(window, g_variant_get_string(family, NULL));
}

void tabs_attach(SverloWindow *window)
{
    static const GActionEntry actions[] = {
        {"recommend", recommend}, {"choose-type", choose_type}, {"drift-example", drift_example, "s"}};
    window_add_actions(window, actions, G_N_ELEMENTS(actions));
}
