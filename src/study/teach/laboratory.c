#include "study/teach/laboratory.h"

#include "study/operation/vary.h"
#include "study/quantities/kept.h"
#include "study/teach/exercise.h"

/* The results get the digits that a dynamometer would show. */
static void sort_runs(Laboratory *work, const Measurements *drawn)
{
    const GArray *runs = work->experiment.runs;
    work->table = measurements_new(drawn->n_columns);
    for (guint i = 0; i < drawn->n_columns; i++) {
        measurements_name(work->table, i, drawn->columns[i].heading);
        measurements_map(work->table, i, drawn->columns[i].quantity, "", NULL);
    }
    for (guint point = 0; point < LABORATORY_POINTS; point++) {
        for (guint row = 0; row < runs->len; row++) {
            if (g_array_index(runs, PlanRun, row).point != point)
                continue;
            measurements_add_row(work->table, 0);
            for (guint i = 0; i < drawn->n_columns; i++) {
                double value = NAN;
                measurements_value(drawn, row, i, &value, NULL);
                measurements_set(work->table, work->table->n_rows - 1, i,
                                 number_plain(number_round(value, 3)).text, COMMA_DECIMAL);
            }
        }
    }
}

gboolean laboratory_draw(Laboratory *work, guint32 seed, guint variant, GError **error)
{
    g_autoptr(GRand) random = g_rand_new_with_seed_array((guint32[]){seed, variant}, 2);
    Operation operation = *operation_default();
    const double diameter = g_rand_int_range(random, 6, 13);
    vary_put(&operation, Q_MATERIAL_ID, exercise_material(USE_EXERCISES, random));
    vary_put(&operation, Q_DRILL_DIAMETER, diameter);
    vary_put(&operation, Q_HOLE_DEPTH, 20);
    const double feed = experiment_usual_range(Q_REGIME_FEED, &operation).most;
    const Levels levels = {
        2,
        {{Q_REGIME_FEED, {number_round(feed * g_rand_double_range(random, 0.4, 0.7), 2), feed}},
         {Q_DRILL_DIAMETER, {diameter, diameter + g_rand_int_range(random, 2, 5)}}}};

    Study plan = study_new(STUDY_PLAN), results;
    g_autofree char *text = levels_format(&levels);
    plan.levels = text_keep(text);
    plan.result = variant % 2 == 0 ? Q_FORCE_TORQUE : Q_FORCE_THRUST;
    plan.repeats = LABORATORY_REPEATS;
    plan.noise = g_rand_int_range(random, 3, 7);
    plan.seed = g_rand_int_range(random, 1, 1000000);
    *work = (Laboratory){0};
    if (!experiment_plan(&work->experiment, &plan, &operation, error) ||
        !experiment_results(&work->experiment, TRUE, &results, error))
        return FALSE;
    g_autoptr(Measurements) drawn = measurements_of_study(&results, error);
    if (drawn != NULL)
        sort_runs(work, drawn);
    return drawn != NULL;
}

void laboratory_clear(Laboratory *work)
{
    experiment_clear(&work->experiment);
    g_clear_pointer(&work->table, measurements_free);
}
