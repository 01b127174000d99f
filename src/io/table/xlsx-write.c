#include "io/table/xlsx-write.h"

#include "io/format/zip.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

enum {
    CELL_LETTERS_MOST = 32767
};

#define HEAD "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN "xmlns=\"" SCHEMAS "spreadsheetml/2006/main\""
#define KIND "application/vnd.openxmlformats-"
#define RELATION(type, target)                                                                               \
    HEAD "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\"><Relationship Id=\"rId1\" "         \
         "Type=\"" SCHEMAS "officeDocument/2006/relationships/" type "\" Target=\"" target                   \
         "\"/></Relationships>"

static void begin_cell(SheetWriter *sheet, gboolean empty)
{
    if (sheet->column++ == 0)
        g_string_append_printf(sheet->xml, "<row r=\"%u\">", sheet->row + 1);
    if (empty)
        return;
    g_string_append(sheet->xml, "<c r=\"");
    const gssize start = (gssize)sheet->xml->len;
    for (guint rest = sheet->column; rest > 0; rest = (rest - 1) / 26)
        g_string_insert_c(sheet->xml, start, (char)('A' + (rest - 1) % 26));
    g_string_append_printf(sheet->xml, "%u\"", sheet->row + 1);
}

void sheet_add_text(SheetWriter *sheet, const char *text)
{
    begin_cell(sheet, *text == '\0');
    if (*text == '\0')
        return;
    g_autofree char *line = text_one_line(text);
    g_autoptr(GString) escaped = g_string_new(line);
    g_string_replace(escaped, "_x", "_x005F_x", 0);
    g_autofree char *xml = g_markup_escape_text(escaped->str, -1);
    sheet->too_long = sheet->too_long || g_utf8_strlen(line, -1) > CELL_LETTERS_MOST;
    g_string_append_printf(sheet->xml, " t=\"inlineStr\"><is><t xml:space=\"preserve\">%s</t></is></c>", xml);
}

void sheet_add_number(SheetWriter *sheet, const char *number)
{
    begin_cell(sheet, *number == '\0');
    if (*number != '\0')
        g_string_append(g_string_append(g_string_append(sheet->xml, "><v>"), number), "</v></c>");
}

void sheet_end_row(SheetWriter *sheet)
{
    g_string_append(sheet->xml, "</row>\n");
    sheet->row++;
    sheet->column = 0;
}

GBytes *sheet_pack(const SheetWriter *sheet, GError **error)
{
    if (sheet->too_long) {
        g_set_error_literal(
            error, SVERLO_ERROR, SVERLO_ERROR_LIMIT,
            _("A list of positions is too long for a workbook’s cell. Export the results as CSV."));
        return NULL;
    }
    g_autofree char *cells = g_strconcat(
        HEAD
        "<worksheet " MAIN "><sheetViews><sheetView workbookViewId=\"0\">"
        "<pane xSplit=\"1\" ySplit=\"1\" topLeftCell=\"B2\" activePane=\"bottomRight\" state=\"frozen\"/>"
        "</sheetView></sheetViews><sheetFormatPr defaultColWidth=\"20\" defaultRowHeight=\"15\"/><sheetData>",
        sheet->xml->str, "</sheetData></worksheet>", NULL);
    const ZipMember members[] = {
        {"[Content_Types].xml",
         HEAD "<Types xmlns=\"" SCHEMAS "package/2006/content-types\">"
              "<Default Extension=\"rels\" ContentType=\"" KIND "package.relationships+xml\"/>"
              "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
              "<Override PartName=\"/xl/workbook.xml\" "
              "ContentType=\"" KIND "officedocument.spreadsheetml.sheet.main+xml\"/>"
              "<Override PartName=\"/xl/worksheets/sheet1.xml\" "
              "ContentType=\"" KIND "officedocument.spreadsheetml.worksheet+xml\"/></Types>"},
        {"_rels/.rels", RELATION("officeDocument", "xl/workbook.xml")},
        {"xl/workbook.xml",
         HEAD "<workbook " MAIN " xmlns:r=\"" SCHEMAS "officeDocument/2006/relationships\">"
              "<bookViews><workbookView/></bookViews>"
              "<sheets><sheet name=\"Sverlo\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels", RELATION("worksheet", "worksheets/sheet1.xml")},
        {"xl/worksheets/sheet1.xml", cells},
    };
    return zip_pack(members, G_N_ELEMENTS(members), error);
}
