/* What the engine's tests share. */
#pragma once

#include "support.h"

static inline double value_with(const char *assignments, QuantityId id)
{
    const Operation operation = operation_with(assignments);
    Evaluation e;
    evaluate(&operation, quantity_scope(id), &e);
    return quantity_value(id, &e);
}

static inline double handbook_value(const char *assignments, QuantityId id)
{
    const Operation operation = operation_by_handbook(assignments);
    Evaluation e;
    evaluate(&operation, quantity_scope(id), &e);
    return quantity_value(id, &e);
}

/* Ends the test with the inputs as a command line takes them, so that a random case can be run again. */
#define fail_with(operation, format, ...)                                                                    \
    g_error("%s: " format ", with%s", G_STRLOC, __VA_ARGS__, typed_inputs(operation))

static inline char *typed_inputs(const Operation *operation)
{
    GString *inputs = g_string_new(NULL);
    for (QuantityId id = 0; id < N_INPUTS; id++) {
        g_autofree char *value = field_format(quantity_field(id), operation, STYLE_EXACT);
        if (!field_equal(quantity_field(id), operation, operation_default()))
            g_string_append_printf(inputs, " %s='%s'", quantity_key(id), value);
    }
    return g_string_free(inputs, FALSE);
}

/* As random_operation, but now and then on a geared machine. */
static inline Operation random_operation_or_geared(GRand *random, gboolean wild)
{
    Operation operation = random_operation(random, wild);
    const Assignment steps[] = {{Q_MACHINE_SPEEDS, "1400 180 355 710 2800 5600"},
                                {Q_MACHINE_FEEDS, "0.05 0.1 0.2 0.4 0.8 1.6"}};
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++)
        if (g_rand_double(random) < 0.2)
            operation_edit(&operation, &steps[i], 1, COMMA_DECIMAL, NULL, NULL);
    return operation;
}
