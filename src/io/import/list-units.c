#include "io/import/list-units.h"

#include "io/table/heading.h"
#include "study/base/error.h"
#include "study/base/language.h"

enum {
    STATEMENT_LONGEST = 400 /* bytes */
};

#define UNITS_WORD "(?:units?|uom|u/m|ед\\.? ?изм\\w*\\.?|единиц\\w*(?: измерения)?|ед\\.?)"
/* A statement is the unit alone, in brackets, after a comma, or after "in" or "units". The short names are
 * words too, so they need a bracket or "units". */
#define STATEMENT(names, short_names)                                                                        \
    "(?:^|[(\\[]|(?<!\\d)[,:;=–—-] ?|\\b(?:in|are|в|" UNITS_WORD ") )(?:" names                              \
    ")\\b(?: unless.*| only| если.*)?\\.?(?:$|[)\\],;.])|"                                               \
    "(?:^|[(\\[]|" UNITS_WORD "[ :=,-]*)(?:" short_names ")\\.?(?:$|[)\\],;])"

/* Inches that are spoken of in any other way, and are no size such as "3 inch". */
#define MENTION "(?<![\\d½¼¾])(?<![\\d½¼¾][ -])\\b(?:inch|inches|imperial|дюйм(?:ы|ах|овые|овых)?)\\b"

static const struct {
    const char *pattern;
    double factor;
} statements[] = {
    {STATEMENT("inch|inches|imperial|дюйм(?:ы|ах)?", "in|\""), 25.4},
    {STATEMENT("mm|millimet(?:er|re)s?|мм|миллиметр(?:ы|ах)", "metric"), 1},
    {STATEMENT("cm|centimet(?:er|re)s?|сантиметр(?:ы|ах)|см", "cm"), 10},
    {STATEMENT("met(?:er|re)s|метр(?:ы|ах)", "metres"), 1000},
    {STATEMENT("feet|фут(?:ы|ах)", "ft"), 304.8},
    {MENTION, NAN},
};

static gpointer compile_statements(gpointer unused)
{
    static GRegex *compiled[G_N_ELEMENTS(statements)];
    for (size_t i = 0; i < G_N_ELEMENTS(statements); i++)
        compiled[i] = g_regex_new(statements[i].pattern, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
    return compiled;
}

double stated_length_factor(const char *text)
{
    static GOnce once = G_ONCE_INIT;
    if (*text == '\0' || strlen(text) > STATEMENT_LONGEST)
        return 0;
    GRegex *const *compiled = g_once(&once, compile_statements, NULL);
    g_autofree char *folded = language_fold(text);
    double factor = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(statements); i++)
        if ((factor != 25.4 || !isnan(statements[i].factor)) &&
            g_regex_match(compiled[i], folded, G_REGEX_MATCH_DEFAULT, NULL))
            factor = factor == 0 ? statements[i].factor : (double)NAN;
    return factor;
}

gboolean column_is_of_units(const TableColumn *column)
{
    g_autofree char *folded = language_fold(column->heading);
    return g_regex_match_simple("^(?:length |dim\\w* )?" UNITS_WORD "(?: of (?:measure\\w*|length))?:?$",
                                folded, 0, 0);
}

gboolean column_states_units(const TableColumn *column)
{
    g_autofree char *folded = language_fold(column->heading);
    return g_regex_match_simple("^\\W*(?:" UNITS_WORD "|all|dim\\w*|sizes|inch|все|размеры|дюйм)", folded, 0,
                                0);
}

gboolean cell_length_factor(const char *cell, double *factor, GError **error)
{
    *factor = 0;
    if (*cell == '\0' || cell_is_dash(cell) || unit_factor(cell, UNIT_NONE, &(double){1}) ||
        unit_factor(cell, UNIT_MM, factor))
        return TRUE;
    *factor = stated_length_factor(cell);
    return *factor > 0 ||
           refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not a unit of length."), text_excerpt(cell).text);
}

gboolean length_factor_merge(double *factor, const char *text, GError **error)
{
    const double stated = stated_length_factor(text);
    if (isnan(stated) || (stated != 0 && *factor != 0 && stated != *factor))
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("“%s” leaves the unit of the lengths in doubt. Put each column’s unit in its heading."),
            text_excerpt(text).text);
    *factor = stated != 0 ? stated : *factor;
    return TRUE;
}
