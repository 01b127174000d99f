/* Where a sweep's axes come from: the command line, or a study. */
#include "study/explore/sweep.h"

#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

enum {
    FAMILY_USUAL = 5
};

double sweep_axis_value(const SweepAxis *axis, int index)
{
    if (axis->listed)
        return axis->values[index];
    if (index == 0 || index == axis->count - 1)
        return index == 0 ? axis->range.least : axis->range.most;
    const double share = (double)index / (axis->count - 1);
    return range_at(axis->range, share, axis->log);
}

static gboolean refuse_size(GError **error)
{
    return refuse(error, SVERLO_ERROR_LIMIT, _("The sweep is over the limit of %s points."),
                  number_show(SWEEP_POINTS_MOST, 6).text);
}

gboolean sweep_add_axis(Sweep *sweep, const SweepAxis *axis, GError **error)
{
    if (sweep->n_axes == SWEEP_AXES_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT, _("A sweep varies at most %d inputs."), SWEEP_AXES_MOST);
    for (size_t i = 0; i < sweep->n_axes; i++)
        if (!vary_check_distinct(sweep->axes[i].input, axis->input, error))
            return FALSE;
    if ((double)sweep_size(sweep) * axis->count > SWEEP_POINTS_MOST)
        return refuse_size(error);
    sweep->axes[sweep->n_axes++] = *axis;
    return TRUE;
}

static gboolean parse_value(QuantityId input, const char *text, CommaRule comma, double *value,
                            GError **error)
{
    Field field = *quantity_field(input);
    Operation parsed;
    field.blank = BLANK_NEVER;
    if (!field_parse(&field, &parsed, text, comma, error))
        return FALSE;
    *value = field_number(&field, &parsed);
    return TRUE;
}

static gboolean parse_choices(SweepAxis *axis, const char *text, GError **error)
{
    g_auto(GStrv) names = g_strsplit_set(text, ",;", -1);
    axis->listed = TRUE;
    if (*names == NULL || g_strv_length(names) > SWEEP_LIST_MOST)
        return refuse(error, SVERLO_ERROR_VALUE, _("Give from 1 to %d choices of “%s”, separated by commas."),
                      SWEEP_LIST_MOST, quantity_key(axis->input));
    for (; names[axis->count] != NULL; axis->count++)
        if (!parse_value(axis->input, names[axis->count], COMMA_DECIMAL, &axis->values[axis->count], error))
            return FALSE;
    return TRUE;
}

static gboolean parse_count(SweepAxis *axis, const char *text, GError **error)
{
    double count;
    /* A count is whole, so a comma in it can only part thousands. */
    const NumberRule rule = {.min = text[strcspn(text, ",")] == ',' ? 1000 : 1, .max = G_MAXDOUBLE};
    if (!number_parse(text, &rule, &count, NULL) || count != round(count))
        return refuse(error, SVERLO_ERROR_VALUE, _("The count of points “%s” must be a whole number from 1."),
                      text_excerpt(text).text);
    if (count > SWEEP_POINTS_MOST)
        return refuse_size(error);
    axis->count = (int)count;
    return TRUE;
}

static gboolean check_steps(const SweepAxis *axis, GError **error)
{
    const double span = axis->range.most - axis->range.least;
    if (axis->log && !(axis->range.least > 0 && axis->range.most > 0))
        return refuse(error, SVERLO_ERROR_VALUE, _("A logarithmic range of “%s” must start above zero."),
                      quantity_label(axis->input));
    if (quantity_field(axis->input)->kind == FIELD_INTEGER && axis->count > 1 &&
        (axis->log || fmod(span, axis->count - 1) != 0))
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("“%s” takes whole numbers, and these steps are not whole."),
                      quantity_key(axis->input));
    return TRUE;
}

gboolean sweep_axis_parse(SweepAxis *axis, const char *text, CommaRule comma, GError **error)
{
    const size_t key_length = strcspn(text, "=");
    g_autofree char *key = g_strndup(text, key_length);
    const char *rest = text + key_length + (text[key_length] == '=');
    *axis = (SweepAxis){0};
    if (!vary_find_input(key, TRUE, &axis->input, error))
        return FALSE;
    if (quantity_field(axis->input)->kind == FIELD_CHOICE)
        return parse_choices(axis, rest, error);

    g_auto(GStrv) parts = g_strsplit(rest, ":", -1);
    axis->log = g_strv_length(parts) == 4 && g_ascii_strcasecmp(parts[3], "log") == 0;
    if (g_strv_length(parts) != 3 && !axis->log) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("“%s” is not of the form KEY=FROM:TO:COUNT."), text_excerpt(text).text);
        return FALSE;
    }
    return parse_value(axis->input, parts[0], comma, &axis->range.least, error) &&
           parse_value(axis->input, parts[1], comma, &axis->range.most, error) &&
           parse_count(axis, parts[2], error) && check_steps(axis, error);
}

static gboolean span_axis(SweepAxis *axis, const Evaluation *present, Range given, GError **error)
{
    const gboolean whole = quantity_field(axis->input)->kind == FIELD_INTEGER;
    axis->log = axis->log && !whole;
    if (!vary_range(present, axis->input, given, axis->log, &axis->range, error))
        return FALSE;
    if (whole)
        axis->count = (int)(axis->range.most - axis->range.least) + 1;
    return TRUE;
}

/* Ring tools have no forces and no chip flow, so they join a family only of their own kind. */
static void list_choices(SweepAxis *axis, const Evaluation *present)
{
    for (int i = 0; i < quantity_field(axis->input)->choices->count; i++) {
        const gboolean other_kind =
            (axis->input == Q_DRILL_TYPE && (drill_types[i].load == LOAD_RING) != is_ring_tool(present)) ||
            (axis->input == Q_MATERIAL_ID && !is_shown_beside((MaterialId)i, present->typed));
        if (!other_kind)
            axis->values[axis->count++] = i;
    }
}

static gboolean family_axis(SweepAxis *axis, const Study *study, const Evaluation *present, GError **error)
{
    *axis = (SweepAxis){.input = study->second, .listed = TRUE};
    if (quantity_field(axis->input)->kind == FIELD_CHOICE) {
        list_choices(axis, present);
        return TRUE;
    }
    for (; study->values != NULL && (size_t)axis->count < study->values->count; axis->count++) {
        axis->values[axis->count] = study->values->values[axis->count];
        if (!vary_check_value(axis->input, axis->values[axis->count], error))
            return FALSE;
    }
    if (axis->count > 0)
        return TRUE;

    SweepAxis even = {.input = axis->input, .count = FAMILY_USUAL};
    const gboolean given = !isnan(study->second_from) || !isnan(study->second_to);
    const double value = quantity_value(axis->input, present);
    const Field *field = quantity_field(axis->input);
    const gboolean about = !given && value > 0 && field->kind == FIELD_NUMBER;
    const Range range = about ? (Range){fmax(field->min, value / 2), fmin(field->max, 1.5 * value)}
                              : (Range){study->second_from, study->second_to};
    if (!span_axis(&even, present, range, error))
        return FALSE;
    for (; axis->count < even.count; axis->count++) {
        const double exact = sweep_axis_value(&even, axis->count);
        axis->values[axis->count] = given ? exact : clamp(number_round(exact, 3), field->min, field->max);
    }
    return TRUE;
}

gboolean sweep_of_study(Sweep *sweep, const Study *study, const Operation *operation, GError **error)
{
    const gboolean map = study->kind == STUDY_MAP;
    *sweep = (Sweep){.start = study_start(study, operation)};
    Evaluation present;
    evaluate(&sweep->start, SCOPE_QUICK, &present);
    if (!vary_check_result(study->result, error) || !vary_check_input(study->input, FALSE, error))
        return FALSE;

    SweepAxis axis = {.input = study->second, .count = study->points, .log = study->log_y};
    if (map && study->second == Q_NONE)
        return refuse(error, SVERLO_ERROR_VALUE, _("A map needs a second input (study.second)."));
    if (study->second != Q_NONE &&
        !(vary_check_input(study->second, !map, error) &&
          (map ? span_axis(&axis, &present, (Range){study->second_from, study->second_to}, error)
               : family_axis(&axis, study, &present, error)) &&
          sweep_add_axis(sweep, &axis, error)))
        return FALSE;

    axis = (SweepAxis){.input = study->input, .count = study->points, .log = study->log_x};
    return span_axis(&axis, &present, (Range){study->from, study->to}, error) &&
           sweep_add_axis(sweep, &axis, error);
}
