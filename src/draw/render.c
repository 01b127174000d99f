#include "draw/render.h"

#include "draw/canvas.h"

static Range oriented(const Plot *plot, const Axis *axis)
{
    const Range range = plot_range(plot, axis);
    return axis->inverted ? (Range){range.most, range.least} : range;
}

static Box fitted(const Frame *frame, Box box)
{
    const double width = fabs(frame->x.most - frame->x.least), height = fabs(frame->y.most - frame->y.least);
    const double scale = fmin(box.width / width, box.height / height);
    return (Box){box.x + (box.width - scale * width) / 2, box.y + (box.height - scale * height) / 2,
                 scale * width, scale * height};
}

/* In whole steps, so that a drawing holds still while the digits of its labels change. */
static double border(double overhang, double step, double most)
{
    return fmin(step * ceil(overhang / step - 1e-6), most);
}

/* A drawing keeps its proportions, and shrinks until its texts fit around it. */
static void fit_drawing(Canvas *canvas, Box box)
{
    const double step = 0.5 * canvas->em;
    canvas->frame.room = canvas->room = box;
    if (box.height < canvas->em)
        return;
    canvas->frame.area = fitted(&canvas->frame, box);
    for (int pass = 0; pass < 3 && canvas->plot->marks->len > 0; pass++) {
        const Box area = canvas->frame.area, all = marks_extent(canvas);
        const double left = border(area.x - all.x, step, 0.3 * box.width),
                     right = border(all.x + all.width - area.x - area.width, step, 0.3 * box.width),
                     top = border(area.y - all.y, step, 0.42 * box.height),
                     bottom = border(all.y + all.height - area.y - area.height, step, 0.42 * box.height);
        canvas->frame.area = fitted(&canvas->frame, (Box){box.x + left, box.y + top, box.width - left - right,
                                                          box.height - top - bottom});
    }
}

static void render_notice(const Canvas *canvas, Box box)
{
    g_autoptr(PangoLayout) layout = typeset(
        canvas->plot->notice, (Setting){canvas->em, fmin(box.width, 32 * canvas->em), PANGO_ALIGN_CENTER});
    palette_use(canvas->cr, canvas->look->palette, INK_DIM, 1);
    typeset_show(canvas->cr, layout, box.x + (box.width - typeset_width(layout)) / 2,
                 box.y + fmax(0, box.height - typeset_height(layout)) / 2);
}

/* To whole pixels, which Cairo clips far faster. */
static void clip(cairo_t *cr, Box box, double spill)
{
    const double left = floor(box.x - spill), top = floor(box.y - spill);
    cairo_rectangle(cr, left, top, ceil(box.x + box.width + spill) - left,
                    ceil(box.y + box.height + spill) - top);
    cairo_clip(cr);
}

static void render_content(Canvas *canvas)
{
    render_spans(canvas);
    for (guint i = 0; i < canvas->plot->series->len; i++) {
        Series styled = *(const Series *)canvas->plot->series->pdata[i];
        const Series *series = &styled;
        styled.style = canvas_style(canvas, i);
        if (series->style.main && canvas->look->hide_main)
            continue;
        cairo_save(canvas->cr);
        if (series->style.kind != SERIES_POINTS)
            clip(canvas->cr, series->style.loose ? canvas->frame.area : canvas->room, canvas->unit);
        (series->style.kind == SERIES_CIRCLES ? render_circles : render_series)(canvas, series);
        cairo_restore(canvas->cr);
    }
    render_marks(canvas);
}

Frame render_plot(cairo_t *cr, const Plot *plot, Box box, const Look *look)
{
    g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(Box));
    Canvas canvas = {cr, plot, look, look->type_size, look->type_size / 13, .labels = labels};
    const double margin = plot->title == NULL ? 2 * canvas.unit : (look->untitled ? 0.4 : 0.7) * canvas.em;
    box = (Box){box.x + margin, box.y + margin, box.width - 2 * margin, box.height - 2 * margin};
    if (box.width < 2 * canvas.em || box.height < canvas.em)
        return canvas.frame;

    cairo_save(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    render_heading(&canvas, &box);
    if (plot->notice != NULL) {
        render_notice(&canvas, box);
    } else {
        canvas.frame = (Frame){.x = oriented(plot, &plot->x),
                               .y = oriented(plot, &plot->y),
                               .log_x = plot->x.log,
                               .log_y = plot->y.log};
        render_heat_scale(&canvas, &box);
        if (plot->drawing)
            fit_drawing(&canvas, box);
        else
            render_axes(&canvas, box);
        if (canvas.frame.area.width > 0 && canvas.frame.area.height > 0)
            render_content(&canvas);
        else
            canvas.frame.area = (Box){0};
    }
    cairo_restore(cr);
    return canvas.frame;
}
