/* As a serial monitor prints it, with or without the readings' names:
 *   10:15:00.100 -> 100, 0.8
 *   10:15:00.200 -> Fz:120 Mz:0.9 */
#include "io/table/builder.h"
#include "io/table/heading.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

enum {
    SAMPLE_LINES = 20,
    READINGS_MOST = 64
};

#define ARROW "->"

/* What follows the arrow, if a time of day stands before it; else NULL. */
static const char *after_stamp(const char *line, Text *stamp)
{
    const char *arrow = strstr(line, ARROW);
    if (arrow == NULL)
        return NULL;
    g_strlcpy(stamp->text, line, MIN((size_t)(arrow - line) + 1, sizeof stamp->text));
    return isnan(cell_clock(g_strchomp(stamp->text))) ? NULL : arrow + strlen(ARROW);
}

static Scanner lines_of(GBytes *text)
{
    Scanner lines = scanner_start(text, '\n');
    lines.plain = TRUE;
    return lines;
}

gboolean serial_is(GBytes *text)
{
    g_auto(Scanner) line = lines_of(text);
    Text stamp;
    while (line.number < SAMPLE_LINES && scanner_next(&line))
        if (after_stamp(scanner_cell(&line, 0), &stamp) != NULL)
            return TRUE;
    return FALSE;
}

typedef struct {
    guint count;
    const char *values[READINGS_MOST], *names[READINGS_MOST], *units[READINGS_MOST];
    guint n_words; /* that belong to no reading */
} Line;

/* A word before a colon or an equals sign names the next reading, and a unit belongs to the last. */
static Line sort_words(GStrv words)
{
    Line line = {0};
    for (char **word = words; *word != NULL && line.count < READINGS_MOST; word++) {
        char *rest = *word, *sign = strpbrk(rest, ":=");
        if (sign != NULL) {
            *sign = '\0';
            line.names[line.count] = *rest != '\0' ? rest : word > words ? word[-1] : "";
            line.n_words -= *rest == '\0' && line.n_words > 0;
            rest = sign + 1;
        }
        if (cell_is_number(rest) || cell_is_gap(rest))
            line.values[line.count++] = rest;
        else if (line.count > 0 && cell_is_unit(rest))
            line.units[line.count - 1] = rest;
        else
            line.n_words += *rest != '\0';
    }
    return line;
}

/* Without names of their own, the readings take those of a line of as many words above them. */
static void name_columns(Table *table, const Line *line, GStrv above)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (char **word = above; word != NULL && *word != NULL; word++)
        if (**word != '\0')
            g_ptr_array_add(names, *word);
    table_add_column(table, _("Time, s"));
    for (guint i = 0; i < line->count; i++) {
        const char *name = line->names[i] != NULL                        ? line->names[i]
                           : names->len == line->count && names->len > 1 ? names->pdata[i]
                                                                         : "";
        table_add_column(table, name);
        if (line->units[i] != NULL) {
            g_free(table->columns[i + 1].unit);
            table->columns[i + 1].unit = cell_unbracketed(line->units[i]);
        }
    }
}

gboolean serial_read(Table *table, GBytes *text, Progress *progress, GError **error)
{
    g_auto(Scanner) row = lines_of(text);
    g_auto(GStrv) above = NULL;
    guint skipped = 0, first_skipped = 0;
    table->separator = ' ';
    table->headed = TRUE;
    table->comma = COMMA_DECIMAL;
    while (table_next_row(&row, text, progress)) {
        Text stamp;
        const char *rest = after_stamp(scanner_cell(&row, 0), &stamp);
        g_auto(GStrv) words = g_strsplit_set(rest != NULL ? rest : "", " \t,;", 4 * READINGS_MOST);
        const Line line = sort_words(words);
        if (line.count == 0 || line.n_words > 0) {
            first_skipped = skipped++ == 0 ? row.number : first_skipped;
            g_strfreev(above);
            above = g_steal_pointer(&words);
            continue;
        }
        if (table->n_columns == 0)
            name_columns(table, &line, above);
        if (line.count + 1 > table->n_columns)
            return table_refuse_long_row(table, &row, error);
        table_begin_row(table, row.number);
        table_add_cell(table, stamp.text);
        for (guint i = 0; i < line.count; i++)
            table_add_cell(table, line.values[i]);
    }
    if (row.error != NULL) {
        g_propagate_error(error, g_steal_pointer(&row.error));
        return FALSE;
    }
    if (skipped > 0)
        table->remarks =
            g_strdup_printf(ngettext("%u line has no readings, and was skipped: line %u.",
                                     "%u lines have no readings, and were skipped, from line %u.", skipped),
                            skipped, first_skipped);
    return TRUE;
}
