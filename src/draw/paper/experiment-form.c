/* The form that is filled in at the machine. */
#include "draw/paper/laboratory.h"

#include "study/base/error.h"
#include "study/operation/vary.h"

void block_held_inputs(Block *block, const Experiment *experiment)
{
    static const QuantityId inputs[] = {Q_MATERIAL_ID,    Q_MATERIAL_MOISTURE, Q_HOLE_GRAIN,   Q_DRILL_TYPE,
                                        Q_DRILL_DIAMETER, Q_HOLE_DEPTH,        Q_REGIME_SPEED, Q_REGIME_FEED};
    g_autoptr(GArray) held = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    for (size_t i = 0; i < G_N_ELEMENTS(inputs); i++) {
        gboolean varied = FALSE;
        for (guint k = 0; k < experiment->levels.count; k++)
            varied = varied || !vary_check_distinct(inputs[i], experiment->levels.items[k].input, NULL);
        if (!varied)
            g_array_append_vals(held, &inputs[i], 1);
    }
    Evaluation e;
    evaluate(&experiment->start, SCOPE_QUICK, &e);
    block_quantity_columns(block, held, &e);
}

static void add_levels(Paper *paper, const Experiment *experiment)
{
    g_autoptr(Summary) levels = summary_new("", _("Factor"), "", _("Low level (−1)"), "", _("Middle (0)"), "",
                                            _("High level (+1)"), NULL);
    for (guint k = 0; k < experiment->levels.count; k++) {
        g_autofree char *title = quantity_title(experiment->levels.items[k].input, AS_PLAIN);
        summary_add(levels, "", title);
        for (int level = 0; level <= 2; level++)
            summary_add_number(levels, range_at(experiment->levels.items[k].range, level / 2.0, FALSE), 6);
    }
    add_summary(paper, levels);
}

static void add_runs(Paper *paper, const Experiment *experiment)
{
    const guint factors = experiment->levels.count;
    Column columns[PLAN_FACTORS_MOST + 4] = {{0.5, PANGO_ALIGN_CENTER}, {0.6, PANGO_ALIGN_CENTER}};
    g_autoptr(GPtrArray) cells = cells_new();
    cells_add(cells, "%s", _("Run"));
    cells_add(cells, "%s", C_("design", "Point"));
    for (guint k = 0; k <= factors; k++) {
        columns[2 + k] = (Column){k < factors ? 1 : 1.4, PANGO_ALIGN_CENTER};
        g_ptr_array_add(
            cells, quantity_title(k < factors ? experiment->levels.items[k].input : experiment->study.result,
                                  AS_MARKUP));
    }
    columns[3 + factors] = (Column){1.8};
    cells_add(cells, "%s", _("Remarks"));
    Block *head = paper_block(paper);
    block_row(head, columns, cells, TYPE_BODY, ROW_HEAD);
    paper_repeat(paper, head);

    for (guint i = 0; i < experiment->runs->len; i++) {
        const PlanRun *run = &g_array_index(experiment->runs, PlanRun, i);
        g_autofree char *errors = findings_join(run->errors, FALSE);
        cells_add(cells, "<b>%u</b>", i + 1);
        cells_add(cells, "%u", run->point + 1);
        for (guint k = 0; k < factors; k++)
            cells_add(cells, "%s", number_show(run->values[k], 6).text);
        /* A large space leaves room for handwriting. */
        cells_add(cells, "<span size='150%%'>%s</span>", "\u00a0");
        cells_add(cells, "<b>%s</b>", errors);
        Block *row = paper_block(paper);
        block_row(row, columns, cells, TYPE_BODY, ROW_BOXED);
        paper_add(paper, row);
    }
    paper_repeat(paper, NULL);
}

gboolean compose_form(Paper *paper, const Order *order, GError **error)
{
    const guint index = order->options->study;
    const Study study = index < project_count(order->project, LIST_STUDIES)
                            ? *project_study(order->project, index)
                            : study_new(STUDY_PLAN);
    g_auto(Experiment) experiment = {0};
    if (!experiment_plan(&experiment, &study, project_selected(order->project), error))
        return FALSE;

    add_title_block(paper, order, FALSE);
    add_heading(paper, _("Constant conditions"));
    Block *held = paper_block(paper);
    block_held_inputs(held, &experiment);
    paper_add(paper, held);
    add_heading(paper, _("Factors and levels"));
    add_levels(paper, &experiment);

    g_autofree char *design = g_strdup_printf(_("%s. Points: %u. Runs: %u, in random order."),
                                              field_choice_label(study_field("study.design"), study.design),
                                              experiment.n_points, experiment.runs->len);
    g_autofree char *warning = experiment_warning(&experiment);
    add_heading(paper, _("Runs"));
    text_add_sentence(
        &design,
        _("Drill them in this order, so that the wear of the drill is not mistaken for the effect of a factor."));
    text_add_sentence(&design, warning);
    add_paragraph(paper, design);
    add_runs(paper, &experiment);
    return TRUE;
}
