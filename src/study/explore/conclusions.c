#include "study/explore/conclusions.h"

#include "study/base/language.h"

char *cochran_conclusion(const Fit *fit)
{
    const Test *test = &fit->polynomial.cochran;
    const Text value = number_show(test->value, 3), limit = number_show(test->limit, 3);
    if (test->absence != NULL)
        return g_strdup(test->absence);
    if (test->value <= test->limit)
        return g_strdup_printf(
            _("Cochran’s test: G = %s is within its limit of %s, so the variances are homogeneous and may be pooled."),
            value.text, limit.text);
    return g_strdup_printf(
        _("Cochran’s test: G = %s exceeds its limit of %s, so the variances are not homogeneous, and the other tests are only approximate. Check the point with the greatest scatter for a faulty run."),
        value.text, limit.text);
}

static char *list_terms(const Coefficient *terms, guint count, gboolean only_weak, const char *const *names)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < count; i++) {
        g_autofree char *label = term_label(terms[i].term, names);
        if (!only_weak || terms[i].p > SIGNIFICANCE)
            g_string_append_printf(list, "%s“%s”", list->len > 0 ? ", " : "", label);
    }
    return g_string_free(list, FALSE);
}

char *student_conclusion(const Fit *fit, const Measurements *table)
{
    const Polynomial *polynomial = &fit->polynomial;
    const char *names[FACTORS_MOST] = {0};
    fit_name_factors(fit, table, names);
    g_autofree char *weak = list_terms(polynomial->terms, polynomial->n_terms, TRUE, names);
    g_autofree char *dropped = list_terms(polynomial->dropped, polynomial->n_dropped, FALSE, names);
    const Text limit = number_show(polynomial->student, 3);

    char *text =
        polynomial->exact
            ? g_strdup(_("Student’s test cannot be made, as the equation fits every run exactly."))
        : *weak == '\0'
            ? g_strdup_printf(_("Student’s test: every coefficient is significant, with |t| over %s."),
                              limit.text)
            : g_strdup_printf(
                  _("Student’s test: these coefficients are not significant, with |t| under %s: %s."),
                  limit.text, weak);
    g_autofree char *pruned =
        g_strdup_printf(_("These terms were dropped in turn, as not significant: %s."), dropped);
    text_add_sentence(&text, polynomial->n_dropped > 0 ? pruned : NULL);
    text_add_sentence(&text, fit->plan.prune && *weak != '\0'
                                 ? _("The intercept stays, and so does a factor that a kept term contains.")
                                 : NULL);
    return text;
}

char *fisher_conclusion(const Fit *fit)
{
    const Test *test = &fit->polynomial.adequacy;
    const Text value = number_show(test->value, 3), limit = number_show(test->limit, 3);
    if (test->absence != NULL)
        return g_strdup(test->absence);
    if (test->value <= test->limit)
        return g_strdup_printf(
            _("Fisher’s test: F = %s is within its limit of %s, so the equation is adequate."), value.text,
            limit.text);
    return g_strdup_printf(
        _("Fisher’s test: F = %s exceeds its limit of %s, so the equation is not adequate. Choose a fuller law, or narrow the levels."),
        value.text, limit.text);
}
