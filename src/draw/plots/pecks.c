/* The hole in section at one moment of the cycle. The surface is at y = 0, and depth goes down. */
#include "draw/plots/builders.h"

#include "draw/plots/moment.h"
#include "draw/plots/silhouette.h"

enum {
    CHIPS_A_WIDTH = 40, /* cut for each width of the hole that the drill advances */
    WITHDRAWALS_NAMED = 6,
    WITHDRAWALS_DRAWN = 60
};

#define SLENDEREST 6.5 /* depth over width; a more slender hole is drawn wider than it is */
#define TURNS_SHOWN 6  /* in a cycle; the true speed would be a blur */

typedef struct {
    Plot *plot;
    const Evaluation *e;
    Cycle cycle;
    Moment now;
    Silhouette tool;
    double width, side, floor; /* of the hole as drawn; half the stock's width; the stock's thickness */
} Scene;

static Silhouette tool_in_hole(const Scene *scene, double top)
{
    Silhouette tool = silhouette_of(scene->e, 1);
    const double widening = scene->width / tool.diameter;
    tool.diameter = scene->width;
    tool.pitch *= widening;
    tool.shank *= widening;
    tool.length = scene->e->hole.travel + top + silhouette_head_length(&tool) + 3 * scene->width;
    tool.working = clamp(scene->e->in.drill.flute_length + scene->width - scene->e->in.drill.diameter,
                         silhouette_head_length(&tool), tool.length - scene->width);
    tool.cut_at = 0;
    tool.packed_ink = is_wood(scene->e) ? INK_CHIP : is_metal(scene->e) ? INK_DIM : INK_SKY;
    tool.origin = (Point){0, -scene->now.tip};
    tool.upright = tool.loose = TRUE;
    tool.turn = isnan(scene->e->typed->view.progress) ? -60 : -360 * TURNS_SHOWN * scene->now.share;
    return tool;
}

/* One half of the stock, from the axis or the hole's wall outwards. */
static void add_stock_half(Series *stock, const Scene *scene, int side)
{
    const double tip = scene->tool.tip, bottom = scene->now.bottom, radius = scene->width / 2;
    const double shoulder = fmax(bottom - tip, 0), end = fmin(bottom, scene->floor);
    const double slope = tip > 0 ? (has_cone(scene->e->type) ? radius : 0.26 * radius) / tip : 0;
    Point wall[8];
    int count = 0;
    if (shoulder < scene->floor) {
        wall[count++] = (Point){slope * (bottom - end), end};
        wall[count++] = (Point){slope * (bottom - shoulder), shoulder};
    }
    if (shoulder > 0) {
        wall[count++] = (Point){radius, fmin(shoulder, scene->floor)};
        wall[count++] = (Point){radius, 0};
    }
    wall[count++] = (Point){scene->side, 0};
    wall[count++] = (Point){scene->side, scene->floor};
    for (int i = 0; i < count; i++) {
        const Point point = wall[side > 0 ? i : count - 1 - i];
        series_add(stock, side * point.x, -point.y);
    }
}

/* It is taken to be as deep as the hole will be. */
static void add_pilot(const Scene *scene)
{
    const Evaluation *e = scene->e;
    const double share = e->in.hole.pilot / e->in.drill.diameter, radius = share * scene->width / 2;
    const double start = fmax(0, scene->now.bottom - share * scene->tool.tip);
    const double end = e->in.hole.through ? scene->floor : e->hole.travel - share * scene->tool.tip;
    if (end <= start)
        return;
    series_add_box(plot_add(scene->plot, NULL, style_of_wash(INK_PAPER, 1)), (Point){-radius, -start},
                   (Point){radius, -end});
    plot_add_shape(scene->plot, (Style){.ink = style_of_stock(e).ink, .weight = 1},
                   POINTS({-radius, -start}, {-radius, -end}, {NAN, NAN}, {radius, -start}, {radius, -end}));
}

static void add_stock(const Scene *scene)
{
    Series *stock = plot_add(scene->plot, NULL, style_of_stock(scene->e));
    add_stock_half(stock, scene, 1);
    if (scene->now.bottom >= scene->floor)
        series_break(stock);
    add_stock_half(stock, scene, -1);
}

/* From 0 to 1, and always the same for one chip. */
static double scatter(int chip, int which)
{
    return fmod(fabs(sin(chip * 12.9898 + which * 78.233)) * 43758.5453, 1);
}

static void add_chip(Series *chips, Point at, double size, int chip)
{
    for (int corner = 0; corner < 4; corner++)
        series_add_point(chips, point_towards(at, size * (corner % 2 == 0 ? 1 : 0.5),
                                              360 * scatter(chip, 3) + 90 * corner));
    series_break(chips);
}

/* Clear flutes carry chips as fast as their capacity allows. That speed falls to nothing at the critical
 * depth. This is how far a chip has climbed between two advances of the drill. */
static double climb(const Scene *scene, double from, double to)
{
    const Evaluation *e = scene->e;
    const double critical = e->chip.critical_depth;
    const double pace = clamp(e->chip.capacity / (e->section.flute_area * e->in.cut.feed_rate), 3, 12);
    return pace * critical / 2 * (square(fmax(1 - from / critical, 0)) - square(fmax(1 - to / critical, 0)));
}

/* Across the hole; NAN for a chip behind the drill. */
static double place_in_flute(const Scene *scene, int chip, double along)
{
    const Silhouette *tool = &scene->tool;
    if (!silhouette_is_twisted(tool))
        return 0.8 * (scatter(chip, 0) - 0.5) * scene->width;
    const Range flute = silhouette_flute(tool, chip % tool->lips, along);
    const double angle = lerp(flute.least, flute.most, 0.2 + 0.6 * scatter(chip, 0));
    return sin_deg(angle) > 0 ? silhouette_point(tool, along, 0.44 * scene->width * cos_deg(angle)).x
                              : (double)NAN;
}

static void add_chips(const Scene *scene)
{
    const Moment *now = &scene->now;
    const double advance = now->bottom - now->previous, width = scene->width, size = 0.085 * width;
    const double spacing = width / CHIPS_A_WIDTH, lift = now->bottom - now->tip;
    const double settled = lift > 0 ? pow(lift / (now->bottom + scene->cycle.retract), 4) : 0;
    Style style = style_of_chips(scene->e);
    style.loose = TRUE;
    Series *chips = plot_add(scene->plot, NULL, style);
    /* Outlines would only darken the heap, and take long to draw. */
    style.fill = is_metal(scene->e) ? INK_DIM : style.ink;
    style.weight = NO_OUTLINE;
    Series *thrown = plot_add(scene->plot, NULL, style);

    for (int chip = 0; (chip + 0.5) * spacing < now->bottom; chip++) {
        const double cut_at = (chip + 0.5) * spacing, born = cut_at - now->previous;
        const double depth =
            born < 0 ? -HUGE_VAL : cut_at - scene->tool.tip - lift - climb(scene, born, advance);
        if (depth > 0) {
            const double x = place_in_flute(scene, chip, now->tip - depth);
            if (isfinite(x) && depth < scene->floor)
                add_chip(chips, (Point){x, -depth}, size, chip);
        } else if (chip % 2 == 0) {
            /* Out of the hole it flies to the heap. */
            const double flight = clamp(-depth / (1.5 * width), settled, 1), reach = scatter(chip, 1);
            const double x = lerp(0.45 * width, lerp(0.7 * width, 0.95 * scene->side, reach * reach), flight);
            const double heap =
                size + 0.3 * width * (1 - reach) * scatter(chip, 2) * cut_at / scene->e->hole.travel;
            add_chip(thrown,
                     (Point){chip % 4 == 0 ? x : -x, flight * heap + 2.4 * width * flight * (1 - flight)},
                     size, chip);
        }
    }
}

/* It fills the hole behind the tool, whose flutes show it too. */
static void add_briquette(const Scene *scene)
{
    const Silhouette *tool = &scene->tool;
    const double end =
        fmin(tool->packed + (silhouette_is_twisted(tool) ? tool->tip : silhouette_head_length(tool)),
             scene->now.tip);
    const double start = fmax(tool->tip, scene->now.tip - scene->floor);
    if (end > start)
        series_add_box(plot_add(scene->plot, NULL, silhouette_style(tool, tool->packed_ink, FALSE)),
                       silhouette_point(tool, start, -scene->width / 2),
                       silhouette_point(tool, end, scene->width / 2));
}

static void add_level(const Scene *scene, Series *lines, double depth, int side)
{
    series_add_points(
        lines, POINTS({side * scene->width / 2, -depth}, {side * 1.06 * scene->side, -depth}, {NAN, NAN}));
}

static void add_breaks(const Scene *scene)
{
    if (scene->cycle.break_every == 0 || cycle_breaks(&scene->cycle) > WITHDRAWALS_DRAWN)
        return;
    g_autoptr(GArray) moves = moves_of(&scene->cycle);
    Series *ticks = plot_add(scene->plot, _("Chip is broken"), (Style){.ink = INK_GREEN, .weight = 1.4});
    for (guint i = 0; i < moves->len; i++) {
        const Move *move = &g_array_index(moves, Move, i);
        if (move->kind == MOVE_LIFT)
            series_add_points(ticks, POINTS({scene->width / 2, -move->from},
                                            {0.85 * scene->width, -move->from}, {NAN, NAN}));
    }
}

static void add_levels(const Scene *scene)
{
    Plot *plot = scene->plot;
    const PeckPlan *plan = &scene->cycle.plan;
    const double critical = scene->e->chip.critical_depth, edge = 1.06 * scene->side;
    if (critical < scene->floor) {
        add_level(scene, plot_add(plot, NULL, (Style){.ink = INK_RED, .dash = DASH_DASHED, .weight = 1.8}),
                  critical, -1);
        plot_mark(plot, (Mark){MARK_LABEL, {-edge, -critical}, {-1, 0}, .ink = INK_RED}, _("critical\n%s"),
                  amount_of(Q_CHIP_CRITICAL_DEPTH, scene->e).text);
    }

    add_breaks(scene);
    Series *lines =
        plot_add(plot, _("Withdrawals"), (Style){.ink = INK_BLUE, .weight = 1.6, .unlisted = TRUE});
    for (int peck = 0; peck < plan->count; peck++) {
        const gboolean last = peck == plan->count - 1;
        const double depth = peck_depth(plan, peck);
        if (peck == 0 || last || plan->count <= WITHDRAWALS_DRAWN)
            add_level(scene, lines, depth, 1);
        if (peck == 0 || last || plan->count <= WITHDRAWALS_NAMED)
            plot_mark(plot,
                      (Mark){MARK_LABEL,
                             {edge, -depth},
                             {1, 0},
                             .ink = INK_BLUE,
                             .shows = last        ? Q_HOLE_DEPTH
                                      : peck == 0 ? Q_PECK_FIRST
                                                  : Q_PECK_NEXT},
                      plan->count > 1 ? "%2$d: %1$s" : "%1$s", amount_in(depth, UNIT_MM).text, peck + 1);
    }
}

static char *describe_state(const Scene *scene)
{
    const Moment *now = &scene->now;
    const double advance = now->bottom - now->previous, critical = scene->e->chip.critical_depth;
    if (now->move == MOVE_LIFT)
        return g_strdup(_("The drill lifts to break the chip."));
    if (now->move == MOVE_RAPID)
        return g_strdup(advance > 0 ? _("The drill withdraws.") : _("The drill returns, with clear flutes."));
    if (advance > critical && !is_wood(scene->e))
        return g_strdup(advance > JAM_RATIO * critical ? _("Chips clog the flutes: the drill may seize.")
                                                       : _("Chips clog the flutes."));
    if (advance > critical)
        return g_strdup_printf(advance > JAM_RATIO * critical ? _("A briquette of %s: it may jam.")
                                                              : _("A briquette of %s."),
                               amount_in(briquette_length(advance, critical), UNIT_MM).text);
    return g_strdup(exceeds(advance, scene->e->chip.safe_depth) ? _("The chips are slowing down.")
                                                                : _("The chips leave freely."));
}

void build_pecks(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_CHIP_CRITICAL_DEPTH, e) ||
        (!e->in.view.one_pass && plot_lacks(plot, Q_PECK_COUNT, e)))
        return;

    const double travel = e->hole.travel, width = fmax(e->in.drill.diameter, travel / SLENDEREST);
    const double top = 1.3 * width;
    Scene scene = {plot, e, cycle_of(e, e->in.view.one_pass), .width = width, .side = 1.5 * width};
    scene.now = moment_of(&scene.cycle, e->typed->view.progress);
    scene.floor = e->in.hole.through        ? e->in.hole.depth
                  : isnan(e->in.hole.stock) ? travel + 0.5 * width
                                            : fmin(e->in.hole.stock, travel + 1.5 * width);
    scene.tool = tool_in_hole(&scene, top);
    if (scene.now.tip > 0)
        scene.tool.packed = briquette_length(scene.now.bottom - scene.now.previous, e->chip.critical_depth);

    plot->drawing = TRUE;
    plot->x.range = (Range){-1.06 * scene.side, 1.06 * scene.side};
    plot->y.range = (Range){-fmax(scene.floor, travel), top};
    g_autofree char *state = describe_state(&scene);
    plot_set_note(plot, width > e->in.drill.diameter ? "%s\n%s" : "%s", state,
                  _("The hole is drawn wider than it is."));

    add_stock(&scene);
    if (e->in.hole.pilot > 0)
        add_pilot(&scene);
    if (scene.tool.packed > 0)
        add_briquette(&scene);
    silhouette_draw(plot, &scene.tool);
    add_chips(&scene);
    add_levels(&scene);
}
