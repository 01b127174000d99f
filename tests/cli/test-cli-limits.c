/* Each limit is refused by name, and what is just within it works, under a cap on memory and processor time.
 */
#include "support.h"

static void assert_refused(int megabytes, const char *arguments, const char *cause)
{
    g_auto(Run) run = run_cli_capped(megabytes, 5, "%s", arguments);
    assert_contains(run.err, cause);
    g_assert_cmpint(run.status, ==, 1);
}

/* The piece is repeated, with its number in place of any "#". */
static void write_project(const char *start, const char *piece, guint count, const char *end)
{
    g_autoptr(GString) xml = g_string_new("<sverlo version='1'>");
    const int before = (int)strcspn(piece, "#");
    g_string_append(xml, start);
    for (guint i = 0; i < count; i++) {
        g_string_append_len(xml, piece, before);
        if (piece[before] == '#')
            g_string_append_printf(xml, "%u%s", i, piece + before + 1);
    }
    g_string_append_printf(xml, "%s</sverlo>", end);
    scratch_file("big.sverlo", xml->str);
}

static void test_project_size(void)
{
    scratch_large_file("big.sverlo", "<sverlo version='1'>", (32 << 20) + 1);
    assert_refused(30, "calc big.sverlo", "limit of 32 MB");
}

static void test_operations(void)
{
    write_project("", "<operation name='#'/>", 10000, "");
    g_auto(Run) run = run_cli_capped(150, 20, "save big.sverlo -o most.sverlo");
    g_assert_cmpint(run.status, ==, 0);
    g_auto(Run) last = run_cli_capped(150, 20, "calc most.sverlo --operation 10000 --format tsv");
    assert_contains(last.out, "operation.name\t9999\t");
    assert_refused(100, "save big.sverlo --add -o more.sverlo", "10,000 operations");

    write_project("", "<operation/>", 2000000, "");
    assert_refused(150, "calc big.sverlo", "10,000 operations");
}

static void test_intricate_xml(void)
{
    static const struct {
        const char *start, *piece, *end;
    } floods[] = {
        {"<operation>", "<a>", "</operation>"},
        {"<operation>", "<a/>", "</operation>"},
        {"<operation/>", "<a/>", ""},
        {"<operation/>", "<!---->", ""},
        {"<operation/>", "<?a?>", ""},
        {"<operation", " a#=''", "/>"},
        {"<operation", " xmlns:a#='a:a'", "/>"},
        {"<operation/>", "<a#/>", ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(floods); i++) {
        write_project(floods[i].start, floods[i].piece, 1000000, floods[i].end);
        assert_refused(200, "calc big.sverlo", "than any project has");
    }
}

static void test_entity_bomb(void)
{
    g_autoptr(GString) xml = g_string_new("<!DOCTYPE sverlo [<!ENTITY e0 'drill'>");
    for (int i = 1; i <= 40; i++)
        g_string_append_printf(xml, "<!ENTITY e%d '&e%d;&e%d;'>", i, i - 1, i - 1);
    g_string_append(xml, "]><sverlo version='1'><operation name='&e40;'/></sverlo>");
    scratch_file("bomb.sverlo", xml->str);
    assert_refused(30, "calc bomb.sverlo", "entities");
}

static void test_long_values(void)
{
    write_project("<operation name='", "name ", 4000000, "'/>");
    assert_refused(250, "calc big.sverlo", "the text is longer than");
    write_project("<operation positions='", "1 ", 10000000, "'/>");
    assert_refused(250, "calc big.sverlo", "the text is longer than");
    write_project("<operation><drill diameter='", "1111", 5000000, "'/></operation>");
    assert_refused(250, "calc big.sverlo", "the text is longer than");
    write_project("<operation><material id='", "ﷺ", 7000000, "'/></operation>");
    assert_refused(250, "calc big.sverlo", "the text is longer than");
}

static void test_table_size(void)
{
    scratch_large_file("big.csv", "Diameter\n8\n", (200 << 20) + 1);
    assert_refused(30, "batch big.csv", "limit of 200 MB");
}

static void test_table_rows(void)
{
    g_autoptr(GString) csv = g_string_new("Diameter;Depth\n");
    for (int i = 0; i < 1000000; i++)
        g_string_append(csv, "8;30\n");
    scratch_file("rows.csv", csv->str);
    assert_refused(150, "batch rows.csv", "10,000 operations");
}

static void test_sweep_size(void)
{
    assert_refused(30, "sweep --vary hole.depth=1:100:10000001 --show force.torque", "points");
    assert_refused(30,
                   "sweep --vary hole.depth=1:100:4000 --vary drill.diameter=3:20:4000 --show force.torque",
                   "points");
    /* The product of these is 2^64, which is 0 in a whole number. */
    assert_refused(
        30,
        "sweep --vary hole.depth=1:100:65536 --vary drill.diameter=3:20:65536 --vary regime.feed=0.1:1:65536 --vary regime.speed=100:1000:65536 --show force.torque",
        "points");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/limits/project-size", test_project_size);
    g_test_add_func("/limits/operations", test_operations);
    g_test_add_func("/limits/intricate-xml", test_intricate_xml);
    g_test_add_func("/limits/entity-bomb", test_entity_bomb);
    g_test_add_func("/limits/long-values", test_long_values);
    g_test_add_func("/limits/table-size", test_table_size);
    g_test_add_func("/limits/table-rows", test_table_rows);
    g_test_add_func("/limits/sweep-size", test_sweep_size);
    return g_test_run();
}
