#include "study/base/number.h"

#include "study/base/language.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static Text formatted(double value, char conversion, int precision)
{
    Text out;
    char format[16];
    g_snprintf(format, sizeof format, "%%.%d%c", precision, conversion);
    g_ascii_formatd(out.text, sizeof out.text, format, value == 0 ? 0 : value);
    return out;
}

double number_round(double value, int digits)
{
    return isfinite(value) ? g_ascii_strtod(formatted(value, 'e', digits - 1).text, NULL) : value;
}

static double last_digit(double value, int digits)
{
    return pow(10, floor(log10(fabs(value))) - digits + 1);
}

double number_round_down(double value, int digits)
{
    const double nearest = number_round(value, digits);
    return nearest <= value + 1e-12 * fabs(value) ? nearest
                                                  : number_round(nearest - last_digit(value, digits), digits);
}

double number_round_up(double value, int digits)
{
    return -number_round_down(-value, digits);
}

void number_localize(char *text)
{
    for (char *point = strchr(text, '.'); point != NULL; point = strchr(point + 1, '.'))
        if (point > text && g_ascii_isdigit(point[-1]) && g_ascii_isdigit(point[1]) &&
            language_uses_decimal_comma())
            *point = ',';
}

/* Russian writes 2,22·10⁻⁵ where English may write 2.22e-5. */
static void rewrite_exponent(char *exponent)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    char digits[8];
    g_snprintf(digits, sizeof digits, "%ld", strtol(exponent + 1, NULL, 10));
    if (!language_is_russian()) {
        g_stpcpy(exponent + 1, digits);
        return;
    }
    char *end = g_stpcpy(exponent, "·10");
    for (const char *digit = digits; *digit != '\0'; digit++)
        end = g_stpcpy(end, *digit == '-' ? "⁻" : raised[*digit - '0']);
}

/* Whole digits are never rounded away: 16250 1/min is set on a machine as it is shown. */
Text number_show(double value, int digits)
{
    if (!isfinite(value))
        return (Text){"—"};

    const double size = fabs(value);
    Text out = size >= pow(10, digits) - 0.5 && size < 1e9 ? formatted(value, 'f', 0)
                                                           : formatted(value, 'g', digits);
    char *exponent = strchr(out.text, 'e');
    if (exponent != NULL)
        rewrite_exponent(exponent);
    number_localize(out.text);
    return out;
}

Text number_show_with_unit(double value, int digits, Unit unit)
{
    Text out = number_show(value, digits);
    if (isfinite(value) && unit != UNIT_NONE) {
        g_strlcat(out.text, unit == UNIT_DEGREE ? "" : " ", sizeof out.text);
        g_strlcat(out.text, unit_label(unit), sizeof out.text);
    }
    return out;
}

int number_digits_to_keep(double value, int digits)
{
    enum {
        TYPED_DIGITS_MOST = 8
    };
    return fabs(number_round(value, TYPED_DIGITS_MOST) - value) <= 1e-14 * fabs(value) ? TYPED_DIGITS_MOST
                                                                                       : digits;
}

Text size_show(double length)
{
    return number_show(length, number_digits_to_keep(length, 4));
}

/* Sweeps write millions of these, and printf would take most of their time. */
size_t number_write_plain(char *out, double value)
{
    const double size = fabs(value);
    if (!(size >= 1e-4 && size < 1e9))
        return (size_t)(g_stpcpy(out, isfinite(value) ? formatted(value, 'g', 9).text : "") - out);

    int decimals = 0;
    double scale = 1;
    for (; size * scale < 1e8; decimals++)
        scale *= 10;
    guint32 digits = (guint32)llround(size * scale);
    const int places = MAX(digits < 1000000000 ? 9 : 10, decimals + 1);

    char *const first = value < 0 ? g_stpcpy(out, "-") : out;
    for (int place = places; place >= 0; place--) {
        const gboolean point = place == places - decimals;
        first[place] = (char)(point ? '.' : '0' + digits % 10);
        digits = point ? digits : digits / 10;
    }
    char *end = first + places + 1;
    while (end[-1] == '0')
        end--;
    end -= end[-1] == '.';
    *end = '\0';
    return (size_t)(end - out);
}

Text number_plain(double value)
{
    Text out;
    number_write_plain(out.text, value);
    return out;
}

Text number_exact(double value)
{
    Text out = number_plain(value);
    for (int digits = 15; digits <= 17 && isfinite(value) && g_ascii_strtod(out.text, NULL) != value;
         digits++)
        out = formatted(value, 'g', digits);
    return out;
}
