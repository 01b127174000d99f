/* A map, a long sweep and a long log. */
#include "benchmark.h"

#include "../study/explore/studies.h"
#include "draw/explore/view.h"
#include "draw/render.h"
#include "study/explore/sweep.h"

enum {
    LOG_ROWS = 1000000,
    WIDTH = 1500,
    HEIGHT = 880
};

static void work_out(gpointer study)
{
    g_autoptr(Project) project = project_new();
    study_view_free(study_view(study, project, ASPECT_MAIN, NULL, NULL));
}

/* The cap is far under what the rows would take if they were kept. */
static void sweep_to_csv(gpointer unused)
{
    g_auto(Run) run = run_program(
        IN_C,
        "sh -c 'ulimit -d 16000; \"$0\" \"$@\" >sweep.csv' '%s' sweep --vary drill.diameter=4:30:1000 "
        "--vary regime.feed=0.1:2:1000 --show force.torque,force.thrust,cycle.time",
        CLI_PATH);
    g_assert_cmpint(run.status, ==, 0);
}

static void read_log(gpointer text)
{
    study_of_table(STUDY_LOG, text, operation_default());
}

static void find_holes(gpointer text)
{
    const Study log = study_of_table(STUDY_LOG, text, operation_default());
    g_autoptr(Project) project = project_new();
    study_view_free(study_view(&log, project, ASPECT_HOLES, NULL, NULL));
}

static void fit_quadratic(gpointer study)
{
    g_autoptr(Project) project = project_new();
    study_view_free(study_view(study, project, ASPECT_FIT, NULL, NULL));
}

static void measure_laboratory(GRand *random)
{
    g_autoptr(GString) runs = g_string_new("x1,x2,x3,x4,x5,x6,y"),
                       log = g_string_new("Time (s),Thrust (N)\n");
    for (int i = 0; i < 7 * MEASUREMENT_ROWS_MOST; i++)
        g_string_append_printf(runs, "%c%.4f", i % 7 == 0 ? '\n' : ',', 1 + g_rand_double(random));
    Study study = study_of_table(STUDY_MEASUREMENTS, runs->str, operation_default());
    study.law = FIT_QUADRATIC;
    study.factors = text_intern("x1;x2;x3;x4;x5;x6");
    benchmark_report_time("quadratic in six factors on 10,000 rows",
                          benchmark_time_runs(fit_quadratic, &study, 3), 0.2);

    for (int i = 0; i < LOG_ROWS; i++)
        g_string_append_printf(log, "%.4f,%.2f\n", i * 1e-4,
                               (i / 10000 % 3 == 1 ? 300 : 0) + 30 * g_rand_double(random));
    benchmark_report_time("holes in a log of a million rows, with its reading",
                          benchmark_time_runs(find_holes, log->str, 3), 0.5);
}

static void draw(gpointer plot)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    render_plot(cr, plot, (Box){0, 0, WIDTH, HEIGHT}, &(Look){PALETTE_LIGHT, 14});
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    Study map = study_with(STUDY_MAP, "points=200");
    benchmark_report_time("map of 200 × 200, with its contours", benchmark_time_runs(work_out, &map, 5), 0.1);
    benchmark_report_time("sweep of a million points to CSV, in 16 MB",
                          benchmark_time_runs(sweep_to_csv, NULL, 5), 0.5);

    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GString) text = g_string_new("Time (s),Thrust (kN),Torque (N·m)\n");
    for (int i = 0; i < LOG_ROWS; i++)
        g_string_append_printf(text, "%.6f,%.6f,%.6f\n", i * 1e-4,
                               sin(i * 3e-6) + 0.3 * g_rand_double(random), 2 + cos(i * 0.013));
    benchmark_report_time("log of a million rows by 3, into a study",
                          benchmark_time_runs(read_log, text->str, 3), 2);

    const Study log = study_of_table(STUDY_LOG, text->str, operation_default());
    g_autoptr(Project) project = project_new();
    g_autoptr(StudyView) view = study_view(&log, project, ASPECT_MAIN, NULL, NULL);
    benchmark_report_time("that log, drawn", benchmark_time(draw, view->plot), 16e-3);
    measure_laboratory(random);
    return 0;
}
