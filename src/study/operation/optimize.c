/* At a given feed the fastest allowed speed is best, and within one count of pecks the highest feed is.
 * So only the highest feed of each count is tried, from the top down, until feeding alone takes too long. */
#include "study/operation/optimize.h"

#include "model/handbook.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/edit.h"
#include "study/operation/steps.h"

/* Feeds are tried on the ladder of four-digit numbers, 0.001000, 0.001001 … 10.00, so none needs rounding. */
enum {
    RUNGS_PER_DECADE = 9000,
    TOP_RUNG = 4 * RUNGS_PER_DECADE,
    SHORTLIST = 6
};

typedef struct {
    double speed, feed, time;
    int pecks;
} Trial;

typedef struct {
    Operation operation;
    double speed_least, speed_most; /* equal on one step of a geared machine */
    double feed_least;
    size_t n_best;
    Trial best[SHORTLIST]; /* the fastest first */
} Search;

static double rung_feed(int rung)
{
    static const double divisors[] = {1e6, 1e5, 1e4, 1e3, 1e2};
    return (1000 + rung % RUNGS_PER_DECADE) / divisors[rung / RUNGS_PER_DECADE];
}

static int lowest_rung(double feed)
{
    int below = -1, above = TOP_RUNG;
    while (above - below > 1) {
        const int middle = (below + above) / 2;
        *(exceeds(feed, rung_feed(middle)) ? &below : &above) = middle;
    }
    return above;
}

static void evaluate_at(Search *search, double speed, double feed, Scope scope, Evaluation *e)
{
    search->operation.regime.speed = speed;
    search->operation.regime.feed = feed;
    evaluate(&search->operation, scope, e);
}

static double printable_speed(double speed)
{
    const double scale = speed < 100 ? 100 : speed < 1000 ? 10 : 1;
    return floor(speed * scale * (1 + 1e-12)) / scale;
}

/* The count of pecks is 0 if the feed breaks a limit at every speed. */
static Trial try_feed(Search *search, double feed)
{
    Evaluation e;
    evaluate_at(search, search->speed_least, feed, SCOPE_QUICK, &e);
    if (limits_broken(&e) != 0)
        return (Trial){0};

    const double headroom =
        fmin(e.in.machine.feed_rate_max / e.in.cut.feed_rate, e.in.machine.power / e.force.motor_power);
    const double speed =
        fmax(search->speed_least, printable_speed(fmin(search->speed_most, search->speed_least * headroom)));
    e.motion.feed_rate = speed * feed;
    return (Trial){speed, feed, cycle_time(&e.motion), e.peck.count};
}

static void consider(Search *search, Trial trial)
{
    size_t place = search->n_best;
    for (; place > 0 && exceeds(search->best[place - 1].time, trial.time); place--)
        if (place < SHORTLIST)
            search->best[place] = search->best[place - 1];
    if (place < SHORTLIST)
        search->best[place] = trial;
    search->n_best = MIN(search->n_best + 1, SHORTLIST);
}

/* The highest rung under the one given whose feed fits in fewer pecks than this. The bottom rung must. */
static int next_rung_down(Search *search, int bottom, int above, int pecks)
{
    int stride = 8;
    while (above - bottom > 1) {
        const int middle = MAX(above - stride, (bottom + above) / 2);
        const Trial trial = try_feed(search, rung_feed(middle));
        *(trial.pecks > 0 && trial.pecks < pecks ? &bottom : &above) = middle;
        stride *= 4;
        stride = MIN(stride, TOP_RUNG);
    }
    return bottom;
}

static void search_feeds(Search *search, double travel)
{
    const NumberList *steps = search->operation.machine.feeds;
    for (size_t i = 0; steps != NULL && i < steps->count; i++) {
        const Trial trial = try_feed(search, steps->values[i]);
        if (trial.pecks > 0)
            consider(search, trial);
    }
    if (steps != NULL)
        return;

    const int bottom = lowest_rung(search->feed_least);
    const int fewest = try_feed(search, rung_feed(bottom)).pecks;
    for (int rung = TOP_RUNG + 1, pecks = PECKS_MOST + 1; fewest > 0 && pecks > fewest;) {
        rung = next_rung_down(search, bottom, rung, pecks);
        const Trial trial = try_feed(search, rung_feed(rung));
        consider(search, trial);
        if (60 * travel / (trial.speed * trial.feed) > search->best[0].time)
            break;
        /* Among hundreds of pecks, one fewer changes the time by far less than 1 %. */
        pecks = trial.pecks - trial.pecks / 200;
    }
}

/* A slowed exit is too dear to solve for every trial, so it only decides among the best few. */
static Trial best_with_exit(Search *search)
{
    Trial best = {.time = INFINITY};
    for (size_t i = 0; i < search->n_best && search->best[i].time < best.time; i++) {
        Evaluation e;
        evaluate_at(search, search->best[i].speed, search->best[i].feed, SCOPE_PLAN, &e);
        if (e.cycle.time < best.time)
            best = (Trial){e.in.regime.speed, e.in.regime.feed, e.cycle.time, e.peck.count};
    }
    return best;
}

static double next_up(const NumberList *steps, double value)
{
    const double next = step_at_least(steps, value * (1 + 1e-6));
    return steps != NULL && isfinite(next) ? next : 1.005 * value;
}

static FindingSet binding_limits(Search *search, Trial best)
{
    Evaluation faster, heavier;
    evaluate_at(search, next_up(search->operation.machine.speeds, best.speed), best.feed, SCOPE_QUICK,
                &faster);
    const FindingSet on_speed = limits_broken(&faster);
    evaluate_at(search, best.speed, next_up(search->operation.machine.feeds, best.feed), SCOPE_QUICK,
                &heavier);
    return on_speed | limits_broken(&heavier) |
           (heavier.peck.count > best.pecks ? FINDING_BIT(FINDING_CHIP_PACKING) : 0);
}

static double lowest_from(const NumberList *steps, double least)
{
    const double lowest = step_at_least(steps, least);
    return isfinite(lowest) ? lowest : step_at_most(steps, least);
}

/* What the gentlest regime breaks, and what keeps it from being gentler still. */
static FindingSet clashing_limits(Search *search)
{
    const Operation *operation = &search->operation;
    const double feed = lowest_from(operation->machine.feeds, search->feed_least);
    Evaluation e;
    evaluate_at(search, lowest_from(operation->machine.speeds, operation->machine.speed_min), feed,
                SCOPE_QUICK, &e);

    FindingSet clash = limits_broken(&e);
    if (clash == FINDING_BIT(FINDING_MACHINE_SPEED))
        return clash;
    if (clash & (FINDING_BIT(FINDING_MACHINE_FEED) | FINDING_BIT(FINDING_MACHINE_POWER)))
        clash |= FINDING_BIT(FINDING_MACHINE_SPEED);
    return clash | FINDING_BIT(operation->machine.feeds != NULL ? FINDING_MACHINE_FEED : FINDING_THIN_CHIP);
}

/* Nothing is known of a ring tool's loads, so there is nothing to trade: its best regime is the handbook's.
 */
static Optimum ring_optimum(Search *search, const Evaluation *automatic)
{
    const double speed = automatic->in.regime.speed, feed = automatic->in.regime.feed;
    Evaluation e;
    evaluate_at(search,
                search->operation.machine.speeds != NULL
                    ? speed
                    : fmax(printable_speed(speed), automatic->in.machine.speed_min),
                search->operation.machine.feeds != NULL ? feed
                                                        : fmax(number_round_down(feed, 4), rung_feed(0)),
                SCOPE_QUICK, &e);
    const FindingSet broken = limits_broken(&e);
    return (Optimum){broken == 0, e.in.regime.speed, e.in.regime.feed, e.cycle.time, broken};
}

Optimum optimize(const Operation *operation)
{
    Search search = {.operation = *operation};
    operation_put(&search.operation, Q_REGIME_SPEED, NAN);
    operation_put(&search.operation, Q_REGIME_FEED, NAN);
    search.operation.drift.tolerance = NAN;

    Evaluation automatic;
    evaluate(&search.operation, SCOPE_QUICK, &automatic);
    if (is_ring_tool(&automatic))
        return ring_optimum(&search, &automatic);

    const NumberList *steps = operation->machine.speeds;
    search.feed_least = automatic.limits.chip_least * automatic.in.drill.lips;
    for (size_t i = 0; i < (steps != NULL ? steps->count : 1); i++) {
        search.speed_least = steps != NULL ? steps->values[i] : operation->machine.speed_min;
        search.speed_most = steps != NULL
                                ? steps->values[i]
                                : fmin(operation->machine.speed_max, highest_allowed_speed(&automatic));
        search_feeds(&search, automatic.hole.travel);
    }
    if (search.n_best == 0)
        return (Optimum){FALSE, NAN, NAN, NAN, clashing_limits(&search)};

    const Trial best = best_with_exit(&search);
    return (Optimum){TRUE, best.speed, best.feed, best.time, binding_limits(&search, best)};
}

gboolean optimum_apply(const Optimum *optimum, Operation *operation, GError **error)
{
    if (!optimum->fits) {
        g_autofree char *clash = optimum_describe(optimum, NAN);
        return refuse(error, SVERLO_ERROR_NO_REGIME, "%s", clash);
    }
    operation_put(operation, Q_REGIME_SPEED, optimum->speed);
    operation_put(operation, Q_REGIME_FEED, optimum->feed);
    return TRUE;
}

char *optimum_describe(const Optimum *optimum, double present_time)
{
    g_autofree char *limits = findings_join(optimum->limits, FALSE);
    if (!optimum->fits)
        return g_strdup_printf(_("No regime fits. These limits conflict: %s."), limits);

    GString *text = g_string_new(NULL);
    const double saved = present_time - optimum->time;
    g_string_printf(text, _("%s at %s takes %s."), quantity_amount(Q_REGIME_SPEED, optimum->speed).text,
                    quantity_amount(Q_REGIME_FEED, optimum->feed).text,
                    quantity_amount(Q_CYCLE_TIME, optimum->time).text);
    if (fabs(saved) > 0.002 * optimum->time) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text,
                               saved > 0 ? _("That saves %s per hole.")
                                         : _("That is %s longer, but is within all limits."),
                               number_show_with_unit(fabs(saved), 2, UNIT_S).text);
    }
    if (optimum->limits != 0) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text, _("Limited by: %s."), limits);
    }
    return g_string_free(text, FALSE);
}
