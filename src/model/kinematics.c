#include "model/kinematics.h"

#include "model/maths.h"

double rim_speed(double diameter, double speed)
{
    return PI * diameter * speed / 60000;
}

double speed_for_rim(double diameter, double rim_speed)
{
    return 60000 * rim_speed / (PI * diameter);
}

double removal_rate(double diameter, double feed_rate)
{
    return PI * square(diameter) * feed_rate / 240000;
}

ChipSize chip_size(double diameter, double point_angle, double feed_per_tooth)
{
    return (ChipSize){feed_per_tooth * sin_deg(point_angle / 2), diameter * feed_per_tooth / 2,
                      PI * diameter / 2};
}

double blind_travel(double depth, double tip_length, bool to_tip)
{
    return to_tip ? depth : depth + tip_length;
}

double through_travel(double thickness, double tip_length, double overrun)
{
    return thickness + (tip_length + overrun);
}
