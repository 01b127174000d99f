/* A drop-down list. A long one is searched by typing any part of an item, and Enter takes the first match. */
#include "app/widgets.h"

static void set_up_item(GtkListItemFactory *factory, GtkListItem *item, gpointer ellipsize)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", GPOINTER_TO_INT(ellipsize), NULL);
    gtk_list_item_set_child(item, label);
}

static void bind_item(GtkListItemFactory *factory, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static GtkListItemFactory *item_factory(PangoEllipsizeMode ellipsize)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_item), GINT_TO_POINTER(ellipsize));
    g_signal_connect(factory, "bind", G_CALLBACK(bind_item), NULL);
    return factory;
}

/* GTK 4.8 offers no other way to the parts of its pop-up. */
static gpointer part_of(GtkWidget *widget, GType type)
{
    gpointer found = G_TYPE_CHECK_INSTANCE_TYPE(widget, type) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
         child = gtk_widget_get_next_sibling(child))
        found = part_of(child, type);
    return found;
}

static GtkStringFilter *filter_of(GtkListView *list)
{
    GListModel *matches = gtk_single_selection_get_model(GTK_SINGLE_SELECTION(gtk_list_view_get_model(list)));
    return GTK_STRING_FILTER(gtk_filter_list_model_get_filter(GTK_FILTER_LIST_MODEL(matches)));
}

static void take_first_match(GtkEditable *entry, GtkListView *list)
{
    const char *text = gtk_editable_get_text(entry);
    GtkSingleSelection *selection = GTK_SINGLE_SELECTION(gtk_list_view_get_model(list));
    /* The entry passes its text on only after a pause. */
    gtk_string_filter_set_search(filter_of(list), text);
    if (*text != '\0' && g_list_model_get_n_items(G_LIST_MODEL(selection)) > 0) {
        gtk_single_selection_set_selected(selection, 0);
        g_signal_emit_by_name(list, "activate", 0);
    }
}

static void ease_search(GtkWidget *drop_down)
{
    GtkWidget *popup = part_of(drop_down, GTK_TYPE_POPOVER);
    GtkSearchEntry *entry = part_of(popup, GTK_TYPE_SEARCH_ENTRY);
    GtkListView *list = part_of(popup, GTK_TYPE_LIST_VIEW);
    gtk_string_filter_set_match_mode(filter_of(list), GTK_STRING_FILTER_MATCH_MODE_SUBSTRING);
    g_signal_connect_data(popup, "show", G_CALLBACK(gtk_widget_grab_focus), entry, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect(entry, "activate", G_CALLBACK(take_first_match), list);
}

GtkWidget *drop_down_new(GtkStringList *items)
{
    enum {
        SEARCHED_FROM = 20
    };
    GtkWidget *widget =
        gtk_drop_down_new(NULL, gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string"));
    g_autoptr(GtkListItemFactory) button = item_factory(PANGO_ELLIPSIZE_END);
    g_autoptr(GtkListItemFactory) list = item_factory(PANGO_ELLIPSIZE_NONE);
    g_object_set(widget, "list-factory", list, "factory", button, "model", items, "enable-search",
                 g_list_model_get_n_items(G_LIST_MODEL(items)) >= SEARCHED_FROM, "valign", GTK_ALIGN_CENTER,
                 NULL);
    if (gtk_drop_down_get_enable_search(GTK_DROP_DOWN(widget)))
        ease_search(widget);
    g_object_unref(items);
    return widget;
}
