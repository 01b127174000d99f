#include "study/operation/edit.h"

#include "study/base/drill-size.h"
#include "study/base/error.h"
#include "study/base/language.h"

static void clear_twins(Operation *operation, QuantityId input)
{
    for (QuantityId twin = quantity_twin(input); twin != input; twin = quantity_twin(twin))
        field_set_number(quantity_field(twin), operation, NAN);
}

void operation_put(Operation *operation, QuantityId input, double value)
{
    field_set_number(quantity_field(input), operation, value);
    clear_twins(operation, input);
}

static gboolean blame(QuantityId input, GError **error)
{
    field_prefix_error(quantity_field(input), error);
    return FALSE;
}

static gboolean outside(QuantityId id, double value)
{
    return isinf(value) || exceeds(quantity_field(id)->min, value) || exceeds(value, quantity_field(id)->max);
}

static gboolean refuse_range(QuantityId id, double value, GError **error)
{
    const Field *field = quantity_field(id);
    return refuse(error, SVERLO_ERROR_VALUE, _("%s is outside the range from %s to %s."),
                  number_show(value, 6).text, number_show(field->min, 6).text,
                  number_show_with_unit(field->max, 6, field->unit).text);
}

/* An input typed in another form must still give the first form a value within its range. */
static gboolean check_form(const Evaluation *e, QuantityId typed, QuantityId gives, GError **error)
{
    if (field_is_blank(quantity_field(typed), e->typed) || !outside(gives, quantity_value(gives, e)))
        return TRUE;
    refuse_range(gives, quantity_value(gives, e), error);
    g_prefix_error(error, _("with %s, “%s” would be impossible: "),
                   quantity_amount(typed, quantity_value(typed, e)).text, quantity_label(gives));
    return blame(typed, error);
}

static gboolean check_cone(const Evaluation *e, GError **error)
{
    if (!has_cone(e->type) || e->in.drill.point_angle <= CONE_ANGLE_MOST)
        return TRUE;
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("a conical point has at most 170°."));
    return blame(Q_DRILL_POINT_ANGLE, error);
}

static gboolean check_pitch(const Evaluation *e, GError **error)
{
    return check_form(e, Q_DRILL_PITCH, Q_ANGLE_HELIX, error);
}

static gboolean check_wedge(const Evaluation *e, GError **error)
{
    /* With a flat point the rake is the helix; a cone's is greater. */
    const double rake = 90 - e->in.drill.clearance;
    if (is_ring_tool(e) ||
        PI * e->in.drill.diameter / e->in.drill.pitch < tan_deg(rake) * sin_deg(e->in.drill.point_angle / 2))
        return TRUE;
    const Lip lip = evaluation_lip(e);
    g_set_error(
        error, SVERLO_ERROR, SVERLO_ERROR_VALUE,
        _("%s of clearance and %s of rake leave no wedge on the lip. Reduce the clearance or the helix angle, or increase the point angle."),
        quantity_amount(Q_DRILL_CLEARANCE, lip.clearance).text,
        quantity_amount(Q_ANGLE_RAKE, lip_angles(&lip, e->in.drill.diameter).rake).text);
    return blame(Q_DRILL_CLEARANCE, error);
}

static gboolean check_typed_pitch(const Evaluation *e, GError **error)
{
    return isnan(e->typed->drill.pitch) || (check_pitch(e, error) && check_wedge(e, error));
}

static gboolean check_typed_helix(const Evaluation *e, GError **error)
{
    return isnan(e->typed->angle.helix) || check_wedge(e, error);
}

static gboolean check_count(const Evaluation *e, GError **error)
{
    const NumberList *positions = e->in.operation.positions;
    if (e->in.operation.layout != LAYOUT_LIST || positions == NULL ||
        positions->count / 2 == (size_t)e->in.operation.count)
        return TRUE;
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("the list of positions gives %s."),
                number_show(floor((double)positions->count / 2), 6).text);
    return blame(Q_OPERATION_COUNT, error);
}

static gboolean check_lists(const Operation *operation, GError **error)
{
    const QuantityId family = operation->view.family;
    if (family != Q_NONE && !(quantity_is_input(family) && field_is_numeric(quantity_field(family)))) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("“%s” is not an input that takes a number."),
                    quantity_key(family));
        return blame(Q_VIEW_FAMILY, error);
    }
    return TRUE;
}

static gboolean check_sizes(const Evaluation *e, GError **error)
{
    const Operation *in = &e->in;
    if (in->machine.speed_min > in->machine.speed_max) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE,
                    _("%s is over the maximum spindle speed (machine.speed_max) of %s."),
                    quantity_amount(Q_MACHINE_SPEED_MIN, in->machine.speed_min).text,
                    quantity_amount(Q_MACHINE_SPEED_MAX, in->machine.speed_max).text);
        return blame(Q_MACHINE_SPEED_MIN, error);
    }
    if (!is_ring_tool(e) && in->hole.pilot >= in->drill.diameter) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("%s leaves nothing for a drill of %s to cut."),
                    quantity_amount(Q_HOLE_PILOT, in->hole.pilot).text,
                    quantity_amount(Q_DRILL_DIAMETER, in->drill.diameter).text);
        return blame(Q_HOLE_PILOT, error);
    }
    const double least = in->drill.diameter * (is_milled(e) ? 1 : 2);
    if (is_ring_tool(e) && in->hole.diameter <= least) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("a cutter of %s needs a hole wider than %s."),
                    quantity_amount(Q_DRILL_DIAMETER, in->drill.diameter).text,
                    quantity_amount(Q_HOLE_DIAMETER, least).text);
        return blame(Q_HOLE_DIAMETER, error);
    }
    return TRUE;
}

gboolean operation_check_into(const Operation *operation, Evaluation *e, GError **error)
{
    if (!check_lists(operation, error))
        return FALSE;
    evaluate_inputs(operation, e);
    return check_sizes(e, error) && check_pitch(e, error) && check_cone(e, error) && check_wedge(e, error) &&
           check_count(e, error) && check_form(e, Q_CUT_SPEED, Q_REGIME_SPEED, error) &&
           check_form(e, Q_CUT_FEED_PER_TOOTH, Q_REGIME_FEED, error) &&
           check_form(e, Q_CUT_FEED_RATE, Q_REGIME_FEED, error);
}

gboolean operation_check(const Operation *operation, GError **error)
{
    Evaluation e;
    return operation_check_into(operation, &e, error);
}

gboolean assignments_check_twins(const Assignment *assignments, size_t count, GError **error)
{
    for (size_t i = 0; i < count; i++) {
        const QuantityId input = assignments[i].input;
        for (QuantityId twin = quantity_twin(input); twin != input; twin = quantity_twin(twin))
            for (size_t k = i + 1; k < count; k++)
                if (assignments[k].input == twin)
                    return refuse(error, SVERLO_ERROR_VALUE,
                                  _("“%s” (%s) and “%s” (%s) set the same thing. Give one of them."),
                                  quantity_label(input), quantity_key(input), quantity_label(twin),
                                  quantity_key(twin));
    }
    return TRUE;
}

static void advise_ring_tool(const Assignment *assignment, CommaRule comma, GError **error)
{
    double wanted;
    const NumberRule too_large = {UNIT_MM, quantity_field(Q_DRILL_DIAMETER)->max, G_MAXDOUBLE, comma,
                                  assignment->scale};
    if (error == NULL || assignment->input != Q_DRILL_DIAMETER ||
        !number_parse(assignment->text, &too_large, &wanted, NULL))
        return;
    char *advice = g_strconcat(
        (*error)->message, " ",
        _("Cut so large a hole with an end mill or a fly cutter, and give its size as the large hole’s diameter (hole.diameter)."),
        NULL);
    g_free((*error)->message);
    (*error)->message = advice;
}

static gboolean is_index_of(const Field *field, double number)
{
    const int count = field->kind == FIELD_CHOICE     ? field->choices->count
                      : field->kind == FIELD_QUANTITY ? N_QUANTITIES
                                                      : 0;
    return round(number) >= 0 && round(number) < count;
}

static gboolean assign(Operation *operation, const Assignment *assignment, CommaRule comma, GError **error)
{
    const Field *field = quantity_field(assignment->input);
    const double number = assignment->number;

    if (!quantity_is_input(assignment->input)) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("this is a result, and cannot be set."));
        return blame(assignment->input, error);
    }
    if (assignment->text != NULL) {
        if (!field_parse_scaled(field, operation, assignment->text, comma, assignment->scale, error)) {
            advise_ring_tool(assignment, comma, error);
            return FALSE;
        }
    } else if (isnan(number)) {
        field_reset(field, operation);
    } else if (field_is_numeric(field) && outside(assignment->input, number)) {
        refuse_range(assignment->input, number, error);
        return blame(assignment->input, error);
    } else if (!field_is_numeric(field) && !is_index_of(field, number)) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("it cannot be set to the number %s."),
                    number_show(number, 6).text);
        return blame(assignment->input, error);
    } else {
        field_set_number(field, operation,
                         field_is_numeric(field) ? clamp(number, field->min, field->max) : number);
    }
    clear_twins(operation, assignment->input);
    return TRUE;
}

/* The inputs that give way to others, with the check that each must pass. */
static const struct {
    QuantityId input;
    gboolean (*holds)(const Evaluation *e, GError **error);
} yielding[] = {
    {Q_DRILL_POINT_ANGLE, check_cone},
    {Q_DRILL_PITCH, check_typed_pitch},
    {Q_ANGLE_HELIX, check_typed_helix},
    {Q_OPERATION_COUNT, check_count},
};

static gboolean holds(size_t index, const Operation *operation)
{
    Evaluation e;
    evaluate_inputs(operation, &e);
    return yielding[index].holds(&e, NULL);
}

static void give_way(Operation *operation, const gboolean *may, char **notice)
{
    for (size_t i = 0; i < G_N_ELEMENTS(yielding); i++) {
        if (!may[i] || holds(i, operation))
            continue;
        const QuantityId input = yielding[i].input;
        g_autofree char *word =
            g_strdup_printf(_("“%s” is back on auto: %s is no longer possible."), quantity_label(input),
                            quantity_amount(input, field_number(quantity_field(input), operation)).text);
        text_add_sentence(notice, word);
        operation_put(operation, input, NAN);
    }
}

static gboolean assigns(const Assignment *assignments, size_t count, QuantityId input)
{
    for (size_t i = 0; i < count; i++)
        if (assignments[i].input == input)
            return TRUE;
    return FALSE;
}

static void drop_own_material(Operation *operation, char **notice)
{
    const char *name = operation->material.name;
    if (!operation_drop_own_material(operation))
        return;
    g_autofree char *word = name != NULL
                                ? g_strdup_printf(_("The name and the properties of “%s” no longer apply."),
                                                  text_excerpt(name).text)
                                : g_strdup(_("The last material’s own coefficients no longer apply."));
    text_add_sentence(notice, word);
}

/* A step outside the range could never be used, so the range grows to hold steps that are typed after it. */
static void cover_speed_steps(Operation *operation, const Assignment *assignments, size_t count,
                              char **notice)
{
    if (operation->machine.speeds == NULL || !assigns(assignments, count, Q_MACHINE_SPEEDS))
        return;
    const Range steps = number_list_range(operation->machine.speeds);
    const Range before = {operation->machine.speed_min, operation->machine.speed_max};
    if (!assigns(assignments, count, Q_MACHINE_SPEED_MIN))
        operation->machine.speed_min = fmin(before.least, steps.least);
    if (!assigns(assignments, count, Q_MACHINE_SPEED_MAX))
        operation->machine.speed_max = fmax(before.most, steps.most);
    if (operation->machine.speed_min == before.least && operation->machine.speed_max == before.most)
        return;
    g_autofree char *word =
        g_strdup_printf(_("To include these steps, the machine’s range is now %s to %s."),
                        number_show(operation->machine.speed_min, 6).text,
                        quantity_amount(Q_MACHINE_SPEED_MAX, operation->machine.speed_max).text);
    text_add_sentence(notice, word);
}

gboolean operation_edit(Operation *operation, const Assignment *assignments, size_t count, CommaRule comma,
                        char **notice, GError **error)
{
    Operation edited = *operation;
    gboolean may_give_way[G_N_ELEMENTS(yielding)];
    g_autofree char *word = NULL;

    if (assigns(assignments, count, Q_MATERIAL_ID))
        drop_own_material(&edited, &word);
    /* A new clearance or point angle that leaves no wedge is itself the mistake, not the pitch. */
    gboolean resized = FALSE;
    for (size_t i = 0; i < count; i++)
        resized |= assignments[i].input != Q_DRILL_CLEARANCE && assignments[i].input != Q_DRILL_POINT_ANGLE;
    for (size_t k = 0; k < G_N_ELEMENTS(yielding); k++)
        may_give_way[k] = resized;

    for (size_t i = 0; i < count; i++) {
        if (!assign(&edited, &assignments[i], comma, error))
            return FALSE;
        if (assignments[i].text != NULL && quantity_field(assignments[i].input)->drill_size) {
            g_autofree char *remark = drill_size_remark(assignments[i].text);
            text_add_sentence(&word, remark);
        }
        for (size_t k = 0; notice != NULL && k < G_N_ELEMENTS(yielding); k++)
            if (assignments[i].input == yielding[k].input)
                may_give_way[k] = holds(k, &edited);
    }
    cover_speed_steps(&edited, assignments, count, &word);
    if (notice != NULL)
        give_way(&edited, may_give_way, &word);
    if (!operation_check(&edited, error))
        return FALSE;

    *operation = edited;
    if (notice != NULL)
        *notice = g_steal_pointer(&word);
    return TRUE;
}

gboolean operation_set(Operation *operation, QuantityId input, double value, GError **error)
{
    return operation_edit(operation, &(Assignment){.input = input, .number = value}, 1, COMMA_DECIMAL, NULL,
                          error);
}
