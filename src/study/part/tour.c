/* From each hole to the nearest that is left, and then stretches of the way are turned round for as long as
 * that shortens it (2-opt), looking only at each hole's neighbours. */
#include "study/part/tour.h"

#include "study/part/nearest.h"

#include <string.h>

enum {
    NEIGHBOURS = NEAREST_MOST,
    STRETCH_MOST = 2000, /* turning a longer one would make the time grow faster than the count */
    PASSES_MOST = 12
};

typedef struct {
    const Point *points;
    guint count;
    Point start;
    guint *order, *place; /* the point at each place of the way, and the inverse */
    guint *neighbours;
    bool *restless; /* the points that may still have something to gain */
} Tour;

double tour_length(const GArray *points, Point start)
{
    double length = 0;
    for (guint i = 0; i < points->len; i++)
        length += point_distance(i > 0 ? g_array_index(points, Point, i - 1) : start,
                                 g_array_index(points, Point, i));
    return length;
}

/* Between two places. Before the first is the start, and the way ends for nothing after the last. */
static double gap(const Tour *tour, int from, int to)
{
    if (to == (int)tour->count)
        return 0;
    return point_distance(from < 0 ? tour->start : tour->points[tour->order[from]],
                          tour->points[tour->order[to]]);
}

static void stir(Tour *tour, int place)
{
    if (place >= 0 && place < (int)tour->count)
        tour->restless[tour->order[place]] = true;
}

static bool turn_if_shorter(Tour *tour, int first, int last)
{
    if (last <= first || last - first > STRETCH_MOST ||
        gap(tour, first - 1, last) + gap(tour, first, last + 1) >
            gap(tour, first - 1, first) + gap(tour, last, last + 1) - 1e-7)
        return false;
    for (int end = 0; end <= 1; end++) {
        stir(tour, first - end);
        stir(tour, last + end);
    }
    for (; first < last; first++, last--) {
        const guint swapped = tour->order[first];
        tour->order[first] = tour->order[last];
        tour->order[last] = swapped;
        tour->place[tour->order[first]] = (guint)first;
        tour->place[swapped] = (guint)last;
    }
    return true;
}

static bool improve_at(Tour *tour, guint point)
{
    for (guint k = 0; k < MIN(NEIGHBOURS, tour->count); k++) {
        const int own = (int)tour->place[point],
                  other = (int)tour->place[tour->neighbours[point * NEIGHBOURS + k]];
        const int low = MIN(own, other), high = MAX(own, other);
        if (turn_if_shorter(tour, low + 1, high) || turn_if_shorter(tour, low, high - 1))
            return true;
    }
    return false;
}

static void improve(Tour *tour)
{
    bool changed = true;
    for (int pass = 0; changed && pass < PASSES_MOST; pass++) {
        changed = false;
        for (guint point = 0; point < tour->count; point++) {
            while (tour->restless[point] && improve_at(tour, point))
                changed = true;
            tour->restless[point] = false;
        }
    }
}

static void go_to_nearest(Tour *tour, PointTree *tree)
{
    Point at = tour->start;
    for (guint i = 0; i < tour->count; i++) {
        guint next = 0;
        point_tree_nearest(tree, at, 1, &next);
        point_tree_remove(tree, next);
        tour->order[i] = next;
        tour->place[next] = i;
        tour->restless[next] = true;
        at = tour->points[next];
    }
}

void tour_shorten(GArray *points, Point start)
{
    const guint count = points->len;
    if (count < 2)
        return;
    g_autofree Point *sorted = g_memdup2(points->data, count * sizeof(Point));
    g_autofree guint *order = g_new0(guint, count), *place = g_new0(guint, count);
    g_autofree guint *neighbours = g_new0(guint, (gsize)count * NEIGHBOURS);
    g_autofree bool *restless = g_new0(bool, count);
    g_autoptr(PointTree) tree = point_tree_new(sorted, count);
    Tour tour = {sorted, count, start, order, place, neighbours, restless};

    for (guint i = 0; i < count; i++)
        point_tree_nearest(tree, sorted[i], NEIGHBOURS, &neighbours[(gsize)i * NEIGHBOURS]);
    go_to_nearest(&tour, tree);
    improve(&tour);

    double length = 0;
    for (int i = 0; i < (int)count; i++)
        length += gap(&tour, i - 1, i);
    if (exceeds(tour_length(points, start), length))
        for (guint i = 0; i < count; i++)
            g_array_index(points, Point, i) = sorted[order[i]];
}
