/* Opening and saving large projects. */
#include "benchmark.h"

#include "io/project/file.h"

static void save(gpointer project)
{
    g_assert_true(project_save(project, scratch_path("part.sverlo"), NULL));
}

static void open_again(gpointer unused)
{
    g_autoptr(Project) project = project_load(scratch_path("part.sverlo"), NULL, NULL, NULL);
    g_assert_nonnull(project);
}

static Project *random_project(guint count)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    Project *project = project_new_empty();
    for (guint i = 0; i < count; i++) {
        const Operation operation = random_operation(random, FALSE);
        project_insert(project, LIST_OPERATIONS, i, &operation, NULL);
    }
    return project;
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_autoptr(Project) large = random_project(1000), largest = random_project(OPERATIONS_MOST);

    benchmark_report_time("save 1,000 operations", benchmark_time_runs(save, large, 5), 0);
    const double opening = benchmark_time_runs(open_again, NULL, 10);
    benchmark_report_time("open 1,000 operations", opening, 0.3);
    save(largest);
    benchmark_report("open 10,000 operations, against 1,000",
                     benchmark_time_runs(open_again, NULL, 5) / opening, 12, "×");
    return 0;
}
