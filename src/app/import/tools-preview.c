#include "app/import/importer.h"

#include "io/library/library.h"
#include "study/base/language.h"

enum {
    TOOLS_SHOWN = 500
};

static void add_line(GtkGrid *grid, int line, Importer *importer, const ForeignTool *tool, gboolean *tick)
{
    Operation values;
    g_autoptr(GError) fault = NULL;
    const gboolean offered = tool->is_drill || tool->unsure;
    const gboolean usable = offered && foreign_tool_convert(tool, &values, &fault);
    g_autofree char *details = usable          ? library_section_summary(LIBRARY_TOOLS, &values)
                               : fault != NULL ? message_for_window(fault->message)
                                               : g_strdup_printf(_("Not a drill: %s"), tool->kind.text);
    *tick = *tick && usable;
    GtkWidget *check =
        tick_new(importer, *tool->name.text != '\0' ? tool->name.text : _("Not named"), tick, NULL);
    gtk_widget_set_sensitive(check, usable);
    gtk_grid_attach(grid, check, 0, line, 1, 1);
    gtk_grid_attach(grid, label_new(details, fault != NULL ? "warning" : "dim-label"), 1, line, 1, 1);
}

GtkWidget *tools_preview_new(Importer *importer, const GArray *tools)
{
    GtkGrid *grid =
        g_object_new(GTK_TYPE_GRID, "column-spacing", 18, "row-spacing", 2, "column-homogeneous", TRUE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "padded");
    int line = 0;
    /* The drills come first. */
    for (int drills = TRUE; drills >= FALSE; drills--)
        for (guint i = 0; i < tools->len && line < TOOLS_SHOWN; i++)
            if (g_array_index(tools, ForeignTool, i).is_drill == drills)
                add_line(grid, line++, importer, &g_array_index(tools, ForeignTool, i), &importer->ticks[i]);
    if (tools->len > TOOLS_SHOWN)
        gtk_grid_attach(grid,
                        label_new(_("The drills among the remaining entries are imported too."), "dim-label"),
                        0, line, 2, 1);
    return GTK_WIDGET(grid);
}
