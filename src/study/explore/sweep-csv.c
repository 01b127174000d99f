/* A sweep as CSV. Blocks of rows are written on several threads at once, and handed on in their order. */
#include "study/explore/sweep.h"

enum {
    THREADS_MOST = 4,
    BLOCK_CELLS = 8000,
    SLOW_BLOCK_ROWS = 50 /* where a row solves the breakthrough, or may hold a long list */
};

typedef struct {
    const Sweep *sweep;
    const QuantityId *shown;
    size_t n_shown;
    gboolean limits, main_only;
    Scope scope;
} Columns;

/* What the threads share. Each takes the next block of rows, writes it, and waits its turn to hand it on. */
typedef struct {
    const Columns *columns;
    TextSink sink;
    gpointer data;
    SweepGaps *gaps;
    Progress *progress;
    GError **error;

    GMutex lock;
    GCond turned;
    size_t taken, handed; /* rows */
    gboolean failed;
} Writing;

static void write_number(GString *out, double value)
{
    const size_t length = out->len;
    if (out->allocated_len <= length + sizeof(Text))
        g_string_set_size(out, length + sizeof(Text));
    out->len = length + number_write_plain(out->str + length, value);
}

static void write_value(GString *out, QuantityId id, double value)
{
    const Field *field = quantity_field(id);
    if (field->kind == FIELD_CHOICE && !isnan(value))
        g_string_append(out, field_choice(field, (int)value).id);
    else
        write_number(out, value);
}

static void write_quantity(GString *out, QuantityId id, const Evaluation *evaluation)
{
    if (field_is_numeric(quantity_field(id))) {
        write_value(out, id, quantity_value(id, evaluation));
        return;
    }
    g_autofree char *text = quantity_format(id, evaluation, STYLE_PLAIN);
    text_append_csv_cell(out, text);
}

static void write_row(GString *out, const Columns *columns, const SweepPoint *point)
{
    for (size_t i = 0; i < columns->sweep->n_axes; i++) {
        if (i > 0)
            g_string_append_c(out, ',');
        write_value(out, columns->sweep->axes[i].input, point->at[i]);
    }
    for (size_t i = 0; i < columns->n_shown; i++) {
        g_string_append_c(out, ',');
        if (point->evaluation != NULL)
            write_quantity(out, columns->shown[i], point->evaluation);
    }
    if (columns->limits) {
        g_autofree char *ids =
            findings_join(point->evaluation != NULL ? sweep_limits(point->evaluation) : 0, TRUE);
        text_append_csv_cell(g_string_append_c(out, ','), ids);
    }
    g_string_append_c(out, '\n');
}

static size_t rows_in_block(const Columns *columns)
{
    gboolean slow = columns->scope == SCOPE_ALL;
    for (size_t i = 0; i < columns->n_shown; i++)
        slow = slow || columns->shown[i] == Q_PECK_DEPTHS;
    return slow ? SLOW_BLOCK_ROWS : BLOCK_CELLS / (columns->sweep->n_axes + columns->n_shown + 1);
}

/* The lock is held. */
static void hand_on(Writing *writing, const GString *text, SweepGaps *gaps, size_t end)
{
    if (writing->gaps->count == 0)
        writing->gaps->cause = g_steal_pointer(&gaps->cause);
    writing->gaps->count += gaps->count;
    writing->handed = end;
    writing->failed = !writing->sink(text, writing->data, writing->error) ||
                      !progress_report(writing->progress, (double)end,
                                       (double)sweep_size(writing->columns->sweep), writing->error);
    g_cond_broadcast(&writing->turned);
}

static gpointer write_blocks(gpointer data)
{
    Writing *writing = data;
    const Columns *columns = writing->columns;
    const size_t size = sweep_size(columns->sweep), rows = rows_in_block(columns);
    g_autoptr(GString) text = g_string_new(NULL);
    SweepRoom room = {columns->main_only};

    g_mutex_lock(&writing->lock);
    while (!writing->failed && writing->taken < size) {
        const size_t first = writing->taken, end = MIN(first + rows, size);
        writing->taken = end;
        g_mutex_unlock(&writing->lock);

        g_auto(SweepGaps) gaps = {0};
        g_string_truncate(text, 0);
        for (size_t index = first; index < end; index++) {
            const SweepPoint point = sweep_point(columns->sweep, index, columns->scope, &room, &gaps);
            write_row(text, columns, &point);
        }

        g_mutex_lock(&writing->lock);
        while (!writing->failed && writing->handed != first)
            g_cond_wait(&writing->turned, &writing->lock);
        if (!writing->failed)
            hand_on(writing, text, &gaps, end);
    }
    g_mutex_unlock(&writing->lock);
    return NULL;
}

/* Where a thread cannot be started, the others do its share. */
static gboolean write_rows(Writing *writing)
{
    GThread *threads[THREADS_MOST] = {NULL};
    g_mutex_init(&writing->lock);
    g_cond_init(&writing->turned);
    for (guint i = 1; i < MIN(g_get_num_processors(), THREADS_MOST); i++)
        threads[i] = g_thread_try_new("sweep", write_blocks, writing, NULL);
    write_blocks(writing);
    for (guint i = 1; i < THREADS_MOST; i++)
        if (threads[i] != NULL)
            g_thread_join(threads[i]);
    g_cond_clear(&writing->turned);
    g_mutex_clear(&writing->lock);
    return !writing->failed;
}

gboolean sweep_write(const Sweep *sweep, const QuantityId *shown, size_t n_shown, gboolean limits,
                     TextSink sink, gpointer data, SweepGaps *gaps, Progress *progress, GError **error)
{
    g_autoptr(GString) header = g_string_new(NULL);
    Columns columns = {sweep, shown, n_shown, limits, !limits, SCOPE_QUICK};
    for (size_t i = 0; i < sweep->n_axes; i++)
        g_string_append_printf(header, "%s%s", i > 0 ? "," : "", quantity_key(sweep->axes[i].input));
    for (size_t i = 0; i < n_shown; i++) {
        g_string_append_printf(header, ",%s", quantity_key(shown[i]));
        columns.scope = MAX(columns.scope, quantity_scope(shown[i]));
        columns.main_only = columns.main_only && is_main_result(shown[i]);
    }
    g_string_append(header, limits ? ",limits\n" : "\n");

    return sink(header, data, error) && write_rows(&(Writing){&columns, sink, data, gaps, progress, error});
}
