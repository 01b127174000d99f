#include "study/base/drill-size.h"

#include "model/reference.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <math.h>
#include <string.h>

#define DECIMAL "\\d+(?:[.,]\\d+)?"
/* A tap drill is the thread less its pitch, rounded by at most this, mm. */
#define TAP_DRILL_ROUNDING 0.051

typedef enum {
    FORM_THREAD,
    FORM_NUMBERED,
    FORM_FIT,
    N_FORMS
} Form;

static gpointer compile_forms(gpointer unused)
{
    static const char *const patterns[N_FORMS] = {
        [FORM_THREAD] = "^[MmМм](" DECIMAL ")(?: ?[xXхХ×] ?(" DECIMAL "))?(?: ?[-–] ?\\d[HGН])?$",
        [FORM_NUMBERED] = "^(?:#|№|[Nn]o\\.?) ?(\\d+)$",
        [FORM_FIT] = "^(" DECIMAL ") ?(?:[HFGKNPН]|JS|Js)(?:[5-9]|1[0-8])$",
    };
    static GRegex *compiled[N_FORMS];
    for (Form form = 0; form < N_FORMS; form++)
        compiled[form] = g_regex_new(patterns[form], G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
    return compiled;
}

/* The whole match and its groups, or NULL. */
static GStrv match_form(Form form, const char *text)
{
    static GOnce once = G_ONCE_INIT;
    GRegex *const *compiled = g_once(&once, compile_forms, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(compiled[form], text, G_REGEX_MATCH_DEFAULT, &match) ? g_match_info_fetch_all(match)
                                                                              : NULL;
}

static double named_size(const char *prefix, const char *rest)
{
    g_autofree char *name = g_strdelimit(g_strconcat(prefix, rest, NULL), ",", '.');
    for (const NamedSize *size = named_sizes; size < named_sizes + N_NAMED_SIZES; size++)
        if (g_str_equal(size->name, name))
            return size->diameter;
    return NAN;
}

static double decimal(char *digits)
{
    return g_ascii_strtod(g_strdelimit(digits, ",", '.'), NULL);
}

double thread_coarse_pitch(const char *text)
{
    g_auto(GStrv) parts = match_form(FORM_THREAD, text);
    return parts != NULL ? decimal(parts[1]) - named_size("M", parts[1]) + TAP_DRILL_ROUNDING : (double)NAN;
}

static double tap_drill(GStrv thread)
{
    const double coarse = named_size("M", thread[1]);
    if (thread[2] == NULL)
        return coarse;
    const double drill = number_round(decimal(thread[1]) - decimal(thread[2]), 6);
    if (drill > coarse + TAP_DRILL_ROUNDING && decimal(thread[2]) > 0)
        return drill;
    return fabs(drill - coarse) <= TAP_DRILL_ROUNDING ? coarse : (double)NAN;
}

static char *without_sign(const char *text)
{
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(text, -1));
    const gboolean is_signed = *valid != '\0' && g_utf8_strchr("Øø⌀∅фФ", -1, g_utf8_get_char(valid)) != NULL;
    return g_strchug(g_strdup(is_signed ? g_utf8_next_char(valid) : valid));
}

static gboolean is_bare_fraction(const char *text)
{
    return strchr(text, '/') != NULL && text[strspn(text, "0123456789/ -")] == '\0';
}

gboolean drill_size_parse(const char *text, const NumberRule *rule, double *value, GError **error)
{
    if (text[strspn(text, "0123456789.,")] == '\0')
        return number_parse(text, rule, value, error);
    g_autofree char *bare = without_sign(text);
    g_auto(GStrv) thread = match_form(FORM_THREAD, bare), numbered = match_form(FORM_NUMBERED, bare),
                  fit = match_form(FORM_FIT, bare);
    const gboolean lettered = g_ascii_isupper(bare[0]) && bare[1] == '\0';
    NumberRule own = *rule;
    if (thread == NULL && numbered == NULL && !lettered) {
        own.scale = is_bare_fraction(bare) ? 25.4 : fit != NULL ? 1 : rule->scale;
        return number_parse(fit != NULL ? fit[1] : bare, &own, value, error);
    }
    const double size =
        thread != NULL ? tap_drill(thread) : named_size(lettered ? "" : "#", lettered ? bare : numbered[1]);
    if (isnan(size))
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not a standard size. Give the diameter in mm."),
                      text_excerpt(text).text);
    own = (NumberRule){UNIT_MM, rule->min, rule->max, COMMA_DECIMAL};
    if (number_parse(number_exact(size).text, &own, value, error))
        return TRUE;
    g_prefix_error(error, "%s: ", text_excerpt(text).text);
    return FALSE;
}

char *drill_size_remark(const char *text)
{
    if (g_ascii_isdigit(*text))
        return NULL;
    g_autofree char *bare = without_sign(text);
    g_auto(GStrv) thread = match_form(FORM_THREAD, bare);
    if (thread == NULL || isnan(tap_drill(thread)))
        return NULL;
    return g_strdup_printf(_("%s is read as its tap drill, %s."), text_excerpt(bare).text,
                           number_show_with_unit(tap_drill(thread), 6, UNIT_MM).text);
}
