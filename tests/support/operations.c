#include "support.h"

Operation operation_with(const char *assignments)
{
    Operation operation = *operation_default();
    g_auto(GStrv) words = NULL;
    if (!g_shell_parse_argv(assignments, NULL, &words, NULL))
        return operation;

    g_autoptr(GArray) edits = g_array_new(FALSE, FALSE, sizeof(Assignment));
    for (char **word = words; *word != NULL; word++) {
        char *value = strchr(*word, '=');
        g_assert_nonnull(value);
        *value = '\0';
        const Assignment edit = {quantity_find(*word), value + 1};
        g_assert_cmpint(edit.input, !=, Q_NONE);
        g_array_append_val(edits, edit);
    }

    g_autoptr(GError) error = NULL;
    operation_edit(&operation, &g_array_index(edits, Assignment, 0), edits->len, COMMA_BY_RANGE, NULL,
                   &error);
    g_assert_no_error(error);
    return operation;
}

Operation operation_by_handbook(const char *assignments)
{
    Operation operation = operation_with(assignments);
    if (strstr(assignments, "force_law") == NULL)
        operation.regime.force_law = METHOD_HANDBOOK;
    return operation;
}

/* The ends of a range are where formulas fail, so a wild value is often one of them. */
static double random_value(GRand *random, const Field *field, gboolean wild)
{
    if (field->kind == FIELD_CHOICE)
        return g_rand_int_range(random, 0, field->choices->count);
    const Range range =
        wild || field->slider.most <= field->slider.least ? (Range){field->min, field->max} : field->slider;
    const double share = wild ? clamp(g_rand_double_range(random, -0.15, 1.15), 0, 1) : g_rand_double(random);
    return range.least > 0 ? range.least * pow(range.most / range.least, share)
                           : lerp(range.least, range.most, share);
}

Operation random_operation(GRand *random, gboolean wild)
{
    Operation operation = *operation_default();
    for (QuantityId id = 0; id < N_INPUTS; id++) {
        const Field *field = quantity_field(id);
        const gboolean main =
            id == Q_MATERIAL_ID || id == Q_DRILL_DIAMETER || id == Q_HOLE_DEPTH || id == Q_DRILL_TYPE;
        const gboolean calibration = id > Q_MATERIAL_DENSITY && quantity_in_group(id, "material");
        const gboolean of_part = id == Q_OPERATION_FACE || id == Q_DRILL_NUMBER; /* they mean nothing alone */
        if ((!field_is_numeric(field) && field->kind != FIELD_CHOICE) || of_part || (calibration && !wild))
            continue;
        if (g_rand_double(random) < (main ? 0.9 : calibration ? 0.08 : 0.25))
            operation_set(&operation, id, random_value(random, field, wild), NULL);
    }
    return operation;
}
