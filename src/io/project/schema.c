#include "io/project/file.h"

#include "io/project/layout.h"
#include "io/project/xml-stream.h"
#include "study/quantities/quantity.h"

/* An element of the schema, with a name or a type if one is given. */
static xmlNode *add(xmlNode *parent, const char *kind, const char *name)
{
    xmlNode *node = xmlNewChild(parent, NULL, to_xml(kind), NULL);
    if (name != NULL)
        xmlNewProp(node, to_xml(g_str_equal(kind, "data") ? "type" : "name"), to_xml(name));
    return node;
}

static void add_number(xmlNode *parent, const Field *field)
{
    xmlNode *data = add(parent, "data", field->kind == FIELD_INTEGER ? "integer" : "double");
    xmlNodeAddContent(add(data, "param", "minInclusive"), to_xml(number_exact(field->min).text));
    xmlNodeAddContent(add(data, "param", "maxInclusive"), to_xml(number_exact(field->max).text));
}

static void add_value(xmlNode *parent, const Field *field)
{
    switch (field->kind) {
    case FIELD_NUMBER:
    case FIELD_INTEGER:
        add_number(parent, field);
        break;
    case FIELD_LIST:
        add_number(add(add(parent, "list", NULL), "oneOrMore", NULL), field);
        break;
    case FIELD_CHOICE:
        parent = add(parent, "choice", NULL);
        for (int i = 0; i < field->choices->count; i++)
            xmlNodeAddContent(add(parent, "value", NULL), to_xml(field_choice(field, i).id));
        break;
    case FIELD_QUANTITY:
        add(parent, "ref", "key");
        break;
    case FIELD_TEXT:
        add(parent, "text", NULL);
        break;
    }
}

/* Attributes have no order anyway, but outside an interleave libxml2 tries every subset of the optional ones.
 */
static xmlNode *add_group(xmlNode *pattern, const Group *group)
{
    xmlNode *members = add(pattern, "interleave", NULL);
    for (guint i = 0; i < group->members->len; i++) {
        const Member *member = group_member(group, i);
        const Field *field = member->field;
        xmlNode *optional = add(members, "optional", NULL);
        g_autofree char *note = g_strdup_printf(" %s%s%s ", field->label,
                                                field->unit != UNIT_NONE ? ", " : "", unit_name(field->unit));
        xmlAddChild(optional, xmlNewComment(to_xml(note)));
        add_value(add(optional, field->block ? "element" : "attribute", member->name), field);
    }
    return members;
}

/* Gives the pattern of its members, for more to be added. */
static xmlNode *add_record(xmlNode *pattern, const RecordLayout *layout)
{
    xmlNode *members = add_group(pattern, layout_group(layout, 0));
    for (guint i = 1; i < layout->groups->len; i++) {
        const Group *group = layout_group(layout, i);
        add_group(add(add(members, "optional", NULL), "element", group->name), group);
    }
    return members;
}

static void add_part(xmlNode *parent, RecordList list)
{
    add(add(parent, "element", list_element(list)), "ref", record_list_type(list)->name);
}

static void add_project(xmlNode *grammar)
{
    xmlNode *root = add(add(grammar, "start", NULL), "element", title_block_type.name);
    add_number(add(root, "attribute", "version"),
               &(Field){.kind = FIELD_INTEGER, .min = 1, .max = PROJECT_FORMAT_VERSION});
    xmlNode *parts = add_record(root, title_layout());
    for (RecordList list = 0; list < N_RECORD_LISTS; list++) {
        add_part(add(parts,
                     list == LIST_OPERATIONS ? "oneOrMore"
                     : list == LIST_PINNED   ? "optional"
                                             : "zeroOrMore",
                     NULL),
                 list);
        if (list == LIST_PINNED)
            continue;
        xmlNode *members =
            add_record(add(grammar, "define", record_list_type(list)->name), list_layout(list));
        if (list == LIST_SLIDES)
            add_part(members, LIST_OPERATIONS);
    }
}

char *project_schema(void)
{
    g_autoptr(xmlDoc) document = xmlNewDoc(NULL);
    xmlNode *grammar = xmlNewDocNode(document, NULL, to_xml("grammar"), NULL);
    xmlDocSetRootElement(document, grammar);
    xmlAddPrevSibling(
        grammar,
        xmlNewComment(
            to_xml(" Sverlo's project files. Made by “sverlo-cli schema”, from the table of quantities. ")));
    xmlSetNs(grammar, xmlNewNs(grammar, to_xml("http://relaxng.org/ns/structure/1.0"), NULL));
    xmlNewProp(grammar, to_xml("datatypeLibrary"), to_xml("http://www.w3.org/2001/XMLSchema-datatypes"));

    add_project(grammar);
    xmlNode *key = add(add(grammar, "define", "key"), "data", "token");
    xmlNodeAddContent(add(key, "param", "pattern"), to_xml("[a-z]+\\.[a-z0-9_]+"));

    xmlChar *text;
    int size;
    xmlDocDumpFormatMemoryEnc(document, &text, &size, "UTF-8", 1);
    char *schema = g_strdup(from_xml(text));
    xmlFree(text);
    return schema;
}
