#include "study/part/toolpath.h"

/* A control rounds a smaller circle to a point, and then refuses the arc. */
#define RADIUS_LEAST 0.005

static Step last_step(const GArray *steps)
{
    return g_array_index(steps, Step, steps->len - 1);
}

static void add_drilling(GArray *steps, const Cycle *cycle)
{
    static const StepKind kinds[] = {[MOVE_FEED] = STEP_FEED,
                                     [MOVE_RAPID] = STEP_RAPID,
                                     [MOVE_LIFT] = STEP_RAPID,
                                     [MOVE_DWELL] = STEP_DWELL};
    g_autofree Move *moves = g_new(Move, 4 * (size_t)(cycle->plan.count + cycle_breaks(cycle)) + 1);
    const size_t count = cycle_moves(cycle, moves);
    for (size_t i = 0; i < count; i++)
        g_array_append_vals(
            steps, &(Step){kinds[moves[i].kind], {0, 0}, -moves[i].to, moves[i].rate, moves[i].duration}, 1);
}

static void move_to_depth(GArray *steps, StepKind kind, double depth, double rate)
{
    const Step from = last_step(steps);
    g_array_append_vals(steps, &(Step){kind, from.at, -depth, rate, 60 * fabs(from.z + depth) / rate}, 1);
}

static void go_round(GArray *steps, double radius, double from, double to, double rate)
{
    const Point end = {radius * cos_deg(to), radius * sin_deg(to)};
    const double length = 2 * PI * radius * (to - from) / 360;
    if (radius >= RADIUS_LEAST)
        g_array_append_vals(steps, &(Step){STEP_ARC, end, last_step(steps).z, rate, 60 * length / rate}, 1);
}

static void add_circle(GArray *steps, const RingPath *path, double radius, double depth, double rate)
{
    double angle = 0;
    const Step from = last_step(steps);
    if (fabs(from.at.x - radius) > RADIUS_LEAST)
        g_array_append_vals(
            steps, &(Step){STEP_FEED, {radius, 0}, from.z, rate, 60 * fabs(from.at.x - radius) / rate}, 1);
    for (int tab = 0; depth > path->tab_top && tab < N_TABS; tab++) {
        const double middle = (tab + 0.5) * 360 / N_TABS, half = path->tab_angle / 2;
        go_round(steps, radius, angle, middle - half, rate);
        move_to_depth(steps, STEP_FEED, path->tab_top, rate);
        go_round(steps, radius, middle - half, middle + half, rate);
        move_to_depth(steps, STEP_FEED, depth, rate);
        angle = middle + half;
    }
    if (angle == 0) {
        angle = 180;
        go_round(steps, radius, 0, angle, rate);
    }
    go_round(steps, radius, angle, 360, rate);
}

static void add_layer(GArray *steps, const RingPath *path, int layer, double rate)
{
    const double depth = peck_depth(&path->layers, layer);
    move_to_depth(steps, STEP_FEED, depth, rate);
    for (int i = 0; i < path->circles; i++)
        add_circle(steps, path, ring_circle_radius(path, layer % 2 == 0 ? i : path->circles - 1 - i), depth,
                   rate);
}

double toolpath_steps_most(const Evaluation *evaluation)
{
    const gboolean milled = is_milled(evaluation);
    return 2 + 4 * cycle_breaks(&evaluation->motion) +
           evaluation->motion.plan.count * (milled ? 3.0 * evaluation->ring.circles + 4 * N_TABS : 4);
}

GArray *toolpath_of_hole(const Evaluation *evaluation)
{
    const Cycle *cycle = &evaluation->motion;
    const RingPath *ring = &evaluation->ring;
    const gboolean milled = is_milled(evaluation);
    GArray *steps = g_array_new(FALSE, FALSE, sizeof(Step));

    g_array_append_vals(
        steps, &(Step){STEP_RAPID, {milled ? ring->radius : 0, 0}, cycle->retract, cycle->rapid, 0}, 1);
    if (!milled) {
        add_drilling(steps, cycle);
        return steps;
    }
    for (int layer = 0; layer < ring->layers.count; layer++)
        add_layer(steps, ring, layer, cycle->feed_rate);
    move_to_depth(steps, STEP_RAPID, -cycle->retract, cycle->rapid);
    return steps;
}
