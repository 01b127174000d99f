#include "study/part/tools.h"

#include "study/operation/evaluation.h"

static gboolean may_be_equal(double a, double b)
{
    return isnan(a) || isnan(b) || a == b;
}

static gboolean same_tool(const NumberedTool *a, const NumberedTool *b)
{
    return a->diameter == b->diameter && a->type == b->type && a->lips == b->lips && a->ring == b->ring &&
           a->point_angle == b->point_angle && a->tip_length == b->tip_length &&
           may_be_equal(a->flute_length, b->flute_length) && may_be_equal(a->overhang, b->overhang);
}

static guint number_tool(GArray *tools, const Operation *operation)
{
    Evaluation e;
    evaluate_inputs(operation, &e);
    const Operation *in = &e.in;
    const gboolean sized = cuts_ring_about_axis(e.type);
    const NumberedTool tool = {in->drill.type,
                               in->drill.lips,
                               in->drill.diameter,
                               in->drill.point_angle,
                               in->drill.tip_length,
                               sized ? in->hole.diameter : 0,
                               operation->drill.flute_length,
                               operation->drill.overhang};
    for (guint i = 0; i < tools->len; i++) {
        NumberedTool *known = &g_array_index(tools, NumberedTool, i);
        if (same_tool(&tool, known)) {
            known->flute_length = fmax(known->flute_length, tool.flute_length);
            known->overhang = fmax(known->overhang, tool.overhang);
            return i + 1;
        }
    }
    g_array_append_val(tools, tool);
    return tools->len;
}

ToolList tool_list_of(const Project *project)
{
    const ToolList list = {g_array_new(FALSE, FALSE, sizeof(NumberedTool)),
                           g_array_new(FALSE, FALSE, sizeof(guint))};
    for (guint i = 0; i < project_count(project, LIST_OPERATIONS); i++)
        g_array_append_vals(list.numbers, (guint[]){number_tool(list.tools, project_operation(project, i))},
                            1);
    return list;
}

void tool_list_clear(ToolList *list)
{
    g_clear_pointer(&list->tools, g_array_unref);
    g_clear_pointer(&list->numbers, g_array_unref);
}

const NumberedTool *tool_list_get(const ToolList *list, guint number)
{
    return &g_array_index(list->tools, NumberedTool, number - 1);
}
