/* What a machine can be set to. Without a list of steps, it can be set to anything. */
#pragma once

#include "study/operation/operation.h"

/* The nearest step at or below the wanted value, else the lowest. */
double step_at_most(const NumberList *steps, double wanted);
/* The nearest step at or above it; INFINITY if there is none. */
double step_at_least(const NumberList *steps, double wanted);
/* As step_at_most, but within the machine's range of speeds if any step is. */
double settable_speed(const Operation *operation, double wanted);
