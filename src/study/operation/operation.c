#include "study/operation/operation.h"

#include "study/operation/evaluation.h"
#include "study/quantities/quantity.h"

Point face_size(const Stock *stock, Face face)
{
    return (Point){face == FACE_LEFT || face == FACE_RIGHT ? stock->width : stock->length,
                   face_is_edge(face) ? stock->thickness : stock->width};
}

double face_depth(const Stock *stock, Face face)
{
    return !face_is_edge(face)                       ? stock->thickness
           : face == FACE_LEFT || face == FACE_RIGHT ? stock->length
                                                     : stock->width;
}

double operation_stock(const Operation *operation)
{
    const double behind = face_depth(&operation->part.stock, operation->operation.face);
    return isnan(operation->hole.stock) && behind > 0 ? behind : operation->hole.stock;
}

gboolean depth_is_stock(const Operation *operation)
{
    return operation->hole.through && !isnan(operation_stock(operation));
}

QuantityId operation_input_in_force(const Operation *operation, QuantityId input)
{
    return input == Q_HOLE_DEPTH && depth_is_stock(operation) ? Q_HOLE_STOCK : input;
}

gboolean is_shown_beside(MaterialId other, const Operation *operation)
{
    const Material *own = &materials[operation->material.id];
    return other == operation->material.id || ((materials[other].uses & USE_CHART) &&
                                               material_is_wood(&materials[other]) == material_is_wood(own));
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

Operation operation_beside(const Operation *other)
{
    Operation operation = *operation_default();
    operation.machine = other->machine;
    operation.material = other->material;
    operation.regime.force_law = other->regime.force_law;
    return operation;
}
