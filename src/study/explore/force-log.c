#include "study/explore/force-log.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/vary.h"

/* The longest step over the shortest. */
#define UNEVEN_FROM 1.25
/* Blocks times channels: about 3 MB of text. */
enum {
    READINGS_MOST = 80000
};

static size_t rows_per_block(size_t n_rows, guint n_channels)
{
    const size_t blocks = MIN(MEASUREMENT_ROWS_MOST, READINGS_MOST / MAX(n_channels, 1));
    return (n_rows + blocks - 1) / blocks;
}

static guint count_channels(const Measurements *table)
{
    return (table->n_columns - LOG_FIRST_CHANNEL) / 4;
}

/* Of a channel's least value; its greatest and its count follow. */
static guint extras_column(const Measurements *table, guint channel)
{
    return LOG_FIRST_CHANNEL + count_channels(table) + 3 * channel;
}

static void set_number(Measurements *table, guint row, guint column, double value)
{
    measurements_set(table, row, column, number_plain(value).text, COMMA_BY_RANGE);
}

Measurements *force_log_table(const double *time, size_t n_rows, guint n_channels)
{
    Measurements *table = measurements_new(LOG_FIRST_CHANNEL + 4 * n_channels);
    const size_t size = rows_per_block(n_rows, n_channels);
    for (size_t first = 0; first < n_rows; first += size) {
        measurements_add_row(table, 0);
        measurements_set(table, table->n_rows - 1, 0, number_exact(time[first]).text, COMMA_BY_RANGE);
        if (size > 1)
            measurements_set(table, table->n_rows - 1, 1,
                             number_exact(time[MIN(first + size, n_rows) - 1]).text, COMMA_BY_RANGE);
    }
    return table;
}

/* A row or a block of them, as a mean counts it. */
typedef struct {
    Range time;
    Reading reading;
    gboolean idle; /* no channel has a value */
} Sample;

/* A pause between two idle samples is no step. */
static gboolean are_uneven(const Sample *samples, size_t count)
{
    Range steps = {NAN, NAN};
    for (size_t i = 1; i < count; i++) {
        const double step = samples[i].time.least - samples[i - 1].time.least;
        if (!samples[i].idle || !samples[i - 1].idle)
            steps = (Range){fmin(steps.least, step), fmax(steps.most, step)};
    }
    return steps.most > UNEVEN_FROM * steps.least;
}

/* The time that the samples from this one on stand for: up to half way to their neighbours, as in the
 * trapezoid rule. Those of one time stamp share it, and *end is the index after them. */
static double time_share(const Sample *samples, size_t count, size_t first, size_t *end)
{
    for (*end = first + 1; *end < count && samples[*end].time.most == samples[first].time.least;)
        ++*end;
    const Range own = samples[first].time;
    const double from = first > 0 ? (samples[first - 1].time.most + own.least) / 2 : own.least;
    const double to = *end < count ? (samples[*end].time.least + own.most) / 2 : own.most;
    return (to - from) / (double)(*end - first);
}

static Reading summarize(const Sample *samples, size_t count)
{
    const gboolean uneven = are_uneven(samples, count);
    Reading sum = {NAN, NAN, NAN, 0};
    double weights = 0, share = 0;
    for (size_t i = 0, end = 0; i < count; i++) {
        const Reading *part = &samples[i].reading;
        if (uneven && i == end)
            share = time_share(samples, count, i, &end);
        if (isnan(part->mean))
            continue;
        const double weight = uneven ? share : part->count;
        weights += weight;
        sum.mean = sum.count == 0 || weights == 0 ? part->mean : lerp(sum.mean, part->mean, weight / weights);
        sum = (Reading){sum.mean, fmin(sum.least, part->least), fmax(sum.most, part->most),
                        sum.count + part->count};
    }
    return sum;
}

void force_log_fill(Measurements *table, guint channel, const double *time, const double *values,
                    size_t n_rows)
{
    const size_t size = rows_per_block(n_rows, count_channels(table));
    const guint extras = extras_column(table, channel);
    g_autofree Sample *samples = g_new(Sample, size);
    for (guint block = 0; block < table->n_rows; block++) {
        size_t count = 0;
        for (size_t row = block * size; row < MIN((block + 1) * size, n_rows); row++)
            samples[count++] = (Sample){
                {time[row], time[row]}, {values[row], values[row], values[row], 1}, isnan(values[row])};
        const Reading sum = summarize(samples, count);
        set_number(table, block, LOG_FIRST_CHANNEL + channel, sum.mean);
        if (sum.count > 1) {
            set_number(table, block, extras, sum.least);
            set_number(table, block, extras + 1, sum.most);
            set_number(table, block, extras + 2, sum.count);
        }
    }
}

static gboolean read_block(ForceLog *log, guint block, GError **error)
{
    const Measurements *table = log->table;
    Range *time = &log->times[block];
    if (!measurements_value(table, block, 0, &time->least, error) ||
        !measurements_value(table, block, 1, &time->most, error))
        return FALSE;
    time->most = fmax(time->least, time->most);
    if (isnan(time->least) || (block > 0 && time->least < time[-1].least)) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("the time is missing, or runs backwards."));
        return measurements_blame(table, block, 0, error);
    }

    for (guint channel = 0; channel < log->n_channels; channel++) {
        const guint extras = extras_column(table, channel);
        const double scale = table->columns[LOG_FIRST_CHANNEL + channel].scale;
        Reading read;
        if (!measurements_value(table, block, LOG_FIRST_CHANNEL + channel, &read.mean, error) ||
            !measurements_value(table, block, extras, &read.least, error) ||
            !measurements_value(table, block, extras + 1, &read.most, error) ||
            !measurements_value(table, block, extras + 2, &read.count, error))
            return FALSE;
        log->readings[block * log->n_channels + channel] =
            (Reading){read.mean, fmin(read.mean, scale * read.least), fmax(read.mean, scale * read.most),
                      fmax(read.count, 1)};
    }
    return TRUE;
}

ForceLog *force_log_of_study(const Study *study, GError **error)
{
    g_autoptr(ForceLog) log = g_new0(ForceLog, 1);
    log->table = measurements_of_study(study, error);
    if (log->table == NULL)
        return NULL;
    if (log->table->n_rows == 0 || log->table->n_columns < 6 ||
        count_channels(log->table) > LOG_CHANNELS_MOST || log->table->n_columns % 4 != LOG_FIRST_CHANNEL) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT,
                    _("The study’s table is not a log. Import the log again."));
        return NULL;
    }

    log->n_channels = count_channels(log->table);
    log->n_blocks = log->table->n_rows;
    log->times = g_new(Range, log->n_blocks);
    log->readings = g_new(Reading, (size_t)log->n_blocks * log->n_channels);
    for (guint block = 0; block < log->n_blocks; block++)
        if (!read_block(log, block, error))
            return NULL;
    return g_steal_pointer(&log);
}

void force_log_free(ForceLog *log)
{
    g_clear_pointer(&log->table, measurements_free);
    g_free(log->times);
    g_free(log->readings);
    g_free(log);
}

Measurements force_log_channels(const Measurements *table)
{
    const guint count = table->n_columns > LOG_FIRST_CHANNEL ? count_channels(table) : 0;
    return (Measurements){count, .columns = count > 0 ? table->columns + LOG_FIRST_CHANNEL : NULL};
}

gboolean force_log_channel(const Measurements *table, const Study *study, guint *channel, GError **error)
{
    const Measurements channels = force_log_channels(table);
    if (study->response != NULL)
        return measurements_find(&channels, study->response, channel, error);
    *channel = 0;
    for (guint i = channels.n_columns; i-- > 0;)
        *channel = channels.columns[i].quantity != Q_NONE ? i : *channel;
    return TRUE;
}

gboolean force_log_time_unit(const ForceLog *log, double *seconds)
{
    const char *heading = log->table->columns[0].heading;
    g_auto(GStrv) words = g_strsplit_set(heading, " ,()[]_/", -1);
    *seconds = 1;
    for (char **word = words; *word != NULL; word++)
        if (**word != '\0' && unit_factor(*word, UNIT_S, seconds))
            return TRUE;
    return !g_strv_contains((const char *[]){"Row", "Строка", "Ряд", NULL}, heading);
}

static gboolean overlaps(Range block, Range stretch)
{
    return block.most >= stretch.least && block.least <= stretch.most;
}

gboolean force_log_stretch(const ForceLog *log, const Study *study, Range *stretch, GError **error)
{
    const Range whole = {log->times[0].least, log->times[log->n_blocks - 1].most};
    const gboolean chosen = !isnan(study->from) || !isnan(study->to);
    const Range wanted = chosen ? (Range){fmax(study->from, whole.least), fmin(study->to, whole.most)}
                                : (Range){log->times[log->n_blocks / 3].least,
                                          log->times[log->n_blocks - 1 - log->n_blocks / 3].most};
    *stretch = (Range){NAN, NAN};
    for (guint block = 0; wanted.least <= wanted.most && block < log->n_blocks; block++)
        if (overlaps(log->times[block], wanted))
            *stretch = (Range){fmin(stretch->least, log->times[block].least), log->times[block].most};
    return !isnan(stretch->least) ||
           refuse(error, SVERLO_ERROR_VALUE, _("The interval has no rows. The log runs from %s to %s."),
                  number_show(whole.least, 6).text, number_show(whole.most, 6).text);
}

/* Of Sample. */
static GArray *samples_within(const ForceLog *log, guint channel, Range stretch)
{
    GArray *samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    for (guint block = 0; block < log->n_blocks; block++) {
        const Reading *readings = &log->readings[(size_t)block * log->n_channels];
        Sample sample = {log->times[block], readings[channel], TRUE};
        for (guint i = 0; i < log->n_channels; i++)
            sample.idle = sample.idle && isnan(readings[i].mean);
        if (overlaps(log->times[block], stretch))
            g_array_append_val(samples, sample);
    }
    return samples;
}

gboolean force_log_is_uneven(const ForceLog *log, Range stretch)
{
    g_autoptr(GArray) samples = samples_within(log, 0, stretch);
    return are_uneven((gconstpointer)samples->data, samples->len);
}

Reading force_log_reading(const ForceLog *log, guint channel, Range stretch)
{
    g_autoptr(GArray) samples = samples_within(log, channel, stretch);
    return summarize((gconstpointer)samples->data, samples->len);
}

static void record(Measurements *table, guint row, QuantityId id, double value)
{
    if (measurements_column_of(table, id) < 0)
        measurements_add_column(table, id);
    const guint column = (guint)measurements_column_of(table, id);
    const Field *field = quantity_field(id);
    measurements_set(table, row, column,
                     field->kind == FIELD_CHOICE && !isnan(value)
                         ? field_choice_label(field, (int)value)
                         : number_plain(number_round(value / table->columns[column].scale, 5)).text,
                     COMMA_BY_RANGE);
}

static QuantityId meaning_of(const ForceLog *log, guint channel)
{
    const QuantityId id = log->table->columns[LOG_FIRST_CHANNEL + channel].quantity;
    return id != Q_NONE && field_is_numeric(quantity_field(id)) ? id : Q_NONE;
}

static gboolean record_means(Measurements *table, guint row, const ForceLog *log, const double *means)
{
    gboolean any = FALSE;
    for (guint channel = 0; channel < log->n_channels; channel++) {
        if (meaning_of(log, channel) != Q_NONE) {
            record(table, row, meaning_of(log, channel), means[channel]);
            any = TRUE;
        }
    }
    return any;
}

gboolean force_log_record(const ForceLog *log, const double *means, guint n_rows, const Operation *operation,
                          Study *measurements, GError **error)
{
    static const QuantityId conditions[] = {Q_MATERIAL_ID, Q_DRILL_DIAMETER, Q_REGIME_SPEED, Q_REGIME_FEED};
    g_autoptr(Measurements) table =
        measurements->table != NULL ? measurements_of_study(measurements, error) : measurements_new(0);
    if (table == NULL)
        return FALSE;

    for (size_t i = 0; measurements->table == NULL && i < G_N_ELEMENTS(conditions); i++)
        measurements_add_column(table, conditions[i]);
    Evaluation present;
    evaluate(operation, SCOPE_QUICK, &present);
    for (size_t row = 0; row < n_rows; row++) {
        measurements_add_row(table, 0);
        for (guint i = 0; i < table->n_columns; i++)
            if (can_vary(table->columns[i].quantity, TRUE))
                record(table, table->n_rows - 1, table->columns[i].quantity,
                       quantity_value(table->columns[i].quantity, &present));
        if (!record_means(table, table->n_rows - 1, log, means + row * log->n_channels))
            return refuse(error, SVERLO_ERROR_VALUE,
                          _("First say what a channel measures, such as the torque or the thrust."));
    }
    return measurements_store(table, measurements, error);
}

static gboolean is_empty(const Measurements *table, guint column)
{
    for (guint row = 0; row < table->n_rows; row++)
        if (*measurements_cell(table, row, column) != '\0')
            return FALSE;
    return TRUE;
}

gboolean force_log_complete(const ForceLog *log, const double *means, guint n_rows, Study *measurements)
{
    g_autoptr(Measurements) table =
        measurements->kind == STUDY_MEASUREMENTS ? measurements_of_study(measurements, NULL) : NULL;
    gboolean awaited = FALSE;
    if (table == NULL || table->n_rows != n_rows || measurements->simulated)
        return FALSE;
    for (guint channel = 0; channel < log->n_channels; channel++) {
        const int column = measurements_column_of(table, meaning_of(log, channel));
        if (column >= 0 && !is_empty(table, (guint)column))
            return FALSE;
        awaited = awaited || column >= 0;
    }
    for (guint row = 0; awaited && row < n_rows; row++)
        record_means(table, row, log, means + (size_t)row * log->n_channels);
    return awaited && measurements_store(table, measurements, NULL);
}
