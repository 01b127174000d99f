#include "app/shop/tool-entries.h"

#include "study/base/language.h"
#include "study/part/tool-edit.h"
#include "study/part/tools.h"

enum {
    PROJECT_TOOLS_MOST = 200
};

static const char project_tool[] = "project";

gboolean is_project_tool(const LibraryEntry *entry)
{
    return entry->id == project_tool;
}

static int fitting_first(gconstpointer a, gconstpointer b, gpointer operation)
{
    return tool_fits_hole(&((const LibraryEntry *)b)->values, operation) -
           tool_fits_hole(&((const LibraryEntry *)a)->values, operation);
}

void tool_entries_arrange(GArray *entries, const Project *project)
{
    Operation selected = *project_selected(project);
    g_array_sort_with_data(entries, fitting_first, &selected);

    g_auto(ToolList) tools = tool_list_of(project);
    for (guint i = 0; i < MIN(tools.tools->len, PROJECT_TOOLS_MOST); i++) {
        const NumberedTool *tool = &g_array_index(tools.tools, NumberedTool, i);
        g_autofree char *title = tool_title(tool), *name = g_strdup_printf("T%u · %s", tool->number, title);
        LibraryEntry entry = {project_tool, text_keep(name), *project_operation(project, tool->first)};
        tool_pin_down(&entry.values);
        entry.values.drill.number = (int)tool->number;
        g_array_insert_val(entries, i, entry);
    }
}

char *tool_entry_in_use(const LibraryEntry *entry, const Project *project)
{
    g_auto(ToolList) tools = tool_list_of(project);
    g_autofree char *users = tool_list_users(&tools, (guint)entry->values.drill.number);
    return g_strdup_printf(
        _("T%d is used in these operations: %s. Give them another tool to remove it from the list."),
        entry->values.drill.number, users);
}

gboolean tool_entry_share(const LibraryEntry *entry, const Operation *edited, Project *project,
                          GError **error)
{
    if (!is_project_tool(entry))
        return TRUE;
    /* Its users may have had its number and its type on auto. From now on they are typed. */
    Operation before = entry->values;
    before.drill.number = BLANK_INDEX;
    before.drill.type = DRILL_AUTO;
    return tool_share_edit(project, entry->values.drill.number, &before, edited, error);
}
