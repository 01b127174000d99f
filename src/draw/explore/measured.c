/* Measurements beside the model. */
#include "draw/explore/builders.h"

typedef struct {
    const Measurements *table;
    FitPlan plan;
    QuantityId x, y;
    Series *measured, *modelled, *links;
    ModelError error;
    guint incomplete;
    gboolean parity; /* the model's value is across, in place of a factor */
} Comparison;

static gboolean is_complete(const Comparison *c, guint row)
{
    for (guint i = 0; i < c->table->n_columns; i++) {
        const QuantityId id = c->table->columns[i].quantity;
        const gboolean needed =
            i == c->plan.response || i == c->plan.factors[0] || (id != Q_NONE && quantity_is_input(id));
        if (needed && *measurements_cell(c->table, row, i) == '\0')
            return FALSE;
    }
    return TRUE;
}

static gboolean add_row(Comparison *c, Summary *summary, guint row, GError **error)
{
    Point at;
    Trial trial;
    double model = NAN;
    if (!measurements_value(c->table, row, c->plan.factors[0], &at.x, error) ||
        !measurements_value(c->table, row, c->plan.response, &at.y, error))
        return FALSE;
    if (!is_complete(c, row)) {
        c->incomplete++;
    } else if (c->y != Q_NONE && !quantity_is_input(c->y)) {
        if (!trial_of_row(&trial, c->table, row, &c->plan.conditions, quantity_scope(c->y), error))
            return FALSE;
        model = trial_modelled(&trial.evaluation, c->x, c->y);
    }

    series_add(c->measured, c->parity ? model : at.x, at.y);
    if (c->parity && !isnan(model)) {
        series_add(c->modelled, model, model);
    } else if (!isnan(model)) {
        series_add(c->modelled, at.x, model);
        series_add_point(c->links, at);
        series_add(c->links, at.x, model);
        series_break(c->links);
    }
    model_error_add(&c->error, model, at.y);
    summary_add_number(summary, row + 1, 6);
    summary_add_number(summary, at.x, 4);
    summary_add_number(summary, at.y, 4);
    summary_add_number(summary, model, 4);
    summary_add_number(summary, 100 * (model - at.y) / fabs(at.y), 3);
    return TRUE;
}

static void say_error(StudyView *view, const Comparison *c)
{
    g_autofree char *error =
        g_strdup_printf(_("The model is off by %s on average, and its bias is %s."),
                        number_show_with_unit(model_error_mean(&c->error), 2, UNIT_PERCENT).text,
                        number_show_with_unit(model_error_bias(&c->error), 2, UNIT_PERCENT).text);
    g_autofree char *incomplete = g_strdup_printf(
        ngettext("%u row has an empty cell, and is not compared with the model.",
                 "%u rows have empty cells, and are not compared with the model.", c->incomplete),
        c->incomplete);
    if (c->error.count > 0)
        plot_set_note(view->plot, "%s", error);
    view_say(view, c->error.count > 0 ? error : NULL);
    view_say(view,
             c->y == Q_NONE ? _("Choose the quantity of each column, to compare it with the model.") : NULL);
    view_say(view, c->incomplete > 0 ? incomplete : NULL);
}

gboolean view_measurements(StudyView *view, const Inquiry *inquiry, GError **error)
{
    g_autoptr(Measurements) table = measurements_of_study(inquiry->study, error);
    Comparison c = {table};
    if (table == NULL || !fit_plan(&c.plan, inquiry->study, table, inquiry->operation, error))
        return FALSE;
    if (c.plan.n_factors == 0)
        return refuse(error, SVERLO_ERROR_VALUE, _("A plot needs two columns of numbers."));

    Plot *plot = view->plot;
    c.x = table->columns[c.plan.factors[0]].quantity;
    c.y = table->columns[c.plan.response].quantity;
    axis_of_column(&plot->x, table, c.plan.factors[0], c.x);
    axis_of_column(&plot->y, table, c.plan.response, c.y);
    /* Against one of several inputs that vary, the points would tell little. */
    c.parity =
        inquiry->study->factors == NULL && c.plan.n_factors > 1 && c.y != Q_NONE && !quantity_is_input(c.y);
    if (c.parity) {
        g_free(plot->x.title);
        plot->x.title = g_strdup_printf(_("Model: %s"), plot->y.title);
        plot->x.quantity = Q_NONE;
    }
    c.links = plot_add(plot, NULL, (Style){.ink = INK_DIM, .weight = 0.8, .opacity = 0.6});
    c.measured = plot_add(plot, inquiry->study->simulated ? _("Simulated") : _("Measured"), STYLE_MEASURED);
    plot->simulated = inquiry->study->simulated;
    c.modelled = plot_add(plot, _("Model"),
                          c.parity ? STYLE_CURVE : (Style){SERIES_POINTS, INK_BLUE, .symbol = SYMBOL_RING});

    const char *heading = table->columns[c.plan.factors[0]].heading;
    view->summary =
        summary_new("row", C_("table", "Row"), c.x != Q_NONE ? quantity_key(c.x) : heading, heading,
                    "measured", _("Measured"), "model", _("Model"), "error_pct", _("Error, %"), NULL);
    for (guint row = 0; row < table->n_rows; row++)
        if (!progress_report(inquiry->progress, row, table->n_rows, error) ||
            !add_row(&c, view->summary, row, error))
            return FALSE;
    plot_leave_margin(plot);
    say_error(view, &c);
    return TRUE;
}
