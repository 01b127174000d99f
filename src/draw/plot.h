/* A plot is data: series and marks in the axes' own units. A chart has axes; a drawing has one scale for both
 * directions and none. Every text is Pango markup, so a user's words must be escaped. */
#pragma once

#include "draw/palette.h"
#include "study/operation/evaluation.h"
#include "study/quantities/quantity.h"

typedef enum {
    DASH_SOLID,
    DASH_DASHED,
    DASH_DOTTED,
    DASH_DASH_DOT,
    DASH_LONG,
    N_DASHES
} Dash;
typedef enum {
    SYMBOL_DOT,
    SYMBOL_RING,
    SYMBOL_SQUARE,
    SYMBOL_TRIANGLE,
    SYMBOL_CROSS,
    SYMBOL_DIAMOND,
    N_SYMBOLS
} Symbol;
typedef enum {
    SERIES_LINE,
    SERIES_POINTS,
    SERIES_AREA,   /* closed, and filled by the even-odd rule */
    SERIES_CIRCLES /* areas, each with its own radius; for a drawing */
} SeriesKind;

/* An area can be shaded as a cylinder whose axis lies along x or y. */
typedef enum {
    SHADING_FLAT,
    SHADING_ABOUT_X,
    SHADING_ABOUT_Y
} Shading;

typedef enum {
    HATCHING_NONE,
    HATCHING_LINES,
    HATCHING_CROSSED /* a section of plastic */
} Hatching;

#define NO_OUTLINE (-1.0)
#define NO_FILL (-1.0)

typedef struct {
    SeriesKind kind;
    Ink ink; /* of the line, the symbols or an area's outline */
    Dash dash;
    double weight;  /* of the line or the symbols: 1 is thin and 2 a curve; 0 for the kind's usual; or
                       NO_OUTLINE */
    double opacity; /* of the line, or of an area's fill; 0 for opaque; or NO_FILL */
    Symbol symbol;
    Ink fill;
    Hatching hatching;
    gboolean main;     /* it is what the plot is about: ghosts copy it, and a lecturer can hide it */
    gboolean unlisted; /* not in the legend */
    gboolean loose;    /* it may leave the plot: the axes do not grow for it, and it is cut off there */
    gboolean sorted;   /* x never falls, so a long series can be thinned to its peaks */
    Shading shading;
    gboolean marked; /* a line that has its symbol here and there */
} Style;

typedef struct {
    char *name;
    Style style;
    GArray *points; /* of Point; one that is not finite breaks the line, or begins another polygon */
    GArray *radii;  /* of double, for circles; else NULL */
} Series;

typedef enum {
    MARK_RULE_X,  /* a vertical line at at.x; its text is best at the top, or at the foot if to.y is negative
                   */
    MARK_RULE_Y,  /* a level at at.y */
    MARK_SPAN_X,  /* a band from at.x to to.x */
    MARK_SPAN_Y,  /* a band from at.y to to.y */
    MARK_POINT,   /* a marked point; the operating point, if it is main. Its text is as a label's */
    MARK_LABEL,   /* text beside at, wherever there is room; best in the direction to, with y up */
    MARK_TEXT,    /* text centred on at, or as near as there is room */
    MARK_CALLOUT, /* text near to, with a leader to at */
    MARK_ARROW,   /* from at to to, with the text by its head */
    MARK_DIMENSION, /* of the length from at to to, drawn size to the left of that direction */
    MARK_ANGLE,     /* an arc of radius size about at, counter-clockwise from to.x to to.y degrees */
} MarkKind;

typedef struct {
    MarkKind kind;
    Point at, to;
    double size;
    Ink ink;
    Dash dash;
    gboolean main;    /* as a series' */
    gboolean loose;   /* as a series' */
    QuantityId shows; /* the input that highlights it when focused; 0 for none */
    double
        ems; /* a dimension stands this many type sizes further off, and a callout's text this much higher */
    char *text; /* set by plot_mark */
} Mark;

typedef struct {
    char *title;
    QuantityId quantity; /* what it measures, for read-outs, measurements and dragging; or Q_NONE */
    Range range;         /* an end that is NAN follows the data, out to a round number */
    Range covered;       /* what it must span besides the data */
    gboolean log, inverted;
    GPtrArray *categories; /* names at 0, 1, 2 … in place of numbers */
} Axis;

/* Cells that evenly fill the axes, whose ranges must be set: row by row, from the least y. NAN is left clear.
 */
typedef struct {
    int columns, rows;
    double *values;
    Range range;
    gboolean log;
    char *title;
    const Series *within; /* one of the plot's areas, outside which nothing is painted; or NULL */
} Heat;

typedef enum {
    DRAG_NONE,
    DRAG_X,
    DRAG_XY
} Drag; /* which axes' quantities the pointer sets */

typedef struct {
    char *title;
    char *note;         /* a line or two under the title: a caveat, or the key figures */
    char *notice;       /* why there is nothing to draw; shown in place of everything */
    gboolean simulated; /* its data is, and it says so wherever it is drawn */
    gboolean drawing;
    Axis x, y;
    Drag drag;
    GPtrArray *series; /* of Series, drawn in this order */
    GArray *marks;     /* of Mark; the earlier ones get the better places for their text */
    Heat heat;
} Plot;

Plot *plot_new(const char *title);
void plot_free(Plot *plot);
/* TRUE only if both would be drawn alike. */
gboolean plot_equal(const Plot *a, const Plot *b);

/* These take printf formats, and markup. */
void plot_set_note(Plot *plot, const char *format, ...) G_GNUC_PRINTF(2, 3);
void plot_set_notice(Plot *plot, const char *format, ...) G_GNUC_PRINTF(2, 3);
void plot_mark(Plot *plot, Mark mark, const char *format, ...) G_GNUC_PRINTF(3, 4); /* NULL for no text */
/* If the quantity has no value, says why as the notice and returns TRUE. */
gboolean plot_lacks(Plot *plot, QuantityId id, const Evaluation *evaluation);

/* Titles the axis after a quantity. */
void axis_measure(Axis *axis, QuantityId id);
/* Titles it "Label symbol, unit", with the symbol in text.h's notation. */
void axis_name(Axis *axis, const char *label, const char *symbol, Unit unit);
void axis_cover(Axis *axis, double value);
void axis_add_category(Axis *axis, const char *name);

/* A series without a name is in neither the legend nor the read-out. */
Series *plot_add(Plot *plot, const char *name, Style style);
void series_add(Series *series, double x, double y);
void series_add_circle(Series *series, Point centre, double radius);
void series_break(Series *series);
void series_add_box(Series *series, Point corner, Point opposite);
/* The nth line of a family: each differs from the others in both colour and dash. */
Style style_of_family(int index);
/* The ith of count + 1 values that span the range evenly, or evenly in logarithms. */
double range_step(Range range, int index, int count, gboolean log);

/* Adds the other plot's main series and point, faintly, under one name. */
void plot_add_ghost(Plot *plot, const Plot *other, const char *name);
/* What the axes span, with every end settled. */
Range plot_range(const Plot *plot, const Axis *axis);
/* In words, for those who cannot see it. */
char *plot_describe(const Plot *plot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plot, plot_free)
