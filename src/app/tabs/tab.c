#include "app/tabs/tab.h"

#include "app/paged.h"
#include "app/tabs/pieces.h"
#include "app/workspace.h"
#include "study/base/language.h"

/* The tiles and the plots give way together. The findings stay, as they may name the cause. */
static void show_answer_or_reason(GtkWidget *results, SverloDocument *document)
{
    const Page *page = g_object_get_data(G_OBJECT(gtk_widget_get_parent(results)), "page");
    const Remedy remedy = page->remedy(document_evaluation(document, SCOPE_QUICK));
    GtkWidget *reason = gtk_widget_get_last_child(results);
    gtk_widget_set_visible(gtk_widget_get_first_child(results), remedy == REMEDY_NONE);
    gtk_widget_set_visible(gtk_widget_get_prev_sibling(reason), remedy == REMEDY_NONE);
    gtk_widget_set_visible(reason, remedy != REMEDY_NONE);
    if (remedy != REMEDY_NONE)
        no_answer_show(reason, document, page, remedy);
}

static GtkWidget *page_new(SverloDocument *document, guint index, gconstpointer pages)
{
    const Page *page = ((const Page *const *)pages)[index];
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "page.ui");
    GObject *widget = gtk_builder_get_object(builder, "page");
    GtkBox *results = GTK_BOX(gtk_builder_get_object(builder, "results"));
    GtkWidget *grid = plot_grid_new(document, page->cells);
    g_object_set(gtk_builder_get_object(builder, "inputs"), "child", inputs_panel_new(document, page), NULL);
    g_object_set(gtk_builder_get_object(builder, "plots"), "child", grid, NULL);
    gtk_box_prepend(results, findings_strip_new(document, page->findings));
    gtk_box_prepend(results, tiles_new(document, page->tiles));
    g_object_set_data(widget, "grid", grid);
    g_object_set_data(widget, "page", (gpointer)(guintptr)page);
    if (page->remedy != NULL) {
        gtk_box_append(results, no_answer_new());
        document_follow(document, GTK_WIDGET(results), show_answer_or_reason);
    }
    return GTK_WIDGET(g_object_ref(widget));
}

GtkWidget *tab_new(SverloDocument *document, const Page *const *pages)
{
    SverloPaged *tab = paged_new(document, page_new, pages);
    for (const Page *const *page = pages; *page != NULL; page++)
        paged_add(tab, (*page)->name, (*page)->title != NULL ? _((*page)->title) : NULL);
    paged_show(tab, 0);
    return GTK_WIDGET(tab);
}

gboolean tab_describe(GtkWidget *tab, Slide *slide)
{
    if (!SVERLO_IS_PAGED(tab))
        return FALSE;
    GObject *widget = G_OBJECT(paged_page(SVERLO_PAGED(tab)));
    const Page *page = g_object_get_data(widget, "page");
    if (page == NULL)
        return FALSE;
    const Evaluation *e = document_evaluation(workspace_document(workspace_of(tab)), SCOPE_QUICK);
    GtkWidget *grid = g_object_get_data(widget, "grid");

    size_t count = 0;
    for (GtkWidget *card = gtk_widget_get_first_child(grid); card != NULL;
         card = gtk_widget_get_next_sibling(card))
        if (plot_card_name(card) != NULL && count < SLIDE_PLOTS_MOST)
            slide->plots[count++] = text_intern(plot_card_name(card));

    /* The last of a page's inputs are those that it is about; the first only set the scene. */
    const QuantityId *input = page->inputs;
    while (*input != 0)
        input++;
    for (count = SLIDE_SLIDERS_MOST; count > 0 && input-- > page->inputs;)
        if (field_is_numeric(quantity_field(*input)) && quantity_applies(*input, e) &&
            !isnan(quantity_value(*input, e)))
            slide->sliders[--count] = *input;

    count = 0;
    for (const Tile *tile = page->tiles; tile->value != 0 && count < SLIDE_RESULTS_MOST; tile++)
        if (!quantity_is_input(tile->value))
            slide->results[count++] = tile->value;
    return TRUE;
}
