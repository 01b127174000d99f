/* A working in the order in which a student would do it: each quantity after those that its formula needs. */
#pragma once

#include "study/quantities/quantity.h"

/* Which quantities are taken as they are. */
typedef enum {
    GIVEN_UNRULED,    /* inputs that are typed or left at their default */
    GIVEN_NO_FORMULA, /* also whatever is looked up in a table or solved numerically */
} GivenRule;

typedef struct {
    GivenRule rule;
    GArray *worked; /* of QuantityId */
    bool met[N_QUANTITIES], given[N_QUANTITIES];
} Steps;

Steps steps_start(GivenRule rule);
/* Should a formula need this quantity, it is given and not worked out. */
void steps_take(Steps *steps, QuantityId id);
/* Appends the steps that lead to it and are not there yet. */
void steps_reach(Steps *steps, QuantityId id, const Evaluation *evaluation);
/* Of QuantityId: what the steps start from, and every other input that was changed, in the table's order. */
GArray *steps_given(const Steps *steps, const Evaluation *evaluation);
void steps_clear(Steps *steps);

/* Whether the loads or the chip flow rest on the user's own coefficients. */
gboolean is_calibrated(const Evaluation *evaluation);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Steps, steps_clear)
