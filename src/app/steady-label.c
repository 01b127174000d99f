#include "app/steady-label.h"

#include "app/widgets.h"

#include <string.h>

/* A wrapped label's natural width. GTK keeps it while the text changes, and warns if it proves too small. */
enum {
    ANY_LINE_WIDTH = 4000
};

struct _SverloSteadyLabel {
    GtkWidget parent;
    SteadyFit fit;
    char *markup;
    PangoLayout *layout;
};

G_DEFINE_FINAL_TYPE(SverloSteadyLabel, sverlo_steady_label, GTK_TYPE_WIDGET)

/* At this width, or −1 for any. Pango typesets again only if the width, the text or the font has changed. */
static GtkRequisition size_at(SverloSteadyLabel *self, int width)
{
    GtkRequisition size;
    pango_layout_set_width(self->layout, width < 0 || self->fit == STEADY_WHOLE ? -1 : width * PANGO_SCALE);
    pango_layout_get_pixel_size(self->layout, &size.width, &size.height);
    int least;
    gtk_widget_get_size_request(GTK_WIDGET(self), &least, NULL);
    size.width = self->fit == STEADY_WHOLE ? MAX(size.width, least) : 0;
    return size;
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return SVERLO_STEADY_LABEL(widget)->fit == STEADY_WRAPPED ? GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH
                                                              : GTK_SIZE_REQUEST_CONSTANT_SIZE;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int width, int *least, int *natural,
                    int *least_baseline, int *natural_baseline)
{
    SverloSteadyLabel *self = SVERLO_STEADY_LABEL(widget);
    const gboolean across = orientation == GTK_ORIENTATION_HORIZONTAL;
    const GtkRequisition size = size_at(self, across ? -1 : width);
    *least = *natural = across ? size.width : size.height;
    if (across && self->fit == STEADY_WRAPPED)
        *natural = ANY_LINE_WIDTH;
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    SverloSteadyLabel *self = SVERLO_STEADY_LABEL(widget);
    const int width = gtk_widget_get_width(widget), height = size_at(self, width).height;
    int used;
    pango_layout_get_pixel_size(self->layout, &used, NULL);
    const int top = (gtk_widget_get_height(widget) - height) / 2;
    gtk_snapshot_render_layout(
        snapshot, gtk_widget_get_style_context(widget),
        pango_layout_get_alignment(self->layout) == PANGO_ALIGN_RIGHT ? width - used : 0, top, self->layout);
}

static GtkRequisition present_size(SverloSteadyLabel *self)
{
    const int width = gtk_widget_get_width(GTK_WIDGET(self));
    return size_at(self, width > 0 ? width : -1);
}

/* Digits are all of one width, so that a number holds still. */
static void typeset_markup(PangoLayout *layout, const char *markup)
{
    g_autofree char *safe = markup_for_ellipsis(markup), *text = NULL;
    g_autoptr(PangoAttrList) styles = NULL;
    if (strpbrk(safe, "<&") == NULL || !pango_parse_markup(safe, -1, 0, &styles, &text, NULL, NULL))
        styles = pango_attr_list_new();
    pango_attr_list_insert(styles, pango_attr_font_features_new("tnum"));
    pango_layout_set_text(layout, text != NULL ? text : safe, -1);
    pango_layout_set_attributes(layout, styles);
}

void steady_label_set_markup(SverloSteadyLabel *self, const char *markup)
{
    if (g_strcmp0(markup, self->markup) == 0)
        return;
    g_free(self->markup);
    self->markup = g_strdup(markup);

    GtkWidget *widget = GTK_WIDGET(self);
    const gboolean shown = gtk_widget_get_mapped(widget);
    const GtkRequisition before = shown ? present_size(self) : (GtkRequisition){-1, -1};
    typeset_markup(self->layout, markup);
    widget_set_name(widget, pango_layout_get_text(self->layout));

    const GtkRequisition after = shown ? present_size(self) : (GtkRequisition){0, 0};
    if (after.width != before.width || after.height != before.height)
        gtk_widget_queue_resize(widget);
    gtk_widget_queue_draw(widget);
}

void steady_label_set_text(SverloSteadyLabel *self, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    steady_label_set_markup(self, markup);
}

PangoLayout *steady_label_layout(SverloSteadyLabel *self)
{
    return self->layout;
}

SverloSteadyLabel *steady_label_new(SteadyFit fit, int width_request, const char *style)
{
    SverloSteadyLabel *self = g_object_new(SVERLO_TYPE_STEADY_LABEL, "width-request", width_request, NULL);
    self->fit = fit;
    pango_layout_set_ellipsize(self->layout, fit == STEADY_CUT ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
    if (style != NULL)
        gtk_widget_add_css_class(GTK_WIDGET(self), style);
    return self;
}

SverloSteadyLabel *steady_column_new(int width_request)
{
    SverloSteadyLabel *self = steady_label_new(STEADY_WHOLE, width_request, NULL);
    pango_layout_set_line_spacing(self->layout, 1.35F);
    steady_label_align(self, PANGO_ALIGN_RIGHT);
    return self;
}

void steady_label_align(SverloSteadyLabel *self, PangoAlignment alignment)
{
    if (alignment != pango_layout_get_alignment(self->layout))
        gtk_widget_queue_draw(GTK_WIDGET(self));
    pango_layout_set_alignment(self->layout, alignment);
}

static void finalize(GObject *object)
{
    SverloSteadyLabel *self = SVERLO_STEADY_LABEL(object);
    g_object_unref(self->layout);
    g_free(self->markup);
    G_OBJECT_CLASS(sverlo_steady_label_parent_class)->finalize(object);
}

static void sverlo_steady_label_class_init(SverloSteadyLabelClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget->get_request_mode = get_request_mode;
    widget->measure = measure;
    widget->snapshot = snapshot;
    gtk_widget_class_set_css_name(widget, "label");
    gtk_widget_class_set_accessible_role(widget, GTK_ACCESSIBLE_ROLE_LABEL);
}

static void sverlo_steady_label_init(SverloSteadyLabel *self)
{
    self->layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
    pango_layout_set_auto_dir(self->layout, FALSE);
    pango_layout_set_wrap(self->layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_ellipsize(self->layout, PANGO_ELLIPSIZE_END);
}
