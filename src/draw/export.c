#include "draw/export.h"

#include "draw/render.h"
#include "study/base/error.h"
#include "study/base/files.h"
#include "study/base/language.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <zlib.h>

#define PIXELS_MOST 1e8
#define SIDE_MOST 32000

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

static Frame draw(cairo_t *cr, const Plot *plot, const FigureOptions *options)
{
    const Look look = {options->mono ? PALETTE_PRINT : PALETTE_LIGHT, options->font_size,
                       .untitled = !options->title};
    return render_plot(cr, plot, (Box){0, 0, options->width * POINTS_PER_MM, options->height * POINTS_PER_MM},
                       &look);
}

void export_draw(cairo_t *cr, const Plot *plot, const FigureOptions *options)
{
    palette_use(cr, PALETTE_LIGHT, INK_PAPER, 1);
    cairo_paint(cr);
    draw(cr, plot, options);
}

static Frame lay_out(const Plot *plot, const FigureOptions *options)
{
    cairo_t *cr = cairo_create(cairo_image_surface_create(CAIRO_FORMAT_A1, 1, 1));
    const Frame frame = draw(cr, plot, options);
    export_finish(cr);
    return frame;
}

static gboolean fits(const Plot *plot, const FigureOptions *options, gboolean crowded)
{
    const Frame frame = lay_out(plot, options);
    const double em = options->font_size;
    const Box room = plot->drawing ? frame.room : frame.area;
    if (plot->notice != NULL)
        return options->width * POINTS_PER_MM >= 18 * em && options->height * POINTS_PER_MM >= 10 * em;
    return frame.area.width > 0 && room.width >= 8 * em && room.height >= 4 * em &&
           (crowded || frame.dropped_labels == 0);
}

gboolean export_check_size(const Plot *plot, const FigureOptions *options, GError **error)
{
    if (fits(plot, options, FALSE))
        return TRUE;
    /* A crowded plot, such as a part with many holes, leaves labels out at any size. */
    const FigureOptions plain = figure_preset(PRESET_PLAIN);
    const gboolean crowded = lay_out(plot, &plain).dropped_labels > 0;
    if (fits(plot, options, crowded))
        return TRUE;

    /* Each side grows only until it is as roomy as the plain preset's, so that a strip does not become a
     * poster. */
    const double enough = options->font_size / plain.font_size;
    FigureOptions least = *options;
    for (int step = 0; step < 200 && !fits(plot, &least, crowded); step++) {
        const double wide = least.width / (plain.width * enough),
                     high = least.height / (plain.height * enough);
        least.width = wide <= 1.25 * high ? ceil(1.02 * least.width) : least.width;
        least.height = high <= 1.25 * wide ? ceil(1.02 * least.height) : least.height;
    }
    return refuse(
        error, SVERLO_ERROR_VALUE,
        _("At %s × %s mm the figure is too small for its labels in %s pt. The smallest size that fits is %s × %s mm. A smaller font needs less."),
        number_show(options->width, 4).text, number_show(options->height, 4).text,
        number_show(options->font_size, 3).text, number_show(least.width, 4).text,
        number_show(least.height, 4).text);
}

static cairo_surface_t *surface_for(ExportFormat format, const FigureOptions *options, GByteArray *bytes)
{
    const double width = options->width * POINTS_PER_MM, height = options->height * POINTS_PER_MM,
                 scale = options->dpi / 72.0;
    if (format == EXPORT_SVG) {
        cairo_surface_t *svg = cairo_svg_surface_create_for_stream(export_collect, bytes, width, height);
        cairo_svg_surface_set_document_unit(svg, CAIRO_SVG_UNIT_PT);
        return svg;
    }
    if (format == EXPORT_PDF)
        return cairo_pdf_surface_create_for_stream(export_collect, bytes, width, height);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)lround(scale * width),
                                                        (int)lround(scale * height));
    cairo_surface_set_device_scale(image, scale, scale);
    return image;
}

/* Cairo writes no resolution, so the PNG gets its pHYs chunk here, after its signature and its header. */
static GByteArray *with_resolution(const GByteArray *png, int dpi)
{
    enum {
        HEADER_END = 33
    };
    const guint32 length = GUINT32_TO_BE(9), per_metre = GUINT32_TO_BE((guint32)lround(dpi / 0.0254));
    GByteArray *out = g_byte_array_append(g_byte_array_sized_new(png->len + 21), png->data, HEADER_END);
    g_byte_array_append(out, (gconstpointer)&length, 4);
    g_byte_array_append(out, (gconstpointer) "pHYs", 4);
    g_byte_array_append(out, (gconstpointer)(guint32[]){per_metre, per_metre}, 8);
    g_byte_array_append(out, &(guint8){1}, 1);
    const guint32 sum = GUINT32_TO_BE((guint32)crc32(0, out->data + HEADER_END + 4, 13));
    g_byte_array_append(out, (gconstpointer)&sum, 4);
    return g_byte_array_append(out, png->data + HEADER_END, png->len - HEADER_END);
}

static gboolean check_pixels(const FigureOptions *options, GError **error)
{
    const double width = options->width / 25.4 * options->dpi, height = options->height / 25.4 * options->dpi;
    return (width * height <= PIXELS_MOST && fmax(width, height) <= SIDE_MOST) ||
           refuse(
               error, SVERLO_ERROR_LIMIT,
               _("The picture would be over the limit of 100 megapixels, or of 32,000 pixels on a side. Lower its resolution, or export it as PDF or SVG."));
}

GBytes *export_plot(const Plot *plot, ExportFormat format, const FigureOptions *options, GError **error)
{
    if (format == EXPORT_CSV)
        return as_csv(plot);
    const FigureOptions plain = figure_preset(PRESET_PLAIN);
    options = options != NULL ? options : &plain;
    const gboolean resized = options->width != plain.width || options->height != plain.height ||
                             options->font_size != plain.font_size;
    if ((resized && !export_check_size(plot, options, error)) ||
        (format == EXPORT_PNG && !check_pixels(options, error)))
        return NULL;

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_surface_t *surface = surface_for(format, options, bytes);
    cairo_t *cr = cairo_create(surface);
    export_draw(cr, plot, options);

    const cairo_status_t encoded = format == EXPORT_PNG
                                       ? cairo_surface_write_to_png_stream(surface, export_collect, bytes)
                                       : CAIRO_STATUS_SUCCESS;
    const cairo_status_t drawn = export_finish(cr), status = drawn != CAIRO_STATUS_SUCCESS ? drawn : encoded;
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(format == EXPORT_PNG ? with_resolution(bytes, options->dpi)
                                                               : g_steal_pointer(&bytes));
    g_set_error(error, SVERLO_ERROR, SVERLO_ERROR_WRITE, _("The plot could not be drawn: %s."),
                cairo_status_to_string(status));
    return NULL;
}

gboolean export_plot_to_file(const Plot *plot, const char *path, const FigureOptions *options, GError **error)
{
    for (ExportFormat format = 0; format < N_EXPORT_FORMATS; format++) {
        if (file_has_suffix(path, export_suffix(format))) {
            g_autoptr(GBytes) bytes = export_plot(plot, format, options, error);
            return bytes != NULL && file_write_bytes(path, bytes, error);
        }
    }
    return refuse(error, SVERLO_ERROR_VALUE, _("“%s” must end in .svg, .pdf, .png or .csv."),
                  text_excerpt(path).text);
}
