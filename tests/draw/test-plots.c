/* What holds for every plot: of any operation, at every size, and in both languages. */
#include "plot-support.h"

#include "draw/export.h"
#include "draw/plots/sketch.h"
#include "study/base/language.h"

static void check_text(const Plot *plot, const char *markup)
{
    if (markup == NULL)
        return;
    if (!pango_parse_markup(markup, -1, 0, NULL, NULL, NULL, NULL) ||
        g_regex_match_simple("\\b(nan|inf)\\b|\\(null\\)", markup, G_REGEX_CASELESS, 0))
        g_error("“%s” says “%s”", plot->title, markup);
}

static int side_of(Point a, Point b, Point c, double slack)
{
    const double cross = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    const double least = slack * hypot(b.x - a.x, b.y - a.y);
    return (cross > least) - (cross < -least);
}

static gboolean crosses_itself(const Point *points, guint count, double slack)
{
    for (guint i = 0; i < count; i++) {
        const Point a = points[i], b = points[(i + 1) % count];
        for (guint k = i + 2; k < count; k++) {
            const Point c = points[k], d = points[(k + 1) % count];
            if ((c.x < a.x && c.x < b.x && d.x < a.x && d.x < b.x) ||
                (c.x > a.x && c.x > b.x && d.x > a.x && d.x > b.x))
                continue;
            if (side_of(a, b, c, slack) * side_of(a, b, d, slack) < 0 &&
                side_of(c, d, a, slack) * side_of(c, d, b, slack) < 0)
                return TRUE;
        }
    }
    return FALSE;
}

/* The test of outlines can fail. */
static void test_crossing_is_seen(void)
{
    g_assert_true(crosses_itself((Point[]){{0, 0}, {2, 2}, {2, 0}, {0, 2}}, 4, 1e-9));
    g_assert_false(crosses_itself((Point[]){{0, 0}, {2, 0}, {2, 2}, {0, 2}}, 4, 1e-9));
}

static void check_series(const Plot *plot, guint index, double slack)
{
    const Series *series = plot->series->pdata[index];
    guint start = 0;
    check_text(plot, series->name);
    for (guint i = 0; i <= series->points->len; i++) {
        const Point point = i < series->points->len ? point_of(series, i) : (Point){NAN, NAN};
        /* A line breaks where it has no value, but an area has no such gaps. */
        if (isinf(point.x) || isinf(point.y) ||
            (series->style.kind == SERIES_AREA && isnan(point.x) != isnan(point.y)))
            g_error("“%s”, series %u: the point (%g, %g)", plot->title, index, point.x, point.y);
        if (!isnan(point.x))
            continue;
        if (plot->drawing && series->style.kind == SERIES_AREA && i > start &&
            crosses_itself(&g_array_index(series->points, Point, start), i - start, slack))
            g_error("“%s”, series %u: an outline crosses itself", plot->title, index);
        start = i + 1;
    }
}

static void check_plot(const Plot *plot)
{
    check_text(plot, plot->note);
    check_text(plot, plot->notice);
    if (plot->notice != NULL)
        return;

    const Range x = plot_range(plot, &plot->x), y = plot_range(plot, &plot->y);
    g_assert_true(isfinite(x.most - x.least) && x.most > x.least);
    g_assert_true(isfinite(y.most - y.least) && y.most > y.least);
    g_assert_true(plot->series->len > 0 || plot->marks->len > 0);
    g_assert_true(plot->drawing || plot->x.title != NULL);
    for (guint i = 0; i < plot->series->len; i++)
        check_series(plot, i, 1e-7 * (x.most - x.least));
    for (guint i = 0; i < plot->marks->len; i++)
        check_text(plot, g_array_index(plot->marks, Mark, i).text);
}

static void check_within_box(const Plot *plot, cairo_surface_t *picture)
{
    const int width = cairo_image_surface_get_width(picture),
              height = cairo_image_surface_get_height(picture);
    for (int y = 0; y < height; y++) {
        const gboolean edge_row = y < PICTURE_BORDER || y >= height - PICTURE_BORDER;
        for (int x = 0; x < width; x = !edge_row && x == PICTURE_BORDER - 1 ? width - PICTURE_BORDER : x + 1)
            if (pixel_of(picture, x, y) != 0)
                g_error("“%s” draws outside its box, at %d, %d", plot->title, x, y);
    }
}

static void test_random(gconstpointer data)
{
    const PlotKind *kind = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(g_str_hash(kind->name));
    int drawn = 0;
    for (int i = 0; i < (g_test_thorough() ? 600 : 40); i++) {
        Operation operation = random_operation(random, i % 2);
        operation.view.family = i % 5 == 0 ? g_rand_int_range(random, 0, N_INPUTS) : Q_NONE;
        g_autoptr(Plot) plot = plot_build(kind, &operation, NULL);
        g_test_message("case %d", i);
        check_plot(plot);
        if (plot->notice == NULL && drawn++ < (g_test_thorough() ? 100 : 8)) {
            Frame frame;
            g_autoptr(cairo_surface_t) picture =
                picture_of(plot, 330, 260, (Look){(Palette)(i % 3), 12}, &frame);
            check_within_box(plot, picture);
            g_assert_cmpfloat(frame.area.width, >, 0);
        }
    }
    g_assert_cmpint(drawn, >, 0);
}

static void test_every_tool(void)
{
    for (DrillTypeId type = 0; type < N_DRILL_TYPES; type++) {
        g_autoptr(Plot) picture = sketch_drill_type(type);
        check_plot(picture);
        for (int lips = 1; lips <= 4; lips++) {
            Operation operation = operation_with("view.parts=yes view.cut=40");
            operation.drill.type = type;
            operation.drill.lips = lips;
            operation.angle.helix = lips % 2 == 0 ? HELIX_MOST : HELIX_LEAST;
            Evaluation e;
            evaluate(&operation, SCOPE_QUICK, &e);
            g_autoptr(Plot) sketch = sketch_tool(&e);
            g_autoptr(Plot) side = plot_build(plot_kind_find("side", NULL), &operation, NULL);
            g_autoptr(Plot) section = plot_build(plot_kind_find("section", NULL), &operation, NULL);
            check_plot(sketch);
            check_plot(side);
            check_plot(section);
            g_assert_null(side->notice);
            g_assert_cmpint(section->notice != NULL, ==, drill_types[type].load == LOAD_RING);
        }
    }
}

static const char *const typical[] = {
    "view.parts=yes view.goodchild=yes",
    "material.id=plywood drill.type=twist drill.diameter=5 hole.depth=60 drill.blunting=20 operation.x=20",
    "material.id=steel hole.depth=100 drift.guide=bush drift.tolerance=0.4 exit.stiffness=500",
    "drill.type=end-mill drill.diameter=12 hole.diameter=800 hole.depth=40 hole.through=yes",
};

/* No label is left out or leaves the plot, from a small cell of the window to a slide. */
static void check_labels(void)
{
    static const struct {
        int width, height;
        double type_size;
    } sizes[] = {{330, 260, 12}, {500, 480, 19}, {1000, 600, 14}};
    guint dropped = 0;
    for (const PlotKind *kind = plot_kinds; kind->name != NULL; kind++) {
        for (size_t i = 0; i < G_N_ELEMENTS(typical); i++) {
            g_autoptr(Plot) plot = plot_with(kind->name, typical[i]);
            check_plot(plot);
            for (size_t k = 0; k < G_N_ELEMENTS(sizes); k++) {
                Frame frame;
                g_autoptr(cairo_surface_t) picture = picture_of(
                    plot, sizes[k].width, sizes[k].height, (Look){PALETTE_LIGHT, sizes[k].type_size}, &frame);
                check_within_box(plot, picture);
                if (frame.dropped_labels > 0)
                    g_printerr("%s, %s, %d wide: a label has no room\n", kind->name, typical[i],
                               sizes[k].width);
                dropped += frame.dropped_labels;
            }
        }
    }
    g_assert_cmpuint(dropped, ==, 0);
}

static void test_labels_in_russian(void)
{
    if (g_test_subprocess()) {
        language_start("ru");
        g_assert_true(language_is_russian());
        check_labels();
        return;
    }
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR | G_TEST_SUBPROCESS_INHERIT_STDOUT);
    g_test_trap_assert_passed();
}

static void test_exports(void)
{
    static const char *const beginnings[N_EXPORT_FORMATS] = {"<?xml", "%PDF", "\x89PNG", "series,x,y\n"};
    for (const PlotKind *kind = plot_kinds; kind->name != NULL; kind++) {
        g_autoptr(Plot) plot = plot_with(kind->name, typical[g_str_equal(kind->name, "ring-path") ? 3 : 1]);
        g_assert_null(plot->notice);
        for (ExportFormat format = 0; format < N_EXPORT_FORMATS; format++) {
            /* Packing a large picture is slow, and the same for any plot. */
            if (format == EXPORT_PNG && kind != plot_kinds)
                continue;
            g_autoptr(GError) error = NULL;
            g_autoptr(GBytes) bytes = export_plot(plot, format, NULL, &error);
            g_assert_no_error(error);
            g_assert_cmpuint(g_bytes_get_size(bytes), >, 40);
            g_assert_cmpint(
                memcmp(g_bytes_get_data(bytes, NULL), beginnings[format], strlen(beginnings[format])), ==, 0);
        }
    }
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/plots/crossing-is-seen", test_crossing_is_seen);
    for (const PlotKind *kind = plot_kinds; kind->name != NULL; kind++) {
        g_autofree char *path = g_strconcat("/plots/random/", kind->name, NULL);
        g_test_add_data_func(path, kind, test_random);
    }
    g_test_add_func("/plots/every-tool", test_every_tool);
    g_test_add_func("/plots/labels/english", check_labels);
    g_test_add_func("/plots/labels/russian", test_labels_in_russian);
    g_test_add_func("/plots/exports", test_exports);
    return g_test_run();
}
