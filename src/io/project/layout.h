/* Where a record's fields stand in a project file. The key group.name is the attribute "name" of the child
 * element "group"; the keys of the record's own group are on the record's element; a block of text is an
 * element. */
#pragma once

#include "study/project/project.h"

typedef struct {
    const Field *field;
    const char *name;
} Member;

typedef struct {
    const char *name;
    GArray *members; /* of Member */
} Group;

typedef struct {
    const RecordType *type;
    GArray *groups; /* of Group; the first is the record's own */
} RecordLayout;

/* These are made once, and never freed. */
const RecordLayout *list_layout(RecordList list);
const RecordLayout *title_layout(void);

const Group *layout_group(const RecordLayout *layout, guint index);
const Member *group_member(const Group *group, guint index);
const char *list_element(RecordList list);
