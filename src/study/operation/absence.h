/* Leaving a result without a value, and saying why. Private to the stages. */
#pragma once

#include "study/quantities/results.h"

/* Takes the value from every result whose entry names this reason with MAY_BE. */
void leave_absent(Evaluation *e, Absence reason);
/* The same for one result, whatever its entry names. */
void leave_one_absent(Evaluation *e, QuantityId id, Absence reason);

/* Gives the reason if the value just computed is NAN. */
static inline void explain(Evaluation *e, QuantityId id, double value, Absence reason)
{
    if (isnan(value))
        e->absent[id] = (guint8)reason;
}
