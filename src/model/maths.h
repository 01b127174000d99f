/* Trigonometry in degrees, as the publications write it, and other small arithmetic. */
#pragma once

#include <math.h>
#include <stdbool.h>

#define PI 3.14159265358979323846

static inline double radians(double angle)
{
    return angle * (PI / 180);
}

static inline double degrees(double angle)
{
    return angle * (180 / PI);
}

static inline double sin_deg(double angle)
{
    return sin(radians(angle));
}

static inline double cos_deg(double angle)
{
    return cos(radians(angle));
}

static inline double tan_deg(double angle)
{
    return tan(radians(angle));
}

static inline double atan_deg(double tangent)
{
    return degrees(atan(tangent));
}

static inline double square(double x)
{
    return x * x;
}

static inline double clamp(double x, double least, double most)
{
    return x < least ? least : x > most ? most : x;
}

static inline double lerp(double from, double to, double share)
{
    return from + (to - from) * share;
}

/* x > limit, by more than rounding: a value computed to sit on its limit does not pass it. */
static inline bool exceeds(double x, double limit)
{
    return x > limit + 1e-9 * fabs(limit);
}

typedef struct {
    double x, y;
} Point;

typedef struct {
    double least, most;
} Range;

/* A rectangle by its corners. */
typedef struct {
    Point least, most;
} Extent;

#define NO_EXTENT ((Extent){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

/* Grows it to hold a circle. */
static inline void extent_cover(Extent *extent, Point centre, double radius)
{
    extent->least.x = centre.x - radius < extent->least.x ? centre.x - radius : extent->least.x;
    extent->least.y = centre.y - radius < extent->least.y ? centre.y - radius : extent->least.y;
    extent->most.x = centre.x + radius > extent->most.x ? centre.x + radius : extent->most.x;
    extent->most.y = centre.y + radius > extent->most.y ? centre.y + radius : extent->most.y;
}

static inline double point_distance(Point a, Point b)
{
    return sqrt(square(a.x - b.x) + square(a.y - b.y));
}

/* The value this share of the way along the range, on an even or a logarithmic scale. */
static inline double range_at(Range range, double share, bool logarithmic)
{
    return logarithmic ? range.least * pow(range.most / range.least, share)
                       : lerp(range.least, range.most, share);
}

/* The inverse of range_at. */
static inline double range_share(Range range, double value, bool logarithmic)
{
    return logarithmic ? log(value / range.least) / log(range.most / range.least)
                       : (value - range.least) / (range.most - range.least);
}
