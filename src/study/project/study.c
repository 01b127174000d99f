#include "study/project/study.h"

#include "study/base/language.h"
#include "study/operation/vary.h"
#include "study/project/levels.h"
#include "study/project/spreads.h"
#include "study/quantities/kept.h"
#include "study/quantities/quantity.h"

static Choice material_choice(int index)
{
    return field_choice(quantity_field(Q_MATERIAL_ID), index);
}

static gboolean check_spreads(const char *text, GError **error)
{
    return spreads_parse(text, &(Spreads){0}, error);
}

static gboolean check_levels(const char *text, GError **error)
{
    return levels_parse(text, COMMA_DECIMAL, &(Levels){0}, error);
}

#define ENTRY(member, kind, label, help, ...)                                                                \
    {                                                                                                        \
        "study." #member, kind, offsetof(Study, member), label, help, "", __VA_ARGS__                        \
    }
#define ANY_NUMBER .min = -1e12, .max = 1e12, .blank = BLANK_AUTO

/* clang-format off */
static const Field fields[] = {
    ENTRY(kind, FIELD_CHOICE, N_("Kind of study"), N_("The question that the study answers."),
          .choices = CHOICES({"sweep", N_("Sweep")}, {"map", N_("Map")}, {"compare", N_("Compare")},
                             {"sensitivity", N_("Sensitivity")}, {"uncertainty", N_("Uncertainty")},
                             {"solve", N_("Solve")}, {"measurements", N_("Measurements")}, {"log", N_("Force log")},
                             {"plan", N_("Experiment plan")})),
    ENTRY(name, FIELD_TEXT, N_("Name"), N_("The title of the study’s figure."), .blank = BLANK_UNSET),
    ENTRY(result, FIELD_QUANTITY, N_("Result"), N_("The quantity that is studied."), .initial = Q_FORCE_TORQUE),
    ENTRY(input, FIELD_QUANTITY, N_("Input"), N_("The input that is varied."), .initial = Q_REGIME_FEED),
    ENTRY(from, FIELD_NUMBER, N_("From"), N_("The start of the input’s range, or of a log’s steady interval."), ANY_NUMBER),
    ENTRY(to, FIELD_NUMBER, N_("To"), N_("The end of the input’s range, or of a log’s steady interval."), ANY_NUMBER),
    ENTRY(second, FIELD_QUANTITY, N_("Second input"), N_("A sweep draws a curve for each of its values. A map has it on the Y axis."),
          .blank = BLANK_UNSET),
    ENTRY(second_from, FIELD_NUMBER, N_("From"), N_("The start of the second input’s range."), ANY_NUMBER),
    ENTRY(second_to, FIELD_NUMBER, N_("To"), N_("The end of the second input’s range."), ANY_NUMBER),
    ENTRY(values, FIELD_LIST, N_("Values"), N_("The values of the second input, separated by spaces. Each gives a curve."),
          ANY_NUMBER, .longest = FAMILY_MOST),
    ENTRY(points, FIELD_INTEGER, N_("Points"), N_("How many values are taken along each axis."),
          .min = 2, .max = 1000, .initial = 200),
    ENTRY(log_x, FIELD_CHOICE, N_("Logarithmic X axis"), N_("Use a logarithmic scale for the horizontal axis."),
          .choices = &yes_no_choices),
    ENTRY(log_y, FIELD_CHOICE, N_("Logarithmic Y axis"), N_("Use a logarithmic scale for the vertical axis."),
          .choices = &yes_no_choices),
    ENTRY(hold, FIELD_CHOICE, N_("Keep the regime fixed"), N_("Keep an auto speed, feed and drill type as they are now, while other inputs change."),
          .choices = &yes_no_choices),
    ENTRY(change, FIELD_NUMBER, N_("Change"), N_("How much each input is decreased and increased."),
          .unit = UNIT_PERCENT, .min = 0.1, .max = 90, .initial = 10, .slider = {1, 50}),
    ENTRY(target, FIELD_NUMBER, N_("Target value"), N_("The value that the result should have."),
          .min = -1e12, .max = 1e12, .initial = 1),
    ENTRY(spreads, FIELD_TEXT, N_("Spreads"), N_("Standard deviations of inputs, such as regime.feed=5%; material.moisture=2."),
          .blank = BLANK_UNSET, .check = check_spreads),
    ENTRY(scatter, FIELD_CHOICE, N_("Critical depth scatter"), N_("Add the scatter of the trials that the critical depth was fitted to."),
          .choices = &yes_no_choices, .initial = YES),
    ENTRY(samples, FIELD_INTEGER, N_("Samples"), N_("How many holes are simulated."),
          .min = 100, .max = 1000000, .initial = 10000),
    ENTRY(seed, FIELD_INTEGER, N_("Seed"), N_("The same seed gives the same samples."),
          .min = 0, .max = 999999999, .initial = 1),
    ENTRY(material, FIELD_CHOICE, N_("Material"), N_("The material that was drilled, if no column gives it. On auto it is the operation’s."),
          .choices = &(const Choices){N_MATERIALS, NULL, material_choice}, .blank = BLANK_AUTO),
    ENTRY(diameter, FIELD_NUMBER, N_("Diameter"), N_("The drill diameter, if no column gives it. On auto it is the operation’s."),
          .unit = UNIT_MM, .min = 0.5, .max = 150, .blank = BLANK_AUTO),
    ENTRY(law, FIELD_CHOICE, N_("Law"), N_("The formula that is fitted to the measurements."), .blank = BLANK_AUTO,
          .choices = CHOICES({"power", N_("Power law")}, {"hyperbola", N_("K = k + p/Sz")}, {"depth", N_("Critical depth")},
                             {"linear", N_("Linear")}, {"interaction", N_("With interactions")}, {"quadratic", N_("Quadratic")})),
    ENTRY(response, FIELD_TEXT, N_("Measured column"), N_("The heading of the column that is plotted and fitted."),
          .blank = BLANK_AUTO),
    ENTRY(factors, FIELD_TEXT, N_("Factors"), N_("The headings of the columns that it depends on, separated by semicolons."),
          .blank = BLANK_AUTO),
    ENTRY(prune, FIELD_CHOICE, N_("Drop insignificant terms"), N_("Drop the least significant term of a polynomial while its p is over 0.05."),
          .choices = &yes_no_choices),
    ENTRY(contour_x, FIELD_INTEGER, N_("X axis"), N_("The factor on the X axis of the contours, counted from 1."),
          .min = 1, .max = 6, .initial = 1),
    ENTRY(contour_y, FIELD_INTEGER, N_("Y axis"), N_("The factor on the Y axis of the contours, counted from 1."),
          .min = 1, .max = 6, .initial = 2),
    ENTRY(simulated, FIELD_CHOICE, N_("Simulated"), N_("The table was simulated, and cannot calibrate a material."),
          .choices = &yes_no_choices),
    ENTRY(design, FIELD_CHOICE, N_("Design"), N_("The points of the experiment. A quadratic needs a composite or a Box–Behnken design."),
          .choices = CHOICES({"full", N_("Full factorial")}, {"composite", N_("Composite")}, {"box-behnken", N_("Box–Behnken")})),
    ENTRY(levels, FIELD_TEXT, N_("Factors and levels"), N_("Each factor’s low and high level, such as regime.feed=0.2:0.6; drill.diameter=6:12."),
          .blank = BLANK_AUTO, .check = check_levels),
    ENTRY(repeats, FIELD_INTEGER, N_("Repeats"), N_("How many holes are drilled at each point of the design."),
          .min = 1, .max = 100, .initial = 3),
    ENTRY(noise, FIELD_NUMBER, N_("Noise"), N_("The standard deviation of a simulated result, as a share of its value."),
          .unit = UNIT_PERCENT, .min = 0, .max = 100, .initial = 5, .slider = {0, 20}),
    ENTRY(holes, FIELD_LIST, N_("Holes"), N_("The start and the end of each hole in a log. On auto they are found from the thrust."),
          ANY_NUMBER, .longest = 2 * (size_t)LOG_HOLES_MOST),
    ENTRY(pause, FIELD_NUMBER, N_("Longest pause"), N_("A shorter pause in the thrust is a withdrawal within one hole. It is in the log’s unit of time."),
          .min = 0, .max = 1e12, .blank = BLANK_AUTO),
    ENTRY(hole, FIELD_INTEGER, N_("Hole"), N_("The hole of the log that is in view, counted from 1."),
          .min = 1, .max = LOG_HOLES_MOST, .initial = 1),
    ENTRY(columns, FIELD_TEXT, N_("Column quantities"), N_("The key and unit of each column in turn, such as regime.feed; force.torque N·cm."),
          .blank = BLANK_UNSET, .longest = 20000),
    ENTRY(table, FIELD_TEXT, N_("Table"), N_("A line of headings, then a line for each row, with semicolons between cells."),
          .blank = BLANK_UNSET, .longest = (size_t)STUDY_TABLE_MEGABYTES_MOST << 20, .block = TRUE),
};
/* clang-format on */

const RecordType study_type = {"study", sizeof(Study), G_N_ELEMENTS(fields), fields, NULL};

Study study_new(StudyKind kind)
{
    Study study;
    record_init(&study_type, &study);
    study.kind = kind;
    if (kind == STUDY_MAP) {
        study.result = Q_FORCE_MOTOR_POWER;
        study.second = Q_REGIME_SPEED;
    } else if (kind == STUDY_UNCERTAINTY) {
        study.result = Q_CHIP_CRITICAL_DEPTH;
        study.spreads = text_intern("regime.feed=5%; material.moisture=2");
    }
    return study;
}

const Field *study_field(const char *key)
{
    const Field *field = record_find_field(&study_type, key);
    g_assert(field != NULL);
    return field;
}

const char *study_kind_id(StudyKind kind)
{
    return field_choice(study_field("study.kind"), (int)kind).id;
}

const char *study_kind_label(StudyKind kind)
{
    return field_choice_label(study_field("study.kind"), (int)kind);
}

/* A label in the middle of a sentence. One that starts with a symbol or an abbreviation keeps its capital. */
static char *label_within_title(QuantityId id)
{
    const char *label = quantity_label(id);
    const gboolean is_word = g_unichar_islower(g_utf8_get_char(g_utf8_next_char(label)));
    g_autofree char *first = g_utf8_strdown(label, g_utf8_next_char(label) - label);
    return is_word ? g_strconcat(first, g_utf8_next_char(label), NULL) : g_strdup(label);
}

static char *own_title(const Study *study)
{
    if (study->name != NULL)
        return g_strdup(study->name);
    const char *result = quantity_label(study->result);
    g_autofree char *input = label_within_title(study->input);
    if (study->kind == STUDY_SWEEP || study->kind == STUDY_SOLVE ||
        (study->kind == STUDY_MAP && study->second == Q_NONE))
        return g_strdup_printf(_("%s against %s"), result, input);
    if (study->kind == STUDY_MAP) {
        g_autofree char *second = label_within_title(study->second);
        return g_strdup_printf(_("%s against %s and %s"), result, input, second);
    }
    if (study->kind == STUDY_SENSITIVITY || study->kind == STUDY_UNCERTAINTY)
        return g_strdup_printf("%s: %s", study_kind_label(study->kind), result);
    return g_strdup(study_kind_label(study->kind));
}

char *study_title(const Study *study)
{
    g_autofree char *title = own_title(study);
    return study->simulated ? g_strdup_printf(_("Simulated: %s"), title) : g_steal_pointer(&title);
}

Operation study_start(const Study *study, const Operation *operation)
{
    Operation start = *operation;
    if (study->hold)
        vary_hold_regime(&start);
    return start;
}
