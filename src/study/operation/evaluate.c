#include "study/operation/stages.h"

#include "study/quantities/quantity.h"

gboolean is_steel(const Evaluation *evaluation)
{
    return evaluation->material->hardness == CLASS_STEEL;
}

gboolean is_ring_tool(const Evaluation *evaluation)
{
    return evaluation->type->load == LOAD_RING;
}

double hole_size(const Evaluation *evaluation)
{
    return is_ring_tool(evaluation) ? evaluation->in.hole.diameter : evaluation->in.drill.diameter;
}

void leave_absent(Evaluation *e, QuantityId first, QuantityId last, Absence reason)
{
    for (QuantityId id = first; id <= last; id++) {
        field_set_number(quantity_field(id), e, NAN);
        e->absent[id] = (guint8)reason;
    }
}

static void evaluate_kinematics(Evaluation *e)
{
    const double diameter = e->in.drill.diameter;
    e->cut.speed_mean = e->in.cut.speed / 2;
    e->cut.chip_thickness = e->in.cut.feed_per_tooth * sin_deg(e->in.drill.point_angle / 2);
    e->cut.chip_area = diameter * e->in.cut.feed_per_tooth / 2;
    e->cut.chip_length = PI * diameter / 2;
    e->cut.removal_rate = PI * square(diameter) * e->in.cut.feed_rate / 240000;
    if (is_ring_tool(e))
        leave_absent(e, Q_CUT_SPEED_MEAN, Q_CUT_REMOVAL_RATE, ABSENT_RING_TOOL);
}

void evaluate(const Operation *operation, Scope scope, Evaluation *out)
{
    evaluate_inputs(operation, out);
    evaluate_kinematics(out);
    evaluate_forces(out);
    evaluate_geometry(out);
    evaluate_chips(out);
    evaluate_accuracy(out);
    evaluate_edge(out);
    evaluate_breakthrough(out, scope);
    evaluate_cycle(out);
}
