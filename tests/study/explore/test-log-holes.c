/* Holes in logs that are made with known loads. */
#include "studies.h"

#include "draw/explore/view.h"
#include "study/explore/apply.h"
#include "study/explore/experiment.h"
#include "study/explore/log-holes.h"

typedef struct {
    int holes, pecks;
    double length, pause; /* of a hole and between holes, s */
    double noise, drift;  /* N: a deviation, and the drift over the whole log */
    double sign;
} Drilling;

static double thrust_of(int hole)
{
    return 200 + 40 * (hole % 5);
}

/* Each pass rises over a tenth of its time. A withdrawal takes a fifth of a peck. */
static double load_at(const Drilling *drilling, double time)
{
    const double period = drilling->length + drilling->pause,
                 peck = drilling->length / (drilling->pecks - 0.2);
    const double hole = floor((time - drilling->pause) / period),
                 within = time - drilling->pause - hole * period;
    const double phase = fmod(within, peck) / peck;
    return hole < 0 || hole >= drilling->holes || within >= drilling->length || phase >= 0.8
               ? 0
               : thrust_of((int)hole) * fmin(1, phase / 0.08);
}

/* The drift is that of an amplifier that warms up. */
static Study log_of(const Drilling *drilling, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GString) text = g_string_new("Time (ms),Thrust (N)\n");
    const double whole = MAX(drilling->holes, 1) * (drilling->length + drilling->pause) + drilling->pause;
    for (int i = 0; i < 100 * whole; i++) {
        const double noise =
            sqrt(-2 * log(1 - g_rand_double(random))) * cos(2 * G_PI * g_rand_double(random));
        g_string_append_printf(text, "%d,%.2f\n", 10 * i,
                               30 + drilling->sign * load_at(drilling, i / 100.0) + drilling->noise * noise +
                                   drilling->drift * (1 - exp(-0.02 * i / whole)));
    }
    return study_of_table(STUDY_LOG, text->str, operation_default());
}

static void test_finding(void)
{
    static const Drilling cases[] = {
        {5, 1, 2, 2, 0, 0, 1},    {5, 1, 2, 2, 25, 0, 1},  {8, 1, 2, 2, 5, 400, 1},  {8, 1, 2, 2, 5, -400, 1},
        {5, 1, 2, 2, 5, 80, -1},  {4, 3, 4, 3, 5, 60, 1},  {4, 4, 6, 2, 10, 0, -1},  {1, 1, 8, 1, 5, 20, 1},
        {1, 3, 6, 3, 5, 0, 1},    {12, 1, 4, 1, 5, 50, 1}, {3, 1, 1, 12, 5, 100, 1}, {0, 1, 20, 2, 5, 0, 1},
        {0, 1, 20, 2, 1, 300, 1}, {0, 1, 20, 2, 0, 0, 1},
    };
    for (guint32 i = 0; i < 3 * G_N_ELEMENTS(cases); i++) {
        const Drilling *drilling = &cases[i / 3];
        const Study study = log_of(drilling, i);
        g_autoptr(ForceLog) log = force_log_of_study(&study, NULL);
        g_auto(LogHoles) holes = {0};
        g_test_message("case %u", i / 3);
        g_assert_true(log_holes(&holes, log, &study, NULL));
        g_assert_cmpint((int)holes.holes->len, ==, drilling->holes);
        for (int hole = 0; hole < drilling->holes; hole++) {
            const double start = drilling->pause + hole * (drilling->length + drilling->pause);
            g_assert_cmpfloat_with_epsilon(log_hole(&holes, (guint)hole)->time.least / 1000, start,
                                           0.06 * drilling->length);
            g_assert_cmpfloat_with_epsilon(log_hole(&holes, (guint)hole)->time.most / 1000,
                                           start + drilling->length, 0.06 * drilling->length);
            assert_near(log_hole_load(&holes, (guint)hole, 0).mean, thrust_of(hole),
                        0.015 + drilling->noise / 500);
        }
    }
}

static void test_corrected_and_entered(void)
{
    Study study = log_of(&(Drilling){5, 1, 2, 2, 0, 0, 1}, 1),
          plan = study_with(STUDY_PLAN, "repeats=1 result=force.thrust"), runs;
    g_autoptr(ForceLog) log = force_log_of_study(&study, NULL);
    g_auto(LogHoles) holes = {0};
    g_assert_true(log_holes(&holes, log, &study, NULL));
    log_holes_edit(&holes, 0, (Range){NAN, NAN}, &study);

    g_autoptr(Project) project = project_new();
    g_auto(Experiment) experiment = {0};
    g_assert_true(experiment_plan(&experiment, &plan, operation_default(), NULL) &&
                  experiment_results(&experiment, FALSE, &runs, NULL) && study_keep(project, 0, &runs, NULL));
    g_autofree char *first = study_apply_holes(&study, project, NULL),
                    *second = study_apply_holes(&study, project, NULL);
    g_autoptr(Measurements) entered = measurements_of_study(project_study(project, 0), NULL),
                            added = measurements_of_study(project_study(project, 1), NULL);
    assert_contains(first, "entered as the runs");
    assert_contains(second, "Means of the logs");
    g_assert_cmpstr(measurements_cell(entered, 0, 3), ==, "240");
    g_assert_cmpstr(measurements_cell(entered, 3, 3), ==, "360");
    g_assert_cmpuint(added->n_rows, ==, 4);
}

/* Two seconds at 600 mm/min are 20 mm. */
static void test_against_depth(void)
{
    const Study study = log_of(&(Drilling){2, 1, 2, 2, 0, 0, 1}, 1);
    const Operation operation = operation_with("regime.speed=1000 regime.feed=0.6");
    g_autoptr(Project) project = project_new();
    project_replace(project, LIST_OPERATIONS, 0, &operation);
    g_autoptr(StudyView) view = study_view(&study, project, ASPECT_DEPTH, NULL, NULL);
    const GArray *points = ((Series *)view->plot->series->pdata[view->plot->series->len - 1])->points;
    assert_near(g_array_index(points, Point, points->len - 1).x, 20, 0.02);
    assert_near(g_array_index(points, Point, points->len / 2).y, 200, 1e-6);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/log-holes/finding", test_finding);
    g_test_add_func("/log-holes/corrected-and-entered", test_corrected_and_entered);
    g_test_add_func("/log-holes/against-depth", test_against_depth);
    return g_test_run();
}
