#include "support.h"

#include "study/base/language.h"

#include "study/base/error.h"

#include <locale.h>

static const NumberRule length = {UNIT_MM, 0, 1e5}, diameter = {UNIT_MM, 0.5, 150},
                        speed = {UNIT_PER_MIN, 30, 1e5}, feed_rate = {UNIT_MM_PER_MIN, 0.03, 1e6},
                        signed_length = {UNIT_MM, -100, 100}, ratio = {UNIT_NONE, 0, 100};

/* On Windows gettext goes by the variable, and not by the locale that is set. */
static void use_locale(const char *locale)
{
    g_setenv("LC_ALL", locale, TRUE);
    language_start(NULL);
}

static void assert_reads(const char *text, NumberRule rule, CommaRule comma, double expected)
{
    g_autoptr(GError) error = NULL;
    double value = NAN;
    rule.comma = comma;
    if (!number_parse(text, &rule, &value, &error) || value != expected)
        g_error("“%s” gives %.17g (%s)", text, value, error != NULL ? error->message : "no error");
}

static void assert_refused(const char *text, NumberRule rule, CommaRule comma, const char *reason)
{
    g_autoptr(GError) error = NULL;
    double value = 7;
    rule.comma = comma;
    if (number_parse(text, &rule, &value, &error))
        g_error("“%s” is read as %g", text, value);
    g_assert_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    assert_contains(error->message, reason);
    g_assert_cmpfloat(value, ==, 7);
}

static void test_forms(gconstpointer locale)
{
    const struct {
        const char *text;
        const NumberRule *rule;
        double value;
    } cases[] = {
        {"0.12", &length, 0.12},
        {"0,12", &length, 0.12},
        {"0,125", &length, 0.125},
        {",5", &length, 0.5},
        {".5", &length, 0.5},
        {"5.", &length, 5},
        {"1e-2", &length, 0.01},
        {"1,5E+2", &length, 150},
        {" +8\t", &length, 8},
        {"12.000", &length, 12},
        {"12 000", &speed, 12000},
        {"12\u00a0000", &speed, 12000},
        {"12\u202f000", &speed, 12000},
        {"12\u2009000,5", &speed, 12000.5},
        {"10 mm", &length, 10},
        {"10мм", &length, 10},
        {"10 ММ.", &length, 10},
        {"2,5 см", &length, 25},
        {"1/4\"", &length, 6.35},
        {"1/8″", &length, 3.175},
        {"1 1/4 in", &length, 31.75},
        {"1-1/4\"", &length, 31.75},
        {"½\"", &length, 12.7},
        {"1¼ in", &length, 31.75},
        {"0.25in", &length, 6.35},
        {"1800 об/мин", &speed, 1800},
        {"1800 1/min", &speed, 1800},
        {"1800 мин⁻¹", &speed, 1800},
        {"1,5 м/мин", &feed_rate, 1500},
        {"−4", &signed_length, -4},
        {"-0", &signed_length, 0},
    };
    g_assert_nonnull(setlocale(LC_NUMERIC, locale));
    language_read_locale();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        assert_reads(cases[i].text, *cases[i].rule, COMMA_BY_RANGE, cases[i].value);
        assert_reads(cases[i].text, *cases[i].rule, COMMA_DECIMAL, cases[i].value);
    }
    g_assert_nonnull(setlocale(LC_NUMERIC, "C"));
    language_read_locale();
}

static void test_comma_before_three_digits(void)
{
    assert_reads("12,000", speed, COMMA_BY_RANGE, 12000);
    assert_reads("3,175", diameter, COMMA_BY_RANGE, 3.175);
    assert_reads("1,000,000", feed_rate, COMMA_BY_RANGE, 1e6);
    assert_reads("1,200.5", feed_rate, COMMA_BY_RANGE, 1200.5);
    assert_refused("1,500", feed_rate, COMMA_BY_RANGE, "ambiguous: write 1.5 or 1500");
    assert_refused("200,000", diameter, COMMA_BY_RANGE, "outside the range");

    assert_reads("1,500", feed_rate, COMMA_DECIMAL, 1.5);
    assert_refused("12,000", speed, COMMA_DECIMAL, "outside the range");
    assert_refused("1,200.5", feed_rate, COMMA_DECIMAL, "not a number");
}

static void test_refusals(void)
{
    const char *const others[] = {"abc", "nan",   "inf", "-",     ",",   "1e999", "0x10",  "1.2.3",
                                  "1 2", "12 00", "1e",  "10abc", "1/4", "1/0\"", "8..10", "\xff\xfe"};
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        assert_refused(others[i], length, COMMA_BY_RANGE, "not a number");

    assert_refused("", length, COMMA_DECIMAL, "a number is needed");
    assert_refused(" \u00a0", length, COMMA_DECIMAL, "a number is needed");
    assert_refused("0", diameter, COMMA_DECIMAL, "0 is outside the range from 0.5 to 150 mm");
    assert_refused("-4", diameter, COMMA_DECIMAL, "outside the range");
    assert_refused("7 in", diameter, COMMA_DECIMAL, "outside the range");
    assert_refused("10 kg", diameter, COMMA_DECIMAL, "cannot be converted to mm");
    assert_refused("1/4\"", ratio, COMMA_DECIMAL, "not a number");

    g_autofree char *endless = g_strnfill(100000, '1');
    assert_refused(endless, length, COMMA_DECIMAL, "…");
}

static void test_heading_unit(void)
{
    NumberRule in_metres = feed_rate;
    in_metres.scale = 1000;
    assert_reads("1,5", in_metres, COMMA_DECIMAL, 1500);
    assert_reads("900 mm/min", in_metres, COMMA_DECIMAL, 900);
}

/* Exported tables are headed with these, and must read back. */
static void test_every_unit_reads_as_it_is_shown(gconstpointer locale)
{
    use_locale(locale);
    g_assert_cmpstr(unit_label(UNIT_MM), ==, g_str_equal(locale, "C") ? "mm" : "мм");
    for (Unit unit = UNIT_NONE + 1; unit < N_UNITS; unit++) {
        double factor = 0;
        if (!unit_factor(unit_label(unit), unit, &factor) || factor != 1)
            g_error("“%s” has the factor %g", unit_label(unit), factor);
    }
    use_locale("C");
}

static void test_russian_powers_of_ten(void)
{
    use_locale("ru_RU.UTF-8");
    g_assert_cmpstr(number_show(2.22e-5, 3).text, ==, "2,22·10⁻⁵");
    g_assert_cmpstr(number_show(-1.5e123, 3).text, ==, "-1,5·10¹²³");
    g_assert_cmpstr(number_plain(2.22e-5).text, ==, "2.22e-05");
    use_locale("C");
    assert_reads("2,22·10⁻⁵ мм", length, COMMA_DECIMAL, 2.22e-5);
    assert_reads("1,5·10³", length, COMMA_DECIMAL, 1500);
    assert_refused("2·10", length, COMMA_DECIMAL, "not a number");
}

static void test_showing(void)
{
    g_assert_cmpstr(number_show(0.930769, 4).text, ==, "0.9308");
    g_assert_cmpstr(number_show(16250.4, 3).text, ==, "16250");
    g_assert_cmpstr(number_show(999.7, 3).text, ==, "1000");
    g_assert_cmpstr(number_show(2.22e-5, 3).text, ==, "2.22e-5");
    g_assert_cmpstr(number_show(-0.0, 3).text, ==, "0");
    g_assert_cmpstr(number_show(NAN, 3).text, ==, "—");
    g_assert_cmpstr(number_show_with_unit(INFINITY, 3, UNIT_MM).text, ==, "—");
    g_assert_cmpstr(number_show_with_unit(118, 4, UNIT_DEGREE).text, ==, "118°");
    g_assert_cmpstr(number_plain(NAN).text, ==, "");
    g_assert_cmpstr(number_plain(-1200).text, ==, "-1200");
    g_assert_cmpstr(number_plain(99.99999996).text, ==, "100");
    g_assert_cmpstr(number_plain(0.00099999999996).text, ==, "0.001");

    g_assert_nonnull(setlocale(LC_NUMERIC, "ru_RU.UTF-8"));
    language_read_locale();
    g_assert_cmpstr(number_show(3.175, 4).text, ==, "3,175");
    g_assert_cmpstr(number_plain(3.175).text, ==, "3.175");
    g_assert_cmpstr(number_exact(3.175).text, ==, "3.175");
    g_assert_cmpint(comma_rule_of_locale(), ==, COMMA_DECIMAL);
    g_assert_nonnull(setlocale(LC_NUMERIC, "C"));
    language_read_locale();
    g_assert_cmpint(comma_rule_of_locale(), ==, COMMA_BY_RANGE);
}

static void test_any_number_is_written_and_rounded(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 20000; i++) {
        const double value = g_rand_double_range(random, -1, 1) * pow(10, g_rand_int_range(random, -8, 12));
        assert_reads(number_exact(value).text, (NumberRule){UNIT_NONE, -1e12, 1e12}, COMMA_BY_RANGE, value);
        char printed[G_ASCII_DTOSTR_BUF_SIZE];
        g_assert_cmpstr(number_plain(value).text, ==,
                        g_ascii_formatd(printed, sizeof printed, "%.9g", value));

        const double down = number_round_down(value, 3), up = number_round_up(value, 3);
        g_assert_true(down <= value && value <= up);
        g_assert_cmpfloat(up - down, <=, 0.0101 * fabs(value));
        g_assert_cmpfloat(number_round(down, 3), ==, down);
    }
    g_assert_cmpfloat(number_round_down(0.9999, 3), ==, 0.999);
    g_assert_cmpfloat(number_round_down(0.1 + 0.7, 3), ==, 0.8);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_data_func("/number/forms/c", "C", test_forms);
    g_test_add_data_func("/number/forms/russian", "ru_RU.UTF-8", test_forms);
    g_test_add_func("/number/russian-powers-of-ten", test_russian_powers_of_ten);
    g_test_add_func("/number/comma-before-three-digits", test_comma_before_three_digits);
    g_test_add_func("/number/refusals", test_refusals);
    g_test_add_func("/number/heading-unit", test_heading_unit);
    g_test_add_data_func("/number/units/c", "C", test_every_unit_reads_as_it_is_shown);
    g_test_add_data_func("/number/units/russian", "ru_RU.UTF-8", test_every_unit_reads_as_it_is_shown);
    g_test_add_func("/number/showing", test_showing);
    g_test_add_func("/number/any-number-is-written-and-rounded", test_any_number_is_written_and_rounded);
    return g_test_run();
}
