#include "cli/report.h"

#include "study/base/language.h"
#include "study/operation/findings.h"
#include "study/operation/working.h"

enum {
    LABEL_WIDTH = 42,
    VALUE_WIDTH = 28
};

static void print_tsv_line(QuantityId id, const Evaluation *evaluation)
{
    g_autofree char *value = quantity_format(id, evaluation, STYLE_PLAIN);
    g_autofree char *line = text_one_line(value);
    print("%s\t%s\t%s\n", quantity_key(id), line, unit_name(quantity_field(id)->unit));
}

static void print_text_line(QuantityId id, const Evaluation *evaluation)
{
    g_autofree char *symbol = text_notation(quantity_field(id)->symbol, AS_PLAIN);
    g_autofree char *label = g_strconcat("  ", quantity_label(id), " ", symbol, " ", NULL);
    g_autofree char *described = quantity_describe(id, evaluation);
    g_autofree char *line = text_one_line(described);
    const Text second = quantity_aside(id, evaluation);
    g_autofree char *value =
        *second.text != '\0' ? g_strdup_printf("%s (%s) ", line, second.text) : g_strconcat(line, " ", NULL);

    print_padded(label, LABEL_WIDTH);
    print_padded(value, VALUE_WIDTH);
    print(" %s", quantity_key(id));
    if (quantity_is_auto(id, evaluation->typed))
        print(" (%s)", _("auto"));
    print("\n");
    if (quantity_absence(id, evaluation) != NULL)
        print_wrapped(quantity_absence(id, evaluation), 4);
}

static gboolean is_typed(QuantityId id, const Evaluation *evaluation)
{
    return quantity_is_input(id) && !field_equal(quantity_field(id), evaluation->typed, operation_default());
}

static gboolean is_in_topic(QuantityId id, QuantityId first)
{
    return g_str_equal(quantity_group_label(id), quantity_group_label(first));
}

/* The studies of accuracy have inputs of their own, and are of interest once one of them is typed. */
static gboolean is_topic_wanted(QuantityId first, const Evaluation *evaluation)
{
    static const char *const special[] = {"runout", "drift", "exit", "edge", "mill", "life", "view"};
    gboolean wanted = TRUE;
    for (size_t i = 0; i < G_N_ELEMENTS(special); i++)
        wanted &= !quantity_in_group(first, special[i]);
    for (QuantityId id = first; id < N_INPUTS && !wanted; id++)
        wanted = is_typed(id, evaluation) && is_in_topic(id, first);
    return wanted;
}

static gboolean is_shown(QuantityId id, const Evaluation *evaluation, gboolean all)
{
    if (is_typed(id, evaluation))
        return TRUE;
    if (quantity_is_input(id) && (quantity_absence(id, evaluation) != NULL || quantity_in_group(id, "view")))
        return FALSE;
    return quantity_applies(id, evaluation) && (all || !quantity(id)->minor);
}

static void print_topic(QuantityId first, const Evaluation *evaluation, gboolean all)
{
    gboolean headed = FALSE;
    for (QuantityId id = first; id < N_QUANTITIES; id++) {
        if (!is_in_topic(id, first) || !is_shown(id, evaluation, all))
            continue;
        if (!headed)
            print("%s\n", quantity_group_label(id));
        headed = TRUE;
        print_text_line(id, evaluation);
    }
    print("%s", headed ? "\n" : "");
}

static gboolean opens_topic(QuantityId id)
{
    QuantityId first = 0;
    while (!is_in_topic(id, first))
        first++;
    return first == id;
}

static void print_findings(const Evaluation *evaluation, Format format)
{
    language_set_plain(format == FORMAT_TSV);
    g_autoptr(GArray) findings = findings_for(evaluation);
    language_set_plain(FALSE);
    if (format == FORMAT_TEXT)
        print("%s\n", findings->len > 0 ? _("Findings") : _("No findings."));
    for (guint i = 0; i < findings->len; i++) {
        const Finding *finding = &g_array_index(findings, Finding, i);
        g_autofree char *text = text_one_line(finding->text);
        if (format == FORMAT_TSV) {
            print("finding\t%s\t%s\t%s\n", finding_id(finding->id),
                  severity_id(finding_severity(finding->id)), text);
        } else {
            print("  %s (%s)\n", severity_label(finding_severity(finding->id)), finding_id(finding->id));
            print_wrapped(text, 4);
        }
    }
}

void report_evaluation(const Evaluation *evaluation, Format format, gboolean all)
{
    for (QuantityId id = 0; id < N_QUANTITIES; id++) {
        if (format == FORMAT_TSV)
            print_tsv_line(id, evaluation);
        else if (opens_topic(id) && (all || is_topic_wanted(id, evaluation)))
            print_topic(id, evaluation, all);
    }
    print_findings(evaluation, format);
}

static void print_part(Format format, const char *name, const char *label, const char *text)
{
    if (text == NULL || *text == '\0')
        return;
    g_autofree char *line = text_one_line(text);
    g_autofree char *labelled = label != NULL ? g_strconcat(label, ": ", line, NULL) : g_strdup(line);
    if (format == FORMAT_TSV)
        print("%s\t%s\n", name, line);
    else
        print_wrapped(labelled, 2);
}

void report_working(QuantityId id, const Evaluation *evaluation, Format format)
{
    void (*const print_line)(QuantityId, const Evaluation *) =
        format == FORMAT_TSV ? print_tsv_line : print_text_line;
    language_set_plain(format == FORMAT_TSV);
    g_auto(Working) working = working_for(id, evaluation, AS_PLAIN);

    if (format == FORMAT_TSV)
        print_tsv_line(id, evaluation);
    else
        print("%s (%s)\n", quantity_label(id), quantity_key(id));
    print_part(format, "formula", NULL, working.formula);
    print_part(format, "numbers", NULL, working.numbers);
    print_part(format, "note", NULL, working.note);
    print_part(format, "basis", _("Basis"), working.basis != BASIS_NONE ? basis_label(working.basis) : NULL);
    print_part(format, "source", _("Source"), working.source);
    print_part(format, "correction", _("Correction"), working.correction);
    if (format == FORMAT_TEXT && working.n_terms > 0)
        print("\n");
    for (size_t i = 0; i < working.n_terms; i++)
        print_line(working.terms[i], evaluation);
    language_set_plain(FALSE);
}
