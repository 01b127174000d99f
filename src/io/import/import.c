#include "io/import/import.h"

#include "io/import/log-time.h"
#include "io/table/heading.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/explore/force-log.h"

#include <string.h>

/* A dynamometer's Z is the drill's axis. */
QuantityId import_column_meaning(const TableColumn *column)
{
    return names_match(column->name, "fz")   ? Q_FORCE_THRUST
           : names_match(column->name, "mz") ? Q_FORCE_TORQUE
                                             : column->quantity;
}

gboolean import_seems_log(const Table *table)
{
    for (size_t i = 0; i < table->n_columns; i++)
        if (table->columns[i].quantity == Q_DRILL_DIAMETER)
            return FALSE;
    const TableColumn *first = &table->columns[0];
    return table->logged || table_column_is_clock(table, 0) || names_match(first->name, "time") ||
           names_match(first->name, "время") ||
           (*first->unit != '\0' && unit_factor(first->unit, UNIT_S, &(double){1}));
}

/* The unit may have stood in a row of its own. A meaning that the unit contradicts is left for the user to
 * give. */
static void take_column(Measurements *to, guint index, const TableColumn *column)
{
    const gboolean unit_apart = *column->unit != '\0' && g_strrstr(column->heading, column->unit) == NULL;
    g_autofree char *heading =
        unit_apart ? g_strconcat(column->name, ", ", column->unit, NULL) : g_strdup(column->heading);
    measurements_name(to, index, heading);
    if (measurements_column_of(to, column->quantity) < 0)
        measurements_map(to, index, column->quantity, column->unit, NULL);
}

Measurements *import_measurements(const Table *table)
{
    Measurements *out = measurements_new((guint)table->n_columns);
    for (guint i = 0; i < out->n_columns; i++)
        take_column(out, i, &table->columns[i]);
    for (guint row = 0; row < table->n_rows; row++) {
        measurements_add_row(out, (guint)table_row_number(table, row));
        for (guint i = 0; i < out->n_columns; i++)
            measurements_set(out, row, i, table_cell(table, row, i), table->comma);
    }
    return out;
}

/* A column of remarks is no channel. One with a number near its top is, and then any text in it is an error.
 */
static gboolean is_channel(const Table *table, size_t column)
{
    size_t texts = 0;
    for (size_t row = 0; row < table->n_rows && texts < 100; row++) {
        if (cell_is_number(table_cell(table, row, column)))
            return TRUE;
        texts += *table_cell(table, row, column) != '\0' && !cell_is_gap(table_cell(table, row, column));
    }
    return FALSE;
}

static GArray *find_channels(const Table *table, char **remarks)
{
    GArray *channels = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < table->n_columns; i++) {
        g_autofree char *remark = g_strdup_printf(_("The column “%s” has no numbers, and is left out."),
                                                  text_excerpt(table->columns[i].heading).text);
        if (is_channel(table, i) && !g_str_equal(table->columns[i].heading, "Comment"))
            g_array_append_val(channels, i);
        else
            text_add_sentence(remarks, remark);
    }
    return channels;
}

static gboolean check_channels(const GArray *channels, GError **error)
{
    return (channels->len > 0 && channels->len <= LOG_CHANNELS_MOST) ||
           refuse(error, SVERLO_ERROR_VALUE, _("A log needs from 1 to %d columns of numbers."),
                  LOG_CHANNELS_MOST);
}

static void tell_gaps(const Table *table, guint column, const double *values, char **remarks)
{
    size_t gaps = 0, first = 0;
    for (size_t row = 0; row < table->n_rows; row++)
        if (isnan(values[row]) && (!table->merged || *table_cell(table, row, column) != '\0') && gaps++ == 0)
            first = row;
    if (gaps == 0)
        return;
    g_autofree char *remark = g_strdup_printf(
        ngettext(
            "The column “%s” has a gap of %u row, which is left out of the means: row %u.",
            "The column “%s” has gaps of %u rows in all, which are left out of the means. The first is row %u.",
            gaps),
        text_excerpt(table->columns[column].heading).text, (guint)gaps,
        (guint)table_row_number(table, first));
    text_add_sentence(remarks, remark);
}

static void fill_channel(Measurements *log, guint channel, const LogTime *time, const double *values,
                         size_t n_rows)
{
    g_autofree double *sorted = time->rows != NULL ? g_new(double, time->count) : NULL;
    for (size_t i = 0; sorted != NULL && i < time->count; i++)
        sorted[i] = time->rows[i] < n_rows ? values[time->rows[i]] : (double)NAN;
    force_log_fill(log, channel, time->times, sorted != NULL ? sorted : values, time->count);
}

static Measurements *import_log(const Table *table, char **remarks, Progress *progress, GError **error)
{
    g_autoptr(GArray) channels = find_channels(table, remarks);
    g_auto(LogTime) time = {0};
    if (!check_channels(channels, error) ||
        !log_time_find(&time, table, channels, remarks, progress, error) || !check_channels(channels, error))
        return NULL;

    g_autoptr(Measurements) log = force_log_table(time.times, time.count, channels->len);
    if (time.column >= 0) {
        TableColumn clock = table->columns[time.column];
        clock.quantity = Q_NONE;
        char seconds[] = "s";
        if (*clock.unit == '\0' && table_column_is_clock(table, (size_t)time.column))
            clock.unit = seconds;
        take_column(log, 0, &clock);
    } else {
        measurements_name(log, 0, C_("table", "Row"));
    }
    for (guint i = 0; i < channels->len; i++) {
        const guint column = g_array_index(channels, guint, i);
        g_autofree double *values = table_numbers(table, column, UNIT_NONE, progress, error);
        if (values == NULL)
            return NULL;
        TableColumn channel = table->columns[column];
        channel.quantity = channel.quantity != Q_NONE && !names_match(channel.name, "fz")
                               ? channel.quantity
                               : import_column_meaning(&channel);
        take_column(log, LOG_FIRST_CHANNEL + i, &channel);
        tell_gaps(table, column, values, remarks);
        fill_channel(log, i, &time, values, table->n_rows);
    }
    return g_steal_pointer(&log);
}

gboolean import_into_study(Study *study, const Table *table, const Operation *operation, char **remark,
                           Progress *progress, GError **error)
{
    const gboolean log = study->kind == STUDY_LOG;
    if (!log && !measurements_check_size((guint)table->n_rows, (guint)table->n_columns, error))
        return FALSE;
    g_autofree char *remarks = g_strdup(table->remarks);
    g_autoptr(Measurements) read =
        log ? import_log(table, &remarks, progress, error) : import_measurements(table);
    Study filled = study_new(log ? STUDY_LOG : STUDY_MEASUREMENTS);
    if (read == NULL || !measurements_store(read, &filled, error))
        return FALSE;

    filled.unknown = study->unknown;
    filled.name = study->name;
    if (!log)
        measurements_note_conditions(read, operation, &filled);
    *study = filled;
    *remark = g_steal_pointer(&remarks);
    return TRUE;
}

void study_name_after_file(Study *study, const char *path)
{
    g_autofree char *file = g_filename_display_basename(path);
    g_autofree char *name = text_one_line(file);
    if (study->name == NULL)
        field_parse(study_field("study.name"), study, name, COMMA_DECIMAL, NULL);
}
