/* What each page of the four tabs shows. */
#include "app/tabs/pieces.h"
#include "app/tabs/tab.h"
#include "app/tabs/tabs.h"
#include "study/base/language.h"

#define FOLDS(...) ((const Fold[]){__VA_ARGS__, {NULL}})
#define TILES(...) ((const Tile[]){__VA_ARGS__, {0}})
#define CELLS(...) ((const Cell[]){__VA_ARGS__, {{0}}})
#define BIT(name) FINDING_BIT(FINDING_##name)

static GtkWidget *action_button_new(const char *label, const char *action)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "label", label, "use-underline", TRUE, "action-name", action, NULL);
    gtk_widget_add_css_class(button, "in-panel");
    return button;
}

static GtkWidget *recommend_button_new(SverloDocument *document)
{
    GtkWidget *button = action_button_new(_("_Recommend"), "win.recommend");
    gtk_widget_set_tooltip_text(button, _("Set the fastest regime that is within all limits"));
    gtk_widget_add_css_class(button, "suggested-action");
    return button;
}

static GtkWidget *machines_button_new(SverloDocument *document)
{
    return action_button_new(_("Choose a Machine…"), "win.machines");
}

static GtkWidget *materials_button_new(SverloDocument *document)
{
    return action_button_new(_("Your Materials…"), "win.materials");
}

static GtkWidget *tools_button_new(SverloDocument *document)
{
    return action_button_new(_("Choose a Tool…"), "win.tools");
}

static const Page regime = {
    "regime",
    .inputs = LIST_OF(Q_MATERIAL_ID, Q_DRILL_TYPE, Q_HOLE_DIAMETER, Q_DRILL_DIAMETER, Q_HOLE_DEPTH,
                      Q_REGIME_SPEED, Q_REGIME_FEED, Q_REGIME_FORCE_LAW),
    .piece = recommend_button_new,
    .folds = FOLDS(
        {N_("Hole"), LIST_OF(Q_HOLE_THROUGH, Q_HOLE_DEPTH_TO, Q_HOLE_STOCK, Q_HOLE_OVERRUN, Q_HOLE_PILOT,
                             Q_HOLE_GRAIN, Q_HOLE_ROUGHNESS, Q_HOLE_STEP_DOWN)},
        {N_("Cutting speed and feed rate"), LIST_OF(Q_CUT_SPEED, Q_CUT_FEED_PER_TOOTH, Q_CUT_FEED_RATE)},
        {N_("Material"),
         LIST_OF(Q_MATERIAL_MOISTURE, Q_MATERIAL_DENSITY, Q_MATERIAL_STRENGTH, Q_MATERIAL_NAME,
                 Q_MATERIAL_FACTOR, Q_MATERIAL_K, Q_MATERIAL_P),
         materials_button_new},
        {N_("Tool"),
         LIST_OF(Q_DRILL_NUMBER, Q_DRILL_NAME, Q_DRILL_LIPS, Q_DRILL_BLUNTING, Q_DRILL_EDGE_RADIUS,
                 Q_DRILL_LIFE, Q_DRILL_RATED_SPEED, Q_DRILL_RATED_FEED),
         tools_button_new},
        {N_("Machine"),
         LIST_OF(Q_MACHINE_NAME, Q_MACHINE_SPEED_MIN, Q_MACHINE_SPEED_MAX, Q_MACHINE_FEED_RATE_MAX,
                 Q_MACHINE_RAPID, Q_MACHINE_POWER, Q_MACHINE_EFFICIENCY, Q_MACHINE_THRUST_MAX,
                 Q_MACHINE_SPEED_RULE, Q_MACHINE_COOLANT, Q_MACHINE_SPEEDS, Q_MACHINE_FEEDS,
                 Q_MACHINE_CHANGE_HEIGHT, Q_MACHINE_SPIN_UP, Q_MACHINE_CHANGE_TIME),
         machines_button_new}),
    .tiles = TILES({Q_REGIME_SPEED, Q_CUT_SPEED}, {Q_REGIME_FEED, Q_CUT_FEED_RATE},
                   {Q_FORCE_TORQUE, Q_FORCE_TORQUE_PEAK}, {Q_FORCE_THRUST, Q_FORCE_THRUST_PEAK},
                   {Q_CYCLE_TIME, Q_PECK_COUNT}, {Q_FORCE_POWER, Q_FORCE_MOTOR_POWER},
                   {Q_FORCE_WORK, Q_CUT_FEED_PER_TOOTH}, {Q_HOLE_TRAVEL, Q_HOLE_SHOULDER}),
    .cells =
        CELLS({{0, 0, 6, 6}, {{"specific-work"}}, "ring-path", Q_VIEW_GOODCHILD},
              {{0, 6, 6, 6},
               {{"torque-depth", N_("Torque")}, {"thrust-depth", N_("Thrust")}, {"power-depth", N_("Power")}},
               "side"},
              {{6, 0, 6, 12},
               {{"regime-map", N_("Regime map")},
                {"torque-diameter", N_("Torque by Ø")},
                {"thrust-diameter", N_("Thrust by Ø")}}}),
    .groups = "regime cut hole force cycle",
};

static const Fold shape_folds[] = {
    {N_("Tool details"), LIST_OF(Q_DRILL_LIPS, Q_DRILL_PITCH, Q_DRILL_TIP_LENGTH, Q_DRILL_FLUTE_LENGTH,
                                 Q_DRILL_OVERHANG, Q_DRILL_SHEAR_LIMIT)},
    {N_("Material and hole"),
     LIST_OF(Q_MATERIAL_ID, Q_HOLE_DIAMETER, Q_HOLE_DEPTH, Q_REGIME_SPEED, Q_CUT_FEED_PER_TOOTH)},
    {NULL},
};

static const Page shape = {
    "shape",
    N_("Shape and strength"),
    .inputs = LIST_OF(Q_DRILL_TYPE, Q_DRILL_DIAMETER, Q_ANGLE_HELIX, Q_DRILL_WEB, Q_DRILL_POINT_ANGLE),
    .folds = shape_folds,
    .tiles =
        TILES({Q_SECTION_AREA, Q_SECTION_INERTIA}, {Q_SECTION_FLUTE_AREA, Q_CHIP_FEED_LIMIT},
              {Q_STRENGTH_TORQUE, Q_STRENGTH_TORQUE_USED}, {Q_STRENGTH_BUCKLING, Q_STRENGTH_BUCKLING_USED},
              {Q_FORCE_TORQUE, Q_FORCE_TORQUE_PEAK}, {Q_CHIP_SAFE_DEPTH}),
    .cells = CELLS({{0, 0, 12, 5}, {{"side"}}, .option = Q_VIEW_PARTS},
                   {{0, 5, 7, 7}, {{"section"}}, .option = Q_VIEW_CUT}, {{7, 5, 5, 7}, {{"strength"}}}),
    .groups = "section strength",
    .findings = BIT(DRILL_STRENGTH) | BIT(DRILL_BUCKLING) | BIT(FLUTE_LENGTH),
};

static const Page angles = {
    "angles",
    N_("Angles and loads"),
    .inputs = LIST_OF(Q_DRILL_TYPE, Q_DRILL_DIAMETER, Q_ANGLE_HELIX, Q_DRILL_POINT_ANGLE, Q_DRILL_CLEARANCE,
                      Q_DRILL_WEB, Q_REGIME_FEED),
    .folds = shape_folds,
    .tiles = TILES({Q_ANGLE_RAKE}, {Q_ANGLE_WEDGE}, {Q_ANGLE_CLEARANCE_INNER}, {Q_ANGLE_CUTTING},
                   {Q_FORCE_TORQUE, Q_FORCE_TORQUE_PEAK}, {Q_FORCE_THRUST, Q_FORCE_THRUST_PEAK}),
    .cells = CELLS({{0, 0, 6, 7}, {{"angles"}}}, {{6, 0, 6, 7}, {{"wedge"}}, .option = Q_VIEW_RADIUS},
                   {{0, 7, 6, 5}, {{"elements"}}}, {{6, 7, 6, 5}, {{"side"}}}),
    .groups = "angle",
    .findings = BIT(CLEARANCE),
    .remedy = remedy_for_ring,
};

static const Fold chip_folds[] = {
    {N_("Peck plan"), LIST_OF(Q_PECK_ALLOWED, Q_PECK_FIRST, Q_PECK_NEXT, Q_PECK_RATIO, Q_PECK_SHRINK,
                              Q_PECK_BREAK, Q_PECK_RETRACT, Q_PECK_REENTRY, Q_PECK_DWELL, Q_MACHINE_RAPID)},
    {N_("Tool and speed"),
     LIST_OF(Q_DRILL_TYPE, Q_DRILL_LIPS, Q_ANGLE_HELIX, Q_DRILL_WEB, Q_REGIME_SPEED, Q_REGIME_FEED)},
    {NULL},
};
static const QuantityId chip_inputs[] = {Q_MATERIAL_ID,        Q_DRILL_DIAMETER,    Q_HOLE_DEPTH,
                                         Q_CUT_FEED_PER_TOOTH, Q_MATERIAL_MOISTURE, 0};

#define CHIP_FINDINGS (BIT(CHIP_JAM) | BIT(CHIP_PACKING) | BIT(TOO_MANY_PECKS) | BIT(DEEP_HOLE))

static const Page plan = {
    "plan",
    N_("Hole and pecks"),
    chip_inputs,
    recommend_button_new,
    chip_folds,
    .tiles = TILES({Q_CHIP_CRITICAL_DEPTH}, {Q_CHIP_SAFE_DEPTH}, {Q_PECK_COUNT}, {Q_CYCLE_TIME},
                   {Q_CYCLE_RATE}, {Q_CHIP_BRIQUETTE}),
    .cells = CELLS({{0, 0, 6, 12}, {{"pecks"}}, "ring-path", Q_VIEW_ONE_PASS, player_new},
                   {{6, 0, 6, 7}, {{"depth-time"}}}, {{6, 7, 6, 5}, .piece = peck_table_new}),
    .groups = "chip peck cycle",
    .findings = CHIP_FINDINGS,
};

static const Page packing = {
    "packing",
    N_("Why chips pack"),
    chip_inputs,
    recommend_button_new,
    chip_folds,
    .tiles = TILES({Q_CHIP_CRITICAL_DEPTH}, {Q_CHIP_SAFE_DEPTH}, {Q_CHIP_FEED_LIMIT}, {Q_CHIP_LOAD},
                   {Q_CHIP_BRIQUETTE}, {Q_CYCLE_TIME, Q_PECK_COUNT}),
    .cells = CELLS({{0, 0, 6, 12}, {{"critical-depth"}}}, {{6, 0, 6, 6}, {{"chip-balance"}}},
                   {{6, 6, 6, 6}, {{"chip-forces"}}}),
    .groups = "chip",
    .remedy = remedy_for_ring,
    .findings = CHIP_FINDINGS,
};

static const Page drift = {
    "drift",
    N_("Axis drift"),
    .inputs = LIST_OF(Q_DRIFT_GUIDE, Q_HOLE_DEPTH, Q_DRIFT_ASYMMETRY, Q_DRIFT_CLEARANCE, Q_DRIFT_BUSH_LENGTH,
                      Q_DRIFT_TOLERANCE),
    .piece = drift_family_new,
    .folds = FOLDS(
        {N_("Material and hole"), LIST_OF(Q_MATERIAL_ID, Q_DRILL_TYPE, Q_DRILL_DIAMETER, Q_DRILL_POINT_ANGLE,
                                          Q_DRILL_OVERHANG, Q_REGIME_FEED)},
        {N_("Jig and grinding"),
         LIST_OF(Q_DRIFT_LIP_SHIFT, Q_DRIFT_SETUP_FACTOR, Q_DRIFT_GAP, Q_DRIFT_SEAT_CLEARANCE,
                 Q_DRIFT_ECCENTRICITY, Q_DRIFT_BUSH_TOLERANCE, Q_DRIFT_DRILL_TOLERANCE, Q_DRIFT_BACK_TAPER,
                 Q_DRIFT_BUSH_WEAR, Q_DRIFT_DRILL_WEAR, Q_DRIFT_REGRIND, Q_DRIFT_PLATE_STIFFNESS)}),
    .tiles = TILES({Q_DRIFT_TOTAL}, {Q_DRIFT_GEOMETRIC}, {Q_DRIFT_ELASTIC}, {Q_DRIFT_PLATE},
                   {Q_DRIFT_SIDE_FORCE, Q_DRIFT_STEP}, {Q_DRIFT_TOLERANCE_DEPTH}),
    .cells = CELLS({{0, 0, 7, 12}, {{"drift"}}, .piece = drift_examples_new}, {{7, 0, 5, 6}, {{"drift-jig"}}},
                   {{7, 6, 5, 6}, {{"drift-ranking"}}}),
    .groups = "drift",
    .remedy = remedy_for_drift,
    .findings = BIT(DRIFT_TOLERANCE) | BIT(DRILL_BUCKLING),
};

static const Page runout = {
    "runout",
    N_("Lip runout"),
    .inputs = LIST_OF(Q_MATERIAL_ID, Q_RUNOUT_CLASS, Q_RUNOUT_VALUE, Q_CUT_FEED_PER_TOOTH, Q_DRILL_DIAMETER,
                      Q_RUNOUT_RADIUS),
    .folds = FOLDS({N_("Tool details"), LIST_OF(Q_DRILL_TYPE, Q_DRILL_LIPS, Q_DRILL_POINT_ANGLE, Q_DRILL_WEB,
                                                Q_MATERIAL_STRENGTH, Q_RUNOUT_SHEAR_ANGLE)}),
    .tiles = TILES({Q_RUNOUT_FORCE_MAX}, {Q_RUNOUT_FORCE_SYM}, {Q_RUNOUT_FORCE_MIN}, {Q_RUNOUT_CASE},
                   {Q_RUNOUT_MODE}),
    .cells = CELLS({{0, 0, 6, 6}, {{"lip-forces"}}}, {{6, 0, 6, 6}, {{"lip-chips"}}},
                   {{0, 6, 7, 6}, {{"lip-cases"}}}, {{7, 6, 5, 6}, {{"lip-map"}}}),
    .groups = "runout",
    .remedy = remedy_for_lips,
    .findings = BIT(ONE_LIP),
};

static const Page breakthrough = {
    "exit",
    N_("Breakthrough"),
    .inputs =
        LIST_OF(Q_HOLE_THROUGH, Q_EXIT_SLOW, Q_EXIT_STIFFNESS, Q_EXIT_THRUST, Q_EXIT_CONE, Q_CUT_FEED_RATE),
    .folds = FOLDS({N_("Machine"), LIST_OF(Q_EXIT_MASS, Q_EXIT_DAMPING)},
                   {N_("Material and hole"),
                    LIST_OF(Q_MATERIAL_ID, Q_DRILL_TYPE, Q_DRILL_DIAMETER, Q_REGIME_SPEED, Q_REGIME_FEED)}),
    .tiles = TILES({Q_EXIT_DEFLECTION}, {Q_EXIT_SURGE}, {Q_EXIT_FEED}, {Q_EXIT_SPEED_ENERGY}, {Q_CYCLE_TIME}),
    .cells = CELLS({{0, 0, 7, 6}, {{"exit"}}}, {{0, 6, 7, 6}, {{"exit-thrust"}}},
                   {{7, 0, 5, 12}, {{"exit-diagram"}}}),
    .groups = "exit",
    .remedy = remedy_for_ring,
    .findings = BIT(EXIT_SURGE) | BIT(EXIT_CHIPPING) | BIT(GRABBING),
};

static const Page edge = {
    "edge",
    N_("Edge and milling"),
    .inputs =
        LIST_OF(Q_EDGE_CHIP, Q_DRILL_BLUNTING, Q_MILL_FEED_PER_TOOTH, Q_MILL_RADIUS_ERROR, Q_MILL_CUSP_LIMIT),
    .folds = FOLDS({N_("Cutting edge"),
                    LIST_OF(Q_MATERIAL_ID, Q_EDGE_K, Q_EDGE_P, Q_DRILL_EDGE_RADIUS, Q_EDGE_GIVEN_FORCE)},
                   {N_("Milling"), LIST_OF(Q_MILL_DIAMETER, Q_MILL_LAND, Q_MILL_WEDGE, Q_MILL_RAKE)},
                   {N_("Wear and tolerance"), LIST_OF(Q_LIFE_SIZE, Q_LIFE_GRADE, Q_LIFE_SCATTER,
                                                      Q_LIFE_RESIDUAL, Q_LIFE_CLEARANCE, Q_LIFE_WEDGE)}),
    .tiles = TILES({Q_EDGE_FORCE}, {Q_EDGE_BLUNTING_FACTOR, Q_EDGE_BLUNTING_FACTOR_OLD}, {Q_MILL_CUSP},
                   {Q_MILL_FEED_MAX}, {Q_LIFE_EDGE_RADIUS_MAX}, {Q_MILL_JOINTING}, {Q_MILL_ERROR_MAX}),
    .cells = CELLS({{0, 0, 7, 6}, {{"edge-force"}}}, {{7, 0, 5, 6}, {{"edge-diagram"}}},
                   {{0, 6, 6, 6}, {{"cusps", N_("Profile")}, {"cusp-limits", N_("Limits")}}},
                   {{6, 6, 6, 6}, {{"blunting", N_("Blunting")}, {"wear", N_("Size")}}}),
    .groups = "edge mill life",
};

GtkWidget *regime_tab_new(SverloWorkspace *workspace)
{
    static const Page *const pages[] = {&regime, NULL};
    return tab_new(workspace_document(workspace), pages);
}

GtkWidget *geometry_tab_new(SverloWorkspace *workspace)
{
    static const Page *const pages[] = {&shape, &angles, NULL};
    return tab_new(workspace_document(workspace), pages);
}

GtkWidget *chips_tab_new(SverloWorkspace *workspace)
{
    static const Page *const pages[] = {&plan, &packing, NULL};
    return tab_new(workspace_document(workspace), pages);
}

GtkWidget *accuracy_tab_new(SverloWorkspace *workspace)
{
    static const Page *const pages[] = {&drift, &runout, &breakthrough, &edge, NULL};
    return tab_new(workspace_document(workspace), pages);
}
