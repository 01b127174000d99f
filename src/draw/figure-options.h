/* The size and the look of an exported figure. It is a record, so the command line and the dialog read it
 * alike. */
#pragma once

#include "study/quantities/field.h"

typedef struct {
    const char *unknown;
    double width, height; /* mm */
    double font_size;     /* pt */
    int dpi;              /* of a PNG */
    YesNo mono, title;
} FigureOptions;

typedef enum {
    FIGURE_WIDTH,
    FIGURE_HEIGHT,
    FIGURE_FONT_SIZE,
    FIGURE_DPI,
    FIGURE_MONO,
    FIGURE_TITLE,
    N_FIGURE_OPTIONS
} FigureOption;

typedef enum {
    PRESET_PLAIN, /* where nothing is asked for */
    PRESET_SLIDE,
    PRESET_COLUMN,
    PRESET_PAGE
} FigurePreset;

#define POINTS_PER_MM (72 / 25.4)

const Field *figure_option(FigureOption option);
FigureOptions figure_preset(FigurePreset preset);
/* "85x60", in mm. */
gboolean figure_parse_size(FigureOptions *options, const char *text, GError **error);
