/* An experiment's points over its first two factors, and its runs. */
#include "draw/explore/builders.h"

#include "study/explore/experiment.h"

static void draw_points(Plot *plot, const Experiment *experiment)
{
    const PlanFactor *factors = experiment->levels.items;
    const Range x = factors[0].range, y = factors[1].range;
    axis_measure(&plot->x, factors[0].input);
    axis_measure(&plot->y, factors[1].input);
    plot->x.range = (Range){lerp(x.least, x.most, -0.25), lerp(x.least, x.most, 1.25)};
    plot->y.range = (Range){lerp(y.least, y.most, -0.25), lerp(y.least, y.most, 1.25)};
    series_add_box(plot_add(plot, NULL, style_of_wash(INK_SKY, 0.12)), (Point){x.least, y.least},
                   (Point){x.most, y.most});
    Series *sound = plot_add(plot, _("Points of the design"),
                             (Style){SERIES_POINTS, INK_BLUE, .weight = 1.6, .main = TRUE});
    Series *faulty = plot_add(plot, _("With an error finding"),
                              (Style){SERIES_POINTS, INK_RED, .weight = 2.2, .symbol = SYMBOL_CROSS});

    /* With more factors, several points fall on one place. */
    struct {
        Point at;
        guint runs;
        gboolean faulty;
    } places[9] = {0};
    for (guint i = 0; i < experiment->runs->len; i++) {
        const PlanRun *run = &g_array_index(experiment->runs, PlanRun, i);
        const int place = 3 * (run->coded[0] + 1) + run->coded[1] + 1;
        places[place].at = (Point){run->values[0], run->values[1]};
        places[place].runs++;
        places[place].faulty |= run->errors != 0;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        if (places[i].runs == 0)
            continue;
        series_add_point(places[i].faulty ? faulty : sound, places[i].at);
        plot_mark(plot, (Mark){MARK_LABEL, places[i].at, {1, 1}}, "\u00a0× %u", places[i].runs);
    }
}

static Summary *list_runs(const Experiment *experiment)
{
    Summary *summary = summary_new("run", _("Run"), NULL);
    for (guint k = 0; k < experiment->levels.count; k++) {
        g_autofree char *title = quantity_title(experiment->levels.items[k].input, AS_PLAIN);
        summary_add(summary, quantity_key(experiment->levels.items[k].input), title);
    }
    summary_add(summary, "errors", _("Errors"));
    summary->n_columns = summary->cells->len;
    for (guint i = 0; i < experiment->runs->len; i++) {
        const PlanRun *run = &g_array_index(experiment->runs, PlanRun, i);
        g_autofree char *ids = findings_join(run->errors, TRUE), *labels = findings_join(run->errors, FALSE);
        summary_add_number(summary, i + 1, 9);
        for (guint k = 0; k < experiment->levels.count; k++)
            summary_add_number(summary, run->values[k], 6);
        summary_add(summary, ids, labels);
    }
    return summary;
}

gboolean view_plan(StudyView *view, const Inquiry *inquiry, GError **error)
{
    g_auto(Experiment) experiment = {0};
    if (!experiment_plan(&experiment, inquiry->study, inquiry->operation, error))
        return FALSE;
    draw_points(view->plot, &experiment);
    plot_set_note(view->plot, _("%s. Points: %u. Runs: %u, in random order."),
                  field_choice_label(study_field("study.design"), inquiry->study->design),
                  experiment.n_points, experiment.runs->len);
    view->summary = list_runs(&experiment);
    view->verdict = experiment_warning(&experiment);
    view->usable = TRUE;
    return TRUE;
}
