/* Speeds and feeds by diameter and material, to hang beside one machine. */
#include "draw/paper/parts.h"
#include "study/teach/chart.h"

enum {
    COLUMNS_MOST = 1 + CHART_MATERIALS_MOST
};

static void add_title(Paper *paper, const Order *order, const Evaluation *e)
{
    const Operation *in = &e->in;
    g_autofree char *type = quantity_describe(Q_DRILL_TYPE, e);
    const Text machine = text_excerpt(in->machine.name != NULL ? in->machine.name : "");
    Block *block = paper_block(paper);
    block_text(block, TYPE_TITLE, "<b>%s</b> · %s%s%s", order->title, type,
               *machine.text != '\0' ? " · " : "", machine.text);
    block_text(
        block, TYPE_BODY,
        _("Each cell has the speed in 1/min, then the feed in mm/rev, the feed rate in mm/min, and after ↑ "
          "the depth in mm at which to withdraw the drill."));
    block_skip(block, 2);
    paper_turn(paper, type);
    paper_add_leading(paper, block);
}

static void add_notes(Paper *paper, const Evaluation *e)
{
    const Operation *in = &e->in;
    Block *block = paper_block(paper);
    block_skip(block, 4);
    block_text(
        block, TYPE_SMALL, "%s",
        _("* Changed from the recommended regime, to stay within the limits of the machine and the drill. ! Faster than is recommended, as the machine turns no slower: the drill may overheat. — No regime fits."));
    g_autofree char *stock =
        is_wood(e)
            ? g_strdup_printf(_("Grain: %s; moisture %s; roughness Rz %s."),
                              field_choice_label(quantity_field(Q_HOLE_GRAIN), in->hole.grain),
                              quantity_amount(Q_MATERIAL_MOISTURE, in->material.moisture).text,
                              quantity_amount(Q_HOLE_ROUGHNESS, in->hole.roughness).text)
            : g_strdup_printf(
                  _("Structural steel of %s; tool life %s. Steels, aluminium, copper and titanium need a cutting fluid."),
                  quantity_amount(Q_MATERIAL_STRENGTH, in->material.strength).text,
                  quantity_amount(Q_DRILL_LIFE, in->drill.life).text);
    block_text(
        block, TYPE_SMALL,
        _("Method: %s. Loads are checked at a depth of %d diameters. %s The machine: %s to %s, feed up to %s, %s."),
        field_choice_label(quantity_field(Q_REGIME_FORCE_LAW), in->regime.force_law), CHART_DEPTH_RATIO,
        stock, number_show(in->machine.speed_min, 4).text,
        quantity_amount(Q_MACHINE_SPEED_MAX, in->machine.speed_max).text,
        quantity_amount(Q_MACHINE_FEED_RATE_MAX, in->machine.feed_rate_max).text,
        quantity_amount(Q_MACHINE_POWER, in->machine.power).text);
    paper_add(paper, block);
}

static void add_cell(GPtrArray *cells, ChartCell cell)
{
    if (!cell.fits) {
        cells_add(cells, "—");
        return;
    }
    cells_add(cells, "<span size='135%%'><b>%s</b>%s%s</span>\n<b>%s</b> · %s\n↑%s",
              number_show(cell.speed, 4).text, cell.changed ? "*" : "", cell.burns ? "!" : "",
              number_show(cell.feed, 4).text, number_show(round(cell.speed * cell.feed), 4).text,
              number_show(number_round_down(cell.safe_depth, 2), 2).text);
}

gboolean compose_wall_chart(Paper *paper, const Order *order, GError **error)
{
    const Operation *operation = project_selected(order->project);
    g_autoptr(GArray) stocks = chart_materials(operation);
    g_autoptr(GArray) diameters = chart_diameters(operation, order->options->diameters);
    g_autoptr(GPtrArray) cells = cells_new();
    Evaluation e;

    Column columns[COLUMNS_MOST] = {{0.55, PANGO_ALIGN_CENTER, TRUE}};
    cells_add(cells, "<b>Ø, %s</b>", unit_label(UNIT_MM));
    for (guint i = 0; i < stocks->len; i++) {
        evaluate_inputs(&g_array_index(stocks, Operation, i), &e);
        g_autofree char *name = quantity_describe(Q_MATERIAL_ID, &e);
        columns[i + 1] =
            (Column){1, PANGO_ALIGN_CENTER, e.in.material.name == NULL && strchr(name, ' ') == NULL};
        cells_add(cells, "<b>%s</b>", text_excerpt(name).text);
    }
    evaluate_inputs(operation, &e);
    add_title(paper, order, &e);
    Block *head = paper_block(paper);
    block_row(head, columns, cells, 7.5, ROW_HEAD);
    paper_repeat(paper, head);

    for (guint i = 0; i < stocks->len; i++)
        columns[i + 1].unbroken = TRUE;
    for (guint row = 0; row < diameters->len; row++) {
        const double diameter = g_array_index(diameters, double, row);
        if (!progress_report(order->progress, row, diameters->len, error))
            return FALSE;
        cells_add(cells, "<span size='200%%'><b>%s</b></span>", size_show(diameter).text);
        for (guint i = 0; i < stocks->len; i++)
            add_cell(cells, chart_cell(&g_array_index(stocks, Operation, i), diameter));
        Block *block = paper_block(paper);
        block_row(block, columns, cells, 7.8, ROW_BOXED);
        (row + 1 < diameters->len ? paper_add : paper_add_leading)(paper, block);
    }
    add_notes(paper, &e);
    paper_repeat(paper, NULL);
    return TRUE;
}
