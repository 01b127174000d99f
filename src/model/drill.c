#include "model/drill.h"

#include "model/maths.h"

bool has_centre(const DrillType *type)
{
    return !isnan(type->centre);
}

bool has_cone(const DrillType *type)
{
    return !has_centre(type) && type->load != LOAD_RING;
}

bool has_lead_screw(const DrillType *type)
{
    return type->head == HEAD_SCREW || type->head == HEAD_SPUR_SCREW;
}

bool cuts_ring_about_axis(const DrillType *type)
{
    return type->head == HEAD_FLY_CUTTER || type->head == HEAD_PLUG_CUTTER;
}

bool can_cut(const DrillType *type, const Material *material)
{
    return !type->wood_only || material_is_wood(material);
}

double usual_point_angle(const DrillType *type, const Material *material, Grain grain)
{
    if (!has_cone(type))
        return 180;
    if (!isnan(type->point_angle))
        return type->point_angle;
    if (!material_is_wood(material))
        return material->point_angle;
    return grain == GRAIN_ALONG ? 60 : 118;
}

double usual_tip_length(const DrillType *type, double diameter, double point_angle)
{
    return has_centre(type) ? type->centre * diameter : diameter / (2 * tan_deg(point_angle / 2));
}

double usual_clearance(const Material *material)
{
    return material_is_wood(material) ? 20 : 12;
}

double usual_web(const Material *material)
{
    return material_is_wood(material) ? 0.3 : 0.15;
}

/* 23° to 31° for drills of 2 to 20 mm: Glebov & Martinon 2016, 2.8. */
double usual_helix(double diameter)
{
    return 23 + 8 * log10(clamp(diameter, 2, 20) / 2);
}

double usual_flute_length(double diameter, double travel)
{
    return fmax(14.5 * pow(diameter, 0.77), travel + 1.5 * diameter);
}

double helix_from_pitch(double diameter, double pitch)
{
    return atan_deg(PI * diameter / pitch);
}

double pitch_from_helix(double diameter, double helix)
{
    return PI * diameter / tan_deg(helix);
}

double speed_angle(double diameter, double feed)
{
    return atan_deg(feed / (PI * diameter));
}

/* Glebov & Martinon 2016, 2.5 and 2.6, equations 17 to 27. */
LipAngles lip_angles(const Lip *lip, double diameter)
{
    const double rake = atan_deg(PI * diameter / lip->pitch / sin_deg(lip->point_angle / 2));
    const double tilt = speed_angle(diameter, lip->feed);
    return (LipAngles){
        .helix = helix_from_pitch(diameter, lip->pitch),
        .rake = rake,
        .clearance = lip->clearance,
        .wedge = 90 - lip->clearance - rake,
        .cutting = 90 - rake,
        .speed = tilt,
        .working_rake = rake + tilt,
        .working_clearance = lip->clearance - tilt,
    };
}

double shank_diameter(double diameter)
{
    return fmin(diameter, fmax(6, 0.35 * diameter));
}

double fluted_torsion_modulus(double area, double diameter)
{
    return 0.06 * area * diameter;
}

double round_torsion_modulus(double diameter)
{
    return PI * square(diameter) * diameter / 16;
}

double allowed_torque(double shear_limit, double modulus)
{
    return shear_limit * modulus / 1000;
}

double round_inertia(double diameter)
{
    return PI * square(square(diameter)) / 64;
}

/* Euler's load for a bar clamped in the chuck and pinned in the hole. */
double buckling_load(double inertia, double length)
{
    return 2.046 * square(PI) * YOUNGS_MODULUS * inertia / square(length);
}
