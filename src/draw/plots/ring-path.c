/* A large hole from above, and its groove in section. The hole's radius is 1. */
#include "draw/plots/builders.h"

enum {
    LAYERS_DRAWN = 30
};

static const Point centre = {0, 0};

static gboolean is_pocket(const Evaluation *e)
{
    return is_milled(e) && e->ring.circles > 1;
}

static void add_tabs(Plot *plot, const Evaluation *e, double inner)
{
    const double half = fmax(degrees(TAB_WIDTH / e->ring.radius) / 2, 2.5);
    const double spill = fmax(0, 0.1 - (1 - inner)) / 2; /* so that they show in a narrow groove */
    Series *tabs = plot_add(plot, _("Tabs"), (Style){SERIES_AREA, INK_RED, .fill = INK_RED});
    for (int i = 0; i < N_TABS; i++) {
        const double angle = 360.0 * (i + 0.5) / N_TABS;
        series_add_arc(tabs, centre, 1 + spill, angle - fmin(half, 20), angle + fmin(half, 20));
        series_add_arc(tabs, centre, inner - spill, angle + fmin(half, 20), angle - fmin(half, 20));
        series_break(tabs);
    }
}

static void add_plan(Plot *plot, const Evaluation *e)
{
    const double scale = 2 / e->in.hole.diameter, path = scale * e->hole.path_radius;
    const double cutter = scale * e->in.drill.diameter / 2, inner = path - cutter;
    Series *stock = plot_add(plot, NULL, (Style){SERIES_AREA, INK_CHIP, .fill = INK_WOOD});
    series_add_box(stock, (Point){-1.15, -1.15}, (Point){1.15, 1.15});
    series_add_arc(stock, centre, 1, 0, 360);
    series_break(stock);
    if (inner > 0 && !is_pocket(e))
        series_add_arc(stock, centre, inner, 0, 360);
    if (is_milled(e) && isfinite(e->ring.tab_top))
        add_tabs(plot, e, inner);
    Series *circles =
        plot_add(plot, _("Path"), (Style){.ink = INK_BLUE, .dash = DASH_DASHED, .weight = 1.3, .main = TRUE});
    for (int i = 0; i < (is_pocket(e) ? e->ring.circles : 1); i += 1 + e->ring.circles / LAYERS_DRAWN) {
        series_add_arc(circles, centre, scale * ring_circle_radius(&e->ring, i), 0, 360);
        series_break(circles);
    }
    if (is_milled(e))
        series_add_arc(plot_add(plot, NULL, STYLE_METAL), (Point){path, 0}, cutter, 0, 360);
    plot_add_shape(plot, STYLE_CENTRE_LINE, POINTS({-1.22, 0}, {1.22, 0}, {NAN, NAN}, {0, -1.22}, {0, 1.22}));

    plot_mark(plot, (Mark){MARK_DIMENSION, {-1, 0}, {1, 0}, -1.32, .shows = Q_HOLE_DIAMETER}, "Ø%s",
              size_show(e->in.hole.diameter).text);
    plot_mark(plot, (Mark){MARK_ARROW, centre, point_towards(centre, path, 160), .ink = INK_BLUE}, NULL);
    plot_mark(plot, (Mark){MARK_LABEL, point_towards(centre, 0.3 * path, 160), {0.3, 1}, .ink = INK_BLUE},
              "R%s", number_show(e->hole.path_radius, 4).text);
}

/* Enlarged, and not to one scale in its two directions. */
static void add_groove(Plot *plot, const Evaluation *e)
{
    const double left = 1.5, right = 2.6, wall = 0.35, top = 0.7;
    const double thickness = e->in.hole.through ? e->in.hole.depth : 1.25 * e->hole.travel,
                 scale = 1.4 / thickness;
    const double floor = top - 1.4, bottom = fmax(top - scale * e->hole.travel, floor);
    if (e->in.hole.through) {
        Series *stock = plot_add(plot, NULL, style_of_stock(e));
        series_add_box(stock, (Point){left, top}, (Point){left + wall, floor});
        series_add_box(stock, (Point){right - wall, top}, (Point){right, floor});
    } else {
        plot_add_shape(plot, style_of_stock(e),
                       POINTS({left, top}, {left + wall, top}, {left + wall, bottom}, {right - wall, bottom},
                              {right - wall, top}, {right, top}, {right, floor}, {left, floor}));
    }

    const PeckPlan *layers = &e->ring.layers;
    Series *lines =
        plot_add(plot, NULL, (Style){.ink = INK_BLUE, .dash = DASH_DASHED, .weight = 1.3, .main = TRUE});
    if (is_milled(e)) {
        for (int i = 0; i < layers->count && layers->count <= LAYERS_DRAWN; i++) {
            const double y = fmax(top - scale * peck_depth(layers, i), floor - 0.1);
            series_add_points(lines, POINTS({left + wall, y}, {right - wall, y}, {NAN, NAN}));
        }
        if (isfinite(e->ring.tab_top))
            series_add_box(plot_add(plot, NULL, (Style){SERIES_AREA, INK_RED, .fill = INK_RED}),
                           (Point){left + wall, top - scale * e->ring.tab_top}, (Point){right - wall, floor});
    } else if (e->type->head == HEAD_FLY_CUTTER && e->in.hole.through) {
        series_add_points(lines, POINTS({left + wall, (top + floor) / 2}, {right - wall, (top + floor) / 2}));
    }
    plot_mark(plot,
              (Mark){MARK_DIMENSION, {left + wall, top}, {right - wall, top}, 0.2, .shows = Q_DRILL_DIAMETER},
              "%s", size_show(is_pocket(e) ? e->in.hole.diameter : e->in.drill.diameter).text);
    plot_mark(plot,
              (Mark){MARK_DIMENSION,
                     {right, top - scale * e->in.hole.depth},
                     {right, top},
                     -0.18,
                     .shows = Q_HOLE_DEPTH},
              "%s", size_show(e->in.hole.depth).text);
    plot_mark(plot, (Mark){MARK_LABEL, {(left + right) / 2, floor - 0.1}, {0, -1}, .ink = INK_DIM}, "%s",
              is_pocket(e) ? _("the pocket") : _("the groove"));
}

void build_ring_path(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_HOLE_PATH_RADIUS, e) || plot_lacks(plot, Q_PECK_COUNT, e))
        return;

    plot->drawing = TRUE;
    if (is_milled(e))
        plot_set_note(plot,
                      ngettext("%d layer, %s of path. Sizes in mm.", "%d layers, %s of path. Sizes in mm.",
                               (gulong)e->peck.count),
                      e->peck.count, amount_of(Q_HOLE_PATH_LENGTH, e).text);
    else if (e->type->head == HEAD_FLY_CUTTER && e->in.hole.through)
        plot_set_note(plot, "%s", _("Cut about a pilot, half from each side. Sizes in mm."));
    else
        plot_set_note(plot, "%s", _("Cut in one pass, from one side. Sizes in mm."));
    add_plan(plot, e);
    add_groove(plot, e);
}
