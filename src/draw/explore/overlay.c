#include "draw/explore/overlay.h"

#include "study/base/language.h"
#include "study/explore/trial.h"
#include "study/operation/vary.h"

/* A row belongs on a curve if the model gives the same for the row's own conditions as the curve shows at its
 * x. So a speed that the result does not depend on hides no point, and another diameter does. */
#define SAME_WITHIN 0.03

static gboolean lies_on(const Plot *plot, const Trial *trial, const Operation *curve, double x)
{
    if (trial->operation.material.id != curve->material.id)
        return FALSE;
    if (!quantity_is_input(plot->x.quantity))
        return TRUE;
    Operation moved = *curve;
    if (plot->x.quantity == Q_HOLE_DEPTH)
        moved.drill.type = trial->evaluation.in.drill.type;
    const double own = quantity_value(plot->y.quantity, &trial->evaluation);
    return fabs(vary_result(&moved, plot->x.quantity, x, plot->y.quantity) - own) <= SAME_WITHIN * fabs(own);
}

/* A row that cannot be read is not drawn here; the study's own page names it. */
static void add_rows(const Plot *plot, const Study *study, const Measurements *table, const Operation *curve,
                     GArray *points, ModelError *error)
{
    const QuantityId x = plot->x.quantity, y = plot->y.quantity;
    const Operation conditions = trial_conditions(study, curve);
    for (guint row = 0; row < table->n_rows; row++) {
        Trial trial;
        Point at;
        if (!trial_of_row(&trial, table, row, &conditions, quantity_scope(y), NULL) ||
            !trial_measured(&trial, table, row, y, &at.y, NULL) || isnan(at.y))
            continue;
        at.x = quantity_value(x, &trial.evaluation);
        if (!lies_on(plot, &trial, curve, at.x))
            continue;
        g_array_append_val(points, at);
        model_error_add(error, trial_modelled(&trial.evaluation, x, y), at.y);
    }
}

static gboolean matches(const Plot *plot, const Measurements *table)
{
    const QuantityId x = plot->x.quantity;
    return trial_source(table, plot->y.quantity) >= 0 &&
           trial_is_given(table, x == Q_CHIP_LOAD ? Q_REGIME_FEED : x);
}

void overlay_on_family(Plot *plot, const Operation *members, size_t count, const Project *project)
{
    static const Symbol symbols[] = {SYMBOL_DIAMOND, SYMBOL_SQUARE, SYMBOL_TRIANGLE, SYMBOL_CROSS};
    static const Ink inks[] = {INK_ORANGE, INK_PURPLE, INK_GREEN};
    const QuantityId x = plot->x.quantity, y = plot->y.quantity;
    if (x == Q_NONE || y == Q_NONE || quantity_is_input(y) || !(quantity_is_input(x) || x == Q_CHIP_LOAD))
        return;

    for (guint i = 0, drawn = 0; i < project_count(project, LIST_STUDIES); i++) {
        const Study *study = project_study(project, i);
        if (study->kind != STUDY_MEASUREMENTS || !trial_study_gives(study, y))
            continue;
        g_autoptr(Measurements) table = measurements_of_study(study, NULL);
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Point));
        ModelError error = {0};
        for (size_t k = 0; table != NULL && matches(plot, table) && k < count; k++)
            add_rows(plot, study, table, &members[k], points, &error);
        if (points->len == 0)
            continue;

        g_autofree char *title = study_title(study);
        g_autofree char *name =
            g_markup_printf_escaped(_("%s (model off by %s)"), text_excerpt(title).text,
                                    number_show_with_unit(model_error_mean(&error), 2, UNIT_PERCENT).text);
        const Style style = {SERIES_POINTS, inks[drawn % G_N_ELEMENTS(inks)],
                             .symbol = symbols[drawn % G_N_ELEMENTS(symbols)]};
        g_array_append_vals(plot_add(plot, name, style)->points, points->data, points->len);
        plot->simulated = plot->simulated || study->simulated;
        drawn++;
    }
}

void overlay_measurements(Plot *plot, const Evaluation *evaluation, const Project *project)
{
    overlay_on_family(plot, evaluation->typed, 1, project);
}
