/* What the window holds after a thousand edits of a large list or table, against a hundred. */
#include "benchmark.h"
#include "driver.h"

#include "../study/explore/studies.h"

#include <malloc.h>

enum {
    ROWS = 5000
};

static void edit_list(SverloDocument *document, int edit)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (int i = 0; i < ROWS; i++)
        g_string_append_printf(list, "%d %d; ", i % 100 * 20, i / 100 * 20 + (i == 0 ? -1 - edit : 0));
    g_assert_true(document_edit(document, &(Assignment){Q_OPERATION_POSITIONS, list->str}, 1, 0, NULL));
}

static void edit_table(SverloDocument *document, int edit)
{
    g_autoptr(GString) table = g_string_new("Feed,Torque\n");
    for (int i = 0; i < ROWS; i++)
        g_string_append_printf(table, "0.%d,%d.5\n", 1000 + i, i == 0 ? edit : i);
    const Study study = study_of_table(STUDY_MEASUREMENTS, table->str, operation_default());
    Project *changed = project_copy(document_project(document));
    if (edit == 0)
        project_insert(changed, LIST_STUDIES, 0, &study, NULL);
    else
        project_replace(changed, LIST_STUDIES, 0, &study);
    document_commit(document, changed, 0);
}

/* The peak also counts the lists that wait to be collected, a few times a second. */
static double heap_in_use(void)
{
    kept_collect();
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd) / 1e6;
}

static void measure(const char *what, void (*make_edit)(SverloDocument *document, int edit))
{
    SverloWindow *window = open_window();
    double peak = 0, used = 0;
    for (int edit = 0; edit < 1000; edit++) {
        make_edit(window_document(window), edit);
        if (edit % 10 == 9)
            settle();
        if (edit == 99) {
            peak = benchmark_peak_memory();
            used = heap_in_use();
        }
    }
    benchmark_report(what, used, 0, "MB");
    benchmark_report("… after 1,000", heap_in_use(), 1.02 * used, "MB");
    benchmark_report("… the peak of all memory, after 100", peak, 0, "MB");
    benchmark_report("… after 1,000", benchmark_peak_memory(), 1.1 * peak, "MB");
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    measure("heap after 100 edits of 5,000 positions", edit_list);
    measure("heap after 100 edits of a table of 5,000 rows", edit_table);
    return 0;
}
