#include "study/part/settle.h"

#include "study/part/overlap.h"
#include "study/part/tools.h"
#include "study/quantities/quantity.h"

Stock part_stock(const Project *project)
{
    const Stock *stock = &project->title.stock;
    return (Stock){fmax(stock->length, 0), fmax(stock->width, 0), fmax(stock->thickness, 0)};
}

gboolean part_has_stock(const Project *project)
{
    return project->title.stock.length > 0 && project->title.stock.width > 0;
}

static gboolean same_stock(const Stock *a, const Stock *b)
{
    return a->length == b->length && a->width == b->width && a->thickness == b->thickness;
}

static gboolean same_surroundings(const Surroundings *a, const Surroundings *b)
{
    return same_stock(&a->stock, &b->stock) && a->tool == b->tool && a->clash == b->clash &&
           a->overlap == b->overlap && a->overlap_at.x == b->overlap_at.x &&
           a->overlap_at.y == b->overlap_at.y;
}

static void surround(Project *project, RecordList list, guint index, Surroundings part)
{
    const Operation *present = project_record(project, list, index);
    if (same_surroundings(&present->part, &part))
        return;
    Operation changed = *present;
    changed.part = part;
    project_replace(project, list, index, &changed);
}

/* A slide and the pinned state stand outside the part, and share only its stock. */
static void give_stock(Project *project)
{
    const Surroundings alone = {part_stock(project)};
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++) {
        Surroundings part = project_operation(project, i)->part;
        part.stock = alone.stock;
        surround(project, LIST_OPERATIONS, i, part);
    }
    if (project_pinned(project) != NULL)
        surround(project, LIST_PINNED, 0, alone);
    for (guint i = 0; i < project_count(project, LIST_SLIDES); i++) {
        if (same_surroundings(&project_slide(project, i)->operation.part, &alone))
            continue;
        Slide slide = *project_slide(project, i);
        slide.operation.part = alone;
        project_replace(project, LIST_SLIDES, i, &slide);
    }
}

static gboolean same_holes_and_tool(const Operation *a, const Operation *b)
{
    if (a == b)
        return TRUE;
    for (QuantityId input = 0; input < N_INPUTS; input++)
        if (!field_equal(quantity_field(input), a, b) &&
            (quantity_in_group(input, "operation") || quantity_in_group(input, "drill")))
            return FALSE;
    Evaluation first, second;
    evaluate_inputs(a, &first);
    evaluate_inputs(b, &second);
    const NumberedTool one = tool_of(&first), other = tool_of(&second);
    return hole_size(&first) == hole_size(&second) && tools_may_be_one(&one, &other) &&
           same_surroundings(&a->part, &b->part);
}

static gboolean stands_as_it_did(const Project *project, const Project *earlier)
{
    const guint count = project_count(project, LIST_OPERATIONS);
    if (earlier == NULL || project_count(earlier, LIST_OPERATIONS) != count)
        return FALSE;
    for (guint i = 0; i < count; i++)
        if (!same_holes_and_tool(project_operation(project, i), project_operation(earlier, i)))
            return FALSE;
    return TRUE;
}

void part_settle(Project *project, const Project *earlier)
{
    give_stock(project);
    if (stands_as_it_did(project, earlier))
        return;

    g_auto(ToolList) tools = tool_list_of(project);
    g_autoptr(GArray) overlaps = overlaps_find(project);
    const guint count = project_count(project, LIST_OPERATIONS);
    g_autofree Surroundings *parts = g_new0(Surroundings, count);
    for (guint i = 0; i < count; i++) {
        const ToolUse use = g_array_index(tools.uses, ToolUse, i);
        parts[i] = (Surroundings){part_stock(project), (int)use.number, use.clash};
    }
    for (guint i = 0; i < overlaps->len; i++) {
        const Overlap overlap = g_array_index(overlaps, Overlap, i);
        parts[overlap.operation].overlap = (int)overlap.other + 1;
        parts[overlap.operation].overlap_at = overlap.at;
        if (parts[overlap.other].overlap == 0) {
            parts[overlap.other].overlap = (int)overlap.operation + 1;
            parts[overlap.other].overlap_at = overlap.other_at;
        }
    }
    for (guint i = 0; i < count; i++)
        surround(project, LIST_OPERATIONS, i, parts[i]);
}
