/* Putting a page together from its parts. */
#include "app/explore/page-parts.h"

#include "app/explore/controls.h"
#include "study/base/language.h"

static void on_document(GtkWidget *page, SverloDocument *document)
{
    page_refresh(SVERLO_STUDY_PAGE(page));
}

static void show_studies(GtkWidget *picker, SverloStudyPage *self)
{
    g_autoptr(GArray) indices = page_indices(self);
    g_autoptr(GPtrArray) titles = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < indices->len; i++)
        g_ptr_array_add(titles, study_title(project_study(document_project(self->document),
                                                          g_array_index(indices, guint, i))));
    if (indices->len == 0)
        g_ptr_array_add(titles, g_strdup(_("Not in the project yet")));
    self->place = MIN(self->place, titles->len - 1);
    picker_show(picker, titles, self->place);
    gtk_widget_set_sensitive(picker, indices->len > 0);
}

static void choose_study(SverloStudyPage *self, guint place)
{
    self->place = place;
    page_refresh(self);
}

static void choose_stretch(SverloStudyPage *self, double from, double to)
{
    Study study = *page_study(self);
    /* To a ten-thousandth of the stretch, so that the numbers are short. */
    const double step = pow(10, floor(log10(fabs(to - from))) - 3);
    study.from = number_round(step * round(fmin(from, to) / step), 14);
    study.to = number_round(step * round(fmax(from, to) / step), 14);
    if (!(fabs(study.from) < study_field("study.from")->max && fabs(study.to) < study_field("study.to")->max))
        return;
    if (self->aspect == ASPECT_HOLES)
        holes_editor_mark(self, (Range){study.from, study.to});
    else if (self->aspect == ASPECT_MAIN)
        page_write(self, &study, 0, NULL);
}

/* They stand over the plot, where a plan has no aspects, in the order of the work. */
static void add_next_steps(SverloStudyPage *self)
{
    const char *const steps[][2] = {{_("Print the Form…"), "study.paper"},
                                    {_("Enter the Results"), "study.enter"},
                                    {_("Simulate the Results"), "study.simulate"}};
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++)
        gtk_box_append(GTK_BOX(self->aspects), action_button_new(steps[i][0], steps[i][1]));
    gtk_widget_show(self->aspects);
}

GtkWidget *study_page_new(SverloDocument *document, StudyKind kind)
{
    SverloStudyPage *self = g_object_new(SVERLO_TYPE_STUDY_PAGE, NULL);
    self->document = document;
    self->draft = kind == STUDY_MEASUREMENTS ? study_of_published_depths() : study_new(kind);
    record_watch(&study_type, &self->draft);
    record_watch(&study_type, &self->table_source);
    page_attach_actions(self);

    GtkWidget *picker = picker_new(self, _("Study"), choose_study);
    gtk_widget_set_hexpand(picker, TRUE);
    gtk_box_prepend(self->chooser, page_follow(self, picker, show_studies));
    page_fill_panel(self);

    self->plot = SVERLO_PLOT_VIEW(plot_view_new(kind == STUDY_LOG ? POINTER_SPAN : POINTER_ZOOM));
    self->residuals = SVERLO_PLOT_VIEW(plot_view_new(POINTER_ZOOM));
    g_object_set(self->plot, "name", "study-plot", NULL);
    g_object_set(self->residuals, "name", "residuals", "visible", FALSE, NULL);
    gtk_box_append(self->plots, GTK_WIDGET(self->plot));
    gtk_box_append(self->plots, GTK_WIDGET(self->residuals));
    g_signal_connect_swapped(self->plot, "span-chosen", G_CALLBACK(choose_stretch), self);

    page_add_aspects(self);
    if (kind == STUDY_PLAN)
        add_next_steps(self);
    gtk_widget_set_vexpand(self->figures, kind == STUDY_COMPARE);
    if (kind == STUDY_MEASUREMENTS)
        adw_bin_set_child(ADW_BIN(self->cells), cells_editor_new(self));
    g_signal_connect_after(self, "refreshed", G_CALLBACK(page_work_out), NULL);
    document_follow(document, GTK_WIDGET(self), on_document);
    return GTK_WIDGET(self);
}
