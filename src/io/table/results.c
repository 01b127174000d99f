#include "io/table/results.h"

#include "io/project/file.h"
#include "study/operation/checks.h"
#include "study/quantities/quantity.h"

/* What a reader looks for first. Q_NONE stands for the findings. */
static const QuantityId leading[] = {
    Q_OPERATION_NAME, Q_OPERATION_COUNT, Q_MATERIAL_ID,  Q_DRILL_DIAMETER, Q_HOLE_DEPTH,
    Q_DRILL_TYPE,     Q_REGIME_SPEED,    Q_REGIME_FEED,  Q_CUT_FEED_RATE,  Q_PECK_COUNT,
    Q_CYCLE_TIME,     Q_FORCE_TORQUE,    Q_FORCE_THRUST, Q_FORCE_POWER,    Q_NONE,
};

static GArray *choose_columns(void)
{
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(QuantityId));
    g_array_append_vals(columns, leading, G_N_ELEMENTS(leading));
    for (int added = 0; added <= PROJECT_FORMAT_VERSION; added++) {
        for (QuantityId id = 0; id < N_QUANTITIES; id++) {
            gboolean wanted = quantity(id)->added == added && !quantity_in_group(id, "view");
            for (size_t i = 0; i < G_N_ELEMENTS(leading); i++)
                wanted &= leading[i] != id;
            if (wanted)
                g_array_append_val(columns, id);
        }
    }
    return columns;
}

static void append_text(GString *out, const char *text, ResultsForm form)
{
    g_autofree char *line = form == RESULTS_TSV ? text_one_line(text) : NULL;
    if (line != NULL) {
        /* Pasted into a spreadsheet, TSV makes formulas just as CSV does. */
        g_string_append_printf(out, "%s%s", text_looks_like_formula(line) ? "'" : "", line);
        return;
    }
    const gsize start = out->len;
    text_append_csv_cell(out, text);
    /* Unquoted, it would read back as a comment. */
    if (out->str[start] == '#' || out->str[start] == '/')
        g_string_append_c(g_string_insert_c(out, (gssize)start, '"'), '"');
}

static void append_cell(GString *out, QuantityId id, const Evaluation *e, ResultsForm form)
{
    if (id == Q_NONE) {
        g_autofree char *findings = findings_join(findings_present(e), TRUE);
        append_text(out, findings, form);
        return;
    }
    const gboolean typed = quantity_is_input(id) && !field_is_blank(quantity_field(id), e->typed);
    g_autofree char *text = quantity_format(id, e, typed ? STYLE_EXACT : STYLE_PLAIN);
    if (field_is_numeric(quantity_field(id)))
        g_string_append(out, text);
    else
        append_text(out, text, form);
}

GBytes *results_table(const Project *project, ResultsForm form, Progress *progress, GError **error)
{
    const char separator = form == RESULTS_CSV ? ',' : '\t';
    const guint count = project_count(project, LIST_OPERATIONS);
    g_autoptr(GArray) columns = choose_columns();
    g_autoptr(GString) out = g_string_new(NULL);

    for (guint c = 0; c < columns->len; c++) {
        const QuantityId id = g_array_index(columns, QuantityId, c);
        g_string_append(out, id != Q_NONE ? quantity_key(id) : RESULTS_FINDINGS_HEADING);
        g_string_append_c(out, c + 1 < columns->len ? separator : '\n');
    }
    for (guint i = 0; i < count; i++) {
        if (!progress_report(progress, i, count, error))
            return NULL;
        /* The breakthrough is dear, and a blind hole has none. */
        const Operation *operation = project_operation(project, i);
        Evaluation e;
        evaluate(operation, operation->hole.through ? SCOPE_ALL : SCOPE_PLAN, &e);
        for (guint c = 0; c < columns->len; c++) {
            append_cell(out, g_array_index(columns, QuantityId, c), &e, form);
            g_string_append_c(out, c + 1 < columns->len ? separator : '\n');
        }
    }
    return g_string_free_to_bytes(g_steal_pointer(&out));
}
