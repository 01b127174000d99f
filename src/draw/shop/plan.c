#include "draw/shop/pictures.h"

#include "study/base/language.h"
#include "study/operation/positions.h"
#include "study/part/overlap.h"

enum {
    OUTLINES_MOST = 600, /* past this many, holes are too small to be more than dots */
    DOTS_MOST = 5000,
    NUMBERS_MOST = 24,
    OTHERS_MOST = 100,
};

static const Extent at_origin = {{0, 0}, {0, 0}};

static void extend(Extent *extent, const GArray *centres, double size)
{
    for (guint i = 0; i < centres->len; i++)
        extent_cover(extent, g_array_index(centres, Point, i), size / 2);
}

static void add_arc(Series *series, Point centre, double radius, double from, double to)
{
    const int steps = 1 + (int)((to - from) / (radius > 20 ? 4 : 10));
    for (int i = 0; i <= steps; i++) {
        const double angle = lerp(from, to, (double)i / steps);
        series_add(series, centre.x + radius * cos_deg(angle), centre.y + radius * sin_deg(angle));
    }
    series_break(series);
}

static Series *add_hole_series(Plot *plot, const char *name, Ink ink, guint total)
{
    if (total > OUTLINES_MOST)
        return plot_add(plot, name, (Style){SERIES_POINTS, ink, .weight = 0.8});
    return plot_add(plot, name, (Style){SERIES_AREA, ink, .weight = 1.4, .opacity = 0.22, .fill = ink});
}

static void add_holes(Series *series, const GArray *centres, double size, guint total)
{
    for (guint i = 0; i < centres->len; i += 1 + total / DOTS_MOST) {
        const Point at = g_array_index(centres, Point, i);
        if (series->style.kind == SERIES_POINTS)
            series_add(series, at.x, at.y);
        else
            add_arc(series, at, size / 2, 0, 360);
    }
}

/* The part's zero, and a margin that keeps a lone hole from filling the picture. */
static void add_frame(Plot *plot, Extent extent)
{
    const double span = fmax(40, fmax(extent.most.x - extent.least.x, extent.most.y - extent.least.y));
    const double arm = span / 5, margin = span / 12;
    plot_mark(plot, (Mark){MARK_ARROW, {0, 0}, {arm, 0}, .ink = INK_DIM}, "X");
    plot_mark(plot, (Mark){MARK_ARROW, {0, 0}, {0, arm}, .ink = INK_DIM}, "Y");
    plot->drawing = TRUE;
    plot->x.range = (Range){extent.least.x - margin, fmax(extent.most.x, arm) + margin};
    plot->y.range = (Range){extent.least.y - margin, fmax(extent.most.y, arm) + margin};
}

static void note_centres(Plot *plot, Extent centres)
{
    plot_set_note(plot, _("Centres: X from %s to %s, Y from %s to %s."),
                  number_show(round(centres.least.x * 100) / 100, 6).text,
                  number_show_with_unit(round(centres.most.x * 100) / 100, 6, UNIT_MM).text,
                  number_show(round(centres.least.y * 100) / 100, 6).text,
                  number_show_with_unit(round(centres.most.y * 100) / 100, 6, UNIT_MM).text);
}

static void add_other_operations(Plot *plot, const Project *project, Extent *extent)
{
    Series *others = NULL;
    guint room = OUTLINES_MOST;
    for (guint i = 0; i < MIN(project_count(project, LIST_OPERATIONS), OTHERS_MOST); i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, i), &e);
        if (i == project->selected || !e.operation.placed || (guint)e.in.operation.count > room)
            continue;
        g_autoptr(GArray) centres = hole_positions(&e);
        if (others == NULL)
            others = add_hole_series(plot, _("Other operations"), INK_DIM, 0);
        add_holes(others, centres, hole_size(&e), 0);
        extend(extent, centres, hole_size(&e));
        room -= centres->len;
    }
}

/* NULL if the selected operation's holes run into none. */
static char *describe_overlap(const Project *project)
{
    g_autoptr(GArray) overlaps = overlaps_find(project);
    for (guint i = 0; i < overlaps->len; i++) {
        const Overlap overlap = g_array_index(overlaps, Overlap, i);
        if (overlap.operation == project->selected)
            return overlap_describe(&overlap);
        if (overlap.other == project->selected)
            return overlap_describe(&(Overlap){overlap.other, overlap.operation, overlap.at});
    }
    return NULL;
}

Plot *plot_positions(const Project *project)
{
    Plot *plot = plot_new(_("From above"));
    Evaluation e;
    evaluate_inputs(project_selected(project), &e);
    g_autoptr(GArray) centres = hole_positions(&e);
    const Point first = g_array_index(centres, Point, 0);
    Extent extent = at_origin, own = {first, first};

    add_other_operations(plot, project, &extent);
    add_holes(
        add_hole_series(plot, plot->series->len > 0 ? _("This operation") : NULL, INK_BLUE, centres->len),
        centres, hole_size(&e), centres->len);
    extend(&extent, centres, hole_size(&e));
    extend(&own, centres, 0);
    add_frame(plot, extent);
    for (guint i = 0; centres->len > 1 && centres->len <= NUMBERS_MOST && i < centres->len; i++)
        plot_mark(plot, (Mark){MARK_LABEL, g_array_index(centres, Point, i), .ink = INK_BLUE}, "%u", i + 1);

    g_autofree char *overlap = describe_overlap(project);
    if (centres->len < (guint)e.in.operation.count)
        plot_set_note(plot, "%s", _("Without positions, G-code drills only one of the holes."));
    else if (overlap != NULL)
        plot_set_note(plot, "%s", overlap);
    else if (centres->len > 1)
        note_centres(plot, own);
    return plot;
}

static double angle_of(Point at)
{
    return fmod(degrees(atan2(at.y, at.x)) + 360, 360);
}

/* The last layer shows the whole path: where it runs higher than it ends, it is over a tab. */
static void add_ring(Series *cut, Series *tabs, const Task *task, Point centre)
{
    const Step *steps = &g_array_index(task->steps, Step, 0);
    const double radius = steps[0].at.x, bottom = steps[task->steps->len - 2].z;
    add_arc(cut, centre, radius, 0, 360);
    /* A pocket's first layer feeds inwards from circle to circle. */
    for (guint i = 2; i < task->steps->len && steps[i].z == steps[1].z; i++)
        if (steps[i].kind == STEP_FEED)
            add_arc(cut, centre, steps[i].at.x, 0, 360);
    for (guint i = task->steps->len - 2; i > 1 && (steps[i].kind == STEP_ARC || fabs(steps[i].at.y) > 1e-6);
         i--) {
        if (steps[i].kind == STEP_ARC && steps[i].z > bottom)
            add_arc(tabs, centre, radius, angle_of(steps[i - 1].at), angle_of(steps[i].at));
    }
}

static void name_if_used(Series *series, const char *name)
{
    series->name = series->points->len > 1 ? g_strdup(name) : NULL;
}

Plot *plot_program_plan(const Program *program)
{
    Plot *plot = plot_new(_("Path from above"));
    Series *rapids = plot_add(plot, NULL, (Style){.ink = INK_DIM, .dash = DASH_DASHED, .weight = 1});
    Extent extent = at_origin;
    Series *holes[4] = {NULL};
    guint tools[G_N_ELEMENTS(holes)] = {0};
    const guint n_tools = program_count_tools(program);

    for (guint t = 0; t < program->tasks->len; t++) {
        const Task *task = &g_array_index(program->tasks, Task, t);
        guint group = 0;
        while (group + 1 < G_N_ELEMENTS(holes) && holes[group] != NULL && tools[group] != task->tool)
            group++;
        tools[group] = task->tool;
        const gboolean rest = group + 1 == G_N_ELEMENTS(holes) && n_tools > G_N_ELEMENTS(holes);
        g_autofree char *name = g_strdup_printf(
            "T%u Ø%s", task->tool, size_show(tool_list_get(&program->tools, task->tool)->diameter).text);
        if (holes[group] == NULL)
            holes[group] = add_hole_series(plot, rest ? _("Other tools") : name,
                                           style_of_family((int)group).ink, program->holes);
        add_holes(holes[group], task->positions, task->size, program->holes);
        extend(&extent, task->positions, task->size);
    }

    Series *cut = plot_add(plot, NULL, (Style){.ink = INK_TEXT, .weight = 1.2});
    Series *tabs = plot_add(plot, NULL, (Style){.ink = INK_RED, .weight = 5});
    for (guint t = 0; t < program->tasks->len && program->holes <= OUTLINES_MOST; t++) {
        const Task *task = &g_array_index(program->tasks, Task, t);
        const double radius = g_array_index(task->steps, Step, 0).at.x;
        for (guint i = 0; i < task->positions->len; i++) {
            const Point centre = g_array_index(task->positions, Point, i);
            series_add(rapids, centre.x + radius, centre.y);
            if (radius > 0)
                add_ring(cut, tabs, task, centre);
        }
    }
    name_if_used(rapids, _("Rapid"));
    name_if_used(cut, _("Cutter centre"));
    name_if_used(tabs, _("Tab"));
    add_frame(plot, extent);
    return plot;
}
