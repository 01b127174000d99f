/* Reading the file as the user has set it, and taking the result. */
#include "app/import/importer.h"
#include "study/quantities/kept.h"

#include "app/dialogs.h"
#include "io/import/import.h"
#include "study/base/language.h"
#include "study/explore/apply.h"
#include "study/part/settle.h"

ImportReading *reading_new(const Importer *importer)
{
    const Incoming *file = importer->file;
    ImportReading *reading = g_new(ImportReading, 1);
    *reading =
        (ImportReading){incoming_ref(importer->file), importer->options,
                        project_copy(document_project(workspace_document(workspace_of(importer->content))))};
    if (file->table != NULL)
        reading->columns = g_memdup2(importer->columns, file->table->n_columns * sizeof(HoleColumn));
    if (file->drawing != NULL)
        reading->ticks = g_memdup2(importer->ticks, file->drawing->layers->len * sizeof(gboolean));
    reading->study = study_new(importer->options.as == AS_LOG ? STUDY_LOG : STUDY_MEASUREMENTS);
    record_watch(&study_type, &reading->study);
    return reading;
}

void reading_free(gpointer data)
{
    ImportReading *reading = data;
    record_unwatch(&reading->study);
    incoming_unref(reading->file);
    project_free(reading->project);
    g_clear_pointer(&reading->holes, hole_list_free);
    g_clear_pointer(&reading->picture, project_free);
    g_clear_pointer(&reading->tools, g_array_unref);
    g_clear_error(&reading->refusal);
    g_free(reading->columns);
    g_free(reading->ticks);
    g_free(reading->remarks);
    g_free(reading);
}

static double length_unit(const ImportOptions *options)
{
    return options->units == BLANK_INDEX ? 0 : options->units == 0 ? 1 : 25.4;
}

static gboolean find_defaults(const ImportReading *reading, HoleDefaults *defaults, GError **error)
{
    const ImportOptions *options = &reading->options;
    Assignment given[2];
    size_t count = 0;
    if (options->material != BLANK_INDEX)
        given[count++] = (Assignment){Q_MATERIAL_ID, .number = options->material};
    if (!isnan(options->depth))
        given[count++] = (Assignment){Q_HOLE_DEPTH, .number = options->depth};
    *defaults = hole_defaults(reading->project, given, count);
    /* The preview would not show a grain, a jig or a speed that came from the selected operation. */
    defaults->operation = operation_beside(project_selected(reading->project));
    defaults->operation.part = project_selected(reading->project)->part;
    defaults->length_unit = length_unit(options);
    defaults->join = options->join;
    if (!isnan(options->thickness))
        defaults->operation.part.stock.thickness = options->thickness;
    return operation_edit(&defaults->operation, given, count, COMMA_DECIMAL, NULL, error);
}

/* The part is shown even while its depth or its unit is still to be given. */
static Project *picture_of(const ImportReading *reading, HoleDefaults defaults)
{
    defaults.asked_for[Q_HOLE_DEPTH] = TRUE;
    defaults.length_unit = defaults.length_unit > 0 ? defaults.length_unit : 1;
    g_autoptr(HoleList) trial = reading->holes == NULL
                                    ? drawing_holes(reading->file->drawing, reading->ticks, &defaults, NULL)
                                    : NULL;
    const HoleList *list = reading->holes != NULL ? reading->holes : trial;
    if (list == NULL)
        return NULL;
    Project *picture = project_copy(list->project);
    if (isnan(picture->title.stock.thickness))
        picture->title.stock.thickness = reading->options.thickness;
    part_settle(picture, NULL);
    return picture;
}

static void read_holes(ImportReading *reading, Progress *progress)
{
    HoleDefaults defaults;
    if (!find_defaults(reading, &defaults, &reading->refusal))
        return;
    reading->holes = incoming_holes(reading->file, reading->columns, reading->ticks, &defaults, progress,
                                    &reading->refusal);
    if (reading->file->drawing != NULL)
        reading->picture = picture_of(reading, defaults);
}

static void read_study(ImportReading *reading, Progress *progress)
{
    Table table = *reading->file->table;
    g_autofree TableColumn *columns = g_memdup2(table.columns, table.n_columns * sizeof(TableColumn));
    for (size_t i = 0; i < table.n_columns; i++)
        columns[i].quantity = reading->columns[i].input;
    table.columns = columns;
    if (reading->file->path != NULL)
        study_name_after_file(&reading->study, reading->file->path);
    import_into_study(&reading->study, &table, project_selected(reading->project), &reading->remarks,
                      progress, &reading->refusal);
}

gboolean reading_work(gpointer data, Progress *progress, GError **error)
{
    ImportReading *reading = data;
    if (reading->options.as == AS_TOOLS)
        reading->tools = incoming_tools(reading->file, length_unit(&reading->options), &reading->refusal);
    else if (reading->options.as == AS_HOLES)
        read_holes(reading, progress);
    else
        read_study(reading, progress);
    return TRUE;
}

static gboolean accept_holes(SverloWorkspace *workspace, const Importer *importer, GError **error)
{
    SverloDocument *document = workspace_document(workspace);
    const HoleList *list = importer->reading->holes;
    g_autoptr(Project) changed = project_copy(document_project(document));
    if (!hole_list_add_to(list, changed, importer->options.replace, error))
        return FALSE;
    if (!isnan(importer->options.thickness))
        changed->title.stock.thickness = importer->options.thickness;
    const guint count = project_count(list->project, LIST_OPERATIONS);
    g_autofree char *text =
        g_strdup_printf(ngettext("%u operation was imported.", "%u operations were imported.", count), count);
    const gboolean changes = !project_equal(changed, document_project(document));
    document_commit(document, g_steal_pointer(&changed), 0);
    (changes ? workspace_toast_with_undo : workspace_toast)(workspace, text);
    if (importer->file->drawing != NULL)
        gtk_widget_activate_action(GTK_WIDGET(workspace), "win.tab", "s", "part");
    return TRUE;
}

static gboolean accept_study(SverloWorkspace *workspace, const Study *study, GError **error)
{
    SverloDocument *document = workspace_document(workspace);
    g_autoptr(Project) changed = project_copy(document_project(document));
    const guint index = project_count(changed, LIST_STUDIES);
    if (!study_keep(changed, index, study, error))
        return FALSE;
    document_commit(document, g_steal_pointer(&changed), 0);
    gtk_widget_activate_action(GTK_WIDGET(workspace), "win.show-study", "u", index);
    return TRUE;
}

static gboolean accept_tools(SverloWorkspace *workspace, const Importer *importer, GError **error)
{
    g_autoptr(GPtrArray) notes = foreign_tools_keep(importer->reading->tools, importer->ticks, error);
    if (notes == NULL)
        return FALSE;
    /* The preview has named what is left out. */
    workspace_toast(workspace, notes->pdata[0]);
    return TRUE;
}

gboolean reading_accept(const Importer *importer, GError **error)
{
    SverloWorkspace *workspace = workspace_of(importer->content);
    if (importer->options.as == AS_TOOLS)
        return accept_tools(workspace, importer, error);
    return importer->options.as == AS_HOLES ? accept_holes(workspace, importer, error)
                                            : accept_study(workspace, &importer->reading->study, error);
}
