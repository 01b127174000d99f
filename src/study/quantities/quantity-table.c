/* The words in which the topics are written, and the table that they make. */
#include "study/quantities/quantity.h"

#include "model/handbook.h"
#include "study/base/language.h"
#include "study/quantities/conditions.h"

static Choice material_choice(int index)
{
    return (Choice){materials[index].id, materials[index].name_en, materials[index].name_ru,
                    materials[index].also_called};
}

static Choice drill_choice(int index)
{
    return (Choice){drill_types[index].id, drill_types[index].name_en, drill_types[index].name_ru,
                    drill_types[index].also_called};
}

static const Choices material_choices = {N_MATERIALS, NULL, material_choice};
static const Choices drill_choices = {N_DRILL_TYPES, NULL, drill_choice};

/* clang-format off */
#define RANGE(least, most) .field.min = (least), .field.max = (most)
#define NUMBER(name, least, most) .field.kind = FIELD_NUMBER, .field.unit = UNIT_##name, RANGE(least, most)
#define LIST(name, least, most) .field.kind = FIELD_LIST, .field.unit = UNIT_##name, RANGE(least, most), UNSET
#define WHOLE(least, most) .field.kind = FIELD_INTEGER, RANGE(least, most)
#define TEXT .field.kind = FIELD_TEXT, UNSET
#define FROM(set) .field.kind = FIELD_CHOICE, .field.choices = &(set)
#define ONE_OF(...) .field.kind = FIELD_CHOICE, .field.choices = CHOICES(__VA_ARGS__)
#define IN(name) .field.kind = FIELD_NUMBER, .field.unit = UNIT_##name
#define IS(value) .field.initial = (value)
#define AUTO .field.blank = BLANK_AUTO
#define UNSET .field.blank = BLANK_UNSET
#define SLIDER(least, most) .field.slider = {least, most}
#define DIGITS(count) .field.digits = (count)
#define HELP(text) .field.help = (text)
#define ONLY(condition) .only = (condition)
#define MAY_BE(...) .may_be = {__VA_ARGS__}
#define MINOR .minor = TRUE
#define ADDED(format) .added = (format)

#define RULES(...) .rules = (const Rule[]){__VA_ARGS__, {0}}
#define NOTE(text) .note = (text)
#define FROM_SOURCE(kind, who, where) .basis = BASIS_##kind, .source = SOURCE_##who, .place = (where)
#define PUBLISHED(who, where) .basis = BASIS_PUBLISHED, .source = SOURCE_##who, .place = (where)
#define CORRECTED(who, where, what) \
    .basis = BASIS_CORRECTED, .source = SOURCE_##who, .place = (where), \
    .correction = CORRECTION_##what
#define ESTIMATE .basis = BASIS_ESTIMATE
#define DEFINED .basis = BASIS_DEFINITION
#define CALIBRATED .basis = BASIS_CALIBRATED

/* The edge and the lip both follow this law. */
#define THIN_CHIP(p, k, chip, start) \
    "(" p " + " start " · " k ") · (1 − ((" chip " − " start ") / " \
    "(({drill.edge_radius} + {drill.blunting}) / 1000 + " start "))²)"

#define ENTRY(index, name, place, title, sign, ...) \
    [index] = {.field.key = (name), .field.offset = (place), \
               .field.label = (title), .field.symbol = (sign), __VA_ARGS__},
#define INPUT(id, member, ...) ENTRY(Q_##id, #member, offsetof(Operation, member), __VA_ARGS__)
#define INPUT_AT(id, key, member, ...) ENTRY(Q_##id, key, offsetof(Operation, member), __VA_ARGS__)
#define RESULT(id, member, ...) ENTRY(Q_##id, #member, offsetof(Evaluation, member), __VA_ARGS__)
#define RESULT_AT(id, key, member, ...) ENTRY(Q_##id, key, offsetof(Evaluation, member), __VA_ARGS__)
/* clang-format on */

static const Quantity table[N_QUANTITIES] = {
#include "study/quantities/topics.def"
};

const Quantity *quantity(QuantityId id)
{
    return &table[id];
}

const Field *quantity_field(QuantityId id)
{
    return &table[id].field;
}

static const Field *input_field(size_t index)
{
    return &table[index].field;
}

const RecordType operation_type = {"operation", sizeof(Operation), N_INPUTS, NULL, input_field};
