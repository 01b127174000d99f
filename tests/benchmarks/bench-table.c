/* A long hole list, in and out. */
#include "benchmark.h"

#include "io/import/hole-list.h"
#include "io/table/results.h"

static HoleList *read_holes(GBytes *text)
{
    g_autoptr(Table) table = table_parse(text, NULL, NULL);
    g_autofree HoleColumn *columns = hole_columns_guess(table);
    return hole_list_read(table, columns, &(HoleDefaults){*operation_default()}, NULL, NULL);
}

static void import(gpointer text)
{
    hole_list_free(read_holes(text));
}

static void export(gpointer project)
{
    g_bytes_unref(results_table(project, RESULTS_CSV, NULL, NULL));
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    GString *holes = g_string_new("Name;Material;Diameter;Depth;Count\n");
    for (int i = 0; i < OPERATIONS_MOST; i++)
        g_string_append_printf(holes, "Hole %d;%s;%d,5;%d;%d\n", i, i % 2 ? "Oak" : "Сосна", 3 + i % 20,
                               10 + i % 60, 1 + i % 9);
    g_autoptr(GBytes) text = g_string_free_to_bytes(holes);
    g_autoptr(HoleList) list = read_holes(text);
    benchmark_report_time("hole list of 10,000 rows, read", benchmark_time_runs(import, text, 3), 0);
    benchmark_report_time("all results of 10,000 operations, to CSV",
                          benchmark_time_runs(export, list->project, 2), 0);
    return 0;
}
