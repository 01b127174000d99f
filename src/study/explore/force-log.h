/* A dynamometer's log. A million rows would not fit in a project, so a long log is kept as blocks of rows,
 * each with its mean, least and greatest value: no peak is lost, and the mean over whole blocks is exact.
 *
 * It is a table of measurements with these columns: a block's first and last time; each channel's mean; then
 * for each channel its least, its greatest and its count of values, all empty for a block of one row. */
#pragma once

#include "study/explore/measurements.h"

enum {
    LOG_CHANNELS_MOST = 64,
    LOG_FIRST_CHANNEL = 2 /* its column */
};

typedef struct {
    double mean, least, most, count;
} Reading;

typedef struct {
    Measurements *table;
    guint n_channels, n_blocks;
    Range *times;      /* of each block */
    Reading *readings; /* block by block, in the unit of each channel's quantity */
} ForceLog;

/* A table for these channels, yet to be named, with the blocks' times filled in. Time never falls. */
Measurements *force_log_table(const double *time, size_t n_rows, guint n_channels);
/* Fills in a channel. NAN is no value. Within a block whose steps are uneven, the mean is over time. */
void force_log_fill(Measurements *table, guint channel, const double *time, const double *values,
                    size_t n_rows);

ForceLog *force_log_of_study(const Study *study, GError **error);
void force_log_free(ForceLog *log);
/* The columns of the channels' means, and no rows. It borrows from the table. */
Measurements force_log_channels(const Measurements *table);
/* The channel that study.response names; on auto, the first that means something. */
gboolean force_log_channel(const Measurements *table, const Study *study, guint *channel, GError **error);
/* The seconds in the log's unit of time, which its heading names; 1 if it names none. FALSE for a log that
 * only counts its rows. */
gboolean force_log_time_unit(const ForceLog *log, double *seconds);
/* The study's stretch, out to whole blocks. On auto it is the middle third. Refuses one with no rows. */
gboolean force_log_stretch(const ForceLog *log, const Study *study, Range *stretch, GError **error);
/* Whether the stretch's steps of time are uneven, so that its means are taken over time and not over rows. */
gboolean force_log_is_uneven(const ForceLog *log, Range stretch);
Reading force_log_reading(const ForceLog *log, guint channel, Range stretch);

/* Adds rows to a study of measurements: the operation's conditions, and the mean in each channel that means
 * something. The means are row by row, a channel after another. */
gboolean force_log_record(const ForceLog *log, const double *means, guint n_rows, const Operation *operation,
                          Study *measurements, GError **error);
/* Puts them into a table of as many rows whose column of results is still empty, as a plan makes it. FALSE if
 * the study is not such a one. */
gboolean force_log_complete(const ForceLog *log, const double *means, guint n_rows, Study *measurements);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ForceLog, force_log_free)
