/* Results as headline tiles and as a list. Clicking one shows its working. */
#include "app/patch.h"
#include "app/steady-label.h"
#include "app/tabs/pieces.h"
#include "study/base/language.h"
#include "study/operation/working.h"

enum {
    TILE_WIDTH_LEAST = 139,
    VALUE_WIDTH_LEAST = 125, /* within that, less the tile's padding */
    TILES_MOST = 8
};

#define SVERLO_TYPE_RESULT (sverlo_result_get_type())
G_DECLARE_FINAL_TYPE(SverloResult, sverlo_result, SVERLO, RESULT, GtkButton)

struct _SverloResult {
    GtkButton parent;
    SverloDocument *document;
    Tile tile;
    SverloSteadyLabel *value, *second; /* a row of the list has no second line */
    GtkWidget *popover;
};

G_DEFINE_FINAL_TYPE(SverloResult, sverlo_result, GTK_TYPE_BUTTON)

static void clicked(GtkButton *button)
{
    SverloResult *self = SVERLO_RESULT(button);
    if (self->popover == NULL) {
        self->popover = g_object_new(GTK_TYPE_POPOVER, "has-arrow", FALSE, NULL);
        gtk_widget_set_parent(self->popover, GTK_WIDGET(gtk_button_get_child(button)));
    }
    gtk_popover_set_child(GTK_POPOVER(self->popover),
                          working_view_new(self->document, self->tile.value, FALSE));
    gtk_popover_popup(GTK_POPOVER(self->popover));
}

static void dispose(GObject *object)
{
    SverloResult *self = SVERLO_RESULT(object);
    /* An open popover is held by its grab. */
    if (self->popover != NULL)
        gtk_widget_hide(self->popover);
    g_clear_pointer(&self->popover, gtk_widget_unparent);
    G_OBJECT_CLASS(sverlo_result_parent_class)->dispose(object);
}

static void sverlo_result_class_init(SverloResultClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_BUTTON_CLASS(class)->clicked = clicked;
}

static void sverlo_result_init(SverloResult *self)
{
    gtk_button_set_has_frame(GTK_BUTTON(self), FALSE);
}

static char *value_markup(QuantityId id, const Evaluation *e)
{
    const Field *field = quantity_field(id);
    const double value = quantity_value(id, e);
    if (field_is_numeric(field) && !isnan(value))
        return g_markup_printf_escaped("<b>%s</b><span size='70%%'>%s%s</span>",
                                       number_show(value, field_digits(field)).text,
                                       field->unit == UNIT_DEGREE ? "" : " ", unit_label(field->unit));
    g_autofree char *text = quantity_describe(id, e);
    /* A space of no width keeps the line as high as a number's. */
    return g_markup_printf_escaped(
        g_utf8_strlen(text, -1) > 6 ? "<span size='70%%'><b>%s</b></span>\u200b" : "<b>%s</b>", text);
}

static char *second_markup(const Tile *tile, const Evaluation *e)
{
    if (quantity_absence(tile->value, e) != NULL)
        return text_notation(quantity_absence(tile->value, e), AS_MARKUP);
    if (tile->second == 0 || (tile->value == Q_FORCE_THRUST && is_screw_fed(e)))
        return g_strdup(quantity_aside(tile->value, e).text);
    if (isnan(quantity_value(tile->second, e)))
        return g_strdup("");

    const double value = quantity_value(tile->second, e);
    const Text amount = quantity_amount(tile->second, value), other = quantity_aside(tile->second, e);
    switch (tile->second) {
    case Q_FORCE_TORQUE_PEAK:
    case Q_FORCE_THRUST_PEAK:
        return g_strdup_printf(_("peak %s"), amount.text);
    case Q_FORCE_MOTOR_POWER:
        return g_strdup_printf(_("motor %s"), amount.text);
    case Q_HOLE_SHOULDER:
        return g_strdup_printf(_("at full Ø %s"), amount.text);
    case Q_STRENGTH_TORQUE_USED:
    case Q_STRENGTH_BUCKLING_USED:
        return g_strdup_printf(_("%s used"), amount.text);
    case Q_PECK_COUNT:
        return g_strdup_printf(ngettext("%d pass", "%d passes", (gulong)value), (int)value);
    case Q_CUT_SPEED:
        return g_strdup(*other.text != '\0' ? other.text : amount.text);
    case Q_CUT_FEED_RATE:
        return g_strdup(amount.text);
    default:
        return working_statement(tile->second, e, AS_MARKUP);
    }
}

static void refresh(GtkWidget *widget, SverloDocument *document)
{
    SverloResult *self = SVERLO_RESULT(widget);
    const Evaluation *e = document_evaluation(document, quantity_scope(self->tile.value));
    g_autofree char *plain = quantity_describe(self->tile.value, e);
    g_autofree char *spoken = g_strdup_printf("%s: %s", quantity_label(self->tile.value), plain);
    widget_set_name(widget, spoken);
    if (self->second == NULL) {
        steady_label_set_text(self->value, plain);
        return;
    }
    g_autofree char *value = value_markup(self->tile.value, e);
    g_autofree char *second = second_markup(&self->tile, e);
    steady_label_set_markup(self->value, value);
    steady_label_set_markup(self->second, second);
}

static gboolean on_tooltip(SverloResult *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
    const QuantityId id = self->tile.value;
    const char *absence = quantity_absence(id, document_evaluation(self->document, quantity_scope(id)));
    g_autofree char *text = g_strdup_printf("%s\n%s", quantity_label(id),
                                            absence != NULL ? absence : _("Click to see the calculation."));
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static SverloSteadyLabel *add_value(GtkWidget *box, SteadyFit fit, int width, const char *style)
{
    SverloSteadyLabel *label = steady_label_new(fit, width, style);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(label));
    return label;
}

static GtkWidget *result_new(SverloDocument *document, Tile tile, gboolean headline)
{
    GtkWidget *box =
        gtk_box_new(headline ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL, headline ? 0 : 6);
    SverloResult *self = g_object_new(SVERLO_TYPE_RESULT, "child", box, "name", quantity_key(tile.value),
                                      "has-tooltip", TRUE, NULL);
    self->document = document;
    self->tile = tile;
    gtk_widget_add_css_class(GTK_WIDGET(self), headline ? "tile" : "result");
    GtkWidget *name = label_new(quantity_label(tile.value), "name");
    g_object_set(name, "hexpand", !headline, "vexpand", headline, "yalign", 1.0, "wrap-mode", PANGO_WRAP_WORD,
                 "ellipsize", PANGO_ELLIPSIZE_END, "lines", 2, NULL);
    gtk_box_append(GTK_BOX(box), name);
    if (headline) {
        self->value = add_value(box, STEADY_WHOLE, VALUE_WIDTH_LEAST, "value");
        self->second = add_value(box, STEADY_CUT, -1, "name");
    } else if (tile.value == Q_PECK_DEPTHS) {
        self->value = add_value(box, STEADY_CUT, VALUE_WIDTH_LEAST, "value");
    } else {
        self->value = add_value(box, STEADY_WHOLE, VALUE_WIDTH_LEAST / 2, "value");
        steady_label_align(self->value, PANGO_ALIGN_RIGHT);
    }
    g_signal_connect(self, "query-tooltip", G_CALLBACK(on_tooltip), NULL);
    document_follow(document, GTK_WIDGET(self), refresh);
    return GTK_WIDGET(self);
}

GtkWidget *result_list_new(SverloDocument *document, const char *groups)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    g_auto(GStrv) names = g_strsplit(groups, " ", -1);
    for (QuantityId id = N_INPUTS; id < N_QUANTITIES; id++)
        for (char **group = names; *group != NULL; group++)
            if (quantity_in_group(id, *group) && !quantity(id)->minor)
                gtk_box_append(GTK_BOX(box), result_new(document, (Tile){id}, FALSE));
    return box;
}

/* The width at which the tile's number and unit are whole. */
static int tile_need(GtkWidget *tile)
{
    int value, content, whole;
    gtk_widget_measure(GTK_WIDGET(SVERLO_RESULT(tile)->value), GTK_ORIENTATION_HORIZONTAL, -1, NULL, &value,
                       NULL, NULL);
    gtk_widget_measure(gtk_button_get_child(GTK_BUTTON(tile)), GTK_ORIENTATION_HORIZONTAL, -1, NULL, &content,
                       NULL, NULL);
    gtk_widget_measure(tile, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &whole, NULL, NULL);
    return value + whole - content;
}

typedef struct {
    int count;
    GtkWidget *tiles[TILES_MOST];
    int widths[TILES_MOST];
} Shares;

/* Tiles are equally wide, so that they stand still during a drag. One whose number would be cut takes what it
 * lacks from the others. In a narrow row the last ones lie past its end. */
static Shares share_width(GtkWidget *row, int width)
{
    Shares shares = {0};
    for (GtkWidget *tile = gtk_widget_get_first_child(row); tile != NULL;
         tile = gtk_widget_get_next_sibling(tile)) {
        g_assert(shares.count < TILES_MOST);
        shares.tiles[shares.count] = tile;
        shares.widths[shares.count++] = tile_need(tile);
    }

    int share = G_MAXINT;
    for (int round = 0; round < shares.count; round++) {
        int left = MAX(width, shares.count * TILE_WIDTH_LEAST), sharing = 0;
        for (int i = 0; i < shares.count; i++) {
            left -= shares.widths[i] > share ? shares.widths[i] : 0;
            sharing += shares.widths[i] <= share;
        }
        share = sharing > 0 ? left / sharing : share;
    }
    for (int i = 0; i < shares.count; i++)
        shares.widths[i] = MAX(shares.widths[i], share);
    return shares;
}

/* GTK takes a height that it found at two widths to hold between them. So tiles that have no room count as
 * well, and the row never grows taller as it widens. */
static void measure_tiles(GtkWidget *row, GtkOrientation orientation, int width, int *least, int *natural,
                          int *least_baseline, int *natural_baseline)
{
    *least = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? TILE_WIDTH_LEAST : 0;
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        return;
    const Shares shares = share_width(row, width);
    for (int i = 0; i < shares.count; i++) {
        int height;
        gtk_widget_measure(shares.tiles[i], orientation, width >= 0 ? shares.widths[i] : -1, &height, NULL,
                           NULL, NULL);
        *least = *natural = MAX(*least, height);
    }
}

/* The row shows as many tiles as have room; the list has the rest. */
static void allocate_tiles(GtkWidget *row, int width, int height, int baseline)
{
    const Shares shares = share_width(row, width);
    int shown = 0, spare = width, x = 0;
    while (shown < shares.count && shares.widths[shown] <= spare)
        spare -= shares.widths[shown++];
    for (int i = 0; i < shares.count; i++)
        gtk_widget_set_child_visible(shares.tiles[i], i < shown);
    for (int i = 0; i < shown; i++) {
        const GtkAllocation box = {x, 0, shares.widths[i] + spare / shown, height};
        gtk_widget_size_allocate(shares.tiles[i], &box, -1);
        x += box.width;
    }
}

GtkWidget *tiles_new(SverloDocument *document, const Tile *tiles)
{
    GtkWidget *row = g_object_new(SVERLO_TYPE_PATCH, "vexpand", FALSE, NULL);
    gtk_widget_set_layout_manager(row,
                                  gtk_custom_layout_new(height_for_width, measure_tiles, allocate_tiles));
    for (const Tile *tile = tiles; tile->value != 0; tile++)
        gtk_widget_set_parent(result_new(document, *tile, TRUE), row);
    return row;
}
