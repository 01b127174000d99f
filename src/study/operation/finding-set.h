/* The kinds of finding, as findings.def lists them, and sets of them. */
#pragma once

#include <glib.h>

typedef enum {
    SEVERITY_NONE,
    SEVERITY_NOTE,
    SEVERITY_WARNING,
    SEVERITY_ERROR
} Severity;

typedef enum {
#define FINDING(id, ...) FINDING_##id,
#include "study/operation/findings.def"
#undef FINDING
    N_FINDINGS,
} FindingId;

typedef guint64 FindingSet;
G_STATIC_ASSERT(N_FINDINGS < 8 * sizeof(FindingSet));

#define FINDING_BIT(id) ((FindingSet)1 << (id))

const char *finding_id(FindingId id);
const char *finding_label(FindingId id); /* of the limit, in a word or two; translated */
Severity finding_severity(FindingId id);
const char *severity_id(Severity severity);
const char *severity_label(Severity severity);

FindingSet findings_of_severity(FindingSet findings, Severity severity);
Severity worst_severity(FindingSet findings);
/* Lists the set's members, the gravest first, and returns their count. */
size_t findings_sort(FindingSet findings, FindingId sorted[N_FINDINGS]);
/* "flute length, motor power", or with ids "flute-length, machine-power". */
char *findings_join(FindingSet findings, gboolean ids);
