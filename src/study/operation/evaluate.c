#include "study/operation/stages.h"

#include "study/quantities/quantity.h"

#include "model/kinematics.h"

static void evaluate_kinematics(Evaluation *e)
{
    const Operation *in = &e->in;
    const ChipSize chip = chip_size(in->drill.diameter, in->drill.point_angle, in->cut.feed_per_tooth);
    e->cut.speed_mean = in->cut.speed / 2;
    e->cut.chip_thickness = chip.thickness;
    e->cut.chip_area = chip.area;
    e->cut.chip_length = chip.length;
    e->cut.removal_rate = removal_rate(in->drill.diameter, in->cut.feed_rate) * e->force.torque_pilot;
}

void evaluate(const Operation *operation, Scope scope, Evaluation *out)
{
    evaluate_inputs(operation, out);
    evaluate_results(out, scope);
}

static void evaluate_stages(Evaluation *out, Scope scope, gboolean with_accuracy)
{
    resolve_packing_law(out);
    if (is_ring_tool(out)) {
        leave_absent(out, ABSENT_RING_TOOL);
    } else {
        evaluate_forces(out);
        evaluate_kinematics(out);
        evaluate_geometry(out);
        evaluate_chips(out);
        if (with_accuracy)
            evaluate_accuracy(out);
    }
    if (with_accuracy)
        evaluate_edge(out);
    evaluate_breakthrough(out, scope);
    evaluate_cycle(out);
}

void evaluate_results(Evaluation *out, Scope scope)
{
    evaluate_stages(out, scope, TRUE);
}

void evaluate_main_results(Evaluation *out, Scope scope)
{
    evaluate_stages(out, scope, FALSE);
}

gboolean is_main_result(QuantityId id)
{
    static const char *const others[] = {"runout", "drift", "edge", "mill", "life"};
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        if (quantity_in_group(id, others[i]))
            return FALSE;
    return TRUE;
}
