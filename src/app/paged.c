#include "app/paged.h"

#include "app/widgets.h"

struct _SverloPaged {
    GtkBox parent;
    GtkBox *groups, *buttons;
    GtkStack *stack;
    GPtrArray *names;
    SverloDocument *document;
    PageBuilder build;
    gconstpointer data;
};

G_DEFINE_FINAL_TYPE(SverloPaged, sverlo_paged, GTK_TYPE_BOX)

/* A page's button keeps its group's, and a group's button opens the page that was last shown in it. */
static void show_group(SverloPaged *self, guint page)
{
    GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self->buttons));
    for (guint i = 0; i < page && button != NULL; i++)
        button = gtk_widget_get_next_sibling(button);
    GtkWidget *group = button != NULL ? g_object_get_data(G_OBJECT(button), "group") : NULL;
    if (group == NULL)
        return;
    gtk_actionable_set_action_target(GTK_ACTIONABLE(group), "s", self->names->pdata[page]);
    for (button = gtk_widget_get_first_child(GTK_WIDGET(self->buttons)); button != NULL;
         button = gtk_widget_get_next_sibling(button))
        gtk_widget_set_visible(button, g_object_get_data(G_OBJECT(button), "group") == group);
}

static void change_page(GSimpleAction *action, GVariant *state, gpointer tab)
{
    SverloPaged *self = tab;
    const char *name = g_variant_get_string(state, NULL);
    guint index;
    if (!g_ptr_array_find_with_equal_func(self->names, name, g_str_equal, &index))
        return;
    if (gtk_stack_get_child_by_name(self->stack, name) == NULL) {
        /* It may be floating, or have come from a builder. */
        g_autoptr(GtkWidget) page = g_object_take_ref(self->build(self->document, index, self->data));
        gtk_stack_add_named(self->stack, page, name);
    }
    gtk_stack_set_visible_child_name(self->stack, name);
    show_group(self, index);
    g_simple_action_set_state(action, state);
}

SverloPaged *paged_new(SverloDocument *document, PageBuilder build, gconstpointer data)
{
    SverloPaged *self = g_object_new(SVERLO_TYPE_PAGED, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->document = document;
    self->build = build;
    self->data = data;
    return self;
}

static GtkWidget *page_button_new(const char *title)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", title, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", label, NULL);
    widget_set_name(button, title);
    return button;
}

static void open_page_by(GtkWidget *button, const char *name)
{
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "tab.page");
}

void paged_begin_group(SverloPaged *self, const char *title)
{
    gtk_box_append(self->groups, page_button_new(title));
}

void paged_add(SverloPaged *self, const char *name, const char *title)
{
    g_ptr_array_add(self->names, (gpointer)(guintptr)name);
    if (title == NULL)
        return;
    GtkWidget *button = page_button_new(title), *group = gtk_widget_get_last_child(GTK_WIDGET(self->groups));
    gtk_button_set_has_frame(GTK_BUTTON(button), FALSE);
    open_page_by(button, name);
    g_object_set_data(G_OBJECT(button), "group", group);
    if (group != NULL && gtk_actionable_get_action_name(GTK_ACTIONABLE(group)) == NULL)
        open_page_by(group, name);
    gtk_box_append(self->buttons, button);
    gtk_widget_show(gtk_widget_get_parent(GTK_WIDGET(self->buttons)));
}

void paged_show(SverloPaged *self, guint index)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "tab.page", "s", self->names->pdata[index]);
}

GtkWidget *paged_page(SverloPaged *self)
{
    return gtk_stack_get_visible_child(self->stack);
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(SVERLO_PAGED(object)->names);
    G_OBJECT_CLASS(sverlo_paged_parent_class)->finalize(object);
}

static void sverlo_paged_class_init(SverloPagedClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void sverlo_paged_init(SverloPaged *self)
{
    self->names = g_ptr_array_new();
    self->buttons = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2));
    self->stack =
        g_object_new(GTK_TYPE_STACK, "hhomogeneous", FALSE, "vhomogeneous", FALSE, "vexpand", TRUE, NULL);
    GtkWidget *bar = g_object_new(GTK_TYPE_CENTER_BOX, "visible", FALSE, NULL);
    gtk_center_box_set_center_widget(GTK_CENTER_BOX(bar), GTK_WIDGET(self->buttons));
    self->groups = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    gtk_widget_add_css_class(GTK_WIDGET(self->groups), "linked");
    gtk_center_box_set_start_widget(GTK_CENTER_BOX(bar), GTK_WIDGET(self->groups));
    gtk_widget_add_css_class(bar, "pages");
    gtk_box_append(GTK_BOX(self), bar);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->stack));

    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(actions),
                                    &(GActionEntry){"page", NULL, "s", "''", change_page}, 1, self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "tab", G_ACTION_GROUP(actions));
}
