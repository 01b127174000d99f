/* The helical body. Each land is a strip on the cylinder, of which the half towards the viewer is seen. An
 * angle runs from the top, through the side towards the viewer, and grows along a right-hand helix. */
#include "draw/plots/silhouette.h"

enum {
    TURN_STATIONS = 60,
    RUN_OUT_STATIONS = 10,
    STATIONS_MOST = 720
};

#define MILL_TWIST 1.4 /* diameters; behind them a drill-mill's edges are straight */

typedef struct {
    const Silhouette *tool;
    double land, margin; /* degrees */
    double core;         /* its radius; −∞ for a tool without one */
    int count;
    double stations[STATIONS_MOST]; /* along the axis */
} Body;

/* A strip's two edges at a station, across the axis; the least is the greater where it is not seen. */
typedef Range (*Strip)(const Body *body, int lip, int turn, double along);

static double run_out_start(const Silhouette *tool)
{
    return fmax(tool->working - 0.9 * tool->diameter, lerp(tool->tip, tool->working, 0.5));
}

/* From 0 where the flutes begin to run out, to 1 at their end. */
static double run_out(const Silhouette *tool, double along)
{
    const double start = run_out_start(tool);
    return clamp((along - start) / (tool->working - start), 0, 1);
}

static double leading_edge(const Silhouette *tool, int lip, double along)
{
    const double twisted = tool->type->head == HEAD_SLOTTING ? MILL_TWIST * tool->diameter : HUGE_VAL;
    return tool->turn + 360 * (clamp(along - tool->tip, 0, twisted) / tool->pitch + (double)lip / tool->lips);
}

static Outline outline_of(const Silhouette *tool)
{
    Outline outline;
    section_outline((SectionShape){tool->type->profile, tool->lips, tool->web}, 1, &outline);
    return outline;
}

/* A solid-centre auger has one flight. Its other lips fade into the core. */
static gboolean is_stub(const Silhouette *tool, int lip)
{
    return tool->type->profile == PROFILE_CORED && lip > 0;
}

static double radius_at(const Body *body, int lip, double along)
{
    const Silhouette *tool = body->tool;
    if (along < tool->tip)
        return tool->diameter / 2 * along / tool->tip;
    if (is_stub(tool, lip))
        return lerp(tool->diameter / 2, body->core, clamp((along - tool->tip) / tool->diameter - 0.4, 0, 1));
    return lerp(tool->diameter, tool->shank, (1 - cos(PI * run_out(tool, along))) / 2) / 2;
}

static Range land_at(const Body *body, int lip, double along)
{
    const Silhouette *tool = body->tool;
    const double sector = tool->type->profile == PROFILE_CORED ? 360 : 360.0 / tool->lips;
    const double growth = (sector - body->land) / 2 * (1 - sqrt(1 - square(run_out(tool, along))));
    const double edge = leading_edge(tool, lip, along);
    return (Range){edge - growth, edge + body->land + growth};
}

Range silhouette_flute(const Silhouette *tool, int lip, double along)
{
    const double edge = leading_edge(tool, lip, along);
    return (Range){edge - 360.0 / tool->lips + outline_of(tool).land_angle, edge};
}

static double greatest_cosine(double from, double to)
{
    return floor(to / 360) >= ceil(from / 360) ? 1 : fmax(cos_deg(from), cos_deg(to));
}

static Range silhouette(const Body *body, int lip, int turn, double along)
{
    const double core = along < body->tool->tip ? fmin(body->core, radius_at(body, 0, along)) : body->core;
    Range edges = {-core, core};
    for (int i = 0; i < body->tool->lips; i++) {
        const Range land = land_at(body, i, along);
        const double radius = radius_at(body, i, along);
        edges.least = fmin(edges.least, -radius * greatest_cosine(land.least + 180, land.most + 180));
        edges.most = fmax(edges.most, radius * greatest_cosine(land.least, land.most));
    }
    return edges;
}

static Range packed_strip(const Body *body, int lip, int turn, double along)
{
    return along <= body->tool->tip + body->tool->packed ? silhouette(body, lip, turn, along) : (Range){1, 0};
}

static Range facing(Range angles, int turn, double radius)
{
    const double from = angles.least - 360 * turn, to = angles.most - 360 * turn;
    if (to < 0 || from > 180)
        return (Range){1, 0};
    return (Range){radius * cos_deg(fmin(to, 180)), radius * cos_deg(fmax(from, 0))};
}

static Range land_strip(const Body *body, int lip, int turn, double along)
{
    const double radius = radius_at(body, lip, along);
    if (is_stub(body->tool, lip) && radius <= body->core * 1.001)
        return (Range){1, 0};
    return facing(land_at(body, lip, along), turn, radius);
}

static Range margin_strip(const Body *body, int lip, int turn, double along)
{
    const double edge = land_at(body, lip, along).least;
    if (along < body->tool->tip || is_stub(body->tool, lip) || run_out(body->tool, along) > 0.5)
        return (Range){1, 0};
    return facing((Range){edge, edge + body->margin}, turn, radius_at(body, lip, along));
}

static Range core_strip(const Body *body, int lip, int turn, double along)
{
    return (Range){-body->core, body->core};
}

/* An auger's flight from the rim down to the core, which it hides. */
static Range flight_strip(const Body *body, int lip, int turn, double along)
{
    const Range rim = land_strip(body, lip, turn, along);
    const double share = body->core / radius_at(body, lip, along);
    return rim.least > rim.most
               ? rim
               : (Range){fmin(rim.least, share * rim.least), fmax(rim.most, share * rim.most)};
}

static void add_strip(Series *series, const Body *body, Strip strip, int lip, int turn)
{
    double far[STATIONS_MOST];
    int run = 0;
    for (int i = 0; i <= body->count; i++) {
        const Range edges = i < body->count ? strip(body, lip, turn, body->stations[i]) : (Range){1, 0};
        if (edges.least <= edges.most) {
            series_add_point(series, silhouette_point(body->tool, body->stations[i], edges.most));
            far[run++] = edges.least;
        } else if (run > 0) {
            for (int back = 1; back <= run; back++)
                series_add_point(series,
                                 silhouette_point(body->tool, body->stations[i - back], far[run - back]));
            series_break(series);
            run = 0;
        }
    }
}

static void add_strips(Plot *plot, const Body *body, Strip strip, Style style)
{
    const Silhouette *tool = body->tool;
    Series *series = plot_add(plot, NULL, style);
    for (int lip = 0; lip < tool->lips; lip++) {
        const int first = (int)floor(leading_edge(tool, lip, 0) / 360) - 1;
        const int last = (int)floor(leading_edge(tool, lip, tool->working) / 360) + 1;
        for (int turn = first; turn <= last; turn++)
            add_strip(series, body, strip, lip, turn);
    }
}

static void place_stations(Body *body)
{
    const Silhouette *tool = body->tool;
    const double start = run_out_start(tool);
    const int along = (int)clamp(TURN_STATIONS * (start - tool->tip) / tool->pitch, TURN_STATIONS,
                                 STATIONS_MOST - 3 * RUN_OUT_STATIONS - 2);
    const int out = (int)clamp(TURN_STATIONS * tool->diameter / tool->pitch, 1.5 * RUN_OUT_STATIONS,
                               3 * RUN_OUT_STATIONS);
    if (has_cone(tool->type) && tool->tip > 0)
        body->stations[body->count++] = 0;
    for (int i = 0; i < along; i++)
        body->stations[body->count++] = lerp(tool->tip, start, (double)i / along);
    for (int i = 0; i <= out; i++)
        body->stations[body->count++] = lerp(start, tool->working, sin_deg(90.0 * i / out));
}

/* Where each land ends and the cone's flank begins. */
static void add_shoulder(Plot *plot, const Body *body)
{
    const Silhouette *tool = body->tool;
    Series *line = plot_add(plot, NULL, (Style){.weight = 0.8, .loose = tool->loose});
    for (int lip = 0; lip < tool->lips; lip++) {
        const Range land = land_at(body, lip, tool->tip);
        for (int turn = (int)floor(land.least / 360); turn <= (int)floor(land.most / 360); turn++) {
            const Range edges = facing(land, turn, tool->diameter / 2);
            if (edges.least < edges.most) {
                series_add_point(line, silhouette_point(tool, tool->tip, edges.least));
                series_add_point(line, silhouette_point(tool, tool->tip, edges.most));
                series_break(line);
            }
        }
    }
}

void silhouette_draw_flutes(Plot *plot, const Silhouette *tool)
{
    const Outline outline = outline_of(tool);
    const gboolean cored = tool->type->profile == PROFILE_CORED;
    /* Seen from the side, only the thick middle of a coreless wall stands for its land. */
    Body body = {tool, (outline.fluted ? 1 : 0.6) * outline.land_angle, outline.margin_angle,
                 outline.fluted ? (cored ? 0.1 + tool->web / 3 : tool->web / 2) * tool->diameter : -HUGE_VAL};
    place_stations(&body);

    Style whole = silhouette_style(tool, INK_METAL_DARK, FALSE),
          margin = silhouette_style(tool, INK_METAL_LIGHT, FALSE);
    whole.main = !tool->upright;
    margin.weight = 0.7;
    add_strip(plot_add(plot, NULL, whole), &body, silhouette, 0, 0);
    if (tool->packed > 0)
        add_strip(plot_add(plot, NULL, silhouette_style(tool, tool->packed_ink, FALSE)), &body, packed_strip,
                  0, 0);
    if (cored) {
        add_strip(plot_add(plot, NULL, silhouette_style(tool, INK_METAL, TRUE)), &body, core_strip, 0, 0);
        Style flight = silhouette_style(tool, INK_METAL_DARK, FALSE);
        flight.weight = NO_OUTLINE;
        add_strips(plot, &body, flight_strip, flight);
    }
    add_strips(plot, &body, land_strip, silhouette_style(tool, INK_METAL, TRUE));
    if (!has_lead_screw(tool->type))
        add_strips(plot, &body, margin_strip, margin);
    add_shoulder(plot, &body);
}
