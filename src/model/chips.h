/* How chips leave a hole, and the depth at which they stop. Lengths in mm, angles in degrees. */
#pragma once

#include "model/reference.h"

#define CHIP_WALL_FRICTION 0.5
#define CHIP_FRICTION_ANGLE 20.0 /* on steel; an estimate */
#define THROWN_ZONE 0.5          /* chips cut outside this share of the diameter are thrown to the wall */
#define JAM_RATIO 1.5            /* of the critical depth */
#define PASS_SAFE_SHARE 0.8      /* a type's own depth of a pass, over its critical depth */
#define DEPTH_RATIO_MOST 10.0    /* diameters */
#define MOISTURE_DRY 8.0         /* %; the ends of the trials */
#define MOISTURE_WET 30.0
#define PLYWOOD_TRIAL_DIAMETER 6.0
#define PLYWOOD_TRIAL_PITCH 37.0

/* critical depth / D = coefficient · load^−load_exponent · e^(−moisture_exponent (W − 8)) */
typedef struct {
    double coefficient, load_exponent, moisture_exponent;
    double scatter;    /* standard deviation of the depth's logarithm */
    double safe_share; /* the safe depth over the critical one */
} PackingLaw;

/* In units of the chip's weight. */
typedef struct {
    double centrifugal, friction, push;
} ChipForces;

/* GM's flute area for this web, against that for their web of 0.3. */
double flute_room(double web);
/* The feed per tooth at which a flute carries away just what is cut. */
double chip_feed_limit(double diameter, double web, double helix);
double chip_inflow(double diameter, double feed_per_tooth, double speed);       /* mm³/min */
double flute_capacity(double diameter, double web, double helix, double speed); /* mm³/min */
ChipForces chip_forces(double diameter, double helix, double speed);

PackingLaw packing_law(MaterialKind kind);
double critical_depth_ratio(const PackingLaw *law, double load, double moisture);
double briquette_length(double advance, double critical_depth);
