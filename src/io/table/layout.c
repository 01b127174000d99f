#include "io/table/layout.h"

#include "io/table/heading.h"

#include <string.h>

enum {
    SAMPLE_ROWS = 120,
    SAMPLE_COLUMNS = 64,
    SAMPLE_BYTES = 1 << 20,
    NO_SEPARATOR = '\n',
};

typedef struct {
    guint number, width, filled;
    guint64 numbers;    /* a bit for each cell that is one */
    guint names, units; /* counted in a row without numbers */
    gboolean comment;
    gboolean unit_after_space; /* its second cell */
    gboolean one_decimal;      /* "0,5" split at its comma */
} Look;

typedef struct {
    Look rows[SAMPLE_ROWS];
    int count;
} Sample;

static gboolean has_number(const Scanner *row)
{
    for (guint i = 0; i < row->extent; i++)
        if (cell_is_number(scanner_cell(row, i)))
            return TRUE;
    return FALSE;
}

gboolean row_is_comment(const Scanner *row)
{
    const char *first = scanner_cell(row, 0);
    if (row->quoted && row->filled > 1)
        return FALSE;
    if (first[0] != '#')
        return g_str_has_prefix(first, "//");
    if (row->filled == 1 || first[1] == ' ' || first[1] == '#')
        return TRUE;
    return first[1] != '\0' && !has_number(row);
}

static Look look_at(const Scanner *row)
{
    Look look = {.number = row->number, .width = row->width, .filled = row->filled};
    const guint count = MIN(row->extent, SAMPLE_COLUMNS);
    look.comment = row_is_comment(row);
    look.unit_after_space =
        row->spaced && cell_is_unit(scanner_cell(row, 1)) && !cell_is_unit(scanner_cell(row, 0));
    look.one_decimal =
        row->width == 2 && cell_is_whole(scanner_cell(row, 0)) && cell_is_whole(scanner_cell(row, 1));
    for (guint i = 0; i < count; i++)
        look.numbers |= (guint64)cell_is_number(scanner_cell(row, i)) << i;
    for (guint i = 0; i < count && look.numbers == 0; i++) {
        TableColumn column = column_from_heading(scanner_cell(row, i));
        look.names += column.quantity != Q_NONE;
        look.units += cell_is_unit(column.heading) || cell_is_dash(column.heading) ? 1 : 0;
        column_clear(&column);
    }
    return look;
}

static void take_sample(Sample *sample, GBytes *text, char separator)
{
    g_auto(Scanner) row = scanner_start(text, separator);
    const char *start = row.at;
    for (sample->count = 0;
         sample->count < SAMPLE_ROWS && row.at - start < SAMPLE_BYTES && scanner_next(&row);)
        sample->rows[sample->count++] = look_at(&row);
}

/* The right separator sets known headings apart; failing that, as many words as the last row has cells;
 * and of those that do, the most numbers. */
static guint score(const Sample *sample)
{
    guint names = 0, headed = 0, numbers = 0;
    for (const Look *row = sample->rows; row < sample->rows + sample->count; row++) {
        if (row->width < 2 || row->comment)
            continue;
        names = MAX(names, row->names >= 2 ? row->names : 0);
        headed |= row->numbers == 0 && row->width == sample->rows[sample->count - 1].width &&
                  sample->rows[sample->count - 1].numbers != 0;
        numbers = MAX(numbers, 1) + (guint)__builtin_popcountll(row->numbers);
    }
    return (2 * names + headed) * (SAMPLE_ROWS * SAMPLE_COLUMNS + 2) + numbers;
}

/* One heading over numbers with decimal commas. */
static gboolean is_one_column(const Sample *by_comma)
{
    const Look *heading = NULL;
    gboolean split = FALSE;
    for (const Look *row = by_comma->rows; row < by_comma->rows + by_comma->count; row++) {
        if (row->comment)
            continue;
        if (row->numbers == 0 && !split)
            heading = row;
        else if (heading == NULL || (row->width > 1 && !row->one_decimal))
            return FALSE;
        split |= row->numbers != 0;
    }
    /* "Force, N" is one heading, and "t,N" is two. */
    return split && (heading->width == 1 || (heading->width == 2 && heading->unit_after_space));
}

/* Most rows are nothing but the same count of numbers. Those are not the thousands of one number, as in
 * "12 000", nor do they end in a separator, as in "12, 5". */
static gboolean is_parted_by_spaces(GBytes *text)
{
    g_auto(Scanner) row = scanner_start(text, ' ');
    guint rows = 0, alike = 0, width = 0;
    gboolean ungrouped = FALSE;
    for (; rows < SAMPLE_ROWS && scanner_next(&row); rows++) {
        gboolean numbers = row.extent > 1;
        for (guint i = 0; i < row.extent && numbers; i++) {
            const char *cell = scanner_cell(&row, i);
            numbers =
                cell_is_number(cell) && g_ascii_isdigit(cell[strlen(cell) - 1]) && strchr(cell, '/') == NULL;
        }
        const char *last = scanner_cell(&row, row.extent - 1);
        ungrouped =
            ungrouped ||
            (numbers && (strspn(last, "0123456789") != 3 || strpbrk(scanner_cell(&row, 0), ".:") != NULL));
        alike = numbers && row.extent != width ? 1 : alike + (numbers ? 1 : 0);
        width = numbers ? row.extent : width;
    }
    return ungrouped && alike >= 2 && (2 * alike >= rows || alike >= 10);
}

static char find_separator(Sample *sample, GBytes *text)
{
    char best = NO_SEPARATOR;
    guint most = 0;
    for (const char *candidate = "\t;,|"; *candidate != '\0'; candidate++) {
        take_sample(sample, text, *candidate);
        if (score(sample) > most && !(*candidate == ',' && is_one_column(sample))) {
            best = *candidate;
            most = score(sample);
        }
    }
    if ((best == NO_SEPARATOR || best == ',') && is_parted_by_spaces(text))
        return ' ';
    return best;
}

static gboolean is_unit_row(const Sample *sample, int index)
{
    const Look *row = &sample->rows[index];
    return index > 0 && row->units > 0 && 2 * row->units >= MIN(row->filled, SAMPLE_COLUMNS) &&
           row[-1].numbers == 0 && row[-1].filled >= row->filled &&
           row[-1].names >= row->names - MIN(row->names, row->units);
}

/* The first row that has its numbers where most rows have them. */
static int find_typical_row(const Sample *sample)
{
    int best = -1, most = 0;
    for (int i = 0; i < sample->count; i++) {
        int like = 0;
        for (int other = i; other < sample->count; other++)
            like += sample->rows[other].numbers == sample->rows[i].numbers;
        like = like * SAMPLE_COLUMNS + __builtin_popcountll(sample->rows[i].numbers);
        if (sample->rows[i].numbers != 0 && !sample->rows[i].comment && like > most) {
            best = i;
            most = like;
        }
    }
    return best;
}

static int find_named_heading(const Sample *sample)
{
    int best = -1;
    for (int i = 0; i < sample->count; i++) {
        const Look *row = &sample->rows[i];
        if (!row->comment && !is_unit_row(sample, i) &&
            row->names > (best < 0 ? 1 : sample->rows[best].names))
            best = i;
    }
    return best;
}

/* The fullest row of words above the data; of equals, the nearest. A comment serves if nothing else does. */
static int find_plain_heading(const Sample *sample, int typical)
{
    int best = -1, remark = -1;
    for (int i = 0; i < (typical < 0 ? sample->count : typical); i++) {
        const Look *row = &sample->rows[i];
        if (row->numbers != 0 || is_unit_row(sample, i))
            continue;
        if (row->comment)
            remark = typical >= 0 && row->width == sample->rows[typical].width ? i : remark;
        else if (best < 0 || row->filled + (typical >= 0) > sample->rows[best].filled)
            best = i;
    }
    const gboolean title =
        best >= 0 && typical >= 0 && sample->rows[best].filled == 1 && sample->rows[typical].filled > 1;
    return best < 0 || title ? remark : best;
}

/* Excel obeys a first line such as "sep=;". */
static char declared_separator(GBytes *text)
{
    g_auto(Scanner) row = scanner_start(text, NO_SEPARATOR);
    const char *first = scanner_next(&row) ? scanner_cell(&row, 0) : "";
    if (g_str_has_prefix(first, "sep=") && strlen(first) == 5 && strchr(";,|", first[4]))
        return first[4];
    return '\0';
}

TableLayout layout_detect(GBytes *text, char separator)
{
    Sample sample;
    TableLayout layout = {.separator = separator};
    if (layout.separator == '\0')
        layout.separator = declared_separator(text);
    if (layout.separator == '\0')
        layout.separator = find_separator(&sample, text);
    take_sample(&sample, text, layout.separator);

    int heading = find_named_heading(&sample);
    if (heading < 0)
        heading = find_plain_heading(&sample, find_typical_row(&sample));
    if (heading < 0) {
        int first = 0;
        while (first < sample.count && sample.rows[first].numbers == 0)
            first++;
        layout.first_row = first < sample.count ? sample.rows[first].number : 1;
        return layout;
    }
    layout.first_row = layout.heading_row = sample.rows[heading].number;
    if (heading + 1 < sample.count && is_unit_row(&sample, heading + 1))
        layout.unit_row = sample.rows[heading + 1].number;
    return layout;
}
