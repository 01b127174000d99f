#include "cli/explore/commands.h"

#include "draw/export.h"
#include "draw/paper/papers.h"
#include "io/import/import.h"
#include "io/project/file.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/explore/apply.h"

const Command *const explore_commands[] = {&sweep_command, &plan_command,    &fit_command,
                                           &study_command, &compare_command, NULL};

gboolean print_piece(const GString *text, gpointer unused, GError **error)
{
    print("%s", text->str);
    return print_finish(error);
}

static void print_columns(const Summary *summary)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    for (guint i = 0; i < summary->cells->len; i++)
        g_ptr_array_add(cells, g_array_index(summary->cells, SummaryCell, i).shown);
    print_table(cells, summary->n_columns);
}

void print_view(const StudyView *view, Format format)
{
    if (view->summary == NULL)
        return;
    if (format == FORMAT_TSV) {
        g_autoptr(GString) text = g_string_new(NULL);
        summary_write(view->summary, '\t', text);
        print("%s", text->str);
        return;
    }
    if (summary_rows(view->summary) > 1)
        print_columns(view->summary);
    if (view->verdict != NULL) {
        print("%s", summary_rows(view->summary) > 1 ? "\n" : "");
        g_auto(GStrv) paragraphs = g_strsplit(view->verdict, "\n", -1);
        for (char **paragraph = paragraphs; *paragraph != NULL; paragraph++)
            print_wrapped(*paragraph, 0);
    }
}

gboolean write_study(const Request *request, const Study *study, Aspect aspect, gboolean residuals,
                     GError **error)
{
    if (file_has_suffix(request->output, ".csv") && !residuals) {
        g_autoptr(GBytes) csv = study_csv(study, request->project, aspect, NULL, error);
        return csv != NULL && file_write_bytes(request->output, csv, error);
    }
    g_autoptr(StudyView) view = study_view(study, request->project, aspect, NULL, error);
    return view != NULL && export_plot_to_file(residuals ? view->residuals : view->plot, request->output,
                                               &request->figure, error);
}

gboolean write_study_paper(Request *request, const Study *study, GError **error)
{
    PaperOptions options = paper_options_default();
    options.study = project_count(request->project, LIST_STUDIES);
    if (request->output == NULL || !file_has_suffix(request->output, ".pdf"))
        return misuse(error, _("--report needs a PDF to write, with -o FILE.pdf."));
    return study_keep(request->project, options.study, study, error) &&
           paper_export(study->kind == STUDY_PLAN ? PAPER_FORM : PAPER_FIT_REPORT, request->project, &options,
                        request->output, NULL, error);
}

gboolean save_study(Request *request, const Study *study, guint index, Aspect aspect, gboolean apply,
                    GError **error)
{
    if (!study_keep(request->project, index, study, error))
        return FALSE;
    g_autofree char *done = !apply                   ? NULL
                            : aspect == ASPECT_HOLES ? study_apply_holes(study, request->project, error)
                                                     : study_apply(study, request->project, NULL, error);
    if ((apply && done == NULL) || !project_save(request->project, request->output, error))
        return FALSE;
    if (done != NULL && request->format == FORMAT_TEXT)
        print_wrapped(done, 0);
    return TRUE;
}

gboolean import_file(Study *study, const char *path, const char *sheet, const Operation *operation,
                     GError **error)
{
    g_autoptr(Table) table = table_load(path, sheet, NULL, error);
    g_autofree char *remark = NULL;
    if (table == NULL || !import_into_study(study, table, operation, &remark, NULL, error))
        return FALSE;
    if (remark != NULL)
        warn("%s", remark);
    study_name_after_file(study, path);
    return TRUE;
}
