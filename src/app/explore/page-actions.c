/* The "study" actions of a page. */
#include "app/explore/page-parts.h"

#include "app/dialogs.h"
#include "app/job.h"
#include "app/workspace.h"
#include "io/library/library.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/explore/apply.h"
#include "study/explore/experiment.h"
#include "study/quantities/kept.h"

/* What the jobs work on. */
typedef struct {
    Study study;
    Project *before, *project;
    Aspect aspect;
    char *path;
    char *words; /* for the user, when it is done */
} Errand;

static Errand *errand_new(SverloStudyPage *page, const char *path)
{
    const Project *project = document_project(page->document);
    Errand *errand = g_new(Errand, 1);
    *errand = (Errand){*page_study(page), project_copy(project), project_copy(project), page->aspect,
                       g_strdup(path)};
    return errand;
}

static void errand_free(gpointer data)
{
    Errand *errand = data;
    project_free(errand->before);
    g_clear_pointer(&errand->project, project_free);
    g_free(errand->path);
    g_free(errand->words);
    g_free(errand);
}

static gboolean typing_is_taken(SverloStudyPage *page)
{
    return field_row_commit_focused(GTK_WINDOW(workspace_of(GTK_WIDGET(page))));
}

/* The window's actions of the same names do it. */
static void import(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    const char *as = SVERLO_STUDY_PAGE(page)->draft.kind == STUDY_LOG ? "log" : "measurements";
    gtk_widget_activate_action(
        page, g_str_equal(g_action_get_name(G_ACTION(action)), "paste") ? "win.paste" : "win.import", "s",
        as);
}

static Study empty_measurements(const Operation *operation)
{
    Study study = study_new(STUDY_MEASUREMENTS);
    g_autoptr(Measurements) table = measurements_new(0);
    measurements_add_column(table, Q_REGIME_FEED);
    measurements_add_column(table, Q_FORCE_TORQUE);
    measurements_note_conditions(table, operation, &study);
    measurements_store(table, &study, NULL);
    return study;
}

/* A further study starts as a copy of the one in view; measurements start empty, and a log from its file. */
static void add(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SverloStudyPage *page = data;
    if (!typing_is_taken(page))
        return;
    Study study = *page_study(page);
    g_autoptr(GError) error = NULL;
    study.name = NULL;
    if (study.kind == STUDY_MEASUREMENTS) {
        study = empty_measurements(document_operation(page->document));
        g_action_group_change_action_state(G_ACTION_GROUP(page->actions), "aspect",
                                           g_variant_new_string("table"));
    }
    if (study.kind == STUDY_LOG)
        import(action, NULL, page);
    else if (!page_add(page, &study, &error))
        dialog_show_error(data, _("Could Not Add the Study"), error);
}

static void remove_study(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SverloStudyPage *page = data;
    Project *changed = project_copy(document_project(page->document));
    project_remove(changed, LIST_STUDIES, page_index(page));
    document_commit(page->document, changed, 0);
    workspace_toast_with_undo(workspace_of(data), _("The study was removed."));
}

static gboolean apply_study(gpointer data, Progress *progress, GError **error)
{
    Errand *errand = data;
    errand->words = errand->aspect == ASPECT_HOLES
                        ? study_apply_holes(&errand->study, errand->project, error)
                        : study_apply(&errand->study, errand->project, progress, error);
    return errand->words != NULL;
}

static void commit_applied(GtkWidget *page, gpointer data)
{
    Errand *errand = data;
    SverloDocument *document = SVERLO_STUDY_PAGE(page)->document;
    if (!project_equal(errand->before, document_project(document))) {
        workspace_toast(workspace_of(page),
                        _("The project changed during the calculation, so nothing was applied."));
        return;
    }
    document_commit(document, g_steal_pointer(&errand->project), 0);
    workspace_toast_with_undo(workspace_of(page), errand->words);
}

static void use(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    static const JobKind kind = {N_("Calculating…"), N_("Could Not Use the Study"), apply_study,
                                 commit_applied, .free_data = errand_free};
    if (typing_is_taken(page))
        job_run(page, &kind, errand_new(page, NULL));
}

static gboolean write_csv(gpointer data, Progress *progress, GError **error)
{
    const Errand *errand = data;
    g_autoptr(GBytes) csv = study_csv(&errand->study, errand->project, errand->aspect, progress, error);
    return csv != NULL && file_write_bytes(errand->path, csv, error);
}

static void tell_written(GtkWidget *page, gpointer data)
{
    workspace_toast_written(workspace_of(page), ((const Errand *)data)->path);
}

static void export_to(GtkWidget *page, const char *path)
{
    static const JobKind kind = {N_("Calculating…"), N_("Could Not Export the Study"), write_csv,
                                 tell_written,       .free_data = errand_free,         .parallel = TRUE};
    job_run(page, &kind, errand_new(SVERLO_STUDY_PAGE(page), path));
}

static void export(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    const char *name = study_kind_id(page_study(page)->kind);
    if (typing_is_taken(page))
        dialog_choose_file(page, &(FileRequest){_("Export the Study as CSV"), "CSV", "csv", name}, export_to);
}

static void keep_material(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const SverloStudyPage *page = data;
    g_autoptr(GError) error = NULL;
    if (library_store(LIBRARY_MATERIALS, document_operation(page->document), &error))
        workspace_toast(workspace_of(data), _("The material was saved in your library."));
    else
        dialog_show_error(data, _("Could Not Save the Material"), error);
}

static void restore_pinned(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    const SverloStudyPage *page = data;
    const Operation *present = document_operation(page->document);
    Operation pinned = *project_pinned(document_project(page->document));
    /* The pinned one may be another operation, whose name and holes are its own. */
    pinned.operation = present->operation;
    document_replace_operation(page->document, &pinned);
}

/* A draft is put into the project first, as a paper is made of the project. */
static void show_paper(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SverloStudyPage *page = data;
    if (typing_is_taken(page) && page_write(page, page_study(page), 0, NULL))
        gtk_widget_activate_action(data, "win.study-paper", "u", page_index(page));
}

/* The plan keeps the levels that its results were made with, whatever becomes of the operation. */
static gboolean add_results(SverloStudyPage *page, Project *project, gboolean simulate, GError **error)
{
    Study plan = *page_study(page), results;
    g_auto(Experiment) experiment = {0};
    if (!experiment_plan(&experiment, &plan, project_selected(project), error) ||
        !experiment_results(&experiment, simulate, &results, error))
        return FALSE;
    g_autofree char *levels = levels_format(&experiment.levels);
    plan.levels = text_keep(levels);
    return study_keep(project, page_index(page), &plan, error) &&
           study_keep(project, G_MAXUINT, &results, error);
}

static void make_results(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    SverloStudyPage *page = data;
    if (!typing_is_taken(page))
        return;
    g_autoptr(Project) changed = project_copy(document_project(page->document));
    g_autoptr(GError) error = NULL;
    if (!add_results(page, changed, g_str_equal(g_action_get_name(G_ACTION(action)), "simulate"), &error)) {
        dialog_show_error(data, _("Could Not Add the Study"), error);
        return;
    }
    const guint index = project_count(changed, LIST_STUDIES) - 1;
    document_commit(page->document, g_steal_pointer(&changed), 0);
    gtk_widget_activate_action(data, "win.show-study", "u", index);
}

void page_attach_actions(SverloStudyPage *self)
{
    static const GActionEntry entries[] = {
        {"add", add},
        {"remove", remove_study},
        {"import", import},
        {"paste", import},
        {"use", use},
        {"export", export},
        {"keep", keep_material},
        {"restore", restore_pinned},
        {"paper", show_paper},
        {"enter", make_results},
        {"simulate", make_results},
    };
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "study", G_ACTION_GROUP(self->actions));
}
