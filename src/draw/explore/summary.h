/* A study's figures as a small table. Each cell has a text for people and one for programs. */
#pragma once

#include "study/quantities/quantity.h"

typedef struct {
    char *shown, *plain;
    gboolean number;
} SummaryCell;

typedef struct {
    guint n_columns;
    GArray *cells; /* row by row; the first row is the headings */
} Summary;

/* The headings, as pairs of an id and a translated label that end with NULL. */
Summary *summary_new(const char *id, ...) G_GNUC_NULL_TERMINATED;
void summary_free(Summary *summary);

void summary_add(Summary *summary, const char *plain, const char *shown);
void summary_add_number(Summary *summary, double value, int digits);
/* People see a tiny one as “< 0.0001”. */
void summary_add_probability(Summary *summary, double p);
void summary_add_quantity(Summary *summary, QuantityId id);
void summary_add_value(Summary *summary, QuantityId id, const Evaluation *evaluation);
void summary_add_unit(Summary *summary, Unit unit);
/* A row of three cells: the name, the number and its unit. */
void summary_add_figure(Summary *summary, const char *id, const char *label, double value, Unit unit);

guint summary_rows(const Summary *summary);
const SummaryCell *summary_cell(const Summary *summary, guint row, guint column);
/* The texts for programs: CSV with a comma, or TSV with a tab. */
void summary_write(const Summary *summary, char separator, GString *out);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Summary, summary_free)
