#include "support.h"

#include "io/table/table.h"
#include "study/base/error.h"

static Table *parse_bytes(const char *data, size_t size, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    return table_parse(bytes, NULL, error);
}

static Table *parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    Table *table = parse_bytes(text, strlen(text), &error);
    g_assert_no_error(error);
    return table;
}

static double number_at(const Table *table, size_t row, const char *name, Unit unit)
{
    g_autoptr(GError) error = NULL;
    size_t column;
    table_find_column(table, name, &column, &error);
    g_assert_no_error(error);
    g_autofree double *numbers = table_numbers(table, column, unit, NULL, &error);
    g_assert_no_error(error);
    return numbers[row];
}

static void assert_refused(const char *data, size_t size, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(parse_bytes(data, size, &error));
    assert_contains(error->message, cause);
}

static char *list_saved_with(char separator, const char *line_end, gboolean titled, gboolean commas)
{
    const char *cells[][3] = {{"Полка, вид А", "", ""},
                              {"", "", ""},
                              {"Название", "Диаметр, мм", "Глубина (см)"},
                              {"Шкант; \"левый\"", "8", commas ? "2,25" : "2.25"},
                              {"", "", ""},
                              {"Петля", commas ? "3,175" : "3.175", "1"}};
    GString *text = g_string_new(NULL);
    for (size_t row = titled ? 0 : 2; row < G_N_ELEMENTS(cells); row++) {
        for (int column = 0; column < 3; column++) {
            g_autoptr(GString) cell = g_string_new(cells[row][column]);
            const gboolean quoted =
                g_string_replace(cell, "\"", "\"\"", 0) > 0 || strchr(cell->str, separator);
            g_string_append_printf(text, quoted ? "\"%s\"%s" : "%s%s", cell->str,
                                   column < 2 ? (char[]){separator, 0} : line_end);
        }
    }
    return g_string_free(text, FALSE);
}

static void test_every_way_of_saving(void)
{
    static const struct {
        const char *name, *mark;
    } encodings[] = {{"UTF-8", ""},    {"UTF-8", "\uFEFF"},    {"UTF-16LE", ""},       {"UTF-16LE", "\uFEFF"},
                     {"UTF-16BE", ""}, {"UTF-16BE", "\uFEFF"}, {"UTF-32LE", "\uFEFF"}, {"WINDOWS-1251", ""},
                     {"CP866", ""},    {"MacCyrillic", ""},    {"CP10007", ""}};
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};

    for (size_t e = 0; e < G_N_ELEMENTS(encodings); e++) {
        /* The last two are one code page, and an iconv may know it by only one of the names. */
        g_autofree char *known = g_convert("a", 1, encodings[e].name, "UTF-8", NULL, NULL, NULL);
        if (known == NULL && e + 2 >= G_N_ELEMENTS(encodings))
            continue;
        for (int way = 0; way < 3 * 3 * 2 * 2; way++) {
            const gboolean titled = way / 9 % 2;
            g_autofree char *plain =
                list_saved_with(",;\t"[way % 3], line_ends[way / 3 % 3], titled, way / 18);
            g_autofree char *marked = g_strconcat(encodings[e].mark, plain, NULL);
            gsize size;
            g_autofree char *saved = g_convert(marked, -1, encodings[e].name, "UTF-8", NULL, &size, NULL);
            g_autoptr(GError) error = NULL;
            g_autoptr(Table) table = parse_bytes(saved, size, &error);

            g_assert_no_error(error);
            g_assert_cmpuint(table->n_rows, ==, 2);
            g_assert_cmpstr(table_cell(table, 0, 0), ==, "Шкант; \"левый\"");
            g_assert_cmpstr(table->title, ==, titled ? "Полка, вид А" : NULL);
            g_assert_cmpuint(table_row_number(table, 1), ==, titled ? 6 : 4);
            assert_near(number_at(table, 0, "hole.depth", UNIT_MM), 22.5, 1e-12);
            assert_near(number_at(table, 1, "diameter", UNIT_MM), 3.175, 1e-12);
        }
    }
}

static void test_western_code_page(void)
{
    g_autoptr(Table) table = parse("Pi\xE8"
                                   "ce;\xD8;Angle (\xB0)\nCharni\xE8re;35;1,5\n");
    g_assert_cmpstr(table_cell(table, 0, 0), ==, "Charnière");
    g_assert_cmpint(table->columns[1].quantity, ==, Q_DRILL_DIAMETER);
    g_assert_cmpstr(table->columns[2].unit, ==, "°");
}

static void test_layouts(void)
{
    /* In each, the column "a" is 1.5 and then 2. */
    static const char *const texts[] = {
        "a,b\n1.5,7\n2,8",
        "sep=;\na;b\n1,5;7\n2;8\n",
        "a\n1,5\n2\n",
        "a, N\n1,5\n2,0\n",
        "Trial 3\na\n1.5\n2\n",
        "Date,2020\nOperator,Lab\nRate,1000\n\na,b,c\n1.5,7,1\n2,8,1\n",
        "# logged by hand\n# a,b\n1.5,7\n2,8\n",
        "a,b\n# first, try\n1.5,7\n// second\n2,8\n",
        "a;b\nmm;N\n1,5;7\n2;8\n",
        "a\tb\n[1/min]\t-\n1.5\t7\n2\t8\n",
        "a,b\n1.5,7\na,b\n2,8\n",
        ",a,b\n,1.5,7\n,2,8\n",
        " a , b \n \"1.5\" , 7\n\u00A02\u00A0, 8.5,,\n",
        "a,b\n1.5,0 0; 32 0\n2,0 0; 64 0\n",
        "a,b\n1.5,\"two\nlines\"\n2,1/4\" bit\n\x1A",
        "a,b\n1.5,\n2,8\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_test_message("text %zu", i);
        g_autoptr(Table) table = parse(texts[i]);
        g_assert_cmpuint(table->n_rows, ==, 2);
        g_assert_cmpfloat(number_at(table, 0, "a", UNIT_NONE), ==, 1.5);
        g_assert_cmpfloat(number_at(table, 1, "A", UNIT_NONE), ==, 2);
    }
}

static void test_no_headings(void)
{
    g_autoptr(Table) table = parse("0.1\t5\n0.2\t\n0.3\t7\n");
    g_assert_false(table->headed);
    g_assert_cmpuint(table->n_rows, ==, 3);
    g_assert_cmpfloat(number_at(table, 0, "2", UNIT_NONE), ==, 5);
    g_assert_true(isnan(number_at(table, 1, "2", UNIT_NONE)));
}

static void test_nothing_is_dropped_in_silence(void)
{
    g_autoptr(Table) table = parse("Shelf\nName,Diameter\n# to check\n#8 screw,4.2\n");
    g_assert_cmpstr(table_cell(table, 0, 0), ==, "#8 screw");
    assert_contains(table->remarks, "rows 1, 3.");
}

static void test_headings(void)
{
    static const struct {
        const char *heading;
        QuantityId quantity;
        const char *unit;
    } cases[] = {
        {"DRILL.DIAMETER", Q_DRILL_DIAMETER, ""},     {"Diameter D, mm", Q_DRILL_DIAMETER, "mm"},
        {"diameter_in", Q_DRILL_DIAMETER, "in"},      {"Speed n", Q_REGIME_SPEED, ""},
        {"Speed [1/min]", Q_REGIME_SPEED, "1/min"},   {"Feed mm/rev", Q_REGIME_FEED, "mm/rev"},
        {"feed_per_tooth", Q_CUT_FEED_PER_TOOTH, ""}, {"Torque (N·m)", Q_FORCE_TORQUE, "N·m"},
        {"Влажность, %", Q_MATERIAL_MOISTURE, "%"},   {"feed_rate_mm_min", Q_CUT_FEED_RATE, "mm/min"},
        {"torque_N_m", Q_FORCE_TORQUE, "N m"},        {"Remarks (if any)", Q_NONE, ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strdup_printf("%s;z\n1;2\n", cases[i].heading);
        g_autoptr(Table) table = parse(text);
        g_assert_cmpint(table->columns[0].quantity, ==, cases[i].quantity);
        g_assert_cmpstr(table->columns[0].unit, ==, cases[i].unit);
    }
}

static void test_refusals(void)
{
#define REFUSED(text, cause) assert_refused(text, sizeof(text) - 1, cause)
    REFUSED("", "no rows");
    REFUSED("Name,Diameter\n", "no rows");
    REFUSED("PK\3\4....", "or damaged");
    REFUSED("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "not a text file");
    REFUSED("Name,Depth\nA,1\n\"B,2\nC,3\n", "Row 3 has a quotation mark");
    REFUSED("Name,Depth\n\"B,2\nC 1/4\" bit,3\n", "Row 2 has a quotation mark");
    REFUSED("Name,Depth\nA,1\nB,22,5\n", "Row 3 has more cells");
    REFUSED("Name,Depth,Count\nA,1,\nB,22,5,\n", "Row 3 has more cells");
    REFUSED("Название,Глубина\nШкант,1\nB\xFF,2\n", "Line 3");
    REFUSED("Name,Depth (mm)\n,in\nA,1\n", "second unit");
}

static void test_cell_errors(void)
{
    g_autoptr(Table) table = parse("x\tLoad, kN\tx\n0.5\t1\t1\n\n1,234\tlost\t2\n");
    g_autoptr(GError) text = NULL, ambiguous = NULL, unit = NULL, missing = NULL, twice = NULL;
    size_t column;
    g_assert_null(table_numbers(table, 1, UNIT_N, NULL, &text));
    assert_contains(text->message, "Row 4, column “Load, kN”: “lost”");
    g_assert_null(table_numbers(table, 0, UNIT_NONE, NULL, &ambiguous));
    assert_contains(ambiguous->message, "ambiguous");
    g_assert_null(table_numbers(table, 1, UNIT_MM, NULL, &unit));
    assert_contains(unit->message, "cannot be converted");
    g_assert_false(table_find_column(table, "y", &column, &missing));
    assert_contains(missing->message, "“Load, kN”");
    g_assert_false(table_find_column(table, "x", &column, &twice));
    assert_contains(twice->message, "More than one");
}

#define SEGMENT(start)                                                                                       \
    "Channels\t2\t\t\nY_Unit_Label\tkN\tN-m\t\nX_Dimension\tTime\tTime\t\nX0\t" start "\t" start             \
    "\t\nDelta_X\t2,5E-1\t2,5E-1\t\n***End_of_Header***\t\t\t\nX_Value\tThrust\tTorque\tComment\n"

static void test_labview(void)
{
    g_autoptr(Table) table =
        parse("LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\nX_Columns\tNo\n"
              "***End_of_Header***\t\n\t\n" SEGMENT("1,0E+0") "\t1,250\t0,5\n\t2,500\t0,6\tpeak\n\n" SEGMENT(
                  "1,0E+1") "\t3,000\t0,7\n");
    g_assert_cmpuint(table->n_rows, ==, 3);
    g_assert_cmpfloat(number_at(table, 1, "time", UNIT_S), ==, 1.25);
    g_assert_cmpfloat(number_at(table, 2, "time", UNIT_S), ==, 10);
    g_assert_cmpfloat(number_at(table, 0, "force.thrust", UNIT_N), ==, 1250);
    g_assert_cmpfloat(number_at(table, 2, "Torque", UNIT_N_M), ==, 0.7);
    g_assert_cmpstr(table_cell(table, 1, 3), ==, "peak");
}

static void test_numbers_are_exact(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autoptr(GString) text = g_string_new("a\n");
    for (int i = 0; i < 5000; i++)
        g_string_append_printf(text, i % 5 ? "%.*f\n" : "%.*e\n", i % 18,
                               g_rand_double_range(random, -1, 1) * pow(10, i % 7));
    g_autoptr(Table) table = parse(text->str);
    g_autofree double *numbers = table_numbers(table, 0, UNIT_NONE, NULL, NULL);
    g_assert_cmpuint(table->n_rows, ==, 5000);
    for (size_t row = 0; row < table->n_rows; row++)
        g_assert_cmpfloat(numbers[row], ==, g_ascii_strtod(table_cell(table, row, 0), NULL));
}

static void test_cancel(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GBytes) bytes = g_bytes_new_static("a,b\n1,2\n", 8);
    g_autoptr(GError) error = NULL;
    g_cancellable_cancel(cancellable);
    g_assert_null(table_parse(bytes, &(Progress){cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void test_size_limit(void)
{
    scratch_large_file("large.csv", "", 201 << 20);
    g_autoptr(GError) error = NULL;
    g_assert_null(table_load(scratch_path("large.csv"), NULL, NULL, &error));
    g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT);
    assert_contains(error->message, "200 MB");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/table/every-way-of-saving", test_every_way_of_saving);
    g_test_add_func("/table/western-code-page", test_western_code_page);
    g_test_add_func("/table/layouts", test_layouts);
    g_test_add_func("/table/no-headings", test_no_headings);
    g_test_add_func("/table/nothing-dropped", test_nothing_is_dropped_in_silence);
    g_test_add_func("/table/headings", test_headings);
    g_test_add_func("/table/cell-errors", test_cell_errors);
    g_test_add_func("/table/labview", test_labview);
    g_test_add_func("/table/exact", test_numbers_are_exact);
    g_test_add_func("/table/cancel", test_cancel);
    g_test_add_func("/table/size-limit", test_size_limit);
    g_test_add_func("/table/refusals", test_refusals);
    return g_test_run();
}
