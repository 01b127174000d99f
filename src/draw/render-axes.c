/* Axes with their ticks and grid, and a heat map with its scale. */
#include "draw/canvas.h"

#include "draw/ticks.h"

#define TICK_TYPE 0.88

static Range rising(Range range)
{
    return (Range){fmin(range.least, range.most), fmax(range.least, range.most)};
}

static Ticks axis_ticks(const Axis *axis, Range range, double wanted)
{
    if (axis->categories == NULL)
        return ticks_within(rising(range), axis->log, wanted);
    Ticks ticks = {(int)MIN(axis->categories->len, TICKS_MOST)};
    for (int i = 0; i < ticks.count; i++)
        ticks.values[i] = i;
    return ticks;
}

static PangoLayout *tick_text(const Canvas *canvas, const Axis *axis, const Ticks *ticks, int index,
                              Setting room)
{
    room.size = fmin(room.size, TICK_TYPE * canvas->em);
    if (axis->categories != NULL)
        return typeset_to_fit(axis->categories->pdata[index], room);
    return typeset(ticks_label(ticks, index).text, (Setting){TICK_TYPE * canvas->em});
}

static Point largest_text(const Canvas *canvas, const Axis *axis, const Ticks *ticks, Setting room)
{
    Point size = {0, 0};
    for (int i = 0; i < ticks->count; i++) {
        g_autoptr(PangoLayout) text = tick_text(canvas, axis, ticks, i, room);
        size = (Point){fmax(size.x, typeset_width(text)), fmax(size.y, typeset_height(text))};
    }
    return size;
}

static PangoLayout *title_text(const Canvas *canvas, const char *title, double length)
{
    return title != NULL ? typeset_to_fit(title, (Setting){0.94 * canvas->em, length, PANGO_ALIGN_CENTER})
                         : NULL;
}

static double height_of(PangoLayout *layout)
{
    return layout != NULL ? typeset_height(layout) : 0;
}

/* Centred on the middle, as far as the box allows. */
static void show_upright(const Canvas *canvas, PangoLayout *layout, Box box, double middle)
{
    if (layout == NULL)
        return;
    const double length = typeset_width(layout);
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, box.x, fmin(fmax(middle + length / 2, box.y + length), box.y + box.height));
    cairo_rotate(canvas->cr, -PI / 2);
    palette_use(canvas->cr, canvas->look->palette, INK_TEXT, 1);
    typeset_show(canvas->cr, layout, 0, 0);
    cairo_restore(canvas->cr);
}

/* A box fills faster than a line strokes, and stays sharp. */
static void hairline(const Canvas *canvas, Ink ink, Box line)
{
    const double width = canvas->unit >= 0.9 ? round(canvas->unit) : 0.7 * canvas->unit;
    const gboolean snap = canvas->unit >= 0.9;
    palette_use(canvas->cr, canvas->look->palette, ink, 1);
    cairo_rectangle(canvas->cr, snap ? floor(line.x) : line.x, snap ? floor(line.y) : line.y,
                    fmax(line.width, width), fmax(line.height, width));
    cairo_fill(canvas->cr);
}

static void render_ticks(const Canvas *canvas, const Axis *axis, const Ticks *ticks, Setting room,
                         double right)
{
    const Box area = canvas->frame.area;
    const gboolean across = axis == &canvas->plot->x;
    const double gap = 0.35 * canvas->em;
    for (int i = 0; i < ticks->count; i++) {
        const Point at = frame_to_surface(&canvas->frame, (Point){ticks->values[i], ticks->values[i]});
        g_autoptr(PangoLayout) text = tick_text(canvas, axis, ticks, i, room);
        if (axis->categories == NULL)
            hairline(canvas, INK_GRID,
                     across ? (Box){at.x, area.y, 0, area.height} : (Box){area.x, at.y, area.width, 0});
        palette_use(canvas->cr, canvas->look->palette, axis->categories != NULL ? INK_TEXT : INK_DIM, 1);
        if (across)
            typeset_show(canvas->cr, text, fmin(at.x - typeset_width(text) / 2, right - typeset_width(text)),
                         area.y + area.height + gap);
        else
            typeset_show(canvas->cr, text, area.x - gap - typeset_width(text),
                         at.y - typeset_height(text) / 2);
    }
}

void render_axes(Canvas *canvas, Box box)
{
    const Plot *plot = canvas->plot;
    const double em = canvas->em, top = box.y + 0.5 * em;
    g_autoptr(PangoLayout) x_title = title_text(canvas, plot->x.title, box.width);
    g_autoptr(PangoLayout) y_title = title_text(canvas, plot->y.title, box.height);

    const Ticks y_ticks = axis_ticks(&plot->y, canvas->frame.y, (box.height - 3 * em) / (2.3 * em));
    const Setting y_room = {fmax(0.5 * em, 0.8 * (box.height - 3.5 * em) / MAX(y_ticks.count, 1)),
                            0.45 * box.width, PANGO_ALIGN_RIGHT};
    const double left =
        round(box.x + height_of(y_title) + 0.75 * em + largest_text(canvas, &plot->y, &y_ticks, y_room).x);
    const double width = round(box.x + box.width - 0.6 * em - left);

    Ticks x_ticks = axis_ticks(&plot->x, canvas->frame.x, width / (3.6 * em));
    const Setting x_room = {em, 0.9 * width / MAX(x_ticks.count, 1), PANGO_ALIGN_CENTER};
    const Point x_size = largest_text(canvas, &plot->x, &x_ticks, x_room);
    if (x_size.x > 2.6 * em)
        x_ticks = axis_ticks(&plot->x, canvas->frame.x, width / (x_size.x + 1.4 * em));

    const Box area = {left, round(top), width,
                      round(box.y + box.height - top - x_size.y - 0.55 * em - height_of(x_title))};
    if (area.width < 2 * em || area.height < 1.5 * em)
        return;
    canvas->frame.area = canvas->room = area;

    render_ticks(canvas, &plot->x, &x_ticks, x_room, box.x + box.width + 0.5 * em);
    render_ticks(canvas, &plot->y, &y_ticks, y_room, 0);
    render_heat(canvas);
    hairline(canvas, INK_DIM, (Box){area.x, area.y, 0, area.height});
    hairline(canvas, INK_DIM, (Box){area.x, area.y + area.height, area.width, 0});

    show_upright(canvas, y_title, box, area.y + area.height / 2);
    if (x_title != NULL) {
        const double length = typeset_width(x_title);
        palette_use(canvas->cr, canvas->look->palette, INK_TEXT, 1);
        typeset_show(canvas->cr, x_title,
                     fmin(area.x + (area.width - length) / 2, box.x + box.width - length),
                     box.y + box.height - height_of(x_title));
    }
}

static double heat_share(const Heat *heat, double value)
{
    if (heat->range.most <= heat->range.least)
        return 0.5;
    return range_share(heat->range, value, heat->log);
}

static guint32 heat_pixel(const Canvas *canvas, double share)
{
    const Colour colour = palette_heat(canvas->look->palette, share);
    return 0xffU << 24 | (guint32)(255 * colour.red) << 16 | (guint32)(255 * colour.green) << 8 |
           (guint32)(255 * colour.blue);
}

static void colour_cells(const Canvas *canvas, const Heat *heat, guint32 *pixels)
{
    enum {
        STEPS = 511
    };
    guint32 shades[STEPS + 1] = {0}; /* each is mixed when it is first needed */
    for (int row = 0; row < heat->rows; row++) {
        for (int column = 0; column < heat->columns; column++) {
            const double share = heat_share(heat, heat->values[row * heat->columns + column]);
            if (!isfinite(share))
                continue;
            const int step = (int)(STEPS * clamp(share, 0, 1));
            shades[step] = shades[step] != 0 ? shades[step] : heat_pixel(canvas, (double)step / STEPS);
            pixels[(heat->rows - 1 - row) * heat->columns + column] = shades[step];
        }
    }
}

static void paint_cells(const Canvas *canvas, const Heat *heat, Box box)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, heat->columns, heat->rows);
    guint32 *pixels = (guint32 *)(gpointer)cairo_image_surface_get_data(image);
    if (pixels != NULL)
        colour_cells(canvas, heat, pixels);
    cairo_surface_mark_dirty(image);

    cairo_save(canvas->cr);
    if (heat->within == NULL)
        cairo_rectangle(canvas->cr, box.x, box.y, box.width, box.height);
    for (guint i = 0; heat->within != NULL && i < heat->within->points->len; i++) {
        const Point at = frame_to_surface(&canvas->frame, g_array_index(heat->within->points, Point, i));
        cairo_line_to(canvas->cr, clamp(at.x, box.x, box.x + box.width),
                      clamp(at.y, box.y, box.y + box.height));
    }
    cairo_translate(canvas->cr, box.x, box.y);
    cairo_scale(canvas->cr, box.width / heat->columns, box.height / heat->rows);
    cairo_set_source_surface(canvas->cr, image, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(canvas->cr), CAIRO_FILTER_BILINEAR);
    cairo_pattern_set_extend(cairo_get_source(canvas->cr), CAIRO_EXTEND_PAD);
    cairo_fill(canvas->cr);
    cairo_restore(canvas->cr);
    cairo_surface_destroy(image);
}

void render_heat(const Canvas *canvas)
{
    if (canvas->plot->heat.values != NULL && !canvas->look->hide_main)
        paint_cells(canvas, &canvas->plot->heat, canvas->frame.area);
}

void render_heat_scale(const Canvas *canvas, Box *box)
{
    enum {
        SHADES = 32
    };
    const Heat *heat = &canvas->plot->heat;
    const double em = canvas->em, height = box->height - 3.5 * em;
    if (heat->values == NULL || !(heat->range.most > heat->range.least) || height < 2 * em)
        return;

    const Axis axis = {0};
    const Ticks ticks = ticks_within(heat->range, heat->log, height / (2.5 * em));
    g_autoptr(PangoLayout) title = title_text(canvas, heat->title, box->height);
    const double texts = largest_text(canvas, &axis, &ticks, (Setting){em}).x;
    box->width -= 1.7 * em + texts + height_of(title);
    const Box bar = {round(box->x + box->width + 0.4 * em), round(box->y + 0.5 * em), round(0.75 * em),
                     round(height)};

    double shades[SHADES];
    for (int i = 0; i < SHADES; i++)
        shades[i] = (i + 0.5) / SHADES;
    paint_cells(canvas, &(Heat){1, SHADES, shades, {0, 1}}, bar);

    palette_use(canvas->cr, canvas->look->palette, INK_DIM, 1);
    for (int i = 0; i < ticks.count; i++) {
        g_autoptr(PangoLayout) text = tick_text(canvas, &axis, &ticks, i, (Setting){em});
        typeset_show(canvas->cr, text, bar.x + em,
                     bar.y + bar.height * (1 - heat_share(heat, ticks.values[i])) - typeset_height(text) / 2);
    }
    show_upright(canvas, title, (Box){bar.x + 1.3 * em + texts, box->y, 0, box->height},
                 bar.y + bar.height / 2);
}
