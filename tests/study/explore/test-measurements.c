/* Tables of measurements, and dynamometers' logs. */
#include "studies.h"

#include "../../draw/plot-support.h"
#include "draw/explore/view.h"
#include "io/project/file.h"
#include "study/explore/apply.h"
#include "study/explore/force-log.h"

static double value_in(const Measurements *table, guint row, QuantityId id)
{
    const int column = measurements_column_of(table, id);
    double value;
    g_assert_cmpint(column, >=, 0);
    g_assert_true(measurements_value(table, row, (guint)column, &value, NULL));
    return value;
}

static void test_units_and_meanings(void)
{
    const Study study = study_of_table(STUDY_MEASUREMENTS, "Подача, мм/об;Torque (N·cm);ch3\n0,4;125;0,35\n",
                                       operation_default());
    g_autoptr(Measurements) table = measurements_of_study(&study, NULL);
    assert_near(value_in(table, 0, Q_REGIME_FEED), 0.4, 1e-12);
    assert_near(value_in(table, 0, Q_FORCE_TORQUE), 1.25, 1e-12);

    g_autoptr(GError) error = NULL;
    g_assert_cmpint(table->columns[2].quantity, ==, Q_NONE);
    assert_refused(measurements_map(table, 2, Q_FORCE_THRUST, "mm", &error), error, "mm");
    g_assert_true(measurements_map(table, 2, Q_FORCE_THRUST, "kN", NULL));
    assert_near(value_in(table, 0, Q_FORCE_THRUST), 350, 1e-12);
}

static void test_saved_with_the_project(void)
{
    const Study study = study_of_table(
        STUDY_MEASUREMENTS, "Feed,Torque,Remark\n0.4,1.5,\"a;b\\c <b>&\"\n0.5,,=1+1\n", operation_default());
    g_autoptr(Project) project = project_new();
    g_assert_true(study_keep(project, 0, &study, NULL));
    g_assert_true(project_save(project, scratch_path("study.sverlo"), NULL));
    g_autofree char *unknown = NULL;
    g_autoptr(Project) again = project_load(scratch_path("study.sverlo"), &unknown, NULL, NULL);
    g_assert_true(project_equal(project, again));

    g_autoptr(Measurements) table = measurements_of_study(project_study(again, 0), NULL);
    g_assert_cmpstr(measurements_cell(table, 0, 2), ==, "a;b\\c <b>&");
    g_assert_true(isnan(value_in(table, 1, Q_FORCE_TORQUE)));
}

/* The first row is 25 % over the default's torque of 0.89185, and the second is of another drill. */
static void test_points_on_the_matching_plot(void)
{
    Study study = study_of_table(STUDY_MEASUREMENTS, "Diameter,Feed,Torque\n10,0.93077,1.11481\n20,0.5,2\n",
                                 (Operation[]){operation_by_handbook("")});
    study.name = text_intern("Lab");
    g_autoptr(Project) project = project_new();
    g_assert_true(study_keep(project, 0, &study, NULL));
    g_autoptr(Plot) plot =
        plot_build(plot_kind_find("specific-work", NULL), (Operation[]){operation_by_handbook("")}, project);
    const Series *points = plot->series->pdata[plot->series->len - 1];
    assert_contains(points->name, "Lab (model off by 20");
    g_assert_cmpuint(points->points->len, ==, 1);
    assert_near(point_of(points, 0).x, 0.93077 / 2, 1e-9);
    assert_near(point_of(points, 0).y, 1.25 * 76.655, 1e-4);
}

/* 50 s at 1 kHz: idle for 10 s, then 2 N·m with a ripple, and one spike of a single row. */
static Study long_log(void)
{
    g_autoptr(GString) text = g_string_new("Time (s),Torque (N·cm),Comment\n");
    for (int i = 0; i < 50000; i++)
        g_string_append_printf(text, "%.3f,%.4f,%s\n", i / 1000.0,
                               i == 43211  ? 900
                               : i < 10000 ? 0
                                           : 200 + 30 * sin(2 * G_PI * i / 100),
                               i == 5 ? "start" : "");
    return study_of_table(STUDY_LOG, text->str, operation_default());
}

static void test_a_log_keeps_its_peaks(void)
{
    const Study study = long_log();
    g_autoptr(Project) project = project_new();
    g_autoptr(StudyView) view = study_view(&study, project, ASPECT_MAIN, NULL, NULL);
    const Series *trace = view->plot->series->pdata[0];
    Point peak = {0};
    for (guint i = 0; i < trace->points->len; i++)
        peak = point_of(trace, i).y > peak.y ? point_of(trace, i) : peak;
    g_assert_cmpuint(trace->points->len, <, 50000);
    assert_near(peak.x, 43.211, 1e-3);
    assert_near(peak.y, 9, 1e-9);
}

static void test_mean_of_a_stretch(void)
{
    Study study = long_log();
    study.from = 20;
    study.to = 39.999;
    g_autoptr(Project) project = project_of("regime.feed=0.7");
    g_free(study_apply(&study, project, NULL, NULL));
    g_autoptr(Measurements) means = measurements_of_study(project_study(project, 0), NULL);
    assert_near(value_in(means, 0, Q_FORCE_TORQUE), 2, 1e-5);
    assert_near(value_in(means, 0, Q_REGIME_FEED), 0.7, 1e-12);

    g_autoptr(GError) error = NULL;
    study.from = 60;
    study.to = 70;
    assert_refused(study_apply(&study, project, NULL, &error) != NULL, error, "has no rows");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/measurements/units-and-meanings", test_units_and_meanings);
    g_test_add_func("/measurements/saved-with-the-project", test_saved_with_the_project);
    g_test_add_func("/measurements/points-on-the-matching-plot", test_points_on_the_matching_plot);
    g_test_add_func("/measurements/a-log-keeps-its-peaks", test_a_log_keeps_its_peaks);
    g_test_add_func("/measurements/mean-of-a-stretch", test_mean_of_a_stretch);
    return g_test_run();
}
