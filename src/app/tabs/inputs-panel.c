/* A page's inputs: the main ones, and folds that are filled when first opened. */
#include "app/rows.h"
#include "app/tabs/pieces.h"
#include "study/base/language.h"

static void add_rows(GtkBox *box, SverloDocument *document, const QuantityId *inputs, RowFlags flags)
{
    for (const QuantityId *input = inputs; *input != 0; input++)
        gtk_box_append(box, *input == Q_DRILL_TYPE ? type_row_new(document)
                                                   : input_row_new(document, *input, flags));
}

static SverloDocument *document_around(GtkExpander *expander)
{
    return workspace_document(workspace_of(GTK_WIDGET(expander)));
}

static void fill_fold(GtkExpander *expander, GParamSpec *property, const Fold *fold)
{
    if (gtk_expander_get_child(expander) != NULL)
        return;
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    if (fold->piece != NULL)
        gtk_box_append(box, fold->piece(document_around(expander)));
    add_rows(box, document_around(expander), fold->inputs, ROW_PLAIN);
    gtk_expander_set_child(expander, GTK_WIDGET(box));
}

static void fill_results(GtkExpander *expander, GParamSpec *property, const Page *page)
{
    if (gtk_expander_get_child(expander) == NULL)
        gtk_expander_set_child(expander, result_list_new(document_around(expander), page->groups));
}

static void add_fold(GtkBox *box, const char *title, GCallback fill, gconstpointer what)
{
    GtkWidget *expander = g_object_new(GTK_TYPE_EXPANDER, "label-widget", label_new(title, "heading"), NULL);
    widget_set_name(expander, title);
    g_signal_connect(expander, "notify::expanded", fill, (gpointer)(guintptr)what);
    gtk_box_append(box, expander);
}

GtkWidget *inputs_panel_new(SverloDocument *document, const Page *page)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_widget_add_css_class(GTK_WIDGET(box), "inputs");
    add_rows(box, document, page->inputs, ROW_SLIDER);
    if (page->piece != NULL)
        gtk_box_append(box, page->piece(document));
    for (const Fold *fold = page->folds; fold->title != NULL; fold++)
        add_fold(box, _(fold->title), G_CALLBACK(fill_fold), fold);
    add_fold(box, _("All results"), G_CALLBACK(fill_results), page);
    return GTK_WIDGET(box);
}
