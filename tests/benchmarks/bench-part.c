/* Ordering many holes, and checking them for overlaps. */
#include "benchmark.h"
#include "parts.h"

#include "study/part/overlap.h"
#include "study/part/tour.h"

typedef struct {
    guint side;
    Project *project;
    double length;
} Bench;

static void order_and_check(gpointer data)
{
    Bench *bench = data;
    g_autoptr(GArray) points = shuffled_grid(bench->side, 1);
    tour_shorten(points, (Point){0, 0});
    bench->length = tour_length(points, (Point){0, 0});
    g_array_unref(overlaps_find(bench->project));
}

/* The holes that are checked are as many, in grids of 10,000. */
static double measure(guint side, double *excess)
{
    g_autoptr(Project) project = project_new_empty();
    for (guint i = 0; i * 10000 < side * side; i++) {
        g_autofree char *inputs = g_strdup_printf(
            "drill.diameter=5 operation.layout=grid operation.count=10000 operation.columns=100 operation.step_x=8 operation.step_y=8 operation.x=%u",
            800 * i);
        project_insert(project, LIST_OPERATIONS, i, (Operation[]){operation_with(inputs)}, NULL);
    }
    Bench bench = {side, project};
    const double time = benchmark_time_runs(order_and_check, &bench, 3);
    *excess = 100 * (bench.length / (10.0 * (side * side - 1)) - 1);
    return time;
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    double excess = 0;
    const double time = measure(100, &excess);
    benchmark_report_time("10,000 holes, ordered and checked", time, 1);
    benchmark_report("their path, over the shortest", excess, 8, "%");
    benchmark_report("100,000 holes, against 10,000", measure(316, &excess) / time, 15, "times");
    return 0;
}
