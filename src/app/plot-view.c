#include "app/plot-view-private.h"

#include "app/mosaic.h"
#include "study/base/language.h"

enum {
    REST_MS = 150
};

G_DEFINE_FINAL_TYPE(SverloPlotView, sverlo_plot_view, GTK_TYPE_WIDGET)

static Look present_look(SverloPlotView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    Look look = self->origin->look;
    look.palette = adw_style_manager_get_dark(adw_style_manager_get_default()) ? PALETTE_DARK : PALETTE_LIGHT;
    look.corner = gtk_widget_get_visible(self->buttons) ? gtk_widget_get_width(self->buttons) : 0;
    if (look.type_size == 0)
        look.type_size = round(
            clamp(9 + fmin(gtk_widget_get_width(widget) / 1.4, gtk_widget_get_height(widget)) / 95, 12, 17));
    return look;
}

static void draw_span(SverloPlotView *self, cairo_t *cr, const Look *look)
{
    const Box area = self->frame.area;
    const double to = clamp(self->pointer.x, area.x, area.x + area.width);
    palette_use(cr, look->palette, INK_BLUE, 0.2);
    cairo_rectangle(cr, self->grabbed_at.x, area.y, to - self->grabbed_at.x, area.height);
    cairo_fill(cr);
}

static GdkRGBA paper_of(SverloPlotView *self)
{
    GdkRGBA paper = {0};
    if (gtk_widget_has_css_class(GTK_WIDGET(self), "sheet"))
        gtk_style_context_lookup_color(gtk_widget_get_style_context(GTK_WIDGET(self)), "view_bg_color",
                                       &paper);
    return paper;
}

/* FALSE if there is nothing to draw. */
static gboolean start_picture(SverloPlotView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    if (self->picture == NULL || self->origin->plot == NULL || width < 1 || height < 1)
        return FALSE;
    plot_picture_start(self->picture, self->origin->plot,
                       (PictureForm){width, height, gtk_widget_get_scale_factor(widget), present_look(self),
                                     paper_of(self), self->moving, self->moving && mosaic_suits(widget)});
    return TRUE;
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    SverloPlotView *self = SVERLO_PLOT_VIEW(widget);
    const Plot *plot = self->origin->plot;
    const graphene_rect_t bounds =
        GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget), (float)gtk_widget_get_height(widget));
    const Look look = present_look(self);
    if (!start_picture(self))
        return;
    self->shown = TRUE;
    gtk_snapshot_append_node(snapshot, plot_picture_wait(self->picture, &self->frame));

    const gboolean spanning = self->dragging && self->use == POINTER_SPAN;
    if (spanning || (!self->dragging && !look.hide_main && !plot->drawing &&
                     box_contains(self->frame.area, self->pointer))) {
        cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);
        if (spanning)
            draw_span(self, cr, &look);
        else
            render_readout(cr, plot, &self->frame, self->pointer, &look);
        cairo_destroy(cr);
    }
    gtk_widget_snapshot_child(widget, self->buttons, snapshot);
}

static void come_to_rest(gpointer data)
{
    SverloPlotView *self = data;
    if (self->moving)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->moving = FALSE;
    self->rest = 0;
}

static void forget_picture(SverloPlotView *self)
{
    if (self->picture == NULL)
        return;
    plot_picture_forget(self->picture);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (!self->shown)
        return;
    self->shown = FALSE;
    self->moving = self->rest != 0;
    g_clear_handle_id(&self->rest, g_source_remove);
    self->rest = g_timeout_add_once(REST_MS, come_to_rest, self);
}

void plot_view_redraw(SverloPlotView *self)
{
    forget_picture(self->origin);
    if (self->origin->enlarged != NULL)
        forget_picture(self->origin->enlarged);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    SverloPlotView *self = SVERLO_PLOT_VIEW(widget);
    GtkRequisition size;
    gtk_widget_get_preferred_size(self->buttons, NULL, &size);
    gtk_widget_size_allocate(self->buttons, &(GtkAllocation){width - size.width, 0, size.width, size.height},
                             -1);
    start_picture(self);
}

void plot_view_zoom_to(SverloPlotView *self, const Frame *frame)
{
    self = self->origin;
    if (self->plot == NULL)
        return;
    plot_view_redraw(self);
    if (!self->zoomed) {
        self->whole_x = self->plot->x.range;
        self->whole_y = self->plot->y.range;
    }
    self->zoomed = frame != NULL;
    self->plot->x.range =
        frame != NULL ? (Range){fmin(frame->x.least, frame->x.most), fmax(frame->x.least, frame->x.most)}
                      : self->whole_x;
    self->plot->y.range =
        frame != NULL ? (Range){fmin(frame->y.least, frame->y.most), fmax(frame->y.least, frame->y.most)}
                      : self->whole_y;
}

static gboolean same_axis(const Axis *a, const Axis *b)
{
    return a->log == b->log && g_strcmp0(a->title, b->title) == 0;
}

static void describe(SverloPlotView *self, const Plot *plot)
{
    g_autofree char *title = markup_to_plain(plot->title != NULL ? plot->title : "");
    g_autofree char *description = plot_describe(plot);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description, -1);
}

void plot_view_set_plot(SverloPlotView *self, Plot *plot, const char *name)
{
    if (plot != NULL && self->plot != NULL && g_strcmp0(name, self->name) == 0 &&
        plot_equal(plot, self->plot)) {
        plot_free(plot);
        return;
    }
    const gboolean first_since_frame = self->shown;
    plot_view_redraw(self);
    g_autoptr(Plot) old = self->plot;
    const gboolean comparable =
        old != NULL && plot != NULL && same_axis(&old->x, &plot->x) && same_axis(&old->y, &plot->y);
    const gboolean stays_zoomed = self->zoomed && comparable && plot->heat.values == NULL;
    self->plot = plot;
    self->zoomed = FALSE;
    if (stays_zoomed)
        plot_view_zoom_to(self, &(Frame){.x = old->x.range, .y = old->y.range});

    /* It is drawn while the rest of the window follows the edit. Further edits wait for the frame. */
    if (first_since_frame)
        start_picture(self);

    char *copy = g_strdup(name);
    g_free(self->name);
    self->name = copy;
    if (plot != NULL && self->use != POINTER_NONE)
        describe(self, plot);
}

Plot *plot_named(const char *name, const Operation *operation, const Project *project)
{
    g_autoptr(GError) error = NULL;
    const PlotKind *kind = plot_kind_find(name, &error);
    if (kind != NULL)
        return plot_build(kind, operation, project);
    Plot *plot = plot_new(NULL);
    g_autofree char *why = g_markup_escape_text(error->message, -1);
    plot_set_notice(plot, "%s", why);
    return plot;
}

const Plot *plot_view_plot(SverloPlotView *self)
{
    return self->origin->plot;
}

Frame plot_view_frame(SverloPlotView *self)
{
    return self->frame;
}

Look plot_view_look(SverloPlotView *self)
{
    return self->look;
}

void plot_view_set_look(SverloPlotView *self, Look look)
{
    if (look.type_size == self->look.type_size && look.highlight == self->look.highlight &&
        look.hide_main == self->look.hide_main)
        return;
    self->look = look;
    plot_view_redraw(self);
}

GtkWidget *plot_view_new(PointerUse use)
{
    const gboolean live = use != POINTER_NONE;
    const gboolean handled = live && use != POINTER_SHOW;
    SverloPlotView *self = g_object_new(SVERLO_TYPE_PLOT_VIEW, "focusable", handled, "can-target", live,
                                        "hexpand", live, "vexpand", live, NULL);
    self->use = use;
    gtk_widget_set_visible(self->buttons, handled);
    widget_set_style(GTK_WIDGET(self), "sheet", live);
    if (live)
        plot_pointer_attach(self);
    return GTK_WIDGET(self);
}

static void on_frame(GdkFrameClock *clock, SverloPlotView *self)
{
    start_picture(self);
}

/* A picture that has not been begun is begun at the start of the frame, to be drawn during the layout. */
static void map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sverlo_plot_view_parent_class)->map(widget);
    g_signal_connect_object(gtk_widget_get_frame_clock(widget), "before-paint", G_CALLBACK(on_frame), widget,
                            G_CONNECT_AFTER);
    SVERLO_PLOT_VIEW(widget)->picture = plot_picture_new();
}

static void unmap(GtkWidget *widget)
{
    SverloPlotView *self = SVERLO_PLOT_VIEW(widget);
    g_signal_handlers_disconnect_by_func(gtk_widget_get_frame_clock(widget), on_frame, widget);
    plot_view_shrink(self);
    g_clear_pointer(&self->picture, plot_picture_free);
    g_clear_handle_id(&self->rest, g_source_remove);
    self->shown = self->moving = FALSE;
    GTK_WIDGET_CLASS(sverlo_plot_view_parent_class)->unmap(widget);
}

static void dispose(GObject *object)
{
    SverloPlotView *self = SVERLO_PLOT_VIEW(object);
    widget_clear(GTK_WIDGET(self));
    plot_view_redraw(self);
    g_clear_weak_pointer(&self->enlarged);
    g_clear_pointer(&self->plot, plot_free);
    g_clear_pointer(&self->name, g_free);
    G_OBJECT_CLASS(sverlo_plot_view_parent_class)->dispose(object);
}

static void sverlo_plot_view_class_init(SverloPlotViewClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget->snapshot = snapshot;
    widget->size_allocate = size_allocate;
    widget->map = map;
    widget->unmap = unmap;
    gtk_widget_class_set_css_name(widget, "plot");
    gtk_widget_class_set_accessible_role(widget, GTK_ACCESSIBLE_ROLE_IMG);
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "plot-view.ui");
    gtk_widget_class_bind_template_child(widget, SverloPlotView, buttons);
    gtk_widget_class_bind_template_child(widget, SverloPlotView, menu_button);
    gtk_widget_class_bind_template_child(widget, SverloPlotView, menu);
    plot_actions_install(widget);
    g_signal_new("dragged", SVERLO_TYPE_PLOT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 3,
                 G_TYPE_DOUBLE, G_TYPE_DOUBLE, G_TYPE_UINT);
    g_signal_new("span-chosen", SVERLO_TYPE_PLOT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_DOUBLE, G_TYPE_DOUBLE);
}

static void sverlo_plot_view_init(SverloPlotView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    menu_button_defer(self->menu_button, self->menu);
    self->origin = self;
    self->pointer = (Point){NAN, NAN};
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(forget_picture), self,
                            G_CONNECT_SWAPPED);
}
