#include "study/part/tools.h"

#include "study/quantities/quantity.h"

enum {
    USERS_NAMED_MOST = 8
};

NumberedTool tool_of(const Evaluation *evaluation)
{
    const Operation *in = &evaluation->in, *typed = evaluation->typed;
    return (NumberedTool){.number = (guint)MAX(typed->drill.number, 0),
                          .name = in->drill.name,
                          .type = in->drill.type,
                          .lips = in->drill.lips,
                          .diameter = in->drill.diameter,
                          .point_angle = in->drill.point_angle,
                          .tip_length = in->drill.tip_length,
                          .ring = cuts_ring_about_axis(evaluation->type) ? in->hole.diameter : 0,
                          .flute_length = typed->drill.flute_length,
                          .overhang = typed->drill.overhang};
}

static gboolean may_be_equal(double a, double b)
{
    return isnan(a) || isnan(b) || a == b;
}

/* Names are kept once, so pointers compare. */
gboolean tools_may_be_one(const NumberedTool *a, const NumberedTool *b)
{
    return a->diameter == b->diameter && a->type == b->type && a->lips == b->lips && a->ring == b->ring &&
           a->point_angle == b->point_angle && a->tip_length == b->tip_length &&
           may_be_equal(a->flute_length, b->flute_length) && may_be_equal(a->overhang, b->overhang) &&
           (a->name == NULL || b->name == NULL || a->name == b->name);
}

char *tool_title(const NumberedTool *tool)
{
    if (tool->name != NULL)
        return g_strdup(text_excerpt(tool->name).text);
    return g_strdup_printf("%s Ø%s", field_choice_label(quantity_field(Q_DRILL_TYPE), tool->type),
                           size_show(tool->ring > 0 ? tool->ring : tool->diameter).text);
}

typedef struct {
    ToolList list;
    GHashTable *by_number; /* to an index in the list of tools, from 1 */
    GHashTable *by_size;   /* to a GArray of such indexes, from 0 */
    guint lowest_free;
} Numbering;

static ToolUse *use_of(const Numbering *numbering, guint operation)
{
    return &g_array_index(numbering->list.uses, ToolUse, operation);
}

static GArray *of_same_size(Numbering *numbering, const NumberedTool *tool)
{
    gpointer size = GUINT_TO_POINTER((guint)(1e4 * tool->diameter));
    if (!g_hash_table_contains(numbering->by_size, size))
        g_hash_table_insert(numbering->by_size, size, g_array_new(FALSE, FALSE, sizeof(guint)));
    return g_hash_table_lookup(numbering->by_size, size);
}

static void add_tool(Numbering *numbering, const NumberedTool *tool)
{
    GArray *tools = numbering->list.tools;
    g_array_append_val(of_same_size(numbering, tool), tools->len);
    g_array_append_vals(tools, tool, 1);
    g_hash_table_insert(numbering->by_number, GUINT_TO_POINTER(tool->number), GUINT_TO_POINTER(tools->len));
}

static void merge(NumberedTool *known, const NumberedTool *tool)
{
    known->flute_length = fmax(known->flute_length, tool->flute_length);
    known->overhang = fmax(known->overhang, tool->overhang);
    known->name = known->name != NULL ? known->name : tool->name;
}

static void take_typed(Numbering *numbering, const NumberedTool *tool)
{
    const guint place =
        GPOINTER_TO_UINT(g_hash_table_lookup(numbering->by_number, GUINT_TO_POINTER(tool->number)));
    use_of(numbering, tool->first)->number = tool->number;
    if (place == 0) {
        add_tool(numbering, tool);
        return;
    }
    NumberedTool *known = &g_array_index(numbering->list.tools, NumberedTool, place - 1);
    if (tools_may_be_one(known, tool)) {
        merge(known, tool);
    } else {
        use_of(numbering, tool->first)->clash = (int)known->first + 1;
        use_of(numbering, known->first)->clash = (int)tool->first + 1;
    }
}

static void take_auto(Numbering *numbering, NumberedTool tool)
{
    const GArray *kin = of_same_size(numbering, &tool);
    for (guint i = 0; i < kin->len; i++) {
        NumberedTool *known =
            &g_array_index(numbering->list.tools, NumberedTool, g_array_index(kin, guint, i));
        if (tools_may_be_one(known, &tool)) {
            merge(known, &tool);
            use_of(numbering, tool.first)->number = known->number;
            return;
        }
    }
    while (g_hash_table_contains(numbering->by_number, GUINT_TO_POINTER(numbering->lowest_free)))
        numbering->lowest_free++;
    use_of(numbering, tool.first)->number = tool.number = numbering->lowest_free;
    add_tool(numbering, &tool);
}

static int by_number(gconstpointer a, gconstpointer b)
{
    return (int)((const NumberedTool *)a)->number - (int)((const NumberedTool *)b)->number;
}

ToolList tool_list_of(const Project *project)
{
    const guint count = project_count(project, LIST_OPERATIONS);
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) sizes = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
    Numbering numbering = {
        {g_array_new(FALSE, FALSE, sizeof(NumberedTool)), g_array_new(FALSE, TRUE, sizeof(ToolUse))},
        numbers,
        sizes,
        1};
    g_array_set_size(numbering.list.uses, count);

    /* Typed numbers are taken first, so that the others keep clear of them. */
    for (int typed = TRUE; typed >= FALSE; typed--) {
        for (guint i = 0; i < count; i++) {
            if ((project_operation(project, i)->drill.number != BLANK_INDEX) != typed)
                continue;
            Evaluation e;
            evaluate_inputs(project_operation(project, i), &e);
            NumberedTool tool = tool_of(&e);
            tool.first = i;
            if (typed)
                take_typed(&numbering, &tool);
            else
                take_auto(&numbering, tool);
        }
    }
    g_array_sort(numbering.list.tools, by_number);
    return numbering.list;
}

void tool_list_clear(ToolList *list)
{
    g_clear_pointer(&list->tools, g_array_unref);
    g_clear_pointer(&list->uses, g_array_unref);
}

const NumberedTool *tool_list_get(const ToolList *list, guint number)
{
    guint index = 0;
    g_array_binary_search(list->tools, &(NumberedTool){.number = number}, by_number, &index);
    return &g_array_index(list->tools, NumberedTool, index);
}

guint tool_list_number_of(const ToolList *list, guint operation)
{
    return g_array_index(list->uses, ToolUse, operation).number;
}

char *tool_list_users(const ToolList *list, guint number)
{
    GString *users = g_string_new(NULL);
    guint named = 0;
    for (guint i = 0; i < list->uses->len && named <= USERS_NAMED_MOST; i++) {
        if (tool_list_number_of(list, i) != number)
            continue;
        if (named++ == USERS_NAMED_MOST)
            g_string_append(users, "…");
        else
            g_string_append_printf(users, "%s%u", users->len > 0 ? ", " : "", i + 1);
    }
    return g_string_free(users, FALSE);
}
