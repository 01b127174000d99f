/* What the tests of plots share. */
#pragma once

#include "support.h"

#include "draw/catalogue.h"
#include "draw/render.h"

#include <string.h>

static inline Plot *plot_with(const char *name, const char *assignments)
{
    const Operation operation = operation_with(assignments);
    const PlotKind *kind = plot_kind_find(name, NULL);
    g_assert_nonnull(kind);
    return plot_build(kind, &operation, NULL);
}

static inline Plot *handbook_plot(const char *name, const char *assignments)
{
    const Operation operation = operation_by_handbook(assignments);
    return plot_build(plot_kind_find(name, NULL), &operation, NULL);
}

static inline const Series *series_named(const Plot *plot, const char *name)
{
    for (guint i = 0; i < plot->series->len; i++)
        if (g_strcmp0(((const Series *)plot->series->pdata[i])->name, name) == 0)
            return plot->series->pdata[i];
    g_error("“%s” has no series “%s”", plot->title, name);
}

/* The first mark whose text has this part. */
static inline const Mark *mark_saying(const Plot *plot, const char *part)
{
    for (guint i = 0; i < plot->marks->len; i++) {
        const Mark *mark = &g_array_index(plot->marks, Mark, i);
        if (mark->text != NULL && strstr(mark->text, part) != NULL)
            return mark;
    }
    g_error("“%s” has no mark with “%s”", plot->title, part);
}

static inline Point point_of(const Series *series, guint index)
{
    return g_array_index(series->points, Point, index);
}

/* On the first piece of the line that spans x. */
static inline double series_at(const Series *series, double x)
{
    for (guint i = 1; i < series->points->len; i++) {
        const Point a = point_of(series, i - 1), b = point_of(series, i);
        if (!exceeds(a.x, x) && !exceeds(x, b.x) && b.x > a.x)
            return lerp(a.y, b.y, (x - a.x) / (b.x - a.x));
    }
    g_error("“%s” does not reach %g", series->name, x);
}

enum {
    PICTURE_BORDER = 12
};

/* The plot on a clear surface that has a border of its own around it. */
static inline cairo_surface_t *picture_of(const Plot *plot, int width, int height, Look look, Frame *frame)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width + 2 * PICTURE_BORDER,
                                                          height + 2 * PICTURE_BORDER);
    cairo_t *cr = cairo_create(surface);
    *frame = render_plot(cr, plot, (Box){PICTURE_BORDER, PICTURE_BORDER, width, height}, &look);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_flush(surface);
    return surface;
}

static inline guint32 pixel_of(cairo_surface_t *surface, int x, int y)
{
    guint32 pixel;
    memcpy(&pixel,
           cairo_image_surface_get_data(surface) + (ptrdiff_t)y * cairo_image_surface_get_stride(surface) +
               (ptrdiff_t)x * 4,
           sizeof pixel);
    return pixel;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
