/* Where a number comes from: its formula, that formula with this operation's numbers, its source and basis.
 */
#pragma once

#include "study/operation/evaluation.h"
#include "study/quantities/quantity.h"

enum {
    WORKING_TERMS_MOST = 16
};

/* Every text is in the form that was asked for, and NULL where there is nothing to say. */
typedef struct {
    char *formula; /* "M = …", in symbols */
    char *numbers; /* the same in numbers, ending with the value */
    char *note;    /* a rule in words, or why there is no value */
    char *source;
    char *correction;
    Basis basis;
    size_t n_terms;
    QuantityId terms[WORKING_TERMS_MOST]; /* the quantities in the formula */
} Working;

/* The rule in force; NULL for an input that is typed or left at its default. */
const Rule *working_rule(QuantityId id, const Evaluation *evaluation);
Working working_for(QuantityId id, const Evaluation *evaluation, TextForm form);
void working_clear(Working *working);
/* "Sz = 0.4654 mm", or just the value where the quantity has no symbol. */
char *working_statement(QuantityId id, const Evaluation *evaluation, TextForm form);
/* A rule's formula in symbols, for reference pages. */
char *working_formula(QuantityId id, const Rule *rule, TextForm form);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Working, working_clear)
