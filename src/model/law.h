/* The laws of forces. Each has a file of its own, law-*.c, and gives the loads and the limits of the regime
 * from a cut. Lengths in mm, feeds in mm/rev, torques in N·m, forces in N. */
#pragma once

#include "model/forces.h"
#include "model/maths.h"

typedef enum {
    METHOD_WORKSHOP,
    METHOD_HANDBOOK,
    METHOD_THIN_CHIP
} Method;

typedef enum {
    SPEED_RULE_CHART,
    SPEED_RULE_PRODUCTION,
    SPEED_RULE_MAKER
} SpeedRule;

typedef struct {
    double speed, feed;           /* to start from; 1/min and mm/rev */
    double speed_most, feed_most; /* the same, unless a maker gives a range */
    Range band;        /* the feeds that leave the finest wall and the roughest; NAN where there is none */
    double chip_least; /* the feed per tooth below which a lip rubs more than it cuts */
    double pass_most;  /* the deepest pass that is called safe, whatever the law of packing says */
    double speed_factor, feed_factor; /* by which the depth and the tool changed a metal's regime */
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
    Loads grain, pilot;
    Loads scale;          /* the part of the loads that does not depend on the feed, where a law has one */
    double density_ratio; /* against pine */
    double chip_share;    /* the chip's thickness over the feed per tooth */
    double depth_ratio;   /* the hole's depth over the knee, and at least 1 */
    ForcePair measured;   /* of Goodchild's line in this material */
} LoadFactors;

typedef struct Cut Cut;

typedef struct {
    RegimeLimits (*limits)(const Cut *cut);
    /* Fills in its own factors and the edge's pair, which all that follow need; NULL if it has none. */
    void (*prepare)(Cut *cut);
    /* Across the grain, in a shallow hole. */
    double (*torque)(const Cut *cut, double feed);
    double (*thrust)(const Cut *cut, double feed, double torque);
    /* At the bottom of the hole, from those two. The grain is counted, and the pilot hole is not. */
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
    double diameter, depth, pilot;
    double web;                                          /* over the diameter */
    double density;                                      /* kg/m³ */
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

extern const Law handbook_law, workshop_law, steel_law, kienzle_law;

/* The law that the material and the method name, with the user's own figures in place of its parts. */
Law law_for(const Cut *cut);

/* Finds the factors that every law has, and then the law's own. */
void cut_prepare(Cut *cut);
Loads cut_base_loads(const Cut *cut, double feed);
/* With the factors of the grain and the pilot hole. */
Loads cut_loads(const Cut *cut, double feed);
/* For each cm³ that is cut, J. */
double cut_work(const Cut *cut, double feed);

/* What wear multiplies both loads of the workshop law by. */
double workshop_wear_factor(const Cut *cut, double feed);
/* The specific cutting force on a lip that cuts this feed, MPa. */
double kienzle_force(const Cut *cut, double feed_per_tooth);

/* Parts that laws share. */
Loads same_at_any_depth(const Cut *cut, double depth);
void wood_prepare(Cut *cut);
Loads wood_peaks(const Cut *cut, double feed, Loads base);
Loads wood_at_depth(const Cut *cut, double depth);
double wood_lip_force(const Cut *cut, double chip);
double torque_by_power_law(const Cut *cut, double feed);
double thrust_by_power_law(const Cut *cut, double feed, double torque);
EdgeLaw cut_edge_law(const Cut *cut);
/* Goodchild's line, in wood. */
double cut_measured_torque(const Cut *cut, double feed);
