/* Workbooks, hole tables, tool libraries and logs, as other programs write them. */
#include "support.h"

#include "io/format/zip.h"
#include "io/import/import.h"
#include "io/import/incoming.h"
#include "io/table/results.h"
#include "study/explore/force-log.h"

#include <glib/gstdio.h>

static HoleList *read_list(const char *path, const char *sheet, gboolean join, GError **error)
{
    g_autoptr(Incoming) file = incoming_open(path, NULL, sheet, NULL, error);
    HoleDefaults defaults = {*operation_default(), .join = join};
    defaults.operation.part.stock.thickness = 18;
    return file != NULL ? incoming_holes(file, NULL, NULL, &defaults, NULL, error) : NULL;
}

static HoleList *read_csv(const char *text, gboolean join)
{
    g_autoptr(GError) error = NULL;
    HoleList *list = read_list(scratch_file("list.csv", text), NULL, join, &error);
    g_assert_no_error(error);
    return list;
}

static void assert_noted(const HoleList *list, const char *words)
{
    g_autoptr(GString) notes = g_string_new(NULL);
    for (guint i = 0; i < list->notes->len; i++)
        g_string_append(notes, list->notes->pdata[i]);
    assert_contains(notes->str, words);
}

static const char *write_bytes(const char *name, GBytes *bytes, size_t size)
{
    g_assert_true(g_file_set_contents(scratch_path(name), g_bytes_get_data(bytes, NULL), (gssize)size, NULL));
    return scratch_path(name);
}

/* Saved by LibreOffice: a cover, a hidden sheet, then a table under a merged title that starts in column B.
 * It has a formula, numbers as text, a percentage and an empty row. */
static void test_workbook(gconstpointer fixture)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(HoleList) list = read_list(source_path(fixture), NULL, FALSE, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(project_count(list->project, LIST_OPERATIONS), ==, 3);
    const Operation *first = project_operation(list->project, 0),
                    *second = project_operation(list->project, 1);
    g_assert_cmpfloat(first->hole.depth, ==, 22.5);
    g_assert_cmpfloat(first->material.moisture, ==, 10);
    g_assert_cmpint(first->operation.count, ==, 12);
    g_assert_cmpstr(second->operation.name, ==, "=1+1");
    g_assert_cmpfloat(second->drill.diameter, ==, 4.5);
    assert_noted(list, "“Old” (hidden)");

    g_autoptr(HoleList) door = read_list(source_path(fixture), "door", FALSE, NULL);
    g_assert_cmpuint(project_count(door->project, LIST_OPERATIONS), ==, 2);
    g_assert_null(read_list(source_path(fixture), "Lid", FALSE, &error));
    assert_contains(error->message, "“Полка”");
}

static void test_results_workbook(void)
{
    g_autoptr(HoleList) list = read_csv("Name,Diameter,Depth\n=1+1 <&>,3.175,20\n", FALSE);
    g_autoptr(GBytes) book = results_table(list->project, RESULTS_XLSX, NULL, NULL);
    g_autoptr(GBytes) sheet = zip_extract(book, "xl/worksheets/sheet1.xml", NULL);
    g_autofree char *xml = g_strndup(g_bytes_get_data(sheet, NULL), g_bytes_get_size(sheet));
    assert_contains(xml, "<v>3.175</v>");
    g_assert_null(strstr(xml, "<f>"));
    g_autoptr(HoleList) again =
        read_list(write_bytes("results.xlsx", book, g_bytes_get_size(book)), NULL, FALSE, NULL);
    g_assert_cmpstr(project_operation(again->project, 0)->operation.name, ==, "=1+1 <&>");
    g_assert_cmpfloat(project_operation(again->project, 0)->drill.diameter, ==, 3.175);
}

static void assert_refused(const char *path, const char *cause)
{
    g_auto(Run) run = run_cli_capped(150, 2, "batch '%s'", path);
    assert_contains(run.err, cause);
    g_assert_cmpint(run.status, ==, 1);
}

static void test_bad_archives(void)
{
    g_autofree char *spaces = g_strnfill((ZIP_MEGABYTES_MOST << 20) / 16 + 1, ' ');
    ZipMember members[16];
    for (size_t i = 0; i < G_N_ELEMENTS(members); i++)
        members[i] =
            (ZipMember){i == 0 ? "xl/workbook.xml" : text_intern(number_plain((double)i).text), spaces};
    g_autoptr(GBytes) large = zip_pack(members, G_N_ELEMENTS(members), NULL);
    assert_refused(write_bytes("large.xlsx", large, g_bytes_get_size(large)), "limit of 200 MB");
    assert_refused(write_bytes("cut.xlsx", large, 5000), "incomplete");
    assert_refused(scratch_file("old.xlsx", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), "save it as .xlsx");
}

static void test_project_is_no_table(void)
{
    g_assert_true(file_seems_project(scratch_file(
        "a.xml", "<?xml version='1.0'?>\n<sverlo version='2'><study><table>a;b</table></study></sverlo>")));
    g_assert_false(
        file_seems_project(scratch_file("a.xls", "<html><table><tr><td>8</td></tr></table></html>")));
}

/* ANSI B94.11M: #7 is 0.201 in and F is 0.257 in. */
static void test_sizes(void)
{
    static const double expected[] = {0.201 * 25.4, 0.257 * 25.4, 13 * 25.4 / 64, 8, 8, 5, 7};
    g_autoptr(HoleList) list =
        read_csv("Diameter;Depth\n#7;9\nF;9\n13/64;9\n8H7;9\nØ8;9\nM6;9\nM8x1;9\n", FALSE);
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++)
        assert_near(project_operation(list->project, i)->drill.diameter, expected[i], 1e-9);
    assert_noted(list, "M6 is read as its tap drill");
}

static void test_hole_table(void)
{
    g_autoptr(HoleList) list = read_csv(
        "TAG,X LOC,Y LOC,SIZE\nA1,20,20,<MOD-DIAM>8.00 THRU ALL\nB1,100,22.5,Ø35 -12.5 DEEP\nA2,52,20,<MOD-DIAM>8.00 THRU ALL\n",
        TRUE);
    g_assert_cmpuint(project_count(list->project, LIST_OPERATIONS), ==, 2);
    const Operation *bolts = project_operation(list->project, 0),
                    *hinge = project_operation(list->project, 1);
    g_assert_true(bolts->hole.through && bolts->drill.diameter == 8 &&
                  bolts->operation.positions->count == 4);
    g_assert_true(hinge->drill.diameter == 35 && hinge->hole.depth == 12.5 && hinge->operation.y == 22.5);
}

static void test_headings_and_bad_cells(void)
{
    g_autoptr(HoleList) list = read_csv("Diameter,Depth,Speed (m/min),Feed (mm/min)\n8,18,25,600\n", FALSE);
    Evaluation e;
    evaluate(project_operation(list->project, 0), SCOPE_QUICK, &e);
    assert_near(quantity_value(Q_REGIME_SPEED, &e), 25000 / (8 * G_PI), 1e-9);
    assert_near(quantity_value(Q_REGIME_FEED, &e), 600 * 8 * G_PI / 25000, 1e-9);

    g_autoptr(GError) error = NULL;
    g_assert_null(
        read_list(scratch_file("list.csv", "Diameter,Depth\nbig,9\n8,9\n8,deep\n"), NULL, FALSE, &error));
    assert_contains(error->message, "Row 2, column “Diameter”");
    assert_contains(error->message, "Row 4, column “Depth”");
}

static void assert_imports(const char *arguments, const char *told, const char *listed)
{
    g_auto(Run) run = run_cli(IN_C, "library --import %s", arguments),
                list = run_cli(IN_C, "library --format tsv");
    assert_contains(run.err, told);
    assert_contains(list.out, listed);
}

static void test_tools(void)
{
    scratch_file("mill.tbl", "T1 P1 D0.25 ;jobber drill\nT2 P2 D0.5 ;end mill\nT3 P3 D0.125 ;pilot\n");
    assert_imports("mill.tbl", "--units", "");
    assert_imports("mill.tbl --units inch", "“end mill”", "tool\tjobber drill\town\t6.35\n");
    assert_imports("mill.tbl --units inch --take 3", "1 drill is added", "tool\tpilot\town\t3.175\n");

    g_mkdir(scratch_path("Bit"), 0700);
    g_mkdir(scratch_path("Library"), 0700);
    scratch_file(
        "Bit/a.fctb",
        "{\"name\": \"Small\", \"shape\": \"drill.fcstd\", \"parameter\": {\"Diameter\": \"3,0 mm\", \"TipAngle\": \"119,0 °\"}}");
    scratch_file("Library/all.fctl",
                 "{\"tools\": [{\"nr\": 4, \"path\": \"a.fctb\"}, {\"nr\": 5, \"path\": \"lost.fctb\"}]}");
    assert_imports("Library/all.fctl", "“lost.fctb”, is left out", "tool\tSmall\town\t3\n");

    const ZipMember fusion = {
        "tools.json",
        "{\"data\": [{\"type\": \"drill\", \"unit\": \"inches\", \"description\": \"Small\", \"geometry\": {\"DC\": 0.5, \"LCF\": 2}}, {\"type\": \"flat end mill\"}]}"};
    g_autoptr(GBytes) archive = zip_pack(&fusion, 1, NULL);
    write_bytes("cam.tools", archive, g_bytes_get_size(archive));
    assert_imports("cam.tools", "flat end mill", "tool\tSmall Ø12.7\town\t12.7\n");
    assert_imports("cam.tools", "was there already", "");
}

static void test_logs(void)
{
    static const struct {
        const char *text;
        double last_time;
        QuantityId meaning;
    } logs[] = {
        {"X,CH1,\nSecond,Volt,\n0,100,\n0.01,120,\n", 0.01, Q_NONE},
        {"X,CH1,Start,Increment,\nSequence,Volt,1.0e+00,1.0e-02,\n0,100,\n1,120,\n", 1.01, Q_NONE},
        {"Time  Fz Mz\n0.0 100   0.8\n0.1 120   0.9\n", 0.1, Q_FORCE_THRUST},
        {"Time,Thrust (N)\n23:59:59.5,100\n00:00:00.5,120\n", 1, Q_FORCE_THRUST},
        {"10:15:00.100 -> ready\n10:15:00.200 -> Fz:100\n10:15:00.450 -> Fz:120\n", 0.25, Q_FORCE_THRUST},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(logs); i++) {
        g_autoptr(Table) table = table_load(scratch_file("log.txt", logs[i].text), NULL, NULL, NULL);
        g_autofree char *remark = NULL;
        Study study = study_new(STUDY_LOG);
        g_assert_true(import_seems_log(table));
        g_assert_true(import_into_study(&study, table, operation_default(), &remark, NULL, NULL));
        g_autoptr(ForceLog) log = force_log_of_study(&study, NULL);
        assert_near(log->times[1].least, logs[i].last_time, 1e-9);
        assert_near(force_log_reading(log, 0, (Range){0, 2}).mean, 110, 1e-9);
        g_assert_cmpint(log->table->columns[LOG_FIRST_CHANNEL].quantity, ==, logs[i].meaning);
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_data_func("/foreign/xlsx", "tests/fixtures/holes.xlsx", test_workbook);
    g_test_add_data_func("/foreign/ods", "tests/fixtures/holes.ods", test_workbook);
    g_test_add_func("/foreign/results-workbook", test_results_workbook);
    g_test_add_func("/foreign/bad-archives", test_bad_archives);
    g_test_add_func("/foreign/project-is-no-table", test_project_is_no_table);
    g_test_add_func("/foreign/sizes", test_sizes);
    g_test_add_func("/foreign/hole-table", test_hole_table);
    g_test_add_func("/foreign/headings-and-bad-cells", test_headings_and_bad_cells);
    g_test_add_func("/foreign/tools", test_tools);
    g_test_add_func("/foreign/logs", test_logs);
    return g_test_run();
}
