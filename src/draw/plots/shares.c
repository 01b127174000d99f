/* Bar charts of shares: of the loads among a drill's parts, and of its strength that is used. */
#include "draw/plots/builders.h"

enum {
    N_WOODS = 2
};

void build_elements(Plot *plot, const Evaluation *e)
{
    const char *const rows[] = {_("Torque, ramin"), _("Torque, fig"), _("Thrust, ramin"), _("Thrust, fig")};
    const char *const names[N_ELEMENTS] = {C_("drill part", "Centre"), _("Spurs"), C_("drill part", "Lips")};
    static const Ink inks[N_ELEMENTS] = {INK_ORANGE, INK_GREEN, INK_BLUE};
    static const double opacities[N_ELEMENTS] = {0.55, 0.12, 0.32};

    plot_set_note(plot, "%s", _("Measured by Goodchild on a brad-point drill, in two woods."));
    axis_name(&plot->x, _("Share"), "", UNIT_PERCENT);
    plot->x.range = (Range){0, 100};
    plot->y.inverted = TRUE;
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        axis_add_category(&plot->y, rows[i]);

    double starts[G_N_ELEMENTS(rows)] = {0};
    for (Element element = 0; element < N_ELEMENTS; element++) {
        Series *bars = plot_add(plot, names[element],
                                (Style){SERIES_AREA, inks[element], .opacity = opacities[element],
                                        .fill = inks[element], .main = TRUE});
        for (int row = 0; row < (int)G_N_ELEMENTS(rows); row++) {
            const Loads shares = element_share(row % N_WOODS, element);
            const double share = 100 * (row < N_WOODS ? shares.torque : shares.thrust);
            series_add_bar(bars, row, starts[row], starts[row] + share);
            plot_mark(plot, (Mark){MARK_TEXT, {starts[row] + share / 2, row}, .main = TRUE}, "%.0f", share);
            starts[row] += share;
        }
    }
}

typedef struct {
    const char *name;
    double used, allowed;
    Unit unit;
    double advised; /* the share of it that a recommended regime keeps within */
    QuantityId input;
} Reserve;

void build_strength(Plot *plot, const Evaluation *e)
{
    if (plot_lacks(plot, Q_STRENGTH_TORQUE, e))
        return;

    const Operation *in = &e->in;
    const Reserve reserves[] = {
        {_("Torsion"), e->force.torque_peak, e->strength.torque, UNIT_N_M, 1, Q_DRILL_SHEAR_LIMIT},
        {_("Buckling"), pushed_thrust(e, e->force.thrust_peak), e->strength.buckling, UNIT_N, 0.5,
         Q_DRILL_OVERHANG},
        {_("Clearance"), in->drill.clearance - e->angle.clearance_inner, in->drill.clearance, UNIT_DEGREE,
         1 - CLEARANCE_LEAST / in->drill.clearance, Q_DRILL_CLEARANCE},
        {_("Reach"), e->hole.travel,
         clamp(in->drill.flute_length - in->drill.diameter / 2, 0, in->drill.overhang), UNIT_MM, 1,
         Q_DRILL_FLUTE_LENGTH},
    };
    const struct {
        const char *name;
        Ink ink;
        double opacity;
    } grades[] = {{_("Within the limit"), INK_GREEN, 0.25},
                  {_("Above the advised share"), INK_ORANGE, 0.45},
                  {_("Over the limit"), INK_RED, 0.45}};

    axis_name(&plot->x, _("Share used at the peak load"), "", UNIT_PERCENT);
    plot->x.range = (Range){0, 150};
    plot->y.inverted = TRUE;
    for (int row = 0; row < (int)G_N_ELEMENTS(reserves); row++) {
        const Reserve *reserve = &reserves[row];
        const double share = reserve->allowed > 0 ? reserve->used / reserve->allowed : 2;
        const int grade = exceeds(share, 1) ? 2 : exceeds(share, reserve->advised) ? 1 : 0;
        axis_add_category(&plot->y, reserve->name);
        series_add_bar(plot_add(plot, grades[grade].name,
                                (Style){SERIES_AREA, grades[grade].ink, .opacity = grades[grade].opacity,
                                        .fill = grades[grade].ink,
                                        .hatching = grade == 2 ? HATCHING_LINES : HATCHING_NONE, .main = TRUE,
                                        .unlisted = grade == 0, .loose = TRUE}),
                       row, 0, 100 * share);
        plot_mark(plot,
                  (Mark){MARK_LABEL,
                         {fmin(100 * share, 100), row},
                         {share < 0.5 ? 1 : -1, 0},
                         .main = TRUE,
                         .shows = reserve->input},
                  _("%s of %s"), number_show(reserve->used, 3).text,
                  amount_in(reserve->allowed, reserve->unit).text);
    }
    plot_mark(plot, (Mark){MARK_RULE_X, {100, 0}, .ink = INK_RED}, "%s", _("limit"));
}
