/* Office Open XML workbooks, by ECMA-376 part 1, clause 18. */
#include "io/table/workbook.h"

#include "io/format/xml-walk.h"
#include "study/base/error.h"
#include "study/base/language.h"

#include <string.h>

#define BOOK "xl/workbook.xml"
#define RELATIONS "xl/_rels/workbook.xml.rels"

typedef struct {
    Workbook *book;
    GBytes *content;
    Progress *progress;
    GHashTable *sheet_parts; /* a relation's id to the name of its part */
    char *strings_part, *styles_part;
    GPtrArray *strings;
    GArray *looks; /* of NumberLook, by a cell's style */
} Reader;

static void reader_clear(Reader *reader)
{
    g_hash_table_unref(reader->sheet_parts);
    g_free(reader->strings_part);
    g_free(reader->styles_part);
    g_ptr_array_unref(reader->strings);
    g_array_unref(reader->looks);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

static gboolean read_relations(Reader *reader, GError **error)
{
    g_autoptr(XmlWalk) xml = xml_walk_open(reader->content, RELATIONS, NULL, error);
    while (xml != NULL && xml_next(xml)) {
        if (!xml_opens(xml, "Relationship"))
            continue;
        const char *target = xml_attribute(xml, "Target"), *type = xml_attribute(xml, "Type");
        g_autofree char *part = *target == '/' ? g_strdup(target + 1) : g_strconcat("xl/", target, NULL);
        if (g_str_has_suffix(type, "/worksheet"))
            g_hash_table_insert(reader->sheet_parts, g_strdup(xml_attribute(xml, "Id")),
                                g_steal_pointer(&part));
        else if (g_str_has_suffix(type, "/sharedStrings") && reader->strings_part == NULL)
            reader->strings_part = g_steal_pointer(&part);
        else if (g_str_has_suffix(type, "/styles") && reader->styles_part == NULL)
            reader->styles_part = g_steal_pointer(&part);
    }
    return xml != NULL && xml_walk_finish(xml, error);
}

/* A letter that XML cannot hold is written as _x000D_. */
static void append_unescaped(GString *out, const char *text)
{
    for (const char *at = text; *at != '\0'; at++) {
        if (at[0] != '_' || at[1] != 'x' || strspn(at + 2, "0123456789ABCDEFabcdef") != 4 || at[6] != '_') {
            g_string_append_c(out, *at);
            continue;
        }
        const gunichar letter = (gunichar)g_ascii_strtoull(at + 2, NULL, 16);
        g_string_append_unichar(out, g_unichar_isprint(letter) ? letter : ' ');
        at += 6;
    }
}

/* The runs of a rich text up to this end tag, without their phonetic hints. */
static void read_string(XmlWalk *xml, const char *end, GString *out)
{
    gboolean within = FALSE;
    while (xml_next(xml) && !xml_closes(xml, end)) {
        if (xml_opens(xml, "rPh"))
            xml_skip(xml);
        within = xml_opens(xml, "t") || (within && !xml_closes(xml, "t"));
        append_unescaped(out, within ? xml_text(xml) : "");
    }
}

static gboolean read_strings(Reader *reader, GError **error)
{
    g_autoptr(XmlWalk) xml = xml_walk_open(reader->content, reader->strings_part, reader->progress, error);
    g_autoptr(GString) text = g_string_new(NULL);
    while (xml != NULL && xml_next(xml)) {
        if (xml_opens(xml, "si")) {
            read_string(xml, "si", g_string_truncate(text, 0));
            g_ptr_array_add(reader->strings, text->len > 0 ? g_strdup(text->str) : NULL);
        }
    }
    return xml != NULL && xml_walk_finish(xml, error);
}

/* What stands in quotation marks or brackets, or after a backslash, is only printed. */
static NumberLook look_of_code(const char *code)
{
    g_autoptr(GString) signs = g_string_new(NULL);
    char closing = '\0';
    for (const char *at = code; *at != '\0'; at++) {
        if (closing != '\0')
            closing = (char)(*at == closing ? '\0' : closing);
        else if (*at == '"' || *at == '[')
            closing = *at == '"' ? '"' : ']';
        else if (strchr("\\_*", *at) != NULL && at[1] != '\0')
            at++;
        else
            g_string_append_c(signs, g_ascii_tolower(*at));
    }
    if (strpbrk(signs->str, "dy") != NULL && strpbrk(signs->str, "#?") == NULL)
        return SHOWN_AS_DATE;
    if (strchr(signs->str, ':') != NULL)
        return SHOWN_AS_TIME;
    return strchr(signs->str, '%') != NULL ? SHOWN_AS_PERCENT : SHOWN_AS_NUMBER;
}

static NumberLook look_of_built_in(guint id)
{
    if (id == 9 || id == 10)
        return SHOWN_AS_PERCENT;
    if ((id >= 14 && id <= 17) || id == 22)
        return SHOWN_AS_DATE;
    return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? SHOWN_AS_TIME : SHOWN_AS_NUMBER;
}

static gboolean read_styles(Reader *reader, GError **error)
{
    g_autoptr(XmlWalk) xml = xml_walk_open(reader->content, reader->styles_part, NULL, error);
    g_autoptr(GHashTable) own = g_hash_table_new(NULL, NULL);
    gboolean of_cells = FALSE;
    while (xml != NULL && xml_next(xml) && !xml_closes(xml, "cellXfs")) {
        of_cells = of_cells || xml_opens(xml, "cellXfs");
        if (xml_opens(xml, "numFmt"))
            g_hash_table_insert(own, GUINT_TO_POINTER(xml_count(xml, "numFmtId", 0)),
                                GUINT_TO_POINTER(look_of_code(xml_attribute(xml, "formatCode"))));
        if (of_cells && xml_opens(xml, "xf")) {
            const guint id = xml_count(xml, "numFmtId", 0);
            gpointer found = NULL;
            const NumberLook look = g_hash_table_lookup_extended(own, GUINT_TO_POINTER(id), NULL, &found)
                                        ? GPOINTER_TO_UINT(found)
                                        : look_of_built_in(id);
            g_array_append_val(reader->looks, look);
        }
    }
    return xml != NULL && xml_walk_finish(xml, error);
}

/* "C7". What it does not give stays as it was. Gives what follows. */
static const char *read_reference(const char *text, CellRange *place)
{
    guint column = 0;
    for (; g_ascii_isupper(*text) && column < 1 << 20; text++)
        column = 26 * column + (guint)(*text - 'A' + 1);
    char *end;
    const guint64 row = g_ascii_strtoull(text, &end, 10);
    place->column = column > 0 ? column - 1 : place->column;
    place->row = row > 0 ? (guint)MIN(row - 1, G_MAXINT) : place->row;
    return end;
}

static void read_plain(XmlWalk *xml, const char *end, GString *out)
{
    while (xml_next(xml) && !xml_closes(xml, end))
        append_unescaped(out, xml_text(xml));
}

/* A formula that was never worked out stays as its text, so that it is refused where a number is needed. */
static gboolean read_cell(const Reader *reader, XmlWalk *xml, CellRange place, GString *value, GError **error)
{
    const guint style = xml_count(xml, "s", 0);
    char type[16];
    g_strlcpy(type, xml_attribute(xml, "t"), sizeof type);
    g_autoptr(GString) formula = NULL;
    while (xml_next(xml) && !xml_closes(xml, "c")) {
        if (xml_opens(xml, "v"))
            read_plain(xml, "v", value);
        else if (xml_opens(xml, "is"))
            read_string(xml, "is", value);
        else if (xml_opens(xml, "f") && formula == NULL)
            read_plain(xml, "f", formula = g_string_new("="));
    }
    if (value->len == 0)
        return formula == NULL || g_str_equal(type, "str") ||
               workbook_fill(reader->book, place, formula->str, error);
    if (g_str_equal(type, "b"))
        return workbook_fill(reader->book, place, g_str_equal(value->str, "0") ? "no" : "yes", error);
    if (g_str_equal(type, "s")) {
        const guint64 index = g_ascii_strtoull(value->str, NULL, 10);
        if (index >= reader->strings->len)
            return refuse(error, SVERLO_ERROR_FORMAT, _("The file is damaged: its part “%s” cannot be read."),
                          "sharedStrings.xml");
        return reader->strings->pdata[index] == NULL ||
               workbook_fill(reader->book, place, reader->strings->pdata[index], error);
    }
    char *end;
    const double number = g_ascii_strtod(value->str, &end);
    const NumberLook look =
        style < reader->looks->len ? g_array_index(reader->looks, NumberLook, style) : SHOWN_AS_NUMBER;
    const gboolean numeric = (*type == '\0' || g_str_equal(type, "n")) && *end == '\0';
    return workbook_fill(reader->book, place, numeric ? workbook_number(number, look).text : value->str,
                         error);
}

static gboolean is_set(XmlWalk *xml, const char *name)
{
    return g_str_equal(xml_attribute(xml, name), "1") || g_str_equal(xml_attribute(xml, name), "true");
}

static gboolean read_sheet(const Reader *reader, const char *part, GError **error)
{
    g_autoptr(XmlWalk) xml = xml_walk_open(reader->content, part, reader->progress, error);
    g_autoptr(GString) value = g_string_new(NULL);
    g_autoptr(GArray) merged = g_array_new(FALSE, FALSE, sizeof(CellRange));
    CellRange place = {G_MAXUINT, 0, 1, 1};
    guint cells_before = 0;
    gboolean hidden = FALSE;
    while (xml != NULL && xml_next(xml)) {
        if (xml_opens(xml, "c")) {
            read_reference(xml_attribute(xml, "r"), &place);
            if (!read_cell(reader, xml, place, g_string_truncate(value, 0), error))
                return FALSE;
            place.column++;
        } else if (xml_opens(xml, "row")) {
            place = (CellRange){xml_count(xml, "r", place.row + 2) - 1, 0, 1, 1};
            hidden = is_set(xml, "hidden");
            cells_before = reader->book->cells->len;
        } else if (xml_closes(xml, "row")) {
            reader->book->hidden_rows += hidden && reader->book->cells->len > cells_before;
        } else if (xml_opens(xml, "mergeCell")) {
            CellRange first = {0}, last = {0};
            const char *rest = read_reference(xml_attribute(xml, "ref"), &first);
            read_reference(rest + (*rest == ':'), &last);
            first.rows = last.row > first.row ? last.row - first.row + 1 : 1;
            g_array_append_val(merged, first);
        }
    }
    return xml != NULL && xml_walk_finish(xml, error) && workbook_merge(reader->book, merged, error);
}

gboolean xlsx_read(Workbook *book, GBytes *content, Progress *progress, GError **error)
{
    g_auto(Reader) reader = {book,
                             content,
                             progress,
                             g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                             .strings = g_ptr_array_new_with_free_func(g_free),
                             .looks = g_array_new(FALSE, FALSE, sizeof(NumberLook))};
    if (!read_relations(&reader, error) || (reader.strings_part != NULL && !read_strings(&reader, error)) ||
        (reader.styles_part != NULL && !read_styles(&reader, error)))
        return FALSE;

    g_autoptr(XmlWalk) xml = xml_walk_open(content, BOOK, NULL, error);
    while (xml != NULL && xml_next(xml)) {
        if (!xml_opens(xml, "sheet"))
            continue;
        const char *state = xml_attribute(xml, "state");
        g_autofree char *id = NULL, *part = NULL;
        /* A chart has a sheet, but no part with cells. Each part is read once at most. */
        g_hash_table_steal_extended(reader.sheet_parts, xml_attribute(xml, "id"), (gpointer *)&id,
                                    (gpointer *)&part);
        if (workbook_begin_sheet(book, xml_attribute(xml, "name"),
                                 *state != '\0' && !g_str_equal(state, "visible")) &&
            part != NULL && !read_sheet(&reader, part, error))
            return FALSE;
    }
    return xml != NULL && xml_walk_finish(xml, error);
}
