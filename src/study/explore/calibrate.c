/* From a fit to the inputs of a material of the user's own. The model multiplies those by factors for the
 * grain, the tool and its wear, so the trials' own factors are divided out: at the trials' conditions the
 * model then gives what was fitted. */
#include "study/explore/fit.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/vary.h"
#include "study/quantities/kept.h"

#include <string.h>

typedef struct {
    size_t count;
    Assignment items[12];
} Edits;

static void set(Edits *edits, QuantityId input, double value)
{
    edits->items[edits->count++] = (Assignment){.input = input, .number = number_round(value, 6)};
}

static gboolean is_constant(const Measurements *table, QuantityId id)
{
    const int column = measurements_column_of(table, id);
    double first = NAN, value = NAN;
    for (guint row = 0; column >= 0 && row < table->n_rows; row++) {
        measurements_value(table, row, (guint)column, &value, NULL);
        first = row == 0 ? value : first;
        if (value != first)
            return FALSE;
    }
    return TRUE;
}

static gboolean check_constant(const Measurements *table, const QuantityId *ids, size_t count, GError **error)
{
    for (size_t i = 0; i < count; i++)
        if (!is_constant(table, ids[i]))
            return refuse(error, SVERLO_ERROR_VALUE,
                          _("The rows differ in “%s”, and this law holds for one value of it."),
                          quantity_label(ids[i]));
    return TRUE;
}

static gboolean set_pair(Edits *edits, const Fit *fit, const Measurements *table, const Evaluation *e,
                         GError **error)
{
    static const QuantityId fixed[] = {Q_DRILL_DIAMETER, Q_DRILL_BLUNTING, Q_ANGLE_HELIX, Q_DRILL_PITCH,
                                       Q_DRILL_TYPE};
    if (fit->x != Q_CUT_FEED_PER_TOOTH || fit->y != Q_FORCE_WORK)
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("To be applied, this law must give the specific work or the torque against the feed."));
    if (isnan(e->force.k))
        return refuse(error, SVERLO_ERROR_VALUE, "%s", quantity_absence(Q_FORCE_K, e));
    if (!check_constant(table, fixed, G_N_ELEMENTS(fixed), error))
        return FALSE;

    /* Wear turns p into p + (p + 0.1 k) Δρ / (ρ₀ + 50): Glebov, equation 4. */
    const double factors = e->force.helix_factor * e->force.type_factor * e->force.torque_grain;
    const double wear = e->in.drill.blunting / (e->in.drill.edge_radius + 50);
    const double k = fit->terms[0].estimate.value / factors;
    set(edits, Q_MATERIAL_K, k);
    set(edits, Q_MATERIAL_P, (fit->terms[1].estimate.value / factors - 0.1 * k * wear) / (1 + wear));
    set(edits, Q_MATERIAL_FIT_DIAMETER, e->in.drill.diameter);
    set(edits, Q_MATERIAL_TORQUE_COEFFICIENT, NAN);
    set(edits, Q_MATERIAL_TORQUE_DIAMETER_EXPONENT, NAN);
    set(edits, Q_MATERIAL_TORQUE_FEED_EXPONENT, NAN);
    return TRUE;
}

/* The model's own exponent of an input, with the regime held. */
static double model_exponent(const Evaluation *e, QuantityId input, QuantityId result)
{
    Operation held = *e->typed;
    operation_put(&held, Q_REGIME_FEED, e->in.regime.feed);
    vary_hold_regime(&held);
    const double step = 0.999;
    return log(vary_result(&held, input, step * quantity_value(input, e), result) /
               quantity_value(result, e)) /
           log(step);
}

/* A factor that the trials did not vary keeps the model's trend, through the trials' own value. */
static gboolean set_power_law(Edits *edits, const Fit *fit, const Measurements *table, const Evaluation *e,
                              GError **error)
{
    const gboolean thrust = fit->y == Q_FORCE_THRUST, work = fit->y == Q_FORCE_WORK;
    if (!thrust && !work && fit->y != Q_FORCE_TORQUE)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("To be applied, a power law must give the torque, the thrust or the specific work."));
    if (is_ring_tool(e))
        return refuse(error, SVERLO_ERROR_VALUE, "%s", quantity_absence(fit->y, e));

    double of_diameter = NAN, of_feed = NAN;
    for (guint k = 0; k < fit->plan.n_factors; k++) {
        const MeasuredColumn *column = &table->columns[fit->plan.factors[k]];
        if (column->quantity == Q_DRILL_DIAMETER)
            of_diameter = fit->terms[k + 1].estimate.value;
        else if (isnan(of_feed) &&
                 (column->quantity == Q_REGIME_FEED || column->quantity == Q_CUT_FEED_PER_TOOTH))
            of_feed = fit->terms[k + 1].estimate.value;
        else
            return refuse(
                error, SVERLO_ERROR_VALUE,
                _("A material’s power law depends only on diameter and feed, so it cannot include “%s”."),
                text_excerpt(column->heading).text);
    }
    static const QuantityId feeds[] = {Q_REGIME_FEED, Q_CUT_FEED_PER_TOOTH, Q_CUT_FEED_RATE};
    if ((isnan(of_diameter) && !check_constant(table, &(QuantityId){Q_DRILL_DIAMETER}, 1, error)) ||
        (isnan(of_feed) && !check_constant(table, feeds, G_N_ELEMENTS(feeds), error)))
        return FALSE;

    /* M = K D² So / 8000 */
    const double diameter = e->in.drill.diameter, feed = e->in.regime.feed;
    const PowerLaw shape = {
        1, (isnan(of_diameter) ? model_exponent(e, Q_DRILL_DIAMETER, fit->y) : of_diameter) + (work ? 2 : 0),
        (isnan(of_feed) ? model_exponent(e, Q_REGIME_FEED, fit->y) : of_feed) + (work ? 1 : 0)};
    const double load = work ? torque_from_work(fit->rows[0].fitted, diameter, feed) : fit->rows[0].fitted;
    set(edits, thrust ? Q_MATERIAL_THRUST_COEFFICIENT : Q_MATERIAL_TORQUE_COEFFICIENT,
        load /
            (thrust ? e->force.thrust_grain * e->force.thrust_pilot
                    : e->force.torque_grain * (work ? 1 : e->force.torque_pilot)) /
            power_law(shape, diameter, feed));
    set(edits, thrust ? Q_MATERIAL_THRUST_DIAMETER_EXPONENT : Q_MATERIAL_TORQUE_DIAMETER_EXPONENT,
        shape.diameter_exponent);
    set(edits, thrust ? Q_MATERIAL_THRUST_FEED_EXPONENT : Q_MATERIAL_TORQUE_FEED_EXPONENT,
        shape.feed_exponent);
    return TRUE;
}

static void set_packing_law(Edits *edits, const Fit *fit, const Evaluation *e)
{
    const gboolean with_moisture = fit->n_terms == 3;
    const double wetness = clamp(e->in.material.moisture, MOISTURE_DRY, MOISTURE_WET) - MOISTURE_DRY;
    const double moisture = with_moisture ? -fit->terms[2].estimate.value : e->packing.moisture_exponent;
    set(edits, Q_MATERIAL_DEPTH_COEFFICIENT,
        fit->terms[0].estimate.value * (with_moisture ? 1 : exp(moisture * wetness)));
    set(edits, Q_MATERIAL_DEPTH_EXPONENT, -fit->terms[1].estimate.value);
    set(edits, Q_MATERIAL_MOISTURE_EXPONENT, moisture);
    set(edits, Q_MATERIAL_DEPTH_SCATTER, fit->scatter);
}

/* Whether a law other than the one being replaced rests on earlier trials. */
static gboolean keeps_other_law(const Operation *operation, const Fit *fit)
{
    const gboolean packing = fit->plan.law == FIT_DEPTH, thrust = !packing && fit->y == Q_FORCE_THRUST;
    return (!packing && !isnan(operation->material.depth_coefficient)) ||
           (!thrust && !isnan(operation->material.thrust_coefficient)) ||
           ((packing || thrust) &&
            !(isnan(operation->material.torque_coefficient) && isnan(operation->material.k)));
}

/* Where the material has several laws, the range in which all were measured. If that is nowhere, the
 * latest's. */
static const NumberList *shared_range(Range range, const NumberList *earlier)
{
    const Range other = earlier != NULL ? number_list_range(earlier) : range;
    const Range both = {fmax(range.least, other.least), fmin(range.most, other.most)};
    range = both.least <= both.most ? both : range;
    return list_keep((double[]){number_round(range.least, 6), number_round(range.most, 6)}, 2);
}

static gboolean note_ranges(const Fit *fit, const Measurements *table, gboolean narrows, Operation *operation,
                            GError **error)
{
    const struct {
        QuantityId input;
        const NumberList **measured;
    } ranges[] = {{Q_DRILL_DIAMETER, &operation->material.measured_diameters},
                  {Q_CUT_FEED_PER_TOOTH, &operation->material.measured_feeds},
                  {Q_MATERIAL_MOISTURE, &operation->material.measured_moistures}};
    /* Only the packing law depends on moisture. */
    const size_t count = fit->plan.law == FIT_DEPTH ? 3 : 2;
    Range found[] = {{NAN, NAN}, {NAN, NAN}, {NAN, NAN}};
    for (guint row = 0; row < table->n_rows; row++) {
        Trial trial;
        if (!trial_of_row(&trial, table, row, &fit->plan.conditions, SCOPE_QUICK, error))
            return FALSE;
        for (size_t i = 0; i < count; i++) {
            const double value = quantity_value(ranges[i].input, &trial.evaluation);
            found[i] = (Range){fmin(found[i].least, value), fmax(found[i].most, value)};
        }
    }
    for (size_t i = 0; i < count; i++)
        *ranges[i].measured = shared_range(found[i], narrows ? *ranges[i].measured : NULL);
    return TRUE;
}

gboolean fit_calibrate(const Fit *fit, const Measurements *table, const char *source, Operation *operation,
                       GError **error)
{
    static const QuantityId of_loads[] = {Q_MATERIAL_ID, Q_HOLE_GRAIN};
    Trial first;
    if (fit->plan.simulated)
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("These results are simulated, so they cannot calibrate a material."));
    if (law_is_polynomial(fit->plan.law))
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("A polynomial holds only within the levels that were tried. To calibrate a material, fit a power law."));
    if (!trial_of_row(&first, table, 0, &fit->plan.conditions, SCOPE_QUICK, error))
        return FALSE;

    Edits edits = {0};
    if (fit->plan.law == FIT_DEPTH)
        set_packing_law(&edits, fit, &first.evaluation);
    else if (!check_constant(table, of_loads, G_N_ELEMENTS(of_loads), error) ||
             !(fit->plan.law == FIT_POWER ? set_power_law : set_pair)(&edits, fit, table, &first.evaluation,
                                                                      error))
        return FALSE;

    /* Trials in several woods calibrate the operation's own, if that is of their kind. */
    Operation calibrated = *operation;
    if (is_constant(table, Q_MATERIAL_ID) ||
        materials[operation->material.id].kind != first.evaluation.material->kind)
        vary_put(&calibrated, Q_MATERIAL_ID, first.operation.material.id);
    g_autofree char *name = g_strdup_printf(
        _("%s, calibrated"), field_choice_label(quantity_field(Q_MATERIAL_ID), (int)calibrated.material.id));
    const char *earlier = calibrated.material.source;
    g_autofree char *sources = earlier == NULL                   ? g_strdup(source)
                               : strstr(earlier, source) != NULL ? g_strdup(earlier)
                                                                 : g_strconcat(earlier, "; ", source, NULL);
    if (calibrated.material.name == NULL)
        edits.items[edits.count++] = (Assignment){.input = Q_MATERIAL_NAME, .text = name};
    edits.items[edits.count++] = (Assignment){.input = Q_MATERIAL_SOURCE, .text = sources};

    if (!note_ranges(fit, table, keeps_other_law(&calibrated, fit), &calibrated, error))
        return FALSE;
    if (!operation_edit(&calibrated, edits.items, edits.count, COMMA_DECIMAL, NULL, error)) {
        g_prefix_error(error, "%s ", _("These coefficients are not possible for a material."));
        return FALSE;
    }
    *operation = calibrated;
    return TRUE;
}
