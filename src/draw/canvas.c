/* Pens, symbols, and the placing of labels where they hide the least. */
#include "draw/canvas.h"

void canvas_pen(const Canvas *canvas, Ink ink, Dash dash, double weight, double opacity)
{
    static const struct {
        int count;
        double lengths[4];
    } patterns[N_DASHES] = {{0}, {2, {4, 2.6}}, {2, {1, 2}}, {4, {7, 2, 1.2, 2}}, {2, {9, 3}}};

    double lengths[4];
    for (int i = 0; i < patterns[dash].count; i++)
        lengths[i] = patterns[dash].lengths[i] * canvas->unit * fmax(1.3, 0.85 * weight);
    cairo_set_dash(canvas->cr, lengths, patterns[dash].count, 0);
    cairo_set_line_width(canvas->cr, weight * canvas->unit);
    palette_use(canvas->cr, canvas->look->palette, ink, opacity > 0 ? opacity : 1);
}

/* Those that the legend names. A lone gap is only a key to other series, and must go on looking like them. */
static gboolean is_told_apart(const Series *series)
{
    const gboolean key = series->points->len == 1 && isnan(g_array_index(series->points, Point, 0).x);
    return series->name != NULL && !series->style.unlisted && series->points->len > 0 && !key;
}

/* The first series of the legend that has this one's name. */
static guint first_of_name(const Plot *plot, guint index)
{
    const Series *series = plot->series->pdata[index];
    for (guint i = 0; i < index; i++) {
        const Series *earlier = plot->series->pdata[i];
        if (is_told_apart(earlier) && g_str_equal(earlier->name, series->name))
            return i;
    }
    return index;
}

static gboolean is_coloured_area(const Series *series)
{
    const Style *style = &series->style;
    return is_told_apart(series) && style->kind == SERIES_AREA && style->hatching == HATCHING_NONE &&
           style->opacity != NO_FILL && style->fill >= INK_BLUE && style->fill <= INK_RED;
}

/* The colours become greys that are much alike, so a chart's second and third areas are hatched instead. */
static Style area_style(const Plot *plot, guint index)
{
    const Series *series = plot->series->pdata[index];
    Style style = series->style;
    guint earlier = 0;
    if (plot->drawing || !is_coloured_area(series))
        return style;
    for (guint i = 0; i < first_of_name(plot, index); i++)
        earlier += is_coloured_area(plot->series->pdata[i]) && first_of_name(plot, i) == i;
    style.hatching = (Hatching)(earlier % 3);
    style.opacity =
        earlier % 3 != 0 ? 0.1 : fmin(style.opacity > 0 ? style.opacity : 1, earlier == 0 ? 0.3 : 0.6);
    style.ink = INK_TEXT;
    return style;
}

Style canvas_style(const Canvas *canvas, guint index)
{
    const Plot *plot = canvas->plot;
    const Series *series = plot->series->pdata[index];
    Style style = series->style;
    const gboolean line = style.kind == SERIES_LINE;
    if (canvas->look->palette != PALETTE_PRINT || !is_told_apart(series))
        return style;
    if (!line && style.kind != SERIES_POINTS)
        return area_style(plot, index);

    /* Each name keeps its own dash or symbol unless an earlier one has it, and then takes one that none has.
     */
    const guint forms = line ? N_DASHES : N_SYMBOLS, own = first_of_name(plot, index);
    guint wished = 0, taken = 0, form = 0, repeats = 0;
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < (pass == 0 ? plot->series->len : own + 1); i++) {
            const Series *other = plot->series->pdata[i];
            if (!is_told_apart(other) || other->style.kind != style.kind || first_of_name(plot, i) != i)
                continue;
            form = line ? (guint)other->style.dash : (guint)other->style.symbol;
            wished |= 1U << form;
            const int spare = g_bit_nth_lsf(~(wished | taken) & ((1U << forms) - 1), -1);
            const gboolean clashes = pass == 1 && taken & 1U << form;
            form = clashes && spare >= 0 ? (guint)spare : form;
            repeats += clashes && spare < 0;
            style.marked = clashes && spare < 0;
            taken |= pass == 1 ? 1U << form : 0;
        }
    }
    const Style *first = &((const Series *)plot->series->pdata[own])->style;
    style.dash = line && style.dash == first->dash ? (Dash)form : style.dash;
    style.symbol = (Symbol)(line ? repeats % N_SYMBOLS : form);
    return style;
}

static void regular_polygon(cairo_t *cr, Point centre, double radius, int corners, double turn)
{
    for (int i = 0; i < corners; i++)
        cairo_line_to(cr, centre.x + radius * sin_deg(turn + 360.0 * i / corners),
                      centre.y - radius * cos_deg(turn + 360.0 * i / corners));
    cairo_close_path(cr);
}

void canvas_symbol(const Canvas *canvas, Point at, const Style *style)
{
    cairo_t *cr = canvas->cr;
    const double radius = 3.2 * canvas->unit * (style->weight > 0 ? style->weight : 1);
    cairo_new_path(cr);
    if (style->symbol == SYMBOL_DOT || style->symbol == SYMBOL_RING) {
        cairo_arc(cr, at.x, at.y, radius, 0, 2 * PI);
    } else if (style->symbol == SYMBOL_CROSS) {
        cairo_move_to(cr, at.x - radius, at.y - radius);
        cairo_line_to(cr, at.x + radius, at.y + radius);
        cairo_move_to(cr, at.x - radius, at.y + radius);
        cairo_line_to(cr, at.x + radius, at.y - radius);
    } else {
        regular_polygon(cr, at, 1.3 * radius, style->symbol == SYMBOL_TRIANGLE ? 3 : 4,
                        style->symbol == SYMBOL_SQUARE ? 45 : 0);
    }
    canvas_pen(canvas, style->ink, DASH_SOLID, 1.5, style->opacity);
    if (style->symbol == SYMBOL_RING || style->symbol == SYMBOL_CROSS)
        cairo_stroke(cr);
    else
        cairo_fill(cr);
}

static Point cell_of(const Canvas *canvas, Point point)
{
    return (Point){(point.x - canvas->room.x) / canvas->room.width * CANVAS_CELLS,
                   (point.y - canvas->room.y) / canvas->room.height * CANVAS_CELLS};
}

void canvas_note_line(Canvas *canvas, Point from, Point to, guint8 weight)
{
    const Point a = cell_of(canvas, from), b = cell_of(canvas, to);
    const int steps = 1 + (int)fmin(fabs(b.x - a.x) + fabs(b.y - a.y), 4 * CANVAS_CELLS);
    for (int i = 0; i <= steps; i++) {
        const double x = lerp(a.x, b.x, (double)i / steps), y = lerp(a.y, b.y, (double)i / steps);
        if (x >= 0 && y >= 0 && x < CANVAS_CELLS && y < CANVAS_CELLS)
            canvas->inked[(int)y][(int)x] = MAX(canvas->inked[(int)y][(int)x], weight);
    }
}

void canvas_line(Canvas *canvas, Point from, Point to)
{
    cairo_move_to(canvas->cr, from.x, from.y);
    cairo_line_to(canvas->cr, to.x, to.y);
    cairo_stroke(canvas->cr);
    canvas_note_line(canvas, from, to, 1);
}

static gboolean overlap(Box a, Box b)
{
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static gboolean is_taken(const Canvas *canvas, Box box)
{
    for (guint i = 0; i < canvas->labels->len; i++)
        if (overlap(box, g_array_index(canvas->labels, Box, i)))
            return TRUE;
    return FALSE;
}

/* The length of line under the box, in ems, by its weight. Cells that the box only grazes are left out. */
static double hidden_ink(const Canvas *canvas, Box box)
{
    const Point first = cell_of(canvas, (Point){box.x, box.y}),
                last = cell_of(canvas, (Point){box.x + box.width, box.y + box.height});
    double sum = 0;
    for (int y = MAX((int)(first.y + 0.6), 0); y < MIN((int)(last.y + 0.4), CANVAS_CELLS); y++)
        for (int x = MAX((int)(first.x + 0.6), 0); x < MIN((int)(last.x + 0.4), CANVAS_CELLS); x++)
            sum += canvas->inked[y][x];
    return sum * sqrt(canvas->room.width * canvas->room.height) / CANVAS_CELLS / canvas->em;
}

static gboolean is_on_heat(const Canvas *canvas, Box box)
{
    const Heat *heat = &canvas->plot->heat;
    if (heat->values == NULL || heat->within == NULL)
        return heat->values != NULL;
    Point least = {HUGE_VAL, HUGE_VAL}, most = {-HUGE_VAL, -HUGE_VAL};
    for (guint i = 0; i < heat->within->points->len; i++) {
        const Point at = frame_to_surface(&canvas->frame, g_array_index(heat->within->points, Point, i));
        least = (Point){fmin(least.x, at.x), fmin(least.y, at.y)};
        most = (Point){fmax(most.x, at.x), fmax(most.y, at.y)};
    }
    return overlap(box, (Box){least.x, least.y, most.x - least.x, most.y - least.y});
}

/* Beside a drawing a long text wraps, to leave the drawing its room. */
static PangoLayout *label_text(const Canvas *canvas, const char *markup)
{
    const double size = 0.92 * canvas->em, width = canvas->room.width - 0.5 * canvas->em;
    if (canvas->plot->drawing)
        return typeset(markup, (Setting){size, fmax(9.5 * canvas->em, 0.3 * width)});
    return typeset_to_fit(markup, (Setting){size, width});
}

static Box box_at(const Canvas *canvas, PangoLayout *layout, Spot spot)
{
    const double width = typeset_width(layout) + 0.3 * canvas->em, height = typeset_height(layout);
    return (Box){spot.at.x - spot.anchor.x * width, spot.at.y - spot.anchor.y * height, width, height};
}

Box canvas_label_box(const Canvas *canvas, const char *markup, Spot spot)
{
    g_autoptr(PangoLayout) layout = label_text(canvas, markup);
    return box_at(canvas, layout, spot);
}

static Box best_box(const Canvas *canvas, PangoLayout *layout, const Spot *spots, size_t count)
{
    const Box room = canvas->room;
    const Box size = box_at(canvas, layout, (Spot){0});
    const double width = size.width, height = size.height;
    Box best = {0};
    double least = INFINITY;
    for (size_t i = 0; i < count && width <= room.width && height <= room.height; i++) {
        const Point wish = {spots[i].at.x - spots[i].anchor.x * width,
                            spots[i].at.y - spots[i].anchor.y * height};
        const Box box = {clamp(wish.x, room.x, room.x + room.width - width),
                         clamp(wish.y, room.y, room.y + room.height - height), width, height};
        const double moved = spots[i].cost + 1.5 * hypot(box.x - wish.x, box.y - wish.y) / canvas->em;
        if (moved >= least || is_taken(canvas, box))
            continue;
        const double cost = moved + hidden_ink(canvas, box);
        if (cost < least) {
            least = cost;
            best = box;
        }
    }
    return best;
}

Box canvas_label(Canvas *canvas, const char *markup, Ink ink, const Spot *spots, size_t count)
{
    if (markup == NULL)
        return (Box){0};

    g_autoptr(PangoLayout) layout = label_text(canvas, markup);
    Box box = best_box(canvas, layout, spots, count);
    if (box.width == 0) {
        /* Smaller, and on two lines if it has the words, before it is left out. */
        const double width = fmax(0.6 * typeset_width(layout), 6 * canvas->em);
        g_object_unref(layout);
        layout = typeset(markup, (Setting){0.76 * canvas->em, width});
        box = best_box(canvas, layout, spots, count);
    }
    if (box.width == 0) {
        canvas->frame.dropped_labels++;
        return box;
    }

    g_array_append_val(canvas->labels, box);
    if (hidden_ink(canvas, box) > 0 || is_on_heat(canvas, box)) {
        palette_use(canvas->cr, canvas->look->palette, INK_PAPER, 0.85);
        cairo_rectangle(canvas->cr, box.x, box.y, box.width, box.height);
        cairo_fill(canvas->cr);
    }
    palette_use(canvas->cr, canvas->look->palette, ink, 1);
    typeset_show(canvas->cr, layout, box.x + 0.15 * canvas->em, box.y);
    return box;
}
