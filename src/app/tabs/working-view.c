/* Where a number comes from. */
#include "app/tabs/pieces.h"
#include "study/base/language.h"
#include "study/operation/working.h"

#define SVERLO_TYPE_WORKING_VIEW (sverlo_working_view_get_type())
G_DECLARE_FINAL_TYPE(SverloWorkingView, sverlo_working_view, SVERLO, WORKING_VIEW, GtkBox)

struct _SverloWorkingView {
    GtkBox parent;
    GtkWidget *back;
    GtkLabel *title, *basis, *help, *formula, *numbers, *note, *terms, *source, *correction;
    SverloDocument *document;
    GArray *trail; /* of QuantityId; the last is shown */
    gboolean brief;
};

G_DEFINE_FINAL_TYPE(SverloWorkingView, sverlo_working_view, GTK_TYPE_BOX)

static void show_line(GtkLabel *label, const char *markup)
{
    label_show_markup(label, markup != NULL ? markup : "");
    gtk_widget_set_visible(GTK_WIDGET(label), markup != NULL && *markup != '\0');
}

static char *terms_markup(const Working *working, const Evaluation *e)
{
    GString *markup = g_string_new(NULL);
    for (size_t i = 0; i < working->n_terms; i++) {
        const QuantityId term = working->terms[i];
        g_autofree char *statement = working_statement(term, e, AS_MARKUP);
        g_autofree char *link =
            g_markup_printf_escaped("<a href='%s'>%s</a>", quantity_key(term), quantity_label(term));
        g_string_append_printf(markup, "%s%s  %s", i > 0 ? "\n" : "", link, statement);
    }
    return g_string_free(markup, FALSE);
}

static void refresh(GtkWidget *widget, SverloDocument *document)
{
    SverloWorkingView *self = SVERLO_WORKING_VIEW(widget);
    const QuantityId id = g_array_index(self->trail, QuantityId, self->trail->len - 1);
    const Evaluation *e = document_evaluation(document, quantity_scope(id));
    g_auto(Working) working = working_for(id, e, AS_MARKUP);
    const char *meaning = quantity_field(id)->help;
    g_autofree char *help = meaning != NULL && !self->brief ? text_notation(_(meaning), AS_MARKUP) : NULL;
    g_autofree char *terms = self->brief ? NULL : terms_markup(&working, e);

    gtk_widget_set_visible(self->back, self->trail->len > 1);
    label_show_text(self->title, quantity_label(id));
    show_line(self->basis, working.basis != BASIS_NONE ? basis_label(working.basis) : NULL);
    show_line(self->help, help);
    show_line(self->formula, working.formula);
    show_line(self->numbers, working.numbers);
    show_line(self->note,
              self->brief && working.formula != NULL && working.numbers != NULL ? NULL : working.note);
    show_line(self->terms, terms);
    show_line(self->source, working.source);
    show_line(self->correction, self->brief ? NULL : working.correction);
}

static gboolean refresh_later(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    refresh(widget, SVERLO_WORKING_VIEW(widget)->document);
    gtk_widget_child_focus(widget, GTK_DIR_TAB_FORWARD);
    return G_SOURCE_REMOVE;
}

/* The label still uses its link when this returns, so its text must not change yet. */
static gboolean on_term(SverloWorkingView *self, const char *key)
{
    const QuantityId term = quantity_find(key);
    g_array_append_val(self->trail, term);
    gtk_widget_add_tick_callback(GTK_WIDGET(self), refresh_later, NULL, NULL);
    return GDK_EVENT_STOP;
}

static void on_back(SverloWorkingView *self)
{
    g_array_set_size(self->trail, self->trail->len - 1);
    refresh(GTK_WIDGET(self), self->document);
}

GtkWidget *working_view_new(SverloDocument *document, QuantityId id, gboolean brief)
{
    SverloWorkingView *self = g_object_new(SVERLO_TYPE_WORKING_VIEW, NULL);
    self->document = document;
    self->brief = brief;
    g_array_append_val(self->trail, id);
    document_follow(document, GTK_WIDGET(self), refresh);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object)
{
    g_array_unref(SVERLO_WORKING_VIEW(object)->trail);
    G_OBJECT_CLASS(sverlo_working_view_parent_class)->finalize(object);
}

static void sverlo_working_view_class_init(SverloWorkingViewClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "working.ui");
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, back);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, title);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, basis);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, help);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, formula);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, numbers);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, note);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, terms);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, source);
    gtk_widget_class_bind_template_child(widget, SverloWorkingView, correction);
    gtk_widget_class_bind_template_callback(widget, on_term);
    gtk_widget_class_bind_template_callback(widget, on_back);
}

static void sverlo_working_view_init(SverloWorkingView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->trail = g_array_new(FALSE, FALSE, sizeof(QuantityId));
}
