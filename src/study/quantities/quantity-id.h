/* An id for each entry of the table of quantities: Q_HOLE_DEPTH for the key hole.depth. Inputs come first.
 * Their order is that of the listings and of a table's columns, and decides nothing else. */
#pragma once

/* clang-format off */
typedef enum {
    Q_NONE = -1,

#define INPUT(id, ...) Q_##id,
#define RESULT(...)
#define INPUT_AT INPUT
#define RESULT_AT RESULT
#include "study/quantities/topics.def"
#undef INPUT
#undef RESULT
    N_INPUTS,
    Q_BEFORE_RESULTS = N_INPUTS - 1,

#define INPUT(...)
#define RESULT(id, ...) Q_##id,
#include "study/quantities/topics/operation.def"
#include "study/quantities/topics/regime.def"
#include "study/quantities/topics/hole.def"
#include "study/quantities/topics/forces.def"
#include "study/quantities/topics/drill.def"
#include "study/quantities/topics/chips.def"
#include "study/quantities/topics/runout.def"
#include "study/quantities/topics/drift.def"
#include "study/quantities/topics/exit.def"
#include "study/quantities/topics/edge.def"
#undef INPUT
#undef RESULT
#undef INPUT_AT
#undef RESULT_AT
    N_QUANTITIES,
} QuantityId;
/* clang-format on */
