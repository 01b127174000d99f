/* What pages and dialogs need of the window that they are in: its document, its "win" actions and its toasts.
 * It knows none of them. */
#pragma once

#include "app/document.h"
#include "app/widgets.h"

#define SVERLO_TYPE_WORKSPACE (sverlo_workspace_get_type())
G_DECLARE_INTERFACE(SverloWorkspace, sverlo_workspace, SVERLO, WORKSPACE, GtkApplicationWindow)

struct _SverloWorkspaceInterface {
    GTypeInterface parent;
    SverloDocument *(*document)(SverloWorkspace *self);
    char *(*stem)(SverloWorkspace *self);
    GtkWidget *(*page)(SverloWorkspace *self);
    void (*toast)(SverloWorkspace *self, const char *text, gboolean undoes);
    SverloWorkspace *(*adopt)(SverloWorkspace *self, Project *project, const char *name);
};

/* The one that a widget is in, or that its dialog belongs to; or NULL. */
SverloWorkspace *workspace_of(GtkWidget *widget);
SverloDocument *workspace_document(SverloWorkspace *self);
/* The project's name without a suffix, to name exported files after. */
char *workspace_stem(SverloWorkspace *self);
/* The page of the tab in view. */
GtkWidget *workspace_page(SverloWorkspace *self);
/* Takes a project that is in no file, such as a lesson, and gives the workspace that shows it. */
SverloWorkspace *workspace_adopt(SverloWorkspace *self, Project *project, const char *name);

/* Adds "win" actions, whose data is the workspace. What is being typed is taken before any of them runs. */
void workspace_add_actions(SverloWorkspace *self, const GActionEntry *entries, size_t count);
void workspace_enable_action(SverloWorkspace *self, const char *name, gboolean enabled);

/* These take plain text. */
void workspace_toast(SverloWorkspace *self, const char *text);
void workspace_toast_with_undo(SverloWorkspace *self, const char *text);
void workspace_toast_written(SverloWorkspace *self, const char *path);
