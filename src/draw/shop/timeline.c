#include "draw/shop/pictures.h"

#include "study/base/language.h"

enum {
    TASKS_MOST = 6
};

typedef struct {
    Series *feeds, *rapids;
    Point at;     /* time and Z */
    double scale; /* of time, to the axis */
} Trace;

static void follow(Trace *trace, StepKind kind, double z, double duration)
{
    Series *series = kind == STEP_RAPID ? trace->rapids : trace->feeds;
    series_add(series, trace->at.x, trace->at.y);
    trace->at = (Point){trace->at.x + duration * trace->scale, z};
    series_add(series, trace->at.x, trace->at.y);
    series_break(series);
}

/* From the safe height down to the retract plane, s. */
static double approach_time(const Task *task, const Program *program)
{
    const Step *first = &g_array_index(task->steps, Step, 0);
    return 60 * (program->safe_height - first->z) / first->rate;
}

static void follow_hole(Plot *plot, Trace *trace, const Task *task, const Program *program)
{
    const Step *steps = &g_array_index(task->steps, Step, 0);
    follow(trace, STEP_RAPID, steps[0].z, approach_time(task, program));
    for (guint i = 1; i + 1 < task->steps->len; i++)
        follow(trace, steps[i].kind, steps[i].z, steps[i].duration);
    plot_mark(plot, (Mark){MARK_LABEL, trace->at, .ink = INK_BLUE}, "%s", number_show(trace->at.y, 5).text);
    follow(trace, STEP_RAPID, program->safe_height,
           steps[task->steps->len - 1].duration + approach_time(task, program));
}

/* Each gets the same width, as a milled ring takes a hundred times as long as a dowel's hole. */
static void follow_each(Plot *plot, Trace *trace, const Program *program)
{
    const double width = 0.85;
    for (guint i = 0; i < MIN(program->tasks->len, TASKS_MOST); i++) {
        const Task *task = &g_array_index(program->tasks, Task, i);
        double time = 0;
        for (guint step = 0; step < task->steps->len; step++)
            time += g_array_index(task->steps, Step, step).duration;
        g_autofree char *name =
            g_strdup_printf("%u: %s", task->number, number_show_with_unit(time, 2, UNIT_S).text);
        axis_add_category(&plot->x, name);
        trace->at.x = i - width / 2;
        trace->scale = width / (time + 2 * approach_time(task, program));
        follow_hole(plot, trace, task, program);
    }
}

Plot *plot_program_timeline(const Program *program)
{
    const gboolean several = program->tasks->len > 1;
    Plot *plot = plot_new(several ? _("One hole of each operation") : _("One hole"));
    axis_name(&plot->x, several ? _("Operation and its time") : _("Time"), "", several ? UNIT_NONE : UNIT_S);
    axis_name(&plot->y, "Z", "", UNIT_MM);
    Trace trace = {.at = {0, program->safe_height}, .scale = 1};
    trace.feeds = plot_add(plot, _("Feed"), (Style){.ink = INK_BLUE, .weight = 2.4, .main = TRUE});
    trace.rapids = plot_add(plot, _("Rapid"), (Style){.ink = INK_DIM, .dash = DASH_DASHED, .weight = 1.2});
    if (several)
        follow_each(plot, &trace, program);
    else
        follow_hole(plot, &trace, &g_array_index(program->tasks, Task, 0), program);
    plot_mark(plot, (Mark){MARK_RULE_Y, {0, 0}, .ink = INK_DIM}, NULL);
    if (program->tasks->len > TASKS_MOST)
        plot_set_note(plot, "%s", _("The first six operations are shown."));
    return plot;
}
