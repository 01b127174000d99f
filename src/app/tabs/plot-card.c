/* One of the catalogue's plots of the selected operation, with its options under it. */
#include "app/plot-view.h"
#include "app/rows.h"
#include "app/tabs/pieces.h"
#include "draw/catalogue.h"
#include "study/base/language.h"

#define SVERLO_TYPE_PLOT_CARD (sverlo_plot_card_get_type())
G_DECLARE_FINAL_TYPE(SverloPlotCard, sverlo_plot_card, SVERLO, PLOT_CARD, GtkBox)

struct _SverloPlotCard {
    GtkBox parent;
    SverloDocument *document;
    const Cell *cell;
    SverloPlotView *view;
    GtkWidget *choices; /* or NULL */
    int chosen;
    const char *name;
};

G_DEFINE_FINAL_TYPE(SverloPlotCard, sverlo_plot_card, GTK_TYPE_BOX)

static void sverlo_plot_card_class_init(SverloPlotCardClass *class)
{
}

static void sverlo_plot_card_init(SverloPlotCard *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "plot-card");
    self->view = SVERLO_PLOT_VIEW(plot_view_new(POINTER_DRAG));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->view));
}

const char *plot_card_name(GtkWidget *card)
{
    return SVERLO_IS_PLOT_CARD(card) ? SVERLO_PLOT_CARD(card)->name : NULL;
}

static void refresh(GtkWidget *widget, SverloDocument *document)
{
    SverloPlotCard *self = SVERLO_PLOT_CARD(widget);
    const gboolean ring =
        self->cell->ring_plot != NULL && is_ring_tool(document_evaluation(document, SCOPE_QUICK));
    self->name = ring ? self->cell->ring_plot : self->cell->plots[self->chosen].name;
    if (self->choices != NULL)
        gtk_widget_set_visible(self->choices, !ring);
    gtk_widget_set_name(GTK_WIDGET(self->view), self->name);
    plot_view_set_plot(self->view,
                       plot_named(self->name, document_operation(document), document_project(document)),
                       self->name);
}

/* Only a drawing with that dimension in it is drawn again. */
static void on_pointed(SverloPlotCard *self)
{
    const Plot *plot = plot_view_plot(self->view);
    const QuantityId input = document_pointed(self->document);
    Look look = plot_view_look(self->view);
    look.highlight = 0;
    for (guint i = 0; i < plot->marks->len; i++)
        if (g_array_index(plot->marks, Mark, i).shows == input)
            look.highlight = input;
    plot_view_set_look(self->view, look);
}

static Assignment assignment_along(const Axis *axis, double value)
{
    const Field *field = quantity_field(axis->quantity);
    return (Assignment){axis->quantity, .number = clamp(number_round(value, 3), field->min, field->max)};
}

void plot_drag_inputs(GtkWidget *view, double x, double y, guint gesture, SverloDocument *document)
{
    const Plot *plot = plot_view_plot(SVERLO_PLOT_VIEW(view));
    if (plot == NULL || plot->drag == DRAG_NONE)
        return;
    Assignment edits[2] = {assignment_along(&plot->x, x)};
    if (plot->drag == DRAG_XY)
        edits[1] = assignment_along(&plot->y, y);
    /* Where the value is not possible, the point simply goes no further. */
    document_edit(document, edits, plot->drag == DRAG_XY ? 2 : 1, gesture, NULL);
}

static void change_plot(GSimpleAction *action, GVariant *state, gpointer card)
{
    SverloPlotCard *self = card;
    self->chosen = g_variant_get_int32(state);
    g_simple_action_set_state(action, state);
    refresh(card, self->document);
}

static GtkWidget *choices_new(SverloPlotCard *self)
{
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(actions),
                                    &(GActionEntry){"plot", NULL, "i", "0", change_plot}, 1, self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "card", G_ACTION_GROUP(actions));

    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "halign", GTK_ALIGN_CENTER, "spacing", 2, NULL);
    gtk_widget_add_css_class(box, "choices");
    for (int i = 0; i < CELL_PLOTS_MOST && self->cell->plots[i].name != NULL; i++)
        gtk_box_append(GTK_BOX(box),
                       g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(self->cell->plots[i].label),
                                    "has-frame", FALSE, "action-name", "card.plot", "action-target",
                                    g_variant_new_int32(i), NULL));
    return box;
}

GtkWidget *plot_card_new(SverloDocument *document, const Cell *cell)
{
    SverloPlotCard *self = g_object_new(SVERLO_TYPE_PLOT_CARD, NULL);
    self->document = document;
    self->cell = cell;
    GtkBox *options = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_widget_add_css_class(GTK_WIDGET(options), "options");
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(options));
    if (cell->plots[1].name != NULL) {
        self->choices = choices_new(self);
        gtk_box_append(options, self->choices);
    }
    if (cell->piece != NULL)
        gtk_box_append(options, cell->piece(document));
    if (cell->option != 0)
        gtk_box_append(options, input_row_new(document, cell->option, ROW_SLIDER | ROW_INLINE));
    g_signal_connect_object(self->view, "dragged", G_CALLBACK(plot_drag_inputs), document, 0);
    g_signal_connect_object(document, "pointed", G_CALLBACK(on_pointed), self, G_CONNECT_SWAPPED);
    document_follow(document, GTK_WIDGET(self), refresh);
    return GTK_WIDGET(self);
}
