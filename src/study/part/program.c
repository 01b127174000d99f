#include "study/part/program.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/findings.h"
#include "study/part/overlap.h"
#include "study/part/positions.h"

/* Above the highest retract plane or jig, mm. */
#define CLEARANCE 8.0

enum {
    SENTENCES_MOST = 20
};

typedef struct {
    Program *program;
    const Project *project;
    guint first, count; /* the operations in the program */
    double steps;
} Planner;

static void task_clear(gpointer task)
{
    g_array_unref(((Task *)task)->positions);
    g_array_unref(((Task *)task)->steps);
}

void program_free(Program *program)
{
    tool_list_clear(&program->tools);
    g_array_unref(program->tasks);
    g_ptr_array_unref(program->errors);
    g_ptr_array_unref(program->notes);
    g_free(program);
}

const Task *program_task(const Program *program, guint index)
{
    return &g_array_index(program->tasks, Task, index);
}

gboolean tasks_use_tool(const Task *tasks, guint count, guint tool)
{
    for (guint i = 0; i < count; i++)
        if (tasks[i].tool == tool)
            return TRUE;
    return FALSE;
}

guint program_count_tools(const Program *program)
{
    guint count = 0;
    for (guint tool = 1; tool <= program->tools.tools->len; tool++)
        count += tasks_use_tool(program_task(program, 0), program->tasks->len, tool) ? 1 : 0;
    return count;
}

char *about_operation(const Project *project, guint index, const char *sentence)
{
    g_autofree char *title = operation_title(project_operation(project, index));
    return g_strdup_printf(_("Operation %u, “%s”: %s"), index + 1, text_excerpt(title).text, sentence);
}

static void tell(const Planner *planner, GPtrArray *sentences, guint index, const char *sentence)
{
    if (sentences->len < SENTENCES_MOST)
        g_ptr_array_add(sentences, about_operation(planner->project, index, sentence));
    else if (sentences->len == SENTENCES_MOST)
        g_ptr_array_add(sentences, g_strdup(_("There are more of these in later operations.")));
}

static void tell_errors(const Planner *planner, const Evaluation *e, const Task *task)
{
    if (task->errors == 0 || planner->program->errors->len > SENTENCES_MOST)
        return;
    g_autoptr(GArray) findings = findings_for(e);
    for (guint i = 0; i < findings->len; i++) {
        const Finding *finding = &g_array_index(findings, Finding, i);
        g_autofree char *sentence = g_strdup_printf("%s [%s]", finding->text, finding_id(finding->id));
        if (task->errors & FINDING_BIT(finding->id))
            tell(planner, planner->program->errors, task->number - 1, sentence);
    }
}

static void tell_notes(const Planner *planner, const Evaluation *e, const Task *task)
{
    const Operation *in = &e->in;
    GPtrArray *notes = planner->program->notes;
    const guint index = task->number - 1;
    const Point first = g_array_index(task->positions, Point, 0);
    if (!task->placed || task->positions->len < (guint)task->count) {
        g_autofree char *sentence = g_strdup_printf(
            task->placed ? _("It has no positions but the first, so one hole is drilled, at X%s Y%s.")
                         : _("It has no positions, so one hole is drilled, at X%s Y%s."),
            size_show(first.x).text, size_show(first.y).text);
        tell(planner, notes, index, sentence);
    }
    if (cuts_ring_about_axis(e->type))
        tell(
            planner, notes, index,
            in->hole.through
                ? _("The ring is cut from one side and its core comes free. Fix the core to a backing board.")
                : _("This tool cuts only a ring, and leaves the core standing in the hole."));
    if (in->hole.through && in->exit.slow && isnan(e->exit.feed))
        tell(planner, notes, index, _("No slower feed was found for the exit, so the feed stays the same."));
}

static gboolean includes(const Planner *planner, guint index)
{
    return index >= planner->first && index - planner->first < planner->count;
}

static void tell_overlaps(const Planner *planner)
{
    g_autoptr(GArray) overlaps = overlaps_find(planner->project);
    for (guint i = 0; i < overlaps->len; i++) {
        const Overlap *overlap = &g_array_index(overlaps, Overlap, i);
        g_autofree char *sentence = overlap_describe(overlap);
        if (includes(planner, overlap->operation) || includes(planner, overlap->other))
            tell(planner, planner->program->notes, overlap->operation, sentence);
    }
}

/* A machine without a name is known by its spindle. Names and lists are kept once, so pointers compare. */
static gboolean same_machine(const Operation *a, const Operation *b)
{
    if (a->machine.name != NULL || b->machine.name != NULL)
        return a->machine.name == b->machine.name;
    return a->machine.speed_min == b->machine.speed_min && a->machine.speed_max == b->machine.speed_max &&
           a->machine.speeds == b->machine.speeds && a->machine.power == b->machine.power;
}

static char *machine_title(const Operation *operation)
{
    if (operation->machine.name != NULL)
        return g_strdup_printf(_("“%s”"), text_excerpt(operation->machine.name).text);
    return g_strdup_printf(_("an unnamed machine of %s to %s and %s"),
                           number_show(operation->machine.speed_min, 6).text,
                           quantity_amount(Q_MACHINE_SPEED_MAX, operation->machine.speed_max).text,
                           quantity_amount(Q_MACHINE_POWER, operation->machine.power).text);
}

static void tell_machine(const Planner *planner, guint index)
{
    const Operation *first = project_operation(planner->project, planner->first);
    const Operation *operation = project_operation(planner->project, index);
    if (same_machine(first, operation))
        return;
    g_autofree char *its = machine_title(operation), *other = machine_title(first);
    g_autofree char *sentence = g_strdup_printf(
        _("It is for %s, and operation %u is for %s. A program runs on one machine: export them apart."), its,
        planner->first + 1, other);
    tell(planner, planner->program->errors, index, sentence);
    planner->program->mixed = TRUE;
}

static gboolean count_steps(Planner *planner, double steps, GError **error)
{
    planner->steps += steps;
    return planner->steps <= PROGRAM_STEPS_MOST ||
           refuse(error, SVERLO_ERROR_LIMIT, _("The program is over the limit of 2,000,000 moves."));
}

static gboolean add_task(Planner *planner, guint index, GError **error)
{
    const Operation *operation = project_operation(planner->project, index);
    Program *program = planner->program;
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    if (e.motion.plan.count == 0) {
        g_autofree char *message = about_operation(
            planner->project, index,
            _("It would take over 1000 pecks or layers, so it has no plan. [too-many-pecks]"));
        return refuse(error, SVERLO_ERROR_LIMIT, "%s", message);
    }
    if (toolpath_steps_most(&e) > PROGRAM_STEPS_MOST)
        return count_steps(planner, toolpath_steps_most(&e), error);

    const Task task = {.number = index + 1,
                       .name = operation->operation.name,
                       .tool = g_array_index(program->tools.numbers, guint, index),
                       .speed = e.in.regime.speed,
                       .size = hole_size(&e),
                       .count = e.in.operation.count,
                       .positions = hole_positions(&e),
                       .steps = toolpath_of_hole(&e),
                       .placed = e.operation.placed,
                       .coolant = e.in.machine.coolant && (e.material->traits & TRAIT_FLUID),
                       .errors = errors_present(&e)};
    g_array_append_val(program->tasks, task);
    program->holes += task.positions->len;
    tell_machine(planner, index);
    tell_errors(planner, &e, &task);
    tell_notes(planner, &e, &task);
    return count_steps(planner, (double)task.positions->len * task.steps->len, error);
}

/* These hold for the whole set-up: a jig stays on the stock while another operation is drilled. */
static void settle_heights(const Planner *planner)
{
    Program *program = planner->program;
    const Operation *first = project_operation(planner->project, planner->first);
    program->change_height = program->spin_up = NAN;
    for (guint i = 0; i < project_count(planner->project, LIST_OPERATIONS); i++) {
        const Operation *operation = project_operation(planner->project, i);
        if (!includes(planner, i) && !same_machine(first, operation))
            continue;
        const Jig *jig = &operation->drift.jig;
        const double obstacle = operation->drift.guide == GUIDE_BUSH ? jig->gap + jig->bush_length : 0;
        program->safe_height =
            fmax(program->safe_height, fmax(operation->peck.retract, obstacle) + CLEARANCE);
        program->change_height = fmax(program->change_height, operation->machine.change_height);
        program->spin_up = fmax(program->spin_up, operation->machine.spin_up);
    }
    program->change_height =
        fmax(isnan(program->change_height) ? CHANGE_HEIGHT : program->change_height, program->safe_height);
}

Program *program_plan(const Project *project, int operation, Progress *progress, GError **error)
{
    g_autoptr(Program) program = g_new(Program, 1);
    *program = (Program){.part = project->title.part,
                         .tools = tool_list_of(project),
                         .tasks = g_array_new(FALSE, FALSE, sizeof(Task)),
                         .errors = g_ptr_array_new_with_free_func(g_free),
                         .notes = g_ptr_array_new_with_free_func(g_free)};
    g_array_set_clear_func(program->tasks, task_clear);
    Planner planner = {program, project, (guint)MAX(operation, 0),
                       operation == ALL_OPERATIONS ? project_count(project, LIST_OPERATIONS) : 1};

    for (guint i = 0; i < planner.count; i++)
        if (!progress_report(progress, i, planner.count, error) ||
            !add_task(&planner, planner.first + i, error))
            return NULL;
    settle_heights(&planner);
    tell_overlaps(&planner);
    return g_steal_pointer(&program);
}
