/* A record's element starts as what was unknown in it, and is filled with its fields. Records are built and
 * written one at a time, as a tree of the whole would take ten times the file's size. */
#include "io/project/file.h"

#include "io/project/layout.h"
#include "io/project/xml-stream.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

#include <libxml/parser.h>

static xmlDoc *document_for(const char *name, gconstpointer record)
{
    const char *unknown = record_unknown(record);
    xmlDoc *document = unknown != NULL ? xmlReadDoc(to_xml(unknown), NULL, NULL,
                                                    XML_PARSE_HUGE | XML_PARSE_NOERROR | XML_PARSE_NOWARNING)
                                       : NULL;
    if (document == NULL) {
        document = xmlNewDoc(NULL);
        xmlDocSetRootElement(document, xmlNewDocNode(document, NULL, to_xml(name), NULL));
    }
    xmlNodeSetName(xmlDocGetRootElement(document), to_xml(name));
    /* Without an encoding, every letter beyond ASCII in an attribute is written as a number. */
    document->encoding = xmlCharStrdup("UTF-8");
    return document;
}

static xmlNode *child_named(xmlNode *parent, const char *name)
{
    for (xmlNode *node = parent->children; node != NULL; node = node->next)
        if (xml_is(node, name))
            return node;
    return xmlNewChild(parent, NULL, to_xml(name), NULL);
}

static void fill(xmlNode *element, const RecordLayout *layout, gconstpointer record)
{
    for (guint g = 0; g < layout->groups->len; g++) {
        const Group *group = layout_group(layout, g);
        xmlNode *holder = g == 0 ? element : NULL;
        for (guint m = 0; m < group->members->len; m++) {
            const Member *member = group_member(group, m);
            if (field_is_blank(member->field, record))
                continue;
            g_autofree char *text = field_format(member->field, record, STYLE_EXACT);
            holder = holder != NULL ? holder : child_named(element, group->name);
            if (member->field->block)
                xmlNewTextChild(holder, NULL, to_xml(member->name), to_xml(text));
            else
                xmlNewProp(holder, to_xml(member->name), to_xml(text));
        }
    }
}

static void append_node(GString *out, xmlNode *node, int level)
{
    g_autoptr(xmlBuffer) text = xmlBufferCreate();
    xmlBufferSetAllocationScheme(text, XML_BUFFER_ALLOC_DOUBLEIT);
    xmlNodeDump(text, node->doc, node, level, 1);
    g_string_append_printf(out, "%*s", 2 * level, "");
    g_string_append_len(out, from_xml(xmlBufferContent(text)), xmlBufferLength(text));
    g_string_append_c(out, '\n');
}

static xmlDoc *build_record(RecordList list, gconstpointer record)
{
    xmlDoc *document = document_for(list_element(list), record);
    fill(xmlDocGetRootElement(document), list_layout(list), record);
    return document;
}

static void append_record(GString *out, RecordList list, gconstpointer record)
{
    g_autoptr(xmlDoc) document = build_record(list, record);
    xmlNode *element = xmlDocGetRootElement(document);
    if (list == LIST_SLIDES) {
        g_autoptr(xmlDoc) inner = build_record(LIST_OPERATIONS, &((const Slide *)record)->operation);
        xmlNode *operation = xmlDocCopyNode(xmlDocGetRootElement(inner), document, 1);
        /* The reader takes the first <operation> for the slide's own. */
        if (element->children != NULL)
            xmlAddPrevSibling(element->children, operation);
        else
            xmlAddChild(element, operation);
    }
    append_node(out, element, 1);
}

static gboolean is_over_limit(const GString *out)
{
    return out->len > (gsize)PROJECT_MEGABYTES_MOST << 20;
}

static void append_root(GString *out, xmlNode *root, const Project *project)
{
    xmlNewProp(root, to_xml("version"), to_xml(number_plain(PROJECT_FORMAT_VERSION).text));
    /* The title block is written even if it is empty, so the root has an end tag for the records to go
     * before. */
    child_named(root, layout_group(title_layout(), 1)->name);
    fill(root, title_layout(), &project->title);
    append_node(out, root, 0);

    g_autofree char *end = g_strdup_printf("</%s>\n", root->name);
    g_string_truncate(out, out->len - strlen(end));
    for (RecordList list = 0; list < N_RECORD_LISTS; list++)
        for (guint i = 0; i < project_count(project, list) && !is_over_limit(out); i++)
            append_record(out, list, project_record(project, list, i));
    g_string_append(out, end);
}

GBytes *project_serialize(const Project *project, GError **error)
{
    g_autoptr(GString) out = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    g_autoptr(xmlDoc) document = document_for(title_block_type.name, &project->title);
    for (xmlNode *node = document->children; node != NULL; node = node->next) {
        if (node->type == XML_ELEMENT_NODE)
            append_root(out, node, project);
        else
            append_node(out, node, 0);
    }
    if (!is_over_limit(out))
        return g_string_free_to_bytes(g_steal_pointer(&out));
    g_set_error(
        error, SVERLO_ERROR, SVERLO_ERROR_LIMIT,
        _("The project would be over the limit of %d MB, and could not be opened again. Split it, or remove some measurements."),
        PROJECT_MEGABYTES_MOST);
    return NULL;
}

gboolean project_save(const Project *project, const char *path, GError **error)
{
    g_autoptr(GBytes) xml = project_serialize(project, error);
    return xml != NULL && file_write_bytes(path, xml, error);
}
