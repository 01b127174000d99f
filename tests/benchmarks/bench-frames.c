/* From an edit to the drawn frame, at 1920×1080 with the Cairo renderer: the median of a drag of each page's
 * slowest slider. It is the time on the clock that the edit and the frame take, without the wait for the
 * screen's refresh. */
#include "benchmark.h"
#include "driver.h"

#include "app/field-row.h"
#include "app/settings.h"
#include "app/slider-scale.h"
#include "study/teach/example.h"

#include <gsl/gsl_statistics_double.h>

enum {
    FRAMES = 41
};

static double now(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

typedef struct {
    gboolean rendered, ended;
    double start, spent;
} Watch;

static void note_start(Watch *watch)
{
    watch->start = now();
}

static void note_paint(Watch *watch)
{
    watch->rendered = TRUE;
}

/* The clock also ticks for frames that paint nothing, and those do not count. */
static void note_end(Watch *watch)
{
    watch->spent += now() - watch->start;
    watch->ended = watch->rendered;
}

static double drag(SverloWindow *window, QuantityId input)
{
    double times[FRAMES];
    Watch watch;
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    g_signal_connect_swapped(clock, "before-paint", G_CALLBACK(note_start), &watch);
    g_signal_connect_swapped(clock, "paint", G_CALLBACK(note_paint), &watch);
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(note_end), &watch);
    /* Finer than the slider's own steps, so that every frame has a new value. */
    const double from = slider_value(quantity_field(input), 0.3),
                 to = slider_value(quantity_field(input), 0.7);
    const guint gesture = document_new_gesture();
    size_t count = 0;
    for (int i = 0; i < FRAMES; i++) {
        const Assignment edit = {input, .number = number_round(lerp(from, to, (i + 0.37) / FRAMES), 4)};
        const double start = now();
        if (!document_edit(window_document(window), &edit, 1, gesture, NULL))
            continue;
        watch = (Watch){.spent = now() - start};
        while (!watch.ended)
            g_main_context_iteration(NULL, TRUE);
        times[count++] = watch.spent;
    }
    g_signal_handlers_disconnect_by_data(clock, &watch);
    act(window, "win.undo");
    g_assert_cmpuint(count, >, FRAMES / 2);
    return gsl_stats_median(times, 1, count);
}

static void find_sliders(GtkWidget *widget, GArray *inputs)
{
    if (GTK_IS_SCALE(widget) && gtk_widget_get_mapped(widget)) {
        const QuantityId input =
            quantity_find(gtk_widget_get_name(gtk_widget_get_ancestor(widget, SVERLO_TYPE_FIELD_ROW)));
        g_array_append_val(inputs, input);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        find_sliders(child, inputs);
}

static void measure_page(SverloWindow *window, const char *tab, const char *page)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.tab", "s", tab);
    gtk_widget_activate_action(window_page(window), "tab.page", "s", page);
    settle();
    g_autoptr(GArray) inputs = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    find_sliders(window_page(window), inputs);
    QuantityId slowest = Q_NONE;
    double longest = 0;
    for (guint i = 0; i < inputs->len; i++) {
        const double time = drag(window, g_array_index(inputs, QuantityId, i));
        slowest = time > longest ? g_array_index(inputs, QuantityId, i) : slowest;
        longest = fmax(longest, time);
    }
    g_autofree char *what = g_strdup_printf("frame: %s, %s", page, quantity_key(slowest));
    benchmark_report_time(what, longest, 0.008);
}

/* With an argument, only that page is measured. */
int main(int argc, char **argv)
{
    static const char *const pages[][2] = {
        {"regime", "regime"},   {"geometry", "shape"}, {"geometry", "angles"},
        {"chips", "plan"},      {"chips", "packing"},  {"accuracy", "drift"},
        {"accuracy", "runout"}, {"accuracy", "exit"},  {"accuracy", "edge"}};
    driver_init(&argc, &argv);
    settings()->width = 1920;
    settings()->height = 1080;
    SverloWindow *window = open_window();
    const Operation operation = example_operation();
    document_replace_operation(window_document(window), &operation);
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++)
        if (argc < 2 || g_str_equal(argv[1], pages[i][1]))
            measure_page(window, pages[i][0], pages[i][1]);
    close_windows();
    return 0;
}
