/* What is kept from one frame to the next must never show anything stale. */
#include "driver.h"

#include "app/mosaic.h"
#include "app/plot-view.h"
#include "app/steady-label.h"

static cairo_surface_t *image_new(int width, int height, int scale)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width * scale, height * scale);
    cairo_surface_set_device_scale(image, scale, scale);
    return image;
}

static GBytes *bytes_of(cairo_surface_t *image)
{
    cairo_surface_flush(image);
    return g_bytes_new(cairo_image_surface_get_data(image),
                       (size_t)cairo_image_surface_get_stride(image) *
                           (size_t)cairo_image_surface_get_height(image));
}

static GBytes *pixels_of(GskRenderNode *node, int width, int height, int scale)
{
    cairo_surface_t *image = image_new(width, height, scale);
    cairo_t *cr = cairo_create(image);
    gsk_render_node_draw(node, cr);
    cairo_destroy(cr);
    GBytes *bytes = bytes_of(image);
    cairo_surface_destroy(image);
    return bytes;
}

static cairo_surface_t *dotted_image(int width, int height, int scale, const Point *dots, size_t count)
{
    cairo_surface_t *image = image_new(width, height, scale);
    cairo_t *cr = cairo_create(image);
    for (size_t i = 0; i < count; i++)
        cairo_rectangle(cr, dots[i].x, dots[i].y, 1.0 / scale, 1.0 / scale);
    cairo_fill(cr);
    cairo_destroy(cr);
    return image;
}

static void test_mosaic_shows_the_last_image(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Mosaic mosaic = {0};
    for (int i = 0; i < 120; i++) {
        const int width = 353 + i / 40, height = 145 - i / 60, scale = 1 + i / 15 % 2;
        Point dots[3] = {{0}};
        for (size_t k = 0; k < G_N_ELEMENTS(dots); k++)
            dots[k] = (Point){g_rand_double_range(random, 0, width), g_rand_double_range(random, 0, height)};
        dots[0] = i % 4 == 0 ? (Point){width - 1.0 / scale, height - 1.0 / scale} : dots[0];
        cairo_surface_t *image =
            dotted_image(width, height, scale, dots, g_rand_int(random) % (G_N_ELEMENTS(dots) + 1));
        g_autoptr(GBytes) wanted = bytes_of(image);
        mosaic_show(&mosaic, image, i % 7 != 0);
        g_autoptr(GBytes) shown = pixels_of(mosaic.node, width, height, scale);
        g_assert_true(g_bytes_equal(shown, wanted));
    }
    mosaic_clear(&mosaic);
}

static void test_mosaic_renews_only_what_changed(void)
{
    Mosaic mosaic = {0};
    mosaic_show(&mosaic, dotted_image(700, 400, 1, NULL, 0), TRUE);
    mosaic_show(&mosaic, dotted_image(700, 400, 1, &(Point){300, 201}, 1), TRUE);
    g_autoptr(GPtrArray) before = g_ptr_array_ref(mosaic.tiles);
    mosaic_show(&mosaic, dotted_image(700, 400, 1, &(Point){300, 200}, 1), TRUE);
    guint renewed = 0;
    for (guint i = 0; i < before->len; i++)
        renewed += before->pdata[i] != mosaic.tiles->pdata[i];
    g_assert_cmpuint(before->len, >, 10);
    g_assert_cmpuint(renewed, ==, 1);
    mosaic_clear(&mosaic);
}

static GBytes *look_at(GtkWidget *widget)
{
    g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(widget);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    const int width = gdk_paintable_get_intrinsic_width(paintable),
              height = gdk_paintable_get_intrinsic_height(paintable);
    gdk_paintable_snapshot(paintable, snapshot, width, height);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    return pixels_of(node, width, height, 1);
}

static gboolean comes_to_look_like(GtkWidget *widget, GBytes *wanted)
{
    for (int frame = 0; frame < 300; frame++) {
        settle();
        g_autoptr(GBytes) shown = look_at(widget);
        if (g_bytes_equal(shown, wanted))
            return TRUE;
    }
    return FALSE;
}

static void test_a_drag_leaves_no_draft(void)
{
    SverloWindow *window = open_window();
    GtkWidget *view = find_named(window, "torque-depth");
    g_autoptr(GBytes) before = look_at(view);
    const guint gesture = document_new_gesture();
    for (int diameter = 5; diameter < 10; diameter++) {
        g_assert_true(document_edit(window_document(window),
                                    &(Assignment){Q_DRILL_DIAMETER, .number = diameter}, 1, gesture, NULL));
        settle();
        g_autoptr(GBytes) moved = look_at(view);
        g_assert_false(g_bytes_equal(moved, before));
    }
    document_undo(window_document(window));
    g_assert_true(comes_to_look_like(view, before));
    close_windows();
}

static void assert_has_room(SverloSteadyLabel *label, int lines)
{
    settle();
    int width, height;
    pango_layout_get_pixel_size(steady_label_layout(label), &width, &height);
    g_assert_cmpint(pango_layout_get_line_count(steady_label_layout(label)), ==, lines);
    g_assert_cmpint(width, <=, gtk_widget_get_width(GTK_WIDGET(label)));
    g_assert_cmpint(height, ==, gtk_widget_get_height(GTK_WIDGET(label)));
}

static void test_steady_labels_get_their_room(void)
{
    SverloSteadyLabel *whole = steady_label_new(STEADY_WHOLE, 40, NULL),
                      *wrapped = steady_label_new(STEADY_WRAPPED, 100, NULL);
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    g_object_set(whole, "halign", GTK_ALIGN_START, NULL);
    gtk_widget_set_margin_end(GTK_WIDGET(wrapped), 290);
    gtk_box_append(box, GTK_WIDGET(whole));
    gtk_box_append(box, GTK_WIDGET(wrapped));
    gtk_window_present(
        g_object_new(GTK_TYPE_WINDOW, "child", box, "default-width", 400, "default-height", 300, NULL));
    settle();

    steady_label_set_text(whole, "123456789 <mm> & more");
    assert_has_room(whole, 1);
    g_assert_cmpstr(pango_layout_get_text(steady_label_layout(whole)), ==, "123456789 <mm> & more");
    steady_label_set_text(whole, "1");
    assert_has_room(whole, 1);
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(whole)), ==, 40);

    steady_label_set_text(wrapped, "breakthrough breakthrough breakthrough");
    assert_has_room(wrapped, 3);
    steady_label_set_text(wrapped, "peck");
    assert_has_room(wrapped, 1);
    close_windows();
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/redrawing/mosaic-shows-the-last-image", test_mosaic_shows_the_last_image);
    g_test_add_func("/redrawing/mosaic-renews-only-what-changed", test_mosaic_renews_only_what_changed);
    g_test_add_func("/redrawing/a-drag-leaves-no-draft", test_a_drag_leaves_no_draft);
    g_test_add_func("/redrawing/steady-labels-get-their-room", test_steady_labels_get_their_room);
    return g_test_run();
}
