/* The two charts of bars: what differs from the pinned operation, and a tornado of sensitivity. */
#include "draw/explore/builders.h"

#include "study/explore/compare.h"
#include "study/explore/sensitivity.h"

enum {
    BARS_MOST = 10
};

static Series *add_bars(Plot *plot, const char *name, Ink ink, gboolean hatched)
{
    return plot_add(plot, name,
                    (Style){SERIES_AREA, ink, .fill = ink, .opacity = hatched ? 0.3 : 0.75,
                            .hatching = hatched ? HATCHING_LINES : HATCHING_NONE});
}

static int by_change(gconstpointer a, gconstpointer b)
{
    const double first = fmax(0, fabs(((const Difference *)a)->change)),
                 second = fmax(0, fabs(((const Difference *)b)->change));
    return (first < second) - (first > second);
}

/* What a regime is judged by comes before whatever else changed most. */
static gboolean is_headline(QuantityId id)
{
    return id == Q_DRILL_DIAMETER || id == Q_HOLE_DEPTH || id == Q_REGIME_SPEED || id == Q_REGIME_FEED ||
           id == Q_FORCE_TORQUE || id == Q_FORCE_THRUST || id == Q_FORCE_WORK || id == Q_FORCE_MOTOR_POWER ||
           id == Q_CHIP_SAFE_DEPTH || id == Q_CYCLE_TIME;
}

static void draw_changes(Plot *plot, const GArray *differences)
{
    g_autoptr(GArray) sorted = g_array_new(FALSE, FALSE, sizeof(Difference));
    g_array_append_vals(sorted, differences->data, differences->len);
    g_array_sort(sorted, by_change);
    g_autoptr(GArray) drawn = g_array_new(FALSE, FALSE, sizeof(Difference));
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < sorted->len && drawn->len < BARS_MOST; i++) {
            const Difference *difference = &g_array_index(sorted, Difference, i);
            if (!isnan(difference->change) && is_headline(difference->id) == (pass == 0))
                g_array_append_val(drawn, *difference);
        }
    }
    g_array_sort(drawn, by_change);

    axis_name(&plot->x, _("Change from the pinned operation"), "", UNIT_PERCENT);
    Series *bars = add_bars(plot, NULL, INK_BLUE, FALSE);
    for (guint i = 0; i < drawn->len; i++) {
        const Difference *difference = &g_array_index(drawn, Difference, i);
        series_add_bar(bars, plot_add_row(plot, difference->id), 0, difference->change);
    }
    plot_mark(plot, (Mark){MARK_RULE_X, .ink = INK_DIM}, NULL);
    if (drawn->len == 0)
        plot_set_notice(plot, "%s", _("No value differs from the pinned operation."));
}

gboolean view_compare(StudyView *view, const Inquiry *inquiry, GError **error)
{
    const Operation *pinned = project_pinned(inquiry->project);
    if (pinned == NULL)
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("Pin the present state, or another operation, and then change something. The pinned one is shown in faint lines on the plots of every tab, and the differences are listed here."));
    Evaluation first, second;
    evaluate(pinned, SCOPE_ALL, &first);
    evaluate(inquiry->operation, SCOPE_ALL, &second);
    g_autoptr(GArray) differences = compare(&first, &second);

    view->summary =
        summary_new("key", _("Quantity"), "pinned", _("Pinned"), "present", C_("state", "Present"), "unit",
                    _("Unit"), "change_pct", _("Change, %"), NULL);
    for (guint i = 0; i < differences->len; i++) {
        const Difference *difference = &g_array_index(differences, Difference, i);
        summary_add_quantity(view->summary, difference->id);
        summary_add_value(view->summary, difference->id, &first);
        summary_add_value(view->summary, difference->id, &second);
        summary_add_unit(view->summary, quantity_field(difference->id)->unit);
        summary_add_number(view->summary, difference->change, 3);
    }
    if (differences->len == 0) {
        view_lacks(view, _("Nothing differs from the pinned operation."));
        return TRUE;
    }
    g_autofree char *before = operation_title(pinned);
    g_autofree char *after = operation_title(inquiry->operation);
    g_autofree char *note =
        g_markup_printf_escaped("%s → %s", text_excerpt(before).text, text_excerpt(after).text);
    plot_set_note(view->plot, "%s", note);
    draw_changes(view->plot, differences);
    return TRUE;
}

static void list_effects(Summary *summary, const GArray *effects)
{
    for (guint i = 0; i < effects->len; i++) {
        const Effect *effect = &g_array_index(effects, Effect, i);
        summary_add_quantity(summary, effect->input);
        summary_add_number(summary, effect->down, 4);
        summary_add_number(summary, effect->up, 4);
        summary_add_unit(summary, quantity_field(effect->input)->unit);
        summary_add_number(summary, effect->result_down, 4);
        summary_add_number(summary, effect->result_up, 4);
    }
}

/* Two bars on the same side share the row's height, or one would hide the other. */
static void add_effect(const Effect *effect, int row, double now, Series *down, Series *up)
{
    const double half = 0.32, shared = (effect->result_down - now) * (effect->result_up - now) > 0 ? 0 : half;
    if (!isnan(effect->result_down))
        series_add_box(down, (Point){now, row - half}, (Point){effect->result_down, row + shared});
    if (!isnan(effect->result_up))
        series_add_box(up, (Point){now, row - shared}, (Point){effect->result_up, row + half});
}

/* A whole number, a zero and an input at the end of its range move by something other than the study's share.
 * Their rows say by what. */
static int add_effect_row(Plot *plot, const Effect *effect, double value, double change)
{
    const int row = plot_add_row(plot, effect->input);
    const double step = fabs(value) * change / 100;
    if (fabs(value - effect->down - step) + fabs(effect->up - value - step) > 1e-6 * step) {
        g_autofree char *name = plot->y.categories->pdata[row];
        plot->y.categories->pdata[row] =
            g_strdup_printf("%s, %s…%s", name, number_show(effect->down, 3).text,
                            amount_in(effect->up, quantity_field(effect->input)->unit).text);
    }
    return row;
}

gboolean view_sensitivity(StudyView *view, const Inquiry *inquiry, GError **error)
{
    const Study *study = inquiry->study;
    const Operation start = study_start(study, inquiry->operation);
    g_autoptr(GArray) effects = sensitivity(&start, study->result, study->change, inquiry->progress, error);
    if (effects == NULL)
        return FALSE;
    Evaluation present;
    evaluate(&start, quantity_scope(study->result), &present);
    const double now = quantity_value(study->result, &present);

    view->summary =
        summary_new("key", _("Input"), "lower", _("Lower"), "higher", _("Higher"), "unit", _("Unit"),
                    "result_lower", _("Result at lower"), "result_higher", _("Result at higher"), NULL);
    list_effects(view->summary, effects);
    if (effects->len == 0) {
        view_lacks(view, isnan(now) ? quantity_absence(study->result, &present)
                                    : _("No input affects this result at so small a change."));
        return TRUE;
    }

    Plot *plot = view->plot;
    const Text change = number_show_with_unit(study->change, 3, UNIT_PERCENT);
    Series *down = add_bars(plot, _("Input lower"), INK_BLUE, FALSE),
           *up = add_bars(plot, _("Input higher"), INK_ORANGE, TRUE);
    for (guint i = 0; i < MIN(effects->len, BARS_MOST); i++) {
        const Effect *effect = &g_array_index(effects, Effect, i);
        add_effect(effect,
                   add_effect_row(plot, effect, quantity_value(effect->input, &present), study->change), now,
                   down, up);
    }
    axis_measure(&plot->x, study->result);
    plot->y.range.least = -1; /* room for the label above the first bar */
    plot_mark(plot, (Mark){MARK_RULE_X, {now, 0}}, _("now %s"), quantity_amount(study->result, now).text);
    view_note_operation(view, inquiry, Q_NONE, Q_NONE);
    g_autofree char *operation = g_strdup(plot->note);
    plot_set_note(plot, _("%s. Inputs change by ±%s, unless their values are given."), operation,
                  change.text);
    view_say(view,
             _("Whole numbers change by one, and an input that is zero by that share of its usual range."));
    return TRUE;
}
