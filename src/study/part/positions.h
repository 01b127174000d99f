/* Where an operation's holes are, in mm from the part's zero. */
#pragma once

#include "study/operation/evaluation.h"

/* Of Point, in the order of drilling. Without a layout there is one, at the operation's X and Y. */
GArray *hole_positions(const Evaluation *evaluation);
