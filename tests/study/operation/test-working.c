/* The formulas that are shown are written apart from the code that computes. Here a calculator reads them. */
#include "engine.h"

#include "study/base/language.h"
#include "study/operation/working.h"

typedef struct {
    const char *at;
    const Evaluation *evaluation; /* gives each {key} its value */
} Reader;

static double read_sum(Reader *reader);

static bool take(Reader *reader, const char *token)
{
    reader->at += strspn(reader->at, " ");
    if (!g_str_has_prefix(reader->at, token))
        return false;
    reader->at += strlen(token);
    return true;
}

static double read_up_to(Reader *reader, const char *end)
{
    const double value = read_sum(reader);
    if (!take(reader, end))
        g_error("“%s” is expected before “%s”", end, reader->at);
    return value;
}

static double asin_deg(double sine)
{
    return degrees(asin(sine));
}

/* A count that lands on a whole number must not be raised by rounding. */
static double whole_above(double value)
{
    return ceil(value - 1e-7);
}

static double read_term(Reader *reader)
{
    static const struct {
        const char *name;
        double (*function)(double);
    } functions[] = {{"√(", sqrt},      {"sin(", sin_deg},   {"cos(", cos_deg},
                     {"tan(", tan_deg}, {"atan(", atan_deg}, {"asin(", asin_deg},
                     {"lg(", log10},    {"exp(", exp},       {"abs(", fabs}};
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++)
        if (take(reader, functions[i].name))
            return functions[i].function(read_up_to(reader, ")"));

    const bool least = take(reader, "min(");
    if (least || take(reader, "max(")) {
        const double first = read_up_to(reader, ";"), second = read_up_to(reader, ")");
        g_assert_false(isnan(first) || isnan(second));
        return least ? fmin(first, second) : fmax(first, second);
    }
    if (take(reader, "("))
        return read_up_to(reader, ")");
    if (take(reader, "⌈"))
        return whole_above(read_up_to(reader, "⌉"));
    if (take(reader, "π"))
        return PI;
    if (take(reader, "{")) {
        g_autofree char *key = g_strndup(reader->at, strcspn(reader->at, "}"));
        reader->at += strlen(key) + 1;
        g_assert_cmpint(quantity_find(key), !=, Q_NONE);
        return quantity_value(quantity_find(key), reader->evaluation);
    }

    char *end;
    const double number = g_ascii_strtod(reader->at, &end);
    if (end == reader->at)
        g_error("a number is expected at “%s”", reader->at);
    reader->at = end;
    take(reader, "°");
    return number;
}

static double read_power(Reader *reader)
{
    if (take(reader, "−"))
        return -read_power(reader);
    const double base = read_term(reader);
    if (take(reader, "^["))
        return pow(base, read_up_to(reader, "]"));
    if (take(reader, "^("))
        return pow(base, read_up_to(reader, ")"));
    return pow(base, take(reader, "²") ? 2 : take(reader, "³") ? 3 : 1);
}

static double read_product(Reader *reader)
{
    for (double value = read_power(reader);;) {
        if (take(reader, "·"))
            value *= read_power(reader);
        else if (take(reader, "/"))
            value /= read_power(reader);
        else
            return value;
    }
}

static double read_sum(Reader *reader)
{
    for (double value = read_product(reader);;) {
        if (take(reader, "+"))
            value += read_product(reader);
        else if (take(reader, "−"))
            value -= read_product(reader);
        else
            return value;
    }
}

static void check_formulas(const Operation *operation, GHashTable *used)
{
    Evaluation e;
    evaluate(operation, SCOPE_PLAN, &e);
    for (QuantityId id = 0; id < N_QUANTITIES; id++) {
        const Rule *rule = working_rule(id, &e);
        if (quantity_absence(id, &e) != NULL)
            continue;
        if (rule == NULL && !quantity_is_input(id))
            fail_with(operation, "%s has no basis", quantity_key(id));
        if (rule == NULL || rule->formula == NULL)
            continue;

        Reader reader = {rule->formula, &e};
        const double worked = read_sum(&reader), value = quantity_value(id, &e);
        g_assert_cmpstr(reader.at, ==, "");
        if (!(fabs(worked - value) <= 1e-7 * fabs(value) + 1e-11))
            fail_with(operation, "%s is %.12g, but %s gives %.12g", quantity_key(id), value, rule->formula,
                      worked);
        g_hash_table_add(used, (gpointer)(guintptr)rule);
    }
}

static void test_every_formula_gives_its_value(void)
{
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (int i = 0; i < 1500; i++) {
        Operation operation = random_operation_or_geared(random, i % 2);
        operation.exit.slow = operation.exit.slow && i % 10 == 0;
        check_formulas(&operation, used);
    }

    /* Cases that chance seldom gives. */
    static const char *const rare[] = {"material.id=steel drill.rated_feed=0.1", "material.id=steel",
                                       "material.id=plywood regime.force_law=thin-chip regime.feed=0.05"};
    for (size_t i = 0; i < G_N_ELEMENTS(rare); i++) {
        const Operation operation = operation_by_handbook(rare[i]);
        check_formulas(&operation, used);
    }

    for (QuantityId id = 0; id < N_QUANTITIES; id++)
        for (const Rule *rule = quantity(id)->rules; rule != NULL && rule->basis != BASIS_NONE; rule++)
            if (rule->formula != NULL && !g_hash_table_contains(used, rule))
                g_error("%s = %s was never tried", quantity_key(id), rule->formula);
}

/* A student who types the line into a calculator must get the figure at its end. */
static void test_the_numbers_shown_give_the_value_shown(void)
{
    const char *const operations[] = {
        "",
        "material.id=oak drill.diameter=8 hole.depth=60 drill.blunting=20 mill.feed_per_tooth=4",
        "material.id=steel hole.depth=100 drift.guide=bush drift.lip_shift=-0.05 exit.stiffness=400",
        "material.id=plywood drill.type=twist regime.force_law=thin-chip regime.feed=0.1 drill.pitch=50",
        "hole.grain=along hole.through=yes cut.feed_rate=700 cut.speed=1.1",
        "drill.diameter=35 hole.depth=12.5 material.id=particleboard mill.rake=-10",
        "drill.type=end-mill hole.diameter=800",
        "material.id=stainless drill.diameter=12 hole.pilot=4 hole.depth=55 drill.life=40",
        "material.id=laminated machine.speed_rule=maker drill.diameter=35 hole.depth=13 drill.blunting=10",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(operations); i++) {
        const Operation operation = operation_with(operations[i]);
        Evaluation e;
        evaluate(&operation, SCOPE_ALL, &e);
        for (QuantityId id = 0; id < N_QUANTITIES; id++) {
            g_auto(Working) working = working_for(id, &e, AS_PLAIN);
            if (working.formula == NULL || working.numbers == NULL)
                continue;
            Reader reader = {strstr(working.numbers, " = ") + 3};
            const double worked = read_up_to(&reader, "="), shown = g_ascii_strtod(reader.at, NULL);
            if (!(fabs(worked - shown) <= 0.006 * fabs(shown)))
                fail_with(&operation, "%s, but it is %g", working.numbers, worked);
        }
    }
}

static void test_basis_and_source(void)
{
    const Operation operation =
        operation_by_handbook("hole.depth=40 material.depth_coefficient=7 material.name='<b>&'");
    Evaluation e;
    evaluate(&operation, SCOPE_QUICK, &e);

    g_auto(Working) work = working_for(Q_FORCE_WORK, &e, AS_MARKUP);
    assert_contains(work.formula, "p / S<sub>z</sub>");
    assert_contains(work.source, "Glebov &amp; Martinon 2016, 1.2 (10)");
    assert_contains(work.correction, "damaged transcriptions");
    g_assert_cmpint(work.basis, ==, BASIS_CORRECTED);

    g_auto(Working) own = working_for(Q_CHIP_CRITICAL_DEPTH, &e, AS_MARKUP);
    g_assert_cmpint(own.basis, ==, BASIS_CALIBRATED);
    g_assert_cmpstr(own.source, ==, "&lt;b&gt;&amp;");

    g_auto(Working) typed = working_for(Q_HOLE_DEPTH, &e, AS_PLAIN);
    g_auto(Working) untouched = working_for(Q_DRILL_DIAMETER, &e, AS_PLAIN);
    g_assert_cmpint(typed.basis, ==, BASIS_TYPED);
    g_assert_cmpint(untouched.basis, ==, BASIS_NONE);
}

/* A label may head a column, so it must name one quantity in either language. */
static void test_labels_are_unique(void)
{
    for (QuantityId id = 0; id < N_QUANTITIES; id++) {
        const char *label = quantity_field(id)->label;
        g_assert_cmpstr(quantity_key(quantity_find_by_name(label)), ==, quantity_key(id));
        g_assert_cmpstr(quantity_key(quantity_find_by_name(language_russian(label))), ==, quantity_key(id));
        g_assert_true(strlen(label) == 1 || !g_str_is_ascii(language_russian(label)));
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/working/every-formula-gives-its-value", test_every_formula_gives_its_value);
    g_test_add_func("/working/the-numbers-shown-give-the-value-shown",
                    test_the_numbers_shown_give_the_value_shown);
    g_test_add_func("/working/basis-and-source", test_basis_and_source);
    g_test_add_func("/working/labels-are-unique", test_labels_are_unique);
    return g_test_run();
}
