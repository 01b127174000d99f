/* The spindle's motion as the point leaves the stock: m x″ = c (v₀ t − x) + P (x/l)² − b (x′ − v₀). */
#pragma once

#include "model/exit.h"
#include "model/maths.h"

#include <stddef.h>

enum {
    BREAKTHROUGH_STEPS_MOST = 20000,
    BREAKTHROUGH_CREEP_STEPS = 200
};

/* The cone's emerged length, mm, and the speed, mm/min, step by step. */
typedef struct {
    size_t count;
    Point points[BREAKTHROUGH_CREEP_STEPS + 1 + BREAKTHROUGH_STEPS_MOST];
} ExitTrace;

/* The greatest speed over the feed rate until the cone is out; NAN if the solver fails, provided that GSL
 * has been told to return its errors. The trace may be NULL. */
double breakthrough_surge(const Exit *exit, ExitTrace *trace);
