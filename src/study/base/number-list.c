#include "study/base/number-list.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <string.h>

#define DIGITS "0123456789"

typedef struct {
    const NumberRule *rule;
    size_t longest;
    GArray *numbers;
} List;

static gboolean is_whole(const char *word)
{
    word += *word == '-';
    return *word != '\0' && word[strspn(word, DIGITS)] == '\0';
}

static gboolean is_fraction(const char *word)
{
    const size_t digits = strspn(word, DIGITS);
    return digits > 0 ? word[digits] == '/' && g_ascii_isdigit(word[digits + 1])
                      : g_unichar_type(g_utf8_get_char(word)) == G_UNICODE_OTHER_NUMBER;
}

static gboolean is_unit(const char *word, const NumberRule *rule)
{
    return !is_whole(word) && unit_factor(word, rule->unit, &(double){1});
}

/* Each number's text. Its unit, and the fraction of 1 1/2", stay with it. It stops past the list's limit. */
static GPtrArray *split_numbers(const char *text, const List *list)
{
    GPtrArray *words = g_ptr_array_new_with_free_func(g_free);
    gboolean open = FALSE; /* more may belong to the last word */
    for (const char *at = text; *at != '\0' && words->len <= list->longest;) {
        const char *end = at;
        while (*end != '\0' && strchr(";()", *end) == NULL && !text_is_space(g_utf8_get_char(end)))
            end = g_utf8_next_char(end);
        const gboolean comma = end > at && end[-1] == ',';
        g_autofree char *word = g_strndup(at, (gsize)(end - at - comma));
        const char *last = open ? words->pdata[words->len - 1] : NULL;
        if (*word != '\0') {
            const gboolean joins =
                last != NULL && (is_unit(word, list->rule) || (is_whole(last) && is_fraction(word)));
            char *joined = joins ? g_strconcat(last, " ", word, NULL) : g_strdup(word);
            g_ptr_array_set_size(words, (int)words->len - joins);
            g_ptr_array_add(words, joined);
            open = TRUE;
        }
        open = open && !comma && *end != ';';
        at = *end != '\0' ? g_utf8_next_char(end) : end;
    }
    return words;
}

static gboolean add_number(const List *list, const char *word, GError **error)
{
    double value;
    if (list->numbers->len == list->longest)
        return refuse(error, SVERLO_ERROR_LIMIT, _("the list is longer than %s numbers."),
                      number_show((double)list->longest, 6).text);
    if (!number_parse(word, list->rule, &value, error))
        return FALSE;
    g_array_append_val(list->numbers, value);
    return TRUE;
}

/* The factor of the unit that the number is written with; 0 if it has none. */
static double own_factor(const char *word, const NumberRule *rule)
{
    double factor = 0;
    for (const char *at = word; *at != '\0' && factor == 0; at = g_utf8_next_char(at))
        if (strchr(DIGITS ".,-+ ", *at) == NULL)
            unit_factor(at, rule->unit, &factor);
    return factor;
}

/* In "1 2 in" the unit may be meant for both. */
static gboolean check_units(const char *text, char *const *words, guint count, const NumberRule *rule,
                            GError **error)
{
    gboolean bare = FALSE, foreign = FALSE;
    for (guint i = 0; i < count; i++) {
        const double factor = own_factor(words[i], rule);
        bare = bare || (factor == 0 && words[i][strspn(words[i], "0.,-")] != '\0');
        foreign = foreign || (factor != 0 && factor != (rule->scale != 0 ? rule->scale : 1));
    }
    return !bare || !foreign ||
           refuse(error, SVERLO_ERROR_VALUE, _("in “%s”, write the unit after every number."),
                  text_excerpt(text).text);
}

static gboolean add_all(const List *list, const char *text, char *const *words, guint count, GError **error)
{
    for (guint i = 0; i < count; i++)
        if (!add_number(list, words[i], error))
            return FALSE;
    return check_units(text, words, count, list->rule, error);
}

/* Whether each piece between commas could be an entry. One that begins with a needless zero is decimals. */
static gboolean are_entries(char *const *pieces, const NumberRule *rule)
{
    for (char *const *piece = pieces; *piece != NULL; piece++)
        if (!number_parse(*piece, rule, &(double){0}, NULL) || (**piece == '0' && (*piece)[1] != '.'))
            return FALSE;
    return TRUE;
}

/* "450,900" may be one step or two, and "450,900,1800" is three. Among other entries, or where commas are
 * decimal, "1,5" is one. */
static gboolean add_entry(const List *list, const char *word, gboolean alone, GError **error)
{
    g_auto(GStrv) pieces = g_strsplit(word, ",", (int)list->longest + 2);
    const guint count = g_strv_length(pieces);
    const gboolean is_number = number_parse(word, list->rule, &(double){0}, NULL);
    const gboolean surely_decimal = is_number && count == 2 && strspn(pieces[1], DIGITS) < 3 &&
                                    (!alone || list->rule->comma != COMMA_BY_RANGE);
    if (count < 2 || surely_decimal || !are_entries(pieces, list->rule))
        return add_number(list, word, error);
    if (is_number)
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("“%s” may be one number or two. Write one with a point, or two with a space between them."),
            text_excerpt(word).text);
    return add_all(list, word, pieces, count, error);
}

static gboolean check_text(const char *text, GError **error)
{
    return g_utf8_validate(text, -1, NULL) ||
           refuse(error, SVERLO_ERROR_VALUE, _("the text is not valid UTF-8."));
}

gboolean number_list_parse(const char *text, const NumberRule *rule, size_t longest, GArray *numbers,
                           GError **error)
{
    const List list = {rule, longest, numbers};
    if (!check_text(text, error))
        return FALSE;
    g_autoptr(GPtrArray) words = split_numbers(text, &list);
    for (guint i = 0; i < words->len; i++)
        if (!add_entry(&list, words->pdata[i], words->len == 1, error))
            return FALSE;
    return check_units(text, (char **)words->pdata, words->len, rule, error);
}

static gboolean add_holes(const List *list, const char *text, gboolean several, GError **error)
{
    g_autoptr(GPtrArray) words = split_numbers(text, list);
    gboolean commas = FALSE;
    for (guint i = 0; i < words->len; i++)
        commas = commas || strchr(words->pdata[i], ',') != NULL;
    g_auto(GStrv) pair = words->len == 1 ? g_strsplit(words->pdata[0], ",", 3) : NULL;
    if (pair != NULL && g_strv_length(pair) == 2)
        return add_all(list, text, pair, 2, error);

    /* "10,20 30,40 50,60 70,80" is two holes or four. */
    several = several && (!commas || list->rule->comma != COMMA_BY_RANGE);
    if (words->len > list->longest || words->len == 0 || words->len == 2 || (several && words->len % 2 == 0))
        return add_all(list, text, (char **)words->pdata, words->len, error);
    return refuse(
        error, SVERLO_ERROR_VALUE,
        _("“%s” is not a hole. Give an X and a Y for each, with a semicolon between holes: 0 0; 32 0."),
        text_excerpt(text).text);
}

gboolean position_list_parse(const char *text, const NumberRule *rule, size_t longest, GArray *numbers,
                             GError **error)
{
    const List list = {rule, longest, numbers};
    if (!check_text(text, error))
        return FALSE;
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    g_auto(GStrv) holes = g_strsplit_set(trimmed, ";\r\n)", -1);
    for (char **hole = holes; *hole != NULL; hole++)
        if (!add_holes(&list, *hole, holes[1] == NULL, error))
            return FALSE;
    return TRUE;
}
