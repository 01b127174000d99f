/* A result against an input: one curve, or a family. A solution is drawn on such a curve. */
#include "draw/explore/grid.h"

#include "draw/explore/overlay.h"
#include "study/explore/solve.h"

#define BROKEN_OPACITY 0.4

static char *member_name(const Grid *grid, int row, const Operation *operation)
{
    if (grid->second == NULL)
        return g_markup_escape_text(quantity_label(grid->result), -1);
    const QuantityId input = grid->second->input;
    const Field *field = quantity_field(input);
    const double value = sweep_axis_value(grid->second, row);
    if (input == Q_MATERIAL_ID && operation->material.name != NULL)
        return g_markup_escape_text(text_excerpt(operation->material.name).text, -1);
    if (field->kind != FIELD_CHOICE)
        return g_strdup(figure_at(input, value).text);
    const char *choice = field_choice_label(field, (int)value);
    return field->choices->count > 2 ? g_markup_escape_text(choice, -1)
                                     : g_markup_printf_escaped("%s: %s", quantity_label(input), choice);
}

/* A step between two points is allowed only if both are. */
static void add_parts(const Grid *grid, int row, Series *allowed, Series *broken)
{
    const double *values = &grid->values[(ptrdiff_t)row * grid->columns];
    const FindingSet *limits = &grid->limits[(ptrdiff_t)row * grid->columns];
    for (int i = 0; i < grid->columns; i++) {
        const double x = sweep_axis_value(grid->across, i);
        const gboolean beside_broken =
            (limits[MAX(i - 1, 0)] | limits[i] | limits[MIN(i + 1, grid->columns - 1)]) != 0;
        series_add(allowed, x, limits[i] == 0 ? values[i] : (double)NAN);
        series_add(broken, x, beside_broken ? values[i] : (double)NAN);
    }
}

/* Each run that breaks a limit is named after the limits at its edges, where they begin to bind. */
static void mark_runs(Plot *plot, const Grid *grid)
{
    const int last = grid->columns - 1;
    for (int start = 0, end; start <= last; start = end + 1) {
        FindingSet throughout = grid->limits[start];
        for (end = start; throughout != 0 && end < last && grid->limits[end + 1] != 0;)
            end++;
        for (int i = start; i <= end; i++)
            throughout &= grid->limits[i];
        if (grid->limits[start] == 0)
            continue;
        const FindingSet edges = (start > 0 ? grid->limits[start] : 0) | (end < last ? grid->limits[end] : 0);
        g_autofree char *names =
            findings_join((edges | throughout) != 0 ? edges | throughout : grid->any_limits, FALSE);
        plot_mark(plot,
                  (Mark){MARK_SPAN_X,
                         {sweep_axis_value(grid->across, MAX(start - 1, 0)), 0},
                         {sweep_axis_value(grid->across, MIN(end + 1, last)), 0},
                         .ink = INK_RED,
                         .loose = TRUE},
                  "%s", names);
    }
}

static void add_curves(Plot *plot, const Grid *grid, const Project *project)
{
    g_autofree Operation *members = g_new(Operation, (size_t)grid->rows);
    for (int row = 0; row < grid->rows; row++) {
        members[row] = grid->sweep.start;
        if (grid->second != NULL)
            vary_put(&members[row], grid->second->input, sweep_axis_value(grid->second, row));
        Style style = grid->second != NULL ? style_of_family(row) : STYLE_CURVE;
        g_autofree char *name = member_name(grid, row, &members[row]);
        g_autofree char *broken_name = g_strdup_printf(_("%s, outside the limits"), name);
        Series *allowed = plot_add(plot, name, style);
        style.opacity = BROKEN_OPACITY;
        style.unlisted = TRUE;
        add_parts(grid, row, allowed, plot_add(plot, broken_name, style));
    }
    if (grid->any_limits != 0)
        series_break(
            plot_add(plot, _("Faint: outside the limits"),
                     (Style){.ink = grid->second != NULL ? INK_TEXT : INK_BLUE, .opacity = BROKEN_OPACITY}));
    overlay_on_family(plot, members, (size_t)grid->rows, project);
}

static gboolean add_pinned(Plot *plot, const Grid *grid, const Inquiry *inquiry, GError **error)
{
    if (project_pinned(inquiry->project) == NULL || grid->second != NULL)
        return TRUE;
    g_auto(Grid) pinned = {grid->sweep};
    pinned.sweep.start = study_start(inquiry->study, project_pinned(inquiry->project));
    if (!grid_fill(&pinned, grid->result, inquiry->progress, error))
        return FALSE;
    Series *ghost = plot_add(plot, _("Pinned"), (Style){.ink = INK_DIM, .dash = DASH_DASHED, .opacity = 0.6});
    for (int i = 0; i < pinned.columns; i++)
        series_add(ghost, sweep_axis_value(pinned.across, i), pinned.values[i]);
    return TRUE;
}

static void mark_present(Plot *plot, const Grid *grid)
{
    Evaluation present;
    evaluate(&grid->sweep.start, quantity_scope(grid->result), &present);
    const Point at = {quantity_value(grid->across->input, &present), quantity_value(grid->result, &present)};
    if (at.x >= grid->across->range.least && at.x <= grid->across->range.most)
        plot_mark(plot, (Mark){MARK_POINT, at, .ink = INK_BLUE, .main = TRUE}, _("now %s"),
                  quantity_amount(grid->result, at.y).text);
}

gboolean view_sweep(StudyView *view, const Inquiry *inquiry, GError **error)
{
    g_auto(Grid) grid = {0};
    Plot *plot = view->plot;
    if (!grid_begin_view(&grid, view, inquiry, error))
        return FALSE;
    if (plot->notice != NULL)
        return TRUE;

    axis_measure(&plot->y, grid.result);
    plot->y.log = inquiry->study->log_y && grid.range.least > 0;
    if (inquiry->study->log_y && !plot->y.log)
        view_say(view, _("Some results are zero or less, so the axis stays linear."));
    if (!plot->y.log && grid.range.least >= 0 && grid.range.least < 0.4 * grid.range.most)
        plot->y.range.least = 0;
    if (!exceeds(grid.range.most, grid.range.least))
        view_say(view, _("The result does not depend on this input here."));

    add_curves(plot, &grid, inquiry->project);
    mark_present(plot, &grid);
    if (grid.second == NULL)
        mark_runs(plot, &grid);
    return add_pinned(plot, &grid, inquiry, error);
}

/* The curve about the present value and the answer; all that was searched, if there is none. */
static Study curve_of(const Solution *solution, const Study *study, const Operation *operation)
{
    Study curve = *study;
    curve.kind = STUDY_SWEEP;
    curve.second = Q_NONE;
    Evaluation present;
    evaluate(operation, SCOPE_QUICK, &present);
    const double at = solution->count > 0 ? solution->roots[0] : solution->jump;
    Range range = solution->searched;
    if (!isnan(at) &&
        vary_range(&present, study->input, (Range){study->from, study->to}, FALSE, &range, NULL) &&
        quantity_field(study->input)->kind == FIELD_NUMBER)
        range = (Range){fmin(range.least, at - 0.2 * fabs(at)), fmax(range.most, at + 0.2 * fabs(at))};
    curve.from = fmax(range.least, solution->searched.least);
    curve.to = fmin(range.most, solution->searched.most);
    curve.log_x = curve.from > 0 && curve.to > 300 * curve.from ? YES : NO;
    curve.log_y = curve.log_x && solution->reached.least > 0 && study->target > 0 ? YES : NO;
    return curve;
}

static void list_roots(StudyView *view, const Solution *solution, const Inquiry *inquiry)
{
    const Study *study = inquiry->study;
    view->summary = summary_new("key", _("Input"), "value", _("Value"), "unit", _("Unit"), "limits",
                                _("Limits broken"), NULL);
    for (size_t i = 0; i < solution->count; i++) {
        Operation solved = study_start(study, inquiry->operation);
        Evaluation e;
        vary_put(&solved, study->input, solution->roots[i]);
        evaluate(&solved, SCOPE_QUICK, &e);
        g_autofree char *ids = findings_join(sweep_limits(&e), TRUE);
        g_autofree char *names = findings_join(sweep_limits(&e), FALSE);
        summary_add_quantity(view->summary, study->input);
        summary_add_number(view->summary, solution->roots[i], 4);
        summary_add_unit(view->summary, quantity_field(study->input)->unit);
        summary_add(view->summary, ids, *names != '\0' ? names : "—");
        plot_mark(view->plot,
                  (Mark){MARK_POINT, {solution->roots[i], study->target}, .ink = INK_ORANGE, .loose = TRUE},
                  "%s", figure_at(study->input, solution->roots[i]).text);
    }
}

gboolean view_solve(StudyView *view, const Inquiry *inquiry, GError **error)
{
    const Study *study = inquiry->study;
    Solution solution;
    if (!solve(study, inquiry->operation, &solution, inquiry->progress, error))
        return FALSE;
    list_roots(view, &solution, inquiry);

    const Study curve = curve_of(&solution, study, inquiry->operation);
    if (!view_sweep(view, &(Inquiry){&curve, inquiry->project, inquiry->operation, inquiry->progress}, error))
        return FALSE;
    plot_mark(view->plot, (Mark){MARK_RULE_Y, {0, study->target}, .ink = INK_ORANGE, .dash = DASH_DASHED},
              _("target %s"),
              number_show_with_unit(study->target, 6, quantity_field(study->result)->unit).text);
    if (study->target < 0)
        view->plot->y.range.least = NAN;

    g_free(view->verdict);
    view->verdict = solution_describe(&solution, study);
    view_say(view, solution.count > 1 ? _("Of several solutions, this is the nearest to the present value.")
                                      : NULL);
    view->usable = solution.count > 0;
    return TRUE;
}
