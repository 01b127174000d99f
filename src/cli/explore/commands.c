#include "cli/explore/commands.h"

#include "draw/export.h"
#include "io/import/import.h"
#include "io/project/file.h"
#include "study/base/files.h"
#include "study/explore/apply.h"

const Command *const explore_commands[] = {&sweep_command, &fit_command, &study_command, &compare_command,
                                           NULL};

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
        print_wrapped(view->verdict, 0);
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
    return view != NULL &&
           export_plot_to_file(residuals ? view->residuals : view->plot, request->output, error);
}

gboolean save_study(Request *request, const Study *study, guint index, gboolean apply, GError **error)
{
    if (!study_keep(request->project, index, study, error))
        return FALSE;
    g_autofree char *done = apply ? study_apply(study, request->project, NULL, error) : NULL;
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
