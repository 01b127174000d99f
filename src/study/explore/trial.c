#include "study/explore/trial.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/vary.h"
#include "study/quantities/kept.h"

/* Tables round, so a feed and a feed rate seldom agree exactly. */
#define FORMS_AGREE_WITHIN 0.05

static const QuantityId as_torque[] = {Q_FORCE_TORQUE, Q_FORCE_WORK, Q_FORCE_TANGENTIAL, Q_FORCE_POWER};

Operation trial_conditions(const Study *study, const Operation *operation)
{
    Operation conditions = study_start(study, operation);
    if (study->material != BLANK_INDEX)
        vary_put(&conditions, Q_MATERIAL_ID, study->material);
    if (!isnan(study->diameter))
        vary_put(&conditions, Q_DRILL_DIAMETER, study->diameter);
    return conditions;
}

/* The first column that gives any form of the input. */
static int leading_column(const Measurements *table, QuantityId input)
{
    int first = measurements_column_of(table, input);
    for (QuantityId twin = quantity_twin(input); twin != input; twin = quantity_twin(twin)) {
        const int column = measurements_column_of(table, twin);
        first = first < 0 || (column >= 0 && column < first) ? column : first;
    }
    return first;
}

gboolean trial_is_given(const Measurements *table, QuantityId input)
{
    return leading_column(table, input) >= 0;
}

static gboolean is_condition(const Measurements *table, guint column)
{
    return can_vary(table->columns[column].quantity, TRUE);
}

static gboolean put_cell(Operation *operation, const Measurements *table, guint row, guint column,
                         GError **error)
{
    const QuantityId input = table->columns[column].quantity;
    double value;
    if (!measurements_value(table, row, column, &value, error))
        return FALSE;
    if (isnan(value))
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("the cell is empty."));
    if (isnan(value) || !vary_check_value(input, value, error))
        return measurements_blame(table, row, column, error);
    vary_put(operation, input, value);
    return TRUE;
}

static gboolean check_other_form(const Trial *trial, const Measurements *table, guint row, guint column,
                                 GError **error)
{
    const QuantityId input = table->columns[column].quantity;
    const double follows = quantity_value(input, &trial->evaluation);
    double value;
    if (!measurements_value(table, row, column, &value, error))
        return FALSE;
    if (!(fabs(value - follows) > FORMS_AGREE_WITHIN * follows))
        return TRUE;
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE,
                _("%s disagrees with the other conditions, which give %s."),
                quantity_amount(input, value).text, quantity_amount(input, follows).text);
    return measurements_blame(table, row, column, error);
}

gboolean trial_of_row(Trial *trial, const Measurements *table, guint row, const Operation *conditions,
                      Scope scope, GError **error)
{
    trial->operation = *conditions;
    const int material = measurements_column_of(table, Q_MATERIAL_ID);
    if (material >= 0 && !put_cell(&trial->operation, table, row, (guint)material, error))
        return FALSE;
    for (guint i = 0; i < table->n_columns; i++)
        if (is_condition(table, i) && leading_column(table, table->columns[i].quantity) == (int)i &&
            !put_cell(&trial->operation, table, row, i, error))
            return FALSE;

    if (!vary_evaluate(&trial->operation, scope, &trial->evaluation, error)) {
        g_prefix_error(error, _("Row %u: "), g_array_index(table->row_numbers, guint, row));
        return FALSE;
    }
    for (guint i = 0; i < table->n_columns; i++)
        if (is_condition(table, i) && leading_column(table, table->columns[i].quantity) != (int)i &&
            !check_other_form(trial, table, row, i, error))
            return FALSE;
    return TRUE;
}

static gboolean goes_as_torque(QuantityId id)
{
    for (size_t i = 0; i < G_N_ELEMENTS(as_torque); i++)
        if (as_torque[i] == id)
            return TRUE;
    return FALSE;
}

int trial_source(const Measurements *table, QuantityId id)
{
    int column = measurements_column_of(table, id);
    const gboolean converts = goes_as_torque(id) && trial_is_given(table, Q_REGIME_FEED);
    for (size_t i = 0; column < 0 && converts && i < G_N_ELEMENTS(as_torque); i++)
        column = measurements_column_of(table, as_torque[i]);
    return column;
}

gboolean trial_study_gives(const Study *study, QuantityId id)
{
    gboolean gives = study_measures(study, id);
    for (size_t i = 0; !gives && goes_as_torque(id) && i < G_N_ELEMENTS(as_torque); i++)
        gives = study_measures(study, as_torque[i]);
    return gives;
}

gboolean trial_measured(const Trial *trial, const Measurements *table, guint row, QuantityId id,
                        double *value, GError **error)
{
    const guint column = (guint)trial_source(table, id);
    const QuantityId given = table->columns[column].quantity;
    if (!measurements_value(table, row, column, value, error))
        return FALSE;
    if (given != id)
        *value *= quantity_value(id, &trial->evaluation) / quantity_value(given, &trial->evaluation);
    return TRUE;
}

double trial_modelled(const Evaluation *evaluation, QuantityId against, QuantityId id)
{
    const double value = quantity_value(id, evaluation);
    if (against != Q_HOLE_DEPTH || isnan(value) || !(goes_as_torque(id) || id == Q_FORCE_THRUST))
        return value;
    const Loads loads = evaluation_loads_at_depth(evaluation, evaluation->in.hole.depth);
    return id == Q_FORCE_THRUST ? loads.thrust : value * loads.torque / evaluation->force.torque;
}

void model_error_add(ModelError *error, double modelled, double measured)
{
    const double off = 100 * (modelled - measured) / fabs(measured);
    if (isfinite(off))
        *error = (ModelError){error->count + 1, error->sum + off, error->sum_of_sizes + fabs(off)};
}

double model_error_mean(const ModelError *error)
{
    return error->count > 0 ? error->sum_of_sizes / error->count : (double)NAN;
}

double model_error_bias(const ModelError *error)
{
    return error->count > 0 ? error->sum / error->count : (double)NAN;
}

Study study_of_published_depths(void)
{
    static const QuantityId columns[] = {Q_MATERIAL_ID,  Q_MATERIAL_MOISTURE, Q_DRILL_DIAMETER,
                                         Q_REGIME_SPEED, Q_CUT_FEED_RATE,     Q_CHIP_CRITICAL_DEPTH};
    g_autoptr(Measurements) table = measurements_new(0);
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++)
        measurements_add_column(table, columns[i]);
    for (guint row = 0; row < N_DEPTH_TRIALS; row++) {
        const DepthTrial *trial = &depth_trials[row];
        const double values[] = {trial->moisture, trial->diameter, trial->speed, trial->feed_rate,
                                 trial->critical_depth};
        measurements_add_row(table, 0);
        measurements_set(table, row, 0,
                         field_choice_label(quantity_field(Q_MATERIAL_ID), (int)trial->material),
                         COMMA_DECIMAL);
        for (guint i = 0; i < G_N_ELEMENTS(values); i++)
            measurements_set(table, row, i + 1, number_plain(values[i]).text, COMMA_DECIMAL);
    }

    Study study = study_new(STUDY_MEASUREMENTS);
    study.name = text_intern(_("Example: Glebov & Martinon 2016"));
    measurements_store(table, &study, NULL);
    return study;
}
