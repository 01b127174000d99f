#include "study/operation/working.h"

#include "study/base/language.h"

#include <string.h>

const Rule *working_rule(QuantityId id, const Evaluation *evaluation)
{
    if (quantity_is_input(id) && !field_is_blank(quantity_field(id), evaluation->typed))
        return NULL;
    for (const Rule *rule = quantity(id)->rules; rule != NULL && rule->basis != BASIS_NONE; rule++)
        if (rule->when == NULL || rule->when(evaluation))
            return rule;
    return NULL;
}

static void remember_term(Working *working, QuantityId term)
{
    for (size_t i = 0; i < working->n_terms; i++)
        if (working->terms[i] == term)
            return;
    if (working->n_terms < WORKING_TERMS_MOST)
        working->terms[working->n_terms++] = term;
}

static void append_number(GString *out, QuantityId term, const Evaluation *evaluation)
{
    const double value = quantity_value(term, evaluation);
    const gboolean angle = quantity_field(term)->unit == UNIT_DEGREE;
    g_string_append_printf(out, value < 0 ? "(−%s%s)" : "%s%s", number_show(fabs(value), 4).text,
                           angle ? "°" : "");
}

static void translate_functions(GString *formula)
{
    static const OtherName functions[] = {{"atan(", "arctg("}, {"asin(", "arcsin("}, {"tan(", "tg("}};
    for (size_t i = 0; i < G_N_ELEMENTS(functions) && language_is_russian(); i++)
        g_string_replace(formula, functions[i].label, functions[i].other, 0);
}

/* Puts a symbol, or with an evaluation a number, in place of each {key}. */
static char *fill(QuantityId id, const char *formula, const Evaluation *evaluation, Working *working,
                  TextForm form)
{
    g_autoptr(GString) out = g_string_new(quantity_field(id)->symbol);
    g_string_append(out, " = ");
    for (const char *at = formula; *at != '\0'; at++) {
        if (*at != '{') {
            g_string_append_c(out, *at);
            continue;
        }
        g_autofree char *key = g_strndup(at + 1, strcspn(at + 1, "}"));
        const QuantityId term = quantity_find(key);
        at += strlen(key) + 1;
        if (evaluation != NULL) {
            remember_term(working, term);
            append_number(out, term, evaluation);
        } else {
            g_string_append(out, quantity_field(term)->symbol);
        }
    }
    if (evaluation != NULL)
        g_string_append_printf(out, " = %s", quantity_amount(id, quantity_value(id, evaluation)).text);
    translate_functions(out);
    number_localize(out->str);
    return text_notation(out->str, form);
}

char *working_formula(QuantityId id, const Rule *rule, TextForm form)
{
    return rule->formula != NULL ? fill(id, rule->formula, NULL, NULL, form) : NULL;
}

static char *users_text(const char *text, TextForm form)
{
    return form == AS_MARKUP ? g_markup_escape_text(text, -1) : g_strdup(text);
}

char *working_statement(QuantityId id, const Evaluation *evaluation, TextForm form)
{
    g_autofree char *value = quantity_describe(id, evaluation);
    g_autofree char *shown = users_text(value, form);
    g_autofree char *symbol = text_notation(quantity_field(id)->symbol, form);
    return *symbol != '\0' ? g_strconcat(symbol, " = ", shown, NULL) : g_steal_pointer(&shown);
}

static char *source_of(const Rule *rule, const Evaluation *evaluation, TextForm form)
{
    if (rule->basis == BASIS_CALIBRATED) {
        const char *name = evaluation->in.material.name, *source = evaluation->in.material.source;
        g_autofree char *both =
            g_strconcat(name != NULL ? name : "", name != NULL && source != NULL ? ": " : "", source, NULL);
        return *both != '\0' ? users_text(both, form) : NULL;
    }
    if (rule->source == SOURCE_NONE)
        return NULL;
    g_autofree char *source =
        g_strconcat(source_label(rule->source), rule->place != NULL ? ", " : "", rule->place, NULL);
    return users_text(source, form);
}

Working working_for(QuantityId id, const Evaluation *evaluation, TextForm form)
{
    Working working = {0};
    const Rule *rule = working_rule(id, evaluation);
    const char *absence = quantity_absence(id, evaluation);

    if (absence != NULL)
        working.note = text_notation(absence, form);
    else if (rule != NULL && rule->formula != NULL)
        working.numbers = fill(id, rule->formula, evaluation, &working, form);
    else
        working.numbers = working_statement(id, evaluation, form);

    if (rule == NULL) {
        const gboolean untouched =
            quantity_is_input(id) && field_equal(quantity_field(id), evaluation->typed, operation_default());
        working.basis = untouched ? BASIS_NONE : BASIS_TYPED;
        return working;
    }

    working.basis = rule->basis;
    working.formula = working_formula(id, rule, form);
    working.source = source_of(rule, evaluation, form);
    if (working.note == NULL && rule->note != NULL)
        working.note = text_notation(_(rule->note), form);
    if (rule->correction != CORRECTION_NONE) {
        g_autofree char *both =
            g_strconcat(correction_text(rule->correction), " ", correction_caveat(), NULL);
        working.correction = text_notation(both, form);
    }
    return working;
}

void working_clear(Working *working)
{
    g_free(working->formula);
    g_free(working->numbers);
    g_free(working->note);
    g_free(working->source);
    g_free(working->correction);
    *working = (Working){0};
}
