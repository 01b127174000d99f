/* Changing an operation: parse, check, and keep it possible. */
#pragma once

#include "study/operation/evaluation.h"
#include "study/quantities/quantity.h"

typedef struct {
    QuantityId input;
    const char *text; /* as typed; NULL to take the number */
    double number;    /* or the index of a choice; NAN for auto */
    double scale;     /* of a text, as in NumberRule */
} Assignment;

/* Makes all the assignments or none. A pitch, point angle or count that was right when it was typed, but that
 * a later one makes impossible, returns to auto and is named in *notice. Without a notice it is refused.
 * Choosing a material first drops all that belonged to the last one. */
gboolean operation_edit(Operation *operation, const Assignment *assignments, size_t count, CommaRule comma,
                        char **notice, GError **error);
/* One number, as a sweep sets it: what becomes impossible is refused. */
gboolean operation_set(Operation *operation, QuantityId input, double value, GError **error);
/* Unchecked, for searches that keep to the ranges themselves. The input's other forms return to auto. */
void operation_put(Operation *operation, QuantityId input, double value);

/* Whether inputs that are each in range can hold together. */
gboolean operation_check(const Operation *operation, GError **error);
/* The same, and it leaves the inputs evaluated. */
gboolean operation_check_into(const Operation *operation, Evaluation *e, GError **error);
/* Refuses two forms of one input among these, such as a feed and a feed rate. */
gboolean assignments_check_twins(const Assignment *assignments, size_t count, GError **error);
