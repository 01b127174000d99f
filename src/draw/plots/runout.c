/* Two lips of unequal height: their forces, their chips, and the cases of Kovalenko & Kolesov 2010. */
#include "draw/plots/builders.h"

#include "study/operation/edit.h"

enum {
    STEPS = 80
};

#define RADII ((Range){0.2, 1})

static void add_along_lip(Series *series, const SteelLip *lip, double feed, Range radii)
{
    for (int i = 0; i <= STEPS; i++) {
        const double radius = range_step(radii, i, STEPS, FALSE);
        series_add(series, radius, steel_lip_force(lip, lip_shear_angle(lip, radius), feed));
    }
}

static double force_of(const Evaluation *e, LipForce which)
{
    return which == LIP_MAX   ? e->runout.force_max
           : which == LIP_MIN ? e->runout.force_min
                              : e->runout.force_sym;
}

static void add_against_runout(Series *series, const Evaluation *e, LipForce which, double most)
{
    const double chip = e->in.cut.feed_per_tooth;
    Operation other = *e->typed;
    for (int i = 0; i <= STEPS / 2 + 2; i++) {
        /* The low lip's force falls to nothing at once, when it leaves the wood. */
        other.runout.value = i <= STEPS / 2       ? chip * (1 - 1e-6) * i / (STEPS / 2.0)
                             : i == STEPS / 2 + 1 ? chip
                                                  : most;
        Evaluation that;
        evaluate(&other, SCOPE_QUICK, &that);
        series_add(series, other.runout.value, force_of(&that, which));
    }
}

void build_lip_forces(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_RUNOUT_FORCE_SYM, e))
        return;

    const double chip = e->in.cut.feed_per_tooth, runout = e->in.runout.value;
    const double at = has_strength(e) ? e->in.runout.radius : runout;
    const struct {
        LipForce which;
        const char *name;
        Style style;
    } lips[] = {{LIP_MAX, _("High lip"), {.ink = INK_RED, .weight = 2.6, .main = TRUE}},
                {LIP_SYM, _("Equal lips"), {.ink = INK_DIM, .dash = DASH_DASHED, .weight = 1.6}},
                {LIP_MIN, _("Low lip"), {.ink = INK_BLUE, .dash = DASH_DASH_DOT, .main = TRUE}}};

    axis_measure(&plot->x, has_strength(e) ? Q_RUNOUT_RADIUS : Q_RUNOUT_VALUE);
    axis_name(&plot->y, _("Force on a lip"), "P", UNIT_N);
    plot->drag = DRAG_X;
    plot->y.range.least = 0;
    if (has_strength(e)) {
        plot->x.range = (Range){fmin(RADII.least, at), RADII.most};
        const Text ratio = number_show(e->runout.force_max / e->runout.force_sym, 3);
        /* The paper's cases are for the runout of each class of drill. */
        if (runout == class_runout(e->in.runout.class))
            plot_set_note(plot, _("Case %s. The high lip carries %s times the force on equal lips."),
                          field_choice_label(quantity_field(Q_RUNOUT_CASE), (int)e->runout.kind), ratio.text);
        else
            plot_set_note(plot, _("The high lip carries %s times the force on equal lips."), ratio.text);
    } else {
        plot->x.range.least = 0;
        axis_cover(&plot->x, fmax(1.25 * chip, runout));
        plot->x.range = plot_range(plot, &plot->x);
        plot_set_note(plot, "%s", _("The force is taken as even along the lip."));
        plot_mark(plot, (Mark){MARK_SPAN_X, {chip, 0}, {plot->x.range.most, 0}, .ink = INK_RED}, "%s",
                  _("one lip"));
    }

    const SteelLip lip = evaluation_steel_lip(e);
    for (size_t i = 0; i < G_N_ELEMENTS(lips); i++) {
        const LipForce which = lips[i].which;
        Series *series = plot_add(plot, lips[i].name, lips[i].style);
        if (has_strength(e))
            add_along_lip(series, &lip, lip_feed(which, chip, runout), plot->x.range);
        else
            add_against_runout(series, e, which, plot->x.range.most);
        if (which == LIP_SYM || runout > 0)
            plot_mark(
                plot,
                (Mark){
                    MARK_POINT, {at, force_of(e, which)}, .ink = lips[i].style.ink, .main = which != LIP_SYM},
                "%s", amount_in(force_of(e, which), UNIT_N).text);
    }
}

void build_lip_cases(Plot *plot, const Evaluation *e)
{
    const SteelLip lip = PUBLISHED_LIP;
    axis_measure(&plot->x, Q_RUNOUT_RADIUS);
    axis_name(&plot->y, _("Force on the high lip"), "P", UNIT_N);
    plot->x.range = (Range){0.15, 1.05};
    plot->y.range.least = 0;
    plot_set_note(plot, "%s", _("A 45 mm drill in steel. The dots are Kovalenko and Kolesov’s figures."));

    for (const LipTrial *trial = lip_trials; trial < lip_trials + N_LIP_TRIALS; trial++) {
        const RunoutCase kind = (RunoutCase)(trial->name - 'A');
        const char *name = field_choice_label(quantity_field(Q_RUNOUT_CASE), (int)kind);
        if (trial->which != LIP_MAX)
            continue;
        Style style = style_of_family((int)kind);
        style.weight = kind == e->runout.kind ? 2.8 : 1.5;
        add_along_lip(plot_add(plot, name, style), &lip,
                      lip_feed(LIP_MAX, trial->feed / 2, class_runout(trial->precision)), RADII);
        Series *dots =
            plot_add(plot, name, (Style){SERIES_POINTS, style.ink, .weight = 0.7, .unlisted = TRUE});
        for (int i = 0; i < N_LIP_RADII; i++)
            series_add(dots, range_step(RADII, i, N_LIP_RADII - 1, FALSE), trial->force[i]);
    }

    Series *equal = plot_add(plot, _("Equal lips"), (Style){.ink = INK_DIM, .weight = 0.9});
    Series *handbook =
        plot_add(plot, _("Handbook"), (Style){SERIES_POINTS, .weight = 1.1, .symbol = SYMBOL_CROSS});
    for (const LipTrial *trial = lip_trials; trial < lip_trials + N_LIP_TRIALS; trial++) {
        if (trial->which != LIP_SYM || trial->precision != RUNOUT_GENERAL)
            continue;
        add_along_lip(equal, &lip, trial->feed / 2, RADII);
        series_break(equal);
        series_add(handbook, 0.5, quoted_handbook_force((RunoutCase)(trial->name - 'A')));
    }
}

void build_lip_map(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_RUNOUT_MODE, e))
        return;

    const Point present = {e->in.cut.feed_per_tooth, e->in.runout.value};
    axis_measure(&plot->x, Q_CUT_FEED_PER_TOOTH);
    axis_measure(&plot->y, Q_RUNOUT_VALUE);
    plot->drag = DRAG_XY;
    plot->x.range.least = plot->y.range.least = 0;
    axis_cover(&plot->x, fmax(0.25, present.x));
    axis_cover(&plot->y, fmax(0.21, present.y));
    plot->x.range = plot_range(plot, &plot->x);
    plot->y.range = plot_range(plot, &plot->y);

    const double far = fmax(plot->x.range.most, plot->y.range.most);
    Style alone = style_of_wash(INK_RED, 0.16);
    alone.weight = 1.2;
    alone.loose = TRUE;
    series_add_points(plot_add(plot, _("One lip cuts alone"), alone), POINTS({0, 0}, {far, far}, {0, far}));
    plot_mark(plot, (Mark){MARK_POINT, present, {0, 1}, .ink = INK_BLUE, .main = TRUE}, _("case %s"),
              field_choice_label(quantity_field(Q_RUNOUT_CASE), (int)e->runout.kind));

    Series *cases = plot_add(plot, _("Published cases"), (Style){SERIES_POINTS, .symbol = SYMBOL_RING});
    for (const LipTrial *trial = lip_trials; trial < lip_trials + N_LIP_TRIALS; trial++) {
        const Point at = {trial->feed / 2, class_runout(trial->precision)};
        if (trial->which != LIP_MAX)
            continue;
        series_add_point(cases, at);
        if ((RunoutCase)(trial->name - 'A') == e->runout.kind &&
            hypot(at.x - present.x, at.y - present.y) < 0.03 * far)
            continue;
        plot_mark(plot, (Mark){MARK_LABEL, at, {at.x < RUNOUT_FEED_FINE ? -1 : 1, -1}}, "%s",
                  field_choice_label(quantity_field(Q_RUNOUT_CASE), trial->name - 'A'));
    }
    plot_mark(plot, (Mark){MARK_RULE_X, {RUNOUT_FEED_FINE, 0}, .ink = INK_DIM, .dash = DASH_DOTTED}, NULL);
    plot_mark(plot, (Mark){MARK_RULE_X, {RUNOUT_FEED_COARSE, 0}, .ink = INK_DIM, .dash = DASH_DOTTED}, NULL);
}

/* The radius is 1. The left lip stands ahead, and each chip is the layer that its lip has just taken. */
void build_lip_chips(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_RUNOUT_MODE, e))
        return;

    const double chip = e->in.cut.feed_per_tooth, runout = e->in.runout.value, scale = 0.24 / chip;
    const double rise = fmin(1 / tan_deg(e->in.drill.point_angle / 2), 1), top = rise + 1.1;
    const double behind = fmin(scale * runout, 0.45);
    plot->drawing = TRUE;
    plot_set_note(plot, "%s",
                  e->runout.mode == CUT_ONE_SIDED
                      ? _("One lip takes the whole feed. Chips are drawn thicker than they are.")
                      : _("The chips are drawn thicker than they are."));
    plot_add_shape(plot, style_of_stock(e),
                   POINTS({0, 0}, {1, rise}, {1, top - 0.3}, {1.3, top - 0.3}, {1.3, -0.3}, {-1.3, -0.3},
                          {-1.3, top - 0.3}, {-1, top - 0.3}, {-1, rise}));
    plot_add_shape(plot, STYLE_METAL,
                   POINTS({0, 0}, {0, behind}, {1, rise + behind}, {1, top}, {-1, top}, {-1, rise}));
    plot_add_shape(plot, STYLE_CENTRE_LINE, POINTS({0, -0.4}, {0, top + 0.1}));

    for (int side = -1; side <= 1; side += 2) {
        const double feed = lip_feed(side < 0 ? LIP_MAX : LIP_MIN, chip, runout), lip = side < 0 ? 0 : behind;
        const Ink ink = side < 0 ? INK_RED : INK_BLUE;
        const Point middle = {0.7 * side, lip + 0.7 * rise + scale * feed / 2},
                    label = {1.45 * side, rise + 0.3};
        if (feed <= 0) {
            plot_mark(plot, (Mark){MARK_CALLOUT, middle, label, .ink = ink}, "%s", _("no chip"));
            continue;
        }
        plot_add_shape(
            plot, (Style){SERIES_AREA, ink, .opacity = 0.55, .fill = ink, .main = TRUE},
            POINTS({0, lip}, {side, lip + rise}, {side, lip + rise + scale * feed}, {0, lip + scale * feed}));
        plot_mark(
            plot,
            (Mark){MARK_CALLOUT, middle, label, .ink = ink, .main = TRUE, .shows = Q_CUT_FEED_PER_TOOTH},
            "%s\n%s", side < 0 ? _("high lip") : _("low lip"), amount_in(feed, UNIT_MM).text);
    }
    if (runout > 0) {
        plot_mark(plot,
                  (Mark){MARK_DIMENSION, {0.5, rise / 2}, {0.5, rise / 2 + behind}, .shows = Q_RUNOUT_VALUE},
                  NULL);
        plot_mark(plot, (Mark){MARK_CALLOUT, {0.5, rise / 2}, {0.5, -0.42}, .shows = Q_RUNOUT_VALUE}, "%s",
                  figure_of(Q_RUNOUT_VALUE, e).text);
    }
}
