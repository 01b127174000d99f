#include "draw/explore/grid.h"

static gboolean keep_point(const SweepPoint *point, gpointer data, GError **error)
{
    Grid *grid = data;
    const Evaluation *e = point->evaluation;
    const double value = e != NULL ? quantity_value(grid->result, e) : (double)NAN;
    grid->values[point->index] = value;
    grid->limits[point->index] = e != NULL ? sweep_limits(e) : 0;
    grid->any_limits |= grid->limits[point->index];
    grid->range = (Range){fmin(grid->range.least, value), fmax(grid->range.most, value)};
    if (e != NULL && isnan(value) && grid->absence == NULL)
        grid->absence = quantity_absence(grid->result, e);
    return TRUE;
}

gboolean grid_fill(Grid *grid, QuantityId result, Progress *progress, GError **error)
{
    const Sweep *sweep = &grid->sweep;
    grid->across = &sweep->axes[sweep->n_axes - 1];
    grid->second = sweep->n_axes > 1 ? &sweep->axes[0] : NULL;
    grid->result = result;
    grid->columns = grid->across->count;
    grid->rows = grid->second != NULL ? grid->second->count : 1;
    grid->values = g_new(double, sweep_size(sweep));
    grid->limits = g_new(FindingSet, sweep_size(sweep));
    grid->range = (Range){NAN, NAN};
    return sweep_run(sweep, quantity_scope(result), keep_point, grid, &grid->gaps, progress, error);
}

gboolean grid_begin_view(Grid *grid, StudyView *view, const Inquiry *inquiry, GError **error)
{
    const Study *study = inquiry->study;
    if (!sweep_of_study(&grid->sweep, study, inquiry->operation, error) ||
        !grid_fill(grid, study->result, inquiry->progress, error))
        return FALSE;

    g_autofree char *gaps = sweep_gaps_describe(&grid->gaps, sweep_size(&grid->sweep));
    if (isnan(grid->range.least)) {
        view_lacks(view, grid->absence != NULL ? grid->absence : gaps);
        return TRUE;
    }
    axis_measure(&view->plot->x, study->input);
    view->plot->x.log = grid->across->log;
    view->plot->x.range = grid->across->range;
    view_note_operation(view, inquiry, study->input, study->second);

    g_autofree char *names = findings_join(grid->any_limits, FALSE);
    g_autofree char *limits = g_strdup_printf(_("Limits broken in this range: %s."), names);
    g_autofree char *absence =
        grid->absence != NULL ? g_strdup_printf(_("Some points have no value. %s"), grid->absence) : NULL;
    view_say(view, grid->any_limits != 0 ? limits : _("No limit is broken in this range."));
    view_say(view, absence);
    view_say(view, gaps);
    return TRUE;
}

void grid_clear(Grid *grid)
{
    g_free(grid->values);
    g_free(grid->limits);
    sweep_gaps_clear(&grid->gaps);
}

/* Marching squares. A cell's corners go round from its least x and y, and each edge ends at the next corner.
 */
static void cross_cell(const Grid *grid, int column, int row, const double *corner, double level,
                       Series *series)
{
    static const int right[] = {0, 1, 1, 0}, up[] = {0, 0, 1, 1};
    Point crossings[4];
    int count = 0;
    for (int from = 0; from < 4; from++) {
        const int to = (from + 1) % 4;
        if ((corner[from] >= level) == (corner[to] >= level))
            continue;
        const double share = (level - corner[from]) / (corner[to] - corner[from]);
        crossings[count++] = (Point){lerp(sweep_axis_value(grid->across, column + right[from]),
                                          sweep_axis_value(grid->across, column + right[to]), share),
                                     lerp(sweep_axis_value(grid->second, row + up[from]),
                                          sweep_axis_value(grid->second, row + up[to]), share)};
    }

    /* At a saddle the middle's value tells which two corners are cut off. */
    const double middle = (corner[0] + corner[1] + corner[2] + corner[3]) / 4;
    const int turn = count == 4 && (middle >= level) != (corner[0] >= level);
    for (int i = 0; i + 1 < count; i += 2) {
        series_add_point(series, crossings[(i + turn) % 4]);
        series_add_point(series, crossings[(i + turn + 1) % 4]);
        series_break(series);
    }
}

void grid_contour(const Grid *grid, const double *values, double level, Series *series)
{
    for (int row = 0; row + 1 < grid->rows; row++) {
        for (int column = 0; column + 1 < grid->columns; column++) {
            const double *low = &values[row * grid->columns + column], *high = low + grid->columns;
            const int above = (low[0] >= level) + (low[1] >= level) + (high[0] >= level) + (high[1] >= level);
            if (above % 4 != 0 && !isnan(low[0] + low[1] + high[0] + high[1]))
                cross_cell(grid, column, row, (const double[]){low[0], low[1], high[1], high[0]}, level,
                           series);
        }
    }
}
