/* What an operation is called, and which input gives its depth. */
#pragma once

#include "study/quantities/inputs.h"

/* A through hole is as deep as its stock is thick, where that is known. */
gboolean depth_is_stock(const Operation *operation);
/* The input to change in place of this one: the stock's thickness for such a hole's depth. */
QuantityId operation_input_in_force(const Operation *operation, QuantityId input);
/* Whether a wall chart or a family of curves shows this material along with the operation's own. */
gboolean is_shown_beside(MaterialId other, const Operation *operation);
/* Its name, or else its size and material, as plain text. */
char *operation_title(const Operation *operation);
