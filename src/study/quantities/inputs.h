/* One drilling operation: every input, as a plain value. A member's path is its key, and its topic gives
 * its unit and range. Lengths are in mm and angles in degrees unless stated. NAN, BLANK_INDEX or NULL
 * means auto or not set. Operations are changed through operation/edit.h, which keeps them possible. */
#pragma once

#include "model/drift.h"
#include "model/law.h"
#include "study/quantities/field.h"
#include "study/quantities/quantity-id.h"

typedef enum {
    LAYOUT_AUTO = BLANK_INDEX,
    LAYOUT_NONE,
    LAYOUT_LIST,
    LAYOUT_ROW,
    LAYOUT_GRID,
    LAYOUT_CIRCLE
} Layout;
typedef enum {
    FACE_TOP,
    FACE_BOTTOM,
    FACE_FRONT,
    FACE_BACK,
    FACE_LEFT,
    FACE_RIGHT,
    N_FACES
} Face;
typedef enum {
    DEPTH_TO_SHOULDER,
    DEPTH_TO_TIP
} DepthTo;
typedef enum {
    GUIDE_NONE,
    GUIDE_BUSH
} Guide;

/* X, Y and Z. A size that is not set is NAN in a project, and 0 in an operation's surroundings. */
typedef struct {
    double length, width, thickness;
} Stock;

/* What the rest of the part means for one operation. It is no input and is not saved: part_settle works it
 * out, so that the operation can still be evaluated alone. All zeros is an operation with no part round it.
 */
typedef struct {
    Stock stock;
    int tool;           /* its tool's number */
    int clash, overlap; /* an operation, counted from 1, that has that number for another drill, or whose
                           holes these run into */
    Point overlap_at;
} Surroundings;

typedef struct {
    const char *unknown;
    Surroundings part;
    struct {
        const char *name;
        int count, columns;
        Layout layout;
        Face face;
        double x, y, step_x, step_y, circle, start_angle;
        const NumberList *positions; /* x and y in turn */
    } operation;
    struct {
        MaterialId id;
        double moisture; /* % */
        double strength; /* MPa */
        double density;  /* kg/m³ */
        /* The rest make it a material of the user's own. */
        const char *name, *source;
        double factor, k, p, fit_diameter;
        double torque_coefficient, torque_diameter_exponent, torque_feed_exponent;
        double thrust_coefficient, thrust_diameter_exponent, thrust_feed_exponent;
        double depth_coefficient, depth_exponent, moisture_exponent, depth_scatter;
        const NumberList *measured_diameters, *measured_feeds, *measured_moistures; /* least and greatest */
    } material;
    struct {
        double depth, overrun, stock, diameter, step_down, pilot;
        double roughness; /* µm */
        DepthTo depth_to;
        YesNo through;
        Grain grain;
    } hole;
    struct {
        DrillTypeId type;
        const char *name;
        int number, lips;
        double diameter, point_angle, tip_length, pitch, clearance, flute_length, overhang;
        double web;                     /* over the diameter */
        double edge_radius, blunting;   /* µm */
        double life;                    /* min */
        double shear_limit;             /* MPa */
        double rated_speed, rated_feed; /* 1/min, mm/rev */
    } drill;
    struct {
        double helix;
    } angle;
    struct {
        double speed; /* 1/min */
        double feed;  /* mm/rev */
        Method force_law;
    } regime;
    struct {
        double speed; /* m/s */
        double feed_per_tooth;
        double feed_rate; /* mm/min */
    } cut;
    struct {
        const char *name;
        double speed_min, speed_max; /* 1/min */
        double feed_rate_max, rapid; /* mm/min */
        double power, efficiency;    /* kW */
        double thrust_max;           /* N */
        const NumberList *speeds, *feeds;
        SpeedRule speed_rule;
        YesNo coolant;
        double change_height;
        double spin_up, change_time; /* s */
    } machine;
    struct {
        YesNo allowed;
        double first, next, ratio, shrink, retract, reentry, break_every;
        double dwell; /* s */
    } peck;
    struct {
        RunoutClass class;
        double value, shear_angle;
        double radius; /* over the drill's */
    } runout;
    struct {
        Guide guide;
        Jig jig;
        double asymmetry, lip_shift, setup_factor, tolerance;
    } drift;
    struct {
        YesNo slow;
        double thrust, stiffness, mass, cone, damping; /* N, N/mm, kg */
    } exit;
    struct {
        double k, p, chip;  /* MPa, N/mm */
        double given_force; /* N/mm */
    } edge;
    struct {
        double diameter, feed_per_tooth, radius_error, cusp_limit, land, wedge, rake;
    } mill;
    struct {
        int grade;
        double size, residual, clearance, wedge;
        double scatter; /* µm */
    } life;
    /* What the plots show. No result depends on these. */
    struct {
        YesNo goodchild, parts, one_pass;
        double cut, radius, progress; /* % */
        int family;                   /* a QuantityId */
        const NumberList *family_values;
        double noise; /* % */
        int repeats;
    } view;
} Operation;

extern const RecordType operation_type;

const Operation *operation_default(void);
/* Forgets the name and the coefficients that made its material the user's own. FALSE if it had none. */
gboolean operation_drop_own_material(Operation *operation);
/* A density alone describes the stock, and does not make it so. */
gboolean operation_has_own_material(const Operation *operation);
