#include "study/part/route.h"

#include "study/operation/positions.h"
#include "study/part/grouping.h"
#include "study/part/settle.h"
#include "study/part/tour.h"

/* Above the highest retract plane or jig, mm. */
#define CLEARANCE 8.0

static void leg_clear(gpointer leg)
{
    g_array_unref(((Leg *)leg)->positions);
}

void route_clear(Route *route)
{
    g_clear_pointer(&route->legs, g_array_unref);
}

/* These hold for the whole set-up: a jig stays on the stock while another operation is drilled. */
static void settle_heights(Route *route, const Project *project, const Setup *setup)
{
    route->change_height = route->spin_up = NAN;
    for (guint i = 0; i < setup->operations->len; i++) {
        const Operation *operation = project_operation(project, g_array_index(setup->operations, guint, i));
        const Jig *jig = &operation->drift.jig;
        const double obstacle = operation->drift.guide == GUIDE_BUSH ? jig->gap + jig->bush_length : 0;
        route->safe_height = fmax(route->safe_height, fmax(operation->peck.retract, obstacle) + CLEARANCE);
        route->change_height = fmax(route->change_height, operation->machine.change_height);
        route->spin_up = fmax(route->spin_up, operation->machine.spin_up);
    }
    route->change_height =
        fmax(isnan(route->change_height) ? CHANGE_HEIGHT : route->change_height, route->safe_height);
}

Route route_plan(const Project *project, const Setup *setup, const ToolList *tools, int operation)
{
    Route route = {setup->face, g_array_new(FALSE, FALSE, sizeof(Leg))};
    g_array_set_clear_func(route.legs, leg_clear);
    settle_heights(&route, project, setup);

    g_autoptr(GArray) order = g_array_copy(setup->operations);
    if (project->title.group_tools)
        group_by_tool(order, project, tools);

    const Stock stock = part_stock(project);
    Point at = {0, 0};
    for (guint i = 0; i < order->len; i++) {
        const guint index = g_array_index(order, guint, i);
        if (operation != ALL_OPERATIONS && index != (guint)operation)
            continue;
        Evaluation e;
        evaluate_inputs(project_operation(project, index), &e);
        const Leg leg = {index, tool_list_number_of(tools, index), e.operation.placed, hole_positions(&e)};
        Point *holes = &g_array_index(leg.positions, Point, 0);
        for (guint k = 0; leg.placed && k < leg.positions->len; k++)
            holes[k] = setup_place(setup->face, &stock, holes[k]);
        if (project->title.order == ORDER_SHORTEST)
            tour_shorten(leg.positions, at);
        at = holes[leg.positions->len - 1];
        g_array_append_val(route.legs, leg);
    }
    return route;
}

/* In mm: down from the safe height and up again at each hole, which an end mill does from its very bottom. */
static double approach_length(const Route *route, const Leg *leg, const Evaluation *e)
{
    const double withdrawal = is_milled(e) ? e->hole.travel + e->in.peck.retract : 0;
    return leg->positions->len * (2 * (route->safe_height - e->in.peck.retract) + withdrawal);
}

RouteTime route_time(const Route *route, const Project *project)
{
    RouteTime time = {0};
    Point at = {0, 0};
    double speed = 0;
    for (guint i = 0; i < route->legs->len; i++) {
        const Leg *leg = route_leg(route, i);
        const gboolean changes = i == 0 || leg->tool != leg[-1].tool;
        Evaluation e;
        evaluate(project_operation(project, leg->operation), SCOPE_PLAN, &e);
        time.drilling += isnan(e.cycle.time) ? 0 : e.in.operation.count * e.cycle.time;
        time.changing += changes ? e.in.machine.change_time : 0;
        if (!leg->placed)
            continue;

        /* The tool rises from Z0 at the start. Each tool comes down from the change height, and goes back. */
        const double lifts = (i == 0 ? route->change_height : 0) +
                             (changes ? 2 * (route->change_height - route->safe_height) : 0);
        time.moving += 60 * (tour_length(leg->positions, at) + approach_length(route, leg, &e) + lifts) /
                       e.in.machine.rapid;
        if (changes || round(e.in.regime.speed) != speed)
            time.moving += isnan(route->spin_up) ? SPIN_UP : route->spin_up;
        speed = round(e.in.regime.speed);
        at = g_array_index(leg->positions, Point, leg->positions->len - 1);
    }
    return time;
}
