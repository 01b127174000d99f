/* A frame of a drag, at 1920×1080 with the Cairo renderer, for the slowest slider of each page. It is the
 * time on the clock from one step to the next, less the time that the main loop is idle. A round's figure is
 * the median of its steps, and the least of the rounds counts. */
#include "benchmark.h"
#include "driver.h"

#include "app/field-row.h"
#include "app/settings.h"
#include "study/teach/example.h"

#include <gsl/gsl_statistics_double.h>

enum {
    STEPS = 31,
    ROUNDS = 4,
    SLIDERS_MOST = 10
};

static gint64 idle;

static int poll_and_count(GPollFD *files, guint count, int timeout)
{
    const gint64 start = g_get_monotonic_time();
    const int ready = g_poll(files, count, timeout);
    idle += g_get_monotonic_time() - start;
    return ready;
}

static double busy_time(void)
{
    return (double)(g_get_monotonic_time() - idle) / G_USEC_PER_SEC;
}

typedef struct {
    GtkRange *slider;
    int step;
    gboolean moved;
    double since, times[STEPS];
    size_t count;
} Dragging;

/* At the start of a frame, where GTK also delivers the pointer's motion. A step that is too short to change
 * the value does not count. */
static void move_on(GdkFrameClock *clock, Dragging *drag)
{
    if (drag->moved)
        drag->times[drag->count++] = busy_time() - drag->since;
    drag->since = busy_time();
    drag->moved = FALSE;
    if (drag->step++ >= STEPS)
        return;
    const double before = gtk_range_get_value(drag->slider);
    gboolean handled;
    g_signal_emit_by_name(drag->slider, "change-value", GTK_SCROLL_JUMP,
                          lerp(0.3, 0.7, (double)drag->step / STEPS), &handled);
    drag->moved = gtk_range_get_value(drag->slider) != before;
}

static double time_drag(SverloWindow *window, GtkRange *slider)
{
    g_autoptr(Project) before = project_copy(document_project(window_document(window)));
    Dragging drag = {slider};
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(slider));
    const gulong handler = g_signal_connect(clock, "before-paint", G_CALLBACK(move_on), &drag);
    while (drag.step <= STEPS) {
        gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_BEFORE_PAINT);
        g_main_context_iteration(NULL, TRUE);
    }
    g_signal_handler_disconnect(clock, handler);
    document_commit(window_document(window), g_steal_pointer(&before), 0);
    settle();
    g_assert_cmpuint(drag.count, >, 3);
    return gsl_stats_median(drag.times, 1, drag.count);
}

static void find_sliders(GtkWidget *widget, GPtrArray *sliders)
{
    if (GTK_IS_SCALE(widget) && gtk_widget_get_mapped(widget))
        g_ptr_array_add(sliders, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        find_sliders(child, sliders);
}

typedef struct {
    const char *tab, *name; /* a slide has no tab */
    size_t count;
    const char *inputs[SLIDERS_MOST];
    double times[SLIDERS_MOST];
} Timing;

static void measure(SverloWindow *window, GtkWidget *page, Timing *timing)
{
    g_autoptr(GPtrArray) sliders = g_ptr_array_new();
    find_sliders(page, sliders);
    g_assert_true(sliders->len > 0 && sliders->len <= SLIDERS_MOST);
    for (guint i = 0; i < sliders->len; i++) {
        GtkWidget *row = gtk_widget_get_ancestor(sliders->pdata[i], SVERLO_TYPE_FIELD_ROW);
        timing->inputs[i] = text_intern(gtk_widget_get_name(row));
        timing->times[i] =
            fmin(timing->count > 0 ? timing->times[i] : HUGE_VAL, time_drag(window, sliders->pdata[i]));
    }
    timing->count = sliders->len;
}

static void report(const Timing *timing)
{
    const size_t slowest = gsl_stats_max_index(timing->times, 1, timing->count);
    g_autofree char *what = g_strdup_printf("frame: %s, %s", timing->name, timing->inputs[slowest]);
    benchmark_report_time(what, timing->times[slowest], 0.008);
}

static void show_page(SverloWindow *window, const char *tab, const char *page)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.tab", "s", tab);
    gtk_widget_activate_action(window_page(window), "tab.page", "s", page);
    settle();
}

static void measure_page(SverloWindow *window, Timing *timing)
{
    show_page(window, timing->tab, timing->name);
    const gboolean compares = g_str_equal(timing->name, "compare");
    if (compares)
        act(window, "win.pin");
    measure(window, window_page(window), timing);
    if (compares)
        act(window, "win.unpin");
}

static void measure_slide(SverloWindow *window, Timing *timing)
{
    act(window, "win.present");
    gtk_window_set_default_size(top_dialog(), settings()->width, settings()->height);
    for (int frame = 0; frame < 10; frame++)
        settle();
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(top_dialog())), >, 1900);
    measure(window, GTK_WIDGET(top_dialog()), timing);
    act(top_dialog(), "window.close");
}

/* With an argument, only that page is measured. A round takes in all pages, as a shared machine is slow for
 * many seconds at a time. */
int main(int argc, char **argv)
{
    Timing pages[] = {{"regime", "regime"},   {"geometry", "shape"},      {"geometry", "angles"},
                      {"chips", "plan"},      {"chips", "packing"},       {"accuracy", "drift"},
                      {"accuracy", "runout"}, {"accuracy", "exit"},       {"accuracy", "edge"},
                      {"explore", "compare"}, {"explore", "sensitivity"}, {NULL, "slide"}};
    driver_init(&argc, &argv);
    g_main_context_set_poll_func(NULL, poll_and_count);
    settings()->width = 1920;
    settings()->height = 1080;
    SverloWindow *window = open_window();
    const Operation operation = example_operation();
    document_replace_operation(window_document(window), &operation);
    act(window, "win.add-slide");
    for (int round = 0; round < ROUNDS; round++)
        for (Timing *page = pages; page < pages + G_N_ELEMENTS(pages); page++)
            if (argc < 2 || g_str_equal(argv[1], page->name))
                (page->tab != NULL ? measure_page : measure_slide)(window, page);
    for (const Timing *page = pages; page < pages + G_N_ELEMENTS(pages); page++)
        if (page->count > 0)
            report(page);
    close_windows();
    return 0;
}
