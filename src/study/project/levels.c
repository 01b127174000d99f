#include "study/project/levels.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/vary.h"

static gboolean parse_level(QuantityId input, const char *text, CommaRule comma, double *value,
                            GError **error)
{
    const Field *field = quantity_field(input);
    if (number_parse(text, &(NumberRule){field->unit, field->min, field->max, comma}, value, error))
        return vary_check_value(input, *value, error);
    field_prefix_error(field, error);
    return FALSE;
}

static gboolean add_factor(Levels *levels, const char *entry, CommaRule comma, GError **error)
{
    g_auto(GStrv) parts = g_strsplit_set(entry, "=:", -1);
    if (g_strv_length(parts) != 3)
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not of the form KEY=LOW:HIGH."),
                      text_excerpt(entry).text);
    PlanFactor factor = {0};
    if (!vary_find_input(g_strstrip(parts[0]), FALSE, &factor.input, error))
        return FALSE;
    if (levels->count == PLAN_FACTORS_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT, _("An experiment needs from 2 to %d factors."),
                      PLAN_FACTORS_MOST);
    for (guint i = 0; i < levels->count; i++)
        if (!vary_check_distinct(levels->items[i].input, factor.input, error))
            return FALSE;
    if (!parse_level(factor.input, parts[1], comma, &factor.range.least, error) ||
        !parse_level(factor.input, parts[2], comma, &factor.range.most, error))
        return FALSE;
    if (factor.range.least >= factor.range.most)
        return refuse(error, SVERLO_ERROR_VALUE, _("The low level of “%s” must be less than its high level."),
                      quantity_label(factor.input));
    levels->items[levels->count++] = factor;
    return TRUE;
}

gboolean levels_parse(const char *text, CommaRule comma, Levels *levels, GError **error)
{
    g_auto(GStrv) entries = g_strsplit(text != NULL ? text : "", ";", -1);
    levels->count = 0;
    for (char **entry = entries; *entry != NULL; entry++)
        if (*g_strstrip(*entry) != '\0' && !add_factor(levels, *entry, comma, error))
            return FALSE;
    return TRUE;
}

char *levels_format(const Levels *levels)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < levels->count; i++)
        g_string_append_printf(text, "%s%s=%s:%s", i > 0 ? "; " : "", quantity_key(levels->items[i].input),
                               number_exact(levels->items[i].range.least).text,
                               number_exact(levels->items[i].range.most).text);
    return g_string_free(text, FALSE);
}
