/* The texts and lists of records. Each is kept once, however many records have it, so that a record can be
 * copied and compared as a plain value. Any thread may call these. */
#pragma once

#include "study/quantities/field.h"

/* These last until kept_collect finds no watched record that has them. NULL gives NULL. */
const char *text_keep(const char *text);
const NumberList *list_keep(const double *values, size_t count);
/* The same pointer as text_keep gives, but for as long as the program runs. */
const char *text_intern(const char *text);
/* The bytes of a kept text or list. */
size_t kept_size(gconstpointer value);

/* Whatever the record at this address has stays in memory. Projects watch their own records. */
void record_watch(const RecordType *type, gconstpointer record);
void record_unwatch(gconstpointer record);

/* Frees what no watched record has, once enough has been added for that to be worth its time. Call it only
 * where no unwatched copy of a record is in use, on any thread. */
void kept_collect(void);
/* The bytes of all that is kept. */
size_t kept_total(void);
