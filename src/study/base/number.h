/* The one number parser, and the ways to write a number. */
#pragma once

#include "study/base/unit.h"

typedef enum {
    COMMA_BY_RANGE, /* before exactly three digits, the one reading that is in range */
    COMMA_DECIMAL,
    COMMA_DECIMAL_ONLY, /* a file of decimal commas, where it is the point that is read by range */
} CommaRule;

typedef struct {
    Unit unit;
    double min, max;
    CommaRule comma;
    double
        scale; /* turns a number written without a unit into this one, as a column's heading asks; 0 for 1 */
} NumberRule;

/* Short text by value, so that a call can stand among printf's arguments. */
typedef struct {
    char text[80];
} Text;

CommaRule comma_rule_of_locale(void);

/* The error says what is wrong with the text; the caller adds whose value it was. */
gboolean number_parse(const char *text, const NumberRule *rule, double *value, GError **error);

/* For people: significant digits, the locale's decimal sign, and a dash for no value. */
Text number_show(double value, int digits);
Text number_show_with_unit(double value, int digits, Unit unit);
/* The digits that show a short decimal whole, as anything typed is; for any other value, these. */
int number_digits_to_keep(double value, int digits);
/* A length, without its unit. One that was typed, or is the sum of such, is not rounded. */
Text size_show(double length);
/* For programs: a decimal point, nine significant digits, and nothing for no value. */
Text number_plain(double value);
/* The same, into room for a Text. Gives the length. */
size_t number_write_plain(char *out, double value);
/* For files: the shortest text that reads back as the same double. */
Text number_exact(double value);
/* Puts the locale's decimal sign in place of each point between digits. */
void number_localize(char *text);

double number_round(double value, int digits);
double number_round_down(double value, int digits);
double number_round_up(double value, int digits);
