/* A program for each set-up, in the order and the time that the sheet gives. */
#include "interpreter.h"
#include "parts.h"

#include "io/gcode/gcode.h"
#include "io/project/file.h"
#include "study/part/totals.h"

static void save(Project *project)
{
    g_assert_true(project_save(project, scratch_path("part.sverlo"), NULL));
    project_free(project);
}

static void test_faces(void)
{
    save(SHELF("operation.x=50 operation.y=20 hole.depth=9",
               "operation.face=left operation.x=50 operation.y=9",
               "operation.face=bottom operation.x=40 operation.y=70 hole.depth=9 drill.number=7"));
    g_auto(Run) unchosen = run_cli(IN_C, "gcode part.sverlo --dialect fanuc");
    g_assert_cmpint(unchosen.status, ==, 1);
    assert_contains(unchosen.err, "Left edge");

    g_auto(Run) edge = run_cli(IN_C, "gcode part.sverlo --dialect fanuc --setup 2 --force");
    g_assert_cmpint(edge.status, ==, 1);
    g_assert_cmpstr(edge.out, ==, "");

    g_auto(Run) bottom = run_cli(IN_C, "gcode part.sverlo --dialect fanuc --setup 3 project.program=42");
    assert_contains(bottom.out, "O0042");
    assert_contains(bottom.out, "T7 M6");
    assert_contains(bottom.out, "X560.000 Y70.000");
}

static const char *tools_loaded(const char *options)
{
    g_auto(Run) run = run_cli(IN_C, "gcode part.sverlo --dialect linuxcnc %s", options);
    g_autoptr(GString) numbers = g_string_new(NULL);
    for (const char *at = strstr(run.out, " M6\n"); at != NULL; at = strstr(at + 1, " M6\n"))
        g_string_append_c(numbers, at[-1]);
    return text_intern(numbers->str);
}

static void test_grouping_keeps_pilots_first(void)
{
    save(WITHOUT_STOCK("drill.type=twist drill.diameter=12 operation.x=20", "drill.diameter=5 operation.x=60",
                       "drill.type=twist drill.diameter=12 operation.x=100"));
    g_assert_cmpstr(tools_loaded(""), ==, "121");
    g_assert_cmpstr(tools_loaded("--group-tools"), ==, "12");

    save(WITHOUT_STOCK("drill.type=twist drill.diameter=12 operation.x=20", "drill.diameter=5 operation.x=60",
                       "drill.type=twist drill.diameter=12 operation.x=60 hole.pilot=5"));
    g_assert_cmpstr(tools_loaded("--group-tools"), ==, "21");
}

/* The interpreter starts with the tool at the origin. */
static double interpreted_time(const GArray *motions, double rapid, double change)
{
    double time = 0;
    for (guint i = 0; i < motions->len; i++) {
        const Motion *motion = &g_array_index(motions, Motion, i);
        const double way = hypot(point_distance(motion->from, motion->to), motion->z - motion->from_z);
        g_assert_cmpint(motion->kind, !=, MOTION_ARC);
        time += motion->kind == MOTION_DWELL    ? motion->dwell
                : motion->kind == MOTION_CHANGE ? change
                : motion->kind == MOTION_FEED   ? 60 * way / motion->rate
                                                : 60 * way / rapid;
    }
    return time;
}

static void test_time_is_the_interpreters(void)
{
    static const char *const holes[] = {
        "drill.diameter=5 hole.depth=10", "material.id=oak hole.depth=90 peck.shrink=0.6",
        "material.id=c45 peck.break=4 peck.dwell=0.5", "drill.diameter=35 hole.depth=13",
        "material.id=c45 hole.depth=70 peck.break=3 peck.shrink=0.8 hole.through=yes exit.slow=yes"};
    g_autoptr(GRand) random = g_rand_new_with_seed(15);
    for (int part = 0; part < 12 && interpreter_ready(); part++) {
        g_autoptr(Project) project = project_new_empty();
        project->title.order = part % 2 == 0 ? ORDER_LISTED : ORDER_SHORTEST;
        project->title.group_tools = part % 3 == 0;
        for (int left = 1 + part % 4; left > 0; left--) {
            g_autofree char *inputs = g_strdup_printf(
                "%s machine.rapid=4000 machine.change_time=5 operation.layout=grid operation.count=%d operation.x=%d operation.y=%d",
                holes[g_rand_int_range(random, 0, G_N_ELEMENTS(holes))], g_rand_int_range(random, 1, 9),
                g_rand_int_range(random, 0, 500), 150 * left);
            project_insert(project, LIST_OPERATIONS, G_MAXUINT, (Operation[]){operation_with(inputs)}, NULL);
        }
        part_settle(project, NULL);
        g_autoptr(Program) program = program_plan(project, WHOLE_PART, NULL, NULL);
        g_autoptr(GBytes) bytes = gcode_write(program, DIALECT_LINUXCNC);
        g_autofree char *gcode = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
        g_autoptr(GArray) motions = interpret(gcode);
        assert_near(project_totals(project).time, interpreted_time(motions, 4000, 5), 0.02);
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/gcode/setups/faces", test_faces);
    g_test_add_func("/gcode/setups/grouping-keeps-pilots-first", test_grouping_keeps_pilots_first);
    g_test_add_func("/gcode/setups/time-is-the-interpreters", test_time_is_the_interpreters);
    return g_test_run();
}
