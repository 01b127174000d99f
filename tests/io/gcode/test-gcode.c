#include "interpreter.h"

#include "io/gcode/gcode.h"

#define STEEL "material.id=steel drill.diameter=10 drill.point_angle=118 hole.depth=20"
#define assert_at(length, expected) g_assert_cmpfloat_with_epsilon(length, expected, 0.0011)

static const double safe_height = 10;

static char *gcode_of(Dialect dialect, const char *arguments)
{
    g_auto(Run) run = run_cli(IN_RUSSIAN, "gcode --dialect %s %s", dialect_name(dialect), arguments);
    if (run.status != 0)
        g_error("%s", run.err);
    return g_steal_pointer(&run.out);
}

static gboolean matches(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, G_REGEX_MULTILINE, 0);
}

static const Motion *first_of(const GArray *motions)
{
    return (gconstpointer)motions->data;
}

static gboolean is_cut(const Motion *motion)
{
    return motion->kind == MOTION_FEED || motion->kind == MOTION_ARC;
}

/* Follows how deep the stock is cut under the tool. */
static void assert_safe(const GArray *motions, double safe)
{
    double cut_to = 0;
    for (const Motion *motion = first_of(motions); motion < first_of(motions) + motions->len; motion++) {
        const gboolean sideways = motion->to.x != motion->from.x || motion->to.y != motion->from.y;
        if (motion->kind == MOTION_RAPID && sideways) {
            g_assert_cmpfloat(fmin(motion->from_z, motion->z), >, safe - 0.001);
            cut_to = 0;
        }
        if (motion->kind == MOTION_RAPID)
            g_assert_cmpfloat(motion->z, >=, cut_to);
        if (is_cut(motion)) {
            g_assert_cmpfloat(motion->speed, >, 0);
            g_assert_cmpfloat(motion->rate, >, 0);
            cut_to = fmin(cut_to, motion->z);
        }
    }
    g_assert_cmpfloat(g_array_index(motions, Motion, motions->len - 1).z, >=, 0);
}

/* Those that cut. */
static GArray *cuts_of(Dialect dialect, const char *arguments)
{
    g_autofree char *gcode = gcode_of(dialect, arguments);
    g_autoptr(GArray) motions = interpret(gcode);
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(Motion));
    assert_safe(motions, safe_height);
    for (const Motion *motion = first_of(motions); motion < first_of(motions) + motions->len; motion++)
        if (is_cut(motion) || (motion->kind == MOTION_DWELL && motion->z < 0))
            g_array_append_vals(cuts, motion, 1);
    return cuts;
}

static Motion nth(const GArray *motions, guint index)
{
    g_assert_cmpuint(index, <, motions->len);
    return g_array_index(motions, Motion, index);
}

static void save_part(void)
{
    scratch_file("part.csv", "Name;Material;Diameter;Depth;Count;Layout;X;Dwell\n"
                             "Dowel;pine;8;22,5;3;circle;0;0,25\n"
                             "Screw;oak;4,5;50;2;row;100,5;\n"
                             "Pin;pine;8;12;4;grid;200;\n");
    g_auto(Run) run = run_cli(IN_C, "batch part.csv -o part.sverlo");
    g_assert_cmpint(run.status, ==, 0);
}

static void test_text(gconstpointer data)
{
    const Dialect dialect = GPOINTER_TO_INT(data);
    save_part();
    g_autofree char *gcode = gcode_of(dialect, "part.sverlo 'project.part=Полка 1,5 м'");
    g_assert_true(g_str_is_ascii(gcode));
    g_assert_null(strchr(gcode, ','));
    g_assert_true(matches("X100\\.500 Y0\\.000", gcode));
    g_assert_false(matches("^[^(\n]*[XYZIJRF]-?\\d+( |$)", gcode));
    g_assert_false(matches("-0\\.000|^.{79}", gcode));
    g_assert_cmpint(matches("M6", gcode), ==, dialect != DIALECT_GRBL);
    g_assert_cmpint(matches("G8\\d|G98|G43", gcode), ==, dialect != DIALECT_GRBL);
    g_assert_cmpint(matches("^M5\n\\(.*same length.*\\)\nM0$", gcode), ==, dialect == DIALECT_GRBL);
}

static void test_whole_part(Dialect dialect)
{
    save_part();
    g_autoptr(GArray) cuts = cuts_of(dialect, "part.sverlo");
    /* Three holes with a dwell, two of three pecks, and four plain ones with the first tool again. */
    g_assert_cmpuint(cuts->len, ==, 3 * 2 + 2 * 3 + 4);
    assert_at(nth(cuts, 2).to.x, -25);
    assert_at(nth(cuts, 2).to.y, 43.301);
    assert_at(nth(cuts, 9).to.x, 132.5);
    assert_at(nth(cuts, 15).to.y, 32);
    g_assert_cmpfloat(nth(cuts, 6).speed, ==, 1200);
    g_assert_cmpfloat(nth(cuts, 15).speed, ==, 1800);
    g_assert_cmpint(nth(cuts, 6).tool, ==, dialect == DIALECT_GRBL ? 0 : 2);
    g_assert_cmpint(nth(cuts, 15).tool, ==, dialect == DIALECT_GRBL ? 0 : 1);

    g_autoptr(GArray) one = cuts_of(dialect, "part.sverlo --operation 3");
    g_assert_cmpuint(one->len, ==, 4);
}

static void test_steel(Dialect dialect)
{
    g_autoptr(GArray) cuts = cuts_of(dialect, STEEL);
    const Motion last = nth(cuts, cuts->len - 1);
    g_assert_cmpfloat(last.z, ==, -23.004);
    assert_near(last.speed, 951.57, 0.001);
    assert_near(last.rate, 951.57 * 0.18711, 0.001);
}

static void test_pecks_and_dwell(Dialect dialect)
{
    g_autoptr(GArray) cuts =
        cuts_of(dialect,
                "hole.depth=25 hole.depth_to=tip peck.first=8 peck.next=10 cut.feed_rate=300 peck.dwell=1.5");
    static const double passes[][2] = {{2, -8}, {-7, -18}, {-17, -25}};
    g_assert_cmpuint(cuts->len, ==, 4);
    for (guint i = 0; i < 3; i++) {
        assert_at(nth(cuts, i).from_z, passes[i][0]);
        assert_at(nth(cuts, i).z, passes[i][1]);
        g_assert_cmpfloat(nth(cuts, i).rate, ==, 300);
    }
    g_autoptr(GArray) plain = cuts_of(dialect, "peck.dwell=1.5");
    g_assert_cmpfloat(nth(cuts, 3).dwell, ==, dialect == DIALECT_FANUC ? 1500 : 1.5);
    g_assert_cmpfloat(nth(plain, 1).dwell, ==, dialect == DIALECT_FANUC ? 1500 : 1.5);
}

static void test_slow_exit(Dialect dialect)
{
    g_autoptr(GArray) cuts = cuts_of(dialect, STEEL " hole.through=yes exit.slow=yes");
    g_auto(Run) calc = run_cli(IN_C, "calc --format tsv " STEEL " hole.through=yes exit.slow=yes");
    g_assert_cmpuint(cuts->len, ==, 2);
    assert_at(nth(cuts, 0).z, -19);
    assert_at(nth(cuts, 1).z, -24.004);
    assert_near(nth(cuts, 1).rate, 951.57 * tsv_value(calc.out, "exit.feed"), 0.001);
    g_assert_cmpfloat(nth(cuts, 1).rate, <, nth(cuts, 0).rate);
}

static void test_name_is_only_a_comment(Dialect dialect)
{
    static const char *const names[][2] = {{"Петля (чашка); M30", "Petlya chashka M30"},
                                           {"a)\nG0 Z-50\r(%!?~", "a G0 Z-50"},
                                           {"MSG, Ø8 ×2 孔", "MSG D8 x2"}};
    g_autofree char *plain = gcode_of(dialect, "");
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *argument = g_strdup_printf("'operation.name=%s'", names[i][0]);
        g_autofree char *comment = g_strdup_printf("(Operation 1 - %s)", names[i][1]);
        g_autofree char *capitals = g_ascii_strup(comment, -1), *gcode = gcode_of(dialect, argument);
        g_autoptr(GString) expected = g_string_new(plain);
        g_assert_cmpuint(g_string_replace(expected, "(Operation 1)", comment, 0) +
                             g_string_replace(expected, "(OPERATION 1)", capitals, 0),
                         ==, 1);
        g_assert_cmpstr(gcode, ==, expected->str);
        g_autoptr(GArray) cuts = cuts_of(dialect, argument);
        g_assert_cmpuint(cuts->len, ==, 1);
    }
}

static double angle_of(const Motion *arc)
{
    const double from = atan2(arc->from.y - arc->centre.y, arc->from.x - arc->centre.x);
    const double to = atan2(arc->to.y - arc->centre.y, arc->to.x - arc->centre.x);
    return fmod(to - from + 2 * G_PI, 2 * G_PI);
}

static void test_large_hole(Dialect dialect)
{
    g_autoptr(GArray) cuts =
        cuts_of(dialect, "drill.type=end-mill drill.diameter=12 hole.diameter=800 hole.depth=40 "
                         "hole.through=yes operation.x=500.0004 operation.y=-7");
    static const double depths[] = {-12, -24, -36, -37, -41};
    double travelled[G_N_ELEMENTS(depths)] = {0};
    int tabs = 0;
    for (const Motion *cut = first_of(cuts); cut < first_of(cuts) + cuts->len; cut++) {
        assert_at(hypot(cut->to.x - 500, cut->to.y + 7), 394);
        g_assert_cmpfloat(cut->rate, ==, 500);
        if (cut->kind != MOTION_ARC)
            continue;
        size_t level = 0;
        while (level < G_N_ELEMENTS(depths) - 1 && depths[level] != cut->z)
            level++;
        g_assert_cmpfloat(cut->z, ==, depths[level]);
        assert_at(hypot(cut->centre.x - 500, cut->centre.y + 7), 0);
        travelled[level] += 394 * angle_of(cut);
        tabs += cut->z == -37;
    }
    /* The cutter stays 3 mm above the underside for its own width and the tab's 6 mm. */
    g_assert_cmpint(tabs, ==, 4);
    assert_near(travelled[3], 4 * (12 + 6.0), 1e-4);
    for (size_t layer = 0; layer < 3; layer++)
        assert_near(travelled[layer], 2 * G_PI * 394, 1e-5);
    assert_near(travelled[3] + travelled[4], 2 * G_PI * 394, 1e-5);
}

/* No point of the floor is farther from the cutter's path than its radius, and the time is that of the path.
 */
static void test_pocket(Dialect dialect)
{
    static const char pocket[] = "drill.type=end-mill drill.diameter=6 hole.diameter=35 hole.depth=12";
    g_autoptr(GArray) cuts = cuts_of(dialect, pocket);
    double minutes = 0;
    for (const Motion *cut = first_of(cuts); cut < first_of(cuts) + cuts->len; cut++) {
        const double straight =
            hypot(hypot(cut->to.x - cut->from.x, cut->to.y - cut->from.y), cut->z - cut->from_z);
        minutes +=
            (cut->kind == MOTION_ARC ? hypot(cut->to.x, cut->to.y) * angle_of(cut) : straight) / cut->rate;
        g_assert_cmpfloat(hypot(cut->to.x, cut->to.y), <, 14.502);
    }
    for (int tenths = 0; tenths <= 175; tenths++) {
        double swept[2] = {0, 0};
        for (const Motion *cut = first_of(cuts); cut < first_of(cuts) + cuts->len; cut++)
            if (cut->kind == MOTION_ARC && fabs(hypot(cut->to.x, cut->to.y) - tenths / 10.0) <= 3.001)
                swept[cut->z == -12] += angle_of(cut);
        g_assert_cmpfloat(fmin(swept[0], swept[1]), >, 2 * G_PI - 1e-6);
    }
    g_auto(Run) calc = run_cli(IN_C, "calc --format tsv %s", pocket);
    assert_near(tsv_value(calc.out, "cycle.time"), 60 * minutes, 1e-3);
}

static void test_through_stock(Dialect dialect)
{
    static const char *const depths[] = {"hole.depth=10", "", "hole.depth=40"};
    for (size_t i = 0; i < G_N_ELEMENTS(depths); i++) {
        g_autofree char *arguments =
            g_strconcat("drill.diameter=8 hole.stock=18 hole.through=yes ", depths[i], NULL);
        g_autoptr(GArray) cuts = cuts_of(dialect, arguments);
        assert_at(nth(cuts, cuts->len - 1).z, -(18 + 0.2 * 8 + 1));
    }
}

static void test_plug_cutter(Dialect dialect)
{
    g_autoptr(GArray) cuts =
        cuts_of(dialect, "drill.type=plug-cutter drill.diameter=3 hole.diameter=40 hole.depth=15");
    g_assert_cmpuint(cuts->len, ==, 1);
    assert_at(hypot(nth(cuts, 0).to.x, nth(cuts, 0).to.y), 0);
    assert_at(nth(cuts, 0).z, -15);
    g_assert_cmpfloat(nth(cuts, 0).speed, ==, round(60000 * 2 / (G_PI * 40)));
}

static void test_any_operation_is_safe(Dialect dialect)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(dialect + 1);
    for (int tried = 0; tried < 20;) {
        Operation operation = random_operation(random, tried % 2);
        g_autoptr(Project) project = project_new_empty();
        operation_set(&operation, Q_OPERATION_COUNT, 2, NULL);
        project_insert(project, LIST_OPERATIONS, 0, &operation, NULL);
        g_autoptr(Program) program = program_plan(project, WHOLE_PART, NULL, NULL);
        if (program == NULL || program->holes > 10)
            continue;

        g_autoptr(GBytes) bytes = gcode_write(program, dialect);
        g_autofree char *gcode = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
        g_autoptr(GArray) motions = interpret(gcode);
        double deepest = 0;
        Evaluation e;
        evaluate(&operation, SCOPE_PLAN, &e);
        assert_safe(motions, operation.peck.retract + 8);
        for (const Motion *motion = first_of(motions); motion < first_of(motions) + motions->len; motion++)
            deepest = fmin(deepest, motion->z);
        assert_at(deepest, -e.hole.travel);
        tried++;
    }
}

static void test_errors_stop_it(void)
{
    g_auto(Run) stopped = run_cli(IN_C, "gcode --dialect grbl hole.stock=18 -o x.nc");
    g_assert_cmpint(stopped.status, ==, 1);
    assert_contains(stopped.err, "breaks-through");
    g_assert_false(g_file_test(scratch_path("x.nc"), G_FILE_TEST_EXISTS));

    g_auto(Run) forced = run_cli(IN_C, "gcode --dialect grbl hole.stock=18 -o x.nc --force");
    g_autofree char *text = read_text(scratch_path("x.nc"));
    assert_contains(text, "forced in spite of the error breaks-through");

    g_auto(Run) planless =
        run_cli(IN_C, "gcode --dialect grbl --force hole.depth=200 peck.first=0.05 peck.next=0.05");
    g_assert_cmpint(planless.status, ==, 1);
    g_auto(Run) endless =
        run_cli(IN_C, "gcode --dialect grbl operation.layout=row operation.count=100000 peck.first=1");
    assert_contains(endless.err, "2,000,000");
    g_auto(Run) unnamed = run_cli(IN_C, "gcode"), unknown = run_cli(IN_C, "gcode --dialect haas");
    g_assert_cmpint(unnamed.status, ==, 2);
    g_assert_cmpint(unknown.status, ==, 2);
}

static void test_missing_positions_are_told(void)
{
    g_auto(Run) run = run_cli(IN_C, "gcode --dialect linuxcnc operation.count=12");
    assert_contains(run.err, "no positions");
    assert_contains(run.out, "1 of 12 holes");
    g_auto(Run) crowded =
        run_cli(IN_C, "gcode --dialect linuxcnc operation.layout=row operation.count=2 operation.step_x=9");
    assert_contains(crowded.err, "overlap");
}

static void test_jig_is_cleared(void)
{
    g_autofree char *gcode =
        gcode_of(DIALECT_GRBL, "drift.guide=bush drift.gap=5 drift.bush_length=35 --force");
    assert_contains(gcode, "\nG0 Z48.000\nG0 Z2.000\n");
}

static void test_coolant(Dialect dialect)
{
    static const struct {
        const char *inputs;
        gboolean wet;
    } cases[] = {{"material.id=c45 machine.coolant=yes", TRUE},
                 {"material.id=c45", FALSE},
                 {"material.id=brass machine.coolant=yes", FALSE}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GArray) cuts = cuts_of(dialect, cases[i].inputs);
        g_autofree char *gcode = gcode_of(dialect, cases[i].inputs);
        g_assert_cmpint(first_of(cuts)->coolant, ==, cases[i].wet);
        g_assert_cmpint(matches("^M9\nM5$", gcode), ==, cases[i].wet);
    }
}

static const struct {
    const char *name;
    void (*run)(Dialect dialect);
} interpreted[] = {
    {"steel", test_steel},           {"pecks-and-dwell", test_pecks_and_dwell},
    {"slow-exit", test_slow_exit},   {"name", test_name_is_only_a_comment},
    {"large-hole", test_large_hole}, {"plug-cutter", test_plug_cutter},
    {"pocket", test_pocket},         {"through-stock", test_through_stock},
    {"whole-part", test_whole_part}, {"any-operation", test_any_operation_is_safe},
    {"coolant", test_coolant},
};

static void run_interpreted(gconstpointer data)
{
    if (interpreter_ready())
        interpreted[GPOINTER_TO_INT(data) / N_DIALECTS].run(GPOINTER_TO_INT(data) % N_DIALECTS);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    for (Dialect dialect = 0; dialect < N_DIALECTS; dialect++) {
        g_autofree char *text = g_strdup_printf("/gcode/%s/text", dialect_name(dialect));
        g_test_add_data_func(text, GINT_TO_POINTER(dialect), test_text);
        for (guint i = 0; i < G_N_ELEMENTS(interpreted); i++) {
            g_autofree char *path =
                g_strdup_printf("/gcode/%s/%s", dialect_name(dialect), interpreted[i].name);
            g_test_add_data_func(path, GUINT_TO_POINTER(i * N_DIALECTS + dialect), run_interpreted);
        }
    }
    g_test_add_func("/gcode/errors", test_errors_stop_it);
    g_test_add_func("/gcode/no-positions", test_missing_positions_are_told);
    g_test_add_func("/gcode/jig", test_jig_is_cleared);
    return g_test_run();
}
