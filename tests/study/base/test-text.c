#include "support.h"

static void test_notation(void)
{
    const char *const cases[][3] = {
        {"S_z² · α_ρ", "Sz² · αρ", "S<sub>z</sub>² · α<sub>ρ</sub>"},
        {"D^[q_M] < 1", "D^(qM) < 1", "D<sup>q<sub>M</sub></sup> &#60; 1"},
        {"x^[2", "x^[2", "x^[2"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *plain = text_notation(cases[i][0], AS_PLAIN);
        g_autofree char *markup = text_notation(cases[i][0], AS_MARKUP);
        g_assert_cmpstr(plain, ==, cases[i][1]);
        g_assert_cmpstr(markup, ==, cases[i][2]);
    }
}

static void test_a_cell_is_never_a_formula(void)
{
    const char *const cases[][2] = {
        {"Dowel", "Dowel"},
        {"=1+1", "'=1+1"},
        {" @sum", "' @sum"},
        {"-8", "'-8"},
        {"1/4\", x", "\"1/4\"\", x\""},
        {"\t=1\n", "\"'\t=1\n\""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) cell = g_string_new(NULL);
        text_append_csv_cell(cell, cases[i][0]);
        g_assert_cmpstr(cell->str, ==, cases[i][1]);
    }
}

static void test_an_excerpt_is_one_valid_line(void)
{
    g_assert_cmpstr(text_excerpt(" a\nb\xff").text, ==, "a b\uFFFD");
    g_autoptr(GString) text = g_string_new("x");
    for (int i = 0; i < 100; i++) {
        g_string_append(text, i % 3 == 0 ? "𝛑" : "ё");
        g_assert_true(g_utf8_validate(text_excerpt(text->str).text, -1, NULL));
    }
    g_assert_true(g_str_has_suffix(text_excerpt(text->str).text, "…"));
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/text/notation", test_notation);
    g_test_add_func("/text/a-cell-is-never-a-formula", test_a_cell_is_never_a_formula);
    g_test_add_func("/text/an-excerpt-is-one-valid-line", test_an_excerpt_is_one_valid_line);
    return g_test_run();
}
