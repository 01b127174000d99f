/* Any workbook is refused with a reason, or gives a table of valid text. A changed archive fails its
 * checksums at once, so an input that is no archive is packed first: as an .ods, or if zeros part it, as the
 * files of an .xlsx. */
#include "fuzz.h"

#include "io/format/zip.h"
#include "io/table/table.h"

#include <string.h>

static GBytes *pack(const uint8_t *data, size_t size)
{
    g_autoptr(GString) text = g_string_new_len((const char *)data, (gssize)size);
    const ZipMember ods[] = {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                             {"content.xml", text->str}};
    ZipMember xlsx[] = {{"xl/workbook.xml"},          {"xl/_rels/workbook.xml.rels"},
                        {"xl/sharedStrings.xml"},     {"xl/styles.xml"},
                        {"xl/worksheets/sheet0.xml"}, {"xl/worksheets/sheet1.xml", "<worksheet/>"}};
    size_t count = 0;
    for (size_t at = 0; at < size && count < G_N_ELEMENTS(xlsx); at += strlen(text->str + at) + 1)
        xlsx[count++].text = text->str + at;
    return count > 1 ? zip_pack(xlsx, count + (count + 1 == G_N_ELEMENTS(xlsx)), NULL)
                     : zip_pack(ods, G_N_ELEMENTS(ods), NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) content =
        size > 2 && memcmp(data, "PK", 2) == 0 ? g_bytes_new(data, size) : pack(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(Table) table = table_parse_sheet(content, "3", NULL, &error);
    if (table == NULL)
        assert_explained(error);
    for (size_t column = 0; table != NULL && column < table->n_columns; column++)
        for (size_t row = 0; row < table->n_rows; row++)
            g_assert_true(g_utf8_validate(table_cell(table, row, column), -1, NULL));
    return 0;
}
