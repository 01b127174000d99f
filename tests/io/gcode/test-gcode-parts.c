/* Programs for whole parts: safe from the first line to the last, with one number for each tool. */
#include "interpreter.h"

#include "io/gcode/gcode.h"

typedef struct {
    double change_height, safe_height, spin_up;
    Dialect dialect;
} Rules;

static gboolean goes_sideways(const Motion *motion)
{
    return motion->to.x != motion->from.x || motion->to.y != motion->from.y;
}

/* Gives the number of tool changes. */
static int assert_safe(const GArray *motions, const Rules *rules)
{
    gboolean located = FALSE;   /* the program has put the tool at a known height */
    gboolean travelling = TRUE; /* it has not yet come down over a hole with this tool */
    double cut_to = 0, waited = 0;
    int changes = 0;
    for (guint i = 0; i < motions->len; i++) {
        const Motion *motion = &g_array_index(motions, Motion, i);
        const double least = travelling ? rules->change_height : rules->safe_height;
        if (motion->kind == MOTION_RAPID && goes_sideways(motion)) {
            g_assert_true(located);
            g_assert_cmpfloat(fmin(motion->from_z, motion->z), >, least - 0.001);
            cut_to = 0;
        }
        if (motion->kind == MOTION_RAPID && travelling &&
            motion->z < fmin(motion->from_z, rules->change_height - 0.001)) {
            /* The descent is over the first cut. */
            const Motion *cut = motion;
            while (cut->kind != MOTION_FEED)
                cut++;
            g_assert_true(cut->from.x == motion->to.x && cut->from.y == motion->to.y);
            travelling = FALSE;
        }
        if (motion->kind == MOTION_RAPID) {
            g_assert_cmpfloat(motion->z, >=, cut_to);
            located = located || motion->z > rules->change_height - 0.001;
        } else if (motion->kind == MOTION_CHANGE) {
            g_assert_cmpfloat(motion->z, >, rules->change_height - 0.001);
            g_assert_cmpfloat(motion->speed, ==, 0);
            travelling = TRUE;
            changes++;
        } else if (motion->kind == MOTION_START || motion->kind == MOTION_DWELL) {
            waited = motion->kind == MOTION_START
                         ? 0
                         : waited + motion->dwell / (rules->dialect == DIALECT_FANUC ? 1000 : 1);
        } else {
            g_assert_cmpfloat(motion->speed, >, 0);
            g_assert_cmpfloat(waited, >, rules->spin_up - 0.001);
            cut_to = fmin(cut_to, motion->z);
        }
    }
    g_assert_cmpfloat(g_array_index(motions, Motion, motions->len - 1).z, >, rules->change_height - 0.001);
    return changes;
}

static GArray *interpret_bytes(GBytes *bytes)
{
    g_autofree char *gcode = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    return interpret(gcode);
}

static Operation random_hole(GRand *random)
{
    static const char *const kinds[] = {
        "drill.diameter=8 hole.depth=12",
        "drill.diameter=8 hole.depth=70 material.id=oak",
        "drill.diameter=5 hole.through=yes hole.stock=18 peck.dwell=0.5",
        "drill.diameter=35 hole.depth=13",
        "material.id=steel hole.through=yes exit.slow=yes",
        "drill.type=end-mill drill.diameter=6 hole.diameter=35 hole.depth=9",
        "drill.type=end-mill drill.diameter=6 hole.diameter=60 hole.through=yes hole.depth=9",
        "drill.type=plug-cutter drill.diameter=3 hole.diameter=40"};
    static const char *const layouts[] = {"row", "grid", "circle"};
    g_autofree char *inputs = g_strdup_printf(
        "%s operation.layout=%s operation.count=%d operation.x=%d operation.y=%d peck.retract=%d",
        kinds[g_rand_int_range(random, 0, G_N_ELEMENTS(kinds))], layouts[g_rand_int_range(random, 0, 3)],
        g_rand_int_range(random, 1, 4), g_rand_int_range(random, -300, 300),
        g_rand_int_range(random, 0, 2) * 150, g_rand_int_range(random, 0, 5) == 0 ? 60 : 2);
    return operation_with(inputs);
}

static Project *random_part(GRand *random, Rules *rules)
{
    Project *project = project_new_empty();
    const double height = g_rand_boolean(random) ? (double)NAN : g_rand_int_range(random, 20, 120);
    const double spin_up = g_rand_boolean(random) ? (double)NAN : g_rand_int_range(random, 0, 9);
    for (int left = g_rand_int_range(random, 1, 7); left > 0; left--) {
        Operation operation = random_hole(random);
        if (left == 1) {
            operation.machine.change_height = height;
            operation.machine.spin_up = spin_up;
        }
        rules->safe_height = fmax(rules->safe_height, operation.peck.retract + 8);
        project_insert(project, LIST_OPERATIONS, G_MAXUINT, &operation, NULL);
    }
    rules->change_height = fmax(isnan(height) ? 50 : height, rules->safe_height);
    rules->spin_up = !isnan(spin_up) ? spin_up : rules->dialect == DIALECT_FANUC ? 0 : 3;
    return project;
}

static void test_any_part_is_safe(gconstpointer dialect)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    for (int part = 0; part < 15 && interpreter_ready(); part++) {
        Rules rules = {.dialect = GPOINTER_TO_INT(dialect)};
        g_autoptr(Project) project = random_part(random, &rules);
        g_autoptr(Program) program = program_plan(project, WHOLE_PART, NULL, NULL);
        g_autoptr(GBytes) whole = gcode_write(program, rules.dialect);
        g_autoptr(GArray) motions = interpret_bytes(whole);
        g_autoptr(GPtrArray) runs = gcode_write_split(program, rules.dialect);
        const int loads_first = rules.dialect != DIALECT_GRBL;
        g_assert_cmpint(assert_safe(motions, &rules), ==, (int)runs->len - 1 + loads_first);
        for (guint i = 0; part % 3 == 0 && i < runs->len; i++) {
            g_autoptr(GArray) of_run = interpret_bytes(runs->pdata[i]);
            g_assert_cmpint(assert_safe(of_run, &rules), ==, loads_first);
        }
    }
}

static void save_list(const char *rows)
{
    g_autofree char *list = g_strconcat("Diameter,Depth,X,Y\n", rows, NULL);
    scratch_file("part.csv", list);
    g_auto(Run) run = run_cli(IN_C, "batch part.csv -o part.sverlo");
    g_assert_cmpint(run.status, ==, 0);
}

static void test_tool_keeps_its_number(void)
{
    save_list("8,12,20,20\n5,12,60,20\n8,12,100,20\n");
    g_auto(Run) run = run_cli(IN_C, "gcode part.sverlo --dialect linuxcnc --operation 2");
    assert_contains(run.out, "T2 M6\nG0 G43 H2 ");
    g_assert_null(strstr(run.out, "Tool 1"));
    /* With no length offset, the first lift would be that of the spindle's nose. */
    g_assert_null(strstr(run.out, "G49"));
}

static void test_split(void)
{
    save_list("8,12,20,20\n8,20,40,20\n5,12,60,20\n8,12,100,20\n");
    scratch_file("side-4.nc", "old");
    g_auto(Run) run = run_cli(IN_C, "gcode part.sverlo --dialect grbl --split -o side.nc");
    g_assert_cmpint(run.status, ==, 0);
    assert_contains(run.err, "“side-4.nc” is left from an earlier export");
    g_assert_false(g_file_test(scratch_path("side.nc"), G_FILE_TEST_EXISTS));
    g_autofree char *second = read_text(scratch_path("side-2.nc")),
                    *third = read_text(scratch_path("side-3.nc"));
    assert_contains(second, "fit tool 2 and set Z0");
    assert_contains(third, "fit tool 1 and set Z0");
    g_assert_null(strstr(second, "M0"));

    g_auto(Run) single = run_cli(IN_C, "gcode part.sverlo --dialect grbl"),
                unnamed = run_cli(IN_C, "gcode --dialect grbl --split");
    assert_contains(single.err, "same length");
    g_assert_cmpint(unnamed.status, ==, 2);
}

static void test_two_machines(void)
{
    save_list("8,12,20,20\n5,12,60,20\n");
    g_auto(Run) named = run_cli(IN_C, "save part.sverlo --operation 2 machine.name=Router -o part.sverlo");
    g_auto(Run) refused = run_cli(IN_C, "gcode part.sverlo --dialect fanuc machine.name=Press");
    g_assert_cmpint(refused.status, ==, 1);
    assert_contains(refused.err, "1. Top face, Press");
    assert_contains(refused.err, "2. Top face, Router");
    g_assert_cmpstr(refused.out, ==, "");
    g_auto(Run) forced = run_cli(IN_C, "gcode part.sverlo --dialect fanuc --force");
    g_assert_cmpint(forced.status, ==, 1);
    g_auto(Run) apart = run_cli(IN_C, "gcode part.sverlo --dialect fanuc --operation 2");
    g_assert_cmpint(apart.status, ==, 0);
}

static void test_notes(void)
{
    static const char *const cases[][2] = {
        {"8,20,0,0\n8,20,32,0\n", ""},
        {"8,20,0,0\n16,4,0,0\n", ""},
        {"8,20,0,0\n8,20,8,0\n", ""},
        {"8,20,,\n8,20,32,0\n", "no positions"},
        {"8,12,20,20\n5,12,90,20\n8,20,20,20\n", "overlap those of operation 3"},
        {"8,12,20,20\n35,12,41,20\n", "overlap those of operation 2"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        save_list(cases[i][0]);
        g_auto(Run) run = run_cli(IN_C, "gcode part.sverlo --dialect linuxcnc");
        assert_contains(run.err, cases[i][1]);
        g_assert_cmpint(*run.err == '\0', ==, *cases[i][1] == '\0');
    }
    g_auto(Run) apart = run_cli(IN_C, "gcode --dialect grbl 'operation.positions=0 0; 100 0; 3 3'");
    assert_contains(apart.err, "Its holes overlap, at");
}

static void test_input_is_never_replaced(void)
{
    static const char *const commands[] = {"gcode part.sverlo --dialect grbl -o part.sverlo",
                                           "gcode part.sverlo --dialect grbl -o ./link.nc",
                                           "batch part.csv -o part.csv",
                                           "fit part.csv --response X --factor Y -o part.csv",
                                           "study --import part.csv study.kind=log -o part.csv",
                                           "sheet part.sverlo -o link.pdf",
                                           "plot side part.sverlo -o link.pdf"};
    save_list("8,12,20,20\n5,12,60,30\n5,12,70,50\n");
    scratch_link("link.nc", "part.sverlo", FALSE);
    scratch_link("link.pdf", "part.sverlo", TRUE);
    g_autofree char *project = read_text(scratch_path("part.sverlo")),
                    *list = read_text(scratch_path("part.csv"));
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_auto(Run) run = run_cli(IN_C, "%s", commands[i]);
        assert_contains(run.err, "would replace");
        g_autofree char *project_now = read_text(scratch_path("part.sverlo")),
                        *list_now = read_text(scratch_path("part.csv"));
        g_assert_cmpstr(project_now, ==, project);
        g_assert_cmpstr(list_now, ==, list);
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    for (Dialect dialect = 0; dialect < N_DIALECTS; dialect++) {
        g_autofree char *path = g_strdup_printf("/gcode-parts/%s/safe", dialect_name(dialect));
        g_test_add_data_func(path, GINT_TO_POINTER(dialect), test_any_part_is_safe);
    }
    g_test_add_func("/gcode-parts/tool-numbers", test_tool_keeps_its_number);
    g_test_add_func("/gcode-parts/split", test_split);
    g_test_add_func("/gcode-parts/two-machines", test_two_machines);
    g_test_add_func("/gcode-parts/notes", test_notes);
    g_test_add_func("/gcode-parts/input-is-never-replaced", test_input_is_never_replaced);
    return g_test_run();
}
