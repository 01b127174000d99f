#include "model/regime.h"

#include "model/handbook.h"

#include <stddef.h>

#define CARBIDE_SPEED_FACTOR 2.5 /* shop tables give 2 to 3 */

RegimeLimits limits_at(double speed, double feed, double diameter)
{
    return (RegimeLimits){speed, feed, speed, feed, {NAN, NAN}, thinnest_chip(diameter), INFINITY, 1, 1};
}

const MakerRow *maker_row(const Cut *cut)
{
    if (!material_is_wood(cut->material) ||
        (cut->speed_rule != SPEED_RULE_MAKER && cut->type->speeds != SPEEDS_MAKER))
        return NULL;
    for (size_t i = 0; i < N_MAKER_ROWS; i++)
        if (&drill_types[maker_rows[i].type] == cut->type)
            return &maker_rows[i];
    return NULL;
}

DrillTypeId maker_drill(double diameter, double depth, bool through)
{
    if (diameter >= 15 && diameter <= 40 && depth <= diameter)
        return DRILL_HINGE;
    if (diameter < 3 || depth > 50)
        return DRILL_AUTO;
    if (through)
        return diameter <= 12 ? DRILL_THROUGH : DRILL_AUTO;
    return diameter <= 16 ? DRILL_DOWEL : DRILL_AUTO;
}

bool takes_board_speed(const Cut *cut)
{
    return !isnan(cut->material->speed) &&
           (cut->method != METHOD_WORKSHOP || suits_board_speed(cut->type, cut->diameter));
}

/* Past its sizes a row keeps its rim speed, and under them its feed falls with the diameter. */
static RegimeLimits by_maker(const Cut *cut, const MakerRow *row)
{
    const double slower = fmin(1, row->diameter_max / cut->diameter);
    const double finer = row->factor[cut->material->maker] * fmin(1, cut->diameter / row->diameter_min);
    RegimeLimits limits = limits_at(row->speed * slower, row->feed * finer, cut->diameter);
    limits.speed_most = row->speed_most * slower;
    limits.feed_most = row->feed_most * finer;
    return limits;
}

static RegimeLimits by_handbook(const Cut *cut)
{
    const Range band = wood_feed_band(cut->material, cut->type, cut->diameter);
    const double speed = cut->speed_rule == SPEED_RULE_PRODUCTION ? production_speed(cut->diameter)
                         : takes_board_speed(cut)                 ? cut->material->speed
                                                  : chart_speed(cut->material, cut->type, cut->diameter);
    RegimeLimits limits = limits_at(speed, wood_feed(band, cut->roughness), cut->diameter);
    limits.band = band;
    return limits;
}

RegimeLimits wood_limits(const Cut *cut)
{
    const MakerRow *row = maker_row(cut);
    RegimeLimits limits = row != NULL ? by_maker(cut, row) : by_handbook(cut);
    /* No trial of packing went much deeper than 50 mm, and Glebov & Martinon 2016, 4.2, allow 1 to 5 D. */
    if (cut->method == METHOD_WORKSHOP)
        limits.pass_most = fmax(50, 4 * cut->diameter);
    return limits;
}

/* Linear between the points, and held outside them. */
static double interpolate(const Point *points, size_t count, double x)
{
    for (size_t i = 1; i < count; i++)
        if (x <= points[i].x)
            return lerp(points[i - 1].y, points[i].y,
                        fmax(0, x - points[i - 1].x) / (points[i].x - points[i - 1].x));
    return points[count - 1].y;
}

/* The floor under the chip is a rule of thumb, and must not forbid the very feed that is recommended. */
static void allow_own_feed(RegimeLimits *limits, int lips)
{
    limits->chip_least = fmin(limits->chip_least, 0.8 * limits->feed / lips);
}

RegimeLimits metal_limits(const Cut *cut, double speed, double feed)
{
    /* The usual handbook factors, against the depth in diameters. */
    static const Point on_speed[] = {{3, 1}, {4, 0.85}, {5, 0.75}, {6, 0.7}, {8, 0.6}};
    static const Point on_feed[] = {{3, 1}, {5, 0.9}, {7, 0.8}, {10, 0.75}};
    double slower = 1, finer = 1;
    if (cut->method == METHOD_WORKSHOP) {
        const double depth = cut->depth / cut->diameter;
        slower = interpolate(on_speed, sizeof on_speed / sizeof *on_speed, depth) *
                 (cut->type->head == HEAD_CARBIDE ? CARBIDE_SPEED_FACTOR : 1);
        finer =
            interpolate(on_feed, sizeof on_feed / sizeof *on_feed, depth) * sqrt(fmin(1, cut->diameter / 3));
    }
    RegimeLimits limits = limits_at(speed * slower, feed * finer, cut->diameter);
    limits.speed_factor = slower;
    limits.feed_factor = finer;
    if (finer * cut->material->feed_factor < 1)
        allow_own_feed(&limits, cut->lips);
    return limits;
}

void limits_take_rating(RegimeLimits *limits, double speed, double feed, int lips)
{
    if (!isnan(speed))
        limits->speed = limits->speed_most = speed;
    if (!isnan(feed)) {
        limits->feed = limits->feed_most = feed;
        allow_own_feed(limits, lips);
    }
}

/* An estimate. A hinge drill's highest speed is its maker's limit; a chart's is only where wood may burn. */
double dangerous_speed(const DrillType *type, double speed_most)
{
    return type->head == HEAD_HINGE ? speed_most : 3 * speed_most;
}
