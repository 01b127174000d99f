#include "draw/plots/builders.h"

#include "draw/shop/part.h"

static void build_part(Plot *plot, const Project *project)
{
    draw_part(plot, project, &(PartView){.hole = -1});
}

const PlotKind plot_kinds[] = {
    {"specific-work", N_("Specific work against feed"), build_specific_work, SCOPE_QUICK},
    {"torque-depth", N_("Torque against depth"), build_torque_depth, SCOPE_PLAN},
    {"thrust-depth", N_("Thrust against depth"), build_thrust_depth, SCOPE_PLAN},
    {"power-depth", N_("Power against depth"), build_power_depth, SCOPE_PLAN},
    {"regime-map", N_("Regime map"), build_regime_map, SCOPE_PLAN},
    {"section", N_("Cross-section"), build_section, SCOPE_QUICK},
    {"side", N_("Side view"), build_side, SCOPE_QUICK},
    {"angles", N_("Angles along the lip"), build_angles, SCOPE_QUICK},
    {"wedge", N_("Cutting wedge"), build_wedge, SCOPE_QUICK},
    {"elements", N_("Loads on the drill’s parts"), build_elements, SCOPE_QUICK},
    {"strength", N_("Safety margins"), build_strength, SCOPE_QUICK},
    {"pecks", N_("The hole in section"), build_pecks, SCOPE_PLAN},
    {"depth-time", N_("Depth against time"), build_depth_time, SCOPE_PLAN},
    {"chip-balance", N_("Chip balance"), build_chip_balance, SCOPE_QUICK},
    {"chip-forces", N_("Forces on a chip"), build_chip_forces, SCOPE_QUICK},
    {"critical-depth", N_("Critical depth against feed"), build_critical_depth, SCOPE_QUICK},
    {"drift", N_("Axis drift against depth"), build_drift, SCOPE_QUICK},
    {"drift-jig", N_("How the drill drifts"), build_drift_jig, SCOPE_QUICK},
    {"drift-ranking", N_("What affects the drift most"), build_drift_ranking, SCOPE_QUICK},
    {"lip-forces", N_("Forces on the two lips"), build_lip_forces, SCOPE_QUICK},
    {"lip-chips", N_("The two chips"), build_lip_chips, SCOPE_QUICK},
    {"lip-map", N_("Runout cases"), build_lip_map, SCOPE_QUICK},
    {"lip-cases", N_("The five published cases"), build_lip_cases, SCOPE_QUICK},
    {"exit", N_("Speed at the exit"), build_exit, SCOPE_ALL},
    {"exit-thrust", N_("Thrust at the exit"), build_exit_thrust, SCOPE_QUICK},
    {"exit-diagram", N_("The machine as a spring"), build_exit_diagram, SCOPE_QUICK},
    {"edge-force", N_("Edge force against chip thickness"), build_edge_force, SCOPE_QUICK},
    {"edge-diagram", N_("The edge, enlarged"), build_edge_diagram, SCOPE_QUICK},
    {"blunting", N_("Blunting factor against wear"), build_blunting, SCOPE_QUICK},
    {"wear", N_("Wear and size tolerance"), build_wear, SCOPE_QUICK},
    {"cusps", N_("The milled surface"), build_cusps, SCOPE_QUICK},
    {"cusp-limits", N_("Feed and radius error for a given finish"), build_cusp_limits, SCOPE_QUICK},
    {"ring-path", N_("Cutting a large hole"), build_ring_path, SCOPE_QUICK},
    {"torque-diameter", N_("Torque against diameter"), build_torque_diameter, SCOPE_QUICK},
    {"thrust-diameter", N_("Thrust against diameter"), build_thrust_diameter, SCOPE_QUICK},
    {"part", N_("The part"), .build_of_part = build_part},
    {"experiment-plan", N_("Plan of an experiment"), build_experiment_plan, SCOPE_QUICK},
    {"experiment-effects", N_("Effects on the torque"), build_experiment_effects, SCOPE_QUICK},
    {"experiment-linear", N_("Residuals of a linear fit"), build_experiment_residuals, SCOPE_QUICK},
    {"experiment-map", N_("Contours of a quadratic fit"), build_experiment_contours, SCOPE_QUICK},
    {NULL},
};
