#include "study/operation/finding-texts.h"

#include "model/handbook.h"
#include "study/base/roots.h"
#include "study/operation/steps.h"

void finding_say(Finding *finding, QuantityId input, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    text_add_sentence(&finding->text, sentence);
    finding->input = input;
}

void finding_offer(Finding *finding, QuantityId input, double value)
{
    if (finding->n_fix < FIX_STEPS_MOST)
        finding->fix[finding->n_fix++] = (Assignment){.input = input, .number = value};
}

typedef struct {
    const Evaluation *evaluation;
    FindingId id;
    QuantityId input;
} Search;

/* With a margin where the best regime keeps one: a fix that only just clears buckling is no way out. */
static bool clears(double value, gconstpointer context)
{
    const Search *search = context;
    Operation changed = *search->evaluation->typed;
    operation_put(&changed, Q_REGIME_FEED, search->evaluation->in.regime.feed);
    operation_put(&changed, search->input, value);
    Evaluation e;
    evaluate(&changed, SCOPE_QUICK, &e);
    return ((findings_present(&e) | limits_broken(&e)) & FINDING_BIT(search->id)) == 0;
}

/* The highest value under the present one, and over the least, that clears the finding; NAN if none does. */
static double lowered(const Evaluation *e, FindingId id, QuantityId input, double least,
                      const NumberList *steps)
{
    const Search search = {e, id, input};
    const double present = quantity_value(input, e);
    if (least >= present || !clears(least, &search))
        return NAN;
    const double value = fmax(least, number_round_down(last_that_holds(clears, &search, least, present), 3));
    const double step = step_at_most(steps, value);
    return step <= value && !exceeds(least, step) ? step : NAN;
}

double feed_that_clears(const Evaluation *e, FindingId id)
{
    return lowered(e, id, Q_REGIME_FEED, e->limits.chip_least * e->in.drill.lips, e->in.machine.feeds);
}

double speed_that_clears(const Evaluation *e, FindingId id)
{
    return lowered(e, id, Q_REGIME_SPEED, e->in.machine.speed_min, e->in.machine.speeds);
}

void finding_advise_feed(const Evaluation *e, Finding *f, QuantityId other, const char *otherwise)
{
    const double feed = feed_that_clears(e, f->id);
    if (isnan(feed)) {
        finding_say(f, other, "%s", otherwise);
        return;
    }
    finding_say(f, Q_REGIME_FEED, _("Lower the feed to %s."), quantity_amount(Q_REGIME_FEED, feed).text);
    finding_offer(f, Q_REGIME_FEED, feed);
}

static gboolean fix_works(const Evaluation *e, const Finding *f)
{
    Operation fixed = *e->typed;
    g_autofree char *notice = NULL;
    if (f->n_fix == 0 || !operation_edit(&fixed, f->fix, f->n_fix, COMMA_DECIMAL, &notice, NULL))
        return FALSE;
    Evaluation after;
    evaluate(&fixed, SCOPE_QUICK, &after);
    return !record_equal(&operation_type, &fixed, e->typed) &&
           (findings_present(&after) & FINDING_BIT(f->id)) == 0;
}

static void finding_clear(gpointer finding)
{
    g_free(((Finding *)finding)->text);
}

static void add_finding(GArray *findings, const Evaluation *evaluation, Finding finding)
{
    static void (*const describers[N_FINDINGS])(const Evaluation *, Finding *) = {
#define FINDING(id, severity, name, label, describe) [FINDING_##id] = (describe),
#include "study/operation/findings.def"
#undef FINDING
    };
    describers[finding.id](evaluation, &finding);
    if (!finding.sure && !fix_works(evaluation, &finding))
        finding.n_fix = 0;
    g_array_append_val(findings, finding);
}

GArray *findings_for(const Evaluation *evaluation)
{
    GArray *findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    g_array_set_clear_func(findings, finding_clear);
    FindingId sorted[N_FINDINGS];
    const size_t count = findings_sort(findings_present(evaluation), sorted);

    for (size_t i = 0; i < count; i++) {
        if (sorted[i] != FINDING_OUTSIDE_DATA) {
            add_finding(findings, evaluation, (Finding){.id = sorted[i]});
            continue;
        }
        for (Extrapolation way = 0; way < N_EXTRAPOLATIONS; way++)
            if (is_extrapolated(evaluation, way))
                add_finding(findings, evaluation, (Finding){.id = sorted[i], .way = way});
    }
    return findings;
}
