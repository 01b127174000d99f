#include "draw/paper/setup-sheet.h"

#include "draw/shop/part.h"

enum {
    POSITIONS_IN_A_ROW = 4,
    POSITIONS_MOST = 10000
};

#define DRAWING_MARGINS 62.0 /* points, for the dimensions round it */
#define DRAWING_HEIGHT_MOST 270.0

static const char *placing(Face face)
{
    if (face == FACE_TOP)
        return _("The origin is the front left corner of the top face.");
    if (face == FACE_BOTTOM)
        return _(
            "Turn the part over from left to right. The origin is then its front left corner, and the positions below are from there.");
    return _(
        "The edge is drawn from outside, with the top face up. A position is the distance along it from the origin, and the distance down from the top face.");
}

static gboolean has_positions(const Project *project, const Setup *setup)
{
    for (guint i = 0; i < setup->operations->len; i++) {
        Evaluation e;
        evaluate_inputs(project_operation(project, g_array_index(setup->operations, guint, i)), &e);
        if (e.operation.placed)
            return TRUE;
    }
    return FALSE;
}

void add_setup_head(Paper *paper, const Project *project, const GArray *setups, guint index)
{
    const Setup *setup = &g_array_index(setups, Setup, index);
    g_autofree char *title = setup_title(setup, project);
    Block *block = paper_block(paper);
    block_skip(block, index > 0 ? 12 : 2);
    block_text(block, 11, _("<b>Set-up %u of %u.</b> %s"), index + 1, setups->len, title);
    if (has_positions(project, setup)) {
        const double height =
            (block->width - DRAWING_MARGINS) * setup_proportion(project, setup) + DRAWING_MARGINS;
        block_text(block, TYPE_BODY, "%s", placing(setup->face));
        block_figures(block, &(Figure){NULL, setup_lead(setup, project), project, index + 1}, 1,
                      fmin(height, DRAWING_HEIGHT_MOST));
    }
    block_skip(block, 3);
    paper_add_leading(paper, block);
}

void add_tool_table(Paper *paper, const Route *route, const ToolList *tools)
{
    static const Column columns[] = {{1.5, PANGO_ALIGN_RIGHT, TRUE}, {7},
                                     {1.4, PANGO_ALIGN_RIGHT, TRUE}, {1.4, PANGO_ALIGN_RIGHT, TRUE},
                                     {1.4, PANGO_ALIGN_RIGHT, TRUE}, {1.8}};
    const char *const heads[] = {_("Tool"),    _("Name"),       _("Ø, mm"),
                                 _("Tip, mm"), _("Flutes, mm"), _("Operations")};
    g_autoptr(GPtrArray) cells = cells_new();
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(heads); i++)
        cells_add(cells, "<b>%s</b>", heads[i]);
    Block *head = paper_block(paper);
    block_row(head, columns, cells, 6.5, ROW_HEAD);
    paper_repeat(paper, head);

    for (guint i = 0; i < route->legs->len; i++) {
        const NumberedTool *tool = tool_list_get(tools, route_leg(route, i)->tool);
        if (!g_hash_table_add(listed, GUINT_TO_POINTER(tool->number)))
            continue;
        g_autofree char *users = tool_list_users(tools, tool->number),
                        *name = text_one_line(tool->name != NULL ? tool->name : "");
        cells_add(cells, "<b>T%u</b>", tool->number);
        cells_add(cells, "%s%s%s", field_choice_label(quantity_field(Q_DRILL_TYPE), tool->type),
                  *name != '\0' ? " · " : "", name);
        cells_add(cells, "%s", size_show(tool->ring > 0 ? tool->ring : tool->diameter).text);
        cells_add(cells, "%s", number_show(tool->tip_length, 3).text);
        cells_add(cells, "%s", size_show(tool->flute_length).text);
        cells_add(cells, "%s", users);
        Block *row = paper_block(paper);
        block_row(row, columns, cells, TYPE_TABLE, ROW_BOXED);
        paper_add(paper, row);
    }
    paper_repeat(paper, NULL);
}

static void add_position_row(Paper *paper, GPtrArray *cells, RowStyle style)
{
    Column columns[3 * POSITIONS_IN_A_ROW];
    for (guint i = 0; i < cells->len; i++)
        columns[i] = (Column){i % 3 == 0 ? 1.1 : 1, PANGO_ALIGN_RIGHT, TRUE};
    Block *row = paper_block(paper);
    row->width *= (double)cells->len / G_N_ELEMENTS(columns);
    block_skip(row, style == ROW_HEAD ? 5 : 0);
    block_row(row, columns, cells, style == ROW_HEAD ? 6.5 : TYPE_TABLE, style);
    (style == ROW_HEAD ? paper_repeat : paper_add)(paper, row);
}

void add_position_table(Paper *paper, const Route *route)
{
    g_autoptr(GPtrArray) cells = cells_new();
    guint count = 0, written = 0;
    for (guint i = 0; i < route->legs->len; i++)
        count += route_leg(route, i)->placed ? route_leg(route, i)->positions->len : 0;
    if (count == 0)
        return;

    for (guint i = 0; i < MIN(count, POSITIONS_IN_A_ROW); i++) {
        cells_add(cells, "<b>%s</b>", _("Hole"));
        cells_add(cells, "<b>%s</b>", route->face == FACE_LEFT || route->face == FACE_RIGHT ? "Y" : "X");
        cells_add(cells, "<b>%s</b>", face_is_edge(route->face) ? C_("position in an edge", "Down") : "Y");
    }
    add_position_row(paper, cells, ROW_HEAD);
    for (guint i = 0; i < route->legs->len; i++) {
        const Leg *leg = route_leg(route, i);
        for (guint k = 0; leg->placed && k < leg->positions->len && written < POSITIONS_MOST; k++) {
            const Point at = g_array_index(leg->positions, Point, k);
            cells_add(cells, "<b>%u.%u</b>", leg->operation + 1, k + 1);
            cells_add(cells, "%s", size_show(round(1000 * at.x) / 1000).text);
            cells_add(cells, "%s", size_show(round(1000 * at.y) / 1000).text);
            if (++written % POSITIONS_IN_A_ROW == 0 || written == count)
                add_position_row(paper, cells, ROW_BOXED);
        }
    }
    paper_repeat(paper, NULL);
    if (written < count) {
        Block *block = paper_block(paper);
        block_text(block, TYPE_BODY, _("The first 10,000 of %u positions are listed."), count);
        paper_add(paper, block);
    }
}
