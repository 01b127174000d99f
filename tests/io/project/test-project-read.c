/* Project files as people and their editors leave them. */
#include "support.h"

#include "io/project/file.h"
#include "study/base/error.h"

#define PROJECT(content) "<sverlo version='1'>\n" content "\n</sverlo>\n"
#define OPERATION(content) PROJECT("<operation>\n" content "\n</operation>")

static Project *parse(const char *text, gssize size, char **unknown, GError **error)
{
    g_autoptr(GBytes) xml = g_bytes_new(text, size < 0 ? strlen(text) : (gsize)size);
    return project_parse(xml, unknown, NULL, error);
}

static char *serialize(const Project *project)
{
    g_autoptr(GBytes) xml = project_serialize(project, NULL);
    return g_strndup(g_bytes_get_data(xml, NULL), g_bytes_get_size(xml));
}

static void test_refusals(void)
{
    static const struct {
        const char *xml, *place, *cause;
    } cases[] = {
        {"", "", "empty"},
        {"name;diameter\nDowel;8\n", "Line 1", "not a Sverlo project"},
        {"\x89PNG\r\n\x1a\n", "Line 1", "not a Sverlo project"},
        {"<?xml version='1.0'?>\n<svg/>", "Line 2", "root element is <svg>"},
        {"<sverlo xmlns='urn:other' version='1'/>", "Line 1", "urn:other"},
        {"<sverlo><operation/></sverlo>", "Line 1", "version"},
        {"<sverlo version='first'><operation/></sverlo>", "Line 1", "version"},
        {"<sverlo version='0'><operation/></sverlo>", "Line 1", "version"},
        {"<sverlo version='99'><operation><drill diameter='wide'/></operation></sverlo>", "version 99",
         "newer"},
        {"<sverlo version='1'>\n<operation>\n<drill diam", "Line 3", "cut short"},
        {"\n<!DOCTYPE sverlo [<!ENTITY d '8'>]>" OPERATION("<drill diameter='&d;'/>"), "Line 2", "entities"},
        {"<!DOCTYPE sverlo SYSTEM 'sverlo.dtd'>" OPERATION(""), "Line 1", "DTD"},
        {OPERATION("<drill diameter='&d;'/>"), "Line 3", "'d' not defined"},
        {OPERATION("<drill diameter='8'>"), "Line 4", "damaged"},
        {OPERATION("<drill diameter=8/>"), "Line 3", "damaged"},
        {OPERATION("<x:drill/>"), "Line 3", "damaged"},
        {OPERATION("") "<operation/>", "Line 6", "damaged"},
        {PROJECT("<operation name='\xCF\xEE\xEB\xEA\xE0'/>"), "Line 2", "encoding"},
        {"<?xml version='1.0' encoding='no-such'?>" OPERATION(""), "Line 1", "no-such"},
        {PROJECT(""), "", "no <operation>"},
        {OPERATION("<drill diameter='abc'/>"), "Line 3: Diameter (drill.diameter)", "“abc” is not a number"},
        {OPERATION("<drill diameter='NaN'/>"), "Line 3", "not a number"},
        {OPERATION("<drill diameter=''/>"), "Line 3", "a number is needed"},
        {OPERATION("<drill diameter='-4'/>"), "Line 3", "outside the range"},
        {OPERATION("<material id='bamboo'/>"), "Line 3", "“bamboo” is not one of"},
        {OPERATION("<drill diameter='8'/>\n<drill diameter='9'/>"), "Line 4",
         "drill.diameter is given twice"},
        {OPERATION("<regime feed='0.2'/><cut feed_rate='300'/>"), "Line 2", "set the same thing"},
        {OPERATION("<machine speed_min='5000' speed_max='100'/>"), "Line 2", "machine.speed_min"},
        {PROJECT("<operation/><pinned/>\n<pinned/>"), "Line 3", "<pinned> is given twice"},
        {PROJECT("<operation/>\n<slide/>"), "Line 3", "slide has no <operation>"},
        {PROJECT("<operation/>\n<slide slider='force.torque'><operation/></slide>"), "Line 3", "slider"},
        {PROJECT("<operation/>\n<study><table>1<b/></table></study>"), "Line 3", "only text"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        char *unknown = NULL;
        g_test_message("case %zu", i);
        g_assert_null(parse(cases[i].xml, -1, &unknown, &error));
        g_assert_null(unknown);
        assert_contains(error->message, cases[i].place);
        assert_contains(error->message, cases[i].cause);
    }
}

static void test_cut_anywhere(void)
{
    g_autoptr(Project) project = project_new();
    project->title.part = text_intern("Полка");
    g_autofree char *whole = serialize(project);
    const gssize start = strstr(whole, " version=\"2\"") - whole;

    for (gssize size = 1; size < (gssize)strlen(whole) - 1; size++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(whole, size, NULL, &error));
        g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT);
        if (size >= start)
            assert_contains(error->message, "cut short");
    }
}

static void test_distant_line(void)
{
    g_autofree char *gap = g_strnfill(70000, '\n');
    g_autofree char *xml = g_strdup_printf(OPERATION("%s<hole depth='0'/>"), gap);
    g_autoptr(GError) error = NULL;
    g_assert_null(parse(xml, -1, NULL, &error));
    assert_contains(error->message, "Line 70003:");
}

static void test_encodings(void)
{
    static const struct {
        const char *declared, *real, *mark;
    } forms[] = {
        {"UTF-8", "UTF-8", "\uFEFF"}, {"UTF-16", "UTF-16LE", "\uFEFF"}, {"UTF-16", "UTF-16BE", "\uFEFF"},
        {"UTF-16LE", "UTF-16LE", ""}, {"UTF-8", "UTF-16LE", "\uFEFF"},  {"UTF-32", "UTF-32LE", "\uFEFF"},
        {"UTF-32BE", "UTF-32BE", ""}, {"windows-1251", "CP1251", ""},   {"windows-1251", "UTF-8", "\uFEFF"},
        {"KOI8-R", "KOI8-R", ""},     {"ISO-8859-5", "ISO-8859-5", ""}, {"utf-16", "UTF-8", ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autofree char *text =
            g_strdup_printf("%s<?xml version='1.0' encoding='%s'?>\r\n" PROJECT("<operation name='Шкант'/>"),
                            forms[i].mark, forms[i].declared);
        gsize size;
        g_autofree char *encoded = g_convert(text, -1, forms[i].real, "UTF-8", NULL, &size, NULL);
        g_autoptr(GError) error = NULL;
        g_autoptr(Project) project = parse(encoded, (gssize)size, NULL, &error);
        g_assert_no_error(error);
        g_assert_cmpstr(project_selected(project)->operation.name, ==, "Шкант");
    }
}

static void test_edited_forms(void)
{
    static const char *const forms[] = {
        "<sverlo version='1'><operation><drill diameter='3.175' type='twist'/><material id='oak'/></operation></sverlo>",
        "<sverlo\r\n\tversion = \"1\" >\r\n\t<operation >\r\n\t\t<material id=\"oak\"></material>\r\n<drill\r\ntype='twist'\r\ndiameter='3.175'/></operation></sverlo>\r\n\r\n",
        "<sverlo version='1'>\r<operation>\r<material id='Дуб'/><drill type='TWIST'/><drill diameter=' 3,175 '/>\r</operation>\r<project/></sverlo>",
        "\n\n  <?xml version='1.0'?>" OPERATION(
            "<material id='&#x6f;ak'/><drill diameter='1/8&quot;' type='twist' pitch='auto'/>"),
    };
    const Operation expected = operation_by_handbook("material.id=oak drill.type=twist drill.diameter=3.175");
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        char *unknown = NULL;
        g_autoptr(GError) error = NULL;
        g_autoptr(Project) project = parse(forms[i], -1, &unknown, &error);
        g_assert_no_error(error);
        g_assert_null(unknown);
        g_assert_true(record_equal(&operation_type, project_selected(project), &expected));
    }
}

static void test_unknown_is_kept(void)
{
    static const char xml[] = "<!-- above -->\n<sverlo version='1' xmlns:x='urn:x'>\n"
                              "<!-- about it -->\n<operation x:by='Иван'>\n"
                              "<drill diameter='8' coat='TiN'/>\n<note>a <b>b</b> &lt;c</note></operation>\n"
                              "<jig>\n <bush d='8'/>\n</jig>\n"
                              "<slide glow='1'><operation><drill coat='none'/></operation></slide></sverlo>";
    g_autofree char *unknown = NULL;
    g_autoptr(Project) project = parse(xml, -1, &unknown, NULL);
    g_assert_cmpstr(
        unknown, ==,
        "operation.by (line 4), drill.coat (line 5), <note> (line 6), slide.glow (line 10), <jig> (line 7)");

    Operation edited = *project_selected(project);
    g_assert_true(operation_set(&edited, Q_DRILL_DIAMETER, 9, NULL));
    project_replace(project, LIST_OPERATIONS, 0, &edited);
    project_pin(project, &edited);

    g_autofree char *saved = serialize(project);
    static const char *const kept[] = {
        "<!-- above -->\n<sverlo",
        "x:by=\"Иван\"",
        "<drill coat=\"TiN\" diameter=\"9\"",
        "<note>a <b>b</b> &lt;c</note>",
        "<bush d=\"8\"/>",
        "<slide glow=\"1\"",
        "coat=\"none\"",
        "<!-- about it -->",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(kept); i++)
        assert_contains(saved, kept[i]);

    g_autoptr(Project) reopened = parse(saved, -1, NULL, NULL);
    g_assert_true(project_equal(project, reopened));
    g_autofree char *saved_again = serialize(reopened);
    g_assert_cmpstr(saved_again, ==, saved);
}

static void test_progress(void)
{
    static const char text[] = OPERATION("");
    g_autoptr(GBytes) xml = g_bytes_new_static(text, strlen(text));
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    Progress progress = {cancellable, 0};

    g_autoptr(Project) project = project_parse(xml, NULL, &progress, NULL);
    g_assert_nonnull(project);
    g_assert_cmpint(progress.per_mille, ==, 1000);
    g_cancellable_cancel(cancellable);
    g_assert_null(project_parse(xml, NULL, &progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/project/read/refusals", test_refusals);
    g_test_add_func("/project/read/cut-anywhere", test_cut_anywhere);
    g_test_add_func("/project/read/distant-line", test_distant_line);
    g_test_add_func("/project/read/encodings", test_encodings);
    g_test_add_func("/project/read/edited-forms", test_edited_forms);
    g_test_add_func("/project/read/unknown-is-kept", test_unknown_is_kept);
    g_test_add_func("/project/read/progress", test_progress);
    return g_test_run();
}
