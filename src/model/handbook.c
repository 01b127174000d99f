#include "model/handbook.h"

#include "model/drill.h"

#include <stddef.h>

DrillTypeId handbook_drill(const Material *material, Grain grain, double diameter, double depth)
{
    if (!material_is_wood(material) || grain == GRAIN_ALONG)
        return DRILL_TWIST;
    if (diameter > 32 || (diameter >= 15 && depth <= diameter))
        return DRILL_FORSTNER;
    return DRILL_BRAD_POINT;
}

/* Glebov & Martinon 2016, 4.2. Past a chart's last row, that row's rim speed is kept. */
double chart_speed(const Material *material, const DrillType *type, double diameter)
{
    const bool soft = material->hardness == CLASS_SOFT || material->kind == KIND_BOARD;
    double beyond = NAN;
    for (size_t i = 0; i < N_SPEED_ROWS; i++) {
        const SpeedRow *row = &speed_rows[i];
        if (row->chart != type->chart)
            continue;
        const double speed = soft ? row->soft : row->hard;
        if (diameter <= row->up_to)
            return speed;
        beyond = speed * row->up_to / diameter;
    }
    return beyond;
}

bool suits_board_speed(const DrillType *type, double diameter)
{
    return type->speeds == SPEEDS_BOARD && diameter <= 12;
}

bool chart_covers(const Material *material, DrillTypeId type, double diameter)
{
    const SpeedChart chart = drill_types[type].chart;
    if (material->kind == KIND_BOARD || (chart == CHART_TWIST && type != DRILL_TWIST) ||
        (chart == CHART_BRAD_POINT && type != DRILL_BRAD_POINT))
        return false;
    for (size_t i = 0; i < N_SPEED_ROWS; i++)
        if (speed_rows[i].chart == chart && diameter <= speed_rows[i].up_to)
            return true;
    return false;
}

/* The range is from Glebov & Martinon 2016, 1.3; the curve within it is an estimate. */
double production_speed(double diameter)
{
    return clamp(60000 / diameter, 3000, 12000);
}

double steel_speed(double diameter, double feed, double life, double strength)
{
    const double metres_per_minute =
        9.8 * pow(diameter, 0.4) / (pow(life, 0.2) * sqrt(feed)) * pow(750 / strength, 0.9);
    return 1000 * metres_per_minute / (PI * diameter);
}

/* Glebov & Martinon 2016, 4.2. The band of thin drills is that of GOST 22057's acceptance test. */
Range wood_feed_band(const Material *material, const DrillType *type, double diameter)
{
    const bool screw_fed = has_lead_screw(type);
    const Range band = material->hardness == CLASS_SOFT || screw_fed ? (Range){0.7, 2.2} : (Range){0.1, 0.5};
    const double thick = clamp(diameter - 4, 0, 1);
    return (Range){lerp(0.1, band.least, thick), lerp(0.4, band.most, thick)};
}

double wood_feed(Range band, double roughness)
{
    return lerp(band.least, band.most, (roughness - ROUGHNESS_LEAST) / (ROUGHNESS_MOST - ROUGHNESS_LEAST));
}

double steel_feed(double diameter)
{
    return fmin(0.02 * diameter, 0.047 * pow(diameter, 0.6));
}

double thinnest_chip(double diameter)
{
    return fmin(0.02, 0.005 * diameter);
}
