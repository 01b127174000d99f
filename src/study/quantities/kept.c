#include "study/quantities/kept.h"

#include <string.h>

enum {
    COLLECTED_FROM = 64 * 1024 /* bytes added since the last time */
};

typedef struct {
    size_t size;
    guint hash;
    bool permanent, in_use;
    double value[]; /* the text or the list, aligned for either */
} Entry;

static GMutex lock;
static GHashTable *entries; /* a set */
static GHashTable *watched; /* from a record to its type */
static size_t total, added;

static guint hash_entry(gconstpointer entry)
{
    return ((const Entry *)entry)->hash;
}

static gboolean equal_entries(gconstpointer a, gconstpointer b)
{
    const Entry *first = a, *second = b;
    return first->size == second->size && memcmp(first->value, second->value, first->size) == 0;
}

static GMutexLocker *take_lock(void)
{
    GMutexLocker *locker = g_mutex_locker_new(&lock);
    if (entries == NULL) {
        entries = g_hash_table_new_full(hash_entry, equal_entries, g_free, NULL);
        watched = g_hash_table_new(NULL, NULL);
    }
    return locker;
}

static Entry *entry_of(gconstpointer value)
{
    return (Entry *)((guintptr)value - offsetof(Entry, value));
}

static gconstpointer keep(gconstpointer value, size_t size, bool permanent)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(value, size);
    g_autofree Entry *wanted = g_malloc(sizeof(Entry) + size);
    *wanted = (Entry){size, g_bytes_hash(bytes)};
    memcpy(wanted->value, value, size);

    g_autoptr(GMutexLocker) locker = take_lock();
    Entry *entry = g_hash_table_lookup(entries, wanted);
    if (entry == NULL) {
        entry = g_steal_pointer(&wanted);
        g_hash_table_add(entries, entry);
        total += size;
        added += sizeof(Entry) + size;
    }
    entry->permanent = entry->permanent || permanent;
    return entry->value;
}

const char *text_keep(const char *text)
{
    return text != NULL ? keep(text, strlen(text) + 1, false) : NULL;
}

const char *text_intern(const char *text)
{
    return text != NULL ? keep(text, strlen(text) + 1, true) : NULL;
}

const NumberList *list_keep(const double *values, size_t count)
{
    if (count == 0)
        return NULL;
    const size_t size = sizeof(NumberList) + count * sizeof(double);
    g_autofree NumberList *list = g_malloc(size);
    list->count = count;
    memcpy(list->values, values, count * sizeof(double));
    return keep(list, size, false);
}

size_t kept_size(gconstpointer value)
{
    return value != NULL ? entry_of(value)->size : 0;
}

void record_watch(const RecordType *type, gconstpointer record)
{
    g_autoptr(GMutexLocker) locker = take_lock();
    g_hash_table_insert(watched, (gpointer)(guintptr)record, (gpointer)(guintptr)type);
}

void record_unwatch(gconstpointer record)
{
    g_autoptr(GMutexLocker) locker = take_lock();
    g_hash_table_remove(watched, record);
}

static void mark(gconstpointer value)
{
    if (value != NULL)
        entry_of(value)->in_use = true;
}

static void mark_record(const RecordType *type, gconstpointer record)
{
    mark(record_unknown(record));
    for (size_t i = 0; i < type->n_fields; i++)
        mark(field_pointer(record_field(type, i), record));
    if (type->inner != NULL)
        mark_record(type->inner, record_inner(type, record));
}

static gboolean is_unused(gpointer key, gpointer value, gpointer unused)
{
    Entry *entry = key;
    const bool stays = entry->in_use || entry->permanent;
    entry->in_use = false;
    total -= stays ? 0 : entry->size;
    return !stays;
}

void kept_collect(void)
{
    g_autoptr(GMutexLocker) locker = take_lock();
    if (added < COLLECTED_FROM)
        return;
    added = 0;
    GHashTableIter each;
    gpointer record, type;
    g_hash_table_iter_init(&each, watched);
    while (g_hash_table_iter_next(&each, &record, &type))
        mark_record(type, record);
    g_hash_table_foreach_remove(entries, is_unused, NULL);
}

size_t kept_total(void)
{
    g_autoptr(GMutexLocker) locker = take_lock();
    return total;
}
