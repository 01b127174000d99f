/* What is shown belongs to the present inputs: nothing of an earlier material or fit lingers. */
#include "support.h"

static void calibrate(void)
{
    scratch_file("trials.csv", "Feed,Torque\n0.2,0.30\n0.4,0.45\n0.8,0.70\n");
    g_auto(Run) run = run_cli(
        IN_C, "study study.kind=measurements study.law=power --import trials.csv --fit --use -o pine.sverlo");
    g_assert_cmpint(run.status, ==, 0);
}

static void test_choosing_a_material_drops_the_last(void)
{
    static const char *const chosen[] = {"steel", "oak", "pine"};
    calibrate();
    for (size_t i = 0; i < G_N_ELEMENTS(chosen); i++) {
        g_auto(Run) plain = run_cli(IN_C, "calc --format tsv material.id=%s", chosen[i]);
        g_auto(Run) after = run_cli(IN_C, "calc --format tsv pine.sverlo material.id=%s", chosen[i]);
        g_assert_cmpstr(after.out, ==, plain.out);
        assert_contains(after.err, "“Pine, calibrated” no longer apply");
    }
    g_auto(Run) together =
        run_cli(IN_C, "calc --format tsv material.k=30 material.moisture=20 material.id=oak");
    g_assert_cmpfloat(tsv_value(together.out, "force.k"), ==, 30);
}

static void test_calibration_knows_its_range(void)
{
    calibrate();
    g_auto(Run) within = run_cli(IN_C, "calc --format tsv pine.sverlo regime.feed=0.8");
    g_auto(Run) heavier = run_cli(IN_C, "calc --format tsv pine.sverlo regime.feed=0.9");
    g_auto(Run) wider = run_cli(IN_C, "calc --format tsv pine.sverlo regime.feed=0.5 drill.diameter=12");
    g_assert_null(strstr(within.out, "outside-data"));
    assert_contains(heavier.out,
                    "outside-data\tnote\tFeed per tooth: the calibration was measured from 0.1 mm to 0.4 mm");
    assert_contains(wider.out, "outside-data\tnote\tDiameter: the calibration was measured only at 10 mm");
}

static char *sheet_of(const char *arguments)
{
    g_auto(Run) run = run_cli(IN_C, "sheet %s -o sheet.pdf", arguments);
    g_assert_cmpint(run.status, ==, 0);
    return pdf_text(scratch_path("sheet.pdf"));
}

static void test_own_results_are_not_the_handbooks(void)
{
    calibrate();
    g_autofree char *sheet = sheet_of("pine.sverlo");
    assert_contains(sheet, "nominal");
    g_assert_null(strstr(sheet, "handbook"));
}

static void test_assumed_runout_stays_off_paper(void)
{
    g_auto(Run) calc = run_cli(IN_C, "calc --format tsv material.id=steel");
    assert_contains(calc.out, "one-lip\tnote\tThe lips’ runout is not given. If it is the assumed 0.15 mm");
    g_autofree char *assumed = sheet_of("material.id=steel"),
                    *typed = sheet_of("material.id=steel runout.value=0.15");
    g_assert_null(strstr(assumed, "runout"));
    assert_contains(typed, "The runout of 0.15 mm");
}

static void test_typed_sizes_are_whole_on_paper(void)
{
    static const char *const kinds[] = {"", "--process"};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_autofree char *arguments =
            g_strconcat("hole.depth=101.65 drill.diameter=12.345 hole.depth_to=tip ", kinds[i], NULL);
        g_autofree char *sheet = sheet_of(arguments);
        assert_contains(sheet, "Ø12.345 × 101.65");
        g_assert_false(g_regex_match_simple("101\\.[67]\\b|12\\.3[45]\\b", sheet, 0, 0));
    }
}

static void test_per_cent_is_always_a_share(void)
{
    static const char study[] =
        "study material.moisture=20 study.kind=uncertainty study.scatter=no --format tsv study.spreads=material.moisture=";
    g_auto(Run) share = run_cli(IN_C, "%s10%%", study), points = run_cli(IN_C, "%s2", study);
    g_assert_cmpint(share.status, ==, 0);
    g_assert_cmpstr(share.out, ==, points.out);

    scratch_file(
        "old.sverlo",
        "<sverlo version='1'><operation x='0' y='0'/><study kind='uncertainty' spreads='material.moisture=2%'/></sverlo>");
    g_auto(Run) saved = run_cli(IN_C, "save old.sverlo -o new.sverlo"),
                calc = run_cli(IN_C, "calc --format tsv new.sverlo");
    g_assert_cmpint(saved.status, ==, 0);
    g_autofree char *text = read_text(scratch_path("new.sverlo"));
    assert_contains(text, "spreads=\"material.moisture=2\"");
    assert_contains(calc.out, "operation.placed\tno");
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/present/choosing-a-material", test_choosing_a_material_drops_the_last);
    g_test_add_func("/present/calibration-range", test_calibration_knows_its_range);
    g_test_add_func("/present/own-results", test_own_results_are_not_the_handbooks);
    g_test_add_func("/present/assumed-runout", test_assumed_runout_stays_off_paper);
    g_test_add_func("/present/typed-sizes", test_typed_sizes_are_whole_on_paper);
    g_test_add_func("/present/per-cent", test_per_cent_is_always_a_share);
    return g_test_run();
}
