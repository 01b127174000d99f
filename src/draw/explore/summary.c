#include "draw/explore/summary.h"

static void cell_clear(gpointer data)
{
    g_free(((SummaryCell *)data)->shown);
    g_free(((SummaryCell *)data)->plain);
}

static void add_cell(Summary *summary, const char *plain, const char *shown, gboolean number)
{
    const SummaryCell cell = {text_one_line(shown), text_one_line(plain), number};
    g_array_append_val(summary->cells, cell);
}

Summary *summary_new(const char *id, ...)
{
    Summary *summary = g_new0(Summary, 1);
    summary->cells = g_array_new(FALSE, FALSE, sizeof(SummaryCell));
    g_array_set_clear_func(summary->cells, cell_clear);
    va_list headings;
    va_start(headings, id);
    for (; id != NULL; id = va_arg(headings, const char *))
        summary_add(summary, id, va_arg(headings, const char *));
    va_end(headings);
    summary->n_columns = summary->cells->len;
    return summary;
}

void summary_free(Summary *summary)
{
    g_array_unref(summary->cells);
    g_free(summary);
}

void summary_add(Summary *summary, const char *plain, const char *shown)
{
    add_cell(summary, plain, shown, FALSE);
}

void summary_add_number(Summary *summary, double value, int digits)
{
    add_cell(summary, number_plain(value).text, number_show(value, digits).text, TRUE);
}

void summary_add_probability(Summary *summary, double p)
{
    g_autofree char *tiny = g_strconcat("< ", number_show(1e-4, 1).text, NULL);
    add_cell(summary, number_plain(p).text, p < 1e-4 ? tiny : number_show(p, 2).text, TRUE);
}

void summary_add_quantity(Summary *summary, QuantityId id)
{
    summary_add(summary, quantity_key(id), quantity_label(id));
}

void summary_add_value(Summary *summary, QuantityId id, const Evaluation *evaluation)
{
    g_autofree char *plain = quantity_format(id, evaluation, STYLE_PLAIN);
    g_autofree char *shown = quantity_format(id, evaluation, STYLE_SHOWN);
    add_cell(summary, plain, *shown != '\0' ? text_excerpt(shown).text : "—",
             field_is_numeric(quantity_field(id)));
}

void summary_add_unit(Summary *summary, Unit unit)
{
    summary_add(summary, unit_name(unit), unit_label(unit));
}

void summary_add_figure(Summary *summary, const char *id, const char *label, double value, Unit unit)
{
    summary_add(summary, id, label);
    summary_add_number(summary, value, unit == UNIT_PERCENT ? 3 : 4);
    summary_add_unit(summary, unit);
}

guint summary_rows(const Summary *summary)
{
    return summary->cells->len / summary->n_columns;
}

const SummaryCell *summary_cell(const Summary *summary, guint row, guint column)
{
    return &g_array_index(summary->cells, SummaryCell, row * summary->n_columns + column);
}

void summary_write(const Summary *summary, char separator, GString *out)
{
    for (guint i = 0; i < summary->cells->len; i++) {
        const SummaryCell *cell = &g_array_index(summary->cells, SummaryCell, i);
        if (cell->number || separator == '\t')
            g_string_append(out, cell->plain);
        else
            text_append_csv_cell(out, cell->plain);
        g_string_append_c(out, (i + 1) % summary->n_columns == 0 ? '\n' : separator);
    }
}
