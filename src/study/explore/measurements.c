#include "study/explore/measurements.h"

#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

Measurements *measurements_new(guint n_columns)
{
    Measurements *table = g_new(Measurements, 1);
    *table = (Measurements){n_columns,
                            0,
                            g_new(MeasuredColumn, n_columns),
                            g_ptr_array_new(),
                            g_array_new(FALSE, FALSE, sizeof(guint)),
                            g_string_chunk_new(4096)};
    for (guint i = 0; i < n_columns; i++)
        table->columns[i] = (MeasuredColumn){"", Q_NONE, "", 1};
    return table;
}

void measurements_free(Measurements *table)
{
    g_free(table->columns);
    g_ptr_array_unref(table->cells);
    g_array_unref(table->row_numbers);
    g_string_chunk_free(table->texts);
    g_free(table);
}

static char *keep(Measurements *table, const char *text)
{
    g_autofree char *line = text_one_line(text);
    return g_string_chunk_insert(table->texts, g_strstrip(line));
}

void measurements_name(Measurements *table, guint column, const char *heading)
{
    /* Studies name a column by its heading, so no two may be alike. */
    g_autofree char *numbered = g_strdup_printf("%s (%u)", heading, column + 1);
    gboolean taken = *heading == '\0';
    for (guint i = 0; i < table->n_columns; i++)
        taken = taken || (i != column && g_str_equal(table->columns[i].heading, heading));
    table->columns[column].heading = keep(table, taken ? numbered : heading);
}

gboolean measurements_map(Measurements *table, guint column, QuantityId id, const char *unit, GError **error)
{
    const Field *field = id != Q_NONE ? quantity_field(id) : NULL;
    double scale = 1;
    if (field != NULL && !field_is_numeric(field) && !(field->kind == FIELD_CHOICE && quantity_is_input(id)))
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” (%s) cannot be measured."), quantity_label(id),
                      field->key);
    if (field != NULL && *unit != '\0' && !unit_factor(unit, field->unit, &scale))
        return refuse(error, SVERLO_ERROR_VALUE, _("“%s” is not a unit of “%s”."), text_excerpt(unit).text,
                      quantity_label(id));

    const int other = measurements_column_of(table, id);
    if (other >= 0) {
        table->columns[other].quantity = Q_NONE;
        table->columns[other].scale = 1;
    }
    table->columns[column] = (MeasuredColumn){table->columns[column].heading, id, keep(table, unit), scale};
    return TRUE;
}

void measurements_add_row(Measurements *table, guint number)
{
    const guint given = number > 0 ? number : table->n_rows + 1;
    g_array_append_val(table->row_numbers, given);
    g_ptr_array_set_size(table->cells, (int)(++table->n_rows * table->n_columns));
}

void measurements_remove_row(Measurements *table, guint row)
{
    g_ptr_array_remove_range(table->cells, row * table->n_columns, table->n_columns);
    g_array_set_size(table->row_numbers, --table->n_rows);
}

void measurements_add_column(Measurements *table, QuantityId id)
{
    const guint column = table->n_columns++;
    table->columns = g_renew(MeasuredColumn, table->columns, table->n_columns);
    table->columns[column] = (MeasuredColumn){"", Q_NONE, "", 1};
    for (guint row = 0; row < table->n_rows; row++)
        g_ptr_array_insert(table->cells, (int)(row * table->n_columns + column), NULL);
    measurements_name(table, column, id != Q_NONE ? quantity_label(id) : _("Column"));
    measurements_map(table, column, id, "", NULL);
}

void measurements_remove_column(Measurements *table, guint column)
{
    for (guint row = table->n_rows; row-- > 0;)
        g_ptr_array_remove_index(table->cells, row * table->n_columns + column);
    table->n_columns--;
    memmove(&table->columns[column], &table->columns[column + 1],
            (table->n_columns - column) * sizeof(MeasuredColumn));
}

static gboolean may_part_thousands(const char *digits)
{
    return g_regex_match_simple("^[-+]?[1-9]\\d{0,2}(\\.\\d{3})+ *$", digits, 0, 0);
}

void measurements_set(Measurements *table, guint row, guint column, const char *text, CommaRule comma)
{
    char *cell = keep(table, text);
    char *sign = strchr(cell, ','), *point = strchr(cell, '.');
    const NumberRule any = {.min = -G_MAXDOUBLE, .max = G_MAXDOUBLE, .comma = comma};
    g_autofree char *digits = g_strndup(cell, strspn(cell, "0123456789+-., "));
    const gboolean decimal =
        sign != NULL && g_ascii_isdigit(sign[1]) && number_parse(digits, &any, &(double){0}, NULL);
    /* A point that may part thousands is kept as a comma, which is then as ambiguous. */
    if (comma == COMMA_DECIMAL_ONLY && point != NULL && (decimal || may_part_thousands(digits)))
        g_strdelimit(cell, ".", ',');
    if (comma != COMMA_BY_RANGE && decimal)
        *sign = '.';
    table->cells->pdata[row * table->n_columns + column] = cell;
}

const char *measurements_cell(const Measurements *table, guint row, guint column)
{
    const char *cell = table->cells->pdata[row * table->n_columns + column];
    return cell != NULL ? cell : "";
}

gboolean measurements_blame(const Measurements *table, guint row, guint column, GError **error)
{
    g_prefix_error(error, _("Row %u, column “%s”: "), g_array_index(table->row_numbers, guint, row),
                   text_excerpt(table->columns[column].heading).text);
    return FALSE;
}

gboolean measurements_value(const Measurements *table, guint row, guint column, double *value, GError **error)
{
    const MeasuredColumn *about = &table->columns[column];
    const Field *field = about->quantity != Q_NONE ? quantity_field(about->quantity) : NULL;
    const char *cell = measurements_cell(table, row, column);
    *value = NAN;
    if (*cell == '\0')
        return TRUE;

    if (field != NULL && field->kind == FIELD_CHOICE) {
        Operation parsed;
        if (!field_parse(field, &parsed, cell, COMMA_BY_RANGE, error))
            return measurements_blame(table, row, column, error);
        *value = field_number(field, &parsed);
        return TRUE;
    }

    /* An input's range settles what "12,000" is, but a fit may well go outside that range. */
    NumberRule rule = {field != NULL ? field->unit : UNIT_NONE, -1e100, 1e100, COMMA_BY_RANGE, about->scale};
    if (field != NULL && quantity_is_input(about->quantity) &&
        number_parse(cell, &(NumberRule){rule.unit, field->min, field->max, rule.comma, rule.scale}, value,
                     NULL))
        return TRUE;
    return number_parse(cell, &rule, value, error) || measurements_blame(table, row, column, error);
}

int measurements_column_of(const Measurements *table, QuantityId id)
{
    for (guint i = 0; id != Q_NONE && i < table->n_columns; i++)
        if (table->columns[i].quantity == id)
            return (int)i;
    return -1;
}

gboolean measurements_find(const Measurements *table, const char *name, guint *column, GError **error)
{
    g_autoptr(GString) headings = g_string_new(NULL);
    for (*column = 0; *column < table->n_columns; ++*column) {
        const char *heading = table->columns[*column].heading;
        if (g_str_equal(heading, name))
            return TRUE;
        g_string_append_printf(headings, "%s“%s”", *column > 0 ? ", " : "", text_excerpt(heading).text);
    }
    const int meant = measurements_column_of(table, quantity_find_by_name(name));
    *column = (guint)MAX(meant, 0);
    return meant >= 0 || refuse(error, SVERLO_ERROR_VALUE, _("There is no column “%s”. The columns are %s."),
                                text_excerpt(name).text, headings->str);
}

char *measurements_title(const Measurements *table, guint column, TextForm form)
{
    const MeasuredColumn *about = &table->columns[column];
    if (about->quantity != Q_NONE)
        return quantity_title(about->quantity, form);
    const Text heading = text_excerpt(about->heading);
    return form == AS_MARKUP ? g_markup_escape_text(heading.text, -1) : g_strdup(heading.text);
}
