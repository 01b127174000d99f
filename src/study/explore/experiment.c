#include "study/explore/experiment.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/explore/fit.h"
#include "study/operation/checks.h"
#include "study/operation/vary.h"
#include "study/quantities/kept.h"

#include <gsl/gsl_randist.h>
#include <string.h>

enum {
    RUNS_NAMED_MOST = 60
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_rng, gsl_rng_free)

Range experiment_usual_range(QuantityId input, const Operation *operation)
{
    const Field *field = quantity_field(input);
    Evaluation e;
    evaluate(operation, SCOPE_QUICK, &e);
    const double value = quantity_value(input, &e);
    Range range = {number_round(0.6 * value, 2), number_round(1.2 * value, 2)};
    /* An auto speed or feed is already the highest that is recommended. */
    if (input == Q_REGIME_FEED || input == Q_REGIME_SPEED)
        range = (Range){number_round(0.4 * value, 2), number_round_down(value, 2)};
    if (field->kind == FIELD_INTEGER)
        range = (Range){floor(range.least), ceil(range.most)};
    range = (Range){fmax(range.least, field->min), fmin(range.most, field->max)};
    return value > 0 && range.least < range.most ? range : field_usual_range(field);
}

Levels experiment_levels(const Study *study, const Operation *operation)
{
    Levels levels = {2,
                     {{Q_REGIME_FEED, experiment_usual_range(Q_REGIME_FEED, operation)},
                      {Q_DRILL_DIAMETER, experiment_usual_range(Q_DRILL_DIAMETER, operation)}}};
    if (study->levels != NULL)
        levels_parse(study->levels, COMMA_DECIMAL, &levels, NULL);
    return levels;
}

/* Box & Behnken 1960: the four corners of each pair of factors. */
static void add_edges(GArray *points, guint factors)
{
    for (guint a = 0; a < factors; a++) {
        for (guint b = a + 1; b < factors; b++) {
            for (guint corner = 0; corner < 4; corner++) {
                PlanRun point = {0};
                point.coded[a] = corner & 1 ? 1 : -1;
                point.coded[b] = corner & 2 ? 1 : -1;
                g_array_append_val(points, point);
            }
        }
    }
}

static GArray *design_points(Design design, guint factors)
{
    GArray *points = g_array_new(FALSE, TRUE, sizeof(PlanRun));
    for (guint corner = 0; design != DESIGN_BOX_BEHNKEN && corner < 1U << factors; corner++) {
        PlanRun point = {0};
        for (guint k = 0; k < factors; k++)
            point.coded[k] = corner >> k & 1 ? 1 : -1;
        g_array_append_val(points, point);
    }
    for (guint face = 0; design == DESIGN_COMPOSITE && face < 2 * factors; face++) {
        PlanRun point = {0};
        point.coded[face / 2] = face % 2 ? 1 : -1;
        g_array_append_val(points, point);
    }
    if (design == DESIGN_BOX_BEHNKEN)
        add_edges(points, factors);
    if (design != DESIGN_FULL)
        g_array_set_size(points, points->len + 1);
    return points;
}

static gboolean work_out_point(const Experiment *experiment, PlanRun *point, GError **error)
{
    const QuantityId result = experiment->study.result;
    Operation operation = experiment->start;
    for (guint k = 0; k < experiment->levels.count; k++) {
        const PlanFactor *factor = &experiment->levels.items[k];
        const double middle = number_round((factor->range.least + factor->range.most) / 2, 12);
        point->values[k] = point->coded[k] < 0   ? factor->range.least
                           : point->coded[k] > 0 ? factor->range.most
                                                 : middle;
        if (quantity_field(factor->input)->kind == FIELD_INTEGER &&
            point->values[k] != round(point->values[k]))
            return refuse(
                error, SVERLO_ERROR_VALUE,
                _("The middle level of “%s” is not a whole number. Change its levels, or use the full factorial design."),
                quantity_label(factor->input));
        vary_put(&operation, factor->input, point->values[k]);
    }
    Evaluation e;
    if (!vary_evaluate(&operation, MAX(quantity_scope(result), SCOPE_PLAN), &e, error)) {
        g_prefix_error(error, _("Point %u of the design is impossible. "), point->point + 1);
        return FALSE;
    }
    point->modelled = quantity_value(result, &e);
    point->absence = quantity_absence(result, &e);
    point->errors = errors_present(&e);
    return TRUE;
}

static gsl_rng *random_new(unsigned long seed)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, seed);
    return random;
}

gboolean experiment_plan(Experiment *experiment, const Study *study, const Operation *operation,
                         GError **error)
{
    *experiment = (Experiment){*study, experiment_levels(study, operation), *operation,
                               .runs = g_array_new(FALSE, FALSE, sizeof(PlanRun))};
    const guint factors = experiment->levels.count;
    if (factors < 2)
        return refuse(error, SVERLO_ERROR_VALUE, _("An experiment needs from 2 to %d factors."),
                      PLAN_FACTORS_MOST);
    if (study->design == DESIGN_BOX_BEHNKEN && factors < 3)
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("A Box–Behnken design needs at least 3 factors. Add one, or use the composite design."));
    if (!vary_check_result(study->result, error))
        return FALSE;
    for (guint k = 0; k < factors; k++)
        if (experiment->levels.items[k].input == study->result)
            return refuse(error, SVERLO_ERROR_VALUE, _("“%s” cannot be both the response and a factor."),
                          quantity_label(study->result));
    vary_hold_regime(&experiment->start);

    g_autoptr(GArray) points = design_points(study->design, factors);
    experiment->n_points = points->len;
    for (guint i = 0; i < points->len; i++) {
        PlanRun *point = &g_array_index(points, PlanRun, i);
        point->point = i;
        if (!work_out_point(experiment, point, error))
            return FALSE;
        for (int repeat = 0; repeat < study->repeats; repeat++)
            g_array_append_vals(experiment->runs, point, 1);
    }
    g_autoptr(gsl_rng) random = random_new((unsigned long)study->seed);
    gsl_ran_shuffle(random, experiment->runs->data, experiment->runs->len, sizeof(PlanRun));
    return TRUE;
}

void experiment_clear(Experiment *experiment)
{
    g_clear_pointer(&experiment->runs, g_array_unref);
}

char *experiment_warning(const Experiment *experiment)
{
    g_autoptr(GString) numbers = g_string_new(NULL);
    FindingSet errors = 0;
    guint count = 0;
    for (guint i = 0; i < experiment->runs->len; i++) {
        const FindingSet own = g_array_index(experiment->runs, PlanRun, i).errors;
        errors |= own;
        if (own != 0 && count++ < RUNS_NAMED_MOST)
            g_string_append_printf(numbers, "%s%u", count > 1 ? ", " : "", i + 1);
    }
    g_autofree char *labels = findings_join(errors, FALSE);
    g_string_append(numbers, count > RUNS_NAMED_MOST ? "…" : "");
    return count == 0
               ? NULL
               : g_strdup_printf(
                     _("These runs have an error finding, and should not be drilled as planned: %s. The cause is: %s. Narrow the levels."),
                     numbers->str, labels);
}

gboolean experiment_results(const Experiment *experiment, gboolean simulate, Study *results, GError **error)
{
    const Study *study = &experiment->study;
    const guint factors = experiment->levels.count;
    g_autoptr(Measurements) table = measurements_new(1);
    /* The noise has a stream of its own, so that it is unrelated to the order. */
    g_autoptr(gsl_rng) random = random_new((unsigned long)study->seed + 1000000000);
    FitPlan plan = {study->design == DESIGN_FULL ? FIT_INTERACTION : FIT_QUADRATIC, factors + 1, factors};
    measurements_name(table, 0, _("Run"));
    for (guint k = 0; k < factors; k++) {
        measurements_add_column(table, experiment->levels.items[k].input);
        plan.factors[k] = k + 1;
    }
    measurements_add_column(table, study->result);

    for (guint row = 0; row < experiment->runs->len; row++) {
        const PlanRun *run = &g_array_index(experiment->runs, PlanRun, row);
        if (simulate && isnan(run->modelled))
            return refuse(error, SVERLO_ERROR_VALUE, _("“%s” cannot be simulated in run %u. %s"),
                          quantity_label(study->result), row + 1, run->absence);
        measurements_add_row(table, 0);
        measurements_set(table, row, 0, number_plain(row + 1).text, COMMA_DECIMAL);
        for (guint k = 0; k < factors; k++)
            measurements_set(table, row, k + 1, number_plain(run->values[k]).text, COMMA_DECIMAL);
        const double value = run->modelled * (1 + study->noise / 100 * gsl_ran_ugaussian(random));
        if (simulate)
            measurements_set(table, row, plan.response,
                             number_plain(study->noise > 0 ? number_round(value, 6) : value).text,
                             COMMA_DECIMAL);
    }

    *results = study_new(STUDY_MEASUREMENTS);
    results->name = study->name != NULL ? study->name : text_keep(quantity_label(study->result));
    results->simulated = simulate ? YES : NO;
    results->hold = YES;
    fit_plan_store(&plan, table, results);
    /* Without repeats, the interaction of two factors would leave nothing to judge the fit by. */
    if (study->design == DESIGN_FULL && experiment->runs->len == 4)
        results->law = FIT_LINEAR;
    measurements_note_conditions(table, &experiment->start, results);
    return measurements_store(table, results, error);
}
