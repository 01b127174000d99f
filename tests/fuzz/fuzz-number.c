/* Any text, in any unit, is refused with a reason, or gives a number in range that reads back the same. */
#include "fuzz.h"

#include "study/base/number.h"

static void try_rule(const char *text, const NumberRule *rule)
{
    g_autoptr(GError) error = NULL;
    const double untouched = 7.25;
    double value = untouched, again;
    if (!number_parse(text, rule, &value, &error)) {
        assert_explained(error);
        g_assert_cmpfloat(value, ==, untouched);
        return;
    }
    g_assert_true(value >= rule->min && value <= rule->max);
    g_assert_true(number_parse(number_exact(value).text, rule, &again, NULL));
    g_assert_cmpfloat(again, ==, value);
    g_assert_cmpstr(number_show(value, 4).text, !=, "-0");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup(size > 0 ? (const char *)data : "", size);
    for (Unit unit = 0; unit < N_UNITS; unit++)
        try_rule(text,
                 &(NumberRule){unit, -G_MAXDOUBLE, G_MAXDOUBLE, unit % 2 ? COMMA_DECIMAL : COMMA_BY_RANGE});
    try_rule(text, &(NumberRule){UNIT_MM, 0.5, 150, COMMA_BY_RANGE});
    try_rule(text, &(NumberRule){UNIT_PER_MIN, 30, 100000, COMMA_BY_RANGE});
    return 0;
}
