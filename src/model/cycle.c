#include "model/cycle.h"

#include "model/maths.h"

static double least_peck(const PeckPlan *plan)
{
    return plan->shrink < 1 ? fmin(plan->next, plan->first / 4) : plan->next;
}

/* How many pecks after the first are a geometric series, before they reach their floor. */
static double shrinking_pecks(const PeckPlan *plan)
{
    return plan->shrink < 1 ? 1 + floor(log(least_peck(plan) / plan->next) / log(plan->shrink)) : 0;
}

/* The sum of this many pecks after the first. */
static double further_depth(const PeckPlan *plan, double count)
{
    if (plan->shrink >= 1)
        return count * plan->next;
    const double shrunk = fmin(count, shrinking_pecks(plan));
    return plan->next * (1 - pow(plan->shrink, shrunk)) / (1 - plan->shrink) +
           (count - shrunk) * least_peck(plan);
}

/* Its inverse, which is not a whole number. */
static double further_pecks(const PeckPlan *plan, double depth)
{
    const double shrunk = shrinking_pecks(plan), reached = further_depth(plan, shrunk);
    return depth >= reached ? shrunk + (depth - reached) / least_peck(plan)
                            : log(1 - depth * (1 - plan->shrink) / plan->next) / log(plan->shrink);
}

PeckPlan plan_one_pass(double travel)
{
    return (PeckPlan){1, travel, travel, travel, 1};
}

PeckPlan plan_pecks(double travel, double first, double next, double shrink, bool evened)
{
    if (!exceeds(travel, first))
        return (PeckPlan){1, travel, next, travel, shrink};

    const PeckPlan asked = {0, first, next, travel, shrink};
    const int further = (int)fmin(ceil(further_pecks(&asked, travel * (1 - 1e-9) - first)), PECKS_MOST);
    if (further >= PECKS_MOST)
        return asked;
    const double scale = evened ? travel / (first + further_depth(&asked, further)) : 1;
    return (PeckPlan){1 + further, first * scale, next * scale, travel, shrink};
}

double peck_depth(const PeckPlan *plan, int peck)
{
    return peck >= plan->count - 1 ? plan->travel : plan->first + further_depth(plan, peck);
}

double longest_advance(const PeckPlan *plan)
{
    return fmax(plan->first, fmin(plan->next, plan->travel - plan->first));
}

static Move move(MoveKind kind, int peck, double from, double to, double rate)
{
    return (Move){kind, peck, from, to, rate, 60 * fabs(to - from) / rate};
}

/* Steps through a plan's pecks. */
typedef struct {
    int index;
    double top, bottom; /* the last bottom, and this one */
    double next;        /* the advance that follows */
} Peck;

static Peck first_peck(const PeckPlan *plan)
{
    return (Peck){0, 0, peck_depth(plan, 0), plan->next};
}

static Peck peck_after(const PeckPlan *plan, Peck peck)
{
    const bool summed = plan->shrink < 1 && peck.index + 2 < plan->count;
    const double shrunk = peck.next * plan->shrink;
    return (Peck){peck.index + 1, peck.bottom,
                  summed ? peck.bottom + peck.next : peck_depth(plan, peck.index + 1),
                  shrunk > plan->first / 4 ? shrunk : least_peck(plan)};
}

/* A withdrawal breaks the chip too, so each peck counts from its own start. */
static double breaks_in(const Cycle *cycle, Peck peck)
{
    const double advance = peck.bottom - peck.top;
    return cycle->break_every > 0 && cycle->reentry > 0 && advance > cycle->break_every
               ? ceil(advance / cycle->break_every - 1e-6) - 1
               : 0;
}

static bool may_break(const Cycle *cycle)
{
    return cycle->break_every > 0 && longest_advance(&cycle->plan) > cycle->break_every;
}

double cycle_breaks(const Cycle *cycle)
{
    if (!may_break(cycle))
        return 0;
    double breaks = 0;
    for (Peck peck = first_peck(&cycle->plan); peck.index < cycle->plan.count;
         peck = peck_after(&cycle->plan, peck))
        breaks += breaks_in(cycle, peck);
    return breaks;
}

/* The moves are counted and timed, and kept if there is room for them. */
typedef struct {
    Move *moves;
    size_t count;
    double time;
} Walk;

static void step(Walk *walk, Move next)
{
    if (walk->moves != NULL)
        walk->moves[walk->count] = next;
    walk->count++;
    walk->time += next.duration;
}

static void feed(Walk *walk, const Cycle *cycle, int peck, double from, double to)
{
    const double change = clamp(cycle->slow_from, from, to);
    if (change > from)
        step(walk, move(MOVE_FEED, peck, from, change, cycle->feed_rate));
    if (to > change)
        step(walk, move(MOVE_FEED, peck, change, to, cycle->slow_rate));
}

static Walk walk_cycle(const Cycle *cycle, Move *moves)
{
    Walk walk = {moves, 0, 0};
    for (Peck peck = first_peck(&cycle->plan); peck.index < cycle->plan.count;
         peck = peck_after(&cycle->plan, peck)) {
        const int breaks = (int)breaks_in(cycle, peck);
        double at = peck.index == 0 ? -cycle->retract : fmax(-cycle->retract, peck.top - cycle->reentry);
        if (at > -cycle->retract)
            step(&walk, move(MOVE_RAPID, peck.index, -cycle->retract, at, cycle->rapid));
        for (int i = 1; i <= breaks; i++) {
            const double stop = peck.top + i * cycle->break_every;
            feed(&walk, cycle, peck.index, at, stop);
            at = fmax(-cycle->retract, stop - cycle->reentry);
            step(&walk, move(MOVE_LIFT, peck.index, stop, at, cycle->rapid));
        }
        feed(&walk, cycle, peck.index, at, peck.bottom);
        if (peck.index == cycle->plan.count - 1 && cycle->dwell > 0)
            step(&walk, (Move){MOVE_DWELL, peck.index, peck.bottom, peck.bottom, 0, cycle->dwell});
        step(&walk, move(MOVE_RAPID, peck.index, peck.bottom, -cycle->retract, cycle->rapid));
    }
    return walk;
}

size_t cycle_moves(const Cycle *cycle, Move *moves)
{
    return walk_cycle(cycle, moves).count;
}

/* By how much the bottoms before the last lie deeper than this level, summed: an arithmetic series. */
static double bottoms_past(const PeckPlan *plan, double level)
{
    const double short_of_it = fmax(0, ceil((level - plan->first) / plan->next));
    const double count = plan->count - 1 - short_of_it;
    return count > 0 ? count * (plan->first + (short_of_it + (count - 1) / 2) * plan->next - level) : 0;
}

/* The way that is fed deeper than this level, which is no higher than the retract plane. */
static double fed_past(const Cycle *cycle, double level)
{
    return fmax(0, cycle->plan.travel - level) + bottoms_past(&cycle->plan, level) -
           bottoms_past(&cycle->plan, level + cycle->reentry);
}

/* The sum over cycle_moves. Searches and maps ask for it many thousand times, so even pecks have it in
 * closed form. */
double cycle_time(const Cycle *cycle)
{
    if (least_peck(&cycle->plan) < cycle->plan.next || may_break(cycle))
        return walk_cycle(cycle, NULL).time;
    const double plane = -cycle->retract, fed = fed_past(cycle, plane);
    const double withdrawn = cycle->plan.travel - plane + bottoms_past(&cycle->plan, plane);
    const double slowed = isinf(cycle->slow_from) ? 0 : fed_past(cycle, fmax(plane, cycle->slow_from));
    const double exit = slowed > 0 ? slowed / cycle->slow_rate : 0;
    return 60 * ((fed - slowed) / cycle->feed_rate + exit + (2 * withdrawn - fed) / cycle->rapid) +
           cycle->dwell;
}
