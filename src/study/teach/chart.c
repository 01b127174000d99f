#include "study/teach/chart.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/optimize.h"
#include "study/teach/steps.h"

gboolean chart_check(const Operation *operation, GError **error)
{
    Evaluation inputs;
    evaluate_inputs(operation, &inputs);
    if (is_ring_tool(&inputs))
        return refuse(error, SVERLO_ERROR_VALUE,
                      _("A wall chart is for drills. Choose a drill type other than “%s”."),
                      field_choice_label(quantity_field(Q_DRILL_TYPE), inputs.in.drill.type));
    return TRUE;
}

GArray *chart_materials(const Operation *operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_QUICK, &e);
    Operation column = *operation_default();
    column.machine = operation->machine;
    column.drill.type = e.in.drill.type;
    column.drill.blunting = operation->drill.blunting;
    column.drill.life = operation->drill.life;
    column.hole.grain = operation->hole.grain;
    column.hole.roughness = operation->hole.roughness;
    column.material.moisture = operation->material.moisture;
    column.material.strength = operation->material.strength;
    column.regime.force_law = operation->regime.force_law;

    GArray *columns = g_array_new(FALSE, FALSE, sizeof(Operation));
    for (MaterialId id = 0; id < N_MATERIALS; id++) {
        column.material.id = id;
        if (is_shown_beside(id, operation))
            g_array_append_val(columns, column);
    }
    column.material = operation->material;
    if (operation->material.name != NULL || is_calibrated(&e) || !isnan(operation->material.density))
        g_array_append_val(columns, column);
    return columns;
}

GArray *chart_diameters(const Operation *operation, const NumberList *asked)
{
    static const double usual[] = {2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 25, 30, 35, 40, 50, 60};
    GArray *diameters = g_array_new(FALSE, FALSE, sizeof(double));
    if (asked != NULL)
        return g_array_append_vals(diameters, asked->values, (guint)asked->count);

    Evaluation inputs;
    evaluate_inputs(operation, &inputs);
    /* A type whose sizes are not published takes those of its nearest kin. */
    const DrillType *sized =
        !isnan(inputs.type->diameter_min)
            ? inputs.type
            : &drill_types[inputs.type->load == LOAD_SHANK ? DRILL_FORSTNER : DRILL_TWIST];
    for (size_t i = 0; i < G_N_ELEMENTS(usual); i++)
        if (usual[i] >= sized->diameter_min && usual[i] <= sized->diameter_max)
            g_array_append_val(diameters, usual[i]);
    return diameters;
}

/* Round figures are easier to set. Downwards is the safe side, unless it leaves the machine's range or steps.
 */
static void round_regime(Operation *operation, double speed, double feed)
{
    Evaluation e;
    operation->regime.speed = number_round_down(speed, 3);
    operation->regime.feed = number_round_down(feed, 2);
    evaluate(operation, SCOPE_QUICK, &e);
    if (limits_broken(&e) != 0) {
        operation->regime.speed = speed;
        operation->regime.feed = feed;
    }
}

ChartCell chart_cell(const Operation *column, double diameter)
{
    Operation operation = *column;
    operation.drill.diameter = diameter;
    operation.hole.depth = CHART_DEPTH_RATIO * diameter;
    Evaluation e;
    evaluate(&operation, SCOPE_QUICK, &e);

    const gboolean changed = limits_broken(&e) != 0;
    const Optimum regime =
        changed ? optimize(&operation) : (Optimum){TRUE, e.in.regime.speed, e.in.regime.feed};
    if (!regime.fits || !can_cut(e.type, e.material))
        return (ChartCell){FALSE};

    round_regime(&operation, regime.speed, regime.feed);
    evaluate(&operation, SCOPE_QUICK, &e);
    return (ChartCell){TRUE,
                       changed,
                       (findings_present(&e) & FINDING_BIT(FINDING_BURN)) != 0,
                       operation.regime.speed,
                       operation.regime.feed,
                       e.chip.safe_depth};
}
