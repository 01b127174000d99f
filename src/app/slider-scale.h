/* Where a field's values lie along its slider, which runs from 0 to 1. */
#pragma once

#include "study/quantities/field.h"

double slider_position(const Field *field, double value);
/* Rounded, so that a drag gives numbers that one would have typed. */
double slider_value(const Field *field, double position);
/* The next such number above or below, within the field's whole range. */
double slider_step(const Field *field, double value, int steps);
