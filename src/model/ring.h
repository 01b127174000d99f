/* Large holes, cut as a ring: Glebov & Martinon 2016, 3.2. Lengths in mm, angles in degrees. */
#pragma once

#include "model/cycle.h"
#include "model/law.h"

#define END_MILL_SPEED 6000.0    /* 1/min */
#define END_MILL_FEED_RATE 500.0 /* mm/min */
#define RING_CUTTER_FEED 0.1     /* mm/rev */
#define TAB_WIDTH 6.0

enum {
    N_TABS = 4
};

/* An end mill's way round. Each layer begins with a plunge at the angle 0, and the tabs are centred
 * on 45°, 135°, 225° and 315°. A blind hole is a pocket, and is cleared by smaller circles too: inwards
 * in one layer and outwards in the next. */
typedef struct {
    double radius;
    int circles;         /* in each layer */
    double inner_radius; /* of the smallest */
    PeckPlan layers;
    double retract;   /* the plane above the surface where feed begins */
    double tab_top;   /* the depth to which the cutter lifts over a tab; INFINITY without tabs */
    double tab_angle; /* the arc that it stays lifted for */
} RingPath;

typedef struct {
    double hole, cutter; /* diameters */
    double thickness;    /* of the stock, where the cut goes through it; else INFINITY */
    double travel, step_down, retract;
} RingCut;

RegimeLimits ring_limits(const DrillType *type, double hole, double cutter);
RingPath ring_path(const RingCut *cut);
/* Circles count from 0, at the wall. */
double ring_circle_radius(const RingPath *path, int circle);
double ring_path_length(const RingPath *path);
