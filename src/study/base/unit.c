#include "study/base/unit.h"

#include "study/base/language.h"

#include <string.h>

typedef enum {
    MEASURE_NONE,
    MEASURE_LENGTH,
    MEASURE_AREA,
    MEASURE_VOLUME,
    MEASURE_INERTIA,
    MEASURE_ANGLE,
    MEASURE_SHARE,
    MEASURE_POINTS,
    MEASURE_FREQUENCY,
    MEASURE_FEED,
    MEASURE_SPEED,
    MEASURE_FLOW,
    MEASURE_FORCE,
    MEASURE_TORQUE,
    MEASURE_LINE_FORCE,
    MEASURE_STRESS,
    MEASURE_POWER,
    MEASURE_ENERGY,
    MEASURE_TIME,
    MEASURE_MASS,
    MEASURE_DENSITY,
    MEASURE_VOLTAGE, /* of a sensor's channel */
} Measure;

static const struct {
    const char *name;
    Measure kind;
    double size;
} units[N_UNITS] = {
    [UNIT_NONE] = {"", MEASURE_NONE, 1},
    [UNIT_MM] = {N_("mm"), MEASURE_LENGTH, 1},
    [UNIT_UM] = {N_("µm"), MEASURE_LENGTH, 0.001},
    [UNIT_MM2] = {N_("mm²"), MEASURE_AREA, 1},
    [UNIT_MM3] = {N_("mm³"), MEASURE_VOLUME, 1},
    [UNIT_MM4] = {N_("mm⁴"), MEASURE_INERTIA, 1},
    [UNIT_DEGREE] = {"°", MEASURE_ANGLE, 1},
    [UNIT_PERCENT] = {"%", MEASURE_SHARE, 1},
    [UNIT_POINTS] = {N_("points"), MEASURE_POINTS, 1},
    [UNIT_PER_MIN] = {N_("1/min"), MEASURE_FREQUENCY, 60},
    [UNIT_PER_HOUR] = {N_("1/h"), MEASURE_FREQUENCY, 1},
    [UNIT_MM_PER_REV] = {N_("mm/rev"), MEASURE_FEED, 1},
    [UNIT_MM_PER_MIN] = {N_("mm/min"), MEASURE_SPEED, 1},
    [UNIT_M_PER_MIN] = {N_("m/min"), MEASURE_SPEED, 1000},
    [UNIT_M_PER_S] = {N_("m/s"), MEASURE_SPEED, 60000},
    [UNIT_CM3_PER_S] = {N_("cm³/s"), MEASURE_FLOW, 60000},
    [UNIT_MM3_PER_MIN] = {N_("mm³/min"), MEASURE_FLOW, 1},
    [UNIT_N] = {N_("N"), MEASURE_FORCE, 1},
    [UNIT_N_M] = {N_("N·m"), MEASURE_TORQUE, 1},
    [UNIT_N_PER_MM] = {N_("N/mm"), MEASURE_LINE_FORCE, 1},
    [UNIT_MPA] = {N_("MPa"), MEASURE_STRESS, 1},
    [UNIT_J_PER_CM3] = {N_("J/cm³"), MEASURE_STRESS, 1},
    [UNIT_KW] = {N_("kW"), MEASURE_POWER, 1000},
    [UNIT_J] = {N_("J"), MEASURE_ENERGY, 1},
    [UNIT_S] = {N_("s"), MEASURE_TIME, 1},
    [UNIT_MIN] = {N_("min"), MEASURE_TIME, 60},
    [UNIT_KG] = {N_("kg"), MEASURE_MASS, 1},
    [UNIT_KG_PER_M3] = {N_("kg/m³"), MEASURE_DENSITY, 1},
};

/* As squeeze() leaves them, each between bars. */
static const struct {
    const char *spellings;
    Measure kind;
    double size;
} written_units[] = {
    {"|mm|мм|mm/tooth|мм/зуб|millimeters|millimetres|", MEASURE_LENGTH, 1},
    {"|μm|um|мкм|", MEASURE_LENGTH, 0.001},
    {"|cm|см|centimeters|centimetres|", MEASURE_LENGTH, 10},
    {"|m|м|meters|metres|", MEASURE_LENGTH, 1000},
    {"|\"|”|′′|''|in|inch|inches|дюйм|дюйма|дюймов|дюймы|", MEASURE_LENGTH, 25.4},
    {"|ft|foot|feet|'|′|фут|фута|футов|", MEASURE_LENGTH, 304.8},
    {"|mm2|мм2|", MEASURE_AREA, 1},
    {"|mm3|мм3|", MEASURE_VOLUME, 1},
    {"|mm4|мм4|", MEASURE_INERTIA, 1},
    {"|°|deg|degrees|град|", MEASURE_ANGLE, 1},
    {"|%|pct|", MEASURE_SHARE, 1},
    {"|points|pp|пп|", MEASURE_POINTS, 1},
    {"|1/min|/min|rpm|min-1|min−1|rev/min|r/min|об/мин|1/мин|мин-1|мин−1|", MEASURE_FREQUENCY, 60},
    {"|1/h|1/ч|шт/ч|", MEASURE_FREQUENCY, 1},
    {"|mm/rev|mm/r|мм/об|mm|мм|", MEASURE_FEED, 1},
    {"|in/rev|ipr|in|\"|", MEASURE_FEED, 25.4},
    {"|mm/min|мм/мин|", MEASURE_SPEED, 1},
    {"|mm/s|мм/с|", MEASURE_SPEED, 60},
    {"|m/min|м/мин|", MEASURE_SPEED, 1000},
    {"|m/s|м/с|", MEASURE_SPEED, 60000},
    {"|in/min|ipm|", MEASURE_SPEED, 25.4},
    {"|ft/min|fpm|sfm|sfpm|", MEASURE_SPEED, 304.8},
    {"|cm3/s|см3/с|", MEASURE_FLOW, 60000},
    {"|mm3/min|мм3/мин|", MEASURE_FLOW, 1},
    {"|n|н|newton|newtons|", MEASURE_FORCE, 1},
    {"|kn|кн|", MEASURE_FORCE, 1000},
    {"|kgf|кгс|", MEASURE_FORCE, 9.80665},
    {"|lbf|", MEASURE_FORCE, 4.4482216152605},
    {"|nm|нм|n-m|", MEASURE_TORQUE, 1},
    {"|ncm|нсм|", MEASURE_TORQUE, 0.01},
    {"|nmm|нмм|", MEASURE_TORQUE, 0.001},
    {"|n/mm|н/мм|", MEASURE_LINE_FORCE, 1},
    {"|mpa|мпа|n/mm2|н/мм2|j/cm3|дж/см3|", MEASURE_STRESS, 1},
    {"|kw|квт|", MEASURE_POWER, 1000},
    {"|w|вт|", MEASURE_POWER, 1},
    {"|hp|", MEASURE_POWER, 745.69987158227},
    {"|лс|", MEASURE_POWER, 735.49875},
    {"|j|дж|", MEASURE_ENERGY, 1},
    {"|kj|кдж|", MEASURE_ENERGY, 1000},
    {"|s|sec|с|сек|second|seconds|", MEASURE_TIME, 1},
    {"|ms|msec|milliseconds|мс|", MEASURE_TIME, 0.001},
    {"|μs|us|microseconds|мкс|", MEASURE_TIME, 1e-6},
    {"|min|minutes|мин|", MEASURE_TIME, 60},
    {"|kg|кг|", MEASURE_MASS, 1},
    {"|kg/m3|кг/м3|", MEASURE_DENSITY, 1},
    {"|g/cm3|г/см3|", MEASURE_DENSITY, 1000},
    {"|lb/ft3|pcf|", MEASURE_DENSITY, 16.018463},
    {"|v|volt|volts|mv|вольт|мв|", MEASURE_VOLTAGE, 1},
    {"|pcs|шт|", MEASURE_NONE, 1},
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
