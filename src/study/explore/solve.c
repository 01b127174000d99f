/* Results step where a peck is added or a chart's row ends, and have no value in places. So the range is
 * scanned, each change of side is bisected, and what is found is checked to be a root and not a step. */
#include "study/explore/solve.h"

#include "study/base/language.h"
#include "study/base/roots.h"

enum {
    SCAN_STEPS = 600
};

typedef struct {
    const Study *study;
    Operation start;
    double present;
    double side; /* the sign of the miss where the present stretch began */
} Search;

static double miss(const Search *search, double x)
{
    const Study *study = search->study;
    const double off = vary_result(&search->start, study->input, x, study->result) - study->target;
    return fabs(off) <= 1e-12 * fabs(study->target) ? 0 : off;
}

static bool has_value(double x, gconstpointer search)
{
    return !isnan(miss(search, x));
}

static bool has_crossed(double x, gconstpointer data)
{
    const Search *search = data;
    return miss(search, x) * search->side <= 0;
}

/* Keeps those nearest to the present value, in that order. */
static void add_root(Solution *out, const Search *search, double root)
{
    size_t place = out->count;
    while (place > 0 && fabs(root - search->present) < fabs(out->roots[place - 1] - search->present))
        place--;
    out->count = MIN(out->count + 1, ROOTS_MOST);
    for (size_t i = out->count - 1; i > place; i--)
        out->roots[i] = out->roots[i - 1];
    if (place < ROOTS_MOST)
        out->roots[place] = root;
}

/* A root at the start belongs to the stretch before, so a level run gives one root and not hundreds. */
static void search_between(Solution *out, Search *search, Point from, Point to)
{
    if (isnan(from.y) && isnan(to.y))
        return;
    if (isnan(from.y)) {
        from.x = last_that_holds(has_value, search, to.x, from.x);
        from.y = miss(search, from.x);
        if (from.y == 0)
            add_root(out, search, from.x);
    } else if (isnan(to.y)) {
        to.x = last_that_holds(has_value, search, from.x, to.x);
        to.y = miss(search, to.x);
    }
    search->side = copysign(1, from.y);
    if (from.y == 0 || to.y * search->side > 0)
        return;

    const double x = last_that_holds(has_crossed, search, to.x, from.x);
    if (fabs(miss(search, x)) <= 1e-6 * fabs(to.y - from.y) + 1e-9 * fabs(search->study->target))
        add_root(out, search, x);
    else
        out->jump = x;
}

/* Finely near zero and coarsely far from it, for a range may span six decades. */
static double scan_value(Range range, int step)
{
    const double scale = range.least > 0 ? range.least : 1e-4 * (range.most - range.least);
    const double x =
        scale * sinh(lerp(asinh(range.least / scale), asinh(range.most / scale), (double)step / SCAN_STEPS));
    return step == 0 ? range.least : step == SCAN_STEPS ? range.most : x;
}

gboolean solve(const Study *study, const Operation *operation, Solution *out, Progress *progress,
               GError **error)
{
    *out = (Solution){.reached = {NAN, NAN}, .jump = NAN};
    if (!vary_check_result(study->result, error) || !vary_check_input(study->input, FALSE, error))
        return FALSE;
    const Field *field = quantity_field(study->input);
    Search search = {study, study_start(study, operation)};
    Evaluation present;
    evaluate(&search.start, SCOPE_QUICK, &present);
    search.present = quantity_value(study->input, &present);
    const Range given = {isnan(study->from) ? field->min : study->from,
                         isnan(study->to) ? field->max : study->to};
    if (!vary_range(&present, study->input, given, FALSE, &out->searched, error))
        return FALSE;

    const gboolean whole = field->kind == FIELD_INTEGER;
    const int steps = whole ? (int)(given.most - given.least) : SCAN_STEPS;
    Point last = {NAN, NAN};
    for (int step = 0; step <= steps; step++) {
        const double x = whole ? given.least + step : scan_value(given, step);
        const Point next = {x, miss(&search, x)};
        out->reached = (Range){fmin(out->reached.least, next.y + study->target),
                               fmax(out->reached.most, next.y + study->target)};
        if ((whole || step == 0) && next.y == 0)
            add_root(out, &search, x);
        else if (whole && next.y * last.y < 0)
            out->jump = x;
        else if (!whole && step > 0)
            search_between(out, &search, last, next);
        last = next;
        if (!progress_report(progress, step, steps, error))
            return FALSE;
    }

    /* On a level run the present value is as good as the run's start, and needs no change. */
    if (out->count > 0 && search.present >= given.least && search.present <= given.most &&
        miss(&search, search.present) == 0)
        out->roots[0] = search.present;
    return TRUE;
}

char *solution_describe(const Solution *solution, const Study *study)
{
    const QuantityId input = study->input, result = study->result;
    const Text target = number_show_with_unit(study->target, 6, quantity_field(result)->unit);
    const Text from = quantity_amount(input, solution->searched.least),
               to = quantity_amount(input, solution->searched.most);
    if (solution->count > 0)
        return g_strdup_printf(_("“%s” is %s when “%s” is %s."), quantity_label(result), target.text,
                               quantity_label(input), quantity_amount(input, solution->roots[0]).text);
    if (isnan(solution->reached.least))
        return g_strdup_printf(_("There is no solution: “%s” has no value from %s to %s."),
                               quantity_label(result), from.text, to.text);
    if (!isnan(solution->jump))
        return g_strdup_printf(_("There is no solution: “%s” jumps over %s at %s."), quantity_label(result),
                               target.text, quantity_amount(input, solution->jump).text);
    if (!exceeds(solution->reached.most, solution->reached.least))
        return g_strdup_printf(_("There is no solution: “%s” does not depend on “%s” here."),
                               quantity_label(result), quantity_label(input));
    return g_strdup_printf(_("There is no solution: from %s to %s, “%s” runs from %s to %s and is never %s."),
                           from.text, to.text, quantity_label(result),
                           quantity_amount(result, solution->reached.least).text,
                           quantity_amount(result, solution->reached.most).text, target.text);
}
