#include "draw/plots/moment.h"

Cycle cycle_of(const Evaluation *evaluation, gboolean one_pass)
{
    const double travel = evaluation->hole.travel;
    Cycle cycle = evaluation->motion;
    if (one_pass)
        cycle.plan = plan_one_pass(travel);
    if (cycle_breaks(&cycle) >= PECKS_MOST)
        cycle.break_every = 0;
    return cycle;
}

GArray *moves_of(const Cycle *cycle)
{
    Move *moves = g_new(Move, CYCLE_MOVES_MOST);
    GArray *list = g_array_new(FALSE, FALSE, sizeof(Move));
    g_array_append_vals(list, moves, (guint)cycle_moves(cycle, moves));
    g_free(moves);
    return list;
}

Moment moment_of(const Cycle *cycle, double progress)
{
    g_autoptr(GArray) moves = moves_of(cycle);
    const double whole = cycle_time(cycle), wanted = isnan(progress) ? whole : whole * progress / 100;
    Moment moment = {0};
    for (guint i = 0; i < moves->len; i++) {
        const Move *move = &g_array_index(moves, Move, i);
        const double spent = clamp(wanted - moment.time, 0, move->duration);
        moment.move = move->kind;
        moment.peck = move->peck;
        moment.time += spent;
        moment.tip = spent < move->duration ? lerp(move->from, move->to, spent / move->duration) : move->to;
        moment.bottom = fmax(moment.bottom, moment.tip);
        if (spent < move->duration || (isnan(progress) && moment.tip >= cycle->plan.travel))
            break;
    }
    moment.previous = moment.peck > 0 ? peck_depth(&cycle->plan, moment.peck - 1) : 0;
    moment.share = moment.time / whole;
    return moment;
}
