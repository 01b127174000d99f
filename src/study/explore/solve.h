/* The value of one input that gives a wanted result. */
#pragma once

#include "study/base/progress.h"
#include "study/operation/vary.h"
#include "study/project/study.h"

enum {
    ROOTS_MOST = 8
};

typedef struct {
    Range searched; /* of the input */
    Range reached;  /* by the result; NAN if it never has a value */
    size_t count;
    double roots[ROOTS_MOST]; /* the nearest to the present value first */
    double jump;              /* where the result leaps over the wanted value; or NAN */
} Solution;

/* An end of the range that is auto is the end of all that the input may be. Having no root is no error. */
gboolean solve(const Study *study, const Operation *operation, Solution *out, Progress *progress,
               GError **error);
/* The answer in a sentence, or why there is none. */
char *solution_describe(const Solution *solution, const Study *study);
