#include "study/explore/fit.h"

#include "study/base/error.h"
#include "study/base/language.h"

/* A law's rows, made linear. */
typedef struct {
    const Measurements *table;
    Fit *fit;
    size_t n_factors;
    double *x, *y;
    const char *names[FACTORS_MOST + 1];
} Lines;

static void lines_clear(Lines *lines)
{
    g_free(lines->x);
    g_free(lines->y);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lines, lines_clear)

static gboolean read_cell(const Measurements *table, guint row, guint column, const char *if_not_positive,
                          double *value, GError **error)
{
    const QuantityId id = table->columns[column].quantity;
    if (id != Q_NONE && !field_is_numeric(quantity_field(id)))
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("“%s” is not a number."),
                    text_excerpt(measurements_cell(table, row, column)).text);
    else if (!measurements_value(table, row, column, value, error))
        return FALSE;
    else if (isnan(*value))
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, _("the cell is empty."));
    else if (if_not_positive != NULL && *value <= 0)
        g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_VALUE, "%s", if_not_positive);
    else
        return TRUE;
    return measurements_blame(table, row, column, error);
}

static gboolean read_positive(const Measurements *table, guint row, guint column, double *value,
                              GError **error)
{
    return read_cell(table, row, column, _("a value of zero or less has no logarithm."), value, error);
}

static gboolean power_row(Lines *lines, guint row, GError **error)
{
    const FitPlan *plan = &lines->fit->plan;
    FitRow *out = &lines->fit->rows[row];
    for (guint k = 0; k < plan->n_factors; k++) {
        double value;
        if (!read_positive(lines->table, row, plan->factors[k], &value, error))
            return FALSE;
        out->x = k == 0 ? value : out->x;
        lines->x[row * lines->n_factors + k] = log(value);
    }
    if (!read_positive(lines->table, row, plan->response, &out->measured, error))
        return FALSE;
    lines->y[row] = log(out->measured);
    return TRUE;
}

static gboolean polynomial_row(Lines *lines, guint row, GError **error)
{
    const FitPlan *plan = &lines->fit->plan;
    double *x = &lines->x[row * lines->n_factors];
    for (guint k = 0; k < plan->n_factors; k++)
        if (!read_cell(lines->table, row, plan->factors[k], NULL, &x[k], error))
            return FALSE;
    if (!read_cell(lines->table, row, plan->response, NULL, &lines->y[row], error))
        return FALSE;
    lines->fit->rows[row] = (FitRow){x[0], lines->y[row]};
    return TRUE;
}

static gboolean needs_converting(const Fit *fit, const Measurements *table)
{
    return fit->x != table->columns[fit->plan.factors[0]].quantity ||
           fit->y != table->columns[fit->plan.response].quantity;
}

/* A feed in any form becomes Sz, and a torque becomes K, by the row's own diameter, lips and speed. */
static gboolean hyperbola_row(Lines *lines, guint row, GError **error)
{
    const Fit *fit = lines->fit;
    FitRow *out = &fit->rows[row];
    if (!read_cell(lines->table, row, fit->plan.factors[0], _("the feed must be above zero."), &out->x,
                   error) ||
        !read_cell(lines->table, row, fit->plan.response, NULL, &out->measured, error))
        return FALSE;
    if (needs_converting(fit, lines->table)) {
        Trial trial;
        const QuantityId given = lines->table->columns[fit->plan.response].quantity;
        if (!trial_of_row(&trial, lines->table, row, &fit->plan.conditions, SCOPE_QUICK, error))
            return FALSE;
        out->x = trial.evaluation.in.cut.feed_per_tooth;
        if (fit->y != given)
            out->measured *= trial.evaluation.force.work / quantity_value(given, &trial.evaluation);
        if (isnan(out->measured))
            return refuse(error, SVERLO_ERROR_VALUE, "%s", quantity_absence(Q_FORCE_WORK, &trial.evaluation));
    }
    lines->x[row] = 1 / out->x;
    lines->y[row] = out->measured;
    return TRUE;
}

static gboolean depth_row(Lines *lines, guint row, GError **error)
{
    const Fit *fit = lines->fit;
    FitRow *out = &fit->rows[row];
    const int load = measurements_column_of(lines->table, Q_CHIP_LOAD);
    Trial trial;
    if (!read_positive(lines->table, row, fit->plan.response, &out->measured, error) ||
        !trial_of_row(&trial, lines->table, row, &fit->plan.conditions, SCOPE_QUICK, error))
        return FALSE;
    const Evaluation *e = &trial.evaluation;
    out->x = e->chip.load;
    if (load >= 0 && !read_positive(lines->table, row, (guint)load, &out->x, error))
        return FALSE;
    if (isnan(out->x))
        return refuse(error, SVERLO_ERROR_VALUE, "%s", quantity_absence(Q_CHIP_LOAD, e));

    lines->x[row * lines->n_factors] = log(out->x);
    lines->x[row * lines->n_factors + 1] =
        clamp(e->in.material.moisture, MOISTURE_DRY, MOISTURE_WET) - MOISTURE_DRY;
    lines->y[row] = log(out->measured / e->in.drill.diameter);
    return TRUE;
}

/* Trials at one moisture say nothing of its effect, so that term is left out. */
static void drop_constant_moisture(Lines *lines)
{
    const size_t rows = lines->fit->n_rows;
    for (size_t row = 0; row < rows; row++)
        if (lines->x[2 * row + 1] != lines->x[1])
            return;
    for (size_t row = 0; row < rows; row++)
        lines->x[row] = lines->x[2 * row];
    lines->n_factors = 1;
    lines->names[1] = lines->names[2];
}

static gboolean check_depth_plan(const FitPlan *plan, const Measurements *table, GError **error)
{
    for (guint k = 0; k < plan->n_factors; k++) {
        const MeasuredColumn *column = &table->columns[plan->factors[k]];
        if (column->quantity == Q_NONE)
            return refuse(
                error, SVERLO_ERROR_VALUE,
                _("The depth law cannot include “%s”. It reads columns headed as diameter, feed, speed and moisture."),
                text_excerpt(column->heading).text);
    }
    return trial_is_given(table, Q_REGIME_FEED) || measurements_column_of(table, Q_CHIP_LOAD) >= 0 ||
           refuse(error, SVERLO_ERROR_VALUE,
                  _("The depth law needs a column of the feed, in any of its forms."));
}

static gboolean check_plan(const FitPlan *plan, const Measurements *table, GError **error)
{
    for (guint k = 0; k < plan->n_factors; k++)
        if (plan->factors[k] == plan->response)
            return refuse(error, SVERLO_ERROR_VALUE, _("“%s” cannot be both the response and a factor."),
                          text_excerpt(table->columns[plan->response].heading).text);
    if (plan->law == FIT_DEPTH)
        return check_depth_plan(plan, table, error);
    if (plan->law == FIT_HYPERBOLA && plan->n_factors != 1)
        return refuse(error, SVERLO_ERROR_VALUE, _("K = k + p/Sz takes one factor, the feed."));
    return plan->n_factors > 0 || refuse(error, SVERLO_ERROR_VALUE, _("This law needs at least one factor."));
}

static void settle_axes(Fit *fit, const Measurements *table)
{
    const FitPlan *plan = &fit->plan;
    fit->x = plan->law == FIT_DEPTH ? Q_CHIP_LOAD : table->columns[plan->factors[0]].quantity;
    fit->y = plan->law == FIT_DEPTH ? Q_CHIP_CRITICAL_DEPTH : table->columns[plan->response].quantity;
    if (plan->law != FIT_HYPERBOLA ||
        !(fit->x == Q_REGIME_FEED || fit->x == Q_CUT_FEED_RATE || fit->x == Q_CUT_FEED_PER_TOOTH))
        return;
    fit->x = Q_CUT_FEED_PER_TOOTH;
    if (fit->y == Q_FORCE_TORQUE || fit->y == Q_FORCE_TANGENTIAL || fit->y == Q_FORCE_POWER)
        fit->y = Q_FORCE_WORK;
}

static void name_terms(Fit *fit, const Lines *lines, const Regression *regression)
{
    static const QuantityId depth_factors[] = {Q_CHIP_LOAD, Q_MATERIAL_MOISTURE};
    const Estimate first = regression->terms[0];
    fit->n_terms = (guint)lines->n_factors + 1;
    if (fit->plan.law == FIT_HYPERBOLA) {
        const gboolean work = fit->y == Q_FORCE_WORK;
        fit->terms[0] = (FitTerm){g_strdup("k"), g_strdup("k"), work ? UNIT_MPA : UNIT_NONE, first};
        fit->terms[1] =
            (FitTerm){g_strdup("p"), g_strdup("p"), work ? UNIT_N_PER_MM : UNIT_NONE, regression->terms[1]};
        return;
    }
    fit->terms[0] = (FitTerm){g_strdup("coefficient"),
                              g_strdup(_("Coefficient")),
                              UNIT_NONE,
                              {exp(first.value), exp(first.low), exp(first.high)}};
    for (guint k = 0; k < lines->n_factors; k++) {
        const char *key = fit->plan.law == FIT_DEPTH ? quantity_key(depth_factors[k > 0]) : lines->names[k];
        fit->terms[k + 1] =
            (FitTerm){g_strconcat("exponent.", key, NULL),
                      g_strdup_printf(_("Exponent of “%s”"), text_excerpt(lines->names[k]).text), UNIT_NONE,
                      regression->terms[k + 1]};
    }
}

static void judge(Fit *fit, const Regression *regression)
{
    const gboolean logarithms = fit->plan.law == FIT_POWER || fit->plan.law == FIT_DEPTH;
    ModelError within = {0}, left_out = {0};
    for (guint i = 0; i < fit->n_rows; i++) {
        FitRow *row = &fit->rows[i];
        const double residual = regression->residuals[i], alone = regression->left_out[i];
        row->fitted = logarithms ? row->measured * exp(-residual) : row->measured - residual;
        model_error_add(&within, row->fitted, row->measured);
        model_error_add(&left_out, logarithms ? row->measured * exp(-alone) : row->measured - alone,
                        row->measured);
    }
    fit->r_squared = regression->r_squared;
    fit->scatter = regression->scatter;
    fit->error = within.count == fit->n_rows ? model_error_mean(&within) : (double)NAN;
    fit->left_out_error = left_out.count == fit->n_rows ? model_error_mean(&left_out) : (double)NAN;
}

static gboolean fit_polynomial(Fit *fit, const Measurements *table, const Observations *data, GError **error)
{
    const char *names[FACTORS_MOST] = {0};
    fit_name_factors(fit, table, names);
    Polynomial *polynomial = &fit->polynomial;
    if (!polynomial_fit(polynomial, data, fit->plan.law, fit->plan.prune, error))
        return FALSE;
    for (; fit->n_terms < polynomial->n_terms; fit->n_terms++) {
        const Coefficient *term = &polynomial->terms[fit->n_terms];
        fit->terms[fit->n_terms] = (FitTerm){term_key(term->term, data->names), term_label(term->term, names),
                                             UNIT_NONE, term->natural};
    }
    judge(fit, &polynomial->errors);
    return TRUE;
}

gboolean fit_run(Fit *fit, const FitPlan *plan, const Measurements *table, GError **error)
{
    static gboolean (*const read_row[])(Lines *, guint, GError **) = {
        [FIT_POWER] = power_row,       [FIT_HYPERBOLA] = hyperbola_row,    [FIT_DEPTH] = depth_row,
        [FIT_LINEAR] = polynomial_row, [FIT_INTERACTION] = polynomial_row, [FIT_QUADRATIC] = polynomial_row};
    *fit = (Fit){*plan, .n_rows = table->n_rows, .rows = g_new0(FitRow, table->n_rows)};
    if (!check_plan(plan, table, error))
        return FALSE;
    settle_axes(fit, table);

    const guint n_factors = plan->law == FIT_DEPTH ? 2 : plan->n_factors;
    g_auto(Lines) lines = {table,
                           fit,
                           n_factors,
                           g_new0(double, (size_t)n_factors * table->n_rows),
                           g_new(double, table->n_rows),
                           {quantity_label(Q_CHIP_LOAD), quantity_label(Q_MATERIAL_MOISTURE)}};
    for (guint k = 0; plan->law != FIT_DEPTH && k < n_factors; k++)
        lines.names[k] = table->columns[plan->factors[k]].heading;
    lines.names[n_factors] = table->columns[plan->response].heading;
    for (guint row = 0; row < table->n_rows; row++)
        if (!read_row[plan->law](&lines, row, error))
            return FALSE;
    if (plan->law == FIT_DEPTH)
        drop_constant_moisture(&lines);

    const Observations data = {table->n_rows, lines.n_factors, lines.x, lines.y, lines.names};
    if (law_is_polynomial(plan->law))
        return fit_polynomial(fit, table, &data, error);
    g_auto(Regression) regression = {0};
    if (!regress(&data, &regression, error))
        return FALSE;
    name_terms(fit, &lines, &regression);
    judge(fit, &regression);
    const double first = fit->terms[0].estimate.value;
    return (isfinite(first + fit->terms[1].estimate.value + fit->r_squared) &&
            (plan->law == FIT_HYPERBOLA || first > 0)) ||
           refuse(error, SVERLO_ERROR_VALUE,
                  _("The numbers are too large or too small to fit. Give them in other units."));
}

void fit_clear(Fit *fit)
{
    for (guint i = 0; i < fit->n_terms; i++) {
        g_free(fit->terms[i].key);
        g_free(fit->terms[i].label);
    }
    g_free(fit->rows);
    polynomial_clear(&fit->polynomial);
    *fit = (Fit){0};
}
