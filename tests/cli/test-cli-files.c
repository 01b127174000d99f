/* save, slide and plot: what they write, and what they leave alone when they fail. */
#include "support.h"

#include "draw/catalogue.h"
#include "io/project/file.h"

static void succeed(Locale locale, const char *arguments)
{
    g_auto(Run) run = run_cli(locale, "%s", arguments);
    g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpint(run.status, ==, 0);
}

static Project *opened(const char *name)
{
    g_autoptr(GError) error = NULL;
    Project *project = project_load(scratch_path(name), NULL, NULL, &error);
    g_assert_no_error(error);
    return project;
}

static void assert_holds(const char *name, const char *expected)
{
    g_autofree char *content = read_text(scratch_path(name));
    g_assert_cmpstr(content, ==, expected);
}

static void test_across_locales(void)
{
    succeed(IN_RUSSIAN, "save drill.diameter=3,175 project.part=Полка -o Полка.sverlo");
    g_auto(Run) run = run_cli(IN_C, "calc Полка.sverlo --format tsv");
    assert_contains(run.out, "\ndrill.diameter\t3.175\tmm\n");
    g_autoptr(Project) project = opened("Полка.sverlo");
    g_assert_cmpstr(project->title.part, ==, "Полка");
}

static void test_add_and_pick(void)
{
    succeed(IN_C, "save operation.name=a=b.sverlo material.id=oak machine.power=1.5 -o d=8.sverlo");
    succeed(IN_C, "save d=8.sverlo --add drill.diameter=35 -o part.sverlo");
    succeed(IN_C, "save part.sverlo --add --operation 1 hole.depth=12 -o part.sverlo");
    succeed(IN_C, "save hole.depth=13 --operation=2 -o part.sverlo -- part.sverlo");

    const Operation expected[] = {
        operation_with("operation.name=a=b.sverlo material.id=oak machine.power=1.5"),
        operation_with("material.id=oak machine.power=1.5 drill.diameter=35 hole.depth=13"),
        operation_with("operation.name=a=b.sverlo material.id=oak machine.power=1.5 hole.depth=12"),
    };
    g_autoptr(Project) project = opened("part.sverlo");
    g_assert_cmpuint(project_count(project, LIST_OPERATIONS), ==, 3);
    for (guint i = 0; i < 3; i++)
        g_assert_true(record_equal(&operation_type, project_operation(project, i), &expected[i]));

    g_auto(Run) run = run_cli(IN_C, "calc part.sverlo --operation 2");
    assert_contains(run.out, "Operation 2 of 3.");
    assert_contains(run.out, " 35 mm ");
}

static void test_library(void)
{
    succeed(IN_C, "library --keep machine machine.name=Old machine.power=0.37 machine.speed_max=2800");
    succeed(IN_C, "save -o two.sverlo");
    succeed(IN_C, "save two.sverlo --add -o two.sverlo");
    succeed(IN_C, "save two.sverlo --machine old machine.power=0.5 -o all.sverlo");
    succeed(IN_C, "save two.sverlo --machine old --operation 2 -o one.sverlo");

    g_autoptr(Project) all = opened("all.sverlo"), one = opened("one.sverlo");
    g_assert_cmpfloat(project_operation(all, 0)->machine.speed_max, ==, 2800);
    g_assert_cmpfloat(project_operation(all, 0)->machine.power, ==, 0.5);
    g_assert_cmpfloat(project_operation(all, 1)->machine.power, ==, 0.37);
    g_assert_null(project_operation(one, 0)->machine.name);
    g_assert_cmpstr(project_operation(one, 1)->machine.name, ==, "Old");
}

static void test_slide(void)
{
    succeed(IN_C, "save material.id=oak -o lesson.sverlo");
    succeed(
        IN_C,
        "slide lesson.sverlo slide.plot=specific-work slide.title=Why slide.slider=regime.feed hole.depth=70 project.part=Chips -o lesson.sverlo");
    g_autoptr(Project) project = opened("lesson.sverlo");
    const Slide *slide = project_slide(project, 0);
    g_assert_cmpstr(project->title.part, ==, "Chips");
    g_assert_cmpstr(slide->title, ==, "Why");
    g_assert_cmpint(slide->sliders[0], ==, Q_REGIME_FEED);
    g_assert_cmpint(slide->operation.material.id, ==, MATERIAL_OAK);
    g_assert_cmpfloat(slide->operation.hole.depth, ==, 70);
    g_assert_cmpfloat(project_selected(project)->hole.depth, ==, 30);
}

static void test_unknown_is_told_and_kept(void)
{
    scratch_file("future.sverlo",
                 "<sverlo version='1'>\n<operation><drill coat='TiN'/></operation></sverlo>");
    g_auto(Run) run = run_cli(IN_C, "save future.sverlo drill.diameter=8 -o future.sverlo");
    g_assert_cmpint(run.status, ==, 0);
    assert_contains(run.err, "drill.coat (line 2)");
    g_autofree char *saved = read_text(scratch_path("future.sverlo"));
    assert_contains(saved, "<drill coat=\"TiN\" diameter=\"8\"");
}

static void test_bad_input_writes_nothing(void)
{
    scratch_file("cut.sverlo", "<sverlo version='1'>\n<operation>");
    scratch_file("kept.sverlo", "old");
    g_auto(Run) cut = run_cli(IN_C, "save cut.sverlo -o kept.sverlo");
    g_auto(Run) refused = run_cli(IN_C, "save hole.depth=60 drill.diameter=abc -o kept.sverlo");
    assert_contains(cut.err, "Cannot open “cut.sverlo”. Line 2: The file is cut short");
    g_assert_cmpint(cut.status, ==, 1);
    g_assert_cmpint(refused.status, ==, 1);
    assert_holds("kept.sverlo", "old");
}

static void test_plot(void)
{
    static const char *const forms[][2] = {
        {"k.svg", "<?xml"}, {"k.pdf", "%PDF"}, {"K.PNG", "\x89PNG"}, {"k.csv", "series,x,y\n"}};
    succeed(IN_C, "save material.id=oak -o oak.sverlo");
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autofree char *arguments = g_strconcat("plot oak.sverlo specific-work -o ", forms[i][0], NULL);
        succeed(IN_C, arguments);
        g_autofree char *content = read_text(scratch_path(forms[i][0]));
        g_assert_true(g_str_has_prefix(content, forms[i][1]));
    }

    g_auto(Run) list = run_cli(IN_C, "plot --list");
    g_assert_cmpint(list.status, ==, 0);
    for (const PlotKind *kind = plot_kinds; kind->name != NULL; kind++)
        assert_contains(list.out, kind->name);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/cli/save/across-locales", test_across_locales);
    g_test_add_func("/cli/save/add-and-pick", test_add_and_pick);
    g_test_add_func("/cli/save/library", test_library);
    g_test_add_func("/cli/save/unknown", test_unknown_is_told_and_kept);
    g_test_add_func("/cli/save/bad-input", test_bad_input_writes_nothing);
    g_test_add_func("/cli/slide", test_slide);
    g_test_add_func("/cli/plot", test_plot);
    return g_test_run();
}
