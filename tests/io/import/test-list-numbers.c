/* A number in a hole list is read rightly, or refused by name. */
#include "support.h"

typedef struct {
    const char *list;
    const char *key, *value; /* of the first operation; or, with no key, a part of the refusal */
} Case;

static char *first_cell(const char *tsv, const char *key)
{
    g_auto(GStrv) lines = g_strsplit(tsv, "\n", 3);
    g_auto(GStrv) keys = g_strsplit(lines[0], "\t", -1), cells = g_strsplit(lines[1], "\t", -1);
    for (guint i = 0; keys[i] != NULL; i++)
        if (g_str_equal(keys[i], key))
            return g_strdup(cells[i]);
    g_error("There is no column %s", key);
}

static void check(const Case *cases, size_t count)
{
    for (const Case *c = cases; c < cases + count; c++) {
        scratch_file("list.csv", c->list);
        g_auto(Run) run = run_cli(IN_C, "batch list.csv --format tsv");
        if (run.status != (c->key != NULL ? 0 : 1))
            g_error("Status %d for %s: %s", run.status, c->list, run.err);
        g_autofree char *cell = c->key != NULL ? first_cell(run.out, c->key) : NULL;
        if (cell != NULL ? !g_str_equal(cell, c->value) : strstr(run.err, c->value) == NULL)
            g_error("%s gives %s, not %s", c->list, cell != NULL ? cell : run.err, c->value);
    }
}

#define POSITIONS(cell) "Diameter,Depth,Positions\n8,12,\"" cell "\"\n"

static void test_positions(void)
{
    static const Case cases[] = {
        {POSITIONS("10,20; 30,40"), "operation.positions", "10 20 30 40"},
        {POSITIONS("10, 20\n30, 40"), "operation.positions", "10 20 30 40"},
        {POSITIONS("(10, 20) (30, 40)"), "operation.positions", "10 20 30 40"},
        {POSITIONS("10,5 20,5; 30 40;"), "operation.positions", "10.5 20.5 30 40"},
        {POSITIONS("100,200"), "operation.positions", "100 200"},
        {POSITIONS("0 0 32 0"), "operation.positions", "0 0 32 0"},
        {POSITIONS("1 1/2\"\" 2\"\"; 3½\"\" 2 in"), "operation.positions", "38.1 50.8 88.9 50.8"},
        {POSITIONS("10 20 30; 40"), NULL, "“10 20 30” is not a hole"},
        {POSITIONS("10,5,20"), NULL, "is not a hole"},
        {POSITIONS("1 1/2\"\""), NULL, "is not a hole"},
        {POSITIONS("10,20 30,40 50,60 70,80"), NULL, "is not a hole"},
        {POSITIONS("1 2 in"), NULL, "the unit after every number"},
        {"Diameter,Depth,X,Y\n8,12,20,\n", NULL, "column “Y”: the cell is empty"},
        {"Diameter,Depth,X,Y\n8,12,0,0\n", "operation.placed", "yes"},
        {"Diameter,Depth\n8,12\n", "operation.placed", "no"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

#define STEPS(key, cell) "Diameter\tDepth\tmachine." key "\n8.5\t12\t" cell "\n"

static void test_steps(void)
{
    static const Case cases[] = {
        {STEPS("speeds", "450,900"), NULL, "one number or two"},
        {STEPS("speeds", "450,900 1800"), NULL, "one number or two"},
        {STEPS("speeds", "450,900,1800"), "machine.speeds", "450 900 1800"},
        {STEPS("speeds", "450, 900 rpm"), "machine.speeds", "450 900"},
        {STEPS("speeds", "6,000 12,000"), "machine.speeds", "6000 12000"},
        {STEPS("feeds", "0,1 0,25 1,5"), "machine.feeds", "0.1 0.25 1.5"},
        {STEPS("feeds", "0.1,0.2"), "machine.feeds", "0.1 0.2"},
        {STEPS("speeds", "50 18000"), "machine.speed_max", "18000"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

static void test_headings(void)
{
    static const Case cases[] = {
        {"Diameter,Depth,N\n5,12,120\n", "operation.count", "120"},
        {"Diameter,Depth,n\n5,12,1400\n", "regime.speed", "1400"},
        {"Diameter,Depth,n\n5,12,120\n", NULL, "“n” may mean"},
        {"Diameter,Depth,N,Count\n5,12,120,3\n", "regime.speed", "120"},
        {"Diameter,Depth,N (rpm)\n5,12,120\n", "regime.speed", "120"},
        {"Diameter,Depth,Pitch\n5,12,64\n", NULL, "“Pitch” may mean"},
        {"Диаметр;Глубина;Шаг, мм\n5;12;32\n", NULL, "may mean"},
        {"Diameter,Depth,Flute pitch\n5,12,64\n", "drill.pitch", "64"},
        {"Diameter,Depth,W\n5,12,100\n", NULL, "“W” may mean"},
        {"Diameter,Depth,Number\n5,12,101\n5,12,102\n", NULL, "“Number” may mean"},
        {"Material,Bore,Depth\noak,8,18\n", NULL, "No column gives “Diameter”"},
        {"Material,Diameter,How deep\noak,8,18\n", NULL, "No column gives “Depth”"},
        {"Diameter,Thickness,Through,Note\n8,18,yes,bolt\n", "hole.travel", "20.6"},
        {"Diameter,Depth,Thickness,Through\n8,,18,yes\n", "hole.travel", "20.6"},
        {"Diameter,Thickness,Through\n8,18,no\n", NULL, "nothing gives its depth"},
        {"Diameter,Depth,Drill type\n35,12,end-mill\n", NULL, "not the hole’s"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

static void test_units(void)
{
    static const Case cases[] = {
        {"Diameter,Depth,Units\n0.75,1.5,in\n", "hole.depth", "38.1"},
        {"Диаметр;Глубина;Ед. изм.\n0,8;1,5;см\n", "hole.depth", "15"},
        {"Диаметр;Глубина;Кол-во;Ед. изм.\n8;15;4;шт\n", "hole.depth", "15"},
        {"All dimensions in inches\nDiameter,Depth\n0.75,1.5\n", "drill.diameter", "19.05"},
        {"Shelf (inches)\nDiameter,Depth\n0.75,1.5\n", "drill.diameter", "19.05"},
        {"# units: in\nDiameter,Depth\n0.75,1.5\n", "drill.diameter", "19.05"},
        {"Units,in\nDiameter,Depth\n0.75,1.5\n", "drill.diameter", "19.05"},
        {"Name,Diameter,Depth\nPin,0.75,1.5\nDimensions are in inches.\n", "drill.diameter", "19.05"},
        {"Размеры в сантиметрах\nДиаметр;Глубина\n0,8;1,5\n", "drill.diameter", "8"},
        {"Diameter,Depth,Note\n0.75,1.5,inches\n", "drill.diameter", "19.05"},
        {"3 inch shelf\nDiameter,Depth,Note\n5,12,drill in pine for a 1/4 inch pin\n", "drill.diameter", "5"},
        {"In inches\nDiameter (mm),Depth\n5,1.5\n", "drill.diameter", "5"},
        {"Diameter,Depth,Note\n5,12,use an imperial bit\n", NULL, "in doubt"},
        {"Diameter,Depth,Units\n0.75,1.5,cubit\n", NULL, "not a unit of length"},
        {"Diameter (in),Depth\n0.75,1.5\n", NULL, "in its heading too"},
        {"Diameter,Depth,Feed,Units\n0.75,1.5,0.01,in\n", NULL, "unit in its heading"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

static void test_points_among_decimal_commas(void)
{
    static const Case cases[] = {
        {"Diameter;Depth;X;Y\n8;20;1.200;37,5\n", NULL, "“1.200” is ambiguous: write 1,2 or 1200"},
        {"Diameter;Depth;X;Y\n8;20;1.200,5;37\n", "operation.x", "1200.5"},
        {"Diameter;Depth;Speed\n3.175;20,5;12.000\n", "regime.speed", "12000"},
        {"Diameter;Depth;Speed\n3.175;20,5;12.000\n", "drill.diameter", "3.175"},
        {"Diameter;Depth;X;Y\n8;20;1.25;37,5\n", "operation.x", "1.25"},
        {"Diameter;Depth;X;Y\n8;20;1.200;37.5\n", "operation.x", "1.2"},
    };
    check(cases, G_N_ELEMENTS(cases));

    scratch_file("trials.csv", "Feed;Thrust\n0,1;950\n0,2;1.200\n0,3;1.400\n");
    g_auto(Run) fit = run_cli(IN_C, "fit trials.csv --response Thrust --factor Feed");
    g_auto(Run) log = run_cli(IN_C, "study study.kind=log --import trials.csv");
    assert_contains(fit.err, "ambiguous");
    assert_contains(log.err, "ambiguous");
}

static void test_origin_survives_an_export(void)
{
    scratch_file("list.csv", "Diameter,Depth,X,Y\n8,12,0,0\n8,12,,\n");
    g_auto(Run) written = run_cli(IN_C, "batch list.csv -o results.csv"),
                read = run_cli(IN_C, "batch results.csv");
    g_assert_cmpint(written.status, ==, 0);
    assert_contains(read.err, "no positions are given for 1 of the 2");
}

static void test_empty_column_of_sizes(void)
{
    scratch_file("list.csv", "TAG,X LOC,Y LOC,SIZE\nA1,10,20,\nA2,30,20,\n");
    g_auto(Run) run = run_cli(IN_C, "batch list.csv hole.depth=5");
    g_assert_cmpint(run.status, ==, 1);
    assert_contains(run.err, "SIZE");
}

/* A program that reads the table by position keeps working. */
static void test_new_columns_come_last(void)
{
    scratch_file("list.csv", "Diameter,Depth\n8,12\n");
    g_auto(Run) run = run_cli(IN_C, "batch list.csv --format tsv");
    g_autofree char *released =
        g_strdelimit(read_text(source_path("tests/fixtures/columns-1.txt")), "\n", '\t');
    g_assert_true(g_str_has_prefix(run.out, released));
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/list-numbers/empty-column-of-sizes", test_empty_column_of_sizes);
    g_test_add_func("/list-numbers/positions", test_positions);
    g_test_add_func("/list-numbers/steps", test_steps);
    g_test_add_func("/list-numbers/headings", test_headings);
    g_test_add_func("/list-numbers/units", test_units);
    g_test_add_func("/list-numbers/points-among-decimal-commas", test_points_among_decimal_commas);
    g_test_add_func("/list-numbers/origin-survives-an-export", test_origin_survives_an_export);
    g_test_add_func("/list-numbers/new-columns-come-last", test_new_columns_come_last);
    return g_test_run();
}
