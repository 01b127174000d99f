#include "model/cycle.h"

#include "model/maths.h"

/* The sum of this many pecks after the first: a geometric series, until it reaches its floor. */
static double further_depth(const PeckPlan *plan, int count)
{
    if (plan->shrink >= 1)
        return count * plan->next;
    const double least = fmin(plan->next, plan->first / 4);
    const double shrunk = fmin(count, 1 + floor(log(least / plan->next) / log(plan->shrink)));
    return plan->next * (1 - pow(plan->shrink, shrunk)) / (1 - plan->shrink) + (count - shrunk) * least;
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
    const double rest = travel * (1 - 1e-9) - first;
    int further = (int)fmin(ceil(rest / next), PECKS_MOST);
    while (shrink < 1 && further < PECKS_MOST && further_depth(&asked, further) < rest)
        further++;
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

static double resume_depth(const Cycle *cycle, int peck)
{
    return peck == 0 ? -cycle->retract
                     : fmax(-cycle->retract, peck_depth(&cycle->plan, peck - 1) - cycle->reentry);
}

static double previous_bottom(const Cycle *cycle, int peck)
{
    return peck == 0 ? 0 : peck_depth(&cycle->plan, peck - 1);
}

/* A withdrawal breaks the chip too, so each peck counts from its own start. */
static double breaks_in(const Cycle *cycle, int peck)
{
    const double advance = peck_depth(&cycle->plan, peck) - previous_bottom(cycle, peck);
    return cycle->break_every > 0 && cycle->reentry > 0
               ? fmax(0, ceil(advance / cycle->break_every - 1e-6) - 1)
               : 0;
}

double cycle_breaks(const Cycle *cycle)
{
    double breaks = 0;
    for (int peck = 0; cycle->break_every > 0 && peck < cycle->plan.count; peck++)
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
    for (int peck = 0; peck < cycle->plan.count; peck++) {
        const double bottom = peck_depth(&cycle->plan, peck);
        const int breaks = (int)breaks_in(cycle, peck);
        double at = resume_depth(cycle, peck);
        if (at > -cycle->retract)
            step(&walk, move(MOVE_RAPID, peck, -cycle->retract, at, cycle->rapid));
        for (int i = 1; i <= breaks; i++) {
            const double stop = previous_bottom(cycle, peck) + i * cycle->break_every;
            feed(&walk, cycle, peck, at, stop);
            at = fmax(-cycle->retract, stop - cycle->reentry);
            step(&walk, move(MOVE_LIFT, peck, stop, at, cycle->rapid));
        }
        feed(&walk, cycle, peck, at, bottom);
        if (peck == cycle->plan.count - 1 && cycle->dwell > 0)
            step(&walk, (Move){MOVE_DWELL, peck, bottom, bottom, 0, cycle->dwell});
        step(&walk, move(MOVE_RAPID, peck, bottom, -cycle->retract, cycle->rapid));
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
    if (cycle->plan.shrink < 1 || cycle->break_every > 0)
        return walk_cycle(cycle, NULL).time;
    const double plane = -cycle->retract, fed = fed_past(cycle, plane);
    const double withdrawn = cycle->plan.travel - plane + bottoms_past(&cycle->plan, plane);
    const double slowed = isinf(cycle->slow_from) ? 0 : fed_past(cycle, fmax(plane, cycle->slow_from));
    const double exit = slowed > 0 ? slowed / cycle->slow_rate : 0;
    return 60 * ((fed - slowed) / cycle->feed_rate + exit + (2 * withdrawn - fed) / cycle->rapid) +
           cycle->dwell;
}
