#include "study/quantities/field.h"

#include "study/base/language.h"
#include "study/quantities/quantity.h"

#include <string.h>

/* Spreadsheets write their own words for these. */
const Choices yes_no_choices = {2,
                                (const Choice[]){{"no", N_("No"), "Нет", "false;ложь;0;n;-"},
                                                 {"yes", N_("Yes"), "Да", "true;истина;1;y;x;х;+"}},
                                NULL};

#define MEMBER(type, field, record) (*(type const *)(gconstpointer)((const char *)(record) + (field)->offset))

Range number_list_range(const NumberList *list)
{
    Range range = {list->values[0], list->values[0]};
    for (size_t i = 1; i < list->count; i++)
        range = (Range){fmin(range.least, list->values[i]), fmax(range.most, list->values[i])};
    return range;
}

static size_t member_size(const Field *field)
{
    if (field->kind == FIELD_NUMBER)
        return sizeof(double);
    return field->kind == FIELD_TEXT || field->kind == FIELD_LIST ? sizeof(gconstpointer) : sizeof(int);
}

const Field *record_field(const RecordType *type, size_t index)
{
    return type->field != NULL ? type->field(index) : &type->fields[index];
}

const Field *record_find_field(const RecordType *type, const char *key)
{
    for (size_t i = 0; i < type->n_fields; i++)
        if (g_ascii_strcasecmp(record_field(type, i)->key, key) == 0)
            return record_field(type, i);
    return NULL;
}

void record_init(const RecordType *type, gpointer record)
{
    memset(record, 0, type->size);
    for (size_t i = 0; i < type->n_fields; i++)
        field_reset(record_field(type, i), record);
}

const char *record_unknown(gconstpointer record)
{
    return *(const char *const *)record;
}

gconstpointer record_inner(const RecordType *type, gconstpointer record)
{
    return (const char *)record + type->inner_offset;
}

gboolean record_equal(const RecordType *type, gconstpointer a, gconstpointer b)
{
    if (a == b)
        return TRUE;
    for (size_t i = 0; i < type->n_fields; i++)
        if (!field_equal(record_field(type, i), a, b))
            return FALSE;
    return record_unknown(a) == record_unknown(b) &&
           (type->inner == NULL || record_equal(type->inner, record_inner(type, a), record_inner(type, b)));
}

Choice field_choice(const Field *field, int index)
{
    return field->choices->item != NULL ? field->choices->item(index) : field->choices->items[index];
}

const char *choice_label(Choice choice)
{
    return choice.russian != NULL && language_is_russian() ? choice.russian : _(choice.label);
}

const char *field_choice_label(const Field *field, int index)
{
    return choice_label(field_choice(field, index));
}

int field_digits(const Field *field)
{
    return field->digits > 0 ? field->digits : 4;
}

Range field_usual_range(const Field *field)
{
    return field->slider.most > field->slider.least ? field->slider : (Range){field->min, field->max};
}

gboolean field_is_numeric(const Field *field)
{
    return field->kind == FIELD_NUMBER || field->kind == FIELD_INTEGER;
}

double field_number(const Field *field, gconstpointer record)
{
    if (field->kind == FIELD_NUMBER)
        return MEMBER(double, field, record);
    if (field->kind == FIELD_TEXT || field->kind == FIELD_LIST || MEMBER(int, field, record) == BLANK_INDEX)
        return NAN;
    return MEMBER(int, field, record);
}

gconstpointer field_pointer(const Field *field, gconstpointer record)
{
    return field->kind == FIELD_TEXT || field->kind == FIELD_LIST ? MEMBER(gconstpointer, field, record)
                                                                  : NULL;
}

void field_set_number(const Field *field, gpointer record, double value)
{
    char *member = (char *)record + field->offset;
    if (field->kind == FIELD_NUMBER) {
        memcpy(member, &value, sizeof value);
    } else if (field->kind == FIELD_TEXT || field->kind == FIELD_LIST) {
        memset(member, 0, sizeof(gconstpointer));
    } else {
        const int index = isnan(value) ? BLANK_INDEX : (int)lround(value);
        memcpy(member, &index, sizeof index);
    }
}

gboolean field_is_blank(const Field *field, gconstpointer record)
{
    if (field->kind == FIELD_TEXT || field->kind == FIELD_LIST)
        return MEMBER(gconstpointer, field, record) == NULL;
    return isnan(field_number(field, record));
}

gboolean field_equal(const Field *field, gconstpointer a, gconstpointer b)
{
    if (field_is_blank(field, a) && field_is_blank(field, b))
        return TRUE;
    return memcmp((const char *)a + field->offset, (const char *)b + field->offset, member_size(field)) == 0;
}

void field_copy(const Field *field, gpointer to, gconstpointer from)
{
    memmove((char *)to + field->offset, (const char *)from + field->offset, member_size(field));
}

void field_reset(const Field *field, gpointer record)
{
    field_set_number(field, record, field->blank == BLANK_NEVER ? field->initial : NAN);
}

static Text format_number(const Field *field, double value, FieldStyle style)
{
    if (style == STYLE_SHOWN)
        return number_show(value, field_digits(field));
    return style == STYLE_PLAIN ? number_plain(value) : number_exact(value);
}

static char *format_list(const Field *field, const NumberList *list, FieldStyle style)
{
    GString *out = g_string_new(NULL);
    for (size_t i = 0; i < list->count; i++) {
        Text number = format_number(field, list->values[i], style == STYLE_SHOWN ? STYLE_PLAIN : style);
        if (style == STYLE_SHOWN)
            number_localize(number.text);
        const gboolean next_hole = field->pairs && style == STYLE_SHOWN && i % 2 == 0;
        g_string_append_printf(out, "%s%s", i == 0 ? "" : next_hole ? "; " : " ", number.text);
    }
    return g_string_free(out, FALSE);
}

char *field_format(const Field *field, gconstpointer record, FieldStyle style)
{
    if (field_is_blank(field, record))
        return g_strdup("");

    const double value = field_number(field, record);
    switch (field->kind) {
    case FIELD_TEXT:
        return g_strdup(MEMBER(const char *, field, record));
    case FIELD_LIST:
        return format_list(field, MEMBER(const NumberList *, field, record), style);
    case FIELD_CHOICE:
        return g_strdup(style == STYLE_SHOWN ? field_choice_label(field, (int)value)
                                             : field_choice(field, (int)value).id);
    case FIELD_QUANTITY:
        return g_strdup(style == STYLE_SHOWN ? quantity_label((QuantityId)value)
                                             : quantity_key((QuantityId)value));
    case FIELD_NUMBER:
    case FIELD_INTEGER:
        break;
    }
    return g_strdup(format_number(field, value, style).text);
}
