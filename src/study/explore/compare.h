/* What differs between two operations. */
#pragma once

#include "study/quantities/quantity.h"

typedef struct {
    QuantityId id;
    double change; /* %, from the first to the second; NAN where that has no meaning */
} Difference;

/* Of Difference, inputs first: every quantity that plays a part in either, but for steps of the working. */
GArray *compare(const Evaluation *first, const Evaluation *second);
