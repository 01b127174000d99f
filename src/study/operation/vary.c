#include "study/operation/vary.h"

#include "study/base/error.h"
#include "study/base/language.h"

static gboolean bears_on_results(QuantityId id)
{
    return !quantity_in_group(id, "view") && !quantity_in_group(id, "operation") && id != Q_DRILL_NUMBER;
}

gboolean can_vary(QuantityId id, gboolean choices)
{
    return id != Q_NONE && quantity_is_input(id) && bears_on_results(id) &&
           (field_is_numeric(quantity_field(id)) || (choices && quantity_field(id)->kind == FIELD_CHOICE));
}

gboolean can_study(QuantityId id)
{
    return id != Q_NONE && field_is_numeric(quantity_field(id)) && bears_on_results(id) &&
           (!quantity_is_input(id) || quantity_field(id)->blank == BLANK_AUTO);
}

gboolean vary_check_input(QuantityId id, gboolean choices, GError **error)
{
    if (id == Q_NONE)
        return refuse(error, SVERLO_ERROR_VALUE, _("Choose the input to vary."));
    return can_vary(id, choices) ||
           refuse(error, SVERLO_ERROR_VALUE, _("“%s” (%s) is not an input that can be varied here."),
                  quantity_label(id), quantity_key(id));
}

gboolean vary_find_input(const char *key, gboolean choices, QuantityId *input, GError **error)
{
    *input = quantity_find(key);
    if (*input == Q_NONE)
        return refuse(error, SVERLO_ERROR_VALUE, _("There is no quantity “%s”."), text_excerpt(key).text);
    return vary_check_input(*input, choices, error);
}

gboolean vary_check_result(QuantityId id, GError **error)
{
    return can_study(id) || refuse(error, SVERLO_ERROR_VALUE, _("“%s” (%s) is not a numeric result."),
                                   quantity_label(id), quantity_key(id));
}

gboolean vary_check_value(QuantityId input, double value, GError **error)
{
    const Field *field = quantity_field(input);
    if (!field_is_numeric(field))
        return TRUE;
    Operation unused;
    return field_parse(field, &unused, number_exact(value).text, COMMA_DECIMAL, error);
}

gboolean vary_check_distinct(QuantityId first, QuantityId second, GError **error)
{
    if (first == second)
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” (%s) is varied twice."), quantity_label(first),
                      quantity_key(first));
    return assignments_check_twins((Assignment[]){{.input = first}, {.input = second}}, 2, error);
}

void vary_hold_regime(Operation *operation)
{
    static const QuantityId held[] = {Q_DRILL_TYPE, Q_REGIME_SPEED, Q_REGIME_FEED};
    const Operation before = *operation;
    Evaluation present;
    evaluate_inputs(&before, &present);
    for (size_t i = 0; i < G_N_ELEMENTS(held); i++)
        if (quantity_is_auto(held[i], &before))
            operation_put(operation, held[i], quantity_value(held[i], &present));
}

void vary_put(Operation *operation, QuantityId input, double value)
{
    if (input == Q_MATERIAL_ID && (MaterialId)value != operation->material.id)
        operation_drop_own_material(operation);
    operation_put(operation, operation_input_in_force(operation, input), value);
}

gboolean vary_evaluate(const Operation *operation, Scope scope, Evaluation *out, GError **error)
{
    if (!operation_check_into(operation, out, error))
        return FALSE;
    evaluate_results(out, scope);
    return TRUE;
}

double vary_result(const Operation *operation, QuantityId input, double value, QuantityId result)
{
    Operation changed = *operation;
    Evaluation evaluation;
    vary_put(&changed, input, value);
    return vary_evaluate(&changed, quantity_scope(result), &evaluation, NULL)
               ? quantity_value(result, &evaluation)
               : (double)NAN;
}

/* Speeds and feeds differ a hundredfold from job to job, so their range follows the present value. */
static Range usual_range(const Evaluation *present, QuantityId input)
{
    const Field *field = quantity_field(input);
    const double value = quantity_value(input, present);
    Range range = {field->min, field->max};
    if (quantity_twin(input) != input && input != Q_ANGLE_HELIX && value > 0)
        range = (Range){number_round_down(value / 5, 1), number_round_up(2 * value, 1)};
    else if (field->slider.most > field->slider.least)
        range = (Range){fmin(field->slider.least, value), fmax(field->slider.most, value)};
    else if (value > 0 && field->max > 30 * value)
        range = (Range){number_round_down(value / 5, 1), number_round_up(3 * value, 1)};
    return (Range){fmax(range.least, field->min), fmin(range.most, field->max)};
}

gboolean vary_range(const Evaluation *present, QuantityId input, Range given, gboolean log, Range *range,
                    GError **error)
{
    Range usual = usual_range(present, input);
    if (log && usual.least <= 0)
        usual.least = usual.most / 100;
    /* One typed end may lie beyond the usual range. */
    if (given.least >= usual.most)
        usual.most = quantity_field(input)->max;
    if (given.most <= usual.least)
        usual.least = quantity_field(input)->min;
    *range =
        (Range){isnan(given.least) ? usual.least : given.least, isnan(given.most) ? usual.most : given.most};

    if ((!isnan(given.least) && !vary_check_value(input, given.least, error)) ||
        (!isnan(given.most) && !vary_check_value(input, given.most, error)))
        return FALSE;
    if (range->least >= range->most)
        return refuse(error, SVERLO_ERROR_VALUE, _("The range of “%s” must end above its start, %s."),
                      quantity_label(input), quantity_amount(input, range->least).text);
    return !log || range->least > 0 ||
           refuse(error, SVERLO_ERROR_VALUE, _("A logarithmic range of “%s” must start above zero."),
                  quantity_label(input));
}
