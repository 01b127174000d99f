/* A project's operations as a list model. An item is only a place in the list: an edit or a move changes what
 * its row shows, and so keeps the scroll position and the focus. */
#pragma once

#include "study/project/project.h"

#include <gio/gio.h>

#define SVERLO_TYPE_OPERATION_LIST (sverlo_operation_list_get_type())
G_DECLARE_FINAL_TYPE(SverloOperationList, sverlo_operation_list, SVERLO, OPERATION_LIST, GObject)

/* It keeps a copy, so it may lag behind the document while the sidebar is hidden. */
void operation_list_show(SverloOperationList *self, const Project *project);
const Operation *operation_list_get(SverloOperationList *self, guint position); /* NULL past the end */
