/* What every study does: change an input of a copy of the operation, and read a result. */
#pragma once

#include "study/operation/edit.h"

/* An input with a number, or also with a choice, that some result may depend on. */
gboolean can_vary(QuantityId id, gboolean choices);
/* A result with a number, or an input whose number follows the others. */
gboolean can_study(QuantityId id);
/* The same, with an error that names the quantity. */
gboolean vary_check_input(QuantityId id, gboolean choices, GError **error);
gboolean vary_check_result(QuantityId id, GError **error);
gboolean vary_check_value(QuantityId input, double value, GError **error);
gboolean vary_check_distinct(QuantityId first, QuantityId second, GError **error);
/* The input with this key, checked as by vary_check_input. */
gboolean vary_find_input(const char *key, gboolean choices, QuantityId *input, GError **error);

/* Types in the drill type, the speed and the feed, as they are now. */
void vary_hold_regime(Operation *operation);
/* As operation_put. Another material also drops what was measured for this one. */
void vary_put(Operation *operation, QuantityId input, double value);
/* FALSE if the inputs cannot hold together. */
gboolean vary_evaluate(const Operation *operation, Scope scope, Evaluation *out, GError **error);
/* The result with one input changed; NAN if it has no value, or the operation is impossible. */
double vary_result(const Operation *operation, QuantityId input, double value, QuantityId result);

/* The ends as given. One that is NAN is taken from the input's usual range about its present value. */
gboolean vary_range(const Evaluation *present, QuantityId input, Range given, gboolean log, Range *range,
                    GError **error);
