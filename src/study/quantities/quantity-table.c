/* The words in which inputs.def and results.def are written, and the table that they make. */
#include "study/quantities/quantity.h"

#include "model/handbook.h"
#include "study/base/language.h"
#include "study/quantities/conditions.h"

static Choice material_choice(int index)
{
    return (Choice){materials[index].id, materials[index].name_en, materials[index].name_ru};
}

static Choice drill_choice(int index)
{
    return (Choice){drill_types[index].id, drill_types[index].name_en, drill_types[index].name_ru};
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
#define MINOR .minor = TRUE
#define ADDED(format) .added = (format)

#define RULES(...) .rules = (const Rule[]){__VA_ARGS__, {0}}
#define NOTE(text) .note = (text)
#define FROM_SOURCE(kind, who, where) .basis = BASIS_##kind, .source = SOURCE_##who, .place = (where)
#define PUBLISHED(who, where) .basis = BASIS_PUBLISHED, .source = SOURCE_##who, .place = (where)
#define CORRECTED(who, where, what) .basis = BASIS_CORRECTED, .source = SOURCE_##who, .place = (where), .correction = CORRECTION_##what
#define ESTIMATE .basis = BASIS_ESTIMATE
#define DEFINED .basis = BASIS_DEFINITION
#define CALIBRATED .basis = BASIS_CALIBRATED

/* Rules and pieces of formulas that several quantities share. */
#define PACKING_RULES RULES({is_steel, NULL, PUBLISHED(GM, "5.4")}, {plywood, NULL, FROM_SOURCE(FITTED, GM, "5.2")}, {board, NULL, ESTIMATE}, {FROM_SOURCE(FITTED, GM, "5.3")})
#define BAND_RULES RULES({thin_drill, NOTE(N_("Up to 4 mm the band is that of the acceptance test in GOST 22057, and from 4 to 5 mm the two are blended.")), ESTIMATE}, \
                         {screw_fed, NOTE(N_("An auger’s lead screw sets its feed, so it takes the band of soft wood.")), ESTIMATE}, {PUBLISHED(GM, "4.2")})
#define PAIR_RULES(own) RULES({own, NULL, CALIBRATED}, {thin_drill, NOTE(N_("The table’s value for 5 mm, times D/5.")), FROM_SOURCE(ESTIMATE, GM, "1.2")}, \
                              {estimated_factor, NOTE(N_("Pine’s value from table 1, times an estimated species factor.")), FROM_SOURCE(ESTIMATE, GM, "1.2")}, \
                              {NOTE(N_("From table 1, interpolated in logarithms and held above 25 mm. A species without rows takes pine’s, times its factor.")), CORRECTED(GM, "1.2", TABLE)})
#define GRAIN_RULES RULES({along_grain, NOTE(N_("Measured with a 25.4 mm bit in southern pine.")), FROM_SOURCE(FITTED, MW, NULL)}, {DEFINED})
#define POLYGON_RULES RULES({NOTE(N_("From the polygon of the drawn section, at the tip.")), ESTIMATE})
#define LIP_RULES(feed) RULES({is_steel, "0.9 · " feed " · {drill.diameter} / 2 · {material.strength} · (1 / tan({runout.angle}) + 1)", CORRECTED(KK, NULL, SHEAR_ANGLE)}, \
                              {lips_off_line, NOTE(N_("The force on 1 mm of lip at this lip’s own chip, times D/2. An idle lip carries nothing.")), ESTIMATE}, \
                              {NULL, "({force.blunting_factor} · {force.p} + {force.k} · " feed ") · {drill.diameter} / 2", ESTIMATE})
#define THIN_CHIP(p, k, chip, start) "(" p " + " start " · " k ") · (1 − ((" chip " − " start ") / (({drill.edge_radius} + {drill.blunting}) / 1000 + " start "))²)"
#define LIP_TORQUE "{force.lip_force} · {drill.lips} · {drill.diameter}² / 8000"
#define WORK_FROM_TORQUE "8000 · {force.torque} / ({drill.diameter}² · {regime.feed})"
#define TORQUE_LAW "{material.torque_coefficient} · {drill.diameter}^[{material.torque_diameter_exponent}] · {regime.feed}^[{material.torque_feed_exponent}]"
#define THRUST_LAW "{material.thrust_coefficient} · {drill.diameter}^[{material.thrust_diameter_exponent}] · {regime.feed}^[{material.thrust_feed_exponent}]"
#define PACKING_LAW "{drill.diameter} · min(10; {material.depth_coefficient} · {chip.load}^[−{material.depth_exponent}] · exp(−{material.moisture_exponent} · (min(max({material.moisture}; 8); 30) − 8)))"
#define SHANK "min(max(0.35 · {drill.diameter}; 6); {drill.diameter})"
#define LIP_TAN(sign) "tan(({drill.point_angle} " sign " {drift.asymmetry}) / 2)"
#define BENDING "{drift.setup_factor} · {drift.side_force} · {drift.free_length}³ / (3 · 200000 · {strength.inertia} · (1 − {force.thrust} / {drift.buckling}))"
#define CUSP_SPAN "{mill.cusp_limit} · ({mill.diameter} − {mill.cusp_limit})"

#define ENTRY(index, name, place, title, sign, ...) [index] = {.field.key = (name), .field.offset = (place), .field.label = (title), .field.symbol = (sign), __VA_ARGS__},
#define INPUT(id, member, ...) ENTRY(Q_##id, #member, offsetof(Operation, member), __VA_ARGS__)
#define INPUT_AT(id, key, member, ...) ENTRY(Q_##id, key, offsetof(Operation, member), __VA_ARGS__)
#define RESULT(id, member, ...) ENTRY(Q_##id, #member, offsetof(Evaluation, member), __VA_ARGS__)
#define RESULT_AT(id, key, member, ...) ENTRY(Q_##id, key, offsetof(Evaluation, member), __VA_ARGS__)
/* clang-format on */

static const Quantity table[N_QUANTITIES] = {
#include "study/quantities/inputs.def"
#include "study/quantities/results.def"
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
