/* Parts for tests and benchmarks. */
#pragma once

#include "support.h"

#include "study/part/settle.h"

/* Settled, with an operation for each text of assignments, up to NULL. A stock of zeros is none. */
static inline Project *part_with(Stock stock, const char *const *operations)
{
    Project *project = project_new_empty();
    if (stock.length > 0)
        project->title.stock = stock;
    for (; *operations != NULL; operations++)
        project_insert(project, LIST_OPERATIONS, G_MAXUINT, (Operation[]){operation_with(*operations)}, NULL);
    part_settle(project, NULL);
    return project;
}

#define SHELF(...) part_with((Stock){600, 300, 18}, (const char *[]){__VA_ARGS__, NULL})
#define WITHOUT_STOCK(...) part_with((Stock){0}, (const char *[]){__VA_ARGS__, NULL})

/* Of Point: a square grid with a pitch of 10 mm from the origin, in a seeded disorder. */
static inline GArray *shuffled_grid(guint side, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Point));
    g_array_set_size(points, side * side);
    for (guint i = 0; i < points->len; i++) {
        const guint other = (guint)g_rand_int_range(random, 0, (gint32)i + 1), row = i / side;
        g_array_index(points, Point, i) = g_array_index(points, Point, other);
        g_array_index(points, Point, other) = (Point){10.0 * (i % side), 10.0 * row};
    }
    return points;
}
