/* A project: lists of records. The records are never changed in place, only replaced, so copies of a project
 * share them and an undo step costs a few pointers. */
#pragma once

#include "study/project/slide.h"
#include "study/project/study.h"
#include "study/quantities/kept.h"

enum {
    OPERATIONS_MOST = 10000
};

typedef enum {
    ORDER_LISTED,
    ORDER_SHORTEST
} HoleOrder;

/* What belongs to the project as a whole. */
typedef struct {
    const char *unknown;
    const char *part, *drawing, *author, *date;
    int program; /* Fanuc's O number */
    HoleOrder order;
    YesNo group_tools;
    Stock stock;
} TitleBlock;

extern const RecordType title_block_type;
/* The key must be one of its fields'. */
const Field *title_field(const char *key);

typedef enum {
    LIST_OPERATIONS, /* Operation; never empty */
    LIST_PINNED,     /* Operation; at most one, which the plots compare with */
    LIST_STUDIES,    /* Study */
    LIST_SLIDES,     /* Slide */
    N_RECORD_LISTS,
} RecordList;

typedef struct {
    TitleBlock title;
    GPtrArray *lists[N_RECORD_LISTS];
    guint selected; /* the operation in view; it is not saved */
} Project;

Project *project_new(void);       /* with the default operation */
Project *project_new_empty(void); /* for readers, which must add an operation */
Project *project_copy(const Project *project);
void project_free(Project *project);
gboolean project_equal(const Project *a, const Project *b);

const RecordType *record_list_type(RecordList list);
guint project_count(const Project *project, RecordList list);
gconstpointer project_record(const Project *project, RecordList list, guint index);
const Operation *project_operation(const Project *project, guint index);
const Operation *project_selected(const Project *project);
const Operation *project_pinned(const Project *project); /* or NULL */
const Study *project_study(const Project *project, guint index);
const Slide *project_slide(const Project *project, guint index);

/* Keeps one of a project's records alive, also once no project has it. */
gconstpointer project_record_ref(gconstpointer record);
void project_record_unref(gconstpointer record);
/* These copy the record, which is of the list's type. An index past the end appends. */
gboolean project_insert(Project *project, RecordList list, guint index, gconstpointer record, GError **error);
void project_replace(Project *project, RecordList list, guint index, gconstpointer record);
void project_remove(Project *project, RecordList list, guint index);
void project_move(Project *project, RecordList list, guint from, guint to);
void project_pin(Project *project, const Operation *operation); /* NULL unpins */

/* One beside the project's last operation. */
Operation project_new_operation(const Project *project);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Project, project_free)
