/* Which column of a log is its time, and the order of its rows by that time. */
#pragma once

#include "io/table/table.h"

typedef struct {
    int column; /* −1 where the rows are counted instead */
    size_t count;
    double *times; /* never falling */
    /* The table's row for each of them; NULL if they are its rows in order. One past its rows is an end of a
     * pause: a time with no values, which keeps the pause out of any mean. */
    size_t *rows;
} LogTime;

/* Takes every column of time out of the channels, which are of guint. Adds to *remarks what it did. */
gboolean log_time_find(LogTime *time, const Table *table, GArray *channels, char **remarks,
                       Progress *progress, GError **error);
void log_time_clear(LogTime *time);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LogTime, log_time_clear)
