#include "study/base/unit.h"

#include "study/base/language.h"

#include <string.h>

typedef enum {
    KIND_NONE,
    KIND_LENGTH,
    KIND_AREA,
    KIND_VOLUME,
    KIND_INERTIA,
    KIND_ANGLE,
    KIND_SHARE,
    KIND_POINTS,
    KIND_FREQUENCY,
    KIND_FEED,
    KIND_SPEED,
    KIND_FLOW,
    KIND_FORCE,
    KIND_TORQUE,
    KIND_LINE_FORCE,
    KIND_STRESS,
    KIND_POWER,
    KIND_ENERGY,
    KIND_TIME,
    KIND_MASS,
} Kind;

static const struct {
    const char *name;
    Kind kind;
    double size;
} units[N_UNITS] = {
    [UNIT_NONE] = {"", KIND_NONE, 1},
    [UNIT_MM] = {N_("mm"), KIND_LENGTH, 1},
    [UNIT_UM] = {N_("µm"), KIND_LENGTH, 0.001},
    [UNIT_MM2] = {N_("mm²"), KIND_AREA, 1},
    [UNIT_MM3] = {N_("mm³"), KIND_VOLUME, 1},
    [UNIT_MM4] = {N_("mm⁴"), KIND_INERTIA, 1},
    [UNIT_DEGREE] = {"°", KIND_ANGLE, 1},
    [UNIT_PERCENT] = {"%", KIND_SHARE, 1},
    [UNIT_POINTS] = {N_("points"), KIND_POINTS, 1},
    [UNIT_PER_MIN] = {N_("1/min"), KIND_FREQUENCY, 60},
    [UNIT_PER_HOUR] = {N_("1/h"), KIND_FREQUENCY, 1},
    [UNIT_MM_PER_REV] = {N_("mm/rev"), KIND_FEED, 1},
    [UNIT_MM_PER_MIN] = {N_("mm/min"), KIND_SPEED, 1},
    [UNIT_M_PER_MIN] = {N_("m/min"), KIND_SPEED, 1000},
    [UNIT_M_PER_S] = {N_("m/s"), KIND_SPEED, 60000},
    [UNIT_CM3_PER_S] = {N_("cm³/s"), KIND_FLOW, 60000},
    [UNIT_MM3_PER_MIN] = {N_("mm³/min"), KIND_FLOW, 1},
    [UNIT_N] = {N_("N"), KIND_FORCE, 1},
    [UNIT_N_M] = {N_("N·m"), KIND_TORQUE, 1},
    [UNIT_N_PER_MM] = {N_("N/mm"), KIND_LINE_FORCE, 1},
    [UNIT_MPA] = {N_("MPa"), KIND_STRESS, 1},
    [UNIT_J_PER_CM3] = {N_("J/cm³"), KIND_STRESS, 1},
    [UNIT_KW] = {N_("kW"), KIND_POWER, 1000},
    [UNIT_J] = {N_("J"), KIND_ENERGY, 1},
    [UNIT_S] = {N_("s"), KIND_TIME, 1},
    [UNIT_MIN] = {N_("min"), KIND_TIME, 60},
    [UNIT_KG] = {N_("kg"), KIND_MASS, 1},
};

/* As squeeze() leaves them, each between bars. */
static const struct {
    const char *spellings;
    Kind kind;
    double size;
} written_units[] = {
    {"|mm|мм|mm/tooth|мм/зуб|millimeters|millimetres|", KIND_LENGTH, 1},
    {"|μm|um|мкм|", KIND_LENGTH, 0.001},
    {"|cm|см|centimeters|centimetres|", KIND_LENGTH, 10},
    {"|m|м|meters|metres|", KIND_LENGTH, 1000},
    {"|\"|”|′′|''|in|inch|inches|дюйм|дюйма|дюймов|дюймы|", KIND_LENGTH, 25.4},
    {"|mm2|мм2|", KIND_AREA, 1},
    {"|mm3|мм3|", KIND_VOLUME, 1},
    {"|mm4|мм4|", KIND_INERTIA, 1},
    {"|°|deg|degrees|град|", KIND_ANGLE, 1},
    {"|%|pct|", KIND_SHARE, 1},
    {"|points|pp|пп|", KIND_POINTS, 1},
    {"|1/min|/min|rpm|min-1|min−1|rev/min|r/min|об/мин|1/мин|мин-1|мин−1|", KIND_FREQUENCY, 60},
    {"|1/h|1/ч|шт/ч|", KIND_FREQUENCY, 1},
    {"|mm/rev|mm/r|мм/об|mm|мм|", KIND_FEED, 1},
    {"|in/rev|ipr|in|\"|", KIND_FEED, 25.4},
    {"|mm/min|мм/мин|", KIND_SPEED, 1},
    {"|mm/s|мм/с|", KIND_SPEED, 60},
    {"|m/min|м/мин|", KIND_SPEED, 1000},
    {"|m/s|м/с|", KIND_SPEED, 60000},
    {"|in/min|ipm|", KIND_SPEED, 25.4},
    {"|cm3/s|см3/с|", KIND_FLOW, 60000},
    {"|mm3/min|мм3/мин|", KIND_FLOW, 1},
    {"|n|н|newton|newtons|", KIND_FORCE, 1},
    {"|kn|кн|", KIND_FORCE, 1000},
    {"|kgf|кгс|", KIND_FORCE, 9.80665},
    {"|nm|нм|n-m|", KIND_TORQUE, 1},
    {"|ncm|нсм|", KIND_TORQUE, 0.01},
    {"|nmm|нмм|", KIND_TORQUE, 0.001},
    {"|n/mm|н/мм|", KIND_LINE_FORCE, 1},
    {"|mpa|мпа|n/mm2|н/мм2|j/cm3|дж/см3|", KIND_STRESS, 1},
    {"|kw|квт|", KIND_POWER, 1000},
    {"|w|вт|", KIND_POWER, 1},
    {"|j|дж|", KIND_ENERGY, 1},
    {"|kj|кдж|", KIND_ENERGY, 1000},
    {"|s|sec|с|сек|seconds|", KIND_TIME, 1},
    {"|ms|msec|milliseconds|мс|", KIND_TIME, 0.001},
    {"|μs|us|microseconds|мкс|", KIND_TIME, 1e-6},
    {"|min|minutes|мин|", KIND_TIME, 60},
    {"|kg|кг|", KIND_MASS, 1},
    {"|pcs|шт|", KIND_NONE, 1},
};

const char *unit_name(Unit unit)
{
    return units[unit].name;
}

const char *unit_label(Unit unit)
{
    return unit == UNIT_NONE ? "" : _(units[unit].name);
}

/* "N · m", "N*m" and "Nm" are one unit. The result stands between bars. */
static char *squeeze(const char *written)
{
    g_autofree char *folded = language_fold(written);
    GString *squeezed = g_string_new("|");
    for (const char *at = folded; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        if (g_utf8_strchr(" .*^·⋅×", -1, letter) == NULL)
            g_string_append_unichar(squeezed, letter == '|' ? '?' : letter);
    }
    return g_string_free(g_string_append_c(squeezed, '|'), FALSE);
}

gboolean unit_factor(const char *written, Unit unit, double *factor)
{
    g_autofree char *wanted = squeeze(written);
    for (size_t i = 0; i < G_N_ELEMENTS(written_units); i++) {
        if (written_units[i].kind == units[unit].kind && strstr(written_units[i].spellings, wanted) != NULL) {
            *factor = written_units[i].size / units[unit].size;
            return TRUE;
        }
    }
    return FALSE;
}

gboolean unit_ratio(const char *from, const char *to, double *factor)
{
    for (Unit unit = 0; unit < N_UNITS; unit++) {
        double source, target;
        if (unit_factor(from, unit, &source) && unit_factor(to, unit, &target)) {
            *factor = source / target;
            return TRUE;
        }
    }
    return FALSE;
}

gboolean unit_is_known(const char *written)
{
    g_autofree char *wanted = squeeze(written);
    for (size_t i = 0; i < G_N_ELEMENTS(written_units); i++)
        if (strstr(written_units[i].spellings, wanted) != NULL)
            return TRUE;
    return FALSE;
}
