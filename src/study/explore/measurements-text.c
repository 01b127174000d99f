/* The form in which a study keeps its table. Space around a cell and empty lines mean nothing, so an editor
 * may indent the project file anew. */
#include "study/explore/measurements.h"

#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

GStrv cells_split(const char *line, size_t length)
{
    g_autoptr(GStrvBuilder) cells = g_strv_builder_new();
    g_autoptr(GString) cell = g_string_new(NULL);
    for (size_t i = 0; i <= length; i++) {
        if (i == length || line[i] == ';') {
            g_strv_builder_add(cells, g_strstrip(cell->str));
            g_string_truncate(cell, 0);
        } else {
            i += line[i] == '\\' && i + 1 < length;
            g_string_append_c(cell, line[i]);
        }
    }
    return g_strv_builder_end(cells);
}

void cells_append(GString *line, const char *cell, gboolean first)
{
    if (!first)
        g_string_append_c(line, ';');
    for (const char *at = cell; *at != '\0'; at++) {
        if (*at == ';' || *at == '\\')
            g_string_append_c(line, '\\');
        g_string_append_c(line, *at);
    }
}

/* "force.torque N·cm": the key, then the unit. */
static QuantityId meaning_of(const char *entry, const char **unit)
{
    g_autofree char *key = g_strndup(entry, strcspn(entry, " "));
    *unit = entry + strlen(key) + (entry[strlen(key)] == ' ');
    return quantity_find(key);
}

static GStrv meanings_of(const Study *study)
{
    const char *text = study->columns != NULL ? study->columns : "";
    return cells_split(text, strlen(text));
}

gboolean study_measures(const Study *study, QuantityId id)
{
    g_auto(GStrv) meanings = meanings_of(study);
    const char *unit;
    for (char **entry = meanings; *entry != NULL; entry++)
        if (id != Q_NONE && meaning_of(*entry, &unit) == id)
            return TRUE;
    return FALSE;
}

static gboolean map_columns(Measurements *table, const Study *study, GError **error)
{
    g_auto(GStrv) meanings = meanings_of(study);
    for (guint i = 0; meanings[i] != NULL; i++) {
        const char *unit;
        const QuantityId id = meaning_of(meanings[i], &unit);
        if (*meanings[i] == '\0')
            continue;
        if (id == Q_NONE || i >= table->n_columns)
            return refuse(error, SVERLO_ERROR_VALUE,
                          _("“%s” in study.columns is not a quantity, or has no column."),
                          text_excerpt(meanings[i]).text);
        if (!measurements_map(table, i, id, unit, error))
            return FALSE;
    }
    return TRUE;
}

gboolean measurements_check_size(guint rows, guint columns, GError **error)
{
    if (rows > MEASUREMENT_ROWS_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT,
                      _("A table of measurements has at most %d rows. Open a longer one as a force log."),
                      MEASUREMENT_ROWS_MOST);
    return columns <= MEASUREMENT_COLUMNS_MOST ||
           refuse(error, SVERLO_ERROR_LIMIT, _("A table of measurements has at most %d columns."),
                  MEASUREMENT_COLUMNS_MOST);
}

/* The cells of the next line that is not empty; NULL at the end. */
static GStrv next_line(const char **at)
{
    *at += strspn(*at, " \t\r\n");
    const char *line = *at;
    *at += strcspn(line, "\r\n");
    return *at > line ? cells_split(line, (size_t)(*at - line)) : NULL;
}

static gboolean read_rows(Measurements *table, const char *at, GError **error)
{
    for (;;) {
        g_auto(GStrv) cells = next_line(&at);
        if (cells == NULL)
            return TRUE;
        if (!measurements_check_size(table->n_rows + 1, table->n_columns, error))
            return FALSE;
        measurements_add_row(table, 0);
        for (guint i = 0; cells[i] != NULL; i++) {
            if (i < table->n_columns)
                measurements_set(table, table->n_rows - 1, i, cells[i], COMMA_BY_RANGE);
            else if (*cells[i] != '\0')
                return refuse(error, SVERLO_ERROR_VALUE, _("Row %u has more cells than there are headings."),
                              table->n_rows);
        }
    }
}

Measurements *measurements_of_study(const Study *study, GError **error)
{
    const char *at = study->table != NULL ? study->table : "";
    g_auto(GStrv) headings = next_line(&at);
    if (headings == NULL) {
        g_set_error(
            error, SVERLO_ERROR, SVERLO_ERROR_VALUE, "%s",
            study->kind == STUDY_LOG
                ? _("Import a dynamometer log (CSV, TSV or LabVIEW .lvm), then drag across its steady interval.")
                : _("Type, paste or import a table of measurements."));
        return NULL;
    }
    if (!measurements_check_size(0, g_strv_length(headings), error))
        return NULL;
    g_autoptr(Measurements) table = measurements_new(g_strv_length(headings));
    for (guint i = 0; i < table->n_columns; i++)
        measurements_name(table, i, headings[i]);
    return map_columns(table, study, error) && read_rows(table, at, error) ? g_steal_pointer(&table) : NULL;
}

gboolean measurements_store(const Measurements *table, Study *study, GError **error)
{
    if (!measurements_check_size(table->n_rows, table->n_columns, error))
        return FALSE;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) meanings = g_string_new(NULL);
    for (guint i = 0; i < table->n_columns; i++) {
        const MeasuredColumn *column = &table->columns[i];
        g_autofree char *meaning = column->quantity != Q_NONE
                                       ? g_strjoin(" ", quantity_key(column->quantity), column->unit, NULL)
                                       : g_strdup("");
        cells_append(text, column->heading, i == 0);
        cells_append(meanings, g_strchomp(meaning), i == 0);
    }
    for (guint row = 0; row < table->n_rows; row++) {
        g_string_append_c(text, '\n');
        for (guint i = 0; i < table->n_columns; i++)
            cells_append(text, measurements_cell(table, row, i), i == 0);
        if (text->str[text->len - 1] == '\n')
            g_string_append_c(text, ';');
    }

    Study stored = *study;
    if (!field_parse(study_field("study.table"), &stored, text->str, COMMA_DECIMAL, error) ||
        !field_parse(study_field("study.columns"), &stored, meanings->str, COMMA_DECIMAL, error))
        return FALSE;
    *study = stored;
    return TRUE;
}

void measurements_note_conditions(const Measurements *table, const Operation *operation, Study *study)
{
    study->material =
        measurements_column_of(table, Q_MATERIAL_ID) < 0 ? (int)operation->material.id : BLANK_INDEX;
    study->diameter =
        measurements_column_of(table, Q_DRILL_DIAMETER) < 0 ? operation->drill.diameter : (double)NAN;
}
