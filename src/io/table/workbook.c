#include "io/table/workbook.h"

#include "io/table/builder.h"
#include "io/table/heading.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

enum {
    ROWS_MOST = 1 << 24,
    SHEETS_MOST = 5000,
    SHEETS_NAMED_MOST = 12,
    COVERS_MOST = 3,
    CELL_BYTES = 16 /* besides its text */
};

#define DAY 86400.0 /* s */

typedef struct {
    guint row, column, text;
} Cell;

gboolean workbook_begin_sheet(Workbook *book, const char *name, gboolean hidden)
{
    if (book->names->len >= SHEETS_MOST)
        return FALSE;
    g_ptr_array_add(book->names, text_one_line(name));
    g_array_append_val(book->hidden, hidden);
    if (book->cells->len > 0 || book->names->len <= book->from ||
        (book->wanted != NULL ? !names_match(name, book->wanted) : hidden))
        return FALSE;
    book->chosen = book->names->len - 1;
    return TRUE;
}

static gboolean add_cells(Workbook *book, CellRange range, guint text, GError **error)
{
    const double count = (double)range.rows * range.columns;
    book->bytes += count * (double)(strlen(book->texts->str + text) + CELL_BYTES) +
                   (double)range.rows * (range.column > 64 ? range.column : 0);
    if ((double)range.column + range.columns > TABLE_COLUMNS_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT, _("Row %u is over the limit of %d columns."), range.row + 1,
                      TABLE_COLUMNS_MOST);
    if (book->bytes > (double)(TABLE_MEGABYTES_MOST << 20) || (double)range.row + range.rows > ROWS_MOST)
        return refuse(error, SVERLO_ERROR_LIMIT, _("The table is over the limit of %d MB."),
                      TABLE_MEGABYTES_MOST);
    for (guint row = 0; row < range.rows; row++)
        for (guint column = 0; column < range.columns; column++)
            g_array_append_vals(book->cells, &(Cell){range.row + row, range.column + column, text}, 1);
    return TRUE;
}

gboolean workbook_fill(Workbook *book, CellRange range, const char *text, GError **error)
{
    const guint start = (guint)book->texts->len;
    if (text[strspn(text, " \t\n")] == '\0')
        return TRUE;
    g_string_append_len(book->texts, text, (gssize)strlen(text) + 1);
    return add_cells(book, range, start, error);
}

static int by_place(gconstpointer a, gconstpointer b)
{
    const Cell *first = a, *second = b;
    if (first->row != second->row)
        return first->row < second->row ? -1 : 1;
    return (first->column > second->column) - (first->column < second->column);
}

gboolean workbook_merge(Workbook *book, const GArray *ranges, GError **error)
{
    const guint count = book->cells->len;
    if (ranges->len > 0)
        g_array_sort(book->cells, by_place);
    for (guint i = 0; i < ranges->len && count > 0; i++) {
        const CellRange range = g_array_index(ranges, CellRange, i);
        const Cell *top =
            bsearch(&(Cell){range.row, range.column}, book->cells->data, count, sizeof(Cell), by_place);
        if (top != NULL && range.rows > 1 &&
            !add_cells(book, (CellRange){range.row + 1, range.column, range.rows - 1, 1}, top->text, error))
            return FALSE;
    }
    return TRUE;
}

/* Days count from 30 December 1899. A date where a size belongs is then refused, and not taken for one. */
static Text moment(double days, NumberLook look)
{
    Text shown;
    const double seconds = round(1000 * DAY * days) / 1000, of_day = fmod(seconds, DAY);
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, 30, G_DATE_DECEMBER, 1899);
    g_date_add_days(&date, (guint)(seconds / DAY));
    const gboolean dated = look == SHOWN_AS_DATE || days >= 1;
    const int length =
        dated ? g_snprintf(shown.text, sizeof shown.text, "%d-%02d-%02d ", g_date_get_year(&date),
                           g_date_get_month(&date), g_date_get_day(&date))
              : 0;
    if (look == SHOWN_AS_TIME || of_day > 0)
        g_snprintf(shown.text + length, (gulong)sizeof shown.text - (gulong)length, "%02d:%02d:%02d.%03d",
                   (int)(of_day / 3600), (int)(of_day / 60) % 60, (int)of_day % 60,
                   (int)(llround(1000 * of_day) % 1000));
    return shown;
}

Text workbook_number(double value, NumberLook look)
{
    if ((look == SHOWN_AS_DATE || look == SHOWN_AS_TIME) && value >= 0 && value < 1e6)
        return moment(value, look);
    /* A spreadsheet shows fifteen digits, which hides the rounding of its formulas. */
    Text shown;
    g_ascii_formatd(shown.text, sizeof shown.text, "%.15g", look == SHOWN_AS_PERCENT ? 100 * value : value);
    const char *point = strchr(shown.text, '.');
    if (point != NULL && strlen(point) == 4 && fabs(value) >= 1)
        g_strlcat(shown.text, "0", sizeof shown.text);
    if (look == SHOWN_AS_PERCENT)
        g_strlcat(shown.text, "%", sizeof shown.text);
    return shown;
}

/* Parted by tabs, with every row on the line of its number. */
static GBytes *sheet_text(Workbook *book)
{
    GString *out = g_string_sized_new(book->texts->len);
    Cell at = {0, 0};
    g_array_sort(book->cells, by_place);
    for (guint i = 0; i < book->cells->len; i++) {
        const Cell *cell = &g_array_index(book->cells, Cell, i);
        if (i > 0 && by_place(cell, &at) == 0)
            continue;
        for (; at.row < cell->row; at = (Cell){at.row + 1, 0})
            g_string_append_c(out, '\n');
        for (; at.column < cell->column; at.column++)
            g_string_append_c(out, '\t');
        g_string_append_c(out, '"');
        for (const char *letter = book->texts->str + cell->text; *letter != '\0'; letter++)
            g_string_append_len(out, *letter == '"' ? "\"\"" : letter, *letter == '"' ? 2 : 1);
        g_string_append_c(out, '"');
    }
    return g_string_free_to_bytes(out);
}

/* All but this one, in quotation marks. */
static char *list_sheets(const Workbook *book, guint but)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < MIN(book->names->len, SHEETS_NAMED_MOST); i++)
        if (i != but)
            g_string_append_printf(list, "%s“%s”%s", list->len > 0 ? ", " : "",
                                   text_excerpt(book->names->pdata[i]).text,
                                   g_array_index(book->hidden, gboolean, i) ? _(" (hidden)") : "");
    return g_string_free(g_string_append(list, book->names->len > SHEETS_NAMED_MOST ? "…" : ""), FALSE);
}

static void tell_sheets(const Workbook *book, Table *table)
{
    const guint count = book->names->len - 1;
    g_autofree char *others = list_sheets(book, book->chosen);
    g_autofree char *sheets =
        g_strdup_printf(ngettext("The sheet “%s” is read. %u other is left out: %s.",
                                 "The sheet “%s” is read. %u others are left out: %s.", count),
                        text_excerpt(book->names->pdata[book->chosen]).text, count, others);
    g_autofree char *rows =
        g_strdup_printf(ngettext("%u row is hidden in the sheet, and is read too.",
                                 "%u rows are hidden in the sheet, and are read too.", book->hidden_rows),
                        book->hidden_rows);
    text_add_sentence(&table->remarks, count > 0 ? sheets : NULL);
    text_add_sentence(&table->remarks, book->hidden_rows > 0 ? rows : NULL);
}

static void workbook_clear(Workbook *book)
{
    g_ptr_array_unref(book->names);
    g_array_unref(book->hidden);
    g_array_unref(book->cells);
    g_string_free(book->texts, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Workbook, workbook_clear)

static gboolean gather(Workbook *book, FileFormat format, GBytes *content, Progress *progress, GError **error)
{
    g_array_set_size(book->cells, 0);
    book->chosen = G_MAXUINT;
    book->hidden_rows = 0;
    g_ptr_array_set_size(book->names, 0);
    g_array_set_size(book->hidden, 0);
    return (format == FILE_XLSX ? xlsx_read : ods_read)(book, content, progress, error);
}

/* A cover or a page of notes has no row of several cells with a figure among them. */
static gboolean holds_table(const Workbook *book)
{
    const Cell *cells = (gconstpointer)book->cells->data;
    guint figures = 0;
    for (guint i = 0; i < book->cells->len && figures < 2; i++)
        figures += cell_is_number(book->texts->str + cells[i].text) ? 1 : 0;
    for (guint i = 1; i < book->cells->len && figures < 2; i++)
        if (cells[i].row == cells[i - 1].row && cells[i].row > cells[0].row && figures > 0)
            return TRUE;
    return figures >= 2;
}

static gboolean find_sheet(Workbook *book, FileFormat format, GBytes *content, Progress *progress,
                           GError **error)
{
    if (!gather(book, format, content, progress, error))
        return FALSE;
    guint64 number = 0;
    if (book->wanted != NULL && book->chosen == G_MAXUINT && book->names->len > 0 &&
        g_ascii_string_to_unsigned(book->wanted, 10, 1, book->names->len, &number, NULL)) {
        g_autofree char *name = g_strdup(book->names->pdata[number - 1]);
        book->wanted = name;
        const gboolean read = gather(book, format, content, progress, error);
        book->wanted = NULL;
        return read;
    }
    if (book->wanted != NULL || book->names->len < 2 || holds_table(book))
        return TRUE;
    for (int covers = 0; covers < COVERS_MOST && book->chosen != G_MAXUINT; covers++) {
        book->from = book->chosen + 1;
        if (!gather(book, format, content, progress, error))
            return FALSE;
        if (holds_table(book))
            return TRUE;
    }
    book->from = 0;
    return gather(book, format, content, progress, error);
}

gboolean workbook_read(Table *table, GBytes *content, const char *sheet, Progress *progress, GError **error)
{
    g_auto(Workbook) book = {sheet,
                             0,
                             g_ptr_array_new_with_free_func(g_free),
                             g_array_new(FALSE, FALSE, sizeof(gboolean)),
                             G_MAXUINT,
                             g_array_new(FALSE, FALSE, sizeof(Cell)),
                             g_string_new(NULL)};
    if (!find_sheet(&book, table->format, content, progress, error))
        return FALSE;
    g_autofree char *all = list_sheets(&book, G_MAXUINT);
    if (book.chosen == G_MAXUINT)
        return sheet != NULL
                   ? refuse(error, SVERLO_ERROR_VALUE, _("There is no sheet “%s”. The sheets are %s."),
                            text_excerpt(sheet).text, all)
                   : refuse(error, SVERLO_ERROR_FORMAT, _("The table has no rows of data."));
    g_autoptr(GBytes) text = sheet_text(&book);
    if (!csv_read(table, text, '\t', progress, error))
        return FALSE;
    tell_sheets(&book, table);
    g_ptr_array_unref(table->sheets);
    table->sheets = g_ptr_array_ref(book.names);
    table->sheet = book.chosen;
    return TRUE;
}
