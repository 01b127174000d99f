/* XML from anywhere, read in bounded time and memory: no network, no DTD, and no entities of its own. */
#pragma once

#include "study/base/progress.h"

#include <libxml/tree.h>

typedef struct {
    const char *root; /* the name of the root element */
    /* When the root's start tag is read. */
    gboolean (*open)(xmlNode *root, gpointer data, GError **error);
    /* When a child element of the root is complete. It may unlink and free the child. */
    gboolean (*child)(xmlNode *child, gpointer data, GError **error);
    gpointer data;
} XmlVisitor;

/* The document, with whatever the visitor left in it. */
xmlDoc *xml_stream(GBytes *xml, const XmlVisitor *visitor, Progress *progress, GError **error);
/* Of a node from xml_stream. libxml2's own count stops at 65535. */
guint xml_line(const xmlNode *node);
/* Puts the node's line before the message, and gives FALSE. */
gboolean xml_blame(const xmlNode *node, GError **error);

/* libxml2's strings are UTF-8 as unsigned bytes. */
static inline const xmlChar *to_xml(const char *text)
{
    return (const xmlChar *)text;
}

static inline const char *from_xml(const xmlChar *text)
{
    return (const char *)text;
}

/* An element of this name, in no namespace. */
static inline gboolean xml_is(const xmlNode *node, const char *name)
{
    return node->type == XML_ELEMENT_NODE && node->ns == NULL && xmlStrEqual(node->name, to_xml(name));
}

static inline void xml_remove(xmlNode *node)
{
    xmlUnlinkNode(node);
    xmlFreeNode(node);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlBuffer, xmlBufferFree)
