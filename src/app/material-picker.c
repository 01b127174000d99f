#include "app/material-picker.h"

#include "app/widgets.h"
#include "io/library/library.h"
#include "study/base/language.h"

#define SVERLO_TYPE_MATERIAL_PICKER (sverlo_material_picker_get_type())
G_DECLARE_FINAL_TYPE(SverloMaterialPicker, sverlo_material_picker, SVERLO, MATERIAL_PICKER, AdwBin)

struct _SverloMaterialPicker {
    AdwBin parent;
    GtkMenuButton *button;
    GtkLabel *name;
    GtkEditable *search;
    GtkListBox *list;
    SverloDocument *document;
    gboolean whole_part; /* a choice goes to every operation */
    GArray *items;       /* of Item, as the list's rows */
};

G_DEFINE_FINAL_TYPE(SverloMaterialPicker, sverlo_material_picker, ADW_TYPE_BIN)

typedef struct {
    const char *group; /* translated */
    char *words;       /* that the search looks in, folded */
    int id;            /* a MaterialId; BLANK_INDEX for one of the user's own */
    char *own;         /* its name in the library; NULL for the one that is only in this operation */
} Item;

static void item_clear(gpointer data)
{
    g_free(((Item *)data)->words);
    g_free(((Item *)data)->own);
}

static const Item *item_of(SverloMaterialPicker *self, GtkListBoxRow *row)
{
    return &g_array_index(self->items, Item, gtk_list_box_row_get_index(row));
}

static void add_item(SverloMaterialPicker *self, Item item, const char *label, const char *grades,
                     gboolean present)
{
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    g_autoptr(GString) list = g_string_new(grades);
    g_string_replace(list, ";", ", ", 0);
    g_autofree char *markup =
        g_markup_printf_escaped("%s%s<span size='small' alpha='65%%'>%s</span>", text_excerpt(label).text,
                                list->len > 0 ? "\n" : "", list->str);
    gtk_box_append(GTK_BOX(line),
                   g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "xalign", 0.0, "hexpand",
                                TRUE, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 30, NULL));
    if (present)
        gtk_box_append(GTK_BOX(line), gtk_image_new_from_icon_name("object-select-symbolic"));
    g_array_append_val(self->items, item);
    gtk_list_box_append(self->list, line);
    widget_set_name(gtk_widget_get_parent(line), label);
}

static void add_own(SverloMaterialPicker *self, const Evaluation *e)
{
    g_autoptr(GArray) entries = library_list(LIBRARY_MATERIALS, NULL);
    gboolean listed = !operation_has_own_material(e->typed);
    for (guint i = 0; i < entries->len; i++) {
        const LibraryEntry *entry = &g_array_index(entries, LibraryEntry, i);
        const gboolean present = library_section_equal(LIBRARY_MATERIALS, &entry->values, e->typed);
        add_item(self,
                 (Item){_("Your materials"), language_fold(entry->name), BLANK_INDEX, g_strdup(entry->name)},
                 entry->name, "", present);
        listed = listed || present;
    }
    g_autofree char *name = quantity_describe(Q_MATERIAL_ID, e);
    if (!listed)
        add_item(self, (Item){_("In this operation"), language_fold(name), BLANK_INDEX}, name, "", TRUE);
}

static const char *label_of(MaterialId id)
{
    return field_choice_label(quantity_field(Q_MATERIAL_ID), (int)id);
}

/* Species go by the alphabet. Boards and metals keep their tables' order, which has kin side by side. */
static int by_kind_and_name(const void *a, const void *b)
{
    const MaterialId first = *(const MaterialId *)a, second = *(const MaterialId *)b;
    if (materials[first].kind != materials[second].kind)
        return (int)materials[first].kind - (int)materials[second].kind;
    return materials[first].kind == KIND_SOLID_WOOD ? g_utf8_collate(label_of(first), label_of(second))
                                                    : (int)first - (int)second;
}

/* Made anew each time that it opens, as the library may have changed. */
static void fill(GtkMenuButton *button, gpointer picker)
{
    static const char *const groups[] = {[KIND_SOLID_WOOD] = N_("Solid wood"),
                                         [KIND_BOARD] = N_("Boards"),
                                         [KIND_METAL] = N_("Metals"),
                                         [KIND_PLASTIC] = N_("Plastics")};
    MaterialId sorted[N_MATERIALS];
    SverloMaterialPicker *self = picker;
    const Evaluation *e = document_evaluation(self->document, SCOPE_QUICK);
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0)) != NULL;)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    g_array_set_size(self->items, 0);
    gtk_editable_set_text(self->search, "");

    add_own(self, e);
    for (MaterialId id = 0; id < N_MATERIALS; id++)
        sorted[id] = id;
    qsort(sorted, N_MATERIALS, sizeof *sorted, by_kind_and_name);
    for (size_t i = 0; i < N_MATERIALS; i++) {
        const Material *material = &materials[sorted[i]];
        g_autofree char *names = g_strjoin(";", "", material->name_en, material->name_ru, material->id,
                                           material->also_called, "", NULL);
        add_item(self, (Item){_(groups[material->kind]), language_fold(names), (int)sorted[i]},
                 label_of(sorted[i]), material->law == LAW_KIENZLE ? material->also_called : "",
                 sorted[i] == e->in.material.id && !operation_has_own_material(e->typed));
    }
}

static gboolean is_found(GtkListBoxRow *row, gpointer picker)
{
    SverloMaterialPicker *self = picker;
    g_autofree char *wanted = language_fold(gtk_editable_get_text(self->search));
    return strstr(item_of(self, row)->words, wanted) != NULL;
}

static void head_group(GtkListBoxRow *row, GtkListBoxRow *before, gpointer picker)
{
    const char *group = item_of(picker, row)->group;
    const gboolean first = before == NULL || item_of(picker, before)->group != group;
    gtk_list_box_row_set_header(row, first ? label_new(group, "group") : NULL);
}

static gboolean use_own(SverloDocument *document, const char *name, GError **error)
{
    Operation values, operation = *document_operation(document);
    if (!library_find(LIBRARY_MATERIALS, name, &values, error) ||
        !library_apply(LIBRARY_MATERIALS, &values, &operation, error))
        return FALSE;
    document_replace_operation(document, &operation);
    return TRUE;
}

static void use_for_part(SverloDocument *document, const Item *item, GError **error)
{
    Operation values = *document_operation(document);
    g_autoptr(Project) changed = project_copy(document_project(document));
    if ((item->own == NULL || library_find(LIBRARY_MATERIALS, item->own, &values, error)) &&
        (item->id == BLANK_INDEX || operation_set(&values, Q_MATERIAL_ID, item->id, error)) &&
        library_apply_all(LIBRARY_MATERIALS, &values, changed, error))
        document_commit(document, g_steal_pointer(&changed), 0);
}

static void on_picked(SverloMaterialPicker *self, GtkListBoxRow *row)
{
    const Item *item = item_of(self, row);
    g_autoptr(GError) error = NULL;
    gtk_menu_button_popdown(self->button);
    if (self->whole_part)
        use_for_part(self->document, item, &error);
    else if (item->own != NULL)
        use_own(self->document, item->own, &error);
    else if (item->id != BLANK_INDEX)
        document_edit(self->document, &(Assignment){Q_MATERIAL_ID, .number = item->id}, 1, 0, &error);
    if (error != NULL)
        document_notify(self->document, error->message);
}

static void on_searched(SverloMaterialPicker *self)
{
    gtk_list_box_invalidate_filter(self->list);
}

/* A whole name wins over a part of one: "fir" is not Douglas fir. */
static void pick_first(SverloMaterialPicker *self)
{
    g_autofree char *wanted = language_fold(gtk_editable_get_text(self->search));
    g_autofree char *whole = g_strconcat(";", wanted, ";", NULL);
    GtkListBoxRow *best = NULL;
    for (int i = (int)self->items->len - 1; i >= 0 && *wanted != '\0'; i--) {
        GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, i);
        if (is_found(row, self) && (best == NULL || strstr(item_of(self, best)->words, whole) == NULL))
            best = row;
    }
    if (best != NULL)
        on_picked(self, best);
}

static void close_list(SverloMaterialPicker *self)
{
    gtk_menu_button_popdown(self->button);
}

static void refresh(GtkWidget *widget, SverloDocument *document)
{
    g_autofree char *name = quantity_describe(Q_MATERIAL_ID, document_evaluation(document, SCOPE_QUICK));
    label_show_text(SVERLO_MATERIAL_PICKER(widget)->name, text_excerpt(name).text);
}

GtkWidget *material_picker_new(SverloDocument *document, gboolean whole_part)
{
    SverloMaterialPicker *self = g_object_new(SVERLO_TYPE_MATERIAL_PICKER, NULL);
    self->document = document;
    self->whole_part = whole_part;
    document_follow(document, GTK_WIDGET(self), refresh);
    return GTK_WIDGET(self);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(SVERLO_MATERIAL_PICKER(widget)->button));
}

static void finalize(GObject *object)
{
    g_array_unref(SVERLO_MATERIAL_PICKER(object)->items);
    G_OBJECT_CLASS(sverlo_material_picker_parent_class)->finalize(object);
}

static void sverlo_material_picker_class_init(SverloMaterialPickerClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget->grab_focus = grab_focus;
    gtk_widget_class_set_template_from_resource(widget, UI_PATH "material-picker.ui");
    gtk_widget_class_bind_template_child(widget, SverloMaterialPicker, button);
    gtk_widget_class_bind_template_child(widget, SverloMaterialPicker, name);
    gtk_widget_class_bind_template_child(widget, SverloMaterialPicker, search);
    gtk_widget_class_bind_template_child(widget, SverloMaterialPicker, list);
    gtk_widget_class_bind_template_callback(widget, on_picked);
    gtk_widget_class_bind_template_callback(widget, on_searched);
    gtk_widget_class_bind_template_callback(widget, pick_first);
    gtk_widget_class_bind_template_callback(widget, close_list);
}

static void sverlo_material_picker_init(SverloMaterialPicker *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->items = g_array_new(FALSE, FALSE, sizeof(Item));
    g_array_set_clear_func(self->items, item_clear);
    gtk_menu_button_set_create_popup_func(self->button, fill, self, NULL);
    gtk_list_box_set_filter_func(self->list, is_found, self, NULL);
    gtk_list_box_set_header_func(self->list, head_group, self, NULL);
}
