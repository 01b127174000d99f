/* Plans, their papers, and figures at their true size. */
#include "support.h"

#define TWO "--vary regime.feed=0.25:0.75 --vary drill.diameter=6:12 "
#define THREE TWO "--vary material.moisture=8:20 "

static char *output_of(const char *arguments)
{
    g_auto(Run) run = run_cli(IN_C, "%s", arguments);
    g_assert_cmpint(run.status, ==, 0);
    return g_steal_pointer(&run.out);
}

static void assert_refused(const char *arguments, const char *cause)
{
    g_auto(Run) run = run_cli(IN_C, "%s", arguments);
    assert_contains(run.err, cause);
    g_assert_cmpint(run.status, ==, 1);
}

static guint count_of(const char *text, const char *part)
{
    g_auto(GStrv) pieces = g_strsplit(text, part, -1);
    return g_strv_length(pieces) - 1;
}

static void test_designs(void)
{
    g_autofree char *full = output_of("plan " THREE "--design full"),
                    *composite = output_of("plan " THREE "--design composite --repeats 1"),
                    *edges = output_of("plan " THREE "--design box-behnken --repeats 2");
    g_autofree char *again = output_of("plan " THREE), *other = output_of("plan " THREE "--seed 2");
    g_assert_true(g_str_has_prefix(full, "run,regime.feed,drill.diameter,material.moisture\n1,"));
    g_assert_cmpuint(count_of(full, "\n"), ==, 1 + 8 * 3);
    g_assert_cmpuint(count_of(full, ",0.75,6,20\n"), ==, 3);
    g_assert_cmpuint(count_of(composite, "\n"), ==, 1 + 8 + 6 + 1);
    g_assert_cmpuint(count_of(composite, ",0.5,9,20\n"), ==, 1);
    g_assert_cmpuint(count_of(edges, "\n"), ==, 1 + 13 * 2);
    g_assert_cmpuint(count_of(edges, ",0.75,6,20\n"), ==, 0);
    g_assert_cmpstr(full, ==, again);
    g_assert_cmpstr(full, !=, other);

    assert_refused("plan " TWO "--design box-behnken", "at least 3 factors");
    assert_refused("plan --vary regime.feed=0.2:0.4", "from 2 to 5 factors");
    assert_refused("plan --vary regime.feed=0.4:0.2 --vary hole.depth=5:9", "less than its high level");
    g_auto(Run) deep =
        run_cli(IN_C, "plan drill.flute_length=60 --vary regime.feed=0.2:0.4 --vary hole.depth=20:200");
    assert_contains(deep.err, "flute length");
}

/* At the held 1800 1/min, 0.5 mm/rev is 900 mm/min, whatever speed auto would choose for Ø25. */
static void test_regime_is_held(void)
{
    g_autofree char *csv = output_of(
        "plan --vary regime.feed=0.25:0.5 --vary drill.diameter=10:25 --simulate cut.feed_rate --noise 0");
    g_assert_cmpuint(count_of(csv, ",0.5,25,900\n"), ==, 3);
}

static void test_simulated_is_called_so(void)
{
    g_free(output_of("plan " TWO "--design composite --simulate force.torque --noise 3 -o lab.sverlo"));
    assert_refused("study lab.sverlo --study 1 study.law=power --fit --use -o used.sverlo", "simulated");
    static const char *const shown[] = {
        "study lab.sverlo --study 1 --no-title", "study lab.sverlo --study 1 --residuals --no-title",
        "study lab.sverlo --study 1 --contours --no-title", "study lab.sverlo --study 1 --report"};
    for (size_t i = 0; i < G_N_ELEMENTS(shown); i++) {
        g_autofree char *arguments = g_strconcat(shown[i], " -o out.pdf", NULL);
        g_free(output_of(arguments));
        g_autofree char *text = pdf_text(scratch_path("out.pdf"));
        assert_contains(text, "Simulated data");
    }
    g_autofree char *report = pdf_text(scratch_path("out.pdf"));
    assert_contains(report, "Cochran’s test: G =");
    assert_contains(report, "Fisher’s test: F =");
}

static void test_papers(void)
{
    g_free(output_of("plan " TWO "-o form.pdf"));
    g_free(output_of("exercises --topic experiment --count 30 -o work.pdf --key key.pdf"));
    g_autofree char *form = pdf_text(scratch_path("form.pdf")), *work = pdf_text(scratch_path("work.pdf")),
                    *key = pdf_text(scratch_path("key.pdf"));
    assert_contains(form, "Runs: 12");
    assert_contains(work, "Variant 30");
    g_assert_null(strstr(work, "G ="));
    g_assert_cmpuint(count_of(key, "Cochran’s test: G ="), ==, 30);
    g_assert_cmpuint(count_of(key, "Fisher’s test: F ="), ==, 30);
}

static guint32 number_at(const char *bytes)
{
    guint32 number;
    memcpy(&number, bytes, sizeof number);
    return GUINT32_FROM_BE(number);
}

/* 85 mm is 240.94 pt, or 2008 dots at 600 dpi, which is 23,622 to the metre. */
static void test_true_size(void)
{
    g_free(output_of("plot torque-depth --size 85x60 --mono --no-title -o a.svg"));
    g_free(output_of("plot torque-depth --size 85x60 --dpi 600 -o a.png"));
    g_free(output_of("plot torque-depth --size 85x60 --no-title -o a.pdf"));
    g_autofree char *svg = read_text(scratch_path("a.svg")), *png = read_text(scratch_path("a.png")),
                    *pdf = pdf_text(scratch_path("a.pdf"));
    assert_contains(svg, "width=\"240.94");
    g_assert_false(g_regex_match_simple("rgb\\(([\\d.]+)%, ?(?!\\1%, ?\\1%)[\\d.]", svg, 0, 0));
    g_assert_cmpuint(number_at(png + 16), ==, 2008);
    g_assert_true(g_str_has_prefix(png + 37, "pHYs"));
    g_assert_cmpuint(number_at(png + 41), ==, 23622);
    g_assert_null(strstr(pdf, "Torque against depth"));

    g_auto(Run) small = run_cli(IN_C, "plot torque-depth --size 30x20 -o a.pdf");
    g_auto(GStrv) parts = g_regex_split_simple("fits is (\\d+) × (\\d+) mm", small.err, 0, 0);
    g_assert_cmpint(small.status, ==, 1);
    g_autofree char *least = g_strdup_printf("plot torque-depth --size %sx%s -o a.pdf", parts[1], parts[2]);
    g_free(output_of(least));
    assert_refused("plot torque-depth --size 2000x2000 --dpi 2400 -o a.png", "100 megapixels");
}

static void test_main_plots_fit_a_column(void)
{
    static const char *const plots[] = {"specific-work", "torque-depth", "drift", "section"};
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(plots); i++) {
        g_auto(Run) run = run_cli(
            i % 2 ? IN_RUSSIAN : IN_C,
            "plot %s drill.type=twist drill.diameter=6 hole.depth=50 drift.asymmetry=1 --size 85x60 --font-size 9 --mono -o a.pdf",
            plots[i / 2]);
        g_assert_cmpstr(run.err, ==, "");
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/laboratory/designs", test_designs);
    g_test_add_func("/laboratory/regime-is-held", test_regime_is_held);
    g_test_add_func("/laboratory/simulated-is-called-so", test_simulated_is_called_so);
    g_test_add_func("/laboratory/papers", test_papers);
    g_test_add_func("/laboratory/true-size", test_true_size);
    g_test_add_func("/laboratory/main-plots-fit-a-column", test_main_plots_fit_a_column);
    return g_test_run();
}
