#include "io/format/xml-walk.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/base/text.h"

#include <libxml/xmlreader.h>

struct XmlWalk {
    ZipFile *file;
    xmlTextReader *reader;
    Text part;
    GError *error;
    xmlReaderTypes type;
    const char *name;
    gboolean empty; /* the end tag of this element is yet to be told */
};

static int read_more(void *data, char *buffer, int size)
{
    XmlWalk *walk = data;
    return walk->error == NULL ? (int)zip_read(walk->file, buffer, (size_t)size, &walk->error) : -1;
}

static void ignore_message(void *data, const char *message, xmlParserSeverities severity,
                           xmlTextReaderLocatorPtr place)
{
}

static gboolean stop_at_fault(XmlWalk *walk)
{
    walk->type = XML_READER_TYPE_NONE;
    return walk->error == NULL &&
           refuse(&walk->error, SVERLO_ERROR_FORMAT, _("The file is damaged: its part “%s” cannot be read."),
                  walk->part.text);
}

XmlWalk *xml_walk_open(GBytes *archive, const char *name, Progress *progress, GError **error)
{
    ZipFile *file = zip_open(archive, name, progress, error);
    if (file == NULL)
        return NULL;
    XmlWalk *walk = g_new(XmlWalk, 1);
    *walk = (XmlWalk){file, .part = text_excerpt(name)};
    walk->reader =
        xmlReaderForIO(read_more, NULL, walk, NULL, NULL,
                       XML_PARSE_NONET | XML_PARSE_NOCDATA | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
    if (walk->reader != NULL)
        xmlTextReaderSetErrorHandler(walk->reader, ignore_message, NULL);
    else
        stop_at_fault(walk);
    return walk;
}

gboolean xml_next(XmlWalk *walk)
{
    if (walk->error != NULL)
        return FALSE;
    if (walk->empty) {
        walk->empty = FALSE;
        walk->type = XML_READER_TYPE_END_ELEMENT;
        return TRUE;
    }
    const int status = xmlTextReaderRead(walk->reader);
    walk->type = status > 0 ? (xmlReaderTypes)xmlTextReaderNodeType(walk->reader) : XML_READER_TYPE_NONE;
    /* No spreadsheet writes a DTD, and its entities could grow without end. */
    if (status < 0 || walk->type == XML_READER_TYPE_DOCUMENT_TYPE)
        return stop_at_fault(walk);
    const gboolean opens = walk->type == XML_READER_TYPE_ELEMENT;
    if (opens || walk->type == XML_READER_TYPE_END_ELEMENT)
        walk->name = (const char *)xmlTextReaderConstLocalName(walk->reader);
    walk->empty = opens && xmlTextReaderIsEmptyElement(walk->reader) > 0;
    return status > 0;
}

gboolean xml_walk_finish(XmlWalk *walk, GError **error)
{
    if (walk->error == NULL)
        return TRUE;
    g_propagate_error(error, g_error_copy(walk->error));
    return FALSE;
}

void xml_walk_free(XmlWalk *walk)
{
    xmlFreeTextReader(walk->reader);
    zip_close(walk->file);
    g_clear_error(&walk->error);
    g_free(walk);
}

gboolean xml_opens(const XmlWalk *walk, const char *name)
{
    return walk->type == XML_READER_TYPE_ELEMENT && g_str_equal(walk->name, name);
}

gboolean xml_closes(const XmlWalk *walk, const char *name)
{
    return walk->type == XML_READER_TYPE_END_ELEMENT && g_str_equal(walk->name, name);
}

void xml_skip(XmlWalk *walk)
{
    for (int depth = 1; depth > 0 && xml_next(walk);)
        depth += (walk->type == XML_READER_TYPE_ELEMENT) - (walk->type == XML_READER_TYPE_END_ELEMENT);
}

static const char *value_of(XmlWalk *walk)
{
    const char *value = (const char *)xmlTextReaderConstValue(walk->reader);
    return value != NULL ? value : "";
}

const char *xml_text(XmlWalk *walk)
{
    const gboolean text = walk->type == XML_READER_TYPE_TEXT || walk->type == XML_READER_TYPE_WHITESPACE ||
                          walk->type == XML_READER_TYPE_SIGNIFICANT_WHITESPACE;
    return text ? value_of(walk) : "";
}

const char *xml_attribute(XmlWalk *walk, const char *name)
{
    const xmlNode *element = xmlTextReaderCurrentNode(walk->reader);
    for (const xmlAttr *attribute = element->properties; attribute != NULL; attribute = attribute->next)
        if (g_str_equal((const char *)attribute->name, name) && attribute->children != NULL &&
            attribute->children->content != NULL)
            return (const char *)attribute->children->content;
    return "";
}

guint xml_count(XmlWalk *walk, const char *name, guint otherwise)
{
    const char *text = xml_attribute(walk, name);
    const guint64 count = g_ascii_isdigit(*text) ? g_ascii_strtoull(text, NULL, 10) : otherwise;
    return (guint)MIN(count, G_MAXINT);
}
