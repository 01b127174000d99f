#include "io/manual/manual.h"

#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <libxml/parser.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)

#define FOR_CHILDREN(child, node)                                                                            \
    for (const xmlNode *(child) = (node)->children; (child) != NULL; (child) = (child)->next)

typedef struct {
    const char *folder;
    GArray *passages;
    char *marker; /* for the next passage */
} Reading;

char *manual_folder(void)
{
    g_autofree char *root = language_data_dir("help");
    g_autofree char *sources = g_build_filename(root, language_is_russian() ? "ru" : "C", NULL);
    g_autofree char *index = g_build_filename(sources, "index.page", NULL);
    return g_file_test(index, G_FILE_TEST_EXISTS) ? g_steal_pointer(&sources)
                                                  : g_build_filename(sources, "sverlo", NULL);
}

static gboolean is(const xmlNode *node, const char *name)
{
    return node->type == XML_ELEMENT_NODE && g_str_equal(node->name, name);
}

static const xmlNode *child_named(const xmlNode *node, const char *name)
{
    if (node == NULL)
        return NULL;
    FOR_CHILDREN(child, node)
    {
        if (is(child, name))
            return child;
    }
    return NULL;
}

/* Empty if it has none. */
static const char *attribute(const xmlNode *node, const char *name)
{
    const xmlAttr *found = xmlHasProp(node, (const xmlChar *)name);
    return found != NULL && found->children != NULL ? (const char *)found->children->content : "";
}

static xmlDoc *open_page(const char *folder, const char *page, GError **error)
{
    g_autofree char *path = g_strdup_printf("%s/%.*s.page", folder, (int)strcspn(page, "#"), page);
    g_autoptr(GBytes) bytes = file_read(path, 4, error);
    if (bytes == NULL)
        return NULL;
    xmlDoc *document = xmlReadMemory(g_bytes_get_data(bytes, NULL), (int)g_bytes_get_size(bytes), NULL, NULL,
                                     XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
    if (document == NULL)
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT, _("The page “%s” is damaged."),
                    text_excerpt(page).text);
    return document;
}

static void append_text(GString *out, const char *text, gboolean verbatim)
{
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    for (const char *at = escaped; *at != '\0'; at++) {
        if (verbatim || !g_ascii_isspace(*at))
            g_string_append_c(out, *at);
        else if (out->len > 0 && out->str[out->len - 1] != ' ')
            g_string_append_c(out, ' ');
    }
}

static void append_plain(GString *out, const xmlNode *node)
{
    xmlChar *text = node != NULL ? xmlNodeGetContent(node) : NULL;
    append_text(out, text != NULL ? (const char *)text : "", FALSE);
    xmlFree(text);
}

/* A link that has no words of its own takes its page's title, and as a topic its description too. */
static void append_link_to(GString *out, const char *folder, const char *page, gboolean described)
{
    g_autoptr(xmlDoc) document = open_page(folder, page, NULL);
    const xmlNode *root = document != NULL ? xmlDocGetRootElement(document) : NULL;
    g_string_append(out, "<a href='");
    append_text(out, page, FALSE);
    g_string_append(out, "'>");
    append_plain(out, child_named(root, "title"));
    g_string_append(out, "</a>");
    if (described) {
        g_string_append_c(out, '\n');
        append_plain(out, child_named(child_named(root, "info"), "desc"));
    }
}

static const char *tag_for(const xmlNode *node)
{
    if (is(node, "code") || is(node, "cmd") || is(node, "file") || is(node, "input"))
        return "tt";
    return is(node, "gui") || is(node, "key") ? "b" : is(node, "em") ? "i" : "span";
}

/* NOLINTBEGIN(misc-no-recursion): libxml2 limits a document's depth. */
static void append_inline(GString *out, const xmlNode *node, const char *folder)
{
    const char *joint = is(node, "keyseq") ? "+" : is(node, "guiseq") ? " ▸ " : "";
    FOR_CHILDREN(child, node)
    {
        if (child->type == XML_TEXT_NODE) {
            append_text(out, (const char *)child->content, is(node, "screen") || is(node, "code"));
        } else if (is(child, "link") && child->children == NULL) {
            append_link_to(out, folder, attribute(child, "xref"), FALSE);
        } else if (is(child, "link")) {
            g_string_append(out, "<a href='");
            append_text(out, attribute(child, "xref"), FALSE);
            g_string_append(out, "'>");
            append_inline(out, child, folder);
            g_string_append(out, "</a>");
        } else if (is(child, "math")) {
            text_append_notation(out, attribute(child, "alttext"), AS_MARKUP);
        } else if (child->type == XML_ELEMENT_NODE) {
            g_string_append_printf(out, "%s<%s>", child != node->children ? joint : "", tag_for(child));
            append_inline(out, child, folder);
            g_string_append_printf(out, "</%s>", tag_for(child));
        }
    }
}

/* Takes the text. */
static void add(Reading *reading, Passage passage, GString *text)
{
    passage.markup = g_strstrip(g_string_free(text, FALSE));
    passage.marker = g_steal_pointer(&reading->marker);
    g_array_append_val(reading->passages, passage);
}

static void add_inline(Reading *reading, Passage passage, const xmlNode *node)
{
    GString *text = g_string_new(NULL);
    append_inline(text, node, reading->folder);
    add(reading, passage, text);
}

static void add_topics(Reading *reading, const xmlNode *info)
{
    FOR_CHILDREN(link, info)
    {
        if (is(link, "link") && g_str_equal(attribute(link, "type"), "topic")) {
            GString *text = g_string_new(NULL);
            append_link_to(text, reading->folder, attribute(link, "xref"), TRUE);
            add(reading, (Passage){PASSAGE_TEXT}, text);
        }
    }
}

static void add_row(Reading *reading, const xmlNode *row)
{
    int column = 0;
    FOR_CHILDREN(cell, row)
    {
        if (is(cell, "td"))
            add_inline(reading, (Passage){PASSAGE_CELL, .column = column++}, cell);
    }
}

/* The passage says how a paragraph is set here. */
static void add_blocks(Reading *reading, const xmlNode *node, Passage usual)
{
    int items = 0;
    FOR_CHILDREN(child, node)
    {
        if (is(child, "title")) {
            add_inline(reading, (Passage){is(node, "page") ? PASSAGE_TITLE : PASSAGE_HEADING}, child);
        } else if (is(child, "p")) {
            add_inline(reading, usual, child);
        } else if (is(child, "screen") || is(child, "code")) {
            add_inline(reading, (Passage){PASSAGE_CODE, .depth = usual.depth}, child);
        } else if (is(child, "media")) {
            char *path = g_build_filename(reading->folder, attribute(child, "src"), NULL);
            add_inline(reading, (Passage){PASSAGE_FIGURE, .path = path}, child);
        } else if (is(child, "tr")) {
            add_row(reading, child);
        } else if (is(child, "links") && child_named(node, "info") != NULL) {
            add_topics(reading, child_named(node, "info"));
        } else if (is(child, "item")) {
            g_free(reading->marker);
            reading->marker = is(node, "steps") ? g_strdup_printf("%d.", ++items) : g_strdup("•");
            add_blocks(reading, child, (Passage){usual.kind, .depth = usual.depth + 1});
        } else if (child->type == XML_ELEMENT_NODE && !is(child, "info")) {
            add_blocks(reading, child, is(child, "note") ? (Passage){PASSAGE_NOTE} : usual);
        }
    }
}
/* NOLINTEND(misc-no-recursion) */

static void passage_clear(gpointer data)
{
    const Passage *passage = data;
    g_free(passage->markup);
    g_free(passage->marker);
    g_free(passage->path);
}

GArray *manual_read(const char *folder, const char *page, GError **error)
{
    g_autoptr(xmlDoc) document = open_page(folder, page, error);
    if (document == NULL)
        return NULL;
    Reading reading = {folder, g_array_new(FALSE, FALSE, sizeof(Passage))};
    g_array_set_clear_func(reading.passages, passage_clear);
    add_blocks(&reading, xmlDocGetRootElement(document), (Passage){PASSAGE_TEXT});
    g_free(reading.marker);
    return reading.passages;
}
