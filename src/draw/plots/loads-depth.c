/* Torque, thrust and power on the way down the hole. */
#include "draw/plots/builders.h"

enum {
    STEPS = 120,
    WITHDRAWALS_DRAWN = 60 /* more would blacken the plot */
};

static double load_at(const Evaluation *e, QuantityId load, double depth)
{
    const Loads loads = evaluation_loads_at_depth(e, depth);
    return load == Q_FORCE_THRUST   ? loads.thrust
           : load == Q_FORCE_TORQUE ? loads.torque
                                    : spindle_power(loads.torque, e->in.regime.speed);
}

static void add_stretch(Series *curve, const Evaluation *e, QuantityId load, Range depths)
{
    const int steps = 2 + (int)(STEPS * (depths.most - depths.least) / e->hole.travel);
    series_add(curve, depths.least, 0);
    for (int i = 0; i <= steps; i++) {
        /* The curve is steepest where the drill enters. */
        const double share = (double)i / steps;
        const double depth = lerp(depths.least, depths.most, depths.least > 0 ? share : share * sqrt(share));
        series_add(curve, depth, load_at(e, load, depth));
    }
}

static void add_plan(Plot *plot, const Evaluation *e, QuantityId load)
{
    const PeckPlan *plan = &e->motion.plan;
    const int drawn = plan->count <= WITHDRAWALS_DRAWN ? MAX(plan->count, 1) : 1;
    Style style = STYLE_CURVE;
    style.weight = drawn > 12 ? 1.5 : style.weight;
    style.unlisted = e->hole.travel <= e->chip.critical_depth || load == Q_FORCE_THRUST;
    Series *curve =
        plot_add(plot, plan->count > 1 ? _("With withdrawals") : _("With the flutes clear"), style);
    for (int peck = 0; peck < drawn; peck++)
        add_stretch(curve, e, load,
                    (Range){peck > 0 ? peck_depth(plan, peck - 1) : 0,
                            peck < drawn - 1 ? peck_depth(plan, peck) : e->hole.travel});
    if (plan->count > drawn)
        plot_set_note(plot, "%s", _("The withdrawals are too many to draw."));
}

static void add_one_pass(Plot *plot, const Evaluation *e, QuantityId load, double peak)
{
    const double critical = e->chip.critical_depth;
    const Range depths = {critical, fmin(e->hole.travel, 4 * critical)};
    Series *curve =
        plot_add(plot, _("One pass, schematic"),
                 (Style){.ink = INK_RED, .dash = DASH_DASHED, .weight = 1.8, .main = TRUE, .loose = TRUE});
    for (int i = 0; i <= STEPS / 2; i++) {
        const double depth = range_step(depths, i, STEPS / 2, FALSE);
        const double value = load_at(e, load, depth) * packing_factor(depth, critical);
        series_add(curve, depth, value);
        axis_cover(&plot->y, fmin(value, 1.7 * peak));
    }
}

/* It is drawn for the hole that it was measured in, within a twentieth. */
static void add_published_torque(Plot *plot, const Evaluation *e, const BoringTrial *trial)
{
    const gboolean same_wood =
        e->in.material.id == trial->taken_as || e->in.material.id == MATERIAL_SOUTHERN_PINE;
    if (isnan(trial->depth) || !same_wood || e->in.hole.grain != GRAIN_ACROSS ||
        fabs(e->in.drill.diameter / trial->diameter - 1) > 0.05 ||
        fabs(e->in.regime.feed / trial->feed - 1) > 0.05)
        return;
    g_autofree char *name = g_markup_printf_escaped(_("Measured by %s"), trial->by);
    series_add(plot_add(plot, name, (Style){SERIES_POINTS, INK_GREEN, .symbol = SYMBOL_DIAMOND}),
               trial->depth, trial->torque);
    plot_mark(plot, (Mark){MARK_LABEL, {trial->depth, trial->torque}, {-1, 0}, .ink = INK_GREEN}, "%s",
              amount_in(trial->torque, UNIT_N_M).text);
}

static void build_load(Plot *plot, const Evaluation *e, QuantityId load, double peak)
{
    if (plot_lacks(plot, load, e))
        return;

    const double nominal = quantity_value(load, e);
    const gboolean own =
        operation_has_own_material(e->typed) || by_workshop_method(e) || e->material->law == LAW_KIENZLE;
    const Unit unit = quantity_field(load)->unit;
    axis_measure(&plot->x, Q_HOLE_DEPTH);
    axis_name(&plot->x, _("Depth of the tip"), "u", UNIT_MM);
    axis_measure(&plot->y, load);
    plot->x.range.least = plot->y.range.least = 0;
    if (load == Q_FORCE_THRUST && is_screw_fed(e))
        plot_set_note(plot, "%s", _("The lead screw supplies this thrust, not the machine."));
    axis_cover(&plot->y, 1.12 * peak);

    add_plan(plot, e, load);
    if (load != Q_FORCE_THRUST && e->hole.travel > e->chip.critical_depth)
        add_one_pass(plot, e, load, peak);

    if (exceeds(peak, nominal)) {
        plot_mark(plot, (Mark){MARK_RULE_Y, {0, peak}, .ink = INK_ORANGE, .dash = DASH_LONG, .main = TRUE},
                  _("peak %s"), amount_in(peak, unit).text);
        plot_mark(plot, (Mark){MARK_RULE_Y, {0, nominal}, .ink = INK_DIM, .dash = DASH_DOTTED, .main = TRUE},
                  own ? _("nominal %s") : _("handbook %s"), amount_of(load, e).text);
    } else {
        plot_mark(plot, (Mark){MARK_RULE_Y, {0, peak}, .ink = INK_ORANGE, .dash = DASH_LONG, .main = TRUE},
                  own ? _("nominal and peak %s") : _("handbook and peak %s"), amount_of(load, e).text);
    }
    for (size_t i = 0; load == Q_FORCE_TORQUE && i < N_BORING_TRIALS; i++)
        add_published_torque(plot, e, &boring_trials[i]);
    if (e->hole.travel > e->chip.critical_depth)
        plot_mark(plot, (Mark){MARK_RULE_X, {e->chip.critical_depth, 0}, .ink = INK_RED, .dash = DASH_DOTTED},
                  "%s", figure_of(Q_CHIP_CRITICAL_DEPTH, e).text);
}

void build_torque_depth(Plot *plot, const Evaluation *e)
{
    build_load(plot, e, Q_FORCE_TORQUE, e->force.torque_peak);
}

void build_thrust_depth(Plot *plot, const Evaluation *e)
{
    build_load(plot, e, Q_FORCE_THRUST, e->force.thrust_peak);
}

void build_power_depth(Plot *plot, const Evaluation *e)
{
    build_load(plot, e, Q_FORCE_POWER, spindle_power(e->force.torque_peak, e->in.regime.speed));
}
