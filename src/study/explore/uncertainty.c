#include "study/explore/uncertainty.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/roots.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_rng, gsl_rng_free)

/* Left on auto, the pecks would be planned anew for each sample, and chips would never pack. */
static Operation as_planned(const Operation *operation, const Evaluation *plan)
{
    Operation fixed = *operation;
    vary_hold_regime(&fixed);
    if (plan->motion.plan.count == 1) {
        fixed.peck.allowed = NO;
    } else if (plan->motion.plan.count > 1 && !is_ring_tool(plan)) {
        fixed.peck.first = plan->motion.plan.first;
        fixed.peck.next = plan->motion.plan.next;
    }
    return fixed;
}

/* By the inverse of the distribution, so that a spread far wider than the range takes no longer. */
static double draw(gsl_rng *random, const Spread *spread, double centre)
{
    const Field *field = quantity_field(spread->input);
    const double deviation = spread->relative ? spread->size / 100 * fabs(centre) : spread->size;
    const double share = gsl_rng_uniform_pos(random);
    if (deviation == 0)
        return centre;
    const double chance = lerp(gsl_cdf_gaussian_P(field->min - centre, deviation),
                               gsl_cdf_gaussian_P(field->max - centre, deviation), share);
    return clamp(centre + gsl_cdf_gaussian_Pinv(chance, deviation), field->min, field->max);
}

static void count_sample(Uncertainty *out, const Evaluation *sample, QuantityId result)
{
    const double value = quantity_value(result, sample);
    const FindingSet findings = findings_present(sample);
    if (isnan(value))
        out->absent++;
    else
        g_array_append_val(out->values, value);
    out->packing += exceeds(longest_advance(&sample->motion.plan), sample->chip.critical_depth);
    for (FindingId id = 0; id < N_FINDINGS; id++)
        out->chances[id] += (findings & FINDING_BIT(id)) != 0;
}

static void summarise(Uncertainty *out, double drilled)
{
    double *values = (double *)(gpointer)out->values->data;
    const size_t count = out->values->len;
    gsl_sort(values, 1, count);
    out->mean = gsl_stats_mean(values, 1, count);
    out->deviation = gsl_stats_sd_m(values, 1, count, out->mean);
    out->low = gsl_stats_quantile_from_sorted_data(values, 1, count, 0.05);
    out->median = gsl_stats_median_from_sorted_data(values, 1, count);
    out->high = gsl_stats_quantile_from_sorted_data(values, 1, count, 0.95);
    out->packing /= drilled;
    for (FindingId id = 0; id < N_FINDINGS; id++)
        out->chances[id] /= drilled;
}

static gboolean check_centres(const Spreads *spreads, const Evaluation *plan, GError **error)
{
    for (size_t i = 0; i < spreads->count; i++)
        if (isnan(quantity_value(spreads->items[i].input, plan)))
            return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not set, so it cannot have a spread."),
                          quantity_label(spreads->items[i].input));
    return TRUE;
}

gboolean uncertainty_run(const Study *study, const Operation *operation, Uncertainty *out, Progress *progress,
                         GError **error)
{
    *out = (Uncertainty){.values = g_array_new(FALSE, FALSE, sizeof(double))};
    Spreads spreads;
    if (!vary_check_result(study->result, error) || !spreads_parse(study->spreads, &spreads, error))
        return FALSE;
    const Scope scope = quantity_scope(study->result);
    Evaluation plan, sample;
    evaluate(operation, scope, &plan);
    if (!check_centres(&spreads, &plan, error))
        return FALSE;
    out->planned = quantity_value(study->result, &plan);
    out->advance = longest_advance(&plan.motion.plan);
    out->packing = isnan(plan.chip.critical_depth) || plan.motion.plan.count == 0 ? (double)NAN : 0;

    gsl_return_errors();
    g_autoptr(gsl_rng) random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, (unsigned long)study->seed);
    const Operation planned = as_planned(operation, &plan);
    for (int i = 0; i < study->samples; i++) {
        Operation hole = planned;
        hole.material.depth_coefficient = plan.packing.coefficient;
        for (size_t k = 0; k < spreads.count; k++) {
            const Spread *spread = &spreads.items[k];
            operation_put(&hole, spread->input, draw(random, spread, quantity_value(spread->input, &plan)));
        }
        const double luck = gsl_ran_gaussian(random, plan.packing.scatter);
        hole.material.depth_coefficient *= study->scatter ? exp(luck) : 1;

        if (vary_evaluate(&hole, scope, &sample, NULL))
            count_sample(out, &sample, study->result);
        else
            out->impossible++;
        if (!progress_report(progress, i, study->samples, error))
            return FALSE;
    }

    if (out->values->len < 2) {
        const char *reason = quantity_absence(study->result, &plan);
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” has no value in these samples. %s"),
                      quantity_label(study->result), reason != NULL ? reason : _("Reduce the spreads."));
    }
    summarise(out, (double)((size_t)study->samples - out->impossible));
    return TRUE;
}

void uncertainty_clear(Uncertainty *uncertainty)
{
    g_clear_pointer(&uncertainty->values, g_array_unref);
}
