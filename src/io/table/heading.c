#include "io/table/heading.h"

#include "study/base/language.h"

#include <string.h>

enum {
    LONGEST_NAME = 200, /* bytes: no longer text is looked up */
    LONGEST_UNIT = 32,
};

char *cell_unbracketed(const char *cell)
{
    const size_t length = strlen(cell);
    const gboolean bracketed = length >= 2 && strchr("([", cell[0]) && strchr(")]", cell[length - 1]);
    return g_strstrip(bracketed ? g_strndup(cell + 1, length - 2) : g_strdup(cell));
}

gboolean cell_is_unit(const char *cell)
{
    if (*cell == '\0' || strlen(cell) > LONGEST_UNIT)
        return FALSE;
    g_autofree char *bare = cell_unbracketed(cell);
    return unit_is_known(bare);
}

/* Takes a number of at most this many digits, and one of the signs that may follow it. */
static gboolean take_part(const char **at, size_t digits_most, const char *signs, guint *value)
{
    const size_t digits = strspn(*at, "0123456789");
    if (digits == 0 || digits > digits_most || (*at)[digits] == '\0' || strchr(signs, (*at)[digits]) == NULL)
        return FALSE;
    *value = (guint)g_ascii_strtoull(*at, NULL, 10);
    *at += digits + 1;
    return TRUE;
}

double cell_clock(const char *cell)
{
    const char *at = cell;
    guint first = 0, month = 0, last = 0, hours = 0, minutes = 0;
    double seconds = 0;
    if (strchr(cell, ':') == NULL)
        return NAN;
    if (take_part(&at, 4, "-./", &first) && take_part(&at, 2, "-./", &month) &&
        take_part(&at, 4, " T", &last)) {
        /* Where the year is last, the day and the month may stand either way round, so midnight tells the
         * days. */
        GDate date;
        g_date_clear(&date, 1);
        if (first > 31 && last <= 31 && g_date_valid_dmy((GDateDay)last, month, (GDateYear)first))
            g_date_set_dmy(&date, (GDateDay)last, month, (GDateYear)first);
        seconds = g_date_valid(&date) ? 86400.0 * (g_date_get_julian(&date) - 730000.0) : 0;
    } else {
        at = cell;
    }
    if (!take_part(&at, 2, ":", &hours) || !take_part(&at, 2, ":", &minutes) || strspn(at, "0123456789") != 2)
        return NAN;
    seconds += 3600.0 * hours + 60.0 * minutes + 10 * (at[0] - '0') + (at[1] - '0');
    at += 2;
    double place = 0.1;
    for (at += *at == '.' || *at == ',' || *at == ':'; g_ascii_isdigit(*at); at++) {
        seconds += place * (*at - '0');
        place /= 10;
    }
    return *at == '\0' || g_str_equal(at, "Z") ? seconds : (double)NAN;
}

gboolean cell_is_number(const char *cell)
{
    if (!isnan(cell_clock(cell)))
        return TRUE;
    const char *at = cell + (g_str_has_prefix(cell, "−") ? strlen("−") : 0);
    at += strspn(at, "+-.,");
    if (!g_ascii_isdigit(*at))
        return FALSE;
    while (*at != '\0' &&
           (strchr("0123456789.,/eE+-", *at) != NULL || g_unichar_isspace(g_utf8_get_char(at))))
        at = g_utf8_next_char(at);
    return *at == '\0' || (cell_is_unit(at) && !cell_is_unit(cell));
}

gboolean cell_is_dash(const char *cell)
{
    return g_str_equal(cell, "-") || g_str_equal(cell, "–") || g_str_equal(cell, "—");
}

gboolean cell_is_gap(const char *cell)
{
    static const char *const words[] = {
        "nan",  "inf",   "infinity", "∞",       "na",      "n/a",     "#n/a",   "#н/д",   "н/д", "null",
        "none", "#num!", "#div/0!",  "#число!", "#дел/0!", "1.#qnan", "1.#ind", "1.#inf", "ovf", NULL};
    const char *word = cell + (*cell == '-' || *cell == '+');
    if ((g_ascii_isdigit(word[0]) && !g_str_has_prefix(word, "1.#")) || strlen(word) > LONGEST_UNIT)
        return FALSE;
    g_autofree char *folded = language_fold(word);
    return cell_is_dash(cell) || g_strv_contains(words, folded);
}

gboolean cell_is_whole(const char *cell)
{
    return strpbrk(cell, "0123456789") != NULL && cell[strspn(cell, "+-0123456789Ee")] == '\0';
}

gboolean names_match(const char *a, const char *b)
{
    g_autofree char *first = language_fold(a), *second = language_fold(b);
    return g_str_equal(first, second);
}

/* "feed_per_tooth", "Depth:" and "Dia." are names too. */
static QuantityId find_plain(const char *name)
{
    const QuantityId id = quantity_find_by_name(name);
    if (id != Q_NONE)
        return id;
    g_autofree char *spaced = g_strstrip(g_strdelimit(g_strdup(name), "_:*.", ' '));
    return quantity_find_by_name(spaced);
}

/* The name before the longest ending that is a unit; NULL if none is. */
static char *split_unit(const char *heading, char **unit)
{
    for (const char *at = heading + (*heading != '\0'); *at != '\0'; at++) {
        if (strchr("([,/_ \n", *at) == NULL)
            continue;
        g_autofree char *tail = g_strstrip(g_strdup(strchr("([", *at) != NULL ? at : at + 1));
        /* In a key, "mm_min" stands for mm/min and "N_m" for N·m. */
        if (!cell_is_unit(g_strdelimit(tail, "_", '/')) && *at == '_')
            g_strdelimit(tail, "/", ' ');
        if (cell_is_unit(tail)) {
            *unit = cell_unbracketed(tail);
            return g_strstrip(g_strndup(heading, (gsize)(at - heading)));
        }
    }
    return NULL;
}

static gboolean is_symbol_of(QuantityId id, const char *word)
{
    g_autofree char *bare = cell_unbracketed(word);
    g_autofree char *symbol = text_notation(quantity_field(id)->symbol, AS_PLAIN);
    return g_ascii_strcasecmp(bare, symbol) == 0 || quantity_find_by_name(bare) == id;
}

/* A label may have its symbol after it, and "Speed n" is not in newtons. */
static QuantityId find_named(const char *name)
{
    const QuantityId whole = find_plain(name);
    const char *space = strrchr(name, ' ');
    if (whole != Q_NONE || space == NULL)
        return whole;
    g_autofree char *label = g_strndup(name, (gsize)(space - name) - (space > name && space[-1] == ','));
    const QuantityId id = find_plain(label);
    return id != Q_NONE && is_symbol_of(id, space + 1) &&
                   !unit_factor(space + 1, quantity_field(id)->unit, &(double){1})
               ? id
               : Q_NONE;
}

void column_follow_unit(TableColumn *column)
{
    if (column->quantity == Q_NONE || *column->unit == '\0')
        return;
    const gboolean per_tooth = strstr(column->unit, "tooth") != NULL || strstr(column->unit, "зуб") != NULL;
    QuantityId form = column->quantity;
    do {
        if (unit_factor(column->unit, quantity_field(form)->unit, &(double){1}) &&
            (!per_tooth || form == Q_CUT_FEED_PER_TOOTH))
            break;
        form = quantity_twin(form);
    } while (form != column->quantity);
    column->quantity = form;
}

TableColumn column_from_heading(const char *heading)
{
    TableColumn column = {.heading = text_one_line(heading), .quantity = Q_NONE};
    if (strlen(heading) <= LONGEST_NAME) {
        column.quantity = find_named(column.heading);
        if (column.quantity == Q_NONE)
            column.name = split_unit(column.heading, &column.unit);
        if (column.name != NULL)
            column.quantity = find_named(column.name);
    }
    if (column.name == NULL) {
        column.name = g_strdup(column.heading);
        column.unit = g_strdup("");
    }
    column_follow_unit(&column);
    return column;
}

void column_clear(TableColumn *column)
{
    g_free(column->heading);
    g_free(column->name);
    g_free(column->unit);
}
