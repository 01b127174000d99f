#include "study/operation/verification.h"

#include "study/operation/edit.h"

#include <string.h>

#define HANDBOOK "regime.force_law=handbook"
#define OAK "material.id=oak drill.diameter=8 hole.depth=60"
#define STEEL "material.id=steel drill.type=twist hole.depth=80"
#define LARGE HANDBOOK " drill.diameter=25.4 hole.depth=88.9 regime.speed=2400 regime.feed=1.016"
#define WORN "material.id=oak drill.type=twist drill.diameter=2 hole.depth=6 drill.blunting=20"
#define DOWEL "material.id=laminated machine.speed_rule=maker drill.diameter=8"
#define HINGE "material.id=mdf drill.type=hinge drill.diameter=35 hole.depth=13"
#define TINY "material.id=c45 drill.diameter=1 hole.depth=3"
#define STAINLESS "material.id=stainless drill.diameter=6"
#define PILOT "material.id=c45 drill.diameter=20 hole.pilot=6"
#define PECKS "hole.depth=25 hole.depth_to=tip peck.first=8 peck.next=10 cut.feed_rate=300"
#define BUSH "drift.guide=bush hole.depth=100"
#define LIPS "drill.type=twist drill.point_angle=135"
#define EXIT "exit.thrust=2500 exit.cone=3 cut.feed_rate=240"

const Example worked_examples[] = {
    {"", Q_REGIME_SPEED, "1800", SOURCE_GM},
    {"", Q_REGIME_FEED, "0.93077"},
    {HANDBOOK, Q_FORCE_WORK, "76.655"},
    {HANDBOOK, Q_FORCE_TORQUE, "0.89185"},
    {HANDBOOK, Q_FORCE_THRUST, "338.90"},
    {HANDBOOK, Q_FORCE_POWER, "0.16811"},
    {"", Q_CHIP_SAFE_DEPTH, "45.607"},
    {"", Q_PECK_COUNT, "1"},
    {"", Q_CYCLE_TIME, "1.8976"},
    {"", Q_MILL_CUSP, "0.021334"},
    {"", Q_MILL_FEED_MAX, "4.3458"},
    {"", Q_MILL_JOINTING, "0.0495", SOURCE_G},
    {"", Q_LIFE_TOLERANCE, "220", SOURCE_ISO},
    {"", Q_LIFE_EDGE_RADIUS_MAX, "18.54"},
    {HANDBOOK " " OAK, Q_REGIME_SPEED, "1000", SOURCE_GM},
    {HANDBOOK " " OAK, Q_REGIME_FEED, "0.16154"},
    {HANDBOOK " " OAK, Q_FORCE_WORK, "892.78"},
    {HANDBOOK " " OAK, Q_FORCE_TORQUE_PEAK, "1.8242"},
    {HANDBOOK " " OAK, Q_FORCE_THRUST_PEAK, "809.71"},
    {HANDBOOK " " OAK, Q_PECK_DEPTHS, "41.067 61.600"},
    {HANDBOOK " " OAK, Q_CYCLE_TIME, "26.969"},
    {HANDBOOK " " STEEL, Q_REGIME_SPEED, "951.57"},
    {HANDBOOK " " STEEL, Q_REGIME_FEED, "0.18711"},
    {HANDBOOK " " STEEL, Q_FORCE_TORQUE, "9.0260"},
    {HANDBOOK " " STEEL, Q_FORCE_THRUST, "2103.7"},
    {HANDBOOK " " STEEL, Q_PECK_COUNT, "4"},
    {HANDBOOK " " STEEL, Q_CYCLE_TIME, "37.513"},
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
    {"", Q_FORCE_TORQUE, "1.0313"},
    {"", Q_FORCE_THRUST, "173.50"},
    {OAK, Q_FORCE_TORQUE, "0.40301"},
    {OAK, Q_FORCE_THRUST, "110.58"},
    {OAK, Q_FORCE_TORQUE_PEAK, "0.63721"},
    {OAK, Q_FORCE_THRUST_PEAK, "191.62"},
    {OAK, Q_CHIP_SAFE_DEPTH, "50"},
    {WORN, Q_FORCE_TORQUE, "0.04762"},
    {WORN, Q_FORCE_THRUST, "35.646"},
    {DOWEL, Q_REGIME_SPEED, "4500", SOURCE_LEITZ},
    {DOWEL, Q_REGIME_FEED, "0.44", SOURCE_LEITZ},
    {DOWEL, Q_FORCE_TORQUE, "0.35981"},
    {DOWEL, Q_PECK_COUNT, "1"},
    {DOWEL, Q_CYCLE_TIME, "1.6701"},
    {HINGE, Q_REGIME_SPEED, "4000", SOURCE_LEITZ},
    {HINGE, Q_REGIME_FEED, "0.2625"},
    {HINGE, Q_FORCE_TORQUE, "2.5553"},
    {HINGE, Q_FORCE_TORQUE_PEAK, "3.2017"},
    {HINGE, Q_FORCE_THRUST, "442.25"},
    {"material.id=particleboard drill.diameter=68 hole.depth=16", Q_REGIME_SPEED, "808.82"},
    {STEEL, Q_REGIME_SPEED, "570.94"},
    {STEEL, Q_REGIME_FEED, "0.14657"},
    {STEEL, Q_FORCE_THRUST, "1773.1"},
    {STEEL, Q_FORCE_THRUST_PEAK, "2358.3"},
    {STEEL, Q_PECK_COUNT, "4"},
    {STEEL, Q_CYCLE_TIME, "70.955"},
    {TINY, Q_REGIME_SPEED, "7321.1"},
    {TINY, Q_REGIME_FEED, "0.011547"},
    {STAINLESS, Q_REGIME_SPEED, "596.83"},
    {STAINLESS, Q_REGIME_FEED, "0.0864"},
    {STAINLESS, Q_FORCE_TORQUE, "1.9900"},
    {STAINLESS, Q_FORCE_THRUST, "1061.3"},
    {PILOT, Q_REGIME_SPEED, "366.06"},
    {PILOT, Q_REGIME_FEED, "0.28361"},
    {PILOT, Q_FORCE_TORQUE, "38.467"},
    {PILOT, Q_FORCE_THRUST, "3550.8"},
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

Loads boring_trial_prediction(const BoringTrial *trial, Method method)
{
    Operation operation = *operation_default();
    operation.material.id = trial->taken_as;
    operation.material.density = trial->density;
    operation.drill.diameter = trial->diameter;
    operation.regime.feed = trial->feed;
    operation.regime.force_law = method;
    Evaluation e;
    evaluate(&operation, SCOPE_QUICK, &e);
    return (Loads){e.force.torque, e.force.thrust};
}

/* A load that was not measured counts for nothing. */
static double boring_error_most(Method method)
{
    double most = 0;
    for (const BoringTrial *trial = boring_trials; trial < boring_trials + N_BORING_TRIALS; trial++) {
        const Loads ours = boring_trial_prediction(trial, method);
        most = fmax(most, fmax(fabs(ours.torque / trial->torque - 1), fabs(ours.thrust / trial->thrust - 1)));
    }
    return most;
}

/* Both series of trials were made with twist drills. */
static TrialDepths predict(Operation *operation, double speed, double feed_rate)
{
    operation->drill.type = DRILL_TWIST;
    operation->regime.force_law = METHOD_HANDBOOK; /* the law itself, with no cap on the safe depth */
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
    TrialErrors errors = {.workshop_error_most = boring_error_most(METHOD_WORKSHOP),
                          .handbook_error_most = boring_error_most(METHOD_HANDBOOK)};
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
           errors->safe_depths_under == N_DEPTH_TRIALS && errors->plywood_right >= 35 &&
           errors->workshop_error_most < 0.22;
}
