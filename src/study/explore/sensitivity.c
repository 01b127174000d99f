#include "study/explore/sensitivity.h"

/* Of the forms of one input, such as the feed and the feed rate, the one that is typed, else the first. */
static gboolean is_leading_form(QuantityId id, const Operation *operation)
{
    if (!field_is_blank(quantity_field(id), operation))
        return TRUE;
    for (QuantityId twin = quantity_twin(id); twin != id; twin = quantity_twin(twin))
        if (twin < id || !field_is_blank(quantity_field(twin), operation))
            return FALSE;
    return TRUE;
}

static double step_of(const Field *field, double value, double change)
{
    const Range usual = field_usual_range(field);
    if (field->kind == FIELD_INTEGER)
        return 1;
    return change / 100 * (value != 0 ? fabs(value) : usual.most - usual.least);
}

static Effect effect_of(const Evaluation *present, QuantityId input, QuantityId result, double change)
{
    const Field *field = quantity_field(input);
    const double value = quantity_value(input, present), step = step_of(field, value, change);
    const double now = quantity_value(result, present);
    Effect effect = {input, clamp(value - step, field->min, field->max),
                     clamp(value + step, field->min, field->max)};
    effect.result_down = vary_result(present->typed, input, effect.down, result);
    effect.result_up = vary_result(present->typed, input, effect.up, result);
    effect.swing = fmax(now, fmax(effect.result_down, effect.result_up)) -
                   fmin(now, fmin(effect.result_down, effect.result_up));
    return effect;
}

static int by_swing(gconstpointer a, gconstpointer b)
{
    const double first = ((const Effect *)a)->swing, second = ((const Effect *)b)->swing;
    return exceeds(second, first) - exceeds(first, second);
}

GArray *sensitivity(const Operation *operation, QuantityId result, double change, Progress *progress,
                    GError **error)
{
    if (!vary_check_result(result, error))
        return NULL;
    Evaluation present;
    evaluate(operation, quantity_scope(result), &present);

    g_autoptr(GArray) effects = g_array_new(FALSE, FALSE, sizeof(Effect));
    for (QuantityId input = 0; input < N_INPUTS; input++) {
        if (!can_vary(input, FALSE) || input == result ||
            (input == Q_HOLE_PILOT && operation->hole.pilot == 0) || !quantity_applies(input, &present) ||
            isnan(quantity_value(input, &present)) || !is_leading_form(input, operation) ||
            (quantity(input)->minor && field_is_blank(quantity_field(input), operation)))
            continue;
        if (!progress_report(progress, input, N_INPUTS, error))
            return NULL;
        const Effect effect = effect_of(&present, input, result, change);
        if (effect.swing > 1e-9 * fabs(quantity_value(result, &present)))
            g_array_append_val(effects, effect);
    }
    g_array_sort(effects, by_swing);
    return g_steal_pointer(&effects);
}
