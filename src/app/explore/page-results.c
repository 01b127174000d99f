/* Working a study out on another thread, and showing what it gave. */
#include "app/explore/page-parts.h"

#include "app/job.h"
#include "app/steady-label.h"
#include "study/base/language.h"

/* The export has the rest. */
enum {
    ROWS_SHOWN = 1000,
    NUMBERS_WIDTH_LEAST = 56
};

typedef struct {
    SverloStudyPage *page; /* weak */
    guint asked;
    Study study;
    Project *project;
    Aspect aspect;
    StudyView *view;
    GError *refusal;
    gboolean shown;
} Question;

static void add_column(GtkGrid *grid, int column)
{
    GtkWidget *heading = label_new("", "name");
    g_object_set(heading, "yalign", 1.0, "wrap-mode", PANGO_WRAP_WORD, NULL);
    gtk_grid_attach(grid, heading, column, 0, 1, 1);
    gtk_grid_attach(grid, GTK_WIDGET(steady_column_new(-1)), column, 1, 1, 1);
}

/* Each column is one label, so that a long table costs little. FALSE if it is empty, and is left out. */
static gboolean show_column(GtkGrid *grid, int place, const Summary *summary, guint column)
{
    g_autoptr(GString) cells = g_string_new(NULL);
    gboolean numbers = FALSE, empty = TRUE;
    for (guint row = 1; row < MIN(summary_rows(summary), ROWS_SHOWN + 1); row++) {
        const SummaryCell *cell = summary_cell(summary, row, column);
        g_string_append_printf(cells, "%s%s", row > 1 ? "\n" : "", cell->shown);
        numbers = numbers || cell->number;
        empty = empty && *cell->shown == '\0';
    }
    if (empty)
        return FALSE;
    g_string_append(cells, summary_rows(summary) > ROWS_SHOWN + 1 ? "\n…" : "");

    if (gtk_grid_get_child_at(grid, place, 0) == NULL)
        add_column(grid, place);
    GtkLabel *heading = GTK_LABEL(gtk_grid_get_child_at(grid, place, 0));
    SverloSteadyLabel *label = SVERLO_STEADY_LABEL(gtk_grid_get_child_at(grid, place, 1));
    label_show_text(heading, summary_cell(summary, 0, column)->shown);
    gtk_label_set_xalign(heading, numbers ? 1 : 0);
    gtk_label_set_justify(heading, numbers ? GTK_JUSTIFY_RIGHT : GTK_JUSTIFY_LEFT);
    steady_label_align(label, numbers ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT);
    gtk_widget_set_size_request(GTK_WIDGET(label), numbers ? NUMBERS_WIDTH_LEAST : -1, -1);
    steady_label_set_text(label, cells->str);
    return TRUE;
}

static void show_summary(SverloStudyPage *self, const Summary *summary)
{
    const gboolean listed =
        summary != NULL && summary_rows(summary) > 1 && !gtk_widget_get_visible(self->cells);
    gtk_widget_set_visible(self->figures, listed);
    int place = 0;
    for (guint column = 0; listed && column < summary->n_columns; column++)
        place += show_column(self->summary, place, summary, column);
    while (gtk_grid_get_child_at(self->summary, place, 0) != NULL)
        gtk_grid_remove_column(self->summary, place);
}

static const char *use_label(SverloStudyPage *self)
{
    if (self->draft.kind == STUDY_SOLVE)
        return _("Apply");
    if (self->draft.kind == STUDY_LOG)
        return self->aspect == ASPECT_MAIN    ? _("Take the Mean")
               : self->aspect == ASPECT_HOLES ? _("Add to Measurements")
                                              : NULL;
    return self->aspect == ASPECT_FIT && !law_is_polynomial(page_study(self)->law) ? _("Use This Fit") : NULL;
}

/* Takes the view's plots. */
static void show_view(SverloStudyPage *self, StudyView *view)
{
    const char *name = study_kind_id(self->draft.kind);
    g_autofree char *notice = view->plot->notice != NULL ? markup_to_plain(view->plot->notice) : NULL;
    const char *verdict = view->verdict != NULL ? view->verdict : "";
    if (notice != NULL && g_str_has_prefix(verdict, notice))
        verdict += strlen(notice);
    label_show_text(self->verdict, verdict);

    gtk_widget_set_visible(GTK_WIDGET(self->residuals), view->residuals != NULL);
    page_enable(self, "export", view->summary != NULL || notice == NULL);
    plot_view_set_plot(self->plot, g_steal_pointer(&view->plot), name);
    plot_view_set_plot(self->residuals, g_steal_pointer(&view->residuals), "residuals");
    show_summary(self, view->summary);

    page_enable(self, "use", view->usable);
    gtk_widget_set_visible(self->use, use_label(self) != NULL);
    if (use_label(self) != NULL)
        gtk_button_set_label(GTK_BUTTON(self->use), use_label(self));
}

static void show_notice(SverloStudyPage *self, const char *text)
{
    g_autofree char *words = message_for_window(text), *markup = g_markup_escape_text(words, -1);
    StudyView view = {plot_new(study_kind_label(self->draft.kind))};
    plot_set_notice(view.plot, "%s", markup);
    show_view(self, &view);
}

/* A study that is refused is shown as such, in place of its plot, and is no failure of the job. */
static gboolean work(gpointer data, Progress *progress, GError **error)
{
    Question *question = data;
    question->view =
        study_view(&question->study, question->project, question->aspect, progress, &question->refusal);
    return TRUE;
}

static void done(GtkWidget *page, gpointer data)
{
    Question *question = data;
    question->shown = TRUE;
    if (question->view != NULL)
        show_view(question->page, question->view);
    else
        show_notice(question->page, question->refusal->message);
}

/* If the user cancelled the latest question, the plot on show is of other settings, and must go. */
static void question_free(gpointer data)
{
    Question *question = data;
    SverloStudyPage *page = question->page;
    if (!question->shown && page != NULL && page->asked == question->asked &&
        gtk_widget_get_root(GTK_WIDGET(page)) != NULL)
        show_notice(page, _("The calculation was cancelled. It starts again at the next change."));
    g_clear_weak_pointer(&question->page);
    g_clear_pointer(&question->view, study_view_free);
    g_clear_error(&question->refusal);
    project_free(question->project);
    g_free(question);
}

void page_work_out(SverloStudyPage *self)
{
    static const JobKind kind = {N_("Calculating…"), .work = work, .done = done, .free_data = question_free};
    Question *question = g_new(Question, 1);
    *question = (Question){NULL, ++self->asked, *page_study(self),
                           project_copy(document_project(self->document)), self->aspect};
    g_set_weak_pointer(&question->page, self);
    job_run(GTK_WIDGET(self), &kind, question);
}
