/* The angles along the lip, and the cutting wedge at one point of it. */
#include "draw/plots/builders.h"

enum {
    STEPS = 48
};

static double chosen_diameter(const Evaluation *e)
{
    return e->in.drill.diameter * lerp(e->in.drill.web, 1, e->in.view.radius / 100);
}

void build_angles(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_ANGLE_RAKE, e))
        return;

    const Lip lip = evaluation_lip(e);
    const Range diameters = {e->in.drill.web * e->in.drill.diameter, e->in.drill.diameter};
    axis_name(&plot->x, _("Diameter on the lip"), "D_x", UNIT_MM);
    axis_name(&plot->y, _("Angle"), "", UNIT_DEGREE);
    plot->x.range = (Range){0, diameters.most};
    axis_cover(&plot->y, 0);
    plot_set_note(plot, "%s", _("Solid: working, at this feed. Dashed: as ground."));

    /* With a flat point the rake is the helix, so the helix is a broad line that shows beneath it. */
    Series *helix = plot_add(plot, _("Helix ω"), (Style){.ink = INK_GREEN, .weight = 5, .opacity = 0.35});
    Series *rake = plot_add(plot, _("Rake as ground"),
                            (Style){.ink = INK_ORANGE, .dash = DASH_DASHED, .weight = 1.4, .unlisted = TRUE});
    Series *clearance =
        plot_add(plot, _("Clearance as ground"),
                 (Style){.ink = INK_BLUE, .dash = DASH_LONG, .weight = 1.4, .unlisted = TRUE});
    Series *working_rake =
        plot_add(plot, _("Rake γ"), (Style){.ink = INK_ORANGE, .weight = 1.6, .main = TRUE});
    Series *working_clearance = plot_add(plot, _("Clearance α"), STYLE_CURVE);
    for (int i = 0; i <= STEPS; i++) {
        const double diameter = range_step(diameters, i, STEPS, TRUE);
        const LipAngles angles = lip_angles(&lip, diameter);
        series_add(helix, diameter, angles.helix);
        series_add(rake, diameter, angles.rake);
        series_add(clearance, diameter, angles.clearance);
        series_add(working_rake, diameter, angles.working_rake);
        series_add(working_clearance, diameter, angles.working_clearance);
    }

    const double lost = lip.feed / (PI * tan_deg(lip.clearance));
    plot_mark(plot,
              (Mark){MARK_POINT,
                     {diameters.least, e->angle.clearance_inner},
                     {1, -1},
                     .ink = e->angle.clearance_inner > 0 ? INK_BLUE : INK_RED,
                     .main = TRUE,
                     .shows = Q_DRILL_CLEARANCE},
              "%s", figure_of(Q_ANGLE_CLEARANCE_INNER, e).text);
    if (lost > diameters.least) {
        plot_mark(plot, (Mark){MARK_SPAN_X, {diameters.least, 0}, {lost, 0}, .ink = INK_RED, .loose = TRUE},
                  "%s", _("no clearance"));
        plot_mark(plot, (Mark){MARK_RULE_Y, {0, 0}, .ink = INK_DIM}, NULL);
    }
    plot_mark(plot, (Mark){MARK_SPAN_X, {0, 0}, {diameters.least, 0}, .ink = INK_DIM, .shows = Q_DRILL_WEB},
              "%s", C_("drill part", "web"));
    plot_mark(plot,
              (Mark){MARK_RULE_X,
                     {chosen_diameter(e), 0},
                     .ink = INK_DIM,
                     .dash = DASH_DOTTED,
                     .shows = Q_VIEW_RADIUS},
              NULL);
}

/* The edge is at the origin and moves to the left, down the slope that the feed gives it. */
static void add_cut(Plot *plot, const Evaluation *e, const LipAngles *angles)
{
    const double chip = 0.13, slope = fmin(angles->speed, 50), face = angles->cutting;
    const Point edge = {0, 0}, behind = point_towards(edge, 1.45, slope),
                ahead = point_towards(edge, -0.75, slope);
    const double floor = ahead.y - 0.2;
    /* The chip's back meets the uncut surface here, and curls away from the rake face. */
    const Point root = point_towards(edge, chip / cos_deg((face - slope) / 2), 90 + (face + slope) / 2);
    const Point curl = point_towards(point_towards(edge, 0.16, face), 0.3, face + 90);

    Series *stock =
        plot_add_shape(plot, style_of_stock(e),
                       POINTS(point_towards(ahead, chip, slope + 90),
                              {ahead.x - chip * sin_deg(slope), floor}, {behind.x, floor}, behind, edge));
    series_add_arc(stock, curl, 0.3, face - 90, face + 50);
    series_add_arc(stock, curl, 0.3 - chip, face + 50, face - 90);
    series_add_point(stock, root);
}

static void add_angle(Plot *plot, Range between, double radius, Ink ink, QuantityId input, const char *symbol)
{
    plot_mark(plot, (Mark){MARK_ANGLE, {0, 0}, {between.least, between.most}, radius, ink, .shows = input},
              "%s\u00a0%s°", symbol, number_show(between.most - between.least, 3).text);
}

void build_wedge(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_ANGLE_RAKE, e))
        return;

    const Lip lip = evaluation_lip(e);
    const LipAngles angles = lip_angles(&lip, chosen_diameter(e));
    const Point edge = {0, 0};
    if (angles.wedge <= 0 || angles.speed >= angles.cutting) {
        plot_set_notice(
            plot, "%s",
            _("At this feed the lip moves along its own rake face, and cuts no chip. Lower the feed."));
        return;
    }

    plot->drawing = TRUE;
    plot_set_note(plot,
                  angles.working_clearance > 0 ? _("At Ø%s the working clearance α − η is %s°.")
                                               : _("At Ø%s the flank rubs: α − η is %s°."),
                  number_show(chosen_diameter(e), 3).text, number_show(angles.working_clearance, 3).text);
    add_cut(plot, e, &angles);

    Style metal = STYLE_METAL;
    metal.weight = 1.6;
    metal.main = TRUE;
    series_add_arc(plot_add_shape(plot, metal, POINTS(edge)), edge, 1.05, angles.clearance, angles.cutting);
    if (angles.working_clearance < 0)
        series_add_arc(plot_add_shape(plot, style_of_wash(INK_RED, 0.55), POINTS(edge)), edge, 1.05,
                       angles.clearance, angles.speed);

    plot_add_shape(plot, STYLE_THIN, POINTS(edge, {0, 1.05}));
    series_add_points(
        plot_add(plot, _("Cutting plane without feed"), (Style){.dash = DASH_DASHED, .weight = 1.1}),
        POINTS({-0.75, 0}, {1.7, 0}));
    series_add_points(
        plot_add(plot, _("Cutting plane with feed"), (Style){.ink = INK_RED, .weight = 1.4}),
        POINTS(point_towards(edge, -0.75, angles.speed), point_towards(edge, 1.7, angles.speed)));

    plot_mark(plot, (Mark){MARK_ANGLE, edge, {0, angles.speed}, 1.62, INK_RED, .shows = Q_REGIME_FEED}, NULL);
    plot_mark(plot,
              (Mark){MARK_LABEL,
                     point_towards(edge, 1.62, angles.speed),
                     {0, 1},
                     .ink = INK_RED,
                     .shows = Q_REGIME_FEED},
              "η\u00a0%s°", number_show(angles.speed, 3).text);
    add_angle(plot, (Range){0, angles.clearance}, 0.95, INK_BLUE, Q_DRILL_CLEARANCE, "α");
    add_angle(plot, (Range){angles.cutting, 90}, 0.95, INK_ORANGE, Q_ANGLE_HELIX, "γ");
    add_angle(plot, (Range){angles.clearance, angles.cutting}, 1.12, INK_TEXT, 0, "β");
    plot_mark(plot, (Mark){MARK_ANGLE, edge, {0, angles.cutting}, 0.4, INK_PURPLE}, NULL);
    plot_mark(
        plot,
        (Mark){MARK_TEXT, point_towards(edge, 0.7, angles.clearance + angles.wedge / 2), .ink = INK_PURPLE},
        "δ\u00a0%s°", number_show(angles.cutting, 3).text);
    plot_add_shape(
        plot, STYLE_THIN,
        POINTS(point_towards(edge, 1.17, angles.clearance), edge, point_towards(edge, 1.17, angles.cutting)));
}
