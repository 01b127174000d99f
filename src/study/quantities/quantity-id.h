/* An id for each entry of the table of quantities: Q_HOLE_DEPTH for the key hole.depth. Inputs come first. */
#pragma once

typedef enum {
    Q_NONE = -1,
#define INPUT(id, ...) Q_##id,
#define INPUT_AT(id, ...) Q_##id,
#define RESULT(id, ...) Q_##id,
#define RESULT_AT(id, ...) Q_##id,
#include "study/quantities/inputs.def"
    N_INPUTS,
    Q_BEFORE_RESULTS = N_INPUTS - 1,
#include "study/quantities/results.def"
#undef INPUT
#undef INPUT_AT
#undef RESULT
#undef RESULT_AT
    N_QUANTITIES,
} QuantityId;
