/* Enlarging, copying and exporting a plot. */
#include "app/dialogs.h"
#include "app/figure-dialog.h"
#include "app/plot-view-private.h"
#include "app/workspace.h"
#include "draw/export.h"
#include "study/base/language.h"

/* What lies under an enlarged plot stays mapped, so that it is kept up to date, but is not drawn. */
static void cover(GtkOverlay *stage, gboolean covered)
{
    GtkWidget *under = gtk_overlay_get_child(stage);
    gtk_widget_set_opacity(under, covered ? 0 : 1);
    gtk_widget_set_can_focus(under, !covered);
}

void plot_view_shrink(SverloPlotView *self)
{
    GtkWidget *enlarged = GTK_WIDGET(self->enlarged);
    if (enlarged == NULL)
        return;
    g_clear_weak_pointer(&self->enlarged);
    GtkOverlay *stage = GTK_OVERLAY(gtk_widget_get_parent(enlarged));
    cover(stage, FALSE);
    gtk_overlay_remove_overlay(stage, enlarged);
}

static void enlarge(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloPlotView *self = SVERLO_PLOT_VIEW(widget)->origin;
    GtkOverlay *stage = stage_of(GTK_WIDGET(self));
    if (self->enlarged != NULL) {
        g_autoptr(GtkWidget) kept = g_object_ref(widget);
        plot_view_shrink(self);
        gtk_widget_grab_focus(GTK_WIDGET(self));
        return;
    }
    if (stage == NULL)
        return;

    g_set_weak_pointer(&self->enlarged, SVERLO_PLOT_VIEW(plot_view_new(self->use)));
    self->enlarged->origin = self;
    GtkWidget *enlarged = GTK_WIDGET(self->enlarged),
              *button = gtk_widget_get_first_child(self->enlarged->buttons);
    g_object_set(button, "icon-name", "view-restore-symbolic", "tooltip-text", _("Shrink"), NULL);
    widget_set_name(button, _("Shrink"));
    widget_set_name(enlarged, _("Enlarged plot"));
    gtk_widget_add_css_class(enlarged, "enlarged");
    gtk_overlay_add_overlay(stage, enlarged);
    gtk_widget_grab_focus(enlarged);
    cover(stage, TRUE);
}

static gboolean shrink_by_key(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    const gboolean enlarged = SVERLO_PLOT_VIEW(widget)->origin->enlarged != NULL;
    if (enlarged)
        enlarge(widget, NULL, NULL);
    return enlarged;
}

static void tell(GtkWidget *widget, const char *text)
{
    if (workspace_of(widget) != NULL)
        workspace_toast(workspace_of(widget), text);
}

/* As a picture for slides, and as SVG for those programs that prefer it. */
static void copy(GtkWidget *widget, const char *action, GVariant *parameter)
{
    const Plot *plot = plot_view_plot(SVERLO_PLOT_VIEW(widget));
    if (plot == NULL)
        return;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) png = export_plot(plot, EXPORT_PNG, NULL, &error);
    g_autoptr(GBytes) svg = png != NULL ? export_plot(plot, EXPORT_SVG, NULL, &error) : NULL;
    if (svg == NULL) {
        dialog_show_error(widget, _("Could Not Copy the Plot"), error);
        return;
    }
    GdkContentProvider *forms[] = {gdk_content_provider_new_for_bytes("image/png", png),
                                   gdk_content_provider_new_for_bytes("image/svg+xml", svg)};
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));
    gdk_clipboard_set_content(gtk_widget_get_clipboard(widget), content);
    tell(widget, _("The plot is on the clipboard."));
}

static void export_to(GtkWidget *widget, const char *path)
{
    const Plot *plot = plot_view_plot(SVERLO_PLOT_VIEW(widget));
    g_autoptr(GError) error = NULL;
    if (plot == NULL)
        return;
    if (!export_plot_to_file(plot, path, NULL, &error))
        dialog_show_error(widget, _("Could Not Export the Plot"), error);
    else if (workspace_of(widget) != NULL)
        workspace_toast_written(workspace_of(widget), path);
}

static void export(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloPlotView *self = SVERLO_PLOT_VIEW(widget)->origin;
    const char *name = self->name != NULL ? self->name : "plot";
    if (g_str_equal(action, "plot.export-points"))
        dialog_choose_file(GTK_WIDGET(self), &(FileRequest){_("Export Plot"), "CSV", "csv", name}, export_to);
    else if (self->plot != NULL)
        figure_dialog_show(GTK_WIDGET(self), &self->plot, name);
}

void plot_actions_install(GtkWidgetClass *class)
{
    gtk_widget_class_install_action(class, "plot.enlarge", NULL, enlarge);
    gtk_widget_class_install_action(class, "plot.copy", NULL, copy);
    gtk_widget_class_install_action(class, "plot.export-figure", NULL, export);
    gtk_widget_class_install_action(class, "plot.export-points", NULL, export);
    gtk_widget_class_add_binding_action(class, GDK_KEY_c, GDK_CONTROL_MASK, "plot.copy", NULL);
    gtk_widget_class_add_binding_action(class, GDK_KEY_Return, 0, "plot.enlarge", NULL);
    gtk_widget_class_add_binding(class, GDK_KEY_Escape, 0, shrink_by_key, NULL);
}
