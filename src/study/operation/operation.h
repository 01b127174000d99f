/* What an operation is called, and which input gives its depth. */
#pragma once

#include "study/quantities/inputs.h"

static inline gboolean face_is_edge(Face face)
{
    return face != FACE_TOP && face != FACE_BOTTOM;
}

/* The face's size along each of a position's two figures, and how much stock lies behind it. */
Point face_size(const Stock *stock, Face face);
double face_depth(const Stock *stock, Face face);
/* The thickness that the operation drills into: as typed, or else the part's. NAN if neither is known. */
double operation_stock(const Operation *operation);
/* A through hole is as deep as its stock is thick, where that is known. */
gboolean depth_is_stock(const Operation *operation);
/* The input to change in place of this one: the stock's thickness for such a hole's depth. */
QuantityId operation_input_in_force(const Operation *operation, QuantityId input);
/* Whether a wall chart or a family of curves shows this material along with the operation's own. */
gboolean is_shown_beside(MaterialId other, const Operation *operation);
/* Its name, or else its size and material, as plain text. */
char *operation_title(const Operation *operation);
/* The defaults, with this one's material, machine and method. */
Operation operation_beside(const Operation *other);
