#include "app/shop/parts.h"

#include "app/dialogs.h"
#include "study/base/language.h"

static const Project *project_of(SverloWindow *window)
{
    return document_project(window_document(window));
}

static void insert(SverloWindow *window, const Operation *operation)
{
    g_autoptr(Project) changed = project_copy(project_of(window));
    g_autoptr(GError) error = NULL;
    if (project_insert(changed, PART_OPERATIONS, ++changed->selected, operation, &error))
        document_commit(window_document(window), g_steal_pointer(&changed), 0);
    else
        window_toast(window, error->message);
}

static void add(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const Operation added = project_new_operation(project_of(window));
    insert(window, &added);
}

static void duplicate(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    Operation copy = *project_selected(project_of(window));
    /* A name that is too long for the addition stays as it is. */
    g_autofree char *name =
        copy.operation.name != NULL ? g_strdup_printf(_("%s (copy)"), copy.operation.name) : NULL;
    if (name != NULL)
        field_parse(quantity_field(Q_OPERATION_NAME), &copy, name, COMMA_DECIMAL, NULL);
    insert(window, &copy);
}

static void delete_selected(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    Project *changed = project_copy(project_of(window));
    g_autofree char *title = operation_title(project_selected(changed));
    g_autofree char *text = g_strdup_printf(_("“%s” is deleted."), text_excerpt(title).text);
    project_remove(changed, PART_OPERATIONS, changed->selected);
    document_commit(window_document(window), changed, 0);
    window_toast_with_undo(window, text);
}

static void move(SverloWindow *window, guint from, guint to)
{
    if (MAX(from, to) >= project_count(project_of(window), PART_OPERATIONS))
        return;
    Project *changed = project_copy(project_of(window));
    project_move(changed, PART_OPERATIONS, from, to);
    changed->selected = to;
    document_commit(window_document(window), changed, 0);
    /* Swapping two equal operations changes nothing but the selection. */
    document_select(window_document(window), to);
}

static void move_up(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    move(window, project_of(window)->selected, project_of(window)->selected - 1);
}

static void move_down(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    move(window, project_of(window)->selected, project_of(window)->selected + 1);
}

static void move_between(GSimpleAction *action, GVariant *places, gpointer window)
{
    guint from, to;
    g_variant_get(places, "(uu)", &from, &to);
    move(window, from, to);
}

static void select_next(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    document_select(window_document(window), project_of(window)->selected + 1);
}

static void select_previous(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    document_select(window_document(window), MAX(project_of(window)->selected, 1) - 1);
}

static void take_name(AdwMessageDialog *dialog, const char *answer, SverloWindow *window)
{
    g_autofree char *name =
        g_strdup(gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog))));
    g_autoptr(GError) error = NULL;
    if (!document_edit(window_document(window), &(Assignment){Q_OPERATION_NAME, g_strstrip(name)}, 1, 0,
                       &error))
        window_toast(window, error->message);
}

static void rename_selected(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    static const Answer answers[] = {
        {"cancel", N_("_Cancel")}, {"rename", N_("_Rename"), ADW_RESPONSE_SUGGESTED}, {NULL}};
    Operation unnamed = *project_selected(project_of(window));
    const char *name = g_steal_pointer(&unnamed.operation.name);
    g_autofree char *title = operation_title(&unnamed);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", name != NULL ? name : "", "placeholder-text",
                                    title, "activates-default", TRUE, "max-length", 500, NULL);
    widget_set_name(entry, quantity_label(Q_OPERATION_NAME));

    AdwMessageDialog *dialog = dialog_ask(window, _("Rename the Operation"), "", answers);
    adw_message_dialog_set_extra_child(dialog, entry);
    g_signal_connect_object(dialog, "response::rename", G_CALLBACK(take_name), window, 0);
    gtk_widget_grab_focus(entry);
}

static void enable(SverloWindow *window)
{
    const guint count = project_count(project_of(window), PART_OPERATIONS),
                selected = project_of(window)->selected;
    window_enable_action(window, "delete-operation", count > 1);
    window_enable_action(window, "move-operation-up", selected > 0);
    window_enable_action(window, "move-operation-down", selected + 1 < count);
}

void operation_actions_attach(SverloWindow *window)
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
    window_add_actions(window, actions, G_N_ELEMENTS(actions));
    g_signal_connect_object(window_document(window), "changed", G_CALLBACK(enable), window,
                            G_CONNECT_SWAPPED);
    enable(window);
}
