#include "study/part/tool-edit.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/checks.h"

gboolean is_tool_input(QuantityId input)
{
    return quantity_is_input(input) && (quantity_in_group(input, "drill") || input == Q_ANGLE_HELIX);
}

gboolean tool_share_edit(Project *project, int number, const Operation *before, const Operation *after,
                         GError **error)
{
    QuantityId changed[N_INPUTS];
    size_t count = 0;
    for (QuantityId input = 0; input < N_INPUTS; input++)
        if (is_tool_input(input) && !field_equal(quantity_field(input), before, after))
            changed[count++] = input;

    for (guint i = 0; count > 0 && i < project_count(project, LIST_OPERATIONS); i++) {
        Operation operation = *project_operation(project, i);
        if (operation.part.tool != number)
            continue;
        for (size_t k = 0; k < count; k++) {
            field_copy(quantity_field(changed[k]), &operation, after);
            field_copy(quantity_field(quantity_twin(changed[k])), &operation, after);
        }
        if (!operation_check(&operation, error)) {
            g_prefix_error(error, _("Operation %u has this tool too: "), i + 1);
            return FALSE;
        }
        project_replace(project, LIST_OPERATIONS, i, &operation);
    }
    return TRUE;
}

void tool_pin_down(Operation *operation)
{
    const Operation before = *operation;
    Evaluation e;
    evaluate_inputs(&before, &e);
    operation->drill.type = e.in.drill.type;
    if (has_cone(e.type))
        operation->drill.point_angle = e.in.drill.point_angle;
}

gboolean tool_fits_hole(const Operation *tool, const Operation *operation)
{
    Operation tried = *operation;
    tried.drill = tool->drill;
    tried.angle = tool->angle;
    if (!operation_check(&tried, NULL))
        return FALSE;
    Evaluation present, e;
    evaluate_inputs(operation, &present);
    evaluate(&tried, SCOPE_QUICK, &e);
    const FindingSet unfit = FINDING_BIT(FINDING_WRONG_DRILL) | FINDING_BIT(FINDING_FLUTE_LENGTH) |
                             FINDING_BIT(FINDING_BREAKS_THROUGH);
    return fabs(hole_size(&e) - hole_size(&present)) < 0.026 && (findings_present(&e) & unfit) == 0;
}

const Choices length_series_choices = {
    N_LENGTH_SERIES,
    (const Choice[]){[LENGTH_SHORT] = {"short", N_("short, GOST 4010")},
                     [LENGTH_MEDIUM] = {"medium", N_("medium, GOST 10902")},
                     [LENGTH_LONG] = {"long", N_("long, GOST 886")}},
    NULL};

gboolean tool_from_series(Operation *operation, LengthSeries series, GError **error)
{
    const double diameter = operation->drill.diameter;
    const char *label = choice_label(length_series_choices.items[series]);
    double largest = 0;
    for (const LengthRow *row = length_rows; row < length_rows + N_LENGTH_ROWS; row++) {
        if (row->series != series)
            continue;
        largest = row->up_to;
        if (diameter > row->up_to)
            continue;
        g_autofree char *name =
            g_strdup_printf("Ø%s × %s, %s", size_show(diameter).text, size_show(row->overall).text, label);
        /* The chuck is taken to hold two thirds of the shank. */
        const Assignment edits[] = {
            {Q_DRILL_TYPE, .number = DRILL_TWIST},
            {Q_DRILL_FLUTE_LENGTH, .number = row->flute},
            {Q_DRILL_OVERHANG, .number = round(row->flute + (row->overall - row->flute) / 3)},
            {Q_DRILL_TIP_LENGTH, .number = NAN},
            {Q_DRILL_NAME, name}};
        g_autofree char *notice = NULL;
        return operation_edit(operation, edits, G_N_ELEMENTS(edits), COMMA_DECIMAL, &notice, error);
    }
    return refuse(error, SVERLO_ERROR_VALUE, _("The series “%s” ends at %s."), label,
                  quantity_amount(Q_DRILL_DIAMETER, largest).text);
}
