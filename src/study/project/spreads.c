#include "study/project/spreads.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/vary.h"

#include <string.h>

gboolean spread_parse_size(Spread *spread, const char *text, CommaRule comma, GError **error)
{
    const Field *field = quantity_field(spread->input);
    const gboolean relative = strchr(text, '%') != NULL;
    const Unit own = field->unit == UNIT_PERCENT ? UNIT_POINTS : field->unit;
    const NumberRule rule = {relative ? UNIT_PERCENT : own, 0, relative ? 100 : field->max - field->min,
                             comma};
    if (!number_parse(text, &rule, &spread->size, error)) {
        field_prefix_error(field, error);
        return FALSE;
    }
    spread->relative = relative;
    return TRUE;
}

static gboolean add_spread(Spreads *spreads, char *entry, GError **error)
{
    char *size = strchr(entry, '=');
    if (size == NULL)
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not of the form KEY=SIZE."),
                      text_excerpt(entry).text);
    *size++ = '\0';

    Spread spread = {0};
    if (!vary_find_input(g_strstrip(entry), FALSE, &spread.input, error))
        return FALSE;
    if (spreads->count == SPREADS_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT, _("At most %d inputs can have a spread."), SPREADS_MOST);
    for (size_t i = 0; i < spreads->count; i++)
        if (!vary_check_distinct(spreads->items[i].input, spread.input, error))
            return FALSE;
    if (!spread_parse_size(&spread, size, COMMA_DECIMAL, error))
        return FALSE;
    spreads->items[spreads->count++] = spread;
    return TRUE;
}

gboolean spreads_parse(const char *text, Spreads *spreads, GError **error)
{
    g_auto(GStrv) entries = g_strsplit(text != NULL ? text : "", ";", -1);
    spreads->count = 0;
    for (char **entry = entries; *entry != NULL; entry++)
        if (*g_strstrip(*entry) != '\0' && !add_spread(spreads, *entry, error))
            return FALSE;
    return TRUE;
}

char *spreads_format(const Spreads *spreads)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < spreads->count; i++)
        g_string_append_printf(text, "%s%s=%s%s", i > 0 ? "; " : "", quantity_key(spreads->items[i].input),
                               number_exact(spreads->items[i].size).text,
                               spreads->items[i].relative ? "%" : "");
    return g_string_free(text, FALSE);
}
