/* What each paper says, and that it stays on the sheet whatever the project holds. */
#include "read-back.h"
#include "study/operation/checks.h"
#include "study/teach/chart.h"

#define HOSTILE "<b>&amp; =1+1 %s %n"

static Project *project_of(const char *const *operations)
{
    Project *project = project_new_empty();
    for (; *operations != NULL; operations++) {
        const Operation operation = operation_by_handbook(*operations);
        project_insert(project, LIST_OPERATIONS, G_MAXUINT, &operation, NULL);
    }
    return project;
}

#define PROJECT(...) project_of((const char *[]){__VA_ARGS__, NULL})

static void add_slide(Project *project, const char *title, const char *caption, const char *plot)
{
    Slide slide;
    record_init(&slide_type, &slide);
    slide.title = title;
    slide.caption = caption;
    slide.plots[1] = plot;
    slide.sliders[0] = Q_DRILL_DIAMETER;
    slide.results[0] = Q_FORCE_TORQUE;
    slide.operation = *project_selected(project);
    project_insert(project, LIST_SLIDES, G_MAXUINT, &slide, NULL);
}

static Paper *paper_of(PaperKind kind, const Project *project, PageFormat format)
{
    g_autoptr(GError) error = NULL;
    PaperOptions options = paper_options_default();
    options.format = format;
    options.count = N_TOPICS;
    Paper *paper = paper_compose(kind, project, &options, paper_kind_page(kind, &options), NULL, &error);
    g_assert_no_error(error);
    return paper;
}

static char *words_of(PaperKind kind, const Project *project)
{
    g_autoptr(Paper) paper = paper_of(kind, project, PAGE_A4);
    return words_of_paper(paper);
}

static void the_regime_sheet_has_the_worked_values(void)
{
    g_autoptr(Project) project = PROJECT("material.id=oak drill.diameter=8 hole.depth=60");
    project->title = (TitleBlock){NULL, "Shelf", "SH-01", "Author-A", "1 May"};
    for (PageFormat format = PAGE_A4; format <= PAGE_LETTER; format++) {
        g_autoptr(Paper) paper = paper_of(PAPER_REGIME_SHEET, project, format);
        g_autofree char *text = words_of_paper(paper);
        g_assert_cmpuint(paper_page_count(paper), ==, 1);
        assert_contains(text, "Shelf SH-01 Author-A 1 May");
        assert_contains(text, "Checked by");
        assert_contains(text, "1000 0.1615 161.5 60 61.6 1/min mm/rev mm/min mm mm");
        assert_contains(text, "41.07 mm 61.6 mm");
        assert_contains(text, "1.82 N·m");
        assert_contains(text, "810 N");
        assert_contains(text, "27 s");
        assert_contains(text, "Ø8");
        assert_contains(text, "Note.");
        assert_contains(text, "Specific work against feed");
        assert_contains(text, "Basis: the handbook method of Glebov & Martinon");
    }
}

static void a_slow_exit_and_a_calibration_are_named(void)
{
    g_autoptr(Project) project =
        PROJECT("material.id=steel hole.through=yes exit.slow=yes peck.dwell=0.5",
                "material.name=Larch material.source=larch.csv material.k=60 material.p=20");
    g_autofree char *steel = words_of(PAPER_REGIME_SHEET, project);
    project->selected = 1;
    g_autofree char *larch = words_of(PAPER_REGIME_SHEET, project);
    g_autofree char *both = words_of(PAPER_PROCESS_SHEET, project);

    assert_contains(steel, "Slow the exit: from a depth of 29 mm");
    assert_contains(steel, "Dwell for 0.5 s");
    assert_contains(larch, "“Larch”, calibrated from: larch.csv");
    g_assert_null(strstr(larch, "Slow the exit"));
    g_assert_null(strstr(larch, "Basis: Glebov"));
    assert_contains(both, "Slow the exit: from a depth of 29 mm");
    assert_contains(both, "“Larch”, calibrated from: larch.csv");
}

static void the_process_sheet_adds_up(void)
{
    g_autoptr(Project) project =
        PROJECT("operation.count=10", "material.id=oak drill.diameter=8 hole.depth=60 operation.count=2",
                "material.id=steel hole.depth=80 machine.power=0.5");
    g_autofree char *text = words_of(PAPER_PROCESS_SHEET, project);
    assert_contains(text, "32 1800 0.9308 1675 1 1.9 10 19");
    assert_contains(text, "Withdraw with the tip at 41.07; 61.6 mm.");
    assert_contains(text, "Error.");
    /* 10 × 1.8976 + 2 × 26.969 + 37.513 s */
    assert_contains(text, "Holes: 13. Time: 1 min 50 s.");
}

static void a_chart_holds_the_machines_limits(void)
{
    const Operation operation = operation_by_handbook(
        "drill.type=twist machine.power=0.05 machine.thrust_max=90 machine.speeds='450 800 1400 2500' machine.feeds='0.056 0.112 0.224 0.45'");
    g_autoptr(GArray) columns = chart_materials(&operation);
    g_autoptr(GArray) diameters = chart_diameters(&operation, NULL);
    guint changed = 0, empty = 0;
    g_assert_cmpuint(columns->len, ==, 9);
    for (guint i = 0; i < columns->len * diameters->len; i++) {
        Operation run = g_array_index(columns, Operation, i % columns->len);
        const double diameter = g_array_index(diameters, double, i / columns->len);
        const ChartCell cell = chart_cell(&run, diameter);
        changed += cell.changed ? 1 : 0;
        empty += !cell.fits;
        if (!cell.fits)
            continue;
        run.drill.diameter = diameter;
        run.hole.depth = CHART_DEPTH_RATIO * diameter;
        run.regime.speed = number_round(cell.speed, 4);
        run.regime.feed = number_round(cell.feed, 4);
        Evaluation e;
        evaluate(&run, SCOPE_PLAN, &e);
        g_assert_cmpuint(limits_broken(&e), ==, 0);
    }
    g_assert_cmpuint(changed, >, 0);
    g_assert_cmpuint(empty, >, 0);
}

static void a_chart_has_the_handbooks_regime(void)
{
    g_autoptr(Project) project = PROJECT("machine.name=Bench material.name=Larch material.factor=1.2");
    g_autofree char *text = words_of(PAPER_WALL_CHART, project);
    const ChartCell cell = chart_cell(operation_default(), 10);
    assert_contains(text, "Brad-point drill · Bench");
    assert_contains(text, "Particleboard Larch");
    g_assert_null(strstr(text, "Structural"));
    g_assert_cmpfloat(cell.speed, ==, 1800);
    g_assert_cmpfloat(cell.feed, ==, 0.93);
    g_assert_false(cell.changed);
}

static void the_report_goes_step_by_step(void)
{
    g_autoptr(Project) project =
        PROJECT("", "hole.through=yes mill.diameter=100 drill.type=twist", "drill.type=end-mill");
    g_autofree char *text = words_of(PAPER_REPORT, project);
    assert_contains(text, "π · 10 · 1800 / 60000 = 0.9425 m/s");
    assert_contains(text, "Glebov & Martinon 2016, 1.2 (10). See correction");
    assert_contains(text, "may not be the authors’");
    assert_contains(text, "Drilling of wood");
    g_assert_true(strstr(text, "Lip blunting factor") < strstr(text, "Force on 1 mm of lip"));
    g_assert_null(strstr(text, "Cusp height"));

    project->selected = 1;
    g_autofree char *more = words_of(PAPER_REPORT, project);
    assert_contains(more, "Cusp height");
    assert_contains(more, "Feed surge");
    project->selected = 2;
    g_autofree char *ring = words_of(PAPER_REPORT, project);
    g_autofree char *ring_sheet = words_of(PAPER_REGIME_SHEET, project);
    g_autofree char *all = g_strconcat(text, more, ring, ring_sheet, NULL);
    g_assert_null(strstr(all, "has no plot"));
}

static void the_handout_has_every_slide(void)
{
    g_autoptr(Project) project = project_new();
    add_slide(project, "Why thin chips?", "They cost more.", "specific-work");
    add_slide(project, NULL, NULL, "from-the-future");
    add_slide(project, "Words only", "No plot here.", NULL);
    g_autofree char *text = words_of(PAPER_HANDOUT, project);
    assert_contains(text, "1. Why thin chips? Specific work against feed");
    assert_contains(text, "They cost more. Diameter D 10 mm Torque M 1.03 N·m");
    assert_contains(text, "has no plot “from-the-future”");
    assert_contains(text, "3. Words only No plot here.");
}

static void add_measurements(Project *project, const char *name)
{
    Study study = study_new(STUDY_MEASUREMENTS);
    study.name = name;
    study.law = FIT_LINEAR;
    study.table = text_intern("x;y\n1;2\n1;2.2\n2;3\n3;5");
    project_insert(project, LIST_STUDIES, 0, &study, NULL);
}

static void name_everything(Project *project, const char *name)
{
    add_measurements(project, name);
    Operation operation = *project_selected(project);
    operation.operation.name = operation.machine.name = operation.material.name = operation.material.source =
        name;
    operation.material.factor = 1.5;
    project_replace(project, LIST_OPERATIONS, 0, &operation);
    project->title = (TitleBlock){NULL, name, name, name, name};
    add_slide(project, name, name, "specific-work");
    add_slide(project, name, name, name);
}

static void names_stay_text(void)
{
    g_autoptr(Project) project = project_new();
    name_everything(project, HOSTILE "\nend");
    for (PaperKind kind = 0; kind <= PAPER_HANDOUT; kind++) {
        g_autofree char *text = words_of(kind, project);
        assert_contains(text, HOSTILE " end");
    }
}

/* Printers cannot reach the outer 6 mm. */
static void assert_within_the_sheet(const Paper *paper, PageSize size)
{
    const double edge = 17;
    g_assert_cmpuint(paper_page_count(paper), >, 0);
    for (guint page = 0; page < paper_page_count(paper); page++) {
        cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
        cairo_t *cr = cairo_create(surface);
        Box ink;
        paper_draw_page(paper, page, cr);
        g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
        cairo_recording_surface_ink_extents(surface, &ink.x, &ink.y, &ink.width, &ink.height);
        cairo_destroy(cr);
        cairo_surface_destroy(surface);
        g_assert_cmpfloat(fmin(ink.x, ink.y), >=, edge);
        g_assert_cmpfloat(ink.x + ink.width, <=, size.width - edge);
        g_assert_cmpfloat(ink.y + ink.height, <=, size.height - edge);
    }
}

static void the_longest_names_stay_on_the_sheet(void)
{
    g_autofree char *name = g_strnfill(2000, 'W');
    g_autoptr(Project) project = project_new();
    const PaperOptions options = {.format = PAGE_LETTER};
    name_everything(project, text_intern(name));
    for (PaperKind kind = 0; kind < N_PAPERS; kind++) {
        g_autoptr(Paper) paper = paper_of(kind, project, options.format);
        assert_within_the_sheet(paper, paper_kind_page(kind, &options));
    }
}

static void every_paper_draws_for_random_operations(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    g_autoptr(GRegex) nonsense = g_regex_new("\\b(nan|inf)\\b|\\(null\\)|-0\\b(?!\\.)", 0, 0, NULL);
    for (int i = 0; i < (g_test_slow() ? 600 : 18); i++) {
        const Operation operation = random_operation(random, i % 2);
        g_autoptr(Project) project = project_new();
        project_replace(project, LIST_OPERATIONS, 0, &operation);
        add_slide(project, NULL, NULL, "specific-work");
        for (PaperKind kind = 0; kind <= PAPER_HANDOUT; kind++) {
            /* The long papers take turns. */
            if ((kind > PAPER_PROCESS_SHEET && i % 3 != (int)kind % 3) || !paper_check(kind, project, NULL))
                continue;
            g_autofree char *text = words_of(kind, project);
            if (g_regex_match(nonsense, text, 0, NULL))
                g_error("Operation %d: %s", i, text);
            assert_contains(text, "Page 1 of");
        }
    }
}

static void long_work_can_be_cancelled(void)
{
    g_autoptr(Project) project = project_new();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    const PaperOptions options = paper_options_default();
    add_measurements(project, NULL);
    add_slide(project, NULL, NULL, NULL);
    g_cancellable_cancel(cancellable);
    for (PaperKind kind = 0; kind < N_PAPERS; kind++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(
            paper_export(kind, project, &options, scratch_path("no.pdf"), &(Progress){cancellable}, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        g_assert_false(g_file_test(scratch_path("no.pdf"), G_FILE_TEST_EXISTS));
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/papers/regime-sheet", the_regime_sheet_has_the_worked_values);
    g_test_add_func("/papers/exit-and-calibration", a_slow_exit_and_a_calibration_are_named);
    g_test_add_func("/papers/process-sheet", the_process_sheet_adds_up);
    g_test_add_func("/papers/chart/limits", a_chart_holds_the_machines_limits);
    g_test_add_func("/papers/chart/handbook", a_chart_has_the_handbooks_regime);
    g_test_add_func("/papers/handout", the_handout_has_every_slide);
    g_test_add_func("/papers/hostile-names", names_stay_text);
    g_test_add_func("/papers/longest-names", the_longest_names_stay_on_the_sheet);
    g_test_add_func("/papers/random", every_paper_draws_for_random_operations);
    g_test_add_func("/papers/cancel", long_work_can_be_cancelled);
    g_test_add_func("/papers/report", the_report_goes_step_by_step);
    return g_test_run();
}
