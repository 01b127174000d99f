/* Every result of an operation. A member's path is its key, and its topic gives its unit. A result with no
 * value is NAN or BLANK_INDEX, and has a reason. */
#pragma once

#include "model/chips.h"
#include "model/cycle.h"
#include "model/drill.h"
#include "model/exit.h"
#include "model/forces.h"
#include "model/ring.h"
#include "model/runout.h"
#include "model/section.h"
#include "study/quantities/inputs.h"
#include "study/quantities/quantity-id.h"

typedef enum {
    SCOPE_QUICK, /* never solves the breakthrough, and so times a slowed exit as if it were not slowed */
    SCOPE_PLAN,  /* solves it only where exit.slow puts it into the plan */
    SCOPE_ALL,
} Scope;

typedef enum {
    ABSENT_NOT,
    ABSENT_NOT_ASKED,
    ABSENT_RING_TOOL,
    ABSENT_NOT_RING_TOOL,
    ABSENT_NOT_WOOD,
    ABSENT_NO_STRENGTH,
    ABSENT_NOT_METAL,
    ABSENT_NOT_KIENZLE,
    ABSENT_NOT_WORKSHOP_LAW,
    ABSENT_MAKER,
    ABSENT_NO_PAIR,
    ABSENT_TOO_MANY_PECKS,
    ABSENT_NOT_TWO_LIPS,
    ABSENT_SHEAR_ANGLE,
    ABSENT_BUCKLED,
    ABSENT_NO_TOLERANCE,
    ABSENT_WITHIN_TOLERANCE,
    ABSENT_NO_CONE,
    ABSENT_STIFF_MACHINE,
    ABSENT_NO_EXIT_FEED,
    ABSENT_UNSOLVED,
    ABSENT_NO_FORCE,
    ABSENT_SMALL_FORCE,
    ABSENT_CUTTER_TOO_SMALL,
    ABSENT_ERROR_OVER_LIMIT,
    ABSENT_ONE_TOOTH_HOLDS,
    ABSENT_NOTHING_HOLDS,
    ABSENT_WEDGE_AND_RAKE,
    ABSENT_SCATTER,
    ABSENT_NO_RECESSION,
    N_ABSENCES,
} Absence;

typedef struct {
    const Operation *typed; /* what was evaluated; it must outlive this */
    Operation in;           /* the same, with every auto value resolved */
    const Material *material;
    const DrillType *type;

    struct {
        YesNo placed;
    } operation;
    struct {
        double speed_limit, feed_limit, feed_band_low, feed_band_high;
        double table_speed, table_feed, speed_usual, feed_usual, speed_factor, feed_factor;
    } regime;
    struct {
        double speed_mean, chip_thickness, chip_area, chip_length, removal_rate;
    } cut;
    struct {
        double travel, shoulder, path_radius, path_length;
    } hole;
    struct {
        double k, p, blunting_factor, lip_force, helix_factor, type_factor, torque_base, torque_measured,
            depth_ratio;
        double density_ratio, wear_factor, kc1, mc, kc;
        double torque_grain, thrust_grain, torque_pilot, thrust_pilot, thrust_base;
        double torque, work, tangential, thrust, power, torque_peak, thrust_peak, motor_power;
    } force;
    struct {
        double usual_helix, rake, wedge, cutting, clearance_inner;
    } angle;
    struct {
        double area, flute_area, inertia_min, inertia_max, inertia;
    } section;
    struct {
        double modulus, inertia, torque, buckling, torque_used, buckling_used;
    } strength;
    struct {
        double room, feed_limit, load, inflow, capacity, critical_depth, safe_depth, briquette;
    } chip;
    struct {
        int count, breaks;
    } peck;
    struct {
        double time, rate, energy;
    } cycle;
    struct {
        RunoutMode mode;
        RunoutCase kind;
        double angle, force_sym, force_max, force_min;
    } runout;
    struct {
        double free_length, geometric, step, side_force, buckling, elastic, plate, total, tolerance_depth;
    } drift;
    struct {
        double deflection, softness, speed_energy, surge, feed;
    } exit;
    struct {
        double blunting_factor, blunting_factor_old, force, flank_force, rake_force, chip_for_force;
    } edge;
    struct {
        double cusp, cusp_old, feed_max, error_max, jointing;
    } mill;
    struct {
        double tolerance, recession, edge_radius_max;
    } life;

    Cut cutting; /* what the law of forces works from, with that law */
    RegimeLimits limits;
    Cycle motion;  /* the plan and its rates; an end mill's "pecks" are its layers */
    RingPath ring; /* for an end mill */
    PackingLaw packing;
    guint8 absent[N_QUANTITIES]; /* of Absence */
} Evaluation;

/* Solid wood or a board: it has a grain or a moisture, a pair k and p, and chips that briquette. */
static inline bool is_wood(const Evaluation *evaluation)
{
    return material_is_wood(evaluation->material);
}

static inline bool is_metal(const Evaluation *evaluation)
{
    return evaluation->material->kind == KIND_METAL;
}

/* Its forces and its speed follow from a tensile strength. */
static inline bool has_strength(const Evaluation *evaluation)
{
    return evaluation->material->law == LAW_STEEL;
}

/* The drill's type gives the depth of a pass, at any feed. */
static inline bool has_pass_depth(const Evaluation *evaluation)
{
    return is_wood(evaluation) && !isnan(evaluation->type->pass_depth);
}

static inline bool by_workshop_method(const Evaluation *evaluation)
{
    return evaluation->in.regime.force_law == METHOD_WORKSHOP;
}

/* The fitted law gives the forces, as the material is wood and has no pair of the user's own. */
static inline bool by_workshop_law(const Evaluation *evaluation)
{
    return evaluation->cutting.law.prepare == workshop_law.prepare;
}

/* An auger pulls itself in, so neither the machine nor the drill's length carries the thrust. */
static inline bool is_screw_fed(const Evaluation *evaluation)
{
    return by_workshop_method(evaluation) && is_wood(evaluation) && has_lead_screw(evaluation->type);
}

/* The part of a thrust that the machine must push with. */
static inline double pushed_thrust(const Evaluation *evaluation, double thrust)
{
    return is_screw_fed(evaluation) ? 0 : thrust;
}

static inline bool is_ring_tool(const Evaluation *evaluation)
{
    return evaluation->type->load == LOAD_RING;
}

/* An end mill goes round the hole. */
static inline bool is_milled(const Evaluation *evaluation)
{
    return evaluation->type->head == HEAD_END_MILL;
}

/* Of the finished hole, which for a ring tool is not the tool's. */
static inline double hole_size(const Evaluation *evaluation)
{
    return is_ring_tool(evaluation) ? evaluation->in.hole.diameter : evaluation->in.drill.diameter;
}
