/* OpenDocument spreadsheets, by ODF 1.3 part 3, chapter 9. */
#include "io/table/workbook.h"

#include "io/format/xml-walk.h"

#include <string.h>

typedef struct {
    Workbook *book;
    XmlWalk *xml;
    CellRange place;
    GString *text;
    GArray *merged; /* of CellRange */
} Reader;

static guint capped_sum(guint a, guint b)
{
    return MIN(a + b, G_MAXINT);
}

/* "PT10H15M00.5S", in days. */
static double read_duration(const char *text)
{
    double days = 0;
    for (const char *at = text; *at != '\0'; at++) {
        if (!g_ascii_isdigit(*at))
            continue;
        char *end;
        const double amount = g_ascii_strtod(at, &end);
        days += amount / (*end == 'H' ? 24 : *end == 'M' ? 1440 : *end == 'S' ? 86400 : 1);
        at = end - 1;
    }
    return days;
}

/* The stored value, where there is one besides the text that shows it. */
static Text stored_value(XmlWalk *xml)
{
    const char *type = xml_attribute(xml, "value-type"), *number = xml_attribute(xml, "value");
    Text value = {""};
    if (g_str_equal(type, "time"))
        return workbook_number(read_duration(xml_attribute(xml, "time-value")), SHOWN_AS_TIME);
    if (g_str_equal(type, "date"))
        return text_excerpt(xml_attribute(xml, "date-value"));
    if (g_str_equal(type, "boolean"))
        g_strlcpy(value.text, g_str_equal(xml_attribute(xml, "boolean-value"), "true") ? "yes" : "no",
                  sizeof value.text);
    else if (*number != '\0' && !g_str_equal(type, "string"))
        value = workbook_number(g_ascii_strtod(number, NULL),
                                g_str_equal(type, "percentage") ? SHOWN_AS_PERCENT : SHOWN_AS_NUMBER);
    return value;
}

/* Its paragraphs, without the comments and pictures that are anchored to it. */
static void read_text(XmlWalk *xml, GString *text)
{
    gboolean within = FALSE;
    while (xml_next(xml) && !xml_closes(xml, "table-cell")) {
        if (xml_opens(xml, "annotation") || xml_opens(xml, "frame") || xml_opens(xml, "custom-shape"))
            xml_skip(xml);
        if (text->len > 0 && (xml_opens(xml, "p") || xml_opens(xml, "line-break")))
            g_string_append_c(text, '\n');
        if (xml_opens(xml, "s") || xml_opens(xml, "tab"))
            g_string_append_c(text, ' ');
        within = xml_opens(xml, "p") || (within && !xml_closes(xml, "p"));
        g_string_append(text, within ? xml_text(xml) : "");
    }
}

static gboolean read_cell(Reader *reader, GError **error)
{
    XmlWalk *xml = reader->xml;
    const Text stored = stored_value(xml);
    const CellRange spanned = {reader->place.row, reader->place.column,
                               xml_count(xml, "number-rows-spanned", 1)};
    const char *formula = xml_attribute(xml, "formula");
    g_autofree char *unworked =
        *formula != '\0' && *xml_attribute(xml, "value-type") == '\0' ? g_strdup(formula) : NULL;
    if (spanned.rows > 1)
        g_array_append_val(reader->merged, spanned);
    read_text(xml, g_string_truncate(reader->text, 0));

    /* A formula that failed may store a zero, and shows its error. */
    const char *shown = reader->text->str;
    const gboolean failed = (shown[0] == '#' && shown[1] != '#') || g_str_has_prefix(shown, "Err:");
    const char *text = *stored.text != '\0' && !failed                                       ? stored.text
                       : unworked != NULL && *shown == '\0' && strchr(unworked, '"') == NULL ? unworked
                                                                                             : shown;
    return workbook_fill(reader->book, reader->place, text, error);
}

static gboolean read_sheet(Reader *reader, GError **error)
{
    XmlWalk *xml = reader->xml;
    CellRange *place = &reader->place;
    guint cells_before = 0;
    gboolean hidden = FALSE;
    *place = (CellRange){0};
    while (xml_next(xml) && !xml_closes(xml, "table")) {
        const gboolean covered = xml_opens(xml, "covered-table-cell");
        if (covered || xml_opens(xml, "table-cell")) {
            place->columns = xml_count(xml, "number-columns-repeated", 1);
            if (covered)
                xml_skip(xml);
            else if (!read_cell(reader, error))
                return FALSE;
            place->column = capped_sum(place->column, place->columns);
        } else if (xml_opens(xml, "table-row")) {
            *place = (CellRange){capped_sum(place->row, place->rows), 0,
                                 xml_count(xml, "number-rows-repeated", 1)};
            hidden = *xml_attribute(xml, "visibility") != '\0' &&
                     !g_str_equal(xml_attribute(xml, "visibility"), "visible");
            cells_before = reader->book->cells->len;
        } else if (xml_closes(xml, "table-row") && hidden && reader->book->cells->len > cells_before) {
            reader->book->hidden_rows += place->rows;
        } else if (xml_opens(xml, "shapes")) {
            xml_skip(xml);
        }
    }
    return workbook_merge(reader->book, reader->merged, error);
}

gboolean ods_read(Workbook *book, GBytes *content, Progress *progress, GError **error)
{
    g_autoptr(XmlWalk) xml = xml_walk_open(content, "content.xml", progress, error);
    g_autoptr(GHashTable) hiding_styles = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) style = g_string_new(NULL), text = g_string_new(NULL);
    g_autoptr(GArray) merged = g_array_new(FALSE, FALSE, sizeof(CellRange));
    Reader reader = {book, xml, .text = text, .merged = merged};
    while (xml != NULL && xml_next(xml)) {
        if (xml_opens(xml, "style"))
            g_string_assign(style, xml_attribute(xml, "name"));
        if (xml_opens(xml, "table-properties") && g_str_equal(xml_attribute(xml, "display"), "false"))
            g_hash_table_add(hiding_styles, g_strdup(style->str));
        if (!xml_opens(xml, "table"))
            continue;
        g_array_set_size(merged, 0);
        if (!workbook_begin_sheet(book, xml_attribute(xml, "name"),
                                  g_hash_table_contains(hiding_styles, xml_attribute(xml, "style-name"))))
            xml_skip(xml);
        else if (!read_sheet(&reader, error))
            return FALSE;
    }
    return xml != NULL && xml_walk_finish(xml, error);
}
