#include "io/library/tool-files.h"

#include "io/format/zip.h"
#include "io/library/library.h"
#include "study/base/error.h"
#include "study/base/language.h"

enum {
    TOOLS_NAMED_MOST = 60
};

static void tool_clear(gpointer tool)
{
    g_free(((ForeignTool *)tool)->fault);
}

ForeignTool *foreign_tool_add(GArray *tools)
{
    const ForeignTool tool = {.number = NAN,
                              .diameter = NAN,
                              .flute_length = NAN,
                              .overhang = NAN,
                              .point_angle = NAN,
                              .lips = NAN};
    g_array_append_val(tools, tool);
    return &g_array_index(tools, ForeignTool, tools->len - 1);
}

GArray *foreign_tools_read(GBytes *content, FileFormat format, const char *path, double unit, GError **error)
{
    g_autoptr(GArray) tools = g_array_new(FALSE, FALSE, sizeof(ForeignTool));
    g_array_set_clear_func(tools, tool_clear);
    g_autoptr(GBytes) text =
        format == FILE_FUSION_ARCHIVE ? zip_extract(content, "tools.json", error) : g_bytes_ref(content);
    if (text == NULL || !(format == FILE_LINUXCNC_TOOLS ? linuxcnc_tools_read(tools, text, unit, error)
                                                        : json_tools_read(tools, text, path, unit, error)))
        return NULL;
    if (tools->len > 0 && tools->len <= FOREIGN_TOOLS_MOST)
        return g_steal_pointer(&tools);
    g_set_error_literal(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT,
                        _("A tool library must have from 1 to 5000 entries."));
    return NULL;
}

/* CAM programs write a zero for a size that was not filled in. */
static double given(double value)
{
    return value > 0 ? value : (double)NAN;
}

static Text name_of(const ForeignTool *tool)
{
    Text name = tool->name;
    if (*name.text == '\0')
        g_snprintf(name.text, sizeof name.text, "%s",
                   *tool->kind.text != '\0' ? tool->kind.text : _("Not named"));
    return name;
}

gboolean foreign_tool_convert(const ForeignTool *tool, Operation *values, GError **error)
{
    if (tool->fault != NULL || !(tool->diameter > 0))
        return refuse(error, SVERLO_ERROR_VALUE, "%s",
                      tool->fault != NULL ? tool->fault : _("It has no diameter."));
    const gboolean numbered = tool->number >= 1 && tool->number <= quantity_field(Q_DRILL_NUMBER)->max;
    const Text name = name_of(tool);
    const Assignment assignments[] = {
        {Q_DRILL_NAME, name.text},
        {Q_DRILL_TYPE, .number = tool->carbide ? DRILL_CARBIDE : DRILL_TWIST},
        {Q_DRILL_DIAMETER, .number = number_round(tool->diameter, 9)},
        {Q_DRILL_NUMBER, .number = numbered ? round(tool->number) : (double)NAN},
        {Q_DRILL_FLUTE_LENGTH, .number = given(number_round(tool->flute_length, 9))},
        {Q_DRILL_OVERHANG, .number = tool->overhang >= tool->flute_length
                                         ? given(number_round(tool->overhang, 9))
                                         : (double)NAN},
        {Q_DRILL_POINT_ANGLE, .number = given(tool->point_angle)},
        {Q_DRILL_LIPS, .number = given(round(tool->lips))},
    };
    *values = *operation_default();
    values->material.id = MATERIAL_STEEL;
    return operation_edit(values, assignments, G_N_ELEMENTS(assignments), COMMA_DECIMAL, NULL, error);
}

static void name_left_out(GString *list, guint index, const ForeignTool *tool)
{
    if (index < TOOLS_NAMED_MOST)
        g_string_append_printf(list, "%s“%s”", index > 0 ? ", " : "", name_of(tool).text);
    if (index < TOOLS_NAMED_MOST && *tool->kind.text != '\0' && *tool->name.text != '\0')
        g_string_append_printf(list, " (%s)", tool->kind.text);
    g_string_append(list, index == TOOLS_NAMED_MOST ? "…" : "");
}

/* One number for two drills would be an error in any project that used both. */
static void drop_repeated_number(GHashTable *numbers, Operation *values, GPtrArray *notes)
{
    const int number = values->drill.number;
    if (number == BLANK_INDEX || g_hash_table_add(numbers, GINT_TO_POINTER(number)))
        return;
    values->drill.number = BLANK_INDEX;
    g_ptr_array_add(notes, g_strdup_printf(_("“%s” has the number T%d too, so it is kept without one."),
                                           values->drill.name, number));
}

GPtrArray *foreign_tools_keep(const GArray *tools, const gboolean *chosen, GError **error)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) drills = g_array_new(FALSE, FALSE, sizeof(Operation));
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    g_autoptr(GString) others = g_string_new(NULL);
    guint n_others = 0, added = 0;
    for (guint i = 0; i < tools->len; i++) {
        const ForeignTool *tool = &g_array_index(tools, ForeignTool, i);
        g_autoptr(GError) fault = NULL;
        Operation values;
        if (tool->fault == NULL && !(chosen != NULL ? chosen[i] : tool->is_drill)) {
            name_left_out(others, n_others++, tool);
        } else if (foreign_tool_convert(tool, &values, &fault)) {
            drop_repeated_number(numbers, &values, notes);
            g_array_append_val(drills, values);
        } else {
            g_ptr_array_add(notes, g_strdup_printf(_("Entry %u, “%s”, is left out. %s"), i + 1,
                                                   name_of(tool).text, fault->message));
        }
    }
    if (drills->len > 0 && !library_add_tools(drills, &added, error))
        return NULL;
    g_ptr_array_insert(notes, 0,
                       g_strdup_printf(ngettext("%u drill is added to the library.",
                                                "%u drills are added to the library.", added),
                                       added));
    if (added < drills->len)
        g_ptr_array_add(notes, g_strdup_printf(ngettext("%u drill was there already.",
                                                        "%u drills were there already.", drills->len - added),
                                               drills->len - added));
    if (n_others > 0)
        g_ptr_array_add(notes, g_strdup_printf(ngettext("%u entry is not taken as a drill: %s.",
                                                        "%u entries are not taken as drills: %s.", n_others),
                                               n_others, others->str));
    return g_steal_pointer(&notes);
}
