/* A drill's proportions, angles and strength. Lengths in mm, angles in degrees. */
#pragma once

#include "model/reference.h"

#define HELIX_LEAST 5.0
#define HELIX_MOST 60.0
#define CONE_ANGLE_MOST 170.0
#define CLEARANCE_LEAST 2.0       /* the working clearance that a recommended regime keeps */
#define PILOT_FOR_CENTRE_MOST 0.2 /* of the diameter; a wider pilot leaves a centre nothing to bite */
#define WEB_TAPER 0.016           /* mm of web for 1 mm of flute */
#define YOUNGS_MODULUS 2.0e5      /* MPa */

typedef struct {
    double pitch, point_angle, clearance; /* as ground */
    double feed;                          /* mm/rev */
} Lip;

typedef struct {
    double helix, rake, clearance, wedge, cutting; /* as ground: ω, γ, α, β, δ */
    double speed;                                  /* η, by which the feed tilts the cutting plane */
    double working_rake, working_clearance;
} LipAngles;

bool has_centre(const DrillType *type);
bool has_cone(const DrillType *type);
bool has_lead_screw(const DrillType *type);
/* A fly cutter or a plug cutter: its edges turn at the hole's diameter. */
bool cuts_ring_about_axis(const DrillType *type);
bool can_cut(const DrillType *type, const Material *material);

double usual_point_angle(const DrillType *type, const Material *material, Grain grain);
double usual_tip_length(const DrillType *type, double diameter, double point_angle);
double usual_clearance(const Material *material);
double usual_web(const Material *material); /* over the diameter */
double usual_helix(double diameter);
double usual_flute_length(double diameter, double travel);
double helix_from_pitch(double diameter, double pitch);
double pitch_from_helix(double diameter, double helix);
double speed_angle(double diameter, double feed);
/* At this diameter along the lip. */
LipAngles lip_angles(const Lip *lip, double diameter);

double shank_diameter(double diameter);
double fluted_torsion_modulus(double area, double diameter); /* mm³ */
double round_torsion_modulus(double diameter);
double allowed_torque(double shear_limit, double modulus); /* N·m, from MPa and mm³ */
double round_inertia(double diameter);                     /* mm⁴ */
double buckling_load(double inertia, double length);       /* N */
