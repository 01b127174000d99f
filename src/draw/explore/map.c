/* A result over two inputs: a heat map with labelled contours, hatched where a limit is broken. */
#include "draw/explore/grid.h"

#include "draw/ticks.h"

/* Each point is the middle of a cell, so the axes run half a step past the first and the last. */
static double cell_edge(const SweepAxis *axis, int edge)
{
    return range_at(axis->range, (edge - 0.5) / (axis->count - 1), axis->log);
}

static void span_cells(Axis *axis, const SweepAxis *of)
{
    axis_measure(axis, of->input);
    axis->log = of->log;
    axis->range = (Range){cell_edge(of, 0), cell_edge(of, of->count)};
}

static double share_along(const Axis *axis, double value)
{
    return range_share(axis->range, value, axis->log);
}

static double apart(const Plot *plot, Point a, Point b)
{
    return hypot(share_along(&plot->x, a.x) - share_along(&plot->x, b.x),
                 share_along(&plot->y, a.y) - share_along(&plot->y, b.y));
}

/* The contour's point that is farthest from the edges and from the labels so far. */
static Point label_place(const Plot *plot, const Series *contour)
{
    Point best = {NAN, NAN};
    double most_room = -1;
    for (guint i = 0; i < contour->points->len; i += 3) {
        const Point at = g_array_index(contour->points, Point, i);
        const double x = share_along(&plot->x, at.x), y = share_along(&plot->y, at.y);
        const double inside = 2 * fmin(fmin(x, 1 - x), fmin(y, 1 - y));
        double room = inside;
        for (guint k = 0; k < plot->marks->len; k++)
            room = fmin(room, 0.1 * inside + apart(plot, at, g_array_index(plot->marks, Mark, k).at));
        if (room > most_room) {
            most_room = room;
            best = at;
        }
    }
    return best;
}

void grid_add_contours(Plot *plot, const Grid *grid)
{
    const Ticks levels = ticks_within(grid->range, plot->heat.log, 8);
    for (int i = 0; i < levels.count; i++) {
        const double level = levels.values[i];
        if (level <= grid->range.least || level >= grid->range.most)
            continue;
        Series *contour = plot_add(
            plot,
            (grid->result != Q_NONE ? quantity_amount(grid->result, level) : number_show(level, 4)).text,
            (Style){.weight = 0.9, .opacity = 0.8, .unlisted = TRUE, .loose = TRUE});
        grid_contour(grid, grid->values, level, contour);
        plot_mark(plot, (Mark){MARK_TEXT, label_place(plot, contour), .loose = TRUE}, "%s",
                  ticks_label(&levels, i).text);
    }
}

static void hatch_broken(Plot *plot, const Grid *grid)
{
    Style wash = style_of_wash(INK_PAPER, 0.35);
    wash.ink = INK_RED;
    wash.loose = TRUE;
    wash.hatching = HATCHING_LINES;
    Series *hatching = plot_add(plot, _("Outside the limits"), wash);
    g_autofree double *broken = g_new(double, sweep_size(&grid->sweep));
    for (int row = 0; row < grid->rows; row++) {
        const FindingSet *limits = &grid->limits[(ptrdiff_t)row * grid->columns];
        for (int column = 0, start = 0; column < grid->columns; column++) {
            broken[row * grid->columns + column] = limits[column] != 0;
            if (limits[column] == 0)
                start = column + 1;
            else if (column + 1 == grid->columns || limits[column + 1] == 0)
                series_add_box(
                    hatching, (Point){cell_edge(grid->across, start), cell_edge(grid->second, row)},
                    (Point){cell_edge(grid->across, column + 1), cell_edge(grid->second, row + 1)});
        }
    }
    grid_contour(grid, broken, 0.5,
                 plot_add(plot, NULL, (Style){.ink = INK_RED, .weight = 1.8, .loose = TRUE}));
}

static void mark_operation(Plot *plot, const Operation *operation, Ink ink, const char *name)
{
    Evaluation e;
    evaluate(operation, SCOPE_QUICK, &e);
    const Point at = {quantity_value(plot->x.quantity, &e), quantity_value(plot->y.quantity, &e)};
    plot_mark(plot, (Mark){MARK_POINT, at, .ink = ink, .loose = TRUE}, "%s", name);
}

gboolean view_map(StudyView *view, const Inquiry *inquiry, GError **error)
{
    g_auto(Grid) grid = {0};
    Plot *plot = view->plot;
    if (!grid_begin_view(&grid, view, inquiry, error))
        return FALSE;
    if (plot->notice != NULL)
        return TRUE;

    span_cells(&plot->x, grid.across);
    span_cells(&plot->y, grid.second);
    plot->heat = (Heat){.columns = grid.columns,
                        .rows = grid.rows,
                        .values = g_memdup2(grid.values, sweep_size(&grid.sweep) * sizeof(double)),
                        .range = grid.range,
                        .log = grid.range.least > 0 && grid.range.most > 100 * grid.range.least,
                        .title = quantity_title(grid.result, AS_MARKUP)};
    if (!exceeds(grid.range.most, grid.range.least))
        view_say(view, _("The result does not depend on these inputs here."));

    mark_operation(plot, inquiry->operation, INK_TEXT, _("now"));
    if (project_pinned(inquiry->project) != NULL)
        mark_operation(plot, project_pinned(inquiry->project), INK_DIM, _("Pinned"));
    hatch_broken(plot, &grid);
    grid_add_contours(plot, &grid);
    return TRUE;
}
