/* What is saved is valid, and opens as the same. */
#include "support.h"

#include "io/project/file.h"
#include "study/base/error.h"

static const char *const awkward_texts[] = {
    "<b>&amp;</b>",         "=1+1", "%s %n", "two\nlines\r\n\tand a tab", "  spaced  ", "\"'", "]]>--><?",
    "Петля Ø35 🪵", "auto", " ",
};

static void assert_valid(const char *path)
{
    g_auto(Run) run =
        run_program(IN_C, "xmllint --noout --relaxng '%s' '%s'", source_path("data/sverlo.rng"), path);
    assert_contains(run.err, " validates");
    g_assert_cmpint(run.status, ==, 0);
}

static void assert_round_trip(const Project *project)
{
    const char *path = scratch_path("round-trip.sverlo");
    g_autoptr(GError) error = NULL;
    char *unknown = NULL;
    g_assert_true(project_save(project, path, &error));
    g_autoptr(Project) opened = project_load(path, &unknown, NULL, &error);
    g_assert_no_error(error);
    g_assert_null(unknown);
    g_assert_true(project_equal(project, opened));
    assert_valid(path);
}

static void test_schema_is_current(void)
{
    g_autofree char *made = project_schema(), *kept = read_text(source_path("data/sverlo.rng"));
    if (!g_str_equal(made, kept))
        g_test_fail_printf("the fields have changed: run src/run cli schema > data/sverlo.rng");
}

static void test_schema_refuses(void)
{
    static const char *const contents[] = {
        "",
        "<operation><drill diameter='151'/></operation>",
        "<operation><material id='bamboo'/></operation>",
        "<operation colour='red'/>",
        "<operation/><slide/>",
        "<operation><machine speeds='500 fast'/></operation>",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(contents); i++) {
        g_autofree char *xml = g_strdup_printf("<sverlo version='1'>%s</sverlo>", contents[i]);
        g_auto(Run) run = run_program(IN_C, "xmllint --noout --relaxng '%s' '%s'",
                                      source_path("data/sverlo.rng"), scratch_file("invalid.sverlo", xml));
        assert_contains(run.err, "fails to validate");
    }
}

static void test_form(void)
{
    g_autoptr(Project) project = project_new_empty();
    const Operation operation = operation_with(
        "operation.name=Шкант drill.diameter='1/8\"' cut.feed_rate='0.3 m/min' machine.speeds='500 1000'");
    project_insert(project, LIST_OPERATIONS, 0, &operation, NULL);
    g_assert_true(project_save(project, scratch_path("form.sverlo"), NULL));
    g_autofree char *xml = read_text(scratch_path("form.sverlo"));

    g_assert_true(
        g_str_has_prefix(xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<sverlo version=\"2\">\n"));
    assert_contains(xml, "\n  <operation name=\"Шкант\"");
    assert_contains(xml, "\n    <drill diameter=\"3.175\"");
    assert_contains(xml, "<cut feed_rate=\"300\"/>");
    assert_contains(xml, " speeds=\"500 1000\"");
    /* Defaults are written; auto values and results are not. */
    assert_contains(xml, "<material id=\"pine\" moisture=\"8\"");
    assert_contains(xml, "<regime force_law=\"fitted\"/>");
    g_assert_null(strstr(xml, "torque"));
}

static void test_random_projects(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1908);
    g_autoptr(Project) project = project_new_empty();
    for (guint i = 0; i < 300; i++) {
        Slide slide;
        record_init(&slide_type, &slide);
        slide.operation = random_operation(random, i % 3 != 0);
        project_insert(project, LIST_OPERATIONS, i, &slide.operation, NULL);
        if (i % 10 == 0)
            project_insert(project, LIST_SLIDES, i, &slide, NULL);
        project_pin(project, &slide.operation);
    }
    for (StudyKind kind = 0; kind < N_STUDY_KINDS; kind++) {
        const Study study = study_new(kind);
        project_insert(project, LIST_STUDIES, kind, &study, NULL);
    }
    assert_round_trip(project);
}

static void test_text_stays_text(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(awkward_texts); i++) {
        g_autoptr(Project) project = project_new();
        Operation operation = *operation_default();
        Study study = study_new(STUDY_MEASUREMENTS);
        project->title.author = operation.operation.name = study.table = text_intern(awkward_texts[i]);
        project_replace(project, LIST_OPERATIONS, 0, &operation);
        project_insert(project, LIST_STUDIES, 0, &study, NULL);
        assert_round_trip(project);
    }
}

static void test_too_large_to_reopen(void)
{
    g_autoptr(Project) project = project_new();
    g_autofree char *table = g_strnfill(7 << 20, '1');
    Study study = study_new(STUDY_LOG);
    study.table = text_intern(table);
    for (guint i = 0; i < 5; i++)
        project_insert(project, LIST_STUDIES, i, &study, NULL);

    const char *path = scratch_file("large.sverlo", "the old file");
    g_autoptr(GError) error = NULL;
    g_assert_false(project_save(project, path, &error));
    g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT);
    g_autofree char *left = read_text(path);
    g_assert_cmpstr(left, ==, "the old file");

    project_remove(project, LIST_STUDIES, 0);
    g_assert_true(project_save(project, path, NULL));
    g_autoptr(Project) opened = project_load(path, NULL, NULL, NULL);
    g_assert_true(project_equal(project, opened));
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/project/schema/current", test_schema_is_current);
    g_test_add_func("/project/schema/refuses", test_schema_refuses);
    g_test_add_func("/project/write/form", test_form);
    g_test_add_func("/project/write/random-projects", test_random_projects);
    g_test_add_func("/project/write/text-stays-text", test_text_stays_text);
    g_test_add_func("/project/write/too-large-to-reopen", test_too_large_to_reopen);
    return g_test_run();
}
