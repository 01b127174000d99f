/* The middle point of any stretch of the array parts the rest of it, along the stretch's longer side. */
#include "study/part/nearest.h"

typedef struct {
    guint left; /* points of its stretch that are still there */
    bool by_x, removed;
} Node;

struct PointTree {
    Point *points;
    Node *nodes;
    guint count;
};

static double along(Point point, bool by_x)
{
    return by_x ? point.x : point.y;
}

/* Hoare's selection: puts the point that belongs at this index there, with the lesser ones before it. */
static void select_at(Point *points, int low, int high, int index, bool by_x)
{
    while (low < high) {
        const double pivot = along(points[index], by_x);
        int up = low, down = high;
        while (up <= down) {
            while (along(points[up], by_x) < pivot)
                up++;
            while (along(points[down], by_x) > pivot)
                down--;
            if (up <= down) {
                const Point swapped = points[up];
                points[up++] = points[down];
                points[down--] = swapped;
            }
        }
        low = down < index ? up : low;
        high = index < up ? down : high;
    }
}

static void build(PointTree *tree, guint from, guint to)
{
    if (from == to)
        return;
    Extent extent = NO_EXTENT;
    for (guint i = from; i < to; i++)
        extent_cover(&extent, tree->points[i], 0);
    const guint middle = (from + to) / 2;
    tree->nodes[middle] =
        (Node){to - from, extent.most.x - extent.least.x > extent.most.y - extent.least.y, false};
    select_at(tree->points, (int)from, (int)to - 1, (int)middle, tree->nodes[middle].by_x);
    build(tree, from, middle);
    build(tree, middle + 1, to);
}

PointTree *point_tree_new(Point *points, guint count)
{
    PointTree *tree = g_new(PointTree, 1);
    *tree = (PointTree){points, g_new(Node, count), count};
    build(tree, 0, count);
    return tree;
}

void point_tree_free(PointTree *tree)
{
    g_free(tree->nodes);
    g_free(tree);
}

void point_tree_remove(PointTree *tree, guint point)
{
    for (guint from = 0, to = tree->count;;) {
        const guint middle = (from + to) / 2;
        tree->nodes[middle].left--;
        if (middle == point)
            break;
        if (point < middle)
            to = middle;
        else
            from = middle + 1;
    }
    tree->nodes[point].removed = true;
}

typedef struct {
    const PointTree *tree;
    Point to;
    guint wanted, count, *found;
    double squares[NEAREST_MOST]; /* of the distances to those */
} Search;

static double worst(const Search *search)
{
    return search->count < search->wanted ? HUGE_VAL : search->squares[search->count - 1];
}

static void consider(Search *search, guint point)
{
    const Point at = search->tree->points[point];
    const double apart = square(at.x - search->to.x) + (1 + 1e-6) * square(at.y - search->to.y);
    if (apart >= worst(search))
        return;
    guint place = MIN(search->count, search->wanted - 1);
    search->count = place + 1;
    for (; place > 0 && search->squares[place - 1] > apart; place--) {
        search->squares[place] = search->squares[place - 1];
        search->found[place] = search->found[place - 1];
    }
    search->squares[place] = apart;
    search->found[place] = point;
}

static void look(Search *search, guint from, guint to)
{
    const guint middle = (from + to) / 2;
    if (from == to || search->tree->nodes[middle].left == 0)
        return;
    const Node *node = &search->tree->nodes[middle];
    const double beyond = along(search->to, node->by_x) - along(search->tree->points[middle], node->by_x);
    if (!node->removed)
        consider(search, middle);
    look(search, beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to);
    if (square(beyond) < worst(search))
        look(search, beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle);
}

guint point_tree_nearest(const PointTree *tree, Point to, guint wanted, guint *found)
{
    Search search = {tree, to, wanted, 0, found};
    look(&search, 0, tree->count);
    return search.count;
}
