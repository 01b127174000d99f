#include "study/teach/steps.h"

#include "study/operation/working.h"

Steps steps_start(GivenRule rule)
{
    return (Steps){rule, g_array_new(FALSE, FALSE, sizeof(QuantityId))};
}

void steps_clear(Steps *steps)
{
    g_clear_pointer(&steps->worked, g_array_unref);
}

void steps_take(Steps *steps, QuantityId id)
{
    steps->given[id] = true;
}

/* NOLINTNEXTLINE(misc-no-recursion): each quantity is entered once. */
void steps_reach(Steps *steps, QuantityId id, const Evaluation *evaluation)
{
    if (steps->met[id])
        return;
    steps->met[id] = true;

    const Rule *rule = working_rule(id, evaluation);
    if (rule == NULL || (steps->rule == GIVEN_NO_FORMULA && rule->formula == NULL))
        steps->given[id] = true;
    if (steps->given[id])
        return;

    g_auto(Working) working = working_for(id, evaluation, AS_PLAIN);
    for (size_t i = 0; i < working.n_terms; i++)
        steps_reach(steps, working.terms[i], evaluation);
    g_array_append_val(steps->worked, id);
}

static gboolean was_changed(QuantityId id, const Evaluation *evaluation)
{
    return quantity_is_input(id) && !quantity_in_group(id, "view") && !quantity_in_group(id, "operation") &&
           id != Q_MATERIAL_NAME && quantity_applies(id, evaluation) &&
           !field_equal(quantity_field(id), evaluation->typed, operation_default());
}

GArray *steps_given(const Steps *steps, const Evaluation *evaluation)
{
    GArray *given = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    /* No formula names the material, though most tables depend on it. */
    const bool drilling = steps->met[Q_DRILL_DIAMETER];
    for (QuantityId id = 0; id < N_QUANTITIES; id++)
        if ((steps->met[id] && steps->given[id]) || was_changed(id, evaluation) ||
            (id == Q_MATERIAL_ID && drilling))
            g_array_append_val(given, id);
    return given;
}

gboolean is_calibrated(const Evaluation *evaluation)
{
    static const QuantityId resting[] = {Q_FORCE_TORQUE, Q_FORCE_THRUST, Q_CHIP_CRITICAL_DEPTH};
    for (size_t i = 0; i < G_N_ELEMENTS(resting); i++) {
        const Rule *rule = working_rule(resting[i], evaluation);
        if (rule != NULL && rule->basis == BASIS_CALIBRATED &&
            quantity_absence(resting[i], evaluation) == NULL)
            return TRUE;
    }
    return FALSE;
}
