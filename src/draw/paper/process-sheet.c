/* A whole part, set-up by set-up: a row for each operation, the times, and then a regime sheet for each
 * operation if they are wanted. */
#include "draw/paper/setup-sheet.h"
#include "study/operation/findings.h"
#include "study/part/totals.h"
#include "study/teach/steps.h"

enum {
    DEPTHS_LISTED_MOST = 40
};

static const Column columns[] = {
    {0.55, PANGO_ALIGN_RIGHT, TRUE},
    {4.2},
    {1.1},
    {1.15, PANGO_ALIGN_RIGHT, TRUE},
    {1, PANGO_ALIGN_RIGHT, TRUE},
    {1.05, PANGO_ALIGN_RIGHT, TRUE},
    {1.05, PANGO_ALIGN_RIGHT, TRUE},
    {1.05, PANGO_ALIGN_RIGHT, TRUE},
    {1, PANGO_ALIGN_RIGHT, TRUE},
    {1, PANGO_ALIGN_RIGHT, TRUE},
    {1, PANGO_ALIGN_RIGHT, TRUE},
};

static Block *table_head(const Paper *paper)
{
    static const struct {
        const char *label;
        Unit unit;
    } heads[G_N_ELEMENTS(columns)] = {
        {NC_("process sheet", "No.")},
        {NC_("process sheet", "Operation")},
        {NC_("process sheet", "Tool")},
        {NC_("process sheet", "Tip depth"), UNIT_MM},
        {NC_("process sheet", "Speed"), UNIT_PER_MIN},
        {NC_("process sheet", "Feed"), UNIT_MM_PER_REV},
        {NC_("process sheet", "Rate"), UNIT_MM_PER_MIN},
        {NC_("process sheet", "Pecks")},
        {NC_("process sheet", "Cycle"), UNIT_S},
        {NC_("process sheet", "Holes")},
        {NC_("process sheet", "Total"), UNIT_S},
    };
    g_autoptr(GPtrArray) cells = cells_new();
    for (size_t i = 0; i < G_N_ELEMENTS(heads); i++)
        cells_add(cells, "<b>%s</b>\n%s", g_dpgettext2(NULL, "process sheet", heads[i].label),
                  unit_label(heads[i].unit));
    Block *head = paper_block(paper);
    block_skip(head, 5);
    block_row(head, columns, cells, 6.5, ROW_HEAD);
    return head;
}

static char *hole_in_words(const Evaluation *e)
{
    const Operation *in = &e->in;
    g_autofree char *material = quantity_describe(Q_MATERIAL_ID, e);
    g_autofree char *name = text_one_line(material);
    const Text size = size_show(hole_size(e));
    const Text depth = quantity_amount(Q_HOLE_DEPTH, in->hole.depth);
    return g_strdup_printf(in->hole.through ? _("Ø%s through %s, %s") : "Ø%s × %s, %s", size.text, depth.text,
                           name);
}

static void add_cells(GPtrArray *cells, const Leg *leg, const Evaluation *e)
{
    const Operation *in = &e->in;
    g_autofree char *hole = hole_in_words(e);
    g_autofree char *name = text_one_line(in->operation.name != NULL ? in->operation.name : "");

    cells_add(cells, "%u", leg->operation + 1);
    cells_add(cells, "<b>%s</b>%s%s", name, *name != '\0' ? "\n" : "", hole);
    cells_add(cells, "<b>T%u</b>", leg->tool);
    cells_add(cells, "%s", size_show(e->hole.travel).text);
    cells_add(cells, "<b>%s</b>", size_show(in->regime.speed).text);
    cells_add(cells, "<b>%s</b>", size_show(in->regime.feed).text);
    cells_add(cells, "%s", number_show(in->cut.feed_rate, 4).text);
    cells_add(cells, "%s", number_show(e->peck.count > 0 ? e->peck.count : (double)NAN, 4).text);
    cells_add(cells, "%s", number_show(e->cycle.time, 3).text);
    cells_add(cells, "%d", in->operation.count);
    cells_add(cells, "%s", number_show(holes_time(e), 3).text);
}

/* What the worker must know beyond the row's figures, as markup. */
static char *remarks_on(const Evaluation *e)
{
    g_autoptr(GPtrArray) remarks = cells_new();
    if (e->peck.count > 1 && !is_ring_tool(e)) {
        g_autofree char *depths = quantity_describe(Q_PECK_DEPTHS, e);
        const PeckPlan *plan = &e->motion.plan;
        if (e->peck.count <= DEPTHS_LISTED_MOST || plan->shrink < 1)
            cells_add(remarks, _("Withdraw with the tip at %s."), depths);
        else
            cells_add(remarks, _("Withdraw with the tip at %s, and then after every %s."),
                      quantity_amount(Q_PECK_FIRST, plan->first).text,
                      quantity_amount(Q_PECK_NEXT, plan->next).text);
    }
    add_cycle_remarks(remarks, e);
    if (is_calibrated(e))
        g_ptr_array_add(remarks, basis_markup(e));
    if (worst_severity(findings_present(e)) >= SEVERITY_WARNING) {
        g_autoptr(GArray) findings = findings_for(e);
        for (guint i = 0; i < findings->len; i++) {
            const Finding *finding = &g_array_index(findings, Finding, i);
            const Severity severity = finding_severity(finding->id);
            if (severity >= SEVERITY_WARNING)
                cells_add(remarks, "<b>%s.</b> %s", severity_label(severity), finding->text);
        }
    }
    g_ptr_array_add(remarks, NULL);
    return g_strjoinv("\n", (char **)remarks->pdata);
}

static double shares_of(size_t from, size_t to)
{
    double shares = 0;
    for (size_t i = from; i < to; i++)
        shares += columns[i].share;
    return shares;
}

static void add_operation(Paper *paper, const Leg *leg, const Operation *operation)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    g_autoptr(GPtrArray) cells = cells_new();
    g_autofree char *remarks = remarks_on(&e);

    Block *row = paper_block(paper);
    add_cells(cells, leg, &e);
    block_row(row, columns, cells, TYPE_TABLE, ROW_BOXED);
    if (*remarks != '\0') {
        const Column under[] = {columns[0], {shares_of(1, G_N_ELEMENTS(columns))}};
        g_ptr_array_add(cells, g_strdup(""));
        g_ptr_array_add(cells, g_steal_pointer(&remarks));
        block_row(row, under, cells, TYPE_SMALL, ROW_BOXED);
    }
    paper_add(paper, row);
}

static void add_times(Paper *paper, RouteTime time)
{
    Block *block = paper_block(paper);
    block_skip(block, 3);
    block_text(block, TYPE_BODY,
               _("This set-up takes <b>%s</b>: drilling %s, moves and spin-up %s, tool changes %s."),
               duration_show(route_time_total(time)).text, duration_show(time.drilling).text,
               duration_show(time.moving).text, duration_show(time.changing).text);
    paper_add(paper, block);
}

static void add_totals(Paper *paper, const Project *project)
{
    const Totals totals = project_totals(project);
    Block *block = paper_block(paper);
    block_skip(block, 8);
    block_text(block, TYPE_HEADING, _("<b>Whole part.</b> Holes: %s. Time: %s. Energy: %s."),
               number_show(totals.holes, 10).text, duration_show(totals.time).text,
               energy_show(totals.energy).text);
    block_text(block, TYPE_SMALL, "%s",
               _("The time leaves out loading and clamping, and the machine’s acceleration."));
    if (totals.untimed > 0)
        block_text(block, TYPE_BODY,
                   ngettext("%u operation has no plan, and is left out of the time.",
                            "%u operations have no plan, and are left out of the time.", totals.untimed),
                   totals.untimed);
    if (totals.unweighed > 0)
        block_text(block, TYPE_BODY,
                   ngettext("%u operation has no known forces, and is left out of the energy.",
                            "%u operations have no known forces, and are left out of the energy.",
                            totals.unweighed),
                   totals.unweighed);
    paper_add(paper, block);
}

static void add_own_page(Paper *paper, const Project *project, guint index)
{
    g_autofree char *number =
        g_strdup_printf(_("Operation %u of %u"), index + 1, project_count(project, LIST_OPERATIONS));
    const char *part = project->title.part;
    Block *block = paper_block(paper);
    block_text(block, TYPE_BODY, "%s%s%s", number, part != NULL ? " · " : "",
               part != NULL ? text_excerpt(part).text : "");
    paper_turn(paper, NULL);
    paper_add_leading(paper, block);
    add_regime(paper, project_operation(project, index));
}

static void add_stock(Paper *paper, const Stock *stock)
{
    if (isnan(stock->length) && isnan(stock->width) && isnan(stock->thickness))
        return;
    Block *block = paper_block(paper);
    block_text(block, TYPE_BODY, _("Stock: %s × %s × %s mm."), size_show(stock->length).text,
               size_show(stock->width).text, size_show(stock->thickness).text);
    paper_add_leading(paper, block);
}

gboolean compose_process_sheet(Paper *paper, const Order *order, GError **error)
{
    const Project *project = order->project;
    const guint count = project_count(project, LIST_OPERATIONS);
    const guint pages = order->options->own_pages == YES ? count : 0;
    g_autoptr(GArray) setups = setups_of(project);
    g_auto(ToolList) tools = tool_list_of(project);

    add_title_block(paper, order, TRUE);
    add_stock(paper, &project->title.stock);
    for (guint index = 0, done = 0; index < setups->len; index++) {
        g_auto(Route) route =
            route_plan(project, &g_array_index(setups, Setup, index), &tools, ALL_OPERATIONS);
        add_setup_head(paper, project, setups, index);
        add_tool_table(paper, &route, &tools);
        paper_repeat(paper, table_head(paper));
        for (guint i = 0; i < route.legs->len; i++) {
            if (!progress_report(order->progress, done++, count + pages, error))
                return FALSE;
            add_operation(paper, route_leg(&route, i),
                          project_operation(project, route_leg(&route, i)->operation));
        }
        paper_repeat(paper, NULL);
        add_position_table(paper, &route);
        add_times(paper, route_time(&route, project));
    }
    add_totals(paper, project);

    for (guint i = 0; i < pages; i++) {
        if (!progress_report(order->progress, count + i, count + pages, error))
            return FALSE;
        add_own_page(paper, project, i);
    }
    return TRUE;
}
