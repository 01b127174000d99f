/* Machines, materials or tools: pick one from the library, change it at will, and then use it or keep it. */
#include "app/shop/parts.h"

#include "app/dialogs.h"
#include "app/field-row.h"
#include "app/shop/tool-entries.h"
#include "io/table/heading.h"
#include "study/base/language.h"
#include "study/part/tool-edit.h"

typedef struct {
    LibrarySection section;
    GtkWidget *content, *remove;
    GtkListBox *list;
    GtkLabel *status;
    GtkWidget *rows[N_INPUTS]; /* by input; NULL for those of other sections */
    GArray *entries;           /* of LibraryEntry; the first is the selected operation's own */
    Operation draft;           /* the default operation, with the values on show */
    GHashTable *edits;         /* from an entry's name to its draft, where that was changed and not kept */
    gboolean leaving;          /* the user has settled what becomes of those */
} Dialog;

static void dialog_free(gpointer data)
{
    g_clear_pointer(&((Dialog *)data)->entries, g_array_unref);
    g_hash_table_unref(((Dialog *)data)->edits);
    g_free(data);
}

static const Project *project_of(const Dialog *self)
{
    return document_project(workspace_document(workspace_of(self->content)));
}

static void tell(Dialog *self, const char *text, gboolean failed)
{
    label_show_sentences(self->status, NULL, text);
    widget_set_style(GTK_WIDGET(self->status), "error", failed);
}

static void show_draft(Dialog *self)
{
    Evaluation e;
    evaluate(&self->draft, SCOPE_QUICK, &e);
    for (QuantityId input = 0; input < N_INPUTS; input++) {
        const Operation *shown = quantity_field(input)->blank == BLANK_UNSET ? &self->draft : &e.in;
        if (self->rows[input] != NULL)
            field_row_show(SVERLO_FIELD_ROW(self->rows[input]), quantity_applies(input, &e) ? shown : NULL,
                           quantity_is_auto(input, &self->draft) ? VALUE_AUTO : VALUE_TYPED);
    }
}

static const LibraryEntry *picked(const Dialog *self)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);
    return &g_array_index(self->entries, LibraryEntry, row != NULL ? gtk_list_box_row_get_index(row) : 0);
}

static void show_summary(const Dialog *self, GtkListBoxRow *row)
{
    const LibraryEntry *entry = &g_array_index(self->entries, LibraryEntry, gtk_list_box_row_get_index(row));
    const Operation *edited = g_hash_table_lookup(self->edits, entry->name);
    g_autofree char *summary =
        library_section_summary(self->section, edited != NULL ? edited : &entry->values);
    const gboolean fits = self->section == LIBRARY_TOOLS &&
                          entry != &g_array_index(self->entries, LibraryEntry, 0) &&
                          tool_fits_hole(&entry->values, project_selected(project_of(self)));
    g_autofree char *text = g_strjoin(" · ", summary,
                                      edited != NULL ? _("changed")
                                      : fits         ? _("fits this hole")
                                                     : NULL,
                                      NULL);
    label_show_text(GTK_LABEL(gtk_widget_get_last_child(gtk_list_box_row_get_child(row))), text);
}

static void note_draft(Dialog *self)
{
    if (library_section_equal(self->section, &self->draft, &picked(self)->values))
        g_hash_table_remove(self->edits, picked(self)->name);
    else
        g_hash_table_insert(self->edits, g_strdup(picked(self)->name),
                            g_memdup2(&self->draft, sizeof self->draft));
    show_draft(self);
    show_summary(self, gtk_list_box_get_selected_row(self->list));
}

static gboolean write_draft(SverloFieldRow *row, const char *text, guint gesture, GError **error)
{
    Dialog *self = field_row_data(row);
    const Assignment assignment = {quantity_find(field_row_field(row)->key), text};
    const char *name = self->draft.material.name;
    g_autofree char *notice = NULL;
    if (!operation_edit(&self->draft, &assignment, 1, comma_rule_of_locale(), &notice, error))
        return FALSE;
    /* Here the built-in material is only what one of the user's own starts from, so the name stays. */
    if (assignment.input == Q_MATERIAL_ID)
        self->draft.material.name = name;
    else
        tell(self, notice, FALSE);
    note_draft(self);
    return TRUE;
}

static void on_picked(Dialog *self, GtkListBoxRow *row)
{
    if (row == NULL)
        return;
    const Operation *edited = g_hash_table_lookup(self->edits, picked(self)->name);
    self->draft = *operation_default();
    if (self->section == LIBRARY_TOOLS) {
        /* What is on auto in a tool follows the hole that it is for. */
        self->draft = *project_selected(project_of(self));
        self->draft.hole.pilot = 0;
    }
    library_apply(self->section, edited != NULL ? edited : &picked(self)->values, &self->draft, NULL);
    show_draft(self);
    for (QuantityId input = 0; input < N_INPUTS; input++)
        if (self->rows[input] != NULL)
            field_row_forget_error(SVERLO_FIELD_ROW(self->rows[input]));
    gtk_widget_set_sensitive(self->remove, picked(self)->id == NULL || is_project_tool(picked(self)));
}

static GtkWidget *entry_row_new(const LibraryEntry *entry)
{
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top", 6,
                               "margin-bottom", 6, NULL);
    GtkWidget *detail = label_new("", "caption");
    gtk_widget_add_css_class(detail, "dim-label");
    GtkWidget *name = label_new(entry->name, NULL);
    g_object_set(name, "lines", 3, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 24, NULL);
    gtk_box_append(box, name);
    gtk_box_append(box, detail);
    return GTK_WIDGET(box);
}

/* Selects the last entry that has these values. */
static void fill_list(Dialog *self, Operation wanted)
{
    g_autofree char *problem = NULL;
    const LibraryEntry present = {"", _("In this operation"), *project_selected(project_of(self))};
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0)) != NULL;)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    g_clear_pointer(&self->entries, g_array_unref);
    self->entries = library_list(self->section, &problem);
    if (self->section == LIBRARY_TOOLS)
        tool_entries_arrange(self->entries, project_of(self));
    g_array_prepend_val(self->entries, present);

    int selected = 0;
    for (guint i = 0; i < self->entries->len; i++) {
        const LibraryEntry *entry = &g_array_index(self->entries, LibraryEntry, i);
        gtk_list_box_append(self->list, entry_row_new(entry));
        show_summary(self, gtk_list_box_get_row_at_index(self->list, (int)i));
        selected = library_section_equal(self->section, &entry->values, &wanted) ? (int)i : selected;
    }
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, selected);
    gtk_list_box_select_row(self->list, row);
    gtk_widget_grab_focus(GTK_WIDGET(row));
    tell(self, problem, TRUE);
}

static gboolean take_typing(const Dialog *self)
{
    return field_row_commit_focused(GTK_WINDOW(gtk_widget_get_root(self->content)));
}

static void store(Dialog *self)
{
    g_autoptr(GError) error = NULL;
    if (library_store(self->section, &self->draft, &error)) {
        g_hash_table_remove(self->edits, picked(self)->name);
        fill_list(self, self->draft);
    }
    tell(self, error != NULL ? error->message : _("Saved in the library."), error != NULL);
}

static void confirm(Dialog *self, const char *heading, const char *body, const char *label,
                    void (*act)(Dialog *self))
{
    const Answer answers[] = {{"cancel", N_("_Cancel")}, {"act", label, ADW_RESPONSE_DESTRUCTIVE}, {NULL}};
    g_signal_connect_swapped(dialog_ask(self->content, heading, body, answers), "response::act",
                             G_CALLBACK(act), self);
}

/* Changing the picked entry is what was meant; taking another's name may not be. */
static void keep(Dialog *self)
{
    if (!take_typing(self))
        return;
    g_autofree char *name =
        field_format(quantity_field(library_section_name_input(self->section)), &self->draft, STYLE_EXACT);
    for (guint i = 0; i < self->entries->len; i++) {
        const LibraryEntry *entry = &g_array_index(self->entries, LibraryEntry, i);
        if (entry->id == NULL && entry != picked(self) && names_match(entry->name, name)) {
            g_autofree char *body =
                g_strdup_printf(_("The library already has “%s”."), text_excerpt(entry->name).text);
            confirm(self, _("Replace It?"), body, N_("_Replace"), store);
            return;
        }
    }
    store(self);
}

static void remove_picked(Dialog *self)
{
    g_autoptr(GError) error = NULL;
    g_hash_table_remove(self->edits, picked(self)->name);
    if (library_remove(self->section, picked(self)->name, &error))
        fill_list(self, g_array_index(self->entries, LibraryEntry, 0).values);
    else
        tell(self, error->message, TRUE);
}

static void ask_to_remove(Dialog *self)
{
    if (is_project_tool(picked(self))) {
        g_autofree char *why = tool_entry_in_use(picked(self), project_of(self));
        tell(self, why, TRUE);
        return;
    }
    g_autofree char *body = g_strdup_printf(_("Projects that use “%s” keep their own copies of it."),
                                            text_excerpt(picked(self)->name).text);
    confirm(self, _("Remove It from the Library?"), body, N_("_Remove"), remove_picked);
}

static void leave(Dialog *self)
{
    self->leaving = TRUE;
    gtk_window_close(GTK_WINDOW(gtk_widget_get_root(self->content)));
}

static gboolean ask_before_closing(Dialog *self)
{
    if (self->leaving || g_hash_table_size(self->edits) == 0)
        return GDK_EVENT_PROPAGATE;
    confirm(self, _("Discard the Changes?"),
            _("The entries marked as changed have been neither used nor saved in the library."),
            N_("_Discard"), leave);
    return GDK_EVENT_STOP;
}

/* A press on another entry selects it before the field that is being typed in has lost the focus. */
static void on_press(Dialog *self)
{
    take_typing(self);
}

static void use(Dialog *self, gboolean for_all)
{
    if (!take_typing(self))
        return;
    SverloDocument *document = workspace_document(workspace_of(self->content));
    g_autoptr(Project) changed = project_copy(document_project(document));
    g_autoptr(GError) error = NULL;
    Operation operation = *project_selected(changed);
    if ((self->section == LIBRARY_TOOLS && !tool_entry_share(picked(self), &self->draft, changed, &error)) ||
        !library_apply(self->section, &self->draft, &operation, &error) ||
        (for_all && !library_apply_all(self->section, &self->draft, changed, &error))) {
        tell(self, error->message, TRUE);
        return;
    }
    project_replace(changed, LIST_OPERATIONS, changed->selected, &operation);
    document_commit(document, g_steal_pointer(&changed), 0);
    g_hash_table_remove(self->edits, picked(self)->name);
    show_summary(self, gtk_list_box_get_selected_row(self->list));
    gtk_window_close(GTK_WINDOW(gtk_widget_get_root(self->content)));
}

static void use_here(Dialog *self)
{
    use(self, FALSE);
}

static void use_for_all(Dialog *self)
{
    use(self, TRUE);
}

static void start_from_series(GtkButton *button, Dialog *self)
{
    g_autoptr(GError) error = NULL;
    if (take_typing(self) &&
        tool_from_series(&self->draft, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "series")),
                         &error))
        note_draft(self);
    tell(self, error != NULL ? error->message : NULL, TRUE);
}

static void add_series(Dialog *self, GtkBox *box)
{
    for (LengthSeries series = 0; series < N_LENGTH_SERIES; series++) {
        GtkWidget *button = gtk_button_new_with_label(choice_label(length_series_choices.items[series]));
        g_object_set_data(G_OBJECT(button), "series", GUINT_TO_POINTER(series));
        g_signal_connect(button, "clicked", G_CALLBACK(start_from_series), self);
        gtk_box_append(box, button);
    }
}

static void add_rows(Dialog *self, GtkBuilder *builder)
{
    for (QuantityId input = 0; input < N_INPUTS; input++) {
        if (!library_section_holds(self->section, input))
            continue;
        const gboolean folded =
            self->section == LIBRARY_MATERIALS && quantity(input)->minor && input != Q_MATERIAL_FACTOR;
        GtkBox *box = builder_object(builder, folded ? "laws" : "rows");
        self->rows[input] = field_row_new(quantity_field(input), ROW_PLAIN, write_draft, self, NULL);
        (input == library_section_name_input(self->section) || input == Q_DRILL_NUMBER
             ? gtk_box_prepend
             : gtk_box_append)(box, self->rows[input]);
    }
    gtk_widget_set_visible(builder_object(builder, "fold"), self->section == LIBRARY_MATERIALS);
    gtk_widget_set_visible(builder_object(builder, "hint"), self->section == LIBRARY_MATERIALS);
    gtk_widget_set_visible(builder_object(builder, "standard"), self->section == LIBRARY_TOOLS);
    add_series(self, builder_object(builder, "series"));
}

void library_dialog_show(SverloWorkspace *workspace, LibrarySection section)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(UI_PATH "shop/library-dialog.ui");
    Dialog *self = g_new(Dialog, 1);
    *self = (Dialog){section,
                     builder_object(builder, "content"),
                     builder_object(builder, "remove"),
                     builder_object(builder, "list"),
                     builder_object(builder, "status"),
                     .edits = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free)};
    GtkWindow *dialog =
        dialog_new(GTK_WIDGET(workspace), library_section_title(section), self->content, 820, 640);
    g_object_set_data_full(G_OBJECT(dialog), "dialog", self, dialog_free);
    add_rows(self, builder);

    const Project *project = document_project(workspace_document(workspace));
    const gboolean several = project_count(project, LIST_OPERATIONS) > 1 && section != LIBRARY_TOOLS;
    g_signal_connect_swapped(dialog_add_button(dialog, several ? _("_Use Here") : _("_Use")), "clicked",
                             G_CALLBACK(use_here), self);
    if (several)
        g_signal_connect_swapped(dialog_add_button(dialog, _("Use for _All")), "clicked",
                                 G_CALLBACK(use_for_all), self);
    g_signal_connect_swapped(builder_object(builder, "keep"), "clicked", G_CALLBACK(keep), self);
    g_signal_connect_swapped(self->remove, "clicked", G_CALLBACK(ask_to_remove), self);
    g_signal_connect_swapped(self->list, "row-selected", G_CALLBACK(on_picked), self);
    g_signal_connect_swapped(dialog, "close-request", G_CALLBACK(ask_before_closing), self);
    GtkEventController *press = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());
    gtk_event_controller_set_propagation_phase(press, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(press, "pressed", G_CALLBACK(on_press), self);
    gtk_widget_add_controller(GTK_WIDGET(self->list), press);
    fill_list(self, *project_selected(project));
    gtk_window_present(dialog);
}
