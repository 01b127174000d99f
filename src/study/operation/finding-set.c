#include "study/operation/finding-set.h"

#include "study/base/language.h"

static const struct {
    const char *id, *label;
    Severity severity;
} kinds[N_FINDINGS] = {
#define FINDING(name, level, id, label, describe) [FINDING_##name] = {id, label, SEVERITY_##level},
#include "study/operation/findings.def"
#undef FINDING
};

static const struct {
    const char *id, *label;
} severities[] = {
    [SEVERITY_NONE] = {"", N_("No findings")},
    [SEVERITY_NOTE] = {"note", N_("Note")},
    [SEVERITY_WARNING] = {"warning", N_("Warning")},
    [SEVERITY_ERROR] = {"error", N_("Error")},
};

const char *finding_id(FindingId id)
{
    return kinds[id].id;
}

const char *finding_label(FindingId id)
{
    return _(kinds[id].label);
}

Severity finding_severity(FindingId id)
{
    return kinds[id].severity;
}

const char *severity_id(Severity severity)
{
    return severities[severity].id;
}

const char *severity_label(Severity severity)
{
    return _(severities[severity].label);
}

FindingSet findings_of_severity(FindingSet findings, Severity severity)
{
    for (FindingId id = 0; findings >> id != 0; id++)
        if (kinds[id].severity != severity)
            findings &= ~FINDING_BIT(id);
    return findings;
}

Severity worst_severity(FindingSet findings)
{
    Severity worst = SEVERITY_NONE;
    for (FindingId id = 0; findings >> id != 0; id++)
        if (findings & FINDING_BIT(id))
            worst = MAX(worst, kinds[id].severity);
    return worst;
}

size_t findings_sort(FindingSet findings, FindingId sorted[N_FINDINGS])
{
    size_t count = 0;
    for (Severity severity = SEVERITY_ERROR; severity > SEVERITY_NONE; severity--)
        for (FindingId id = 0; findings >> id != 0; id++)
            if ((findings & FINDING_BIT(id)) && kinds[id].severity == severity)
                sorted[count++] = id;
    return count;
}

char *findings_join(FindingSet findings, gboolean ids)
{
    FindingId sorted[N_FINDINGS];
    const size_t count = findings_sort(findings, sorted);
    GString *joined = g_string_new(NULL);
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(joined, "%s%s", i > 0 ? ", " : "",
                               ids ? finding_id(sorted[i]) : finding_label(sorted[i]));
    return g_string_free(joined, FALSE);
}
