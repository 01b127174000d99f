/* A fit: its curve through the measurements, its residuals, and its coefficients. */
#include "draw/explore/builders.h"

enum {
    CURVE_STEPS = 80
};

static double fitted_at(const Fit *fit, double x)
{
    const double first = fit->terms[0].estimate.value, second = fit->terms[1].estimate.value;
    if (law_is_polynomial(fit->plan.law))
        return polynomial_value(&fit->polynomial,
                                &(double){2 * range_share(fit->polynomial.ranges[0], x, FALSE) - 1});
    return fit->plan.law == FIT_POWER ? first * pow(x, second) : first + second / x;
}

static void add_curve(Plot *plot, const Fit *fit, Range range)
{
    Series *curve = plot_add(plot, C_("curve", "Fit"), STYLE_CURVE);
    for (int i = 0; i <= CURVE_STEPS; i++) {
        const double x = range_step(range, i, CURVE_STEPS, !law_is_polynomial(fit->plan.law));
        series_add(curve, x, fitted_at(fit, x));
    }
}

/* A law of one factor is a curve. One of more is judged by how near the points lie to measured = fitted. */
static void draw_fit(Plot *plot, const Fit *fit, const Measurements *table)
{
    const gboolean curve = fit->plan.law != FIT_DEPTH && fit->plan.n_factors == 1;
    Range range = {NAN, NAN};
    for (guint i = 0; i < fit->n_rows; i++) {
        const FitRow *row = &fit->rows[i];
        const Range of_row =
            curve ? (Range){row->x, row->x}
                  : (Range){fmin(row->fitted, row->measured), fmax(row->fitted, row->measured)};
        range = (Range){fmin(range.least, of_row.least), fmax(range.most, of_row.most)};
    }

    axis_of_column(&plot->y, table, fit->plan.response, fit->y);
    if (curve) {
        axis_of_column(&plot->x, table, fit->plan.factors[0], fit->x);
        add_curve(plot, fit, range);
    } else {
        plot->x.title = g_strdup_printf(_("Fitted: %s"), plot->y.title);
        Series *equal = plot_add(plot, C_("curve", "Fit"), STYLE_CURVE);
        series_add(equal, range.least, range.least);
        series_add(equal, range.most, range.most);
    }
    Series *points = plot_add(plot, fit->plan.simulated ? _("Simulated") : _("Measured"), STYLE_MEASURED);
    for (guint i = 0; i < fit->n_rows; i++)
        series_add(points, curve ? fit->rows[i].x : fit->rows[i].fitted, fit->rows[i].measured);
    plot_leave_margin(plot);
}

static gboolean by_logarithms(const Fit *fit)
{
    return fit->plan.law == FIT_POWER || fit->plan.law == FIT_DEPTH;
}

static Plot *residuals_of(const Fit *fit, const Plot *fitted)
{
    const gboolean relative = by_logarithms(fit);
    Plot *plot = plot_new(_("Residuals"));
    plot->simulated = fit->plan.simulated;
    plot->x.title = g_strdup_printf(_("Fitted: %s"), fitted->y.title);
    axis_name(&plot->y, _("Residual"), "",
              relative           ? UNIT_PERCENT
              : fit->y != Q_NONE ? quantity_field(fit->y)->unit
                                 : UNIT_NONE);
    Style style = STYLE_MEASURED;
    style.unlisted = TRUE;
    Series *points = plot_add(plot, _("Residual"), style);
    for (guint i = 0; i < fit->n_rows; i++) {
        const FitRow *row = &fit->rows[i];
        const double residual = (row->measured - row->fitted) * (relative ? 100 / row->fitted : 1);
        series_add(points, row->fitted, residual);
        axis_cover(&plot->y, -residual);
    }
    /* An exact fit would otherwise show its rounding as if it were scatter. */
    axis_cover(&plot->y, relative ? 0.01 : 1e-4 * fabs(fit->rows[0].measured));
    axis_cover(&plot->y, -plot->y.covered.most);
    plot_mark(plot, (Mark){MARK_RULE_Y, .ink = INK_BLUE}, NULL);
    plot_leave_margin(plot);
    return plot;
}

static void add_line(Summary *summary, const char *key, const char *label, Unit unit, double value)
{
    summary_add_figure(summary, key, label, value, unit);
    while (summary->cells->len % summary->n_columns != 0)
        summary_add(summary, "", "");
}

static void add_term(Summary *summary, const Fit *fit, guint index)
{
    const FitTerm *term = &fit->terms[index];
    const Coefficient *coefficient = &fit->polynomial.terms[index];
    summary_add_figure(summary, term->key, term->label, term->estimate.value, term->unit);
    summary_add_number(summary, term->estimate.low, 4);
    summary_add_number(summary, term->estimate.high, 4);
    if (law_is_polynomial(fit->plan.law)) {
        summary_add_number(summary, coefficient->coded.value, 4);
        summary_add_number(summary, coefficient->t, 3);
        summary_add_probability(summary, coefficient->p);
    }
}

static Summary *summary_of(const Fit *fit)
{
    Summary *summary = summary_new("key", _("Quantity"), "value", _("Value"), "unit", _("Unit"), "low",
                                   _("Lower 95 % bound"), "high", _("Upper 95 % bound"),
                                   law_is_polynomial(fit->plan.law) ? "coded" : NULL, _("In coded units"),
                                   "t", "t", "p", "p", NULL);
    for (guint i = 0; i < fit->n_terms; i++)
        add_term(summary, fit, i);
    add_line(summary, "rows", _("Rows"), UNIT_NONE, fit->n_rows);
    add_line(summary, "r_squared", by_logarithms(fit) ? _("R², of the logarithms") : "R²", UNIT_NONE,
             fit->r_squared);
    add_line(summary, "error", _("Mean error"), UNIT_PERCENT, fit->error);
    add_line(summary, "leave_one_out", _("Leave-one-out error"), UNIT_PERCENT, fit->left_out_error);
    return summary;
}

/* A power law's coefficient means nothing without the units, and these may not be the table's own. */
static void say_units(StudyView *view, const Fit *fit, const Measurements *table)
{
    g_autoptr(GString) units = g_string_new(NULL);
    for (guint k = 0;
         (fit->plan.law == FIT_POWER || law_is_polynomial(fit->plan.law)) && k <= fit->plan.n_factors; k++) {
        const QuantityId id = table->columns[k == 0 ? fit->plan.response : fit->plan.factors[k - 1]].quantity;
        if (id == Q_NONE || quantity_field(id)->unit == UNIT_NONE)
            continue;
        g_autofree char *title = quantity_title(id, AS_PLAIN);
        g_string_append_printf(units, "%s%s", units->len > 0 ? "; " : "", title);
    }
    g_autofree char *sentence = g_strdup_printf(_("Units: %s."), units->str);
    view_say(view, units->len > 0 ? sentence : NULL);
}

static void say_assumed(StudyView *view, const Fit *fit, const Measurements *table)
{
    static const QuantityId read[] = {Q_DRILL_DIAMETER, Q_DRILL_LIPS, Q_REGIME_SPEED, Q_MATERIAL_MOISTURE};
    const gboolean depth = fit->plan.law == FIT_DEPTH;
    const QuantityId x = table->columns[fit->plan.factors[0]].quantity,
                     y = table->columns[fit->plan.response].quantity;
    const gboolean needed[] = {
        depth || y != fit->y, depth || x != fit->x || y != fit->y,
        (depth ? measurements_column_of(table, Q_CUT_FEED_RATE) >= 0 : x == Q_CUT_FEED_RATE && x != fit->x) ||
            (y == Q_FORCE_POWER && y != fit->y),
        depth};
    Trial first;
    g_autoptr(GString) assumed = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(read); i++) {
        if (!needed[i] || trial_is_given(table, read[i]) ||
            !trial_of_row(&first, table, 0, &fit->plan.conditions, SCOPE_QUICK, NULL))
            continue;
        g_string_append_printf(assumed, "%s%s %s", assumed->len > 0 ? "; " : "", quantity_label(read[i]),
                               quantity_amount(read[i], quantity_value(read[i], &first.evaluation)).text);
    }
    g_autofree char *sentence =
        g_strdup_printf(_("Assumed for every row, as no column gives it: %s."), assumed->str);
    view_say(view, assumed->len > 0 ? sentence : NULL);
}

static void show_fit(StudyView *view, const Fit *fit, const Measurements *table)
{
    g_autofree char *formula = fit_formula(fit, table, AS_MARKUP);
    draw_fit(view->plot, fit, table);
    plot_set_note(view->plot, "%s", formula);
    view->residuals = residuals_of(fit, view->plot);
    view->summary = summary_of(fit);
    if (law_is_polynomial(fit->plan.law)) {
        g_autofree char *coded = fit_coded_formula(fit, table, AS_PLAIN),
                        *coding = fit_coding(fit, table, AS_PLAIN);
        g_autofree char *sentence = g_strdup_printf(_("In coded units, %s, where %s."), coded, coding);
        view_say(view, sentence);
    }
    say_units(view, fit, table);
    say_assumed(view, fit, table);
}

static gboolean show_aspect(StudyView *view, const Fit *fit, const Measurements *table, const Study *study,
                            Aspect aspect, GError **error)
{
    view->plot->simulated = fit->plan.simulated;
    if (aspect != ASPECT_FIT && !law_is_polynomial(fit->plan.law))
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("The tests and the contours are for a polynomial. Choose a linear or a quadratic law, or one with interactions."));
    if (aspect == ASPECT_CONTOURS)
        return show_contours(view, fit, table, study, error);
    (aspect == ASPECT_TESTS ? show_tests : show_fit)(view, fit, table);
    return TRUE;
}

StudyView *study_view_of_fit(const Fit *fit, const Measurements *table, const Study *study, Aspect aspect,
                             GError **error)
{
    g_autofree char *title = study_title(study);
    g_autoptr(StudyView) view = view_new(title);
    return show_aspect(view, fit, table, study, aspect, error) ? g_steal_pointer(&view) : NULL;
}

gboolean view_fit(StudyView *view, const Inquiry *inquiry, GError **error)
{
    g_autoptr(Measurements) table = measurements_of_study(inquiry->study, error);
    g_auto(Fit) fit = {0};
    FitPlan plan;
    if (table == NULL || !fit_plan(&plan, inquiry->study, table, inquiry->operation, error) ||
        !fit_run(&fit, &plan, table, error) ||
        !show_aspect(view, &fit, table, inquiry->study, inquiry->aspect, error))
        return FALSE;
    if (inquiry->aspect != ASPECT_FIT || law_is_polynomial(plan.law))
        return TRUE;

    g_autoptr(GError) unusable = NULL;
    Operation calibrated = *inquiry->operation;
    view->usable = fit_calibrate(&fit, table, "", &calibrated, &unusable);
    view_say(view, unusable != NULL ? unusable->message : NULL);
    return TRUE;
}
