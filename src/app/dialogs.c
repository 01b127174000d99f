#include "app/dialogs.h"

#include "app/field-row.h"
#include "app/settings.h"
#include "study/base/files.h"
#include "study/base/language.h"

static GtkWindow *window_around(GtkWidget *owner)
{
    return GTK_WINDOW(gtk_widget_get_root(owner));
}

static gboolean take_typing(GtkWindow *dialog)
{
    return !field_row_commit_focused(dialog);
}

GtkWindow *dialog_new(GtkWidget *owner, const char *title, GtkWidget *content, int width, int height)
{
    GtkWindow *parent = window_around(owner), *main_window = parent;
    while (gtk_window_get_transient_for(main_window) != NULL)
        main_window = gtk_window_get_transient_for(main_window);
    if (gtk_widget_get_width(GTK_WIDGET(main_window)) > 0) {
        width = MIN(width, gtk_widget_get_width(GTK_WIDGET(main_window)) - 24);
        height = MIN(height, gtk_widget_get_height(GTK_WIDGET(main_window)) - 24);
    }

    GtkWindow *dialog =
        g_object_new(GTK_TYPE_WINDOW, "title", title, "transient-for", parent, "modal", TRUE,
                     "destroy-with-parent", TRUE, "default-width", width, "default-height", height, "child",
                     stage_new(content), "titlebar", adw_header_bar_new(), NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0), gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(dialog), keys);
    g_signal_connect(dialog, "close-request", G_CALLBACK(take_typing), NULL);
    if (G_IS_ACTION_GROUP(main_window))
        gtk_widget_insert_action_group(GTK_WIDGET(dialog), "win", G_ACTION_GROUP(main_window));
    return dialog;
}

GtkWidget *dialog_add_button(GtkWindow *dialog, const char *label)
{
    GtkWidget *button = gtk_button_new_with_mnemonic(label);
    adw_header_bar_pack_end(ADW_HEADER_BAR(gtk_window_get_titlebar(dialog)), button);
    if (gtk_window_get_default_widget(dialog) == NULL) {
        gtk_widget_add_css_class(button, "suggested-action");
        gtk_window_set_default_widget(dialog, button);
    }
    return button;
}

/* An answer may close the parent, which GTK 4.8 would touch again when the dialog ends. */
static void leave_parent(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

/* A message takes its width from its window's, so it waits until that has one. */
static gboolean present_when_sized(GtkWidget *parent, GdkFrameClock *clock, gpointer dialog)
{
    if (gtk_widget_get_width(parent) == 0)
        return G_SOURCE_CONTINUE;
    gtk_window_set_transient_for(dialog, GTK_WINDOW(parent));
    gtk_window_present(dialog);
    return G_SOURCE_REMOVE;
}

AdwMessageDialog *dialog_ask(GtkWidget *owner, const char *heading, const char *body, const Answer *answers)
{
    g_autofree char *valid = message_for_window(body);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(NULL, heading, valid));
    gtk_window_set_title(GTK_WINDOW(dialog), heading);
    g_signal_connect(dialog, "response", G_CALLBACK(leave_parent), NULL);
    for (const Answer *answer = answers; answer->id != NULL; answer++) {
        adw_message_dialog_add_response(dialog, answer->id, _(answer->label));
        adw_message_dialog_set_response_appearance(dialog, answer->id, answer->look);
        adw_message_dialog_set_default_response(dialog, answer->id);
    }
    adw_message_dialog_set_close_response(dialog, answers[0].id);
    GtkWidget *parent = GTK_WIDGET(window_around(owner));
    if (present_when_sized(parent, NULL, dialog) == G_SOURCE_CONTINUE)
        gtk_widget_add_tick_callback(parent, present_when_sized, g_object_ref(dialog), g_object_unref);
    return dialog;
}

void dialog_tell(GtkWidget *owner, const char *heading, const char *body)
{
    dialog_ask(owner, heading, body, (const Answer[]){{"close", N_("_Close")}, {NULL}});
}

void dialog_show_error(GtkWidget *owner, const char *heading, const GError *error)
{
    if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        dialog_tell(owner, heading, error->message);
}

typedef struct {
    GtkWidget *owner; /* weak */
    FileChosen chosen;
    GStrv suffixes;
    char *path;
} Choosing;

static GtkFileChooser *open_chooser;
static GSList *imported;

GtkFileChooser *dialog_file_chooser(void)
{
    return open_chooser;
}

static void finish_choosing(Choosing *choosing, const char *answer)
{
    if (choosing->owner != NULL && gtk_widget_get_root(choosing->owner) != NULL &&
        g_str_equal(answer, "accept"))
        choosing->chosen(choosing->owner, choosing->path);
    g_clear_weak_pointer(&choosing->owner);
    g_strfreev(choosing->suffixes);
    g_free(choosing->path);
    g_free(choosing);
}

static gboolean add_suffix(Choosing *choosing)
{
    for (char **suffix = choosing->suffixes; *suffix != NULL; suffix++) {
        g_autofree char *ending = g_strconcat(".", *suffix, NULL);
        if (file_has_suffix(choosing->path, ending))
            return FALSE;
    }
    g_autofree char *bare = choosing->path;
    choosing->path = g_strconcat(bare, ".", choosing->suffixes[0], NULL);
    return TRUE;
}

/* The chooser asked about the name as it was typed, and not about the one with a suffix. */
static void confirm_replacing(Choosing *choosing)
{
    g_autofree char *name = g_filename_display_basename(choosing->path);
    g_autofree char *body = g_strdup_printf(_("“%s” already exists."), name);
    static const Answer answers[] = {
        {"cancel", N_("_Cancel")}, {"accept", N_("_Replace"), ADW_RESPONSE_DESTRUCTIVE}, {NULL}};
    g_signal_connect_swapped(dialog_ask(choosing->owner, _("Replace the File?"), body, answers), "response",
                             G_CALLBACK(finish_choosing), choosing);
}

static gboolean was_imported(const char *path)
{
    for (const GSList *link = imported; link != NULL; link = link->next)
        if (file_is_same(path, link->data))
            return TRUE;
    return FALSE;
}

void dialog_protect_file(const char *path)
{
    if (!was_imported(path))
        imported = g_slist_prepend(imported, g_strdup(path));
}

static void on_chosen(GtkFileChooser *chooser, GtkResponseType response, Choosing *choosing)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    const gboolean saving = gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE;
    g_object_unref(chooser);
    choosing->path = file != NULL ? g_file_get_path(file) : NULL;
    if (choosing->owner == NULL || choosing->path == NULL) {
        if (choosing->owner != NULL && file != NULL)
            dialog_tell(choosing->owner, _("Choose Another Place"),
                        _("Sverlo works only with files on this computer."));
        finish_choosing(choosing, "cancel");
        return;
    }

    g_autofree char *folder = g_path_get_dirname(choosing->path);
    settings_set(&settings()->folder, folder);
    const gboolean renamed = saving && add_suffix(choosing);
    if (saving && was_imported(choosing->path)) {
        dialog_tell(choosing->owner, _("Choose Another Name"),
                    _("This file was imported, and an export would replace it."));
        finish_choosing(choosing, "cancel");
    } else if (renamed && g_file_test(choosing->path, G_FILE_TEST_EXISTS)) {
        confirm_replacing(choosing);
    } else {
        finish_choosing(choosing, "accept");
    }
}

static void add_filters(GtkFileChooser *chooser, const char *kind, char **suffixes)
{
    g_autoptr(GtkFileFilter) own = gtk_file_filter_new();
    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(own, kind);
    for (char **suffix = suffixes; *suffix != NULL; suffix++)
        gtk_file_filter_add_suffix(own, *suffix);
    gtk_file_filter_set_name(all, _("All files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, own);
    gtk_file_chooser_add_filter(chooser, all);
}

void dialog_choose_file(GtkWidget *owner, const FileRequest *request, FileChosen chosen)
{
    Choosing *choosing = g_new0(Choosing, 1);
    *choosing = (Choosing){.chosen = chosen, .suffixes = g_strsplit(request->suffixes, " ", -1)};
    g_set_weak_pointer(&choosing->owner, owner);

    GtkFileChooser *chooser = GTK_FILE_CHOOSER(gtk_file_chooser_native_new(
        request->title, window_around(owner),
        request->name != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL));
    add_filters(chooser, request->kind, choosing->suffixes);
    if (settings()->folder != NULL && g_file_test(settings()->folder, G_FILE_TEST_IS_DIR)) {
        g_autoptr(GFile) folder = g_file_new_for_path(settings()->folder);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (request->name != NULL) {
        g_autofree char *name = g_strconcat(request->name, ".", choosing->suffixes[0], NULL);
        gtk_file_chooser_set_current_name(chooser, g_strdelimit(name, "/\\:*?\"<>|\n\t", '-'));
    }
    g_set_weak_pointer(&open_chooser, chooser);
    g_signal_connect(chooser, "response", G_CALLBACK(on_chosen), choosing);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
