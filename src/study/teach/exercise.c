#include "study/teach/exercise.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/checks.h"
#include "study/operation/edit.h"
#include "study/teach/topics.h"

enum {
    TRIES_MOST = 2000
};

const char *exercise_task(const Exercise *exercise)
{
    return _(topic_plans[exercise->topic].task);
}

const QuantityId *exercise_asked(const Exercise *exercise)
{
    return topic_plans[exercise->topic].asked;
}

Steps exercise_steps(const Exercise *exercise, const Evaluation *evaluation)
{
    const TopicPlan *plan = &topic_plans[exercise->topic];
    Steps steps = steps_start(GIVEN_NO_FORMULA);
    for (const QuantityId *id = plan->taken; id != NULL && *id != Q_NONE; id++)
        steps_take(&steps, *id);
    for (const QuantityId *id = plan->asked; *id != Q_NONE; id++)
        steps_reach(&steps, *id, evaluation);
    return steps;
}

char *exercise_assignments(const Exercise *exercise)
{
    GString *words = g_string_new("regime.force_law=handbook");
    for (const Draw *draw = topic_plans[exercise->topic].draws; draw->input != Q_NONE; draw++) {
        g_autofree char *value = field_format(quantity_field(draw->input), &exercise->operation, STYLE_EXACT);
        g_string_append_printf(words, " %s=%s", quantity_key(draw->input), value);
    }
    return g_string_free(words, FALSE);
}

MaterialId exercise_material(MaterialUse use, GRand *random)
{
    MaterialId suited[N_MATERIALS] = {0};
    int count = 0;
    for (MaterialId id = 0; id < N_MATERIALS; id++)
        if (materials[id].uses & use)
            suited[count++] = id;
    return suited[g_rand_int_range(random, 0, count)];
}

static double value_of(const Draw *draw, const Operation *operation, GRand *random)
{
    if (draw->use != 0)
        return exercise_material(draw->use, random);
    if (draw->step > 0) {
        const int steps = (int)lround((draw->most - draw->least) / draw->step);
        return number_round(draw->least + draw->step * g_rand_int_range(random, 0, steps + 1), 6);
    }
    Evaluation inputs;
    evaluate_inputs(operation, &inputs);
    const double share = g_rand_double_range(random, draw->least, draw->most);
    return number_round_down(share * quantity_value(draw->input, &inputs), 2);
}

/* It could be run as it is, and every answer has to be worked out and is something. */
static gboolean is_fit(const Exercise *exercise)
{
    Evaluation e;
    evaluate(&exercise->operation, SCOPE_PLAN, &e);
    if (worst_severity(findings_present(&e)) >= SEVERITY_WARNING || limits_broken(&e) != 0)
        return FALSE;

    g_auto(Steps) steps = exercise_steps(exercise, &e);
    for (const QuantityId *id = exercise_asked(exercise); *id != Q_NONE; id++)
        if (steps.given[*id] || !(quantity_value(*id, &e) > 0))
            return FALSE;
    return TRUE;
}

static gboolean try_one(Exercise *exercise, GRand *random, GHashTable *used)
{
    exercise->operation = *operation_default();
    exercise->operation.regime.force_law = METHOD_HANDBOOK;
    for (const Draw *draw = topic_plans[exercise->topic].draws; draw->input != Q_NONE; draw++)
        if (!operation_set(&exercise->operation, draw->input, value_of(draw, &exercise->operation, random),
                           NULL))
            return FALSE;
    return is_fit(exercise) && g_hash_table_add(used, exercise_assignments(exercise));
}

GArray *exercises_draw(Topic topic, guint count, guint32 seed, GError **error)
{
    g_autoptr(GArray) exercises = g_array_new(FALSE, FALSE, sizeof(Exercise));
    g_autoptr(GHashTable) used = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    for (guint i = 0; i < count; i++) {
        Exercise exercise = {topic == TOPIC_MIXED ? (Topic)(i % N_TOPICS) : topic};
        for (int tries = 0; !try_one(&exercise, random, used); tries++) {
            if (tries == TRIES_MOST) {
                g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT,
                            _("This topic has run out of different problems at variant %u."), i + 1);
                return NULL;
            }
        }
        g_array_append_val(exercises, exercise);
    }
    return g_steal_pointer(&exercises);
}
