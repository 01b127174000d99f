/* The point leaving the stock: Belyaeva & Moseichuk's balance, and the equation of motion. */
#include "draw/plots/builders.h"

#include "model/breakthrough.h"

enum {
    STEPS = 80,
    TRACE_POINTS_MOST = 600
};

#define LOGARITHMIC_FROM 20.0 /* a speed of this many feed rates would flatten the rest */

static void set_emerged_axis(Plot *plot, const Exit *exit)
{
    axis_name(&plot->x, _("Point out of the stock"), "x", UNIT_MM);
    plot->x.range = (Range){0, 1.03 * exit->cone};
}

/* Returns the fastest point. A long trace keeps the fastest of each run of steps. */
static Point add_motion(Series *series, const Exit *exit)
{
    g_autofree ExitTrace *trace = g_new(ExitTrace, 1);
    breakthrough_surge(exit, trace);
    const size_t stride = 1 + trace->count / TRACE_POINTS_MOST;
    Point fastest = {0, 0}, kept = {0, -HUGE_VAL};
    for (size_t i = 0; i < trace->count; i++) {
        const Point point = trace->points[i];
        fastest = point.y > fastest.y ? point : fastest;
        kept = point.y > kept.y ? point : kept;
        if (i % stride == 0 || i == trace->count - 1) {
            series_add_point(series, kept);
            kept.y = -HUGE_VAL;
        }
    }
    return fastest;
}

void build_exit(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_EXIT_SURGE, e))
        return;

    const Exit exit = evaluation_exit(e);
    set_emerged_axis(plot, &exit);
    axis_name(&plot->y, _("Axial speed"), "v", UNIT_MM_PER_MIN);
    plot->y.log = fmax(e->exit.surge, e->exit.speed_energy / exit.feed_rate) > LOGARITHMIC_FROM;
    if (!plot->y.log)
        plot->y.range.least = 0;
    axis_cover(&plot->y, 1.3 * exit.feed_rate);

    const Point fastest = add_motion(plot_add(plot, _("Equation of motion"), STYLE_CURVE), &exit);
    if (isfinite(e->exit.speed_energy)) {
        Series *energy = plot_add(plot, _("Energy balance"),
                                  (Style){.ink = INK_ORANGE, .dash = DASH_DASHED, .weight = 1.8});
        for (int i = 0; i <= STEPS; i++) {
            const double emerged = exit.cone * square((double)i / STEPS);
            series_add(energy, emerged, exit_speed_by_energy(&exit, emerged));
        }
    } else {
        plot_set_note(
            plot, "%s",
            _("The published energy balance has no solution: it applies only to a less stiff machine."));
    }

    if (e->exit.feed < e->in.regime.feed) {
        Exit slowed = exit;
        slowed.thrust *= evaluation_loads_at_feed(e, e->exit.feed).thrust / e->force.thrust;
        slowed.feed_rate = e->exit.feed * e->in.regime.speed;
        g_autofree char *name = g_strdup_printf(_("Slowed to %s"), amount_of(Q_EXIT_FEED, e).text);
        add_motion(plot_add(plot, name, (Style){.ink = INK_GREEN, .dash = DASH_DASH_DOT, .weight = 1.8}),
                   &slowed);
    }

    plot_mark(plot, (Mark){MARK_POINT, fastest, {-1, 1}, .ink = INK_BLUE, .main = TRUE}, _("surge ×%s"),
              number_show(e->exit.surge, 3).text);
    plot_mark(
        plot,
        (Mark){
            MARK_RULE_Y, {0, exit.feed_rate}, .ink = INK_DIM, .dash = DASH_DOTTED, .shows = Q_CUT_FEED_RATE},
        "%s", _("feed rate"));
}

void build_exit_thrust(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_EXIT_SOFTNESS, e))
        return;

    const Exit exit = evaluation_exit(e);
    set_emerged_axis(plot, &exit);
    axis_name(&plot->y, _("Force"), "P", UNIT_N);
    plot->y.range.least = 0;
    axis_cover(&plot->y, 1.1 * exit.thrust);
    plot_set_note(plot, _("The machine is deflected by %s."), amount_of(Q_EXIT_DEFLECTION, e).text);

    Series *thrust = plot_add(plot, _("Thrust"), STYLE_CURVE);
    for (int i = 0; i <= STEPS; i++)
        series_add(thrust, exit.cone * i / STEPS, exit_thrust(&exit, exit.cone * i / STEPS));
    series_add_points(plot_add(plot, _("Spring, with the feed stopped"),
                               (Style){.ink = INK_ORANGE, .dash = DASH_DASHED, .weight = 1.8, .loose = TRUE}),
                      POINTS({0, exit.thrust}, {e->exit.deflection, 0}));

    plot_mark(plot, (Mark){MARK_LABEL, {0, exit.thrust}, {1, 1}, .ink = INK_BLUE, .shows = Q_EXIT_THRUST},
              "%s", figure_of(Q_EXIT_THRUST, e).text);
    /* From here the thrust falls more steeply than the spring lets go, and nothing holds the spindle. */
    if (e->exit.softness > 0.5)
        plot_mark(
            plot,
            (Mark){MARK_SPAN_X, {exit.cone / (2 * e->exit.softness), 0}, {exit.cone, 0}, .ink = INK_RED},
            "%s", _("snaps through"));
}

static void add_spring(Plot *plot, double low, double high)
{
    enum {
        BENDS = 8
    };
    Series *spring = plot_add_shape(plot, (Style){.weight = 1.6}, POINTS({0, low}, {0, low + 0.15}));
    for (int i = 0; i < BENDS; i++)
        series_add(spring, i % 2 == 0 ? 0.4 : -0.4, lerp(low + 0.15, high - 0.15, (i + 0.5) / BENDS));
    series_add_points(spring, POINTS({0, high - 0.15}, {0, high}));
}

/* A scheme, not to scale. The stock's underside is y = 0. */
void build_exit_diagram(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_EXIT_SOFTNESS, e))
        return;

    const double radius = 0.7, cone = 0.9, out = 0.45, side = 1.7;
    plot->drawing = TRUE;
    plot_set_note(plot, "%s", _("Schematic, not to scale."));
    series_add_box(plot_add(plot, NULL, style_of_stock(e)), (Point){-side, 0}, (Point){side, 1.1});
    plot_add_shape(plot, (Style){SERIES_AREA, .fill = INK_METAL, .shading = SHADING_ABOUT_Y},
                   POINTS({0, -out}, {radius, cone - out}, {radius, 2}, {-radius, 2}, {-radius, cone - out}));
    series_add_box(plot_add(plot, NULL, (Style){SERIES_AREA, .fill = INK_METAL_DARK}), (Point){-1, 2},
                   (Point){1, 2.8});
    add_spring(plot, 2.8, 4.2);
    series_add_box(plot_add(plot, NULL, STYLE_CUT_METAL), (Point){-side, 4.2}, (Point){side, 4.5});

    const double right = side + 0.3;
    plot_mark(plot,
              (Mark){MARK_ARROW, {-right, 4.5}, {-right, 3.6}, .ink = INK_BLUE, .shows = Q_CUT_FEED_RATE},
              NULL);
    plot_mark(plot,
              (Mark){MARK_LABEL, {-right - 0.1, 4.1}, {-1, 0}, .ink = INK_BLUE, .shows = Q_CUT_FEED_RATE},
              "%s", figure_stacked(Q_CUT_FEED_RATE, e->in.cut.feed_rate).text);
    plot_mark(plot, (Mark){MARK_CALLOUT, {0.4, 3.6}, {right, 3.6}, .shows = Q_EXIT_STIFFNESS}, "%s",
              figure_stacked(Q_EXIT_STIFFNESS, e->in.exit.stiffness).text);
    plot_mark(plot, (Mark){MARK_CALLOUT, {0.7, 2.4}, {right, 2.4}, .shows = Q_EXIT_MASS}, "%s",
              figure_of(Q_EXIT_MASS, e).text);
    plot_mark(plot, (Mark){MARK_ARROW, {0, 0.3}, {0, 1.7}, .ink = INK_RED, .shows = Q_EXIT_THRUST}, NULL);
    plot_mark(plot, (Mark){MARK_CALLOUT, {0, 1.3}, {-right, 1.7}, .ink = INK_RED, .shows = Q_EXIT_THRUST},
              "%s", figure_of(Q_EXIT_THRUST, e).text);
    plot_mark(plot, (Mark){MARK_DIMENSION, {0, -out}, {0, cone - out}, -right, .shows = Q_EXIT_CONE}, "%s",
              figure_of(Q_EXIT_CONE, e).text);
    plot_mark(plot, (Mark){MARK_DIMENSION, {0, -out}, {0, 0}, right}, "x");
}
