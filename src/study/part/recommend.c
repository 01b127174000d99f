#include "study/part/recommend.h"

#include "study/base/language.h"
#include "study/operation/optimize.h"
#include "study/part/totals.h"

static double time_of_all_holes(const Operation *operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    return holes_time(&e);
}

gboolean recommend_all(Project *project, Recommendation *outcome, Progress *progress, GError **error)
{
    const guint count = project_count(project, LIST_OPERATIONS);
    *outcome = (Recommendation){0};
    for (guint i = 0; i < count; i++) {
        if (!progress_report(progress, i, count, error))
            return FALSE;
        Operation operation = *project_operation(project, i);
        const double before = time_of_all_holes(&operation);
        const Optimum optimum = optimize(&operation);
        if (!optimum_apply(&optimum, &operation, NULL)) {
            if (outcome->unfitted++ == 0)
                outcome->first_unfitted = i;
            continue;
        }
        project_replace(project, LIST_OPERATIONS, i, &operation);
        outcome->fitted++;
        const double after = time_of_all_holes(&operation);
        if (!isnan(before + after)) {
            outcome->time_before += before;
            outcome->time_after += after;
        }
    }
    return TRUE;
}

char *recommendation_describe(const Recommendation *outcome)
{
    GString *words = g_string_new(NULL);
    if (outcome->fitted > 0)
        g_string_append_printf(words,
                               ngettext("%u operation has its best regime, and takes %s in place of %s.",
                                        "%u operations have their best regimes, and take %s in place of %s.",
                                        outcome->fitted),
                               outcome->fitted, duration_show(outcome->time_after).text,
                               duration_show(outcome->time_before).text);
    if (outcome->fitted > 0 && outcome->unfitted > 0)
        g_string_append_c(words, ' ');
    if (outcome->unfitted == 1)
        g_string_append_printf(words, _("No regime fits operation %u."), outcome->first_unfitted + 1);
    else if (outcome->unfitted > 1)
        g_string_append_printf(words,
                               ngettext("No regime fits %u operation; the first is number %u.",
                                        "No regime fits %u operations; the first is number %u.",
                                        outcome->unfitted),
                               outcome->unfitted, outcome->first_unfitted + 1);
    return g_string_free(words, FALSE);
}
