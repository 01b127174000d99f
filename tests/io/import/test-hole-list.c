#include "support.h"

#include "io/import/hole-list.h"
#include "io/library/library.h"
#include "io/project/file.h"
#include "io/table/results.h"

static HoleList *read_bytes(GBytes *bytes, GError **error)
{
    g_autoptr(Table) table = table_parse(bytes, NULL, error);
    if (table == NULL)
        return NULL;
    g_autofree HoleColumn *columns = hole_columns_guess(table);
    return hole_list_read(table, columns, &(HoleDefaults){*operation_default()}, NULL, error);
}

static HoleList *read_list(const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return read_bytes(bytes, error);
}

static void assert_same_inputs(const Operation *got, const Operation *expected)
{
    for (QuantityId id = 0; id < N_INPUTS; id++)
        if (!quantity_in_group(id, "view") && !field_equal(quantity_field(id), got, expected))
            g_error("%s is “%s”, not “%s”", quantity_key(id),
                    field_format(quantity_field(id), got, STYLE_EXACT),
                    field_format(quantity_field(id), expected, STYLE_EXACT));
}

static void test_readings(void)
{
    static const char *const cases[][2] = {
        {"Название;Материал;Диаметр, мм;Глубина, мм;Кол-во\nПаз;БУК;6,5;20;4\n",
         "operation.name=Паз material.id=beech drill.diameter=6.5 hole.depth=20 operation.count=4"},
        {"Diameter (in),Depth\n1/4,2 cm\n", "drill.diameter=6.35 hole.depth=20"},
        {"D\tDepth\tFeed rate\nmm\tin\tm/min\nØ8\t1\t1.2\n",
         "drill.diameter=8 hole.depth=25.4 cut.feed_rate=1200"},
        {"Diameter,Speed\n\"3,175\",\"12,000\"\n", "drill.diameter=3.175 regime.speed=12000"},
        {"N,Diameter,Speed,Through\n1,8,-,TRUE\n", "drill.diameter=8 hole.through=yes"},
        {"Diameter,Feed,Feed rate\n8,auto,500\n", "drill.diameter=8 cut.feed_rate=500"},
        {"Diameter,Feed,Feed rate\n8,0.5,\n", "drill.diameter=8 regime.feed=0.5"},
        {"Name,Diameter,Positions\n'=A1,8,0 0; 32 0\n",
         "operation.name==A1 drill.diameter=8 'operation.positions=0 0 32 0'"},
        {"Name;Diameter;Count\nDowel;8;2\nTotal:;8;2\n",
         "operation.name=Dowel drill.diameter=8 operation.count=2"},
        {"Diameter;Remark\n8;\n;checked\n", "drill.diameter=8"},
        {"Name;Diameter;Count;Through\n-;mm;-;-\nA;8;;\n", "operation.name=A drill.diameter=8"},
        {"Material;Oak;;\nName;Material;Diameter;Depth\nA;Pine;8;9\n",
         "operation.name=A drill.diameter=8 hole.depth=9"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("case %zu", i);
        g_autoptr(GError) error = NULL;
        g_autoptr(HoleList) list = read_list(cases[i][0], &error);
        const Operation expected = operation_with(cases[i][1]);
        g_assert_no_error(error);
        g_assert_cmpuint(project_count(list->project, LIST_OPERATIONS), ==, 1);
        assert_same_inputs(project_operation(list->project, 0), &expected);
    }
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"Name,Diameter\nA,8\n\nB,wide\n", "Row 4, column “Diameter”"},
        {"Name,Diameter\nA,\n", "Row 2, column “Diameter”: the cell is empty"},
        {"Material,Diameter\nteak,8\n", "“teak” is not one of"},
        {"Name,Diameter\nA,800\n", "end mill"},
        {"Diameter,Feed,Feed rate\n8,0.5,900\n", "Row 2: “Feed” (regime.feed) and “Feed rate”"},
        {"Diameter,D\n8,9\n", "both give"},
        {"Diameter,Depth (yd)\n8,1\n", "unit of the column “Depth (yd)”"},
        {"Diameter,Depth (kg)\n8,1\n", "cannot be converted"},
        {"Count,Positions\n3,0 0; 1 1\n", "Row 2: Count"},
        {"Material,Diameter,Dpeth\noak,8,40\n", "“Dpeth”"},

        {"a,b\n1,2\n", "No column names an input"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(read_list(cases[i][0], &error));
        assert_contains(error->message, cases[i][1]);
    }
}

static void test_notes(void)
{
    g_autoptr(HoleList) list = read_list("Shelf\nMaterial,Diameter,Remark\noak,8,dry\nTotal,,\n", NULL);
    g_assert_cmpstr(list->project->title.part, ==, "Shelf");
    g_assert_cmpuint(list->notes->len, ==, 5);
    assert_contains(list->notes->pdata[0], "no positions");
    assert_contains(list->notes->pdata[1], "row 1");
    assert_contains(list->notes->pdata[2], "“Remark”");
    assert_contains(list->notes->pdata[3], "“Depth”, so every operation has: 30 mm");
    assert_contains(list->notes->pdata[4], "Row 4 is a total");
}

static void test_too_many_rows(void)
{
    g_autoptr(GString) text = g_string_new("Diameter\n");
    g_autoptr(GError) error = NULL;
    for (int i = 0; i <= OPERATIONS_MOST; i++)
        g_string_append(text, "8\n");
    g_assert_null(read_list(text->str, &error));
    assert_contains(error->message, "10,000");
}

static void test_own_material(void)
{
    const Operation own = operation_with("material.id=oak material.name=Teak material.factor=1.7");
    g_assert_true(library_store(LIBRARY_MATERIALS, &own, NULL));
    g_autoptr(HoleList) list = read_list("Material,Diameter\nTEAK,10\n", NULL);
    assert_same_inputs(project_operation(list->project, 0), &own);
    g_assert_true(library_remove(LIBRARY_MATERIALS, "Teak", NULL));
}

static HoleList *export_and_read(const Project *project)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) csv = results_table(project, RESULTS_CSV, NULL, NULL);
    HoleList *list = read_bytes(csv, &error);
    g_assert_no_error(error);
    for (guint i = 0; i < list->notes->len; i++)
        g_assert_null(strstr(list->notes->pdata[i], "skipped"));
    g_assert_cmpuint(project_count(list->project, LIST_OPERATIONS), ==,
                     project_count(project, LIST_OPERATIONS));
    return list;
}

static void test_export_keeps_inputs(void)
{
    static const char *const operations[] = {
        "'operation.name=# 8, \"long\"' material.id=oak drill.diameter=8 hole.depth=60",
        "'operation.name=# 9' regime.speed=1234.5678901 regime.feed=0.3 'machine.speeds=450 710'",
        "operation.name==1+1 'operation.positions=-10 0 32 5.5' hole.through=yes exit.slow=yes",
        "drill.type=end-mill drill.diameter=12 hole.diameter=800 peck.first=7",
    };
    g_autoptr(Project) project = project_new_empty();
    for (guint i = 0; i < G_N_ELEMENTS(operations); i++)
        project_insert(project, LIST_OPERATIONS, i, (Operation[]){operation_with(operations[i])}, NULL);
    g_autoptr(HoleList) list = export_and_read(project);
    for (guint i = 0; i < G_N_ELEMENTS(operations); i++)
        assert_same_inputs(project_operation(list->project, i), project_operation(project, i));
}

static void test_export_keeps_results(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    g_autoptr(Project) project = project_new_empty();
    for (guint i = 0; i < 100; i++)
        project_insert(project, LIST_OPERATIONS, i, (Operation[]){random_operation(random, FALSE)}, NULL);
    g_autoptr(HoleList) list = export_and_read(project);

    static const QuantityId compared[] = {Q_REGIME_SPEED, Q_CUT_FEED_RATE, Q_FORCE_TORQUE, Q_PECK_COUNT,
                                          Q_CYCLE_TIME};
    for (guint i = 0; i < 100; i++) {
        Evaluation before, after;
        evaluate(project_operation(project, i), SCOPE_QUICK, &before);
        evaluate(project_operation(list->project, i), SCOPE_QUICK, &after);
        for (size_t k = 0; k < G_N_ELEMENTS(compared); k++)
            if (!isnan(quantity_value(compared[k], &before)))
                assert_near(quantity_value(compared[k], &after), quantity_value(compared[k], &before), 1e-5);
    }
}

static void test_edited_export(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(read_list("regime.speed,regime.feed,cut.feed_rate,findings\n1000,0.5,600,\n", &error));
    assert_contains(error->message, "set the same thing");
}

static void test_batch(void)
{
    scratch_file("list.csv", "Name;Material;Diameter;Depth;Count\n@Dowel;oak;8;60;10\nPlain;pine;10;30;\n");
    for (Locale locale = IN_C; locale <= IN_RUSSIAN; locale++) {
        g_auto(Run) run = run_cli(locale, "batch list.csv --format tsv");
        g_assert_cmpint(run.status, ==, 0);
        assert_contains(run.out, "operation.name\toperation.count\tmaterial.id\t");
        assert_contains(run.out, "\n'@Dowel\t10\toak\t8\t60\tbrad-point\t1000\t0.16153");
    }
    /* Ten holes of 26.969 s and one of 1.8976 s. */
    g_auto(Run) text = run_cli(IN_C, "batch list.csv");
    assert_contains(text.out, "Holes: 11. Time: 4 min 32 s.");

    g_auto(Run) saved = run_cli(IN_C, "batch list.csv machine.speed_max=900 -o part.sverlo");
    g_autoptr(Project) project = project_load(scratch_path("part.sverlo"), NULL, NULL, NULL);
    g_assert_cmpfloat(project_operation(project, 1)->machine.speed_max, ==, 900);
    g_auto(Run) exported = run_cli(IN_C, "batch part.sverlo -o results.csv");
    g_autofree char *csv = read_text(scratch_path("results.csv"));
    assert_contains(csv, "\n'@Dowel,10,oak,8,60,brad-point,900,");
}

static void test_batch_failures(void)
{
    scratch_file("bad.csv", "Name,Diameter\nA,0\n");
    scratch_file("good.csv", "Name,Diameter\nA,8\n");
    g_auto(Run) bad = run_cli(IN_C, "batch bad.csv -o bad.sverlo");
    g_assert_cmpint(bad.status, ==, 1);
    assert_contains(bad.err, "bad.csv: Row 2, column “Diameter”");
    g_assert_false(g_file_test(scratch_path("bad.sverlo"), G_FILE_TEST_EXISTS));

    g_auto(Run) nothing = run_cli(IN_C, "batch"), suffix = run_cli(IN_C, "batch good.csv -o x.xls");
    g_assert_cmpint(nothing.status, ==, 2);
    g_assert_cmpint(suffix.status, ==, 2);
    g_auto(Run) over = run_cli(IN_C, "batch good.csv -o ./good.csv");
    g_assert_cmpint(over.status, ==, 2);
    g_auto(Run) unfit = run_cli(IN_C, "batch good.csv machine.thrust_max=1 --recommend");
    g_assert_cmpint(unfit.status, ==, 3);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/hole-list/readings", test_readings);
    g_test_add_func("/hole-list/refusals", test_refusals);
    g_test_add_func("/hole-list/notes", test_notes);
    g_test_add_func("/hole-list/too-many-rows", test_too_many_rows);
    g_test_add_func("/hole-list/own-material", test_own_material);
    g_test_add_func("/hole-list/export/inputs", test_export_keeps_inputs);
    g_test_add_func("/hole-list/export/results", test_export_keeps_results);
    g_test_add_func("/hole-list/export/edited", test_edited_export);
    g_test_add_func("/hole-list/batch/outputs", test_batch);
    g_test_add_func("/hole-list/batch/failures", test_batch_failures);
    return g_test_run();
}
