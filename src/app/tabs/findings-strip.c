/* The gravest finding, with its way out, and the others behind a button. It is always there and seldom
 * changes its height, so that the plots hold still under a drag. */
#include "app/steady-label.h"
#include "app/tabs/pieces.h"
#include "app/wrapping-row.h"
#include "study/base/language.h"
#include "study/operation/findings.h"

enum {
    TEXT_WIDTH_LEAST = 190,
    LIST_WIDTH = 560,
    LIST_HEIGHT_MOST = 480
};

#define SVERLO_TYPE_FINDINGS (sverlo_findings_get_type())
G_DECLARE_FINAL_TYPE(SverloFindings, sverlo_findings, SVERLO, FINDINGS, GtkBox)

struct _SverloFindings {
    GtkBox parent;
    GtkWidget *line;
    GtkMenuButton *more;
    SverloDocument *document;
    FindingSet first;
    GArray *findings;
};

G_DEFINE_FINAL_TYPE(SverloFindings, sverlo_findings, GTK_TYPE_BOX)

static GtkWidget *line_new(void)
{
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0),
              *text = GTK_WIDGET(steady_label_new(STEADY_WRAPPED, TEXT_WIDTH_LEAST, NULL));
    wrapping_row_apply(line);
    gtk_widget_set_hexpand(text, TRUE);
    gtk_widget_set_hexpand(line, TRUE);
    gtk_box_append(GTK_BOX(line), gtk_image_new());
    gtk_box_append(GTK_BOX(line), text);
    gtk_box_append(GTK_BOX(line), g_object_new(GTK_TYPE_BUTTON, "label", _("Apply"), "valign",
                                               GTK_ALIGN_CENTER, "action-name", "findings.apply",
                                               "action-target", g_variant_new_uint32(0), NULL));
    return line;
}

/* An index past the end shows that all is well. */
static void show_finding(GtkWidget *line, const GArray *findings, guint index)
{
    static const struct {
        const char *icon, *style;
    } looks[] = {
        [SEVERITY_NONE] = {"emblem-ok-symbolic", "success"},
        [SEVERITY_NOTE] = {"dialog-information-symbolic", "accent"},
        [SEVERITY_WARNING] = {"dialog-warning-symbolic", "warning"},
        [SEVERITY_ERROR] = {"dialog-error-symbolic", "error"},
    };
    const Finding *finding = index < findings->len ? &g_array_index(findings, Finding, index) : NULL;
    const Severity severity = finding != NULL ? finding_severity(finding->id) : SEVERITY_NONE;
    GtkWidget *icon = gtk_widget_get_first_child(line), *button = gtk_widget_get_last_child(line);

    if (!gtk_widget_has_css_class(icon, looks[severity].style)) {
        gtk_image_set_from_icon_name(GTK_IMAGE(icon), looks[severity].icon);
        gtk_widget_set_css_classes(icon, (const char *[]){looks[severity].style, NULL});
        widget_set_name(icon, finding != NULL ? severity_label(severity) : _("No findings"));
    }
    steady_label_set_text(SVERLO_STEADY_LABEL(gtk_widget_get_next_sibling(icon)),
                          finding != NULL ? finding->text : _("This regime is within all limits."));
    gtk_widget_set_visible(button, finding != NULL && finding->n_fix > 0);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u", index);
}

static guint leading(const SverloFindings *self)
{
    for (guint i = 0; i < self->findings->len; i++) {
        const FindingId id = g_array_index(self->findings, Finding, i).id;
        if (finding_severity(id) < finding_severity(g_array_index(self->findings, Finding, 0).id))
            break;
        if (self->first & FINDING_BIT(id))
            return i;
    }
    return 0;
}

static void refresh(GtkWidget *widget, SverloDocument *document)
{
    SverloFindings *self = SVERLO_FINDINGS(widget);
    g_clear_pointer(&self->findings, g_array_unref);
    self->findings = findings_for(document_evaluation(document, SCOPE_PLAN));
    show_finding(self->line, self->findings, leading(self));

    const Severity worst = self->findings->len > 0
                               ? finding_severity(g_array_index(self->findings, Finding, 0).id)
                               : SEVERITY_NONE;
    widget_set_style(widget, "has-error", worst == SEVERITY_ERROR);
    widget_set_style(widget, "has-warning", worst == SEVERITY_WARNING);
    gtk_menu_button_popdown(self->more);
    gtk_widget_set_visible(GTK_WIDGET(self->more), self->findings->len > 1);
    g_autofree char *count = g_strdup_printf("+%u", MAX(self->findings->len, 1) - 1);
    if (g_strcmp0(gtk_menu_button_get_label(self->more), count) != 0)
        gtk_menu_button_set_label(self->more, count);
}

static void list_all(GtkMenuButton *button, gpointer data)
{
    SverloFindings *self = data;
    GtkWidget *list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);
    gtk_widget_add_css_class(list, "padded");
    for (guint i = 0; i < self->findings->len; i++) {
        GtkWidget *line = line_new();
        show_finding(line, self->findings, i);
        gtk_box_append(GTK_BOX(list), line);
    }
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "width-request", LIST_WIDTH, NULL);
    gtk_menu_button_set_popover(button,
                                g_object_new(GTK_TYPE_POPOVER, "child", scroller, "has-arrow", FALSE, NULL));
    /* The scroller would take each finding for one line. */
    int height;
    gtk_widget_measure(list, GTK_ORIENTATION_VERTICAL, LIST_WIDTH, &height, NULL, NULL, NULL);
    gtk_scrolled_window_set_min_content_height(GTK_SCROLLED_WINDOW(scroller), MIN(height, LIST_HEIGHT_MOST));
}

static void apply(GtkWidget *widget, const char *action, GVariant *parameter)
{
    SverloFindings *self = SVERLO_FINDINGS(widget);
    const guint index = g_variant_get_uint32(parameter);
    if (index >= self->findings->len)
        return;
    const Finding finding = g_array_index(self->findings, Finding, index);
    g_autoptr(GError) error = NULL;
    if (!document_edit(self->document, finding.fix, finding.n_fix, 0, &error))
        document_notify(self->document, error->message);
}

GtkWidget *findings_strip_new(SverloDocument *document, FindingSet first)
{
    SverloFindings *self = g_object_new(SVERLO_TYPE_FINDINGS, "name", "findings", NULL);
    self->document = document;
    self->first = first;
    document_follow(document, GTK_WIDGET(self), refresh);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object)
{
    g_array_unref(SVERLO_FINDINGS(object)->findings);
    G_OBJECT_CLASS(sverlo_findings_parent_class)->finalize(object);
}

static void sverlo_findings_class_init(SverloFindingsClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "findings");
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "findings.apply", "u", apply);
}

static void sverlo_findings_init(SverloFindings *self)
{
    wrapping_row_apply(GTK_WIDGET(self));
    self->line = line_new();
    self->more = g_object_new(GTK_TYPE_MENU_BUTTON, "valign", GTK_ALIGN_CENTER, "has-frame", FALSE,
                              "tooltip-text", _("All findings"), NULL);
    widget_set_name(GTK_WIDGET(self->more), _("All findings"));
    gtk_menu_button_set_create_popup_func(self->more, list_all, self, NULL);
    gtk_box_append(GTK_BOX(self), self->line);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->more));
}
