#include "draw/canvas.h"

#include "draw/render.h"

#include <string.h>

typedef struct {
    const char *name;
    Point value;
    double distance;
} Nearest;

static void consider(Nearest *nearest, const Frame *frame, const Series *series, Point value, Point pointer)
{
    const Point at = frame_to_surface(frame, value);
    const double distance = hypot(at.x - pointer.x, at.y - pointer.y);
    if (distance < nearest->distance && box_contains(frame->area, at))
        *nearest = (Nearest){series->name, value, distance};
}

static void search(Nearest *nearest, const Frame *frame, const Series *series, Point pointer)
{
    const double x = frame_to_value(frame, pointer).x;
    const gboolean long_line = series->style.sorted && series->points->len > 10000;
    for (guint i = 0; i < series->points->len; i++) {
        const Point value = g_array_index(series->points, Point, i);
        const Point before = g_array_index(series->points, Point, i > 0 ? i - 1 : 0);
        if (series->style.kind == SERIES_LINE && (before.x - x) * (value.x - x) < 0)
            consider(nearest, frame, series,
                     (Point){x, lerp(before.y, value.y, (x - before.x) / (value.x - before.x))}, pointer);
        else if (!long_line)
            consider(nearest, frame, series, value, pointer);
    }
}

/* The curve that passes above or below the pointer: the nearest of the main ones, or else of any. */
static void search_upright(Nearest *nearest, const Plot *plot, const Frame *frame, Point pointer)
{
    const double x = frame_to_value(frame, pointer).x;
    nearest->distance = INFINITY;
    for (guint k = 0; k < 2 * plot->series->len && (k != plot->series->len || nearest->name == NULL); k++) {
        const Series *series = plot->series->pdata[k % plot->series->len];
        if (series->name == NULL || series->style.kind != SERIES_LINE ||
            (k < plot->series->len && !series->style.main))
            continue;
        const Point *points = &g_array_index(series->points, Point, 0);
        for (guint i = 1; i < series->points->len; i++) {
            const Point from = points[i - 1], to = points[i];
            const Point value = {x, lerp(from.y, to.y, (x - from.x) / (to.x - from.x))};
            const double distance = fabs(frame_to_surface(frame, value).y - pointer.y);
            if ((from.x - x) * (to.x - x) <= 0 && distance < nearest->distance)
                *nearest = (Nearest){series->name, value, distance};
        }
    }
}

/* An axis title ends with its unit, after a comma. */
static void append_value(GString *text, const char *title, double value)
{
    const char *comma = title != NULL ? g_strrstr(title, ", ") : NULL;
    if (title != NULL)
        g_string_append_printf(text, "%s%.*s  <b>%s</b>%s", text->len > 0 ? "\n" : "",
                               (int)(comma != NULL ? (size_t)(comma - title) : strlen(title)), title,
                               number_show(value, 4).text, comma != NULL ? comma + 1 : "");
}

static double heat_under(const Heat *heat, Box area, Point pointer)
{
    const int column = (int)clamp((pointer.x - area.x) / area.width * heat->columns, 0, heat->columns - 1);
    const int row = (int)clamp((1 - (pointer.y - area.y) / area.height) * heat->rows, 0, heat->rows - 1);
    return heat->values[row * heat->columns + column];
}

static void draw_bubble(const Canvas *canvas, Point at, const char *markup)
{
    const Box area = canvas->frame.area;
    const double pad = 0.4 * canvas->em, gap = 0.8 * canvas->em;
    g_autoptr(PangoLayout) layout = typeset_to_fit(markup, (Setting){0.9 * canvas->em, area.width});
    const double width = typeset_width(layout) + 2 * pad, height = typeset_height(layout) + 2 * pad;
    const double x = fmax(0, at.x + gap + width < area.x + area.width ? at.x + gap : at.x - gap - width);
    const double y = at.y - gap - height > area.y ? at.y - gap - height : at.y + gap;

    canvas_symbol(canvas, at, &(Style){.symbol = SYMBOL_RING, .weight = 1.4});
    palette_use(canvas->cr, canvas->look->palette, INK_TEXT, 0.9);
    cairo_rectangle(canvas->cr, x, y, width, height);
    cairo_fill(canvas->cr);
    palette_use(canvas->cr, canvas->look->palette, INK_PAPER, 1);
    typeset_show(canvas->cr, layout, x + pad, y + pad);
}

/* On a map both axes are inputs, and every place means something. Elsewhere only a series gives a y. */
char *readout_at(const Plot *plot, const Frame *frame, Point pointer, double reach, Point *value)
{
    const gboolean map = plot->heat.values != NULL || plot->drag == DRAG_XY;
    Nearest nearest = {NULL, frame_to_value(frame, pointer), reach};
    for (guint i = 0; plot->heat.values == NULL && i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        if (series->name != NULL && series->style.kind != SERIES_AREA)
            search(&nearest, frame, series, pointer);
    }
    if (!map && nearest.name == NULL)
        search_upright(&nearest, plot, frame, pointer);

    const gboolean found = map || nearest.name != NULL;
    GString *text = g_string_new(nearest.name);
    if (plot->x.categories == NULL && (found || plot->y.categories == NULL))
        append_value(text, plot->x.title, nearest.value.x);
    if (plot->y.categories == NULL && found)
        append_value(text, plot->y.title, nearest.value.y);
    if (plot->heat.values != NULL && isfinite(heat_under(&plot->heat, frame->area, pointer)))
        append_value(text, plot->heat.title, heat_under(&plot->heat, frame->area, pointer));
    *value = nearest.value;
    return g_string_free(text, FALSE);
}

void render_readout(cairo_t *cr, const Plot *plot, const Frame *frame, Point pointer, const Look *look)
{
    if (plot->drawing || look->hide_main || !box_contains(frame->area, pointer))
        return;
    Point value;
    g_autofree char *text = readout_at(plot, frame, pointer, 3 * look->type_size, &value);
    const Canvas canvas = {cr, plot, look, look->type_size, look->type_size / 13, *frame};
    Point at = frame_to_surface(frame, value);
    at.y = clamp(at.y, frame->area.y, frame->area.y + frame->area.height);
    if (*text != '\0')
        draw_bubble(&canvas, at, text);
}
