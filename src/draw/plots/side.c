/* The tool from the side, with its dimensions and the names of its parts. */
#include "draw/plots/builders.h"

#include "draw/plots/silhouette.h"

#define LONGEST 9.0 /* diameters; a longer working part is drawn with a break */

/* How far along the flutes are drawn whole. */
static double unbroken_length(const Silhouette *tool)
{
    return tool->cut_at > 0 ? tool->cut_at - 0.2 * tool->diameter : tool->working - 0.5 * tool->diameter;
}

static gboolean dimension_pitch(Plot *plot, const Silhouette *tool)
{
    const double radius = tool->diameter / 2, end = tool->tip + tool->pitch;
    if (end > unbroken_length(tool) || tool->type->head == HEAD_SLOTTING)
        return FALSE;
    plot_mark(plot,
              (Mark){MARK_DIMENSION,
                     {tool->tip, 0},
                     {end, 0},
                     radius,
                     .ems = SILHOUETTE_TIP_ROW,
                     .shows = Q_DRILL_PITCH},
              "S %s", number_show(tool->pitch, number_digits_to_keep(tool->pitch, 3)).text);
    return TRUE;
}

/* Where a margin crosses the axis, it is seen at its true angle. */
static gboolean dimension_helix(Plot *plot, const Silhouette *tool, double helix)
{
    const Point crossing = {tool->tip + tool->pitch / 4, 0};
    const double reach = fmin(0.68 / sin_deg(helix), 2.6) * tool->diameter;
    if (crossing.x > unbroken_length(tool) ||
        (tool->type->head == HEAD_SLOTTING && tool->pitch > 5.6 * tool->diameter))
        return FALSE;
    plot_add_shape(plot, STYLE_THIN, POINTS(crossing, point_towards(crossing, 1.06 * reach, -helix)));
    plot_mark(plot, (Mark){MARK_ANGLE, crossing, {-helix, 0}, reach, .shows = Q_ANGLE_HELIX}, NULL);
    plot_mark(
        plot,
        (Mark){MARK_LABEL, point_towards(crossing, 1.03 * reach, -helix), {1, -0.5}, .shows = Q_ANGLE_HELIX},
        "ω %s°", number_show(helix, 3).text);
    return TRUE;
}

/* The chuck's face, where it falls on the part of the shank that is drawn. */
static void dimension_overhang(Plot *plot, const Silhouette *tool, const Evaluation *e)
{
    const double face = tool->working + e->in.drill.overhang - e->in.drill.flute_length;
    if (face > tool->length || face < fmax(tool->cut_at, tool->tip))
        return;
    plot_mark(plot,
              (Mark){MARK_DIMENSION,
                     {0, 0},
                     {face, 0},
                     -tool->diameter / 2,
                     .ems = silhouette_length_row(tool) + 1.6,
                     .shows = Q_DRILL_OVERHANG},
              "L %s", size_show(e->in.drill.overhang).text);
}

typedef struct {
    const char *name;
    Point at;
} NamedPart;

static size_t list_head_parts(const Silhouette *tool, NamedPart *parts)
{
    const DrillType *type = tool->type;
    const double diameter = tool->diameter, tip = tool->tip;
    size_t count = 0;
    if (has_centre(type))
        parts[count++] =
            (NamedPart){has_lead_screw(type) ? _("lead screw") : C_("drill part", "centre"), {tip / 2, 0}};
    if (type->load != LOAD_RING)
        parts[count++] = (NamedPart){_("lip"), {has_cone(type) ? tip / 2 : tip, 0.25 * diameter}};

    switch (tool->type->head) {
    case HEAD_BRAD_POINT:
    case HEAD_SPUR_SPADE:
    case HEAD_SPUR_SCREW:
    case HEAD_WINGS:
    case HEAD_DOWEL:
    case HEAD_HINGE:
        parts[count++] = (NamedPart){_("spur"), {tip, 0.47 * diameter}};
        break;
    case HEAD_RIM:
        parts[count++] = (NamedPart){_("scoring rim"), {tip + 0.03 * diameter, 0.45 * diameter}};
        break;
    case HEAD_CARBIDE:
    case HEAD_THROUGH:
        parts[count++] = (NamedPart){_("carbide plate"), {tip + 0.2 * diameter, 0.3 * diameter}};
        break;
    case HEAD_FLY_CUTTER:
        parts[count++] = (NamedPart){_("pilot drill"), {0.1 * diameter, 0}};
        break;
    default:
        break;
    }
    return count;
}

/* The names stand in a row above the tool, in the order of their parts. */
static void name_parts(Plot *plot, const Silhouette *tool)
{
    NamedPart parts[8];
    size_t count = list_head_parts(tool, parts);
    const double whole = unbroken_length(tool);
    if (silhouette_is_twisted(tool)) {
        const double at = lerp(tool->tip, whole, 0.45);
        for (int lip = 0; lip < tool->lips; lip++) {
            const Range flute = silhouette_flute(tool, lip, at);
            const double middle = (flute.least + flute.most) / 2;
            if (sin_deg(middle) >= 0 || lip == tool->lips - 1) {
                parts[count++] = (NamedPart){_("flute"), {at, 0.25 * tool->diameter * cos_deg(middle)}};
                break;
            }
        }
        const double turns = floor(tool->lips * ((whole - tool->tip) / tool->pitch - 0.12)) / tool->lips;
        if (turns >= 0 && !has_lead_screw(tool->type) && tool->type->head != HEAD_SLOTTING)
            parts[count++] =
                (NamedPart){_("margin"), {tool->tip + (turns + 0.12) * tool->pitch, 0.33 * tool->diameter}};
    } else if (tool->type->head == HEAD_SPOON) {
        parts[count++] = (NamedPart){_("flute"), {whole / 2, 0.2 * tool->diameter}};
    }
    parts[count++] = (NamedPart){_("neck"), {tool->working + 0.17 * tool->shank, 0.3 * tool->shank}};
    parts[count++] = (NamedPart){_("shank"), {tool->length - 0.6 * tool->shank, 0.3 * tool->shank}};

    const double spacing = 0.13 * tool->length;
    double x = 0;
    for (size_t i = 0; i < count; i++) {
        x = i == 0 ? -0.6 * spacing
                   : fmax(x + spacing, fmin(parts[i].at.x, tool->length - (double)(count - 1 - i) * spacing));
        plot_mark(plot,
                  (Mark){MARK_CALLOUT,
                         parts[i].at,
                         {x, tool->diameter / 2},
                         .ink = INK_BLUE,
                         .ems = SILHOUETTE_TIP_ROW + (i % 2 == 0 ? 1.3 : 2.5)},
                  "%s", parts[i].name);
    }
}

void build_side(Plot *plot, const Evaluation *e)
{
    Silhouette tool = silhouette_of(e, LONGEST);
    const double free_shank = e->in.drill.overhang - e->in.drill.flute_length;
    if (!is_ring_tool(e) && !exceeds(free_shank, 2 * tool.diameter))
        tool.length = fmax(tool.length, tool.working + free_shank + 0.6 * tool.shank);
    const char *type = field_choice_label(quantity_field(Q_DRILL_TYPE), e->in.drill.type);
    plot->drawing = TRUE;
    silhouette_draw(plot, &tool);
    silhouette_dimension(plot, &tool, e);
    if (!is_ring_tool(e))
        dimension_overhang(plot, &tool, e);

    gboolean all_shown = TRUE;
    if (silhouette_is_twisted(&tool) && !is_ring_tool(e)) {
        all_shown = dimension_helix(plot, &tool, e->in.angle.helix);
        all_shown = dimension_pitch(plot, &tool) && all_shown;
    }
    if (all_shown)
        plot_set_note(plot, _("%s. Sizes in mm."), type);
    else
        plot_set_note(plot, _("%s, %s, %s. Sizes in mm."), type, figure_of(Q_DRILL_PITCH, e).text,
                      figure_of(Q_ANGLE_HELIX, e).text);
    if (e->in.view.parts)
        name_parts(plot, &tool);
}
