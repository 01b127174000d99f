#include "study/operation/verification.h"

#include "study/operation/edit.h"

#include <string.h>

#define OAK "material.id=oak drill.diameter=8 hole.depth=60"
#define STEEL "material.id=steel drill.type=twist hole.depth=80"
#define LARGE "drill.diameter=25.4 hole.depth=88.9 regime.speed=2400 regime.feed=1.016"
#define PECKS "hole.depth=25 hole.depth_to=tip peck.first=8 peck.next=10 cut.feed_rate=300"
#define BUSH "drift.guide=bush hole.depth=100"
#define LIPS "drill.type=twist drill.point_angle=135"
#define EXIT "exit.thrust=2500 exit.cone=3 cut.feed_rate=240"

const Example worked_examples[] = {
    {"", Q_REGIME_SPEED, "1800", SOURCE_GM},
    {"", Q_REGIME_FEED, "0.93077"},
    {"", Q_FORCE_WORK, "76.655"},
    {"", Q_FORCE_TORQUE, "0.89185"},
    {"", Q_FORCE_THRUST, "338.90"},
    {"", Q_FORCE_POWER, "0.16811"},
    {"", Q_CHIP_SAFE_DEPTH, "45.607"},
    {"", Q_PECK_COUNT, "1"},
    {"", Q_CYCLE_TIME, "1.8976"},
    {"", Q_MILL_CUSP, "0.021334"},
    {"", Q_MILL_FEED_MAX, "4.3458"},
    {"", Q_MILL_JOINTING, "0.0495", SOURCE_G},
    {"", Q_LIFE_TOLERANCE, "220", SOURCE_ISO},
    {"", Q_LIFE_EDGE_RADIUS_MAX, "18.54"},
    {OAK, Q_REGIME_SPEED, "1000", SOURCE_GM},
    {OAK, Q_REGIME_FEED, "0.16154"},
    {OAK, Q_FORCE_WORK, "892.78"},
    {OAK, Q_FORCE_TORQUE_PEAK, "1.8242"},
    {OAK, Q_FORCE_THRUST_PEAK, "809.71"},
    {OAK, Q_PECK_DEPTHS, "41.067 61.600"},
    {OAK, Q_CYCLE_TIME, "26.969"},
    {STEEL, Q_REGIME_SPEED, "951.57"},
    {STEEL, Q_REGIME_FEED, "0.18711"},
    {STEEL, Q_FORCE_TORQUE, "9.0260"},
    {STEEL, Q_FORCE_THRUST, "2103.7"},
    {STEEL, Q_PECK_COUNT, "4"},
    {STEEL, Q_CYCLE_TIME, "37.513"},
    {LARGE, Q_FORCE_TORQUE, "1.432"},
    {LARGE, Q_FORCE_TORQUE_PEAK, "4.352"},
    {LARGE, Q_FORCE_THRUST_PEAK, "501.7"},
    {"drill.diameter=4 drill.pitch=30", Q_CHIP_FEED_LIMIT, "0.057", SOURCE_GM},
    {"drill.diameter=6 drill.pitch=37", Q_CHIP_FEED_LIMIT, "0.097", SOURCE_GM},
    {"drill.diameter=10 drill.pitch=60", Q_CHIP_FEED_LIMIT, "0.164", SOURCE_GM},
    {"drill.diameter=12 drill.pitch=80", Q_CHIP_FEED_LIMIT, "0.185", SOURCE_GM},
    {PECKS, Q_PECK_DEPTHS, "8.0 18.0 25.0"},
    {PECKS, Q_CYCLE_TIME, "7.500"},
    {"drill.blunting=20 edge.k=38 edge.p=4", Q_EDGE_BLUNTING_FACTOR, "1.71", SOURCE_G},
    {"drill.blunting=20 edge.k=13 edge.p=1.5", Q_EDGE_BLUNTING_FACTOR, "1.68", SOURCE_G},
    {"drill.blunting=20", Q_EDGE_BLUNTING_FACTOR_OLD, "1.8", SOURCE_G},
    {"edge.k=38 edge.p=4 edge.chip=0.05", Q_EDGE_FORCE, "6.0313"},
    {"mill.feed_per_tooth=4", Q_MILL_ERROR_MAX, "0.029939"},
    {BUSH, Q_DRIFT_GEOMETRIC, "0.41549"},
    {BUSH " drift.clearance=0.036", Q_DRIFT_GEOMETRIC, "0.36178"},
    {BUSH " drift.bush_length=41", Q_DRIFT_GEOMETRIC, "0.36542"},
    {LIPS " drift.asymmetry=0.2", Q_DRIFT_STEP, "0.049365"},
    {LIPS " drift.asymmetry=1.8", Q_DRIFT_STEP, "0.44422"},
    {EXIT " exit.stiffness=20000", Q_EXIT_SURGE, "1.091"},
    {EXIT " exit.stiffness=20000", Q_EXIT_SPEED_ENERGY, ""},
    {EXIT " exit.stiffness=5000", Q_EXIT_SURGE, "1.500"},
    {EXIT " exit.stiffness=5000", Q_EXIT_SPEED_ENERGY, ""},
    {EXIT " exit.stiffness=2000", Q_EXIT_SURGE, "5.63"},
    {EXIT " exit.stiffness=2000", Q_EXIT_SPEED_ENERGY, ""},
    {EXIT " exit.stiffness=500", Q_EXIT_SURGE, "146.6"},
    {EXIT " exit.stiffness=500", Q_EXIT_SPEED_ENERGY, "44855"},
    {"drill.type=end-mill drill.diameter=12 hole.diameter=800 hole.depth=40 hole.through=yes",
     Q_HOLE_PATH_RADIUS, "394", SOURCE_GM},
    {NULL},
};

/* The examples are typed as a user would type them, so they try the parser too. */
static gboolean type_in(Operation *operation, const char *inputs)
{
    g_auto(GStrv) words = g_strsplit_set(inputs, " =", -1);
    for (char **word = words; *word != NULL; word += 2) {
        const Assignment typed = {quantity_find(word[0]), word[1]};
        if (!operation_edit(operation, &typed, 1, COMMA_DECIMAL, NULL, NULL))
            return FALSE;
    }
    return TRUE;
}

static gboolean rounds_to(const char *computed, const char *printed)
{
    const char *point = strchr(printed, '.');
    const double last_digit = pow(10, point != NULL ? -(double)strlen(point + 1) : 0);
    return fabs(g_ascii_strtod(computed, NULL) - g_ascii_strtod(printed, NULL)) <= 0.501 * last_digit;
}

gboolean example_agrees(const Example *example, char **computed)
{
    Operation operation = *operation_default();
    gboolean agrees = type_in(&operation, example->inputs);
    Evaluation e;
    evaluate(&operation, quantity_scope(example->result), &e);
    *computed = quantity_format(example->result, &e, STYLE_PLAIN);

    g_auto(GStrv) ours = g_strsplit(*computed, " ", -1);
    g_auto(GStrv) theirs = g_strsplit(example->expected, " ", -1);
    agrees = agrees && g_strv_length(ours) == g_strv_length(theirs);
    for (size_t i = 0; agrees && ours[i] != NULL; i++)
        agrees = rounds_to(ours[i], theirs[i]);
    return agrees;
}

Pairing lip_trial_force(const LipTrial *trial, int place)
{
    Operation operation = *operation_default();
    operation.material.id = MATERIAL_STEEL;
    operation.material.strength = PUBLISHED_LIP.strength;
    operation.drill.diameter = PUBLISHED_LIP.diameter;
    operation.regime.feed = trial->feed;
    operation.runout.class = trial->precision;
    operation.runout.radius = 0.2 + 0.1 * place;

    Evaluation e;
    evaluate(&operation, SCOPE_QUICK, &e);
    const double forces[] = {
        [LIP_MAX] = e.runout.force_max, [LIP_MIN] = e.runout.force_min, [LIP_SYM] = e.runout.force_sym};
    return (Pairing){trial->force[place], forces[trial->which]};
}

/* Both series of trials were made with twist drills. */
static TrialDepths predict(Operation *operation, double speed, double feed_rate)
{
    operation->drill.type = DRILL_TWIST;
    operation->regime.speed = speed;
    operation->cut.feed_rate = feed_rate;
    Evaluation e;
    evaluate(operation, SCOPE_QUICK, &e);
    return (TrialDepths){e.chip.critical_depth, e.chip.safe_depth};
}

TrialDepths depth_trial_prediction(const DepthTrial *trial)
{
    Operation operation = *operation_default();
    operation.material.id = trial->material;
    operation.material.moisture = trial->moisture;
    operation.drill.diameter = trial->diameter;
    return predict(&operation, trial->speed, trial->feed_rate);
}

TrialDepths plywood_trial_prediction(const PlywoodTrial *trial)
{
    Operation operation = *operation_default();
    operation.material.id = MATERIAL_PLYWOOD;
    operation.drill.diameter = PLYWOOD_TRIAL_DIAMETER;
    operation.drill.pitch = PLYWOOD_TRIAL_PITCH;
    return predict(&operation, trial->speed, trial->feed_rate);
}

TrialErrors trial_errors(void)
{
    TrialErrors errors = {0};
    for (size_t i = 0; i < N_LIP_TRIALS; i++) {
        for (int place = 0; place < N_LIP_RADII; place++) {
            const Pairing force = lip_trial_force(&lip_trials[i], place);
            const double error = fabs(force.computed - force.published);
            errors.lip_forces++;
            errors.lip_forces_agreeing += error <= LIP_FORCE_TOLERANCE;
            errors.lip_error_most = fmax(errors.lip_error_most, error);
        }
    }
    for (const DepthTrial *trial = depth_trials; trial < depth_trials + N_DEPTH_TRIALS; trial++) {
        const TrialDepths law = depth_trial_prediction(trial);
        const double error = fabs(law.critical / trial->critical_depth - 1);
        errors.depth_error_mean += error / N_DEPTH_TRIALS;
        errors.depth_error_most = fmax(errors.depth_error_most, error);
        errors.safe_depths_under += law.safe < trial->critical_depth;
        errors.usual_rule_over += DEPTH_RATIO_MOST * trial->diameter > trial->critical_depth;
    }
    for (const PlywoodTrial *trial = plywood_trials; trial < plywood_trials + N_PLYWOOD_TRIALS; trial++) {
        const TrialDepths law = plywood_trial_prediction(trial);
        const gboolean packed = trial->outcome != OUTCOME_FREE;
        errors.plywood_right += packed == (trial->depth > law.critical);
        errors.plywood_unsafe += packed && trial->depth <= law.safe;
    }
    return errors;
}

gboolean trial_errors_as_claimed(const TrialErrors *errors)
{
    return errors->lip_forces_agreeing == errors->lip_forces && errors->depth_error_mean < 0.155 &&
           errors->safe_depths_under == N_DEPTH_TRIALS && errors->plywood_right >= 35;
}
