#include "study/operation/stages.h"

Lip evaluation_lip(const Evaluation *evaluation)
{
    const Operation *in = &evaluation->in;
    return (Lip){in->drill.pitch, in->drill.point_angle, in->drill.clearance, in->regime.feed};
}

/* A polygon takes far longer than the rest of an evaluation, so each thread remembers its last few. */
static const PolygonProperties *unit_section(SectionShape shape)
{
    enum {
        REMEMBERED = 8
    };
    static _Thread_local struct {
        SectionShape shape;
        PolygonProperties properties;
    } known[REMEMBERED];
    static _Thread_local size_t oldest;

    for (size_t i = 0; i < REMEMBERED; i++)
        if (known[i].shape.web == shape.web && known[i].shape.profile == shape.profile &&
            known[i].shape.lips == shape.lips)
            return &known[i].properties;

    Outline outline;
    section_outline(shape, SECTION_DETAIL, &outline);
    oldest = (oldest + 1) % REMEMBERED;
    known[oldest].shape = shape;
    known[oldest].properties = polygon_properties(outline.points, outline.count);
    return &known[oldest].properties;
}

static void evaluate_section(Evaluation *e)
{
    const double diameter_squared = square(e->in.drill.diameter);
    const PolygonProperties *unit =
        unit_section((SectionShape){e->type->profile, e->in.drill.lips, e->in.drill.web});
    e->section.area = unit->area * diameter_squared;
    e->section.flute_area = (PI / 4 - unit->area) * diameter_squared;
    e->section.inertia_min = unit->inertia_min * square(diameter_squared);
    e->section.inertia_max = unit->inertia_max * square(diameter_squared);
    e->section.inertia = 2 / (1 / e->section.inertia_min + 1 / e->section.inertia_max);
}

static void evaluate_strength(Evaluation *e)
{
    const double diameter = e->in.drill.diameter, shank = shank_diameter(diameter);
    const gboolean on_shank = e->type->load == LOAD_SHANK;
    e->strength.modulus =
        on_shank ? round_torsion_modulus(shank) : fluted_torsion_modulus(e->section.area, diameter);
    e->strength.inertia = on_shank ? round_inertia(shank) : e->section.inertia;
    e->strength.torque = allowed_torque(e->in.drill.shear_limit, e->strength.modulus);
    e->strength.buckling = buckling_load(e->strength.inertia, e->in.drill.overhang);
    e->strength.torque_used = 100 * e->force.torque_peak / e->strength.torque;
    e->strength.buckling_used = 100 * pushed_thrust(e, e->force.thrust_peak) / e->strength.buckling;
}

void evaluate_geometry(Evaluation *e)
{
    const Lip lip = evaluation_lip(e);
    const LipAngles rim = lip_angles(&lip, e->in.drill.diameter);
    e->angle.rake = rim.rake;
    e->angle.wedge = rim.wedge;
    e->angle.cutting = rim.cutting;
    e->angle.clearance_inner = lip.clearance - speed_angle(e->in.drill.web * e->in.drill.diameter, lip.feed);
    evaluate_section(e);
    evaluate_strength(e);
}
