#include "model/chips.h"

#include "model/maths.h"

/* Solid wood over the loose chips that it makes: Glebov & Martinon 2016, 5.1. */
#define BULK_RATIO 0.03125

double flute_room(double web)
{
    return (PI / 16 - web / 4) / (PI / 16 - 0.075);
}

/* Glebov & Martinon 2016, 5.1, equation 24. */
double chip_feed_limit(double diameter, double web, double helix)
{
    return 0.64 * diameter * BULK_RATIO * flute_room(web) * sin_deg(2 * helix);
}

double chip_inflow(double diameter, double feed_per_tooth, double speed)
{
    return 3 * PI * square(diameter) * feed_per_tooth * speed / (32 * BULK_RATIO);
}

double flute_capacity(double diameter, double web, double helix, double speed)
{
    return 0.06 * flute_room(web) * PI * square(diameter) * diameter * speed * sin_deg(2 * helix);
}

/* Glebov & Martinon 2016, 5.1, equations 18 and 19. */
ChipForces chip_forces(double diameter, double helix, double speed)
{
    const double centrifugal = square(PI * speed / 30) * diameter / 2000 / 9.81;
    const double friction = CHIP_WALL_FRICTION * centrifugal;
    return (ChipForces){centrifugal, friction, friction * sin_deg(90 - helix + CHIP_FRICTION_ANGLE)};
}

/* Wood and boards are fitted to Glebov & Martinon 2016, tables 4 and 3. The rest take their rule for steel,
 * of 3.5 to 5 D. */
PackingLaw packing_law(MaterialKind kind)
{
    static const PackingLaw laws[] = {
        [KIND_SOLID_WOOD] = {8.36, 0.286, 0.021, 0.19, 0.73},
        [KIND_BOARD] = {5.43, 0.548, 0, 0.135, 0.8},
        [KIND_METAL] = {5, 0, 0, 0, 0.7},
        [KIND_PLASTIC] = {5, 0, 0, 0, 0.7},
    };
    return laws[kind];
}

double critical_depth_ratio(const PackingLaw *law, double load, double moisture)
{
    const double wetness = clamp(moisture, MOISTURE_DRY, MOISTURE_WET) - MOISTURE_DRY;
    return fmin(DEPTH_RATIO_MOST,
                law->coefficient * exp(-law->load_exponent * log(load) - law->moisture_exponent * wetness));
}

double briquette_length(double advance, double critical_depth)
{
    return 0.8 * fmax(0, advance - critical_depth);
}
