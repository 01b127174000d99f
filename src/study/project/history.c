#include "study/project/history.h"

enum {
    WEIGHT_MOST = 1000,
    LARGE_FROM = 4096, /* bytes */
    LARGE_WEIGHT = 10,
    BYTES_PER_WEIGHT = 64 * 1024,
    STEPS_LEAST = 10
};

struct History {
    GPtrArray *snapshots;
    GArray *weights; /* of guint, for each snapshot */
    guint present;
    guint gesture; /* that made the present snapshot */
};

History *history_new(Project *project)
{
    History *history = g_new0(History, 1);
    history->snapshots = g_ptr_array_new_with_free_func((GDestroyNotify)project_free);
    history->weights = g_array_new(FALSE, TRUE, sizeof(guint));
    g_ptr_array_add(history->snapshots, project);
    g_array_set_size(history->weights, 1);
    return history;
}

void history_free(History *history)
{
    g_ptr_array_unref(history->snapshots);
    g_array_unref(history->weights);
    g_free(history);
}

const Project *history_present(const History *history)
{
    return history->snapshots->pdata[history->present];
}

/* Of the texts and lists that the record has, and the one that was in its place has not. */
static size_t new_bytes(const RecordType *type, gconstpointer record, gconstpointer earlier)
{
    size_t bytes = 0;
    for (size_t i = 0; i < type->n_fields && record != earlier; i++) {
        gconstpointer value = field_pointer(record_field(type, i), record);
        bytes += value != field_pointer(record_field(type, i), earlier) ? kept_size(value) : 0;
    }
    return bytes;
}

/* An ordinary step weighs 1. One that edits a large table or list weighs more, so that undo holds a hundred
 * of those at most, and about 64 MB. */
static guint weigh(const Project *project, const Project *earlier)
{
    size_t bytes = 0;
    for (RecordList list = 0; list < N_RECORD_LISTS; list++)
        for (guint i = 0;
             project_count(project, list) == project_count(earlier, list) && i < project_count(project, list);
             i++)
            bytes += new_bytes(record_list_type(list), project_record(project, list, i),
                               project_record(earlier, list, i));
    return bytes < LARGE_FROM ? 1 : (guint)MAX(LARGE_WEIGHT, bytes / BYTES_PER_WEIGHT);
}

static void remove_snapshot(History *history, guint index)
{
    g_ptr_array_remove_index(history->snapshots, index);
    g_array_remove_index(history->weights, index);
    history->present--;
}

/* The oldest steps go, but never the start. */
static void trim(History *history)
{
    guint weight = 0;
    for (guint i = 0; i < history->weights->len; i++)
        weight += g_array_index(history->weights, guint, i);
    while (weight > WEIGHT_MOST && history->present > STEPS_LEAST) {
        weight -= g_array_index(history->weights, guint, 1);
        remove_snapshot(history, 1);
    }
}

gboolean history_record(History *history, Project *project, guint gesture)
{
    if (project_equal(project, history_present(history))) {
        project_free(project);
        return FALSE;
    }

    if (gesture == 0 || gesture != history->gesture)
        history->present++;
    history->gesture = gesture;
    g_ptr_array_set_size(history->snapshots, (int)history->present);
    g_ptr_array_add(history->snapshots, project);

    const Project *earlier = history->snapshots->pdata[history->present - 1];
    g_array_set_size(history->weights, history->present);
    g_array_append_vals(history->weights, (guint[]){weigh(project, earlier)}, 1);

    /* A drag that comes back to where it began leaves nothing to undo. */
    if (project_equal(project, earlier)) {
        remove_snapshot(history, history->present - 1);
        history->gesture = 0;
    }
    trim(history);
    return TRUE;
}

void history_select(History *history, guint operation)
{
    Project *present = history->snapshots->pdata[history->present];
    present->selected = MIN(operation, project_count(present, LIST_OPERATIONS) - 1);
}

gboolean history_can_undo(const History *history)
{
    return history->present > 0;
}

gboolean history_can_redo(const History *history)
{
    return history->present + 1 < history->snapshots->len;
}

void history_undo(History *history)
{
    history->present -= history_can_undo(history) ? 1 : 0;
    history->gesture = 0;
}

void history_redo(History *history)
{
    history->present += history_can_redo(history) ? 1 : 0;
    history->gesture = 0;
}
