/* The laws of forces. Each has a file of its own, law-*.c, and gives the loads and the limits of the regime
 * from a cut. Lengths in mm, feeds in mm/rev, torques in N·m, forces in N. */
#pragma once

#include "model/forces.h"
#include "model/maths.h"

typedef enum {
    METHOD_HANDBOOK,
    METHOD_THIN_CHIP
} Method;

typedef enum {
    SPEED_RULE_CHART,
    SPEED_RULE_PRODUCTION
} SpeedRule;

typedef struct {
    double speed_most; /* 1/min */
    double feed_most;
    Range band; /* the feeds that leave the finest wall and the roughest; NAN where there is no such band */
} RegimeLimits;

/* What the user measured or typed. NAN where the law's own figure holds. */
typedef struct {
    double factor;
    ForcePair pair;
    double pair_diameter; /* where that pair was measured */
} OwnFigures;

/* The part of a law's work that does not depend on the feed. */
typedef struct {
    double helix, type;
    Loads grain;
    double depth_ratio; /* the hole's depth over the knee, and at least 1 */
    ForcePair measured; /* of Goodchild's line in this material */
} LoadFactors;

typedef struct Cut Cut;

typedef struct {
    RegimeLimits (*limits)(const Cut *cut);
    /* Fills in the cut's factors and its edge's pair. All that follow need them. */
    void (*prepare)(Cut *cut);
    /* Across the grain, in a shallow hole. */
    double (*torque)(const Cut *cut, double feed);
    double (*thrust)(const Cut *cut, double feed, double torque);
    /* At the bottom of the hole, from those two. */
    Loads (*peaks)(const Cut *cut, double feed, Loads base);
    /* The factors on the nominal loads at this depth. */
    Loads (*at_depth)(const Cut *cut, double depth);
    /* On one lip that cuts this thickness. */
    double (*lip_force)(const Cut *cut, double chip);
} Law;

/* A drill in a material: everything that a law reads, apart from the feed. */
struct Cut {
    MaterialId material_id;
    const Material *material;
    const DrillType *type;
    Method method;
    SpeedRule speed_rule;
    Grain grain;
    int lips;
    double diameter, depth;
    double point_angle, helix, usual_helix, shear_angle; /* degrees */
    double roughness;                                    /* Rz, µm */
    double life;                                         /* min */
    double strength;                                     /* MPa */
    Edge edge;
    OwnFigures own;
    bool own_torque, own_thrust; /* the user's power law takes the place of the material's law */
    PowerLaw torque_law, thrust_law;

    Law law;
    LoadFactors factors;
};

extern const Law handbook_law, steel_law;

/* The law that the material and the method name, with the user's own figures in place of its parts. */
Law law_for(const Cut *cut);

Loads cut_base_loads(const Cut *cut, double feed);
/* With the grain's factors. */
Loads cut_loads(const Cut *cut, double feed);

/* Parts that laws share. */
double torque_by_power_law(const Cut *cut, double feed);
double thrust_by_power_law(const Cut *cut, double feed, double torque);
EdgeLaw cut_edge_law(const Cut *cut);
/* Goodchild's line, in wood. */
double cut_measured_torque(const Cut *cut, double feed);
