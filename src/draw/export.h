/* A plot as a file, at its true size, in the light palette or in black and white. */
#pragma once

#include "draw/figure-options.h"
#include "draw/plot.h"

typedef enum {
    EXPORT_SVG,
    EXPORT_PDF,
    EXPORT_PNG,
    EXPORT_CSV,
    N_EXPORT_FORMATS
} ExportFormat;

const char *export_suffix(ExportFormat format); /* ".svg" */
/* The options may be NULL, for the plain preset. */
GBytes *export_plot(const Plot *plot, ExportFormat format, const FigureOptions *options, GError **error);
/* Refuses a size that is too small for the labels, and gives the least that fits. */
gboolean export_check_size(const Plot *plot, const FigureOptions *options, GError **error);
/* The figure with its background, in points. */
void export_draw(cairo_t *cr, const Plot *plot, const FigureOptions *options);
/* In the format that the name's suffix gives. */
gboolean export_plot_to_file(const Plot *plot, const char *path, const FigureOptions *options,
                             GError **error);

/* A cairo_write_func_t that appends to a GByteArray. */
cairo_status_t export_collect(void *bytes, const unsigned char *data, unsigned int length);
/* Destroys the context and its surface. SVG and PDF are written only now, so only now is their status known.
 */
cairo_status_t export_finish(cairo_t *cr);
