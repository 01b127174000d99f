/* What the renderer's parts share while they draw one plot. Private to them. */
#pragma once

#include "draw/frame.h"
#include "draw/look.h"

enum {
    CANVAS_CELLS = 96
};

typedef struct {
    cairo_t *cr;
    const Plot *plot;
    const Look *look;
    double em, unit; /* the type's size, and a thin line's width */
    Frame frame;
    Box room;                                 /* that labels stay within */
    GArray *labels;                           /* the Boxes that labels have taken */
    guint8 inked[CANVAS_CELLS][CANVAS_CELLS]; /* how much a label would hide in each cell of the room */
} Canvas;

/* A place for a label: which point of it, as shares of its width and height, goes where. */
typedef struct {
    Point at, anchor;
    double cost;
} Spot;

void canvas_pen(const Canvas *canvas, Ink ink, Dash dash, double weight, double opacity);
/* The style of the plot's series. In black and white, one that only its colour tells from an earlier one gets
 * a dash or a symbol of its own. */
Style canvas_style(const Canvas *canvas, guint index);
void canvas_symbol(const Canvas *canvas, Point at, const Style *style);
/* Notes a line that labels should keep off, the more so the greater its weight. */
void canvas_note_line(Canvas *canvas, Point from, Point to, guint8 weight);
/* Strokes a line with the present pen, and notes it. */
void canvas_line(Canvas *canvas, Point from, Point to);
/* Writes the text at the best of the spots, never over another label. Its box is empty if none had room. */
Box canvas_label(Canvas *canvas, const char *markup, Ink ink, const Spot *spots, size_t count);
/* The box that the text would take at this spot. */
Box canvas_label_box(const Canvas *canvas, const char *markup, Spot spot);

/* Each takes its share from the box, and leaves the rest in it. */
void render_heading(const Canvas *canvas, Box *box);
void render_heat_scale(const Canvas *canvas, Box *box);
void render_axes(Canvas *canvas, Box box);

void render_heat(const Canvas *canvas);
void render_series(Canvas *canvas, const Series *series);
void render_circles(Canvas *canvas, const Series *series);
/* Fills the present path, and leaves it for its outline. */
void render_fill(const Canvas *canvas, const Style *style);
/* Fills and strokes the present path in this style. */
void render_path(const Canvas *canvas, const Style *style);
void render_swatch(const Canvas *canvas, const Style *style, Box box);
void render_spans(Canvas *canvas);
void render_marks(Canvas *canvas);
/* The least box that holds the frame's area and each mark's text at its best spot. */
Box marks_extent(const Canvas *canvas);
