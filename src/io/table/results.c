#include "io/table/results.h"

#include "io/project/file.h"
#include "io/table/xlsx-write.h"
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

typedef struct {
    ResultsForm form;
    SheetWriter sheet; /* its text serves every form */
} Writer;

static void add_cell(Writer *writer, const char *text, gboolean numeric, gboolean last)
{
    GString *out = writer->sheet.xml;
    if (writer->form == RESULTS_XLSX) {
        (numeric ? sheet_add_number : sheet_add_text)(&writer->sheet, text);
        if (last)
            sheet_end_row(&writer->sheet);
        return;
    }
    if (numeric)
        g_string_append(out, text);
    else
        append_text(out, text, writer->form);
    g_string_append(out, last ? "\n" : writer->form == RESULTS_CSV ? "," : "\t");
}

static char *cell_text(QuantityId id, const Evaluation *e)
{
    if (id == Q_NONE)
        return findings_join(findings_present(e), TRUE);
    const gboolean typed = quantity_is_input(id) && !field_is_blank(quantity_field(id), e->typed);
    return quantity_format(id, e, typed ? STYLE_EXACT : STYLE_PLAIN);
}

GBytes *results_table(const Project *project, ResultsForm form, Progress *progress, GError **error)
{
    const guint count = project_count(project, LIST_OPERATIONS);
    g_autoptr(GArray) columns = choose_columns();
    g_autoptr(GString) out = g_string_new(NULL);
    Writer writer = {form, {out}};

    for (guint c = 0; c < columns->len; c++) {
        const QuantityId id = g_array_index(columns, QuantityId, c);
        add_cell(&writer, id != Q_NONE ? quantity_key(id) : RESULTS_FINDINGS_HEADING, FALSE,
                 c + 1 == columns->len);
    }
    for (guint i = 0; i < count; i++) {
        if (!progress_report(progress, i, count, error))
            return NULL;
        /* The breakthrough is dear, and a blind hole has none. */
        const Operation *operation = project_operation(project, i);
        Evaluation e;
        evaluate(operation, operation->hole.through ? SCOPE_ALL : SCOPE_PLAN, &e);
        for (guint c = 0; c < columns->len; c++) {
            const QuantityId id = g_array_index(columns, QuantityId, c);
            g_autofree char *text = cell_text(id, &e);
            add_cell(&writer, text, id != Q_NONE && field_is_numeric(quantity_field(id)),
                     c + 1 == columns->len);
        }
    }
    return form == RESULTS_XLSX ? sheet_pack(&writer.sheet, error)
                                : g_string_free_to_bytes(g_steal_pointer(&out));
}
