/* One line of the sidebar: an operation's name, its size and count, and a badge for its worst finding. */
#pragma once

#include "app/widgets.h"
#include "study/operation/operation.h"

#define SVERLO_TYPE_OPERATION_ROW (sverlo_operation_row_get_type())
G_DECLARE_FINAL_TYPE(SverloOperationRow, sverlo_operation_row, SVERLO, OPERATION_ROW, GtkBox)

/* The operation is a project's record. Showing the same one again costs nothing. */
void operation_row_show(SverloOperationRow *self, const Operation *operation, guint position);
guint operation_row_position(SverloOperationRow *self);
