/* The project that a command works on: opened or new, with the arguments applied. */
#include "cli/request.h"

#include "io/library/library.h"
#include "io/project/file.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/part/settle.h"

static Project *open_project(const char *path, GError **error)
{
    if (path == NULL)
        return project_new();
    g_autofree char *unknown = NULL;
    Project *project = project_load(path, &unknown, NULL, error);
    if (unknown != NULL)
        warn(_("This release does not know these parts of the file, and keeps them as they are: %s."),
             unknown);
    return project;
}

gboolean parse_ordinal(const char *option, const char *text, const Project *project, RecordList list,
                       guint *index, GError **error)
{
    const guint count = project_count(project, list);
    gint64 number;
    if (!g_ascii_string_to_signed(text, 10, G_MININT64, G_MAXINT64, &number, NULL))
        return misuse(error, _("%s takes a whole number, not “%s”."), option, text_excerpt(text).text);
    if (number < 1 || number > count)
        return refuse(error, SVERLO_ERROR_VALUE,
                      list == LIST_STUDIES ? _("There is no study %s: the project has %u.")
                                           : _("There is no operation %s: the project has %u."),
                      text, count);
    *index = (guint)number - 1;
    return TRUE;
}

static gboolean add_operation(Project *project, gboolean as_copy, GError **error)
{
    const guint count = project_count(project, LIST_OPERATIONS);
    const Operation added = as_copy ? *project_selected(project) : project_new_operation(project);
    if (!project_insert(project, LIST_OPERATIONS, count, &added, error))
        return FALSE;
    project->selected = count;
    return TRUE;
}

/* A machine or a material goes to the whole part, unless one operation was singled out. */
static gboolean apply_from_library(LibrarySection section, const char *name, const Words *words,
                                   Project *project, GError **error)
{
    Operation values, operation = *project_selected(project);
    if (name == NULL)
        return TRUE;
    if (!library_find(section, name, &values, error))
        return FALSE;
    if (section != LIBRARY_TOOLS && words->operation == NULL && !words->add)
        return library_apply_all(section, &values, project, error);
    if (!library_apply(section, &values, &operation, error))
        return FALSE;
    project_replace(project, LIST_OPERATIONS, project->selected, &operation);
    return TRUE;
}

static gboolean apply_to_record(const GPtrArray *assignments, const RecordType *type, gpointer record,
                                GError **error)
{
    for (guint i = 0; i < assignments->len; i++) {
        const char *assignment = assignments->pdata[i];
        g_autofree char *key = assignment_key(assignment);
        if (!field_parse(record_find_field(type, key), record, strchr(assignment, '=') + 1,
                         comma_rule_of_locale(), error))
            return FALSE;
    }
    return TRUE;
}

static gboolean apply_to_operation(const GArray *assignments, Project *project, GError **error)
{
    Operation operation = *project_selected(project);
    g_autofree char *notice = NULL;
    if (!operation_edit(&operation, (gconstpointer)assignments->data, assignments->len,
                        comma_rule_of_locale(), &notice, error))
        return FALSE;
    if (notice != NULL)
        warn("%s", notice);
    project_replace(project, LIST_OPERATIONS, project->selected, &operation);
    return TRUE;
}

gboolean request_make_project(Request *request, const Words *words, GError **error)
{
    request->from_file = words->project != NULL;
    request->picked = words->operation != NULL;
    request->original = open_project(words->project, error);
    if (request->original == NULL)
        return FALSE;
    if (request->picked && !parse_ordinal("--operation", words->operation, request->original, LIST_OPERATIONS,
                                          &request->original->selected, error))
        return FALSE;
    request->project = project_copy(request->original);
    Project *project = request->project;
    if ((words->add && !add_operation(project, request->picked, error)) ||
        !apply_from_library(LIBRARY_MACHINES, words->machine, words, project, error) ||
        !apply_from_library(LIBRARY_MATERIALS, words->material, words, project, error) ||
        !apply_from_library(LIBRARY_TOOLS, words->tool, words, project, error) ||
        !apply_to_record(words->titles, &title_block_type, &project->title, error) ||
        !apply_to_operation(request->assignments, project, error))
        return FALSE;
    part_settle(project, NULL);
    return TRUE;
}

gboolean request_apply_settings(const Request *request, const RecordType *type, gpointer record,
                                GError **error)
{
    return apply_to_record(request->settings, type, record, error);
}
