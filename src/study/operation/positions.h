/* Where an operation's holes are, in mm from the part's zero. */
#pragma once

#include "study/operation/evaluation.h"

/* Of Point, in the order of drilling. Without a layout there is one, at the operation's X and Y. */
GArray *hole_positions(const Evaluation *evaluation);
/* What those holes cover, found without listing them. */
Extent holes_extent(const Evaluation *evaluation);
/* Whether a hole of this size, or these holes, cross the border of the operation's face. A size of the stock
 * that is not known holds nothing back. */
gboolean hole_leaves_face(const Operation *operation, Point centre, double size);
gboolean holes_leave_face(const Evaluation *evaluation);
/* A hole in the bottom or in an edge cannot be placed without the stock's sizes. */
gboolean face_lacks_stock(const Operation *operation);
