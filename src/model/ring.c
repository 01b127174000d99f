#include "model/ring.h"

#include "model/kinematics.h"
#include "model/regime.h"

#define TAB_HEIGHT 3.0
#define STEP_OVER 0.8 /* of the cutter's diameter, between a pocket's circles */
#define RIM_SPEED 2.0 /* m/s */

RegimeLimits ring_limits(const DrillType *type, double hole, double cutter)
{
    if (type->head == HEAD_END_MILL)
        return limits_at(END_MILL_SPEED, END_MILL_FEED_RATE / END_MILL_SPEED, cutter);
    const double speed = speed_for_rim(hole, RIM_SPEED);
    return limits_at(type->head == HEAD_FLY_CUTTER ? fmin(speed, 500) : speed, RING_CUTTER_FEED, cutter);
}

RingPath ring_path(const RingCut *cut)
{
    RingPath path = {
        .radius = (cut->hole - cut->cutter) / 2,
        .layers = plan_pecks(cut->travel, cut->step_down, cut->step_down, 1, false),
        .retract = cut->retract,
        .tab_top = INFINITY,
    };

    const bool pocket = isinf(cut->thickness) && cut->hole > 2 * cut->cutter;
    path.inner_radius = pocket ? STEP_OVER * cut->cutter / 2 : path.radius;
    path.circles = 1 + (int)ceil((path.radius - path.inner_radius) / (STEP_OVER * cut->cutter));
    /* A cutter that sweeps the whole hole leaves no core to hold. Tabs in thin stock are half as high as it,
     * and on a small ring they leave a gap between them for the plunge. */
    if (isfinite(cut->thickness) && cut->hole > 2 * cut->cutter) {
        path.tab_top = cut->thickness - fmin(TAB_HEIGHT, cut->thickness / 2);
        path.tab_angle = fmin(degrees((TAB_WIDTH + cut->cutter) / path.radius), 0.9 * 360 / N_TABS);
    }
    return path;
}

double ring_circle_radius(const RingPath *path, int circle)
{
    return circle == 0 ? path->radius
                       : lerp(path->radius, path->inner_radius, (double)circle / (path->circles - 1));
}

double ring_path_length(const RingPath *path)
{
    const double round =
        path->circles * PI * (path->radius + path->inner_radius) + path->radius - path->inner_radius;
    double length = path->retract + path->layers.travel + path->layers.count * round;
    for (int layer = 0; layer < path->layers.count; layer++)
        length += 2 * N_TABS * fmax(0, peck_depth(&path->layers, layer) - path->tab_top);
    return length;
}
