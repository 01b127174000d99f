/* LabVIEW Measurement files, by National Instruments' specification: a file header, then segments that each
 * have a header, headings and rows. A file has one column of X, none, or one before each channel. Whichever
 * it is, the table has one, and every segment is brought to the first one's units and time. */
#include "io/table/builder.h"
#include "io/table/lvm-header.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

static const char signature[] = "LabVIEW Measurement";

typedef struct {
    guint column, x_column; /* in the file */
    /* For this segment: */
    double scale, x_scale;  /* to the table's units */
    double x_start, x_step; /* where the rows leave X out */
} Channel;

typedef struct {
    Table *table;
    LvmHeader header;
    gboolean in_header, in_special;
    GStrv headings;
    GArray *channels; /* of Channel: the table's columns after the first, with the comments */
    guint sample;     /* within the segment */
    double offset;    /* added to this segment's X */
    double last_x;    /* the greatest so far */
    double zero;      /* the clock at X = 0, s */
    gboolean joined;  /* a segment was put after the last for want of a start time */
} Reader;

gboolean lvm_is(GBytes *text)
{
    size_t size;
    const char *data = g_bytes_get_data(text, &size);
    return size > strlen(signature) && memcmp(data, signature, strlen(signature)) == 0;
}

static gboolean opens_header(const char *cell)
{
    static const char *const tags[] = {
        "Channels", "Notes",   "Test_Name", "Test_Numbers",        "Test_Series",
        "UUT_Name", "UUT_M/N", "UUT_S/N",   "***End_of_Header***", NULL};
    return *cell != '\0' && !g_ascii_isdigit(*cell) && g_strv_contains(tags, cell);
}

static Channel *channel_at(const Reader *reader, guint index)
{
    return &g_array_index(reader->channels, Channel, index);
}

static const char *x_unit(const Reader *reader, const Channel *channel)
{
    const char *unit = lvm_header_text(&reader->header, TAG_X_UNIT, channel->column);
    const char *dimension = lvm_header_text(&reader->header, TAG_X_DIMENSION, channel->column);
    return *unit == '\0' && (*dimension == '\0' || g_str_equal(dimension, "Time")) ? "s" : unit;
}

static void set_text(char **text, const char *value)
{
    g_free(*text);
    *text = g_strdup(value);
}

static gboolean make_columns(Reader *reader, const Scanner *row, GError **error)
{
    Table *table = reader->table;
    reader->headings = g_new0(char *, row->extent + 1);
    table_add_column(table, "X_Value");
    for (guint i = 0, x_column = 0; i < row->extent; i++) {
        reader->headings[i] = g_strdup(scanner_cell(row, i));
        if (g_str_equal(reader->headings[i], "X_Value")) {
            x_column = i;
            continue;
        }
        g_autofree char *heading = lvm_unescape(reader->headings[i]);
        g_array_append_vals(reader->channels, &(Channel){i, x_column}, 1);
        table_add_column(table, heading);
        const char *unit = lvm_header_text(&reader->header, TAG_Y_UNIT, i);
        if (*table->columns[table->n_columns - 1].unit == '\0')
            set_text(&table->columns[table->n_columns - 1].unit, unit);
    }
    if (reader->channels->len == 0)
        return refuse(error, SVERLO_ERROR_FORMAT, _("Row %u names no channels."), row->number);

    const char *dimension = lvm_header_text(&reader->header, TAG_X_DIMENSION, channel_at(reader, 0)->column);
    set_text(&table->columns[0].name, *dimension != '\0' ? dimension : "Time");
    set_text(&table->columns[0].unit, x_unit(reader, channel_at(reader, 0)));
    return TRUE;
}

static gboolean find_scale(const TableColumn *column, const char *unit, guint row, double *scale,
                           GError **error)
{
    *scale = 1;
    return *unit == '\0' || g_str_equal(unit, column->unit) || unit_ratio(unit, column->unit, scale) ||
           refuse(error, SVERLO_ERROR_FORMAT,
                  _("From row %u, “%s” is in “%s”, which cannot be converted to the earlier “%s”."), row,
                  text_excerpt(column->name).text, text_excerpt(unit).text, text_excerpt(column->unit).text);
}

static gboolean begin_segment(Reader *reader, const Scanner *row, GError **error)
{
    const Table *table = reader->table;
    const LvmHeader *header = &reader->header;
    if (reader->headings == NULL && !make_columns(reader, row, error))
        return FALSE;
    const guint width = g_strv_length(reader->headings);
    for (guint i = 0; i < MAX(row->extent, width); i++)
        if (i >= width || !g_str_equal(scanner_cell(row, i), reader->headings[i]))
            return refuse(error, SVERLO_ERROR_FORMAT,
                          _("Row %u starts a segment with other channels than the first."), row->number);

    for (guint i = 0; i < reader->channels->len; i++) {
        Channel *channel = channel_at(reader, i);
        const TableColumn *column = &table->columns[i + 1];
        /* A channel that the header says nothing of, as the comments, keeps time with the first. */
        const Channel *clock =
            isnan(lvm_header_number(header, TAG_X_STEP, channel->column)) ? channel_at(reader, 0) : channel;
        channel->x_start = lvm_header_number(header, TAG_X_START, clock->column);
        channel->x_start = isfinite(channel->x_start) ? channel->x_start : 0;
        channel->x_step = lvm_header_number(header, TAG_X_STEP, clock->column);
        /* A unit in the channel's own name is the user's, and wins over the instrument's volts. */
        const char *unit = g_str_equal(column->name, column->heading)
                               ? lvm_header_text(header, TAG_Y_UNIT, channel->column)
                               : "";
        if (!find_scale(column, unit, row->number, &channel->scale, error) ||
            !find_scale(&table->columns[0], x_unit(reader, clock), row->number, &channel->x_scale, error))
            return FALSE;
    }
    reader->sample = 0;
    return TRUE;
}

/* Within its segment, in the table's unit. */
static double x_of(const Reader *reader, const Channel *channel, const Scanner *row)
{
    const char *written = scanner_cell(row, channel->x_column);
    return channel->x_scale *
           (*written != '\0' ? lvm_number(written) : channel->x_start + channel->x_step * reader->sample);
}

static void add_number(Table *table, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    table_add_cell(table, g_ascii_formatd(text, sizeof text, "%.15g", value));
}

static void mark_pause(const Reader *reader, double next_x, double step)
{
    if (step > 0 && next_x - reader->last_x > 2.5 * step)
        g_array_append_vals(reader->table->pauses, ((double[]){reader->last_x + step, next_x - step}), 2);
}

/* X may run on from segment to segment, or start anew in each. Then the segment's clock places it. */
static void place_segment(Reader *reader, const Scanner *row)
{
    const Channel *first = channel_at(reader, 0);
    const double x = x_of(reader, first, row), step = first->x_scale * first->x_step;
    const double clock = lvm_header_clock(&reader->header, first->column);
    double second = NAN;
    unit_ratio("s", reader->table->columns[0].unit, &second);
    if (isnan(reader->last_x)) {
        reader->zero = clock - x / second;
        return;
    }
    const double by_clock = round(1e6 * (clock - reader->zero)) / 1e6 * second;
    if (!(x + reader->offset > reader->last_x)) {
        reader->joined = reader->joined || !(by_clock > reader->last_x);
        reader->offset = (by_clock > reader->last_x ? by_clock : reader->last_x + fmax(step, 0)) - x;
    }
    mark_pause(reader, x + reader->offset, step);
}

static void add_value(Table *table, const Channel *channel, const char *cell)
{
    const double value = channel->scale != 1 ? lvm_number(cell) : (double)NAN;
    g_autofree char *text = strchr(cell, '\\') != NULL ? lvm_unescape(cell) : NULL;
    if (!isnan(value))
        add_number(table, value * channel->scale);
    else
        table_add_cell(table, text != NULL ? text : cell);
}

/* One row with the channels from this one on that were sampled at its time. They are marked as taken. */
static void add_samples(Reader *reader, const Scanner *row, guint first, double *times)
{
    Table *table = reader->table;
    const Channel *leader = channel_at(reader, first);
    const double x = times[first];
    table_begin_row(table, row->number);
    if (isnan(x) ||
        (*scanner_cell(row, leader->x_column) != '\0' && leader->x_scale == 1 && reader->offset == 0))
        table_add_cell(table, scanner_cell(row, leader->x_column));
    else
        add_number(table, x + reader->offset);
    reader->last_x = fmax(reader->last_x, x + reader->offset);

    for (guint i = 0; i < reader->channels->len; i++) {
        const gboolean now = i == first || (!isinf(times[i]) && !(fabs(times[i] - x) > 1e-9 * fabs(x)));
        add_value(table, channel_at(reader, i), now ? scanner_cell(row, channel_at(reader, i)->column) : "");
        times[i] = now ? HUGE_VAL : times[i];
    }
}

static gboolean read_samples(Reader *reader, const Scanner *row, GError **error)
{
    if (row->extent > g_strv_length(reader->headings))
        return table_refuse_long_row(reader->table, row, error);
    if (reader->sample == 0)
        place_segment(reader, row);

    double times[TABLE_COLUMNS_MOST]; /* infinite for a channel that has no value here, or has been taken */
    for (guint i = 0; i < reader->channels->len; i++) {
        const Channel *channel = channel_at(reader, i);
        const gboolean comment = g_str_equal(reader->headings[channel->column], "Comment");
        times[i] = *scanner_cell(row, channel->column) == '\0' ? HUGE_VAL
                   : comment && i > 0                          ? (double)NAN
                                                               : x_of(reader, channel, row);
    }
    const size_t before = reader->table->n_rows;
    for (guint i = 0; i < reader->channels->len; i++)
        if (!isinf(times[i]))
            add_samples(reader, row, i, times);
    if (reader->table->n_rows == before) {
        times[0] = x_of(reader, channel_at(reader, 0), row);
        add_samples(reader, row, 0, times);
    }
    reader->table->merged = reader->table->merged || reader->table->n_rows > before + 1;
    reader->sample++;
    return TRUE;
}

static gboolean read_row(Reader *reader, const Scanner *row, GError **error)
{
    const char *first = scanner_cell(row, 0);
    if (reader->in_special || g_str_equal(first, "***Start_Special***")) {
        reader->in_special = !g_str_equal(first, "***End_Special***");
        return TRUE;
    }
    if (g_str_equal(first, "X_Value")) {
        reader->in_header = FALSE;
        return begin_segment(reader, row, error);
    }
    if (!reader->in_header && reader->headings != NULL && !opens_header(first))
        return read_samples(reader, row, error);

    reader->in_header = !g_str_equal(first, "***End_of_Header***");
    if (g_str_equal(first, "Decimal_Separator"))
        reader->table->comma = *scanner_cell(row, 1) == ',' ? COMMA_DECIMAL : COMMA_BY_RANGE;
    lvm_header_read(&reader->header, row);
    return TRUE;
}

static gboolean read_rows(Reader *reader, GBytes *text, Progress *progress, GError **error)
{
    g_auto(Scanner) row = scanner_start(text, reader->table->separator);
    row.plain = TRUE;
    while (table_next_row(&row, text, progress))
        if (!read_row(reader, &row, error))
            return FALSE;
    if (row.error == NULL)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&row.error));
    return FALSE;
}

gboolean lvm_read(Table *table, GBytes *text, Progress *progress, GError **error)
{
    g_autoptr(GArray) channels = g_array_new(FALSE, FALSE, sizeof(Channel));
    Reader reader = {.table = table, .in_header = TRUE, .channels = channels, .last_x = NAN};
    table->separator = ((const char *)g_bytes_get_data(text, NULL))[strlen(signature)] == ',' ? ',' : '\t';
    table->headed = TRUE;

    const gboolean read = read_rows(&reader, text, progress, error);
    if (reader.joined)
        table->remarks =
            g_strdup(_("The time starts again in one segment, which is placed right after the one before."));
    lvm_header_clear(&reader.header);
    g_strfreev(reader.headings);
    return read;
}
