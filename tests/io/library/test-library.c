#include "support.h"

#include "io/library/library.h"
#include "study/operation/checks.h"

#include <glib/gstdio.h>

static void test_shipped_machines(void)
{
    g_autofree char *problem = NULL;
    g_autoptr(GArray) machines = library_list(LIBRARY_MACHINES, &problem);
    g_assert_null(problem);
    g_assert_cmpuint(machines->len, ==, 5);
    for (guint i = 0; i < machines->len; i++) {
        Operation operation = operation_with("drill.diameter=5");
        Evaluation e;
        g_assert_true(library_apply(LIBRARY_MACHINES, &g_array_index(machines, LibraryEntry, i).values,
                                    &operation, NULL));
        evaluate(&operation, SCOPE_PLAN, &e);
        g_assert_false(findings_present(&e) &
                       (FINDING_BIT(FINDING_MACHINE_SPEED) | FINDING_BIT(FINDING_MACHINE_FEED)));
    }

    Operation by_id, by_name;
    g_assert_true(library_find(LIBRARY_MACHINES, "hand-drill", &by_id, NULL));
    g_assert_true(library_find(LIBRARY_MACHINES, "РУЧНАЯ дрель", &by_name, NULL));
    g_assert_true(library_section_equal(LIBRARY_MACHINES, &by_id, &by_name));
}

static void test_applying_copies_only_its_own(void)
{
    const Operation machine = operation_with("machine.name=A machine.power=0.4 material.id=oak hole.depth=5");
    const Operation expected = operation_with("machine.name=A machine.power=0.4 hole.depth=70");
    Operation operation = operation_with("'machine.speeds=500 900' hole.depth=70");
    g_assert_true(library_apply(LIBRARY_MACHINES, &machine, &operation, NULL));
    g_assert_true(record_equal(&operation_type, &operation, &expected));
}

static void test_kept_between_runs(void)
{
    const char *name = "Станок [1]; №=2";
    g_auto(Run) first = run_cli(
        IN_RUSSIAN, "library --keep machine 'machine.name=%s' machine.power=9 'machine.feeds=0,1 0,2'", name);
    g_auto(Run) again =
        run_cli(IN_RUSSIAN, "library --keep machine 'machine.name=%s' machine.power=0,375", name);
    g_assert_cmpint(first.status + again.status, ==, 0);

    g_autoptr(GArray) machines = library_list(LIBRARY_MACHINES, NULL);
    g_assert_cmpuint(machines->len, ==, 6);
    const LibraryEntry *own = &g_array_index(machines, LibraryEntry, 5);
    g_assert_cmpstr(own->name, ==, name);
    g_assert_cmpfloat(own->values.machine.power, ==, 0.375);
    g_assert_null(own->values.machine.feeds);

    g_auto(Run) listed = run_cli(IN_C, "library --format tsv");
    assert_contains(listed.out, "machine\tСтанок [1]; №=2\town\n");
    g_auto(Run) forgotten = run_cli(IN_C, "library --forget-machine '%s'", name);
    g_assert_cmpint(forgotten.status, ==, 0);
    g_assert_false(library_find(LIBRARY_MACHINES, name, &(Operation){0}, NULL));
}

static void test_used_by_any_command(void)
{
    g_auto(Run) kept =
        run_cli(IN_C, "library --keep material material.name=Damp material.id=oak material.moisture=20");
    g_auto(Run) run = run_cli(IN_C, "calc --format tsv --machine bench-drill --material damp");
    g_assert_cmpfloat(tsv_value(run.out, "material.moisture"), ==, 20);
    /* The step below the chart's 1000 1/min. */
    g_assert_cmpfloat(tsv_value(run.out, "regime.speed"), ==, 710);
    g_assert_true(library_remove(LIBRARY_MATERIALS, "Damp", NULL));
}

static void test_translated_names_stay(void)
{
    const Operation larch = operation_with("material.name=Larch"), fir = operation_with("material.name=Fir");
    const char *path = scratch_path("config/sverlo/materials.ini");
    g_assert_true(library_store(LIBRARY_MATERIALS, &larch, NULL));
    g_autofree char *before = read_text(path);
    g_autofree char *edited = g_strconcat(before, "name[ru]=Лиственница\n", NULL);
    g_assert_true(g_file_set_contents(path, edited, -1, NULL));
    g_assert_true(library_store(LIBRARY_MATERIALS, &fir, NULL));
    g_autofree char *after = read_text(path);
    assert_contains(after, "name[ru]=Лиственница");
    scratch_file("config/sverlo/materials.ini", "");
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"calc --machine lathe", "which has: hand-drill"},
        {"library --keep machine", "Give it a name"},
        {"library --keep machine 'machine.name=bench drill'", "built-in"},
        {"library --forget-machine bench-drill", "Nothing of your own"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Run) run = run_cli(IN_C, "%s", cases[i][0]);
        g_assert_cmpint(run.status, ==, 1);
        assert_contains(run.err, cases[i][1]);
    }
}

static void test_damage_loses_nothing(void)
{
    const Operation teak = operation_with("material.name=Teak");
    g_assert_cmpint(g_mkdir_with_parents(scratch_path("config/sverlo"), 0700), ==, 0);
    const char *path = scratch_file("config/sverlo/materials.ini", "no key file\n");
    g_assert_false(library_store(LIBRARY_MATERIALS, &teak, NULL));
    g_autofree char *untouched = read_text(path);
    g_assert_cmpstr(untouched, ==, "no key file\n");

    scratch_file("config/sverlo/materials.ini", "[Wet]\nmaterial.moisture=900\n");
    g_assert_true(library_store(LIBRARY_MATERIALS, &teak, NULL));
    g_autofree char *problem = NULL, *text = read_text(path);
    g_autoptr(GArray) kept = library_list(LIBRARY_MATERIALS, &problem);
    g_assert_cmpuint(kept->len, ==, 1);
    assert_contains(problem, "[Wet]");
    assert_contains(text, "material.moisture=900");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/library/shipped", test_shipped_machines);
    g_test_add_func("/library/apply", test_applying_copies_only_its_own);
    g_test_add_func("/library/kept", test_kept_between_runs);
    g_test_add_func("/library/used", test_used_by_any_command);
    g_test_add_func("/library/translated-names", test_translated_names_stay);

    g_test_add_func("/library/refusals", test_refusals);
    g_test_add_func("/library/damage", test_damage_loses_nothing);
    return g_test_run();
}
