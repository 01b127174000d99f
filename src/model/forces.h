/* Torque and thrust on a drill. Lengths in mm, torques in N·m, forces in N. */
#pragma once

#include "model/edge.h"

/* coefficient · D^diameter_exponent · So^feed_exponent */
typedef struct {
    double coefficient, diameter_exponent, feed_exponent;
} PowerLaw;

typedef struct {
    double torque, thrust;
} Loads;
static inline Loads loads_times(Loads loads, Loads factors)
{
    return (Loads){loads.torque * factors.torque, loads.thrust * factors.thrust};
}

typedef enum {
    ELEMENT_CENTRE,
    ELEMENT_SPURS,
    ELEMENT_LIPS,
    N_ELEMENTS
} Element;

/* The powers of depth that a load follows up to the knee and past it. */
typedef struct {
    double shallow, deep;
} DepthLaw;

/* Amalitsky's, in Glebov & Martinon 2016, 1.2. */
#define TORQUE_DEPTH_LAW ((DepthLaw){0.29, 0.5})
#define THRUST_DEPTH_LAW ((DepthLaw){0, 0.6})

#define GOODCHILD_EXPONENT (-0.2543) /* K against Sz in beech */

ForcePair handbook_pair(MaterialId material, double diameter);
/* The pair that gives Goodchild's measured torque line, for a material of this factor. */
ForcePair measured_pair(double factor);
/* How the helix angle, against the usual one for the size, changes the specific work. */
double helix_factor(double helix, double usual_helix);
Loads grain_factors(Grain grain);
/* What is left of the loads after a pilot hole. The web is a share of the diameter. */
Loads pilot_factors(double pilot, double diameter, double web);

double torque_from_work(double work, double diameter, double feed);
double work_from_torque(double torque, double diameter, double feed); /* J/cm³ */
double hole_energy(double work, double diameter, double depth);       /* J */
double tangential_force(double torque, double diameter);
double wood_thrust(double torque, double diameter);
double spindle_power(double torque, double speed); /* kW */

double power_law(PowerLaw law, double diameter, double feed);
PowerLaw steel_torque_law(double strength);
PowerLaw steel_thrust_law(double strength);

/* A load at this depth as a share of the load at the knee. */
double depth_factor(DepthLaw law, double depth, double knee);
/* The share of its full load that a cone carries as it enters, and as it leaves stock of this thickness. */
double cone_engagement(double depth, double cone, double thickness);
/* A schematic growth of torque as chips pack. It sets no limit. */
double packing_factor(double depth, double critical_depth);

/* An element's share of the loads on a brad-point drill, in the trials' wood number 0 or 1. */
Loads element_share(int wood, Element element);
