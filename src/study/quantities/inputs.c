#include "study/quantities/inputs.h"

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
    plain.material.density = NAN;
    return operation_drop_own_material(&plain);
}
