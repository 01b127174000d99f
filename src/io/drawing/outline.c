/* Finds the rectangles among a drawing's lines, and of those the part's border. */
#include "io/drawing/drawing.h"

#include "io/drawing/layer-name.h"

enum {
    RECTANGLES_TRIED_MOST = 64,
    SIDES_TRIED_MOST = 16 /* that rise from one corner */
};

#define GRID 1e4 /* corners meet if they round to the same ten-thousandth */

/* A line from its lower or left end. */
typedef struct {
    gboolean upright;
    double x, y, end;
    guint layer;
} Side;

static int by_place(gconstpointer a, gconstpointer b)
{
    const Side *first = a, *second = b;
    const double differences[] = {first->upright - second->upright, first->x - second->x,
                                  first->y - second->y, second->end - first->end};
    for (size_t i = 0; i < G_N_ELEMENTS(differences); i++)
        if (differences[i] != 0)
            return differences[i] < 0 ? -1 : 1;
    return 0;
}

static GArray *sorted_sides(const Drawing *drawing)
{
    GArray *sides = g_array_new(FALSE, FALSE, sizeof(Side));
    for (guint i = 0; i < drawing->segments->len; i++) {
        const Segment *line = &g_array_index(drawing->segments, Segment, i);
        const gboolean upright = fabs(line->to.y - line->from.y) > fabs(line->to.x - line->from.x);
        const Side side = {
            upright, round(GRID * fmin(line->from.x, line->to.x)),
            round(GRID * fmin(line->from.y, line->to.y)),
            round(GRID * (upright ? fmax(line->from.y, line->to.y) : fmax(line->from.x, line->to.x))),
            line->layer};
        if (!drawing_layer(drawing, line->layer)->hidden && isfinite(side.x + side.y + side.end))
            g_array_append_val(sides, side);
    }
    g_array_sort(sides, by_place);
    return sides;
}

/* The index of the first side that is not before this one. */
static guint first_from(const GArray *sides, Side wanted)
{
    guint low = 0, high = sides->len;
    while (low < high) {
        const guint middle = (low + high) / 2;
        if (by_place(&g_array_index(sides, Side, middle), &wanted) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static gboolean has_side(const GArray *sides, Side wanted)
{
    const guint index = first_from(sides, wanted);
    return index < sides->len && by_place(&g_array_index(sides, Side, index), &wanted) == 0;
}

static double area(const Border *outline)
{
    return (outline->extent.most.x - outline->extent.least.x) *
           (outline->extent.most.y - outline->extent.least.y);
}

static int larger_first(gconstpointer a, gconstpointer b)
{
    return (area(a) < area(b)) - (area(a) > area(b));
}

static GArray *find_rectangles(const Drawing *drawing)
{
    g_autoptr(GArray) sides = sorted_sides(drawing);
    GArray *found = g_array_new(FALSE, FALSE, sizeof(Border));
    for (guint i = 0; i < sides->len && !g_array_index(sides, Side, i).upright; i++) {
        const Side foot = g_array_index(sides, Side, i);
        const guint first = first_from(sides, (Side){TRUE, foot.x, foot.y, INFINITY});
        for (guint k = first; k < MIN(sides->len, first + SIDES_TRIED_MOST); k++) {
            const Side left = g_array_index(sides, Side, k);
            if (left.x == foot.x && left.y == foot.y &&
                has_side(sides, (Side){FALSE, foot.x, left.end, foot.end}) &&
                has_side(sides, (Side){TRUE, foot.end, foot.y, left.end}))
                g_array_append_vals(
                    found,
                    &(Border){{{foot.x / GRID, foot.y / GRID}, {foot.end / GRID, left.end / GRID}},
                              foot.layer},
                    1);
        }
    }
    g_array_sort(found, larger_first);
    return found;
}

static guint count_within(Extent extent, const GArray *centres)
{
    guint count = 0;
    for (guint i = 0; i < centres->len; i++) {
        const Point at = g_array_index(centres, Point, i);
        count += at.x >= extent.least.x && at.x <= extent.most.x && at.y >= extent.least.y &&
                 at.y <= extent.most.y;
    }
    return count;
}

/* It holds at least half of the holes. One on a layer that is named as an outline is best; then one that
 * holds more; then a smaller one, as a sheet's frame is larger than the part. */
gboolean drawing_find_outline(const Drawing *drawing, const GArray *centres, Border *outline)
{
    g_autoptr(GArray) rectangles = find_rectangles(drawing);
    double best = -1;
    for (guint i = 0; i < MIN(rectangles->len, RECTANGLES_TRIED_MOST); i++) {
        const Border *tried = &g_array_index(rectangles, Border, i);
        const guint within = count_within(tried->extent, centres);
        const double merit =
            within +
            (layer_meaning(drawing_layer(drawing, tried->layer)->name).outline ? centres->len + 1.0 : 0);
        if ((2 * within >= centres->len || merit > centres->len) && merit >= best) {
            best = merit;
            *outline = *tried;
        }
    }
    return best >= 0;
}
