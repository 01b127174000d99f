#include "study/part/program.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/findings.h"
#include "study/operation/positions.h"
#include "study/part/overlap.h"

enum {
    SENTENCES_MOST = 20
};

typedef struct {
    Program *program;
    const Project *project;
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
    for (guint i = 0; i < program->tools.tools->len; i++)
        count += tasks_use_tool(program_task(program, 0), program->tasks->len,
                                g_array_index(program->tools.tools, NumberedTool, i).number)
                     ? 1
                     : 0;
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
    if (in->part.overlap != 0) {
        g_autofree char *sentence =
            overlap_describe(&(Overlap){index, (guint)in->part.overlap - 1, in->part.overlap_at});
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

static gboolean count_steps(Planner *planner, double steps, GError **error)
{
    planner->steps += steps;
    return planner->steps <= PROGRAM_STEPS_MOST ||
           refuse(error, SVERLO_ERROR_LIMIT, _("The program is over the limit of 2,000,000 moves."));
}

static gboolean add_task(Planner *planner, const Leg *leg, GError **error)
{
    const guint index = leg->operation;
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
                       .tool = leg->tool,
                       .speed = e.in.regime.speed,
                       .size = hole_size(&e),
                       .count = e.in.operation.count,
                       .positions = g_array_ref(leg->positions),
                       .steps = toolpath_of_hole(&e),
                       .placed = e.operation.placed,
                       .coolant = e.in.machine.coolant && (e.material->traits & TRAIT_FLUID),
                       .errors = errors_present(&e)};
    g_array_append_val(program->tasks, task);
    program->holes += task.positions->len;
    tell_errors(planner, &e, &task);
    tell_notes(planner, &e, &task);
    return count_steps(planner, (double)task.positions->len * task.steps->len, error);
}

static gboolean refuse_to_choose(const Project *project, const GArray *setups, GError **error)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(setups->len, SENTENCES_MOST); i++) {
        g_autofree char *title = setup_title(&g_array_index(setups, Setup, i), project);
        g_string_append_printf(list, "\n  %u. %s", i + 1, title);
    }
    return refuse(error, SVERLO_ERROR_VALUE, _("A program holds one set-up. Choose one with --setup N:%s"),
                  list->str);
}

static gboolean choose_setup(const Project *project, const GArray *setups, ProgramScope scope, guint *index,
                             GError **error)
{
    if (scope.setup >= (int)setups->len)
        return refuse(error, SVERLO_ERROR_VALUE, _("There is no set-up %d: the project has %u."),
                      scope.setup + 1, setups->len);
    if (scope.setup == THE_ONLY_SETUP && scope.operation == ALL_OPERATIONS && setups->len > 1)
        return refuse_to_choose(project, setups, error);
    *index = scope.operation != ALL_OPERATIONS ? setups_find(setups, (guint)scope.operation)
                                               : (guint)MAX(scope.setup, 0);
    if (scope.setup != THE_ONLY_SETUP && *index != (guint)scope.setup)
        return refuse(error, SVERLO_ERROR_VALUE, _("Operation %d is in set-up %u, and not in set-up %d."),
                      scope.operation + 1, *index + 1, scope.setup + 1);

    const Face face = g_array_index(setups, Setup, *index).face;
    if (face_is_edge(face))
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("Set-up %u is in an edge, and a program drills only downwards. Its holes are on the process sheet."),
            *index + 1);
    return face != FACE_BOTTOM || project->title.stock.length > 0 ||
           refuse(
               error, SVERLO_ERROR_VALUE,
               _("For its bottom face the part is turned over, which needs the stock’s length (stock.length)."));
}

Program *program_plan(const Project *project, ProgramScope scope, Progress *progress, GError **error)
{
    g_autoptr(GArray) setups = setups_of(project);
    guint index = 0;
    if (!choose_setup(project, setups, scope, &index, error))
        return NULL;

    const ToolList tools = tool_list_of(project);
    g_auto(Route) route = route_plan(project, &g_array_index(setups, Setup, index), &tools, scope.operation);
    g_autoptr(Program) program = g_new(Program, 1);
    *program = (Program){.part = project->title.part,
                         .number = project->title.program,
                         .setup = index + 1,
                         .setups = setups->len,
                         .face = route.face,
                         .tools = tools,
                         .tasks = g_array_new(FALSE, FALSE, sizeof(Task)),
                         .safe_height = route.safe_height,
                         .change_height = route.change_height,
                         .spin_up = route.spin_up,
                         .errors = g_ptr_array_new_with_free_func(g_free),
                         .notes = g_ptr_array_new_with_free_func(g_free)};
    g_array_set_clear_func(program->tasks, task_clear);

    Planner planner = {program, project};
    for (guint i = 0; i < route.legs->len; i++)
        if (!progress_report(progress, i, route.legs->len, error) ||
            !add_task(&planner, route_leg(&route, i), error))
            return NULL;
    return g_steal_pointer(&program);
}
