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

/* Where an outline crosses a hatching line, x + y = line · pitch. */
typedef struct {
    int line;
    double x;
} Crossing;

static int along_lines(gconstpointer a, gconstpointer b)
{
    const Crossing *first = a, *second = b;
    return first->line != second->line ? first->line - second->line
                                       : (first->x > second->x) - (first->x < second->x);
}

static void add_crossings(GArray *crossings, Point from, Point to, double pitch, Range lines)
{
    const double a = (from.x + from.y) / pitch, b = (to.x + to.y) / pitch;
    for (int line = (int)ceil(fmax(fmin(a, b), lines.least)); line < fmin(fmax(a, b), lines.most); line++) {
        const Crossing crossing = {line, lerp(from.x, to.x, (line - a) / (b - a))};
        g_array_append_val(crossings, crossing);
    }
}

/* The lines are cut to the outline here, as clipping to it would take Cairo several times as long. */
static void hatch(const Canvas *canvas, const Style *style)
{
    cairo_t *cr = canvas->cr;
    cairo_path_t *outline = cairo_copy_path(cr);
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    double left, top, right, bottom;
    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    const double pitch = 0.8 * canvas->em;
    const Range lines = {(left + top) / pitch, (right + bottom) / pitch};

    Point first = {0, 0}, last = {0, 0};
    for (int i = 0; i < outline->num_data; i += outline->data[i].header.length) {
        const cairo_path_data_t *step = &outline->data[i];
        const Point next =
            step->header.type == CAIRO_PATH_CLOSE_PATH ? first : (Point){step[1].point.x, step[1].point.y};
        if (step->header.type == CAIRO_PATH_MOVE_TO)
            first = next;
        else
            add_crossings(crossings, last, next, pitch, lines);
        last = next;
    }
    g_array_sort(crossings, along_lines);

    cairo_new_path(cr);
    for (guint i = 0; i < crossings->len; i++) {
        const Crossing at = g_array_index(crossings, Crossing, i);
        (i % 2 == 0 ? cairo_move_to : cairo_line_to)(cr, at.x, at.line * pitch - at.x);
    }
    canvas_pen(canvas, style->ink, DASH_SOLID, 0.7, 0.5);
    /* Lines at 45° look the same with few samples to a pixel, which is faster. */
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    cairo_stroke(cr);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_DEFAULT);
    cairo_append_path(cr, outline);
    cairo_path_destroy(outline);
}

/* Lit from above or from the left. */
static void use_shading(const Canvas *canvas, const Style *style)
{
    static const Point stops[] = {{0, 0.9}, {0.3, 1.15}, {1, 0.76}};
    const Colour colour = palette_colour(canvas->look->palette, style->fill);
    double left, top, right, bottom;
    cairo_path_extents(canvas->cr, &left, &top, &right, &bottom);
    cairo_pattern_t *gradient = style->shading == SHADING_ABOUT_X
                                    ? cairo_pattern_create_linear(0, top, 0, bottom)
                                    : cairo_pattern_create_linear(left, 0, right, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(stops); i++)
        cairo_pattern_add_color_stop_rgb(gradient, stops[i].x, colour.red * stops[i].y,
                                         colour.green * stops[i].y, colour.blue * stops[i].y);
    cairo_set_source(canvas->cr, gradient);
    cairo_pattern_destroy(gradient);
}

void render_path(const Canvas *canvas, const Style *style)
{
    const gboolean area = style->kind == SERIES_AREA || style->kind == SERIES_CIRCLES;
    if (area) {
        cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_EVEN_ODD);
        palette_use(canvas->cr, canvas->look->palette, style->fill, style->opacity > 0 ? style->opacity : 1);
        if (style->shading != SHADING_FLAT)
            use_shading(canvas, style);
        if (style->opacity != NO_FILL)
            cairo_fill_preserve(canvas->cr);
        if (style->hatching != HATCHING_NONE)
            hatch(canvas, style);
        if (style->hatching == HATCHING_CROSSED) {
            cairo_save(canvas->cr);
            cairo_scale(canvas->cr, -1, 1);
            hatch(canvas, style);
            cairo_restore(canvas->cr);
        }
        cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_WINDING);
    }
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
