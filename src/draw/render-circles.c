/* Circles by the thousand. Cairo takes some 20 µs for each, so on a screen many small ones are stamped into
 * one picture from a circle that is drawn once. */
#include "draw/canvas.h"

enum {
    DRAWN_MOST = 150,
    STAMPED_RADIUS_MOST = 48
};

#define RADIUS_LEAST 1.2 /* in thin lines, so that no hole vanishes */

static double radius_on_surface(const Canvas *canvas, const Series *series, guint index)
{
    const double scale = canvas->frame.area.width / fabs(canvas->frame.x.most - canvas->frame.x.least);
    const double radius = g_array_index(series->radii, double, index) * scale,
                 least = RADIUS_LEAST * canvas->unit;
    return radius > least ? radius : least;
}

static void draw_circle(const Canvas *canvas, const Style *style, Point at, double radius)
{
    Style thinned = *style;
    thinned.weight = fmin(style->weight, 0.45 * radius / canvas->unit);
    cairo_new_path(canvas->cr);
    cairo_arc(canvas->cr, at.x, at.y, radius, 0, 2 * PI);
    render_path(canvas, &thinned);
}

typedef struct {
    cairo_surface_t *surface;
    guint32 *pixels;
    int width, height, stride; /* in pixels */
} Image;

static Image image_new(int width, int height)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    return (Image){surface, (guint32 *)(gpointer)cairo_image_surface_get_data(surface),
                   cairo_image_surface_get_width(surface), cairo_image_surface_get_height(surface),
                   cairo_image_surface_get_stride(surface) / 4};
}

static Image stamp_new(const Canvas *canvas, const Style *style, double radius)
{
    const int size = 2 * (int)ceil(radius + canvas->unit) + 1;
    const Image stamp = image_new(size, size);
    Canvas own = {cairo_create(stamp.surface), canvas->plot, canvas->look, canvas->em, canvas->unit};
    draw_circle(&own, style, (Point){size / 2.0, size / 2.0}, radius);
    cairo_destroy(own.cr);
    cairo_surface_flush(stamp.surface);
    return stamp;
}

/* Where stamps overlap, the more opaque pixel stays. */
static void press(const Image *stamp, const Image *image, int left, int top)
{
    const int from = MAX(0, -left), to = MIN(stamp->width, image->width - left);
    for (int row = MAX(0, -top); row < MIN(stamp->height, image->height - top); row++) {
        const guint32 *source = stamp->pixels + (ptrdiff_t)row * stamp->stride;
        guint32 *target = image->pixels + (ptrdiff_t)(top + row) * image->stride;
        for (int column = from; column < to; column++)
            target[left + column] = MAX(target[left + column], source[column]);
    }
}

static void stamp_circles(Canvas *canvas, const Series *series)
{
    const Box room = canvas->room;
    const Point corner = {floor(room.x), floor(room.y)};
    const Image image = image_new((int)room.width + 2, (int)room.height + 2);
    Image stamp = {0};
    double stamped = 0;
    for (guint i = 0; i < series->points->len; i++) {
        const Point at = frame_to_surface(&canvas->frame, g_array_index(series->points, Point, i));
        const double radius = radius_on_surface(canvas, series, i);
        if (radius > STAMPED_RADIUS_MOST) {
            draw_circle(canvas, &series->style, at, radius);
            continue;
        }
        if (stamp.surface == NULL || fabs(radius - stamped) > 0.1) {
            g_clear_pointer(&stamp.surface, cairo_surface_destroy);
            stamp = stamp_new(canvas, &series->style, stamped = radius);
        }
        if (fabs(at.x) + fabs(at.y) < 1e6)
            press(&stamp, &image, (int)(at.x - corner.x) - stamp.width / 2,
                  (int)(at.y - corner.y) - stamp.height / 2);
    }
    cairo_surface_mark_dirty(image.surface);
    cairo_set_source_surface(canvas->cr, image.surface, corner.x, corner.y);
    cairo_paint(canvas->cr);
    cairo_surface_destroy(image.surface);
    g_clear_pointer(&stamp.surface, cairo_surface_destroy);
}

void render_circles(Canvas *canvas, const Series *series)
{
    const cairo_surface_type_t target = cairo_surface_get_type(cairo_get_target(canvas->cr));
    const gboolean on_screen = canvas->look->palette != PALETTE_PRINT && target != CAIRO_SURFACE_TYPE_PDF &&
                               target != CAIRO_SURFACE_TYPE_SVG;
    if (on_screen && series->points->len > DRAWN_MOST) {
        stamp_circles(canvas, series);
        return;
    }
    for (guint i = 0; i < series->points->len; i++) {
        const Point at = frame_to_surface(&canvas->frame, g_array_index(series->points, Point, i));
        const double radius = radius_on_surface(canvas, series, i);
        if (!isfinite(at.x + at.y))
            continue;
        draw_circle(canvas, &series->style, at, radius);
        canvas_note_line(canvas, (Point){at.x - radius, at.y}, (Point){at.x + radius, at.y}, 6);
        canvas_note_line(canvas, (Point){at.x, at.y - radius}, (Point){at.x, at.y + radius}, 6);
    }
}
