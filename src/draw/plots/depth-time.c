#include "draw/plots/builders.h"

#include "draw/plots/moment.h"

static void add_cycle(Series *feeds, Series *rapids, const Cycle *cycle)
{
    g_autoptr(GArray) moves = moves_of(cycle);
    double time = 0;
    for (guint i = 0; i < moves->len; i++) {
        const Move *move = &g_array_index(moves, Move, i);
        series_add_points(move->kind == MOVE_RAPID || move->kind == MOVE_LIFT ? rapids : feeds,
                          POINTS({time, move->from}, {time + move->duration, move->to}, {NAN, NAN}));
        time += move->duration;
    }
}

void build_depth_time(Plot *plot, const Evaluation *e)
{
    const gboolean one_pass = e->in.view.one_pass;
    if (plot_lacks(plot, Q_CHIP_CRITICAL_DEPTH, e) || (!one_pass && plot_lacks(plot, Q_PECK_COUNT, e)))
        return;

    const Cycle shown = cycle_of(e, one_pass), other = cycle_of(e, !one_pass);
    const Moment now = moment_of(&shown, e->typed->view.progress);
    axis_name(&plot->x, _("Time"), "", UNIT_S);
    axis_name(&plot->y, _("Depth of the tip"), "u", UNIT_MM);
    plot->x.range.least = 0;
    plot->y.range.least = -e->in.peck.retract;
    plot->y.inverted = TRUE;
    plot_set_note(plot,
                  ngettext("%d pass, %s per hole.", "%d passes, %s per hole.", (gulong)shown.plan.count),
                  shown.plan.count, amount_in(cycle_time(&shown), UNIT_S).text);

    Series *feeds = plot_add(plot, C_("move", "Feed"), STYLE_CURVE);
    Series *rapids =
        plot_add(plot, C_("move", "Rapid"), (Style){.ink = INK_ORANGE, .weight = 1.2, .main = TRUE});
    add_cycle(feeds, rapids, &shown);
    if (e->peck.count > 1) {
        Series *faint = plot_add(plot, one_pass ? _("With withdrawals") : _("One pass"),
                                 (Style){.ink = INK_DIM, .dash = DASH_DASHED, .weight = 1.1});
        add_cycle(faint, faint, &other);
    }

    plot_mark(plot, (Mark){MARK_POINT, {now.time, now.tip}, .ink = INK_BLUE, .main = TRUE}, NULL);
    plot_mark(
        plot,
        (Mark){MARK_RULE_Y, {0, e->chip.critical_depth}, .ink = INK_RED, .dash = DASH_DOTTED, .loose = TRUE},
        "%s", figure_of(Q_CHIP_CRITICAL_DEPTH, e).text);
    plot_mark(plot, (Mark){MARK_RULE_Y, {0, 0}, .ink = INK_DIM}, NULL);
}
