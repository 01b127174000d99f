/* A student's simulated experiment, and its solution. */
#include "draw/paper/laboratory.h"

#include "study/explore/conclusions.h"
#include "study/teach/laboratory.h"

static void add_task(Paper *paper, Block *block, const Laboratory *work)
{
    static const Column columns[] = {
        {1, PANGO_ALIGN_CENTER}, {2, PANGO_ALIGN_CENTER}, {2, PANGO_ALIGN_CENTER}, {4, PANGO_ALIGN_CENTER}};
    const Measurements *table = work->table;
    g_autoptr(GPtrArray) cells = cells_new();
    block_held_inputs(block, &work->experiment);
    block_skip(block, 4);
    cells_add(cells, "%s", C_("design", "Point"));
    for (guint i = 1; i < table->n_columns; i++)
        g_ptr_array_add(cells, measurements_title(table, i, AS_MARKUP));
    block_row(block, columns, cells, TYPE_BODY, ROW_HEAD);
    for (guint point = 0; point < LABORATORY_POINTS; point++) {
        cells_add(cells, "%u", point + 1);
        for (guint i = 1; i < table->n_columns; i++) {
            GString *values = g_string_new(NULL);
            for (guint k = 0; k < (i + 1 < table->n_columns ? 1 : LABORATORY_REPEATS); k++)
                g_string_append_printf(values, "%s%s", k > 0 ? ";\u2003" : "",
                                       measurements_cell(table, point * LABORATORY_REPEATS + k, i));
            number_localize(values->str);
            g_ptr_array_add(cells, g_string_free(values, FALSE));
        }
        block_row(block, columns, cells, TYPE_BODY, ROW_BOXED);
    }
    block_skip(block, 4);
    block_text(
        block, TYPE_BODY, "%s",
        _("These results of three holes at each point are simulated. Test the variances by Cochran. Find the equation with the interaction, in coded and in natural units, and test its coefficients by Student. Then test by Fisher whether the linear equation is adequate. Use a significance level of 0.05."));
    paper_add(paper, block);
}

static gboolean add_solution(Paper *paper, Block *heading, const Laboratory *work, GError **error)
{
    const Measurements *table = work->table;
    FitPlan plan = {FIT_INTERACTION, 3, 2, {1, 2}, work->experiment.start, .simulated = TRUE};
    g_auto(Fit) full = {0}, linear = {0};
    paper_add_leading(paper, heading);
    if (!fit_run(&full, &plan, table, error))
        return FALSE;
    plan.law = FIT_LINEAR;
    if (!fit_run(&linear, &plan, table, error))
        return FALSE;

    g_autoptr(Summary) points = summary_of_points(&linear, table);
    g_autoptr(GString) ratios = g_string_new(NULL);
    for (guint i = 0; i < full.n_terms; i++)
        g_string_append_printf(ratios, "%s%s",
                               i > 0 ? "; " : "t = ", number_show(full.polynomial.terms[i].t, 3).text);
    g_autofree char *cochran = cochran_conclusion(&full), *student = student_conclusion(&full, table),
                    *fisher = fisher_conclusion(&linear);
    g_autofree char *coding = fit_coding(&full, table, AS_MARKUP),
                    *coded = fit_coded_formula(&full, table, AS_MARKUP),
                    *natural = fit_formula(&full, table, AS_MARKUP),
                    *straight = fit_coded_formula(&linear, table, AS_MARKUP);
    add_summary(paper, points);
    Block *block = paper_block(paper);
    block_skip(block, 3);
    block_text(block, TYPE_BODY, "%s", cochran);
    block_markup(block, TYPE_BODY, coding);
    block_markup(block, TYPE_BODY, coded);
    block_markup(block, TYPE_BODY, natural);
    block_text(block, TYPE_BODY, "%s. %s", ratios->str, student);
    block_text(block, TYPE_BODY, "%s", _("The linear equation, whose values are in the table:"));
    block_markup(block, TYPE_BODY, straight);
    block_text(block, TYPE_BODY, "%s", fisher);
    paper_add(paper, block);
    return TRUE;
}

gboolean add_laboratory_work(Paper *paper, const Order *order, guint variant, gboolean solved, GError **error)
{
    g_auto(Laboratory) work = {0};
    if (!laboratory_draw(&work, (guint32)order->options->seed, variant, error))
        return FALSE;
    g_autofree char *title = g_strdup_printf(
        _("Variant %u. %s"), variant + 1, field_choice_label(paper_option(OPTION_TOPIC), TOPIC_EXPERIMENT));
    Block *block = paper_block(paper);
    block_skip(block, 8);
    block_heading(block, title);
    if (solved)
        return add_solution(paper, block, &work, error);
    add_task(paper, block, &work);
    return TRUE;
}
