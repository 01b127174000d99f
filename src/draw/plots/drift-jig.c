/* The drill in its bush, tilted and bent far more than it is. The drill is 1 wide, and the part's top is y =
 * 0.
 */
#include "draw/plots/builders.h"

enum {
    STEPS = 24
};

#define SIDE 2.3
#define PLAY 0.3 /* between the bush and the drill */

typedef struct {
    double depth, gap, bush; /* heights */
    double tilt, bend;       /* the two parts of the offset at the bottom */
    double top;
} JigSketch;

static double axis_at(const JigSketch *jig, double y)
{
    const double pivot = jig->gap + jig->bush / 2, share = fmax(jig->gap - y, 0) / (jig->gap + jig->depth);
    return jig->tilt * (pivot - y) / (pivot + jig->depth) + jig->bend * square(share) * (3 - share) / 2;
}

static void add_drill(Plot *plot, const JigSketch *jig)
{
    Style metal = STYLE_METAL;
    metal.main = TRUE;
    Series *drill = plot_add(plot, NULL, metal),
           *axis = plot_add(plot, NULL, (Style){.ink = INK_RED, .weight = 1.4, .main = TRUE});
    for (int side = -1; side <= 1; side += 2) {
        for (int i = 0; i <= STEPS; i++) {
            const double y = lerp(jig->top, -jig->depth + 0.3, (double)(side < 0 ? i : STEPS - i) / STEPS);
            series_add(drill, axis_at(jig, y) + 0.5 * side, y);
            if (side < 0)
                series_add(axis, axis_at(jig, y), y);
        }
        if (side < 0) {
            series_add(drill, axis_at(jig, -jig->depth), -jig->depth);
            series_add(axis, axis_at(jig, -jig->depth), -jig->depth);
        }
    }
}

static void add_bush(Plot *plot, const JigSketch *jig, const Evaluation *e)
{
    const double bore = 0.5 + PLAY, low = jig->gap, high = low + jig->bush;
    Series *plate = plot_add(plot, NULL, (Style){SERIES_AREA, .fill = INK_METAL, .hatching = HATCHING_LINES});
    Series *bush = plot_add(plot, NULL, (Style){SERIES_AREA, .fill = INK_METAL_DARK});
    for (int side = -1; side <= 1; side += 2) {
        series_add_box(plate, (Point){side * (bore + 0.4), lerp(low, high, 0.2)},
                       (Point){side * SIDE, lerp(low, high, 0.8)});
        series_add_points(bush, POINTS({side * bore, low}, {side * (bore + 0.4), low},
                                       {side * (bore + 0.4), lerp(low, high, 0.8)},
                                       {side * (bore + 0.65), lerp(low, high, 0.8)},
                                       {side * (bore + 0.65), high}, {side * bore, high}, {NAN, NAN}));
    }
    plot_mark(
        plot,
        (Mark){MARK_DIMENSION, {-bore, low}, {-bore, high}, SIDE - bore + 0.5, .shows = Q_DRIFT_BUSH_LENGTH},
        "%s", figure_of(Q_DRIFT_BUSH_LENGTH, e).text);
    plot_mark(
        plot,
        (Mark){MARK_CALLOUT, {bore - PLAY / 2, high - 0.1}, {SIDE, high + 0.4}, .shows = Q_DRIFT_CLEARANCE},
        "%s", figure_of(Q_DRIFT_CLEARANCE, e).text);
    plot_mark(plot,
              (Mark){MARK_CALLOUT,
                     {SIDE - 0.4, (low + high) / 2},
                     {SIDE + 0.4, (low + high) / 2},
                     .shows = Q_DRIFT_PLATE_STIFFNESS},
              "%s", _("jig plate"));
    if (e->in.drift.jig.gap > 0)
        plot_mark(plot,
                  (Mark){MARK_DIMENSION, {bore, 0}, {bore, low}, bore - SIDE - 0.3, .shows = Q_DRIFT_GAP},
                  "%s", figure_of(Q_DRIFT_GAP, e).text);
}

static void add_chuck(Plot *plot, const JigSketch *jig, const Evaluation *e)
{
    for (int side = -1; side <= 1; side += 2)
        plot_add_shape(plot, (Style){SERIES_AREA, .fill = INK_METAL_DARK},
                       POINTS({side * 0.5, jig->gap}, {side * 0.9, jig->gap}, {side * 1.4, jig->gap + 0.8},
                              {side * 1.4, jig->top}, {side * 0.5, jig->top}));
    plot_mark(plot, (Mark){MARK_CALLOUT, {1.1, jig->gap + 0.9}, {SIDE, jig->gap + 0.9}}, "%s", _("chuck"));
    plot_mark(plot,
              (Mark){MARK_DIMENSION, {SIDE, -jig->depth}, {SIDE, jig->gap}, -0.5, .shows = Q_DRILL_OVERHANG},
              "%s", figure_of(Q_DRILL_OVERHANG, e).text);
}

void build_drift_jig(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_DRIFT_TOTAL, e))
        return;

    const Operation *in = &e->in;
    const gboolean guided = in->drift.guide == GUIDE_BUSH;
    /* The offset follows the drift, but never leaves the part. */
    const double total = e->drift.total, scale = 1.6 / (total + 0.03 * in->drill.diameter);
    JigSketch jig = {4, guided ? 0.15 + fmin(4 * in->drift.jig.gap / in->hole.depth, 1.5) : 1.4,
                     guided ? clamp(4 * in->drift.jig.bush_length / in->hole.depth, 1.2, 2.8) : 0.7,
                     scale * (total - e->drift.elastic), scale * e->drift.elastic};
    jig.top = jig.gap + jig.bush + 0.6;

    plot->drawing = TRUE;
    plot_set_note(plot, e->material->kind == KIND_SOLID_WOOD ? "%s %s" : "%s",
                  _("The play and the bending are exaggerated."), _("The grain is not modelled."));
    series_add_box(plot_add(plot, NULL, style_of_stock(e)), (Point){-SIDE, 0},
                   (Point){SIDE, -jig.depth - 0.5});
    (guided ? add_bush : add_chuck)(plot, &jig, e);
    add_drill(plot, &jig);
    plot_add_shape(plot, STYLE_CENTRE_LINE, POINTS({0, jig.top + 0.2}, {0, -jig.depth - 0.7}));

    const Point tip = {axis_at(&jig, -jig.depth), -jig.depth};
    plot_mark(plot, (Mark){MARK_DIMENSION, {-0.5, tip.y}, {-0.5, 0}, SIDE, .shows = Q_HOLE_DEPTH}, "%s",
              figure_of(Q_HOLE_DEPTH, e).text);
    if (total > 0)
        plot_mark(plot, (Mark){MARK_DIMENSION, {0, tip.y}, tip, -0.9, INK_RED, .main = TRUE}, NULL);
    plot_mark(plot, (Mark){MARK_LABEL, {tip.x + 0.4, tip.y - 0.9}, {1, -0.3}, .ink = INK_RED, .main = TRUE},
              "%s", figure_of(Q_DRIFT_TOTAL, e).text);
    if (e->drift.side_force > 0) {
        plot_mark(plot,
                  (Mark){MARK_ARROW,
                         {tip.x - 1.7, tip.y + 0.5},
                         {tip.x - 0.5, tip.y + 0.5},
                         .ink = INK_BLUE,
                         .shows = Q_DRIFT_ASYMMETRY},
                  NULL);
        plot_mark(plot,
                  (Mark){MARK_CALLOUT,
                         {tip.x - 1.5, tip.y + 0.5},
                         {-SIDE, tip.y - 0.8},
                         .ink = INK_BLUE,
                         .shows = Q_DRIFT_ASYMMETRY},
                  "%s", figure_of(Q_DRIFT_SIDE_FORCE, e).text);
    }
}
