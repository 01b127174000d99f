/* sverlo-cli sheet, chart, report, handout and exercises. */
#include "read-back.h"

static void succeed(const char *arguments)
{
    g_auto(Run) run = run_cli(IN_C, "%s", arguments);
    g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpint(run.status, ==, 0);
}

static char *words_from(Locale locale, const char *arguments)
{
    g_auto(Run) run = run_cli(locale, "%s -o out.pdf", arguments);
    g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpint(run.status, ==, 0);
    return words_of_pdf(scratch_path("out.pdf"));
}

static void sheet_follows_the_project(void)
{
    succeed("save operation.name=Dowel -o two.sverlo");
    succeed("save two.sverlo --add operation.name=Hinge drill.diameter=35 hole.depth=12 -o two.sverlo");
    g_autofree char *whole = words_from(IN_C, "sheet two.sverlo");
    g_autofree char *second = words_from(IN_C, "sheet two.sverlo --operation 2 project.part=Door");
    g_autofree char *paged = words_from(IN_C, "sheet two.sverlo --pages");
    g_autofree char *single = words_from(IN_C, "sheet --process");

    assert_contains(whole, "Process sheet");
    assert_contains(whole, "Page 1 of 1");
    assert_contains(second, "Regime sheet · Door");
    assert_contains(second, "Forstner bit");
    g_assert_null(strstr(second, "Dowel"));
    assert_contains(paged, "Operation 2 of 2 Hinge");
    assert_contains(paged, "Page 3 of 3");
    assert_contains(single, "Holes: 1. Time: 1.9 s.");
}

static void page_formats(void)
{
    static const char *const cases[][2] = {{"sheet --paper A4", "(A4)"},
                                           {"report --paper Letter", "612 x 792"},
                                           {"chart --paper letter", "792 x 612"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_free(words_from(IN_C, cases[i][0]));
        g_auto(Run) info = run_program(IN_C, "pdfinfo out.pdf");
        assert_contains(info.out, cases[i][1]);
    }
}

static void a_chart_takes_its_rows(void)
{
    g_autofree char *text = words_from(IN_C, "chart --diameters '6.35 9.525' drill.type=twist");
    assert_contains(text, "6.35");
    assert_contains(text, "9.525");
    g_assert_cmpuint(occurrences(text, "↑"), ==, 1 + 2 * 9);
}

static void russian_sheets_have_decimal_commas(void)
{
    g_autofree char *text = words_from(IN_RUSSIAN, "sheet material.id=дуб drill.diameter=8 hole.depth=60");
    assert_contains(text, "1000 0,1615 161,5 60 61,6");
    assert_contains(text, "Дуб");
    g_assert_cmpuint(occurrences(text, "\f"), ==, 1);
}

static void bad_input_is_refused_and_writes_nothing(void)
{
    static const struct {
        const char *arguments, *cause;
        int status;
    } cases[] = {
        {"sheet", "-o", 2},
        {"sheet -o no.txt", "must end in .pdf", 1},
        {"sheet -o nowhere/no.pdf", "nowhere", 1},
        {"sheet --paper a9 -o no.pdf", "Paper size", 1},
        {"chart drill.type=end-mill -o no.pdf", "End mill", 1},
        {"chart --diameters '4 x' -o no.pdf", "Diameters", 1},
        {"handout -o no.pdf", "no slides", 1},
        {"exercises --count 0 -o no.pdf", "Variants", 1},
        {"exercises --count 100000 -o no.pdf", "500", 1},
        {"exercises --seed 1.5 -o no.pdf", "Seed", 1},
        {"exercises --topic cooking -o no.pdf", "cooking", 1},
        {"exercises -o no.pdf --key ./no.pdf", "of its own", 2},
        {"exercises -o no.pdf --key no.txt", "must end in .pdf", 1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Run) run = run_cli(IN_C, "%s", cases[i].arguments);
        assert_contains(run.err, cases[i].cause);
        g_assert_cmpint(run.status, ==, cases[i].status);
        g_assert_false(g_file_test(scratch_path("no.pdf"), G_FILE_TEST_EXISTS));
    }
}

static void the_desktops_font_changes_no_sheet(void)
{
    const char *fonts = scratch_file(
        "fonts.conf", "<fontconfig>"
                      "<match><test name='family'><string>Sans</string></test>"
                      "<edit name='family' binding='strong'><string>DejaVu Serif</string></edit></match>"
                      "<include>/etc/fonts/fonts.conf</include>"
                      "</fontconfig>");
    g_setenv("FONTCONFIG_FILE", fonts, TRUE);
    succeed("sheet -o sheet.pdf");
    g_unsetenv("FONTCONFIG_FILE");
    g_auto(Run) listed = run_program(IN_C, "pdffonts sheet.pdf");
    assert_contains(listed.out, "DejaVuSans");
    g_assert_null(strstr(listed.out, "DejaVuSerif"));
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/paper-commands/sheet", sheet_follows_the_project);
    g_test_add_func("/paper-commands/formats", page_formats);
    g_test_add_func("/paper-commands/chart", a_chart_takes_its_rows);
    g_test_add_func("/paper-commands/russian", russian_sheets_have_decimal_commas);
    g_test_add_func("/paper-commands/bad-input", bad_input_is_refused_and_writes_nothing);
    g_test_add_func("/paper-commands/font", the_desktops_font_changes_no_sheet);
    return g_test_run();
}
