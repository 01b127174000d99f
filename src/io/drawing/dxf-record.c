#include "io/drawing/dxf-record.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <string.h>

enum {
    CODE_NONE = -1,
    CODE_DAMAGED = -2
};

static gboolean read_line(DxfScanner *scanner)
{
    if (scanner->at == scanner->end)
        return FALSE;
    size_t length = 0;
    for (; scanner->at < scanner->end && *scanner->at != '\n' && *scanner->at != '\r'; scanner->at++)
        if (length < sizeof scanner->value - 1 && (length > 0 || !g_ascii_isspace(*scanner->at)))
            scanner->value[length++] = *scanner->at;
    while (length > 0 && g_ascii_isspace(scanner->value[length - 1]))
        length--;
    scanner->value[length] = '\0';
    const gboolean two = scanner->end - scanner->at > 1 && scanner->at[0] == '\r' && scanner->at[1] == '\n';
    scanner->at += (scanner->at < scanner->end) + two;
    scanner->line++;
    return TRUE;
}

static void read_pair(DxfScanner *scanner)
{
    scanner->code = CODE_NONE;
    gboolean found;
    do
        found = read_line(scanner);
    while (found && scanner->value[0] == '\0');
    if (!found)
        return;
    char *end;
    const gint64 code = g_ascii_strtoll(scanner->value, &end, 10);
    if (*end != '\0' || code > 9999 || code < -9)
        scanner->code = CODE_DAMAGED;
    else if (read_line(scanner))
        scanner->code = code < 0 ? 999 : (int)code;
}

DxfScanner dxf_scanner_start(GBytes *text)
{
    size_t size;
    const char *data = g_bytes_get_data(text, &size), *start = size > 0 ? data : "";
    DxfScanner scanner = {start + (size >= 3 && memcmp(start, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0), start + size};
    do
        read_pair(&scanner);
    while (scanner.code > 0);
    return scanner;
}

static double *place_of(DxfRecord *record, int code)
{
    switch (code) {
    case 10:
        return &record->at.x;
    case 20:
        return &record->at.y;
    case 11:
        return &record->to.x;
    case 21:
        return &record->to.y;
    case 50:
    case 51:
        return &record->angle[code - 50];
    case 62:
        return &record->colour;
    case 67:
        return &record->paper_space;
    case 70:
        return &record->flags;
    case 71:
        return &record->rows;
    case 210:
    case 220:
    case 230:
        return &record->extrusion[(code - 210) / 10];
    default:
        return code >= 40 && code <= 45 ? &record->size[code - 40] : NULL;
    }
}

/* Some exporters write their locale's decimal comma. */
static gboolean read_number(DxfScanner *scanner, double *number, GError **error)
{
    char *end;
    *number = g_ascii_strtod(g_strdelimit(scanner->value, ",", '.'), &end);
    return (end != scanner->value && *end == '\0' && isfinite(*number)) ||
           refuse(error, SVERLO_ERROR_FORMAT, _("Line %u: “%s” is not a number."), scanner->line,
                  text_excerpt(scanner->value).text);
}

static void note_vertex(DxfRecord *record, int code)
{
    if (code == 10)
        g_array_append_vals(record->vertices, &(Vertex){record->at}, 1);
    if (record->vertices->len == 0)
        return;
    Vertex *last = &g_array_index(record->vertices, Vertex, record->vertices->len - 1);
    last->at.y = code == 20 ? record->at.y : last->at.y;
    last->bulge = code == 42 ? record->size[2] : last->bulge;
}

static void read_variable(DxfScanner *scanner)
{
    const gboolean units = g_str_equal(scanner->value, "$INSUNITS"),
                   codepage = g_str_equal(scanner->value, "$DWGCODEPAGE");
    if (units || codepage)
        read_pair(scanner);
    if (units)
        scanner->units = g_ascii_strtod(scanner->value, NULL);
    if (codepage)
        g_strlcpy(scanner->codepage, scanner->value, sizeof scanner->codepage);
}

gboolean dxf_read_record(DxfScanner *scanner, DxfRecord *record, GError **error)
{
    static const char *const measured[] = {"CIRCLE", "ARC",    "LINE",  "LWPOLYLINE", "POLYLINE",
                                           "VERTEX", "INSERT", "BLOCK", "LAYER",      NULL};
    *record = (DxfRecord){.line = scanner->line,
                          .layer = "0",
                          .extrusion = {0, 0, 1},
                          .vertices = g_array_set_size(record->vertices, 0)};
    if (scanner->code == 0)
        g_strlcpy(record->type, scanner->value, sizeof record->type);
    if (g_str_equal(record->type, "EOF"))
        return TRUE;
    if (g_str_equal(record->type, "INSERT"))
        record->size[1] = record->size[2] = 1;
    const gboolean wanted = g_strv_contains(measured, record->type);

    for (read_pair(scanner); scanner->code > 0; read_pair(scanner)) {
        double *place = wanted ? place_of(record, scanner->code) : NULL;
        if (place != NULL && !read_number(scanner, place, error))
            return FALSE;
        if (place != NULL)
            note_vertex(record, scanner->code);
        else if (scanner->code == 8 || (scanner->code == 2 && *record->name == '\0'))
            g_strlcpy(scanner->code == 2 ? record->name : record->layer, scanner->value, NAME_BYTES_MOST);
        else if (scanner->code == 9)
            read_variable(scanner);
    }
    return scanner->code != CODE_DAMAGED ||
           refuse(error, SVERLO_ERROR_FORMAT, _("Line %u: the drawing is damaged, as “%s” is no group code."),
                  scanner->line, text_excerpt(scanner->value).text);
}

/* Before AutoCAD 2007 a name is in the header's code page, with \U+0416 for a letter that it lacks. */
char *dxf_decode(const DxfScanner *scanner, const char *name)
{
    g_autofree char *page = g_strconcat(
        "CP", g_ascii_strncasecmp(scanner->codepage, "ANSI_", 5) == 0 ? scanner->codepage + 5 : "1252", NULL);
    g_autofree char *converted =
        g_utf8_validate(name, -1, NULL) ? NULL : g_convert(name, -1, "UTF-8", page, NULL, NULL, NULL);
    g_autofree char *valid = g_utf8_make_valid(converted != NULL ? converted : name, -1);
    g_autoptr(GString) plain = g_string_new(NULL);
    for (const char *at = valid; *at != '\0'; at++) {
        if (!g_str_has_prefix(at, "\\U+") || strspn(at + 3, "0123456789ABCDEFabcdef") < 4) {
            g_string_append_c(plain, *at);
            continue;
        }
        const gunichar letter =
            (gunichar)g_ascii_strtoull((char[]){at[3], at[4], at[5], at[6], '\0'}, NULL, 16);
        g_string_append_unichar(plain, g_unichar_isprint(letter) ? letter : '?');
        at += 6;
    }
    return text_one_line(plain->str);
}
