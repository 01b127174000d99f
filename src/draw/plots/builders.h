/* The builders behind plot_kinds. Each fills a plot that already has its title. */
#pragma once

#include "draw/catalogue.h"
#include "draw/plots/figure.h"

void build_specific_work(Plot *plot, const Evaluation *e);
void build_torque_depth(Plot *plot, const Evaluation *e);
void build_thrust_depth(Plot *plot, const Evaluation *e);
void build_power_depth(Plot *plot, const Evaluation *e);
void build_torque_diameter(Plot *plot, const Evaluation *e);
void build_thrust_diameter(Plot *plot, const Evaluation *e);
void build_regime_map(Plot *plot, const Evaluation *e);
void build_experiment_plan(Plot *plot, const Evaluation *e);
void build_experiment_effects(Plot *plot, const Evaluation *e);
void build_experiment_residuals(Plot *plot, const Evaluation *e);
void build_experiment_contours(Plot *plot, const Evaluation *e);

void build_section(Plot *plot, const Evaluation *e);
void build_side(Plot *plot, const Evaluation *e);
void build_angles(Plot *plot, const Evaluation *e);
void build_wedge(Plot *plot, const Evaluation *e);
void build_elements(Plot *plot, const Evaluation *e);
void build_strength(Plot *plot, const Evaluation *e);

void build_pecks(Plot *plot, const Evaluation *e);
void build_depth_time(Plot *plot, const Evaluation *e);
void build_chip_balance(Plot *plot, const Evaluation *e);
void build_chip_forces(Plot *plot, const Evaluation *e);
void build_critical_depth(Plot *plot, const Evaluation *e);

void build_drift(Plot *plot, const Evaluation *e);
void build_drift_jig(Plot *plot, const Evaluation *e);
void build_drift_ranking(Plot *plot, const Evaluation *e);
void build_lip_forces(Plot *plot, const Evaluation *e);
void build_lip_chips(Plot *plot, const Evaluation *e);
void build_lip_map(Plot *plot, const Evaluation *e);
void build_lip_cases(Plot *plot, const Evaluation *e);
void build_exit(Plot *plot, const Evaluation *e);
void build_exit_thrust(Plot *plot, const Evaluation *e);
void build_exit_diagram(Plot *plot, const Evaluation *e);

void build_edge_force(Plot *plot, const Evaluation *e);
void build_edge_diagram(Plot *plot, const Evaluation *e);
void build_blunting(Plot *plot, const Evaluation *e);
void build_wear(Plot *plot, const Evaluation *e);
void build_cusps(Plot *plot, const Evaluation *e);
void build_cusp_limits(Plot *plot, const Evaluation *e);
void build_ring_path(Plot *plot, const Evaluation *e);
