#include "study/project/project.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/evaluation.h"

#define STOCK_SIZE(size, label, help, most)                                                                  \
    {                                                                                                        \
        "stock." #size, FIELD_NUMBER, offsetof(TitleBlock, stock.size), label, help, "", UNIT_MM, 0.1, most, \
            .blank = BLANK_UNSET, .digits = 6                                                                \
    }

static const Field title_fields[] = {
    {"project.part", FIELD_TEXT, offsetof(TitleBlock, part), N_("Part"), .blank = BLANK_UNSET},
    {"project.drawing", FIELD_TEXT, offsetof(TitleBlock, drawing), N_("Drawing number"),
     .blank = BLANK_UNSET},
    {"project.author", FIELD_TEXT, offsetof(TitleBlock, author), N_("Author"), .blank = BLANK_UNSET},
    {"project.date", FIELD_TEXT, offsetof(TitleBlock, date), N_("Date"),
     N_("If it is not set, the day of printing."), .blank = BLANK_UNSET},
    {"project.program", FIELD_INTEGER, offsetof(TitleBlock, program), N_("Program number"),
     N_("The O number of a program for a Fanuc control."), .min = 1, .max = 9999, .initial = 1},
    {"project.order", FIELD_CHOICE, offsetof(TitleBlock, order), N_("Order of holes"),
     N_("Within each operation, for the sheet, the time and the G-code."),
     .choices = CHOICES({"listed", N_("As listed")}, {"shortest", N_("Shortest travel")})},
    {"project.group_tools", FIELD_CHOICE, offsetof(TitleBlock, group_tools), N_("Load each tool once"),
     N_("Operations that share a tool run together, unless that would put a hole before its pilot."),
     .choices = &yes_no_choices},
    STOCK_SIZE(length, N_("Length"), N_("The length of the stock, along X."), 100000),
    STOCK_SIZE(width, N_("Width"), N_("The width of the stock, along Y."), 100000),
    STOCK_SIZE(thickness, N_("Thickness"),
               N_("The thickness of the stock. A through hole in its top or bottom is this deep."), 3000),
};

const RecordType title_block_type = {"sverlo", sizeof(TitleBlock), G_N_ELEMENTS(title_fields), title_fields,
                                     NULL};

const Field *title_field(const char *key)
{
    const Field *field = record_find_field(&title_block_type, key);
    g_assert(field != NULL);
    return field;
}

const RecordType *record_list_type(RecordList list)
{
    return list == LIST_STUDIES ? &study_type : list == LIST_SLIDES ? &slide_type : &operation_type;
}

static gpointer record_new(RecordList list, gconstpointer values)
{
    gpointer record = (g_atomic_rc_box_dup)(record_list_type(list)->size, values);
    record_watch(record_list_type(list), record);
    return record;
}

static void unwatch(gpointer record)
{
    record_unwatch(record);
}

static void release(gpointer record)
{
    g_atomic_rc_box_release_full(record, unwatch);
}

static gpointer share(gconstpointer record, gpointer unused)
{
    return g_atomic_rc_box_acquire((gpointer)(guintptr)record);
}

gconstpointer project_record_ref(gconstpointer record)
{
    return share(record, NULL);
}

void project_record_unref(gconstpointer record)
{
    release((gpointer)(guintptr)record);
}

Project *project_new_empty(void)
{
    Project *project = g_new0(Project, 1);
    record_init(&title_block_type, &project->title);
    record_watch(&title_block_type, &project->title);
    for (RecordList list = 0; list < N_RECORD_LISTS; list++)
        project->lists[list] = g_ptr_array_new_with_free_func(release);
    return project;
}

Project *project_new(void)
{
    Project *project = project_new_empty();
    project_insert(project, LIST_OPERATIONS, 0, operation_default(), NULL);
    return project;
}

Project *project_copy(const Project *project)
{
    Project *copy = g_memdup2(project, sizeof *project);
    record_watch(&title_block_type, &copy->title);
    for (RecordList list = 0; list < N_RECORD_LISTS; list++)
        copy->lists[list] = g_ptr_array_copy(project->lists[list], share, NULL);
    return copy;
}

void project_free(Project *project)
{
    for (RecordList list = 0; list < N_RECORD_LISTS; list++)
        g_ptr_array_unref(project->lists[list]);
    record_unwatch(&project->title);
    g_free(project);
}

gboolean project_equal(const Project *a, const Project *b)
{
    for (RecordList list = 0; list < N_RECORD_LISTS; list++) {
        if (project_count(a, list) != project_count(b, list))
            return FALSE;
        for (guint i = 0; i < project_count(a, list); i++)
            if (!record_equal(record_list_type(list), project_record(a, list, i), project_record(b, list, i)))
                return FALSE;
    }
    return record_equal(&title_block_type, &a->title, &b->title);
}

guint project_count(const Project *project, RecordList list)
{
    return project->lists[list]->len;
}

gconstpointer project_record(const Project *project, RecordList list, guint index)
{
    g_assert(index < project_count(project, list));
    return project->lists[list]->pdata[index];
}

const Operation *project_operation(const Project *project, guint index)
{
    return project_record(project, LIST_OPERATIONS, index);
}

const Operation *project_selected(const Project *project)
{
    return project_operation(project, project->selected);
}

const Operation *project_pinned(const Project *project)
{
    return project_count(project, LIST_PINNED) > 0 ? project_record(project, LIST_PINNED, 0) : NULL;
}

const Study *project_study(const Project *project, guint index)
{
    return project_record(project, LIST_STUDIES, index);
}

const Slide *project_slide(const Project *project, guint index)
{
    return project_record(project, LIST_SLIDES, index);
}

gboolean project_insert(Project *project, RecordList list, guint index, gconstpointer record, GError **error)
{
    const guint count = project_count(project, list);
    if (count >= OPERATIONS_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT,
                      _("A project holds at most 10,000 operations, and as many studies and slides."));
    g_ptr_array_insert(project->lists[list], (int)MIN(index, count), record_new(list, record));
    return TRUE;
}

void project_replace(Project *project, RecordList list, guint index, gconstpointer record)
{
    g_assert(index < project_count(project, list));
    gpointer old = project->lists[list]->pdata[index];
    project->lists[list]->pdata[index] = record_new(list, record);
    release(old);
}

void project_remove(Project *project, RecordList list, guint index)
{
    g_ptr_array_remove_index(project->lists[list], index);
    if (list == LIST_OPERATIONS && project->selected > 0 &&
        (project->selected > index || project->selected == project_count(project, list)))
        project->selected--;
}

void project_move(Project *project, RecordList list, guint from, guint to)
{
    g_ptr_array_insert(project->lists[list], (int)to, g_ptr_array_steal_index(project->lists[list], from));
}

void project_pin(Project *project, const Operation *operation)
{
    if (operation != NULL)
        project_insert(project, LIST_PINNED, 0, operation, NULL);
    g_ptr_array_set_size(project->lists[LIST_PINNED], operation != NULL ? 1 : 0);
}

Operation project_new_operation(const Project *project)
{
    return operation_beside(project_operation(project, project_count(project, LIST_OPERATIONS) - 1));
}
