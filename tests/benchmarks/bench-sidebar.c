/* Long projects in the window: opening, scrolling the list, editing, and moving about a part. */
#include "benchmark.h"
#include "driver.h"
#include "parts.h"

#include "app/part/board.h"
#include "io/project/file.h"
#include "study/part/recommend.h"

#include <stdlib.h>
#include <time.h>

enum {
    FRAMES = 61
};

typedef struct {
    SverloWindow *window;
    const char *path;
    GtkAdjustment *scroll;
    double leap; /* pixels a frame */
} Bench;

static const char *save_project(guint count)
{
    g_autoptr(Project) project = project_new_empty();
    for (guint i = 0; i < count; i++) {
        g_autofree char *inputs =
            g_strdup_printf("'operation.name=Hole %u' material.id=%s drill.diameter=%u hole.depth=%u", i,
                            i % 3 ? "pine" : "oak", 3 + i % 30, 10 + i % 70);
        project_insert(project, LIST_OPERATIONS, i, (Operation[]){operation_with(inputs)}, NULL);
    }
    g_assert_true(project_save(project, scratch_path("long.sverlo"), NULL));
    return scratch_path("long.sverlo");
}

static void note_painted(gboolean *painted)
{
    *painted = TRUE;
}

static void draw_frame(const Bench *bench)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(bench->window));
    gboolean painted = FALSE;
    const gulong handler = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(note_painted), &painted);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (!painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

static void open_project(Bench *bench)
{
    document_load(window_document(bench->window), project_load(bench->path, NULL, NULL, NULL));
}

static void scroll(Bench *bench)
{
    const double end = gtk_adjustment_get_upper(bench->scroll) - gtk_adjustment_get_page_size(bench->scroll);
    gtk_adjustment_set_value(bench->scroll, fmod(gtk_adjustment_get_value(bench->scroll) + bench->leap, end));
}

static void edit(Bench *bench)
{
    SverloDocument *document = window_document(bench->window);
    const Assignment deeper = {.input = Q_HOLE_DEPTH,
                               .number = document_operation(document)->hole.depth + 0.1};
    g_assert_true(document_edit(document, &deeper, 1, 1, NULL));
}

static SverloBoard *board_in(const Bench *bench)
{
    return SVERLO_BOARD(find_typed(bench->window, SVERLO_TYPE_BOARD));
}

static void drag(Bench *bench)
{
    Point at;
    g_assert_true(board_hole(board_in(bench), &at));
    g_assert_true(board_move_hole(board_in(bench), (Point){at.x + 0.01, at.y}, 1, NULL));
}

static void zoom(Bench *bench)
{
    board_zoom(board_in(bench), 0.99, (Point){NAN, NAN});
}

/* The main thread's own time, which leaves out the wait for the next frame. */
static double busy_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median_to_frame(void (*step)(Bench *bench), Bench *bench, size_t runs)
{
    double times[FRAMES];
    for (size_t i = 0; i < runs; i++) {
        const double start = busy_seconds();
        step(bench);
        draw_frame(bench);
        times[i] = busy_seconds() - start;
    }
    qsort(times, runs, sizeof *times, compare);
    settle();
    return times[runs / 2];
}

static void recommend(gpointer original)
{
    g_autoptr(Project) project = project_copy(original);
    recommend_all(project, &(Recommendation){0}, NULL, NULL);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    Bench bench = {open_window(), save_project(1000)};
    const double thousand = median_to_frame(open_project, &bench, 5);
    benchmark_report_time("1,000 operations, file to frame", thousand, 0.3);
    g_autoptr(Project) project = project_copy(document_project(window_document(bench.window)));
    benchmark_report_time("1,000 operations, Recommend All", benchmark_time_runs(recommend, project, 1), 0);

    bench.path = save_project(OPERATIONS_MOST);
    benchmark_report("10,000 operations, against 1,000", median_to_frame(open_project, &bench, 3) / thousand,
                     12, "times");

    bench.scroll =
        gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(find_typed(bench.window, GTK_TYPE_LIST_VIEW)));
    bench.leap = 100;
    benchmark_report_time("10,000 operations, a frame of the wheel", median_to_frame(scroll, &bench, FRAMES),
                          0.016);
    bench.leap = 20000;
    benchmark_report_time("10,000 operations, a leap of the scroll bar",
                          median_to_frame(scroll, &bench, FRAMES), 0);
    document_select(window_document(bench.window), OPERATIONS_MOST - 1);
    benchmark_report_time("10,000 operations, edit to frame", median_to_frame(edit, &bench, FRAMES), 0.016);
    document_load(
        window_document(bench.window),
        part_with(
            (Stock){1100, 1100, 18},
            (const char *[]){
                "drill.diameter=5 hole.depth=9 operation.layout=grid operation.count=10000 operation.columns=100 "
                "operation.step_x=10 operation.step_y=10 operation.x=20 operation.y=20",
                NULL}));
    act(bench.window, "win.tab::part");
    benchmark_report_time("10,000 holes, a frame of a drag", median_to_frame(drag, &bench, FRAMES), 0.016);
    benchmark_report_time("10,000 holes, a frame of a zoom", median_to_frame(zoom, &bench, FRAMES), 0.016);
    close_windows();
    return 0;
}
