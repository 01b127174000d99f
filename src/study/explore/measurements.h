/* A table of measurements: cells as text, and what each column means. A study keeps it as two texts. */
#pragma once

#include "study/project/study.h"
#include "study/quantities/quantity.h"

enum {
    MEASUREMENT_ROWS_MOST = 10000,
    MEASUREMENT_COLUMNS_MOST = 260
};

typedef struct {
    const char *heading;
    QuantityId quantity; /* or Q_NONE */
    const char *unit;    /* of the numbers as they are written; "" for the quantity's own */
    double scale;        /* from that unit to the quantity's */
} MeasuredColumn;

typedef struct {
    guint n_columns, n_rows;
    MeasuredColumn *columns;
    GPtrArray *cells;    /* row by row */
    GArray *row_numbers; /* of guint: as messages name them */
    GStringChunk *texts;
} Measurements;

Measurements *measurements_new(guint n_columns);
void measurements_free(Measurements *table);
/* The table of a study; an error if it has none. */
Measurements *measurements_of_study(const Study *study, GError **error);
/* Whether a column of the study's table means this, without reading the table. */
gboolean study_measures(const Study *study, QuantityId id);
/* These refuse a table that is too large for a project. */
gboolean measurements_check_size(guint rows, guint columns, GError **error);
gboolean measurements_store(const Measurements *table, Study *study, GError **error);
/* Takes the operation's material and diameter for the trials' own, where no column gives them. */
void measurements_note_conditions(const Measurements *table, const Operation *operation, Study *study);

void measurements_name(Measurements *table, guint column, const char *heading);
/* Refuses a unit that the quantity cannot be in. Another column that meant the same no longer does. */
gboolean measurements_map(Measurements *table, guint column, QuantityId id, const char *unit, GError **error);
/* An empty row; number 0 counts on from the last. */
void measurements_add_row(Measurements *table, guint number);
void measurements_remove_row(Measurements *table, guint row);
/* An empty column that means this. */
void measurements_add_column(Measurements *table, QuantityId id);
void measurements_remove_column(Measurements *table, guint column);
/* A number is kept with a decimal point, whatever the rule that it was written by. */
void measurements_set(Measurements *table, guint row, guint column, const char *text, CommaRule comma);

const char *measurements_cell(const Measurements *table, guint row, guint column);
/* In the unit of the column's quantity, or the index of its choice; NAN for an empty cell. */
gboolean measurements_value(const Measurements *table, guint row, guint column, double *value,
                            GError **error);
/* Puts "Row 7, column “Depth”: " before the message, and gives FALSE. */
gboolean measurements_blame(const Measurements *table, guint row, guint column, GError **error);

/* The column that means this; -1 if none does. */
int measurements_column_of(const Measurements *table, QuantityId id);
/* By heading, or by any name of its quantity. The error lists the headings. */
gboolean measurements_find(const Measurements *table, const char *name, guint *column, GError **error);
/* The heading as it is written if the column means nothing, else its quantity's title. */
char *measurements_title(const Measurements *table, guint column, TextForm form);

/* One line of the stored form: cells between semicolons, with a backslash before any of their own. */
GStrv cells_split(const char *line, size_t length);
void cells_append(GString *line, const char *cell, gboolean first);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Measurements, measurements_free)
