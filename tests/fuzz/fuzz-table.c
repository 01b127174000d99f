/* Any bytes are refused with a reason, or give a table of valid text whose columns are numbers or refused,
 * and whose rows are operations or refused. */
#include "fuzz.h"

#include "io/import/hole-list.h"
#include "io/table/heading.h"

static void check_column(const Table *table, size_t column)
{
    g_assert_true(g_utf8_validate(table->columns[column].heading, -1, NULL));
    for (size_t row = 0; row < table->n_rows; row++)
        g_assert_true(g_utf8_validate(table_cell(table, row, column), -1, NULL));

    g_autoptr(GError) error = NULL;
    g_autofree double *numbers = table_numbers(table, column, column % 2 ? UNIT_MM : UNIT_NONE, NULL, &error);
    if (numbers == NULL)
        assert_explained(error);
    for (size_t row = 0; numbers != NULL && row < table->n_rows; row++)
        g_assert_true(isfinite(numbers[row]) || *table_cell(table, row, column) == '\0' ||
                      cell_is_gap(table_cell(table, row, column)));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) content = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(Table) table = table_parse(content, NULL, &error);
    if (table == NULL) {
        assert_explained(error);
        return 0;
    }
    g_assert_true(table->n_rows > 0 && table->n_columns > 0);
    for (size_t row = 1; row < table->n_rows; row++)
        g_assert_cmpuint(table_row_number(table, row), >, table_row_number(table, row - 1));
    for (size_t column = 0; column < table->n_columns; column++)
        check_column(table, column);

    g_autofree HoleColumn *columns = hole_columns_guess(table);
    g_autoptr(HoleList) list =
        hole_list_read(table, columns, &(HoleDefaults){*operation_default()}, NULL, &error);
    if (list == NULL)
        assert_explained(error);
    return 0;
}
