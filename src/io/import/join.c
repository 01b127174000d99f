#include "io/import/join.h"

#include "study/quantities/kept.h"
#include "study/quantities/quantity.h"

#include <string.h>

typedef struct {
    Operation first;
    Operation common; /* without its position, and with only the stem of its name */
    gboolean names_differ;
    GArray *points; /* of Point; empty for an operation that is not joined */
} Group;

struct Joiner {
    GPtrArray *groups;
    GHashTable *open; /* the group that takes more holes, by what they have in common */
    Group *last;
};

static guint hash_common(gconstpointer data)
{
    const Operation *operation = data;
    const double figures[] = {operation->drill.diameter, operation->hole.depth,  operation->hole.stock,
                              operation->regime.speed,   operation->regime.feed, operation->material.id};
    guint hash = g_direct_hash(operation->operation.name);
    for (size_t i = 0; i < G_N_ELEMENTS(figures); i++)
        hash = 31 * hash + (isnan(figures[i]) ? 0 : g_double_hash(&figures[i]));
    return hash;
}

static gboolean equal_common(gconstpointer a, gconstpointer b)
{
    return record_equal(&operation_type, a, b);
}

static void group_free(gpointer group)
{
    g_array_unref(((Group *)group)->points);
    g_free(group);
}

Joiner *joiner_new(void)
{
    return g_memdup2(
        &(Joiner){g_ptr_array_new_with_free_func(group_free), g_hash_table_new(hash_common, equal_common)},
        sizeof(Joiner));
}

void joiner_free(Joiner *joiner)
{
    g_hash_table_unref(joiner->open);
    g_ptr_array_unref(joiner->groups);
    g_free(joiner);
}

static const char *stem_of(const char *name)
{
    size_t length = name != NULL ? strlen(name) : 0;
    while (length > 0 && strchr("0123456789 .-_#", name[length - 1]) != NULL)
        length--;
    g_autofree char *stem = length > 0 ? g_strndup(name, length) : NULL;
    return text_keep(stem);
}

static gboolean is_one_placed_hole(const Operation *operation)
{
    return operation->operation.positions == NULL && operation->operation.layout <= LAYOUT_NONE &&
           operation->operation.count <= 1 &&
           !(isnan(operation->operation.x) && isnan(operation->operation.y));
}

static Group *begin_group(Joiner *joiner, const Operation *first, const Operation *common)
{
    Group *group = g_new(Group, 1);
    *group = (Group){*first, *common, FALSE, g_array_new(FALSE, FALSE, sizeof(Point))};
    g_ptr_array_add(joiner->groups, group);
    return group;
}

gboolean joiner_add_position(Joiner *joiner, Point at)
{
    const gboolean full =
        2 * (size_t)joiner->last->points->len >= quantity_field(Q_OPERATION_POSITIONS)->longest;
    if (full) {
        const gboolean names_differ = joiner->last->names_differ;
        joiner->last = begin_group(joiner, &joiner->last->first, &joiner->last->common);
        joiner->last->names_differ = names_differ;
        g_hash_table_replace(joiner->open, &joiner->last->common, joiner->last);
    }
    g_array_append_val(joiner->last->points, at);
    return full;
}

gboolean joiner_add(Joiner *joiner, const Operation *operation)
{
    static const QuantityId placing[] = {Q_OPERATION_X, Q_OPERATION_Y, Q_OPERATION_COUNT, Q_OPERATION_LAYOUT};
    if (!is_one_placed_hole(operation)) {
        begin_group(joiner, operation, operation);
        return TRUE;
    }
    Operation common = *operation;
    for (size_t i = 0; i < G_N_ELEMENTS(placing); i++)
        field_reset(quantity_field(placing[i]), &common);
    common.operation.name = stem_of(operation->operation.name);

    joiner->last = g_hash_table_lookup(joiner->open, &common);
    const gboolean begins = joiner->last == NULL;
    if (begins) {
        joiner->last = begin_group(joiner, operation, &common);
        g_hash_table_insert(joiner->open, &joiner->last->common, joiner->last);
    }
    joiner->last->names_differ |= operation->operation.name != joiner->last->first.operation.name;
    const Point at = {operation->operation.x, operation->operation.y};
    return joiner_add_position(joiner, (Point){isnan(at.x) ? 0 : at.x, isnan(at.y) ? 0 : at.y}) || begins;
}

gboolean joiner_finish(const Joiner *joiner, Project *project, GError **error)
{
    for (guint i = 0; i < joiner->groups->len; i++) {
        const Group *group = joiner->groups->pdata[i];
        Operation operation = group->points->len > 0 ? group->common : group->first;
        if (!group->names_differ)
            operation.operation.name = group->first.operation.name;
        if (group->points->len > 1) {
            operation.operation.positions =
                list_keep((gconstpointer)group->points->data, 2 * (size_t)group->points->len);
        } else if (group->points->len == 1) {
            operation.operation.x = g_array_index(group->points, Point, 0).x;
            operation.operation.y = g_array_index(group->points, Point, 0).y;
        }
        if (!project_insert(project, LIST_OPERATIONS, G_MAXUINT, &operation, error))
            return FALSE;
    }
    return TRUE;
}
