/* The order in which a set-up is drilled, and how long that takes. The drawing, the process sheet, the totals
 * and the G-code all follow it, and so agree. */
#pragma once

#include "study/part/setups.h"
#include "study/part/tools.h"

typedef struct {
    guint operation, tool; /* its index, and its tool's number */
    gboolean placed;
    GArray *positions; /* of Point, on the machine, in the order of drilling */
} Leg;

typedef struct {
    Face face;
    GArray *legs;         /* of Leg */
    double safe_height;   /* above the stock's top: the tool travels from hole to hole at it */
    double change_height; /* likewise, to and from a tool change */
    double spin_up;       /* s; NAN for the control's usual */
} Route;

enum {
    ALL_OPERATIONS = -1
};

/* In the order that the project asks for. With an operation's index, only that one is drilled. */
Route route_plan(const Project *project, const Setup *setup, const ToolList *tools, int operation);
void route_clear(Route *route);

static inline const Leg *route_leg(const Route *route, guint index)
{
    return &g_array_index(route->legs, Leg, index);
}

typedef struct {
    double drilling; /* the holes' own cycles */
    double moving;   /* from hole to hole and to each tool change, with the waits for the spindle */
    double changing;
} RouteTime; /* s */

/* An operation without positions has no moves, and one without a plan no cycles. */
RouteTime route_time(const Route *route, const Project *project);

static inline double route_time_total(RouteTime time)
{
    return time.drilling + time.moving + time.changing;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Route, route_clear)
