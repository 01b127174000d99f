#include "io/import/log-time.h"

#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

/* A time stamp that is late by more usual steps than this is a clock that was set back, or a second run. */
#define LATE_STEPS_MOST 10

void log_time_clear(LogTime *time)
{
    g_clear_pointer(&time->times, g_free);
    g_clear_pointer(&time->rows, g_free);
}

static gboolean is_named(const TableColumn *column, const char *pattern)
{
    g_autofree char *name = language_fold(column->name);
    return g_regex_match_simple(pattern, name, 0, 0);
}

static gboolean is_headed_as_time(const TableColumn *column)
{
    return unit_factor(column->unit, UNIT_S, &(double){1}) || g_str_equal(column->heading, "X_Value") ||
           is_named(column, "^(time|elapsed|timestamp|zeit|время|t$|s$|ms$|secs?$|seconds?$|с$|мс$)");
}

static gboolean is_headed_as_reading(const TableColumn *column)
{
    static const Unit loads[] = {UNIT_N, UNIT_N_M, UNIT_KW};
    for (size_t i = 0; i < G_N_ELEMENTS(loads); i++)
        if (unit_factor(column->unit, loads[i], &(double){1}))
            return TRUE;
    return (column->quantity != Q_NONE && quantity_in_group(column->quantity, "force")) ||
           is_named(column, "force|thrust|torque|load|volt|сила|усилие|момент|^[fmp][xyz]?$|^ch\\w* ?\\d");
}

static int by_size(gconstpointer a, gconstpointer b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* The median of the first steps forward; 0 if there are none. */
static double usual_step(const double *values, size_t count)
{
    double steps[1000];
    size_t n_steps = 0;
    for (size_t i = 1; i < count && n_steps < G_N_ELEMENTS(steps); i++)
        if (values[i] > values[i - 1])
            steps[n_steps++] = values[i] - values[i - 1];
    qsort(steps, n_steps, sizeof *steps, by_size);
    return n_steps > 0 ? steps[n_steps / 2] : 0;
}

/* A load may never fall either, but it does not rise by even steps. */
static gboolean runs_like_a_clock(const double *values, size_t count, gboolean named)
{
    const double usual = usual_step(values, count);
    size_t even = 0;
    for (size_t i = 1; i < count; i++) {
        if (!(values[i] >= values[i - 1]))
            return FALSE;
        even += fabs(values[i] - values[i - 1] - usual) <= 0.25 * usual;
    }
    return usual > 0 && (named || 5 * even >= 4 * (count - 1));
}

static int by_time(gconstpointer a, gconstpointer b, gpointer times)
{
    return by_size((const double *)times + *(const size_t *)a, (const double *)times + *(const size_t *)b);
}

static void sort_rows(LogTime *time, const GArray *pauses)
{
    const size_t count = time->count + pauses->len;
    g_autofree double *unsorted = g_renew(double, time->times, count);
    for (guint i = 0; i < pauses->len; i++)
        unsorted[time->count++] = g_array_index(pauses, double, i);
    time->rows = g_new(size_t, count);
    time->times = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        time->rows[i] = i;
    g_qsort_with_data(time->rows, (int)count, sizeof *time->rows, by_time, unsorted);
    for (size_t i = 0; i < count; i++)
        time->times[i] = unsorted[time->rows[i]];
}

static gboolean put_in_order(LogTime *time, const Table *table, char **remarks, GError **error)
{
    const double *times = time->times, step = usual_step(times, table->n_rows);
    double latest = -HUGE_VAL;
    size_t late = 0, first_late = 0;
    for (size_t row = 0; row < table->n_rows; row++) {
        const gboolean restarts = latest - times[row] > LATE_STEPS_MOST * step ||
                                  (row > 1 && times[row] <= times[0] && times[row] < latest);
        if (isnan(times[row]) || (restarts && !table->merged)) {
            g_set_error_literal(error, SVERLO_ERROR, SVERLO_ERROR_VALUE,
                                isnan(times[row])
                                    ? _("the time is missing.")
                                    : _("the time starts again. Keep each run in a file of its own."));
            table_prefix_error(table, row, (size_t)time->column, error);
            return FALSE;
        }
        if (times[row] < latest && late++ == 0)
            first_late = row;
        latest = fmax(latest, times[row]);
    }
    if (late == 0 && table->pauses->len == 0)
        return TRUE;
    g_autofree char *remark = g_strdup_printf(
        ngettext("%u row is out of order in time, and is put in its place: row %u.",
                 "%u rows are out of order in time, and are put in their places. The first is row %u.", late),
        (guint)late, (guint)table_row_number(table, first_late));
    text_add_sentence(remarks, table->merged || late == 0 ? NULL : remark);
    sort_rows(time, table->pauses);
    return TRUE;
}

/* Some loggers write the time again before each channel. */
static gboolean check_same_time(const LogTime *time, const Table *table, guint column, Progress *progress,
                                GError **error)
{
    const TableColumn *first = &table->columns[time->column], *other = &table->columns[column];
    g_autofree double *times = table_numbers(table, column, UNIT_NONE, progress, error);
    const double slack = usual_step(time->times, table->n_rows) / 2;
    double scale = 1;
    unit_ratio(other->unit, first->unit, &scale);
    for (size_t row = 0; times != NULL && row < table->n_rows; row++)
        if (fabs(scale * (times[row] - times[0]) - (time->times[row] - time->times[0])) > slack)
            return refuse(error, SVERLO_ERROR_VALUE,
                          _("Columns %u and %u, “%s” and “%s”, give different times. Keep one of them."),
                          (guint)time->column + 1, column + 1, text_excerpt(first->heading).text,
                          text_excerpt(other->heading).text);
    return times != NULL;
}

static gboolean take_headed_times(LogTime *time, const Table *table, GArray *channels, Progress *progress,
                                  GError **error)
{
    for (guint i = 0; i < channels->len;) {
        const guint column = g_array_index(channels, guint, i);
        /* A later "T" is more likely a torque or a temperature. */
        const gboolean doubtful = column > 0 && g_str_equal(table->columns[column].name, "T") &&
                                  !unit_factor(table->columns[column].unit, UNIT_S, &(double){1});
        if (!table_column_is_clock(table, column) &&
            (!is_headed_as_time(&table->columns[column]) || is_headed_as_reading(&table->columns[column]) ||
             doubtful)) {
            i++;
            continue;
        }
        if (time->column < 0) {
            time->column = (int)column;
            time->times = table_numbers(table, column, UNIT_NONE, progress, error);
        } else if (!check_same_time(time, table, column, progress, error)) {
            return FALSE;
        }
        if (time->times == NULL)
            return FALSE;
        g_array_remove_index(channels, i);
    }
    return TRUE;
}

gboolean log_time_find(LogTime *time, const Table *table, GArray *channels, char **remarks,
                       Progress *progress, GError **error)
{
    *time = (LogTime){-1, table->n_rows};
    if (!take_headed_times(time, table, channels, progress, error))
        return FALSE;
    if (time->column >= 0)
        return put_in_order(time, table, remarks, error);

    const guint first = g_array_index(channels, guint, 0);
    const TableColumn *column = &table->columns[first];
    time->times = table_numbers(table, first, UNIT_NONE, progress, error);
    if (time->times == NULL)
        return FALSE;
    const gboolean along_hole =
        column->quantity == Q_HOLE_DEPTH || unit_factor(column->unit, UNIT_MM, &(double){1});
    if (channels->len > 1 && !is_headed_as_reading(column) &&
        runs_like_a_clock(time->times, table->n_rows, along_hole)) {
        g_autofree char *remark =
            g_strdup_printf(_("No column is headed as the time, so “%s” is used as the time."),
                            text_excerpt(column->heading).text);
        text_add_sentence(remarks, remark);
        time->column = (int)first;
        g_array_remove_index(channels, 0);
        return TRUE;
    }
    text_add_sentence(remarks, _("No column gives the time, so the row numbers are used instead."));
    for (size_t row = 0; row < table->n_rows; row++)
        time->times[row] = (double)table_row_number(table, row);
    return TRUE;
}
