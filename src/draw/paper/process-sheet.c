/* A whole part: one row for each operation, its totals, and then a regime sheet for each if they are wanted.
 */
#include "draw/paper/parts.h"
#include "study/operation/findings.h"
#include "study/part/positions.h"
#include "study/part/recommend.h"
#include "study/part/totals.h"
#include "study/teach/steps.h"

#define TYPE_TABLE 7.5

enum {
    DEPTHS_LISTED_MOST = 12
};

static const Column columns[] = {
    {0.55, PANGO_ALIGN_RIGHT, TRUE},
    {3.1},
    {2.2},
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

static void add_cells(GPtrArray *cells, guint index, const Evaluation *e)
{
    const Operation *in = &e->in;
    g_autofree char *hole = hole_in_words(e);
    g_autofree char *type = quantity_describe(Q_DRILL_TYPE, e);
    g_autofree char *name = text_one_line(in->operation.name != NULL ? in->operation.name : "");

    cells_add(cells, "%u", index + 1);
    cells_add(cells, "<b>%s</b>%s%s", name, *name != '\0' ? "\n" : "", hole);
    cells_add(cells, "%s, Ø%s", type, size_show(in->drill.diameter).text);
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
static char *remarks_on(const Evaluation *e, const char *usual_machine)
{
    g_autoptr(GPtrArray) remarks = cells_new();
    if (e->in.machine.name != NULL && e->in.machine.name != usual_machine)
        cells_add(remarks, _("Machine: %s."), text_excerpt(e->in.machine.name).text);
    if (e->peck.count > 1 && !is_ring_tool(e)) {
        g_autofree char *depths = quantity_describe(Q_PECK_DEPTHS, e);
        const PeckPlan *plan = &e->motion.plan;
        if (e->peck.count <= DEPTHS_LISTED_MOST)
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

static void add_operation(Paper *paper, guint index, const Operation *operation, const char *usual_machine)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    g_autoptr(GPtrArray) cells = cells_new();
    g_autofree char *remarks = remarks_on(&e, usual_machine);

    Block *row = paper_block(paper);
    add_cells(cells, index, &e);
    block_row(row, columns, cells, TYPE_TABLE, ROW_BOXED);
    if (*remarks != '\0') {
        const Column under[] = {columns[0], {shares_of(1, G_N_ELEMENTS(columns))}};
        g_ptr_array_add(cells, g_strdup(""));
        g_ptr_array_add(cells, g_steal_pointer(&remarks));
        block_row(row, under, cells, TYPE_SMALL, ROW_BOXED);
    }
    paper_add(paper, row);
}

static void add_totals(Paper *paper, const Project *project)
{
    const size_t last = G_N_ELEMENTS(columns) - 1;
    const Column merged[] = {{shares_of(0, last - 1), PANGO_ALIGN_RIGHT}, columns[last - 1], columns[last]};
    const Totals totals = project_totals(project);
    g_autoptr(GPtrArray) cells = cells_new();
    Block *block = paper_block(paper);
    cells_add(cells, "<b>%s</b>", _("Whole part"));
    cells_add(cells, "<b>%.0f</b>", totals.holes);
    cells_add(cells, "<b>%s</b>", number_show(totals.time, 3).text);
    block_row(block, merged, cells, TYPE_TABLE, ROW_HEAD);

    block_skip(block, 6);
    block_text(block, TYPE_BODY,
               _("Drilling takes %s and %s, without tool changes and moves from hole to hole."),
               duration_show(totals.time).text, energy_show(totals.energy).text);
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

/* The name that all operations give their machine, or NULL. Names are interned. */
static const char *common_machine(const Project *project)
{
    const char *name = project_operation(project, 0)->machine.name;
    for (guint i = 1; i < project_count(project, LIST_OPERATIONS); i++)
        if (project_operation(project, i)->machine.name != name)
            return NULL;
    return name;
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

gboolean compose_process_sheet(Paper *paper, const Order *order, GError **error)
{
    const Project *project = order->project;
    const guint count = project_count(project, LIST_OPERATIONS);
    const guint pages = order->options->own_pages == YES ? count : 0;
    const char *machine = common_machine(project);

    add_title_block(paper, order, TRUE);
    if (machine != NULL) {
        Block *block = paper_block(paper);
        block_text(block, TYPE_BODY, _("Machine: %s."), text_excerpt(machine).text);
        block_skip(block, 3);
        paper_add_leading(paper, block);
    }
    paper_repeat(paper, table_head(paper));
    for (guint i = 0; i < count; i++) {
        if (!progress_report(order->progress, i, count + pages, error))
            return FALSE;
        add_operation(paper, i, project_operation(project, i), machine);
    }
    add_totals(paper, project);
    paper_repeat(paper, NULL);

    for (guint i = 0; i < pages; i++) {
        if (!progress_report(order->progress, count + i, count + pages, error))
            return FALSE;
        add_own_page(paper, project, i);
    }
    return TRUE;
}
