#include "study/teach/topics.h"

#include "study/base/language.h"
#include "study/operation/operation.h"

/* clang-format off */
#define DRAWS(...) .draws = (const Draw[]){__VA_ARGS__, {Q_NONE}}
#define ASKED(...) .asked = (const QuantityId[]){__VA_ARGS__, Q_NONE}
#define TAKEN(...) .taken = (const QuantityId[]){__VA_ARGS__, Q_NONE}
#define FIXED(input, value) {input, value, value, 1}
#define SOLID_WOOD {Q_MATERIAL_ID, .use = USE_EXERCISES}
#define REGIME {Q_REGIME_SPEED, 0.6, 1}, {Q_REGIME_FEED, 0.55, 1}

const TopicPlan topic_plans[N_TOPICS] = {
    [TOPIC_KINEMATICS] = {
        N_("A blind hole is drilled along the grain in one pass. Work out the motions, the chip and the time."),
        DRAWS(SOLID_WOOD, FIXED(Q_HOLE_GRAIN, GRAIN_ALONG), FIXED(Q_DRILL_TYPE, DRILL_TWIST), {Q_DRILL_DIAMETER, 6, 20, 1},
              {Q_DRILL_POINT_ANGLE, 60, 90, 5}, {Q_HOLE_DEPTH, 15, 50, 5}, REGIME),
        ASKED(Q_CUT_SPEED, Q_CUT_FEED_RATE, Q_CUT_FEED_PER_TOOTH, Q_CUT_CHIP_THICKNESS, Q_CUT_REMOVAL_RATE, Q_CYCLE_TIME)},
    [TOPIC_FORCES] = {
        N_("A drill whose edges have dulled bores across the grain. Work out the handbook loads."),
        DRAWS(SOLID_WOOD, FIXED(Q_DRILL_TYPE, DRILL_BRAD_POINT), {Q_DRILL_DIAMETER, 6, 25, 1}, {Q_DRILL_BLUNTING, 5, 40, 5}, REGIME),
        ASKED(Q_FORCE_BLUNTING_FACTOR, Q_FORCE_WORK, Q_FORCE_TORQUE, Q_FORCE_TANGENTIAL, Q_FORCE_THRUST, Q_FORCE_POWER),
        TAKEN(Q_FORCE_HELIX_FACTOR)},
    [TOPIC_GEOMETRY] = {
        N_("A twist drill is ground as follows. Work out its angles at the rim, and the clearance that this feed leaves at the web."),
        DRAWS(SOLID_WOOD, FIXED(Q_HOLE_GRAIN, GRAIN_ALONG), FIXED(Q_DRILL_TYPE, DRILL_TWIST), {Q_DRILL_DIAMETER, 5, 20, 1},
              {Q_DRILL_POINT_ANGLE, 60, 120, 5}, {Q_DRILL_PITCH, 0.9, 1.4}, {Q_DRILL_CLEARANCE, 20, 30, 1}, {Q_REGIME_FEED, 0.55, 1}),
        ASKED(Q_ANGLE_HELIX, Q_ANGLE_RAKE, Q_ANGLE_WEDGE, Q_ANGLE_CUTTING, Q_ANGLE_CLEARANCE_INNER)},
    [TOPIC_CHIPS] = {
        N_("A deep blind hole is drilled with withdrawals. Work out where the chips pack, and how many pecks the hole takes."),
        DRAWS({Q_MATERIAL_ID, .use = USE_PACKING_EXERCISES}, {Q_MATERIAL_MOISTURE, 8, 28, 2}, FIXED(Q_DRILL_TYPE, DRILL_BRAD_POINT),
              {Q_DRILL_DIAMETER, 4, 9, 0.5}, {Q_ANGLE_HELIX, 20, 32, 1}, {Q_HOLE_DEPTH, 35, 80, 5}, {Q_REGIME_FEED, 0.4, 1}),
        ASKED(Q_CHIP_FEED_LIMIT, Q_CHIP_LOAD, Q_CHIP_CRITICAL_DEPTH, Q_CHIP_SAFE_DEPTH, Q_PECK_COUNT)},
    [TOPIC_RUNOUT] = {
        N_("One lip of a twist drill stands ahead of the other. Work out the tangential force on each lip, and on equal lips."),
        DRAWS(FIXED(Q_MATERIAL_ID, MATERIAL_STEEL), {Q_MATERIAL_STRENGTH, 450, 850, 50}, {Q_DRILL_DIAMETER, 8, 18, 1},
              {Q_RUNOUT_VALUE, 0.02, 0.08, 0.01}, {Q_RUNOUT_RADIUS, 0.4, 1, 0.1}, {Q_REGIME_FEED, 0.7, 1}),
        ASKED(Q_RUNOUT_ANGLE, Q_RUNOUT_FORCE_SYM, Q_RUNOUT_FORCE_MAX, Q_RUNOUT_FORCE_MIN)},
    [TOPIC_DRIFT] = {
        N_("A twist drill with unequal lips runs in a jig’s bush. Work out how far its axis drifts at the bottom of the hole."),
        DRAWS(FIXED(Q_MATERIAL_ID, MATERIAL_STEEL), FIXED(Q_DRIFT_GUIDE, GUIDE_BUSH), {Q_DRILL_DIAMETER, 8, 16, 1}, {Q_HOLE_DEPTH, 50, 110, 10},
              {Q_DRIFT_ASYMMETRY, 0.2, 1.8, 0.2}, {Q_DRIFT_CLEARANCE, 0.036, 0.052, 0.004}, {Q_DRIFT_BUSH_LENGTH, 25, 45, 5}, {Q_REGIME_FEED, 0.7, 1}),
        ASKED(Q_DRIFT_GEOMETRIC, Q_DRIFT_STEP, Q_DRIFT_SIDE_FORCE, Q_DRIFT_ELASTIC, Q_DRIFT_TOTAL),
        TAKEN(Q_FORCE_WORK, Q_FORCE_THRUST, Q_STRENGTH_INERTIA)},
    [TOPIC_MILLING] = {
        N_("A cutter with two unequal teeth planes a board. Work out the cusps that it leaves, the greatest feed for the finish, and how much jointing may take off."),
        DRAWS({Q_MILL_DIAMETER, 80, 180, 10}, {Q_MILL_FEED_PER_TOOTH, 1.5, 4, 0.5}, {Q_MILL_RADIUS_ERROR, 0.01, 0.04, 0.005},
              {Q_MILL_CUSP_LIMIT, 0.04, 0.1, 0.01}, {Q_MILL_RAKE, 20, 35, 5}),
        ASKED(Q_MILL_CUSP, Q_MILL_CUSP_OLD, Q_MILL_FEED_MAX, Q_MILL_JOINTING)},
};
/* clang-format on */
