/* calc, optimize and keys. */
#include "support.h"

#define TWIST_IN_PINE "drill.type=twist material.id=pine "
#define ROUTER TWIST_IN_PINE "drill.diameter=3.175 machine.speed_min=16000 machine.speed_max=30000 "

static char *tsv_of(Locale locale, const char *command, const char *arguments)
{
    g_auto(Run) run = run_cli(locale, "%s %s --format tsv", command, arguments);
    g_assert_cmpstr(run.err, ==, "");
    g_assert_cmpint(run.status, ==, 0);
    return g_steal_pointer(&run.out);
}

static void test_worked_example(void)
{
    g_autofree char *tsv = tsv_of(IN_C, "calc", "material.id=oak drill.diameter=8 hole.depth=60");
    assert_contains(tsv, "\nregime.speed\t1000\t1/min\n");
    assert_contains(tsv, "\ndrill.type\tbrad-point\t\n");
    assert_contains(tsv, "\nhole.stock\t\tmm\n");
    assert_near(tsv_value(tsv, "regime.feed"), 0.16154, 1e-4);
    assert_near(tsv_value(tsv, "force.torque_peak"), 0.63721, 1e-4);
    assert_near(tsv_value(tsv, "cycle.time"), 26.969, 1e-4);
}

static void test_tsv_shape(void)
{
    g_autofree char *tsv = tsv_of(IN_C, "calc", "hole.stock=10 'operation.name=a\tb\nfinding'");
    g_auto(GStrv) lines = g_strsplit(tsv, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, N_QUANTITIES + 1);
    for (guint i = 0; *lines[i] != '\0'; i++) {
        g_auto(GStrv) cells = g_strsplit(lines[i], "\t", -1);
        g_assert_cmpuint(g_strv_length(cells), ==, i < N_QUANTITIES ? 3 : 4);
        g_assert_cmpstr(cells[0], ==, i < N_QUANTITIES ? quantity_key((QuantityId)i) : "finding");
        g_assert_false(g_regex_match_simple("^-?(nan|inf)$|^-0$", cells[1], 0, 0));
    }
}

static void test_every_locale_reads_and_writes_the_same(void)
{
    g_autofree char *expected = tsv_of(IN_C, "calc", "regime.feed=0.12 hole.stock=10 material.id=oak");
    assert_contains(expected, "\nregime.feed\t0.12\t");
    assert_contains(expected, "\nfinding\tbreaks-through\terror\tThe tip goes");
    for (Locale locale = IN_C; locale <= IN_RUSSIAN; locale++) {
        g_autofree char *point =
            tsv_of(locale, "calc", "regime.feed=0.12 'hole.stock=10 mm' MATERIAL.ID=Oak");
        g_autofree char *comma =
            tsv_of(locale, "calc", "regime.feed=0,12 'hole.stock=10 мм' material.id=ДУБ");
        g_assert_cmpstr(point, ==, expected);
        g_assert_cmpstr(comma, ==, expected);
    }
}

static void test_text(void)
{
    g_auto(Run) english = run_cli(IN_C, "calc"), russian = run_cli(IN_RUSSIAN, "calc");
    assert_contains(english.out, " 1.03 N·m ");
    assert_contains(english.out, "regime.speed (auto)\n");
    assert_contains(russian.out, " 1,03 Н·м ");

    g_assert_null(strstr(english.out, "drift.total"));
    g_auto(Run) all = run_cli(IN_C, "calc --all"), asked = run_cli(IN_C, "calc drift.guide=bush");
    assert_contains(all.out, "drift.total");
    assert_contains(asked.out, "drift.total");
}

static void test_bad_values(void)
{
    static const char *const assignments[] = {
        "drill.diameter=abc", "drill.diameter=",      "drill.diameter=0",   "drill.diameter=-4",
        "drill.diameter=nan", "drill.diameter=1e999", "drill.diameter=8kg", "peck.first=0",
        "peck.first=-1",      "peck.next=0",          "peck.next=-1",       "material.id=bamboo",
        "force.torque=1",     "hole.depth=1,500",     "project.part=\x01",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(assignments); i++) {
        g_auto(Run) run = run_cli(IN_C, "calc %s", assignments[i]);
        g_autofree char *key = g_strndup(assignments[i], strcspn(assignments[i], "="));
        g_assert_cmpint(run.status, ==, 1);
        g_assert_cmpstr(run.out, ==, "");
        assert_contains(run.err, key);
    }
}

static void test_slow_machine_keeps_the_feed(void)
{
    g_autofree char *tsv = tsv_of(IN_C, "calc", TWIST_IN_PINE "drill.diameter=5 machine.speed_max=2000");
    assert_near(tsv_value(tsv, "regime.feed"), 0.931, 5e-4);
    assert_near(tsv_value(tsv, "cut.feed_rate"), 1862, 5e-4);
}

static void test_hinge_cup(void)
{
#define CUP "material.id=particleboard drill.diameter=35 hole.depth=12.5 hole.stock=18"
    g_autofree char *automatic = tsv_of(IN_C, "calc", CUP),
                    *pointed = tsv_of(IN_C, "calc", CUP " drill.type=brad-point");
    assert_contains(automatic, "\ndrill.type\tforstner\t");
    g_assert_null(strstr(automatic, "breaks-through"));
    assert_contains(pointed, "\nfinding\tbreaks-through\terror\t");
}

static void test_last_form_is_kept(void)
{
    g_autofree char *tsv = tsv_of(IN_C, "calc", "regime.speed=1500 regime.feed=0.5 cut.feed_rate=300");
    assert_near(tsv_value(tsv, "regime.feed"), 0.2, 1e-9);
}

static void test_no_answer(void)
{
    g_autofree char *tsv = tsv_of(IN_C, "calc", "drill.lips=3 life.scatter=500 mill.radius_error=0.1");
    g_assert_true(isnan(tsv_value(tsv, "runout.force_max")));
    g_assert_true(isnan(tsv_value(tsv, "life.edge_radius_max")));
    g_assert_true(isnan(tsv_value(tsv, "mill.feed_max")));
    g_auto(Run) text = run_cli(IN_C, "calc life.scatter=500");
    assert_contains(text.out, "scatter is wider than the tolerance");
}

static void test_working(void)
{
    g_auto(Run) run = run_cli(IN_C, "calc --working force.torque --working cut.feed_rate");
    assert_contains(run.out, " = 1.03 N·m\n");
    assert_contains(run.out, "Source: Glebov & Martinon 2016");
    assert_contains(run.out, "Feed rate (cut.feed_rate)\n");

    g_autofree char *tsv = tsv_of(IN_RUSSIAN, "calc", "--working force.torque");
    assert_contains(tsv, "\nformula\tM = ");
    assert_contains(tsv, " = 1.03 N·m\n");
}

static void test_optimize(void)
{
    g_autofree char *best =
        tsv_of(IN_C, "optimize", TWIST_IN_PINE "drill.diameter=5 hole.depth=30 -o best.sverlo");
    g_assert_cmpfloat(tsv_value(best, "cycle.time"), <=, 2.76);
    g_assert_cmpfloat(tsv_value(best, "regime.feed"), <, 0.8 * tsv_value(best, "regime.feed_limit"));
    assert_contains(best, "\nlimit\t");

    g_autofree char *saved = tsv_of(IN_C, "calc", "best.sverlo");
    g_assert_true(g_str_has_prefix(best, saved));
}

static void test_router(void)
{
    g_auto(Run) clash =
        run_cli(IN_C, "optimize " ROUTER "machine.feed_rate_max=300 --format tsv -o none.sverlo");
    g_assert_cmpint(clash.status, ==, 3);
    assert_contains(clash.err, "No regime fits");
    assert_contains(clash.out, "limit\tmachine-feed\n");
    assert_contains(clash.out, "limit\tthin-chip\n");
    g_assert_false(g_file_test(scratch_path("none.sverlo"), G_FILE_TEST_EXISTS));

    g_autofree char *best = tsv_of(IN_C, "optimize", ROUTER "machine.feed_rate_max=3000");
    g_assert_cmpfloat(tsv_value(best, "regime.speed"), ==, 16000);
    assert_contains(best, "\nfinding\tburn\twarning\t");
}

static void test_keys(void)
{
    g_autofree char *tsv = tsv_of(IN_RUSSIAN, "keys", "");
    g_assert_true(g_str_has_prefix(tsv, "key\trole\tunit\trange\tdefault\tlabel\tsymbol\tmeaning\n"));
    assert_contains(tsv, "\ndrill.diameter\tinput\tmm\t0.5..150\t10\tDiameter\tD\tThe drill diameter.");
    assert_contains(tsv, "\nhole.grain\tinput\t\tacross|along\tacross\t");
    assert_contains(tsv, "\nregime.speed\tinput\t1/min\t30..100000\tauto\t");
    assert_contains(tsv, "\nforce.torque\tresult\tN·m\t\t\tTorque\tM\t");
    assert_contains(tsv, "\nproject.part\t");

    g_auto(Run) text = run_cli(IN_C, "keys");
    for (QuantityId id = 0; id < N_QUANTITIES; id++)
        assert_contains(text.out, quantity_key(id));
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/cli/calc/worked-example", test_worked_example);
    g_test_add_func("/cli/calc/tsv-shape", test_tsv_shape);
    g_test_add_func("/cli/calc/locales", test_every_locale_reads_and_writes_the_same);
    g_test_add_func("/cli/calc/text", test_text);
    g_test_add_func("/cli/calc/bad-values", test_bad_values);
    g_test_add_func("/cli/calc/slow-machine", test_slow_machine_keeps_the_feed);
    g_test_add_func("/cli/calc/hinge-cup", test_hinge_cup);
    g_test_add_func("/cli/calc/last-form-is-kept", test_last_form_is_kept);
    g_test_add_func("/cli/calc/no-answer", test_no_answer);
    g_test_add_func("/cli/calc/working", test_working);
    g_test_add_func("/cli/optimize/best", test_optimize);
    g_test_add_func("/cli/optimize/router", test_router);
    g_test_add_func("/cli/keys", test_keys);
    return g_test_run();
}
