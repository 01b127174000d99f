#include "study/teach/example.h"

#include "study/base/language.h"
#include "study/operation/edit.h"

/* The drill and the wood are those of the published trials of chip packing. */
Operation example_operation(void)
{
    const Assignment inputs[] = {
        {Q_OPERATION_NAME, _("Dowel hole in end grain, through a jig")},
        {Q_MATERIAL_ID, "pine"},
        {Q_HOLE_GRAIN, "along"},
        {Q_HOLE_DEPTH, "50"},
        {Q_DRILL_DIAMETER, "6"},
        {Q_DRIFT_GUIDE, "bush"},
        {Q_DRIFT_ASYMMETRY, "1"},
    };
    Operation example = *operation_default();
    if (!operation_edit(&example, inputs, G_N_ELEMENTS(inputs), COMMA_DECIMAL, NULL, NULL))
        g_return_val_if_reached(example);
    return example;
}
