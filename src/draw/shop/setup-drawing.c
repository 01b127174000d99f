/* A set-up for the worker. Holes are dimensioned by ordinates from the origin, as a machine takes them. */
#include "draw/shop/part.h"

#include "draw/plots/figure.h"
#include "draw/shop/hole-marks.h"
#include "study/operation/positions.h"
#include "study/part/settle.h"

enum {
    HOLES_MOST = 20000,
    ORDINATES_MOST = 24,
    CALLOUTS_MOST = 16,
    NUMBERED_MOST = 64
};

#define ORDINATES_APART 0.005 /* mm */

/* Shares of the drawing's size. */
#define FIGURE_WIDTH 0.085
#define FIGURE_HEIGHT 0.036

typedef struct {
    double value;
    double nearest; /* where its line begins: at the hole that is nearest to the border */
} Ordinate;

typedef struct {
    guint count; /* over ORDINATES_MOST if there are too many to write */
    Ordinate at[ORDINATES_MOST];
} Ordinates;

static void note_ordinate(Ordinates *ordinates, double value, double from_border)
{
    guint i = 0;
    while (i < MIN(ordinates->count, ORDINATES_MOST) &&
           fabs(ordinates->at[i].value - value) > ORDINATES_APART)
        i++;
    if (i == ORDINATES_MOST)
        ordinates->count = ORDINATES_MOST + 1;
    else if (i == ordinates->count)
        ordinates->at[ordinates->count++] = (Ordinate){value, from_border};
    else
        ordinates->at[i].nearest = fmin(ordinates->at[i].nearest, from_border);
}

static int compare_ordinates(const void *a, const void *b)
{
    const double first = ((const Ordinate *)a)->value, second = ((const Ordinate *)b)->value;
    return (first > second) - (first < second);
}

/* Close figures of X stand in two rows. One that still has no room is left to the table of positions. */
static void add_ordinates(Plot *plot, Ordinates *ordinates, gboolean of_x, double border, double sign,
                          double span)
{
    if (ordinates->count > ORDINATES_MOST)
        return;
    Series *lines = plot_add(plot, NULL, (Style){.ink = INK_DIM, .weight = 0.45});
    const double room = span * (of_x ? FIGURE_WIDTH : FIGURE_HEIGHT);
    double last[2] = {-INFINITY, -INFINITY};
    qsort(ordinates->at, ordinates->count, sizeof *ordinates->at, compare_ordinates);
    for (const Ordinate *at = ordinates->at; at < ordinates->at + ordinates->count; at++) {
        const int row = of_x && at->value - last[0] < room;
        if (at->value - last[row] < room || at->value - last[1 - row] < room / 2)
            continue;
        last[row] = at->value;
        const Point end = of_x ? (Point){at->value, border - row * span * FIGURE_HEIGHT}
                               : (Point){border, sign * at->value};
        series_add_points(lines, POINTS(of_x ? (Point){at->value, at->nearest} : (Point){at->nearest, end.y},
                                        end, {NAN, NAN}));
        plot->y.range.least = fmin(plot->y.range.least, end.y);
        plot_mark(plot, (Mark){MARK_LABEL, end, of_x ? (Point){0, -1} : (Point){-1, 0}}, "<small>%s</small>",
                  size_show(round(100 * at->value) / 100).text);
    }
}

/* An edge is seen from outside with the top face up, so its second figure runs down. */
static double upward(Face face)
{
    return face_is_edge(face) ? -1 : 1;
}

/* Seen from outside, the back and the left edge run from right to left. */
static gboolean runs_backwards(Face face)
{
    return face == FACE_BACK || face == FACE_LEFT;
}

static Extent setup_extent(const Project *project, const Setup *setup)
{
    const Stock stock = part_stock(project);
    const Point size = face_size(&stock, setup->face);
    const double sign = upward(setup->face);
    Extent extent = NO_EXTENT;
    extent_cover(&extent, (Point){0, 0}, 0);
    extent_cover(&extent, (Point){size.x, sign * size.y}, 0);
    for (guint i = 0; i < setup->operations->len; i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, g_array_index(setup->operations, guint, i)), &e);
        const Extent holes = holes_extent(&e);
        for (int corner = 0; e.operation.placed && corner < 2; corner++) {
            const Point at = setup_place(setup->face, &stock, corner == 0 ? holes.least : holes.most);
            extent_cover(&extent, (Point){at.x, sign * at.y}, 0);
        }
    }
    return extent;
}

double setup_proportion(const Project *project, const Setup *setup)
{
    const Extent extent = setup_extent(project, setup);
    return (extent.most.y - extent.least.y) / fmax(extent.most.x - extent.least.x, 0.1);
}

static void add_holes(Plot *plot, const Project *project, const Setup *setup, Ordinates ordinates[2])
{
    const Stock stock = part_stock(project);
    Series *looks[N_HOLE_LOOKS];
    add_hole_looks(plot, INK_TEXT, TRUE, FALSE, looks);
    Series *crosses = plot_add(plot, NULL, (Style){.ink = INK_DIM, .weight = 0.5});
    guint drawn = 0;
    for (guint i = 0; i < setup->operations->len && drawn < HOLES_MOST; i++) {
        const guint index = g_array_index(setup->operations, guint, i);
        Evaluation e;
        evaluate_inputs(project_operation(project, index), &e);
        g_autoptr(GArray) holes = hole_positions(&e);
        const double radius = hole_size(&e) / 2;
        for (guint k = 0; e.operation.placed && k < holes->len && drawn < HOLES_MOST; k++, drawn++) {
            const Point place = setup_place(setup->face, &stock, g_array_index(holes, Point, k));
            const Point at = {place.x, upward(setup->face) * place.y},
                        beside = {at.x + 0.7 * radius, at.y + 0.7 * radius};
            series_add_circle(looks[e.in.hole.through ? HOLE_THROUGH : HOLE_BLIND], at, radius);
            note_ordinate(&ordinates[0], place.x, at.y);
            note_ordinate(&ordinates[1], place.y, runs_backwards(setup->face) ? -at.x : at.x);
            if (k == 0 && i < CALLOUTS_MOST)
                plot_mark(plot, (Mark){MARK_LABEL, beside}, "<b>%u</b>: %s", index + 1,
                          hole_callout(&e, holes->len).text);
            else if (drawn + holes->len - k <= NUMBERED_MOST)
                plot_mark(plot, (Mark){MARK_LABEL, beside, .ink = INK_DIM, .loose = TRUE},
                          "<small>%u</small>", index + 1);
            if (drawn < 4 * NUMBERED_MOST)
                add_centre_cross(crosses, at, radius);
        }
    }
}

Plot *plot_setup(const Project *project, guint index)
{
    g_autoptr(GArray) setups = setups_of(project);
    const Setup *setup = &g_array_index(setups, Setup, index);
    const Stock stock = part_stock(project);
    const Point size = face_size(&stock, setup->face);
    const Extent extent = setup_extent(project, setup);
    const double sign = upward(setup->face),
                 span = fmax(fmax(extent.most.x - extent.least.x, extent.most.y - extent.least.y), 1),
                 out = span / 40;
    const gboolean backwards = runs_backwards(setup->face),
                   along_y = setup->face == FACE_LEFT || setup->face == FACE_RIGHT;

    Plot *plot = plot_new(NULL);
    plot->drawing = TRUE;
    plot->x.inverted = backwards;
    plot->x.range = (Range){extent.least.x - out, extent.most.x + out};
    plot->y.range = (Range){extent.least.y - out, extent.most.y + out};
    if (size.x > 0 && size.y > 0) {
        Evaluation e;
        evaluate_inputs(setup_lead(setup, project), &e);
        const Extent face = {{0, fmin(0, sign * size.y)}, {size.x, fmax(0, sign * size.y)}};
        add_face(plot, face, &e, FALSE);
        plot_mark(plot, (Mark){MARK_DIMENSION, {0, face.most.y}, face.most, 1e-3, .ems = 2.2}, "%s",
                  size_show(size.x).text);
        plot_mark(plot,
                  (Mark){MARK_DIMENSION,
                         {backwards ? 0 : size.x, face.least.y},
                         {backwards ? 0 : size.x, face.most.y},
                         backwards ? 1e-3 : -1e-3,
                         .ems = 2.6},
                  "%s", size_show(size.y).text);
    }

    Ordinates ordinates[2] = {{0}, {0}};
    add_holes(plot, project, setup, ordinates);
    for (guint i = 0; backwards && i < MIN(ordinates[1].count, ORDINATES_MOST); i++)
        ordinates[1].at[i].nearest *= -1;
    add_ordinates(plot, &ordinates[0], TRUE, extent.least.y - out, sign, span);
    add_ordinates(plot, &ordinates[1], FALSE, backwards ? extent.most.x + out : extent.least.x - out, sign,
                  span);
    add_origin(plot, (Point){span / 14, 0},
               (Point){0, sign * fmin(span / 14, face_is_edge(setup->face) ? fmax(size.y, out) : span)},
               along_y ? "Y" : "X", face_is_edge(setup->face) ? "" : "Y", FALSE);
    plot_mark(plot, (Mark){MARK_POINT, {0, 0}, {backwards ? 1 : -1, -sign}}, "0");
    return plot;
}
