/* The stock from above, with its four edges folded out beside it. The drawing's coordinates are those of the
 * top face. The stock is as part_stock gives it. */
#pragma once

#include "study/operation/operation.h"

Point unfold_point(const Stock *stock, Face face, Point position);
/* The inverse: the position in this face of a point of the drawing. */
Point fold_point(const Stock *stock, Face face, Point drawn);
Extent unfold_face(const Stock *stock, Face face);
/* Edges are drawn only where all three sizes are known. */
gboolean unfold_has_edges(const Stock *stock);
/* The edge that this point of the drawing is in; else the top face. */
Face unfold_face_at(const Stock *stock, Point drawn);
