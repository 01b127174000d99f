/* The drill cut across, seen from the point. */
#include "draw/plots/builders.h"

#include "draw/plots/silhouette.h"

static const Point centre = {0, 0};

/* To scale, and turned as the helix has turned it. */
static void place(Outline *outline, double diameter, double turn)
{
    for (size_t i = 0; i < outline->count; i++) {
        const Point point = outline->points[i];
        outline->points[i] = point_towards(centre, diameter * hypot(point.x, point.y),
                                           degrees(atan2(point.y, point.x)) + turn);
    }
    outline->web_angle += turn;
}

static void add_zones(Plot *plot, double radius)
{
    Series *outer = plot_add(plot, _("Chips are thrown out"), style_of_wash(INK_GREEN, 0.16));
    series_add_arc(outer, centre, radius, 0, 360);
    series_break(outer);
    series_add_arc(outer, centre, THROWN_ZONE * radius, 0, 360);
    series_add_arc(plot_add(plot, _("Briquettes start"), style_of_wash(INK_ORANGE, 0.5)), centre,
                   THROWN_ZONE * radius, 0, 360);
    series_add_arc(plot_add(plot, NULL, STYLE_THIN), centre, radius, 0, 360);
}

/* Where a ray from a point inside it meets a circle about the centre. */
static Point on_circle(Point from, double angle, double radius)
{
    const double ahead = from.x * cos_deg(angle) + from.y * sin_deg(angle);
    return point_towards(from, sqrt(square(ahead) + square(radius) - square(from.x) - square(from.y)) - ahead,
                         angle);
}

static void add_principal_axes(Plot *plot, const PolygonProperties *section, double radius)
{
    const double moments[] = {section->inertia_min, section->inertia_max};
    const QuantityId ids[] = {Q_SECTION_INERTIA_MIN, Q_SECTION_INERTIA_MAX};
    /* With three or four lips every axis is a principal one. */
    if (section->inertia_max < 1.001 * section->inertia_min) {
        plot_mark(plot,
                  (Mark){MARK_LABEL, point_towards(centre, 1.05 * radius, 145), {-1, 1}, .ink = INK_PURPLE},
                  "%s", figure_stacked(Q_SECTION_INERTIA, section->inertia_min).text);
        return;
    }
    for (int i = 0; i < 2; i++) {
        const double angle = section->axis_angle + 90 * i, left = cos_deg(angle) < 0 ? angle : angle + 180;
        const Point end = on_circle(section->centroid, left, 1.1 * radius);
        plot_add_shape(plot, (Style){.ink = INK_PURPLE, .dash = DASH_LONG, .weight = 1},
                       POINTS(end, on_circle(section->centroid, left + 180, 1.1 * radius)));
        plot_mark(
            plot,
            (Mark){
                MARK_CALLOUT, end, {-1.2 * radius, copysign(0.7 * radius, sin_deg(left))}, .ink = INK_PURPLE},
            "%s", figure_stacked(ids[i], moments[i]).text);
    }
}

/* Of the features that repeat with each lip, the one nearest this direction. */
static double nearest_repeat(double angle, int lips, double wanted)
{
    const double sector = 360.0 / lips;
    return angle + sector * round((wanted - angle) / sector);
}

static void add_web_and_margin(Plot *plot, const Outline *outline, int lips, double radius, double turn)
{
    double web = radius;
    for (size_t i = 0; i < outline->count; i++)
        web = fmin(web, hypot(outline->points[i].x, outline->points[i].y));

    series_add_arc(plot_add(plot, NULL, (Style){.dash = DASH_DASHED, .weight = 0.8}), centre, web, 0, 360);
    plot_mark(plot,
              (Mark){MARK_DIMENSION, point_towards(centre, web, outline->web_angle),
                     point_towards(centre, -web, outline->web_angle), .shows = Q_DRILL_WEB},
              NULL);
    plot_mark(plot,
              (Mark){MARK_CALLOUT,
                     point_towards(centre, web, -30),
                     {1.2 * radius, -0.72 * radius},
                     .shows = Q_DRILL_WEB},
              "%s\nØ%s", C_("drill part", "web"), number_show(2 * web, 3).text);
    plot_mark(
        plot,
        (Mark){MARK_CALLOUT,
               point_towards(centre, radius, nearest_repeat(turn - outline->margin_angle / 2, lips, 30)),
               {1.25 * radius, 0.45 * radius}},
        "%s\n%s", _("margin"), amount_in(2 * radius * sin_deg(outline->margin_angle / 2), UNIT_MM).text);
}

static void add_rotation(Plot *plot, double radius)
{
    series_add_arc(plot_add(plot, NULL, (Style){.ink = INK_DIM, .weight = 2}), centre, 1.13 * radius, 50, 68);
    plot_mark(plot,
              (Mark){MARK_ARROW, point_towards(centre, 1.13 * radius, 66),
                     point_towards(centre, 1.13 * radius, 76), .ink = INK_DIM},
              NULL);
}

static void outline_shank(Outline *outline, double share)
{
    *outline = (Outline){.count = 180};
    for (size_t i = 0; i < outline->count; i++)
        outline->points[i] = point_towards(centre, share / 2, 360.0 * (double)i / (double)outline->count);
}

void build_section(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_SECTION_AREA, e))
        return;

    const Silhouette tool = silhouette_of(e, 1);
    const double diameter = tool.diameter, radius = diameter / 2;
    const double along = e->in.view.cut / 100 * e->in.drill.flute_length;
    const double turn = silhouette_is_twisted(&tool) ? -silhouette_flute(&tool, 0, tool.tip + along).most : 0;
    const gboolean on_shank = e->type->load == LOAD_SHANK;

    Outline outline;
    if (on_shank && tool.tip + along > silhouette_head_length(&tool))
        outline_shank(&outline, tool.shank / diameter);
    else
        section_outline((SectionShape){e->type->profile, tool.lips,
                                       tool.web + (on_shank ? 0 : WEB_TAPER * along / diameter)},
                        2 * SECTION_DETAIL, &outline);
    place(&outline, diameter, turn);
    const PolygonProperties section = polygon_properties(outline.points, outline.count);

    plot->drawing = TRUE;
    plot->x.range = (Range){-1.15 * radius, 1.15 * radius};
    plot->y.range = (Range){-1.28 * radius, 1.2 * radius};
    plot_set_note(plot, _("%s from the point: metal %s, flutes %s."), amount_in(along, UNIT_MM).text,
                  amount_in(section.area, UNIT_MM2).text,
                  amount_in(PI * square(radius) - section.area, UNIT_MM2).text);

    add_zones(plot, radius);
    Style metal = STYLE_CUT_METAL;
    metal.main = metal.unlisted = TRUE;
    series_add_points(plot_add(plot, _("Section"), metal), outline.points, outline.count);
    plot_add_shape(
        plot, STYLE_CENTRE_LINE,
        POINTS({-1.15 * radius, 0}, {1.15 * radius, 0}, {NAN, NAN}, {0, -1.15 * radius}, {0, 1.15 * radius}));
    add_rotation(plot, radius);

    plot_mark(plot,
              (Mark){MARK_DIMENSION, {-radius, 0}, {radius, 0}, -1.24 * radius, .shows = Q_DRILL_DIAMETER},
              "Ø%s", size_show(diameter).text);
    if (outline.fluted)
        add_web_and_margin(plot, &outline, tool.lips, radius, turn);
    add_principal_axes(plot, &section, radius);
}
