#include "study/operation/steps.h"

double step_at_least(const NumberList *steps, double wanted)
{
    if (steps == NULL)
        return wanted;
    double lowest = INFINITY;
    for (size_t i = 0; i < steps->count; i++)
        if (!exceeds(wanted, steps->values[i]))
            lowest = fmin(lowest, steps->values[i]);
    return lowest;
}

double step_at_most(const NumberList *steps, double wanted)
{
    if (steps == NULL)
        return wanted;
    double highest = step_at_least(steps, 0);
    for (size_t i = 0; i < steps->count; i++)
        if (!exceeds(steps->values[i], wanted))
            highest = fmax(highest, steps->values[i]);
    return highest;
}

double settable_speed(const Operation *operation, double wanted)
{
    const double least = operation->machine.speed_min, most = operation->machine.speed_max;
    const double below = step_at_most(operation->machine.speeds, clamp(wanted, least, most));
    const double slowest = step_at_least(operation->machine.speeds, least);
    return below < least && slowest <= most ? slowest : below;
}
