/* Drawings and workbooks of many holes, from their bytes to operations. */
#include "benchmark.h"

#include "io/format/zip.h"
#include "io/import/incoming.h"

static GBytes *drawing_of(int holes)
{
    GString *dxf = g_string_new("0\nSECTION\n2\nENTITIES\n");
    for (int i = 0; i < holes; i++)
        g_string_append_printf(dxf, "0\nCIRCLE\n8\ndrill z12\n10\n%d\n20\n%d\n40\n%d\n", i % 300 * 10,
                               i / 300 * 10, 1 + i % 4);
    return g_string_free_to_bytes(g_string_append(dxf, "0\nENDSEC\n0\nEOF\n"));
}

static GBytes *workbook_of(int holes)
{
    static const char *const headings[] = {"X", "Y", "Diameter", "Depth"};
    g_autoptr(GString) sheet = g_string_new("<worksheet><sheetData><row>");
    for (size_t i = 0; i < G_N_ELEMENTS(headings); i++)
        g_string_append_printf(sheet, "<c t='inlineStr'><is><t>%s</t></is></c>", headings[i]);
    for (int i = 0; i < holes; i++)
        g_string_append_printf(sheet,
                               "</row><row><c><v>%d</v></c><c><v>%d</v></c><c><v>%d</v></c><c><v>12</v></c>",
                               i % 300 * 10, i / 300 * 10, 2 + i % 4);
    g_string_append(sheet, "</row></sheetData></worksheet>");
    const ZipMember members[] = {
        {"xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='A' r:id='a'/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels",
         "<Relationships><Relationship Id='a' Type='/worksheet' Target='a.xml'/></Relationships>"},
        {"xl/a.xml", sheet->str}};
    return zip_pack(members, G_N_ELEMENTS(members), NULL);
}

static void import(gpointer content)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Incoming) file = incoming_open(NULL, content, NULL, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(HoleList) list =
        incoming_holes(file, NULL, NULL,
                       &(HoleDefaults){*operation_default(), .length_unit = 1, .join = TRUE}, NULL, &error);
    g_assert_no_error(error);
}

static void measure(const char *what, GBytes *(*make)(int holes))
{
    g_autoptr(GBytes) small = make(10000), large = make(100000);
    const double time = benchmark_time_runs(import, small, 5);
    benchmark_report_time(what, time, 0.5);
    benchmark_report("… ten times as many", benchmark_time_runs(import, large, 2) / time, 12, "times");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    measure("a drawing of 10,000 holes", drawing_of);
    measure("a workbook of 10,000 holes", workbook_of);
    return 0;
}
