#include "app/mosaic.h"

#include <math.h>
#include <string.h>

/* In GTK's units. A tile stays in the processor's cache while GTK copies it twice on its way to the window.
 */
enum {
    TILE_WIDTH = 176,
    TILE_HEIGHT = 48,
    PIXEL_BYTES = 4
};

typedef struct {
    int width, height, scale, stride;
    int tile_width, tile_height;
} Form;

gboolean mosaic_suits(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    GObject *surface = G_OBJECT(gtk_native_get_surface(native));
    double scale = 1;
    if (g_object_class_find_property(G_OBJECT_GET_CLASS(surface), "scale") != NULL) /* from GTK 4.12 */
        g_object_get(surface, "scale", &scale, NULL);
    return GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(native)) && scale == round(scale);
}

static Form form_of(cairo_surface_t *pixels, gboolean tiled)
{
    double scale;
    cairo_surface_get_device_scale(pixels, &scale, NULL);
    return (Form){cairo_image_surface_get_width(pixels) / (int)scale,
                  cairo_image_surface_get_height(pixels) / (int)scale,
                  (int)scale,
                  cairo_image_surface_get_stride(pixels),
                  tiled ? TILE_WIDTH : G_MAXINT16,
                  tiled ? TILE_HEIGHT : G_MAXINT16};
}

static gboolean same_form(Form a, Form b)
{
    return a.width == b.width && a.height == b.height && a.scale == b.scale && a.tile_width == b.tile_width;
}

static guchar *corner_of(cairo_surface_t *pixels, Form form, GdkRectangle tile)
{
    return cairo_image_surface_get_data(pixels) +
           ((size_t)tile.y * (size_t)form.stride + (size_t)tile.x * PIXEL_BYTES) * (size_t)form.scale;
}

static int columns_of(Form form)
{
    return (form.width + form.tile_width - 1) / form.tile_width;
}

static int count_of(Form form)
{
    return columns_of(form) * ((form.height + form.tile_height - 1) / form.tile_height);
}

static GdkRectangle tile_at(Form form, int index)
{
    const int x = index % columns_of(form) * form.tile_width, y = index / columns_of(form) * form.tile_height;
    return (GdkRectangle){x, y, MIN(form.tile_width, form.width - x), MIN(form.tile_height, form.height - y)};
}

static gboolean tile_differs(cairo_surface_t *a, cairo_surface_t *b, Form form, GdkRectangle tile)
{
    const guchar *first = corner_of(a, form, tile), *second = corner_of(b, form, tile);
    for (int row = 0; row < tile.height * form.scale; row++, first += form.stride, second += form.stride)
        if (memcmp(first, second, (size_t)tile.width * (size_t)form.scale * PIXEL_BYTES) != 0)
            return TRUE;
    return FALSE;
}

/* One rectangle round all the tiles that differ, for the reason in patch.h. */
static GdkRectangle changed_area(cairo_surface_t *before, cairo_surface_t *now, Form form)
{
    GdkRectangle area = {0};
    for (int i = 0; i < count_of(form); i++) {
        /* From both ends in turn, so that the middle need seldom be compared. */
        const GdkRectangle tile = tile_at(form, i % 2 == 0 ? i / 2 : count_of(form) - 1 - i / 2);
        if (!gdk_rectangle_intersect(&area, &tile, NULL) && tile_differs(before, now, form, tile))
            gdk_rectangle_union(area.width > 0 ? &area : &tile, &tile, &area);
    }
    return area;
}

/* Not a texture, which the Cairo renderer of GTK 4.8 converts pixel by pixel in every frame. The node takes
 * its own copy of the pixels when their surface is destroyed. */
static GskRenderNode *tile_new(cairo_surface_t *whole, Form form, GdkRectangle tile)
{
    cairo_surface_t *pixels =
        cairo_image_surface_create_for_data(corner_of(whole, form, tile), CAIRO_FORMAT_ARGB32,
                                            tile.width * form.scale, tile.height * form.scale, form.stride);
    cairo_surface_set_device_scale(pixels, form.scale, form.scale);
    GskRenderNode *node = gsk_cairo_node_new(
        &GRAPHENE_RECT_INIT((float)tile.x, (float)tile.y, (float)tile.width, (float)tile.height));
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_set_source_surface(cr, pixels, tile.x, tile.y);
    cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(pixels);
    return node;
}

void mosaic_show(Mosaic *mosaic, cairo_surface_t *pixels, gboolean tiled)
{
    cairo_surface_flush(pixels);
    const Form form = form_of(pixels, tiled);
    const GdkRectangle changed =
        mosaic->pixels != NULL && same_form(form_of(mosaic->pixels, mosaic->tiled), form)
            ? changed_area(mosaic->pixels, pixels, form)
            : (GdkRectangle){0, 0, form.width, form.height};
    GPtrArray *tiles = g_ptr_array_new_with_free_func((GDestroyNotify)gsk_render_node_unref);
    for (int i = 0; i < count_of(form); i++) {
        const GdkRectangle tile = tile_at(form, i);
        g_ptr_array_add(tiles, gdk_rectangle_intersect(&changed, &tile, NULL)
                                   ? tile_new(pixels, form, tile)
                                   : gsk_render_node_ref(mosaic->tiles->pdata[i]));
    }
    mosaic_clear(mosaic);
    *mosaic =
        (Mosaic){pixels, tiled, tiles, gsk_container_node_new((GskRenderNode **)tiles->pdata, tiles->len)};
}

void mosaic_clear(Mosaic *mosaic)
{
    g_clear_pointer(&mosaic->node, gsk_render_node_unref);
    g_clear_pointer(&mosaic->tiles, g_ptr_array_unref);
    g_clear_pointer(&mosaic->pixels, cairo_surface_destroy);
}
