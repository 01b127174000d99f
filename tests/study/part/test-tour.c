/* The way through many holes. */
#include "parts.h"

#include "study/part/tour.h"

/* No way through a grid is shorter than a pitch for each hole after the first, and a serpentine is that
 * short. */
static void test_shuffled_grids(void)
{
    static const guint sides[] = {3, 7, 10, 25, 60};
    for (guint32 i = 0; i < 3 * G_N_ELEMENTS(sides); i++) {
        const guint side = sides[i / 3];
        g_autoptr(GArray) points = shuffled_grid(side, i);
        tour_shorten(points, (Point){0, 0});
        g_assert_cmpfloat(tour_length(points, (Point){0, 0}), <=, 1.08 * 10 * (side * side - 1));

        g_autofree gboolean *seen = g_new0(gboolean, points->len);
        g_assert_cmpuint(points->len, ==, (gsize)side * side);
        for (guint k = 0; k < points->len; k++) {
            const Point at = g_array_index(points, Point, k);
            gboolean *place = &seen[lround(at.x / 10 + at.y / 10 * side)];
            g_assert_false(*place);
            *place = TRUE;
        }
    }
}

static void test_one_line_and_one_place(void)
{
    static const Point line[] = {{30, 0}, {10, 0}, {10, 0}, {50, 0}, {10, 0}, {20, 0}};
    g_autoptr(GArray) points =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(Point)), line, G_N_ELEMENTS(line));
    tour_shorten(points, (Point){0, 0});
    g_assert_cmpfloat(tour_length(points, (Point){0, 0}), ==, 50);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/tour/shuffled-grids", test_shuffled_grids);
    g_test_add_func("/tour/one-line-and-one-place", test_one_line_and_one_place);
    return g_test_run();
}
