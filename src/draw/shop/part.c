#include "draw/shop/part.h"

#include "draw/plots/figure.h"
#include "draw/shop/hole-marks.h"
#include "draw/shop/unfold.h"
#include "study/operation/positions.h"
#include "study/part/route.h"
#include "study/part/settle.h"

enum {
    HOLES_MOST = 200000,
    CALLOUTS_MOST = 24,
    NUMBERED_MOST = 64, /* holes in view: past this many, only one of each operation is marked */
    CROSSED_MOST = 200,
    BORES_MOST = 400
};

typedef enum {
    SET_OTHERS,
    SET_SELECTED,
    SET_OUTSIDE,
    N_SETS
} HoleSet;

typedef struct {
    Point at;
    double radius;
    guint operation;
} Seen;

typedef struct {
    Plot *plot;
    const Project *project;
    const PartView *view;
    Stock stock;
    Series *holes[N_SETS][N_HOLE_LOOKS], *bores[N_SETS];
    gboolean used[N_HOLE_LOOKS];
    Extent extent;
    Seen seen[CROSSED_MOST]; /* the first holes in view */
    guint n_seen, n_holes, n_callouts, n_bores, unplaced;
} Drawing;

static const Ink inks[N_SETS] = {INK_TEXT, INK_BLUE, INK_RED};

static gboolean is_in_view(const PartView *view, Point at, double reach)
{
    return !view->zoomed || (at.x + reach > view->window.least.x && at.x - reach < view->window.most.x &&
                             at.y + reach > view->window.least.y && at.y - reach < view->window.most.y);
}

/* A hole in an edge, as hidden lines in the view from above. */
static void add_bore(Drawing *drawing, HoleSet set, const Evaluation *e, Point position)
{
    const Stock *stock = &drawing->stock;
    const Face face = e->in.operation.face;
    const double radius = hole_size(e) / 2, whole = face_depth(stock, face);
    const double shoulder = fmin(e->hole.shoulder, whole), tip = fmin(e->hole.travel, whole);
    const double point = has_cone(e->type) ? radius : radius / 4;
    const Point outline[] = {{-radius, 0},      {-radius, shoulder}, {-point, shoulder}, {0, tip},
                             {point, shoulder}, {radius, shoulder},  {radius, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(outline); i++) {
        const double along = position.x + outline[i].x,
                     in = face == FACE_FRONT || face == FACE_LEFT ? outline[i].y : whole - outline[i].y;
        series_add_point(drawing->bores[set],
                         face == FACE_FRONT || face == FACE_BACK ? (Point){along, in} : (Point){in, along});
    }
    series_break(drawing->bores[set]);
}

static void add_callout(Drawing *drawing, const Evaluation *e, guint index, Point at, guint count)
{
    const gboolean selected = drawing->view->live && index == drawing->project->selected;
    if (drawing->n_callouts++ < CALLOUTS_MOST || selected)
        plot_mark(drawing->plot,
                  (Mark){MARK_LABEL,
                         {at.x + 0.35 * hole_size(e), at.y + 0.35 * hole_size(e)},
                         .ink = selected ? INK_BLUE : INK_TEXT,
                         .loose = TRUE},
                  "<b>%u</b>: %s", index + 1, hole_callout(e, count).text);
}

static void add_operation(Drawing *drawing, guint index)
{
    Evaluation e;
    evaluate_inputs(project_operation(drawing->project, index), &e);
    const Face face = e.in.operation.face;
    if (!e.operation.placed || (face_is_edge(face) && !unfold_has_edges(&drawing->stock))) {
        drawing->unplaced++;
        return;
    }

    g_autoptr(GArray) holes = hole_positions(&e);
    const double radius = hole_size(&e) / 2;
    const HoleLook look = e.in.hole.through ? HOLE_THROUGH : face == FACE_BOTTOM ? HOLE_HIDDEN : HOLE_BLIND;
    const gboolean selected = drawing->view->live && index == drawing->project->selected,
                   leaves = holes_leave_face(&e);
    gboolean called = FALSE;
    drawing->used[look] = TRUE;
    for (guint i = 0; i < holes->len; i++) {
        const Point position = g_array_index(holes, Point, i),
                    at = unfold_point(&drawing->stock, face, position);
        const HoleSet set = leaves && hole_leaves_face(&e.in, position, 2 * radius) ? SET_OUTSIDE
                            : selected                                              ? SET_SELECTED
                                                                                    : SET_OTHERS;
        extent_cover(&drawing->extent, at, radius);
        if (face_is_edge(face) && drawing->n_bores++ < BORES_MOST)
            add_bore(drawing, set, &e, position);
        if (!is_in_view(drawing->view, at, radius))
            continue;
        series_add_circle(drawing->holes[set][look], at, radius);
        if (!called)
            add_callout(drawing, &e, index, at, holes->len);
        if (drawing->n_seen < CROSSED_MOST)
            drawing->seen[drawing->n_seen] = (Seen){at, radius, called ? index + 1 : 0};
        drawing->n_seen++;
        called = TRUE;
    }
    drawing->n_holes += holes->len;
    if (selected && drawing->view->hole >= 0 && (guint)drawing->view->hole < holes->len) {
        const Point at =
            unfold_point(&drawing->stock, face, g_array_index(holes, Point, drawing->view->hole));
        series_add_point(plot_add(drawing->plot, NULL, (Style){SERIES_POINTS, INK_ORANGE, .weight = 0.8}),
                         at);
        series_add_circle(
            plot_add(drawing->plot, NULL,
                     (Style){SERIES_CIRCLES, INK_ORANGE, .weight = 2.4, .opacity = NO_FILL, .loose = TRUE}),
            at, 1.6 * radius);
    }
}

static void add_hole_marks(const Drawing *drawing)
{
    Series *crosses =
        plot_add(drawing->plot, NULL, (Style){.ink = INK_DIM, .weight = 0.6, .loose = drawing->view->zoomed});
    for (guint i = 0; drawing->n_seen <= CROSSED_MOST && i < drawing->n_seen; i++) {
        const Seen *hole = &drawing->seen[i];
        add_centre_cross(crosses, hole->at, hole->radius);
        if (drawing->n_seen <= NUMBERED_MOST && hole->operation > 0)
            plot_mark(drawing->plot,
                      (Mark){MARK_LABEL,
                             {hole->at.x + 0.7 * hole->radius, hole->at.y + 0.7 * hole->radius},
                             .ink = INK_DIM,
                             .loose = TRUE},
                      "<small>%u</small>", hole->operation);
    }
}

static void add_stock(Drawing *drawing)
{
    const Stock *stock = &drawing->stock;
    Evaluation e;
    evaluate_inputs(project_selected(drawing->project), &e);
    for (Face face = 0; face < N_FACES; face++) {
        if (face == FACE_BOTTOM || (face_is_edge(face) && !unfold_has_edges(stock)))
            continue;
        const Extent box = unfold_face(stock, face);
        add_face(drawing->plot, box, &e, drawing->view->zoomed);
        extent_cover(&drawing->extent, box.least, 0);
        extent_cover(&drawing->extent, box.most, 0);
    }
    if (drawing->view->zoomed)
        return;

    const Extent all = drawing->extent;
    plot_mark(drawing->plot,
              (Mark){MARK_DIMENSION, {0, all.least.y}, {stock->length, all.least.y}, -1e-3, .ems = 1.4}, "%s",
              size_show(stock->length).text);
    plot_mark(drawing->plot,
              (Mark){MARK_DIMENSION, {all.least.x, 0}, {all.least.x, stock->width}, 1e-3, .ems = 2}, "%s",
              size_show(stock->width).text);
    if (unfold_has_edges(stock)) {
        const Extent edge = unfold_face(stock, FACE_FRONT);
        plot_mark(drawing->plot,
                  (Mark){MARK_DIMENSION, {edge.most.x, edge.least.y}, edge.most, -1e-3, .ems = 1.4}, "%s",
                  size_show(stock->thickness).text);
    }
}

static void add_path(const Drawing *drawing)
{
    const GArray *path = drawing->view->path;
    Series *line = plot_add(drawing->plot, _("Tool path"),
                            (Style){.ink = INK_PURPLE, .weight = 1, .loose = drawing->view->zoomed});
    for (guint i = 1; i < path->len; i++) {
        const Point from = g_array_index(path, Point, i - 1), to = g_array_index(path, Point, i);
        if (is_in_view(drawing->view, to, point_distance(from, to)))
            series_add_points(line, POINTS(from, to, {NAN, NAN}));
    }
}

static void set_window(const Drawing *drawing)
{
    const PartView *view = drawing->view;
    Extent window = drawing->extent;
    extent_cover(&window, (Point){0, 0}, 0);
    const double span = fmax(part_has_stock(drawing->project) ? 0 : 100,
                             fmax(window.most.x - window.least.x, window.most.y - window.least.y));
    const double margin = part_has_stock(drawing->project) ? 0 : span / 15, arm = span / 12;
    extent_cover(&window, part_has_stock(drawing->project) ? (Point){0, 0} : (Point){span / 2, span / 2}, 0);
    window = view->held ? view->window
                        : (Extent){{window.least.x - margin, window.least.y - margin},
                                   {window.most.x + margin, window.most.y + margin}};
    drawing->plot->x.range = (Range){window.least.x, window.most.x};
    drawing->plot->y.range = (Range){window.least.y, window.most.y};
    const double reach = view->zoomed ? (window.most.x - window.least.x) / 16
                         : part_has_stock(drawing->project)
                             ? fmax(drawing->stock.length, drawing->stock.width) / 12
                             : arm;
    add_origin(drawing->plot, (Point){reach, 0}, (Point){0, reach}, "X", "Y", TRUE);
}

void draw_part(Plot *plot, const Project *project, const PartView *view)
{
    Drawing drawing = {plot, project, view, part_stock(project), .extent = NO_EXTENT};
    plot->drawing = TRUE;
    if (part_has_stock(project))
        add_stock(&drawing);
    if (view->path != NULL)
        add_path(&drawing);

    for (HoleSet set = 0; set < N_SETS; set++) {
        drawing.bores[set] = plot_add(
            plot, NULL, (Style){.ink = inks[set], .dash = DASH_DASHED, .weight = 1, .loose = view->zoomed});
        add_hole_looks(plot, inks[set], set == SET_OTHERS, view->zoomed, drawing.holes[set]);
    }
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS) && drawing.n_holes < HOLES_MOST; i++)
        add_operation(&drawing, i);
    /* The legend names a look whichever set has it, and holds still while the view moves. */
    for (HoleLook look = 0; look < N_HOLE_LOOKS; look++)
        if (drawing.used[look] && drawing.holes[SET_OTHERS][look]->points->len == 0)
            series_add_circle(drawing.holes[SET_OTHERS][look], (Point){NAN, NAN}, 0);
    add_hole_marks(&drawing);
    set_window(&drawing);

    if (drawing.n_holes >= HOLES_MOST)
        plot_set_note(plot, "%s", _("Only the first 200,000 holes are drawn."));
    else if (drawing.unplaced > 0)
        plot_set_note(plot,
                      ngettext("%u operation is not drawn: it has no positions, or no edge to lie in.",
                               "%u operations are not drawn: they have no positions, or no edge to lie in.",
                               drawing.unplaced),
                      drawing.unplaced);
}

GArray *part_path(const Project *project)
{
    const Stock stock = part_stock(project);
    g_autoptr(GArray) setups = setups_of(project);
    g_auto(ToolList) tools = tool_list_of(project);
    g_auto(Route) route =
        route_plan(project, &g_array_index(setups, Setup, setups_find(setups, project->selected)), &tools,
                   ALL_OPERATIONS);
    GArray *path = g_array_new(FALSE, FALSE, sizeof(Point));
    for (guint i = 0; i < route.legs->len && path->len < HOLES_MOST; i++) {
        const Leg *leg = route_leg(&route, i);
        for (guint k = 0; leg->placed && k < leg->positions->len; k++) {
            const Point at = unfold_point(
                &stock, route.face, setup_place(route.face, &stock, g_array_index(leg->positions, Point, k)));
            g_array_append_val(path, at);
        }
    }
    return path;
}
