/* Torque and thrust against diameter by both methods, with all that was ever measured to check them. */
#include "draw/plots/builders.h"

#include "study/operation/vary.h"

enum {
    STEPS = 48
};

#define DIAMETERS ((Range){2, 60})

static void add_method(Plot *plot, const Evaluation *e, QuantityId load, Method method)
{
    const gboolean own = method == e->in.regime.force_law;
    const Style other = {.ink = INK_PURPLE, .dash = DASH_LONG, .weight = 2};
    g_autofree char *material = material_markup(e);
    Series *curve =
        plot_add(plot, is_wood(e) ? field_choice_label(quantity_field(Q_REGIME_FORCE_LAW), method) : material,
                 own ? STYLE_CURVE : other);

    /* The helix is left to follow the diameter, as a typed pitch would not fit every drill. */
    Operation operation = *e->typed;
    vary_hold_regime(&operation);
    operation_put(&operation, Q_REGIME_FEED, e->in.regime.feed);
    operation_put(&operation, Q_ANGLE_HELIX,
                  isnan(e->typed->drill.pitch) ? e->typed->angle.helix : e->in.angle.helix);
    operation.regime.force_law = method;
    for (int i = 0; i <= STEPS; i++) {
        const double diameter = range_step(plot->x.range, i, STEPS, TRUE);
        series_add(curve, diameter, vary_result(&operation, Q_DRILL_DIAMETER, diameter, load));
    }
}

static void add_trials(Plot *plot, QuantityId load)
{
    Series *points =
        plot_add(plot, _("Measured"), (Style){SERIES_POINTS, INK_GREEN, .symbol = SYMBOL_DIAMOND});
    for (const BoringTrial *trial = boring_trials; trial < boring_trials + N_BORING_TRIALS; trial++) {
        const Point at = {trial->diameter, load == Q_FORCE_TORQUE ? trial->torque : trial->thrust};
        if (isnan(at.y))
            continue;
        series_add_point(points, at);
        plot_mark(plot, (Mark){MARK_LABEL, at, {1, 0}, .ink = INK_GREEN}, "%s, %s",
                  language_is_russian() ? trial->wood_ru : trial->wood_en, number_show(trial->feed, 2).text);
    }
}

static void build_against_diameter(Plot *plot, const Evaluation *e, QuantityId load)
{
    if (plot_lacks(plot, load, e))
        return;

    const double diameter = e->in.drill.diameter;
    axis_measure(&plot->x, Q_DRILL_DIAMETER);
    axis_measure(&plot->y, load);
    plot->drag = DRAG_X;
    plot->x.log = plot->y.log = TRUE;
    plot->x.range = (Range){fmin(DIAMETERS.least, diameter), fmax(DIAMETERS.most, diameter)};
    plot_mark(plot, (Mark){MARK_POINT, {diameter, quantity_value(load, e)}, .ink = INK_BLUE, .main = TRUE},
              "%s", amount_of(load, e).text);
    add_method(plot, e, load, e->in.regime.force_law);
    if (!is_wood(e)) {
        plot_set_note(plot, _("At %s, by either method."), amount_of(Q_REGIME_FEED, e).text);
        return;
    }
    add_method(plot, e, load, by_workshop_method(e) ? METHOD_HANDBOOK : METHOD_WORKSHOP);
    add_trials(plot, load);
    plot_set_note(plot, _("Curves at %s. Each measurement names its wood and its feed."),
                  amount_of(Q_REGIME_FEED, e).text);
}

void build_torque_diameter(Plot *plot, const Evaluation *e)
{
    build_against_diameter(plot, e, Q_FORCE_TORQUE);
}

void build_thrust_diameter(Plot *plot, const Evaluation *e)
{
    build_against_diameter(plot, e, Q_FORCE_THRUST);
}
