/* The lessons and examples that are shipped. */
#include "plot-support.h"

#include "draw/export.h"
#include "io/project/file.h"
#include "study/operation/checks.h"

static int by_name(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static GPtrArray *names_in(const char *language)
{
    g_autofree char *path = g_build_filename(source_path("data/lessons"), language, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (const char *name = g_dir_read_name(folder); name != NULL; name = g_dir_read_name(folder))
        g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, by_name);
    return names;
}

static Project *open_lesson(const char *language, const char *name)
{
    g_autofree char *path = g_build_filename(source_path("data/lessons"), language, name, NULL);
    g_autofree char *unknown = NULL;
    g_autoptr(GError) error = NULL;
    Project *project = project_load(path, &unknown, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(unknown, ==, NULL);
    return project;
}

static void test_all_are_compiled_in(void)
{
    g_autoptr(GPtrArray) english = names_in("en"), russian = names_in("ru");
    g_autofree char *list = read_text(source_path("data/lessons/lessons.gresource.xml"));
    g_assert_cmpuint(english->len, >=, 13);
    g_assert_cmpuint(russian->len, ==, english->len);
    for (guint i = 0; i < english->len; i++) {
        g_autofree char *en = g_strconcat(">en/", english->pdata[i], "<", NULL);
        g_autofree char *ru = g_strconcat(">ru/", english->pdata[i], "<", NULL);
        assert_contains(list, en);
        assert_contains(list, ru);
    }
}

/* The numbers in a text, with decimal points. */
static char *numbers_in(const char *text)
{
    g_autoptr(GRegex) between = g_regex_new("(?:[^0-9.,]|[.,](?![0-9]))+", 0, 0, NULL);
    return g_strstrip(g_strdelimit(g_regex_replace_literal(between, text, -1, 0, " ", 0, NULL), ",", '.'));
}

static void assert_translates(const char *english, const char *russian)
{
    g_assert_nonnull(english);
    g_assert_nonnull(russian);
    g_assert_false(g_regex_match_simple("\\p{Cyrillic}", english, 0, 0));
    g_assert_true(g_regex_match_simple("\\p{Cyrillic}", russian, 0, 0));
    g_autofree char *ours = numbers_in(english);
    g_autofree char *theirs = numbers_in(russian);
    g_assert_cmpstr(ours, ==, theirs);
}

static char *drawn_by(const Slide *slide, const Operation *operation)
{
    GString *drawn = g_string_new(NULL);
    for (size_t i = 0; i < SLIDE_PLOTS_MOST && slide->plots[i] != NULL; i++) {
        const PlotKind *kind = plot_kind_find(slide->plots[i], NULL);
        g_assert_nonnull(kind);
        g_autoptr(Plot) plot = plot_build(kind, operation, NULL);
        g_autoptr(GBytes) table = export_plot(plot, EXPORT_CSV, NULL, NULL);
        g_assert_cmpstr(plot->notice, ==, NULL);
        g_autofree char *words = plot_describe(plot);
        g_string_append(drawn, words);
        g_string_append_len(drawn, g_bytes_get_data(table, NULL), (gssize)g_bytes_get_size(table));
    }
    return g_string_free(drawn, FALSE);
}

/* It has something to show, and each of its sliders moves a plot. */
static void check_slide(const Slide *slide)
{
    Evaluation e;
    evaluate(&slide->operation, SCOPE_ALL, &e);
    g_assert_nonnull(slide->plots[0]);

    for (size_t i = 0; i < SLIDE_RESULTS_MOST && slide->results[i] != Q_NONE; i++)
        g_assert_cmpstr(quantity_absence(slide->results[i], &e), ==, NULL);

    g_autofree char *before = drawn_by(slide, &slide->operation);
    for (size_t i = 0; i < SLIDE_SLIDERS_MOST && slide->sliders[i] != Q_NONE; i++) {
        const QuantityId input = slide->sliders[i];
        const double value = quantity_value(input, &e);
        const FieldKind kind = quantity_field(input)->kind;
        const double other = kind == FIELD_CHOICE    ? value == 0
                             : kind == FIELD_INTEGER ? value + 1
                             : value > 0             ? 0.5 * value
                                                     : 0.01;
        Operation moved = slide->operation;
        g_assert_true(quantity_applies(input, &e));
        g_assert_true(operation_set(&moved, input, other, NULL));
        g_autofree char *after = drawn_by(slide, &moved);
        if (g_str_equal(before, after))
            g_error("“%s”: %s moves no plot", slide->title, quantity_key(input));
    }
}

static void compare_operations(const Operation *english, Operation russian)
{
    russian.operation.name = english->operation.name;
    russian.machine.name = english->machine.name;
    russian.drill.name = english->drill.name;
    g_assert_true(record_equal(&operation_type, english, &russian));
}

static void test_file(gconstpointer name)
{
    g_autoptr(Project) english = open_lesson("en", name);
    g_autoptr(Project) russian = open_lesson("ru", name);
    const guint slides = project_count(english, LIST_SLIDES),
                operations = project_count(english, LIST_OPERATIONS);
    const gboolean example = g_str_has_prefix(name, "example-");
    assert_translates(english->title.part, russian->title.part);
    g_assert_true(example ? operations > 1 : slides >= 3 && g_str_has_suffix(english->title.part, "?"));
    g_assert_cmpuint(project_count(russian, LIST_SLIDES), ==, slides);
    g_assert_cmpuint(project_count(russian, LIST_OPERATIONS), ==, operations);

    for (guint i = 0; i < operations; i++) {
        Evaluation e;
        evaluate(project_operation(english, i), SCOPE_PLAN, &e);
        compare_operations(e.typed, *project_operation(russian, i));
        g_assert_cmpint(worst_severity(findings_present(&e)), <, example ? SEVERITY_WARNING : SEVERITY_ERROR);
        g_assert_true(!example || e.operation.placed);
    }
    for (guint i = 0; i < slides; i++) {
        const Slide *slide = project_slide(english, i);
        Slide twin = *project_slide(russian, i);
        assert_translates(slide->title, twin.title);
        assert_translates(slide->caption, twin.caption);
        twin.title = slide->title;
        twin.caption = slide->caption;
        g_assert_true(record_equal(&slide_type, slide, &twin));
        compare_operations(&slide->operation, twin.operation);
        check_slide(slide);
    }
}

/* A figure that a caption quotes is still what the model gives, to the digits quoted. */
static void test_quoted_figures(void)
{
    static const struct {
        const char *lesson;
        guint slide;
        QuantityId result;
        int digits;
    } quotes[] = {
        {"02-torque", 4, Q_CHIP_CRITICAL_DEPTH, 2},
        {"02-torque", 5, Q_FORCE_TORQUE, 3},
        {"02-torque", 5, Q_FORCE_TORQUE_PEAK, 3},
        {"04-web", 2, Q_CHIP_FEED_LIMIT, 3},
        {"05-packing", 2, Q_CHIP_FEED_LIMIT, 2},
        {"05-packing", 3, Q_CHIP_CRITICAL_DEPTH, 2},
        {"05-packing", 4, Q_CHIP_CRITICAL_DEPTH, 2},
        {"06-slower-is-faster", 1, Q_CYCLE_TIME, 3},
        {"06-slower-is-faster", 2, Q_CYCLE_TIME, 3},
        {"08-drift", 3, Q_DRIFT_TOLERANCE_DEPTH, 2},
        {"09-breakthrough", 1, Q_FORCE_THRUST, 4},
        {"09-breakthrough", 2, Q_EXIT_SURGE, 2},
        {"09-breakthrough", 3, Q_EXIT_SURGE, 2},
        {"09-breakthrough", 4, Q_EXIT_FEED, 3},
        {"10-blunting", 2, Q_EDGE_BLUNTING_FACTOR, 3},
        {"10-blunting", 3, Q_LIFE_EDGE_RADIUS_MAX, 3},
        {"11-cusps", 1, Q_MILL_CUSP, 1},
        {"11-cusps", 2, Q_MILL_CUSP, 2},
        {"13-two-methods", 2, Q_FORCE_TORQUE, 3},
        {"13-two-methods", 3, Q_FORCE_THRUST, 3},
        {"12-large-hole", 3, Q_HOLE_PATH_RADIUS, 3},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(quotes); i++) {
        g_autofree char *name = g_strconcat(quotes[i].lesson, ".sverlo", NULL);
        g_autoptr(Project) lesson = open_lesson("en", name);
        const Slide *slide = project_slide(lesson, quotes[i].slide - 1);
        Evaluation e;
        evaluate(&slide->operation, SCOPE_ALL, &e);
        g_autofree char *figure =
            g_strdup_printf(" %g ", number_round(quantity_value(quotes[i].result, &e), quotes[i].digits));
        g_autofree char *numbers = numbers_in(slide->caption);
        g_autofree char *padded = g_strconcat(" ", numbers, " ", NULL);
        assert_contains(padded, figure);
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_autoptr(GPtrArray) names = names_in("en");
    g_test_add_func("/lessons/all-are-compiled-in", test_all_are_compiled_in);
    g_test_add_func("/lessons/quoted-figures", test_quoted_figures);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *path = g_strconcat("/lessons/file/", names->pdata[i], NULL);
        g_test_add_data_func(path, names->pdata[i], test_file);
    }
    return g_test_run();
}
