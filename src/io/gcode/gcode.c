#include "io/gcode/gcode.h"

#include "io/gcode/comment.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/quantities/quantity.h"

#include <string.h>

typedef struct {
    const char *name, *suffix;
    const char *opening, *closing; /* around the whole text */
    const char *modes;
    const char *home; /* goes to the machine's own top, before a tool change and at the end; or NULL */
    double spin_up;   /* s; 0 where the control waits for the spindle by itself */
    gboolean changer; /* M6, and length offsets by G43 */
    gboolean cycles;  /* G81 and G82 */
    gboolean dwell_in_ms, capitals, numbered;
} Control;

static const Control controls[N_DIALECTS] = {
    /* G61 keeps to the path, where blending would round off a peck's bottom and a tab's corner. A bare G43
     * takes the length of the tool that is in the spindle: after G49, the first lift could be a dive. */
    [DIALECT_LINUXCNC] = {"LinuxCNC", ".ngc", "", "M2\n", "G17 G21 G40 G61 G80 G90 G91.1 G94\nG54\nG43\n",
                          NULL, SPIN_UP, .changer = TRUE, .cycles = TRUE},
    [DIALECT_GRBL] = {"grbl", ".gcode", "", "M2\n", "G17 G21 G90 G94\nG54\n", NULL, SPIN_UP},
    [DIALECT_FANUC] = {"Fanuc", ".nc", "%\n", "M30\n%\n", "G21\nG17 G40 G80 G90 G94\nG54\n",
                       "G91 G28 Z0.\nG90\n", .changer = TRUE, .cycles = TRUE, .dwell_in_ms = TRUE,
                       .capitals = TRUE, .numbered = TRUE},
};

typedef struct {
    GString *out;
    const Control *control;
    const Program *program;
    guint tool;
    double speed, rate; /* those in force; 0 for none */
    gboolean coolant;
} Writer;

#define comment(writer, ...) gcode_comment((writer)->out, (writer)->control->capitals, __VA_ARGS__)

const char *dialect_name(Dialect dialect)
{
    return controls[dialect].name;
}

const char *dialect_suffix(Dialect dialect)
{
    return controls[dialect].suffix;
}

gboolean dialect_changes_tools(Dialect dialect)
{
    return controls[dialect].changer;
}

const char *gcode_caveat(const Program *program, Dialect dialect)
{
    if (controls[dialect].changer || gcode_count_runs(program) == 1)
        return NULL;
    return _(
        "grbl cannot jog while it is paused for a tool change, so Z0 cannot be set again: in one file, every tool must stand out of the spindle by the same length. Otherwise export a file for each tool (--split).");
}

static double to_micrometre(double length)
{
    return round(1000 * length) / 1000 + 0.0; /* the sum turns -0 into 0 */
}

/* Always with its point: without one, Fanuc counts in micrometres. */
static void word(Writer *writer, char address, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_printf(writer->out, " %c%s", address,
                           g_ascii_formatd(digits, sizeof digits, "%.3f", to_micrometre(value)));
}

static void rate_word(Writer *writer, double rate)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (rate != writer->rate)
        g_string_append_printf(writer->out, " F%s",
                               g_ascii_formatd(digits, sizeof digits, rate < 100 ? "%.3f" : "%.1f", rate));
    writer->rate = rate;
}

/* P is in seconds for LinuxCNC and grbl. For Fanuc it is in milliseconds, and may have no point. */
static void dwell_word(Writer *writer, double seconds)
{
    if (writer->control->dwell_in_ms)
        g_string_append_printf(writer->out, " P%ld", lround(1000 * seconds));
    else
        word(writer, 'P', seconds);
}

static void begin(Writer *writer, const char *code)
{
    g_string_append(writer->out, code);
}

static void end(Writer *writer)
{
    g_string_append_c(writer->out, '\n');
}

static void place_words(Writer *writer, Point centre, Point offset)
{
    word(writer, 'X', centre.x + offset.x);
    word(writer, 'Y', centre.y + offset.y);
}

static void rapid_to_height(Writer *writer, double z)
{
    begin(writer, "G0");
    word(writer, 'Z', z);
    end(writer);
}

static void write_step(Writer *writer, Point centre, const Step *step)
{
    static const char *const codes[] = {
        [STEP_RAPID] = "G0", [STEP_FEED] = "G1", [STEP_ARC] = "G3", [STEP_DWELL] = "G4"};
    begin(writer, codes[step->kind]);
    if (step->kind == STEP_DWELL) {
        dwell_word(writer, step->duration);
    } else if (step->kind == STEP_ARC) {
        /* From the start as it was written, so that every arc has the very same centre. */
        place_words(writer, centre, step->at);
        word(writer, 'I', to_micrometre(centre.x) - to_micrometre(centre.x + step[-1].at.x));
        word(writer, 'J', to_micrometre(centre.y) - to_micrometre(centre.y + step[-1].at.y));
    } else if (step->kind == STEP_FEED && step->z == step[-1].z) {
        place_words(writer, centre, step->at);
    } else {
        word(writer, 'Z', step->z);
    }
    if (step->kind == STEP_FEED || step->kind == STEP_ARC)
        rate_word(writer, step->rate);
    end(writer);
}

static void cross_to(Writer *writer, const Task *task, guint hole)
{
    begin(writer, "G0");
    place_words(writer, g_array_index(task->positions, Point, hole), g_array_index(task->steps, Step, 0).at);
    end(writer);
}

static void write_holes(Writer *writer, const Task *task)
{
    const Step *steps = &g_array_index(task->steps, Step, 0);
    for (guint hole = 0; hole < task->positions->len; hole++) {
        if (hole > 0)
            cross_to(writer, task, hole);
        for (guint i = 0; i + 1 < task->steps->len; i++)
            write_step(writer, g_array_index(task->positions, Point, hole), &steps[i]);
        rapid_to_height(writer, writer->program->safe_height);
    }
}

/* Down, feed, perhaps dwell, and up. G83 is never the plan: it counts its pecks from the retract plane,
 * and re-enters by a gap of the control's own. */
static gboolean is_plain_pass(const Task *task)
{
    const Step *steps = &g_array_index(task->steps, Step, 0);
    return steps[0].at.x == 0 &&
           (task->steps->len == 3 || (task->steps->len == 4 && steps[2].kind == STEP_DWELL));
}

/* G98 returns to the height that the cycle began at, which is the safe one. */
static void write_cycle(Writer *writer, const Task *task)
{
    const Step *steps = &g_array_index(task->steps, Step, 0);
    const gboolean dwells = steps[2].kind == STEP_DWELL;
    begin(writer, dwells ? "G98 G82" : "G98 G81");
    place_words(writer, g_array_index(task->positions, Point, 0), steps[0].at);
    word(writer, 'Z', steps[1].z);
    word(writer, 'R', steps[0].z);
    if (dwells)
        dwell_word(writer, steps[2].duration);
    rate_word(writer, steps[1].rate);
    end(writer);
    for (guint hole = 1; hole < task->positions->len; hole++) {
        const gsize start = writer->out->len;
        place_words(writer, g_array_index(task->positions, Point, hole), steps[0].at);
        g_string_erase(writer->out, (gssize)start, 1);
        end(writer);
    }
    begin(writer, "G80\n");
}

static void describe_tool(Writer *writer, const char *lead, guint number)
{
    const NumberedTool *tool = tool_list_get(&writer->program->tools, number);
    const char *type = field_choice(quantity_field(Q_DRILL_TYPE), tool->type).label;
    if (tool->ring > 0)
        comment(writer, "%s %u - %s D%s kerf %s", lead, number, type, number_plain(tool->ring).text,
                number_plain(tool->diameter).text);
    else if (tool->tip_length > 0)
        comment(writer, "%s %u - %s D%s tip %s", lead, number, type, number_plain(tool->diameter).text,
                number_plain(to_micrometre(tool->tip_length)).text);
    else
        comment(writer, "%s %u - %s D%s", lead, number, type, number_plain(tool->diameter).text);
    if (tool->name != NULL)
        comment(writer, "T%u is %s", number, tool->name);
}

static void set_coolant(Writer *writer, gboolean on)
{
    if (on != writer->coolant)
        begin(writer, on ? "M8\n" : "M9\n");
    writer->coolant = on;
}

/* At the start nothing is known of where the tool stands, so it rises before anything else moves. A control
 * with a home goes straight there, as the length offset that is in force is not known either. */
static void put_tool_away(Writer *writer)
{
    const char *home = writer->control->home;
    if (writer->tool != 0 || home == NULL)
        rapid_to_height(writer, writer->program->change_height);
    set_coolant(writer, FALSE);
    begin(writer, writer->tool != 0 ? "M5\n" : "");
    begin(writer, home != NULL ? home : "");
}

/* It ends at the change height. */
static void change_tool(Writer *writer, guint tool)
{
    put_tool_away(writer);
    if (writer->control->changer) {
        g_string_append_printf(writer->out, "T%u M6\nG0 G43 H%u", tool, tool);
        word(writer, 'Z', writer->program->change_height);
        end(writer);
    } else if (writer->tool != 0) {
        describe_tool(writer, "Fit at the same length tool", tool);
        begin(writer, "M0\n");
    }
    writer->tool = tool;
    writer->speed = 0;
}

static void start_spindle(Writer *writer, double speed)
{
    const double wait = isnan(writer->program->spin_up) ? writer->control->spin_up : writer->program->spin_up;
    if (speed == writer->speed)
        return;
    writer->speed = speed;
    g_string_append_printf(writer->out, "S%ld M3\n", lround(speed));
    if (wait > 0)
        write_step(writer, (Point){0, 0}, &(Step){.kind = STEP_DWELL, .duration = wait});
}

static void write_task(Writer *writer, const Task *task)
{
    end(writer);
    comment(writer, "Operation %u%s%s", task->number, task->name != NULL ? " - " : "",
            task->name != NULL ? task->name : "");
    for (FindingId id = 0; id < N_FINDINGS; id++)
        if (task->errors & FINDING_BIT(id))
            comment(writer, "Warning - forced in spite of the error %s", finding_id(id));
    if (!task->placed || task->positions->len < (guint)task->count)
        comment(writer, "Warning - no positions given - 1 of %d holes is drilled", task->count);

    const gboolean changes = task->tool != writer->tool;
    if (changes)
        change_tool(writer, task->tool);
    start_spindle(writer, round(task->speed));
    cross_to(writer, task, 0);
    if (changes)
        rapid_to_height(writer, writer->program->safe_height);
    set_coolant(writer, task->coolant);
    writer->rate = 0; /* so that an operator can restart at any operation */
    if (writer->control->cycles && is_plain_pass(task))
        write_cycle(writer, task);
    else
        write_holes(writer, task);
}

static void write_heading(Writer *writer, const Task *tasks, guint count)
{
    const Program *program = writer->program;
    if (program->part != NULL)
        comment(writer, "Part - %s", program->part);
    if (program->setups > 1)
        comment(writer, "Set-up %u of %u", program->setup, program->setups);
    if (program->face == FACE_BOTTOM)
        comment(writer, "Bottom face up. Turn the part over about Y - left to right");
    comment(writer, "Millimetres. Z0 is the top of the stock. Safe height %s",
            number_plain(program->safe_height).text);
    guint n_tools = 0;
    for (guint i = 0; i < program->tools.tools->len; i++) {
        const guint tool = g_array_index(program->tools.tools, NumberedTool, i).number;
        if (tasks_use_tool(tasks, count, tool)) {
            describe_tool(writer, "Tool", tool);
            n_tools++;
        }
    }
    if (!writer->control->changer)
        comment(writer, "Before the start fit tool %u and set Z0 at its tip", tasks->tool);
    if (!writer->control->changer && n_tools > 1)
        comment(writer, "Warning - all tools must stand out by the same length");
}

/* The run counts from 1; 0 is a program that is not split. */
static GBytes *write_tasks(const Program *program, Dialect dialect, guint first, guint count, guint run)
{
    const Control *control = &controls[dialect];
    Writer writer = {.out = g_string_new(control->opening), .control = control, .program = program};

    if (control->numbered)
        g_string_append_printf(writer.out, "O%04d\n", program->number);
    comment(&writer, "Sverlo program for %s", control->name);
    if (run > 0)
        comment(&writer, "File %u of %u", run, gcode_count_runs(program));
    write_heading(&writer, program_task(program, first), count);
    begin(&writer, control->modes);
    for (guint i = 0; i < count; i++)
        write_task(&writer, program_task(program, first + i));
    end(&writer);
    put_tool_away(&writer);
    begin(&writer, control->closing);
    return g_string_free_to_bytes(writer.out);
}

GBytes *gcode_write(const Program *program, Dialect dialect)
{
    return write_tasks(program, dialect, 0, program->tasks->len, 0);
}

/* The index of the first task after this one's run. */
static guint end_of_run(const Program *program, guint first)
{
    guint next = first + 1;
    while (next < program->tasks->len &&
           program_task(program, next)->tool == program_task(program, first)->tool)
        next++;
    return next;
}

guint gcode_count_runs(const Program *program)
{
    guint count = 0;
    for (guint first = 0; first < program->tasks->len; first = end_of_run(program, first))
        count++;
    return count;
}

GPtrArray *gcode_write_split(const Program *program, Dialect dialect)
{
    GPtrArray *runs = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    for (guint first = 0; first < program->tasks->len; first = end_of_run(program, first))
        g_ptr_array_add(
            runs, write_tasks(program, dialect, first, end_of_run(program, first) - first, runs->len + 1));
    return runs;
}

char *gcode_split_path(const char *path, guint number)
{
    g_autofree char *name = g_path_get_basename(path);
    const char *suffix = strrchr(name + 1, '.') != NULL ? strrchr(name, '.') : "";
    return g_strdup_printf("%.*s-%u%s", (int)(strlen(path) - strlen(suffix)), path, number, suffix);
}

gboolean gcode_save_split(const GPtrArray *programs, const char *path, char **warning, GError **error)
{
    for (guint i = 0; i < programs->len; i++) {
        g_autofree char *numbered = gcode_split_path(path, i + 1);
        if (!file_write_bytes(numbered, programs->pdata[i], error))
            return FALSE;
    }
    g_autofree char *next = gcode_split_path(path, programs->len + 1),
                    *name = g_filename_display_basename(next);
    if (g_file_test(next, G_FILE_TEST_EXISTS))
        *warning =
            g_strdup_printf(_("“%s” is left from an earlier export, and is not part of this program."), name);
    return TRUE;
}
