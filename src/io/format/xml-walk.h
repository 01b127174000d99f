/* Steps through an XML file of an archive without holding it in memory. Names are without their prefixes. */
#pragma once

#include "io/format/zip.h"

typedef struct XmlWalk XmlWalk;

XmlWalk *xml_walk_open(GBytes *archive, const char *name, Progress *progress, GError **error);
/* To the next start tag, end tag or text. An empty element has both tags. FALSE at the end, or at a fault. */
gboolean xml_next(XmlWalk *walk);
/* FALSE if the walk stopped at a fault. */
gboolean xml_walk_finish(XmlWalk *walk, GError **error);
void xml_walk_free(XmlWalk *walk);

gboolean xml_opens(const XmlWalk *walk, const char *name);
gboolean xml_closes(const XmlWalk *walk, const char *name);
/* From a start tag to its end tag. */
void xml_skip(XmlWalk *walk);
/* These last until the next call. Each is "" where there is none. */
const char *xml_text(XmlWalk *walk);
const char *xml_attribute(XmlWalk *walk, const char *name);
/* An attribute that is a whole number; at most G_MAXINT. */
guint xml_count(XmlWalk *walk, const char *name, guint otherwise);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(XmlWalk, xml_walk_free)
