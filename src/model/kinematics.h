/* The motions of drilling, and the chip that they cut: Glebov & Martinon 2016, 1.1. Lengths in mm. */
#pragma once

#include <stdbool.h>

typedef struct {
    double thickness, area, length; /* the length is the mean for one turn */
} ChipSize;

double rim_speed(double diameter, double speed);         /* m/s, from 1/min */
double speed_for_rim(double diameter, double rim_speed); /* 1/min, from m/s */
double removal_rate(double diameter, double feed_rate);  /* cm³/s, from mm/min */
ChipSize chip_size(double diameter, double point_angle, double feed_per_tooth);

/* How deep the tip goes. A depth is to the shoulder unless to_tip is set. */
double blind_travel(double depth, double tip_length, bool to_tip);
double through_travel(double thickness, double tip_length, double overrun);
