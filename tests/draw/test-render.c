/* The renderer and what it is made of. */
#include "plot-support.h"

#include "draw/canvas.h"
#include "draw/export.h"
#include "draw/ticks.h"

#include <cairo-pdf.h>

static void test_ticks(void)
{
    const Range range = ticks_round_range((Range){0.013, 0.87}, FALSE);
    g_assert_cmpfloat(range.least, ==, 0);
    assert_near(range.most, 0.9, 1e-12);

    const Ticks ticks = ticks_within((Range){-0.3, 0.9}, FALSE, 6);
    g_assert_cmpint(ticks.count, ==, 6);
    g_assert_cmpstr(ticks_label(&ticks, 0).text, ==, "−0.2");
    g_assert_cmpstr(ticks_label(&ticks, 1).text, ==, "0");
    g_assert_cmpstr(ticks_label(&ticks, 4).text, ==, "0.6");

    const Ticks decades = ticks_within((Range){10, 1000}, TRUE, 8);
    g_assert_cmpint(decades.count, ==, 7);
    assert_near(decades.values[4], 200, 1e-12);
}

static void test_ticks_of_any_range(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 2000; i++) {
        const gboolean log = i % 2;
        const double least = pow(10, g_rand_double_range(random, -9, 9));
        const Range data = {least, least * (1 + pow(10, g_rand_double_range(random, -5, 5)))};
        const Range range = ticks_round_range(data, log);
        const Ticks ticks = ticks_within(range, log, g_rand_double_range(random, 0, 15));
        g_assert_false(exceeds(range.least, data.least) || exceeds(data.most, range.most));
        g_assert_cmpint(ticks.count, >=, 1);
        for (int k = 1; k < ticks.count; k++)
            g_assert_cmpstr(ticks_label(&ticks, k).text, !=, ticks_label(&ticks, k - 1).text);
    }
}

/* A click must give back the value that is drawn under it. */
static void test_frame(void)
{
    static const char *const names[] = {"specific-work", "regime-map", "depth-time"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(Plot) plot = plot_with(names[i], "");
        Frame frame;
        g_autoptr(cairo_surface_t) picture = picture_of(plot, 600, 400, (Look){PALETTE_LIGHT, 13}, &frame);
        const Mark *point = &g_array_index(plot->marks, Mark, 0);
        const Point at = frame_to_surface(&frame, point->at), back = frame_to_value(&frame, at);
        const Colour ink = palette_colour(PALETTE_LIGHT, point->ink);
        assert_near(back.x, point->at.x, 1e-9);
        assert_near(back.y, point->at.y, 1e-9);
        g_assert_cmpuint(pixel_of(picture, (int)at.x, (int)at.y) & 0xff, ==, (guint32)lround(255 * ink.blue));
    }
}

static void test_drawing_keeps_proportions(void)
{
    g_autoptr(Plot) plot = plot_with("section", "");
    Frame frame;
    g_autoptr(cairo_surface_t) picture = picture_of(plot, 900, 300, (Look){PALETTE_DARK, 13}, &frame);
    const Point a = frame_to_surface(&frame, (Point){0, 0}), b = frame_to_surface(&frame, (Point){3, 3});
    assert_near(b.x - a.x, a.y - b.y, 1e-9);
}

static void test_labels_never_overlap(void)
{
    g_autoptr(Plot) plot = plot_new(NULL);
    g_autoptr(cairo_surface_t) surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 200, 100);
    g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(Box));
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    Canvas canvas = {cairo_create(surface), plot, &(Look){0}, 13, 1, .room = {0, 0, 200, 100},
                     .labels = labels};
    for (int i = 0; i < 60; i++) {
        const Spot spot = {{g_rand_double_range(random, -20, 220), g_rand_double_range(random, -20, 120)}};
        canvas_label(&canvas, "label", INK_TEXT, &spot, 1);
    }
    cairo_destroy(canvas.cr);

    g_assert_cmpuint(labels->len, >, 5);
    g_assert_cmpuint(labels->len + canvas.frame.dropped_labels, ==, 60);
    for (guint i = 0; i < labels->len; i++) {
        const Box a = g_array_index(labels, Box, i);
        g_assert_true(box_contains(canvas.room, (Point){a.x, a.y}));
        g_assert_true(box_contains(canvas.room, (Point){a.x + a.width, a.y + a.height}));
        for (guint k = 0; k < i; k++) {
            const Box b = g_array_index(labels, Box, k);
            g_assert_true(fmax(a.x, b.x) >= fmin(a.x + a.width, b.x + b.width) ||
                          fmax(a.y, b.y) >= fmin(a.y + a.height, b.y + b.height));
        }
    }
}

static int pixels_of_ink(const Plot *plot, Look look, Ink ink)
{
    Frame frame;
    g_autoptr(cairo_surface_t) picture = picture_of(plot, 600, 400, look, &frame);
    const Colour colour = palette_colour(look.palette, ink);
    const guint32 wanted = 0xffU << 24 | (guint32)lround(255 * colour.red) << 16 |
                           (guint32)lround(255 * colour.green) << 8 | (guint32)lround(255 * colour.blue);
    int count = 0;
    /* A chart's legend is left out. A drawing's dimensions lie around its area. */
    const Box box = plot->drawing ? (Box){0, 0, 600, 400} : frame.area;
    for (int y = (int)box.y; y < box.y + box.height; y++)
        for (int x = (int)box.x; x < box.x + box.width; x++)
            count += pixel_of(picture, x, y) == wanted;
    return count;
}

static void test_hiding_and_highlighting(void)
{
    g_autoptr(Plot) curve = handbook_plot("specific-work", "");
    g_assert_cmpint(pixels_of_ink(curve, (Look){PALETTE_LIGHT, 13}, INK_BLUE), >, 300);
    g_assert_cmpint(pixels_of_ink(curve, (Look){PALETTE_LIGHT, 13, .hide_main = TRUE}, INK_BLUE), ==, 0);

    /* A level that is labelled with the answer goes with the curve. */
    g_autoptr(Plot) torque = plot_with("torque-depth", "");
    g_assert_cmpint(pixels_of_ink(torque, (Look){PALETTE_LIGHT, 22}, INK_ORANGE), >, 0);
    g_assert_cmpint(pixels_of_ink(torque, (Look){PALETTE_LIGHT, 22, .hide_main = TRUE}, INK_ORANGE), ==, 0);

    static const QuantityId inputs[] = {Q_DRILL_DIAMETER,   Q_DRILL_PITCH,       Q_ANGLE_HELIX,
                                        Q_DRILL_TIP_LENGTH, Q_DRILL_POINT_ANGLE, Q_DRILL_FLUTE_LENGTH,
                                        Q_DRILL_OVERHANG};
    g_autoptr(Plot) side = plot_with("side", "drill.type=twist");
    g_assert_cmpint(pixels_of_ink(side, (Look){PALETTE_LIGHT, 13, Q_MATERIAL_MOISTURE}, INK_RED), ==, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(inputs); i++)
        g_assert_cmpint(pixels_of_ink(side, (Look){PALETTE_LIGHT, 13, inputs[i]}, INK_RED), >, 10);
}

static void test_pinned_ghost(void)
{
    g_autoptr(Project) project = project_new();
    const Operation oak = operation_with("material.id=oak");
    project_pin(project, &oak);
    g_autoptr(Plot) plot =
        plot_build(plot_kind_find("specific-work", NULL), project_selected(project), project);
    assert_near(series_at(series_named(plot, "Pinned"), 0.2), series_at(series_named(plot, "Oak"), 0.2),
                0.002);
    g_assert_false(series_named(plot, "Pinned")->style.main);
}

static void test_users_text_stays_text(void)
{
    g_autoptr(Plot) plot = plot_with("specific-work", "'material.name==Ash <b> & co'");
    g_assert_true(export_plot_to_file(plot, scratch_path("plot.pdf"), NULL, NULL));
    g_assert_true(export_plot_to_file(plot, scratch_path("plot.csv"), NULL, NULL));
    g_autofree char *page = pdf_text(scratch_path("plot.pdf"));
    g_autofree char *table = read_text(scratch_path("plot.csv"));
    assert_contains(page, "=Ash <b> & co");
    assert_contains(table, "\n'=Ash <b> & co");

    g_autoptr(GError) error = NULL;
    g_assert_false(export_plot_to_file(plot, scratch_path("plot.gif"), NULL, &error));
    assert_contains(error->message, ".svg");
}

static void test_readout(void)
{
    g_autoptr(Plot) plot = handbook_plot("specific-work", "");
    cairo_surface_t *page = cairo_pdf_surface_create(scratch_path("readout.pdf"), 600, 400);
    cairo_t *cr = cairo_create(page);
    const Look look = {PALETTE_LIGHT, 13};
    const Frame frame = render_plot(cr, plot, (Box){0, 0, 600, 400}, &look);
    render_readout(cr, plot, &frame, frame_to_surface(&frame, (Point){0.8125, 59}), &look);
    cairo_destroy(cr);
    cairo_surface_destroy(page);

    /* The pointer is off the curve, which is at 41.2 + 16.5 / 0.8125 there. */
    g_autofree char *text = pdf_text(scratch_path("readout.pdf"));
    assert_contains(text, "0.8125");
    assert_contains(text, "61.5");
}

static void test_any_size(void)
{
    static const char *const names[] = {"regime-map", "side", "drift", "elements"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(Plot) plot = plot_with(names[i], "");
        for (int size = 0; size < 200; size += 9) {
            Frame frame;
            g_autoptr(cairo_surface_t) wide = picture_of(plot, 400, size, (Look){PALETTE_LIGHT, 13}, &frame);
            g_assert_cmpfloat(frame.area.height, <=, size);
            g_autoptr(cairo_surface_t) tall =
                picture_of(plot, size, 400, (Look){PALETTE_LIGHT, 13, .corner = 60}, &frame);
            g_assert_cmpfloat(frame.area.width, <=, size);
        }
    }
}

/* K = k + p/Sz, with the table's pair for a 10 mm drill in pine. */
static void test_readout_follows_the_curve(void)
{
    const Operation operation = operation_with("regime.force_law=handbook");
    g_autoptr(Plot) plot = plot_build(plot_kind_find("specific-work", NULL), &operation, NULL);
    const Frame frame = {{0, 0, 1000, 1000}, {0, 1}, {0, 1000}};
    Point value;
    g_autofree char *text = readout_at(plot, &frame, (Point){500, 999}, 10, &value);
    assert_near(value.x, 0.5, 1e-9);
    assert_near(value.y, 41.2 + 16.5 / 0.5, 1e-3);
    assert_contains(text, "Pine");
}

static void test_no_curve_passes_its_peak(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int i = 0; i < 300; i++) {
        const Operation operation = i == 0 ? *operation_default() : random_operation(random, FALSE);
        Evaluation e;
        evaluate(&operation, SCOPE_QUICK, &e);
        for (int step = 0; step <= 20 && !is_ring_tool(&e); step++) {
            const Loads loads = evaluation_loads_at_depth(&e, e.hole.travel * step / 20);
            g_assert_false(exceeds(loads.torque, e.force.torque_peak) ||
                           exceeds(loads.thrust, e.force.thrust_peak));
        }
    }
}

/* The lines that cross one row of a hatched square, on pixels or on a recording of them. */
static int count_hatch_lines(Hatching hatching, int scale, gboolean recorded)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 600 * scale, 100 * scale);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_surface_t *recording =
        cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){0, 0, 600, 100});
    cairo_t *pixels = cairo_create(image), *vectors = cairo_create(recording);
    const Canvas canvas = {recorded ? vectors : pixels, .look = &(Look){PALETTE_LIGHT}, .em = 25, .unit = 2};
    cairo_rectangle(canvas.cr, 10, 10, 580, 80);
    render_fill(&canvas, &(Style){SERIES_AREA, .opacity = NO_FILL, .hatching = hatching});
    cairo_set_source_surface(pixels, recording, 0, 0);
    cairo_paint(pixels);
    cairo_surface_flush(image);

    const guint32 *row =
        (gconstpointer)(cairo_image_surface_get_data(image) +
                        (size_t)(45 * scale) * (size_t)cairo_image_surface_get_stride(image));
    int lines = 0;
    for (int x = 1; x < 600 * scale; x++)
        lines += row[x] >> 24 > 40 && row[x - 1] >> 24 <= 40;
    cairo_destroy(pixels);
    cairo_destroy(vectors);
    cairo_surface_destroy(recording);
    cairo_surface_destroy(image);
    return lines;
}

/* The pitch is 0.8 of the type's size, so 580 units hold 29 lines of each direction. */
static void test_hatching(void)
{
    for (int way = 0; way < 4; way++) {
        g_assert_cmpint(count_hatch_lines(HATCHING_LINES, 1 + way / 2, way % 2), ==, 29);
        g_assert_cmpint(count_hatch_lines(HATCHING_CROSSED, 1 + way / 2, way % 2), ==, 58);
    }
}

static void test_dashes_in_black_and_white(void)
{
    g_autoptr(Plot) plot = plot_new(NULL);
    series_add(plot_add(plot, "first", (Style){.ink = INK_BLUE}), 1, 1);
    series_add(plot_add(plot, "second", (Style){.ink = INK_RED}), 1, 2);
    series_break(plot_add(plot, "faint parts", (Style){.ink = INK_BLUE, .opacity = 0.4}));
    const Canvas canvas = {.plot = plot, .look = &(Look){PALETTE_PRINT}};
    g_assert_cmpint(canvas_style(&canvas, 0).dash, ==, DASH_SOLID);
    g_assert_cmpint(canvas_style(&canvas, 1).dash, !=, DASH_SOLID);
    g_assert_cmpint(canvas_style(&canvas, 2).dash, ==, DASH_SOLID);
}

int main(int argc, char **argv)
{
    support_init(&argc, &argv);
    g_test_add_func("/render/ticks", test_ticks);
    g_test_add_func("/render/ticks-of-any-range", test_ticks_of_any_range);
    g_test_add_func("/render/frame", test_frame);
    g_test_add_func("/render/drawing-keeps-proportions", test_drawing_keeps_proportions);
    g_test_add_func("/render/labels-never-overlap", test_labels_never_overlap);
    g_test_add_func("/render/hiding-and-highlighting", test_hiding_and_highlighting);
    g_test_add_func("/render/pinned-ghost", test_pinned_ghost);
    g_test_add_func("/render/users-text-stays-text", test_users_text_stays_text);
    g_test_add_func("/render/readout", test_readout);
    g_test_add_func("/render/any-size", test_any_size);
    g_test_add_func("/render/hatching", test_hatching);
    g_test_add_func("/render/dashes-in-black-and-white", test_dashes_in_black_and_white);
    g_test_add_func("/render/readout-follows-the-curve", test_readout_follows_the_curve);
    g_test_add_func("/render/no-curve-passes-its-peak", test_no_curve_passes_its_peak);
    return g_test_run();
}
