/* Dialogs. The owner is any widget of the window that they belong to; a callback gets it back, and is not
 * called once it is gone. */
#pragma once

#include "app/widgets.h"

/* A modal window with a header bar and a stage, closed by Escape, and no larger than its owner's. It is not
 * yet presented. The owner's "win" actions work in it. */
GtkWindow *dialog_new(GtkWidget *owner, const char *title, GtkWidget *content, int width, int height);
/* Adds a button at the end of its header bar; the first is the suggested one. The label has a mnemonic. */
GtkWidget *dialog_add_button(GtkWindow *dialog, const char *label);

/* Both texts are plain. A cancelled job's error shows nothing. */
void dialog_tell(GtkWidget *owner, const char *heading, const char *body);
void dialog_show_error(GtkWidget *owner, const char *heading, const GError *error);

typedef struct {
    const char *id, *label; /* the label is untranslated, with a mnemonic */
    AdwResponseAppearance look;
} Answer;

/* The answers end with an empty one. Escape gives the first, and Enter the last. Connect to its "response".
 */
AdwMessageDialog *dialog_ask(GtkWidget *owner, const char *heading, const char *body, const Answer *answers);

typedef struct {
    const char *title, *kind; /* translated: "Export G-code", "G-code" */
    const char *suffixes;     /* "csv tsv txt"; the first is added to a saved name that has none of them */
    const char *name;         /* to suggest, without a suffix; NULL to open a file instead */
} FileRequest;

typedef void (*FileChosen)(GtkWidget *owner, const char *path);

/* It starts in the last folder. The callback is not called if the user cancels. */
void dialog_choose_file(GtkWidget *owner, const FileRequest *request, FileChosen chosen);
/* A file that was imported: no export may take its place. */
void dialog_protect_file(const char *path);
/* The chooser that is open now, or NULL. */
GtkFileChooser *dialog_file_chooser(void);
