/* Whatever is understood is taken out of the tree. What remains of a record's element is its "unknown". */
#include "io/project/file.h"

#include "io/project/layout.h"
#include "io/project/upgrade.h"
#include "io/project/xml-stream.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"
#include "study/operation/edit.h"
#include "study/part/settle.h"

enum {
    UNKNOWN_NAMED_MOST = 8,
    ATTRIBUTE_LONGEST = 1 << 20 /* bytes: twice the longest list of positions */
};

typedef struct {
    Project *project;
    GHashTable *unknown_names;
    GString *unknown_list;
    int version;
} Reader;

/* One record on its way in. */
typedef struct {
    Reader *reader;
    const RecordLayout *layout;
    gpointer record;
    guint8 *given; /* by a field's offset in the record */
} Reading;

static void report_unknown(Reader *reader, const xmlNode *place, char *name)
{
    const guint named = g_hash_table_size(reader->unknown_names);
    if (named > UNKNOWN_NAMED_MOST || g_hash_table_contains(reader->unknown_names, name)) {
        g_free(name);
        return;
    }
    g_hash_table_add(reader->unknown_names, name);
    g_string_append(reader->unknown_list, named > 0 ? ", " : "");
    if (named == UNKNOWN_NAMED_MOST)
        g_string_append(reader->unknown_list, "…");
    else
        g_string_append_printf(reader->unknown_list, _("%s (line %u)"), text_excerpt(name).text,
                               xml_line(place));
}

static const Field *find_field(const Group *group, const xmlChar *name, gboolean block)
{
    for (guint i = 0; i < group->members->len; i++) {
        const Member *member = group_member(group, i);
        if (g_str_equal(member->name, name) && !member->field->block == !block)
            return member->field;
    }
    return NULL;
}

static const Group *find_group(const RecordLayout *layout, const xmlNode *node)
{
    for (guint i = 1; i < layout->groups->len; i++)
        if (xml_is(node, layout_group(layout, i)->name))
            return layout_group(layout, i);
    return NULL;
}

/* The node is an attribute, or the element of a block. */
static gboolean take_value(Reading *reading, const Field *field, xmlNode *node, GError **error)
{
    if (reading->given[field->offset]++ > 0) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT, _("%s is given twice."), field->key);
        return xml_blame(node, error);
    }
    xmlChar *text = xmlNodeGetContent(node);
    const gboolean read =
        field_parse(field, reading->record, text != NULL ? from_xml(text) : "", COMMA_BY_RANGE, error);
    xmlFree(text);
    if (!read)
        return xml_blame(node, error);
    xml_remove(node);
    return TRUE;
}

static gboolean check_length(const Field *field, const xmlAttr *attribute, GError **error)
{
    if (attribute->children == NULL || xmlStrlen(attribute->children->content) <= ATTRIBUTE_LONGEST)
        return TRUE;
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_LIMIT, _("the text is longer than %s bytes."),
                number_show(ATTRIBUTE_LONGEST, 9).text);
    field_prefix_error(field, error);
    return xml_blame(attribute->parent, error);
}

static gboolean take_attributes(Reading *reading, const Group *group, xmlNode *element, GError **error)
{
    for (xmlAttr *attribute = element->properties, *next; attribute != NULL; attribute = next) {
        next = attribute->next;
        const Field *field = attribute->ns == NULL ? find_field(group, attribute->name, FALSE) : NULL;
        if (field == NULL)
            report_unknown(reading->reader, element, g_strdup_printf("%s.%s", group->name, attribute->name));
        else if (!check_length(field, attribute, error) ||
                 !take_value(reading, field, (xmlNode *)attribute, error))
            return FALSE;
    }
    return TRUE;
}

/* Indentation is no content, and would grow with every save. Text among elements is left exactly as it is. */
static void strip_indentation(xmlNode *element)
{
    gboolean nested = FALSE;
    for (const xmlNode *node = element->children; node != NULL; node = node->next) {
        if (node->type == XML_TEXT_NODE && !xmlIsBlankNode(node))
            return;
        nested |= node->type != XML_TEXT_NODE;
    }
    for (xmlNode *node = element->children, *next; nested && node != NULL; node = next) {
        next = node->next;
        if (node->type == XML_TEXT_NODE)
            xml_remove(node);
        else if (node->type == XML_ELEMENT_NODE)
            strip_indentation(node);
    }
}

/* A comment is kept without a word. */
static void keep_unknown(Reader *reader, xmlNode *node)
{
    if (xmlIsBlankNode(node)) {
        xml_remove(node);
    } else if (node->type == XML_TEXT_NODE) {
        g_autofree char *text = g_strstrip(g_strdup(from_xml(node->content)));
        xmlNodeSetContent(node, to_xml(text));
        report_unknown(reader, node, g_strdup_printf("“%s”", text));
    } else if (node->type == XML_ELEMENT_NODE) {
        strip_indentation(node);
        report_unknown(reader, node, g_strdup_printf("<%s>", node->name));
    }
}

static gboolean is_bare(const xmlNode *element)
{
    return element->properties == NULL && element->children == NULL;
}

static const Field *find_block(const Group *group, xmlNode *node)
{
    return node->type == XML_ELEMENT_NODE && node->ns == NULL ? find_field(group, node->name, TRUE) : NULL;
}

static gboolean take_block(Reading *reading, const Field *field, xmlNode *element, GError **error)
{
    if (element->properties == NULL && xmlFirstElementChild(element) == NULL)
        return take_value(reading, field, element, error);
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT, _("<%s> may hold only text."), element->name);
    return xml_blame(element, error);
}

static gboolean take_group(Reading *reading, const Group *group, xmlNode *element, GError **error)
{
    if (!take_attributes(reading, group, element, error))
        return FALSE;
    for (xmlNode *node = element->children, *next; node != NULL; node = next) {
        next = node->next;
        const Group *inner =
            group == layout_group(reading->layout, 0) ? find_group(reading->layout, node) : NULL;
        const Field *block = inner == NULL ? find_block(group, node) : NULL;
        if (inner == NULL && block == NULL)
            keep_unknown(reading->reader, node);
        else if (inner != NULL ? !take_group(reading, inner, node, error)
                               : !take_block(reading, block, node, error))
            return FALSE;
        else if (inner != NULL && is_bare(node))
            xml_remove(node);
    }
    return TRUE;
}

/* As a document of its own, so that it carries the namespaces that it uses. The root brings what stands
 * around it. */
static const char *remains_of(xmlNode *element, const char *name)
{
    const gboolean root = element == xmlDocGetRootElement(element->doc);
    if (is_bare(element) && (!root || (element->prev == NULL && element->next == NULL)))
        return NULL;

    g_autoptr(xmlDoc) alone = xmlNewDoc(NULL);
    g_autoptr(xmlBuffer) text = xmlBufferCreate();
    xmlBufferSetAllocationScheme(text, XML_BUFFER_ALLOC_DOUBLEIT);
    xmlNodeSetName(element, to_xml(name));
    for (xmlNode *node = root ? element->doc->children : element; node != NULL;
         node = root ? node->next : NULL)
        xmlNodeDump(text, alone, xmlAddChild((xmlNode *)alone, xmlDocCopyNode(node, alone, 1)), 0, 0);
    return text_keep(from_xml(xmlBufferContent(text)));
}

static gboolean take_record(Reader *reader, const RecordLayout *layout, xmlNode *element, gpointer record,
                            GError **error)
{
    g_autofree guint8 *given = g_malloc0(layout->type->size);
    Reading reading = {reader, layout, record, given};
    if (!take_group(&reading, layout_group(layout, 0), element, error))
        return FALSE;
    *(const char **)record = remains_of(element, layout->type->name);
    return TRUE;
}

static gboolean check_twins(const Operation *operation, GError **error)
{
    Assignment typed[N_INPUTS];
    size_t count = 0;
    for (QuantityId id = 0; id < N_INPUTS; id++)
        if (quantity_field(id)->blank == BLANK_AUTO && !field_is_blank(quantity_field(id), operation))
            typed[count++] = (Assignment){id};
    return assignments_check_twins(typed, count, error);
}

static gboolean take_operation(Reader *reader, xmlNode *element, Operation *operation, GError **error)
{
    *operation = operation_default_in(reader->version);
    if (!take_record(reader, list_layout(LIST_OPERATIONS), element, operation, error))
        return FALSE;
    upgrade_operation(operation, reader->version);
    return (check_twins(operation, error) && operation_check(operation, error)) || xml_blame(element, error);
}

static gboolean take_slide(Reader *reader, xmlNode *element, Slide *slide, GError **error)
{
    xmlNode *operation = element->children;
    while (operation != NULL && !xml_is(operation, list_element(LIST_OPERATIONS)))
        operation = operation->next;
    if (operation == NULL) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT, _("The slide has no <operation>."));
        return xml_blame(element, error);
    }
    if (!take_operation(reader, operation, &slide->operation, error))
        return FALSE;
    xml_remove(operation);
    return take_record(reader, list_layout(LIST_SLIDES), element, slide, error) &&
           (slide_check(slide, error) || xml_blame(element, error));
}

static gboolean take_listed(Reader *reader, RecordList list, xmlNode *element, GError **error)
{
    if (list == LIST_PINNED && project_pinned(reader->project) != NULL) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT, _("%s is given twice."), "<pinned>");
        return xml_blame(element, error);
    }
    g_autofree gpointer record = g_malloc(record_list_type(list)->size);
    record_init(record_list_type(list), record);
    const gboolean read = list == LIST_SLIDES ? take_slide(reader, element, record, error)
                          : record_list_type(list) == &operation_type
                              ? take_operation(reader, element, record, error)
                              : take_record(reader, list_layout(list), element, record, error);
    if (read && list == LIST_STUDIES)
        upgrade_study(record, reader->version);
    return read &&
           (project_insert(reader->project, list, G_MAXUINT, record, error) || xml_blame(element, error));
}

/* The comments just above a record are about it, so they move into it and stay with it. */
static void adopt_comments(xmlNode *element)
{
    for (xmlNode *node = element->prev, *earlier; node != NULL; node = earlier) {
        earlier = node->prev;
        if (xmlIsBlankNode(node))
            xml_remove(node);
        else if (node->type != XML_COMMENT_NODE)
            break;
        else if (element->children != NULL)
            xmlAddPrevSibling(element->children, node);
        else
            xmlAddChild(element, (xmlUnlinkNode(node), node));
    }
}

static gboolean on_child(xmlNode *child, gpointer reader, GError **error)
{
    for (RecordList list = 0; list < N_RECORD_LISTS; list++) {
        if (!xml_is(child, list_element(list)))
            continue;
        adopt_comments(child);
        if (!take_listed(reader, list, child, error))
            return FALSE;
        xml_remove(child);
        break;
    }
    return TRUE;
}

static gboolean on_root(xmlNode *root, gpointer reader, GError **error)
{
    xmlChar *text = xmlGetNoNsProp(root, to_xml("version"));
    double version = 0;
    const gboolean read =
        text != NULL &&
        number_parse(from_xml(text), &(NumberRule){.min = 1, .max = G_MAXDOUBLE}, &version, NULL);
    xmlFree(text);
    xmlUnsetProp(root, to_xml("version"));
    if (!read) {
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_FORMAT,
                    _("The format version is missing, or is not a whole number from 1."));
        return xml_blame(root, error);
    }
    ((Reader *)reader)->version = (int)fmin(version, PROJECT_FORMAT_VERSION);
    return version <= PROJECT_FORMAT_VERSION ||
           refuse(
               error, SVERLO_ERROR_FORMAT,
               _("The file is from a newer Sverlo: its format is version %s, and this release reads version %d. Update Sverlo to open it."),
               number_plain(version).text, PROJECT_FORMAT_VERSION);
}

static gboolean read_project(Reader *reader, GBytes *xml, Progress *progress, GError **error)
{
    if (g_bytes_get_size(xml) > (gsize)PROJECT_MEGABYTES_MOST << 20)
        return refuse(error, SVERLO_ERROR_LIMIT, _("The project is over the limit of %d MB."),
                      PROJECT_MEGABYTES_MOST);
    g_autoptr(xmlDoc) rest =
        xml_stream(xml, &(XmlVisitor){title_block_type.name, on_root, on_child, reader}, progress, error);
    if (rest == NULL ||
        !take_record(reader, title_layout(), xmlDocGetRootElement(rest), &reader->project->title, error))
        return FALSE;
    part_settle(reader->project, NULL);
    return project_count(reader->project, LIST_OPERATIONS) > 0 ||
           refuse(error, SVERLO_ERROR_FORMAT, _("The project has no <operation>."));
}

Project *project_parse(GBytes *xml, char **unknown, Progress *progress, GError **error)
{
    g_autoptr(Project) project = project_new_empty();
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) list = g_string_new(NULL);
    if (!read_project(&(Reader){project, names, list}, xml, progress, error))
        return NULL;
    if (unknown != NULL && list->len > 0)
        *unknown = g_strdup(list->str);
    return g_steal_pointer(&project);
}

Project *project_load(const char *path, char **unknown, Progress *progress, GError **error)
{
    g_autoptr(GBytes) xml = file_read(path, PROJECT_MEGABYTES_MOST, error);
    if (xml == NULL)
        return NULL;
    Project *project = project_parse(xml, unknown, progress, error);
    if (project == NULL) {
        g_autofree char *name = g_filename_display_name(path);
        g_prefix_error(error, _("Cannot open “%s”. "), name);
    }
    return project;
}
