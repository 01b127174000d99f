/* A polynomial's effects, its table of variance, and its contours. */
#include "draw/explore/grid.h"

#include "study/explore/conclusions.h"

enum {
    CONTOUR_POINTS = 61
};

static void draw_effects(Plot *plot, const Fit *fit, const Measurements *table)
{
    const Polynomial *polynomial = &fit->polynomial;
    g_autofree char *response = measurements_title(table, fit->plan.response, AS_MARKUP);
    plot->x.title = g_strdup_printf(_("Coded coefficient: %s"), response);
    Series *strong = plot_add(plot, _("Significant"),
                              (Style){SERIES_AREA, INK_BLUE, .fill = INK_SKY, .opacity = 0.55, .main = TRUE});
    Series *weak = plot_add(plot, _("Not significant"), (Style){SERIES_AREA, INK_DIM, .opacity = NO_FILL});
    Series *bounds = plot_add(plot, _("Confidence interval"), (Style){.ink = INK_TEXT, .weight = 1.2});
    plot->y.inverted = TRUE;
    for (guint i = 1; i < fit->n_terms; i++) {
        const Coefficient *term = &polynomial->terms[i];
        g_autofree char *name = g_markup_escape_text(fit->terms[i].label, -1);
        axis_add_category(&plot->y, name);
        series_add_bar(term->p > SIGNIFICANCE ? weak : strong, (int)i - 1, 0, term->coded.value);
        series_add_points(bounds, POINTS({term->coded.low, i - 1}, {term->coded.high, i - 1}));
        series_break(bounds);
    }
    plot_mark(plot, (Mark){MARK_RULE_X, .ink = INK_DIM}, NULL);
    if (fit->n_terms == 1)
        plot_set_notice(plot, "%s", _("No factor has a significant effect."));
}

static void add_variation(Summary *summary, const char *id, const char *label, Variation variation,
                          const Test *test)
{
    if (variation.freedom == 0)
        return;
    summary_add(summary, id, label);
    summary_add_number(summary, variation.squares, 4);
    summary_add_number(summary, variation.freedom, 9);
    summary_add_number(summary, variation.squares / variation.freedom, 4);
    if (test != NULL && !isnan(test->value)) {
        summary_add_number(summary, test->value, 3);
        summary_add_number(summary, test->limit, 3);
        summary_add_probability(summary, test->p);
    }
    while (summary->cells->len % summary->n_columns != 0)
        summary_add(summary, "", "");
}

void show_tests(StudyView *view, const Fit *fit, const Measurements *table)
{
    const Polynomial *polynomial = &fit->polynomial;
    draw_effects(view->plot, fit, table);
    view->summary = summary_new("source", C_("variance", "Source"), "squares", _("Sum of squares"), "freedom",
                                _("Degrees of freedom"), "mean_square", _("Mean square"), "f", "F", "limit",
                                _("Limit at 5 %"), "p", "p", NULL);
    add_variation(view->summary, "regression", _("Regression"), polynomial->model, &polynomial->overall);
    add_variation(view->summary, "residual", _("Residual"), polynomial->residual, NULL);
    if (polynomial->pure_error.freedom > 0)
        add_variation(view->summary, "lack_of_fit", _("Lack of fit"), polynomial->lack_of_fit,
                      &polynomial->adequacy);
    add_variation(view->summary, "pure_error", _("Pure error"), polynomial->pure_error, NULL);
    add_variation(view->summary, "total", C_("variance", "Total"), polynomial->total, NULL);

    g_autofree char *cochran = cochran_conclusion(fit), *student = student_conclusion(fit, table),
                    *fisher = fisher_conclusion(fit);
    view->verdict = g_strjoin("\n", cochran, student, fisher, NULL);
}

static void note_others(Plot *plot, const Fit *fit, const Measurements *table, guint across, guint up)
{
    g_autoptr(GString) others = g_string_new(NULL);
    for (guint k = 0; k < fit->plan.n_factors; k++) {
        g_autofree char *title = measurements_title(table, fit->plan.factors[k], AS_MARKUP);
        if (k != across && k != up)
            g_string_append_printf(others, "%s%s = %s", others->len > 0 ? "; " : "", title,
                                   number_show(range_at(fit->polynomial.ranges[k], 0.5, FALSE), 4).text);
    }
    if (others->len > 0)
        plot_set_note(plot, "%s", others->str);
}

gboolean show_contours(StudyView *view, const Fit *fit, const Measurements *table, const Study *study,
                       GError **error)
{
    const Polynomial *polynomial = &fit->polynomial;
    const guint across = (guint)study->contour_x - 1, up = (guint)study->contour_y - 1;
    if (across == up || MAX(across, up) >= polynomial->n_factors)
        return refuse(error, SVERLO_ERROR_VALUE, _("Contours need two different factors of the fit."));

    const SweepAxis x = {Q_NONE, CONTOUR_POINTS, .range = polynomial->ranges[across]},
                    y = {Q_NONE, CONTOUR_POINTS, .range = polynomial->ranges[up]};
    Grid grid = {.across = &x,
                 .second = &y,
                 .result = fit->y,
                 .columns = x.count,
                 .rows = y.count,
                 .range = {NAN, NAN},
                 .values = g_new(double, (size_t)CONTOUR_POINTS *CONTOUR_POINTS)};
    for (int row = 0; row < grid.rows; row++) {
        for (int column = 0; column < grid.columns; column++) {
            double coded[POLYNOMIAL_FACTORS_MOST] = {0};
            coded[across] = 2.0 * column / (grid.columns - 1) - 1;
            coded[up] = 2.0 * row / (grid.rows - 1) - 1;
            const double value = grid.values[row * grid.columns + column] =
                polynomial_value(polynomial, coded);
            grid.range = (Range){fmin(grid.range.least, value), fmax(grid.range.most, value)};
        }
    }

    Plot *plot = view->plot;
    axis_of_column(&plot->x, table, fit->plan.factors[across],
                   table->columns[fit->plan.factors[across]].quantity);
    axis_of_column(&plot->y, table, fit->plan.factors[up], table->columns[fit->plan.factors[up]].quantity);
    plot->x.range = x.range;
    plot->y.range = y.range;
    plot->heat = (Heat){grid.columns, grid.rows, grid.values, grid.range,
                        .title = measurements_title(table, fit->plan.response, AS_MARKUP)};
    grid_add_contours(plot, &grid);
    note_others(plot, fit, table, across, up);
    return TRUE;
}
