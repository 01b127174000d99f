/* The title, the note and the legend. */
#include "draw/canvas.h"
#include "study/base/language.h"

/* The most of a plot's height that its note and legend take, while there is a smaller way to set them. */
#define HEADING_SHARE 0.27

static void take_top(Box *box, double height)
{
    box->y += height;
    box->height -= height;
}

static gboolean is_listed(const Plot *plot, guint index)
{
    const Series *series = plot->series->pdata[index];
    if (series->name == NULL || series->style.unlisted || series->points->len == 0)
        return FALSE;
    for (guint i = 0; i < index; i++) {
        const Series *earlier = plot->series->pdata[i];
        if (!earlier->style.unlisted && earlier->points->len > 0 &&
            g_strcmp0(earlier->name, series->name) == 0)
            return FALSE;
    }
    return TRUE;
}

/* These two return their height, and draw only if asked to. */
static double set_note(const Canvas *canvas, Box box, double size, gboolean draw)
{
    if (canvas->plot->note == NULL)
        return 0;
    g_autoptr(PangoLayout) note = typeset(canvas->plot->note, (Setting){size, box.width});
    if (draw) {
        palette_use(canvas->cr, canvas->look->palette, INK_DIM, 1);
        typeset_show(canvas->cr, note, box.x, box.y);
    }
    return typeset_height(note) + 0.25 * size;
}

static double set_legend(const Canvas *canvas, Box box, double size, gboolean draw)
{
    double x = 0, y = 0, row = 0;
    for (guint i = 0; i < canvas->plot->series->len; i++) {
        if (!is_listed(canvas->plot, i))
            continue;
        const Series *series = canvas->plot->series->pdata[i];
        const double swatch = (series->style.kind == SERIES_LINE ? 2 : 1.05) * size, gap = 0.35 * size;
        g_autoptr(PangoLayout) name = typeset_to_fit(series->name, (Setting){size, box.width - swatch - gap});
        const double width = swatch + gap + typeset_width(name);
        if (x > 0 && x + width > box.width) {
            y += row;
            x = row = 0;
        }
        if (draw) {
            const Style style = canvas_style(canvas, i);
            render_swatch(canvas, &style, (Box){box.x + x, box.y + y + 0.2 * size, swatch, 0.8 * size});
            palette_use(canvas->cr, canvas->look->palette, INK_TEXT, 1);
            typeset_show(canvas->cr, name, box.x + x + swatch + gap, box.y + y);
        }
        x += width + 0.9 * size;
        row = fmax(row, typeset_height(name) + 0.12 * size);
    }
    return y + row;
}

static void set_title(const Canvas *canvas, Box *box, const char *text, Ink ink, double size)
{
    g_autofree char *bold = g_strdup_printf("<b>%s</b>", text);
    g_autoptr(PangoLayout) title = typeset_to_fit(bold, (Setting){size, box->width - canvas->look->corner});
    palette_use(canvas->cr, canvas->look->palette, ink, 1);
    typeset_show(canvas->cr, title, box->x, box->y);
    take_top(box, typeset_height(title) + 0.2 * canvas->em);
}

void render_heading(const Canvas *canvas, Box *box)
{
    const Plot *plot = canvas->plot;
    if (plot->title == NULL)
        return;

    if (!canvas->look->untitled)
        set_title(canvas, box, plot->title, INK_TEXT, 1.04 * canvas->em);
    if (plot->simulated)
        set_title(canvas, box, _("Simulated data"), INK_RED, 0.8 * canvas->em);
    if (plot->notice != NULL)
        return;

    double size = 0.88 * canvas->em;
    if (set_note(canvas, *box, size, FALSE) + set_legend(canvas, *box, size, FALSE) >
        HEADING_SHARE * box->height)
        size = 0.78 * canvas->em;
    /* Where the plot itself would have under half the height, the note gives way to it. */
    if (set_note(canvas, *box, size, FALSE) + set_legend(canvas, *box, size, FALSE) < 0.5 * box->height)
        take_top(box, set_note(canvas, *box, size, TRUE));
    take_top(box, set_legend(canvas, *box, size, TRUE) + 0.2 * canvas->em);
}
