/* Which inputs move a result most: each is moved down and up while the others stay. */
#pragma once

#include "study/base/progress.h"
#include "study/operation/vary.h"
#include "study/project/study.h"

typedef struct {
    QuantityId input;
    double down, up;               /* the input's two values */
    double result_down, result_up; /* NAN where there is none */
    double swing;                  /* the width that these and the present result span */
} Effect;

/* Of Effect, the greatest swing first; inputs with none are left out. The change is in per cent of an input's
 * value, or of its usual range if that is zero; a whole number moves by one. */
GArray *sensitivity(const Operation *operation, QuantityId result, double change, Progress *progress,
                    GError **error);
