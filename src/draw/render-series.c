#include "draw/canvas.h"

typedef struct {
    Canvas *canvas;
    const Style *style;
    gboolean open;
    Point last;
} Pen;

static void pen_to(Pen *pen, Point value)
{
    const Point at = frame_to_surface(&pen->canvas->frame, value);
    if (pen->open)
        canvas_note_line(pen->canvas, pen->last, at,
                         pen->style->weight == NO_OUTLINE ? 0
                         : pen->style->main               ? 4
                                                          : 1);
    else
        cairo_new_sub_path(pen->canvas->cr);
    cairo_line_to(pen->canvas->cr, at.x, at.y);
    pen->open = TRUE;
    pen->last = at;
}

static void pen_up(Pen *pen)
{
    if (pen->open && pen->style->kind == SERIES_AREA)
        cairo_close_path(pen->canvas->cr);
    pen->open = FALSE;
}

static void trace(Canvas *canvas, const Series *series)
{
    Pen pen = {canvas, &series->style};
    for (guint i = 0; i < series->points->len; i++) {
        const Point value = g_array_index(series->points, Point, i);
        if (isfinite(value.x + value.y))
            pen_to(&pen, value);
        else
            pen_up(&pen);
    }
    pen_up(&pen);
}

/* With many points to a pixel, a line is a column of ink from the least to the greatest, so no peak is lost.
 */
static void fill_envelope(const Canvas *canvas, const Series *series)
{
    const Frame *frame = &canvas->frame;
    const Point *points = (const Point *)(gconstpointer)series->points->data;
    guint next = 0;
    while (next < series->points->len && !(points[next].x >= frame->x.least))
        next++;

    double last = NAN;
    for (int column = 0; column <= (int)frame->area.width; column++) {
        const double end = frame_to_value(frame, (Point){frame->area.x + column + 1, 0}).x;
        double least = isnan(last) ? HUGE_VAL : last, most = isnan(last) ? -HUGE_VAL : last;
        for (; next < series->points->len && !(points[next].x >= end); next++) {
            last = points[next].y;
            least = last < least ? last : least;
            most = last > most ? last : most;
        }
        if (least <= most) {
            const double top = floor(frame_to_surface(frame, (Point){end, most}).y),
                         bottom = ceil(frame_to_surface(frame, (Point){end, least}).y);
            cairo_rectangle(canvas->cr, frame->area.x + column, top, 1, fmax(bottom - top, 1));
        }
        last = next < series->points->len ? last : (double)NAN;
    }
    canvas_pen(canvas, series->style.ink, DASH_SOLID, 1, series->style.opacity);
    cairo_fill(canvas->cr);
}

static gboolean is_dense(const Canvas *canvas, const Series *series)
{
    if (!series->style.sorted || series->points->len < 4 * canvas->frame.area.width)
        return FALSE;
    const double span = g_array_index(series->points, Point, series->points->len - 1).x -
                        g_array_index(series->points, Point, 0).x;
    return series->points->len * (canvas->frame.x.most - canvas->frame.x.least) >=
           2 * canvas->frame.area.width * span;
}

void render_path(const Canvas *canvas, const Style *style)
{
    const gboolean area = style->kind == SERIES_AREA || style->kind == SERIES_CIRCLES;
    if (area)
        render_fill(canvas, style);
    if (style->weight != NO_OUTLINE) {
        canvas_pen(canvas, style->ink, style->dash,
                   style->weight > 0 ? style->weight
                   : area            ? 1.2
                                     : 2.2,
                   area ? 1 : style->opacity);
        cairo_stroke(canvas->cr);
    }
    cairo_new_path(canvas->cr);
}

static void mark_line(const Canvas *canvas, const Series *series)
{
    enum {
        MARKS = 6
    };
    const Style symbol = {.ink = series->style.ink, .symbol = series->style.symbol};
    for (guint i = 0; i < MARKS; i++) {
        const Point value =
            g_array_index(series->points, Point, series->points->len * (2 * i + 1) / (2 * MARKS));
        if (isfinite(value.x + value.y))
            canvas_symbol(canvas, frame_to_surface(&canvas->frame, value), &symbol);
    }
}

void render_series(Canvas *canvas, const Series *series)
{
    if (series->style.kind == SERIES_POINTS) {
        for (guint i = 0; i < series->points->len; i++) {
            const Point value = g_array_index(series->points, Point, i),
                        at = frame_to_surface(&canvas->frame, value);
            if (!isfinite(value.x + value.y) || !box_contains(canvas->room, at))
                continue;
            canvas_symbol(canvas, at, &series->style);
            canvas_note_line(canvas, at, at, canvas->plot->drawing ? 1 : 6);
        }
    } else if (is_dense(canvas, series)) {
        fill_envelope(canvas, series);
    } else {
        trace(canvas, series);
        render_path(canvas, &series->style);
        if (series->style.marked)
            mark_line(canvas, series);
    }
}

void render_swatch(const Canvas *canvas, const Style *style, Box box)
{
    if (style->kind == SERIES_POINTS) {
        canvas_symbol(canvas, (Point){box.x + box.width / 2, box.y + box.height / 2}, style);
        return;
    }
    if (style->kind == SERIES_CIRCLES) {
        cairo_new_sub_path(canvas->cr);
        cairo_arc(canvas->cr, box.x + box.width / 2, box.y + box.height / 2, 0.6 * box.height, 0, 2 * PI);
    } else if (style->kind == SERIES_AREA) {
        cairo_rectangle(canvas->cr, box.x, box.y, box.width, box.height);
    } else {
        cairo_move_to(canvas->cr, box.x, box.y + box.height / 2);
        cairo_rel_line_to(canvas->cr, box.width, 0);
    }
    render_path(canvas, style);
    if (style->marked)
        canvas_symbol(canvas, (Point){box.x + box.width / 2, box.y + box.height / 2},
                      &(Style){.ink = style->ink, .symbol = style->symbol});
}
