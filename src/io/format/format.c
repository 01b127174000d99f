#include "io/format/format.h"

#include "io/format/zip.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

#include <string.h>

enum {
    START_BYTES = 4096
};

/* A pattern is for the start of the file, or for an archive's names, a line each. */
static const struct {
    gboolean packed;
    const char *pattern;
    FileFormat format;
    const char *refusal;
} formats[] = {
    {TRUE, "(?m)^xl/workbook\\.bin$",
     .refusal = N_("This is a binary Excel workbook (.xlsb). In Excel, save it as .xlsx or CSV.")},
    {TRUE, "(?mi)^xl/", FILE_XLSX},
    {TRUE, "(?m)^content\\.xml$", FILE_ODS},
    {TRUE, "(?m)^tools\\.json$", FILE_FUSION_ARCHIVE},
    {TRUE, "",
     .refusal = N_(
         "This archive is neither a workbook nor a Fusion tool library. Unpack it, and open the file inside.")},
    {FALSE, "^\\xD0\\xCF\\x11\\xE0",
     .refusal = N_(
         "This is an old Excel workbook (.xls), or one with a password. In the spreadsheet program, save it as .xlsx or CSV.")},
    {FALSE, "^AutoCAD Binary DXF",
     .refusal = N_("This is a binary DXF. In the CAD program, save it as an ASCII (text) DXF.")},
    {FALSE, "^AC10\\d\\d(?![\\w,;\\t ])",
     .refusal = N_("This is a DWG drawing. In the CAD program, save it as an ASCII (text) DXF.")},
    {FALSE, "^%PDF-", .refusal = N_("This is a PDF. Save the drawing as DXF, or the table as .xlsx or CSV.")},
    {FALSE, "^\\s*(?=<)(?![\\s\\S]*<sverlo\\b)[\\s\\S]*<(?:Workbook|office:document|html|table)\\b",
     .refusal = N_("This is a table in XML or HTML. In the spreadsheet program, save it as .xlsx or CSV.")},
    {FALSE, "^\\s*<(?:\\?xml|sverlo|!)", FILE_PROJECT},
    {FALSE, "^\\s*(?:999[ \\t]*\\R.*\\R\\s*)*0[ \\t]*\\R\\s*SECTION\\b", FILE_DXF},
    {FALSE, "^\\s*\\{\\s*[\"}]", FILE_JSON_TOOLS},
    {FALSE, "(?i)^(?:[ \\t]*(?:;.*)?\\R)*+[ \\t]*T\\d+[ \\t]+[PDXYZ][-+.\\d]", FILE_LINUXCNC_TOOLS},
};

/* Without a byte-order mark, and without the zeros that would hide the letters of UTF-16. */
static char *start_of(const char *data, size_t size)
{
    GString *start = g_string_new(NULL);
    for (size_t i = 0; i < MIN(size, START_BYTES); i++)
        if (data[i] != '\0' && (start->len > 0 || strchr("\xEF\xBB\xBF\xFE\xFF", data[i]) == NULL))
            g_string_append_c(start, data[i]);
    return g_string_free(start, FALSE);
}

static gboolean find_format(const char *text, gboolean packed, FileFormat *format, GError **error)
{
    *format = FILE_TEXT_TABLE;
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++) {
        if (formats[i].packed != packed ||
            !g_regex_match_simple(formats[i].pattern, text,
                                  G_REGEX_RAW | G_REGEX_NEWLINE_ANYCRLF | G_REGEX_BSR_ANYCRLF,
                                  G_REGEX_MATCH_DEFAULT))
            continue;
        *format = formats[i].format;
        return formats[i].refusal == NULL || refuse(error, SVERLO_ERROR_FORMAT, "%s", _(formats[i].refusal));
    }
    return TRUE;
}

gboolean format_detect(GBytes *content, FileFormat *format, GError **error)
{
    if (!zip_is(content)) {
        g_autofree char *start = start_of(g_bytes_get_data(content, NULL), g_bytes_get_size(content));
        return find_format(start, FALSE, format, error);
    }
    g_auto(GStrv) names = zip_list(content, error);
    g_autofree char *lines = names != NULL ? g_strjoinv("\n", names) : NULL;
    return lines != NULL && find_format(lines, TRUE, format, error);
}

Holding format_holding(FileFormat format)
{
    static const Holding holdings[] = {
        [FILE_PROJECT] = HOLDS_PROJECT,      [FILE_XLSX] = HOLDS_TABLE,       [FILE_ODS] = HOLDS_TABLE,
        [FILE_FUSION_ARCHIVE] = HOLDS_TOOLS, [FILE_DXF] = HOLDS_DRAWING,      [FILE_JSON_TOOLS] = HOLDS_TOOLS,
        [FILE_LINUXCNC_TOOLS] = HOLDS_TOOLS, [FILE_TEXT_TABLE] = HOLDS_TABLE,
    };
    return holdings[format];
}

gboolean format_expect(FileFormat format, Holding holding, GError **error)
{
    static const char *const found[] = {
        [HOLDS_PROJECT] = N_("This is a project or another XML file."),
        [HOLDS_TABLE] = N_("This is a table or plain text."),
        [HOLDS_DRAWING] = N_("This is a drawing."),
        [HOLDS_TOOLS] = N_("This is a tool library."),
    };
    static const char *const wanted[] = {
        [HOLDS_PROJECT] = N_("A project is needed here."),
        [HOLDS_TABLE] = N_("A table is needed here: CSV, .xlsx or .ods."),
        [HOLDS_DRAWING] = N_("A DXF drawing is needed here."),
        [HOLDS_TOOLS] = N_("A tool library of LinuxCNC, FreeCAD or Fusion is needed here."),
    };
    return format_holding(format) == holding ||
           refuse(error, SVERLO_ERROR_FORMAT, "%s %s", _(found[format_holding(format)]), _(wanted[holding]));
}

gboolean file_seems_project(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return TRUE;
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, NULL);
    g_autoptr(GBytes) bytes =
        stream != NULL ? g_input_stream_read_bytes(G_INPUT_STREAM(stream), START_BYTES, NULL, NULL) : NULL;
    if (bytes == NULL)
        return TRUE;
    g_autofree char *start = start_of(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    FileFormat format;
    if (zip_is(bytes) || !find_format(start, FALSE, &format, NULL))
        return FALSE;
    return format == FILE_PROJECT || (format == FILE_TEXT_TABLE && file_has_suffix(path, ".sverlo"));
}
