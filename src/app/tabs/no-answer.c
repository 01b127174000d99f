/* What stands in for the results of a page that has no answer for this hole: one reason, and one way out. */
#include "app/plot-view.h"
#include "app/tabs/pieces.h"
#include "study/base/language.h"

static const struct {
    const char *label, *action;
} remedies[] = {
    [REMEDY_TWIST_DRILL] = {N_("Use a Twist Drill"), "win.use-twist-drill"},
    [REMEDY_BUSH] = {N_("Drill Through a Jig Bush"), "win.use-bush"},
    [REMEDY_PUBLISHED_DRIFT] = {N_("Load the Published Example"), "win.drift-example('')"},
};

Remedy remedy_for_ring(const Evaluation *e)
{
    return is_ring_tool(e) ? REMEDY_TWIST_DRILL : REMEDY_NONE;
}

Remedy remedy_for_lips(const Evaluation *e)
{
    return is_ring_tool(e) || e->in.drill.lips != 2 ? REMEDY_TWIST_DRILL : REMEDY_NONE;
}

Remedy remedy_for_drift(const Evaluation *e)
{
    if (remedy_for_lips(e) != REMEDY_NONE)
        return remedy_for_lips(e);
    /* A family of curves may have drift where this operation has none. */
    if (e->drift.total > 0 || e->in.view.family != Q_NONE)
        return REMEDY_NONE;
    return e->drift.total == 0 && e->in.drift.guide != GUIDE_BUSH ? REMEDY_BUSH : REMEDY_PUBLISHED_DRIFT;
}

static void apply(SverloWorkspace *workspace, const Assignment *edits, size_t count)
{
    g_autoptr(GError) error = NULL;
    if (!document_edit(workspace_document(workspace), edits, count, 0, &error))
        workspace_toast(workspace, error->message);
}

void remedy_use_twist_drill(SverloWorkspace *workspace)
{
    apply(workspace, (const Assignment[]){{Q_DRILL_TYPE, "twist"}, {Q_DRILL_LIPS, "auto"}}, 2);
}

void remedy_use_bush(SverloWorkspace *workspace)
{
    apply(workspace, &(Assignment){Q_DRIFT_GUIDE, "bush"}, 1);
}

GtkWidget *no_answer_new(void)
{
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 18,
                                  "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, "vexpand", TRUE,
                                  "name", "no-answer", NULL);
    GtkWidget *reason = label_new("", "reason");
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "halign", GTK_ALIGN_CENTER, NULL);
    g_object_set(reason, "justify", GTK_JUSTIFY_CENTER, "xalign", 0.5, "max-width-chars", 52, NULL);
    gtk_widget_add_css_class(button, "suggested-action");
    gtk_widget_add_css_class(button, "pill");
    gtk_box_append(GTK_BOX(box), reason);
    gtk_box_append(GTK_BOX(box), button);
    return box;
}

void no_answer_say(GtkWidget *box, const char *markup, const char *label, const char *detailed_action)
{
    GtkWidget *button = gtk_widget_get_last_child(box);
    label_show_markup(GTK_LABEL(gtk_widget_get_first_child(box)), markup);
    gtk_button_set_label(GTK_BUTTON(button), label);
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), detailed_action);
}

void no_answer_show(GtkWidget *box, SverloDocument *document, const Page *page, Remedy remedy)
{
    g_autoptr(Plot) plot = plot_named(page->cells[0].plots[0].name, document_operation(document), NULL);
    no_answer_say(box, plot->notice != NULL ? plot->notice : "", _(remedies[remedy].label),
                  remedies[remedy].action);
}
