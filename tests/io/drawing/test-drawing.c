/* DXF drawings. The expected positions are worked by hand from the DXF reference's rules. */
#include "support.h"

#include "io/import/incoming.h"
#include "io/project/file.h"
#include "study/operation/positions.h"

#define MM "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC "
#define BLOCKS(text) "0 SECTION 2 BLOCKS " text " 0 ENDSEC "
#define ENTITIES(text) "0 SECTION 2 ENTITIES " text " 0 ENDSEC 0 EOF "
#define PIN "0 BLOCK 2 PIN 10 1 20 0 0 CIRCLE 8 0 10 11 20 0 40 2 0 ENDBLK "

/* A space ends a line, and a tilde stands for a space. */
static const char *write_drawing(const char *groups)
{
    g_autofree char *text = g_strdelimit(g_strdelimit(g_strdup(groups), " ", '\n'), "~", ' ');
    return scratch_file("part.dxf", text);
}

/* "Ø8 x 12: 1,2 3,4; …" */
static char *holes_in(const Project *project)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Evaluation e;
        evaluate(project_operation(project, i), SCOPE_QUICK, &e);
        g_string_append_printf(text, "%sØ%g x %g:", i > 0 ? "; " : "", e.in.drill.diameter, e.in.hole.depth);
        g_autoptr(GArray) holes = hole_positions(&e);
        for (guint hole = 0; hole < holes->len; hole++)
            g_string_append_printf(text, " %g,%g", g_array_index(holes, Point, hole).x,
                                   g_array_index(holes, Point, hole).y);
    }
    return g_string_free(text, FALSE);
}

static Project *batch(const char *arguments, const char *told)
{
    g_auto(Run) run = run_cli(IN_C, "batch %s -o read.sverlo", arguments);
    assert_contains(run.err, told);
    g_assert_cmpint(run.status, ==, 0);
    g_autofree char *unknown = NULL;
    return project_load(scratch_path("read.sverlo"), &unknown, NULL, NULL);
}

static void assert_reads(const char *groups, const char *options, const char *expected, const char *told)
{
    write_drawing(groups);
    g_autofree char *arguments = g_strconcat("part.dxf ", options, NULL);
    g_autoptr(Project) project = batch(arguments, told);
    g_autofree char *holes = holes_in(project);
    g_assert_cmpstr(holes, ==, expected);
}

static void assert_refused(const char *groups, const char *cause)
{
    write_drawing(groups);
    g_auto(Run) run = run_cli_capped(200, 2, "batch part.dxf");
    assert_contains(run.err, cause);
    g_assert_cmpint(run.status, ==, 1);
}

static void test_circles(void)
{
    assert_reads(
        MM ENTITIES(
            "0 CIRCLE 10 5 20 6 40 4 0 ARC 10 25 20 6 40 4 50 0 51 360 0 ARC 10 0 20 0 40 4 50 0 51 180 0 CIRCLE 10 -50 20 6 40 4 230 -1"),
        "hole.depth=9", "Ø8 x 9: 5,6 25,6 50,6", "arcs: 1");
    assert_reads(ENTITIES("0 CIRCLE 10 1 20 2 40 0.125"), "hole.depth=9 --units inch", "Ø6.35 x 9: 25.4,50.8",
                 "");
}

/* The circle lies 10 along X from its block's base. */
static void test_blocks(void)
{
    assert_reads(MM BLOCKS(PIN) ENTITIES("0 INSERT 2 PIN 10 100 20 100 41 2 42 2 50 90"), "hole.depth=9",
                 "Ø8 x 9: 100,120", "");
    assert_reads(MM BLOCKS(PIN) ENTITIES("0 INSERT 2 PIN 10 0 20 0 50 90 70 3 44 32"), "hole.depth=9",
                 "Ø4 x 9: 0,10 0,42 0,74", "");
    assert_reads(MM BLOCKS(PIN "0 BLOCK 2 TWO 0 INSERT 2 PIN 10 5 20 7 0 ENDBLK")
                     ENTITIES("0 INSERT 2 TWO 10 100 20 0 41 -1"),
                 "hole.depth=9", "Ø4 x 9: 85,7", "");
}

static void test_layers_and_outline(void)
{
    static const char drawing[] = MM ENTITIES(
        "0 LWPOLYLINE 8 Part 70 1 10 100 20 50 10 400 20 50 10 400 20 250 10 100 20 250 "
        "0 CIRCLE 8 V_Bohr1_12_5 10 110 20 60 40 2.5 0 CIRCLE 8 drill~z10p5 10 130 20 60 40 4 0 CIRCLE 8 D5_0_DEPTH8_0 10 150 20 60 40 2.5");
    assert_reads(drawing, "", "Ø5 x 12.5: 10,10; Ø8 x 10.5: 30,10; Ø5 x 8: 50,10", "300 × 200 mm");
    assert_reads(drawing, "--layer v_bohr1_12_5", "Ø5 x 12.5: 10,10", "2 circles are left out");
}

static void test_round_trip(void)
{
    g_autofree char *unknown = NULL;
    const char *example = source_path("data/lessons/en/example-cabinet-side.sverlo");
    g_autoptr(Project) part = project_load(example, &unknown, NULL, NULL);
    g_auto(Run) run = run_cli(IN_C, "batch '%s' -o side.dxf", example);
    g_autoptr(Project) again = batch("side.dxf", "");
    g_autofree char *before = holes_in(part), *after = holes_in(again);
    g_assert_cmpstr(after, ==, before);
    g_assert_cmpfloat(again->title.stock.length, ==, part->title.stock.length);
    g_assert_cmpfloat(again->title.stock.thickness, ==, part->title.stock.thickness);
    for (guint i = 0; i < project_count(part, LIST_OPERATIONS); i++)
        g_assert_cmpint(project_operation(again, i)->operation.face, ==,
                        project_operation(part, i)->operation.face);
}

static void test_refusals(void)
{
    assert_refused(ENTITIES("0 CIRCLE 10 1 20 2 40 4"), "--units");
    assert_refused(MM ENTITIES("0 CIRCLE 8 Holes 10 1 20 2 40 4"), "“Holes”. Give the depth");
    assert_refused(MM ENTITIES("0 CIRCLE 10 one 20 2 40 4"), "“one” is not a number");
    assert_refused(MM "0 SECTION 2 ENTITIES 0 CIRCLE 10 1 20", "cut off");
    assert_refused(MM BLOCKS("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK") ENTITIES("0 INSERT 2 A"), "inserts itself");
    assert_refused(MM BLOCKS(PIN) ENTITIES("0 INSERT 2 PIN 70 32000 71 32000 44 9 45 9"), "two million");
    assert_refused("AutoCAD~Binary~DXF\r\n\x1a", "ASCII");
    assert_refused("AC1032", "DWG");

    g_autoptr(GString) nested = g_string_new(MM "0 SECTION 2 BLOCKS ");
    for (int i = 0; i < 40; i++)
        g_string_append_printf(nested, "0 BLOCK 2 B%d 0 INSERT 2 B%d 0 ENDBLK ", i, i + 1);
    assert_refused(g_string_append(nested, "0 ENDSEC " ENTITIES("0 INSERT 2 B0"))->str, "limit of 32");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/drawing/circles", test_circles);
    g_test_add_func("/drawing/blocks", test_blocks);
    g_test_add_func("/drawing/layers-and-outline", test_layers_and_outline);
    g_test_add_func("/drawing/round-trip", test_round_trip);
    g_test_add_func("/drawing/refusals", test_refusals);
    return g_test_run();
}
