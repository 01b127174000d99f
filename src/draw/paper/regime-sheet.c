/* One operation, as the worker at the machine needs it. */
#include "draw/paper/parts.h"
#include "study/teach/steps.h"

#define TYPE_SETTING 17.0
#define PLOTS_LEAST 135.0
#define PLOTS_MOST 215.0

enum {
    PECKS_IN_A_ROW = 8
};

static Block *hole_column(double width, const Evaluation *e)
{
    static const QuantityId facts[] = {Q_MATERIAL_ID,       Q_MATERIAL_MOISTURE, Q_MATERIAL_DENSITY,
                                       Q_MATERIAL_STRENGTH, Q_HOLE_GRAIN,        Q_HOLE_DIAMETER,
                                       Q_HOLE_DEPTH,        Q_HOLE_DEPTH_TO,     Q_HOLE_STOCK,
                                       Q_HOLE_THROUGH,      Q_HOLE_ROUGHNESS,    Q_OPERATION_COUNT};
    Block *block = block_new(width);
    block_heading(block, _("Material and hole"));
    block_quantities(block, facts, G_N_ELEMENTS(facts), e);
    if (e->in.operation.face != FACE_TOP)
        block_quantities(block, &(QuantityId){Q_OPERATION_FACE}, 1, e);
    return block;
}

static Block *tool_column(double width, const Evaluation *e)
{
    static const QuantityId facts[] = {Q_DRILL_DIAMETER,     Q_DRILL_LIPS,     Q_DRILL_POINT_ANGLE,
                                       Q_DRILL_FLUTE_LENGTH, Q_DRILL_OVERHANG, Q_HOLE_STEP_DOWN,
                                       Q_HOLE_PATH_RADIUS};
    g_autofree char *type = quantity_describe(Q_DRILL_TYPE, e);
    Block *block = block_new(width);
    block_heading(block, _("Tool"));
    block_skip(block, 1.4);
    block_text(block, TYPE_BODY, "<b>T%d · %s</b>%s%s", e->in.drill.number, type,
               e->in.drill.name != NULL ? " · " : "",
               e->in.drill.name != NULL ? text_excerpt(e->in.drill.name).text : "");
    block_quantities(block, facts, G_N_ELEMENTS(facts), e);
    return block;
}

static void add_description(Paper *paper, const Evaluation *e)
{
    Block *block = paper_block(paper);
    const double width = 0.42 * (block->width - COLUMN_GAP);
    Block *tool = tool_column(block->width - COLUMN_GAP - width, e);
    block_skip(tool, 3);
    block_figures(tool, &(Figure){NULL, e->typed}, 1, 64);
    block_place(block, hole_column(width, e), 0, 0);
    block_place(block, tool, width + COLUMN_GAP, 0);
    paper_add(paper, block);
}

static void add_setting(GPtrArray *cells, QuantityId id, const char *label, double value)
{
    cells_add(cells, "<span size='45%%'>%s</span>\n<b>%s</b>\n<span size='55%%'>%s</span>", label,
              number_show(value, quantity_digits(id, value, 4)).text, unit_label(quantity_field(id)->unit));
}

void add_cycle_remarks(GPtrArray *remarks, const Evaluation *e)
{
    if (isfinite(e->motion.slow_from))
        cells_add(remarks, _("Slow the exit: from a depth of %s at the tip, feed at %s (%s)."),
                  quantity_amount(Q_HOLE_TRAVEL, fmax(0, e->motion.slow_from)).text,
                  quantity_amount(Q_EXIT_FEED, e->exit.feed).text,
                  quantity_amount(Q_CUT_FEED_RATE, e->motion.slow_rate).text);
    else if (e->in.exit.slow && e->in.hole.through && quantity_absence(Q_EXIT_FEED, e) != NULL)
        cells_add(remarks, _("The exit is not slowed. %s"), quantity_absence(Q_EXIT_FEED, e));
    if (e->peck.breaks > 0)
        cells_add(remarks, _("Lift by %s after every %s, to break the chip."),
                  quantity_amount(Q_PECK_REENTRY, e->in.peck.reentry).text,
                  quantity_amount(Q_PECK_BREAK, e->in.peck.break_every).text);
    if (e->in.hole.pilot > 0 && !is_ring_tool(e))
        cells_add(remarks, _("Drill a pilot hole of %s first."),
                  quantity_amount(Q_HOLE_PILOT, e->in.hole.pilot).text);
    if (e->in.machine.coolant && (e->material->traits & TRAIT_FLUID))
        cells_add(remarks, "%s", _("Turn the coolant on."));
    if (e->in.peck.dwell > 0)
        cells_add(remarks, _("Dwell for %s at the bottom."),
                  quantity_amount(Q_PECK_DWELL, e->in.peck.dwell).text);
}

static void add_settings(Paper *paper, const Evaluation *e)
{
    static const QuantityId settings[] = {Q_REGIME_SPEED, Q_REGIME_FEED, Q_CUT_FEED_RATE, Q_HOLE_SHOULDER,
                                          Q_HOLE_TRAVEL};
    static const Column columns[] = {{1, PANGO_ALIGN_CENTER},
                                     {1, PANGO_ALIGN_CENTER},
                                     {1, PANGO_ALIGN_CENTER},
                                     {1.15, PANGO_ALIGN_CENTER},
                                     {1.15, PANGO_ALIGN_CENTER}};
    g_autoptr(GPtrArray) cells = cells_new();
    g_autofree char *machine = text_one_line(e->in.machine.name != NULL ? e->in.machine.name : "");
    g_autofree char *heading = *machine != '\0' ? g_strdup_printf(_("Set on the machine: %s"), machine)
                                                : g_strdup(_("Set on the machine"));
    Block *block = paper_block(paper);
    block_skip(block, 5);
    block_text(block, TYPE_HEADING, "<b>%s</b>", heading);
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
        add_setting(cells, settings[i], quantity_label(settings[i]), quantity_value(settings[i], e));
    block_row(block, columns, cells, TYPE_SETTING, ROW_BOXED);
    block_skip(block, 3);
    add_cycle_remarks(cells, e);
    for (guint i = 0; i < cells->len; i++)
        block_markup(block, TYPE_HEADING, cells->pdata[i]);
    paper_add(paper, block);
}

/* A strip of numbered depths, as many rows as it takes. */
static void add_pecks(Paper *paper, const Evaluation *e)
{
    const PeckPlan *plan = &e->motion.plan;
    const gboolean milled = is_milled(e);
    if (plan->count < 2)
        return;

    Block *head = paper_block(paper);
    block_skip(head, 4);
    block_text(head, TYPE_HEADING, "<b>%s</b>",
               milled ? _("Layers: the depth of each") : _("Pecks: withdraw when the tip is at each depth"));
    paper_repeat(paper, head);

    Column columns[PECKS_IN_A_ROW];
    g_autoptr(GPtrArray) cells = cells_new();
    for (int peck = 0; peck < plan->count; peck++) {
        const double depth = peck_depth(plan, peck);
        columns[cells->len] = (Column){1, PANGO_ALIGN_CENTER, TRUE};
        cells_add(cells, "<span size='70%%'>%d</span>\n<b>%s</b><span size='70%%'> %s</span>", peck + 1,
                  number_show(depth, number_digits_to_keep(depth, plan->count > 100 ? 6 : 4)).text,
                  unit_label(UNIT_MM));
        if (cells->len == PECKS_IN_A_ROW || peck + 1 == plan->count) {
            Block *row = paper_block(paper);
            row->width *= (double)cells->len / PECKS_IN_A_ROW;
            block_row(row, columns, cells, TYPE_HEADING, ROW_BOXED);
            paper_add(paper, row);
        }
    }
    paper_repeat(paper, NULL);
}

static Block *loads_column(double width, const Evaluation *e)
{
    static const QuantityId loads[] = {Q_FORCE_TORQUE,      Q_FORCE_TORQUE_PEAK, Q_FORCE_THRUST,
                                       Q_FORCE_THRUST_PEAK, Q_FORCE_POWER,       Q_FORCE_MOTOR_POWER,
                                       Q_FORCE_WORK};
    Block *block = block_new(width);
    block_heading(block, _("Loads"));
    block_quantities(block, loads, G_N_ELEMENTS(loads), e);
    if (quantity_absence(Q_FORCE_TORQUE, e) != NULL)
        block_text(block, TYPE_BODY, "%s", quantity_absence(Q_FORCE_TORQUE, e));
    return block;
}

static Block *cycle_column(double width, const Evaluation *e)
{
    static const QuantityId facts[] = {Q_CUT_SPEED,  Q_CUT_FEED_RATE, Q_CUT_FEED_PER_TOOTH, Q_CHIP_SAFE_DEPTH,
                                       Q_PECK_COUNT, Q_CYCLE_TIME,    Q_CYCLE_RATE};
    Block *block = block_new(width);
    block_heading(block, _("Cut and cycle"));
    block_quantities(block, facts, G_N_ELEMENTS(facts), e);
    return block;
}

static const char *built_in_basis(const Evaluation *e)
{
    if (has_strength(e))
        return _("Basis: the usual handbook power laws for steel, which are estimates.");
    if (!is_wood(e))
        return _(
            "Basis: Kienzle’s law with published constants. The speed and the feed are estimates from shop tables.");
    return by_workshop_law(e)
               ? _("Basis: the workshop method, checked against measurements at 25.4 mm only. Limits are checked against the peak loads.")
               : _("Basis: the handbook method of Glebov & Martinon 2016. Limits are checked against the peak loads.");
}

char *basis_markup(const Evaluation *e)
{
    if (!operation_has_own_material(e->typed))
        return users_markup(built_in_basis(e));

    g_autofree char *name = value_markup(Q_MATERIAL_ID, e);
    g_autofree char *source = users_markup(e->in.material.source);
    return *source != '\0'
               ? g_strdup_printf(_("Basis: the material “%s”, calibrated from: %s"), name, source)
               : g_strdup_printf(_("Basis: the material “%s”, with coefficients of your own."), name);
}

static void add_loads(Paper *paper, const Evaluation *e)
{
    Block *block = paper_block(paper);
    const double width = (block->width - COLUMN_GAP) / 2;
    block_place(block, loads_column(width, e), 0, 0);
    block_place(block, cycle_column(width, e), width + COLUMN_GAP, 0);
    if (!is_ring_tool(e)) {
        g_autofree char *basis = basis_markup(e);
        block_skip(block, 3);
        block_markup(block, TYPE_SMALL, basis);
    }
    paper_add(paper, block);
}

/* They take what is left of the page, so that the usual sheet has only one. */
static void add_plots(Paper *paper, const Evaluation *e)
{
    static const char *const drilled[] = {"specific-work", "torque-depth", NULL};
    static const char *const ring[] = {"ring-path", NULL};
    const double room = paper_room(paper) - 4;
    Block *block = paper_block(paper);
    block_skip(block, 4);
    block_plots(block, is_ring_tool(e) ? ring : drilled, e->typed, NULL,
                room >= PLOTS_LEAST ? fmin(room, PLOTS_MOST) : PLOTS_MOST);
    paper_add(paper, block);
}

void add_regime(Paper *paper, const Operation *operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    add_operation_name(paper, operation);
    add_description(paper, &e);
    add_settings(paper, &e);
    add_pecks(paper, &e);
    add_loads(paper, &e);
    add_findings(paper, &e);
    add_plots(paper, &e);
}

gboolean compose_regime_sheet(Paper *paper, const Order *order, GError **error)
{
    add_title_block(paper, order, TRUE);
    add_regime(paper, project_selected(order->project));
    return TRUE;
}
