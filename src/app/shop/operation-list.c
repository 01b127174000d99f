#include "app/shop/operation-list.h"

struct _SverloOperationList {
    GObject parent;
    Project *project;
    GPtrArray *places; /* of GObject, each made when it is first asked for */
};

static GType item_type(GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint count_items(GListModel *model)
{
    return project_count(SVERLO_OPERATION_LIST(model)->project, LIST_OPERATIONS);
}

static gpointer get_item(GListModel *model, guint position)
{
    GPtrArray *places = SVERLO_OPERATION_LIST(model)->places;
    if (position >= count_items(model))
        return NULL;
    while (places->len <= position)
        g_ptr_array_add(places, g_object_new(G_TYPE_OBJECT, NULL));
    return g_object_ref(places->pdata[position]);
}

static void model_init(GListModelInterface *model)
{
    model->get_item_type = item_type;
    model->get_n_items = count_items;
    model->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(SverloOperationList, sverlo_operation_list, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, model_init))

void operation_list_show(SverloOperationList *self, const Project *project)
{
    const guint before = count_items(G_LIST_MODEL(self)), after = project_count(project, LIST_OPERATIONS);
    const guint kept = MIN(before, after);
    project_free(self->project);
    self->project = project_copy(project);
    if (before != after)
        g_list_model_items_changed(G_LIST_MODEL(self), kept, before - kept, after - kept);
}

const Operation *operation_list_get(SverloOperationList *self, guint position)
{
    return position < count_items(G_LIST_MODEL(self)) ? project_operation(self->project, position) : NULL;
}

static void finalize(GObject *object)
{
    project_free(SVERLO_OPERATION_LIST(object)->project);
    g_ptr_array_unref(SVERLO_OPERATION_LIST(object)->places);
    G_OBJECT_CLASS(sverlo_operation_list_parent_class)->finalize(object);
}

static void sverlo_operation_list_class_init(SverloOperationListClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void sverlo_operation_list_init(SverloOperationList *self)
{
    self->project = project_new_empty();
    self->places = g_ptr_array_new_with_free_func(g_object_unref);
}
