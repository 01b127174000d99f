#include "study/base/number.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <math.h>
#include <string.h>

enum {
    DIGITS_MOST = 96
};

/* A number's text in the form that strtod reads. */
typedef struct {
    const char *at;
    char plain[DIGITS_MOST + 1];
    size_t length;
    gboolean may_be_thousands; /* as "12,000" may */
} Scan;

CommaRule comma_rule_of_locale(void)
{
    return language_uses_decimal_comma() ? COMMA_DECIMAL : COMMA_BY_RANGE;
}

static const char *after_space(const char *at)
{
    return text_is_space(g_utf8_get_char(at)) ? g_utf8_next_char(at) : at;
}

static const char *after_spaces(const char *at)
{
    while (after_space(at) != at)
        at = after_space(at);
    return at;
}

static size_t count_digits(const char *at)
{
    return strspn(at, "0123456789");
}

static void put(Scan *scan, char letter)
{
    if (scan->length < DIGITS_MOST)
        scan->plain[scan->length++] = letter;
}

static size_t take_digits(Scan *scan)
{
    const size_t count = count_digits(scan->at);
    for (size_t i = 0; i < count; i++)
        put(scan, *scan->at++);
    return count;
}

static void take_sign(Scan *scan)
{
    if (*scan->at == '-' || g_str_has_prefix(scan->at, "−"))
        put(scan, '-');
    else if (*scan->at != '+')
        return;
    scan->at = g_utf8_next_char(scan->at);
}

static gboolean at_group(const char *at, char sign)
{
    return at[0] == sign && count_digits(at + 1) == 3;
}

/* The groups of thousands after the first. A comma or a point is theirs only where no decimal reading exists.
 */
static void take_groups(Scan *scan, CommaRule comma)
{
    const char sign = comma == COMMA_DECIMAL_ONLY ? '.' : ',', decimal = sign == '.' ? ',' : '.';
    if (comma != COMMA_DECIMAL && at_group(scan->at, sign)) {
        scan->may_be_thousands = scan->at[4] != decimal && !at_group(scan->at + 4, sign);
        while (!scan->may_be_thousands && at_group(scan->at, sign)) {
            scan->at++;
            take_digits(scan);
        }
        return;
    }
    while (after_space(scan->at) != scan->at && count_digits(after_space(scan->at)) == 3) {
        scan->at = after_space(scan->at);
        take_digits(scan);
    }
}

/* As in 2,22·10⁻⁵, which is how Russian shows a number. */
static void take_power_of_ten(Scan *scan)
{
    Scan ahead = *scan;
    gunichar plain = 0;
    ahead.at += strlen("·10");
    put(&ahead, 'e');
    if (g_str_has_prefix(ahead.at, "⁻")) {
        put(&ahead, '-');
        ahead.at = g_utf8_next_char(ahead.at);
    }
    while (*ahead.at != '\0' && g_utf8_strchr("⁰¹²³⁴⁵⁶⁷⁸⁹", -1, g_utf8_get_char(ahead.at)) != NULL) {
        g_unichar_fully_decompose(g_utf8_get_char(ahead.at), TRUE, &plain, 1);
        put(&ahead, (char)plain);
        ahead.at = g_utf8_next_char(ahead.at);
    }
    if (plain != 0) {
        *scan = ahead;
        scan->may_be_thousands = FALSE;
    }
}

static void take_exponent(Scan *scan)
{
    if (g_str_has_prefix(scan->at, "·10")) {
        take_power_of_ten(scan);
        return;
    }
    if (g_ascii_tolower(*scan->at) != 'e')
        return;
    Scan ahead = *scan;
    put(&ahead, *ahead.at++);
    take_sign(&ahead);
    if (take_digits(&ahead) > 0) {
        *scan = ahead;
        scan->may_be_thousands = FALSE;
    }
}

static gboolean take_number(Scan *scan, CommaRule comma)
{
    take_sign(scan);
    const gboolean leading_zero = *scan->at == '0';
    size_t digits = take_digits(scan);
    if (digits >= 1 && digits <= 3 && !leading_zero)
        take_groups(scan, comma);
    if (*scan->at == '.' || *scan->at == ',') {
        scan->at++;
        put(scan, '.');
        digits += take_digits(scan);
    }
    take_exponent(scan);
    return digits > 0 && scan->length < DIGITS_MOST;
}

/* Inches as "1/4" or "1 1/4". Gives what follows them, or NULL. */
static const char *take_fraction(const char *at, double *value)
{
    double whole = 0;
    size_t digits = count_digits(at);
    if (digits > 0 && (at[digits] == ' ' || at[digits] == '-')) {
        whole = (double)g_ascii_strtoull(at, NULL, 10);
        at += digits + 1;
        digits = count_digits(at);
    }
    if (digits == 0 || at[digits] != '/' || count_digits(at + digits + 1) == 0)
        return NULL;
    char *end;
    const double below = (double)g_ascii_strtoull(at + digits + 1, &end, 10);
    *value = whole + (double)g_ascii_strtoull(at, NULL, 10) / below;
    return end;
}

/* Word processors turn "1 1/4" into "1¼", which Unicode spells out with a fraction slash. */
static const char *take_fraction_sign(const char *at, double *value)
{
    const char *sign = after_space(at + count_digits(at));
    gunichar parts[3];
    if (g_unichar_fully_decompose(g_utf8_get_char(sign), TRUE, parts, 3) != 3 || parts[1] != U'⁄')
        return NULL;
    *value = (double)g_ascii_strtoull(at, NULL, 10) +
             (double)g_unichar_digit_value(parts[0]) / g_unichar_digit_value(parts[2]);
    return g_utf8_next_char(sign);
}

/* A conversion's rounding error would turn 1/8" into 3.1749999999999998. */
static double converted(double value, double factor)
{
    return factor == 1 ? value : number_round(value * factor, 14);
}

static gboolean within(double value, const NumberRule *rule)
{
    return value >= rule->min && value <= rule->max;
}

static gboolean accept(const char *text, double read, const NumberRule *rule, double *value, GError **error)
{
    if (!isfinite(read))
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not a number."), text_excerpt(text).text);
    if (!within(read, rule))
        return refuse(error, SVERLO_ERROR_VALUE, _("%s is outside the range from %s to %s."),
                      text_excerpt(text).text, number_show(rule->min, 6).text,
                      number_show_with_unit(rule->max, 6, rule->unit).text);
    *value = read == 0 ? 0 : read;
    return TRUE;
}

static gboolean refuse_ambiguous(const char *text, double written, CommaRule comma, GError **error)
{
    Text decimal = number_exact(written);
    if (comma == COMMA_DECIMAL_ONLY)
        g_strdelimit(decimal.text, ".", ',');
    return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is ambiguous: write %s or %s."), text_excerpt(text).text,
                  decimal.text, number_exact(round(1000 * written)).text);
}

gboolean number_parse(const char *text, const NumberRule *rule, double *value, GError **error)
{
    if (!g_utf8_validate(text, -1, NULL))
        return accept(text, NAN, rule, value, error);
    Scan scan = {.at = after_spaces(text)};
    if (*scan.at == '\0')
        return refuse(error, SVERLO_ERROR_VALUE, _("a number is needed."));

    double factor = rule->scale != 0 ? rule->scale : 1, read;
    const char *rest = take_fraction(scan.at, &read);
    if (rest == NULL)
        rest = take_fraction_sign(scan.at, &read);
    if (rest != NULL) {
        const gboolean known = *after_spaces(rest) == '\0' || unit_factor(rest, rule->unit, &factor);
        return accept(text, known && factor == 25.4 ? converted(read, factor) : NAN, rule, value, error);
    }

    if (!take_number(&scan, rule->comma))
        return accept(text, NAN, rule, value, error);
    if (*after_spaces(scan.at) != '\0' && !unit_factor(scan.at, rule->unit, &factor)) {
        if (rule->unit != UNIT_NONE && unit_is_known(scan.at))
            return refuse(error, SVERLO_ERROR_VALUE, _("“%s” cannot be converted to %s."),
                          text_excerpt(text).text, unit_label(rule->unit));
        return accept(text, NAN, rule, value, error);
    }

    const double written = g_ascii_strtod(scan.plain, NULL);
    read = converted(written, factor);
    if (scan.may_be_thousands && within(converted(round(1000 * written), factor), rule)) {
        if (within(read, rule))
            return refuse_ambiguous(text, written, rule->comma, error);
        read = converted(round(1000 * written), factor);
    }
    return accept(text, read, rule, value, error);
}
