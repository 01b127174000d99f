#include "io/project/upgrade.h"

#include "study/project/spreads.h"
#include "study/quantities/kept.h"

Operation operation_default_in(int version)
{
    Operation operation = *operation_default();
    if (version == 1)
        operation.regime.force_law = METHOD_HANDBOOK;
    return operation;
}

void upgrade_operation(Operation *operation, int version)
{
    /* Format 1 wrote zeros for a position that was never given. */
    if (version == 1 && operation->operation.x == 0 && operation->operation.y == 0)
        operation->operation.x = operation->operation.y = NAN;
}

void upgrade_study(Study *study, int version)
{
    /* In format 1, "material.moisture=2%" was two points of moisture, and not a fiftieth of it. */
    Spreads spreads;
    if (version > 1 || !spreads_parse(study->spreads, &spreads, NULL))
        return;
    for (size_t i = 0; i < spreads.count; i++) {
        if (spreads.items[i].relative && quantity_field(spreads.items[i].input)->unit == UNIT_PERCENT) {
            spreads.items[i].relative = FALSE;
            g_autofree char *text = spreads_format(&spreads);
            study->spreads = text_keep(text);
        }
    }
}
