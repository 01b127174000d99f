/* The tree is built here, from the parser's events, so that nothing depends on the parser's own state. */
#include "io/project/xml-stream.h"

#include "study/base/byte-order.h"
#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>

/* Far beyond any project, and short of where libxml2 takes quadratic time or gigabytes. */
enum {
    DEPTH_MOST = 64,
    ATTRIBUTES_MOST = 250,
    NODES_MOST = 200000,
    NAMES_MOST = 100000
};

/* Where the bytes that the parser has been given end. */
typedef struct {
    char last;  /* the last of them */
    char quote; /* that opened the attribute's value that they end in; or 0 */
    gboolean inside;
    int attributes;
} TagCount;
typedef struct {
    const XmlVisitor *visitor;
    Progress *progress;
    xmlParserCtxt *parser;
    const char *text;
    gsize size, offset;
    guint lines_skipped;
    xmlDoc *document;
    xmlNode *element;  /* the innermost that is open; NULL outside the root */
    GString *pending;  /* text since the last node */
    GHashTable *names; /* the parser gives each name as one pointer */
    gboolean opened;   /* the visitor has seen the root */
    TagCount tag;
    int depth;
    int nodes, nodes_before_child; /* in the tree */
    GError *error;                 /* the first */
} Stream;

guint xml_line(const xmlNode *node)
{
    while (node->_private == NULL && node->parent != NULL)
        node = node->parent;
    return GPOINTER_TO_UINT(node->_private);
}

static void blame_line(guint line, GError **error)
{
    g_prefix_error(error, _("Line %u: "), line);
}

gboolean xml_blame(const xmlNode *node, GError **error)
{
    blame_line(xml_line(node), error);
    return FALSE;
}

static guint present_line(const Stream *stream)
{
    return stream->lines_skipped + (guint)xmlSAX2GetLineNumber(stream->parser);
}

static void fail(Stream *stream, SverloError code, const char *cause)
{
    if (stream->error != NULL)
        return;
    stream->error = g_error_new_literal(SVERLO_ERROR, (int)code, cause);
    blame_line(present_line(stream), &stream->error);
}

static void fail_as_intricate(Stream *stream)
{
    fail(stream, SVERLO_ERROR_LIMIT,
         _("The XML has more levels, elements or attributes than any project has."));
}

/* Whether to go on after these further nodes. */
static gboolean admit(Stream *stream, int nodes)
{
    stream->nodes += nodes;
    if (stream->depth > DEPTH_MOST || nodes > ATTRIBUTES_MOST || stream->nodes > NODES_MOST ||
        g_hash_table_size(stream->names) > NAMES_MOST)
        fail_as_intricate(stream);
    if (stream->error != NULL)
        xmlStopParser(stream->parser);
    return stream->error == NULL;
}

static void on_doctype(void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
    fail(data, SVERLO_ERROR_FORMAT,
         _("The file has a DOCTYPE. A project may have no DTD, and no entities of its own."));
    admit(data, 0);
}

static gboolean open_root(const Stream *stream, xmlNode *root, GError **error)
{
    if (xml_is(root, stream->visitor->root))
        return stream->visitor->open(root, stream->visitor->data, error);
    g_autofree char *name = root->ns != NULL ? g_strdup_printf("%s xmlns=\"%s\"", root->name, root->ns->href)
                                             : g_strdup(from_xml(root->name));
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT,
                _("This is not a Sverlo project: its root element is <%s>."), text_excerpt(name).text);
    return xml_blame(root, error);
}

/* Comes before every node and every end tag. A start tag that is cut short is reported as one too, just
 * before the parser's own error, so the root is opened only once something follows it. */
static gboolean proceed(Stream *stream, int nodes)
{
    if (stream->element != NULL && !stream->opened && stream->error == NULL) {
        stream->opened = TRUE;
        open_root(stream, stream->element, &stream->error);
    }
    if (stream->element != NULL && stream->pending->len > 0)
        xmlAddChild(stream->element, xmlNewDocTextLen(stream->document, to_xml(stream->pending->str),
                                                      (int)stream->pending->len));
    g_string_truncate(stream->pending, 0);
    return admit(stream, nodes);
}

static void add_node(const Stream *stream, xmlNode *node)
{
    xmlAddChild(stream->element != NULL ? stream->element : (xmlNode *)stream->document, node);
}

static void note_name(const Stream *stream, const xmlChar *name)
{
    g_hash_table_add(stream->names, (gpointer)(guintptr)name);
}

static void on_text(void *data, const xmlChar *text, int length)
{
    g_string_append_len(((Stream *)data)->pending, from_xml(text), length);
}

static void on_comment(void *data, const xmlChar *text)
{
    Stream *stream = data;
    if (proceed(stream, 1))
        add_node(stream, xmlNewDocComment(stream->document, text));
}

static void on_instruction(void *data, const xmlChar *target, const xmlChar *text)
{
    Stream *stream = data;
    note_name(stream, target);
    if (proceed(stream, 1))
        add_node(stream, xmlNewDocPI(stream->document, target, text));
}

static xmlNs *namespace_of(const Stream *stream, const xmlChar *prefix, const xmlChar *uri)
{
    return uri != NULL ? xmlSearchNs(stream->document, stream->element, prefix) : NULL;
}

/* Namespaces come as pairs of a prefix and an address. Attributes come in fives: the name, the prefix, the
 * address, and the value's start and end. */
static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
                     const xmlChar **attributes)
{
    Stream *stream = data;
    if (++stream->depth == 2)
        stream->nodes_before_child = stream->nodes;
    note_name(stream, name);
    if (!proceed(stream, 1 + n_namespaces + n_attributes))
        return;

    xmlNode *element = xmlNewDocNode(stream->document, NULL, name, NULL);
    element->_private = GUINT_TO_POINTER(present_line(stream));
    add_node(stream, element);
    stream->element = element;
    for (const xmlChar **pair = namespaces; pair < namespaces + 2 * (ptrdiff_t)n_namespaces; pair += 2) {
        note_name(stream, pair[0]);
        note_name(stream, pair[1]);
        xmlNewNs(element, pair[1], pair[0]);
    }
    xmlSetNs(element, namespace_of(stream, prefix, uri));
    for (const xmlChar **five = attributes; five < attributes + 5 * (ptrdiff_t)n_attributes; five += 5) {
        g_autofree char *value = g_strndup(from_xml(five[3]), (gsize)(five[4] - five[3]));
        note_name(stream, five[0]);
        xmlNewNsProp(element, namespace_of(stream, five[1], five[2]), five[0], to_xml(value));
    }
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    Stream *stream = data;
    if (!proceed(stream, 0))
        return;
    xmlNode *element = stream->element;
    stream->element = --stream->depth > 0 ? element->parent : NULL;
    if (stream->depth != 1)
        return;
    if (stream->visitor->child(element, stream->visitor->data, &stream->error) &&
        stream->element->last != element)
        stream->nodes = stream->nodes_before_child;
    admit(stream, 0);
}

static const char *find_tag(const Stream *stream, const char *opening)
{
    g_autofree char *tag = g_strconcat(opening, stream->visitor->root, NULL);
    return g_strstr_len(stream->text, (gssize)stream->size, tag);
}

static char *describe_problem(const Stream *stream, const xmlError *problem)
{
    g_autofree char *message = g_strdup(problem->message != NULL ? problem->message : "");
    message[strcspn(message, "\n")] = '\0';
    const char *end_tag = find_tag(stream, "</");
    if (find_tag(stream, "<") == NULL)
        return g_strdup(_("This is not a Sverlo project."));
    if (end_tag == NULL || memchr(end_tag, '>', stream->size - (gsize)(end_tag - stream->text)) == NULL)
        return g_strdup(_("The file is cut short: it ends before the project does."));
    if (problem->domain == XML_FROM_I18N || problem->code == XML_IO_ENCODER ||
        strstr(message, "UTF-8") != NULL)
        return g_strdup(_("The text is not in the encoding that the file declares. Save it as UTF-8."));
    return g_strdup_printf(_("The XML is damaged: %s."), text_excerpt(message).text);
}

static void on_problem(void *data, const xmlError *problem)
{
    Stream *stream = data;
    if (problem->level < XML_ERR_ERROR || stream->error != NULL)
        return;
    g_autofree char *cause = describe_problem(stream, problem);
    fail(stream, SVERLO_ERROR_FORMAT, cause);
}

/* libxml2 before 2.12 compares each attribute of a tag with every other before on_start can count them. */
static void count_attributes(Stream *stream, const char *bytes, gsize count)
{
    TagCount *tag = &stream->tag;
    for (const char *at = bytes; at < bytes + count; tag->last = *at++) {
        if (*at == '<')
            *tag = (TagCount){.inside = TRUE};
        else if (!tag->inside)
            continue;
        else if (tag->quote != 0)
            tag->quote = (char)(*at == tag->quote ? '\0' : tag->quote);
        else if (*at == '>' || (tag->last == '<' && (*at == '!' || *at == '?')))
            tag->inside = FALSE;
        else if (*at == '"' || *at == '\'')
            tag->quote = *at;
        else if (*at == '=' && ++tag->attributes > ATTRIBUTES_MOST)
            fail_as_intricate(stream);
    }
}

/* After an error the parser is starved, as it would otherwise read on in search of more. */
static int on_read(void *data, char *buffer, int room)
{
    Stream *stream = data;
    if (stream->error != NULL ||
        !progress_report(stream->progress, (double)stream->offset, (double)stream->size, &stream->error))
        return 0;
    const gsize count = MIN((gsize)room, stream->size - stream->offset);
    memcpy(buffer, stream->text + stream->offset, count);
    count_attributes(stream, buffer, count);
    stream->offset += count;
    return (int)count;
}

/* An editor that saves in another form of Unicode leaves the declaration as it was, so the first bytes
 * decide. */
static const char *marked_encoding(const char *text, gsize size)
{
    static const struct {
        const char *start;
        gsize size;
        const char *name;
    } unmarked[] = {{"<\0\0\0", 4, "UTF-32LE"},
                    {"\0\0\0<", 4, "UTF-32BE"},
                    {"<\0", 2, "UTF-16LE"},
                    {"\0<", 2, "UTF-16BE"}};
    const char *marked = byte_order_mark(text, size, &(size_t){0});
    if (marked != NULL)
        return marked;
    for (size_t i = 0; i < G_N_ELEMENTS(unmarked); i++)
        if (size >= unmarked[i].size && memcmp(text, unmarked[i].start, unmarked[i].size) == 0)
            return unmarked[i].name;

    /* .NET declares UTF-16 for any XML that was built in a string, however it is then saved. */
    g_autofree char *start = g_strndup(text, MIN(size, 100));
    return g_regex_match_simple("^<\\?xml[^>]*utf-16", start, G_REGEX_CASELESS | G_REGEX_RAW, 0) ? "UTF-8"
                                                                                                 : NULL;
}

/* A libxml2 that was built without iconv knows few encodings, and GLib converts from the others for it. */
static const char *encoding_it_lacks(const char *text, gsize size)
{
    g_autofree char *start = g_strndup(text, MIN(size, 200));
    g_auto(GStrv) parts =
        g_regex_split_simple("^\\s*<\\?xml[^>]*encoding\\s*=\\s*['\"]([\\w.-]+)", start, G_REGEX_RAW, 0);
    if (g_strv_length(parts) < 2 || xmlHasFeature(XML_WITH_ICONV) ||
        xmlParseCharEncoding(parts[1]) == XML_CHAR_ENCODING_UTF8)
        return NULL;
    g_autofree char *tried = g_convert("a", 1, "UTF-8", parts[1], NULL, NULL, NULL);
    return tried != NULL ? g_intern_string(parts[1]) : NULL;
}

/* XML allows nothing before its declaration, but text that was pasted often has empty lines there. */
static void skip_leading_space(Stream *stream)
{
    for (; stream->offset < stream->size && g_ascii_isspace(stream->text[stream->offset]); stream->offset++)
        stream->lines_skipped += stream->text[stream->offset] == '\n';
}

/* libxml2 must be set up on the main thread before any other uses it, and projects open on another. */
__attribute__((constructor)) static void set_up_library(void)
{
    xmlInitParser();
}

static xmlDoc *parse(Stream *stream, int options)
{
    xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC,
                             .internalSubset = on_doctype,
                             .comment = on_comment,
                             .processingInstruction = on_instruction,
                             .startElementNs = on_start,
                             .endElementNs = on_end,
                             .characters = on_text,
                             .ignorableWhitespace = on_text,
                             .cdataBlock = on_text};
    g_autoptr(GString) pending = g_string_new(NULL);
    g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);
    stream->pending = pending;
    stream->names = names;
    stream->document = xmlNewDoc(NULL);

    /* Errors of encoding reach only this handler, which is one for each thread. Its type gained a const
     * in 2.12. */
    xmlSetStructuredErrorFunc(stream, (xmlStructuredErrorFunc)on_problem);
    stream->parser = xmlCreateIOParserCtxt(&handler, stream, on_read, NULL, stream, XML_CHAR_ENCODING_NONE);
    /* With no DTD, the only entities to be replaced are XML's own five. */
    xmlCtxtUseOptions(stream->parser, options | XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_HUGE);
    xmlParseDocument(stream->parser);
    xmlSetStructuredErrorFunc(NULL, NULL);
    if (!stream->opened)
        fail(stream, SVERLO_ERROR_FORMAT, _("This is not a Sverlo project."));
    xmlFreeParserCtxt(stream->parser);
    return stream->document;
}

xmlDoc *xml_stream(GBytes *xml, const XmlVisitor *visitor, Progress *progress, GError **error)
{
    Stream stream = {.visitor = visitor, .progress = progress};
    stream.text = g_bytes_get_data(xml, &stream.size);
    if (stream.size == 0) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT, _("The file is empty."));
        return NULL;
    }

    const char *encoding = marked_encoding(stream.text, stream.size);
    encoding = encoding != NULL ? encoding : encoding_it_lacks(stream.text, stream.size);
    g_autofree char *converted = NULL;
    if (encoding != NULL && !g_str_equal(encoding, "UTF-8")) {
        gsize taken;
        stream.text = converted =
            g_convert(stream.text, (gssize)stream.size, "UTF-8", encoding, &taken, &stream.size, NULL);
        if (converted == NULL) {
            g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT,
                        _("The file starts as %s, but is not valid in that encoding."), encoding);
            return NULL;
        }
    }

    skip_leading_space(&stream);
    g_autoptr(xmlDoc) document = parse(&stream, encoding != NULL ? XML_PARSE_IGNORE_ENC : 0);
    if (stream.error != NULL) {
        g_propagate_error(error, stream.error);
        return NULL;
    }
    return g_steal_pointer(&document);
}
