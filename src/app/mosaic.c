#include "app/mosaic.h"

#include <math.h>
#include <string.h>

/* In GTK's units. A strip stays in the processor's cache while GTK copies it twice on its way to the window.
 */
enum {
    STRIP_HEIGHT = 32,
    SPAN_STEP = 16,
    PIXEL_BYTES = 4
};

typedef struct {
    guchar *data;
    int width, height, scale, stride;
} Image;

gboolean mosaic_suits(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    GObject *surface = G_OBJECT(gtk_native_get_surface(native));
    double scale = 1;
    if (g_object_class_find_property(G_OBJECT_GET_CLASS(surface), "scale") != NULL) /* from GTK 4.12 */
        g_object_get(surface, "scale", &scale, NULL);
    return GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(native)) && scale == round(scale);
}

static Image image_of(cairo_surface_t *pixels)
{
    double scale;
    cairo_surface_flush(pixels);
    cairo_surface_get_device_scale(pixels, &scale, NULL);
    return (Image){cairo_image_surface_get_data(pixels), cairo_image_surface_get_width(pixels) / (int)scale,
                   cairo_image_surface_get_height(pixels) / (int)scale, (int)scale,
                   cairo_image_surface_get_stride(pixels)};
}

static GdkRectangle piece_of(Image image, int top, int left, int right)
{
    return (GdkRectangle){left, top, right - left, MIN(STRIP_HEIGHT, image.height - top)};
}

static guchar *corner_of(Image image, GdkRectangle piece)
{
    return image.data +
           ((size_t)piece.y * (size_t)image.stride + (size_t)piece.x * PIXEL_BYTES) * (size_t)image.scale;
}

static gboolean differs(Image a, Image b, GdkRectangle piece)
{
    const guchar *first = corner_of(a, piece), *second = corner_of(b, piece);
    for (int row = 0; row < piece.height * a.scale; row++, first += a.stride, second += b.stride)
        if (memcmp(first, second, (size_t)piece.width * (size_t)a.scale * PIXEL_BYTES) != 0)
            return TRUE;
    return FALSE;
}

/* One rectangle round all that differs, for the reason in patch.h. It is at least as wide as the span. */
static GdkRectangle changed_area(Image before, Image now, Span span)
{
    int top = 0, last = (now.height - 1) / STRIP_HEIGHT * STRIP_HEIGHT;
    while (top <= last && !differs(before, now, piece_of(now, top, 0, now.width)))
        top += STRIP_HEIGHT;
    while (last > top && !differs(before, now, piece_of(now, last, 0, now.width)))
        last -= STRIP_HEIGHT;
    for (int y = top; y <= last; y += STRIP_HEIGHT) {
        while (differs(before, now, piece_of(now, y, 0, span.left)))
            span.left = MAX(span.left - SPAN_STEP, 0);
        while (differs(before, now, piece_of(now, y, span.right, now.width)))
            span.right = MIN(span.right + SPAN_STEP, now.width);
    }
    return (GdkRectangle){span.left, top, span.right - span.left, last + STRIP_HEIGHT - top};
}

/* Not a texture, which the Cairo renderer of GTK 4.8 converts pixel by pixel in every frame. The node takes
 * its own copy of the pixels when their surface is destroyed. */
static GskRenderNode *tile_new(Image image, GdkRectangle piece)
{
    cairo_surface_t *pixels = cairo_image_surface_create_for_data(
        corner_of(image, piece), CAIRO_FORMAT_ARGB32, piece.width * image.scale, piece.height * image.scale,
        image.stride);
    cairo_surface_set_device_scale(pixels, image.scale, image.scale);
    GskRenderNode *node = gsk_cairo_node_new(
        &GRAPHENE_RECT_INIT((float)piece.x, (float)piece.y, (float)piece.width, (float)piece.height));
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_set_source_surface(cr, pixels, piece.x, piece.y);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(pixels);
    return node;
}

/* The mosaic's tiles serve again only while its span stays. */
static void add_tiles(GPtrArray *tiles, const Mosaic *mosaic, Image image, GdkRectangle changed)
{
    const int edges[] = {0, changed.x, changed.x + changed.width, image.width};
    const gboolean same_span = mosaic->span.left == edges[1] && mosaic->span.right == edges[2];
    for (int top = 0; top < image.height; top += STRIP_HEIGHT) {
        for (size_t i = 0; i + 1 < G_N_ELEMENTS(edges); i++) {
            const GdkRectangle piece = piece_of(image, top, edges[i], edges[i + 1]);
            if (piece.width > 0)
                g_ptr_array_add(tiles, same_span && !gdk_rectangle_intersect(&changed, &piece, NULL)
                                           ? gsk_render_node_ref(mosaic->tiles->pdata[tiles->len])
                                           : tile_new(image, piece));
        }
    }
}

void mosaic_show(Mosaic *mosaic, cairo_surface_t *pixels, gboolean tiled)
{
    const Image now = image_of(pixels),
                before = mosaic->pixels != NULL ? image_of(mosaic->pixels) : (Image){0};
    GdkRectangle changed = {now.width, 0, -now.width, 0}; /* a span inside out, which any change will widen */
    if (tiled && before.width == now.width && before.height == now.height && before.scale == now.scale)
        changed = changed_area(before, now, mosaic->span);

    GPtrArray *tiles = g_ptr_array_new_with_free_func((GDestroyNotify)gsk_render_node_unref);
    if (changed.width > 0)
        add_tiles(tiles, mosaic, now, changed);
    else
        g_ptr_array_add(tiles, tile_new(now, (GdkRectangle){0, 0, now.width, now.height}));
    mosaic_clear(mosaic);
    *mosaic = (Mosaic){pixels,
                       {changed.x, changed.x + changed.width},
                       tiles,
                       gsk_container_node_new((GskRenderNode **)tiles->pdata, tiles->len)};
}

void mosaic_clear(Mosaic *mosaic)
{
    g_clear_pointer(&mosaic->node, gsk_render_node_unref);
    g_clear_pointer(&mosaic->tiles, g_ptr_array_unref);
    g_clear_pointer(&mosaic->pixels, cairo_surface_destroy);
}
