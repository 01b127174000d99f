/* The force on a cutting edge, and what wear does to it and to a size: Glebov's paper on cutting theory. */
#include "draw/plots/builders.h"

enum {
    STEPS = 40
};

/* Finely along the parabola, and on to the end of the straight line. */
static double chip_at(const Edge *edge, int step, double most)
{
    return step <= STEPS ? edge->thin_chip * step / STEPS : most;
}

static void add_force_parts(Plot *plot, const Edge *edge, double most)
{
    Series *flank = plot_add(plot, _("Flank"), style_of_wash(INK_PURPLE, 0.4));
    Series *rake = plot_add(plot, _("Rake face"), style_of_wash(INK_SKY, 0.16));
    flank->style.main = rake->style.main = TRUE;
    for (int i = 0; i <= STEPS + 1; i++) {
        const double chip = chip_at(edge, i, most), force = edge_force(edge, EDGE_THIN_CHIP, chip);
        series_add(flank, chip, fmin(force, edge_flank_force(edge)));
        series_add(rake, chip, force);
    }
    for (guint i = flank->points->len; i-- > 0;)
        series_add_point(rake, g_array_index(flank->points, Point, i));
    series_add_points(flank, POINTS({most, 0}, {0, 0}));
}

void build_edge_force(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_EDGE_FORCE, e))
        return;

    const Edge edge = evaluation_edge(e);
    axis_measure(&plot->x, Q_EDGE_CHIP);
    axis_name(&plot->x, _("Chip thickness"), "a", UNIT_MM);
    axis_measure(&plot->y, Q_EDGE_FORCE);
    plot->drag = DRAG_X;
    plot->x.range.least = plot->y.range.least = 0;
    axis_cover(&plot->x, fmax(2.5 * edge.thin_chip, e->in.edge.chip));
    axis_cover(&plot->x, e->edge.chip_for_force);
    plot->x.range = plot_range(plot, &plot->x);

    const double most = plot->x.range.most;
    add_force_parts(plot, &edge, most);
    Series *parabola = plot_add(plot, _("Thin-chip law"), STYLE_CURVE);
    for (int i = 0; i <= STEPS + 1; i++)
        series_add(parabola, chip_at(&edge, i, most),
                   edge_force(&edge, EDGE_THIN_CHIP, chip_at(&edge, i, most)));
    series_add_points(
        plot_add(plot, _("Bershadsky"), (Style){.ink = INK_ORANGE, .dash = DASH_DASHED, .weight = 1.8}),
        POINTS({0, edge_force_bershadsky(&edge, 0)},
               {edge.thin_chip, edge_force_bershadsky(&edge, edge.thin_chip)}));

    plot_mark(plot,
              (Mark){MARK_POINT, {e->in.edge.chip, e->edge.force}, {-1, 1}, .ink = INK_BLUE, .main = TRUE},
              "%s", amount_of(Q_EDGE_FORCE, e).text);
    plot_mark(plot,
              (Mark){MARK_POINT,
                     {e->edge.chip_for_force, e->in.edge.given_force},
                     {1, -1},
                     .ink = INK_GREEN,
                     .shows = Q_EDGE_GIVEN_FORCE},
              "%s", figure_of(Q_EDGE_CHIP_FOR_FORCE, e).text);
    /* The law for thick chips, carried on to a chip of no thickness. */
    const Point fictitious = {0, edge_force(&edge, EDGE_STRAIGHT, 0)};
    plot_add_shape(plot, (Style){.ink = INK_BLUE, .dash = DASH_DOTTED, .weight = 1.2, .main = TRUE},
                   POINTS(fictitious, {edge.thin_chip, edge_force(&edge, EDGE_STRAIGHT, edge.thin_chip)}));
    plot_mark(plot, (Mark){MARK_LABEL, fictitious, .ink = INK_BLUE, .main = TRUE, .shows = Q_EDGE_P}, "%s",
              edge.blunting > 0 ? "α<sub>ρ</sub>p" : "p");
    plot_mark(plot, (Mark){MARK_RULE_X, {edge.thin_chip, 0}, .ink = INK_DIM, .dash = DASH_DOTTED},
              "a<sub>0</sub>");
}

/* The edge moves to the left, with its lowest point on y = 0. Its radius and the chip follow their values,
 * but not to one scale. */
void build_edge_diagram(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_EDGE_FORCE, e))
        return;

    const double worn = e->in.drill.edge_radius + e->in.drill.blunting,
                 radius = 0.04 + 0.3 * worn / (worn + 40);
    const double chip = 0.08 + 0.55 * e->in.edge.chip / (e->in.edge.chip + 0.15);
    const double flank = 15, face = 60;
    const Point centre = {0, radius};
    const Point on_face = point_towards(centre, radius, 90 + face),
                on_flank = point_towards(centre, radius, flank - 90);
    const Point root = point_towards(on_face, (chip - on_face.y) / sin_deg(face), face);
    const Point back = {root.x - chip / sin_deg(face), chip};

    plot->drawing = TRUE;
    plot_set_note(plot, "%s", _("Schematic, not to scale."));
    plot_add_shape(plot, style_of_stock(e),
                   POINTS({-1.5, chip}, {-1.5, -0.35}, {1.7, -0.35}, {1.7, 0}, {0, 0}, centre,
                          point_towards(on_face, 1.25, face),
                          point_towards(point_towards(on_face, 1.25, face), chip, face + 90), back));
    Series *tool =
        plot_add_shape(plot, (Style){SERIES_AREA, .weight = 1.6, .fill = INK_METAL, .main = TRUE},
                       POINTS(point_towards(on_flank, 1.6, flank), point_towards(on_face, 1.6, face)));
    series_add_arc(tool, centre, radius, 90 + face, 270 + flank);
    series_add_arc(plot_add(plot, NULL, (Style){.dash = DASH_DASHED, .weight = 0.8}), centre, radius, 0, 360);

    const Point pressed = point_towards(on_face, 0.55, face);
    plot_mark(plot, (Mark){MARK_DIMENSION, {-1.5, 0}, {-1.5, chip}, 0.15, .shows = Q_EDGE_CHIP}, "a");
    plot_add_shape(plot, (Style){.dash = DASH_DASHED, .weight = 0.8}, POINTS({-1.5, 0}, {0, 0}));
    plot_mark(plot, (Mark){MARK_CALLOUT, centre, {1.75, 0.3}, .shows = Q_DRILL_BLUNTING}, "ρ\u00a0=\u00a0%s",
              amount_in(worn, UNIT_UM).text);
    plot_mark(plot, (Mark){MARK_ARROW, {pressed.x - 0.8, pressed.y}, pressed, .ink = INK_BLUE}, NULL);
    plot_mark(plot, (Mark){MARK_CALLOUT, {pressed.x - 0.7, pressed.y}, {-0.7, 1.35}, .ink = INK_BLUE}, "%s",
              figure_of(Q_EDGE_RAKE_FORCE, e).text);
    plot_mark(plot, (Mark){MARK_ARROW, {-0.45, -0.07}, {0.2, -0.07}, .ink = INK_PURPLE}, NULL);
    plot_mark(plot, (Mark){MARK_CALLOUT, {-0.2, -0.07}, {-0.2, -0.45}, .ink = INK_PURPLE}, "%s",
              figure_of(Q_EDGE_FLANK_FORCE, e).text);
}

void build_blunting(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_EDGE_BLUNTING_FACTOR, e))
        return;

    Edge worn = evaluation_edge(e);
    axis_measure(&plot->x, Q_DRILL_BLUNTING);
    axis_measure(&plot->y, Q_EDGE_BLUNTING_FACTOR);
    plot->drag = DRAG_X;
    worn.blunting = e->in.drill.blunting > 60 ? 100 : 60;
    plot->x.range = (Range){0, worn.blunting};
    plot->y.range.least = 0;

    /* Both are straight lines. */
    series_add_points(plot_add(plot, _("Glebov"), STYLE_CURVE),
                      POINTS({0, 1}, {worn.blunting, edge_blunting_factor(&worn)}));
    series_add_points(
        plot_add(plot, _("Bershadsky"), (Style){.ink = INK_ORANGE, .dash = DASH_DASHED, .weight = 1.8}),
        POINTS({0, 1}, {worn.blunting, edge_blunting_factor_bershadsky(&worn)}));
    const int above =
        e->edge.blunting_factor > e->edge.blunting_factor_old || e->in.drill.blunting == 0 ? 1 : -1;
    if (e->in.drill.blunting > 0)
        plot_mark(plot,
                  (Mark){MARK_POINT,
                         {e->in.drill.blunting, e->edge.blunting_factor_old},
                         {above, -above},
                         .ink = INK_ORANGE},
                  "%s", amount_of(Q_EDGE_BLUNTING_FACTOR_OLD, e).text);
    plot_mark(plot,
              (Mark){MARK_POINT,
                     {e->in.drill.blunting, e->edge.blunting_factor},
                     {-above, above},
                     .ink = INK_BLUE,
                     .main = TRUE},
              "%s", amount_of(Q_EDGE_BLUNTING_FACTOR, e).text);
}

void build_wear(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_LIFE_EDGE_RADIUS_MAX, e))
        return;

    const double sharp = e->in.drill.edge_radius, present = sharp + e->in.drill.blunting;
    const double scatter = e->in.life.scatter, slope = 2 * (e->life.recession - e->in.life.residual);
    axis_name(&plot->x, _("Edge radius"), "ρ", UNIT_UM);
    axis_name(&plot->y, _("Spread of the size"), "", UNIT_UM);
    plot->x.range.least = plot->y.range.least = 0;
    axis_cover(&plot->x, fmax(1.6 * e->life.edge_radius_max, fmax(present, 40)));
    plot->x.range = plot_range(plot, &plot->x);

    const Point end = {plot->x.range.most, scatter + slope * (plot->x.range.most - sharp)};
    series_add_box(plot_add(plot, _("Machine scatter"), style_of_wash(INK_DIM, 0.15)), (Point){sharp, 0},
                   (Point){end.x, scatter});
    series_add_points(plot_add(plot, _("With wear"), STYLE_CURVE), POINTS({sharp, scatter}, end));

    plot_mark(plot, (Mark){MARK_POINT, {e->life.edge_radius_max, e->life.tolerance}, {-1, 1}, .ink = INK_RED},
              "%s", figure_of(Q_LIFE_EDGE_RADIUS_MAX, e).text);
    plot_mark(plot,
              (Mark){MARK_POINT,
                     {present, scatter + slope * (present - sharp)},
                     {1, -1},
                     .ink = INK_BLUE,
                     .main = TRUE,
                     .shows = Q_DRILL_BLUNTING},
              "%s", _("now"));
    plot_mark(
        plot,
        (Mark){
            MARK_RULE_Y, {0, e->life.tolerance}, .ink = INK_RED, .dash = DASH_DASHED, .shows = Q_LIFE_GRADE},
        "IT%d: %s", e->in.life.grade, amount_of(Q_LIFE_TOLERANCE, e).text);
}
