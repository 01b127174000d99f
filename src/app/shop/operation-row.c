#include "app/shop/operation-row.h"

#include "app/steady-label.h"
#include "study/base/language.h"
#include "study/operation/findings.h"
#include "study/project/project.h"

struct _SverloOperationRow {
    GtkBox parent;
    GtkLabel *number;
    SverloSteadyLabel *title, *detail;
    GtkImage *badge;
    const Operation *operation; /* shared with the project, and so never changed */
    guint position;
};

G_DEFINE_FINAL_TYPE(SverloOperationRow, sverlo_operation_row, GTK_TYPE_BOX)

static void show_badge(SverloOperationRow *self, Severity severity)
{
    static const struct {
        const char *icon, *style;
    } badges[] = {[SEVERITY_NONE] = {NULL, NULL},
                  [SEVERITY_NOTE] = {"dialog-information-symbolic", "dim-label"},
                  [SEVERITY_WARNING] = {"dialog-warning-symbolic", "warning"},
                  [SEVERITY_ERROR] = {"dialog-error-symbolic", "error"}};
    if (g_strcmp0(gtk_image_get_icon_name(self->badge), badges[severity].icon) == 0)
        return;
    gtk_image_set_from_icon_name(self->badge, badges[severity].icon);
    gtk_widget_set_css_classes(GTK_WIDGET(self->badge), (const char *[]){badges[severity].style, NULL});
    widget_set_name(GTK_WIDGET(self->badge), severity != SEVERITY_NONE ? severity_label(severity) : "");
}

/* An operation without a name has its size for a title, and its material here. */
static char *detail_of(const Evaluation *e, const char *size)
{
    const int count = e->in.operation.count;
    g_autofree char *holes = g_strdup_printf(ngettext("%d hole", "%d holes", (gulong)count), count);
    g_autofree char *material = quantity_describe(Q_MATERIAL_ID, e);
    return g_strdup_printf("%s · %s", holes,
                           e->in.operation.name != NULL ? size : text_excerpt(material).text);
}

static void let_go(SverloOperationRow *self)
{
    if (self->operation != NULL)
        project_record_unref(self->operation);
}

void operation_row_show(SverloOperationRow *self, const Operation *operation, guint position)
{
    if (operation == NULL || (operation == self->operation && position == self->position))
        return;
    let_go(self);
    self->operation = project_record_ref(operation);
    self->position = position;

    Evaluation e;
    evaluate(operation, SCOPE_QUICK, &e);
    g_autofree char *number = g_strdup_printf("%u", position + 1);
    g_autofree char *size =
        g_strdup_printf("Ø%s × %s", size_show(hole_size(&e)).text, size_show(e.in.hole.depth).text);
    g_autofree char *detail = detail_of(&e, size);
    label_show_text(self->number, number);
    const Text title = text_excerpt(operation->operation.name != NULL ? operation->operation.name : size);
    steady_label_set_text(self->title, title.text);
    steady_label_set_text(self->detail, detail);
    /* It is the list's own item around the row that takes the focus, and is read out. */
    g_autofree char *spoken = g_strdup_printf("%s. %s, %s", number, title.text, detail);
    GtkWidget *item = gtk_widget_get_parent(GTK_WIDGET(self));
    if (item != NULL)
        widget_set_name(item, spoken);
    show_badge(self, worst_severity(findings_present(&e)));
}

guint operation_row_position(SverloOperationRow *self)
{
    return self->position;
}

/* Findings are put into words only when they are asked for. */
static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
    const Operation *operation = SVERLO_OPERATION_ROW(widget)->operation;
    if (operation == NULL)
        return FALSE;
    Evaluation e;
    evaluate(operation, SCOPE_QUICK, &e);
    g_autoptr(GArray) findings = findings_for(&e);
    g_autofree char *title = operation_title(operation);
    g_autofree char *text =
        g_strjoin("\n", title, findings->len > 0 ? g_array_index(findings, Finding, 0).text : NULL, NULL);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static GdkContentProvider *offer_position(SverloOperationRow *self, double x, double y, GtkDragSource *source)
{
    g_autoptr(GdkPaintable) picture = gtk_widget_paintable_new(GTK_WIDGET(self));
    gtk_drag_source_set_icon(source, picture, (int)x, (int)y);
    return gdk_content_provider_new_typed(SVERLO_TYPE_OPERATION_ROW, self);
}

static gboolean take_drop(SverloOperationRow *self, const GValue *value)
{
    SverloOperationRow *dragged = g_value_get_object(value);
    return gtk_widget_get_root(GTK_WIDGET(dragged)) == gtk_widget_get_root(GTK_WIDGET(self)) &&
           gtk_widget_activate_action(GTK_WIDGET(self), "win.move-operation", "(uu)", dragged->position,
                                      self->position);
}

static void finalize(GObject *object)
{
    let_go(SVERLO_OPERATION_ROW(object));
    G_OBJECT_CLASS(sverlo_operation_row_parent_class)->finalize(object);
}

static void sverlo_operation_row_class_init(SverloOperationRowClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget->query_tooltip = query_tooltip;
    g_type_ensure(SVERLO_TYPE_STEADY_LABEL);
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "shop/operation-row.ui");
    gtk_widget_class_bind_template_child(widget, SverloOperationRow, number);
    gtk_widget_class_bind_template_child(widget, SverloOperationRow, title);
    gtk_widget_class_bind_template_child(widget, SverloOperationRow, detail);
    gtk_widget_class_bind_template_child(widget, SverloOperationRow, badge);
}

static void sverlo_operation_row_init(SverloOperationRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkDragSource *source = g_object_new(GTK_TYPE_DRAG_SOURCE, "actions", GDK_ACTION_MOVE, NULL);
    GtkDropTarget *target = gtk_drop_target_new(SVERLO_TYPE_OPERATION_ROW, GDK_ACTION_MOVE);
    g_signal_connect_swapped(source, "prepare", G_CALLBACK(offer_position), self);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(take_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(source));
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
