/* The table of quantities. Each input and result is declared once, in its topic's file under topics/. */
#pragma once

#include "study/base/text.h"
#include "study/quantities/results.h"
#include "study/quantities/sources.h"

typedef bool (*When)(const Evaluation *evaluation);

/* One way in which a value comes about. The first rule whose condition holds is the one in force. */
typedef struct {
    When when;
    const char *formula; /* in text.h's notation, with {keys} for quantities; angles in degrees */
    Basis basis;
    Source source;
    const char *place; /* the section, table or equation */
    const char *note;  /* untranslated */
    Correction correction;
} Rule;

enum {
    ABSENCES_MOST = 3
};

typedef struct {
    Field field; /* an input's offset is in Operation, a result's in Evaluation */
    const Rule *rules;
    When only;                     /* where it plays a part; NULL for everywhere */
    Absence may_be[ABSENCES_MOST]; /* the reasons for which a result is left out along with others */
    gboolean minor;                /* a step of the working or a rare setting, left out of summaries */
    int added; /* 0 for those of the first release. A table's columns go by it, so that new ones come last */
} Quantity;

const Quantity *quantity(QuantityId id);
const Field *quantity_field(QuantityId id);
const char *quantity_key(QuantityId id);
const char *quantity_label(QuantityId id); /* translated */
/* The part of the key before the point, as a translated heading. */
const char *quantity_group_label(QuantityId id);
gboolean quantity_in_group(QuantityId id, const char *group);
gboolean quantity_is_input(QuantityId id);
gboolean quantity_applies(QuantityId id, const Evaluation *evaluation);
/* The least scope in which it has its true value. */
Scope quantity_scope(QuantityId id);

QuantityId quantity_find(const char *key);
/* By key, by label in either language, or by the usual symbol or short name of a main input. */
QuantityId quantity_find_by_name(const char *name);

/* Of an input as resolved, or of a result. */
double quantity_value(QuantityId id, const Evaluation *evaluation);
char *quantity_format(QuantityId id, const Evaluation *evaluation, FieldStyle style);
/* For people, with its unit: "0.9308 mm/rev", "Oak", or a dash. */
char *quantity_describe(QuantityId id, const Evaluation *evaluation);
Text quantity_amount(QuantityId id, double value);
/* The digits to show it with. What is typed into a drawing or set on a machine is never rounded. */
int quantity_digits(QuantityId id, double value, int usual);
/* What is said beside the figure: the same value in m/min, or a caveat. Usually empty. */
Text quantity_aside(QuantityId id, const Evaluation *evaluation);
/* "Feed per tooth Sz, mm" */
char *quantity_title(QuantityId id, TextForm form);

/* Whether an input follows the others: it is auto, and was not typed in another form either. */
gboolean quantity_is_auto(QuantityId id, const Operation *operation);
/* The next input that says the same in another form, as the feed rate does the feed; itself if none does. */
QuantityId quantity_twin(QuantityId id);
/* Why it has no value, translated; NULL if it has one. */
const char *quantity_absence(QuantityId id, const Evaluation *evaluation);
