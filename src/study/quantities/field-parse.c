#include "study/quantities/field.h"

#include "study/base/drill-size.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/number-list.h"
#include "study/base/text.h"
#include "study/quantities/kept.h"
#include "study/quantities/quantity.h"

#include <string.h>

enum {
    TEXT_LONGEST = 2000,
    LIST_LONGEST = 64,
    VALUE_LONGEST = 1000000 /* bytes; room for the longest list */
};

static void set_pointer(const Field *field, gpointer record, gconstpointer value)
{
    memcpy((char *)record + field->offset, &value, sizeof value);
}

static gboolean is_named(const char *folded, const char *name)
{
    g_autofree char *other = language_fold(name);
    return g_str_equal(folded, other);
}

static gboolean is_any_of(const char *folded, const char *const *words)
{
    return g_strv_contains(words, folded);
}

static gboolean means_blank(const Field *field, const char *text)
{
    if (field->blank == BLANK_NEVER || g_ascii_isdigit(*text))
        return FALSE;
    g_autofree char *folded = language_fold(text);
    if (field->blank == BLANK_AUTO)
        return is_any_of(folded, (const char *[]){"auto", "авто", NULL});
    return is_any_of(folded,
                     (const char *[]){"", "auto", "авто", "none", "нет", "not set", "не задано", NULL});
}

/* Shops have their own names for materials and drills. */
static int find_other_name(const Field *field, const char *folded)
{
    for (int i = 0; i < field->choices->count; i++) {
        const char *also_called = field_choice(field, i).also_called;
        g_auto(GStrv) names = g_strsplit(also_called != NULL ? also_called : "", ";", -1);
        for (char **name = names; *name != NULL; name++)
            if (is_named(folded, *name))
                return i;
    }
    return BLANK_INDEX;
}

static int find_choice(const Field *field, const char *text)
{
    for (int i = 0; i < field->choices->count; i++)
        if (g_str_equal(text, field_choice(field, i).id))
            return i;

    g_autofree char *folded = language_fold(text);
    for (int i = 0; i < field->choices->count; i++) {
        const Choice choice = field_choice(field, i);
        if (is_named(folded, choice.id) || is_named(folded, choice.label) ||
            language_was_called(choice.label, folded) ||
            is_named(folded, choice.russian != NULL ? choice.russian : language_russian(choice.label)))
            return i;
    }

    return find_other_name(field, folded);
}

static gboolean parse_choice(const Field *field, gpointer record, const char *text, GError **error)
{
    const int index = find_choice(field, text);
    if (index == BLANK_INDEX) {
        g_autoptr(GString) ids = g_string_new(NULL);
        for (int i = 0; i < field->choices->count; i++)
            g_string_append_printf(ids, "%s%s", i > 0 ? ", " : "", field_choice(field, i).id);
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not one of: %s."), text_excerpt(text).text,
                      ids->str);
    }
    field_set_number(field, record, index);
    return TRUE;
}

static gboolean parse_quantity(const Field *field, gpointer record, const char *text, GError **error)
{
    const QuantityId id = quantity_find(text);
    if (id == Q_NONE)
        return refuse(error, SVERLO_ERROR_VALUE, _("there is no quantity “%s”."), text_excerpt(text).text);
    field_set_number(field, record, id);
    return TRUE;
}

/* Whatever is taken here must be fit to write as XML 1.0. */
static gboolean parse_text(const Field *field, gpointer record, const char *text, GError **error)
{
    if (!g_utf8_validate(text, -1, NULL))
        return refuse(error, SVERLO_ERROR_VALUE, _("the text is not valid UTF-8."));
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        if ((letter < ' ' && strchr("\t\n\r", *at) == NULL) || letter == 0xFFFE || letter == 0xFFFF)
            return refuse(error, SVERLO_ERROR_VALUE, _("the text holds the control character U+%04X."),
                          letter);
    }
    if (*text != '\0' && field->check != NULL && !field->check(text, error))
        return FALSE;
    set_pointer(field, record, *text != '\0' ? text_keep(text) : NULL);
    return TRUE;
}

static gboolean parse_list(const Field *field, gpointer record, const char *text, const NumberRule *rule,
                           GError **error)
{
    const size_t longest = field->longest > 0 ? field->longest : LIST_LONGEST;
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(double));
    if (!(field->pairs ? position_list_parse : number_list_parse)(text, rule, longest, numbers, error))
        return FALSE;
    set_pointer(field, record, list_keep((gconstpointer)numbers->data, numbers->len));
    return TRUE;
}

static gboolean parse(const Field *field, gpointer record, const char *text, const NumberRule *rule,
                      GError **error)
{
    const size_t longest = field->kind != FIELD_TEXT ? VALUE_LONGEST
                           : field->longest > 0      ? field->longest
                                                     : TEXT_LONGEST;
    if (strlen(text) > longest)
        return refuse(error, SVERLO_ERROR_LIMIT, _("the text is longer than %s bytes."),
                      number_show((double)longest, 6).text);
    if (field->kind == FIELD_TEXT)
        return parse_text(field, record, text, error);
    if (means_blank(field, text)) {
        field_set_number(field, record, NAN);
        return TRUE;
    }
    if (field->kind == FIELD_CHOICE)
        return parse_choice(field, record, text, error);
    if (field->kind == FIELD_QUANTITY)
        return parse_quantity(field, record, text, error);
    if (field->kind == FIELD_LIST)
        return parse_list(field, record, text, rule, error);

    double value;
    if (!(field->drill_size ? drill_size_parse : number_parse)(text, rule, &value, error))
        return FALSE;
    if (field->kind == FIELD_INTEGER && value != round(value))
        return refuse(error, SVERLO_ERROR_VALUE, _("%s is not a whole number."), text_excerpt(text).text);
    field_set_number(field, record, value);
    return TRUE;
}

void field_prefix_error(const Field *field, GError **error)
{
    g_prefix_error(error, "%s (%s): ", _(field->label), field->key);
}

gboolean field_parse_scaled(const Field *field, gpointer record, const char *text, CommaRule comma,
                            double scale, GError **error)
{
    if (parse(field, record, text, &(NumberRule){field->unit, field->min, field->max, comma, scale}, error))
        return TRUE;
    field_prefix_error(field, error);
    return FALSE;
}

gboolean field_parse(const Field *field, gpointer record, const char *text, CommaRule comma, GError **error)
{
    return field_parse_scaled(field, record, text, comma, 1, error);
}
