/* A fitted law, written out with its numbers. */
#include "study/explore/fit.h"

static void append_symbol(GString *out, const Measurements *table, guint column, QuantityId id, TextForm form)
{
    if (id != Q_NONE && *quantity_field(id)->symbol != '\0') {
        text_append_notation(out, quantity_field(id)->symbol, form);
        return;
    }
    g_autofree char *title = measurements_title(table, column, form);
    g_string_append_printf(out, "[%s]", title);
}

void fit_name_factors(const Fit *fit, const Measurements *table, const char *names[FACTORS_MOST])
{
    for (guint k = 0; k < fit->plan.n_factors; k++) {
        const MeasuredColumn *column = &table->columns[fit->plan.factors[k]];
        names[k] = column->quantity != Q_NONE && g_str_equal(column->heading, quantity_key(column->quantity))
                       ? quantity_label(column->quantity)
                       : column->heading;
    }
}

static void append_factor(GString *out, const Fit *fit, const Measurements *table, int factor, TextForm form)
{
    const guint column = fit->plan.factors[factor];
    append_symbol(out, table, column, factor == 0 ? fit->x : table->columns[column].quantity, form);
}

static void append_signed(GString *out, double value, int digits)
{
    g_string_append_printf(out, " %s %s", value < 0 ? "−" : "+", number_show(fabs(value), digits).text);
}

Text term_coded(Term term, TextForm form)
{
    g_autofree char *notation =
        term.first == NO_FACTOR ? g_strdup("")
        : term.second == NO_FACTOR || term.second == term.first
            ? g_strdup_printf("x_%d%s", term.first + 1, term.second == NO_FACTOR ? "" : "²")
            : g_strdup_printf("x_%d x_%d", term.first + 1, term.second + 1);
    g_autofree char *written = text_notation(notation, form);
    Text text;
    g_strlcpy(text.text, written, sizeof text.text);
    return text;
}

/* In natural units the terms may nearly cancel, so they get more digits. */
static char *polynomial_formula(const Fit *fit, const Measurements *table, gboolean coded, TextForm form)
{
    const Coefficient *terms = fit->polynomial.terms;
    const int digits = coded ? 4 : 5;
    GString *out = g_string_new(NULL);
    append_symbol(out, table, fit->plan.response, fit->y, form);
    g_string_append_printf(out, " = %s",
                           number_show(coded ? terms->coded.value : terms->natural.value, digits).text);
    for (guint i = 1; i < fit->n_terms; i++) {
        const Term term = terms[i].term;
        append_signed(out, coded ? terms[i].coded.value : terms[i].natural.value, digits);
        g_string_append_printf(out, "\u00a0%s", coded ? term_coded(term, form).text : "");
        if (coded)
            continue;
        append_factor(out, fit, table, term.first, form);
        g_string_append(out, term.second == term.first ? "²" : term.second != NO_FACTOR ? "\u00a0" : "");
        if (term.second != NO_FACTOR && term.second != term.first)
            append_factor(out, fit, table, term.second, form);
    }
    return g_string_free(out, FALSE);
}

char *fit_coded_formula(const Fit *fit, const Measurements *table, TextForm form)
{
    return polynomial_formula(fit, table, TRUE, form);
}

char *fit_coding(const Fit *fit, const Measurements *table, TextForm form)
{
    GString *out = g_string_new(NULL);
    for (int k = 0; k < (int)fit->plan.n_factors; k++) {
        const Range range = fit->polynomial.ranges[k];
        g_string_append_printf(out, "%s%s = (", k > 0 ? "; " : "",
                               term_coded((Term){k, NO_FACTOR}, form).text);
        append_factor(out, fit, table, k, form);
        append_signed(out, -(range.least + range.most) / 2, 6);
        g_string_append_printf(out, ") / %s", number_show((range.most - range.least) / 2, 6).text);
    }
    return g_string_free(out, FALSE);
}

char *fit_formula(const Fit *fit, const Measurements *table, TextForm form)
{
    const FitPlan *plan = &fit->plan;
    if (law_is_polynomial(plan->law))
        return polynomial_formula(fit, table, FALSE, form);
    GString *out = g_string_new(NULL);
    append_symbol(out, table, plan->response, fit->y, form);
    g_string_append_printf(out, "%s = %s", plan->law == FIT_DEPTH ? " / D" : "",
                           number_show(fit->terms[0].estimate.value, 4).text);
    if (plan->law == FIT_HYPERBOLA) {
        append_signed(out, fit->terms[1].estimate.value, 4);
        g_string_append(out, " / ");
        append_factor(out, fit, table, 0, form);
    }
    for (guint k = 0; plan->law != FIT_HYPERBOLA && k + 1 < fit->n_terms; k++) {
        const gboolean moisture = plan->law == FIT_DEPTH && k == 1;
        g_autofree char *power = g_strdup_printf(moisture ? "e^[%s (W − 8)]" : "^[%s]",
                                                 number_show(fit->terms[k + 1].estimate.value, 3).text);
        g_string_append(out, " · ");
        if (!moisture)
            append_factor(out, fit, table, (int)k, form);
        text_append_notation(out, power, form);
    }
    return g_string_free(out, FALSE);
}
