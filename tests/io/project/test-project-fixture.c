/* format-1.sverlo has every part and key of the first format, and format-2.sverlo what the second adds. They
 * are never changed: they stand for the files that users already have. */
#include "support.h"

#include "io/project/file.h"

#include <libxml/parser.h>

#define FIXTURE "tests/fixtures/format-1.sverlo"

static Project *open_fixture(void)
{
    g_autoptr(GError) error = NULL;
    char *unknown = NULL;
    Project *project = project_load(source_path(FIXTURE), &unknown, NULL, &error);
    g_assert_no_error(error);
    g_assert_null(unknown);
    return project;
}

static void test_values(void)
{
    g_autoptr(Project) project = open_fixture();
    g_assert_cmpstr(project->title.part, ==, "Полка <A & B>");
    g_assert_cmpuint(project_count(project, LIST_OPERATIONS), ==, 3);

    const Operation *first = project_operation(project, 0);
    g_assert_cmpint(first->material.id, ==, MATERIAL_OAK);
    g_assert_cmpfloat(first->drill.diameter, ==, 3.175);
    g_assert_cmpfloat(first->regime.feed, ==, 0.1 + 0.02);
    g_assert_cmpfloat(first->drift.jig.bush_length, ==, 41);
    g_assert_cmpfloat(first->operation.positions->values[3], ==, -7.5);
    g_assert_cmpint(first->view.family, ==, Q_DRIFT_ASYMMETRY);
    g_assert_true(isnan(first->cut.feed_rate));
    g_assert_cmpfloat(project_operation(project, 2)->cut.feed_rate, ==, 300);

    g_assert_cmpint(project_pinned(project)->material.id, ==, MATERIAL_STEEL);
    g_assert_cmpint(project_study(project, 0)->kind, ==, STUDY_MEASUREMENTS);
    g_assert_cmpstr(project_study(project, 0)->table, ==, "Feed;Torque\n0.1;0.42\n0.2;0.55\n");
    g_assert_cmpstr(project_slide(project, 0)->caption, ==, "Two\nlines");
    g_assert_cmpint(project_slide(project, 0)->sliders[2], ==, Q_MATERIAL_ID);
    g_assert_cmpfloat(project_slide(project, 0)->operation.hole.depth, ==, 88.9);
}

static void assert_attributes(const xmlNode *element, const char *group, const RecordType *type,
                              gconstpointer record)
{
    for (const xmlAttr *attribute = element->properties; attribute != NULL; attribute = attribute->next) {
        g_autofree char *key = g_strdup_printf("%s.%s", group, attribute->name);
        g_autofree char *held = field_format(record_find_field(type, key), record, STYLE_EXACT);
        /* This format wrote a position that was not given as zeros. */
        const gboolean unplaced =
            *held == '\0' && (g_str_equal(key, "operation.x") || g_str_equal(key, "operation.y"));
        g_assert_cmpstr(unplaced ? "0" : held, ==, (const char *)attribute->children->content);
    }
}

static void assert_operation(xmlNode *element, const Operation *operation)
{
    assert_attributes(element, "operation", &operation_type, operation);
    for (xmlNode *group = xmlFirstElementChild(element); group != NULL; group = xmlNextElementSibling(group))
        assert_attributes(group, (const char *)group->name, &operation_type, operation);
}

/* Walks the file apart from the reader, and finds each attribute's value under its key. */
static void test_every_attribute(void)
{
    g_autoptr(Project) project = open_fixture();
    xmlDoc *document = xmlReadFile(source_path(FIXTURE), NULL, 0);
    xmlNode *element = xmlFirstElementChild(xmlDocGetRootElement(document));

    assert_attributes(element, "project", &title_block_type, &project->title);
    for (guint i = 0; i < 3; i++)
        assert_operation(element = xmlNextElementSibling(element), project_operation(project, i));
    assert_operation(element = xmlNextElementSibling(element), project_pinned(project));
    assert_attributes(element = xmlNextElementSibling(element), "study", &study_type,
                      project_study(project, 0));
    assert_attributes(element = xmlNextElementSibling(element), "slide", &slide_type,
                      project_slide(project, 0));
    assert_operation(xmlFirstElementChild(element), &project_slide(project, 0)->operation);
    xmlFreeDoc(document);
}

static void test_valid(void)
{
    g_auto(Run) run = run_program(IN_C, "xmllint --noout --relaxng '%s' '%s'", source_path("data/sverlo.rng"),
                                  source_path(FIXTURE));
    g_assert_cmpint(run.status, ==, 0);
}

/* The table is what the first release printed for this project. Later columns follow its own. */
static void test_results_as_released(void)
{
    g_autofree char *released = read_text(source_path("tests/fixtures/results-1.tsv"));
    g_auto(Run) run =
        run_cli(IN_C, "batch --format tsv '%s'", source_path("tests/fixtures/results-1.sverlo"));
    g_auto(GStrv) then = g_strsplit(released, "\n", -1), now = g_strsplit(run.out, "\n", -1);
    g_assert_cmpuint(g_strv_length(then), ==, 62);
    g_assert_cmpuint(g_strv_length(now), ==, 62);
    for (size_t row = 0; *then[row] != '\0'; row++) {
        g_autofree char *start = g_strndup(now[row], strlen(then[row]));
        g_assert_cmpstr(start, ==, then[row]);
        g_assert_cmpint(now[row][strlen(start)], ==, '\t');
    }
}

static void test_second_format(void)
{
    char *unknown = NULL;
    g_autoptr(Project) project =
        project_load(source_path("tests/fixtures/format-2.sverlo"), &unknown, NULL, NULL);
    g_assert_null(unknown);
    g_assert_cmpfloat(project->title.stock.thickness, ==, 20);
    g_assert_cmpint(project->title.program, ==, 42);
    g_assert_cmpint(project->title.order, ==, ORDER_SHORTEST);

    xmlDoc *document = xmlReadFile(source_path("tests/fixtures/format-2.sverlo"), NULL, 0);
    xmlNode *element = xmlNextElementSibling(xmlFirstElementChild(xmlDocGetRootElement(document)));
    g_assert_cmpuint(project_count(project, LIST_OPERATIONS), ==, 5);
    for (guint i = 0; i < 5; i++)
        assert_operation(element = xmlNextElementSibling(element), project_operation(project, i));
    xmlFreeDoc(document);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/project/format-1/values", test_values);
    g_test_add_func("/project/format-1/every-attribute", test_every_attribute);
    g_test_add_func("/project/format-1/valid", test_valid);
    g_test_add_func("/project/format-1/results-as-released", test_results_as_released);
    g_test_add_func("/project/format-2/every-attribute", test_second_format);
    return g_test_run();
}
