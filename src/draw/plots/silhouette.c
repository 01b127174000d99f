/* A tool's proportions, its shank, and its main dimensions. */
#include "draw/plots/silhouette.h"

gboolean silhouette_is_twisted(const Silhouette *tool)
{
    return (tool->type->load == LOAD_FLUTES && tool->type->head != HEAD_SPOON) ||
           tool->type->head == HEAD_END_MILL;
}

gboolean silhouette_has_flat(const Silhouette *tool)
{
    return tool->type->head == HEAD_DOWEL || tool->type->head == HEAD_THROUGH ||
           tool->type->head == HEAD_HINGE;
}

Silhouette silhouette_of(const Evaluation *evaluation, double longest)
{
    const Operation *in = &evaluation->in;
    const gboolean ring = cuts_ring_about_axis(evaluation->type);
    const double diameter = ring ? in->hole.diameter : in->drill.diameter;
    Silhouette tool = {evaluation->type,     in->drill.lips,  diameter,     in->drill.diameter,
                       in->drill.tip_length, in->drill.pitch, in->drill.web};

    tool.shank = ring                                   ? 0.14 * diameter
                 : silhouette_has_flat(&tool)           ? clamp(10, 0.25 * diameter, 2.5 * diameter)
                 : evaluation->type->load == LOAD_SHANK ? shank_diameter(diameter)
                 : has_lead_screw(tool.type)            ? 0.62 * diameter
                 : tool.type->head == HEAD_SPOON        ? 0.7 * diameter
                                                        : diameter;
    const double least = silhouette_head_length(&tool);
    const double most = ring ? least
                        : evaluation->type->load == LOAD_SHANK
                            ? fmax(least + 0.6 * diameter, 0.8 * longest * tool.shank)
                            : least + (longest - 1) * diameter;
    tool.working = clamp(in->drill.flute_length, least, most);
    if (!ring && in->drill.flute_length > most)
        tool.cut_at = lerp(least, most, 0.8);
    tool.length = tool.working + (ring ? 3.5 : fmin(2.4, 0.33 * longest)) * tool.shank;
    return tool;
}

Point silhouette_point(const Silhouette *tool, double along, double across)
{
    return tool->upright ? (Point){tool->origin.x - across, tool->origin.y + along}
                         : (Point){tool->origin.x + along, tool->origin.y + across};
}

Style silhouette_style(const Silhouette *tool, Ink fill, gboolean round)
{
    const Shading shading = !round ? SHADING_FLAT : tool->upright ? SHADING_ABOUT_Y : SHADING_ABOUT_X;
    return (Style){SERIES_AREA, .weight = 1.1, .fill = fill, .loose = tool->loose, .shading = shading};
}

/* A turned part, from the radii along it. */
static void add_turned(Plot *plot, const Silhouette *tool, const Point *profile, size_t count)
{
    Series *part = plot_add(plot, NULL, silhouette_style(tool, INK_METAL, TRUE));
    for (size_t i = 0; i < count; i++)
        series_add_point(part, silhouette_point(tool, profile[i].x, profile[i].y));
    for (size_t i = count; i-- > 0;)
        series_add_point(part, silhouette_point(tool, profile[i].x, -profile[i].y));
}

/* What the shank's steps and chamfers are shares of. A short shank has short ones. */
static double shank_step(const Silhouette *tool)
{
    return fmin(tool->shank, tool->length - tool->working);
}

static void add_flatted_shank(Plot *plot, const Silhouette *tool)
{
    const double radius = tool->shank / 2, body = silhouette_is_twisted(tool) ? tool->diameter / 2 : radius;
    const double start = tool->working + 0.3 * shank_step(tool), end = tool->length - 0.3 * shank_step(tool);
    add_turned(plot, tool, POINTS({end, 0.45 * radius}, {tool->length, 0.45 * radius}));
    add_turned(plot, tool, POINTS({tool->working, body}, {start, radius}, {end, radius}));
    series_add_box(plot_add(plot, NULL, silhouette_style(tool, INK_METAL_LIGHT, FALSE)),
                   silhouette_point(tool, lerp(start, end, 0.2), -0.5 * radius),
                   silhouette_point(tool, end, 0.5 * radius));
}

static void add_shank(Plot *plot, const Silhouette *tool)
{
    const double radius = tool->shank / 2, neck = tool->working + 0.35 * shank_step(tool);
    const double chamfer = tool->length - 0.12 * shank_step(tool);
    if (!silhouette_is_twisted(tool) && tool->type->head != HEAD_SPOON)
        add_turned(plot, tool,
                   POINTS({0.85 * silhouette_head_length(tool), radius}, {tool->working, radius}));
    if (silhouette_has_flat(tool)) {
        add_flatted_shank(plot, tool);
        return;
    }
    add_turned(plot, tool, POINTS({tool->working, 0.86 * radius}, {neck, 0.86 * radius}));
    add_turned(plot, tool, POINTS({neck, radius}, {chamfer, radius}, {tool->length, 0.78 * radius}));
}

/* The wavy gap by which a drawing leaves a length out. */
static void add_break(Plot *plot, const Silhouette *tool)
{
    enum {
        PIECES = 16
    };
    const double reach = 0.56 * (tool->type->load == LOAD_SHANK ? tool->shank : tool->diameter);
    Series *gap = plot_add(plot, NULL, style_of_wash(INK_PAPER, 1));
    Series *edges = plot_add(plot, NULL, STYLE_THIN);
    for (int side = -1; side <= 1; side += 2) {
        for (int i = 0; i <= PIECES; i++) {
            const double across = side * (2.0 * i / PIECES - 1);
            const Point point = silhouette_point(
                tool, tool->cut_at + reach * (0.15 * side + 0.12 * sin(PI * across)), reach * across);
            series_add_point(gap, point);
            series_add_point(edges, point);
        }
        series_break(edges);
    }
}

void silhouette_draw(Plot *plot, const Silhouette *tool)
{
    add_shank(plot, tool);
    if (silhouette_is_twisted(tool))
        silhouette_draw_flutes(plot, tool);
    silhouette_draw_head(plot, tool);
    if (tool->cut_at > 0)
        add_break(plot, tool);
}

/* As on a drawing, a size is a bare number of millimetres. */

static void dimension_cone(Plot *plot, const Silhouette *tool, double point_angle)
{
    const double reach = 0.62 * tool->diameter, half = atan_deg(tool->diameter / 2 / tool->tip);
    /* A typed tip length can be other than the cone's, and then the angle drawn is not the point's. */
    if (!(fabs(2 * half - point_angle) < 0.5))
        return;
    plot_add_shape(plot, STYLE_THIN,
                   POINTS(point_towards(tool->origin, 1.15 * reach, 180 - half), tool->origin,
                          point_towards(tool->origin, 1.15 * reach, 180 + half)));
    plot_mark(plot,
              (Mark){MARK_ANGLE, tool->origin, {180 - half, 180 + half}, reach, .shows = Q_DRILL_POINT_ANGLE},
              "2φ %s°", size_show(point_angle).text);
}

/* A twisted tool needs a row above it for its helix angle. */
double silhouette_length_row(const Silhouette *tool)
{
    return silhouette_is_twisted(tool) ? 1.9 : 0.8;
}

void silhouette_dimension(Plot *plot, const Silhouette *tool, const Evaluation *evaluation)
{
    const double radius = tool->diameter / 2, spill = tool->length / 50;
    const gboolean ring = cuts_ring_about_axis(tool->type), coned = has_cone(evaluation->type);
    const double measured = coned ? tool->working - tool->diameter : tool->tip;
    const double rim = tool->type->head == HEAD_FLY_CUTTER ? 0.12 * tool->diameter : measured;

    plot_add_shape(
        plot, STYLE_CENTRE_LINE,
        POINTS(silhouette_point(tool, -spill, 0), silhouette_point(tool, tool->length + spill, 0)));
    plot_mark(plot,
              (Mark){MARK_DIMENSION, silhouette_point(tool, rim, -radius),
                     silhouette_point(tool, rim, radius), coned ? rim - tool->length : rim + spill,
                     .ems = 0.8, .shows = ring ? Q_HOLE_DIAMETER : Q_DRILL_DIAMETER},
              "Ø%s", size_show(tool->diameter).text);
    if (ring) {
        plot_mark(plot,
                  (Mark){MARK_CALLOUT, silhouette_point(tool, rim + 0.03 * radius, radius - tool->blade / 2),
                         silhouette_point(tool, rim, 1.1 * radius), .ems = 0.8, .shows = Q_DRILL_DIAMETER},
                  _("groove %s"), amount_of(Q_DRILL_DIAMETER, evaluation).text);
        return;
    }

    plot_mark(plot,
              (Mark){MARK_DIMENSION, tool->origin, silhouette_point(tool, tool->working, 0), -radius,
                     .ems = silhouette_length_row(tool), .shows = Q_DRILL_FLUTE_LENGTH},
              "l<sub>f</sub> %s", size_show(evaluation->in.drill.flute_length).text);
    if (coned)
        dimension_cone(plot, tool, evaluation->in.drill.point_angle);
    if (tool->tip > 0)
        plot_mark(plot,
                  (Mark){MARK_DIMENSION, tool->origin, silhouette_point(tool, tool->tip, 0), radius,
                         .ems = SILHOUETTE_TIP_ROW, .shows = Q_DRILL_TIP_LENGTH},
                  "l<sub>t</sub> %s", number_show(tool->tip, number_digits_to_keep(tool->tip, 3)).text);
}
