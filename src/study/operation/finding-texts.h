/* What the writers of findings share. Private to this layer. */
#pragma once

#include "study/base/language.h"
#include "study/operation/findings.h"

#define SHOW(id) quantity_amount(id, quantity_value(id, e)).text
#define MM(length) number_show_with_unit(length, 3, UNIT_MM).text

/* Adds a sentence, and names the input to change. */
void finding_say(Finding *finding, QuantityId input, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Adds a step to the fix. A fix that does not clear its finding is dropped later. */
void finding_offer(Finding *finding, QuantityId input, double value);
/* Offers a lower feed where one helps, and else says the other way out. */
void finding_advise_feed(const Evaluation *e, Finding *f, QuantityId other, const char *otherwise);

/* The highest setting under the present one that clears the finding; NAN if none does. */
double feed_that_clears(const Evaluation *e, FindingId id);
double speed_that_clears(const Evaluation *e, FindingId id);

#define FINDING(id, severity, name, label, describe) void describe(const Evaluation *e, Finding *f);
#include "study/operation/findings.def"
#undef FINDING
