/* The project that a window shows, with its undo history. Every edit goes through here, and widgets hold no
 * model state: they read it again when "changed" is emitted. */
#pragma once

#include "study/operation/edit.h"
#include "study/project/project.h"

#include <gtk/gtk.h>

#define SVERLO_TYPE_DOCUMENT (sverlo_document_get_type())
G_DECLARE_FINAL_TYPE(SverloDocument, sverlo_document, SVERLO, DOCUMENT, GObject)

/* Signals: "changed" (), "notice" (const char *text, gboolean of_edit) for a word to the user, and "pointed"
 * () when the input in focus changes. */

/* Takes the project. */
SverloDocument *document_new(Project *project);
/* Takes another project, with no history. */
void document_load(SverloDocument *self, Project *project);

const Project *document_project(SverloDocument *self);
const Operation *document_operation(SverloDocument *self);
/* Of the selected operation, kept until the next change. */
const Evaluation *document_evaluation(SverloDocument *self, Scope scope);

/* The one way to change the project. Takes a changed copy of it. Calls with the same gesture, other than 0,
 * make one undo step. */
void document_commit(SverloDocument *self, Project *changed, guint gesture);
/* Parses and checks assignments to the selected operation, and commits them. */
gboolean document_edit(SverloDocument *self, const Assignment *assignments, size_t count, guint gesture,
                       GError **error);
/* Commits this in place of the selected operation. */
void document_replace_operation(SverloDocument *self, const Operation *operation);
/* Commits this as the state to compare with. NULL unpins. */
void document_pin(SverloDocument *document, const Operation *operation);
guint document_new_gesture(void);
void document_select(SverloDocument *self, guint operation);
/* Changes whenever another operation comes into view: by selection, deletion, undo or loading. */
guint document_view_serial(SverloDocument *self);

gboolean document_can_undo(SverloDocument *self);
gboolean document_can_redo(SverloDocument *self);
void document_undo(SverloDocument *self);
void document_redo(SverloDocument *self);

gboolean document_is_modified(SverloDocument *self);
/* This is what the file now holds; NULL if the project is in no file and must not be lost. */
void document_mark_saved(SverloDocument *self, const Project *saved);

void document_notify(SverloDocument *self, const char *text);
/* The input whose dimension the drawings highlight; 0 for none. */
QuantityId document_pointed(SverloDocument *self);
void document_point_at(SverloDocument *self, QuantityId input);

typedef void (*Refresh)(GtkWidget *widget, SverloDocument *document);

/* Refreshes the widget now, and after each change while it is on screen, or else when it next appears. The
 * widget keeps the document alive. A widget that hides itself is not refreshed again: hide its child. */
void document_follow(SverloDocument *self, GtkWidget *widget, Refresh refresh);
