/* What to fit to what, where a study leaves it on auto. */
#include "study/explore/fit.h"

#include "study/base/error.h"
#include "study/base/language.h"
#include "study/operation/vary.h"
#include "study/quantities/kept.h"

#include <string.h>

static gboolean holds_numbers(const Measurements *table, guint column)
{
    const QuantityId id = table->columns[column].quantity;
    double value;
    if (id != Q_NONE)
        return field_is_numeric(quantity_field(id));
    return table->n_rows > 0 && measurements_value(table, 0, column, &value, NULL) && !isnan(value);
}

static gboolean varies(const Measurements *table, guint column)
{
    for (guint row = 1; row < table->n_rows; row++)
        if (!g_str_equal(measurements_cell(table, row, column), measurements_cell(table, 0, column)))
            return TRUE;
    return FALSE;
}

/* The last column that means a result, a load or a depth before any other; else the last with numbers. */
static guint usual_response(const Measurements *table)
{
    static const QuantityId wanted[] = {Q_CHIP_CRITICAL_DEPTH, Q_FORCE_WORK, Q_FORCE_TORQUE, Q_FORCE_THRUST};
    for (size_t i = 0; i < G_N_ELEMENTS(wanted); i++)
        if (measurements_column_of(table, wanted[i]) >= 0)
            return (guint)measurements_column_of(table, wanted[i]);
    for (guint i = table->n_columns; i-- > 0;)
        if (table->columns[i].quantity != Q_NONE && !quantity_is_input(table->columns[i].quantity))
            return i;
    guint last = table->n_columns - 1;
    while (last > 0 && !holds_numbers(table, last))
        last--;
    return last;
}

static gboolean has_twin_among(const FitPlan *plan, const Measurements *table, QuantityId input)
{
    for (guint i = 0; i < plan->n_factors; i++)
        if (!vary_check_distinct(table->columns[plan->factors[i]].quantity, input, NULL))
            return TRUE;
    return FALSE;
}

/* The inputs that vary; failing those, the first other column with numbers. */
static void usual_factors(FitPlan *plan, const Measurements *table)
{
    for (guint i = 0; i < table->n_columns && plan->n_factors < FACTORS_MOST; i++) {
        const QuantityId id = table->columns[i].quantity;
        if (i != plan->response && can_vary(id, FALSE) && varies(table, i) &&
            !has_twin_among(plan, table, id))
            plan->factors[plan->n_factors++] = i;
    }
    for (guint i = 0; i < table->n_columns && plan->n_factors == 0; i++)
        if (i != plan->response && holds_numbers(table, i))
            plan->factors[plan->n_factors++] = i;
}

static gboolean is_feed(QuantityId id)
{
    return id == Q_REGIME_FEED || id == Q_CUT_FEED_PER_TOOTH || id == Q_CUT_FEED_RATE;
}

static void keep_only_feed(FitPlan *plan, const Measurements *table)
{
    for (guint i = 0; i < plan->n_factors; i++) {
        if (is_feed(table->columns[plan->factors[i]].quantity)) {
            plan->factors[0] = plan->factors[i];
            plan->n_factors = 1;
        }
    }
}

static FitLaw usual_law(const FitPlan *plan, const Measurements *table)
{
    const QuantityId response = table->columns[plan->response].quantity;
    Evaluation conditions;
    evaluate_inputs(&plan->conditions, &conditions);
    if (response == Q_CHIP_CRITICAL_DEPTH)
        return FIT_DEPTH;
    const gboolean by_feed = plan->n_factors == 1 && is_feed(table->columns[plan->factors[0]].quantity);
    return by_feed && is_wood(&conditions) && (response == Q_FORCE_WORK || response == Q_FORCE_TORQUE)
               ? FIT_HYPERBOLA
               : FIT_POWER;
}

static gboolean named_factors(FitPlan *plan, const Measurements *table, const char *names, GError **error)
{
    g_auto(GStrv) headings = cells_split(names, strlen(names));
    for (char **heading = headings; *heading != NULL; heading++) {
        if (plan->n_factors == FACTORS_MOST)
            return refuse(error, SVERLO_ERROR_LIMIT, _("A fit takes at most %d factors."), FACTORS_MOST);
        if (**heading != '\0' &&
            !measurements_find(table, *heading, &plan->factors[plan->n_factors++], error))
            return FALSE;
    }
    return TRUE;
}

gboolean fit_plan(FitPlan *plan, const Study *study, const Measurements *table, const Operation *operation,
                  GError **error)
{
    *plan = (FitPlan){study->law, usual_response(table), .conditions = trial_conditions(study, operation),
                      .prune = study->prune, .simulated = study->simulated};
    if (study->response != NULL && !measurements_find(table, study->response, &plan->response, error))
        return FALSE;
    if (study->factors == NULL)
        usual_factors(plan, table);
    else if (!named_factors(plan, table, study->factors, error))
        return FALSE;
    if (plan->law == FIT_HYPERBOLA && study->factors == NULL)
        keep_only_feed(plan, table);
    if (plan->law == FIT_AUTO)
        plan->law = usual_law(plan, table);
    return TRUE;
}

void fit_plan_store(const FitPlan *plan, const Measurements *table, Study *study)
{
    g_autoptr(GString) headings = g_string_new(NULL);
    for (guint i = 0; i < plan->n_factors; i++)
        cells_append(headings, table->columns[plan->factors[i]].heading, i == 0);
    study->law = plan->law;
    study->prune = plan->prune ? YES : NO;
    study->response = text_keep(table->columns[plan->response].heading);
    study->factors = headings->len > 0 ? text_keep(headings->str) : NULL;
}
