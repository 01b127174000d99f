/* Every limit of the best regime as a line, and the cycle time in the region that they leave. */
#include "draw/plots/builders.h"

#include "model/handbook.h"
#include "study/base/roots.h"
#include "study/operation/edit.h"
#include "study/operation/optimize.h"

enum {
    COLUMNS = 40,
    ROWS = 160,
    EDGE_STEPS = 64,
    PECK_LINES_MOST = 8
};

#define TIME_SPAN 20.0 /* the colours are spent on times within this factor of the best */

typedef struct {
    Plot *plot;
    const Evaluation *present;
    Operation stepless;  /* the same on a machine without steps, so that any regime can be tried */
    Range speeds, feeds; /* that the straight limits allow */
    FindingId limit;     /* the one being looked for */
} Map;

static void evaluate_at(const Map *map, double feed, Operation *trial, Evaluation *e)
{
    *trial = map->stepless;
    trial->regime.feed = feed;
    evaluate(trial, SCOPE_QUICK, e);
}

static bool holds_at(double feed, gconstpointer context)
{
    const Map *map = context;
    Operation trial;
    Evaluation e;
    evaluate_at(map, feed, &trial, &e);
    return !(limits_broken(&e) & FINDING_BIT(map->limit));
}

/* Power grows in proportion to the speed. */
static double speed_at_full_power(const Map *map, double feed)
{
    Operation trial;
    Evaluation e;
    evaluate_at(map, feed, &trial, &e);
    return e.in.regime.speed * e.in.machine.power / e.force.motor_power;
}

static double speed_at_full_feed_rate(const Map *map, double feed)
{
    return map->stepless.machine.feed_rate_max / feed;
}

static void add_rule(const Map *map, MarkKind kind, double value, FindingId limit, QuantityId input)
{
    const gboolean machines = limit == FINDING_MACHINE_SPEED || limit == FINDING_MACHINE_THRUST;
    const gboolean grave = finding_severity(limit) == SEVERITY_ERROR;
    plot_mark(map->plot,
              (Mark){kind,
                     {value, value},
                     {0, -1},
                     .ink = machines ? INK_PURPLE
                            : grave  ? INK_RED
                                     : INK_ORANGE,
                     .dash = machines ? DASH_LONG
                             : grave  ? DASH_SOLID
                                      : DASH_DASHED,
                     .loose = TRUE,
                     .shows = input},
              "%s", finding_label(limit));
}

static void add_straight_limits(Map *map)
{
    static const struct {
        FindingId limit;
        QuantityId input;
    } on_feed[] = {
        {FINDING_CHIP_PACKING, Q_PECK_ALLOWED},         {FINDING_DRILL_STRENGTH, Q_DRILL_SHEAR_LIMIT},
        {FINDING_DRILL_BUCKLING, Q_DRILL_OVERHANG},     {FINDING_CLEARANCE, Q_DRILL_CLEARANCE},
        {FINDING_MACHINE_THRUST, Q_MACHINE_THRUST_MAX}, {FINDING_TOO_MANY_PECKS, Q_PECK_FIRST},
    };
    const Evaluation *e = map->present;
    const Range shown = map->plot->y.range;
    add_rule(map, MARK_RULE_Y, map->feeds.most, FINDING_ROUGHNESS, Q_HOLE_ROUGHNESS);
    const double fastest = highest_allowed_speed(e);
    add_rule(map, MARK_RULE_X, fmax(fastest, e->regime.speed_limit), FINDING_BURN, Q_MACHINE_SPEED_RULE);
    if (fastest < e->regime.speed_limit)
        plot_mark(
            map->plot,
            (Mark){MARK_RULE_X, {fastest, 0}, {0, -1}, .ink = INK_DIM, .dash = DASH_DOTTED, .loose = TRUE},
            "%s", _("maker’s speed"));
    /* Behind the line of burning it would only crowd the map, until that line is passed. */
    if (overspeed_from(e) < map->plot->x.range.most && overspeed_from(e) != e->regime.speed_limit &&
        (overspeed_from(e) < e->regime.speed_limit || exceeds(e->in.regime.speed, fastest)))
        add_rule(map, MARK_RULE_X, overspeed_from(e), FINDING_OVERSPEED, Q_DRILL_RATED_SPEED);
    add_rule(map, MARK_RULE_Y, map->feeds.least, FINDING_THIN_CHIP, 0);
    add_rule(map, MARK_RULE_X, e->in.machine.speed_min, FINDING_MACHINE_SPEED, Q_MACHINE_SPEED_MIN);
    if (e->in.machine.speed_max > e->in.machine.speed_min)
        add_rule(map, MARK_RULE_X, e->in.machine.speed_max, FINDING_MACHINE_SPEED, Q_MACHINE_SPEED_MAX);

    double feeds[G_N_ELEMENTS(on_feed)];
    for (size_t i = 0; i < G_N_ELEMENTS(on_feed); i++) {
        map->limit = on_feed[i].limit;
        feeds[i] = holds_at(shown.most, map)    ? HUGE_VAL
                   : holds_at(shown.least, map) ? last_that_holds(holds_at, map, shown.least, shown.most)
                                                : shown.least;
    }
    /* A limit that lies behind the recommended feed and another limit would only crowd the map. */
    for (size_t i = 0; i < G_N_ELEMENTS(on_feed); i++) {
        int before = e->regime.feed_limit < feeds[i];
        for (size_t k = 0; k < G_N_ELEMENTS(on_feed); k++)
            before += feeds[k] < feeds[i];
        if (isfinite(feeds[i]) && (before < 2 || feeds[i] <= e->regime.feed_limit))
            add_rule(map, MARK_RULE_Y, feeds[i], on_feed[i].limit, on_feed[i].input);
        map->feeds.most = fmin(map->feeds.most, feeds[i]);
    }
}

static void add_curved_limit(const Map *map, FindingId limit, QuantityId input, Dash dash,
                             double (*speed_at)(const Map *, double))
{
    Plot *plot = map->plot;
    Series *line =
        plot_add(plot, finding_label(limit),
                 (Style){.ink = INK_PURPLE, .dash = dash, .weight = 1.3, .unlisted = TRUE, .loose = TRUE});
    int first_seen = -1, last_seen = -1;
    for (int i = 0; i <= EDGE_STEPS; i++) {
        const double feed = range_step(plot->y.range, i, EDGE_STEPS, TRUE), speed = speed_at(map, feed);
        series_add(line, speed, feed);
        if (speed > plot->x.range.least && speed < plot->x.range.most) {
            first_seen = first_seen < 0 ? i : first_seen;
            last_seen = i;
        }
    }
    if (first_seen >= 0)
        plot_mark(plot,
                  (Mark){MARK_LABEL, g_array_index(line->points, Point, (first_seen + last_seen) / 2),
                         .ink = INK_PURPLE, .loose = TRUE, .shows = input},
                  "%s", finding_label(limit));
}

static double fastest_speed(const Map *map, double feed)
{
    return fmin(map->speeds.most, fmin(speed_at_full_power(map, feed), speed_at_full_feed_rate(map, feed)));
}

static bool has_a_speed(double feed, gconstpointer context)
{
    const Map *map = context;
    return !exceeds(map->speeds.least, fastest_speed(map, feed));
}

static Series *add_region(Map *map)
{
    if (map->feeds.most <= map->feeds.least || !has_a_speed(map->feeds.least, map))
        return NULL;
    if (!has_a_speed(map->feeds.most, map))
        map->feeds.most = last_that_holds(has_a_speed, map, map->feeds.least, map->feeds.most);
    const double slowest = map->speeds.least;
    const gboolean one_speed = !exceeds(map->speeds.most, slowest);
    if (one_speed && map->plot->note == NULL)
        plot_set_note(map->plot, "%s", _("Only one speed is allowed, so the region is the thick line."));

    Series *region = plot_add(map->plot, _("Allowed"),
                              (Style){SERIES_AREA, INK_BLUE, .weight = one_speed ? 5 : 1.6,
                                      .opacity = NO_FILL, .main = TRUE, .unlisted = TRUE, .loose = TRUE});
    series_add(region, slowest, map->feeds.least);
    for (int i = 0; i <= EDGE_STEPS; i++) {
        const double feed = range_step(map->feeds, i, EDGE_STEPS, TRUE);
        series_add(region, fmax(slowest, fastest_speed(map, feed)), feed);
    }
    series_add(region, slowest, map->feeds.most);
    return region;
}

/* The plan depends on the feed alone, so one evaluation serves a row: only its feeding scales with speed. */
static void shade_times(const Map *map, const Series *region)
{
    Plot *plot = map->plot;
    Heat *heat = &plot->heat;
    *heat = (Heat){COLUMNS,       ROWS, g_new(double, (size_t)COLUMNS *ROWS),
                   {HUGE_VAL, 0}, TRUE, quantity_title(Q_CYCLE_TIME, AS_MARKUP),
                   region};
    Series *more =
        plot_add(plot, _("One more peck"), (Style){.dash = DASH_DOTTED, .weight = 1, .loose = TRUE});
    int pecks = 0;
    double speeds[COLUMNS];
    for (int column = 0; column < COLUMNS; column++)
        speeds[column] = range_step(plot->x.range, 2 * column + 1, 2 * COLUMNS, TRUE);
    for (int row = 0; row < ROWS; row++) {
        const double feed = range_step(plot->y.range, 2 * row + 1, 2 * ROWS, TRUE);
        Operation trial;
        Evaluation e;
        evaluate_at(map, feed, &trial, &e);
        e.motion.feed_rate = HUGE_VAL;
        const double idle = cycle_time(&e.motion), turns = (e.cycle.time - idle) * e.in.regime.speed;
        for (int column = 0; column < COLUMNS; column++)
            heat->values[row * COLUMNS + column] = idle + turns / speeds[column];
        if (feed < map->feeds.least || feed > map->feeds.most)
            continue;

        const double fastest = fastest_speed(map, feed);
        heat->range = (Range){fmin(heat->range.least, idle + turns / fastest),
                              fmax(heat->range.most, idle + turns / map->speeds.least)};
        if (pecks > 0 && e.peck.count > pecks && more->points->len < 3 * PECK_LINES_MOST) {
            const double border = range_step(plot->y.range, row, ROWS, TRUE);
            series_add(more, map->speeds.least, border);
            series_add(more, fastest, border);
            series_break(more);
        }
        pecks = e.peck.count;
    }
    heat->range = heat->range.most > 0
                      ? (Range){heat->range.least, fmin(heat->range.most, TIME_SPAN * heat->range.least)}
                      : (Range){1, 1};
}

/* A geared machine can run only on these lines, or where they cross. */
static void add_steps(const Map *map)
{
    const NumberList *speeds = map->present->in.machine.speeds, *feeds = map->present->in.machine.feeds;
    const Range x = map->plot->x.range, y = map->plot->y.range;
    Series *steps =
        plot_add(map->plot, _("Machine’s steps"), (Style){.ink = INK_DIM, .weight = 0.7, .loose = TRUE});
    for (size_t i = 0; speeds != NULL && i < speeds->count; i++)
        series_add_points(steps,
                          POINTS({speeds->values[i], y.least}, {speeds->values[i], y.most}, {NAN, NAN}));
    for (size_t i = 0; feeds != NULL && i < feeds->count; i++)
        series_add_points(steps, POINTS({x.least, feeds->values[i]}, {x.most, feeds->values[i]}, {NAN, NAN}));
}

/* The axes follow the limits, and grow for the point only when it would leave them. */
static void set_axis(Plot *plot, Axis *axis, QuantityId id, Range allowed, double widest, double present)
{
    axis_measure(axis, id);
    axis->log = TRUE;
    axis_cover(axis, clamp(allowed.least, allowed.most / widest, allowed.most) / 1.2);
    axis_cover(axis, fmax(allowed.least, allowed.most) * 3);
    axis_cover(axis, present);
    axis->range = plot_range(plot, axis);
}

static void add_points(Plot *plot, const Evaluation *e)
{
    const Optimum best = optimize(e->typed);
    const Point present = {e->in.regime.speed, e->in.regime.feed};
    const gboolean same =
        best.fits && fabs(best.speed / present.x - 1) + fabs(best.feed / present.y - 1) < 0.005;
    if (best.fits && !same)
        plot_mark(plot,
                  (Mark){MARK_POINT, {best.speed, best.feed}, {-1, -1}, .ink = INK_GREEN, .loose = TRUE},
                  _("best %s"), amount_in(best.time, UNIT_S).text);
    plot_mark(plot, (Mark){MARK_POINT, present, {-1, same ? -1 : 1}, .main = TRUE},
              same ? _("now and best %s") : _("now %s"), amount_of(Q_CYCLE_TIME, e).text);
    if (!best.fits) {
        g_autofree char *clash = optimum_describe(&best, NAN);
        plot_set_note(plot, "%s", clash);
    } else if (isfinite(e->motion.slow_from)) {
        plot_set_note(plot, "%s", _("The shading leaves out the slowed exit."));
    }
}

void build_regime_map(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_FORCE_TORQUE, e))
        return;

    const Operation *in = &e->in;
    Map map = {plot,
               e,
               *e->typed,
               {in->machine.speed_min, fmin(in->machine.speed_max, highest_allowed_speed(e))},
               {e->limits.chip_least * in->drill.lips, e->regime.feed_limit}};
    map.stepless.machine.speeds = map.stepless.machine.feeds = NULL;
    map.stepless.drift.tolerance = NAN;
    operation_put(&map.stepless, Q_REGIME_SPEED, in->regime.speed);
    operation_put(&map.stepless, Q_REGIME_FEED, in->regime.feed);

    set_axis(plot, &plot->x, Q_REGIME_SPEED, map.speeds, 8, in->regime.speed);
    set_axis(plot, &plot->y, Q_REGIME_FEED, map.feeds, HUGE_VAL, in->regime.feed);
    plot->drag = DRAG_XY;

    add_points(plot, e);
    add_steps(&map);
    add_straight_limits(&map);
    add_curved_limit(&map, FINDING_MACHINE_FEED, Q_MACHINE_FEED_RATE_MAX, DASH_LONG, speed_at_full_feed_rate);
    add_curved_limit(&map, FINDING_MACHINE_POWER, Q_MACHINE_POWER, DASH_DASH_DOT, speed_at_full_power);
    const Series *region = add_region(&map);
    if (region != NULL && exceeds(map.speeds.most, map.speeds.least))
        shade_times(&map, region);
}
