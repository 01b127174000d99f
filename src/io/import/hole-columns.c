#include "io/import/hole-columns.h"

#include "io/import/callout.h"
#include "io/import/list-units.h"
#include "io/table/heading.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

/* A lone "n" over smaller numbers than this is as likely a count as a speed. */
#define SPEED_LIKELY_FROM 300

/* Whether the column counts up by one from row to row. */
static gboolean counts_up(const Table *table, size_t column, guint64 from, guint64 to)
{
    guint64 first = 0;
    if (!g_ascii_string_to_unsigned(table_cell(table, 0, column), 10, from, to, &first, NULL))
        return FALSE;
    for (size_t row = 1; row < MIN(table->n_rows, 3); row++)
        if (!g_ascii_string_to_unsigned(table_cell(table, row, column), 10, first + row, first + row, NULL,
                                        NULL))
            return FALSE;
    return TRUE;
}

static gboolean has_small_number(const Table *table, size_t column)
{
    for (size_t row = 0; row < table->n_rows; row++)
        if (g_ascii_string_to_unsigned(table_cell(table, row, column), 10, 1, SPEED_LIKELY_FROM - 1, NULL,
                                       NULL))
            return TRUE;
    return FALSE;
}

static gboolean another_gives(const Table *table, size_t column, QuantityId id)
{
    for (size_t other = 0; other < table->n_columns; other++)
        if (other != column && table->columns[other].quantity == id &&
            !names_match(table->columns[other].heading, "n"))
            return TRUE;
    return FALSE;
}

/* Remarks with no figure in them cannot be hiding a size. */
static gboolean holds_remarks(const Table *table, size_t column)
{
    static const char *const headings[] = {"remark",   "remarks",    "note",       "notes",      "comment",
                                           "comments", "примечание", "примечания", "комментарий"};
    for (size_t row = 0; row < table->n_rows; row++)
        if (strpbrk(table_cell(table, row, column), "0123456789") != NULL)
            return FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(headings); i++)
        if (names_match(table->columns[column].name, headings[i]))
            return TRUE;
    return FALSE;
}

static gboolean is_empty(const Table *table, size_t column)
{
    for (size_t row = 0; row < table->n_rows; row++)
        if (*table_cell(table, row, column) != '\0')
            return FALSE;
    return TRUE;
}

static HoleColumn either(QuantityId first, QuantityId second)
{
    return (HoleColumn){Q_NONE, TRUE, {first, second}};
}

/* N is the count and n the speed, unless a unit or another column says otherwise. */
static HoleColumn meaning_of_n(const Table *table, size_t index)
{
    const TableColumn *column = &table->columns[index];
    if (*column->unit != '\0')
        return (HoleColumn){unit_factor(column->unit, UNIT_NONE, &(double){1}) ? Q_OPERATION_COUNT
                                                                               : Q_REGIME_SPEED};
    if (another_gives(table, index, Q_OPERATION_COUNT))
        return (HoleColumn){Q_REGIME_SPEED};
    if (g_str_equal(column->name, "N") || another_gives(table, index, Q_REGIME_SPEED))
        return (HoleColumn){Q_OPERATION_COUNT};
    return has_small_number(table, index) ? either(Q_OPERATION_COUNT, Q_REGIME_SPEED)
                                          : (HoleColumn){Q_REGIME_SPEED};
}

static HoleColumn meaning_of(const Table *table, size_t index)
{
    const TableColumn *column = &table->columns[index];
    const gboolean n = names_match(column->name, "n"), number = names_match(column->name, "number");
    /* A first column that counts 1, 2, 3 … numbers the rows. */
    if (index == 0 && table->n_columns > 1 && (n || number || column->quantity == Q_NONE) &&
        counts_up(table, 0, 1, 1))
        return (HoleColumn){Q_NONE};
    if (column->quantity == Q_NONE || !quantity_is_input(column->quantity))
        return (HoleColumn){Q_NONE,
                            .unknown = !column_is_of_units(column) && !holds_remarks(table, index) &&
                                       (!is_empty(table, index) || names_match(column->name, "size") ||
                                        names_match(column->name, "размер"))};
    if (n)
        return meaning_of_n(table, index);
    if (number && table->n_rows > 1 && counts_up(table, index, 1, G_MAXINT))
        return either(Q_OPERATION_COUNT, Q_OPERATION_NAME);
    if (names_match(column->name, "pitch") || names_match(column->name, "шаг"))
        return either(Q_OPERATION_STEP_X, Q_DRILL_PITCH);
    /* W is a width as often as a moisture. */
    if (names_match(column->name, "w") && !g_str_equal(column->unit, "%"))
        return either(Q_MATERIAL_MOISTURE, Q_NONE);
    return (HoleColumn){column->quantity};
}

gboolean column_has_callouts(const Table *table, size_t column)
{
    for (size_t row = 0; row < table->n_rows; row++) {
        Callout callout;
        if (callout_parse(table_cell(table, row, column), &callout) &&
            (callout.through || *callout.depth.text != '\0'))
            return TRUE;
    }
    return FALSE;
}

/* CAD programs head their hole tables with words that mean an input only where no other column gives it. */
static void take_cad_heading(const Table *table, HoleColumn *columns, QuantityId input,
                             const char *const *headings)
{
    for (size_t i = 0; i < table->n_columns && hole_columns_find(table, columns, input) < 0; i++) {
        g_autofree char *name = language_fold(table->columns[i].name);
        const gboolean describes = input == Q_DRILL_DIAMETER && columns[i].input == Q_OPERATION_NAME &&
                                   g_str_equal(name, "description");
        if (describes ? column_has_callouts(table, i) : columns[i].unknown && g_strv_contains(headings, name))
            columns[i] = (HoleColumn){input};
    }
}

HoleColumn *hole_columns_guess(const Table *table)
{
    HoleColumn *columns = g_new(HoleColumn, table->n_columns);
    for (size_t i = 0; i < table->n_columns; i++)
        columns[i] = meaning_of(table, i);
    take_cad_heading(
        table, columns, Q_DRILL_DIAMETER,
        (const char *[]){"size", "hole size", "drill size", "callout", "размер", "описание", NULL});
    take_cad_heading(table, columns, Q_OPERATION_NAME,
                     (const char *[]){"tag", "label", "обозначение", "метка", NULL});

    gboolean named = FALSE;
    for (size_t i = table->n_columns; i-- > 0;) {
        /* Of "Operation" and "Name", the later is the name. */
        if (columns[i].input == Q_OPERATION_NAME && named)
            columns[i].input = Q_NONE;
        named = named || columns[i].input == Q_OPERATION_NAME;
    }
    return columns;
}

int hole_columns_find(const Table *table, const HoleColumn *columns, QuantityId input)
{
    for (size_t i = 0; i < table->n_columns; i++)
        if (columns[i].input == input)
            return (int)i;
    return -1;
}

static gboolean refuse_undecided(const TableColumn *column, const QuantityId *meanings, GError **error)
{
    if (meanings[1] == Q_NONE)
        return refuse(
            error, SVERLO_ERROR_VALUE,
            _("The column “%s” may mean “%s” (%s), or something else. Say which, or give it a fuller heading."),
            text_excerpt(column->heading).text, quantity_label(meanings[0]), quantity_key(meanings[0]));
    return refuse(
        error, SVERLO_ERROR_VALUE,
        _("The column “%s” may mean “%s” (%s) or “%s” (%s). Say which, or head it with one of these."),
        text_excerpt(column->heading).text, quantity_label(meanings[0]), quantity_key(meanings[0]),
        quantity_label(meanings[1]), quantity_key(meanings[1]));
}

/* "Depth (ft)" must not pass for a column of remarks, and leave every depth at its default. */
static gboolean check_unread(const Table *table, const HoleColumn *columns, const TableColumn *unread,
                             GError **error)
{
    g_autofree char *stem = g_strndup(unread->heading, strcspn(unread->heading, "([,"));
    const QuantityId meant = quantity_find_by_name(stem);
    if (unread->quantity != Q_NONE || meant == Q_NONE || !quantity_is_input(meant) ||
        quantity_field(meant)->unit == UNIT_NONE || hole_columns_find(table, columns, meant) >= 0)
        return TRUE;
    return refuse(error, SVERLO_ERROR_VALUE, _("The unit of the column “%s” is not known. Give it in %s."),
                  text_excerpt(unread->heading).text, unit_label(quantity_field(meant)->unit));
}

gboolean hole_columns_check(const Table *table, const HoleColumn *columns, GError **error)
{
    gboolean any = FALSE;
    for (size_t i = 0; i < table->n_columns; i++) {
        const QuantityId input = columns[i].input;
        const size_t first = (size_t)hole_columns_find(table, columns, input);
        if (columns[i].undecided)
            return refuse_undecided(&table->columns[i], columns[i].meanings, error);
        if (input == Q_NONE && !check_unread(table, columns, &table->columns[i], error))
            return FALSE;
        if (input != Q_NONE && first < i)
            return refuse(error, SVERLO_ERROR_VALUE,
                          _("The columns “%s” and “%s” both give “%s”. Keep one of them."),
                          text_excerpt(table->columns[first].heading).text,
                          text_excerpt(table->columns[i].heading).text, quantity_label(input));
        any = any || input != Q_NONE;
    }
    return any ||
           refuse(
               error, SVERLO_ERROR_FORMAT,
               _("No column names an input. Head the columns with names such as Name, Material, Diameter, Depth and Count."));
}
