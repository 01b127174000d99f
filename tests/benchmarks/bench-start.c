/* Start-up time and memory, against an empty libadwaita window of the same size. Each is a fresh process, run
 * in turn, that ends at its first frame, or at the second, which has Sverlo's page. The least of several runs
 * counts. */
#include "benchmark.h"

#include "app/application.h"

enum {
    RUNS = 15
};

static int frames_left = 1;

static void report_and_end(void)
{
    if (--frames_left > 0)
        return;
    g_print("%s\n", number_plain(benchmark_peak_memory()).text);
    _exit(0);
}

static void await_frame(GtkApplication *application)
{
    GtkWidget *window = gtk_application_get_windows(application)->data;
    g_signal_connect(gtk_widget_get_frame_clock(window), "after-paint", G_CALLBACK(report_and_end), NULL);
}

static void show_empty(GtkApplication *application)
{
    gtk_window_present(g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application, "content",
                                    adw_header_bar_new(), "default-width", 1366, "default-height", 820,
                                    NULL));
}

static int start(gboolean empty)
{
    /* As Sverlo does with no GPU, so that neither pays for starting OpenGL. */
    if (empty)
        g_setenv("GDK_DEBUG", "gl-disable", TRUE);
    GtkApplication *application =
        empty ? GTK_APPLICATION(adw_application_new("org.sverlo.Empty", 0)) : application_new();
    if (empty)
        g_signal_connect(application, "activate", G_CALLBACK(show_empty), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(await_frame), NULL);
    return g_application_run(G_APPLICATION(application), 0, NULL);
}

typedef struct {
    double time, memory;
} Cost;

static void measure(const char *program, const char *which, Cost *least)
{
    const gint64 began = g_get_monotonic_time();
    g_auto(Run) run = run_program(IN_C, "'%s' %s", program, which);
    g_assert_cmpint(run.status, ==, 0);
    least->time = fmin(least->time, (double)(g_get_monotonic_time() - began) / G_USEC_PER_SEC);
    least->memory = fmin(least->memory, g_ascii_strtod(run.out, NULL));
}

int main(int argc, char **argv)
{
    if (argc == 2) {
        frames_left = g_str_equal(argv[1], "page") ? 2 : 1;
        return start(g_str_equal(argv[1], "empty"));
    }

    g_autofree char *program = g_canonicalize_filename(argv[0], NULL);
    support_init(&argc, &argv);
    Cost empty = {INFINITY, INFINITY}, ours = empty, page = empty;
    for (int i = 0; i < RUNS; i++) {
        measure(program, "empty", &empty);
        measure(program, "sverlo", &ours);
        measure(program, "page", &page);
    }
    benchmark_report_time("start-up: an empty window", empty.time, 0);
    benchmark_report_time("start-up: Sverlo's window", ours.time, 1.3 * empty.time);
    benchmark_report_time("start-up: its page, with the plots", page.time, 0);
    benchmark_report("memory: an empty window", empty.memory, 0, "MB");
    benchmark_report("memory: Sverlo", page.memory, 2 * empty.memory, "MB");
    return 0;
}
