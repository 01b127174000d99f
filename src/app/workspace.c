#include "app/workspace.h"

#include "app/field-row.h"
#include "study/base/language.h"

G_DEFINE_INTERFACE(SverloWorkspace, sverlo_workspace, GTK_TYPE_APPLICATION_WINDOW)

static void sverlo_workspace_default_init(SverloWorkspaceInterface *methods)
{
}

SverloDocument *workspace_document(SverloWorkspace *self)
{
    return SVERLO_WORKSPACE_GET_IFACE(self)->document(self);
}

char *workspace_stem(SverloWorkspace *self)
{
    return SVERLO_WORKSPACE_GET_IFACE(self)->stem(self);
}

GtkWidget *workspace_page(SverloWorkspace *self)
{
    return SVERLO_WORKSPACE_GET_IFACE(self)->page(self);
}

SverloWorkspace *workspace_adopt(SverloWorkspace *self, Project *project, const char *name)
{
    return SVERLO_WORKSPACE_GET_IFACE(self)->adopt(self, project, name);
}

SverloWorkspace *workspace_of(GtkWidget *widget)
{
    GtkWindow *window = (GtkWindow *)gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW);
    while (window != NULL && !SVERLO_IS_WORKSPACE(window))
        window = gtk_window_get_transient_for(window);
    return (SverloWorkspace *)window;
}

/* A value that is refused stops the command, so that no sheet is printed from a number the user did not mean.
 */
static void take_typing(GSimpleAction *action, GVariant *parameter, SverloWorkspace *self)
{
    if (!field_row_commit_focused(GTK_WINDOW(self)))
        g_signal_stop_emission_by_name(action, "activate");
}

void workspace_add_actions(SverloWorkspace *self, const GActionEntry *entries, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        GActionEntry entry = entries[i];
        entry.activate = NULL;
        g_action_map_add_action_entries(G_ACTION_MAP(self), &entry, 1, self);
        if (entries[i].activate == NULL)
            continue;
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), entry.name);
        g_signal_connect(action, "activate", G_CALLBACK(take_typing), self);
        g_signal_connect(action, "activate", G_CALLBACK(entries[i].activate), self);
    }
}

void workspace_enable_action(SverloWorkspace *self, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name)),
                                enabled);
}

void workspace_toast(SverloWorkspace *self, const char *text)
{
    SVERLO_WORKSPACE_GET_IFACE(self)->toast(self, text, FALSE);
}

void workspace_toast_with_undo(SverloWorkspace *self, const char *text)
{
    SVERLO_WORKSPACE_GET_IFACE(self)->toast(self, text, TRUE);
}

void workspace_toast_written(SverloWorkspace *self, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Saved as “%s”."), name);
    workspace_toast(self, text);
}
