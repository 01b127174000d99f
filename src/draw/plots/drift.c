/* Axis drift against depth, alone or as a family, and the inputs ranked by their effect on it. */
#include "draw/plots/builders.h"

#include "study/operation/edit.h"

#include <stdlib.h>

enum {
    STEPS = 60,
    FAMILY_USUAL = 5,
    RANKED_MOST = 6
};

#define NUDGE 1.1

static gboolean lacks_drift(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_DRIFT_TOTAL, e))
        return TRUE;
    if (e->drift.total > 0)
        return FALSE;
    plot_set_notice(
        plot, "%s",
        has_centre(e->type)
            ? _("The centre point keeps this drill on its line, and there is no bush for it to tilt in, so the model gives no drift.")
            : _("The lips are equal, and there is no play in a bush: the model gives no drift."));
    return TRUE;
}

/* The sum of the first few parts: geometric, elastic, plate. */
static void add_parts(Series *series, const Evaluation *e, int parts, gboolean backwards)
{
    const DriftSetup setup = evaluation_drift(e);
    for (int i = 0; i <= STEPS; i++) {
        const double depth = e->in.hole.depth * (backwards ? STEPS - i : i) / STEPS;
        const Drift drift = drift_at(&setup, depth);
        const double sums[] = {0, drift.geometric, drift.geometric + drift.elastic, drift.total};
        series_add(series, depth, sums[parts]);
    }
}

static void add_stack(Plot *plot, const Evaluation *e)
{
    const struct {
        const char *name;
        double share;
        Ink ink;
        double opacity;
    } parts[] = {{_("Geometric"), e->drift.geometric, INK_SKY, 0.22},
                 {_("Elastic"), e->drift.elastic, INK_ORANGE, 0.5},
                 {_("Plate"), e->drift.plate, INK_PURPLE, 0.85}};
    for (int i = 0; i < (int)G_N_ELEMENTS(parts); i++) {
        if (parts[i].share <= 0)
            continue;
        Style style = style_of_wash(parts[i].ink, parts[i].opacity);
        style.main = TRUE;
        Series *area = plot_add(plot, parts[i].name, style);
        add_parts(area, e, i + 1, FALSE);
        add_parts(area, e, i, TRUE);
    }
    add_parts(plot_add(plot, _("Total"), STYLE_CURVE), e, 3, FALSE);
    plot_mark(plot,
              (Mark){MARK_POINT, {e->in.hole.depth, e->drift.total}, {-1, 1}, .ink = INK_BLUE, .main = TRUE},
              "%s", amount_of(Q_DRIFT_TOTAL, e).text);
}

/* From a half of the present value to one and a half; over the slider's range where that is nothing. */
static double usual_member(const Field *field, double present, int index)
{
    const Range slider = field_usual_range(field);
    if (field->kind == FIELD_INTEGER)
        return present + index - (FAMILY_USUAL - 1) / 2.0;
    const Range range = fabs(present) > 0 ? (Range){fmax(field->min, present - fabs(present) / 2),
                                                    fmin(field->max, present + fabs(present) / 2)}
                                          : slider;
    return number_round(range_step(range, index, FAMILY_USUAL - 1, FALSE), 3);
}

static void add_family(Plot *plot, const Evaluation *e, QuantityId input)
{
    const Field *field = quantity_field(input);
    const NumberList *values = e->in.view.family_values;
    g_autoptr(GString) missing = g_string_new(NULL);
    for (int i = 0; i < (values != NULL ? (int)values->count : FAMILY_USUAL); i++) {
        const double value =
            values != NULL ? values->values[i] : usual_member(field, quantity_value(input, e), i);
        Operation member = *e->typed;
        Evaluation that;
        const gboolean possible = operation_set(&member, input, value, NULL);
        evaluate(&member, SCOPE_QUICK, &that);
        if (possible && isfinite(that.drift.total))
            add_parts(plot_add(plot, number_show(value, 4).text, style_of_family(i)), &that, 3, FALSE);
        else
            g_string_append_printf(missing, "%s%s", missing->len > 0 ? "; " : "", number_show(value, 4).text);
    }

    g_autofree char *title = quantity_title(input, AS_MARKUP);
    if (plot->series->len == 0)
        plot_set_notice(plot, _("%s: there is no curve for %s."), title, missing->str);
    else if (missing->len > 0)
        plot_set_note(plot, _("%s: there is no curve for %s."), title, missing->str);
    else
        plot_set_note(plot, "%s\n%s:",
                      e->material->kind == KIND_SOLID_WOOD
                          ? _("The grain is not modelled, and can deflect a drill far more.")
                          : _("Not checked against measurements."),
                      title);
}

void build_drift(Plot *plot, const Evaluation *e)
{
    const QuantityId family = e->in.view.family;
    const gboolean varies = family != Q_NONE && (e->drift.total != 0 || has_cone(e->type));
    if (!varies && lacks_drift(plot, e))
        return;
    if (varies && !(quantity_is_input(family) && field_is_numeric(quantity_field(family)))) {
        plot_set_notice(plot, _("A family of curves needs a numeric input, and “%s” is not one."),
                        quantity_label(family));
        return;
    }

    axis_measure(&plot->x, Q_HOLE_DEPTH);
    axis_measure(&plot->y, Q_DRIFT_TOTAL);
    plot->x.range.least = plot->y.range.least = 0;
    plot_set_note(
        plot, "%s",
        e->material->kind == KIND_SOLID_WOOD
            ? _("The grain is not modelled, and can deflect a drill far more: 3.5 mm in 100 is common in timber.")
            : _("Not checked against measurements: use it to compare set-ups."));
    if (varies)
        add_family(plot, e, family);
    else
        add_stack(plot, e);

    plot_mark(plot,
              (Mark){MARK_RULE_Y,
                     {0, e->in.drift.tolerance},
                     .ink = INK_RED,
                     .dash = DASH_DASHED,
                     .shows = Q_DRIFT_TOLERANCE},
              _("tolerance %s"), amount_of(Q_DRIFT_TOLERANCE, e).text);
    if (!varies)
        plot_mark(
            plot,
            (Mark){MARK_POINT, {e->drift.tolerance_depth, e->in.drift.tolerance}, {-1, 1}, .ink = INK_RED},
            _("exceeded at %s"), amount_of(Q_DRIFT_TOLERANCE_DEPTH, e).text);
}

typedef struct {
    QuantityId input;
    double change; /* of the drift, % */
} Effect;

static int greatest_first(const void *a, const void *b)
{
    const double first = fabs(((const Effect *)a)->change), second = fabs(((const Effect *)b)->change);
    return (first < second) - (first > second);
}

/* NAN where the input cannot grow so far, or the drill then buckles. */
static double effect_of(const Evaluation *e, QuantityId input)
{
    Operation nudged = *e->typed;
    nudged.drill.type = e->in.drill.type;
    if (!operation_set(&nudged, input, NUDGE * quantity_value(input, e), NULL))
        return NAN;
    Evaluation that;
    evaluate(&nudged, SCOPE_QUICK, &that);
    return 100 * (that.drift.total / e->drift.total - 1);
}

static gboolean is_ranked(QuantityId id, const Evaluation *e)
{
    return quantity_field(id)->kind == FIELD_NUMBER && quantity_applies(id, e) &&
           isfinite(quantity_value(id, e)) &&
           (quantity_in_group(id, "drift") || id == Q_HOLE_DEPTH || id == Q_DRILL_DIAMETER ||
            id == Q_REGIME_FEED || id == Q_DRILL_POINT_ANGLE || id == Q_DRILL_WEB || id == Q_DRILL_OVERHANG ||
            id == Q_DRILL_BLUNTING || id == Q_MATERIAL_STRENGTH);
}

void build_drift_ranking(Plot *plot, const Evaluation *e)
{
    if (lacks_drift(plot, e))
        return;

    Effect effects[N_INPUTS];
    size_t count = 0;
    for (QuantityId id = 0; id < N_INPUTS; id++) {
        const double change = is_ranked(id, e) ? effect_of(e, id) : 0;
        if (fabs(change) >= 0.005)
            effects[count++] = (Effect){id, change};
    }
    qsort(effects, count, sizeof *effects, greatest_first);

    plot_set_note(plot, e->material->kind == KIND_SOLID_WOOD ? "%s %s" : "%s",
                  _("If one input grows by 10 %."), _("The grain is not modelled."));
    axis_name(&plot->x, _("Change of the drift"), "", UNIT_PERCENT);
    plot->y.inverted = TRUE;
    for (int row = 0; row < (int)MIN(count, RANKED_MOST); row++) {
        const double change = effects[row].change;
        const Ink ink = change > 0 ? INK_ORANGE : INK_BLUE;
        axis_add_category(&plot->y, quantity_label(effects[row].input));
        series_add_bar(
            plot_add(plot, quantity_label(effects[row].input),
                     (Style){SERIES_AREA, ink, .opacity = 0.4, .fill = ink, .main = TRUE, .unlisted = TRUE}),
            row, 0, change);
        plot_mark(
            plot,
            (Mark){MARK_LABEL, {fmax(change, 0), row}, {1, 0}, .main = TRUE, .shows = effects[row].input},
            "%s%s", change > 0 ? "+" : "−", number_show(fabs(change), 2).text);
        axis_cover(&plot->x, fmax(change, 0) + 0.55 * fabs(effects[0].change));
    }
    plot_mark(plot, (Mark){MARK_RULE_X, {0, 0}, .ink = INK_DIM}, NULL);
}
