#include "io/project/layout.h"

#include "study/base/text.h"

static Group *group_named(GArray *groups, const char *name)
{
    for (guint i = 0; i < groups->len; i++)
        if (g_str_equal(g_array_index(groups, Group, i).name, name))
            return &g_array_index(groups, Group, i);
    const Group group = {text_intern(name), g_array_new(FALSE, FALSE, sizeof(Member))};
    g_array_append_val(groups, group);
    return &g_array_index(groups, Group, groups->len - 1);
}

static RecordLayout lay_out(const RecordType *type)
{
    const RecordLayout layout = {type, g_array_new(FALSE, FALSE, sizeof(Group))};
    group_named(layout.groups, type->name);
    for (size_t i = 0; i < type->n_fields; i++) {
        const Field *field = record_field(type, i);
        const Member member = {field, strchr(field->key, '.') + 1};
        g_autofree char *group = g_strndup(field->key, strcspn(field->key, "."));
        g_array_append_val(group_named(layout.groups, group)->members, member);
    }
    return layout;
}

static gpointer lay_out_all(gpointer unused)
{
    static RecordLayout layouts[N_RECORD_LISTS + 1];
    for (RecordList list = 0; list < N_RECORD_LISTS; list++)
        layouts[list] = lay_out(record_list_type(list));
    layouts[N_RECORD_LISTS] = lay_out(&title_block_type);
    return layouts;
}

static const RecordLayout *all_layouts(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, lay_out_all, NULL);
}

const RecordLayout *list_layout(RecordList list)
{
    return &all_layouts()[list];
}

const RecordLayout *title_layout(void)
{
    return &all_layouts()[N_RECORD_LISTS];
}

const Group *layout_group(const RecordLayout *layout, guint index)
{
    return &g_array_index(layout->groups, Group, index);
}

const Member *group_member(const Group *group, guint index)
{
    return &g_array_index(group->members, Member, index);
}

const char *list_element(RecordList list)
{
    return list == LIST_PINNED ? "pinned" : record_list_type(list)->name;
}
