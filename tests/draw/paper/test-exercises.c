/* The exercises, and their key against sverlo-cli calc. */
#include "read-back.h"
#include "study/operation/checks.h"
#include "study/teach/exercise.h"

static void each_is_different_and_feasible(void)
{
    for (Topic topic = 0; topic <= TOPIC_MIXED; topic++) {
        g_autoptr(GArray) exercises = exercises_draw(topic, VARIANTS_MOST, 5, NULL);
        g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        g_assert_nonnull(exercises);
        for (guint i = 0; i < exercises->len; i++) {
            g_autofree char *assignments = exercise_assignments(&g_array_index(exercises, Exercise, i));
            const Operation operation = operation_with(assignments);
            Evaluation e;
            evaluate(&operation, SCOPE_PLAN, &e);
            g_assert_cmpint(worst_severity(findings_present(&e)), <, SEVERITY_WARNING);
            g_hash_table_add(seen, g_steal_pointer(&assignments));
        }
        g_assert_cmpuint(g_hash_table_size(seen), ==, VARIANTS_MOST);
    }
}

static void a_greater_count_only_adds(void)
{
    g_autoptr(GArray) few = exercises_draw(TOPIC_MIXED, 10, 3, NULL);
    g_autoptr(GArray) many = exercises_draw(TOPIC_MIXED, 30, 3, NULL);
    for (guint i = 0; i < few->len; i++)
        g_assert_true(record_equal(&operation_type, &g_array_index(few, Exercise, i).operation,
                                   &g_array_index(many, Exercise, i).operation));
}

static char *paper_for(int seed)
{
    g_auto(Run) run = run_cli(IN_C, "exercises --count 8 --seed %d -o seeded.pdf", seed);
    g_assert_cmpint(run.status, ==, 0);
    g_autofree char *text = words_of_pdf(scratch_path("seeded.pdf"));
    const char *first = strstr(text, "Variant 1.");
    return g_strndup(first, (gsize)(strstr(first, "Variant 3.") - first));
}

static void the_same_seed_gives_the_same_paper(void)
{
    g_autofree char *first = paper_for(42), *again = paper_for(42), *other = paper_for(43);
    g_assert_cmpstr(first, ==, again);
    g_assert_cmpstr(first, !=, other);
}

/* The number that stands after a quantity's label and symbol. */
static double printed(const char *text, QuantityId id)
{
    g_autofree char *label = g_regex_escape_string(quantity_label(id), -1);
    g_autofree char *symbol = text_notation(quantity_field(id)->symbol, AS_PLAIN);
    g_autofree char *pattern = g_strdup_printf("%s %s (\\d\\S*)", label, symbol);
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(regex, text, 0, &match))
        g_error("“%s” is not in “%s”", pattern, text);
    g_autofree char *number = g_match_info_fetch(match, 1);
    return g_ascii_strtod(number, NULL);
}

static void assert_agrees(const Exercise *exercise, const char *problem, const char *solution)
{
    g_autoptr(GRegex) regex = g_regex_new("sverlo-cli (calc( \\S+=\\S+)+)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_assert_true(g_regex_match(regex, solution, 0, &match));
    g_autofree char *command = g_match_info_fetch(match, 1);
    g_auto(Run) calc = run_cli(IN_C, "%s --format tsv", command);
    g_assert_cmpint(calc.status, ==, 0);

    for (const QuantityId *id = exercise_asked(exercise); *id != Q_NONE; id++) {
        assert_near(printed(solution, *id), tsv_value(calc.out, quantity_key(*id)), 0.005);
        assert_contains(strstr(problem, "Find:"), quantity_label(*id));
    }
    for (QuantityId id = 0; id < N_INPUTS; id++) {
        g_autofree char *assignment = g_strconcat(" ", quantity_key(id), "=", NULL);
        if (field_is_numeric(quantity_field(id)) && strstr(command, assignment) != NULL)
            assert_near(printed(problem, id), tsv_value(calc.out, quantity_key(id)), 1e-9);
    }
}

/* In the order of drawing, which keeps a subscript beside its symbol. */
static char **variants_in(const char *name)
{
    g_auto(Run) run = run_program(IN_C, "pdftotext -raw -enc UTF-8 '%s' -", scratch_path(name));
    g_strdelimit(run.out, "\n\f", ' ');
    g_autoptr(GRegex) unbroken = g_regex_new("\\x{a0}", 0, 0, NULL);
    g_autofree char *text = g_regex_replace_literal(unbroken, run.out, -1, 0, " ", 0, NULL);
    return g_strsplit(text, "Variant ", -1);
}

static void every_key_agrees_with_calc(void)
{
    const guint count = 4 * N_TOPICS;
    g_auto(Run) run = run_cli(IN_C, "exercises --count %u --seed 7 -o paper.pdf --key key.pdf", count);
    g_assert_cmpint(run.status, ==, 0);
    g_auto(GStrv) problems = variants_in("paper.pdf");
    g_auto(GStrv) solutions = variants_in("key.pdf");
    g_autoptr(GArray) exercises = exercises_draw(TOPIC_MIXED, count, 7, NULL);
    g_assert_cmpuint(g_strv_length(problems), ==, 1 + count);
    g_assert_cmpuint(g_strv_length(solutions), ==, 1 + count);
    for (guint i = 0; i < count; i++) {
        assert_agrees(&g_array_index(exercises, Exercise, i), problems[i + 1], solutions[i + 1]);
        g_assert_null(strstr(problems[i + 1], " = "));
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/exercises/different-and-feasible", each_is_different_and_feasible);
    g_test_add_func("/exercises/count", a_greater_count_only_adds);
    g_test_add_func("/exercises/seed", the_same_seed_gives_the_same_paper);
    g_test_add_func("/exercises/key", every_key_agrees_with_calc);
    return g_test_run();
}
