#include "draw/export.h"

#include "draw/render.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

/* In points: a figure for a page's width, or at three times the pixels, for a slide. */
enum {
    WIDTH = 640,
    HEIGHT = 420,
    PIXELS_PER_POINT = 3
};

const char *export_suffix(ExportFormat format)
{
    static const char *const suffixes[N_EXPORT_FORMATS] = {".svg", ".pdf", ".png", ".csv"};
    return suffixes[format];
}

cairo_status_t export_collect(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

cairo_status_t export_finish(cairo_t *cr)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    cairo_surface_finish(surface);
    const cairo_status_t status =
        cairo_status(cr) != CAIRO_STATUS_SUCCESS ? cairo_status(cr) : cairo_surface_status(surface);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return status;
}

static void append_row(GString *csv, const char *name, Point point)
{
    if (!isfinite(point.x + point.y))
        return;
    text_append_csv_cell(csv, name);
    g_string_append_printf(csv, ",%s,%s\n", number_plain(point.x).text, number_plain(point.y).text);
}

static void append_mark(GString *csv, const Plot *plot, const Mark *mark)
{
    g_autofree char *name = markup_to_plain(mark->text != NULL ? mark->text : "");
    const Range x = plot_range(plot, &plot->x), y = plot_range(plot, &plot->y);
    if (mark->kind == MARK_POINT) {
        append_row(csv, name, mark->at);
    } else if (mark->kind == MARK_RULE_X) {
        append_row(csv, name, (Point){mark->at.x, y.least});
        append_row(csv, name, (Point){mark->at.x, y.most});
    } else if (mark->kind == MARK_RULE_Y) {
        append_row(csv, name, (Point){x.least, mark->at.y});
        append_row(csv, name, (Point){x.most, mark->at.y});
    }
}

static GBytes *as_csv(const Plot *plot)
{
    GString *csv = g_string_new("series,x,y\n");
    for (guint i = 0; plot->notice == NULL && i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        g_autofree char *name =
            series->name != NULL ? markup_to_plain(series->name) : g_strdup_printf("#%u", i + 1);
        for (guint k = 0; k < series->points->len; k++)
            append_row(csv, name, g_array_index(series->points, Point, k));
    }
    for (guint i = 0; plot->notice == NULL && i < plot->marks->len; i++)
        append_mark(csv, plot, &g_array_index(plot->marks, Mark, i));
    return g_string_free_to_bytes(csv);
}

static cairo_surface_t *surface_for(ExportFormat format, GByteArray *bytes)
{
    if (format == EXPORT_SVG) {
        cairo_surface_t *svg = cairo_svg_surface_create_for_stream(export_collect, bytes, WIDTH, HEIGHT);
        cairo_svg_surface_set_document_unit(svg, CAIRO_SVG_UNIT_PT);
        return svg;
    }
    if (format == EXPORT_PDF)
        return cairo_pdf_surface_create_for_stream(export_collect, bytes, WIDTH, HEIGHT);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, PIXELS_PER_POINT * WIDTH, PIXELS_PER_POINT * HEIGHT);
    cairo_surface_set_device_scale(image, PIXELS_PER_POINT, PIXELS_PER_POINT);
    return image;
}

GBytes *export_plot(const Plot *plot, ExportFormat format, GError **error)
{
    if (format == EXPORT_CSV)
        return as_csv(plot);

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface = surface_for(format, bytes);
    cairo_t *cr = cairo_create(surface);
    palette_use(cr, PALETTE_LIGHT, INK_PAPER, 1);
    cairo_paint(cr);
    render_plot(cr, plot, (Box){0, 0, WIDTH, HEIGHT}, &(Look){PALETTE_LIGHT, 13});

    const cairo_status_t encoded = format == EXPORT_PNG
                                       ? cairo_surface_write_to_png_stream(surface, export_collect, bytes)
                                       : CAIRO_STATUS_SUCCESS;
    const cairo_status_t drawn = export_finish(cr), status = drawn != CAIRO_STATUS_SUCCESS ? drawn : encoded;
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_WRITE, _("The plot could not be drawn: %s."),
                cairo_status_to_string(status));
    return NULL;
}

gboolean export_plot_to_file(const Plot *plot, const char *path, GError **error)
{
    for (ExportFormat format = 0; format < N_EXPORT_FORMATS; format++) {
        if (file_has_suffix(path, export_suffix(format))) {
            g_autoptr(GBytes) bytes = export_plot(plot, format, error);
            return bytes != NULL && file_write_bytes(path, bytes, error);
        }
    }
    return refuse(error, SVERLO_ERROR_VALUE, _("“%s” must end in .svg, .pdf, .png or .csv."),
                  text_excerpt(path).text);
}
