/* What the window holds after a thousand edits of a large list of positions, against a hundred. */
#include "benchmark.h"
#include "driver.h"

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

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    SverloWindow *window = open_window();
    edit_list(window, 0, 100);
    const double after_a_hundred = benchmark_peak_memory();
    edit_list(window, 100, 1000);
    benchmark_report("memory after 100 edits of 5,000 positions", after_a_hundred, 0, "MB");
    benchmark_report("memory after 1,000 edits", benchmark_peak_memory(), 1.1 * after_a_hundred, "MB");
    close_windows();
    return 0;
}
