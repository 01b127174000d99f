/* The packing law among the trials that it was fitted to. A trial is moved to this drill by keeping its flute
 * load and its depth in diameters, which are what the law relates. */
#include "draw/plots/builders.h"

enum {
    STEPS = 60
};

#define TRIAL_LIPS 2
#define TRIAL_WEB 0.3

static double trial_load(double diameter, double helix, double speed, double feed_rate)
{
    return feed_rate / speed / TRIAL_LIPS / chip_feed_limit(diameter, TRIAL_WEB, helix);
}

static void add_trial(Series *series, const Evaluation *e, double load, double diameters, Range *loads)
{
    series_add(series, load * e->chip.feed_limit, diameters * e->in.drill.diameter);
    *loads = (Range){fmin(loads->least, load), fmax(loads->most, load)};
}

/* Each returns the loads that its trials span. */
static Range add_wood_trials(Plot *plot, const Evaluation *e)
{
    Series *dry =
        plot_add(plot, _("Trials, W = 8 %"), (Style){SERIES_POINTS, INK_ORANGE, .symbol = SYMBOL_TRIANGLE});
    Series *wet = plot_add(plot, _("W = 30 %"), (Style){SERIES_POINTS, INK_PURPLE, .symbol = SYMBOL_RING});
    Range loads = {HUGE_VAL, 0};
    for (const DepthTrial *trial = depth_trials; trial < depth_trials + N_DEPTH_TRIALS; trial++)
        add_trial(trial->moisture > MOISTURE_DRY ? wet : dry, e,
                  trial_load(trial->diameter, usual_helix(trial->diameter), trial->speed, trial->feed_rate),
                  trial->critical_depth / trial->diameter, &loads);
    plot_set_note(plot, _("Lines for %s. Trials with 4.5 and 6 mm drills, scaled to this one."),
                  figure_of(Q_MATERIAL_MOISTURE, e).text);
    return loads;
}

static Range add_plywood_trials(Plot *plot, const Evaluation *e)
{
    Series *outcomes[3];
    outcomes[OUTCOME_FREE] =
        plot_add(plot, _("Free"), (Style){SERIES_POINTS, INK_GREEN, .symbol = SYMBOL_RING});
    outcomes[OUTCOME_BRIQUETTE] = plot_add(
        plot, _("Briquette"), (Style){SERIES_POINTS, INK_ORANGE, .weight = 0.85, .symbol = SYMBOL_TRIANGLE});
    outcomes[OUTCOME_JAM] = plot_add(plot, _("Jam"), (Style){SERIES_POINTS, INK_RED, .symbol = SYMBOL_CROSS});
    const double helix = helix_from_pitch(PLYWOOD_TRIAL_DIAMETER, PLYWOOD_TRIAL_PITCH);
    Range loads = {HUGE_VAL, 0};
    for (const PlywoodTrial *trial = plywood_trials; trial < plywood_trials + N_PLYWOOD_TRIALS; trial++)
        add_trial(outcomes[trial->outcome], e,
                  trial_load(PLYWOOD_TRIAL_DIAMETER, helix, trial->speed, trial->feed_rate),
                  trial->depth / PLYWOOD_TRIAL_DIAMETER, &loads);
    plot_set_note(plot, "%s", _("Trials with a 6 mm drill in plywood, scaled to this one."));
    return loads;
}

static void add_capped_law(Series *series, const Evaluation *e, Range feeds, double factor, double most)
{
    for (int i = 0; i <= STEPS; i++) {
        const double feed = range_step(feeds, i, STEPS, TRUE);
        const double ratio =
            critical_depth_ratio(&e->packing, feed / e->chip.feed_limit, e->in.material.moisture);
        series_add(series, feed, fmin(most, factor * e->in.drill.diameter * ratio));
    }
}

static void add_law(Series *series, const Evaluation *e, Range feeds, double factor)
{
    add_capped_law(series, e, feeds, factor, HUGE_VAL);
}

void build_critical_depth(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_CHIP_CRITICAL_DEPTH, e))
        return;
    if (has_pass_depth(e)) {
        plot_set_notice(
            plot,
            _("This type of drill has one depth for a pass, %s, at any feed. The trials of packing were made with twist drills."),
            amount_of(Q_CHIP_SAFE_DEPTH, e).text);
        return;
    }
    if (!is_wood(e) && e->packing.load_exponent == 0) {
        plot_set_notice(
            plot,
            _("In metals and plastics the rule is the same at any feed: chips pack at %s, and %s is safe. The trials of packing were made in wood."),
            amount_of(Q_CHIP_CRITICAL_DEPTH, e).text, amount_of(Q_CHIP_SAFE_DEPTH, e).text);
        return;
    }

    const double diameter = e->in.drill.diameter, chip = e->in.cut.feed_per_tooth, limit = e->chip.feed_limit;
    axis_measure(&plot->x, Q_CUT_FEED_PER_TOOTH);
    axis_measure(&plot->y, Q_CHIP_CRITICAL_DEPTH);
    plot->drag = DRAG_X;
    plot->x.log = TRUE;
    plot->y.range = (Range){0, 1.25 * DEPTH_RATIO_MOST * diameter};
    axis_cover(&plot->x, 0.4 * limit);
    axis_cover(&plot->x, fmax(10 * limit, e->regime.feed_limit / e->in.drill.lips));
    axis_cover(&plot->x, chip);
    const Range feeds = plot->x.range = plot_range(plot, &plot->x);

    Style wash = style_of_wash(INK_BLUE, 0.14);
    wash.main = wash.loose = TRUE;
    Series *band = plot_add(plot, _("Scatter"), wash);
    add_law(band, e, feeds, exp(e->packing.scatter));
    add_law(band, e, (Range){feeds.most, feeds.least}, exp(-e->packing.scatter));
    Series *law = plot_add(plot, _("Law"), STYLE_CURVE);
    Series *beyond = plot_add(
        plot, _("Law, outside the trials"),
        (Style){.ink = INK_BLUE, .dash = DASH_DASHED, .weight = 1.8, .main = TRUE, .unlisted = TRUE});
    add_capped_law(plot_add(plot, _("Safe"),
                            (Style){.ink = INK_GREEN, .dash = DASH_DASH_DOT, .weight = 1.6, .main = TRUE}),
                   e, feeds, e->packing.safe_share, e->limits.pass_most);

    const Range loads = !is_wood(e)                       ? (Range){feeds.least / limit, feeds.most / limit}
                        : e->material->kind == KIND_BOARD ? add_plywood_trials(plot, e)
                                                          : add_wood_trials(plot, e);
    const Range tried = {fmax(feeds.least, loads.least * limit), fmin(feeds.most, loads.most * limit)};
    add_law(law, e, tried, 1);
    add_law(beyond, e, (Range){feeds.least, tried.least}, 1);
    series_break(beyond);
    add_law(beyond, e, (Range){tried.most, feeds.most}, 1);

    plot_mark(plot, (Mark){MARK_POINT, {chip, e->chip.critical_depth}, .ink = INK_BLUE, .main = TRUE}, "%s",
              amount_of(Q_CHIP_CRITICAL_DEPTH, e).text);
    for (int rule = 5; rule <= 10; rule += 5)
        plot_mark(plot, (Mark){MARK_RULE_Y, {0, rule * diameter}, .ink = INK_DIM, .dash = DASH_DOTTED},
                  "%d\u00a0D", rule);
}
