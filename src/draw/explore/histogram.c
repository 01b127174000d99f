/* A result's scatter. */
#include "draw/explore/builders.h"

#include "study/explore/uncertainty.h"

enum {
    BINS_WANTED = 36
};

/* 1, 2 or 5 times a power of ten. */
static double round_width(double wanted)
{
    const double decade = pow(10, floor(log10(wanted))), digit = wanted / decade;
    return decade * (digit < 1.5 ? 1 : digit < 3.5 ? 2 : digit < 7.5 ? 5 : 10);
}

/* The last thousandth at each end is left off, or one wild sample would squeeze the rest. */
static void add_bins(Plot *plot, const Uncertainty *found, gboolean whole)
{
    const double *values = (const double *)(gconstpointer)found->values->data;
    const guint count = found->values->len, tail = count / 1000;
    const Range all = {values[0], values[count - 1]}, most = {values[tail], values[count - 1 - tail]};
    const Range range = exceeds(most.most, most.least) ? most : all;
    const double width = fmax(round_width((range.most - range.least) / BINS_WANTED), whole ? 1 : 0);
    const double start = (floor(range.least / width) - (whole ? 0.5 / width : 0)) * width;

    Series *bars = plot_add(
        plot, _("Samples"),
        (Style){SERIES_AREA, INK_BLUE, .weight = 0.8, .fill = INK_BLUE, .opacity = 0.55, .unlisted = TRUE});
    guint next = 0;
    while (values[next] < start - 1e-9 * width)
        next++;
    for (int bin = 0; start + bin * width <= range.most; bin++) {
        const guint first = next;
        while (next < count && values[next] < start + (bin + 1) * width)
            next++;
        if (next > first)
            series_add_box(bars, (Point){start + bin * width, 0},
                           (Point){start + (bin + 1) * width, 100.0 * (next - first) / count});
    }
}

static void list_figures(Summary *summary, const Uncertainty *found, Unit unit)
{
    summary_add_figure(summary, "planned", _("As planned"), found->planned, unit);
    summary_add_figure(summary, "mean", _("Mean"), found->mean, unit);
    summary_add_figure(summary, "deviation", _("Standard deviation"), found->deviation, unit);
    summary_add_figure(summary, "percentile.5", _("5th percentile"), found->low, unit);
    summary_add_figure(summary, "median", _("Median"), found->median, unit);
    summary_add_figure(summary, "percentile.95", _("95th percentile"), found->high, unit);
    summary_add_figure(summary, "chance.packing", _("Chance that chips pack"), 100 * found->packing,
                       UNIT_PERCENT);
    for (FindingId id = 0; id < N_FINDINGS; id++) {
        /* That finding is of the safe depth, whose margin is there for this very scatter. */
        if (found->chances[id] == 0 || id == FINDING_CHIP_PACKING || finding_severity(id) < SEVERITY_WARNING)
            continue;
        g_autofree char *key = g_strconcat("chance.", finding_id(id), NULL);
        g_autofree char *label = g_strdup_printf(_("Chance of a finding: %s"), finding_label(id));
        summary_add_figure(summary, key, label, 100 * found->chances[id], UNIT_PERCENT);
    }
    summary_add_figure(summary, "samples", _("Samples"), found->values->len, UNIT_NONE);
}

static void say_outcome(StudyView *view, const Uncertainty *found, QuantityId result)
{
    g_autofree char *range =
        g_strdup_printf(_("Nine holes in ten lie between %s and %s."),
                        quantity_amount(result, found->low).text, quantity_amount(result, found->high).text);
    g_autofree char *packing = g_strdup_printf(
        _("Chips pack in %s of holes."), number_show_with_unit(100 * found->packing, 2, UNIT_PERCENT).text);
    g_autofree char *lost = g_strdup_printf(_("Samples left out: impossible, %s; without a value, %s."),
                                            number_show((double)found->impossible, 6).text,
                                            number_show((double)found->absent, 6).text);
    view_say(view, view->plot->notice == NULL ? range : NULL);
    view_say(view, !isnan(found->packing) ? packing : NULL);
    view_say(view, found->impossible + found->absent > 0 ? lost : NULL);
}

gboolean view_uncertainty(StudyView *view, const Inquiry *inquiry, GError **error)
{
    const QuantityId result = inquiry->study->result;
    g_auto(Uncertainty) found = {0};
    if (!uncertainty_run(inquiry->study, inquiry->operation, &found, inquiry->progress, error))
        return FALSE;

    Plot *plot = view->plot;
    if (exceeds(g_array_index(found.values, double, found.values->len - 1),
                g_array_index(found.values, double, 0))) {
        axis_measure(&plot->x, result);
        axis_name(&plot->y, _("Share of holes"), "", UNIT_PERCENT);
        plot->y.range.least = 0;
        add_bins(plot, &found, quantity_field(result)->kind == FIELD_INTEGER);
        plot_mark(plot, (Mark){MARK_RULE_X, {found.planned, 0}, .dash = DASH_DASHED}, _("planned %s"),
                  quantity_amount(result, found.planned).text);
        plot_mark(plot, (Mark){MARK_SPAN_X, {found.low, 0}, {found.high, 0}, .ink = INK_GREEN}, "5–95 %%");
        view_note_operation(view, inquiry, Q_NONE, Q_NONE);
    } else {
        view_lacks(
            view,
            _("This result does not scatter: with the regime and the pecks fixed, none of these spreads affects it."));
    }
    if (plot->notice == NULL && result == Q_CHIP_CRITICAL_DEPTH && found.advance > 0)
        plot_mark(plot, (Mark){MARK_RULE_X, {found.advance, 0}, .ink = INK_RED}, _("longest peck %s"),
                  quantity_amount(result, found.advance).text);

    view->summary = summary_new("key", _("Quantity"), "value", _("Value"), "unit", _("Unit"), NULL);
    list_figures(view->summary, &found, quantity_field(result)->unit);
    say_outcome(view, &found, result);
    if (result == Q_CHIP_CRITICAL_DEPTH &&
        !exceeds(DEPTH_RATIO_MOST * inquiry->operation->drill.diameter, found.high))
        view_say(view, _("The tall last bar is the law’s upper limit of 10 D."));
    return TRUE;
}
