/* The surface that a cutter with two unequal teeth leaves, and the regimes that hold a finish. */
#include "draw/plots/builders.h"

#include "model/milling.h"

enum {
    STEPS = 24,
    TURNS = 3
};

/* The height of a tooth's arc over the surface's lowest points, this far from under the cutter's axis. */
static double arc_height(const Evaluation *e, gboolean short_tooth, double offset)
{
    const double radius = e->in.mill.diameter / 2, own = radius - (short_tooth ? e->in.mill.radius_error : 0);
    return fabs(offset) <= own ? radius - sqrt(square(own) - square(offset)) : (double)NAN;
}

static void add_arc(Series *series, const Evaluation *e, int tooth, double reach)
{
    for (int i = 0; i <= STEPS; i++) {
        const double offset = lerp(-reach, reach, (double)i / STEPS);
        series_add(series, tooth * e->in.mill.feed_per_tooth + offset, arc_height(e, tooth % 2 != 0, offset));
    }
}

void build_cusps(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_MILL_CUSP, e))
        return;

    const double feed = e->in.mill.feed_per_tooth, cusp = e->mill.cusp, limit = e->in.mill.cusp_limit;
    const double reach = fmin(cusp_half_width(e->in.mill.diameter, cusp), feed),
                 top = 1.25 * fmax(cusp, limit);
    const gboolean both_cut = exceeds(feed, reach);
    axis_name(&plot->x, _("Along the feed"), "x", UNIT_MM);
    axis_name(&plot->y, _("Height"), "y", UNIT_MM);
    plot->x.range = (Range){0, 2 * TURNS * feed};
    plot->y.range = (Range){-0.15 * top, top};
    if (!both_cut)
        plot_set_note(plot, "%s", _("The short tooth leaves no mark."));

    Series *wood = plot_add(plot, _("Surface"),
                            (Style){SERIES_AREA, INK_CHIP, .weight = 2.2, .fill = INK_WOOD, .main = TRUE,
                                    .unlisted = TRUE, .loose = TRUE});
    const gboolean equal = e->in.mill.radius_error == 0;
    Series *arcs[] = {
        plot_add(plot, equal ? _("First tooth") : _("Long tooth"),
                 (Style){.ink = INK_BLUE, .weight = 1, .loose = TRUE}),
        plot_add(plot, equal ? _("Second tooth") : _("Short tooth"),
                 (Style){.ink = INK_PURPLE, .dash = DASH_DASHED, .weight = 1.2, .loose = TRUE})};
    for (int tooth = 0; tooth <= 2 * TURNS; tooth++) {
        if (tooth % 2 == 0 || both_cut)
            add_arc(wood, e, tooth, tooth % 2 == 0 ? reach : feed - reach);
        add_arc(arcs[tooth % 2], e, tooth, fmin(sqrt(top * e->in.mill.diameter), 1.6 * feed));
        series_break(arcs[tooth % 2]);
    }
    series_add_points(wood, POINTS({2 * TURNS * feed + reach, -top}, {-reach, -top}));

    plot_mark(plot, (Mark){MARK_POINT, {2 * feed + reach, cusp}, {0, 1}, .ink = INK_BLUE, .main = TRUE}, "%s",
              figure_of(Q_MILL_CUSP, e).text);
    plot_mark(plot,
              (Mark){MARK_RULE_Y, {0, limit}, .ink = INK_RED, .dash = DASH_LONG, .shows = Q_MILL_CUSP_LIMIT},
              "%s", _("limit"));
    plot_mark(plot,
              (Mark){MARK_RULE_Y, {0, e->mill.cusp_old}, .ink = INK_DIM, .dash = DASH_DOTTED, .loose = TRUE},
              "%s", _("old rule"));
}

void build_cusp_limits(Plot *plot, const Evaluation *e)
{
    const double diameter = e->in.mill.diameter, limit = e->in.mill.cusp_limit,
                 alone = cusp_half_width(diameter, limit);
    const Point present = {e->in.mill.radius_error, e->in.mill.feed_per_tooth};
    if (isnan(alone) && plot_lacks(plot, Q_MILL_FEED_MAX, e))
        return;

    axis_measure(&plot->x, Q_MILL_RADIUS_ERROR);
    axis_measure(&plot->y, Q_MILL_FEED_PER_TOOTH);
    plot->drag = DRAG_XY;
    plot->x.range.least = plot->y.range.least = 0;
    axis_cover(&plot->x, fmax(1.4 * limit, present.x));
    axis_cover(&plot->y, 2.2 * alone);
    plot->x.range = plot_range(plot, &plot->x);
    if (isfinite(e->mill.jointing))
        plot_set_note(plot, _("Jointing can take off %s of the error."), amount_of(Q_MILL_JOINTING, e).text);

    g_autofree char *name = g_strdup_printf(_("Cusps within %s"), amount_of(Q_MILL_CUSP_LIMIT, e).text);
    Series *region = plot_add(plot, name, style_of_wash(INK_GREEN, 0.16));
    Series *border = plot_add(plot, _("Maximum feed"), STYLE_CURVE);
    region->style.main = TRUE;
    for (int i = 0; i <= 2 * STEPS; i++) {
        const double error = limit * (1 - square(1 - i / (2.0 * STEPS)));
        series_add(border, error, greatest_feed_for_cusp(diameter, limit, error));
    }
    /* Past an error as great as the limit, the long tooth alone makes the surface. */
    series_add(border, plot->x.range.most, alone);
    series_add_points(region, &g_array_index(border->points, Point, 0), border->points->len);
    series_add_points(region, POINTS({plot->x.range.most, 0}, {0, 0}));

    plot_mark(plot, (Mark){MARK_POINT, present, {0, -1}, .main = TRUE}, "%s", _("now"));
    plot_mark(plot, (Mark){MARK_POINT, {present.x, e->mill.feed_max}, .ink = INK_BLUE}, "%s",
              figure_of(Q_MILL_FEED_MAX, e).text);
    plot_mark(plot, (Mark){MARK_POINT, {e->mill.error_max, present.y}, {1, 0}, .ink = INK_PURPLE}, "%s",
              figure_of(Q_MILL_ERROR_MAX, e).text);
}
