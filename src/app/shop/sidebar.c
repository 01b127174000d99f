#include "app/shop/shop.h"

#include "app/field-row.h"
#include "app/shop/operation-list.h"
#include "app/shop/operation-row.h"
#include "app/shop/parts.h"

#define SVERLO_TYPE_SIDEBAR (sverlo_sidebar_get_type())
G_DECLARE_FINAL_TYPE(SverloSidebar, sverlo_sidebar, SVERLO, SIDEBAR, GtkBox)

struct _SverloSidebar {
    GtkBox parent;
    GtkWidget *list;
    GtkPopover *menu;
    GtkMenuButton *menu_button;
    GMenuModel *commands;
    AdwBin *totals;
    GtkSingleSelection *selection;
    SverloOperationList *operations;
    gboolean following; /* the document is being shown, so a new selection is not the user's */
};

G_DEFINE_FINAL_TYPE(SverloSidebar, sverlo_sidebar, GTK_TYPE_BOX)

static void set_up_row(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(SVERLO_TYPE_OPERATION_ROW, NULL));
}

static void bind_row(SverloSidebar *self, GtkListItem *item)
{
    const guint position = gtk_list_item_get_position(item);
    operation_row_show(SVERLO_OPERATION_ROW(gtk_list_item_get_child(item)),
                       operation_list_get(self->operations, position), position);
}

/* Only the rows near the view exist. */
static void show_rows(SverloSidebar *self, guint focused)
{
    for (GtkWidget *item = gtk_widget_get_first_child(self->list); item != NULL;
         item = gtk_widget_get_next_sibling(item)) {
        GtkWidget *child = gtk_widget_get_first_child(item);
        if (!SVERLO_IS_OPERATION_ROW(child))
            continue;
        const guint position = operation_row_position(SVERLO_OPERATION_ROW(child));
        operation_row_show(SVERLO_OPERATION_ROW(child), operation_list_get(self->operations, position),
                           position);
        if (position == focused)
            gtk_widget_grab_focus(item);
    }
}

static void follow(GtkWidget *widget, SverloDocument *document)
{
    SverloSidebar *self = SVERLO_SIDEBAR(widget);
    const guint selected = document_project(document)->selected;
    const gboolean moved = selected != gtk_single_selection_get_selected(self->selection);
    const gboolean had_focus = (gtk_widget_get_state_flags(self->list) & GTK_STATE_FLAG_FOCUS_WITHIN) != 0;

    self->following = TRUE;
    operation_list_show(self->operations, document_project(document));
    gtk_single_selection_set_selected(self->selection, selected);
    self->following = FALSE;
    if (moved)
        gtk_widget_activate_action(self->list, "list.scroll-to-item", "u", selected);
    /* The arrow keys go on from the focused row, so it must be the selected one. */
    show_rows(self, moved && had_focus ? selected : GTK_INVALID_LIST_POSITION);
}

static void select_operation(SverloSidebar *self, guint position)
{
    SverloWorkspace *workspace = workspace_of(GTK_WIDGET(self));
    field_row_commit_focused(GTK_WINDOW(workspace));
    document_select(workspace_document(workspace), position);
}

static void on_selected(SverloSidebar *self)
{
    const guint position = gtk_single_selection_get_selected(self->selection);
    if (!self->following && position != GTK_INVALID_LIST_POSITION && gtk_widget_get_mapped(GTK_WIDGET(self)))
        select_operation(self, position);
}

static void on_activated(SverloSidebar *self, guint position)
{
    select_operation(self, position);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.positions", NULL);
}

static void on_right_click(SverloSidebar *self, int presses, double x, double y)
{
    GtkWidget *picked = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT);
    GtkWidget *row = picked != NULL ? gtk_widget_get_ancestor(picked, SVERLO_TYPE_OPERATION_ROW) : NULL;
    if (row == NULL)
        return;
    select_operation(self, operation_row_position(SVERLO_OPERATION_ROW(row)));
    gtk_popover_menu_set_menu_model(GTK_POPOVER_MENU(self->menu), self->commands);
    gtk_popover_set_pointing_to(self->menu, &(GdkRectangle){(int)x, (int)y, 1, 1});
    gtk_popover_popup(self->menu);
}

GtkWidget *shop_sidebar_new(SverloWorkspace *workspace)
{
    SverloSidebar *self = g_object_new(SVERLO_TYPE_SIDEBAR, NULL);
    adw_bin_set_child(self->totals, totals_new(workspace_document(workspace)));
    document_follow(workspace_document(workspace), GTK_WIDGET(self), follow);
    return GTK_WIDGET(self);
}

static void sverlo_sidebar_class_init(SverloSidebarClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    g_type_ensure(SVERLO_TYPE_OPERATION_LIST);
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "shop/sidebar.ui");
    gtk_widget_class_bind_template_child(widget, SverloSidebar, list);
    gtk_widget_class_bind_template_child(widget, SverloSidebar, menu);
    gtk_widget_class_bind_template_child(widget, SverloSidebar, menu_button);
    gtk_widget_class_bind_template_child(widget, SverloSidebar, commands);
    gtk_widget_class_bind_template_child(widget, SverloSidebar, totals);
    gtk_widget_class_bind_template_child(widget, SverloSidebar, selection);
    gtk_widget_class_bind_template_child(widget, SverloSidebar, operations);
    gtk_widget_class_bind_template_callback(widget, set_up_row);
    gtk_widget_class_bind_template_callback(widget, bind_row);
    gtk_widget_class_bind_template_callback(widget, on_selected);
    gtk_widget_class_bind_template_callback(widget, on_activated);
    gtk_widget_class_bind_template_callback(widget, on_right_click);
}

static void sverlo_sidebar_init(SverloSidebar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    menu_button_defer(self->menu_button, self->commands);
}
