#include "app/shop/parts.h"

#include "app/dialogs.h"
#include "study/base/language.h"

static const Project *project_of(SverloWorkspace *workspace)
{
    return document_project(workspace_document(workspace));
}

static void insert(SverloWorkspace *workspace, const Operation *operation)
{
    g_autoptr(Project) changed = project_copy(project_of(workspace));
    g_autoptr(GError) error = NULL;
    if (project_insert(changed, LIST_OPERATIONS, ++changed->selected, operation, &error))
        document_commit(workspace_document(workspace), g_steal_pointer(&changed), 0);
    else
        workspace_toast(workspace, error->message);
}

static void add(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    const Operation added = project_new_operation(project_of(workspace));
    insert(workspace, &added);
}

static void duplicate(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    Operation copy = *project_selected(project_of(workspace));
    /* A name that is too long for the addition stays as it is. */
    g_autofree char *name =
        copy.operation.name != NULL ? g_strdup_printf(_("%s (copy)"), copy.operation.name) : NULL;
    if (name != NULL)
        field_parse(quantity_field(Q_OPERATION_NAME), &copy, name, COMMA_DECIMAL, NULL);
    insert(workspace, &copy);
}

static void delete_selected(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    Project *changed = project_copy(project_of(workspace));
    g_autofree char *title = operation_title(project_selected(changed));
    g_autofree char *text = g_strdup_printf(_("“%s” was deleted."), text_excerpt(title).text);
    project_remove(changed, LIST_OPERATIONS, changed->selected);
    document_commit(workspace_document(workspace), changed, 0);
    workspace_toast_with_undo(workspace, text);
}

static void move(SverloWorkspace *workspace, guint from, guint to)
{
    if (MAX(from, to) >= project_count(project_of(workspace), LIST_OPERATIONS))
        return;
    Project *changed = project_copy(project_of(workspace));
    project_move(changed, LIST_OPERATIONS, from, to);
    changed->selected = to;
    document_commit(workspace_document(workspace), changed, 0);
    /* Swapping two equal operations changes nothing but the selection. */
    document_select(workspace_document(workspace), to);
}

static void move_up(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    move(workspace, project_of(workspace)->selected, project_of(workspace)->selected - 1);
}

static void move_down(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    move(workspace, project_of(workspace)->selected, project_of(workspace)->selected + 1);
}

static void move_between(GSimpleAction *action, GVariant *places, gpointer workspace)
{
    guint from, to;
    g_variant_get(places, "(uu)", &from, &to);
    move(workspace, from, to);
}

static void select_next(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    document_select(workspace_document(workspace), project_of(workspace)->selected + 1);
}

static void select_previous(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    document_select(workspace_document(workspace), MAX(project_of(workspace)->selected, 1) - 1);
}

static void take_name(AdwMessageDialog *dialog, const char *answer, SverloWorkspace *workspace)
{
    g_autofree char *name =
        g_strdup(gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog))));
    g_autoptr(GError) error = NULL;
    if (!document_edit(workspace_document(workspace), &(Assignment){Q_OPERATION_NAME, g_strstrip(name)}, 1, 0,
                       &error))
        workspace_toast(workspace, error->message);
}

static void rename_selected(GSimpleAction *action, GVariant *parameter, gpointer workspace)
{
    static const Answer answers[] = {
        {"cancel", N_("_Cancel")}, {"rename", N_("_Rename"), ADW_RESPONSE_SUGGESTED}, {NULL}};
    Operation unnamed = *project_selected(project_of(workspace));
    const char *name = g_steal_pointer(&unnamed.operation.name);
    g_autofree char *title = operation_title(&unnamed);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", name != NULL ? name : "", "placeholder-text",
                                    title, "activates-default", TRUE, "max-length", 500, NULL);
    widget_set_name(entry, quantity_label(Q_OPERATION_NAME));

    AdwMessageDialog *dialog = dialog_ask(workspace, _("Rename the Operation"), "", answers);
    adw_message_dialog_set_extra_child(dialog, entry);
    g_signal_connect_object(dialog, "response::rename", G_CALLBACK(take_name), workspace, 0);
    gtk_widget_grab_focus(entry);
}

static void enable(SverloWorkspace *workspace)
{
    const guint count = project_count(project_of(workspace), LIST_OPERATIONS),
                selected = project_of(workspace)->selected;
    workspace_enable_action(workspace, "delete-operation", count > 1);
    workspace_enable_action(workspace, "move-operation-up", selected > 0);
    workspace_enable_action(workspace, "move-operation-down", selected + 1 < count);
}

void operation_actions_attach(SverloWorkspace *workspace)
{
    static const GActionEntry actions[] = {
        {"add-operation", add},
        {"duplicate-operation", duplicate},
        {"rename-operation", rename_selected},
        {"delete-operation", delete_selected},
        {"move-operation-up", move_up},
        {"move-operation-down", move_down},
        {"move-operation", move_between, "(uu)"},
        {"next-operation", select_next},
        {"previous-operation", select_previous},
    };
    workspace_add_actions(workspace, actions, G_N_ELEMENTS(actions));
    g_signal_connect_object(workspace_document(workspace), "changed", G_CALLBACK(enable), workspace,
                            G_CONNECT_SWAPPED);
    enable(workspace);
}
