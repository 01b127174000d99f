/* A sweep as CSV. Blocks of rows are written on several threads at once, and handed on in their order. */
#include "study/explore/sweep.h"

enum {
    THREADS_MOST = 4,
    BLOCK_CELLS = 40000,
    SLOW_BLOCK_ROWS = 200, /* where a row solves the breakthrough, or may hold a long list */
    BLOCK_BYTES = 1 << 19
};

typedef struct {
    const Sweep *sweep;
    const QuantityId *shown;
    size_t n_shown;
    gboolean limits, main_only;
    Scope scope;
} Columns;

typedef struct {
    const Columns *columns;
    size_t first, end;
    GString *text;
    SweepGaps gaps;
    GThread *thread; /* NULL if it is written by the thread that hands it on */
} Block;

static void write_value(GString *out, QuantityId id, double value)
{
    const Field *field = quantity_field(id);
    if (field->kind == FIELD_CHOICE && !isnan(value))
        g_string_append(out, field_choice(field, (int)value).id);
    else
        g_string_append(out, number_plain(value).text);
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

/* It works on copies, as blocks lie side by side in memory and their threads would slow each other. */
static gpointer write_block(gpointer data)
{
    Block *block = data;
    GString text = *block->text;
    SweepGaps gaps = block->gaps;
    SweepRoom room = {block->columns->main_only};
    for (size_t index = block->first; index < block->end; index++) {
        const SweepPoint point =
            sweep_point(block->columns->sweep, index, block->columns->scope, &room, &gaps);
        write_row(&text, block->columns, &point);
    }
    *block->text = text;
    block->gaps = gaps;
    return NULL;
}

static void finish_block(Block *block, SweepGaps *gaps)
{
    if (block->thread != NULL)
        g_thread_join(block->thread);
    else
        write_block(block);
    if (gaps->count == 0)
        gaps->cause = g_steal_pointer(&block->gaps.cause);
    gaps->count += block->gaps.count;
    sweep_gaps_clear(&block->gaps);
}

static size_t rows_in_block(const Columns *columns)
{
    gboolean slow = columns->scope == SCOPE_ALL;
    for (size_t i = 0; i < columns->n_shown; i++)
        slow = slow || columns->shown[i] == Q_PECK_DEPTHS;
    return slow ? SLOW_BLOCK_ROWS : BLOCK_CELLS / (columns->sweep->n_axes + columns->n_shown + 1);
}

static gboolean write_rows(const Columns *columns, GPtrArray *texts, TextSink sink, gpointer data,
                           SweepGaps *gaps, Progress *progress, GError **error)
{
    const size_t size = sweep_size(columns->sweep), rows = rows_in_block(columns);
    for (size_t done = 0; done < size;) {
        Block blocks[THREADS_MOST];
        guint count = 0;
        for (; count < texts->len && done < size; count++) {
            blocks[count] =
                (Block){columns, done, MIN(done + rows, size), g_string_truncate(texts->pdata[count], 0)};
            done = blocks[count].end;
            if (count > 0)
                blocks[count].thread = g_thread_try_new("sweep", write_block, &blocks[count], NULL);
        }
        for (guint i = 0; i < count; i++)
            finish_block(&blocks[i], gaps);
        for (guint i = 0; i < count; i++)
            if (!sink(blocks[i].text, data, error))
                return FALSE;
        if (!progress_report(progress, (double)done, (double)size, error))
            return FALSE;
    }
    return TRUE;
}

static void free_text(gpointer text)
{
    g_string_free(text, TRUE);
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

    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(free_text);
    for (guint i = MIN(g_get_num_processors(), THREADS_MOST); i > 0; i--)
        g_ptr_array_add(texts, g_string_sized_new(BLOCK_BYTES - 1));
    return sink(header, data, error) && write_rows(&columns, texts, sink, data, gaps, progress, error);
}
