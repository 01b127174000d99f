#include "study/operation/operation.h"

#include "study/quantities/quantity.h"

static gpointer make_default(gpointer operation)
{
    record_init(&operation_type, operation);
    return operation;
}

const Operation *operation_default(void)
{
    static GOnce once = G_ONCE_INIT;
    static Operation operation;
    return g_once(&once, make_default, &operation);
}

/* Moisture and strength describe the stock, unless they came with a named material. */
static gboolean is_own(QuantityId input, const Operation *operation)
{
    const gboolean of_stock = input == Q_MATERIAL_MOISTURE || input == Q_MATERIAL_STRENGTH;
    return quantity_in_group(input, "material") && input != Q_MATERIAL_ID &&
           (!of_stock || operation->material.name != NULL) &&
           !field_equal(quantity_field(input), operation, operation_default());
}

gboolean operation_drop_own_material(Operation *operation)
{
    const Operation before = *operation;
    gboolean dropped = FALSE;
    for (QuantityId input = 0; input < N_INPUTS; input++) {
        if (is_own(input, &before)) {
            field_reset(quantity_field(input), operation);
            dropped = TRUE;
        }
    }
    return dropped;
}

gboolean operation_has_own_material(const Operation *operation)
{
    Operation plain = *operation;
    return operation_drop_own_material(&plain);
}

gboolean depth_is_stock(const Operation *operation)
{
    return operation->hole.through && !isnan(operation->hole.stock);
}

QuantityId operation_input_in_force(const Operation *operation, QuantityId input)
{
    return input == Q_HOLE_DEPTH && depth_is_stock(operation) ? Q_HOLE_STOCK : input;
}

char *operation_title(const Operation *operation)
{
    if (operation->operation.name != NULL)
        return g_strdup(operation->operation.name);

    Evaluation inputs;
    evaluate_inputs(operation, &inputs);
    g_autofree char *material = quantity_describe(Q_MATERIAL_ID, &inputs);
    return g_strdup_printf("Ø%s × %s, %s", size_show(hole_size(&inputs)).text,
                           size_show(inputs.in.hole.depth).text, material);
}
