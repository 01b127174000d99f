/* What the window holds after a thousand edits of a large list of positions, against a hundred. */
#include "benchmark.h"
#include "driver.h"

#include <malloc.h>

enum {
    HOLES = 5000
};

static void edit_list(SverloWindow *window, int from, int to)
{
    for (int edit = from; edit < to; edit++) {
        g_autoptr(GString) list = g_string_new(NULL);
        for (int i = 0; i < HOLES; i++)
            g_string_append_printf(list, "%d %d; ", i % 100 * 20, i / 100 * 20 + (i == 0 ? -1 - edit : 0));
        g_assert_true(document_edit(window_document(window), &(Assignment){Q_OPERATION_POSITIONS, list->str},
                                    1, 0, NULL));
        if (edit % 10 == 9)
            settle();
    }
}

/* The peak also counts the lists that wait to be collected, a few times a second. */
static double heap_in_use(void)
{
    kept_collect();
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd) / 1e6;
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    SverloWindow *window = open_window();
    edit_list(window, 0, 100);
    const double peak = benchmark_peak_memory(), used = heap_in_use();
    edit_list(window, 100, 1000);
    benchmark_report("heap in use after 100 edits of 5,000 positions", used, 0, "MB");
    benchmark_report("… after 1,000", heap_in_use(), 1.02 * used, "MB");
    benchmark_report("peak memory after 100 edits", peak, 0, "MB");
    benchmark_report("… after 1,000", benchmark_peak_memory(), 1.1 * peak, "MB");
    close_windows();
    return 0;
}
