/* The handbook's choice of tool, speed and feed. Lengths in mm, speeds in 1/min, feeds in mm/rev. */
#pragma once

#include "model/maths.h"
#include "model/reference.h"

#define ROUGHNESS_LEAST 60.0 /* Rz, µm */
#define ROUGHNESS_MOST 320.0
#define LARGEST_DRILL 60.0 /* the largest size published for any type */

DrillTypeId handbook_drill(const Material *material, Grain grain, double diameter, double depth);

double chart_speed(const Material *material, const DrillType *type, double diameter);
/* Whether a board's own speed is a safe one for this drill: it was given for small spiral drills. */
bool suits_board_speed(const DrillType *type, double diameter);
/* Whether the chart has a row of its own for this case. */
bool chart_covers(const Material *material, DrillTypeId type, double diameter);
double production_speed(double diameter);
/* life in minutes, strength in MPa */
double steel_speed(double diameter, double feed, double life, double strength);

/* The feeds that leave walls of ROUGHNESS_LEAST and ROUGHNESS_MOST. */
Range wood_feed_band(const Material *material, const DrillType *type, double diameter);
double wood_feed(Range band, double roughness);
double steel_feed(double diameter);
/* The feed per tooth below which a lip rubs more than it cuts. */
double thinnest_chip(double diameter);
