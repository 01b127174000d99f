/* A fit, step by step: the data, the equation, its tests and its figures. */
#include "draw/paper/laboratory.h"

#include "study/base/error.h"
#include "study/explore/conclusions.h"

enum {
    POINTS_LISTED_MOST = 200,
    FIGURE_HEIGHT = 190
};

static gboolean column_is_empty(const Summary *summary, guint column)
{
    for (guint row = 1; row < summary_rows(summary); row++)
        if (*summary_cell(summary, row, column)->shown != '\0')
            return FALSE;
    return TRUE;
}

void add_summary(Paper *paper, const Summary *summary)
{
    g_autofree Column *columns = g_new(Column, summary->n_columns);
    g_autofree gboolean *empty = g_new(gboolean, summary->n_columns);
    g_autoptr(GPtrArray) cells = cells_new();
    for (guint i = 0, shown = 0; i < summary->n_columns; i++) {
        empty[i] = column_is_empty(summary, i);
        if (!empty[i])
            columns[shown++] = summary_cell(summary, 1, i)->number ? (Column){1, PANGO_ALIGN_RIGHT}
                                                                   : (Column){i == 0 ? 2.2 : 0.8};
    }
    for (guint row = 0; row < summary_rows(summary); row++) {
        for (guint i = 0; i < summary->n_columns; i++)
            if (!empty[i])
                cells_add(cells, "%s", summary_cell(summary, row, i)->shown);
        Block *block = paper_block(paper);
        block_row(block, columns, cells, TYPE_BODY, row == 0 ? ROW_HEAD : ROW_BOXED);
        (row == 0 ? paper_repeat : paper_add)(paper, block);
    }
    paper_repeat(paper, NULL);
}

static void add_markup(Paper *paper, const char *markup)
{
    Block *block = paper_block(paper);
    block_skip(block, 3);
    block_markup(block, TYPE_BODY, markup);
    block_skip(block, 3);
    paper_add(paper, block);
}

void add_paragraph(Paper *paper, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    add_markup(paper, markup);
}

static double factor_value(const Fit *fit, const Measurements *table, guint row, guint factor)
{
    double value = NAN;
    measurements_value(table, row, fit->plan.factors[factor], &value, NULL);
    return value;
}

static gboolean same_point(const Fit *fit, const Measurements *table, guint row, guint other)
{
    for (guint k = 0; k < fit->plan.n_factors; k++)
        if (factor_value(fit, table, row, k) != factor_value(fit, table, other, k))
            return FALSE;
    return TRUE;
}

Summary *summary_of_points(const Fit *fit, const Measurements *table)
{
    Summary *summary = summary_new("", C_("design", "Point"), NULL);
    for (guint k = 0; k < fit->plan.n_factors; k++) {
        g_autofree char *title = measurements_title(table, fit->plan.factors[k], AS_PLAIN);
        summary_add(summary, "", title);
    }
    const char *const headings[] = {_("Repeats"), _("Mean"), _("Variance"), _("By the equation")};
    for (size_t i = 0; i < G_N_ELEMENTS(headings); i++)
        summary_add(summary, "", headings[i]);
    summary->n_columns = summary->cells->len;

    g_autofree gboolean *counted = g_new0(gboolean, fit->n_rows);
    for (guint first = 0; first < fit->n_rows; first++) {
        double count = 0, mean = 0, squares = 0;
        if (counted[first])
            continue;
        for (guint row = first; row < fit->n_rows; row++) {
            if (counted[row] || !same_point(fit, table, first, row))
                continue;
            const double step = fit->rows[row].measured - mean;
            counted[row] = TRUE;
            mean += step / ++count;
            squares += step * (fit->rows[row].measured - mean);
        }
        summary_add_number(summary, summary_rows(summary), 9);
        for (guint k = 0; k < fit->plan.n_factors; k++)
            summary_add_number(summary, factor_value(fit, table, first, k), 6);
        summary_add_number(summary, count, 9);
        summary_add_number(summary, mean, 4);
        summary_add_number(summary, count > 1 ? squares / (count - 1) : (double)NAN, 4);
        summary_add_number(summary, fit->rows[first].fitted, 4);
    }
    return summary;
}

/* Each takes its text. */
static void add_taken(Paper *paper, char *text)
{
    add_paragraph(paper, text);
    g_free(text);
}

static void add_formula(Paper *paper, char *markup)
{
    add_markup(paper, markup);
    g_free(markup);
}

static void add_plots(Paper *paper, Plot **plots, size_t count, double height)
{
    Block *block = paper_block(paper);
    block_take_plots(block, plots, count, height);
    paper_add(paper, block);
}

static void add_steps(Paper *paper, const Fit *fit, const Measurements *table, const StudyView *view,
                      const StudyView *tests)
{
    const Polynomial *polynomial = &fit->polynomial;
    add_heading(paper, _("1. Coding the factors"));
    add_formula(paper, fit_coding(fit, table, AS_MARKUP));

    add_heading(paper, _("2. The repeats, and Cochran’s test"));
    if (polynomial->n_points <= POINTS_LISTED_MOST) {
        g_autoptr(Summary) points = summary_of_points(fit, table);
        add_summary(paper, points);
    }
    if (polynomial->cochran.absence == NULL)
        add_taken(paper,
                  g_strdup_printf(
                      _("G is the greatest variance over the sum of all %u. Degrees of freedom of each: %u."),
                      polynomial->n_points, polynomial->repeats - 1));
    add_taken(paper, cochran_conclusion(fit));

    add_heading(paper, _("3. The coefficients, and Student’s test"));
    add_summary(paper, view->summary);
    add_taken(
        paper,
        g_strdup_printf(
            _("The coefficients are found by least squares. Each t is the coded coefficient over its standard error, which comes from the residual variance. Degrees of freedom: %u."),
            polynomial->residual.freedom));
    add_taken(paper, student_conclusion(fit, table));

    add_heading(paper, _("4. Analysis of variance, and Fisher’s test"));
    add_summary(paper, tests->summary);
    if (polynomial->adequacy.absence == NULL)
        add_paragraph(paper, _("F is the mean square of the lack of fit over that of the pure error."));
    add_taken(paper, fisher_conclusion(fit));

    add_heading(paper, _("5. The equation, in coded and in natural units"));
    add_formula(paper, fit_coded_formula(fit, table, AS_MARKUP));
    add_formula(paper, fit_formula(fit, table, AS_MARKUP));
}

static void retitle(Plot *plot, const char *title)
{
    g_free(plot->title);
    plot->title = g_strdup(title);
    g_clear_pointer(&plot->note, g_free);
}

gboolean compose_fit_report(Paper *paper, const Order *order, GError **error)
{
    if (order->options->study >= project_count(order->project, LIST_STUDIES))
        return refuse(error, SVERLO_ERROR_VALUE, _("Type, paste or import a table of measurements."));
    const Study *study = project_study(order->project, order->options->study);
    g_autoptr(Measurements) table = measurements_of_study(study, error);
    g_auto(Fit) fit = {0};
    FitPlan plan;
    if (table == NULL || !fit_plan(&plan, study, table, project_selected(order->project), error) ||
        !fit_run(&fit, &plan, table, error))
        return FALSE;

    g_autoptr(StudyView) view = study_view_of_fit(&fit, table, study, ASPECT_FIT, NULL),
                         tests = study_view_of_fit(&fit, table, study, ASPECT_TESTS, NULL),
                         contours = study_view_of_fit(&fit, table, study, ASPECT_CONTOURS, NULL);
    g_autofree char *title = study_title(study),
                    *response = measurements_title(table, plan.response, AS_PLAIN);
    add_title_block(paper, order, FALSE);
    add_heading(paper, text_excerpt(title).text);
    add_taken(paper, g_strdup_printf(
                         _("Response: %s. Law: %s. Runs: %u. Every test is at a significance level of 5 %%."),
                         response, field_choice_label(study_field("study.law"), plan.law), fit.n_rows));
    if (study->simulated)
        add_paragraph(
            paper,
            _("These results are simulated from the model with random noise. They are not measurements."));
    if (tests != NULL) {
        add_steps(paper, &fit, table, view, tests);
    } else {
        add_formula(paper, fit_formula(&fit, table, AS_MARKUP));
        add_summary(paper, view->summary);
        add_paragraph(paper, view->verdict != NULL ? view->verdict : "");
    }

    add_heading(paper, _("Figures"));
    retitle(view->plot, C_("curve", "Fit"));
    add_plots(paper, (Plot *[]){g_steal_pointer(&view->plot), g_steal_pointer(&view->residuals)}, 2,
              FIGURE_HEIGHT);
    if (tests != NULL) {
        retitle(tests->plot, _("Effects"));
        add_plots(paper, &tests->plot, 1, 80 + 13.0 * fit.n_terms);
    }
    if (contours != NULL)
        add_plots(paper, &contours->plot, 1, 1.4 * FIGURE_HEIGHT);
    return TRUE;
}
