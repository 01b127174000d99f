#include "study/explore/sweep.h"

#include "study/base/language.h"
#include "study/operation/checks.h"

enum {
    PIECE_BYTES = 1 << 16
};

size_t sweep_size(const Sweep *sweep)
{
    size_t size = 1;
    for (size_t i = 0; i < sweep->n_axes; i++)
        size *= (size_t)sweep->axes[i].count;
    return size;
}

gboolean sweep_run(const Sweep *sweep, Scope scope, SweepVisit visit, gpointer data, SweepGaps *gaps,
                   Progress *progress, GError **error)
{
    const size_t size = sweep_size(sweep);
    int place[SWEEP_AXES_MOST] = {0};
    SweepPoint point = {0};
    Evaluation evaluation;

    for (; point.index < size; point.index++) {
        /* From the start each time, as a change of material drops inputs. */
        Operation operation = sweep->start;
        for (size_t i = 0; i < sweep->n_axes; i++) {
            point.at[i] = sweep_axis_value(&sweep->axes[i], place[i]);
            if (sweep->axes[i].input == Q_MATERIAL_ID)
                vary_put(&operation, Q_MATERIAL_ID, point.at[i]);
        }
        for (size_t i = 0; i < sweep->n_axes; i++)
            operation_put(&operation, sweep->axes[i].input, point.at[i]);

        const gboolean possible =
            vary_evaluate(&operation, scope, &evaluation, gaps->count == 0 ? &gaps->cause : NULL);
        gaps->count += !possible;
        point.evaluation = possible ? &evaluation : NULL;
        if (!visit(&point, data, error) ||
            !progress_report(progress, (double)point.index, (double)size, error))
            return FALSE;

        for (size_t i = sweep->n_axes; i-- > 0 && ++place[i] == sweep->axes[i].count;)
            place[i] = 0;
    }
    return TRUE;
}

FindingSet sweep_limits(const Evaluation *evaluation)
{
    return limits_broken(evaluation) | errors_present(evaluation);
}

typedef struct {
    const Sweep *sweep;
    const QuantityId *shown;
    size_t n_shown;
    gboolean limits;
    GString *piece;
    TextSink sink;
    gpointer data;
} Writer;

static void write_value(GString *out, QuantityId id, double value)
{
    const Field *field = quantity_field(id);
    if (field->kind == FIELD_CHOICE && !isnan(value))
        g_string_append(out, field_choice(field, (int)value).id);
    else
        g_string_append(out, number_plain(value).text);
}

static void write_quantity(GString *out, QuantityId id, const Evaluation *evaluation)
{
    if (field_is_numeric(quantity_field(id))) {
        write_value(out, id, quantity_value(id, evaluation));
        return;
    }
    g_autofree char *text = quantity_format(id, evaluation, STYLE_PLAIN);
    text_append_csv_cell(out, text);
}

static gboolean write_row(const SweepPoint *point, gpointer data, GError **error)
{
    const Writer *writer = data;
    GString *out = writer->piece;
    for (size_t i = 0; i < writer->sweep->n_axes; i++) {
        if (i > 0)
            g_string_append_c(out, ',');
        write_value(out, writer->sweep->axes[i].input, point->at[i]);
    }
    for (size_t i = 0; i < writer->n_shown; i++) {
        g_string_append_c(out, ',');
        if (point->evaluation != NULL)
            write_quantity(out, writer->shown[i], point->evaluation);
    }
    if (writer->limits) {
        g_autofree char *ids =
            findings_join(point->evaluation != NULL ? sweep_limits(point->evaluation) : 0, TRUE);
        text_append_csv_cell(g_string_append_c(out, ','), ids);
    }
    g_string_append_c(out, '\n');
    if (out->len < PIECE_BYTES)
        return TRUE;
    const gboolean taken = writer->sink(out, writer->data, error);
    g_string_truncate(out, 0);
    return taken;
}

gboolean sweep_write(const Sweep *sweep, const QuantityId *shown, size_t n_shown, gboolean limits,
                     TextSink sink, gpointer data, SweepGaps *gaps, Progress *progress, GError **error)
{
    g_autoptr(GString) piece = g_string_new(NULL);
    Scope scope = SCOPE_QUICK;
    for (size_t i = 0; i < sweep->n_axes; i++)
        g_string_append_printf(piece, "%s%s", i > 0 ? "," : "", quantity_key(sweep->axes[i].input));
    for (size_t i = 0; i < n_shown; i++) {
        g_string_append_printf(piece, ",%s", quantity_key(shown[i]));
        scope = MAX(scope, quantity_scope(shown[i]));
    }
    g_string_append(piece, limits ? ",limits\n" : "\n");

    Writer writer = {sweep, shown, n_shown, limits, piece, sink, data};
    return sweep_run(sweep, scope, write_row, &writer, gaps, progress, error) && sink(piece, data, error);
}

char *sweep_gaps_describe(const SweepGaps *gaps, size_t total)
{
    if (gaps->count == 0)
        return NULL;
    return g_strdup_printf(_("Impossible cases, left without values: %s of %s. %s"),
                           number_show((double)gaps->count, 6).text, number_show((double)total, 6).text,
                           gaps->cause->message);
}

void sweep_gaps_clear(SweepGaps *gaps)
{
    g_clear_error(&gaps->cause);
}
