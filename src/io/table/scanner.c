#include "io/table/scanner.h"

#include "io/table/table.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <string.h>

Scanner scanner_start(GBytes *text, char separator)
{
    size_t size;
    const char *data = g_bytes_get_data(text, &size);
    const char *start = size > 0 ? data : "";
    return (Scanner){.at = start,
                     .end = start + size,
                     .separator = separator,
                     .text = g_string_new(NULL),
                     .starts = g_array_new(FALSE, FALSE, sizeof(guint))};
}

void scanner_clear(Scanner *scanner)
{
    g_string_free(scanner->text, TRUE);
    g_array_unref(scanner->starts);
    g_clear_error(&scanner->error);
}

const char *scanner_cell(const Scanner *scanner, guint index)
{
    return index < scanner->extent ? scanner->text->str + g_array_index(scanner->starts, guint, index) : "";
}

static gboolean is_line_end(char letter)
{
    return letter == '\n' || letter == '\r';
}

static gboolean is_space(const char *at)
{
    return (guchar)*at < 0x80 ? g_ascii_isspace(*at) : text_is_space(g_utf8_get_char(at));
}

static gboolean at_cell_end(const Scanner *scanner)
{
    if (scanner->at == scanner->end || is_line_end(*scanner->at))
        return TRUE;
    if (*scanner->at != scanner->separator)
        return FALSE;
    return scanner->separator != ' ' || scanner->at + 1 == scanner->end ||
           (scanner->at[1] != '(' && scanner->at[1] != '[');
}

static void skip_spaces(Scanner *scanner)
{
    while (!at_cell_end(scanner) && is_space(scanner->at))
        scanner->at = g_utf8_next_char(scanner->at);
}

/* A stray quote would swallow the rows up to the next one. It shows by text that follows that one. */
static gboolean read_quoted(Scanner *scanner)
{
    gboolean many_lines = FALSE;
    const gsize start = scanner->text->len;
    for (scanner->at++; scanner->at < scanner->end; scanner->at++) {
        if (*scanner->at == '"' && (++scanner->at == scanner->end || *scanner->at != '"')) {
            if (many_lines)
                skip_spaces(scanner);
            return !many_lines || at_cell_end(scanner);
        }
        many_lines |= is_line_end(*scanner->at);
        if (scanner->text->len > start || !g_ascii_isspace(*scanner->at))
            g_string_append_c(scanner->text, *scanner->at);
    }
    return FALSE;
}

static gboolean read_cell(Scanner *scanner)
{
    GString *text = scanner->text;
    const guint start = (guint)text->len;
    while (scanner->separator == ' ' && scanner->at < scanner->end && *scanner->at == ' ')
        scanner->at++;
    if (scanner->width == 1)
        scanner->spaced = !at_cell_end(scanner) && *scanner->at == ' ';
    skip_spaces(scanner);
    const gboolean quoted = !scanner->plain && !at_cell_end(scanner) && *scanner->at == '"';
    if (scanner->width == 0)
        scanner->quoted = quoted;
    if (quoted && !read_quoted(scanner))
        return refuse(&scanner->error, SVERLO_ERROR_FORMAT,
                      _("Row %u has a quotation mark that is not closed."), scanner->number);

    const char *rest = scanner->at;
    while (!at_cell_end(scanner))
        scanner->at++;
    g_string_append_len(text, rest, scanner->at - rest);
    while (text->len > start && is_space(g_utf8_prev_char(text->str + text->len)))
        g_string_truncate(text, (gsize)(g_utf8_prev_char(text->str + text->len) - text->str));

    scanner->width++;
    if (text->len > start) {
        scanner->extent = scanner->width;
        scanner->filled++;
    }
    if (scanner->width <= TABLE_COLUMNS_MOST) {
        g_array_append_val(scanner->starts, start);
        g_string_append_c(text, '\0');
    }
    return scanner->extent <= TABLE_COLUMNS_MOST ||
           refuse(&scanner->error, SVERLO_ERROR_LIMIT, _("Row %u is over the limit of %d columns."),
                  scanner->number, TABLE_COLUMNS_MOST);
}

static gboolean read_row(Scanner *scanner)
{
    scanner->number++;
    scanner->width = scanner->extent = scanner->filled = 0;
    g_string_truncate(scanner->text, 0);
    g_array_set_size(scanner->starts, 0);
    while (read_cell(scanner)) {
        if (scanner->at == scanner->end)
            return TRUE;
        const char ending = *scanner->at++;
        if (ending == '\r' && scanner->at < scanner->end && *scanner->at == '\n')
            scanner->at++;
        if (is_line_end(ending))
            return TRUE;
    }
    return FALSE;
}

gboolean scanner_next(Scanner *scanner)
{
    while (scanner->at < scanner->end && read_row(scanner))
        if (scanner->filled > 0)
            return TRUE;
    return FALSE;
}
