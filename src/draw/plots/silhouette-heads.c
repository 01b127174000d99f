/* What sets the types apart: points, centres, spurs, blades and cups. Their proportions are typical ones.
 * Here a point is in diameters, along the axis from the shoulder and across it. */
#include "draw/plots/silhouette.h"

typedef enum {
    AS_GIVEN,
    MIRRORED, /* the half that is given, and its image, as one polygon */
    ON_BOTH_SIDES
} Repeat;

typedef struct {
    Plot *plot;
    const Silhouette *tool;
    double tip, shank; /* the tip's length and the shank's radius, in diameters */
} Head;

static void add_half(Series *series, const Silhouette *tool, const Point *points, size_t count, int side)
{
    for (size_t i = 0; i < count; i++) {
        const Point point = points[side > 0 ? i : count - 1 - i];
        series_add_point(series, silhouette_point(tool, tool->tip + point.x * tool->diameter,
                                                  side * point.y * tool->diameter));
    }
}

static Series *add_part(const Head *head, Style style, Repeat repeat, const Point *points, size_t count)
{
    style.loose = head->tool->loose;
    Series *series = plot_add(head->plot, NULL, style);
    add_half(series, head->tool, points, count, 1);
    if (repeat == ON_BOTH_SIDES)
        series_break(series);
    if (repeat != AS_GIVEN)
        add_half(series, head->tool, points, count, -1);
    return series;
}

static Style flat(const Head *head, Ink fill)
{
    return silhouette_style(head->tool, fill, FALSE);
}

/* The body of a tool without flutes is what a ghost copies. */
static Style body(const Head *head, gboolean round)
{
    Style style = silhouette_style(head->tool, INK_METAL, round);
    style.main = !head->tool->upright;
    return style;
}

static void add_centre(const Head *head, double half_width)
{
    add_part(head, flat(head, INK_METAL_LIGHT), AS_GIVEN,
             POINTS({-head->tip, 0}, {0, half_width}, {0.02, 0}));
    add_part(head, flat(head, INK_METAL), AS_GIVEN, POINTS({-head->tip, 0}, {0, -half_width}, {0.02, 0}));
}

static void add_spurs(const Head *head, Ink fill)
{
    const double height = fmin(0.6 * head->tip, 0.17);
    add_part(head, flat(head, fill), head->tool->lips > 1 ? ON_BOTH_SIDES : AS_GIVEN,
             POINTS({-height, 0.5}, {0.03, 0.5}, {0.03, 0.33}, {-0.4 * height, 0.44}));
}

static void add_lead_screw(const Head *head)
{
    enum {
        THREADS = 5
    };
    const double base = 0.15;
    add_part(head, silhouette_style(head->tool, INK_METAL, TRUE), MIRRORED,
             POINTS({-head->tip, 0}, {0, base}));
    for (int i = 1; i <= THREADS; i++) {
        const double upper = (i - 0.5) / THREADS, lower = (double)i / THREADS;
        add_part(head, (Style){.weight = 1.1}, AS_GIVEN,
                 POINTS({(upper - 1) * head->tip, base * upper + 0.02},
                        {(lower - 1) * head->tip, -base * lower - 0.02}));
    }
}

static void add_spade(const Head *head)
{
    const double shank = head->shank;
    add_part(head, body(head, FALSE), MIRRORED,
             POINTS({0, 0.5}, {0.95, 0.5}, {1.08, lerp(shank, 0.5, 0.8)}, {1.22, lerp(shank, 0.5, 0.35)},
                    {1.4, lerp(shank, 0.5, 0.08)}, {1.6, shank}));
    add_part(head, flat(head, INK_METAL_LIGHT), AS_GIVEN,
             POINTS({0, 0.14}, {0, 0.5}, {0.09, 0.5}, {0.09, 0.14}));
    add_centre(head, 0.14);
    series_add_arc(plot_add(head->plot, NULL, flat(head, INK_PAPER)),
                   silhouette_point(head->tool, head->tool->tip + 0.72 * head->tool->diameter, 0),
                   0.09 * head->tool->diameter, 0, 360);
}

/* A gouge with a rounded nose, seen into its groove. */
static void add_spoon(const Head *head)
{
    const double end = head->tool->working / head->tool->diameter - head->tip, tip = head->tip;
    add_part(head, body(head, TRUE), MIRRORED,
             POINTS({-tip, 0}, {-0.93 * tip, 0.13}, {-0.75 * tip, 0.27}, {-0.5 * tip, 0.39},
                    {-0.25 * tip, 0.46}, {0, 0.5}, {end - 0.5, 0.5}, {end, head->shank}));
    add_part(head, flat(head, INK_METAL_DARK), MIRRORED,
             POINTS({-0.8 * tip, 0}, {-0.7 * tip, 0.14}, {-0.45 * tip, 0.28}, {-0.2 * tip, 0.35},
                    {0.05, 0.39}, {end - 0.8, 0.39}, {end - 0.6, 0.35}, {end - 0.42, 0.26}, {end - 0.3, 0.14},
                    {end - 0.26, 0}));
}

/* A rim that scores the hole, with a gullet through which the chips leave. */
static void add_forstner(const Head *head)
{
    add_part(head, body(head, TRUE), MIRRORED, POINTS({0.42, 0.47}, {0.6, head->shank}));
    add_part(head, body(head, TRUE), MIRRORED, POINTS({0, 0.5}, {0.42, 0.49}));
    add_part(head, flat(head, INK_METAL_DARK), AS_GIVEN,
             POINTS({0, 0.3}, {0, -0.14}, {0.12, -0.2}, {0.28, -0.32}, {0.42, -0.46}, {0.42, -0.02},
                    {0.3, 0.14}, {0.15, 0.25}));
    add_part(head, flat(head, INK_METAL_LIGHT), AS_GIVEN,
             POINTS({0, 0.3}, {0, 0.5}, {0.05, 0.499}, {0.05, 0.283}));
    add_part(head, flat(head, INK_METAL_LIGHT), AS_GIVEN,
             POINTS({0, -0.14}, {0, -0.5}, {0.05, -0.499}, {0.05, -0.165}));
    add_centre(head, 0.05);
}

/* Wings with brazed lips and spurs. */
static void add_cup(const Head *head)
{
    add_part(head, body(head, FALSE), MIRRORED,
             POINTS({0.02, 0.48}, {0.3, 0.48}, {0.38, lerp(head->shank, 0.48, 0.2)}, {0.6, head->shank}));
    add_part(head, flat(head, INK_METAL_DARK), ON_BOTH_SIDES,
             POINTS({0.1, 0.1}, {0.1, 0.37}, {0.24, 0.37}, {0.3, 0.25}, {0.24, 0.12}));
    add_part(head, flat(head, INK_CHIP), ON_BOTH_SIDES,
             POINTS({0, 0.07}, {0, 0.39}, {0.1, 0.39}, {0.1, 0.07}));
    add_part(head, flat(head, INK_CHIP), ON_BOTH_SIDES,
             POINTS({-0.7 * fmin(head->tip, 0.1), 0.5}, {0.22, 0.5}, {0.22, 0.42}, {0.02, 0.42}));
    add_centre(head, 0.05);
}

/* A brazed carbide tip, with its own centre and spurs. */
static void add_dowel_tip(const Head *head)
{
    add_part(head, flat(head, INK_CHIP), MIRRORED, POINTS({0, 0.5}, {0.42, 0.5}));
    add_spurs(head, INK_CHIP);
    add_centre(head, 0.11);
}

/* A flat disc with two brazed lips, two spurs and a very short centre. */
static void add_hinge_cup(const Head *head)
{
    add_part(head, body(head, TRUE), MIRRORED, POINTS({0.03, 0.49}, {0.26, 0.49}, {0.36, head->shank}));
    add_part(head, flat(head, INK_METAL_DARK), AS_GIVEN,
             POINTS({0.03, -0.06}, {0.03, -0.34}, {0.26, -0.42}, {0.26, -0.16}));
    add_part(head, flat(head, INK_CHIP), ON_BOTH_SIDES,
             POINTS({0, 0.05}, {0, 0.4}, {0.09, 0.4}, {0.09, 0.05}));
    add_part(head, flat(head, INK_CHIP), ON_BOTH_SIDES,
             POINTS({-0.7 * head->tip, 0.5}, {0.16, 0.5}, {0.16, 0.43}, {0.01, 0.43}));
    add_centre(head, 0.04);
}

/* Two knives on a beam, about a pilot drill. */
static void add_fly_cutter(const Head *head)
{
    const double inner = 0.5 - clamp(head->tool->blade / head->tool->diameter, 0.015, 0.3);
    add_part(head, flat(head, INK_METAL_DARK), MIRRORED, POINTS({0, 0}, {0.03, 0.035}, {0.4, 0.035}));
    add_part(head, body(head, FALSE), MIRRORED, POINTS({0.42, 0.57}, {0.51, 0.57}));
    add_part(head, flat(head, INK_METAL_LIGHT), ON_BOTH_SIDES,
             POINTS({0.12, 0.5}, {0.58, 0.5}, {0.58, inner}, {0.19, inner}));
    add_part(head, flat(head, INK_METAL_DARK), ON_BOTH_SIDES,
             POINTS({0.38, 0.53}, {0.55, 0.53}, {0.55, inner - 0.03}, {0.38, inner - 0.03}));
    add_part(head, silhouette_style(head->tool, INK_METAL, TRUE), MIRRORED,
             POINTS({0.36, 0.11}, {0.56, 0.11}, {0.6, head->shank}));
}

/* A toothed tube, with a window to push the plug out. */
static void add_plug_cutter(const Head *head)
{
    enum {
        TEETH = 9
    };
    Series *tube =
        add_part(head, body(head, TRUE), AS_GIVEN,
                 POINTS({0.07, -0.5}, {0.85, -0.5}, {0.92, -0.42}, {0.92, -head->shank}, {1, -head->shank},
                        {1, head->shank}, {0.92, head->shank}, {0.92, 0.42}, {0.85, 0.5}));
    for (int i = 0; i < TEETH; i++) {
        const double from = 0.5 * cos_deg(180.0 * i / TEETH), to = 0.5 * cos_deg(180.0 * (i + 0.9) / TEETH);
        add_half(tube, head->tool, POINTS({0, from}, {0.07, to}), 1);
    }
    add_part(head, flat(head, INK_METAL_DARK), MIRRORED,
             POINTS({0.26, 0.14}, {0.32, 0.24}, {0.66, 0.24}, {0.72, 0.14}));
}

double silhouette_head_length(const Silhouette *tool)
{
    const double diameters = tool->type->head == HEAD_SPADE || tool->type->head == HEAD_SPUR_SPADE ? 1.6
                             : tool->type->head == HEAD_RIM || tool->type->head == HEAD_WINGS ||
                                     tool->type->head == HEAD_FLY_CUTTER
                                 ? 0.6
                             : tool->type->head == HEAD_HINGE ? 0.36
                                                              : 1;
    return tool->tip + diameters * tool->diameter;
}

void silhouette_draw_head(Plot *plot, const Silhouette *tool)
{
    const Head *head = &(Head){plot, tool, tool->tip / tool->diameter, tool->shank / tool->diameter / 2};
    switch (tool->type->head) {
    case HEAD_BRAD_POINT:
        add_spurs(head, INK_METAL_LIGHT);
        add_centre(head, 0.12);
        break;
    case HEAD_CARBIDE:
        add_part(head, flat(head, INK_CHIP), MIRRORED,
                 POINTS({-head->tip, 0}, {0, 0.5}, {0.36, 0.5}, {0.36, 0.2}));
        break;
    case HEAD_DOWEL:
        add_dowel_tip(head);
        break;
    case HEAD_THROUGH:
        add_part(head, flat(head, INK_CHIP), MIRRORED,
                 POINTS({-head->tip, 0}, {0, 0.5}, {0.25, 0.5}, {0.25, 0.2}));
        add_part(head, (Style){.weight = 0.8}, AS_GIVEN, POINTS({-head->tip, 0}, {0.25, 0}));
        break;
    case HEAD_HINGE:
        add_hinge_cup(head);
        break;
    case HEAD_SPADE:
        add_spade(head);
        break;
    case HEAD_SPUR_SPADE:
        add_spade(head);
        add_spurs(head, INK_METAL_LIGHT);
        break;
    case HEAD_SPOON:
        add_spoon(head);
        break;
    case HEAD_SPUR_SCREW:
    case HEAD_SCREW:
        add_lead_screw(head);
        if (tool->type->head != HEAD_SCREW)
            add_spurs(head, INK_METAL_LIGHT);
        break;
    case HEAD_RIM:
        add_forstner(head);
        break;
    case HEAD_WINGS:
        add_cup(head);
        break;
    case HEAD_FLY_CUTTER:
        add_fly_cutter(head);
        break;
    case HEAD_PLUG_CUTTER:
        add_plug_cutter(head);
        break;
    default: /* the flutes' own end is the point */
        break;
    }
}
