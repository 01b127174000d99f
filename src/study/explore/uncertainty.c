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

gboolean spread_parse_size(Spread *spread, const char *text, CommaRule comma, GError **error)
{
    const Field *field = quantity_field(spread->input);
    const gboolean relative = strchr(text, '%') != NULL;
    const Unit own = field->unit == UNIT_PERCENT ? UNIT_POINTS : field->unit;
    const NumberRule rule = {relative ? UNIT_PERCENT : own, 0, relative ? 100 : field->max - field->min,
                             comma};
    if (!number_parse(text, &rule, &spread->size, error)) {
        field_prefix_error(field, error);
        return FALSE;
    }
    spread->relative = relative;
    return TRUE;
}

static gboolean add_spread(Spreads *spreads, char *entry, GError **error)
{
    char *size = strchr(entry, '=');
    if (size == NULL)
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not of the form KEY=SIZE."),
                      text_excerpt(entry).text);
    *size++ = '\0';

    Spread spread = {quantity_find(g_strstrip(entry))};
    if (spread.input == Q_NONE)
        return refuse(error, SVERLO_ERROR_VALUE, _("There is no quantity “%s”."), text_excerpt(entry).text);
    if (spreads->count == SPREADS_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT, _("At most %d inputs can have a spread."), SPREADS_MOST);
    for (size_t i = 0; i < spreads->count; i++)
        if (!vary_check_distinct(spreads->items[i].input, spread.input, error))
            return FALSE;
    if (!vary_check_input(spread.input, FALSE, error) ||
        !spread_parse_size(&spread, size, COMMA_DECIMAL, error))
        return FALSE;
    spreads->items[spreads->count++] = spread;
    return TRUE;
}

gboolean spreads_parse(const char *text, Spreads *spreads, GError **error)
{
    g_auto(GStrv) entries = g_strsplit(text != NULL ? text : "", ";", -1);
    spreads->count = 0;
    for (char **entry = entries; *entry != NULL; entry++)
        if (*g_strstrip(*entry) != '\0' && !add_spread(spreads, *entry, error))
            return FALSE;
    return TRUE;
}

char *spreads_format(const Spreads *spreads)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < spreads->count; i++)
        g_string_append_printf(text, "%s%s=%s%s", i > 0 ? "; " : "", quantity_key(spreads->items[i].input),
                               number_exact(spreads->items[i].size).text,
                               spreads->items[i].relative ? "%" : "");
    return g_string_free(text, FALSE);
}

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
                      quantity_label(study->result), reason != NULL ? reason : _("Lessen the spreads."));
    }
    summarise(out, (double)((size_t)study->samples - out->impossible));
    return TRUE;
}

void uncertainty_clear(Uncertainty *uncertainty)
{
    g_clear_pointer(&uncertainty->values, g_array_unref);
}
