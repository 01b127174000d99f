#include "draw/plots/builders.h"

#include "model/handbook.h"
#include "study/operation/edit.h"

enum {
    STEPS = 80
};

static void add_curve(Series *series, const Evaluation *e, Range feeds)
{
    for (int i = 0; i <= STEPS; i++) {
        const double chip = range_step(feeds, i, STEPS, TRUE);
        series_add(series, chip, cut_work(&e->cutting, chip * e->in.drill.lips));
    }
}

/* The axis grows to show it at the operating point, where a class compares the two. */
static void add_other_method(Plot *plot, const Evaluation *e, Range feeds)
{
    Operation other = *e->typed;
    other.drill.type = e->in.drill.type;
    other.regime.force_law = by_workshop_method(e) ? METHOD_HANDBOOK : METHOD_WORKSHOP;
    Evaluation that;
    evaluate(&other, SCOPE_QUICK, &that);
    const double work = cut_work(&that.cutting, e->in.regime.feed);
    if (work == e->force.work)
        return;
    axis_cover(&plot->y, 1.15 * work);
    add_curve(plot_add(plot, field_choice_label(quantity_field(Q_REGIME_FORCE_LAW), other.regime.force_law),
                       (Style){.ink = INK_PURPLE, .dash = DASH_LONG, .weight = 2, .loose = TRUE}),
              &that, feeds);
}

/* The three species that the table has rows for. */
static void add_other_species(Plot *plot, const Evaluation *e, Range feeds)
{
    static const MaterialId species[] = {MATERIAL_PINE, MATERIAL_BIRCH, MATERIAL_OAK};
    for (size_t i = 0; i < G_N_ELEMENTS(species); i++) {
        Operation other = *e->typed;
        other.material = operation_default()->material;
        other.material.id = species[i];
        other.drill.type = e->in.drill.type;
        Evaluation that;
        evaluate(&other, SCOPE_QUICK, &that);
        if (species[i] == e->in.material.id &&
            evaluation_loads_at_feed(&that, 1).torque == evaluation_loads_at_feed(e, 1).torque)
            continue;
        const Style faint = {
            .ink = INK_DIM, .dash = (Dash)(DASH_DASHED + i), .weight = 1.1, .opacity = 0.75, .loose = TRUE};
        add_curve(plot_add(plot, field_choice_label(quantity_field(Q_MATERIAL_ID), (int)species[i]), faint),
                  &that, feeds);
    }
}

static void add_goodchild(Plot *plot, const Evaluation *e, Range feeds)
{
    Series *shape = plot_add(plot, _("Goodchild’s shape"),
                             (Style){.ink = INK_ORANGE, .dash = DASH_LONG, .weight = 1.7, .loose = TRUE});
    for (int i = 0; i <= STEPS; i++) {
        const double chip = range_step(feeds, i, STEPS, TRUE);
        series_add(shape, chip, e->force.work * pow(chip / e->in.cut.feed_per_tooth, GOODCHILD_EXPONENT));
    }
}

/* The axes follow the recommended band, not the point, so that they hold still while the point is dragged. */
void build_specific_work(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_FORCE_WORK, e))
        return;

    const double lips = e->in.drill.lips, chip = e->in.cut.feed_per_tooth;
    const Range band = isnan(e->regime.feed_band_low)
                           ? (Range){e->limits.chip_least, e->regime.feed_limit / lips}
                           : (Range){e->regime.feed_band_low / lips, e->regime.feed_band_high / lips};
    axis_measure(&plot->x, Q_CUT_FEED_PER_TOOTH);
    axis_measure(&plot->y, Q_FORCE_WORK);
    plot->drag = DRAG_X;
    plot->x.range.least = plot->y.range.least = 0;
    axis_cover(&plot->x, 1.25 * band.most);
    axis_cover(&plot->x, chip);
    plot->x.range = plot_range(plot, &plot->x);

    const Range feeds = {fmin(chip, plot->x.range.most / 100), plot->x.range.most};
    const double thin = lips * plot->x.range.most / 16;
    axis_cover(&plot->y, cut_work(&e->cutting, thin));

    g_autofree char *name = material_markup(e);
    add_curve(plot_add(plot, name, (Style){.ink = INK_BLUE, .weight = 2.6, .main = TRUE, .loose = TRUE}), e,
              feeds);
    if (is_wood(e)) {
        add_other_method(plot, e, feeds);
        add_other_species(plot, e, feeds);
    }
    if (is_wood(e) && e->in.view.goodchild)
        add_goodchild(plot, e, feeds);

    plot_mark(plot, (Mark){MARK_POINT, {chip, e->force.work}, .ink = INK_BLUE, .main = TRUE}, "%s",
              quantity_amount(Q_FORCE_WORK, e->force.work).text);
    plot_mark(plot, (Mark){MARK_SPAN_X, {band.least, 0}, {band.most, 0}, .ink = INK_GREEN}, "%s",
              _("recommended"));
}
