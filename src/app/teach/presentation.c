/* Presentation mode. Each slide gets a document of its own, which its sliders edit. */
#include "app/plot-view.h"
#include "app/rows.h"
#include "app/tabs/pieces.h"
#include "app/teach/teach.h"
#include "study/base/language.h"

#define SVERLO_TYPE_PRESENTATION (sverlo_presentation_get_type())
G_DECLARE_FINAL_TYPE(SverloPresentation, sverlo_presentation, SVERLO, PRESENTATION, AdwWindow)

struct _SverloPresentation {
    AdwWindow parent;
    GtkLabel *heading, *caption, *counter;
    GtkBox *plots, *sliders, *results;
    AdwBin *working;

    Project *lesson;
    guint index;
    SverloDocument *document;
    GArray *ghosts; /* of Operation */
    gboolean hidden, worked;
    double type_size;
};

G_DEFINE_FINAL_TYPE(SverloPresentation, sverlo_presentation, ADW_TYPE_WINDOW)

enum {
    GHOSTS_MOST = 4
};

static const Slide *slide_of(SverloPresentation *self)
{
    return project_slide(self->lesson, self->index);
}

static void cover_with(Axis *axis, const Axis *other, Range range)
{
    if (axis->quantity != other->quantity || axis->categories != NULL)
        return;
    axis_cover(axis, range.least);
    axis_cover(axis, range.most);
}

/* The axes span at least what they did as the slide began, so that it is the curve that moves. */
static Plot *plot_for(SverloPresentation *self, const char *name)
{
    Plot *plot = plot_named(name, document_operation(self->document), self->lesson);
    if (plot->notice != NULL)
        return plot;
    g_autoptr(Plot) first = plot->drawing ? NULL : plot_named(name, &slide_of(self)->operation, self->lesson);
    if (first != NULL && first->notice == NULL) {
        cover_with(&plot->x, &first->x, plot_range(first, &first->x));
        cover_with(&plot->y, &first->y, plot_range(first, &first->y));
    }
    for (guint i = 0; i < self->ghosts->len; i++) {
        g_autoptr(Plot) ghost = plot_named(name, &g_array_index(self->ghosts, Operation, i), NULL);
        plot_add_ghost(plot, ghost, _("Before"));
    }
    return plot;
}

static void show_results(SverloPresentation *self)
{
    GtkWidget *label = gtk_widget_get_first_child(GTK_WIDGET(self->results));
    for (size_t i = 0; i < SLIDE_RESULTS_MOST; i++, label = gtk_widget_get_next_sibling(label)) {
        const QuantityId id = slide_of(self)->results[i];
        gtk_widget_set_visible(label, id != Q_NONE);
        if (id == Q_NONE)
            continue;
        g_autofree char *value =
            self->hidden ? g_strdup("?")
                         : quantity_describe(id, document_evaluation(self->document, quantity_scope(id)));
        g_autofree char *markup = g_markup_printf_escaped(
            "<span size='80%%'>%s</span>\n<span size='130%%'><b>%s</b></span>", quantity_label(id), value);
        label_show_markup(GTK_LABEL(label), markup);
    }
}

static void refresh(SverloPresentation *self)
{
    GtkWidget *view = gtk_widget_get_first_child(GTK_WIDGET(self->plots));
    for (size_t i = 0; i < SLIDE_PLOTS_MOST; i++, view = gtk_widget_get_next_sibling(view)) {
        const char *name = slide_of(self)->plots[i];
        gtk_widget_set_visible(view, name != NULL);
        plot_view_set_look(SVERLO_PLOT_VIEW(view),
                           (Look){.type_size = self->type_size, .hide_main = self->hidden});
        plot_view_set_plot(SVERLO_PLOT_VIEW(view), name != NULL ? plot_for(self, name) : NULL, name);
    }
    show_results(self);
    /* The working takes the caption's place, and would give away what is hidden. */
    const gboolean worked = self->worked && !self->hidden && adw_bin_get_child(self->working) != NULL;
    gtk_widget_set_visible(GTK_WIDGET(self->working), worked);
    gtk_widget_set_visible(GTK_WIDGET(self->caption), !worked && slide_of(self)->caption != NULL);
    gtk_widget_set_opacity(GTK_WIDGET(self->caption), self->hidden ? 0 : 1);
}

static void show_slide(SverloPresentation *self, guint index)
{
    self->index = index;
    const Slide *slide = slide_of(self);
    g_autofree char *counter =
        g_strdup_printf("%u / %u", index + 1, project_count(self->lesson, LIST_SLIDES));
    gtk_label_set_text(self->counter, counter);
    gtk_label_set_text(self->heading, slide->title != NULL ? slide->title : "");
    gtk_label_set_text(self->caption, slide->caption != NULL ? slide->caption : "");
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "slide.previous", index > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "slide.next",
                                  index + 1 < project_count(self->lesson, LIST_SLIDES));

    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    widget_clear(GTK_WIDGET(self->sliders));
    g_array_set_size(self->ghosts, 0);
    Project *own = project_new();
    project_replace(own, LIST_OPERATIONS, 0, &slide->operation);
    adw_bin_set_child(self->working, slide->results[0] != Q_NONE
                                         ? working_view_new(self->document, slide->results[0], TRUE)
                                         : NULL);
    document_load(self->document, own);
    for (size_t i = 0; i < SLIDE_SLIDERS_MOST; i++)
        if (slide->sliders[i] != Q_NONE && quantity_is_input(slide->sliders[i]))
            gtk_box_append(self->sliders,
                           input_row_new(self->document, slide->sliders[i], ROW_SLIDER | ROW_LARGE));
}

static void turn(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloPresentation *self = SVERLO_PRESENTATION(widget);
    if (g_str_equal(action, "slide.reset"))
        show_slide(self, self->index);
    else
        show_slide(self, g_str_equal(action, "slide.next") ? self->index + 1 : self->index - 1);
}

/* Freezing the same curve again clears the ghosts. */
static void freeze(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloPresentation *self = SVERLO_PRESENTATION(widget);
    const Operation *present = document_operation(self->document);
    GArray *ghosts = self->ghosts;
    if (ghosts->len > 0 &&
        record_equal(&operation_type, present, &g_array_index(ghosts, Operation, ghosts->len - 1)))
        g_array_set_size(ghosts, 0);
    else
        g_array_append_vals(ghosts->len < GHOSTS_MOST ? ghosts : g_array_remove_index(ghosts, 0), present, 1);
    refresh(self);
}

static void toggle(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloPresentation *self = SVERLO_PRESENTATION(widget);
    gboolean *flag = g_str_equal(action, "slide.hide") ? &self->hidden : &self->worked;
    *flag = !*flag;
    refresh(self);
}

void presentation_show(SverloWorkspace *workspace, const Project *lesson, guint first)
{
    GdkRectangle screen;
    gdk_monitor_get_geometry(
        gdk_display_get_monitor_at_surface(gtk_widget_get_display(GTK_WIDGET(workspace)),
                                           gtk_native_get_surface(GTK_NATIVE(workspace))),
        &screen);
    SverloPresentation *self =
        g_object_new(SVERLO_TYPE_PRESENTATION, "transient-for", workspace, "default-width", screen.width,
                     "default-height", screen.height, NULL);
    const gboolean large = screen.height >= 1000 && screen.width >= 1400;
    widget_set_style(GTK_WIDGET(self), "large", large);
    self->type_size = large ? 26 : 19;
    self->lesson = project_copy(lesson);
    show_slide(self, first);
    gtk_window_fullscreen(GTK_WINDOW(self));
    gtk_window_present(GTK_WINDOW(self));
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
}

static void finalize(GObject *object)
{
    SverloPresentation *self = SVERLO_PRESENTATION(object);
    g_object_unref(self->document);
    g_array_unref(self->ghosts);
    project_free(self->lesson);
    G_OBJECT_CLASS(sverlo_presentation_parent_class)->finalize(object);
}

static void sverlo_presentation_class_init(SverloPresentationClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_install_action(widget, "slide.next", NULL, turn);
    gtk_widget_class_install_action(widget, "slide.previous", NULL, turn);
    gtk_widget_class_install_action(widget, "slide.reset", NULL, turn);
    gtk_widget_class_install_action(widget, "slide.freeze", NULL, freeze);
    gtk_widget_class_install_action(widget, "slide.hide", NULL, toggle);
    gtk_widget_class_install_action(widget, "slide.working", NULL, toggle);
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "presentation.ui");
    gtk_widget_class_bind_template_child(widget, SverloPresentation, heading);
    gtk_widget_class_bind_template_child(widget, SverloPresentation, caption);
    gtk_widget_class_bind_template_child(widget, SverloPresentation, counter);
    gtk_widget_class_bind_template_child(widget, SverloPresentation, plots);
    gtk_widget_class_bind_template_child(widget, SverloPresentation, sliders);
    gtk_widget_class_bind_template_child(widget, SverloPresentation, results);
    gtk_widget_class_bind_template_child(widget, SverloPresentation, working);
}

/* The keys that turn slides never reach a slider, even on the first or last slide: a clicker must not move
 * one. */
static gboolean on_key(GtkWidget *widget, guint key)
{
    const gboolean forward = key == GDK_KEY_Right || key == GDK_KEY_Page_Down;
    if (!forward && key != GDK_KEY_Left && key != GDK_KEY_Page_Up)
        return GDK_EVENT_PROPAGATE;
    gtk_widget_activate_action(widget, forward ? "slide.next" : "slide.previous", NULL);
    return GDK_EVENT_STOP;
}

static void sverlo_presentation_init(SverloPresentation *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->ghosts = g_array_new(FALSE, FALSE, sizeof(Operation));
    self->document = document_new(project_new());
    g_signal_connect_object(self->document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    for (size_t i = 0; i < SLIDE_PLOTS_MOST; i++) {
        GtkWidget *view = plot_view_new(POINTER_SHOW);
        g_signal_connect_object(view, "dragged", G_CALLBACK(plot_drag_inputs), self->document, 0);
        gtk_box_append(self->plots, view);
    }
    for (size_t i = 0; i < SLIDE_RESULTS_MOST; i++)
        gtk_box_append(self->results, g_object_new(GTK_TYPE_LABEL, "justify", GTK_JUSTIFY_CENTER, "ellipsize",
                                                   PANGO_ELLIPSIZE_END, NULL));

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
